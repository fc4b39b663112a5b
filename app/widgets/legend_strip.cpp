#include "app/widgets/legend_strip.h"

#include "app/widgets/appearance.h"
#include "render/export/painter.h"
#include "render/picture/drawing.h"

#include <QPainter>

namespace ghostwalk {

LegendStrip::LegendStrip(const Canvas& canvas) : canvas_(canvas) {
    setAccessibleName("Legend");
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    connect(&canvas, &Canvas::legendChanged, this, qOverload<>(&QWidget::update));
}

void LegendStrip::setMagnification(double factor) {
    setFixedHeight(scaled(32 * factor));
}

void LegendStrip::paintEvent(QPaintEvent* /*event*/) {
    const DrawnLegend legend = drawLegend(canvas_.frame().legend, currentTheme());
    const double scale = std::min(height() / 32.0, width() / std::max(legend.width - 10, 1.0));
    QPainter painter(this);
    painter.translate(2, height() / 2.0);
    painter.scale(scale, scale);
    paint(painter, legend.picture);
}

} // namespace ghostwalk
