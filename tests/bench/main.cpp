#include "app/window/preferences.h"
#include "engine/base/random.h"
#include "engine/base/text.h"
#include "render/publish/files.h"
#include "tests/bench/bench.h"

#include <QApplication>
#include <QFileInfo>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

namespace ghostwalk::bench {

namespace {

/// Cities in a square: evenly spread, or bunched round one centre for every hundred.
std::string randomCities(int count, bool clustered) {
    constexpr int side = 1'000'000;
    Random random(count);
    std::vector<std::pair<int, int>> centres(clustered ? std::max(count / 100, 3) : count);
    std::ranges::generate(centres, [&] {
        return std::pair<int, int>{random.below(side), random.below(side)};
    });
    const auto scatter = [&] {
        return clustered ? random.below(side / 40) + random.below(side / 40) + random.below(side / 40) : 0;
    };
    std::string text =
        fmt::format("TYPE: TSP\nDIMENSION: {}\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n", count);
    for (int city = 0; city < count; ++city) {
        const int x = centres[city % centres.size()].first + scatter();
        text += fmt::format("{} {} {}\n", city + 1, x, centres[city % centres.size()].second + scatter());
    }
    return text;
}

} // namespace
} // namespace ghostwalk::bench

/// Any arguments that are not Google Benchmark's are files to measure beside the generated ones, which are
/// left in the folder bench-instances next to this program, for comparison with other solvers.
int main(int argc, char** argv) {
    using namespace ghostwalk;
    benchmark::Initialize(&argc, argv);
    const QTemporaryDir home;
    for (const char* const variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(variable, home.path().toUtf8());
    }
    if (qEnvironmentVariableIsEmpty("DISPLAY")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("ghostwalk");
    preferences::restoreAppearance();

    std::vector<bench::Subject> subjects;
    const QString folder = QApplication::applicationDirPath() + "/bench-instances/";
    FileBatch files;
    files.makeFolder(folder);
    for (const bool clustered : {false, true}) {
        for (const int count : {100, 1'000, 2'500}) {
            const std::string name = fmt::format("{}{}", clustered ? "clustered" : "uniform", count);
            subjects.push_back({name, folder + QString::fromStdString(name) + ".tsp"});
            files.add(subjects.back().path, bench::randomCities(count, clustered));
        }
    }
    files.commit();
    for (const QString& path : QApplication::arguments().mid(1)) {
        subjects.push_back({QFileInfo(path).baseName().toStdString(), path});
    }
    bench::registerReaderBenchmarks();
    bench::registerEngineBenchmarks(subjects);
    bench::registerWindowBenchmarks(subjects);
    benchmark::RunSpecifiedBenchmarks();
}
