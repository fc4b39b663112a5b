#include "app/panels/charts_panel.h"

#include "app/widgets/appearance.h"
#include "app/widgets/parts.h"

#include <QPainter>

namespace ghostwalk {

ChartsPanel::ChartsPanel(const Session& session) : session_(session) {
    setAccessibleName("Charts");
    connect(&session, &Session::runChanged, this, [this] {
        const bool rounds = session_.runStory() && session_.runStory()->run().rounding;
        iterations_ = rounds ? summariseIterations(session_.runStory()->run().rounding.value())
                             : std::vector<IterationSummary>();
    });
    connect(&session, &Session::currentChanged, this, qOverload<>(&QWidget::update));
    connect(&session, &Session::horizonChanged, this, qOverload<>(&QWidget::update));
}

std::array<QRectF, 2> ChartsPanel::areas() const {
    const QRectF all = QRectF(rect()).adjusted(8, 2, -8, 0);
    if (all.height() < scaled(200)) {
        const QRectF half(all.topLeft(), QSizeF(all.width() / 2 - 6, all.height()));
        return {half, half.translated(half.width() + 12, 0)};
    }
    const QRectF half(all.topLeft(), QSizeF(all.width(), std::min<double>(all.height() / 2, scaled(180))));
    return {half, half.translated(0, half.height())};
}

void ChartsPanel::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = currentTheme();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    if (iterations_.size() < 2) {
        painter.setFont(uiFont(13));
        painter.setPen(theme.muted);
        painter.drawText(rect().adjusted(8, 0, -8, 0), Qt::TextWordWrap,
                         "This run has no iterations of the ghost algorithm to plot.");
        return;
    }
    paintPlot(painter, areas()[0], "FRACTIONAL EDGES", theme.fractional,
              [](const IterationSummary& at) { return Rational(at.fractionalEdges); });
    paintPlot(painter, areas()[1], "COST", theme.frozen, [](const IterationSummary& at) { return at.cost; });
}

void ChartsPanel::paintPlot(QPainter& painter, const QRectF& area, const QString& title, const QColor& colour,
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
    const QRectF plot = area.adjusted(labelWidth + 10, scaled(24), -6, -scaled(20));
    painter.drawText(QRectF(area.left(), plot.top() - 10, labelWidth + 2, 20),
                     Qt::AlignVCenter | Qt::AlignRight, compactly(high));
    if (low != high) {
        painter.drawText(QRectF(area.left(), plot.bottom() - 10, labelWidth + 2, 20),
                         Qt::AlignVCenter | Qt::AlignRight, compactly(low));
    }
    painter.drawText(QRectF(plot.bottomLeft(), area.bottomRight()), Qt::AlignCenter, "by iteration");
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
