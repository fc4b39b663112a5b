#pragma once

#include "render/picture/drawing.h"
#include "render/story/story.h"

namespace ghostwalk {

struct PageOptions {
    /// The title above, and the narration below.
    bool caption = true;
    bool legend = true;
    ColourScheme colours = ColourScheme::Light;
    /// For key steps: a large graph is shown where something happens, and a line sums up the steps left out.
    bool talk = false;
};

/// A step's scene with its words, as a page shows it.
struct Slide {
    Scene scene;
    Narration narration;
    /// What has happened since the step before, if steps were left out.
    std::string meanwhile{};
};
Slide slideOf(const Story& story, int step, const View& view, bool talk);

/// A scene's graph, or its close-up, as large as fits into an area.
class FittedGraph {
public:
    /// Its values are about `wordSize` high.
    FittedGraph(const Scene& scene, const Layout& layout, const QRectF& area, double wordSize = 20);

    [[nodiscard]] Layer layer(const Theme& theme) const;
    [[nodiscard]] Legend legend() const { return Legend::of(frame_, visible_); }

private:
    QRectF area_;
    QRectF bounds_;
    double scale_;
    /// Null if the whole graph is.
    QRectF visible_;
    Frame frame_;
};

/// One step on a 16:9 page. With equal options, every step of a run has its graph in the same place.
Page makePage(const Story& story, int step, const View& view, const Layout& layout,
              const PageOptions& options = {});

} // namespace ghostwalk
