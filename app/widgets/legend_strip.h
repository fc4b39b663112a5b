#pragma once

#include "app/widgets/canvas.h"

namespace ghostwalk {

/// The legend of whatever a canvas shows.
class LegendStrip : public QWidget {
    Q_OBJECT

public:
    explicit LegendStrip(const Canvas& canvas);
    /// 1 is the usual size.
    void setMagnification(double factor);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Canvas& canvas_;
};

} // namespace ghostwalk
