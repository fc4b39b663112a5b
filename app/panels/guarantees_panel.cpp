#include "app/panels/guarantees_panel.h"

#include "app/widgets/appearance.h"
#include "app/widgets/parts.h"
#include "engine/base/containers.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace ghostwalk {

namespace {

std::string citationOf(const Check& check) {
    return check.lemma ? cite(*check.lemma) + ". " : "";
}

} // namespace

GuaranteesPanel::GuaranteesPanel() {
    setAccessibleName("Guarantees");
    setMouseTracking(true);
}

void GuaranteesPanel::setChecks(std::vector<Check> checks) {
    checks_ = std::move(checks);
    std::erase_if(checks_, [](const Check& check) { return !check.measured; });
    QStringList spoken;
    for (const Check& check : checks_) {
        spoken << qs(citationOf(check) + check.claim + ": " + check.comparison());
    }
    setAccessibleDescription(spoken.join(". "));
    update();
}

QRectF GuaranteesPanel::rowBox(int row) const {
    return QRectF(QRect(8, row * scaled(26), width() - 16, scaled(26)));
}

std::optional<Lemma> GuaranteesPanel::lemmaAt(QPoint pixel) const {
    const int row = pixel.y() / scaled(26);
    return pixel.y() >= 0 && row < sizeOf(checks_) ? checks_[row].lemma : std::nullopt;
}

void GuaranteesPanel::mouseMoveEvent(QMouseEvent* event) {
    setCursor(lemmaAt(event->pos()) ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void GuaranteesPanel::mousePressEvent(QMouseEvent* event) {
    if (const std::optional<Lemma> lemma = lemmaAt(event->pos())) {
        Q_EMIT lemmaRequested(*lemma);
    }
}

bool GuaranteesPanel::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* const help = static_cast<QHelpEvent*>(event);
    const int row = help->y() / scaled(26);
    QToolTip::showText(help->globalPos(),
                       row < sizeOf(checks_)
                           ? plainTooltip(qs(citationOf(checks_[row]) + checks_[row].explanation + ' ' +
                                             checks_[row].comparison()))
                           : QString(),
                       this);
    return true;
}

void GuaranteesPanel::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = currentTheme();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(uiFont(13));
    for (int row = 0; row < sizeOf(checks_); ++row) {
        paintCheck(painter, checks_[row], rowBox(row));
    }
    if (checks_.empty()) {
        painter.setPen(theme.muted);
        painter.drawText(rowBox(0) | rowBox(2), Qt::TextWordWrap,
                         "Once there is a solution to measure, what is promised of it is checked here.");
    }
}

void GuaranteesPanel::paintCheck(QPainter& painter, const Check& check, const QRectF& box) const {
    const Theme& theme = currentTheme();
    const QPointF mark(box.left() + 6, box.center().y());
    if (check.holds()) {
        painter.setPen(QPen(theme.dropped, 2.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(QPolygonF()
                             << mark + QPointF(-4, 0) << mark + QPointF(-1.5, 3) << mark + QPointF(4, -3.5));
    } else {
        painter.setPen(QPen(theme.alert, 2.2, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(mark + QPointF(-4, -4), mark + QPointF(4, 4));
        painter.drawLine(mark + QPointF(-4, 4), mark + QPointF(4, -4));
    }
    const QString numbers =
        compactly(check.measured.value()) + ' ' + qs(check.sign()) + ' ' + compactly(check.bound);
    painter.setPen(check.holds() ? theme.muted : theme.alert);
    painter.drawText(box, Qt::AlignVCenter | Qt::AlignRight, numbers);
    painter.setPen(theme.frozen);
    painter.drawText(box.adjusted(18, 0, 0, 0), Qt::AlignVCenter,
                     check.lemma ? qs(factsOf(*check.lemma).number) : QString());
    painter.setPen(theme.ink);
    const QRectF claim =
        box.adjusted(18 + scaled(34), 0, -painter.fontMetrics().horizontalAdvance(numbers) - 8, 0);
    painter.drawText(
        claim, Qt::AlignVCenter,
        painter.fontMetrics().elidedText(qs(check.claim), Qt::ElideRight, qRound(claim.width())));
}

} // namespace ghostwalk
