#pragma once

#include "app/session/session.h"

#include <QWidget>

namespace ghostwalk {

/// The lemmas with their numbers, above a plot of cost and fractional edges by iteration.
class GuaranteesPanel : public QWidget {
    Q_OBJECT

public:
    explicit GuaranteesPanel(const Session& session);

    void setChecks(std::vector<Check> checks);
    [[nodiscard]] const std::vector<Check>& checks() const { return checks_; }

Q_SIGNALS:
    void lemmaRequested(ghostwalk::Lemma lemma);

protected:
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QRectF rowBox(int row) const;
    [[nodiscard]] std::optional<Lemma> lemmaAt(QPoint pixel) const;
    void paintCheck(QPainter& painter, const Check& check, const QRectF& box) const;
    void paintPlot(QPainter& painter, const QRectF& area, const QString& title, const QColor& colour,
                   const std::function<Rational(const IterationSummary&)>& valueOf) const;

    const Session& session_;
    std::vector<Check> checks_;
    std::vector<IterationSummary> iterations_;
};

} // namespace ghostwalk
