#include "render/teaching/topics/common/proof.h"

#include "render/teaching/runs/common/instance_telling.h"
#include "render/teaching/runs/common/state_details.h"
#include "render/teaching/runs/reduction/tap_snapshot.h"

namespace ghostwalk {

namespace {

Proof::Slide withBoardInScene(Proof::Slide slide) {
    if (slide.board) {
        slide.board->tone = slide.words.tone;
    }
    slide.scene.board = std::exchange(slide.board, {});
    return slide;
}

} // namespace

Proof::Proof(std::shared_ptr<const Run> told, const Topic& topic, int iteration)
    : Story(std::move(told), &topic), iteration_(iteration) {}

void Proof::add(Slide slide, Picks picks, std::function<Slide(const View&)> answer) {
    StepInfo step = detourStep({}, slide.name.id, slide.name.title, slide.words.tone);
    step.iteration = iteration_;
    step.lemma = slide.lemma;
    addStep(std::move(step));
    slides_.push_back(withBoardInScene(std::move(slide)));
    questions_.push_back({picks, std::move(answer)});
}

Narration Proof::narrate(int step, const View& view) const {
    return questions_[step].isAskedIn(view) ? questions_[step].answer(view).words : slides_[step].words;
}

Scene Proof::scene(int step, const View& view) const {
    return questions_[step].isAskedIn(view) ? withBoardInScene(questions_[step].answer(view)).scene
                                            : slides_[step].scene;
}

View Proof::afterClick(int step, View view, EdgeKey edge) const {
    return questions_[step].picks == Picks::Edge ? Story::afterClick(step, view, edge) : view;
}

std::string Proof::fullTitle() const {
    return fmt::format("{} — {}", title(), summary());
}

std::string Proof::summary() const {
    if (run().reduction || topic() == &ratioTopic) {
        return fmt::format("{} · k = {}", shortened(run().instance->title, 30), run().settings.k);
    }
    if (topic() == &lpTopic) {
        return fmt::format("{} · {} = {}", shortened(run().instance->title, 30), run().settings.lpLevelName(),
                           run().settings.lpLevel());
    }
    return fmt::format("{}{}{} · K = {}", shortened(run().instance->title, 30),
                       run().settings.ghosts ? "" : " · without ghosts",
                       iteration_ > 0 ? fmt::format(" · iteration {}", iteration_) : "",
                       run().settings.roundingLevel());
}

LayoutPlan Proof::layoutPlan() const {
    if (run().reduction) {
        return planReduction(run(), 1);
    }
    LayoutPlan plan = planRounding(run(), drawnEdges(*run().instance));
    plan.measures =
        std::ranges::any_of(slides_, [](const Slide& slide) { return !slide.scene.yardsticks.empty(); });
    return plan;
}

std::string Proof::describe(int step, const View& /*view*/, EdgeKey edge) const {
    return run().reduction ? describeInReduction(run(), edge)
                           : describeInState(run(), slides_[step].state, edge);
}

std::string Proof::describe(int step, const SceneNode& node) const {
    return Story::describe(step, node) + describeCutInState(slides_[step].state, node);
}

QJsonObject Proof::facts() const {
    QJsonObject all = facts_;
    all["level"] = static_cast<qint64>(run().settings.roundingLevel());
    if (iteration_ > 0) {
        all["iteration"] = iteration_;
    }
    return all;
}

const Rounding& roundingOf(const Run& run, const Why& why, const Why& onSample) {
    if (!run.rounding) {
        Why instead = onSample;
        instead.lemma = why.lemma;
        if (run.settings.method != Method::Ghost) {
            throw DoesNotApply("this proof is about the ghost algorithm, and the run is another method’s",
                               instead);
        }
        throw DoesNotApply(run.reduction ? "the hardness reduction rounds nothing"
                                         : "this graph has no LP solution to round",
                           instead);
    }
    return *run.rounding;
}

Iteration iterationFor(const Run& run, const Why& why, const IterationFilter& filter,
                       const Monitor& monitor) {
    const Rounding& rounding = roundingOf(run, why, filter.elsewhere);
    std::optional<Iteration> found =
        findIterationNear(rounding, filter.applies, why.iteration.value_or(1), monitor);
    if (!found) {
        Why instead = filter.elsewhere;
        instead.lemma = why.lemma;
        const char* const withGhosts =
            instead.withoutGhosts && instead.sample.empty() ? "with ghosts on, this run" : "this run";
        throw DoesNotApply(fmt::format("{} has no {}",
                                       run.settings.ghosts ? withGhosts : "without ghosts, this run",
                                       filter.wanted),
                           instead);
    }
    if (why.iteration && found->number != *why.iteration) {
        const int count = iterationCount(rounding);
        throw DoesNotApply(*why.iteration > count
                               ? fmt::format("this run has only {}", counted(count, "iteration"))
                               : fmt::format("iteration {} has no {}", *why.iteration, filter.wanted),
                           {.topic = why.topic,
                            .iteration = found->number,
                            .probe = why.probe,
                            .lemma = why.lemma,
                            .failing = why.failing});
    }
    return std::move(*found);
}

QJsonValue toJson(const Rational& number) {
    return qs(number.str());
}

QJsonValue toJson(const VertexSet& set, const RoundingState& state) {
    return arrayOf(set, [&](VertexId vertex) { return qs(state.input().names[vertex]); });
}

} // namespace ghostwalk
