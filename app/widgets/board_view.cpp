#include "app/widgets/board_view.h"

#include "app/widgets/appearance.h"
#include "engine/base/containers.h"
#include "render/drawing/backends/painter.h"

#include <QMouseEvent>
#include <QPainter>

namespace ghostwalk {

BoardView::BoardView() {
    setAccessibleName("Diagram and arithmetic");
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(240, 160);
    connect(&Appearance::instance(), &Appearance::changed, this,
            [this] { present(Board(board_), Layout(layout_)); });
    motion_.setStartValue(0.0);
    motion_.setEndValue(1.0);
    motion_.setDuration(1100);
    motion_.setEasingCurve(QEasingCurve::InOutCubic);
    connect(&motion_, &QVariantAnimation::valueChanged, this,
            [this](const QVariant& progress) { redraw(board_.inMotion(progress.toDouble())); });
}

void BoardView::present(const Board& board, const Layout& layout, bool animate) {
    motion_.stop();
    board_ = board;
    layout_ = layout;
    redraw(board);
    pointed_.reset();
    if (animate && !board.motions.empty()) {
        motion_.start();
    }
}

void BoardView::redraw(const Board& board) {
    // At the usual text size it would have half the window's width, and all around it would be smaller.
    const QSizeF usualArea(std::min(window()->width() / 2.0 - 28, area().width()),
                           window()->height() - (window()->height() - area().height()) / textSize_);
    drawn_ =
        drawBoard(board, layout_, currentTheme(), formulaSizeFor(board, area().size(), usualArea, textSize_));
    update();
}

void BoardView::setTextSize(double factor) {
    textSize_ = factor;
    redraw(board_);
}

void BoardView::resizeEvent(QResizeEvent* /*event*/) {
    redraw(board_);
}

void BoardView::pickOut(const Subgraph& part) {
    const auto standsFor = [&](const Figure& figure) {
        return !intersectionOf(figure.subgraph.vertices, part.vertices).empty() ||
               std::ranges::any_of(part.edges,
                                   [&](EdgeKey edge) { return includes(figure.subgraph.edges, edge); });
    };
    const bool any = std::ranges::any_of(drawn_.picture, standsFor);
    for (Figure& figure : drawn_.picture) {
        figure.opacity = any && !figure.subgraph.isEmpty() && !standsFor(figure) ? 0.2 : 1;
    }
    update();
}

void BoardView::setSpoken(const QString& words) {
    std::vector<std::string> lines =
        mapped(board_.formulas, [](const Formula& line) { return line.label + ' ' + line.text.plain; });
    for (const diagram::Element& part : board_.diagram) {
        if (const auto* const label = std::get_if<diagram::Label>(&part); label != nullptr && board_.sheet) {
            lines.push_back(label->text.plain);
        }
    }
    setAccessibleDescription(words + ' ' + qs(join(lines, ". ")));
}

Layer BoardView::layer() const {
    return drawn_.fittedInto(area());
}

QRectF BoardView::cardBox(int card) const {
    const Layer shown = layer();
    return {drawn_.cards[card].topLeft() * shown.scale + shown.shift,
            drawn_.cards[card].size() * shown.scale};
}

std::optional<int> BoardView::cardAt(QPointF pixel) const {
    for (int card = 0; card < sizeOf(drawn_.cards); ++card) {
        if (cardBox(card).contains(pixel)) {
            return card;
        }
    }
    return std::nullopt;
}

void BoardView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paint(painter, layer());
}

void BoardView::point(const std::optional<Prose::Term>& term) {
    if (std::exchange(pointed_, term) != term) {
        Q_EMIT pointed(term);
    }
}

void BoardView::mouseMoveEvent(QMouseEvent* event) {
    const Layer shown = layer();
    point(termAt(shown.picture, (event->localPos() - shown.shift) / shown.scale));
    setCursor(cardAt(event->localPos()) ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void BoardView::mousePressEvent(QMouseEvent* event) {
    if (const std::optional<int> card = cardAt(event->localPos());
        card && event->button() == Qt::LeftButton) {
        Q_EMIT cardClicked(*card);
    }
}

void BoardView::leaveEvent(QEvent* /*event*/) {
    point(std::nullopt);
}

} // namespace ghostwalk
