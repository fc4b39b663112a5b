#pragma once

#include "app/session/course_progress.h"
#include "app/session/job.h"

#include <QDialog>

namespace ghostwalk {

/// The course and the samples. Thumbnails are drawn from the samples' real runs, in the background.
class Gallery : public QDialog {
    Q_OBJECT

public:
    Gallery(const CourseProgress& progress, QWidget* parent);
    [[nodiscard]] bool isDrawing() const { return job_.isRunning(); }

Q_SIGNALS:
    void sampleChosen(const QString& name);
    void lessonChosen(int lesson);

private:
    QLayout* makeCourse(const CourseProgress& progress, int pageWidth);

    Job job_;
};

} // namespace ghostwalk
