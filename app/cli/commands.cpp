#include "app/cli/commands.h"

#include "app/cli/comparing.h"
#include "app/cli/options.h"
#include "app/cli/questions.h"
#include "app/cli/readings.h"
#include "app/window/launch.h"
#include "engine/analysis/alternatives.h"
#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/dot_writer.h"
#include "engine/formats/trace.h"
#include "engine/run/verdicts.h"
#include "render/publish/course_export.h"
#include "render/publish/laid_out.h"
#include "render/teaching/content/resources.h"
#include "render/teaching/runs/rounding/analysis_tables.h"
#include "render/teaching/story/account.h"

#include <QFileInfo>
#include <QGuiApplication>

#include <unistd.h>

#include <chrono>
#include <csignal>
#include <iostream>

namespace ghostwalk {

namespace {

enum ExitStatus { Solved = 0, Unsolved = 1, BadInput = 2 };

volatile std::sig_atomic_t interrupted = 0;

/// While it lives, Ctrl+C cancels at the next report instead of killing, so temporary files get removed.
class InterruptGuard {
public:
    InterruptGuard() : former_(std::signal(SIGINT, [](int) { interrupted = 1; })) {
        std::signal(SIGXFSZ, SIG_IGN);
    }
    ~InterruptGuard() { std::signal(SIGINT, former_); }
    InterruptGuard(const InterruptGuard&) = delete;
    InterruptGuard& operator=(const InterruptGuard&) = delete;

private:
    void (*former_)(int);
};

/// Measuring text needs an application object, though no display.
std::unique_ptr<QGuiApplication> headlessApplication() {
    static int argc = 3;
    static std::array<std::string, 3> words{"ghostwalk", "-platform", "offscreen"};
    static std::array<char*, 3> argv{words[0].data(), words[1].data(), words[2].data()};
    if (QCoreApplication::instance() != nullptr) {
        return nullptr;
    }
    // With a display named, Qt's offscreen plug-in would connect to it.
    qputenv("QT_QPA_OFFSCREEN_NO_GLX", "1");
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
        if (type == QtFatalMsg || type == QtCriticalMsg) {
            std::cerr << message.toStdString() << '\n';
        }
    });
    return std::make_unique<QGuiApplication>(argc, argv.data());
}

class Commands {
public:
    Commands(Arguments arguments, std::ostream& out, std::ostream& errors)
        : arguments_(std::move(arguments)), out_(out), errors_(errors) {
        monitor_.onProgress = [this](const std::string& activity) { showProgress(activity); };
    }

    int run() {
        switch (arguments_.command) {
        case Command::Solve: return printRun();
        case Command::Compare: return compare();
        case Command::Read:
            out_ << (arguments_.json ? writeReadingJson
                                     : writeReading)(openOnCommandLine(arguments_.file, arguments_.reading));
            break;
        case Command::Why: return printProof();
        case Command::Export: return exportRun();
        case Command::Find: return find();
        case Command::Course: writeCourse(); break;
        case Command::Worksheet: printWorksheets(); break;
        case Command::Samples: listSamples(); break;
        case Command::Help: out_ << usage(); break;
        case Command::Version: out_ << "ghostwalk " GHOSTWALK_VERSION "\n"; break;
        case Command::Window: return openWindow();
        }
        return Solved;
    }

    void endProgress() {
        if (std::exchange(progressShown_, false)) {
            errors_ << "\r\033[K";
        }
    }

private:
    void showProgress(const std::string& activity) {
        if (interrupted != 0) {
            throw Cancelled();
        }
        const auto now = std::chrono::steady_clock::now();
        if (now >= nextProgress_ && isatty(STDERR_FILENO) != 0) {
            errors_ << "\r\033[K" << activity << std::flush;
            progressShown_ = true;
            nextProgress_ = now + std::chrono::milliseconds(100);
        }
    }

    int openWindow() {
        Request request{.load = {}, .options = arguments_.run, .engine = arguments_.layout};
        if (arguments_.steps) {
            request.pickStep = [this, text = *arguments_.steps](const Story& story) {
                try {
                    return parseSteps(text, story).front();
                } catch (const InputError& error) {
                    errors_ << "ghostwalk: " << error.what() << '\n';
                    return 0;
                }
            };
        }
        return launchWindow(
            {arguments_.file, arguments_.reading, request, arguments_.why, arguments_.probed});
    }

    std::shared_ptr<const Run> solveFile() {
        document_ = openOnCommandLine(arguments_.file, arguments_.reading);
        auto run = std::make_shared<const Run>(solve(document_, arguments_.run, monitor_));
        printNotices(*run);
        return run;
    }

    void printNotices(const Run& run) {
        endProgress();
        std::vector<std::string> notices = noticesOnCommandLine(document_);
        append(notices, unusedParts(*run.instance, run.settings));
        if (!notices.empty()) {
            errors_ << "ghostwalk: " << document_.fileName << ": " << join(notices, " ") << '\n';
        }
    }

    int compare() {
        if (arguments_.run.method) {
            throw InputError("compare runs every method; leave out --method");
        }
        document_ = openOnCommandLine(arguments_.file, arguments_.reading);
        const Comparison compared =
            compareMethods(document_.instance, optionsFor(document_, arguments_.run), monitor_);
        printNotices(*compared.runs.front());
        out_ << (arguments_.json ? writeComparisonJson : writeComparison)(compared);
        return compared.baseline ? Solved : Unsolved;
    }

    void offerNearbyK(const Story& story) {
        // Beyond this, trying other values of k would be felt.
        constexpr int mostVertices = 300;
        const Run& run = story.run();
        if (!story.isDull() || sizeOf(run.instance->vertices) > mostVertices) {
            return;
        }
        if (const auto nearby = livelierAlternative(run, monitor_)) {
            errors_ << fmt::format("ghostwalk: At k = {} there is nothing to round. With -k {} there is.\n",
                                   run.settings.k, nearby->options.k.value());
        }
    }

    int printRun() {
        const auto run = solveFile();
        if (arguments_.json) {
            out_ << writeTrace(*run, document_, {arguments_.certificates});
        } else {
            const auto story = tell(run);
            out_ << writeAccount(*story);
            offerNearbyK(*story);
        }
        if (run->obstacle && arguments_.json) {
            errors_ << "ghostwalk: " << explainInfeasibility(*run) << '\n';
        }
        return run->solution ? Solved : Unsolved;
    }

    int printProof() {
        const Why& why = arguments_.why.value();
        const auto proof = askOnCommandLine(solveFile(), why, arguments_.probed, monitor_).story;
        endProgress();
        out_ << (arguments_.json ? writeProofJson(*proof, *why.topic) : writeProof(*proof));
        return Solved;
    }

    [[nodiscard]] bool namesOnePicture() const {
        const ExportFormat format = arguments_.request.format;
        return arguments_.exportsLp ||
               (rowOf(format).holdsOneStep &&
                lowered(arguments_.output).ends_with(fmt::format(".{}", rowOf(format).ending)));
    }

    /// Without --step: all of them, unless the output is named as one picture.
    [[nodiscard]] std::vector<int> stepsToExport(const Story& story) const {
        if (!arguments_.steps && rowOf(arguments_.request.format).foldsIdleSteps) {
            return story.eventfulSteps();
        }
        const std::optional<int> saved =
            document_.saved && !arguments_.why ? document_.saved->view.step : std::nullopt;
        const std::string usual =
            saved && *saved >= 1 && *saved <= story.stepCount() ? std::to_string(*saved) : "last";
        return parseSteps(arguments_.steps.value_or(namesOnePicture() ? usual : "all"), story,
                          arguments_.request.view);
    }

    void exportLp(const Story& story) const {
        const std::vector<int> steps = stepsToExport(story);
        const std::optional<LpSnapshot> lp = lpAt(story, steps.back());
        if (!lp || steps.size() > 1) {
            throw InputError("the lp format needs one step, at which an LP has been solved");
        }
        writeFile(qs(arguments_.output), writeCplexLp(*lp, story.run().instance->title));
    }

    /// Only the run tells how many steps a range has, and so whether it needs a folder.
    void checkExportDestination() const {
        const QString path = qs(arguments_.output);
        const bool oneStep = arguments_.steps ? arguments_.steps != "all" && arguments_.steps != "key" &&
                                                    arguments_.steps->find('-') == std::string::npos
                                              : namesOnePicture();
        const bool intoFolder = !oneStep || QFileInfo(path).isDir() || path.endsWith('/');
        const bool mayBeFolder = intoFolder && rowOf(arguments_.request.format).holdsOneStep &&
                                 !arguments_.exportsLp && !arguments_.exportsSolution;
        (mayBeFolder ? checkFileOrFolder : checkDestination)(path, arguments_.request.inputs);
    }

    int exportRun() {
        checkExportDestination();
        const auto run = solveFile();
        if (arguments_.why && (arguments_.exportsLp || arguments_.exportsSolution)) {
            throw InputError("a proof has no LP or solution to export; leave out --why");
        }
        if (arguments_.exportsSolution && !run->solution) {
            errors_ << "ghostwalk: this run has no solution, so nothing was written\n";
        } else if (arguments_.exportsSolution) {
            writeFile(qs(arguments_.output), writeSolution(*run, *arguments_.exportsSolution));
        } else if (arguments_.exportsLp) {
            exportLp(*tell(run));
        } else {
            const auto application = headlessApplication();
            const bool engineAsked = arguments_.layout != LayoutEngine::Automatic;
            LaidOutStory laidOut =
                layOut(run, arguments_.layout,
                       engineAsked ? std::vector<QPointF>() : savedPositions(document_, *run), monitor_);
            if (!isAvailable(arguments_.layout, laidOut.story->layoutPlan())) {
                errors_ << fmt::format(
                    "ghostwalk: the layout “{}” does not suit this graph, so the automatic one is used.\n",
                    keyword(arguments_.layout));
            }
            ExportRequest request = arguments_.request;
            if (arguments_.why) {
                laidOut =
                    layOutDetour(askOnCommandLine(run, *arguments_.why, arguments_.probed, monitor_).story,
                                 laidOut, monitor_);
            } else {
                request.view.vertices = probedVertices(*run, arguments_.probed);
            }
            request.steps = stepsToExport(*laidOut.story);
            const InterruptGuard guard;
            const Exported done =
                exportSteps(*laidOut.story, laidOut.layout, request, qs(arguments_.output), monitor_);
            endProgress();
            if (!done.notice.empty()) {
                errors_ << "ghostwalk: " << arguments_.output << ": " << done.notice << '\n';
            }
        }
        return run->solution ? Solved : Unsolved;
    }

    void writeCourse() {
        const QString path = qs(arguments_.output);
        if (isCourseFile(arguments_.output)) {
            if (!arguments_.file.empty()) {
                throw InputError("those lessons are Markdown already; name the page, as in “-o course.html”");
            }
            // Such a file is likely to be the user's own lessons, given in the wrong place.
            if (std::filesystem::exists(arguments_.output)) {
                throw InputError("this file exists, and is left as it is", 0, arguments_.output);
            }
            writeFile(path, readResource("course.md"));
            return;
        }
        const auto application = headlessApplication();
        const auto course = arguments_.file.empty()
                                ? builtInCourse()
                                : std::make_shared<const Course>(loadCourse(arguments_.file));
        const InterruptGuard guard;
        const std::vector<std::string> notes = exportCourse(course, path, monitor_);
        endProgress();
        for (const std::string& note : notes) {
            errors_ << "ghostwalk: " << note << '\n';
        }
    }

    void printWorksheets() {
        const auto application = headlessApplication();
        const InterruptGuard guard;
        const QString answers = writeWorksheets(arguments_.worksheets, monitor_);
        endProgress();
        errors_ << "ghostwalk: the answers are in " << answers.toStdString() << '\n';
    }

    int find() {
        if (!arguments_.output.empty()) {
            const QString path = qs(arguments_.output);
            checkEnding(path, {"dot", "gv", "txt"});
            checkDestination(path, {});
        }
        const std::optional<Instance> found = findExample(arguments_.example, monitor_);
        endProgress();
        if (!found) {
            errors_ << "ghostwalk: nothing was found; try another seed, more vertices or fewer events\n";
            return Unsolved;
        }
        if (arguments_.output.empty()) {
            out_ << writeDot(*found);
        } else {
            writeFile(qs(arguments_.output), writeDot(*found));
        }
        return Solved;
    }

    void listSamples() {
        for (const Sample& sample : samples()) {
            const Document document = openSample(sample.name);
            out_ << fmt::format("{:<18}{}. {}\n", sample.name, document.instance->title,
                                document.instance->comment);
        }
    }

    Arguments arguments_;
    std::ostream& out_;
    std::ostream& errors_;
    Monitor monitor_;
    Document document_;
    std::chrono::steady_clock::time_point nextProgress_ =
        std::chrono::steady_clock::now() + std::chrono::milliseconds(300);
    bool progressShown_ = false;
};

} // namespace

int runCommandLine(const std::vector<std::string>& words, std::ostream& out, std::ostream& errors) {
    std::optional<Commands> commands;
    try {
        const int status = commands.emplace(parseArguments(words), out, errors).run();
        commands->endProgress();
        if (!out.flush()) {
            throw WriteError("cannot write to standard output: " + causeOfError(errno));
        }
        return status;
    } catch (const std::exception& error) {
        if (commands) {
            commands->endProgress();
        }
        errors << "ghostwalk: " << error.what() << '\n';
        return BadInput;
    }
}

} // namespace ghostwalk
