#pragma once

#include "engine/formats/document.h"
#include "render/drawing/layout/layout.h"

namespace ghostwalk {

/// What one way of reading a file gives.
struct ReadingPreview {
    /// As asked for, with the first choice taken wherever the file left one open.
    ReadOptions options;
    /// What was left open, if anything was.
    std::string question{};
    std::vector<Format> rivals{};
    std::string firstLines{};
    Format format = Format::Table;
    ReadingChoices choices{};
    /// Without it, `refusal` says why.
    std::optional<Document> document{};
    std::string refusal{};
    Scene scene{};
    Layout layout{};
};

ReadingPreview previewReading(const std::string& path, const ReadOptions& options);

} // namespace ghostwalk
