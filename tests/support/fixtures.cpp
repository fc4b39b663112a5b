#include "tests/support/fixtures.h"

#include "engine/examples/generators.h"

#include <fstream>
#include <sstream>

namespace ghostwalk::test {

namespace {

Instance perturbedSample(Random& random) {
    static const auto seeds =
        mapped(std::array{"first-ghost", "why-ghosts", "nested", "nested", "odd-k", "prism"}, sample);
    return perturbed(*seeds[random.below(sizeOf(seeds))].instance, random);
}

/// A few tours of equal weight, on which every vertex is tight, with many ties among the costs.
Instance randomTours(Random& random) {
    const int n = random.between(4, 9);
    Instance instance;
    instance.vertices = mapped(indices(n), [](int index) { return Vertex{shortName(index)}; });
    instance.problem = Problem::Round;
    instance.k = random.below(2) == 0 ? random.between(2, 5) : random.between(6, 16);
    const int tours = random.between(2, 5);
    const int dearest = random.below(2) == 0 ? 3 : 30;
    for (int tour = 0; tour < tours; ++tour) {
        std::vector<int> order = indices(n);
        for (int at = 1; at < n; ++at) {
            std::swap(order[at], order[random.below(at + 1)]);
        }
        for (int at = 0; at < n; ++at) {
            const auto [u, v] = std::minmax(order[at], order[(at + 1) % n]);
            const auto twin = std::ranges::find(instance.edges, std::pair(u, v),
                                                [](const Edge& e) { return std::pair(e.u, e.v); });
            const auto id = random.below(4) == 0 ? sizeOf(instance.edges) : twin - instance.edges.begin();
            if (id == sizeOf(instance.edges)) {
                instance.edges.push_back({u, v, random.between(1, dearest)});
                instance.y.emplace_back();
            }
            instance.y[id] += Rational(*instance.k, std::int64_t{2} * tours);
        }
    }
    return instance;
}

/// The LP at a low level, with tight upper bounds, is often fractional.
Instance lowLevelLp(Random& random) {
    const int n = random.between(6, 9);
    Instance instance = randomBoundedInstance(n, 2 * n + 4, random.between(2, 5), random);
    instance.problem = Problem::Round;
    for (Edge& edge : instance.edges) {
        edge.upper = random.between(1, 2);
    }
    return instance;
}

} // namespace

std::string readFile(const std::filesystem::path& path) {
    std::ostringstream bytes;
    bytes << std::ifstream(path, std::ios::binary).rdbuf();
    return bytes.str();
}

std::filesystem::path sourcePath(const std::string& relative) {
    return std::filesystem::path(GHOSTWALK_SOURCE_DIR) / relative;
}

Document sample(const std::string& name) {
    return loadDocument(sourcePath("samples/" + name + ".dot"));
}

Document parse(const std::string& text, const std::string& fileName) {
    return readDocument(text, fileName);
}

Run solveText(const std::string& dot, const RunOptions& options) {
    return solve(parse(dot), options);
}

Run solveInstance(const Instance& instance, const RunOptions& options) {
    return solve(std::make_shared<const Instance>(instance), options);
}

std::string refusal(const std::function<void()>& work) {
    try {
        work();
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

VertexSet named(const Instance& instance, std::string_view letters) {
    VertexSet set = mapped(letters, [&](char letter) { return instance.findVertex({&letter, 1}).value(); });
    sortUnique(set);
    return set;
}

std::string movesOf(const Run& run) {
    const RoundingInput& input = *run.rounding.value().input;
    return join(mapped(run.rounding->movesBefore(sizeOf(run.rounding->steps)),
                       [&](const Move& move) {
                           if (const auto* const ghost = std::get_if<step::Ghost>(&move)) {
                               return "ghost:" + input.names[input.edges[ghost->edge].u] + '-' +
                                      input.names[input.edges[ghost->edge].v];
                           }
                           return (std::holds_alternative<step::Drop>(move) ? "drop:" : "contract:") +
                                  join(mapped(setOf(move), [&](VertexId v) { return input.names[v]; }), "");
                       }),
                " ");
}

Instance perturbed(Instance instance, Random& random) {
    for (int changes = random.between(1, 3); changes > 0; --changes) {
        Edge& edge = instance.edges[random.below(sizeOf(instance.edges))];
        const int kind = random.below(6);
        if (kind < 4) {
            edge.cost = (edge.cost + Rational(random.between(-6, 6), 2)).abs();
        } else if (edge.upper) {
            edge.upper = *edge.upper + 1;
            edge.lower = kind == 4 ? 1 : 0;
        }
    }
    if (random.below(4) == 0) {
        instance.root = random.below(sizeOf(instance.vertices));
    }
    return instance;
}

Instance livelyInstance(Random& random) {
    const int kind = random.below(8);
    const auto draw = kind < 4 ? perturbedSample : (kind < 7 ? randomTours : lowLevelLp);
    while (true) {
        Instance instance = draw(random);
        if (const Run run = solveInstance(instance); run.rounding && !movesOf(run).empty()) {
            return instance;
        }
    }
}

Run livelyRun(Random& random, int trial) {
    static const auto rare =
        mapped(std::array{"samples/true-barrier.dot", "tests/data/proofs/corner-at-k.dot",
                          "tests/data/proofs/three-thirds.dot", "tests/data/proofs/ghost-on-dropped-cut.dot"},
               [](const char* path) { return *loadDocument(sourcePath(path)).instance; });
    const RunOptions options{.ghosts = trial % 2 == 0};
    if (trial < 2 * sizeOf(rare)) {
        return solveInstance(rare[trial / 2], options);
    }
    Run run = solveInstance(trial % 5 < 2 ? perturbed(rare[random.below(sizeOf(rare))], random)
                                          : livelyInstance(random),
                            options);
    if (trial % 3 != 0) {
        return run;
    }
    const int followed = random.below(sizeOf(run.rounding.value().steps));
    return solve(run.instance, {.ghosts = options.ghosts, .seed = trial}, {}, Decisions::of(run, followed));
}

} // namespace ghostwalk::test
