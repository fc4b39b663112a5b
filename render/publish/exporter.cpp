#include "render/publish/exporter.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/drawing/backends/painter.h"
#include "render/drawing/backends/pdf.h"
#include "render/drawing/backends/png.h"
#include "render/drawing/backends/svg.h"
#include "render/drawing/backends/tikz.h"
#include "render/publish/web/run_page.h"

#include <QDir>

namespace ghostwalk {

namespace {

Page pageFor(const LaidOutStory& told, const ExportRequest& request, int at = 0) {
    return makePage(*told.story, request.steps.at(at), request.view, told.layout, request.page);
}

void reportStep(int at, const ExportRequest& request, const Monitor& monitor) {
    monitor.report(fmt::format("Exporting: step {} of {}", at + 1, request.steps.size()));
}

std::string writeSvg(const LaidOutStory& told, const ExportRequest& request, const Monitor& /*monitor*/) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + toSvg(pageFor(told, request));
}

std::string writePng(const LaidOutStory& told, const ExportRequest& request, const Monitor& /*monitor*/) {
    return toPng(toImage(pageFor(told, request), request.pngWidth));
}

std::string writePdf(const LaidOutStory& told, const ExportRequest& request, const Monitor& monitor) {
    return toPdf(told.story->title(), std::nullopt, sizeOf(request.steps), [&](int at) {
        reportStep(at, request, monitor);
        return pageFor(told, request, at);
    });
}

std::string writeTikz(const LaidOutStory& told, const ExportRequest& request, const Monitor& /*monitor*/) {
    return toTikz(pageFor(told, request), told.story->run().instance->names());
}

std::string writeHtml(const LaidOutStory& told, const ExportRequest& request, const Monitor& monitor) {
    return toHtml(told, request.steps, request.view, request.page, monitor);
}

std::string noticeOfOlderSteps(const QDir& folder, const std::vector<QString>& written, ExportFormat format) {
    const QStringList all =
        folder.entryList({qs(fmt::format("step-[0-9]*.{}", rowOf(format).ending))}, QDir::Files);
    const auto older =
        filtered(mapped(all, [](const QString& name) { return name.toStdString(); }),
                 [&](const std::string& name) { return !includes(written, folder.filePath(qs(name))); });
    return older.empty() ? ""
                         : fmt::format("The folder also holds {} from an earlier export, left untouched: {}.",
                                       counted(sizeOf(older), "step"), listed(older, 3));
}

} // namespace

const std::vector<ExportFormatRow>& exportFormats() {
    using enum ExportFormat;
    using enum ExportOption;
    static const std::vector<ExportFormatRow> table{
        {Svg, "svg", "SVG", "svg", {Outlines, Transparent, Crop}, true, false, writeSvg},
        {Png, "png", "PNG", "png", {Width, Transparent, Crop}, true, false, writePng},
        {Pdf, "pdf", "PDF slides", "pdf", {Outlines, Transparent, Crop}, false, false, writePdf},
        {Tikz, "tikz", "TikZ for LaTeX", "tex", {Transparent, Crop}, true, false, writeTikz},
        {Html, "html", "Web page", "html", {}, false, true, writeHtml}};
    return table;
}

const std::vector<ExportSwitch>& exportSwitches() {
    static const std::vector<ExportSwitch> table{
        {ExportOption::Outlines, "--outlines", "text as outlines, for machines without our fonts",
         "Text as outlines", &PageOptions::outlines},
        {ExportOption::Transparent, "--transparent", "no paper behind the drawing", "Transparent paper",
         &PageOptions::transparent},
        {ExportOption::Crop, "--crop", "the graph alone, without margins", "The graph alone",
         &PageOptions::crop}};
    return table;
}

const ExportFormatRow& rowOf(ExportFormat format) {
    return exportFormats().at(std::ranges::find(exportFormats(), format, &ExportFormatRow::format) -
                              exportFormats().begin());
}

const ExportFormatRow* exportFormatEnding(const QString& ending) {
    const auto found =
        std::ranges::find(exportFormats(), ending.toLower().toStdString(), &ExportFormatRow::ending);
    return found == exportFormats().end() ? nullptr : &*found;
}

QStringList exportEndings() {
    QStringList endings;
    for (const ExportFormatRow& row : exportFormats()) {
        endings << qs(row.ending);
    }
    return endings;
}

QString stepFileStem(const Story& story, int step) {
    return QString("step-%1").arg(step + 1, std::max(QString::number(story.stepCount()).size(), 2), 10,
                                  QChar('0'));
}

Exported exportSteps(const Story& story, const Layout& layout, const ExportRequest& request,
                     const QString& path, const Monitor& monitor) {
    const ExportFormatRow& row = rowOf(request.format);
    const LaidOutStory told{story.shared_from_this(), layout};
    if (!row.holdsOneStep) {
        checkDestination(path, request.inputs);
        writeFile(path, row.write(told, request, monitor));
        return {{path}};
    }
    FileBatch batch;
    const bool intoFolder = request.needsFolder() || QFileInfo(path).isDir() || path.endsWith('/');
    if (intoFolder) {
        batch.makeFolder(path);
    }
    std::vector<QString> files;
    for (const int step : request.steps) {
        const QString name = stepFileStem(story, step) + '.' + qs(row.ending);
        checkDestination(files.emplace_back(intoFolder ? QDir(path).filePath(name) : path), request.inputs);
    }
    ExportRequest single = request;
    for (int at = 0; at < sizeOf(files); ++at) {
        reportStep(at, request, monitor);
        single.steps = {request.steps[at]};
        batch.add(files[at], row.write(told, single, monitor));
    }
    batch.commit();
    return {files, intoFolder ? noticeOfOlderSteps(QDir(path), files, request.format) : ""};
}

} // namespace ghostwalk
