#include "render/publish/web/activities.h"

#include "engine/base/containers.h"
#include "engine/lp/edge_values.h"
#include "render/publish/web/task_writer.h"
#include "render/teaching/runs/rounding/rounding_steps.h"
#include "render/teaching/tasks/catalogue.h"
#include "render/teaching/topics/design/design.h"

namespace ghostwalk {

namespace {

VertexSet membersAt(const Scene& scene, int bits) {
    VertexSet set;
    for (const int node : setOfBits(bits)) {
        append(set, scene.nodes[node].members);
    }
    sortUnique(set);
    return set;
}

} // namespace

void ActivityWriter::addTo(QJsonObject& frame, int step, const View& view, bool leadsOn) {
    if (!isSmall(story_.run())) {
        return;
    }
    const Scene scene = story_.scene(step, view);
    if (story_.steps()[step].kind == DesignStep::Buy) {
        addDesign(frame, scene);
        return;
    }
    addClicks(frame, step, view, scene);
    const bool allSelectable =
        std::ranges::none_of(scene.nodes, [](const SceneNode& node) { return node.members.empty(); });
    if (story_.selectsVertices(step) && allSelectable && !story_.run().reduction) {
        frame["shape"] = shapeOf(scene);
        frame["probes"] = probes(step, view, scene);
        if (leadsOn && opensMove(story_.steps()[step + 1])) {
            frame["predict"] = prediction(step);
        }
    }
}

QJsonObject ActivityWriter::probes(int step, const View& view, const Scene& scene) {
    const StepInfo& info = story_.steps()[step];
    const bool changesNothing = info.kind == RoundingStep::Freeze || info.kind == RoundingStep::Delete ||
                                info.kind == RoundingStep::Barrier || info.kind == RoundingStep::TightSet ||
                                (info.kind == RoundingStep::Solve && !info.movesY);
    if (changesNothing && lastProbes_ && lastProbes_->first == step - 1) {
        lastProbes_->first = step;
        return lastProbes_->second;
    }
    SnippetStore& snippets = frames_.snippets();
    std::vector<Narration> verdicts;
    View probing = view;
    for (int bits = 0; bits < 1 << scene.nodes.size(); ++bits) {
        monitor_.check();
        probing.vertices = membersAt(scene, bits);
        verdicts.push_back(frames_.narrate(step, probing));
    }
    const auto headings =
        mapped(verdicts, [&](const Narration& verdict) { return snippets.add(xmlEscaped(verdict.heading)); });
    const auto texts =
        mapped(verdicts, [&](const Narration& verdict) { return snippets.prose(verdict.text); });
    return lastProbes_
        .emplace(step, QJsonObject{{"headings", snippets.table(headings)}, {"texts", snippets.table(texts)}})
        .second;
}

QJsonObject ActivityWriter::prediction(int step) {
    Task task = predictionAt(story_, step + 1);
    task.judge = [judge = task.judge,
                  taken = moveAt(story_.run(), story_.steps()[step + 1])](const Answer& answer) {
        Verdict verdict = judge(answer);
        verdict.heading +=
            verdict.isRight() && verdict.move != taken ? " is legal, though this run takes another move" : "";
        return verdict;
    };
    return verdictsOn(task, frames_.snippets(), monitor_);
}

/// Follows the clicks on edges that change what a step says, if they lead to few enough frames.
void ActivityWriter::addClicks(QJsonObject& frame, int step, const View& view, const Scene& scene) {
    constexpr int mostVariants = 64;
    const Narration words = frames_.narrate(step, view);
    const auto edges = filtered(scene.edges, [&](const SceneEdge& edge) {
        const View clicked = story_.afterClick(step, view, edge.key);
        return clicked.lasting != view.lasting ||
               (clicked != view && frames_.narrate(step, clicked).text != words.text);
    });
    std::vector<View> views{view};
    std::vector<QJsonObject> clicks;
    for (int at = 0; at < sizeOf(views) && !edges.empty(); ++at) {
        QJsonObject& leads = clicks.emplace_back();
        for (const SceneEdge& edge : edges) {
            const View next = story_.afterClick(step, views[at], edge.key);
            const auto index = static_cast<int>(std::ranges::find(views, next) - views.begin());
            if (index == mostVariants) {
                return;
            }
            if (index == sizeOf(views)) {
                views.push_back(next);
            }
            leads[nameOnPage({{}, {edge.key}})] = QJsonArray{
                variants_.size() + index, frames_.snippets().add(story_.describe(step, views[at], edge.key))};
        }
    }
    for (int at = 0; at < sizeOf(clicks); ++at) {
        QJsonObject variant = frames_.frame(step, views[at]);
        variant["clicks"] = clicks[at];
        variant["invitation"] = qs(frames_.narrate(step, views[at]).invitation);
        variants_.append(variant);
    }
    if (!clicks.empty()) {
        frame["clicks"] = clicks.front();
        frame["invitation"] = qs(words.invitation);
    }
}

/// A purchase is numbered with a digit for each edge. The page takes each edge's picture from the look with
/// as many copies.
void ActivityWriter::addDesign(QJsonObject& frame, const Scene& scene) {
    constexpr double mostPurchases = 20'000;
    const std::vector<int> radices = mapped(indices(sizeOf(scene.edges)), [&](EdgeId edge) {
        return static_cast<int>(mostExtraCopies(story_.run(), edge)) + 1;
    });
    const double count = std::accumulate(radices.begin(), radices.end(), 1.0, std::multiplies<>());
    if (count > mostPurchases) {
        frame["invitation"] = "This graph has too many choices for the page; the program lets you buy on it.";
        return;
    }
    SnippetStore& snippets = frames_.snippets();
    QJsonArray looks;
    for (int copies = 0; copies < std::ranges::max(radices); ++copies) {
        const Purchase alike{
            mapped(radices, [&](int radix) { return std::int64_t{std::min(copies, radix - 1)}; })};
        looks.append(frames_.frame(0, View{.lasting = OwnState::of(alike)})["graph"]);
    }
    std::array<std::vector<int>, 4> tables;
    auto& [headings, texts, weakest, results] = tables;
    // The last step ranks a network by its cost alone, and one with a weak cut has no rank.
    std::map<std::optional<Rational>, int> resultByCost;
    for (int number = 0; number < count; ++number) {
        monitor_.check();
        int rest = number;
        const Purchase purchase{mapped(
            radices, [&](int radix) { return std::int64_t{std::exchange(rest, rest / radix) % radix}; })};
        const View view{.lasting = OwnState::of(purchase)};
        const Narration words = frames_.narrate(0, view);
        headings.push_back(snippets.prose(words.heading));
        texts.push_back(snippets.prose(words.text));
        weakest.push_back(0);
        for (const SceneRegion& cut : story_.scene(0, view).regions) {
            weakest.back() = std::accumulate(cut.nodes.begin(), cut.nodes.end(), 0,
                                             [](int bits, int node) { return bits | 1 << node; });
        }
        const Rational cost = costOf(*story_.run().instance, supportOf(purchase.extra));
        const auto [result, isNew] = resultByCost.try_emplace(
            weakest.back() == 0 ? std::optional(cost) : std::nullopt, variants_.size());
        if (isNew) {
            variants_.append(frames_.frame(1, view));
        }
        results.push_back(result->second);
    }
    frame["keys"] = frames_.frame(0, story_.afterClick(0, {}, scene.edges.front().key))["keys"];
    frame["shape"] = shapeOf(scene);
    frame["design"] =
        QJsonObject{{"radices", arrayOf(radices)},          {"looks", looks},
                    {"headings", snippets.table(headings)}, {"texts", snippets.table(texts)},
                    {"weakest", snippets.table(weakest)},   {"results", snippets.table(results)}};
}

} // namespace ghostwalk
