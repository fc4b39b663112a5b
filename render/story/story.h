#pragma once

#include "engine/rounding/invariants.h"
#include "engine/run/run.h"
#include "render/scene/plan.h"
#include "render/scene/table.h"

namespace ghostwalk {

enum class StepKind {
    Instance,
    Closure,
    FirstLp,
    Solve,
    Delete,
    Freeze,
    Ghost,
    Drop,
    TightSet,
    Contract,
    Barrier,
    Undo,
    LayBack,
    Check,
    Stuck,
    Infeasible,
    // The hardness reduction.
    OpenGadget,
    CarryLinks,
    CorrespondingCut,
    OptimalLinks,
    LightCut,
    Forward,
    Backward,
    Rebalance,
    ReadOff,
    Arithmetic,
    EvenK
};

/// One step as the user sees it. An engine step may take two of these, and some have no engine step.
struct StepInfo {
    StepKind kind = StepKind::Instance;
    /// Its heading in the list of steps, such as "Iteration 2".
    std::string section;
    std::string title;
    Tone tone = Tone::Neutral;
    /// How many of the rounding's steps have been taken in its picture; for a reduction, its tree edge.
    int progress = 0;
    /// From 1; 0 outside the loop.
    int iteration = 0;
    bool movesY = false;
    /// Whether a short telling of the run would include it.
    bool key = false;

    /// Whether it is the first sight of an iteration's move.
    [[nodiscard]] bool opensMove() const {
        return kind == StepKind::Ghost || kind == StepKind::Drop || kind == StepKind::TightSet;
    }
};

/// How the user is looking at a step.
struct View {
    /// The original graph with outlines, in place of the contracted one.
    bool original = false;
    /// A probed cut or pair.
    VertexSet vertices{};
    std::optional<EdgeKey> edge{};
    /// A move to show in place of the step's own, on the graph as it was before that.
    std::optional<Move> preview{};
    /// Shows the selection, but not what the algorithm makes of it: the user is still guessing.
    bool guessing = false;
    /// For the reduction: the links switched away from the optimum, and where the backward pass starts.
    std::vector<int> switchedLinks{};
    bool fromGhostRun = false;

    /// What carries over to another step. A selection belongs to the step on which it was made.
    [[nodiscard]] View withoutSelection() const {
        return {.original = original, .switchedLinks = switchedLinks, .fromGhostRun = fromGhostRun};
    }
    bool operator==(const View&) const = default;
};

/// Something that the reader of a step may want to do next.
enum class Offer {
    WhyGhosts,
    ChooseMove,
    GhostsOn,
    ResetLinks,
    StartFromGhostRun,
    StartFromOptimum,
    OpenGhostRun
};

struct Narration {
    std::string heading;
    /// Two or three plain sentences with this run's names and numbers.
    std::string text;
    Tone tone = Tone::Neutral;
    std::vector<Offer> offers{};
    /// What to click. The window adds it to the text, and exports leave it out.
    std::string invitation{};
};

struct CodeLine {
    int indent = 0;
    std::string text;
};

/// A run told step by step, in words and scenes. Steps are counted from 0. It holds no positions and no
/// mutable state, so any step can be told at any time, on any thread.
class Story {
public:
    explicit Story(std::shared_ptr<const Run> run) : run_(std::move(run)) {}
    virtual ~Story() = default;
    Story(const Story&) = delete;
    Story& operator=(const Story&) = delete;

    [[nodiscard]] const Run& run() const { return *run_; }
    [[nodiscard]] const std::shared_ptr<const Run>& sharedRun() const { return run_; }
    [[nodiscard]] const std::vector<StepInfo>& steps() const { return steps_; }
    [[nodiscard]] int stepCount() const { return static_cast<int>(steps_.size()); }
    /// One line on how the problem is set up, such as the LP's level.
    [[nodiscard]] virtual std::string summary() const = 0;

    [[nodiscard]] virtual std::vector<CodeLine> pseudoCode() const = 0;
    /// Indices into pseudoCode().
    [[nodiscard]] virtual std::vector<int> litLines(int step) const = 0;
    [[nodiscard]] virtual Narration narrate(int step, const View& view = {}) const = 0;
    [[nodiscard]] virtual Scene scene(int step, const View& view = {}) const = 0;
    [[nodiscard]] virtual LayoutPlan layoutPlan() const = 0;

    /// The claims that hold at a step, with their numbers.
    [[nodiscard]] virtual std::vector<Check> checks(int step, const View& view = {}) const;
    [[nodiscard]] virtual Table edgeTable(int step, const View& view = {}) const = 0;
    /// Details, for hovering.
    [[nodiscard]] virtual std::string describe(int step, const View& view, EdgeKey edge) const = 0;
    [[nodiscard]] virtual std::string describe(int step, const SceneNode& node) const;
    /// The view after a click on an edge.
    [[nodiscard]] virtual View afterClick(int step, View view, EdgeKey edge) const;
    /// The rounding's state in a step's picture, if the picture shows the rounding.
    [[nodiscard]] virtual std::optional<RoundingState> stateAt(int step) const;

protected:
    void addStep(StepInfo step) { steps_.push_back(std::move(step)); }

private:
    std::shared_ptr<const Run> run_;
    std::vector<StepInfo> steps_;
};

/// The whole story as plain text.
std::string writeAccount(const Story& story);

} // namespace ghostwalk
