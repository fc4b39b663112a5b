#pragma once

#include "app/session/session.h"

#include <QAbstractSlider>

namespace ghostwalk {

/// The steps along a line, to click or to scrub.
class Timeline : public QAbstractSlider {
public:
    explicit Timeline(Session& session);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] double positionOf(int step) const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void reflect();
    /// A short detour has its steps' titles along the line.
    [[nodiscard]] bool isLabelled() const;
    [[nodiscard]] double endMargin() const;
    void paintLabels(QPainter& painter, double y) const;
    [[nodiscard]] int stepAt(double x) const;
    /// While the rest of the run is hidden, the line leaves room for it without telling its length.
    [[nodiscard]] int intervals() const;

    Session& session_;
};

} // namespace ghostwalk
