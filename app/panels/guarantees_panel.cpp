#include "app/panels/guarantees_panel.h"

#include "app/widgets/appearance.h"
#include "engine/base/containers.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace ghostwalk {

namespace {

constexpr int rowsReserved = 5;

/// Exact where that is short, else marked as approximate; the tooltip has it in full.
QString compactly(const Rational& number) {
    for (const auto& [exact, longest] : {std::pair(number.str(), 4), std::pair(number.decimal(), 10)}) {
        if (sizeOf(exact) <= longest) {
            return qs(exact);
        }
    }
    return "≈" + QString::number(number.toDouble(), 'g', number.abs() < 1'000'000'000 ? 9 : 4);
}

std::string citationOf(const Check& check) {
    return check.lemma ? cite(*check.lemma) + ". " : "";
}

} // namespace

GuaranteesPanel::GuaranteesPanel(const Session& session) : session_(session) {
    setAccessibleName("Guarantees");
    setMouseTracking(true);
    connect(&session, &Session::runChanged, this, [this] {
        const bool rounds = session_.runStory() && session_.runStory()->run().rounding;
        iterations_ = rounds ? summariseIterations(session_.runStory()->run().rounding.value())
                             : std::vector<IterationSummary>();
    });
    connect(&session, &Session::currentChanged, this, qOverload<>(&QWidget::update));
    connect(&session, &Session::horizonChanged, this, qOverload<>(&QWidget::update));
}

void GuaranteesPanel::setChecks(std::vector<Check> checks) {
    checks_ = std::move(checks);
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
    const QRectF below(QPointF(8, rowBox(rowsReserved).top() + 8), QPointF(width() - 8, height() - 2));
    if (iterations_.size() > 1 && below.height() > scaled(70)) {
        const QRectF half(below.topLeft(),
                          QSizeF(below.width(), std::min<double>(below.height() / 2, scaled(130))));
        paintPlot(painter, half, "FRACTIONAL EDGES BY ITERATION", theme.fractional,
                  [](const IterationSummary& at) { return Rational(at.fractionalEdges); });
        paintPlot(painter, half.translated(0, half.height()), "COST BY ITERATION", theme.frozen,
                  [](const IterationSummary& at) { return at.cost; });
    }
}

void GuaranteesPanel::paintCheck(QPainter& painter, const Check& check, const QRectF& box) const {
    const Theme& theme = currentTheme();
    const QPointF mark(box.left() + 6, box.center().y());
    if (!check.measured) {
        painter.setPen(QPen(theme.pale, 2.2, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(mark - QPointF(3, 0), mark + QPointF(3, 0));
    } else if (check.holds()) {
        painter.setPen(QPen(theme.dropped, 2.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(QPolygonF()
                             << mark + QPointF(-4, 0) << mark + QPointF(-1.5, 3) << mark + QPointF(4, -3.5));
    } else {
        painter.setPen(QPen(theme.alert, 2.2, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(mark + QPointF(-4, -4), mark + QPointF(4, 4));
        painter.drawLine(mark + QPointF(-4, 4), mark + QPointF(4, -4));
    }
    QString numbers = "not due";
    if (check.measured) {
        numbers = compactly(*check.measured) + ' ' + qs(check.sign()) + ' ' + compactly(check.bound);
    }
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

void GuaranteesPanel::paintPlot(QPainter& painter, const QRectF& area, const QString& title,
                                const QColor& colour,
                                const std::function<Rational(const IterationSummary&)>& valueOf) const {
    const Theme& theme = currentTheme();
    const auto solvesBy = [&](int step) {
        const int progress = session_.runStory()->steps()[step].progress;
        return static_cast<int>(std::ranges::lower_bound(iterations_, progress, {}, &IterationSummary::step) -
                                iterations_.begin());
    };
    // What lies beyond the horizon must not show, not even in the scale.
    const int shown = std::max(solvesBy(session_.lastRunStep()), 1);
    const int passed = solvesBy(session_.runStep());
    const Rational high = valueOf(iterations_.front());
    const Rational low = valueOf(iterations_[shown - 1]);

    painter.setFont(uiFont(11, true));
    painter.setPen(theme.muted);
    painter.drawText(area, Qt::AlignTop, title);
    painter.setFont(uiFont(11));
    const int labelWidth = std::max({painter.fontMetrics().horizontalAdvance(compactly(high)),
                                     painter.fontMetrics().horizontalAdvance(compactly(low)), scaled(24)});
    const QRectF plot = area.adjusted(labelWidth + 10, scaled(26), -6, -scaled(16));
    painter.drawText(QRectF(area.left(), plot.top() - 10, labelWidth + 2, 20),
                     Qt::AlignVCenter | Qt::AlignRight, compactly(high));
    if (low != high) {
        painter.drawText(QRectF(area.left(), plot.bottom() - 10, labelWidth + 2, 20),
                         Qt::AlignVCenter | Qt::AlignRight, compactly(low));
    }
    painter.setPen(theme.rule);
    painter.drawLine(plot.bottomLeft(), plot.bottomRight());

    QPolygonF line;
    for (int at = 0; at < shown; ++at) {
        const double fall =
            low == high ? 0 : (high - valueOf(iterations_[at])).toDouble() / (high - low).toDouble();
        const QPointF point(plot.left() + plot.width() * at / (session_.horizon() ? shown + 1 : shown - 1),
                            plot.top() + plot.height() * fall);
        line << point;
    }
    // Stroking thousands of points is slow, and most lie on flat stretches.
    const auto stroke = [&](int count, const QColor& ink) {
        QPolygonF corners;
        for (int at = 0; at < count; ++at) {
            if (at == 0 || at == count - 1 || line[at - 1].y() != line[at + 1].y()) {
                corners << line[at];
            }
        }
        painter.setPen(QPen(ink, 2.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(corners);
    };
    stroke(shown, theme.tint(colour, 0.28));
    if (passed > 0) {
        stroke(passed, colour);
        painter.setBrush(colour);
        painter.drawEllipse(line[passed - 1], 3.5, 3.5);
    }
}

} // namespace ghostwalk
