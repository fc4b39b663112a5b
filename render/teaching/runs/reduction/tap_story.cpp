#include "render/teaching/runs/reduction/tap_story.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/proofs/hardness.h"
#include "render/teaching/runs/reduction/tap_snapshot.h"

namespace ghostwalk {

TapStory::TapStory(std::shared_ptr<const Run> told) : Story(std::move(told)) {
    const TreeAugmentation& tap = run().reduction->gadgets.tap();
    const int count = sizeOf(tap.tree());
    const auto add = [&](StepKind kind, const char* section, std::string title, Tone tone, int treeEdge = 0,
                         bool key = true) {
        addStep({.kind = kind,
                 .section = section,
                 .title = std::move(title),
                 .tone = tone,
                 .progress = treeEdge,
                 .key = key,
                 .deadEnd = kind == TapStep::Infeasible});
    };
    const auto nameOf = [&](int edge) { return run().instance->edgeName(tap.tree()[edge].source); };

    add(TapStep::Instance, "The problem", "The tree and its links", Tone::Neutral);
    if (run().obstacle) {
        add(TapStep::Infeasible, "Result", "An edge has no link", Tone::Alert,
            tap.uncoveredBy(indices(sizeOf(tap.links()))).at(0));
        return;
    }
    for (int edge = 0; edge < count; ++edge) {
        add(TapStep::OpenGadget, "Build H", "Open " + nameOf(edge), Tone::Drop, edge, edge == 0);
    }
    const int featured = proveHardness(*run().reduction).treeEdge;
    add(TapStep::CarryLinks, "Build H", "Carry the links over", Tone::Neutral);
    add(TapStep::CorrespondingCut, "Build H", "A cut S and its S′", Tone::Probe, featured);
    add(TapStep::OptimalLinks, "From TAP to H", "Solve TAP", Tone::Freeze);
    add(TapStep::LightCut, "From TAP to H", "The light cut", Tone::Fractional, featured);
    add(TapStep::Forward, "From TAP to H", "Switch links yourself", Tone::Freeze);
    add(TapStep::Backward, "From H to TAP", "A solution on H", Tone::Neutral);
    for (int edge = 0; edge < count; ++edge) {
        add(TapStep::Rebalance, "From H to TAP", "Rebalance " + nameOf(edge), Tone::Drop, edge, false);
    }
    add(TapStep::ReadOff, "From H to TAP", "Read off the links", Tone::Freeze, count - 1);
    add(TapStep::Arithmetic, "What follows", "The arithmetic", Tone::Neutral);
    add(TapStep::EvenK, "What follows", "Why k must be odd", Tone::Neutral);
}

/// Of the rebalancing, the first few steps at which surplus moves; or the very first, if it never does.
std::vector<int> TapStory::keySteps(const View& view) const {
    std::vector<int> chosen = Story::keySteps(view);
    if (const std::optional<int> first = firstStep(TapStep::Rebalance)) {
        std::vector<int> moving = treeEdgesWithSurplus(run(), view);
        moving.resize(std::clamp(sizeOf(moving), 1, 3));
        append(chosen, mapped(moving, [&](int edge) { return *first + edge; }));
        std::ranges::sort(chosen);
    }
    return chosen;
}

std::string TapStory::between(int from, int to, const View& view) const {
    const int count = to - from - 1;
    if (count > 0 && steps()[from + 1].kind == TapStep::OpenGadget) {
        return fmt::format("Meanwhile {} opened in the same way.",
                           counted(count, "more tree edge has", "more tree edges have"));
    }
    if (count == 0 || steps()[from + 1].kind != TapStep::Rebalance) {
        return {};
    }
    const auto moved = std::ranges::count_if(treeEdgesWithSurplus(run(), view), [&](int edge) {
        return edge >= steps()[from + 1].progress && edge <= steps()[to - 1].progress;
    });
    return fmt::format("Meanwhile {} rebalanced, {}.", counted(count, "gadget was", "gadgets were"),
                       moved == 0 ? "with no surplus to move"
                                  : fmt::format("{} of them with a surplus", moved));
}

/// The first gadget of each pass stays in sight.
std::optional<Story::Fold> TapStory::foldFrom(int first) const {
    const StepInfo& step = steps()[first];
    const int rest = sizeOf(run().reduction->gadgets.tap().tree()) - 1;
    const bool opens = step.kind == TapStep::OpenGadget;
    if ((!opens && step.kind != TapStep::Rebalance) || step.progress != 1 || rest < 2) {
        return std::nullopt;
    }
    return Fold{first + rest - 1, fmt::format("{} {} more", opens ? "Open" : "Rebalance", rest)};
}

std::string TapStory::summary() const {
    const TreeAugmentation& tap = run().reduction->gadgets.tap();
    return fmt::format("{}, {}", counted(sizeOf(tap.tree()), "tree edge"),
                       counted(sizeOf(tap.links()), "link"));
}

std::vector<CodeLine> TapStory::pseudoCode() const {
    return {{0, "open each tree edge into a 4-cycle"},
            {0, "add the links; every edge costs 1"},
            {0, "forward, from a TAP solution F:"},
            {1, "put ⌈k/2⌉, ⌊k/2⌋ on each gadget"},
            {1, "put one copy on each link of F"},
            {0, "backward, from a solution on H:"},
            {1, "set each gadget to ⌈k/2⌉, ⌊k/2⌋;"},
            {1, "its surplus goes to a covering link"},
            {1, "F ← the links in use"},
            {0, "OPT = OPT(TAP) + 2k·|E|"}};
}

std::vector<int> TapStory::litLines(int step) const {
    switch (steps()[step].kind.as<TapStep>()) {
    case TapStep::OpenGadget: return {0};
    case TapStep::CarryLinks:
    case TapStep::CorrespondingCut: return {1};
    case TapStep::OptimalLinks: return {2};
    case TapStep::LightCut: return {3};
    case TapStep::Forward: return {4};
    case TapStep::Backward: return {5};
    case TapStep::Rebalance: return {6, 7};
    case TapStep::ReadOff: return {8};
    case TapStep::Arithmetic: return {9};
    default: return {};
    }
}

Narration TapStory::narrate(int step, const View& view) const {
    return narrateTap({run(), steps()[step], view});
}

Scene TapStory::scene(int step, const View& view) const {
    return tapScene({run(), steps()[step], view});
}

LayoutPlan TapStory::layoutPlan() const {
    return planReduction(run(), 2);
}

std::vector<Check> TapStory::checks(int step, const View& view) const {
    using enum Check::Relation;
    const TapSnapshot snapshot(run(), steps()[step], view);
    if (!snapshot.z) {
        return {};
    }
    const Rational connectivity = snapshot.gadgets.weakestCut(*snapshot.z).value;
    const std::int64_t k = run().settings.k;
    if (snapshot.step.kind == TapStep::EvenK) {
        return {{"Connectivity of H ≥ k + 1", "Measured by a minimum cut, with no link bought.", connectivity,
                 AtLeast, k + 1, Lemma::Hardness}};
    }
    const int treeEdges = sizeOf(snapshot.tap.tree());
    const bool balanced = snapshot.step.kind != TapStep::Backward && snapshot.step.kind != TapStep::Rebalance;
    const auto dueIf = [](bool due, const Rational& value) {
        return due ? std::optional(value) : std::nullopt;
    };
    return {
        {"Connectivity of H ≥ k",
         "Measured by a minimum cut. While gadgets are being rebalanced it is not due.",
         dueIf(snapshot.step.kind != TapStep::Rebalance, connectivity), AtLeast, k, Lemma::Rebalancing},
        {"Tree edges left uncovered", "Due once every gadget is balanced.",
         dueIf(balanced, sizeOf(snapshot.tap.uncoveredBy(snapshot.chosenLinks))), AtMost, 0, Lemma::Hardness},
        {"Links in use ≤ cost − 2k·|E|", "The gadgets take 2k each, and every link in use takes at least 1.",
         sizeOf(snapshot.chosenLinks), AtMost, snapshot.cost() - 2 * k * treeEdges, Lemma::Hardness}};
}

Table TapStory::edgeTable(int step, const View& view) const {
    const TapSnapshot snapshot(run(), steps()[step], view);
    Table table{snapshot.step.kind == TapStep::Forward ? "Press Enter on a link to switch it off or on." : "",
                {"Edge", "Kind", "Covers", "Copies"}};
    for (int id = 0; id < sizeOf(snapshot.tap.links()); ++id) {
        const auto& link = snapshot.tap.links()[id];
        table.rows.push_back(
            {{{snapshot.linkName(id)},
              {"link"},
              Table::Cell::of(sizeOf(link.covers)),
              snapshot.z ? Table::Cell::of((*snapshot.z)[snapshot.gadgets.linkEdge(id)]) : Table::Cell{}},
             EdgeKey{EdgeKey::Graph::Instance, link.source}});
    }
    for (int id = 0; id < sizeOf(snapshot.tap.tree()); ++id) {
        std::int64_t copies = 0;
        for (const EdgeId edge : GadgetGraph::gadgetEdges(id)) {
            copies += snapshot.z ? (*snapshot.z)[edge] : 0;
        }
        table.rows.push_back({{{snapshot.treeEdgeName(id)},
                               {"tree"},
                               {},
                               snapshot.z ? Table::Cell::of(copies) : Table::Cell{}},
                              EdgeKey{EdgeKey::Graph::Instance, snapshot.tap.tree()[id].source}});
    }
    return table;
}

std::string TapStory::describe(int /*step*/, const View& /*view*/, EdgeKey edge) const {
    return describeInReduction(run(), edge);
}

/// The two ends of an edge stand for a click on it, so that the keyboard can switch links too.
View TapStory::afterSelecting(int step, View view) const {
    const std::vector<Edge>& edges = run().instance->edges;
    const auto named = std::ranges::find(edges, view.vertices, [](const Edge& edge) {
        return VertexSet{std::min(edge.u, edge.v), std::max(edge.u, edge.v)};
    });
    if (steps()[step].kind != TapStep::Forward || named == edges.end() || !named->link) {
        return view;
    }
    view.vertices.clear();
    return afterClick(step, std::move(view),
                      {EdgeKey::Graph::Instance, static_cast<EdgeId>(named - edges.begin())});
}

View TapStory::afterClick(int step, View view, EdgeKey edge) const {
    const auto link = linkOf(run().reduction->gadgets, edge);
    if (!link || steps()[step].kind != TapStep::Forward) {
        return Story::afterClick(step, std::move(view), edge);
    }
    auto choices = view.lasting.as<TapChoices>();
    std::vector<int>& switched = choices.switchedLinks;
    switched = contains(switched, *link) ? differenceOf(switched, {*link}) : unionOf(switched, {*link});
    view.lasting = OwnState::of(std::move(choices));
    view.edge.reset();
    return view;
}

} // namespace ghostwalk
