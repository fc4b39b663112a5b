#include "render/publish/worksheets/printing.h"

#include "engine/base/containers.h"
#include "render/drawing/backends/pdf.h"
#include "render/drawing/geometry/lettering.h"
#include "render/drawing/picture/fitted_graph.h"
#include "render/drawing/picture/marks.h"
#include "render/publish/worksheets/exercises.h"

namespace ghostwalk {

namespace {

/// A4, at 96 pixels to the inch.
constexpr QSizeF paperSize(794, 1123);
constexpr double paperMargin = 56;
constexpr double exerciseHeight = 500;

void addExercise(Page& page, const Exercise::Side& side, const std::string& heading, Layout layout,
                 double top, double roomToWrite) {
    const Theme& theme = Theme::of(ColourScheme::Light);
    const double width = paperSize.width() - 2 * paperMargin;
    Figure words{"caption",
                 {mark::Text{{paperMargin, top}, heading, 17, theme.ink, mark::Text::Align::Left, true}}};
    double y = top + 4;
    for (const Prose& paragraph : side.paragraphs) {
        for (const Prose& line : wrapText(paragraph, 13.5, width)) {
            words.marks.emplace_back(setProse({paperMargin, y += 19}, line, 13.5, theme.ink, theme));
        }
        y += 4;
    }
    const double bottom = top + exerciseHeight - 36;
    const QRectF area(QPointF(paperMargin, y + 4), QPointF(paperMargin + width, bottom - roomToWrite - 22));
    for (int line = 0; 28 * line < roomToWrite; ++line) {
        words.marks.emplace_back(mark::Line{
            Curve::bent({paperMargin, bottom - 28 * line}, {paperMargin + width, bottom - 28 * line}, 0),
            {theme.pale, 0.8}});
    }
    layout.stretch(area.size());
    Scene scene = side.scene;
    scene.spoken = joined(side.paragraphs, " ").plain;
    const FittedGraph graph(scene, layout, area, 14);
    DrawnLegend legend = drawLegend(graph.legend(), theme);
    page.layers.push_back(graph.layer(theme));
    page.layers.push_back({"legend",
                           std::move(legend.picture),
                           std::min(0.85, width / std::max(legend.width, 1.0)),
                           {paperMargin, area.bottom() + 12}});
    page.layers.push_back({"words", {std::move(words)}});
}

Page sheetPage(const Worksheet& sheet, const std::string& name, bool answered) {
    const Theme& theme = Theme::of(ColourScheme::Light);
    const Figure head{"title",
                      {mark::Text{{paperMargin, 56}, name, 13, theme.muted, mark::Text::Align::Left, true},
                       mark::Text{{paperSize.width() - paperMargin, 56},
                                  answered ? "Answers" : "Name: " + std::string(34, '_'),
                                  13,
                                  theme.muted,
                                  mark::Text::Align::Right}}};
    Page page{paperSize, theme.paper, name, {{"words", {head}}}};
    for (int at = 0; at < sizeOf(sheet); ++at) {
        const StagedExercise& exercise = sheet[at];
        addExercise(page, answered ? exercise.answer : exercise.question,
                    fmt::format("{}. {}", at + 1, exercise.title), exercise.run.layout,
                    100 + at * exerciseHeight, answered ? 0 : 56);
    }
    return page;
}

} // namespace

QString answersBeside(const QString& path) {
    return (path.endsWith(".pdf", Qt::CaseInsensitive) ? path.chopped(4) : path) + "-answers.pdf";
}

QString writeWorksheets(const WorksheetRequest& request, const Monitor& monitor) {
    const QString answers = request.answersPath.isEmpty() ? answersBeside(request.path) : request.answersPath;
    for (const QString& path : {request.path, answers}) {
        checkEnding(path, {"pdf"});
        checkDestination(path, request.inputs);
    }
    if (isSameFile(request.path, answers)) {
        throw WriteError("the sheets and their answers need two files");
    }
    const std::vector<Worksheet> sheets = makeWorksheets(request.seed, request.count, monitor);
    FileBatch files;
    for (const bool answered : {false, true}) {
        files.add(
            answered ? answers : request.path,
            toPdf(answered ? "Answers" : "Worksheets", QPageSize(QPageSize::A4), request.count, [&](int at) {
                monitor.report(fmt::format("Printing sheet {} of {}", at + 1, request.count));
                return sheetPage(
                    sheets[at],
                    fmt::format("Ghost value augmentation · seed {} · sheet {}", request.seed, at + 1),
                    answered);
            }));
    }
    files.commit();
    return answers;
}

} // namespace ghostwalk
