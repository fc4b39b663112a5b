#pragma once

#include "app/session/session.h"

#include <QWidget>

namespace ghostwalk {

/// The lemmas with their numbers, above a plot of cost and fractional edges by iteration.
class GuaranteesPanel : public QWidget {
public:
    explicit GuaranteesPanel(const Session& session);

    void setChecks(std::vector<Check> checks);
    [[nodiscard]] const std::vector<Check>& checks() const { return checks_; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QRectF rowBox(int row) const;
    void paintCheck(QPainter& painter, const Check& check, const QRectF& box) const;
    void paintPlot(QPainter& painter, const QRectF& area, const QString& title, const QColor& colour,
                   const std::function<Rational(const IterationSummary&)>& valueOf) const;

    const Session& session_;
    std::vector<Check> checks_;
    std::vector<IterationSummary> iterations_;
};

} // namespace ghostwalk
