#pragma once

#include "engine/rounding/invariants.h"

#include <QWidget>

namespace ghostwalk {

/// The lemmas that are due at this step, with their numbers.
class GuaranteesPanel : public QWidget {
    Q_OBJECT

public:
    GuaranteesPanel();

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

    std::vector<Check> checks_;
};

} // namespace ghostwalk
