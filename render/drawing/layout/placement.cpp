#include "render/drawing/layout/placement.h"

#include "engine/base/containers.h"
#include "render/drawing/layout/clutter.h"
#include "render/drawing/layout/spreading.h"
#include "render/drawing/layout/untangling.h"

#include <QTransform>

namespace ghostwalk {

namespace {

using Positions = std::vector<QPointF>;

constexpr int fewVertices = 40;
constexpr int manyVertices = 300;
constexpr int mostSpreadForNames = 90;

/// Fills the window's canvas at scale 1 up to a dozen vertices, and grows in area from there.
QSizeF targetSize(const LayoutPlan& plan, const std::vector<QSizeF>& sizes) {
    double width = 0;
    for (const QSizeF size : sizes) {
        width += size.width() / sizeOf(sizes);
    }
    const double crowding = sizeOf(sizes) * (1 + (width - 2 * nodeRadius) / 120);
    if (plan.gadgets) {
        return QSizeF(340, 320) * std::max(1.0, std::sqrt(crowding / 6));
    }
    return QSizeF(660, 350) * std::max(1.0, std::sqrt(crowding / 13));
}

/// Scales into a box, making one direction at most `stretch` times as long as the other.
Positions fitted(const Positions& positions, QSizeF target, double stretch) {
    const QRectF bounds = boundsOf(positions);
    const double tiny = std::max({bounds.width(), bounds.height(), 1e-200}) * 1e-6;
    const double across = target.width() / std::max(bounds.width(), tiny);
    const double down = target.height() / std::max(bounds.height(), tiny);
    return mapped(positions, [&](QPointF p) {
        return QPointF((p.x() - bounds.left()) * std::min(across, down * stretch),
                       (p.y() - bounds.top()) * std::min(down, across * stretch));
    });
}

/// Turns a drawing so that its longest extent runs from left to right.
Positions lyingFlat(const Positions& positions) {
    const QPointF middle = std::accumulate(positions.begin(), positions.end(), QPointF()) / sizeOf(positions);
    QPointF moment;
    for (const QPointF point : positions) {
        const QPointF p = point - middle;
        moment += QPointF(p.x() * p.x() - p.y() * p.y(), 2 * p.x() * p.y());
    }
    const QTransform turn = QTransform().rotateRadians(-std::atan2(moment.y(), moment.x()) / 2);
    return mapped(positions, [&](QPointF point) { return turn.map(point); });
}

/// Enlarges a drawing until the typical vertex has room for a label on the way to its nearest neighbour. A
/// large one grows until even its crowded parts have room, since pushing those apart would tie them into
/// knots.
Positions withRoom(const Positions& positions) {
    constexpr double wanted = 100;
    const std::vector<double> nearest = nearestDistances(positions);
    double factor =
        std::clamp(wanted / nearest[nearest.size() / 2], 1.0, sizeOf(positions) <= fewVertices ? 1.25 : 12.0);
    if (sizeOf(positions) > mostSpreadForNames) {
        factor = std::clamp(0.9 * wanted / nearest[nearest.size() / 40], factor, 8 * factor);
    }
    return mapped(positions, [&](QPointF p) { return p * factor; });
}

/// Enlarges a tree until the gadgets that will stand on its edges clear each other.
Positions withRoomForGadgets(const Positions& positions, const LayoutPlan& plan) {
    constexpr double gadgetWidth = 80;
    const Positions middles = mapped(
        plan.edges, [&](const auto& edge) { return (positions[edge.first] + positions[edge.second]) / 2; });
    double tightest = gadgetWidth;
    for (std::size_t at = 0; at < middles.size(); ++at) {
        tightest = std::min(tightest, 1.3 * length(middles[at] - positions[plan.edges[at].first]));
        for (std::size_t other = 0; other < at; ++other) {
            tightest = std::min(tightest, length(middles[at] - middles[other]));
        }
    }
    return mapped(positions,
                  [&](QPointF p) { return p * gadgetWidth / std::max(tightest, gadgetWidth / 3); });
}

/// Pushes overlapping vertices apart, coincident ones included.
Positions separated(Positions positions, const std::vector<QSizeF>& sizes, const Monitor& monitor) {
    const double gap = sizeOf(positions) <= fewVertices ? 34 : 16;
    bool moved = true;
    for (int round = 0; round < 400 && std::exchange(moved, false); ++round) {
        monitor.check();
        SpatialGrid grid(128);
        for (int vertex = 0; vertex < sizeOf(positions); ++vertex) {
            grid.near(grown(boxAround(positions[vertex], sizes[vertex]), gap), [&](int other) {
                const double lack = gap - gapBetweenPills(boxAround(positions[vertex], sizes[vertex]),
                                                          boxAround(positions[other], sizes[other]));
                if (lack > 1) {
                    const QPointF apart = positions[vertex] - positions[other] +
                                          QPointF(std::cos(2.4 * vertex), std::sin(2.4 * vertex));
                    const QPointF push = apart * (0.6 * lack / std::max(length(apart), 1e-9));
                    positions[vertex] += push;
                    positions[other] -= push;
                    moved = true;
                }
            });
            grid.insert(boxAround(positions[vertex], sizes[vertex]), vertex);
        }
    }
    return positions;
}

/// Vertices without coordinates settle among their neighbours.
Positions fromFile(const LayoutPlan& plan) {
    const auto given = [](const Vertex& vertex) {
        return QPointF(vertex.position.value().x, -vertex.position.value().y);
    };
    const QPointF middle =
        boundsOf(
            mapped(filtered(plan.vertices, [](const Vertex& v) { return v.position.has_value(); }), given))
            .center();
    Positions positions =
        mapped(plan.vertices, [&](const Vertex& vertex) { return vertex.position ? given(vertex) : middle; });
    for (int round = 0; round < 20; ++round) {
        for (const auto& [u, v] : plan.edges) {
            for (const auto& [end, other] : {std::pair(u, v), std::pair(v, u)}) {
                positions[end] +=
                    plan.vertices[end].position ? QPointF() : (positions[other] - positions[end]) / 4;
            }
        }
    }
    return positions;
}

/// Takes a vertex to the best of some spots, if that lessens the clutter around it by more than `worth`.
void moveToBest(StraightLineDrawing& sketch, int vertex, const Positions& spots, double worth) {
    QPointF best = sketch.centre(vertex);
    double least = sketch.clutterAt(vertex) - worth;
    for (auto spot = spots.begin(); spot != spots.end() && least > 0; ++spot) {
        sketch.boxes[vertex].moveCenter(*spot);
        if (const double clutter = sketch.clutterAt(vertex); clutter < least) {
            least = clutter;
            best = *spot;
        }
    }
    sketch.boxes[vertex].moveCenter(best);
}

/// Springs know nothing of crossings or labels, so single vertices are moved where that helps. A long way
/// must be worth most of a crossing, or little of Graphviz's drawing would be left.
Positions nudged(const Positions& positions, const std::vector<QSizeF>& sizes, const LayoutPlan& plan) {
    StraightLineDrawing sketch = sketchOf(positions, sizes, plan.edges);
    const QRectF bounds = boxAround(boundsOf(positions).center(), targetSize(plan, sizes) + QSizeF(1, 1));
    const Positions anywhere = mapped(indices(9 * 5), [&](int at) {
        const int row = at / 9;
        return bounds.topLeft() + QPointF(bounds.width() * (at % 9) / 8, bounds.height() * row / 4);
    });
    for (const double stride : {48, 0, 48, 0, 32, 20, 12, 8}) {
        for (const int vertex : sketch.present) {
            const Positions around = mapped(indices(8), [&](int way) {
                return sketch.centre(vertex) +
                       stride * QPointF(std::cos(way * M_PI / 4), std::sin(way * M_PI / 4));
            });
            moveToBest(sketch, vertex,
                       stride == 0 ? anywhere
                                   : filtered(around, [&](QPointF spot) { return bounds.contains(spot); }),
                       stride == 0 ? 0.5 : 0.02);
        }
    }
    return mapped(sketch.boxes, [](const QRectF& box) { return box.center(); });
}

/// Crossings first, and then the rest of the clutter.
std::pair<int, double> scoreOf(const Positions& positions, const LayoutPlan& plan,
                               const std::vector<QSizeF>& sizes) {
    const StraightLineDrawing sketch = sketchOf(positions, sizes, plan.edges);
    const bool fewPassing = plan.passingEdges.size() <= 2 * plan.edges.size();
    return {sketch.crossings(),
            sketch.clutter() +
                (fewPassing ? sketchOf(positions, sizes, plan.passingEdges).clutter() / 8 : 0)};
}

Positions bestOf(const std::vector<Positions>& candidates, const LayoutPlan& plan,
                 const std::vector<QSizeF>& sizes) {
    const auto scores =
        mapped(candidates, [&](const Positions& tried) { return scoreOf(tried, plan, sizes); });
    return candidates[std::ranges::min_element(scores) - scores.begin()];
}

/// Nearly complete. Springs spread such a graph round a ring, where its edges have the most room; tidying
/// would draw the vertices in among them, to save a few of the many crossings.
bool isDense(int count, const std::vector<LayoutPlan::Pair>& edges) {
    constexpr int fewest = 8;
    return count >= fewest && 3 * sizeOf(simplePairs(edges)) >= count * (count - 1);
}

/// Several starts of a spring layout, each turned to suit the canvas and then tidied.
Positions bestOfStarts(GraphvizJob job, const LayoutPlan& plan, const std::vector<QSizeF>& sizes,
                       const Monitor& monitor) {
    // Tidying takes time in step with the pairs of edges.
    const int pairs = std::max(sizeOf(plan.edges) * sizeOf(plan.edges), 1);
    const int tries = job.vertexCount <= fewVertices / 2 ? std::clamp(3'000 / pairs, 2, 12) : 3;
    const QSizeF target = targetSize(plan, sizes);
    std::vector<Positions> starts;
    for (job.seed = 1; job.seed <= tries; ++job.seed) {
        monitor.check();
        const Positions raw = runGraphviz(job);
        const auto turns = mapped(indices(12), [&](int turn) {
            return fitted(mapped(raw, [&](QPointF p) { return QTransform().rotate(15 * turn).map(p); }),
                          target, 1.9);
        });
        const Positions turned = bestOf(turns, plan, sizes);
        starts.push_back(isDense(sizeOf(sizes), plan.edges) ? turned : nudged(turned, sizes, plan));
    }
    return bestOf(starts, plan, sizes);
}

/// Makes room for the vertices or for their names, and takes back the crossings beyond `allowed` that this
/// brings. Without `allowed`, the positions are a map, whose own crossings may stay.
Positions finished(Positions positions, const LayoutPlan& plan, const std::vector<QSizeF>& sizes,
                   std::optional<int> allowed, const Monitor& monitor) {
    const bool isMap = !allowed;
    const bool isMidSized = !plan.gadgets && sizeOf(positions) <= mostSpreadForNames;
    if (isMidSized && !allowed) {
        allowed = sketchOf(positions, sizes, plan.edges).crossings();
    }
    const bool hasLongNames =
        std::ranges::any_of(sizes, [](QSizeF size) { return size.width() > size.height(); });
    // Too large for names inside the vertices, yet small enough for names beside them.
    if (isMidSized &&
        fittingScale(grown(boundsOf(positions), 50), {780, 466}) < (hasLongNames ? 0.68 : 0.56)) {
        positions = spreadForNames(std::move(positions), mapped(plan.vertices, [](const Vertex& vertex) {
                                       return textWidth(shortened(vertex.name, 16), 13, true);
                                   }));
    }
    positions = separated(std::move(positions), sizes, monitor);
    if (plan.gadgets) {
        return withRoomForGadgets(positions, plan);
    }
    return allowed && !isDense(sizeOf(sizes), plan.edges)
               ? untangled(sketchOf(positions, sizes, plan.edges), *allowed, isMap)
               : positions;
}

int crossingsOf(const Positions& positions, const std::vector<LayoutPlan::Pair>& edges) {
    return sketchOf(positions, std::vector<QSizeF>(positions.size()), edges).crossings();
}

/// Graphviz's springs, also with the costs as their lengths, as far as there is time for a graph of this
/// size.
std::vector<GraphvizJob> jobsForFirstPicture(const LayoutPlan& plan) {
    const int count = sizeOf(plan.vertices);
    std::vector<GraphvizJob> jobs{{LayoutEngine::Sfdp, count, simplePairs(plan.edges)}};
    if (count > manyVertices / 2) {
        return jobs;
    }
    for (int seed = 1; seed <= (count <= mostSpreadForNames ? 3 : 1); ++seed) {
        jobs.push_back({.vertexCount = count, .edges = jobs.front().edges, .seed = seed});
    }
    std::vector<double> costs = plan.firstCosts;
    std::ranges::sort(costs);
    if (!costs.empty() && costs.front() < costs.back() && costs[costs.size() / 2] > 0) {
        jobs.push_back(
            {.vertexCount = count, .edges = plan.edges, .lengths = mapped(plan.firstCosts, [&](double cost) {
                                                            return std::clamp(cost / costs[costs.size() / 2],
                                                                              0.5, 3.0);
                                                        })});
    }
    return jobs;
}

/// A layout for all that the first picture shows.
Positions placeFirstPicture(LayoutPlan plan, const Monitor& monitor) {
    plan.passingEdges = std::exchange(plan.edges, plan.firstEdges);
    // The cheapest edges of a dense graph may fall into parts, which only the run's edges hold together.
    const auto drawn = simplePairs(plan.edges);
    append(plan.edges, filtered(simplePairs(plan.passingEdges),
                                [&](const auto& edge) { return !std::ranges::binary_search(drawn, edge); }));
    const std::vector<QSizeF> sizes = vertexSizes(plan);
    if (sizeOf(sizes) <= fewVertices / 2 &&
        (sizeOf(plan.edges) <= fewVertices || isDense(sizeOf(sizes), plan.edges))) {
        return finished(bestOfStarts({LayoutEngine::Neato, sizeOf(sizes), plan.edges}, plan, sizes, monitor),
                        plan, sizes, 0, monitor);
    }
    std::vector<std::pair<int, Positions>> tries;
    for (const GraphvizJob& job : jobsForFirstPicture(plan)) {
        monitor.check();
        const Positions raw = withRoom(fitted(lyingFlat(runGraphviz(job)), targetSize(plan, sizes), 1.7));
        tries.emplace_back(sizeOf(sizes) > manyVertices / 2 ? 0 : crossingsOf(raw, plan.edges), raw);
    }
    std::ranges::stable_sort(tries, {}, &std::pair<int, Positions>::first);
    const int fewestRaw = tries.front().first;
    Positions best;
    int fewest = std::numeric_limits<int>::max();
    // The next best gets its turn if tidying has spoilt the best.
    for (auto tried = tries.begin(); tried != tries.end() && fewest > fewestRaw; ++tried) {
        Positions tidy = finished(tried->second, plan, sizes, 0, monitor);
        if (const int count = tries.size() > 1 ? crossingsOf(tidy, plan.edges) : 0; count < fewest) {
            fewest = count;
            best = std::move(tidy);
        }
    }
    return best;
}

LayoutEngine chosenEngine(LayoutEngine engine, const LayoutPlan& plan) {
    if (engine != LayoutEngine::Automatic && isAvailable(engine, plan)) {
        return engine;
    }
    const auto placed = std::ranges::count_if(
        plan.vertices, [](const Vertex& vertex) { return vertex.position.has_value(); });
    if (2 * placed > sizeOf(plan.vertices) && isAvailable(LayoutEngine::File, plan)) {
        return LayoutEngine::File;
    }
    const LayoutEngine usual = plan.gadgets ? LayoutEngine::Dot : LayoutEngine::Neato;
    return isAvailable(usual, plan) ? usual : LayoutEngine::Sfdp;
}

} // namespace

bool isAvailable(LayoutEngine engine, const LayoutPlan& plan) {
    if (engine == LayoutEngine::File) {
        const auto first = std::ranges::find_if(
            plan.vertices, [](const Vertex& vertex) { return vertex.position.has_value(); });
        return std::any_of(first, plan.vertices.end(), [&](const Vertex& vertex) {
            return vertex.position && vertex.position != first->position;
        });
    }
    const bool scales =
        engine == LayoutEngine::Automatic || engine == LayoutEngine::Sfdp || engine == LayoutEngine::Twopi;
    return scales ||
           sizeOf(plan.vertices) <= (engine == LayoutEngine::Circo ? manyVertices / 2 : manyVertices);
}

ShortNames shortNamesOf(const LayoutPlan& plan) {
    return ShortNames(mapped(plan.vertices, [](const Vertex& vertex) { return vertex.name; }));
}

std::vector<QSizeF> vertexSizes(const LayoutPlan& plan) {
    const ShortNames names = shortNamesOf(plan);
    return mapped(plan.vertices, [&](const Vertex& vertex) { return letterNode({vertex.name}, names).size; });
}

std::vector<QPointF> placeVertices(const LayoutPlan& plan, LayoutEngine engine, const Monitor& monitor) {
    monitor.report("Laying out the graph");
    engine = chosenEngine(engine, plan);
    const std::vector<QSizeF> sizes = vertexSizes(plan);
    const QSizeF target = targetSize(plan, sizes);
    const GraphvizJob job{engine, sizeOf(plan.vertices), plan.edges, plan.root};
    const bool springs =
        engine == LayoutEngine::Neato || engine == LayoutEngine::Fdp || engine == LayoutEngine::Sfdp;
    Positions positions;
    if (engine == LayoutEngine::File) {
        positions = withRoom(fitted(fromFile(plan), target, 1));
    } else if (springs && job.vertexCount <= fewVertices && sizeOf(plan.edges) <= 4 * fewVertices) {
        positions = bestOfStarts(job, plan, sizes, monitor);
    } else {
        const double stretch = springs ? 1.7 : 1;
        positions = withRoom(fitted(runGraphviz(job), target, engine == LayoutEngine::Dot ? 8 : stretch));
    }
    return finished(std::move(positions), plan, sizes, springs ? std::optional(0) : std::nullopt, monitor);
}

Arrangement arrange(const LayoutPlan& plan, LayoutEngine engine, std::vector<QPointF> given,
                    const Monitor& monitor) {
    const bool isGiven = given.size() >= plan.vertices.size();
    const bool isFree = engine == LayoutEngine::Automatic && !plan.firstEdges.empty() &&
                        chosenEngine(engine, plan) != LayoutEngine::File;
    const bool isAlike = isFree && simplePairs(plan.edges) == simplePairs(plan.firstEdges);
    if (!isFree || (isGiven && (isAlike || crossingsOf(given, plan.firstEdges) == 0))) {
        return {isGiven ? std::move(given) : placeVertices(plan, engine, monitor)};
    }
    monitor.report("Laying out the graph");
    Positions first = placeFirstPicture(plan, monitor);
    const int inRun = isAlike ? 0 : crossingsOf(first, plan.edges);
    if (!isGiven && inRun == 0) {
        return {std::move(first)};
    }
    Positions own = isGiven ? std::move(given) : placeVertices(plan, engine, monitor);
    if (!isDense(sizeOf(plan.vertices), plan.firstEdges) &&
        crossingsOf(own, plan.firstEdges) <= crossingsOf(first, plan.firstEdges)) {
        return {std::move(own)};
    }
    return !isGiven && inRun <= crossingsOf(own, plan.edges) ? Arrangement{std::move(first)}
                                                             : Arrangement{std::move(own), std::move(first)};
}

} // namespace ghostwalk
