#include "app/widgets/legend_strip.h"

#include "app/widgets/appearance.h"
#include "engine/base/containers.h"
#include "render/drawing/backends/painter.h"
#include "render/drawing/picture/drawing.h"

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
    const Legend legend = Legend::of(canvas_.frame(), canvas_.camera().visible());
    const std::vector<LegendEntry>& entries = legend.entries;
    const double full = height() / 32.0;
    std::vector<DrawnLegend> rows{drawLegend(legend, currentTheme())};
    // Two rows of slightly smaller type read better than one of tiny type.
    if (rows.front().width * full * 0.82 > width()) {
        const auto middle = entries.begin() + (sizeOf(entries) + 1) / 2;
        rows = {drawLegend(legend.with({entries.begin(), middle}), currentTheme()),
                drawLegend(legend.with({middle, entries.end()}), currentTheme())};
    }
    const double widest = std::max({rows.front().width - 10, rows.back().width - 10, 1.0});
    const double scale = std::min(full * (rows.size() > 1 ? 0.85 : 1), width() / widest);
    QPainter painter(this);
    for (int row = 0; row < sizeOf(rows); ++row) {
        painter.setTransform(QTransform(scale, 0, 0, scale, 2, height() * (row + 0.5) / sizeOf(rows)));
        paint(painter, rows[row].picture);
    }
}

} // namespace ghostwalk
