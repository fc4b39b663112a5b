#pragma once

#include "engine/base/input_error.h"
#include "engine/proofs/lemmas.h"
#include "engine/run/run.h"
#include "render/teaching/story/topics.h"
#include "render/teaching/story/view.h"

namespace ghostwalk {

class Story;

/// A question to be answered by a detour: a short story told on a run, which adds no step to it.
struct Why {
    const Topic* topic = nullptr;
    /// The state just before this move. If absent, the first at which the topic applies.
    std::optional<int> iteration{};
    VertexSet probe{};
    /// Open at the first step about this lemma.
    std::optional<Lemma> lemma{};
    /// Only a state in which the proof fails for want of a ghost will do.
    bool failing = false;
    /// Ask of another run: of this sample if one is named, else of the same graph.
    bool withoutGhosts = false;
    std::string sample{};
    /// The cuts that the learner has added to the LP.
    std::vector<VertexSet> cuts{};
    /// Open at this step.
    std::optional<int> step{};
    /// Open at the first step with this id.
    std::string stepId{};
    /// Whether it takes the place of the open detour.
    bool replaces = false;
    /// What only the topic knows how to read.
    OwnState own{};
    /// A topic that takes long may hand over what it has so far, and say whether the slow part comes next.
    std::function<void(std::shared_ptr<const Story>, bool beforeSlowPart)> onPartial{};
};

/// The run has nothing to show for a question. The message is a sentence without its capital and full stop.
class DoesNotApply : public InputError {
public:
    DoesNotApply(const std::string& cause, Why instead) : InputError(cause), instead_(std::move(instead)) {}
    /// The nearest question that may fare better.
    [[nodiscard]] const Why& instead() const { return instead_; }

private:
    Why instead_;
};

} // namespace ghostwalk
