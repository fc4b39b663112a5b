#pragma once

#include <QString>

#include <vector>

namespace ghostwalk::bench {

struct Subject {
    std::string name;
    QString path;
};

/// Whole runs of the program, the search, and opening a large reduction.
void registerReaderBenchmarks();
void registerEngineBenchmarks(const std::vector<Subject>& subjects);
/// Starting, stepping, scrubbing, the first preview and cancelling, in the real window.
void registerWindowBenchmarks(const std::vector<Subject>& subjects);

} // namespace ghostwalk::bench
