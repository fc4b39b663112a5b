#include "engine/base/containers.h"
#include "engine/base/random.h"
#include "engine/formats/document.h"
#include "tests/bench/bench.h"
#include "tests/support/dialects.h"

#include <QElapsedTimer>

#include <benchmark/benchmark.h>

namespace ghostwalk::bench {

namespace {

/// Each vertex is joined to the next `reach`.
std::string bandedGraph(const test::Dialect& dialect, int vertices, int reach) {
    Random random(1);
    std::vector<Edge> edges;
    for (int u = 0; u < vertices; ++u) {
        for (int v = u + 1; v < std::min(vertices, u + reach + 1); ++v) {
            edges.push_back({u, v, random.between(1, 9)});
        }
    }
    return dialect.write(test::graphFor(dialect, vertices, edges));
}

double millisecondsToRead(benchmark::State& state, const test::Dialect& dialect, const std::string& text,
                          bool legal) {
    QElapsedTimer timer;
    timer.start();
    try {
        benchmark::DoNotOptimize(readDocument(text, "g." + dialect.extension));
        if (!legal) {
            state.SkipWithError("an oversized file was read");
        }
    } catch (const AmbiguousEnds&) {
        state.SetLabel("asked for the ends");
    } catch (const InputError& error) {
        if (legal || error.cause().find("limit") == std::string::npos) {
            state.SkipWithError(error.what());
        }
    }
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

/// Complete graphs of 30,000 and of 300,000 edges, and a graph with too many vertices.
void readDialect(benchmark::State& state, const test::Dialect& dialect) {
    while (state.KeepRunning()) {
        state.counters["30k_ms"] = millisecondsToRead(state, dialect, bandedGraph(dialect, 245, 245), true);
        state.counters["300k_ms"] = millisecondsToRead(state, dialect, bandedGraph(dialect, 775, 775), true);
        state.counters["refusal_ms"] =
            millisecondsToRead(state, dialect, bandedGraph(dialect, 2'600, 100), false);
    }
}

} // namespace

void registerReaderBenchmarks() {
    for (const test::Dialect& dialect : test::dialects()) {
        benchmark::RegisterBenchmark(("read/" + dialect.name).c_str(), readDialect, dialect)
            ->Iterations(1)
            ->Unit(benchmark::kMillisecond);
    }
}

} // namespace ghostwalk::bench
