#include "app/panels/timeline.h"

#include "app/widgets/appearance.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace ghostwalk {

Timeline::Timeline(Session& session) : session_(session) {
    setAccessibleName("Timeline");
    setOrientation(Qt::Horizontal);
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);

    connect(&session, &Session::currentChanged, this, &Timeline::reflect);
    connect(&session, &Session::horizonChanged, this, &Timeline::reflect);
    connect(&session, &Session::detourChanged, this, &QWidget::updateGeometry);
    connect(this, &QAbstractSlider::valueChanged, &session, &Session::goTo);
}

void Timeline::reflect() {
    const QSignalBlocker quietly(*this);
    setRange(0, session_.current().lastStep());
    setValue(session_.current().step);
    update();
}

QSize Timeline::sizeHint() const {
    return {200, isLabelled() ? scaled(52) : 36};
}

bool Timeline::isLabelled() const {
    constexpr int mostLabelled = 10;
    return session_.inDetour() && session_.current().lastStep() < mostLabelled;
}

double Timeline::endMargin() const {
    return isLabelled() ? scaled(56) : 14;
}

void Timeline::paintLabels(QPainter& painter, double y) const {
    const std::vector<StepInfo>& steps = session_.current().story->steps();
    const QFontMetrics metrics(uiFont(12, true));
    const bool crowded = std::ranges::any_of(steps, [&](const StepInfo& step) {
        return metrics.horizontalAdvance(qs(step.title)) + 6 > positionOf(1) - positionOf(0);
    });
    for (int step = 0; step <= maximum(); ++step) {
        painter.setFont(uiFont(12, step == value()));
        painter.setPen(step == value() ? currentTheme().ink : currentTheme().muted);
        const double middle = y + scaled(crowded && step % 2 == 1 ? -19 : 19);
        painter.drawText(QRectF(positionOf(step) - 150, middle - 15, 300, 30), Qt::AlignCenter,
                         qs(steps[step].title));
    }
}

int Timeline::intervals() const {
    const bool open = session_.horizon() || !session_.isComplete();
    return std::max(open ? maximum() + 4 + maximum() / 4 : maximum(), 1);
}

double Timeline::positionOf(int step) const {
    return endMargin() + (width() - 2 * endMargin()) * step / intervals();
}

int Timeline::stepAt(double x) const {
    return std::clamp(qRound((x - endMargin()) / (width() - 2 * endMargin()) * intervals()), 0, maximum());
}

bool Timeline::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip && session_.runStory()) {
        const auto* const help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(),
                           plainTooltip(qs(session_.current().story->steps()[stepAt(help->x())].title)),
                           this);
        return true;
    }
    return QAbstractSlider::event(event);
}

void Timeline::mousePressEvent(QMouseEvent* event) {
    setValue(stepAt(event->localPos().x()));
}

void Timeline::mouseMoveEvent(QMouseEvent* event) {
    setValue(stepAt(event->localPos().x()));
}

void Timeline::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = currentTheme();
    const double y = height() / 2.0;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const auto line = [&](int from, int to, const QColor& colour, Qt::PenStyle style) {
        painter.setPen(QPen(colour, 4, style, Qt::RoundCap));
        painter.drawLine(QPointF(positionOf(from), y), QPointF(positionOf(to), y));
    };
    line(maximum(), intervals(), theme.rule, Qt::DotLine);
    if (!session_.runStory()) {
        return;
    }
    line(0, maximum(), theme.rule, Qt::SolidLine);
    line(0, value(), theme.muted, Qt::SolidLine);

    if (isLabelled()) {
        paintLabels(painter, y);
    }
    const std::vector<StepInfo>& steps = session_.current().story->steps();
    const bool roomForDots = positionOf(1) - positionOf(0) >= 12;
    for (int step = 0; step <= maximum(); ++step) {
        const QColor colour =
            steps[step].tone == Tone::Neutral ? theme.pale : theme.colourOf(steps[step].tone);
        if (roomForDots) {
            painter.setPen(QPen(theme.paper, 2));
            painter.setBrush(colour);
            painter.drawEllipse(QPointF(positionOf(step), y), 6, 6);
        } else if (steps[step].movesY || steps[step].tone == Tone::Ghost || steps[step].tone == Tone::Alert) {
            painter.fillRect(QRectF(positionOf(step) - 0.75, steps[step].movesY ? y + 3 : y - 10, 1.5, 7),
                             colour);
        }
    }
    painter.setPen(QPen(hasFocus() ? theme.ink : theme.paper, 2));
    painter.setBrush(theme.colourOf(steps[value()].tone));
    painter.drawEllipse(QPointF(positionOf(value()), y), 10, 10);
}

} // namespace ghostwalk
