#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/teaching/runs/common/instance_telling.h"
#include "render/teaching/runs/reduction/tap_snapshot.h"

namespace ghostwalk {

namespace {

void explainReduction(Scene& scene, bool isEven) {
    scene.explain(EdgeStyle::Tree, "tree edge");
    scene.explain(EdgeStyle::Plain, "gadget edge");
    scene.explain(EdgeStyle::Heavy, isEven ? "gadget edge" : "heavy: above k/2");
    scene.explain(EdgeStyle::Light, "light: below k/2");
    scene.explain(EdgeStyle::Link, "link");
    scene.explain(EdgeStyle::Chosen, "link in use");
}

SceneNode middleNode(const GadgetGraph& gadgets, int treeEdge, int which, int panel) {
    const auto& edge = gadgets.tap().tree()[treeEdge];
    return {.place = {edge.parent, edge.child, 1 - 2 * which, panel},
            .names = {gadgets.graph()->vertices[gadgets.middles(treeEdge).at(which)].name},
            .minor = true};
}

EdgeStyle styleInH(const GadgetGraph& gadgets, const Copies& z, EdgeId edge) {
    if (edge >= gadgets.linkEdge(0)) {
        return !z.empty() && z[edge] > 0 ? EdgeStyle::Chosen : EdgeStyle::Link;
    }
    if (z.empty()) {
        return EdgeStyle::Plain;
    }
    return 2 * z[edge] > gadgets.k() ? EdgeStyle::Heavy : EdgeStyle::Light;
}

/// The tree's vertex v is node v; H's vertex v is node offset + v.
class TapScene {
public:
    explicit TapScene(const TapSnapshot& snapshot)
        : m_(snapshot), kind_(snapshot.step.kind), offset_(sizeOf(snapshot.run.instance->vertices)),
          opened_(sizeOf(snapshot.tap.tree())) {
        if (kind_ == TapStep::Instance || kind_ == TapStep::Infeasible) {
            opened_ = 0;
        } else if (kind_ == TapStep::OpenGadget) {
            opened_ = snapshot.step.progress + 1;
        }
    }

    Scene build() {
        addNodes();
        addTreeSide();
        addGadgetSide();
        showStep();
        showSelection();
        scene_.headings = {"The tree and its links",
                           opened_ == 0 ? "H, still a copy of the tree" : "The graph H"};
        if (m_.view.hAlone) {
            scene_.keepOnlyPanel(1);
        }
        explainReduction(scene_, kind_ == TapStep::EvenK);
        return std::move(scene_);
    }

private:
    static EdgeKey inTree(EdgeId source) { return {EdgeKey::Graph::Instance, source}; }
    static EdgeKey inH(EdgeId edge) { return {EdgeKey::Graph::Gadgets, edge}; }

    void addNodes() {
        // The reduction has no root; the layout only hangs the tree from one.
        scene_ = verticesScene(*m_.run.instance, Problem::Tap, -1);
        for (VertexId vertex = 0; vertex < offset_; ++vertex) {
            SceneNode twin = scene_.nodes[vertex];
            twin.place.panel = 1;
            scene_.nodes.push_back(std::move(twin));
        }
        for (int id = 0; id < opened_; ++id) {
            append(scene_.nodes, {middleNode(m_.gadgets, id, 0, 1), middleNode(m_.gadgets, id, 1, 1)});
        }
    }

    [[nodiscard]] EdgeStyle linkStyle(int link) const {
        return contains(m_.chosenLinks, link) ? EdgeStyle::Chosen : EdgeStyle::Link;
    }

    void addTreeSide() {
        for (const auto& edge : m_.tap.tree()) {
            scene_.keptClear.insert(scene_.keptClear.end(),
                                    {{edge.parent, edge.child, 1}, {edge.parent, edge.child, -1}});
            scene_.edges.push_back({inTree(edge.source), edge.parent, edge.child, EdgeStyle::Tree});
        }
        for (int id = 0; id < sizeOf(m_.tap.links()); ++id) {
            const auto& link = m_.tap.links()[id];
            scene_.edges.push_back({inTree(link.source), link.u, link.v, linkStyle(id)});
        }
    }

    void addGadgetSide() {
        for (int id = opened_; id < sizeOf(m_.tap.tree()); ++id) {
            const auto& edge = m_.tap.tree()[id];
            scene_.edges.push_back(
                {inTree(edge.source), offset_ + edge.parent, offset_ + edge.child, EdgeStyle::Tree});
        }
        const bool withLinks = opened_ > 0 && kind_ != TapStep::OpenGadget;
        const EdgeId firstLink = m_.gadgets.linkEdge(0);
        for (EdgeId id = 0; id < (withLinks ? sizeOf(m_.gadgets.graph()->edges) : 4 * opened_); ++id) {
            const Edge& edge = m_.gadgets.graph()->edges[id];
            SceneEdge drawn{inH(id), offset_ + edge.u, offset_ + edge.v,
                            id >= firstLink ? linkStyle(id - firstLink) : EdgeStyle::Plain};
            if (m_.z && drawn.style != EdgeStyle::Link) {
                const std::int64_t copies = (*m_.z)[id];
                const bool changed = kind_ == TapStep::Rebalance && m_.before[id] != copies;
                // Only the gadget in hand has its copies written out, so that what changes has room.
                const bool elsewhere =
                    kind_ == TapStep::Rebalance && id < firstLink && id / 4 != m_.step.progress;
                drawn.label = changed ? fmt::format("{}→{}", m_.before[id], copies)
                                      : (elsewhere ? "" : std::to_string(copies));
                drawn.amount = copies;
                drawn.change = changed ? std::optional(std::pair<Rational, Rational>(m_.before[id], copies))
                                       : std::nullopt;
                drawn.style = styleInH(m_.gadgets, *m_.z, id);
            }
            scene_.edges.push_back(std::move(drawn));
        }
    }

    void lightTreeEdge(int id, Tone tone) {
        scene_.light(inTree(m_.tap.tree()[id].source), tone);
        for (const EdgeId edge : GadgetGraph::gadgetEdges(id)) {
            scene_.light(inH(edge), tone);
        }
    }

    void lightLink(int id, Tone tone) {
        scene_.light(inTree(m_.tap.links()[id].source), tone);
        scene_.light(inH(m_.gadgets.linkEdge(id)), tone);
    }

    /// S on the left and, once H is built, S′ on the right.
    void showCuts(int treeEdge, Tone tone, const std::string& leftBadge, const std::string& rightBadge) {
        const VertexSet side = m_.tap.treeCut(treeEdge);
        scene_.focusOn(side, tone, leftBadge);
        scene_.lightCut(side, tone);
        if (opened_ == sizeOf(m_.tap.tree())) {
            const auto twin = mapped(m_.gadgets.correspondingCut(treeEdge),
                                     [&](VertexId vertex) { return offset_ + vertex; });
            scene_.focusOn(twin, tone, rightBadge);
            scene_.lightCut(twin, tone);
        }
        for (SceneEdge& edge : scene_.edges) {
            if (m_.z && edge.style == EdgeStyle::Link) {
                edge.lit.reset();
            }
        }
    }

    void showLightCut(int treeEdge, Tone tone) {
        const auto mending = intersectionOf(m_.tap.tree()[treeEdge].coveredBy, m_.chosenLinks).size();
        showCuts(treeEdge, tone, mending == 0 ? "uncovered" : "S",
                 mending == 0 ? fmt::format("cut: {} < k", m_.gadgets.k() - 1)
                              : fmt::format("cut: {} + {}", m_.gadgets.k() - 1, mending));
    }

    void showStep() {
        if (kind_ == TapStep::OpenGadget || kind_ == TapStep::Rebalance) {
            lightTreeEdge(m_.step.progress, Tone::Drop);
            if (kind_ == TapStep::Rebalance && m_.rebalancing.link) {
                lightLink(*m_.rebalancing.link, Tone::Drop);
            }
        } else if (kind_ == TapStep::Infeasible) {
            showCuts(m_.step.progress, Tone::Alert, "no link leaves", {});
        } else if (kind_ == TapStep::LightCut) {
            showLightCut(m_.treeEdge.value(), Tone::Fractional);
        } else if (const auto uncovered = m_.tap.uncoveredBy(m_.chosenLinks);
                   kind_ == TapStep::Forward && !uncovered.empty()) {
            showLightCut(uncovered.front(), Tone::Alert);
        } else if (m_.treeEdge) {
            showCuts(*m_.treeEdge, Tone::Probe, "S", "S′");
        }
    }

    void showSelection() {
        if (m_.link) {
            lightLink(*m_.link, Tone::Probe);
            for (const int covered : m_.tap.links()[*m_.link].covers) {
                lightTreeEdge(covered, Tone::Probe);
            }
        } else if (const auto selected = m_.view.edge ? treeEdgeOf(m_.gadgets, *m_.view.edge) : std::nullopt;
                   selected && selected != m_.treeEdge) {
            lightTreeEdge(*selected, Tone::Probe);
        }
        for (SceneNode& node : scene_.nodes) {
            if (!node.members.empty() && isSubset(node.members, m_.view.vertices)) {
                node.lit = Tone::Probe;
            }
        }
    }

    const TapSnapshot& m_;
    StepKind kind_;
    int offset_;
    /// How many tree edges have become gadgets.
    int opened_;
    Scene scene_;
};

} // namespace

Scene tapScene(const TapSnapshot& snapshot) {
    return TapScene(snapshot).build();
}

Scene sceneOfH(const Run& run, const Copies& z) {
    const GadgetGraph& gadgets = run.reduction->gadgets;
    Scene scene = verticesScene(*run.instance, Problem::Tap, -1);
    for (int id = 0; id < 2 * sizeOf(gadgets.tap().tree()); ++id) {
        scene.nodes.push_back(middleNode(gadgets, id / 2, id % 2, 0));
        scene.nodes.back().members = {sizeOf(scene.nodes) - 1};
    }
    for (EdgeId id = 0; id < sizeOf(gadgets.graph()->edges); ++id) {
        const Edge& edge = gadgets.graph()->edges[id];
        const std::int64_t copies = z.empty() ? 0 : z[id];
        scene.edges.push_back({{EdgeKey::Graph::Gadgets, id},
                               edge.u,
                               edge.v,
                               styleInH(gadgets, z, id),
                               copies > 0 ? std::to_string(copies) : "",
                               copies});
    }
    explainReduction(scene, false);
    return scene;
}

} // namespace ghostwalk
