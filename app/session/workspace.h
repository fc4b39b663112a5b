#pragma once

#include "app/session/story_stack.h"

namespace ghostwalk {

/// All that the window is showing, as one value. The history holds copies of it.
struct Workspace {
    std::shared_ptr<const Document> document;
    LayoutEngine engine = LayoutEngine::Automatic;
    StoryStack stories{};
    /// The run as it was opened, once it has been varied.
    std::shared_ptr<const Workspace> original{};
    /// During a visit to the run of another graph: what was showing before, and the words that lead back.
    std::shared_ptr<const Workspace> host{};
    std::string wayBack{};

    [[nodiscard]] const Run& run() const { return stories.run().story->run(); }
    [[nodiscard]] RunOptions options() const { return run().settings.toOptions(*run().instance); }
    /// The user's own graph, beneath all visits.
    [[nodiscard]] const Workspace& home() const { return host ? host->home() : *this; }
    /// How the run differs from the original, each in a few words, as in "k is 5".
    [[nodiscard]] std::vector<std::string> alterations() const;
    /// The original of whatever is derived from this one.
    [[nodiscard]] std::shared_ptr<const Workspace> originalOrSelf() const;
};

} // namespace ghostwalk
