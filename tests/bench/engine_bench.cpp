#include "engine/base/containers.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/examples/generators.h"
#include "engine/examples/lively.h"
#include "engine/examples/search.h"
#include "engine/formats/document.h"
#include "render/publish/files.h"
#include "render/publish/laid_out.h"
#include "tests/bench/bench.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QFileInfo>
#include <QProcess>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

namespace ghostwalk::bench {

namespace {

/// A whole command. GNU time reports its peak memory.
void wholeCommand(benchmark::State& state, const QStringList& arguments) {
    while (state.KeepRunning()) {
        QProcess process;
        process.setStandardOutputFile(QProcess::nullDevice());
        process.start("/usr/bin/time",
                      QStringList{"-f", "%M", QCoreApplication::applicationDirPath() + "/../ghostwalk"} +
                          arguments);
        if (!process.waitForFinished(-1) || process.exitCode() != 0) {
            state.SkipWithError("the command failed");
            break;
        }
        state.counters["peak_MB"] =
            process.readAllStandardError().trimmed().split('\n').back().toDouble() / 1024;
    }
}

void printWorksheets(benchmark::State& state) {
    const QTemporaryDir folder;
    wholeCommand(state, {"worksheet", "--count", "30", "-o", folder.filePath("sheets.pdf")});
}

void writePage(benchmark::State& state, const QStringList& arguments) {
    const QTemporaryDir folder;
    wholeCommand(state, arguments + QStringList{"-o", folder.filePath("page.html")});
    state.counters["page_MB"] = static_cast<double>(QFileInfo(folder.filePath("page.html")).size()) / 1e6;
}

void lessonWithLinks(benchmark::State& state, const std::string& link, int count) {
    const QTemporaryDir folder;
    writeFile(folder.filePath("lesson.md"),
              "## Links\nSample: thirty-towns\n\n" + join(std::vector(count, "[a](" + link + ")"), "\n"));
    writePage(state, {"course", folder.filePath("lesson.md")});
}

/// Each in a lesson of its own, with a reference link and a formula if asked.
void longNotes(benchmark::State& state, int count, bool withFormulas) {
    std::string text;
    for (int at = 0; at < count; ++at) {
        text += fmt::format("## Part {0}\n[a][r{0}] {1}\n\n[r{0}]: https://example.org/{0}\n", at,
                            withFormulas ? fmt::format("$\\frac{{x_{{{}}}}}{{2}} \\ge k$", at) : "");
    }
    const QTemporaryDir folder;
    writeFile(folder.filePath("notes.md"), text);
    writePage(state, {"course", folder.filePath("notes.md")});
}

/// As many edges as a file of the largest size holds, in the shortest words.
void largestDot(benchmark::State& state) {
    std::string text = "graph{";
    Random random(1);
    for (int edge = 0; edge < limits::edges && text.size() + 20 < limits::fileBytes; ++edge) {
        const int u = random.between(1, limits::vertices - 1);
        text += fmt::format("{}--{}\n", u, random.below(u));
    }
    const QTemporaryDir folder;
    writeFile(folder.filePath("largest.dot"), text + '}');
    wholeCommand(state, {"read", folder.filePath("largest.dot")});
}

void solveWith(benchmark::State& state, const QString& path, const RunOptions& options) {
    const Document document = loadDocument(path.toStdString());
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(solve(document, options));
    }
}

/// At unit costs, so that its LP is highly degenerate.
Instance cube(int dimension) {
    Instance graph;
    for (VertexId u = 0; u < 1 << dimension; ++u) {
        graph.vertices.push_back({std::to_string(u)});
        for (int bit = 1; bit <= u; bit *= 2) {
            if ((u & bit) != 0) {
                graph.edges.push_back({u - bit, u});
            }
        }
    }
    return graph;
}

/// As k-ECSS: random tours, with costs from 1 to 100.
Instance regularGraph(int vertices, int degree) {
    Instance graph;
    graph.problem = Problem::Ecss;
    graph.vertices = mapped(indices(vertices), [](int at) { return Vertex{std::to_string(at)}; });
    Random random(1);
    std::vector<int> tour = indices(vertices);
    for (int made = 0; made < degree / 2; ++made) {
        for (int at = 1; at < vertices; ++at) {
            std::swap(tour[at], tour[random.below(at + 1)]);
        }
        for (int at = 0; at < vertices; ++at) {
            graph.edges.push_back({tour[at], tour[(at + 1) % vertices], random.between(1, 100)});
        }
    }
    return graph;
}

void solveGraph(benchmark::State& state, const Instance& graph) {
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(solve(std::make_shared<const Instance>(graph)));
    }
}

void search(benchmark::State& state, Events wanted, int vertices) {
    std::uint64_t seed = 0;
    double longest = 0;
    while (state.KeepRunning()) {
        QElapsedTimer timer;
        timer.start();
        state.counters["not_found"] += findExample({wanted, vertices, ++seed}) ? 0 : 1;
        longest = std::max(longest, static_cast<double>(timer.elapsed()));
    }
    state.counters["worst_ms"] = longest;
}

void enliven(benchmark::State& state, Family family, int vertices) {
    std::uint64_t seed = 0;
    while (state.KeepRunning()) {
        const Enlivening::Outcome outcome = makeLivelyGently(generate(family, vertices, 1), ++seed).outcome;
        state.counters["needs_edges"] += outcome == Enlivening::Outcome::NeedsEdges ? 1 : 0;
        state.counters["not_found"] += outcome == Enlivening::Outcome::NotFound ? 1 : 0;
    }
}

/// Solved, told and laid out: 50 tree edges and 200 links.
void openReduction(benchmark::State& state) {
    std::uint64_t seed = 0;
    while (state.KeepRunning()) {
        Instance instance = generate(Family::TreeWithLinks, 51, ++seed);
        Random random(seed);
        while (sizeOf(instance.edges) < 250) {
            const VertexId v = random.between(1, 50);
            instance.edges.push_back({.u = random.below(v), .v = v, .link = true});
        }
        benchmark::DoNotOptimize(
            layOut(std::make_shared<const Run>(solve(std::make_shared<const Instance>(instance)))));
    }
}

} // namespace

void registerEngineBenchmarks(const std::vector<Subject>& subjects) {
    const auto tune = [](benchmark::internal::Benchmark* added, int iterations) {
        added->Iterations(iterations)->UseRealTime()->Unit(benchmark::kMillisecond);
    };
    for (const Subject& subject : subjects) {
        for (const char* const k : {"4", "1000000000"}) {
            tune(benchmark::RegisterBenchmark(
                     fmt::format("solve/{}/k={}", subject.name, k).c_str(), wholeCommand,
                     QStringList{"solve", subject.path, "--problem", "ecsm", "-k", k, "--json"}),
                 3);
        }
        tune(benchmark::RegisterBenchmark(("page/" + subject.name).c_str(), writePage,
                                          QStringList{"export", subject.path}),
             1);
        for (const Method method : {Method::Ghost, Method::Plain, Method::Jain, Method::RoundUp}) {
            tune(benchmark::RegisterBenchmark(
                     fmt::format("method/{}/{}", subject.name, keyword(method)).c_str(), solveWith,
                     subject.path, RunOptions{.problem = Problem::Ecsm, .k = 5, .method = method}),
                 1);
        }
        for (const Problem problem : {Problem::Ecsm, Problem::Ecss}) {
            tune(benchmark::RegisterBenchmark(
                     fmt::format("problem/{}/{}", subject.name, keyword(problem)).c_str(), solveWith,
                     subject.path, RunOptions{.problem = problem, .k = 4}),
                 1);
        }
    }
    tune(benchmark::RegisterBenchmark("worksheets/30", printWorksheets), 1);
    tune(benchmark::RegisterBenchmark("page/course", writePage, QStringList{"course"}), 1);
    for (const char* const link : {"compare:", "step:lp"}) {
        for (const int count : {1, 1'000, 100'000}) {
            tune(benchmark::RegisterBenchmark(fmt::format("links/{}/{}", link, count).c_str(),
                                              lessonWithLinks, link, count),
                 1);
        }
    }
    for (const int count : {1, 1'000, 3'000}) {
        tune(benchmark::RegisterBenchmark(fmt::format("notes/links/{}", count).c_str(), longNotes, count,
                                          false),
             1);
        tune(benchmark::RegisterBenchmark(fmt::format("notes/formulas/{}", count).c_str(), longNotes, count,
                                          true),
             1);
    }
    tune(benchmark::RegisterBenchmark("largest/dot", largestDot), 1);
    tune(benchmark::RegisterBenchmark("shape/cube10", solveGraph, cube(10)), 1);
    Instance byDirection = cube(10);
    std::ranges::stable_sort(byDirection.edges, {}, [](const Edge& edge) { return edge.u ^ edge.v; });
    tune(benchmark::RegisterBenchmark("shape/cube10-by-direction", solveGraph, byDirection), 1);
    tune(benchmark::RegisterBenchmark("shape/regular500", solveGraph, regularGraph(500, 20)), 1);
    for (const int vertices : {7, 8, 9, 10}) {
        tune(benchmark::RegisterBenchmark(fmt::format("find/ghost/{}", vertices).c_str(), search,
                                          Events{true, false, false}, vertices),
             20);
        tune(benchmark::RegisterBenchmark(fmt::format("find/nested/{}", vertices).c_str(), search,
                                          Events{false, true, false}, vertices),
             20);
    }
    for (const int vertices : {7, 8, 12, 16}) {
        tune(benchmark::RegisterBenchmark(fmt::format("find/barrier/{}", vertices).c_str(), search,
                                          Events{false, false, true}, vertices),
             5);
    }
    for (const int vertices : {6, 8, 12}) {
        tune(benchmark::RegisterBenchmark(fmt::format("lively/prism/{}", vertices).c_str(), enliven,
                                          Family::Prism, vertices),
             3);
    }
    tune(benchmark::RegisterBenchmark("lively/cycle/8", enliven, Family::Cycle, 8), 3);
    tune(benchmark::RegisterBenchmark("open/tap50x200", openReduction), 10);
}

} // namespace ghostwalk::bench
