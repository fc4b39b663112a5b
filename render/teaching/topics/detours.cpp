#include "render/teaching/topics/detours.h"

#include "engine/base/containers.h"
#include "engine/formats/dot_writer.h"
#include "render/teaching/content/resources.h"
#include "render/teaching/topics/tellers.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QVariant>

namespace ghostwalk {

namespace {

struct ToldTopic {
    const Topic* topic;
    Teller* teller;
};

/// In the order of the menu.
const std::vector<ToldTopic>& toldTopics() {
    static const std::vector<ToldTopic> all{{&designTopic, tellDesign},      {&lpTopic, tellLp},
                                            {&regionTopic, tellRegion},      {&dropTopic, tellDrop},
                                            {&tokensTopic, tellTokens},      {&uncrossTopic, tellUncross},
                                            {&cornersTopic, tellCorners},    {&parityTopic, tellParity},
                                            {&insideTopic, tellInside},      {&boundTopic, tellBound},
                                            {&endsTopic, tellEnds},          {&ratioTopic, tellRatio},
                                            {&hardnessTopic, tellHardness},  {&closureTopic, tellClosure},
                                            {&compareTopic, tellComparison}, {&mapTopic, tellMap},
                                            {&levelPairTopic, tellLevelPair}};
    return all;
}

std::shared_ptr<const Story> answer(const std::shared_ptr<const Run>& run, const Why& why,
                                    const Monitor& monitor) {
    return std::ranges::find(toldTopics(), why.topic, &ToldTopic::topic)->teller(run, why, monitor);
}

std::shared_ptr<const Run> runFor(const std::shared_ptr<const Run>& run, const Why& why,
                                  const Monitor& monitor) {
    if (!why.sample.empty()) {
        return std::make_shared<const Run>(
            solve(openSample(why.sample), {.ghosts = !why.withoutGhosts}, monitor));
    }
    if (!why.withoutGhosts || !run->settings.ghosts || run->settings.method != Method::Ghost) {
        return run;
    }
    RunOptions options = run->settings.toOptions(*run->instance);
    options.ghosts = false;
    return std::make_shared<const Run>(solve(run->instance, options, monitor));
}

} // namespace

std::vector<const Topic*> topics() {
    return filtered(mapped(toldTopics(), [](const ToldTopic& told) { return told.topic; }),
                    [](const Topic* topic) { return topic == &parseTopic(topic->keyword); });
}

const Topic& parseTopic(std::string_view keyword) {
    for (const ToldTopic& told : toldTopics()) {
        if (told.topic->keyword == lowered(keyword)) {
            return *told.topic;
        }
    }
    const auto names = mapped(topics(), [](const Topic* topic) { return std::string(topic->keyword); });
    throw InputError(
        fmt::format("there is no topic {}; the topics are {}", inQuotes(keyword), listed(names, 20)));
}

VertexSet probedVertices(const Run& run, const std::vector<std::string>& names) {
    VertexSet set = mapped(names, [&](const std::string& name) {
        const auto vertex = run.roundedGraph().findVertex(name);
        if (!vertex) {
            throw InputError(fmt::format("the probe names {}, which is not a {}", inQuotes(name),
                                         run.closure ? "terminal" : "vertex of the graph"));
        }
        return *vertex;
    });
    sortUnique(set);
    return set;
}

int Detour::firstStep() const {
    if (why.step) {
        return std::min(*why.step, story->stepCount() - 1);
    }
    if (const auto named = std::ranges::find(story->steps(), why.stepId, &StepInfo::id);
        !why.stepId.empty() && named != story->steps().end()) {
        return static_cast<int>(named - story->steps().begin());
    }
    const auto found = std::ranges::find(story->steps(), why.lemma, &StepInfo::lemma);
    return why.lemma && found != story->steps().end() ? static_cast<int>(found - story->steps().begin()) : 0;
}

Detour::Identity Detour::identity() const {
    const Run& run = story->run();
    const auto steps = mapped(
        story->steps(), [](const StepInfo& step) { return fmt::format("{}@{}", step.id, step.iteration); });
    QJsonObject facts = story->facts();
    const QJsonValue minor = facts.take(qs(why.topic->minorFact));
    return {fmt::format("{} {} {} {} {} {} {} {} {}", why.topic->keyword, steps,
                        askedWithGhosts ? static_cast<int>(*askedWithGhosts) : -1, run.settings.k,
                        why.topic->isAboutMoves && run.settings.ghosts, keyword(run.settings.problem),
                        keyword(run.settings.method), std::hash<std::string>()(writeDot(*run.instance)),
                        QJsonDocument(facts).toJson(QJsonDocument::Compact).toStdString()),
            minor.toVariant().toString().toStdString()};
}

Detour tellDetour(const std::shared_ptr<const Run>& run, const Why& why, const Monitor& monitor) {
    return {answer(runFor(run, why, monitor), why, monitor), why};
}

Detour findDetour(const std::shared_ptr<const Run>& run, const Why& why, Reach reach,
                  const Monitor& monitor) {
    const std::shared_ptr<const Run> asked = runFor(run, why, monitor);
    try {
        return {answer(asked, why, monitor), why};
    } catch (const DoesNotApply& refusal) {
        const Why& next = refusal.instead();
        if (!next.sample.empty() && (reach == Reach::ThisGraph || next.sample == why.sample)) {
            throw;
        }
        Detour found = findDetour(asked, next, reach, monitor);
        if (found.remark.empty() && found.story->sharedRun() != asked) {
            found.askedWithGhosts = asked->settings.ghosts;
            found.remark = fmt::format("{}. So this is {}{}.", capitalised(refusal.cause()),
                                       next.sample.empty()
                                           ? "the same graph"
                                           : "the sample " + inQuotes(found.story->run().instance->title),
                                       next.withoutGhosts ? ", without ghosts" : "");
        } else if (found.story->sharedRun() == asked) {
            found.why.withoutGhosts = why.withoutGhosts;
            found.why.sample = why.sample;
        }
        return found;
    }
}

} // namespace ghostwalk
