#include "render/drawing/backends/svg.h"
#include "render/publish/files.h"
#include "render/publish/slides.h"
#include "tests/render/laid_out.h"

#include <QRegularExpression>

namespace ghostwalk::test {

namespace {

/// A row of tests/data/pictures/index.txt.
struct ReferencePicture {
    QString name;
    QString sample;
    QString topic;
    int step = 0;
    QStringList options;

    [[nodiscard]] std::string path() const {
        return sourcePath("tests/data/pictures/" + name.toStdString() + ".svg");
    }

    [[nodiscard]] std::string draw() const {
        const auto valueOf = [&](const QString& key) {
            return options.filter(key + '=').value(0).section('=', 1);
        };
        RunOptions asked{.ghosts = !options.contains("no-ghosts")};
        if (!valueOf("method").isEmpty()) {
            asked.method = parseMethod(valueOf("method").toStdString());
        }
        LaidOutStory run = laidOut(openSample(sample.toStdString()), asked);
        run = topic == "-" ? run : laidOutProof(run, topic.toStdString());
        const auto probed = mapped(valueOf("probe").split(',', Qt::SkipEmptyParts),
                                   [](const QString& one) { return one.toStdString(); });
        const View view{.original = options.contains("original"),
                        .vertices = probedVertices(run.story->run(), probed)};
        const ColourScheme unlessDark = options.contains("print") ? ColourScheme::Print : ColourScheme::Light;
        return toSvg(makePage(*run.story, step > 0 ? step - 1 : run.story->stepCount() + step, view,
                              run.layout,
                              {.colours = options.contains("dark") ? ColourScheme::Dark : unlessDark}));
    }
};

std::vector<ReferencePicture> referencePictures() {
    std::vector<ReferencePicture> all;
    for (const QString& row : QString::fromStdString(readFile(sourcePath("tests/data/pictures/index.txt")))
                                  .split('\n', Qt::SkipEmptyParts)) {
        if (const QStringList words = row.simplified().split(' '); !row.startsWith('#')) {
            all.push_back({words.at(0), words.at(1), words.at(2), words.at(3).toInt(), words.mid(4)});
        }
    }
    return all;
}

/// One line of an SVG, which is one figure: what must be equal, and the lengths that may differ a little.
struct DrawnFigure {
    QString exact;
    std::vector<double> lengths{};
    double tolerance = 0;
};

DrawnFigure figureOf(QString line) {
    static const QRegularExpression measured(
        R"x( (x|y|cx|cy|width|height|rx|font-size|transform|d|stroke-width|stroke-dasharray)="([^"]*)")x");
    static const QRegularExpression number(R"(-?\d+(\.\d+)?)");
    // Other fonts break a line elsewhere, and their differences add up along the legend.
    if (line.contains(R"(class="caption")") || line.contains(R"(class="board card)")) {
        return {line.replace(QRegularExpression("<[^>]*>"), "")
                    .remove(QRegularExpression(R"([\s\x{a0}\x{2060}])"))};
    }
    DrawnFigure figure{{}, {}, line.contains(R"(class="key")") ? 16.0 : 4.0};
    for (auto found = measured.globalMatch(line); found.hasNext();) {
        const QRegularExpressionMatch attribute = found.next();
        std::vector<double> values;
        for (auto next = number.globalMatch(attribute.captured(2)); next.hasNext();) {
            values.push_back(next.next().captured().toDouble());
        }
        // An outline's corners come and go with a hair's breadth, so it is known by its box.
        if (attribute.captured(1) == "d" && values.size() > 16) {
            QPolygonF corners;
            for (std::size_t at = 0; at + 1 < values.size(); at += 2) {
                corners << QPointF(values[at], values[at + 1]);
            }
            const QRectF box = corners.boundingRect();
            values = {box.left(), box.top(), box.right(), box.bottom()};
        }
        // A thin line or a small letter is as wrong at a fraction of the tolerance.
        const double weight = attribute.captured(1).contains('-') ? 4 : 1;
        append(figure.lengths, mapped(values, [&](double value) { return value * weight; }));
    }
    figure.exact = line.remove(measured);
    return figure;
}

/// The first figure that differs, or nothing.
std::string differenceBetween(const std::string& expected, const std::string& actual) {
    const QStringList wanted = QString::fromStdString(expected).split('\n');
    const QStringList drawn = QString::fromStdString(actual).split('\n');
    for (int line = 0; line < std::max(wanted.size(), drawn.size()); ++line) {
        const DrawnFigure a = figureOf(wanted.value(line));
        const DrawnFigure b = figureOf(drawn.value(line));
        if (a.exact != b.exact || !std::ranges::equal(a.lengths, b.lengths, [&](double x, double y) {
                return std::abs(x - y) <= a.tolerance;
            })) {
            return (wanted.value(line).left(600) + "\nhas become\n" + drawn.value(line).left(600))
                .toStdString();
        }
    }
    return {};
}

/// Where the width of a word can tip a whole layout, only the figures' kinds, words and colours are compared.
std::string withoutPlaces(const std::string& svg) {
    auto figures = mapped(QString::fromStdString(svg).split('\n'), [](const QString& line) {
        return figureOf(line).exact.remove(QRegularExpression("<path[^>]*>")).toStdString();
    });
    sortUnique(figures);
    return join(figures, "\n");
}

} // namespace

TEST(ReferencePictures, AreDrawnAsBefore) {
    for (const ReferencePicture& picture : referencePictures()) {
        const std::string drawn = picture.draw();
        const std::string stored = std::filesystem::exists(picture.path()) ? readFile(picture.path()) : "";
        const std::string difference = picture.options.contains("unplaced")
                                           ? differenceBetween(withoutPlaces(stored), withoutPlaces(drawn))
                                           : differenceBetween(stored, drawn);
        if (qEnvironmentVariableIsEmpty("GHOSTWALK_RENEW_PICTURES")) {
            EXPECT_EQ(difference, "")
                << picture.name.toStdString() << ": if that is meant, run scripts/renew-pictures";
        } else if (!difference.empty()) {
            writeFile(QString::fromStdString(picture.path()), drawn);
        }
    }
}

TEST(ReferencePictures, ShowEveryKindOfMark) {
    std::string all;
    for (const ReferencePicture& picture : referencePictures()) {
        all += readFile(picture.path());
    }
    for (const char* const kind :
         {"badge",      "chosen",          "closure",     "deleted",    "fractional",  "frozen",
          "ghost",      "heavy",           "integral",    "light",      "link",        "plain",
          "tree",       "focus",           "halo",        "heading",    "set dropped", "root",
          "terminal",   "token",           "board arrow", "board box",  "board face",  "board label",
          "board line", "board miniature", "board path",  "board rule", "board token", "working key",
          "key",        "caption"}) {
        EXPECT_TRUE(QString::fromStdString(all).contains(
            QRegularExpression(QString(R"(class="[^"]*\b%1\b)").arg(kind))))
            << kind;
    }
}

TEST(ReferencePictures, AllowAWiderLetterButNotAMovedLabel) {
    const std::string label =
        R"(<g class="label"><rect x="10" width="30"/><text x="25" fill="#000000">7/2</text></g>)";
    const auto changed = [&](const char* from, const char* to) {
        return differenceBetween(label, QString::fromStdString(label).replace(from, to).toStdString());
    };
    EXPECT_EQ(changed("30", "32.5"), "");
    EXPECT_NE(changed("25", "31"), "");
    EXPECT_NE(changed("7/2", "7/3"), "");
    EXPECT_NE(changed("#000000", "#000001"), "");
}

} // namespace ghostwalk::test
