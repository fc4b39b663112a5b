#pragma once

#include "render/drawing/picture/board_drawing.h"

#include <QVariantAnimation>
#include <QWidget>

namespace ghostwalk {

/// Shows a scene's board, as large as fits.
class BoardView : public QWidget {
    Q_OBJECT

public:
    BoardView();

    /// `animate` plays the board's motions, if it has any.
    void present(const Board& board, const Layout& layout, bool animate = false);
    /// As a multiple of the usual. The arithmetic grows with it, at the cost of the diagram.
    void setTextSize(double factor);
    /// Fades the shapes that stand for nothing of this part of the graph, if any does stand for it.
    void pickOut(const Subgraph& part);
    [[nodiscard]] bool isMoving() const { return motion_.state() == QAbstractAnimation::Running; }
    /// What a screen reader says before the arithmetic.
    void setSpoken(const QString& words);
    /// Where a card is, in pixels.
    [[nodiscard]] QRectF cardBox(int card) const;
    [[nodiscard]] Layer layer() const;
    [[nodiscard]] const QRectF& bounds() const { return drawn_.bounds; }

Q_SIGNALS:
    /// The pointer has come onto a term or a shape, or has left it.
    void pointed(const std::optional<ghostwalk::Prose::Term>& term);
    void cardClicked(int card);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] std::optional<int> cardAt(QPointF pixel) const;
    void point(const std::optional<Prose::Term>& term);
    void redraw(const Board& board);
    [[nodiscard]] QRectF area() const { return QRectF(rect()).adjusted(12, 8, -16, 0); }

    Board board_;
    Layout layout_;
    DrawnBoard drawn_;
    double textSize_ = 1;
    QVariantAnimation motion_;
    std::optional<Prose::Term> pointed_;
};

} // namespace ghostwalk
