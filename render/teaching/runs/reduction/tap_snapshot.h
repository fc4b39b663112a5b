#pragma once

#include "render/teaching/runs/reduction/tap_steps.h"
#include "render/teaching/story/story.h"

namespace ghostwalk {

/// The facts of one step of the reduction, which its words and its picture share.
struct TapSnapshot {
    TapSnapshot(const Run& told, const StepInfo& info, const View& viewed);

    const Run& run;
    const GadgetGraph& gadgets;
    const TreeAugmentation& tap;
    const StepInfo& step;
    const View& view;
    TapChoices choices;

    /// The tree edge that the step is about, or the selected one; and the selected link.
    std::optional<int> treeEdge;
    std::optional<int> link;
    /// The solution on H, if the step has one, and the links that count as chosen.
    std::optional<Copies> z;
    std::vector<int> chosenLinks;
    /// For a rebalancing step: the solution before it, and what it did.
    Copies before;
    GadgetGraph::Rebalancing rebalancing;

    [[nodiscard]] std::int64_t cost() const;
    [[nodiscard]] std::string treeEdgeName(int edge) const;
    [[nodiscard]] std::string linkName(int id) const;
    [[nodiscard]] std::string linkNames(const std::vector<int>& ids) const;
};

/// Those whose gadgets pass a surplus to a link on the way back, in order.
std::vector<int> treeEdgesWithSurplus(const Run& run, const View& view);

/// The tree edge or the link that a drawn edge belongs to, in either panel.
std::optional<int> treeEdgeOf(const GadgetGraph& gadgets, EdgeKey key);
std::optional<int> linkOf(const GadgetGraph& gadgets, EdgeKey key);

Narration narrateTap(const TapSnapshot& snapshot);
Scene tapScene(const TapSnapshot& snapshot);

/// H by itself, in which vertex i is node i and edge i is edge i. `z` may be empty.
Scene sceneOfH(const Run& run, const Copies& z);
/// For the tree beside H, or for H alone.
LayoutPlan planReduction(const Run& run, int panels);
std::string describeInReduction(const Run& run, EdgeKey edge);

} // namespace ghostwalk
