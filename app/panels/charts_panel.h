#pragma once

#include "app/session/session.h"

#include <QWidget>

namespace ghostwalk {

/// The fractional edges and the cost, by iteration.
class ChartsPanel : public QWidget {
public:
    explicit ChartsPanel(const Session& session);

    /// One above the other, or side by side where that would leave them too flat to read.
    [[nodiscard]] std::array<QRectF, 2> areas() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void paintPlot(QPainter& painter, const QRectF& area, const QString& title, const QColor& colour,
                   const std::function<Rational(const IterationSummary&)>& valueOf) const;

    const Session& session_;
    std::vector<IterationSummary> iterations_;
};

} // namespace ghostwalk
