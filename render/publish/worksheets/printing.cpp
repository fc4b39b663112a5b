#include "render/publish/worksheets/printing.h"

#include "engine/base/containers.h"
#include "render/drawing/backends/pdf.h"
#include "render/drawing/geometry/lettering.h"
#include "render/drawing/picture/board_drawing.h"
#include "render/drawing/picture/fitted_graph.h"
#include "render/drawing/picture/marks.h"
#include "render/publish/laid_out.h"
#include "render/publish/worksheets/exercises.h"
#include "render/publish/worksheets/parallel.h"

namespace ghostwalk {

namespace {

/// A4, at 96 pixels to the inch.
constexpr QSizeF paperSize(794, 1123);
constexpr double paperMargin = 56;
constexpr double exerciseHeight = 500;
constexpr double widthToWrite = 220;
constexpr int exercisesPerPage = 2;
constexpr int pagesPerSheet = 2;

void addExercise(Page& page, const Exercise::Side& side, const std::string& heading, double top,
                 bool withRoomToWrite, TaskLayouts& layouts) {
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
    const double right = paperMargin + width;
    const QRectF area(QPointF(paperMargin, y + 4),
                      QPointF(withRoomToWrite ? right - widthToWrite - 12 : right, bottom - 22));
    for (int line = 0; withRoomToWrite && bottom - 28 * line > y + 24; ++line) {
        words.marks.emplace_back(mark::Line{
            Curve::bent({right - widthToWrite, bottom - 28 * line}, {right, bottom - 28 * line}, 0),
            {theme.pale, 0.8}});
    }
    page.layers.push_back({"words", {std::move(words)}});
    Layout layout = layouts.of(side.picture.plan);
    Scene scene = side.picture.scene;
    if (scene.board) {
        page.layers.push_back(drawBoard(*scene.board, layout, theme).fittedInto(area));
        return;
    }
    layout.stretch(area.size());
    const FittedGraph graph(scene, layout, area, 14);
    DrawnLegend legend = drawLegend(graph.legend(), theme);
    page.layers.push_back(graph.layer(theme));
    page.layers.push_back({"legend",
                           std::move(legend.picture),
                           std::min(0.85, area.width() / std::max(legend.width, 1.0)),
                           {paperMargin, area.bottom() + 12}});
}

Page sheetPage(const Worksheet& sheet, int side, const std::string& name, bool answered,
               TaskLayouts& layouts) {
    const Theme& theme = Theme::of(ColourScheme::Light);
    const Figure head{"title",
                      {mark::Text{{paperMargin, 56}, name, 13, theme.muted, mark::Text::Align::Left, true},
                       mark::Text{{paperSize.width() - paperMargin, 56},
                                  answered ? "Answers" : "Name: " + std::string(34, '_'),
                                  13,
                                  theme.muted,
                                  mark::Text::Align::Right}}};
    Page page{paperSize, theme.paper, name, {{"words", {head}}}};
    for (int place = 0; place < exercisesPerPage; ++place) {
        const int at = side * exercisesPerPage + place;
        const Exercise& exercise = sheet.at(at);
        addExercise(page, answered ? exercise.answer : exercise.question,
                    fmt::format("{}. {}", at + 1, exercise.title), 100 + place * exerciseHeight, !answered,
                    layouts);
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
    // The questions' pages, and the answers'. A page and its answer share their layouts.
    std::array<std::vector<Page>, 2> pages;
    pages.fill(std::vector<Page>(sheets.size() * pagesPerSheet));
    inParallel(
        sizeOf(pages[0]),
        [&](int page, const Monitor&) {
            const int at = page / pagesPerSheet;
            const std::string name =
                fmt::format("Ghost value augmentation · seed {} · sheet {}", request.seed, at + 1);
            TaskLayouts layouts;
            pages[0][page] = sheetPage(sheets[at], page % pagesPerSheet, name, false, layouts);
            pages[1][page] = sheetPage(sheets[at], page % pagesPerSheet, name, true, layouts);
        },
        [&](int page) {
            return fmt::format("Printing sheet {} of {}", page / pagesPerSheet + 1, request.count);
        },
        monitor);
    FileBatch files;
    for (const auto& [path, title, own] :
         {std::tuple(request.path, "Worksheets", &pages.front()), {answers, "Answers", &pages.back()}}) {
        files.add(path, toPdf(title, QPageSize(QPageSize::A4), sizeOf(*own),
                              [all = own](int page) { return all->at(page); }));
    }
    files.commit();
    return answers;
}

} // namespace ghostwalk
