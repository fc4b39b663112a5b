#include "render/teaching/story/story.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"

#include <QJsonObject>

namespace ghostwalk {

std::optional<int> Story::firstStep(StepKind kind) const {
    const auto found = std::ranges::find(steps_, kind, &StepInfo::kind);
    return found == steps_.end() ? std::nullopt : std::optional(static_cast<int>(found - steps_.begin()));
}

std::vector<int> Story::keySteps(const View& /*view*/) const {
    return filtered(indices(stepCount()), [&](int step) { return steps_[step].key; });
}

std::vector<int> Story::eventfulSteps() const {
    std::vector<int> kept;
    for (int step = 0; step < stepCount(); ++step) {
        if (const std::optional<Fold> fold = stepCount() > longStory ? foldFrom(step) : std::nullopt) {
            step = fold->last;
        } else {
            kept.push_back(step);
        }
    }
    return kept;
}

std::vector<Check> Story::checks(int /*step*/, const View& /*view*/) const {
    return {};
}

Table Story::edgeTable(int /*step*/, const View& /*view*/) const {
    return {};
}

std::string Story::describe(int /*step*/, const View& /*view*/, EdgeKey /*edge*/) const {
    return {};
}

std::string Story::describe(int /*step*/, const SceneNode& node) const {
    std::string text = listed(node.names, 20);
    if (node.root) {
        return text + ": the root";
    }
    return node.terminal ? text + ": a terminal" : text;
}

View Story::afterClick(int /*step*/, View view, EdgeKey edge) const {
    view.edge = view.edge == edge ? std::nullopt : std::optional(edge);
    view.vertices.clear();
    return view;
}

std::optional<RoundingState> Story::stateAt(int /*step*/) const {
    return std::nullopt;
}

QJsonObject Story::facts() const {
    return {};
}

} // namespace ghostwalk
