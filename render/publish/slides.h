#pragma once

#include "render/drawing/picture/fitted_graph.h"
#include "render/teaching/story/story.h"
#include "render/teaching/story/vocabulary.h"

namespace ghostwalk {

struct PageOptions {
    /// The title above, and the narration below.
    bool caption = true;
    bool legend = true;
    ColourScheme colours = ColourScheme::Light;
    /// For key steps: a line sums up the steps left out.
    bool talk = false;
    /// Text as shapes, for machines without our fonts.
    bool outlines = false;
    bool transparent = false;
    /// The graph alone, or a proof's graph and diagram, on a page that is no larger.
    bool crop = false;
    /// Room that is left for someone else's words.
    QMarginsF keptFree{};
    Vocabulary vocabulary{};
};

/// A step's scene with its words, as a page shows it.
struct Slide {
    Scene scene;
    Narration narration;
    /// What has happened since the step before, if steps were left out.
    std::string meanwhile{};
};
Slide slideOf(const Story& story, int step, const View& view, bool talk);

/// One step on a 16:9 page. With equal options, every step of a run has its graph in the same place.
Page makePage(const Story& story, int step, const View& view, const Layout& layout,
              const PageOptions& options = {});

} // namespace ghostwalk
