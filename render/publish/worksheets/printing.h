#pragma once

#include "engine/base/monitor.h"
#include "render/publish/files.h"

#include <QString>

namespace ghostwalk {

struct WorksheetRequest {
    std::uint64_t seed = 1;
    int count = 1;
    QString path{};
    /// If empty, beside the sheets.
    QString answersPath{};
    InputFiles inputs{};

    static constexpr int mostSheets = 500;
};

/// Writes two PDFs with two A4 pages for each student, and returns the answers' path. Throws WriteError or
/// Cancelled, and then has changed nothing.
QString writeWorksheets(const WorksheetRequest& request, const Monitor& monitor = {});

/// "sheets-answers.pdf" for "sheets.pdf".
QString answersBeside(const QString& path);

} // namespace ghostwalk
