#pragma once

#include "render/publish/files.h"
#include "render/publish/laid_out.h"
#include "render/publish/slides.h"

namespace ghostwalk {

struct ExportRequest;

enum class ExportFormat { Svg, Png, Pdf, Tikz, Html };

/// The choices that only some formats have.
enum class ExportOption { Width, Outlines, Transparent, Crop };

struct ExportSwitch {
    ExportOption option;
    std::string flag;
    std::string help;
    /// In the dialog.
    std::string name;
    bool PageOptions::*setting;
};
const std::vector<ExportSwitch>& exportSwitches();

/// The command line, its help, the dialog and the exporter all go by these rows.
struct ExportFormatRow {
    ExportFormat format;
    /// On the command line; in the dialog; and of its files, without the dot.
    std::string keyword;
    std::string name;
    std::string ending;
    std::vector<ExportOption> options;
    /// Whether a file holds just one step.
    bool holdsOneStep;
    /// Whether "all steps" leaves out the stretches in which little happens.
    bool foldsIdleSteps;
    /// One file, with the request's steps.
    std::string (*write)(const LaidOutStory&, const ExportRequest&, const Monitor&);
};
const std::vector<ExportFormatRow>& exportFormats();
const ExportFormatRow& rowOf(ExportFormat format);
/// Null if there is none.
const ExportFormatRow* exportFormatEnding(const QString& ending);
QStringList exportEndings();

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
    [[nodiscard]] bool needsFolder() const { return steps.size() > 1 && rowOf(format).holdsOneStep; }
};

/// Such as "step-07", with enough digits for all of a story's steps to sort.
QString stepFileStem(const Story& story, int step);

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
