#pragma once

#include "render/scene/scene.h"

#include <any>

namespace ghostwalk {

/// A value of a type that only one story knows. To any other story it is that story's own default.
class OwnState {
public:
    OwnState() = default;

    template <class State>
    static OwnState of(State state) {
        OwnState held;
        if (!(state == State())) {
            held.state_ = std::move(state);
            held.equal_ = [](const OwnState& a, const OwnState& b) { return a.as<State>() == b.as<State>(); };
        }
        return held;
    }

    template <class State>
    [[nodiscard]] State as() const {
        const auto* const state = std::any_cast<State>(&state_);
        return state != nullptr ? *state : State();
    }

    bool operator==(const OwnState& other) const {
        return equal_ != nullptr ? equal_(*this, other) : other.equal_ == nullptr;
    }

private:
    std::any state_;
    bool (*equal_)(const OwnState&, const OwnState&) = nullptr;
};

/// How the user is looking at a step.
struct View {
    /// The original graph with outlines, in place of the contracted one.
    bool original = false;
    /// A probed cut or pair.
    VertexSet vertices{};
    std::optional<EdgeKey> edge{};
    /// Shows the selection, but not what the algorithm makes of it: the user is still guessing.
    bool guessing = false;
    /// The story's own state: that which holds for all its steps, and that which belongs to this one.
    OwnState lasting{};
    OwnState passing{};
    /// In the reduction: the graph H without the tree beside it.
    bool hAlone = false;

    /// What carries over to another step. A selection belongs to the step on which it was made.
    [[nodiscard]] View withoutSelection() const {
        return {.original = original, .lasting = lasting, .hAlone = hAlone};
    }
    bool operator==(const View&) const = default;
};

} // namespace ghostwalk
