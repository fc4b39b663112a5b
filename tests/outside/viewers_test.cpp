// Exports, opened by the programs that they are meant for.

#include "engine/formats/dot_writer.h"
#include "render/publish/course_export.h"
#include "render/publish/exporter.h"
#include "render/publish/worksheets/printing.h"
#include "render/teaching/runs/rounding/analysis_tables.h"
#include "tests/render/laid_out.h"

#include <QImage>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace ghostwalk::test {

class Viewers : public testing::Test {
protected:
    /// Runs in the scratch folder, expects success, and returns standard output.
    std::string launch(const QString& program, const QStringList& arguments) {
        QProcess process;
        process.setWorkingDirectory(folder_.path());
        process.start(program, arguments);
        const bool succeeded = process.waitForFinished(120'000) &&
                               process.exitStatus() == QProcess::NormalExit && process.exitCode() == 0;
        std::string output = process.readAllStandardOutput().toStdString();
        EXPECT_TRUE(succeeded) << program.toStdString() << '\n'
                               << output << process.readAllStandardError().toStdString();
        return output;
    }

    [[nodiscard]] QString path(const QString& name) const { return folder_.filePath(name); }

    void exportAs(const LaidOutStory& run, ExportFormat format, const std::vector<int>& steps,
                  const QString& name, const PageOptions& page = {}) const {
        exportSteps(*run.story, run.layout, {steps, {}, page, format}, path(name));
    }

    void expectCompiles(const LaidOutStory& run, int step) {
        exportAs(run, ExportFormat::Tikz, {step}, "picture.tex",
                 {true, true, step % 2 == 0 ? ColourScheme::Light : ColourScheme::Dark});
        EXPECT_THAT(readFile(path("picture.tex").toStdString()), Not(HasSubstr("[U+")))
            << "a symbol has no LaTeX";
        launch("pdflatex", {"-halt-on-error", "-interaction=nonstopmode", "picture.tex"});
        const QString words = QString::fromStdString(launch("pdftotext", {"-bbox", "picture.pdf", "-"}));
        EXPECT_FALSE(words.contains(QRegularExpression(R"(xMax="4(4[2-9]|[5-9]\d))")))
            << "text runs off the page at step " << step + 1;
    }

private:
    QTemporaryDir folder_;
};

TEST_F(Viewers, ThePdfHasAVectorPageAtSixteenToNineForEachStep) {
    exportAs(laidOut(openSample("first-ghost")), ExportFormat::Pdf, indices(14), "slides.pdf");
    EXPECT_THAT(launch("pdfinfo", {"slides.pdf"}),
                testing::AllOf(testing::ContainsRegex("Pages: +14"), HasSubstr("960 x 540")));
    EXPECT_THAT(launch("pdftotext", {"-f", "10", "-l", "10", "slides.pdf", "-"}),
                testing::AllOf(HasSubstr("A first ghost"), HasSubstr("Ghost value augmentation"),
                               HasSubstr("never bought"), HasSubstr("2 + 4 = 6"), HasSubstr("K/2 − 2")));
    EXPECT_THAT(launch("pdfimages", {"-list", "slides.pdf"}), Not(HasSubstr("image")));
}

TEST_F(Viewers, ATalksPdfHasItsWordsAndBookmarksButNoNotes) {
    const char* const text =
        "# Tälk\n## One\nSample: prism\nShow: step:lp\nMine.\n::: notes\nWhisper.\n:::\n## Two\nLast.";
    exportCourse(std::make_shared<const Course>(parseCourse(text, "t.md", {})), path("talk.pdf"), {});
    EXPECT_THAT(launch("pdftohtml", {"-xml", "-stdout", "-i", "talk.pdf"}),
                testing::AllOf(HasSubstr(R"(<item page="1">Tälk</item>)"),
                               HasSubstr(R"(<item page="4">Two</item>)"), HasSubstr("Mine."),
                               testing::Not(HasSubstr("Whisper"))));
}

TEST_F(Viewers, PdflatexCompilesEveryKindOfStep) {
    std::vector<StepKind> compiled;
    for (const LaidOutStory& run :
         {laidOut(openSample("why-ghosts"), {.ghosts = false}), laidOut(openSample("tap-star")),
          laidOut(openSample("subset-ghost")), laidOut(openSample("infeasible"))}) {
        for (int step = 0; step < run.story->stepCount(); ++step) {
            if (includes(compiled, run.story->steps()[step].kind)) {
                continue;
            }
            compiled.push_back(run.story->steps()[step].kind);
            expectCompiles(run, step);
        }
    }
    EXPECT_GE(compiled.size(), 24);
}

TEST_F(Viewers, PdflatexCompilesEveryStepOfEveryProof) {
    const LaidOutStory barrier = laidOut(openSample("true-barrier"), {.ghosts = false});
    const LaidOutStory nested = laidOut(openSample("nested"));
    for (const LaidOutStory& proof :
         {laidOutProof(barrier, "corners"), laidOutProof(barrier, "drop"), laidOutProof(nested, "tokens"),
          laidOutProof(nested, "inside"), laidOutProof(nested, "bound"), laidOutProof(nested, "compare"),
          laidOutProof(laidOut(openSample("parity")), "parity"),
          laidOutProof(laidOut(openSample("six-villages")), "design"),
          laidOutProof(laidOut(openSample("subset-junctions")), "closure")}) {
        for (int step = 0; step < proof.story->stepCount(); ++step) {
            SCOPED_TRACE(proof.story->title());
            expectCompiles(proof, step);
        }
    }
    expectCompiles(laidOutProof(nested, "map"), 1);
}

TEST_F(Viewers, LatexKeepsFormulasInsideTheirBadges) {
    const LaidOutStory run = laidOut(openSample("why-ghosts"), {.ghosts = false});
    exportAs(run, ExportFormat::Tikz, {stepOf(*run.story, RoundingStep::Barrier)}, "barrier.tex");
    // Black text on black badges shows only where it overflows.
    const auto blackened = [&](const QString& textOption) {
        QString source = QString::fromStdString(readFile(path("barrier.tex").toStdString()));
        EXPECT_TRUE(source.contains(R"(\node[gw badge)"));
        source.replace(QRegularExpression(R"((\\path\[gw badge[^\]]*))"), R"(\1, fill=black)");
        source.replace(QRegularExpression(R"((\\node\[gw badge[^\]]*))"), R"(\1, )" + textOption);
        writeFile(path("black.tex"), source.toStdString());
        launch("pdflatex", {"-halt-on-error", "-interaction=nonstopmode", "black.tex"});
        return launch("pdftoppm", {"-r", "200", "-gray", "-aa", "no", "-aaVector", "no", "black.pdf"});
    };
    EXPECT_TRUE(blackened("text=black") == blackened("opacity=0"));
}

TEST_F(Viewers, AwkwardNamesComeOutOfLatexAsText) {
    const LaidOutStory run = laidOut(awkwardNames());
    exportAs(run, ExportFormat::Tikz, {stepOf(*run.story, RoundingStep::Drop)}, "names.tex");
    launch("pdflatex", {"-halt-on-error", "-interaction=nonstopmode", "names.tex"});
    EXPECT_THAT(launch("pdftotext", {"names.pdf", "-"}),
                testing::AllOf(HasSubstr("a_1"), HasSubstr("5%"), HasSubstr("x\\y"), HasSubstr("<b>&")));
}

TEST_F(Viewers, PdflatexSetsTheLatinLetters) {
    const LaidOutStory run = laidOut(loadDocument(sourcePath("tests/data/reading/names.dot")));
    exportAs(run, ExportFormat::Tikz, {0}, "latin.tex");
    launch("pdflatex", {"-halt-on-error", "-interaction=nonstopmode", "latin.tex"});
    EXPECT_THAT(launch("pdftotext", {"latin.pdf", "-"}),
                testing::AllOf(HasSubstr("Þórshöfn"), HasSubstr("Œuf"), HasSubstr(",,x,,"),
                               Not(HasSubstr("[U+0110]"))));
}

TEST_F(Viewers, TheSvgLooksLikeOurOwnRendering) {
    const LaidOutStory run = laidOut(openSample("nested"));
    exportAs(run, ExportFormat::Svg, {28}, "step.svg");
    exportAs(run, ExportFormat::Png, {28}, "ours.png");
    exportAs(run, ExportFormat::Png, {29}, "next.png");
    launch("rsvg-convert", {"-w", "1920", "step.svg", "-o", "theirs.png"});
    const auto differences = [&](const QString& name) {
        const auto coarse = [&](const QString& file) {
            return QImage(path(file)).scaledToWidth(160, Qt::SmoothTransformation);
        };
        const QImage ours = coarse(name);
        const QImage theirs = coarse("theirs.png");
        return sizeOf(filtered(indices(160 * 90), [&](int at) {
            return std::abs(qGray(ours.pixel(at % 160, at / 160)) - qGray(theirs.pixel(at % 160, at / 160))) >
                   40;
        }));
    };
    EXPECT_LT(differences("ours.png"), 30);
    EXPECT_GT(differences("next.png"), 150);
}

TEST_F(Viewers, GlpsolReachesTheSameValueOnEveryLp) {
    for (const char* const name : {"first-ghost", "odd-k", "subset-ghost", "thirty-towns", "freeze-first"}) {
        const auto story = laidOut(openSample(name)).story;
        for (int step = 0; step < story->stepCount(); ++step) {
            const StepKind kind = story->steps()[step].kind;
            if (const auto lp = lpAt(*story, step);
                lp && (kind == RoundingStep::Solve || kind == RoundingStep::FirstLp)) {
                writeFile(path("model.lp"), writeCplexLp(*lp, name));
                launch("glpsol", {"--lp", "model.lp", "--exact", "-o", "answer.txt"});
                EXPECT_THAT(readFile(path("answer.txt").toStdString()),
                            HasSubstr(fmt::format("cost = {:.10g} (MINimum)", lp->cost().toDouble())))
                    << name << ' ' << step;
            }
        }
    }
}

TEST_F(Viewers, GraphvizDrawsWhatWeSave) {
    Instance instance = *awkwardNames().instance;
    instance.vertices = mapped(indices(6), [&](int at) {
        return Vertex{instance.vertices[at].name, Point{100.0 * at, -50.5 * (at % 2)}};
    });
    writeFile(path("saved.dot"), writeDot(instance));
    EXPECT_THAT(launch("dot", {"-Tsvg", "saved.dot"}), HasSubstr(">x\\y</text>"));
    EXPECT_THAT(launch("neato", {"-n", "-Tsvg", "saved.dot"}), HasSubstr(">a_1</text>"));
}

TEST_F(Viewers, WorksheetsAndTheirAnswersHaveTwoA4PagesForEachStudent) {
    writeWorksheets({7, 2, path("w.pdf")});
    for (const char* const file : {"w.pdf", "w-answers.pdf"}) {
        EXPECT_THAT(launch("pdfinfo", {file}),
                    testing::AllOf(testing::ContainsRegex("Pages: +4"), HasSubstr("A4")));
    }
    EXPECT_THAT(launch("pdftotext", {"w.pdf", "-"}),
                testing::AllOf(HasSubstr("Bound this cut"), Not(HasSubstr("No other answer"))));
    EXPECT_THAT(launch("pdftotext", {"w-answers.pdf", "-"}), HasSubstr("No other answer"));
}

TEST_F(Viewers, AStepFitsABeamerFrameAndItsNodesCanBeAnnotated) {
    const LaidOutStory run = laidOut(openSample("first-ghost"));
    const int ghost = stepOf(*run.story, RoundingStep::Ghost);
    exportAs(run, ExportFormat::Tikz, {ghost}, "slide.tex");
    exportAs(run, ExportFormat::Tikz, {ghost}, "bare.tex", {.caption = false});
    exportAs(laidOut(awkwardNames()), ExportFormat::Tikz, {1}, "names.tex");
    for (const char* const shape : {"43", "169"}) {
        writeFile(path("talk.tex"), fmt::format(R"(\documentclass[aspectratio={}]{{beamer}}
            \usepackage{{tikz}}
            \begin{{document}}
            \begin{{frame}}{{A ghost}}
              \input{{bare}}
              \begin{{tikzpicture}}[remember picture, overlay]
                \node at (gw r) {{HERE}};
                \draw[red, <-] (gw b - c) -- (gw e.east);
              \end{{tikzpicture}}
            \end{{frame}}
            \begin{{frame}}{{With its words}} \input{{slide}} \end{{frame}}
            \begin{{frame}}{{Odd names}} \input{{names}} \tikz[remember picture, overlay] \draw (gw a 1) -- (gw x y); \end{{frame}}
            \end{{document}})",
                                                shape));
        const QStringList arguments{"-halt-on-error", "-interaction=nonstopmode", "talk.tex"};
        launch("pdflatex", arguments);
        EXPECT_THAT(launch("pdflatex", arguments), Not(HasSubstr("Overfull")));
        const QString words =
            QString::fromStdString(launch("pdftotext", {"-bbox", "-l", "1", "talk.pdf", "-"}));
        const auto middleOf = [&](const QString& word) {
            const auto box =
                QRegularExpression(R"re(xMin="(\S+)" yMin="(\S+)" xMax="(\S+)" yMax="(\S+)">)re" + word + '<')
                    .match(words);
            EXPECT_TRUE(box.hasMatch()) << word.toStdString();
            return QPointF(box.captured(1).toDouble() + box.captured(3).toDouble(),
                           box.captured(2).toDouble() + box.captured(4).toDouble()) /
                   2;
        };
        EXPECT_LT(length(middleOf("HERE") - middleOf("r")), 4);
    }
}

} // namespace ghostwalk::test
