#pragma once

#include "app/session/study.h"
#include "app/window/actions.h"

#include <QWidget>

namespace ghostwalk {

/// The row above a lesson: the course's title, and a mark for each lesson that shows its tick and opens it.
class CourseBar : public QWidget {
    Q_OBJECT

public:
    CourseBar(const Actions& actions, const Study& study);

Q_SIGNALS:
    void lessonRequested(int lesson);
};

} // namespace ghostwalk
