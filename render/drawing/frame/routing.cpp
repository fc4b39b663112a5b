#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/dot_writer.h"
#include "render/drawing/frame/passes.h"
#include "render/drawing/geometry/lettering.h"

namespace ghostwalk {

namespace {

constexpr int mostParallel = 4;
/// Bends are tried in steps of so many units, to the left and to the right in turn.
constexpr int mostBends = 49;
constexpr double bendPitch = 7;
constexpr double widePitchPerLength = 0.006;
/// Worse than any bend, since an edge behind a vertex reads as a junction.
constexpr double forTouching = 1000;

std::pair<int, int> pairOf(const SceneEdge& edge) {
    return std::minmax(edge.from, edge.to);
}

/// One stroke for each style, labelled with its count and its total.
std::vector<FrameEdge> mergedByStyle(const std::vector<FrameEdge>& bundle) {
    std::vector<FrameEdge> strokes;
    for (const FrameEdge& edge : bundle) {
        const auto alike = std::ranges::find(strokes, edge.source.style,
                                             [](const FrameEdge& stroke) { return stroke.source.style; });
        if (alike == strokes.end()) {
            strokes.push_back(edge);
        } else {
            ++alike->count;
            alike->source.amount += edge.source.amount;
            alike->source.lit = alike->source.lit ? alike->source.lit : edge.source.lit;
        }
    }
    for (FrameEdge& stroke : strokes) {
        if (SceneEdge& edge = stroke.source; stroke.count > 1) {
            const std::string total = edge.style == EdgeStyle::Plain ? spell(edge.amount) : edge.amount.str();
            edge.change.reset();
            edge.showsBound = false;
            edge.label = edge.label.empty() ? fmt::format("×{}", stroke.count)
                                            : fmt::format("×{}, Σ {}", stroke.count, total);
        }
    }
    return strokes;
}

class Router {
public:
    Router(const std::vector<SceneEdge>& edges, const std::vector<Placement>& keptClear, const Layout& layout,
           const QRectF& visible, const Frame& frame)
        : layout_(layout), frame_(frame), visible_(visible), neighbours_(frame.nodes.size()) {
        const auto inSight =
            std::ranges::count_if(frame.nodes, [&](const FrameNode& node) { return isInSight(node.box); });
        bends_ = !frame.overviewPixel || inSight <= mostNamedInOverview;
        for (const SceneEdge& edge : edges) {
            if (!frame.overviewPixel && edge.style != EdgeStyle::Deleted) {
                neighbours_[edge.from].push_back(edge.to);
                neighbours_[edge.to].push_back(edge.from);
            }
        }
        obstacles_ = mapped(frame.nodes, [](const FrameNode& node) { return node.box; });
        append(obstacles_, mapped(keptClear, [&](const Placement& spot) {
                   return boxAround(layout.position(spot), {minorNodeSize, minorNodeSize});
               }));
        for (int at = 0; at < sizeOf(obstacles_) && bends_; ++at) {
            grid_.insert(grown(obstacles_[at], clearance_), at);
        }
    }

    void route(std::vector<FrameEdge>& bundle) const {
        const auto [u, v] = pairOf(bundle.front().source);
        const double reach = length(frame_.nodes[u].box.center() - frame_.nodes[v].box.center());
        const double spacing = spacingOver(reach);
        // The solid edges stay centred, so that a ghost at either end of the fan does not shift them.
        const auto isGhost = [](const FrameEdge& edge) {
            return static_cast<int>(edge.source.style == EdgeStyle::Ghost);
        };
        const double middle = (sizeOf(bundle) - 1 + isGhost(bundle.front()) - isGhost(bundle.back())) / 2.0;
        const int lastWay = isGhost(bundle.front()) != isGhost(bundle.back()) ? -1 : 1;
        const double mirrorCost = bundle.size() > 2 ? 40 : 0;
        struct Route {
            double bend = 0;
            /// Which way round the strands lie.
            int way = 1;
            /// How far the apex is moved along the edge, as a share of it.
            double skew = 0;
        };
        const auto fan = [&, from = frame_.nodes[u].box.center(),
                          to = frame_.nodes[v].box.center()](const Route& route) {
            for (int at = 0; at < sizeOf(bundle); ++at) {
                bundle[at].curve = Curve::bent(from, to, route.bend + route.way * spacing * (at - middle));
                bundle[at].curve.control += route.skew * (to - from);
            }
        };
        Route best;
        double least = std::numeric_limits<double>::infinity();
        const bool mayBend = bends_ && isInSight(frame_.nodes[u].box | frame_.nodes[v].box);
        // Only an edge that no small, even bend can free is bent more near one end, and then more widely.
        const double fine = bendPitch * unit_;
        const double wide = std::max(fine, widePitchPerLength * reach);
        for (const auto& [skew, pitch] :
             {std::pair(0.0, fine), {-0.3, fine}, {0.3, fine}, {-0.4, wide}, {0.4, wide}}) {
            for (int tried = 0; tried < mostBends && mayBend && (skew == 0 || least >= forTouching);
                 ++tried) {
                const double bend = -outwards(tried) * pitch;
                for (int way = 1; way >= lastWay && std::abs(bend) < std::min(least * unit_, reach);
                     way -= 2) {
                    fan({bend, way, skew});
                    if (const double cost =
                            std::abs(bend) / unit_ + (way < 0 ? mirrorCost : 0) + obstruction(bundle);
                        cost < least) {
                        least = cost;
                        best = {bend, way, skew};
                    }
                }
            }
        }
        fan(best);
    }

private:
    /// Between the strands of a bundle.
    [[nodiscard]] double spacingOver(double reach) const {
        return frame_.overviewPixel ? std::clamp(reach / 7, 3 * *frame_.overviewPixel,
                                                 (bends_ ? 11 : 4) * *frame_.overviewPixel)
                                    : std::clamp(reach / 7, 22.0, 30.0);
    }

    [[nodiscard]] bool isInSight(const QRectF& box) const {
        return visible_.isNull() || grown(box, 1).intersects(visible_);
    }

    /// In units of bend: how much bending it would be worth to be clear of what the strands run into.
    [[nodiscard]] double obstruction(const std::vector<FrameEdge>& bundle) const {
        double cost = 0;
        for (const FrameEdge& edge : bundle) {
            const QRectF space =
                grown(layout_.panelBounds(frame_.nodes[edge.source.from].source.place.panel), -12);
            // A tree edge runs between the very spots that are kept clear for its gadget.
            const int heeded =
                edge.source.style == EdgeStyle::Tree ? sizeOf(frame_.nodes) : sizeOf(obstacles_);
            double nearest = clearance_;
            for (const QPointF point : edge.curve.samples(8 * unit_)) {
                grid_.near({point, point}, [&](int node) {
                    if (node != edge.source.from && node != edge.source.to && node < heeded) {
                        nearest = std::min(nearest, distanceToPill(point, obstacles_[node]));
                    }
                });
            }
            cost += 8 * (clearance_ - nearest) / unit_ + (nearest < 4 * unit_ ? forTouching : 0) +
                    (nearest < unit_ ? forTouching : 0) + (space.contains(edge.curve.at(0.5)) ? 0 : 500);
            cost += edge.source.style == EdgeStyle::Deleted ? 0 : 30 * neighboursSweptOver(edge);
        }
        return cost;
    }

    /// How many straight edges at either end a curve would cross, or run along, by leaving at its angle.
    [[nodiscard]] int neighboursSweptOver(const FrameEdge& edge) const {
        constexpr double closest = 0.12;
        int count = 0;
        for (const int end : {edge.source.from, edge.source.to}) {
            const int other = edge.source.from + edge.source.to - end;
            const QPointF origin = frame_.nodes[end].box.center();
            const QPointF ahead = frame_.nodes[other].box.center() - origin;
            const auto angleTo = [&](QPointF point) {
                const QPointF way = point - origin;
                return std::atan2(ahead.x() * way.y() - ahead.y() * way.x(), QPointF::dotProduct(ahead, way));
            };
            const double leaving = angleTo(edge.curve.control);
            if (std::abs(leaving) > 1e-6) {
                count += static_cast<int>(std::ranges::count_if(neighbours_[end], [&](int neighbour) {
                    const double angle = angleTo(frame_.nodes[neighbour].box.center());
                    return neighbour != other && angle * leaving > 0 &&
                           std::abs(angle) < std::abs(leaving) + closest;
                }));
            }
        }
        return count;
    }

    const Layout& layout_;
    const Frame& frame_;
    QRectF visible_;
    /// Dots are smaller than vertices, and their edges are thinner.
    double unit_ = frame_.overviewPixel ? 0.6 * *frame_.overviewPixel : 1;
    double clearance_ = 14 * unit_;
    /// Among hundreds of dots it would cost time, and help nobody.
    bool bends_ = true;
    std::vector<std::vector<int>> neighbours_;
    /// The nodes, and then the spots kept clear.
    std::vector<QRectF> obstacles_;
    SpatialGrid grid_{96 * unit_};
};

/// H has more to avoid than the tree, so its routes serve both.
void routeLinksAlike(const Layout& layout, Frame& frame) {
    const QPointF across = layout.panelBounds(1).topLeft() - layout.panelBounds(0).topLeft();
    std::array<std::multimap<std::pair<int, int>, FrameEdge*>, 2> links;
    for (FrameEdge& edge : frame.edges) {
        const Placement& from = frame.nodes[edge.source.from].source.place;
        if (edge.source.style == EdgeStyle::Link || edge.source.style == EdgeStyle::Chosen) {
            links.at(from.panel)
                .emplace(std::minmax(from.anchor, frame.nodes[edge.source.to].source.place.anchor), &edge);
        }
    }
    for (const auto& [ends, inTree] : links[0]) {
        if (const auto inH = links[1].lower_bound(ends); inH != links[1].end() && inH->first == ends) {
            const Curve& curve = inH->second->curve;
            inTree->curve = {curve.from - across, curve.control - across, curve.to - across};
            links[1].erase(inH);
        }
    }
}

} // namespace

void routeEdges(std::vector<SceneEdge> edges, const std::vector<Placement>& keptClear, const Layout& layout,
                const QRectF& visible, Frame& frame) {
    std::vector<int> order = indices(sizeOf(edges));
    std::ranges::sort(order, {}, [&](int at) { return std::pair(pairOf(edges[at]), at); });
    const Router router(edges, keptClear, layout, visible, frame);
    std::vector<FrameEdge> routed;
    routed.reserve(edges.size());
    std::vector<FrameEdge> bundle;
    for (std::size_t next = 0; next < order.size(); bundle.clear()) {
        const auto pair = pairOf(edges[order[next]]);
        for (; next < order.size() && pairOf(edges[order[next]]) == pair; ++next) {
            bundle.push_back({std::move(edges[order[next]])});
        }
        if (std::ranges::count_if(bundle, [](const FrameEdge& edge) {
                return edge.source.style != EdgeStyle::Ghost;
            }) > mostParallel) {
            bundle = mergedByStyle(bundle);
        }
        // A ghost follows its own edge. If that is the first of several, the outside is the roomier side of
        // it.
        if (bundle.size() > 2 && bundle[1].source.style == EdgeStyle::Ghost) {
            std::swap(bundle[0], bundle[1]);
        }
        router.route(bundle);
        std::ranges::move(bundle, std::back_inserter(routed));
    }
    frame.edges = std::move(routed);
    routeLinksAlike(layout, frame);
}

} // namespace ghostwalk
