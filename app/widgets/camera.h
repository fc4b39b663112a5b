#pragma once

#include <QRectF>
#include <QTransform>

namespace ghostwalk {

/// Which part of the world a canvas shows. Until the user moves it, it keeps the whole drawing in view.
class Camera {
public:
    /// As the layout has it.
    void setLeastDetailedScale(double scale) { leastDetailedScale_ = scale; }
    void setViewport(QSizeF size);
    /// Shows these bounds, now and after any resize. If they are a close-up, `whole` is what zooming out may
    /// reach.
    void fit(const QRectF& bounds, const QRectF& whole = {});
    /// Keeps the world point under `pivot` in place.
    void zoom(double factor, QPointF pivot);
    void pan(QPointF pixels);
    /// Moves only if the area is not comfortably in view, or is drawn too small to read; and again after
    /// a resize.
    void follow(QRectF area);

    [[nodiscard]] bool isFitted() const { return fitted_; }
    [[nodiscard]] double scale() const { return scale_; }
    [[nodiscard]] QTransform transform() const;
    [[nodiscard]] QPointF toWorld(QPointF pixel) const { return centre_ + (pixel - middle()) / scale_; }
    [[nodiscard]] QPointF toScreen(QPointF world) const { return middle() + (world - centre_) * scale_; }
    [[nodiscard]] QRectF visible() const { return {toWorld({0, 0}), viewport_ / scale_}; }

private:
    double leastDetailedScale_ = 0;
    [[nodiscard]] QPointF middle() const { return {viewport_.width() / 2, viewport_.height() / 2}; }

    QSizeF viewport_{1, 1};
    QRectF bounds_;
    QRectF whole_;
    QRectF followed_;
    QPointF centre_;
    double scale_ = 1;
    bool fitted_ = true;
};

} // namespace ghostwalk
