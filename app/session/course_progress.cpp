#include "app/session/course_progress.h"

#include "engine/base/containers.h"

#include <QSettings>

namespace ghostwalk {

/// By titles, so that ticks survive a change of the lessons' order.
QString CourseProgress::storedAs(const std::string& lessonKey) const {
    return QString::fromStdString(course_->key + '\n' + lessonKey);
}

bool CourseProgress::isDone(int lesson) const {
    const QStringList done = QSettings().value("lessonsDone").toStringList();
    const auto isTicked = [&](const std::string& key) { return done.contains(storedAs(key)); };
    return isTicked(lessons()[lesson].key) || std::ranges::any_of(lessons()[lesson].formerKeys, isTicked);
}

void CourseProgress::markDone(int lesson) {
    if (!isDone(lesson)) {
        QSettings settings;
        settings.setValue("lessonsDone", settings.value("lessonsDone").toStringList()
                                             << storedAs(lessons()[lesson].key));
    }
}

int CourseProgress::nextLesson() const {
    const auto open = filtered(indices(sizeOf(lessons())), [this](int lesson) { return !isDone(lesson); });
    return open.empty() ? 0 : open.front();
}

} // namespace ghostwalk
