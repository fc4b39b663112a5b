#pragma once

#include "engine/proofs/lemmas.h"
#include "render/scene/scene.h"

#include <stdexcept>
#include <typeindex>

namespace ghostwalk {

/// A value of any story's own enumeration of steps. Values of different enumerations are never equal.
class StepKind {
public:
    StepKind() = default;
    template <class Kind, class = std::enable_if_t<std::is_enum_v<Kind>>>
    StepKind(Kind kind) : family_(typeid(Kind)), value_(static_cast<int>(kind)) {}

    template <class Kind>
    [[nodiscard]] Kind as() const {
        if (family_ != typeid(Kind)) {
            throw std::logic_error("the step belongs to another story");
        }
        return static_cast<Kind>(value_);
    }
    bool operator==(const StepKind&) const = default;

private:
    std::type_index family_ = typeid(void);
    int value_ = 0;
};

/// One step as the user sees it. An engine step may take two of these, and some have no engine step.
struct StepInfo {
    StepKind kind;
    /// Its heading in the list of steps, such as "Iteration 2".
    std::string section;
    std::string title;
    Tone tone = Tone::Neutral;
    /// How many of the rounding's steps have been taken in its picture; for a reduction, its tree edge.
    int progress = 0;
    /// From 1; 0 outside the loop.
    int iteration = 0;
    bool movesY = false;
    /// Whether every short telling of the run includes it.
    bool key = false;
    /// Whether the run turns out here to have nothing to show, so that other settings are worth offering.
    bool deadEnd = false;
    /// What a step of a proof helps to show.
    std::optional<Lemma> lemma{};
    /// What links call a step of a detour. It is released, so it stays when the title is reworded.
    std::string id{};
};

/// A step of a short detour: a key step, and a section of its own.
inline StepInfo detourStep(StepKind kind, const std::string& id, const std::string& title,
                           Tone tone = Tone::Neutral) {
    return {.kind = kind, .section = title, .title = title, .tone = tone, .key = true, .id = id};
}

} // namespace ghostwalk
