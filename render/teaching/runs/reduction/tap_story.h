#pragma once

#include "render/teaching/runs/reduction/tap_steps.h"
#include "render/teaching/story/story.h"

namespace ghostwalk {

/// The hardness reduction: the tree on the left, H on the right, and solutions carried both ways.
class TapStory final : public Story {
public:
    explicit TapStory(std::shared_ptr<const Run> told);

    [[nodiscard]] int showpiece() const override {
        return firstStep(TapStep::LightCut).value_or(Story::showpiece());
    }
    [[nodiscard]] bool selectsVertices(int /*step*/) const override { return true; }
    [[nodiscard]] View afterSelecting(int step, View view) const override;
    [[nodiscard]] std::vector<int> keySteps(const View& view) const override;
    [[nodiscard]] std::string between(int from, int to, const View& view) const override;
    [[nodiscard]] std::optional<Fold> foldFrom(int first) const override;
    [[nodiscard]] std::string summary() const override;
    [[nodiscard]] std::vector<CodeLine> pseudoCode() const override;
    [[nodiscard]] std::vector<int> litLines(int step) const override;
    [[nodiscard]] Narration narrate(int step, const View& view) const override;
    [[nodiscard]] Scene scene(int step, const View& view) const override;
    [[nodiscard]] LayoutPlan layoutPlan() const override;
    [[nodiscard]] std::vector<Check> checks(int step, const View& view) const override;
    [[nodiscard]] Table edgeTable(int step, const View& view) const override;
    using Story::describe;
    [[nodiscard]] std::string describe(int step, const View& view, EdgeKey edge) const override;
    [[nodiscard]] View afterClick(int step, View view, EdgeKey edge) const override;
};

} // namespace ghostwalk
