#include "app/window/main_window.h"
#include "engine/base/containers.h"
#include "engine/base/random.h"
#include "engine/base/text.h"
#include "render/teaching/content/resources.h"
#include "tests/bench/bench.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QJsonObject>

#include <benchmark/benchmark.h>

namespace ghostwalk::bench {

namespace {

void runEventsUntil(const std::function<bool()>& done) {
    while (!done()) {
        QApplication::processEvents();
        QThread::usleep(200);
    }
    QApplication::processEvents();
}

std::unique_ptr<MainWindow> shownWindow(const QString& path) {
    auto window = std::make_unique<MainWindow>();
    window->setWindowState(Qt::WindowNoState);
    window->resize(1366, 768);
    window->start(path);
    window->show();
    return window;
}

double millisecondsOf(const QElapsedTimer& timer) {
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

enum class Framing { Whole, Original, Following };

/// From the request for a step until the whole window has been painted. Every other step is a far jump.
void stepAndScrub(benchmark::State& state, const QString& path, Framing framing) {
    const auto window = shownWindow(path);
    runEventsUntil([&] { return window->session().isComplete() && window->isIdle(); });
    if (framing != Framing::Whole) {
        (framing == Framing::Original ? window->commands().original : window->commands().follow)->trigger();
    }
    Session& session = window->session();
    Random random(1);
    std::vector<double> times;
    while (state.KeepRunning()) {
        QElapsedTimer timer;
        timer.start();
        session.goTo(times.size() % 2 == 0 ? random.below(session.runStory()->stepCount() - 1)
                                           : session.runStep() + 1);
        QApplication::processEvents();
        times.push_back(millisecondsOf(timer));
    }
    std::ranges::sort(times);
    state.counters["p99_ms"] = times[times.size() * 99 / 100];
    state.counters["worst_ms"] = times.back();
}

/// From F5 to the first slide, and from each press until the room's window has been painted: there and back.
void giveTalk(benchmark::State& state, bool isCourse) {
    const auto window = shownWindow({});
    runEventsUntil([&] { return window->isIdle(); });
    while (state.KeepRunning()) {
        QElapsedTimer timer;
        timer.start();
        (isCourse ? window->commands().course : window->commands().giveTalk)->trigger();
        runEventsUntil([&] { return window->isIdle(); });
        window->commands().present->setChecked(true);
        runEventsUntil([&] { return window->isIdle(); });
        state.counters["first_slide_ms"] = millisecondsOf(timer);
        const int presses = window->talking().count() - 1;
        std::vector<double> times;
        for (int press = 0; press < 2 * presses; ++press) {
            timer.restart();
            (press < presses ? window->commands().forward : window->commands().back)->trigger();
            QApplication::processEvents();
            QApplication::processEvents();
            times.push_back(millisecondsOf(timer));
            if (times.back() >= std::ranges::max(times)) {
                state.counters["worst_slide"] = window->talking().number() + 1;
            }
        }
        std::ranges::sort(times);
        state.counters["slides"] = presses + 1;
        state.counters["median_ms"] = times[times.size() / 2];
        state.counters["worst_ms"] = times.back();
    }
}

void openFile(benchmark::State& state, const QString& path) {
    while (state.KeepRunning()) {
        QElapsedTimer timer;
        timer.start();
        const auto window = shownWindow(path);
        runEventsUntil([&] { return window->session().runStory() != nullptr; });
        state.counters["first_picture_ms"] = millisecondsOf(timer);
        runEventsUntil([&] { return window->session().runStory()->stepCount() > 1; });
        state.counters["first_steps_ms"] = millisecondsOf(timer);
        runEventsUntil([&] { return window->session().isComplete(); });
    }
}

/// The slowest of all topics on each file, from the question until the window has been painted.
void openProofs(benchmark::State& state, const std::vector<std::string>& paths) {
    while (state.KeepRunning()) {
        for (const std::string& path : paths) {
            const auto window = shownWindow(QString::fromStdString(path));
            Session& session = window->session();
            runEventsUntil([&] { return session.isComplete() && window->isIdle(); });
            for (const Topic* const topic :
                 filtered(topics(), [](const Topic* one) { return one != &compareTopic; })) {
                QElapsedTimer timer;
                timer.start();
                session.ask({topic});
                runEventsUntil([&] { return session.inDetour() || window->isIdle(); });
                double& worst = state.counters[std::string(topic->keyword) + "_ms"].value;
                worst = std::max(worst, millisecondsOf(timer));
                session.leaveDetours();
                runEventsUntil([&] { return window->isIdle(); });
            }
        }
    }
}

/// From the question until all rows but the exact method's have been painted.
void compareAll(benchmark::State& state, const std::vector<std::string>& paths) {
    while (state.KeepRunning()) {
        for (const std::string& path : paths) {
            const auto window = shownWindow(QString::fromStdString(path));
            Session& session = window->session();
            runEventsUntil([&] { return session.isComplete() && window->isIdle(); });
            QElapsedTimer timer;
            timer.start();
            session.ask({&compareTopic});
            runEventsUntil([&] {
                return window->isIdle() ||
                       (session.inDetour() &&
                        session.current().story->facts()["ratios"].toObject().contains("ghost"));
            });
            double& worst = state.counters["worst_ms"].value;
            worst = std::max(worst, millisecondsOf(timer));
            session.cancel();
        }
    }
}

/// The window answers Cancel at once, so this times the worker too: closing waits for it to stop.
void cancelSolve(benchmark::State& state, const QString& path) {
    int delay = 0;
    double worstAnswer = 0;
    double worstStop = 0;
    while (state.KeepRunning()) {
        auto window = shownWindow({});
        runEventsUntil([&] { return window->isIdle(); });
        window->files().openPath(path);
        QElapsedTimer timer;
        timer.start();
        delay += 70;
        runEventsUntil([&] { return timer.elapsed() > delay; });
        timer.restart();
        window->commands().cancel->trigger();
        QApplication::processEvents();
        worstAnswer = std::max(worstAnswer, millisecondsOf(timer));
        window.reset();
        worstStop = std::max(worstStop, millisecondsOf(timer));
    }
    state.counters["answer_ms"] = worstAnswer;
    state.counters["worker_gone_ms"] = worstStop;
}

} // namespace

void registerWindowBenchmarks(const std::vector<Subject>& subjects) {
    const auto add = [](const std::string& name, int iterations, auto function, auto... arguments) {
        benchmark::RegisterBenchmark(name.c_str(), function, arguments...)
            ->Iterations(iterations)
            ->UseRealTime()
            ->Unit(benchmark::kMillisecond);
    };
    add("open/sample", 1, openFile, QString());
    add("talk/built-in", 1, giveTalk, false);
    add("talk/course", 1, giveTalk, true);
    add("why/samples", 1, openProofs, mapped(samples(), [](const Sample& sample) { return sample.name; }));
    add("compare/samples", 1, compareAll,
        mapped(samples(), [](const Sample& sample) { return sample.name; }));
    for (const auto& [name, path] : subjects) {
        add("compare/" + name, 1, compareAll, std::vector{path.toStdString()});
        add("why/" + name, 1, openProofs, std::vector{path.toStdString()});
        add("open/" + name, 1, openFile, path);
        add(fmt::format("step/{}/whole", name), 400, stepAndScrub, path, Framing::Whole);
        add(fmt::format("step/{}/original", name), 400, stepAndScrub, path, Framing::Original);
        add(fmt::format("step/{}/following", name), 400, stepAndScrub, path, Framing::Following);
        add("cancel/" + name, 10, cancelSolve, path);
    }
}

} // namespace ghostwalk::bench
