#pragma once

#include "app/session/session.h"
#include "app/window/actions.h"

#include <QTimer>

namespace ghostwalk {

/// The row below everything, and what its buttons and the stepping keys do.
class TransportBar : public QWidget {
public:
    TransportBar(const Actions& actions, Session& session);
    /// Shows the switches of the side panels.
    void offerPanels(bool offered);

private:
    void connectStepping();
    void playOn();
    void waitForTheReader();
    void paintIcons() const;

    const Actions& actions_;
    Session& session_;
    QWidget* stepsSwitch_;
    QWidget* detailsSwitch_;
    QTimer clock_{this};
    double speed_ = 1;
};

/// Such as "Step 12 of 22".
QString placeInWords(const Session& session);

} // namespace ghostwalk
