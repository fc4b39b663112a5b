#pragma once

#include "app/widgets/parts.h"

#include <QScrollArea>

namespace ghostwalk {

/// One lesson of the course: its text, its question, and the way to the next.
class LessonPanel : public QScrollArea {
    Q_OBJECT

public:
    LessonPanel();
    /// An index into course().
    void setLesson(int lesson);

Q_SIGNALS:
    void lessonRequested(int lesson);
    void closeRequested();
    void linkFollowed(const QString& link);
};

} // namespace ghostwalk
