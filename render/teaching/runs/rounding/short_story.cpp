#include "render/teaching/runs/rounding/short_story.h"

#include "engine/base/text.h"
#include "engine/run/verdicts.h"
#include "render/teaching/runs/common/instance_telling.h"
#include "render/teaching/runs/rounding/listing.h"

namespace ghostwalk {

namespace {

class ShortStory final : public Story {
public:
    explicit ShortStory(std::shared_ptr<const Run> told)
        : Story(std::move(told)), edges_(drawnEdges(*run().instance)) {
        addStep({.kind = RoundingStep::Instance, .section = "Set-up", .title = "The instance", .key = true});
        if (run().obstacle) {
            addStep({.kind = RoundingStep::Infeasible,
                     .section = "Result",
                     .title = "A cut is too thin",
                     .tone = Tone::Alert,
                     .key = true,
                     .deadEnd = true});
        }
    }

    [[nodiscard]] Narration narrate(int step, const View& /*view*/) const override {
        if (step == 0) {
            return narrateInstance(run());
        }
        const bool onlyAboveK = run().obstacle.value().value >= run().settings.k;
        return {onlyAboveK ? fmt::format("The LP at {} has no solution", run().settings.lpLevelName())
                           : "No solution",
                explainInfeasibility(run()), Tone::Alert};
    }

    [[nodiscard]] Scene scene(int step, const View& view) const override {
        const Instance& instance = *run().instance;
        Scene scene = instanceScene(instance, edges_, run().settings.problem, run().settings.root);
        if (step > 0) {
            if (run().settings.isBounded() && !isTooDenseToDraw(instance)) {
                for (SceneEdge& edge : scene.edges) {
                    edge.amount = instance.edges[edge.key.edge].upper.value_or(1);
                    edge.label = edge.amount.str();
                }
                scene.legend.clear();
                scene.explain(EdgeStyle::Plain, "edge", "its upper bound");
                scene.explainVertices();
            }
            const Cut& obstacle = run().obstacle.value();
            scene.focusOn(obstacle.side, Tone::Alert, fmt::format("capacity {}", obstacle.value));
            scene.lightCut(obstacle.side, Tone::Alert);
        }
        if (view.edge) {
            scene.light(*view.edge, Tone::Probe);
        }
        return scene;
    }

    [[nodiscard]] std::string summary() const override { return roundingSummary(run()); }
    [[nodiscard]] std::vector<CodeLine> pseudoCode() const override { return roundingPseudoCode(run()); }
    [[nodiscard]] std::vector<int> litLines(int step) const override {
        return roundingLinesOf(run(), steps()[step]);
    }

    [[nodiscard]] LayoutPlan layoutPlan() const override {
        const std::vector<LayoutPlan::Pair> edges = endsOf(*run().instance, edges_);
        return {.vertices = run().instance->vertices,
                .edges = edges,
                .firstEdges = edges,
                .root = run().settings.root};
    }

    [[nodiscard]] Table edgeTable(int /*step*/, const View& /*view*/) const override {
        return instanceTable(*run().instance, edges_, run().settings.problem);
    }

    using Story::describe;
    [[nodiscard]] std::string describe(int /*step*/, const View& /*view*/, EdgeKey edge) const override {
        return describeEdge(*run().instance, edge.edge, run().settings.problem);
    }

private:
    std::vector<EdgeId> edges_;
};

} // namespace

std::shared_ptr<const Story> tellWithoutRounding(std::shared_ptr<const Run> run) {
    return std::make_shared<const ShortStory>(std::move(run));
}

} // namespace ghostwalk
