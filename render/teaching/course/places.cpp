#include "render/teaching/course/places.h"

#include "engine/base/containers.h"
#include "engine/base/limits.h"
#include "engine/formats/fields.h"
#include "render/teaching/content/resources.h"
#include "render/teaching/runs/methods/method_words.h"
#include "render/teaching/runs/reduction/tap_steps.h"
#include "render/teaching/runs/rounding/rounding_steps.h"
#include "render/teaching/runs/tell.h"
#include "render/teaching/topics/compare/comparison_story.h"

#include <QUrl>

#include <map>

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

/// "kind:subject?name=value&name=value".
class LinkParts {
public:
    explicit LinkParts(const std::string& link) {
        const QString text = QString::fromStdString(link);
        const auto decoded = [](const QString& part) {
            return QUrl::fromPercentEncoding(part.toUtf8()).toStdString();
        };
        kind = text.contains(':') ? text.section(':', 0, 0).toLower().toStdString() : "";
        subject = decoded(text.section(':', 1).section('?', 0, 0));
        for (const QString& pair : text.section('?', 1).split('&', Qt::SkipEmptyParts)) {
            settings_[pair.section('=', 0, 0).toStdString()] = decoded(pair.section('=', 1));
        }
    }

    void allowOnly(const std::vector<std::string>& names) const {
        for (const auto& [name, value] : settings_) {
            if (!includes(names, name)) {
                throw InputError(fmt::format("a link to “{}:” has no setting {}; it takes {}", kind,
                                             inQuotes(name), listed(names)));
            }
        }
    }

    [[nodiscard]] std::optional<Field> get(const std::string& name) const {
        const auto found = settings_.find(name);
        return found == settings_.end() ? std::nullopt : std::optional(Field{name, found->second});
    }

    std::string kind;
    std::string subject;

private:
    std::map<std::string, std::string> settings_;
};

int stepAtEvent(const std::string& name, const LinkParts& link, const Story& story) {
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

VertexSet verticesNamed(const std::string& list, const Run& run) {
    return probedVertices(run, mapped(QString::fromStdString(list).split(',', Qt::SkipEmptyParts),
                                      [](const QString& name) { return name.trimmed().toStdString(); }));
}

LinkedPlace probeAt(const LinkParts& link, const Story& story) {
    link.allowOnly({"at", "n"});
    LinkedPlace place{stepAtEvent(link.get("at").value_or(Field{"at", "lp"}).value, link, story)};
    const std::optional<RoundingState> state = story.stateAt(place.step);
    const VertexSet set = verticesNamed(link.subject, story.run());
    if (!state || set.empty()) {
        throw InputError(state ? "a probe needs vertices, as in “probe:a,b”"
                               : "only the steps of a rounding with ghost values can be probed");
    }
    place.view = {.original = state->expand(state->leadersOf(set)) != set, .vertices = set};
    return place;
}

Why questionOf(const LinkParts& link, const Story& story) {
    link.allowOnly({"at", "n", "iteration", "probe", "sample", "step"});
    Why why{&parseTopic(link.subject)};
    if (const auto sample = link.get("sample")) {
        if (std::ranges::find(samples(), sample->value, &Sample::name) == samples().end()) {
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
    why.stepTitle = lowered(link.get("step").value_or(Field()).value);
    return why;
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
    const LinkParts parts(link);
    if (parts.kind == "step") {
        parts.allowOnly({"n"});
        return {stepAtEvent(parts.subject, parts, story)};
    }
    if (parts.kind == "probe") {
        return probeAt(parts, story);
    }
    if (parts.kind == "why") {
        return {.why = questionOf(parts, story)};
    }
    if (parts.kind == "compare" && parts.subject.empty()) {
        parts.allowOnly({"k"});
        const auto k = parts.get("k");
        return {.why = k ? comparisonAt(k->integer(1, limits::copies)) : Why{&compareTopic}};
    }
    throw InputError(fmt::format(
        "the link {} is none of step:EVENT, probe:NAMES, why:TOPIC, compare: and https://…", inQuotes(link)));
}

std::shared_ptr<const Run> LessonRuns::runOf(const Lesson& lesson) {
    for (const auto& [other, run] : runs_) {
        if (other->sample == lesson.sample && other->graph == lesson.graph &&
            other->options == lesson.options) {
            return run;
        }
    }
    monitor_.report("Running the lesson " + inQuotes(lesson.title));
    try {
        return runs_
            .emplace_back(&lesson, std::make_shared<const Run>(solve(lesson.open(monitor_.silent()),
                                                                     lesson.options, monitor_.silent())))
            .second;
    } catch (const InputError& error) {
        throw InputError(error.what(), lesson.graphLine, course_.fileName);
    }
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
                   std::vector<std::string> titles = mapped(detour.story->steps(), slugOf);
                   if (!why->stepTitle.empty() && !includes(titles, why->stepTitle)) {
                       sortUnique(titles);
                       throw InputError(fmt::format("“{}” has no step {} here; it has {}",
                                                    why->topic->keyword, inQuotes(why->stepTitle),
                                                    listed(titles, 20)));
                   }
               }
               return followed;
           });
}

void checkCourse(const Course& course, const Monitor& monitor) {
    LessonRuns runs(course, monitor);
    for (const Lesson& lesson : course.lessons) {
        const std::shared_ptr<const Story> story = tell(runs.runOf(lesson));
        for (const PlaceLink& link : lesson.links) {
            // Only a step's title needs the detour itself, which may take seconds.
            const auto place = atLineOf(course, link, [&] { return findPlace(link.target, *story); });
            if (place.why && !place.why->stepTitle.empty()) {
                runs.follow(link, *story);
            }
        }
    }
}

} // namespace ghostwalk
