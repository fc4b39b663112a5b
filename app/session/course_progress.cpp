#include "app/session/course_progress.h"

#include "engine/base/containers.h"

#include <QSettings>

namespace ghostwalk {

/// By titles, so that ticks survive a change of the lessons' order.
QString CourseProgress::keyOf(int lesson) const {
    return QString::fromStdString(course_->key + '\n' + lessons()[lesson].key);
}

bool CourseProgress::isDone(int lesson) const {
    return QSettings().value("lessonsDone").toStringList().contains(keyOf(lesson));
}

void CourseProgress::markDone(int lesson) {
    if (!isDone(lesson)) {
        QSettings settings;
        settings.setValue("lessonsDone", settings.value("lessonsDone").toStringList() << keyOf(lesson));
    }
}

int CourseProgress::nextLesson() const {
    const auto open = filtered(indices(sizeOf(lessons())), [this](int lesson) { return !isDone(lesson); });
    return open.empty() ? 0 : open.front();
}

} // namespace ghostwalk
