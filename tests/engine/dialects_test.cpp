#include "tests/support/dialects.h"
#include "tests/support/readings.h"

#include <cmath>

namespace ghostwalk::test {

namespace {

/// A ring in random order with some chords, in random order too. Small whole costs look most like vertices.
std::vector<Edge> randomEdges(Random& random, int vertices) {
    const auto shuffle = [&](auto& items) {
        for (int at = 1; at < sizeOf(items); ++at) {
            std::swap(items[at], items[random.below(at + 1)]);
        }
    };
    std::vector<int> order = indices(vertices);
    shuffle(order);
    const int density = random.below(4);
    const int kind = random.below(3);
    std::vector<Edge> edges;
    for (int u = 0; u < vertices; ++u) {
        for (int v = u + 1; v < vertices; ++v) {
            if (v == u + 1 || v - u == vertices - 1 || random.below(3) < density) {
                const bool turned = random.below(2) == 0;
                edges.push_back({order[turned ? v : u], order[turned ? u : v],
                                 Rational(random.between(1, kind == 0 ? vertices : 400), kind == 2 ? 4 : 1)});
            }
        }
    }
    shuffle(edges);
    return edges;
}

/// Nothing if it is refused as ambiguous.
std::optional<std::string> readBack(const std::string& text, const std::string& fileName) {
    try {
        return contentsOf(*parse(text, fileName).instance);
    } catch (const AmbiguousFormat&) {
        return std::nullopt;
    } catch (const AmbiguousEnds&) {
        return std::nullopt;
    } catch (const InputError& error) {
        return error.what();
    }
}

} // namespace

TEST(Dialects, AGraphComesBackTheSameOrIsAskedAbout) {
    Random random(11);
    constexpr int trials = 40;
    int allAsked = 0;
    for (const Dialect& dialect : dialects()) {
        int asked = 0;
        bool sound = true;
        for (int trial = 0; trial < trials && sound; ++trial) {
            const int vertices = trial % 20 == 19 ? 24 : random.between(3, 9);
            const Instance graph = graphFor(dialect, vertices, randomEdges(random, vertices));
            const std::string text = dialect.write(graph);
            for (const std::string& fileName : {std::string("g"), "g." + dialect.extension}) {
                const std::optional<std::string> read = readBack(text, fileName);
                asked += read ? 0 : 1;
                sound = sound && (!read || read == contentsOf(graph));
                EXPECT_TRUE(sound) << dialect.name << ' ' << fileName << '\n' << text << read.value_or("");
            }
            if (sound && dialect.format != Format::Table) {
                EXPECT_EQ(contentsOf(*readDocument(text, "g", {.format = dialect.format}).instance),
                          contentsOf(graph))
                    << dialect.name << '\n'
                    << text;
            }
        }
        EXPECT_LT(asked, 3 * trials / 2) << dialect.name << " is nearly always asked about";
        allAsked += asked;
    }
    RecordProperty("asked", allAsked);
    EXPECT_GT(allAsked, 0);
}

TEST(Dialects, PointsComeBackAsTheirCompleteGraphOrAreAskedAbout) {
    Random random(12);
    int read = 0;
    for (int trial = 0; trial < 300; ++trial) {
        const std::array<std::pair<std::string, std::string>, 5> forms{{{"name,x,y\n", "p{0},{1},{2}\n"},
                                                                        {"X;Y\n", "{1};{2}\n"},
                                                                        {"", "{1} {2}\n"},
                                                                        {"", "{0} {1} {2}\n"},
                                                                        {"", "p{0}\t{1}\t{2}\n"}}};
        const auto& [header, pattern] = forms.at(trial % forms.size());
        const auto coordinate = [&] { return random.below(1'000) / (trial % 2 == 0 ? 1.0 : 4.0); };
        const auto points = mapped(indices(random.between(3, 12)), [&](int) {
            return Point{coordinate(), coordinate()};
        });
        std::string text = header;
        for (int at = 0; at < sizeOf(points); ++at) {
            text += fmt::format(fmt::runtime(pattern), at + 1, points[at].x, points[at].y);
        }
        if (readBack(text, "g")) {
            const Instance graph = *parse(text).instance;
            ASSERT_EQ(mapped(graph.vertices,
                             [](const Vertex& vertex) { return vertex.position.value_or(Point()); }),
                      points)
                << text;
            ASSERT_EQ(graph.edges.size(), points.size() * (points.size() - 1) / 2);
            ASSERT_NEAR(graph.edges[0].cost.toDouble(),
                        std::hypot(points[0].x - points[1].x, points[0].y - points[1].y), 0.5);
            ++read;
        }
    }
    EXPECT_GT(read, 200);
}

} // namespace ghostwalk::test
