#pragma once

#include "engine/base/monitor.h"

#include <QObject>
#include <QThread>

#include <memory>
#include <vector>

namespace ghostwalk {

/// One piece of background work at a time. Starting another cancels the last, whose results are dropped.
class Job : public QObject {
    Q_OBJECT

public:
    /// Something to do on the GUI thread.
    using Delivery = std::function<void()>;
    /// Hands over an early result. Callable on the worker's thread.
    using Post = std::function<void(Delivery)>;
    /// Runs on its own thread, and must own or share all that it touches.
    using Work = std::function<Delivery(const Monitor&, const Post&)>;

    Job() = default;
    ~Job() override;
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;

    void start(Work work);
    /// Returns at once; the thread winds down by itself.
    void cancel();
    [[nodiscard]] bool isRunning() const { return running_; }
    /// Whether even cancelled work has wound down.
    [[nodiscard]] bool isAtRest() const;

Q_SIGNALS:
    void runningChanged();
    void progressed(const QString& activity);
    /// The work threw something other than Cancelled.
    void failed(const QString& message);

private:
    void setRunning(bool running);
    void perform(const Work& work, const std::stop_token& stop);

    std::stop_source stop_;
    std::vector<std::unique_ptr<QThread>> threads_;
    bool running_ = false;
};

} // namespace ghostwalk
