#include "engine/examples/generators.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"

#include <cmath>
#include <numbers>
#include <set>

namespace ghostwalk {

namespace {

Instance blank(int vertexCount, std::string title) {
    Instance instance;
    instance.title = std::move(title);
    instance.vertices = mapped(indices(vertexCount), [](int index) { return Vertex{shortName(index)}; });
    return instance;
}

void placeOnCircle(Instance& instance, int first, int count, double radius) {
    for (int at = 0; at < count; ++at) {
        const double angle = 2 * std::numbers::pi * at / count;
        instance.vertices[first + at].position =
            Point{std::round(radius * std::sin(angle)), std::round(radius * std::cos(angle))};
    }
}

void addCycle(Instance& instance, int first, int count, int leastCost, Random& random) {
    for (int at = 0; at < count; ++at) {
        instance.edges.push_back({first + at, first + (at + 1) % count, leastCost + random.below(7)});
    }
}

template <class Cost>
void joinAllPairs(Instance& instance, Cost cost) {
    for (VertexId u = 0; u < sizeOf(instance.vertices); ++u) {
        for (VertexId v = u + 1; v < sizeOf(instance.vertices); ++v) {
            instance.edges.push_back({u, v, cost(u, v)});
        }
    }
}

/// Adds edges between pairs not yet joined, up to a total of `edgeCount`.
void addChords(Instance& instance, int edgeCount, Random& random) {
    const int n = sizeOf(instance.vertices);
    std::set<std::pair<VertexId, VertexId>> joined;
    for (const Edge& edge : instance.edges) {
        joined.insert(std::minmax(edge.u, edge.v));
    }
    while (sizeOf(instance.edges) < edgeCount && sizeOf(joined) < n * (n - 1) / 2) {
        const VertexId u = random.below(n);
        const VertexId v = random.below(n);
        if (u < v && joined.emplace(u, v).second) {
            instance.edges.push_back({u, v});
        }
    }
}

Instance cycle(int size, Random& random) {
    Instance instance = blank(size, fmt::format("A cycle of {}", size));
    placeOnCircle(instance, 0, size, 100.0 * size);
    addCycle(instance, 0, size, 1, random);
    return instance;
}

/// Cheap spokes make the LP put halves on the two rings, if those are odd.
Instance prism(int ring, Random& random) {
    Instance instance = blank(2 * ring, fmt::format("A prism of {}", 2 * ring));
    placeOnCircle(instance, 0, ring, 200.0 * ring);
    placeOnCircle(instance, ring, ring, 90.0 * ring);
    addCycle(instance, 0, ring, 20, random);
    addCycle(instance, ring, ring, 20, random);
    for (int at = 0; at < ring; ++at) {
        instance.edges.push_back({at, ring + at, 10 + random.below(3)});
    }
    return instance;
}

Instance complete(int size, Random& random) {
    Instance instance = blank(size, fmt::format("A complete graph of {}", size));
    placeOnCircle(instance, 0, size, 100.0 * size);
    joinAllPairs(instance, [&](VertexId, VertexId) { return random.between(1, 40); });
    return instance;
}

Instance randomPoints(int size, Random& random) {
    Instance instance = blank(size, fmt::format("{} random points", size));
    for (Vertex& vertex : instance.vertices) {
        vertex.position =
            Point{static_cast<double>(random.below(1600)), static_cast<double>(random.below(900))};
    }
    joinAllPairs(instance, [&](VertexId u, VertexId v) {
        const Point a = instance.vertices[u].position.value();
        const Point b = instance.vertices[v].position.value();
        return Rational::nearestInteger(std::hypot(a.x - b.x, a.y - b.y));
    });
    return instance;
}

/// Links between leaves in turn cover every tree edge, unless the tree is a path down from the root.
Instance treeWithLinks(int size, Random& random) {
    Instance instance = blank(size, fmt::format("A random tree of {}", size));
    instance.problem = Problem::Tap;
    instance.k = 3;
    std::vector<int> degree(size);
    for (VertexId child = 1; child < size; ++child) {
        const VertexId parent = random.between(child / 3, (child - 1) * 2 / 3);
        instance.edges.push_back({parent, child});
        ++degree[parent];
        ++degree[child];
    }
    const auto leaves = filtered(indices(size), [&](VertexId vertex) { return degree[vertex] == 1; });
    for (int at = 1; at < sizeOf(leaves); ++at) {
        instance.edges.push_back({leaves[at - 1], leaves[at]});
    }
    addChords(instance, sizeOf(instance.edges) + size / 3, random);
    for (EdgeId edge = size - 1; edge < sizeOf(instance.edges); ++edge) {
        instance.edges[edge].link = true;
    }
    return instance;
}

} // namespace

std::string shortName(int index) {
    constexpr std::string_view letters = "rabcdefghijklmnopqstuvwxyz";
    return index < sizeOf(letters) ? std::string(1, letters[index]) : std::to_string(index + 1);
}

Instance generate(Family family, int size, std::uint64_t seed) {
    Random random(seed);
    size = std::max(size, 3);
    switch (family) {
    case Family::Cycle: return cycle(size, random);
    case Family::Prism: return prism(std::max(size / 2, 3), random);
    case Family::Complete: return complete(size, random);
    case Family::RandomPoints: return randomPoints(size, random);
    case Family::TreeWithLinks: break;
    }
    return treeWithLinks(size, random);
}

Instance randomBoundedInstance(int vertexCount, int edgeCount, std::int64_t k, Random& random) {
    Instance instance = blank(vertexCount, "A random instance");
    instance.problem = Problem::Ecss;
    instance.k = k;
    addCycle(instance, 0, vertexCount, 1, random);
    addChords(instance, edgeCount, random);
    for (Edge& edge : instance.edges) {
        edge.cost = random.between(1, 30);
        edge.upper = random.between(2, 14);
    }
    return instance;
}

} // namespace ghostwalk
