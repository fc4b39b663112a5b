#include "render/stories/hardness/tap_moment.h"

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

TapMoment::TapMoment(const Run& told, const StepInfo& info, const View& viewed)
    : run(told), gadgets(told.reduction->gadgets), tap(gadgets.tap()), step(info), view(viewed) {
    const std::vector<int>& optimal = run.reduction->optimalLinks;
    switch (step.kind) {
    case StepKind::OptimalLinks: chosenLinks = optimal; break;
    case StepKind::LightCut:
    case StepKind::Arithmetic: z = gadgets.fromLinks(optimal); break;
    case StepKind::Forward:
        z = gadgets.fromLinks(
            unionOf(differenceOf(optimal, view.switchedLinks), differenceOf(view.switchedLinks, optimal)));
        break;
    case StepKind::EvenK: z = gadgets.withoutLinks(); break;
    case StepKind::Backward: z = backwardStart(*run.reduction, view.fromGhostRun); break;
    case StepKind::Rebalance:
    case StepKind::ReadOff:
        z = backwardStart(*run.reduction, view.fromGhostRun);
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
    constexpr std::array aboutOneEdge{StepKind::OpenGadget, StepKind::CorrespondingCut, StepKind::LightCut,
                                      StepKind::Rebalance, StepKind::Infeasible};
    if (includes(aboutOneEdge, step.kind)) {
        treeEdge = step.progress;
    }
    // The two steps about a cut show it for whichever tree edge is selected.
    const bool followsSelection =
        !treeEdge || step.kind == StepKind::CorrespondingCut || step.kind == StepKind::LightCut;
    if (view.edge) {
        link = linkOf(gadgets, *view.edge);
        treeEdge = followsSelection && !link ? treeEdgeOf(gadgets, *view.edge) : treeEdge;
    }
}

std::int64_t TapMoment::cost() const {
    return std::accumulate(z.value().begin(), z.value().end(), std::int64_t{0});
}

std::string TapMoment::treeEdgeName(int edge) const {
    return run.instance->edgeName(tap.tree()[edge].source);
}

std::string TapMoment::linkName(int id) const {
    return run.instance->edgeName(tap.links()[id].source);
}

std::string TapMoment::linkNames(const std::vector<int>& ids) const {
    return listed(mapped(ids, [&](int id) { return linkName(id); }), 5);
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

} // namespace ghostwalk
