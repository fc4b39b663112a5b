#pragma once

#include "app/session/session.h"

#include <QAbstractSlider>

namespace ghostwalk {

/// The steps along a line, to click or to scrub.
class Timeline : public QAbstractSlider {
public:
    explicit Timeline(Session& session);

    [[nodiscard]] QSize sizeHint() const override { return {200, 36}; }
    [[nodiscard]] double positionOf(int step) const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void reflect();
    [[nodiscard]] int stepAt(double x) const;
    /// While the rest of the run is hidden, the line leaves room for it without telling its length.
    [[nodiscard]] int intervals() const;

    Session& session_;
};

} // namespace ghostwalk
