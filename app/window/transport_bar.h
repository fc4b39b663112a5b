#pragma once

#include "app/session/session.h"
#include "app/window/actions.h"

#include <QTimer>

namespace ghostwalk {

/// The row below everything, and what its buttons and the stepping keys do.
class TransportBar : public QWidget {
public:
    TransportBar(const Actions& actions, Session& session);
    /// Shows the switches of the side panels, which are needed only where one is folded away.
    void offerPanels(bool steps, bool details);

private:
    void connectStepping();
    void playOn();
    void paintIcons() const;

    const Actions& actions_;
    Session& session_;
    QWidget* stepsSwitch_;
    QWidget* detailsSwitch_;
    QTimer clock_;
};

} // namespace ghostwalk
