#include "app/window/file_commands.h"

#include "app/dialogs/export_dialog.h"
#include "app/dialogs/reading_dialog.h"
#include "app/widgets/appearance.h"
#include "app/widgets/notice_bar.h"
#include "app/window/preferences.h"
#include "engine/base/containers.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/formats/dot_writer.h"
#include "engine/formats/format_table.h"
#include "engine/formats/solution_writer.h"
#include "engine/formats/trace.h"
#include "render/drawing/backends/painter.h"
#include "render/drawing/backends/svg.h"
#include "render/teaching/content/resources.h"
#include "render/teaching/course/course.h"
#include "render/teaching/runs/rounding/analysis_tables.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QRegularExpression>
#include <QToolTip>

namespace ghostwalk {

namespace {

/// Returns whether it had no title of its own.
bool nameAfterFile(Instance& instance, const QString& path) {
    const bool nameless = instance.title.empty() || instance.title == Draft::untitled;
    instance.title = nameless ? plainText(QFileInfo(path).completeBaseName().toStdString()) : instance.title;
    return nameless;
}

QString openingFilters() {
    QStringList all;
    QStringList filters;
    for (const FormatRow& row : formatTable()) {
        const QString patterns = qs(fmt::format("*.{}", fmt::join(row.extensions, " *.")));
        all += patterns.split(' ');
        filters << QString("%1 (%2)").arg(qs(capitalised(std::string(row.name))), patterns);
    }
    all.removeDuplicates();
    return QString("Graphs, saved runs and lessons (%1 *.md);;%2;;All files (*)")
        .arg(all.join(' '), filters.join(";;"));
}

} // namespace

FileCommands::FileCommands(QMainWindow& window, const Actions& actions, Session& session, Draft& draft,
                           Editor& editor, NoticeBar& notices)
    : window_(window), actions_(actions), session_(session), draft_(draft), editor_(editor),
      notices_(notices), recovery_(draft) {
    connectActions();
    connect(&session, &Session::opened, this, &FileCommands::opened);
    connect(&session, &Session::failed, this, &FileCommands::failed);
    connect(&recovery_, &Recovery::failed, this,
            [this](const QString& reason) { notices_.complain(reason); });
}

void FileCommands::connectActions() {
    connect(actions_.open, &QAction::triggered, this, [this] {
        const QString path =
            QFileDialog::getOpenFileName(&window_, "Open", preferences::folder(), openingFilters());
        if (!path.isEmpty()) {
            openPath(path);
        }
    });
    connect(actions_.recent, &QMenu::aboutToShow, this, &FileCommands::fillRecentMenu);
    connect(actions_.edit, &QAction::triggered, this, &FileCommands::toggleEditing);
    connect(actions_.saveGraph, &QAction::triggered, this, [this] { saveGraph(false); });
    connect(actions_.saveGraphAs, &QAction::triggered, this, [this] { saveGraph(true); });
    connect(actions_.saveRun, &QAction::triggered, this, &FileCommands::saveRun);
    connect(actions_.exportSolution, &QAction::triggered, this, &FileCommands::exportSolution);
    connect(actions_.reread, &QAction::triggered, this, [this] { preview(openingOfShown()); });
    connect(actions_.exportLp, &QAction::triggered, this, &FileCommands::exportLp);
}

void FileCommands::fillRecentMenu() {
    actions_.recent->clear();
    for (const QString& path : preferences::recentFiles()) {
        actions_.recent->addAction(QString(path).replace("&", "&&"), this, [this, path] { openPath(path); });
    }
    if (actions_.recent->isEmpty()) {
        actions_.recent->addAction("No files yet")->setEnabled(false);
    }
}

void FileCommands::open(Request request) {
    if (mayDiscardWork()) {
        session_.compute(std::move(request));
    }
}

void FileCommands::openPath(const QString& path, const ReadOptions& reading, Request settings) {
    if (isCourseFile(path.toStdString()) && !reading.format) {
        Q_EMIT lessonsChosen(path);
        return;
    }
    opening_ = {path, reading, settings.options};
    settings.load = Request::forFile(path.toStdString(), reading).load;
    settings.then = [path, then = settings.then] {
        if (QFileInfo(path).isFile()) {
            preferences::noteFile(path);
        }
        if (then) {
            then();
        }
    };
    open(std::move(settings));
}

bool FileCommands::showsGraphFile() const {
    const auto& document = session_.document();
    return document && !document->saved && QFileInfo(qs(document->fileName)).isFile();
}

FileCommands::Opening FileCommands::openingOfShown() const {
    const Document& document = *session_.document();
    const ReadingChoices& taken = document.choices;
    const bool isLast = qs(document.fileName) == opening_.path;
    return {qs(document.fileName),
            {taken.costs.size() > 1 || taken.cost == "distance" ? taken.cost : "",
             {},
             document.format,
             isLast ? opening_.reading.ends : std::nullopt},
            isLast ? opening_.options : RunOptions()};
}

std::vector<Choice> FileCommands::readingChoices(const Opening& opening,
                                                 const std::vector<std::string>& costs) {
    std::vector<Choice> choices = mapped(costs, [&](const std::string& cost) {
        return Choice{cost == "distance" ? "Take distances as costs" : qs("Take " + inQuotes(cost)),
                      [this, cost, opening] {
                          openPath(opening.path, {cost, {}, opening.reading.format, opening.reading.ends},
                                   {.load = {}, .options = opening.options});
                      }};
    });
    choices.resize(std::min<std::size_t>(choices.size(), 3));
    if (QFileInfo(opening.path).isFile()) {
        choices.push_back({"See how it is read", [this, opening] { preview(opening); }});
    }
    return choices;
}

void FileCommands::preview(const Opening& opening) {
    auto* const dialog = new ReadingDialog(opening.path, opening.reading, &window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ReadingDialog::chosen, this, [this, opening](const ReadOptions& reading) {
        // Later, so that the dialog is gone before any question about unsaved work.
        QTimer::singleShot(0, this, [this, opening, reading] {
            openPath(opening.path, reading, {.load = {}, .options = opening.options});
        });
    });
    dialog->open();
}

void FileCommands::opened() {
    editor_.abandon();
    graphPath_.clear();
    source_ = session_.document();
    const Run& run = session_.runStory()->run();
    std::vector<std::string> sentences = session_.document()->notices;
    append(sentences, unusedParts(*run.instance, run.settings));
    if (!sentences.empty()) {
        notices_.inform(qs(join(sentences, " ")),
                        showsGraphFile()
                            ? readingChoices(openingOfShown(), session_.document()->possibleCosts)
                            : std::vector<Choice>());
    }
}

void FileCommands::failed(const Failure& failure) {
    const bool isDraft =
        editor_.isActive() && failure.document && *failure.document->instance == draft_.instance();
    if (isDraft) {
        return;
    }
    std::vector<Choice> choices = qs(failure.fileName) == opening_.path && !failure.document
                                      ? readingChoices(opening_, failure.costColumns)
                                      : std::vector<Choice>();
    if (failure.document && failure.document != session_.document() &&
        Draft::canHold(*failure.document->instance)) {
        choices.push_back({"Open its graph in the editor",
                           [this, instance = failure.document->instance] { edit(*instance); }});
    }
    const auto tell = [this, failure, choices, opening = opening_] {
        failure.ambiguous ? preview(opening) : notices_.complain(failure.message, choices);
    };
    if (session_.runStory() || editor_.isActive()) {
        tell();
        return;
    }
    Request fallback = Request::forSample(firstSample);
    fallback.then = tell;
    session_.compute(std::move(fallback));
}

void FileCommands::edit(const Instance& instance, bool canvasPositions) {
    if (mayDiscardWork()) {
        graphPath_.clear();
        editor_.begin(instance, canvasPositions);
    }
}

void FileCommands::toggleEditing() {
    if (editor_.isActive()) {
        editor_.finish();
    } else if (editor_.ownsSession()) {
        editor_.editShown();
    } else if (Draft::canHold(*session_.runStory()->run().instance)) {
        if (mayDiscardWork()) {
            graphPath_.clear();
            editor_.editShown();
        }
    } else {
        notices_.complain(
            QString("The editor holds up to %1 vertices and %2 edges, and this graph is larger.")
                .arg(Draft::mostVertices)
                .arg(Draft::mostEdges));
    }
    actions_.edit->setChecked(editor_.isActive());
}

bool FileCommands::mayDiscardWork() {
    if (!draft_.hasWorkToLose()) {
        return true;
    }
    QMessageBox question(QMessageBox::NoIcon, "Unsaved work", {},
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &window_);
    question.setTextFormat(Qt::PlainText);
    question.setText(
        qs(fmt::format("The graph {} has changes that are not saved.", inQuotes(draft_.instance().title))));
    question.button(QMessageBox::Discard)->setText("Discard");
    question.setDefaultButton(QMessageBox::Save);
    const int answer = question.exec();
    if (answer != QMessageBox::Save) {
        return answer == QMessageBox::Discard;
    }
    // The draft may be waiting behind some other graph that the user went to look at.
    const QString path = graphPath_.isEmpty() ? askWhereToSave("Save graph", "DOT (*.dot *.gv)",
                                                               Contents::Graph, draft_.instance().title)
                                              : graphPath_;
    Instance instance =
        editor_.ownsSession() && !editor_.isActive() ? editor_.shownInstance() : draft_.instance();
    nameAfterFile(instance, path);
    if (path.isEmpty() || !write(path, writeDot(instance))) {
        return false;
    }
    draft_.markSaved();
    return true;
}

void FileCommands::offerRecovery() {
    const std::optional<QString> orphan = recovery_.claimOrphan();
    if (!orphan) {
        return;
    }
    const auto restore = [this, path = *orphan] {
        try {
            const Document document = loadDocument(path.toStdString());
            if (mayDiscardWork()) {
                graphPath_.clear();
                editor_.begin(*document.instance, true);
                draft_.markUnsaved();
                recovery_.discardOrphan();
            }
        } catch (const InputError& error) {
            notices_.complain(QString::fromUtf8(error.what()));
        }
    };
    const QString earlier = notices_.text();
    notices_.inform((earlier + " Ghostwalk ended while a graph was unsaved.").trimmed(),
                    {{"Restore it", restore}, {"Discard it", [this] { recovery_.discardOrphan(); }}});
}

InputFiles FileCommands::inputs(Contents contents) const {
    InputFiles files = courseFiles_;
    files << graphPath_ << (source_ ? qs(source_->fileName) : QString());
    const bool savesSource =
        source_ && (source_->saved ? contents == Contents::Run
                                   : contents == Contents::Graph && source_->format == Format::Dot);
    if (savesSource) {
        files.removeAll(qs(source_->fileName));
    }
    if (contents == Contents::Graph) {
        files.removeAll(graphPath_);
    }
    return files;
}

QString FileCommands::askWhereToSave(const QString& title, const QString& filter, Contents contents,
                                     std::string name) {
    QStringList endings;
    for (auto found = QRegularExpression(R"(\*\.(\w+))").globalMatch(filter); found.hasNext();) {
        endings << found.next().captured(1);
    }
    const QString& ending = endings.front();
    if (name.empty()) {
        name = editor_.isActive() || !session_.runStory() ? draft_.instance().title
                                                          : session_.runStory()->run().instance->title;
    }
    const InputFiles taken = inputs(contents);
    const auto pathFor = [&](const QString& stem) {
        return QDir(preferences::folder()).filePath(stem + '.' + ending);
    };
    QString stem = fileStem(name);
    // It must not propose what it would refuse.
    while (
        std::ranges::any_of(taken, [&](const QString& input) { return isSameFile(input, pathFor(stem)); })) {
        stem += contents == Contents::Run ? "-run" : "-new";
    }
    QFileDialog dialog(&window_, title, pathFor(stem), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(ending);
    connect(&dialog, &QFileDialog::filterSelected, this, [&dialog](const QString& chosen) {
        const QString picked = chosen.section("*.", 1, 1).remove(')').trimmed();
        dialog.setDefaultSuffix(picked);
        dialog.selectFile(QFileInfo(dialog.selectedFiles().value(0)).completeBaseName() + '.' + picked);
    });
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    const QString path = dialog.selectedFiles().value(0);
    try {
        checkDestination(path, taken);
        checkEnding(path, endings);
    } catch (const WriteError& error) {
        notices_.complain(qs(capitalised(error.what())) + ". Nothing was changed.");
        return {};
    }
    return path;
}

bool FileCommands::write(const QString& path, std::string_view bytes) {
    try {
        writeFile(path, bytes);
    } catch (const WriteError& error) {
        notices_.complain(qs(capitalised(error.what())) + ". Nothing was changed.");
        return false;
    }
    notices_.inform("Saved " + path);
    preferences::noteFile(path, !path.endsWith(".lp"));
    return true;
}

bool FileCommands::saveGraph(bool askForPath) {
    const bool isDraft = editor_.isActive() || editor_.ownsSession();
    Instance instance = editor_.isActive() ? draft_.instance() : editor_.shownInstance();
    const std::string text = writeDot(instance);
    if (instance.vertices.size() < 2 || text.size() > limits::fileBytes) {
        notices_.complain(
            instance.vertices.size() < 2
                ? "A graph needs two vertices before it can be saved."
                : "As DOT this graph would be too large to open again. Save Run keeps it compactly.");
        return false;
    }
    const QString path =
        askForPath || !isDraft || graphPath_.isEmpty()
            ? askWhereToSave("Save graph", "DOT (*.dot *.gv)", Contents::Graph, instance.title)
            : graphPath_;
    const bool renamed = nameAfterFile(instance, path);
    if (path.isEmpty() || !write(path, renamed ? writeDot(instance) : text)) {
        return false;
    }
    if (isDraft) {
        if (renamed) {
            editor_.retitle(instance.title);
            notices_.inform("Saved " + path);
        }
        graphPath_ = path;
        draft_.markSaved();
    }
    return true;
}

void FileCommands::saveRun() {
    const TraceOptions options{false,
                               {session_.runStep() + 1, mapped(session_.runLayout().anchors(), toFile)}};
    const std::string trace = writeTrace(session_.runStory()->run(), *session_.document(), options);
    const QString path = askWhereToSave("Save run", "Saved run (*.json)", Contents::Run);
    // A saved run holds its graph.
    if (!path.isEmpty() && write(path, trace) && editor_.ownsSession()) {
        draft_.markSaved();
    }
}

void FileCommands::exportSteps(const Playback& shown) {
    auto* const dialog =
        new ExportDialog(shown, preferences::folder(), preferences::exportFormat(), inputs(), &window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ExportDialog::exported, this,
            [this](const QString& path, const Exported& done, ExportFormat format) {
                preferences::noteExportFormat(format);
                preferences::noteFile(path, false);
                notices_.inform(
                    (done.files.size() == 1
                         ? "Exported " + path
                         : QString("Exported %1 files into %2").arg(done.files.size()).arg(path)) +
                    qs(done.notice.empty() ? "" : ". " + done.notice));
            });
    dialog->open();
}

void FileCommands::exportSolution() {
    const QString path =
        askWhereToSave("Export the solution", "A table (*.csv);;DOT (*.dot *.gv)", Contents::Other);
    const bool dot = path.endsWith(".dot", Qt::CaseInsensitive) || path.endsWith(".gv", Qt::CaseInsensitive);
    if (!path.isEmpty()) {
        write(path,
              writeSolution(session_.runStory()->run(), dot ? SolutionFormat::Dot : SolutionFormat::Csv));
    }
}

void FileCommands::exportLp() {
    const std::string text = writeCplexLp(lpAt(*session_.runStory(), session_.runStep()).value(),
                                          session_.runStory()->run().instance->title);
    if (const QString path = askWhereToSave("Export the LP", "CPLEX LP (*.lp)", Contents::Other);
        !path.isEmpty()) {
        write(path, text);
    }
}

void FileCommands::copyPicture(const Playback& shown) {
    const Page page =
        makePage(*shown.story, shown.step, shown.view, shown.layout, {false, true, currentTheme().scheme});
    auto contents = std::make_unique<QMimeData>();
    contents->setImageData(toImage(page, ExportRequest().pngWidth));
    contents->setData("image/svg+xml", QByteArray::fromStdString(toSvg(page)));
    QApplication::clipboard()->setMimeData(contents.release());
    QToolTip::showText(window_.mapToGlobal(QPoint(window_.width() - 160, 50)), "Picture copied", &window_, {},
                       1'500);
}

} // namespace ghostwalk
