#include "engine/formats/xml.h"
#include "render/drawing/backends/latex.h"
#include "render/drawing/backends/png.h"
#include "render/drawing/backends/svg.h"
#include "render/publish/exporter.h"
#include "render/publish/web/run_page.h"
#include "tests/render/laid_out.h"

#include <QDir>
#include <QImage>
#include <QPainter>
#include <QTemporaryDir>

#include <sys/resource.h>

#include <csignal>
#include <set>

namespace ghostwalk::test {

namespace {

std::vector<XmlElement> elementsOf(const std::string& xml) {
    std::vector<XmlElement> elements;
    parseXml(
        xml, [](const XmlElement&) {}, [&](const XmlElement& element) { elements.push_back(element); });
    return elements;
}

int countClass(const std::vector<XmlElement>& elements, const std::string& classes) {
    return static_cast<int>(std::ranges::count(
        elements, classes, [](const XmlElement& element) { return element.attribute("class"); }));
}

QStringList filesIn(const QString& folder) {
    return QDir(folder).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
}

/// Makes writes fail as on a full disk.
class FileSizeLimit {
public:
    explicit FileSizeLimit(rlim_t bytes) {
        std::signal(SIGXFSZ, SIG_IGN);
        getrlimit(RLIMIT_FSIZE, &former_);
        const rlimit limit{bytes, former_.rlim_max};
        setrlimit(RLIMIT_FSIZE, &limit);
    }
    ~FileSizeLimit() { setrlimit(RLIMIT_FSIZE, &former_); }
    FileSizeLimit(const FileSizeLimit&) = delete;
    FileSizeLimit& operator=(const FileSizeLimit&) = delete;

private:
    rlimit former_{};
};

} // namespace

TEST(Svg, HasAClassOnEachEdgeAndVertex) {
    const LaidOutStory run = laidOut(openSample("first-ghost"));
    const auto elements = elementsOf(toSvg(makePage(*run.story, 9, {}, run.layout)));
    EXPECT_EQ(countClass(elements, "edge frozen"), 7);
    EXPECT_EQ(countClass(elements, "edge fractional"), 3);
    EXPECT_EQ(countClass(elements, "edge ghost"), 1);
    EXPECT_EQ(countClass(elements, "vertex"), 4);
    for (const char* const once : {"vertex root", "vertex dropped", "focus", "legend", "caption"}) {
        EXPECT_EQ(countClass(elements, once), 1) << once;
    }
    const auto bare = elementsOf(toSvg(makePage(*run.story, 9, {}, run.layout, {false, false})));
    EXPECT_EQ(countClass(bare, "legend") + countClass(bare, "caption"), 0);
}

TEST(Svg, FramesSortAndOverlay) {
    const LaidOutStory run = laidOut(openSample("nested"));
    const QTemporaryDir folder;
    const std::vector<QString> files =
        exportSteps(*run.story, run.layout, {indices(run.story->stepCount())}, folder.filePath("new/frames"))
            .files;
    EXPECT_TRUE(std::ranges::is_sorted(files));
    EXPECT_EQ(filesIn(folder.filePath("new/frames")).size(), run.story->stepCount());
    std::set<std::string> placings;
    for (const QString& file : files) {
        for (const XmlElement& element : elementsOf(readFile(file.toStdString()))) {
            placings.insert(element.attribute("class") == "graph" ? element.attribute("transform")
                                                                  : element.attribute("viewBox"));
        }
    }
    EXPECT_EQ(placings.size(), 3) << "one viewBox, one transform, and the elements with neither";
}

TEST(Exports, NamesStayText) {
    const LaidOutStory run = laidOut(awkwardNames());
    const auto texts = mapped(elementsOf(toSvg(makePage(*run.story, 0, {}, run.layout))),
                              [](const XmlElement& element) { return element.text; });
    EXPECT_THAT(texts, testing::IsSupersetOf(run.story->run().instance->names()));
    EXPECT_THAT(toHtml(run, {0}), testing::AllOf(Not(HasSubstr("<script>document")), HasSubstr("{{steps}}")));
    EXPECT_EQ(latexVerbatim("a_1 5% x\\y"), R"(a\_1 5\% x\textbackslash{}y)");
    EXPECT_EQ(latexVerbatim("Łódź 東"), R"(\L{}\'{o}d\'{z} [U+6771])");
    EXPECT_EQ(latexVerbatim("7/2 ≤ K − 2"), R"(7/2 \ensuremath{\le} K \ensuremath{-} 2)");
}

TEST(Exports, PngHasTheChosenSizeAndColours) {
    const LaidOutStory run = laidOut(openSample("tap-star"));
    const QTemporaryDir folder;
    exportSteps(*run.story, run.layout, {{7}, {}, {true, true, ColourScheme::Print}, ExportFormat::Png, 800},
                folder.filePath("print.png"));
    exportSteps(*run.story, run.layout, {{7}, {}, {true, true, ColourScheme::Dark}, ExportFormat::Png, 320},
                folder.filePath("dark.png"));
    EXPECT_EQ(QImage(folder.filePath("print.png")).size(), QSize(800, 450));
    EXPECT_TRUE(QImage(folder.filePath("print.png")).allGray());
    EXPECT_EQ(QImage(folder.filePath("dark.png")).pixelColor(0, 0), Theme::of(ColourScheme::Dark).paper);
}

TEST(Exports, ACrowdedPngIsSmallerAndKeepsItsFlatColours) {
    const QColor paper(250, 249, 245);
    const QColor ink(0, 114, 178);
    QImage image(400, 300, QImage::Format_RGB32);
    image.fill(paper);
    EXPECT_EQ(QImage::fromData(QByteArray::fromStdString(toPng(image))), image);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    for (int line = 0; line < 60; ++line) {
        painter.setPen(line % 2 == 0 ? ink : QColor(213, 94, 0));
        painter.drawLine(line * 7, 40, line * 97 % 400, 299);
    }
    painter.fillRect(0, 20, 400, 10, ink);
    painter.end();
    const QImage saved = QImage::fromData(QByteArray::fromStdString(toPng(image)));
    EXPECT_EQ(saved.format(), QImage::Format_Indexed8);
    EXPECT_EQ(saved.pixelColor(5, 5), paper);
    EXPECT_EQ(saved.pixelColor(5, 25), ink);
}

TEST(Exports, WithoutRoomNothingIsChanged) {
    const LaidOutStory run = laidOut(openSample("nested"));
    const QTemporaryDir folder;
    writeFile(folder.filePath("step-01.svg"), "earlier");
    writeFile(folder.filePath("slides.pdf"), "earlier");
    const std::vector<int> all = indices(run.story->stepCount());
    {
        // The first frame fits, and some later one does not.
        const FileSizeLimit limit(toSvg(makePage(*run.story, 0, {}, run.layout)).size() + 500);
        EXPECT_THROW(exportSteps(*run.story, run.layout, {all}, folder.path()), WriteError);
        EXPECT_THROW(exportSteps(*run.story, run.layout, {all}, folder.filePath("fresh")), WriteError);
        EXPECT_THROW(exportSteps(*run.story, run.layout, {all, {}, {}, ExportFormat::Pdf},
                                 folder.filePath("slides.pdf")),
                     WriteError);
    }
    EXPECT_THROW(writeFile(folder.filePath("no/such/folder.svg"), "x"), WriteError);
    EXPECT_EQ(filesIn(folder.path()), QStringList({"slides.pdf", "step-01.svg"}));
    for (const QString& name : filesIn(folder.path())) {
        EXPECT_EQ(readFile(folder.filePath(name).toStdString()), "earlier");
    }
}

TEST(Exports, CancellingLeavesNothing) {
    const LaidOutStory run = laidOut(openSample("prism"));
    const QTemporaryDir folder;
    std::stop_source stop;
    const Monitor monitor{stop.get_token(), [&](const std::string&) { stop.request_stop(); }};
    EXPECT_THROW(exportSteps(*run.story, run.layout, {{0, 1, 2}}, folder.filePath("frames"), monitor),
                 Cancelled);
    EXPECT_TRUE(filesIn(folder.path()).isEmpty());
}

} // namespace ghostwalk::test
