#pragma once

#include "app/session/session.h"
#include "app/window/actions.h"

#include <QTimer>

namespace ghostwalk {

/// The row below everything, and what its buttons and the stepping keys do.
class TransportBar : public QWidget {
public:
    TransportBar(const Actions& actions, Session& session);

private:
    void connectStepping();
    void playOn();
    void paintIcons() const;

    const Actions& actions_;
    Session& session_;
    QTimer clock_;
};

} // namespace ghostwalk
