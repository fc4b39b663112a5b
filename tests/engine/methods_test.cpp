#include "engine/analysis/comparison.h"
#include "engine/formats/dot_writer.h"
#include "engine/formats/trace.h"
#include "engine/lp/edge_values.h"
#include "engine/lp/glpk_problem.h"
#include "engine/methods/detail/doubly_light_cuts.h"
#include "engine/run/verdicts.h"
#include "tests/support/fixtures.h"
#include "tests/support/oracle.h"

#include <nlohmann/json.hpp>

namespace ghostwalk::test {

namespace {

int solvesOf(const Run& run) {
    return static_cast<int>(
        std::ranges::count(run.rival.value().steps, MethodStep::Kind::Solve, &MethodStep::kind));
}

Rational connectivityByBruteForce(const Run& run) {
    return leastCutValue(sizeOf(run.instance->vertices),
                         graphOf(*run.instance, supportOf(run.solution.value().copies)).edges());
}

/// Random tours with random weights that add up to level/2. Unlike an LP's optimum, it has many fractions on
/// a cut.
Instance mixtureOfTours(int vertices, std::int64_t level, Random& random) {
    Instance instance;
    instance.problem = Problem::Round;
    instance.k = level;
    instance.vertices = mapped(indices(vertices), [](int at) { return Vertex{std::to_string(at)}; });
    const auto shares = mapped(indices(random.between(2, 6)), [&](int) { return random.between(1, 5); });
    for (const int share : shares) {
        std::vector<int> tour = indices(vertices);
        for (int at = 1; at < vertices; ++at) {
            std::swap(tour[at], tour[random.below(at + 1)]);
        }
        for (int at = 0; at < vertices; ++at) {
            instance.edges.push_back({tour[at], tour[(at + 1) % vertices], random.between(1, 30)});
            instance.y.emplace_back(level * share, 2 * std::accumulate(shares.begin(), shares.end(), 0));
        }
    }
    return instance;
}

/// Over all choices of copies, with only the cuts that part terminals if there are any.
std::optional<Rational> optimumByBruteForce(const Instance& graph, std::int64_t k) {
    const Mask terminals =
        maskOf(graph.terminals().empty() ? indices(sizeOf(graph.vertices)) : graph.terminals());
    std::vector<int> copies(graph.edges.size());
    const auto serves = [&](Mask side) {
        std::int64_t across = 0;
        for (EdgeId id = 0; id < sizeOf(copies); ++id) {
            across += ((side >> graph.edges[id].u) ^ (side >> graph.edges[id].v)) % 2 == 1 ? copies[id] : 0;
        }
        return across >= k || (side & terminals) == 0 || (side & terminals) == terminals;
    };
    const std::vector<int> sides = indices(1 << (graph.vertices.size() - 1));
    std::optional<Rational> best;
    for (EdgeId carry = 0; carry < sizeOf(copies);) {
        if (std::ranges::all_of(sides, serves)) {
            const Rational cost = costOf(graph, supportOf(copies));
            best = std::min(best.value_or(cost), cost);
        }
        for (carry = 0; carry < sizeOf(copies) && ++copies[carry] > graph.edges[carry].upper.value_or(k);
             ++carry) {
            copies[carry] = 0;
        }
    }
    return best;
}

} // namespace

TEST(Methods, EachKeepsItsPromiseOnEveryCut) {
    Random random(5);
    int jainSolvedTwice = 0;
    for (int trial = 0; trial < 150 && !HasFailure(); ++trial) {
        const Instance instance = livelyInstance(random);
        const RunOptions options{.problem = trial % 2 == 0 ? Problem::Ecss : Problem::Ecsm,
                                 .k = random.between(1, 13)};
        SCOPED_TRACE(fmt::format("k = {}\n{}", *options.k, writeDot(instance)));
        const Comparison compared = compareMethods(std::make_shared<const Instance>(instance), options);
        for (const auto& made : compared.runs) {
            const ghostwalk::Run& run = *made;
            if (run.obstacle) {
                ASSERT_LT(run.obstacle->value, run.settings.lpLevel());
                continue;
            }
            const Rational& cost = run.solution.value().cost;
            ASSERT_GE(connectivityByBruteForce(run), *options.k);
            ASSERT_GE(cost, compared.runs.back()->solution.value().cost) << keyword(run.settings.method);
            ASSERT_TRUE(std::ranges::all_of(checkPromises(run), &Check::holds));
            if (run.settings.method == Method::Jain) {
                ASSERT_LE(cost, 2 * compared.baseline.value());
                jainSolvedTwice += solvesOf(run) >= 1 ? 1 : 0;
            }
        }
    }
    EXPECT_GE(jainSolvedTwice, 3);
}

TEST(Methods, PlainRelaxationLosesTwoAtMostWhereItNeedsSeveralSolves) {
    Random random(6);
    int several = 0;
    for (int trial = 0; trial < 1'200 && !HasFailure(); ++trial) {
        const Instance instance = mixtureOfTours(random.between(4, 9), random.between(2, 11), random);
        SCOPED_TRACE(writeDot(instance));
        const ghostwalk::Run run = solveInstance(instance, {.method = Method::Plain});
        ASSERT_GE(connectivityByBruteForce(run), *instance.k - *instance.k % 2 - 2);
        ASSERT_LE(run.solution.value().cost, costOf(instance, supportOf(instance.y)));
        for (EdgeId edge = 0; edge < sizeOf(instance.edges); ++edge) {
            ASSERT_LT((instance.y[edge] - run.solution->copies[edge]).abs(), 1);
        }
        several += solvesOf(run) > 1 ? 1 : 0;
    }
    EXPECT_GE(several, 20);
}

TEST(Methods, ACutThatIsLightInTwoGraphsIsFoundIfThereIsOne) {
    Random random(7);
    std::array<int, 2> seen{};
    for (int trial = 0; trial < 1'500 && !HasFailure(); ++trial) {
        constexpr int vertices = 7;
        const Instance shape = mixtureOfTours(vertices, 2, random);
        const auto weighted = [&] {
            return mapped(shape.edges, [&](const Edge& edge) {
                return WeightedEdge{edge.u, edge.v, random.between(1, 9)};
            });
        };
        const auto first = weighted();
        const auto second = weighted();
        const Rational firstBound = leastCutValue(vertices, first) + random.between(1, 12);
        const Rational secondBound = leastCutValue(vertices, second) + random.between(1, 12);
        const auto isLight = [&](Mask side) {
            return cutValue(first, side) < firstBound && cutValue(second, side) < secondBound;
        };
        const auto found = doublyLightCuts({WeightedGraph(vertices, first), firstBound},
                                           {WeightedGraph(vertices, second), secondBound}, {});
        ASSERT_EQ(!found.empty(),
                  std::ranges::any_of(indices(63), [&](int side) { return isLight(side + 1); }));
        ASSERT_TRUE(std::ranges::all_of(found, [&](const VertexSet& side) { return isLight(maskOf(side)); }));
        ++seen.at(found.empty() ? 0 : 1);
    }
    EXPECT_GE(std::min(seen[0], seen[1]), 100);
}

TEST(Methods, TheExactOneAgreesWithBruteForceOrClaimsNothing) {
    Random random(8);
    int searched = 0;
    int imprecise = 0;
    for (int trial = 0; trial < 180 && !HasFailure(); ++trial) {
        Instance graph = *parse("graph { a -- b -- c -- d -- e -- a; a -- c; b -- d; }").instance;
        graph.problem = std::array{Problem::Ecsm, Problem::Ecss, Problem::Subset}.at(trial % 3);
        graph.k = 1 + trial % 2 * 2;
        const Rational scale =
            Rational::parse(std::array{"1/2", "1e-9", "1e-40", "1e30", "1/7"}.at(trial % 5));
        // It is added to every cost, or to those at one vertex, so that the differences become small beside
        // it.
        const int digits = std::array{0, 0, 4, 6, 9, 12, 20}.at(random.below(7));
        const bool everywhere = random.below(2) == 0;
        for (Edge& edge : graph.edges) {
            const Rational base =
                everywhere || edge.v == 4 || edge.u == 4 ? Rational::parse(fmt::format("1e{}", digits)) : 0;
            edge.cost = (base + random.between(8, 20)) * scale;
            edge.upper = graph.problem == Problem::Ecss ? std::optional(random.between(2, 3)) : std::nullopt;
        }
        for (const VertexId vertex : {1, 2, 4}) {
            graph.vertices[vertex].terminal = graph.problem == Problem::Subset;
        }
        SCOPED_TRACE(writeDot(graph));
        const ghostwalk::Run run = solveInstance(graph, {.method = Method::Exact});
        const Search& search = run.rival.value().search.value();
        if (search.proved()) {
            ASSERT_EQ(run.solution.value().cost, optimumByBruteForce(graph, *graph.k));
            searched += run.solution->cost < costOf(run.roundedGraph(), run.rival->result()) ? 1 : 0;
        } else {
            ASSERT_EQ(search.outcome, Search::Outcome::Imprecise);
            ASSERT_GT(digits, 6) << "the scale alone is no excuse";
            ++imprecise;
        }
    }
    EXPECT_GE(searched, 30);
    EXPECT_GE(imprecise, 30);
}

TEST(Methods, TinyCostsAreSolvedAndADearBridgeIsNoProof) {
    const auto exact = [](const std::string& name, int k) {
        return solve(loadDocument(sourcePath("tests/data/" + name)), {.k = k, .method = Method::Exact});
    };
    const ghostwalk::Run tiny = exact("exact-tiny-costs.dot", 3);
    EXPECT_EQ(tiny.rival.value().search.value().outcome, Search::Outcome::Exhausted);
    EXPECT_EQ(tiny.solution.value().cost, Rational(242, 1'000'000'000));
    EXPECT_EQ(exact("exact-dear-bridge.dot", 1).rival.value().search.value().outcome,
              Search::Outcome::Imprecise);
}

TEST(Methods, AFalseOptimumThatWasSavedOpensWithoutItsClaim) {
    const ghostwalk::Run run = solve(loadDocument(sourcePath("tests/data/saved/v2-false-optimum.json")));
    EXPECT_GT(run.solution.value().cost, Rational(242, 1'000'000'000));
    EXPECT_EQ(run.rival.value().search.value().outcome, Search::Outcome::Imprecise);
    EXPECT_TRUE(solve(loadDocument(sourcePath("tests/data/saved/v2-exact.json")))
                    .rival.value()
                    .search.value()
                    .proved());
}

TEST(Methods, TheExactOneClaimsNothingBeyondFloatingPoint) {
    const ghostwalk::Run run = solve(sample("prism"), {.k = 1'000'000'001, .method = Method::Exact});
    EXPECT_EQ(run.rival.value().search.value().outcome, Search::Outcome::Imprecise);
    EXPECT_GE(run.solution.value().weakestCut.value, 1'000'000'001);
}

TEST(Methods, ASavedRunReopensAsItWasAndAForgedOneIsRefused) {
    const Document nested = sample("nested");
    const auto saved = [&](Method method) {
        return nlohmann::json::parse(writeTrace(solve(nested, {.k = 7, .method = method}), nested, {}));
    };
    for (const Method method : allMethods) {
        const Document reopened = parse(saved(method).dump());
        EXPECT_EQ(nlohmann::json::parse(writeTrace(solve(reopened), reopened, {})), saved(method));
        EXPECT_EQ(solve(reopened, {.method = Method::Ghost}).settings.method, Method::Ghost);
    }
    const auto cause = [](const nlohmann::json& trace) {
        return refusal([&] { solve(parse(trace.dump())); });
    };
    const Document prism = sample("prism");
    auto plain =
        nlohmann::json::parse(writeTrace(solve(prism, {.k = 4, .method = Method::Plain}), prism, {}));
    plain["method"]["steps"].at(2)["y"] = nlohmann::json::array();
    EXPECT_THAT(cause(plain), HasSubstr("does not replay"));
    nlohmann::json exact = saved(Method::Exact);
    exact["method"]["search"]["best"] = nlohmann::json::array();
    EXPECT_THAT(cause(exact), HasSubstr("is no solution"));
    EXPECT_THAT(refusal([] { solve(sample("freeze-first"), {.method = Method::Jain}); }),
                HasSubstr("at no extra cost"));
}

TEST(Glpk, AFatalErrorIsThrownAndTheNextSolveWorks) {
    lp::GlpkProblem problem;
    problem.addColumn(1, 0, 1, {});
    const auto throwsWith = [](const char* words) {
        return testing::ThrowsMessage<std::runtime_error>(HasSubstr(words));
    };
    EXPECT_THAT([&] { problem.addRow({7}, 1); }, throwsWith("out of range"));
    EXPECT_THAT([&] { problem.addRow({0}, 1); }, throwsWith("was lost"));
    EXPECT_EQ(solve(sample("first-ghost")).solution.value().cost, 427);
}

TEST(Glpk, AFatalErrorInsideASearchLeavesItToo) {
    lp::GlpkProblem problem;
    problem.addColumn(1, 0, 1, {});
    problem.addRow({0}, 0.5);
    const lp::GlpkProblem::LazySearch search{{1},
                                             [](const std::vector<double>&) {
                                                 return std::vector{lp::Row{{7}, 1}};
                                             },
                                             std::chrono::steady_clock::time_point::max()};
    EXPECT_THAT([&] { problem.branchAndCut(search, {}); },
                testing::ThrowsMessage<std::runtime_error>(HasSubstr("out of range")));
    EXPECT_EQ(solve(sample("first-ghost")).solution.value().cost, 427);
}

} // namespace ghostwalk::test
