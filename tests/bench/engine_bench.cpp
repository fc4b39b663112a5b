#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/examples/generators.h"
#include "engine/examples/lively.h"
#include "engine/examples/search.h"
#include "render/staging.h"
#include "tests/bench/bench.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QProcess>

#include <benchmark/benchmark.h>

namespace ghostwalk::bench {

namespace {

/// The whole command, from reading the file to printing the trace. GNU time reports its peak memory.
void wholeRun(benchmark::State& state, const QString& path, const QString& k) {
    while (state.KeepRunning()) {
        QProcess process;
        process.setStandardOutputFile(QProcess::nullDevice());
        process.start("/usr/bin/time", {"-f", "%M", QCoreApplication::applicationDirPath() + "/../ghostwalk",
                                        "solve", path, "--problem", "ecsm", "-k", k, "--json"});
        if (!process.waitForFinished(-1) || process.exitCode() != 0) {
            state.SkipWithError("the run failed");
            break;
        }
        state.counters["peak_MB"] =
            process.readAllStandardError().trimmed().split('\n').back().toDouble() / 1024;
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
        const Enlivening::Outcome outcome = makeLively(generate(family, vertices, 1), ++seed).outcome;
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
            stage(std::make_shared<const Run>(solve(std::make_shared<const Instance>(instance)))));
    }
}

} // namespace

void registerEngineBenchmarks(const std::vector<Subject>& subjects) {
    const auto tune = [](benchmark::internal::Benchmark* added, int iterations) {
        added->Iterations(iterations)->UseRealTime()->Unit(benchmark::kMillisecond);
    };
    for (const Subject& subject : subjects) {
        for (const char* const k : {"4", "1000000000"}) {
            tune(benchmark::RegisterBenchmark(fmt::format("solve/{}/k={}", subject.name, k).c_str(), wholeRun,
                                              subject.path, QString(k)),
                 3);
        }
    }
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
