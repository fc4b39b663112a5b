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

/// A scene's graph, or its close-up, as large as fits into an area.
Layer graphLayer(const Scene& scene, const Layout& layout, const QRectF& area, const Theme& theme);

/// One step on a 16:9 page. With equal options, every step of a run has its graph in the same place.
Page makePage(const Story& story, int step, const View& view, const Layout& layout,
              const PageOptions& options = {});

} // namespace ghostwalk
