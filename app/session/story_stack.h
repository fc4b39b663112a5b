#pragma once

#include "render/publish/laid_out.h"

namespace ghostwalk {

/// A story at one of its steps.
struct Playback {
    std::shared_ptr<const Story> story;
    Layout layout{};
    int step = 0;
    View view{};
    /// Why a detour is told on another run than was asked about, if it is.
    std::string remark{};
    /// While set, later steps can be neither reached nor seen.
    std::optional<int> horizon{};
    /// What a detour answers.
    std::optional<Why> why{};

    [[nodiscard]] int lastStep() const { return horizon.value_or(story ? story->stepCount() - 1 : 0); }
};

/// A run, and the detours that lie on top of it and leave it untouched.
class StoryStack {
public:
    explicit StoryStack(Playback run = {}) : levels_{std::move(run)} {}

    [[nodiscard]] int detourDepth() const { return static_cast<int>(levels_.size()) - 1; }
    /// Depth 0 is the run.
    [[nodiscard]] const Playback& at(int depth) const { return levels_.at(depth); }
    [[nodiscard]] const Playback& run() const { return levels_.front(); }
    [[nodiscard]] Playback& run() { return levels_.front(); }
    [[nodiscard]] const Playback& top() const { return levels_.back(); }
    [[nodiscard]] Playback& top() { return levels_.back(); }

    void push(Playback detour) { levels_.push_back(std::move(detour)); }
    /// Until only this many detours are left.
    void popTo(int depth) { levels_.resize(depth + 1); }

    /// How many stories, from the run upwards, are in both stacks.
    [[nodiscard]] int sharedWith(const StoryStack& other) const {
        const auto parting =
            std::ranges::mismatch(levels_, other.levels_, {}, &Playback::story, &Playback::story);
        return static_cast<int>(parting.in1 - levels_.begin());
    }

    /// Stepping and looking are not on the history, so a story that stays open stays where it is.
    void keepPlacesOf(const StoryStack& present) {
        const int shared = sharedWith(present);
        for (int depth = 0; depth <= detourDepth(); ++depth) {
            Playback& level = levels_[depth];
            const OwnState choices = level.view.lasting;
            level.step = depth < shared ? present.at(depth).step : level.step;
            level.horizon = depth < shared ? present.at(depth).horizon : std::nullopt;
            level.view = depth < shared ? present.at(depth).view : level.view.withoutSelection();
            level.view.lasting = choices;
        }
    }

private:
    std::vector<Playback> levels_;
};

} // namespace ghostwalk
