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

Page pageFor(const Story& story, const Layout& layout, const ExportRequest& request, int at,
             const Monitor& monitor) {
    monitor.report(fmt::format("Exporting: step {} of {}", at + 1, request.steps.size()));
    return makePage(story, request.steps[at], request.view, layout, request.page);
}

std::string slidesAsPdf(const Story& story, const Layout& layout, const ExportRequest& request,
                        const Monitor& monitor) {
    return toPdf(story.title(), QPageSize(QSize(960, 540), "16:9", QPageSize::ExactMatch),
                 sizeOf(request.steps), [&](int at) { return pageFor(story, layout, request, at, monitor); });
}

std::string encodePage(const Page& page, const Story& story, const ExportRequest& request) {
    if (request.format == ExportFormat::Svg) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + toSvg(page);
    }
    if (request.format == ExportFormat::Tikz) {
        return toTikz(page, story.run().instance->names());
    }
    return toPng(toImage(page, request.pngWidth));
}

std::string noticeOfOlderSteps(const QDir& folder, const std::vector<QString>& written, ExportFormat format) {
    const QStringList all = folder.entryList(
        {QString::fromStdString(fmt::format("step-[0-9]*.{}", fileEnding(format)))}, QDir::Files);
    const auto older = filtered(mapped(all, [](const QString& name) { return name.toStdString(); }),
                                [&](const std::string& name) {
                                    return !includes(written, folder.filePath(QString::fromStdString(name)));
                                });
    return older.empty() ? ""
                         : fmt::format("The folder also holds {} from an earlier export, left untouched: {}.",
                                       counted(sizeOf(older), "step"), listed(older, 3));
}

} // namespace

std::string_view keyword(ExportFormat format) {
    return format == ExportFormat::Tikz ? "tikz" : fileEnding(format);
}

std::string_view fileEnding(ExportFormat format) {
    constexpr std::array<std::string_view, allExportFormats.size()> endings{"svg", "png", "pdf", "tex",
                                                                            "html"};
    return endings.at(static_cast<std::size_t>(format));
}

QStringList exportEndings() {
    QStringList endings;
    for (const ExportFormat format : allExportFormats) {
        endings << QString::fromStdString(std::string(fileEnding(format)));
    }
    return endings;
}

Exported exportSteps(const Story& story, const Layout& layout, const ExportRequest& request,
                     const QString& path, const Monitor& monitor) {
    if (request.format == ExportFormat::Pdf || request.format == ExportFormat::Html) {
        checkDestination(path, request.inputs);
        writeFile(path, request.format == ExportFormat::Pdf
                            ? slidesAsPdf(story, layout, request, monitor)
                            : toHtml({story.shared_from_this(), layout}, request.steps, request.view,
                                     request.page, monitor));
        return {{path}};
    }
    FileBatch batch;
    const bool intoFolder = request.needsFolder() || QFileInfo(path).isDir() || path.endsWith('/');
    if (intoFolder) {
        batch.makeFolder(path);
    }
    const auto digits = std::max<std::size_t>(std::to_string(story.stepCount()).size(), 2);
    std::vector<QString> files;
    for (int at = 0; at < sizeOf(request.steps); ++at) {
        const std::string name =
            fmt::format("step-{:0{}}.{}", request.steps[at] + 1, digits, fileEnding(request.format));
        files.push_back(intoFolder ? QDir(path).filePath(QString::fromStdString(name)) : path);
        checkDestination(files.back(), request.inputs);
    }
    for (int at = 0; at < sizeOf(files); ++at) {
        batch.add(files[at], encodePage(pageFor(story, layout, request, at, monitor), story, request));
    }
    batch.commit();
    return {files, intoFolder ? noticeOfOlderSteps(QDir(path), files, request.format) : ""};
}

} // namespace ghostwalk
