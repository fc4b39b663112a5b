#pragma once

#include "app/session/study.h"

#include <QWidget>

namespace ghostwalk {

/// The options, sliders or field with which the task in hand is answered; for a task that is answered on its
/// picture, a line that says how. They follow the study's answer until the study moves on.
QWidget* makeAnswerControls(Study& study, int maxWidth, bool forAudience);

} // namespace ghostwalk
