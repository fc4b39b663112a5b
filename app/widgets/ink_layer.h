#pragma once

#include <QWidget>

#include <map>

namespace ghostwalk {

/// Lies over a slide, with the pen's ink, the pointer's dot, or nothing but black.
class InkLayer : public QWidget {
    Q_OBJECT

public:
    enum class Tool { None, Pointer, Pen };

    /// It keeps the size of its parent.
    explicit InkLayer(QWidget& slide);

    void setTool(Tool tool);
    void setBlank(bool blank);
    /// Shows the ink of that slide.
    void turnTo(int slide);
    void erase();
    void eraseAll() { ink_.clear(); }
    [[nodiscard]] int strokeCount() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void reflect();
    [[nodiscard]] QTransform toPixels() const { return QTransform::fromScale(width(), height()); }

    Tool tool_ = Tool::None;
    bool isBlank_ = false;
    int slide_ = 0;
    /// In shares of the width and the height, since the screen may change.
    std::map<int, std::vector<QPolygonF>> ink_;
    std::optional<QPointF> dot_;
};

} // namespace ghostwalk
