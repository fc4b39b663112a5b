#pragma once

#include "render/publish/slides.h"
#include "render/publish/web/part_store.h"

namespace ghostwalk {

/// Turns the steps of one story into the frames that the web page's player shows.
class FrameWriter {
public:
    /// The story and the store must outlive this object.
    FrameWriter(const Story& story, Layout layout, const PageOptions& options, PartStore& parts);

    [[nodiscard]] const Story& story() const { return story_; }
    [[nodiscard]] PartStore& parts() const { return parts_; }

    [[nodiscard]] QJsonObject frame(int step, const View& view) const;

private:
    void addGraph(QJsonObject& frame, const Slide& slide) const;

    const Story& story_;
    Layout layout_;
    PageOptions options_;
    PartStore& parts_;
};

/// Whether every set of vertices can be judged beforehand.
bool isSmall(const Run& run);

/// As in the attribute data-is.
QString nameOnPage(const Subgraph& subgraph);

} // namespace ghostwalk
