#pragma once

#include "app/session/session.h"

#include <QLabel>
#include <QListWidget>

namespace ghostwalk {

/// All legal moves at the current step. Pointing at one previews it, and a click or Enter takes it.
class MoveList : public QWidget {
    Q_OBJECT

public:
    explicit MoveList(Session& session);

    /// The current step must belong to a move.
    void load();

Q_SIGNALS:
    void finished();

protected:
    void leaveEvent(QEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void preview(int row);
    void take(int row);

    Session& session_;
    QLabel* introduction_;
    QListWidget* list_;
    std::vector<Move> moves_;
    /// The run's own move, and the step that the list is for.
    int taken_ = 0;
    std::optional<int> step_;
};

} // namespace ghostwalk
