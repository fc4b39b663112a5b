#include "app/widgets/camera.h"

#include "render/drawing/frame/frame.h"

namespace ghostwalk {

void Camera::setViewport(QSizeF size) {
    viewport_ = size.expandedTo({1, 1});
    if (fitted_) {
        const QRectF followed = followed_;
        fit(bounds_, whole_);
        follow(followed);
    } else {
        follow(followed_);
    }
}

void Camera::fit(const QRectF& bounds, const QRectF& whole) {
    whole_ = bounds | whole;
    bounds_ = bounds;
    centre_ = bounds.center();
    // A graph of two or three vertices should not be blown up to fill the canvas.
    scale_ = scaleToShow(boxAround(centre_, bounds.size().expandedTo({560, 340})), viewport_ - QSizeF(12, 4),
                         leastDetailedScale_);
    fitted_ = true;
    followed_ = {};
}

void Camera::zoom(double factor, QPointF pivot) {
    const QPointF held = toWorld(pivot);
    const double whole = fittingScale(whole_, viewport_);
    scale_ = std::clamp(scale_ * factor, std::min({whole / 2, 0.4, scale_}), std::max(6.0, scale_));
    centre_ += held - toWorld(pivot);
    fitted_ = false;
    followed_ = {};
}

void Camera::pan(QPointF pixels) {
    centre_ -= pixels / scale_;
    fitted_ = false;
    followed_ = {};
}

void Camera::follow(QRectF area) {
    followed_ = area;
    constexpr double readable = 0.7;
    const QRectF wanted = grown(area, 90);
    const double best = std::min(readable, fittingScale(wanted, viewport_));
    if (area.isNull() ||
        (visible().contains(grown(area, 20)) && scale_ >= std::min(best, leastDetailedScale_))) {
        return;
    }
    if (best <= fittingScale(bounds_, viewport_)) {
        fit(bounds_, whole_);
        followed_ = area;
        return;
    }
    scale_ = std::clamp(scale_, best, fittingScale(wanted, viewport_));
    centre_ = area.center();
    fitted_ = false;
}

QTransform Camera::transform() const {
    const QPointF origin = toScreen({0, 0});
    return {scale_, 0, 0, scale_, origin.x(), origin.y()};
}

} // namespace ghostwalk
