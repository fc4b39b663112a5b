#include "engine/examples/detail/known_barriers.h"

#include "engine/base/containers.h"
#include "engine/examples/generators.h"

namespace ghostwalk {

namespace {

struct KnownBarrier {
    int vertices = 0;
    int k = 0;
    /// The ends, the cost and the upper bound.
    std::vector<std::array<int, 4>> edges;
};

} // namespace

Instance knownBarrier(int mostVertices, Random& random) {
    // Found by the same annealing from random starts, which takes minutes.
    static const std::vector<KnownBarrier> all{{7,
                                                2,
                                                {{0, 5, 35, 9},
                                                 {0, 2, 32, 9},
                                                 {0, 4, 23, 9},
                                                 {3, 5, 12, 24},
                                                 {1, 2, 3, 10},
                                                 {1, 3, 27, 10},
                                                 {2, 6, 20, 8},
                                                 {4, 5, 1, 6},
                                                 {4, 6, 39, 14}}},
                                               {8,
                                                2,
                                                {{0, 1, 42, 8},
                                                 {0, 3, 38, 8},
                                                 {0, 5, 2, 9},
                                                 {1, 4, 11, 18},
                                                 {1, 6, 7, 10},
                                                 {2, 3, 5, 13},
                                                 {2, 4, 15, 11},
                                                 {3, 7, 16, 12},
                                                 {4, 5, 8, 1},
                                                 {4, 6, 8, 11},
                                                 {5, 6, 1, 7},
                                                 {5, 7, 6, 4}}},
                                               {11,
                                                2,
                                                {{0, 4, 45, 9},
                                                 {0, 6, 18, 6},
                                                 {0, 9, 3, 7},
                                                 {1, 2, 41, 35},
                                                 {1, 5, 12, 10},
                                                 {1, 6, 2, 3},
                                                 {2, 4, 3, 13},
                                                 {3, 5, 8, 5},
                                                 {3, 7, 16, 7},
                                                 {3, 8, 32, 26},
                                                 {4, 9, 12, 6},
                                                 {5, 8, 5, 6},
                                                 {6, 7, 4, 11},
                                                 {7, 10, 11, 7},
                                                 {8, 10, 45, 9},
                                                 {9, 10, 22, 18}}}};
    const auto fitting =
        filtered(all, [&](const KnownBarrier& known) { return known.vertices <= mostVertices; });
    const KnownBarrier& known = fitting[random.below(sizeOf(fitting))];
    Instance instance;
    instance.problem = Problem::Ecss;
    instance.k = known.k;
    instance.root = 0;
    instance.vertices = mapped(indices(known.vertices), [](int at) { return Vertex{shortName(at)}; });
    instance.edges = mapped(known.edges, [](const std::array<int, 4>& edge) {
        return Edge{edge[0], edge[1], edge[2], 0, edge[3]};
    });
    return instance;
}

} // namespace ghostwalk
