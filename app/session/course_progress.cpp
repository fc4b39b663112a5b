#include "app/session/course_progress.h"

#include "engine/base/containers.h"
#include "render/teaching/course/task_ids.h"

#include <QSettings>

namespace ghostwalk {

namespace {

/// With the version, so that no release overwrites what it cannot read.
QString progressGroup() {
    return QString("progress%1").arg(Progress::version);
}

QString progressKey(const Course& course) {
    return progressGroup() + '/' + qs(CourseName(course).whole());
}

} // namespace

CourseProgress::CourseProgress(std::shared_ptr<const Course> course, Keeping keeping)
    : course_(std::move(course)), record_(*course_), keeping_(keeping) {
    if (keeping == Keeping::Stored) {
        QSettings().contains(progressKey(*course_)) ? recall() : inherit();
    }
}

void CourseProgress::inherit() {
    QSettings settings;
    const QStringList released = settings.value("lessonsDone").toStringList();
    settings.beginGroup(progressGroup());
    bool found = false;
    for (const QString& name : settings.childKeys()) {
        const std::string text = settings.value(name).toString().toStdString();
        if (CourseName(*course_).isAkinTo(name.toStdString()) && record_.isOfThisCourse(text)) {
            record_.takeIn(text);
            found = true;
        }
    }
    if (found) {
        return;
    }
    for (const Lesson& lesson : lessons()) {
        std::vector<std::string> keys = lesson.formerKeys;
        keys.push_back(lesson.key);
        for (const std::string& key : keys) {
            if (released.contains(qs(course_->key + '\n' + key))) {
                record_.takeReleasedTick(lesson, key);
            }
        }
    }
}

void CourseProgress::recall() {
    if (keeping_ == Keeping::Forgotten) {
        return;
    }
    QSettings settings;
    settings.sync();
    const std::string text = settings.value(progressKey(*course_)).toString().toStdString();
    if (std::exchange(known_, text) != text) {
        record_.takeIn(text);
    }
}

bool CourseProgress::store() {
    const std::string text = record_.text();
    if (known_ == text || keeping_ == Keeping::Forgotten) {
        return true;
    }
    QSettings settings;
    settings.setValue(progressKey(*course_), qs(text));
    settings.sync();
    known_ = settings.status() == QSettings::AccessError ? known_ : text;
    return known_ == text;
}

int CourseProgress::nextLesson() const {
    const auto open = filtered(indices(sizeOf(lessons())),
                               [this](int lesson) { return !record_.isFinished(lessons()[lesson]); });
    return open.empty() ? 0 : open.front();
}

} // namespace ghostwalk
