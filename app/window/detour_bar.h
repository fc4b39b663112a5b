#pragma once

#include "app/session/session.h"
#include "app/window/actions.h"
#include "app/window/modes.h"

#include <QFrame>

namespace ghostwalk {

/// The row above a detour: the way back, the question, where it is told, and its lemma.
class DetourBar : public QFrame {
public:
    DetourBar(const Actions& actions, Session& session, const Modes& modes);
};

} // namespace ghostwalk
