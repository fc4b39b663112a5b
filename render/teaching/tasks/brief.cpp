#include "render/teaching/tasks/brief.h"

#include "engine/base/containers.h"
#include "render/teaching/runs/common/instance_telling.h"
#include "render/teaching/runs/common/phrases.h"

namespace ghostwalk {

const Rounding& Brief::rounding() const {
    if (!run->rounding) {
        throw InputError(run->obstacle ? "this task needs a run that has a solution"
                                       : "this task needs a run of the ghost algorithm");
    }
    return *run->rounding;
}

Iteration Brief::iteration(const std::function<bool(const Iteration&)>& test,
                           const std::string& wanted) const {
    const auto from = static_cast<int>(setting("iteration", 1, 1, std::numeric_limits<int>::max()));
    std::optional<Iteration> found = findIteration(rounding(), test, from, monitor);
    if (found && (found->number == from || !link.get("iteration"))) {
        return std::move(*found);
    }
    throw InputError(link.get("iteration") ? fmt::format("iteration {} of this run has no {}", from, wanted)
                                           : "this run has no " + wanted);
}

Snapshot Brief::snapshot() const {
    const Rounding& rounded = rounding();
    if (link.get("iteration")) {
        return {*run, iteration([](const Iteration&) { return true; }, "state").state};
    }
    const Field at = link.get("at").value_or(Field{"at", "lp"});
    if (at.value == "ghost") {
        Iteration now =
            iteration([](const Iteration& one) { return one.move && setOf(*one.move).empty(); }, "ghost");
        now.state.apply(toStep(now.move.value()));
        return {*run, now.state};
    }
    if (at.value != "lp" && at.value != "result") {
        at.refuse("is none of lp, ghost and result");
    }
    return at.value == "lp" ? Snapshot(*run, RoundingState(rounded.input)) : Snapshot::resultOf(*run);
}

VertexSet Brief::probe() const {
    return verticesNamed(link.get("probe").value_or(Field()).value, *run);
}

std::int64_t Brief::setting(const std::string& name, std::int64_t usual, std::int64_t least,
                            std::int64_t most) const {
    const std::optional<Field> given = link.get(name);
    return given ? given->integer(least, most) : usual;
}

std::int64_t Brief::level() const {
    const std::int64_t given = setting("level", 12, 10, 1000);
    if (given % 2 != 0) {
        throw InputError("the level must be even");
    }
    return given;
}

std::string Brief::levelWords(const RoundingState& state) const {
    return fmt::format("{} = {}", vocabulary.knows("level") ? "K" : "k", state.level());
}

Illustration Brief::illustrate(Scene scene) const {
    return {std::move(scene),
            std::make_shared<const LayoutPlan>(planRounding(*run, drawnEdges(*run->instance)))};
}

Illustration diagramOnly(Board board) {
    static const auto nothing = std::make_shared<const LayoutPlan>();
    Scene scene;
    scene.board = std::move(board);
    return {std::move(scene), nothing};
}

Verdict right(Prose text, const std::optional<Illustration>& outcome) {
    Verdict verdict{Verdict::Kind::Right, "Right.", std::move(text)};
    if (outcome) {
        verdict.outcome = [shown = *outcome] { return shown; };
    }
    return verdict;
}

Verdict wrong(Prose text, VertexSet culprit) {
    return {Verdict::Kind::Wrong, "Not quite.", std::move(text), std::move(culprit)};
}

Task selecting(Prose prompt, Illustration picture, VertexSet solution,
               std::function<Verdict(const VertexSet&)> judge) {
    const bool single = picture.scene.nodesOf(solution).size() == 1;
    return {.prompt = std::move(prompt),
            .input = input::Vertices{},
            .judge =
                [ofSet = std::move(judge)](const Answer& answer) {
                    return answer.vertices.empty()
                               ? Verdict{Verdict::Kind::Incomplete, "Nothing is selected yet."}
                               : ofSet(answer.vertices);
                },
            .solution = {std::move(solution)},
            .picture = fixed(std::move(picture)),
            .guessable = single};
}

Task selectingCut(Prose prompt, Illustration picture, VertexSet solution,
                  std::function<Verdict(const VertexSet&)> judge) {
    int count = 0;
    std::ranges::for_each(picture.scene.nodes, [&](const SceneNode& node) { count += sizeOf(node.members); });
    const auto ofSet = [count, ofCut = std::move(judge)](const VertexSet& set) {
        return sizeOf(set) == count ? Verdict{Verdict::Kind::Incomplete, "That is every vertex.",
                                              "A ⟦cut⟧ needs vertices on both sides."}
                                    : ofCut(set);
    };
    return selecting(std::move(prompt), std::move(picture), std::move(solution), ofSet);
}

Task asking(NumberQuestion question) {
    std::vector<Rational> notable =
        mapped(question.slips, [](const NumberQuestion::Slip& slip) { return slip.number; });
    notable.push_back(question.answer);
    sortUnique(notable);
    Task task{.prompt = question.prompt,
              .input = input::Number{notable},
              .judge = {},
              .solution = {.number = question.answer},
              .hints = question.hints,
              .picture = question.picture ? fixed(*question.picture) : nullptr,
              .guessable = question.answer.isInteger() && question.answer.abs() <= 3};
    task.judge = [asked = std::move(question)](const Answer& answer) -> Verdict {
        if (!answer.number) {
            return {Verdict::Kind::Incomplete, "Type a number, such as 3, 3.5 or 7/2."};
        }
        if (*answer.number == asked.answer) {
            Verdict verdict = right(asked.working, asked.outcome);
            verdict.next = asked.next;
            return verdict;
        }
        const auto slip = std::ranges::find(asked.slips, *answer.number, &NumberQuestion::Slip::number);
        return {Verdict::Kind::Wrong, *answer.number < asked.answer ? "Too low." : "Too high.",
                slip != asked.slips.end() ? slip->text : asked.method};
    };
    return task;
}

Prose carries(const Snapshot& snapshot, const VertexSet& set) {
    return say("The ⟦cut⟧ around {} carries {}.", snapshot.set(set, Tone::Probe),
               workedSum(snapshot.state(), snapshot.state().cutEdges(set)));
}

} // namespace ghostwalk
