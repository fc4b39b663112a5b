#include "render/teaching/course/places.h"

#include "engine/base/containers.h"
#include "engine/base/limits.h"
#include "engine/formats/fields.h"
#include "render/teaching/content/resources.h"
#include "render/teaching/runs/methods/method_words.h"
#include "render/teaching/runs/reduction/tap_steps.h"
#include "render/teaching/runs/rounding/rounding_steps.h"
#include "render/teaching/runs/tell.h"
#include "render/teaching/tasks/catalogue.h"
#include "render/teaching/tasks/parsed_link.h"
#include "render/teaching/topics/compare/comparison_story.h"

#include <span>

namespace ghostwalk {

namespace {

struct NamedEvent {
    std::string name;
    std::vector<StepKind> kinds;
};

const std::vector<NamedEvent>& namedEvents() {
    using enum RoundingStep;
    static const std::vector<NamedEvent> all{
        {"instance", {Instance, RivalStep::Instance, TapStep::Instance}},
        {"closure", {Closure, RivalStep::Closure}},
        {"lp", {FirstLp, RivalStep::FirstLp}},
        {"solve", {Solve}},
        {"delete", {Delete}},
        {"freeze", {Freeze}},
        {"drop", {Drop}},
        {"tight-set", {TightSet}},
        {"contraction", {Contract}},
        {"ghost", {Ghost}},
        {"barrier", {Barrier}},
        {"move", {Drop, TightSet, Ghost, RivalStep::Own}},
        {"solution", {Undo}},
        {"result", {Check, Stuck, Infeasible, RivalStep::Check, TapStep::Infeasible, TapStep::Arithmetic}},
        {"gadget", {TapStep::OpenGadget}},
        {"light-cut", {TapStep::LightCut}},
        {"switch", {TapStep::Forward}},
        {"rebalance", {TapStep::Rebalance}},
        {"even-k", {TapStep::EvenK}}};
    return all;
}

bool isNumeral(const std::string& text) {
    return !text.empty() && text.find_first_not_of("0123456789") == std::string::npos;
}

View viewOf(const ParsedLink& link) {
    const std::optional<Field> view = link.get("view");
    if (view && view->value != "original" && view->value != "h") {
        view->refuse("is neither original nor h");
    }
    return {.original = view && view->value == "original", .hAlone = view && view->value == "h"};
}

int stepAtEvent(const std::string& name, const ParsedLink& link, const Story& story) {
    if (isNumeral(name)) {
        return static_cast<int>(Field{"the step", name}.integer(1, story.stepCount())) - 1;
    }
    const auto event = std::ranges::find(namedEvents(), lowered(name), &NamedEvent::name);
    if (event == namedEvents().end()) {
        throw InputError(
            fmt::format("there is no event {}; the events are {}", inQuotes(name),
                        listed(mapped(namedEvents(), [](const NamedEvent& one) { return one.name; }), 30)));
    }
    const auto steps = filtered(indices(story.stepCount()),
                                [&](int step) { return includes(event->kinds, story.steps()[step].kind); });
    if (steps.empty()) {
        throw InputError(fmt::format("this run has no step “{}”", event->name));
    }
    const Field nth = link.get("n").value_or(Field{"n", "1"});
    const std::int64_t wanted = nth.value == "last" ? sizeOf(steps) : nth.integer(1, limits::copies);
    if (wanted > sizeOf(steps)) {
        throw InputError(
            fmt::format("this run has only {} “{}”", counted(sizeOf(steps), "step"), event->name));
    }
    return steps[wanted - 1];
}

LinkedPlace probeAt(const ParsedLink& link, const Story& story) {
    link.allowOnly({"at", "n", "view"});
    LinkedPlace place{stepAtEvent(link.get("at").value_or(Field{"at", "lp"}).value, link, story)};
    const std::optional<RoundingState> state = story.stateAt(place.step);
    const VertexSet set = verticesNamed(link.subject, story.run());
    if (!state || set.empty()) {
        throw InputError(state ? "a probe needs vertices, as in “probe:a,b”"
                               : "only the steps of a rounding with ghost values can be probed");
    }
    place.view = {.original = viewOf(link).original || state->expand(state->leadersOf(set)) != set,
                  .vertices = set};
    return place;
}

Why atStepOf(const ParsedLink& link, Why why) {
    if (const auto step = link.get("step"); step && isNumeral(step->value)) {
        why.step = step->integer(1, std::numeric_limits<int>::max()) - 1;
    } else if (step) {
        why.stepId = lowered(step->value);
    }
    return why;
}

bool namesStep(const Why& why) {
    return why.step || !why.stepId.empty();
}

Why questionOf(const ParsedLink& link, const Story& story) {
    link.allowOnly({"at", "n", "iteration", "probe", "sample", "step"});
    Why why{&parseTopic(link.subject)};
    if (const auto sample = link.get("sample")) {
        if (!isSample(sample->value)) {
            sample->refuse("is not a sample");
        }
        if (link.get("at") || link.get("probe")) {
            throw InputError(
                "“at” and “probe” are about the lesson’s own graph, so they do not go with “sample”");
        }
        why.sample = sample->value;
    }
    if (const auto iteration = link.get("iteration")) {
        why.iteration = iteration->integer(1, std::numeric_limits<int>::max());
    } else if (const auto event = link.get("at")) {
        why.iteration = std::max(story.steps()[stepAtEvent(event->value, link, story)].iteration, 1);
    }
    why.probe = verticesNamed(link.get("probe").value_or(Field()).value, story.run());
    return atStepOf(link, std::move(why));
}

template <class Work>
auto atLineOf(const Course& course, const PlaceLink& link, Work work) {
    try {
        return work();
    } catch (const InputError& error) {
        throw InputError(error.cause(), link.line, course.fileName);
    }
}

} // namespace

LinkedPlace findPlace(const std::string& link, const Story& story) {
    const ParsedLink parts(link);
    if (parts.kind == "step") {
        parts.allowOnly({"n", "view"});
        return {stepAtEvent(parts.subject, parts, story), viewOf(parts)};
    }
    if (parts.kind == "probe") {
        return probeAt(parts, story);
    }
    if (parts.kind == "why") {
        return {.why = questionOf(parts, story)};
    }
    if (parts.kind == "compare" && parts.subject.empty()) {
        parts.allowOnly({"k", "step"});
        const auto k = parts.get("k");
        return {.why = atStepOf(parts, k ? comparisonAt(k->integer(1, limits::copies)) : Why{&compareTopic})};
    }
    throw InputError(fmt::format(
        "the link {} is none of step:EVENT, probe:NAMES, why:TOPIC, compare: and https://…", inQuotes(link)));
}

std::shared_ptr<const Run> LessonRuns::runOf(const LessonGraph& graph, int line) {
    for (const auto& [other, run] : runs_) {
        if (other == graph) {
            return run;
        }
    }
    monitor_.report("Running " +
                    inQuotes(graph.sample.empty() ? graph.path.filename().string() : graph.sample));
    try {
        return runs_
            .emplace_back(graph, std::make_shared<const Run>(
                                     solve(graph.open(monitor_.silent()), graph.options, monitor_.silent())))
            .second;
    } catch (const InputError& error) {
        throw InputError(error.what(), line, course_.fileName);
    }
}

std::shared_ptr<const Task> LessonRuns::taskOf(const Variant& variant, const Lesson& lesson) {
    if (posed_.contains(&variant)) {
        return posed_.at(&variant);
    }
    if (variant.link.empty()) {
        Task task =
            variant.number ? numberThatIs(*variant.number, variant.reply) : choiceAmong(variant.options);
        task.writtenHints = variant.hints;
        return std::make_shared<const Task>(std::move(task));
    }
    const Brief brief{variant.graph ? runOf(*variant.graph, variant.line) : nullptr, ParsedLink(variant.link),
                      lesson.vocabulary, monitor_.silent()};
    return posed_[&variant] = atLineOf(course_, {variant.link, variant.line},
                                       [&] { return std::make_shared<const Task>(pose(brief)); });
}

LessonTasks LessonRuns::tasksOf(const Lesson& lesson, int mostVariants) {
    return mapped(indices(lesson.taskCount()), [&](int part) {
        const std::vector<Variant>& variants = lesson.parts[part].variants;
        return mapped(indices(std::min(sizeOf(variants), mostVariants)),
                      [&](int at) { return taskOf(variants[at], lesson); });
    });
}

ShownStretch LessonRuns::stretchOf(const Lesson& lesson, const Cue& cue, const Story& story) {
    const PlaceLink& link = lesson.links[cue.places.front()];
    const FollowedLink& from = follow(link, story);
    const FollowedLink& to = follow(lesson.links[cue.places.back()], story);
    ShownStretch stretch{&from, from.place.step, to.place.step, to.place.view};
    if (from.detour && to.detour && from.detour->identity() == to.detour->identity()) {
        stretch.first = from.detour->firstStep();
        stretch.last =
            namesStep(to.place.why.value()) ? to.detour->firstStep() : to.detour->story->stepCount() - 1;
    } else if (from.detour || to.detour) {
        throw InputError("both ends of a stretch must be in the run, or in one proof", link.line,
                         course_.fileName);
    }
    if (stretch.last < stretch.first) {
        throw InputError(fmt::format("this stretch runs backwards, from step {} to step {}",
                                     stretch.first + 1, stretch.last + 1),
                         link.line, course_.fileName);
    }
    return stretch;
}

const FollowedLink& LessonRuns::follow(const PlaceLink& link, const Story& story) {
    const std::pair question(story.sharedRun(), link.target);
    if (const auto known = followed_.find(question); known != followed_.end()) {
        return known->second;
    }
    return followed_[question] = atLineOf(course_, link, [&] {
               FollowedLink followed{findPlace(link.target, story), {}};
               if (const std::optional<Why>& why = followed.place.why) {
                   const Detour& detour = followed.detour.emplace(
                       findDetour(story.sharedRun(), *why, Reach::Samples, monitor_.silent()));
                   if (why->step >= detour.story->stepCount()) {
                       throw InputError(fmt::format("“{}” has only {} here", why->topic->keyword,
                                                    counted(detour.story->stepCount(), "step")));
                   }
                   std::vector<std::string> ids = mapped(detour.story->steps(), std::mem_fn(&StepInfo::id));
                   if (!why->stepId.empty() && !includes(ids, why->stepId)) {
                       sortUnique(ids);
                       throw InputError(fmt::format("“{}” has no step {} here; it has {}",
                                                    why->topic->keyword, inQuotes(why->stepId),
                                                    listed(ids, 20)));
                   }
               }
               return followed;
           });
}

void LessonRuns::checkLink(const PlaceLink& link, const Story& story) {
    // Only a named step needs the detour itself, which may take seconds.
    const auto place = atLineOf(course_, link, [&] { return findPlace(link.target, story); });
    if (place.why && namesStep(*place.why)) {
        follow(link, story);
    }
}

void LessonRuns::check() {
    std::vector<InputError> mistakes = course_.mistakes;
    const auto passes = [&](const std::function<void()>& work) {
        try {
            work();
            return true;
        } catch (const InputError& error) {
            mistakes.push_back(error);
            return false;
        }
    };
    for (const Lesson& lesson : course_.lessons) {
        std::shared_ptr<const Story> story;
        if (lesson.graph && passes([&] { story = tell(runOf(lesson)); })) {
            const auto failing = std::ranges::count_if(lesson.links, [&](const PlaceLink& link) {
                return !passes([&] { checkLink(link, *story); });
            });
            std::ranges::for_each(lesson.cues, [&](const Cue& cue) {
                passes([&] {
                    return failing == 0 && cue.places.size() > 1 ? stretchOf(lesson, cue, *story)
                                                                 : ShownStretch();
                });
            });
        }
        for (const Lesson::Part& part : lesson.parts) {
            for (const Variant& variant : part.variants) {
                const bool isMistaken = std::ranges::find(course_.mistakes, variant.line,
                                                          &InputError::line) != course_.mistakes.end();
                if (!variant.link.empty() && !isMistaken &&
                    (variant.graph || !goalOf(ParsedLink(variant.link)).needsGraph)) {
                    passes([&] { taskOf(variant, lesson); });
                }
            }
        }
    }
    if (mistakes.empty()) {
        return;
    }
    std::ranges::stable_sort(mistakes, {}, &InputError::line);
    std::string all = mistakes.front().cause();
    for (const InputError& further : std::span(mistakes).subspan(1)) {
        (all += '\n') += further.inFile(course_.fileName).what();
    }
    throw InputError(all, mistakes.front().line(), course_.fileName);
}

} // namespace ghostwalk
