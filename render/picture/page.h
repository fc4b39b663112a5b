#pragma once

#include "render/picture/drawing.h"
#include "render/story/story.h"

namespace ghostwalk {

struct PageOptions {
    /// The title above, and the narration below.
    bool caption = true;
    bool legend = true;
    ColourScheme colours = ColourScheme::Light;
};

/// One step on a 16:9 page. With equal options, every step of a run has its graph in the same place.
Page makePage(const Story& story, int step, const View& view, const Layout& layout,
              const PageOptions& options = {});

/// The scale at which `bounds` just fits into an area.
double fittingScale(const QRectF& bounds, QSizeF area);

} // namespace ghostwalk
