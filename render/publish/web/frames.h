#pragma once

#include "render/publish/slides.h"
#include "render/publish/web/snippet_store.h"
#include "render/teaching/story/vocabulary.h"

namespace ghostwalk {

/// Writes a scene's graph, legend and board into a frame.
struct PictureWriter {
    const Layout& layout;
    SnippetStore& snippets;
    /// For a graph that needs more than the usual room.
    bool roomy = false;
    /// Whether the figures say what they stand for, so that they can be pointed at.
    bool named = true;
    bool legend = true;
    /// For the top of a phone, which has a third of the usual room, and needs words of the usual size.
    bool compact = false;

    void addTo(QJsonObject& frame, const Scene& scene) const;

private:
    void addGraph(QJsonObject& frame, const Scene& scene) const;
};

/// Turns the steps of one story into the frames that the web page's player shows.
class FrameWriter {
public:
    /// The story and the store must outlive this object.
    FrameWriter(const Story& story, Layout layout, const PageOptions& options, SnippetStore& snippets,
                Vocabulary vocabulary);

    [[nodiscard]] const Story& story() const { return story_; }
    [[nodiscard]] SnippetStore& snippets() const { return snippets_; }

    [[nodiscard]] Narration narrate(int step, const View& view) const {
        return vocabulary_.trim(story_.narrate(step, view));
    }
    [[nodiscard]] QJsonObject frame(int step, const View& view) const;

private:
    const Story& story_;
    Layout layout_;
    PageOptions options_;
    SnippetStore& snippets_;
    Vocabulary vocabulary_;
};

/// What the page needs to shade a set of nodes and light the edges that leave it.
QJsonObject shapeOf(const Scene& scene);

/// Whether every set of vertices can be judged beforehand.
bool isSmall(const Run& run);

/// As in the attribute data-is.
QString nameOnPage(const Subgraph& subgraph);

} // namespace ghostwalk
