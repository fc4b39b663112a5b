#include "app/window/progress_strip.h"

#include <QProgressBar>

namespace ghostwalk {

ProgressStrip::ProgressStrip(const Job& job, QAction* cancel) : job_(job) {
    auto* const activity = new ElidedLabel(LabelRole::Muted);
    activity->setAccessibleName("Activity");
    activity->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* const bar = new QProgressBar;
    bar->setAccessibleName("Progress");
    bar->setRange(0, 0);
    bar->setTextVisible(false);
    bar->setFixedSize(60, 6);
    makeRow(this, {Slot(activity, 1), bar, makeButton(cancel)}, {}, 8);

    patience_.setSingleShot(true);
    patience_.setInterval(150);
    connect(&patience_, &QTimer::timeout, this, &ProgressStrip::reflect);
    connect(&job, &Job::runningChanged, this, [this, activity] {
        activity->setText("Working…");
        job_.isRunning() ? patience_.start() : patience_.stop();
        reflect();
    });
    connect(&job, &Job::progressed, activity,
            [activity](const QString& text) { activity->setText(text + "…"); });
    hide();
}

void ProgressStrip::setWanted(bool wanted) {
    wanted_ = wanted;
    reflect();
}

void ProgressStrip::reflect() {
    setVisible(wanted_ && isBusy());
    Q_EMIT busyChanged();
}

} // namespace ghostwalk
