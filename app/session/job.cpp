#include "app/session/job.h"

#include <QElapsedTimer>

namespace ghostwalk {

Job::~Job() {
    stop_.request_stop();
    for (const auto& thread : threads_) {
        thread->wait();
    }
}

void Job::start(Work work) {
    stop_.request_stop();
    stop_ = std::stop_source();
    std::erase_if(threads_, [](const auto& thread) { return thread->isFinished() && thread->wait(); });
    threads_
        .emplace_back(QThread::create(
            [this, started = std::move(work), stop = stop_.get_token()] { perform(started, stop); }))
        ->start();
    setRunning(true);
}

void Job::cancel() {
    stop_.request_stop();
    setRunning(false);
}

bool Job::isAtRest() const {
    return !running_ &&
           std::ranges::all_of(threads_, [](const auto& thread) { return thread->isFinished(); });
}

void Job::setRunning(bool running) {
    if (std::exchange(running_, running) != running) {
        Q_EMIT runningChanged();
    }
}

void Job::perform(const Work& work, const std::stop_token& stop) {
    const Post post = [&](Delivery delivery) {
        QMetaObject::invokeMethod(
            this,
            [stop, delivered = std::move(delivery)] {
                if (!stop.stop_requested()) {
                    delivered();
                }
            },
            Qt::QueuedConnection);
    };
    QElapsedTimer sinceReport;
    const Monitor monitor{
        stop, [&](const std::string& activity) {
            if (!sinceReport.isValid() || sinceReport.elapsed() > 50) {
                sinceReport.start();
                post([this, text = QString::fromStdString(activity)] { Q_EMIT progressed(text); });
            }
        }};
    Delivery result;
    try {
        result = work(monitor, post);
    } catch (const Cancelled&) {
        return;
    } catch (const std::exception& error) {
        result = [this, message = QString::fromUtf8(error.what())] { Q_EMIT failed(message); };
    }
    post([this, finished = std::move(result)] {
        setRunning(false);
        finished();
    });
}

} // namespace ghostwalk
