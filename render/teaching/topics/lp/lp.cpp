#include "engine/base/containers.h"
#include "render/teaching/topics/lp/lp_slides.h"
#include "render/teaching/topics/tellers.h"

namespace ghostwalk {

namespace {

QJsonObject factsOfLp(const LpSlideData& lp) {
    const auto namesOf = [&](const VertexSet& set) {
        return arrayOf(set, [&](VertexId vertex) { return qs(lp.graph().vertices[vertex].name); });
    };
    QJsonArray rounds = arrayOf(lp.proof.rounds, [&](const CuttingRound& round) {
        return QJsonObject{{"value", toJson(round.value)},
                           {"cut", round.added ? namesOf(round.added->side) : QJsonValue()}};
    });
    if (lp.proof.rounds.back().added) {
        rounds.append(
            QJsonObject{{"value", toJson(lp.run.lpValue)}, {"cut", QJsonValue()}, {"after_more", true}});
    }
    const QJsonArray duals = arrayOf(lp.proof.prices, [&](const PricedSet& priced) {
        return QJsonObject{{"set", namesOf(priced.set)}, {"value", toJson(priced.price)}};
    });
    return {
        {"lp_level", static_cast<qint64>(lp.run.settings.lpLevel())}, {"rounds", rounds}, {"duals", duals}};
}

} // namespace

std::shared_ptr<const Story> tellLp(const std::shared_ptr<const Run>& run, const Why& why,
                                    const Monitor& monitor) {
    if (run->yWasGiven() || run->startingY().empty()) {
        throw DoesNotApply(run->obstacle ? "this graph’s LP has no solution" : "this run starts from no LP",
                           {.topic = &lpTopic, .lemma = why.lemma, .sample = "thirty-towns"});
    }
    // On a large graph one cut among hundreds changes nothing that can be seen. A learner may go on as long
    // as they like.
    const int followed = std::max(sizeOf(run->roundedGraph().vertices) <= 60 ? 4 : 1, sizeOf(why.cuts) + 1);
    const auto lp =
        std::make_shared<const LpSlideData>(LpSlideData{*run, proveLp(*run, why.cuts, followed, monitor)});
    const auto proof = std::make_shared<Proof>(run, lpTopic, 0);
    proof->add(tooManyCuts(*lp));
    for (int round = 0; round < sizeOf(lp->proof.rounds); ++round) {
        proof->add(solvedRound(*lp, round, {}), Proof::Picks::Vertices,
                   [lp, round](const View& view) { return solvedRound(*lp, round, view.vertices); });
        if (lp->proof.rounds[round].added) {
            proof->add(addedCut(*lp, round));
        }
    }
    proof->add(lastRound(*lp));
    proof->add(allPrices(*lp));
    proof->add(pricesOnEdge(*lp, {}), Proof::Picks::Edge,
               [lp](const View& view) { return pricesOnEdge(*lp, view.edge); });
    proof->add(dualBound(*lp));
    proof->add(inPolynomialTime(*lp));
    proof->setFacts(factsOfLp(*lp));
    return proof;
}

} // namespace ghostwalk
