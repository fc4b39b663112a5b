#include "render/teaching/runs/reduction/tap_snapshot.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"

namespace ghostwalk {

namespace {

template <class Items>
std::optional<int> indexOfSource(const Items& items, EdgeId source) {
    const auto found = std::ranges::find_if(items, [&](const auto& item) { return item.source == source; });
    return found == items.end() ? std::nullopt : std::optional(static_cast<int>(found - items.begin()));
}

Copies backwardStart(const Reduction& reduction, bool fromGhostRun) {
    if (fromGhostRun) {
        return reduction.ghostRun->solution.value().copies;
    }
    return reduction.gadgets.withLinksTraded(reduction.optimalLinks);
}

} // namespace

TapSnapshot::TapSnapshot(const Run& told, const StepInfo& info, const View& viewed)
    : run(told), gadgets(told.reduction->gadgets), tap(gadgets.tap()), step(info), view(viewed),
      choices(viewed.lasting.as<TapChoices>()) {
    const std::vector<int>& optimal = run.reduction->optimalLinks;
    switch (step.kind.as<TapStep>()) {
    case TapStep::OptimalLinks: chosenLinks = optimal; break;
    case TapStep::LightCut:
    case TapStep::Arithmetic: z = gadgets.fromLinks(optimal); break;
    case TapStep::Forward:
        z = gadgets.fromLinks(unionOf(differenceOf(optimal, choices.switchedLinks),
                                      differenceOf(choices.switchedLinks, optimal)));
        break;
    case TapStep::EvenK: z = gadgets.withoutLinks(); break;
    case TapStep::Backward: z = backwardStart(*run.reduction, choices.fromGhostRun); break;
    case TapStep::Rebalance:
    case TapStep::ReadOff:
        z = backwardStart(*run.reduction, choices.fromGhostRun);
        for (int edge = 0; edge <= step.progress; ++edge) {
            before = edge == step.progress ? *z : Copies();
            rebalancing = gadgets.rebalance(*z, edge);
        }
        break;
    default: break;
    }
    if (z) {
        chosenLinks = gadgets.linksOf(*z);
    }
    constexpr std::array aboutOneEdge{TapStep::OpenGadget, TapStep::CorrespondingCut, TapStep::LightCut,
                                      TapStep::Rebalance, TapStep::Infeasible};
    if (includes(aboutOneEdge, step.kind)) {
        treeEdge = step.progress;
    }
    // The two steps about a cut show it for whichever tree edge is selected.
    const bool followsSelection =
        !treeEdge || step.kind == TapStep::CorrespondingCut || step.kind == TapStep::LightCut;
    if (view.edge) {
        link = linkOf(gadgets, *view.edge);
        treeEdge = followsSelection && !link ? treeEdgeOf(gadgets, *view.edge) : treeEdge;
    }
}

std::int64_t TapSnapshot::cost() const {
    return std::accumulate(z.value().begin(), z.value().end(), std::int64_t{0});
}

std::string TapSnapshot::treeEdgeName(int edge) const {
    return run.instance->edgeName(tap.tree()[edge].source);
}

std::string TapSnapshot::linkName(int id) const {
    return run.instance->edgeName(tap.links()[id].source);
}

std::string TapSnapshot::linkNames(const std::vector<int>& ids) const {
    return listed(mapped(ids, [&](int id) { return linkName(id); }), 5);
}

std::vector<int> treeEdgesWithSurplus(const Run& run, const View& view) {
    const GadgetGraph& gadgets = run.reduction->gadgets;
    Copies z = backwardStart(*run.reduction, view.lasting.as<TapChoices>().fromGhostRun);
    std::vector<int> edges;
    for (int edge = 0; edge < sizeOf(gadgets.tap().tree()); ++edge) {
        if (gadgets.rebalance(z, edge).link) {
            edges.push_back(edge);
        }
    }
    return edges;
}

std::optional<int> treeEdgeOf(const GadgetGraph& gadgets, EdgeKey key) {
    if (key.graph == EdgeKey::Graph::Gadgets) {
        return key.edge < gadgets.linkEdge(0) ? std::optional(key.edge / 4) : std::nullopt;
    }
    return indexOfSource(gadgets.tap().tree(), key.edge);
}

std::optional<int> linkOf(const GadgetGraph& gadgets, EdgeKey key) {
    if (key.graph == EdgeKey::Graph::Gadgets) {
        return key.edge >= gadgets.linkEdge(0) ? std::optional(key.edge - gadgets.linkEdge(0)) : std::nullopt;
    }
    return indexOfSource(gadgets.tap().links(), key.edge);
}

LayoutPlan planReduction(const Run& run, int panels) {
    const TreeAugmentation& tap = run.reduction->gadgets.tap();
    return {.vertices = run.instance->vertices,
            .edges = mapped(tap.tree(),
                            [](const auto& edge) { return LayoutPlan::Pair(edge.parent, edge.child); }),
            .passingEdges =
                mapped(tap.links(), [](const auto& link) { return LayoutPlan::Pair(link.u, link.v); }),
            .root = run.settings.root,
            .panels = panels,
            .gadgets = true};
}

std::string describeInReduction(const Run& run, EdgeKey edge) {
    const GadgetGraph& gadgets = run.reduction->gadgets;
    if (const auto id = linkOf(gadgets, edge)) {
        const auto& link = gadgets.tap().links()[*id];
        return fmt::format("The link {} covers {}.", run.instance->edgeName(link.source),
                           counted(sizeOf(link.covers), "tree edge"));
    }
    const auto& treeEdge = gadgets.tap().tree()[treeEdgeOf(gadgets, edge).value()];
    const std::string name = run.instance->edgeName(treeEdge.source);
    if (edge.graph == EdgeKey::Graph::Gadgets) {
        return fmt::format("{}, in the gadget of {}.", gadgets.graph()->edgeName(edge.edge), name);
    }
    return fmt::format("The tree edge {} is covered by {}.", name,
                       counted(sizeOf(treeEdge.coveredBy), "link"));
}

} // namespace ghostwalk
