#pragma once

#include "render/teaching/runs/rounding/key_steps.h"
#include "render/teaching/runs/rounding/listing.h"

namespace ghostwalk {

/// The rounding algorithm on any problem but tap. For subset, the closure comes before it and the paths
/// after.
class RoundingStory final : public Story {
public:
    explicit RoundingStory(std::shared_ptr<const Run> told);

    [[nodiscard]] std::string summary() const override { return roundingSummary(run()); }
    [[nodiscard]] std::vector<CodeLine> pseudoCode() const override { return roundingPseudoCode(run()); }
    [[nodiscard]] std::vector<int> litLines(int step) const override {
        return roundingLinesOf(run(), steps()[step]);
    }
    [[nodiscard]] std::vector<int> keySteps(const View& /*view*/) const override {
        return roundingKeySteps(*this);
    }
    [[nodiscard]] std::string between(int from, int to, const View& /*view*/) const override {
        return summariseStretch(*this, from, to);
    }
    [[nodiscard]] std::optional<Fold> foldFrom(int first) const override { return idleStretch(*this, first); }
    [[nodiscard]] int showpiece() const override;
    [[nodiscard]] bool selectsVertices(int step) const override { return showsRounding(step); }
    [[nodiscard]] Narration narrate(int step, const View& view) const override;
    [[nodiscard]] Scene scene(int step, const View& view) const override;
    [[nodiscard]] LayoutPlan layoutPlan() const override;
    [[nodiscard]] std::vector<Check> checks(int step, const View& view) const override;
    [[nodiscard]] Table edgeTable(int step, const View& view) const override;
    [[nodiscard]] std::string describe(int step, const View& view, EdgeKey edge) const override;
    [[nodiscard]] std::string describe(int step, const SceneNode& node) const override;
    [[nodiscard]] std::optional<RoundingState> stateAt(int step) const override;

private:
    void addRoundingSteps();
    void addResultSteps();
    [[nodiscard]] bool hasNothingToRound() const;
    [[nodiscard]] bool showsRounding(int step) const;
    [[nodiscard]] const Rounding& rounding() const { return run().rounding.value(); }

    std::vector<EdgeId> instanceEdges_;
};

} // namespace ghostwalk
