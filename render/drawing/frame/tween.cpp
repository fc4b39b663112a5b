#include "engine/base/containers.h"
#include "render/drawing/frame/frame.h"

#include <map>

namespace ghostwalk {

namespace {

QPointF mix(QPointF a, QPointF b, double t) {
    return a + (b - a) * t;
}

QRectF mix(const QRectF& a, const QRectF& b, double t) {
    return {mix(a.topLeft(), b.topLeft(), t), mix(a.bottomRight(), b.bottomRight(), t)};
}

/// Where a node is in another frame: itself, else the contracted vertex that holds it, else where it stands.
QPointF counterpart(const FrameNode& node, const Frame& other) {
    const auto same =
        std::ranges::find(other.nodes, node.source.place, [](const FrameNode& n) { return n.source.place; });
    if (same != other.nodes.end()) {
        return same->box.center();
    }
    const auto holder = std::ranges::find_if(other.nodes, [&](const FrameNode& n) {
        return !node.source.members.empty() && isSubset(node.source.members, n.source.members);
    });
    return holder != other.nodes.end() ? holder->box.center() : node.box.center();
}

class Tweener {
public:
    explicit Tweener(Frame& result) : result_(result) {}

    /// Adds the parts of one frame, `away` of the way to the other. Those in both come from the arriving
    /// frame.
    void add(const Frame& frame, const Frame& other, double away, bool arriving) {
        const int firstNode = sizeOf(result_.nodes);
        std::vector<QPointF> shifts;
        for (FrameNode node : frame.nodes) {
            const auto same = [&](const FrameNode& n) { return n.source.place == node.source.place; };
            shifts.push_back((counterpart(node, other) - node.box.center()) * away);
            node.box.translate(shifts.back());
            if (node.name) {
                node.name->box.translate(shifts.back());
                node.name->leader = shifts.back().isNull() ? node.name->leader : std::nullopt;
            }
            node.opacity =
                std::ranges::any_of(other.nodes, same) ? static_cast<double>(arriving) : 1 - away * away;
            result_.nodes.push_back(std::move(node));
        }
        addEdges(frame, other, away, arriving, shifts, firstNode);
        for (FrameRegion region : frame.regions) {
            const bool stays = std::ranges::any_of(
                other.regions, [&](const FrameRegion& r) { return r.outline == region.outline; });
            region.opacity = stays ? static_cast<double>(arriving) : 1 - away;
            region.source.nodes = mapped(region.source.nodes, [&](int node) { return firstNode + node; });
            result_.regions.push_back(std::move(region));
        }
        for (FrameNote note : frame.notes) {
            const bool stays =
                std::ranges::any_of(other.notes, [&](const FrameNote& n) { return n.label == note.label; });
            note.opacity = stays ? static_cast<double>(arriving) : 1 - away;
            result_.notes.push_back(std::move(note));
        }
    }

private:
    static std::pair<EdgeKey, int> identity(const FrameEdge& edge, const Frame& frame) {
        return {edge.source.key, frame.nodes[edge.source.from].source.place.panel};
    }

    void addEdges(const Frame& frame, const Frame& other, double away, bool arriving,
                  const std::vector<QPointF>& shifts, int firstNode) {
        std::map<std::pair<EdgeKey, int>, const FrameEdge*> twins;
        for (const FrameEdge& edge : other.edges) {
            twins[identity(edge, other)] = &edge;
        }
        for (FrameEdge edge : frame.edges) {
            const auto twin = twins.find(identity(edge, frame));
            if (twin != twins.end() && !arriving) {
                continue;
            }
            const Curve resting = edge.curve;
            if (twin != twins.end()) {
                slide(edge, *twin->second, away);
            } else {
                const auto [low, high] = std::minmax(edge.source.from, edge.source.to);
                const QPointF middle = (shifts[low] + shifts[high]) / 2;
                edge.curve = {edge.curve.from + shifts[low], edge.curve.control + middle,
                              edge.curve.to + shifts[high]};
                edge.opacity = 1 - away;
                if (edge.label) {
                    edge.label->box.translate(middle);
                }
            }
            if (edge.label && edge.curve != resting) {
                edge.label->leader.reset();
            }
            edge.source.from += firstNode;
            edge.source.to += firstNode;
            result_.edges.push_back(std::move(edge));
        }
    }

    static void slide(FrameEdge& edge, const FrameEdge& twin, double away) {
        Curve target = twin.curve;
        // A curve runs from its lower node, and a contraction renumbers the nodes.
        if (length(target.from - edge.curve.to) + length(target.to - edge.curve.from) <
            length(target.from - edge.curve.from) + length(target.to - edge.curve.to)) {
            std::swap(target.from, target.to);
        }
        edge.curve = {mix(edge.curve.from, target.from, away), mix(edge.curve.control, target.control, away),
                      mix(edge.curve.to, target.to, away)};
        if (edge.label && twin.label) {
            edge.label->box =
                mix(edge.label->box, boxAround(twin.label->box.center(), edge.label->box.size()), away);
        }
    }

    Frame& result_;
};

} // namespace

Frame tween(const Frame& from, const Frame& to, double progress) {
    Frame result;
    result.legend = to.legend;
    result.emphatic = to.emphatic;
    result.usualAmount = to.usualAmount;
    result.answer = to.answer;
    result.tokens = to.tokens;
    result.overviewPixel = to.overviewPixel;
    Tweener tweener(result);
    tweener.add(from, to, progress, false);
    tweener.add(to, from, 1 - progress, true);
    return result;
}

} // namespace ghostwalk
