#pragma once

#include "app/session/job.h"
#include "app/widgets/parts.h"

#include <QTimer>

namespace ghostwalk {

/// What a job is doing, with a way to cancel it. Work that ends quickly shows no progress at all.
class ProgressStrip : public QWidget {
    Q_OBJECT

public:
    ProgressStrip(const Job& job, QAction* cancel);
    [[nodiscard]] bool isBusy() const { return job_.isRunning() && !patience_.isActive(); }
    /// While unwanted, it stays hidden.
    void setWanted(bool wanted);

Q_SIGNALS:
    void busyChanged();

private:
    void reflect();

    const Job& job_;
    QTimer patience_;
    bool wanted_ = true;
};

} // namespace ghostwalk
