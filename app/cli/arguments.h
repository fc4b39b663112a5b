#pragma once

#include "engine/examples/search.h"
#include "engine/formats/reading.h"
#include "engine/formats/solution_writer.h"
#include "render/publish/exporter.h"
#include "render/publish/worksheets/printing.h"

namespace ghostwalk {

enum class Command {
    Window,
    Solve,
    Compare,
    Read,
    Why,
    Export,
    Samples,
    Find,
    Course,
    Worksheet,
    Help,
    Version
};

/// What export can write besides pictures.
inline constexpr std::array dataEndings{"lp", "dot", "gv", "csv"};

struct Arguments {
    Command command = Command::Window;
    /// A path or a sample's name; empty for the window's first sample.
    std::string file;
    RunOptions run;
    ReadOptions reading;
    LayoutEngine layout = LayoutEngine::Automatic;
    /// As typed, since "last" means nothing before the run is known.
    std::optional<std::string> steps;

    /// Without the probed vertices, which are still names.
    std::optional<Why> why;
    std::optional<int> iteration;

    bool json = false;
    bool certificates = false;

    std::string output;
    /// As --format names it.
    std::optional<std::string> format;
    /// Without its steps, and without the probed vertices, which are still names.
    ExportRequest request;
    std::vector<std::string> probed;
    bool exportsLp = false;
    std::optional<SolutionFormat> exportsSolution;

    ExampleRequest example;
    WorksheetRequest worksheets;
};

/// Throws InputError for anything that the usage does not allow.
Arguments parseArguments(const std::vector<std::string>& words);

/// The steps, counted from 0, that N, A-B, last, key or all name. Throws InputError.
std::vector<int> parseSteps(const std::string& text, const Story& story, const View& view = {});

} // namespace ghostwalk
