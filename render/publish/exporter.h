#pragma once

#include "render/publish/files.h"
#include "render/publish/slides.h"

namespace ghostwalk {

enum class ExportFormat { Svg, Png, Pdf, Tikz, Html };
inline constexpr std::array allExportFormats{ExportFormat::Svg, ExportFormat::Png, ExportFormat::Pdf,
                                             ExportFormat::Tikz, ExportFormat::Html};

/// The format's name on the command line, and its files' ending without the dot.
std::string_view keyword(ExportFormat format);
std::string_view fileEnding(ExportFormat format);
QStringList exportEndings();

inline bool holdsOneStep(ExportFormat format) {
    return format != ExportFormat::Pdf && format != ExportFormat::Html;
}

struct ExportRequest {
    /// Counted from 0, in order.
    std::vector<int> steps;
    View view{};
    PageOptions page{};
    ExportFormat format = ExportFormat::Svg;
    int pngWidth = 1920;
    InputFiles inputs{};

    static constexpr int narrowestPng = 160;
    static constexpr int widestPng = 8192;

    /// Whether each step gets a file of its own in a folder.
    [[nodiscard]] bool needsFolder() const { return steps.size() > 1 && holdsOneStep(format); }
};

struct Exported {
    std::vector<QString> files;
    /// Says so if the folder holds steps of an earlier export too, which are never deleted.
    std::string notice{};
};

/// Writes one file at `path`, or several into the folder `path`, named so that they sort. A single step also
/// goes into `path` if that is a folder already. Throws WriteError or Cancelled, and then
/// has changed nothing.
Exported exportSteps(const Story& story, const Layout& layout, const ExportRequest& request,
                     const QString& path, const Monitor& monitor = {});

} // namespace ghostwalk
