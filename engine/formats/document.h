#pragma once

#include "engine/formats/detection.h"
#include "engine/formats/reading.h"
#include "engine/run/run.h"

#include <filesystem>

namespace ghostwalk {

/// How a saved run was being looked at.
struct SavedView {
    /// Counted from 1, as the window counts.
    std::optional<int> step{};
    /// Where everything was drawn; see docs/formats.md. May be empty.
    std::vector<Point> positions{};
};

/// What a trace holds besides its instance.
struct SavedRun {
    RunOptions options;
    Decisions decisions;
    SavedView view;
    /// What the trace says came of it all, in a form that only checkClaims reads.
    std::string claims;
};

/// An opened file.
struct Document {
    std::string fileName;
    Format format = Format::Dot;
    std::shared_ptr<const Instance> instance;
    /// Whatever was assumed or left out in reading it.
    std::vector<std::string> notices{};
    /// The text of a TSPLIB file, which a trace embeds in place of its millions of edges.
    std::string tsplibText{};
    std::optional<SavedRun> saved{};
    /// As in Reading.
    std::vector<std::string> possibleCosts{};
    ReadingChoices choices{};
};

/// Reads any supported format in any supported encoding. Throws InputError with file, line and cause.
Document readDocument(std::string bytes, const std::string& fileName, const ReadOptions& options = {});
Document loadDocument(const std::filesystem::path& path, const ReadOptions& options = {});

/// A file as it is on disk, if it is within the limit of size. Throws InputError.
std::string loadBytes(const std::filesystem::path& path);

/// The document's run. A saved run is replayed and checked, unless the options ask for a different one.
Run solve(const Document& document, const RunOptions& options = {}, const Monitor& monitor = {},
          const Preview& preview = {});

/// The options asked for, and for the rest those of a saved run.
RunOptions optionsFor(const Document& document, const RunOptions& asked);

} // namespace ghostwalk
