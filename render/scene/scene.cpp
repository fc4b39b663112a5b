#include "render/scene/scene.h"

#include "engine/base/containers.h"

#include <functional>

namespace ghostwalk {

void SceneEdge::showChange(const Rational& before, const Rational& after) {
    change = {before, after};
    label = fmt::format("{} → {}", before, after);
}

std::vector<int> Scene::nodesOf(const VertexSet& set, int panel) const {
    return filtered(indices(sizeOf(nodes)), [&](int at) {
        const SceneNode& node = nodes[at];
        return node.place.panel == panel && !node.members.empty() &&
               std::ranges::all_of(node.members, [&](VertexId member) { return contains(set, member); });
    });
}

void Scene::focusOn(const std::vector<int>& focused, Tone tone, const std::string& badge) {
    if (focused.empty()) {
        return;
    }
    regions.push_back({focused, tone});
    if (!badge.empty()) {
        badges.push_back({focused, badge, tone});
    }
}

void Scene::closeUpOnAction() {
    for (const SceneRegion& region : regions) {
        append(closeUp, region.kind == SceneRegion::Kind::Focus ? region.nodes : std::vector<int>());
    }
    for (const SceneEdge& edge : edges) {
        if (edge.lit) {
            append(closeUp, {edge.from, edge.to});
        }
    }
    sortUnique(closeUp);
}

void Scene::keepOnlyPanel(int panel) {
    soloPanel = panel;
    const auto isElsewhere = [&](int node) { return nodes[node].place.panel != panel; };
    std::erase_if(edges, [&](const SceneEdge& edge) { return isElsewhere(edge.from); });
    std::erase_if(regions,
                  [&](const SceneRegion& region) { return std::ranges::any_of(region.nodes, isElsewhere); });
    std::erase_if(badges,
                  [&](const SceneBadge& badge) { return std::ranges::any_of(badge.nodes, isElsewhere); });
    const std::vector<int> kept = filtered(indices(sizeOf(nodes)), std::not_fn(isElsewhere));
    const auto renumber = [&](int& node) {
        node = static_cast<int>(std::ranges::lower_bound(kept, node) - kept.begin());
    };
    for (SceneEdge& edge : edges) {
        renumber(edge.from);
        renumber(edge.to);
    }
    std::ranges::for_each(regions,
                          [&](SceneRegion& region) { std::ranges::for_each(region.nodes, renumber); });
    std::ranges::for_each(badges, [&](SceneBadge& badge) { std::ranges::for_each(badge.nodes, renumber); });
    nodes = mapped(kept, [&](int node) { return nodes[node]; });
}

void Scene::open() {
    for (SceneNode& node : nodes) {
        node.place.opening = true;
    }
}

void Scene::lightCut(const std::vector<int>& side, Tone tone) {
    for (SceneEdge& edge : edges) {
        if (side.empty() || nodes[edge.from].place.panel != nodes[side.front()].place.panel) {
            continue;
        }
        if (contains(side, edge.from) != contains(side, edge.to)) {
            edge.lit = tone;
        } else if (!contains(side, edge.from)) {
            edge.faint = !answer;
        }
    }
}

void Scene::light(EdgeKey key, Tone tone) {
    for (SceneEdge& edge : edges) {
        if (edge.key == key) {
            edge.lit = tone;
            edge.faint = false;
        }
    }
}

void Scene::pointAt(const Subgraph& subgraph, Tone tone) {
    std::vector<EdgeKey> keys = subgraph.edges;
    std::ranges::sort(keys);
    for (SceneEdge& edge : edges) {
        edge.faint = !std::ranges::binary_search(keys, edge.key);
        edge.lit = edge.faint ? std::nullopt : std::optional(tone);
    }
    for (const int node : nodesOf(subgraph.vertices)) {
        nodes[node].lit = tone;
    }
}

void Scene::explain(EdgeStyle style, const std::string& meaning, const std::string& values) {
    if (std::ranges::any_of(edges, [&](const SceneEdge& edge) { return edge.style == style; })) {
        legend.push_back({LegendEntry::Sample::Edge, style, meaning, Tone::Neutral, values});
    }
}

void Scene::explainHighlights() {
    using enum LegendEntry::Sample;
    const auto add = [&](LegendEntry::Sample sample, Tone tone, const char* meaning) {
        if (std::ranges::none_of(legend, [&](const LegendEntry& entry) { return entry.sample == sample; })) {
            legend.push_back({sample, {}, meaning, tone});
        }
    };
    const auto focus = std::ranges::find(regions, SceneRegion::Kind::Focus, &SceneRegion::kind);
    const auto node = std::ranges::find_if(nodes, [](const SceneNode& one) { return one.lit.has_value(); });
    if (focus != regions.end() || node != nodes.end()) {
        add(Focus, focus != regions.end() ? focus->tone : node->lit.value(), "in focus");
    }
    const auto lit = filtered(edges, [](const SceneEdge& edge) { return edge.lit.has_value(); });
    const auto leavesFocus = [&](const SceneEdge& edge) {
        return focus != regions.end() && contains(focus->nodes, edge.from) != contains(focus->nodes, edge.to);
    };
    if (!lit.empty()) {
        const bool allChange =
            std::ranges::all_of(lit, [](const SceneEdge& edge) { return edge.change.has_value(); });
        add(Halo, lit.front().lit.value(),
            allChange ? "changes" : (std::ranges::all_of(lit, leavesFocus) ? "on its cut" : "edge in focus"));
    }
}

void Scene::fadeAllButAction() {
    std::vector<int> inFocus;
    for (const SceneRegion& region : regions) {
        inFocus = region.kind == SceneRegion::Kind::Focus ? unionOf(inFocus, region.nodes) : inFocus;
    }
    if (inFocus.empty() &&
        std::ranges::none_of(edges, [](const SceneEdge& edge) { return edge.lit.has_value(); })) {
        return;
    }
    for (SceneEdge& edge : edges) {
        const int ends =
            static_cast<int>(contains(inFocus, edge.from)) + static_cast<int>(contains(inFocus, edge.to));
        edge.faint = !edge.lit && ends < std::clamp(sizeOf(inFocus), 1, 2);
    }
}

void Scene::explainVertices() {
    const bool outlines = std::ranges::any_of(
        regions, [](const SceneRegion& region) { return region.kind == SceneRegion::Kind::Contracted; });
    if (const bool dropped = std::ranges::any_of(nodes, &SceneNode::dropped); dropped || outlines) {
        legend.push_back(
            {LegendEntry::Sample::Dropped, {}, dropped ? "constraint dropped" : "was contracted"});
    }
    if (std::ranges::any_of(nodes, &SceneNode::terminal)) {
        legend.push_back({LegendEntry::Sample::Terminal, {}, "terminal"});
    }
    if (std::ranges::any_of(nodes, &SceneNode::root)) {
        legend.push_back({LegendEntry::Sample::Root, {}, "root"});
    }
}

} // namespace ghostwalk
