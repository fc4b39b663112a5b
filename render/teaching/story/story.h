#pragma once

#include "engine/rounding/invariants.h"
#include "render/scene/plan.h"
#include "render/scene/table.h"
#include "render/teaching/story/offer.h"
#include "render/teaching/story/step_info.h"

class QJsonObject;

namespace ghostwalk {

struct Narration {
    std::string heading;
    /// Two or three plain sentences with this run's names and numbers.
    Prose text;
    Tone tone = Tone::Neutral;
    std::vector<Offer> offers{};
    /// What to click. The window adds it to the text, and exports leave it out.
    std::string invitation{};
};

struct CodeLine {
    int indent = 0;
    std::string text;
};

/// A number that the reader can set with a slider. Each setting is another detour.
struct Dial {
    std::string name;
    std::vector<std::int64_t> stops;
    int current = 0;
    std::function<Why(std::int64_t)> question;
};

/// A run told step by step, in words and scenes. Steps are counted from 0. It holds no positions and no
/// mutable state, so any step can be told at any time, on any thread.
class Story : public std::enable_shared_from_this<Story> {
public:
    /// A detour has a topic, and a run's own story has none.
    explicit Story(std::shared_ptr<const Run> run, const Topic* topic = nullptr)
        : run_(std::move(run)), topic_(topic) {}
    virtual ~Story() = default;
    Story(const Story&) = delete;
    Story& operator=(const Story&) = delete;

    [[nodiscard]] const Run& run() const { return *run_; }
    [[nodiscard]] const Topic* topic() const { return topic_; }
    [[nodiscard]] bool isDetour() const { return topic_ != nullptr; }
    [[nodiscard]] const std::shared_ptr<const Run>& sharedRun() const { return run_; }
    [[nodiscard]] const std::vector<StepInfo>& steps() const { return steps_; }
    [[nodiscard]] int stepCount() const { return static_cast<int>(steps_.size()); }
    /// The first step of a kind, if there is one.
    [[nodiscard]] std::optional<int> firstStep(StepKind kind) const;
    /// The step that best stands for the whole, as in a thumbnail.
    [[nodiscard]] virtual int showpiece() const { return stepCount() - 1; }
    /// Whether the run has a solution, but had nothing to round on the way.
    [[nodiscard]] bool isDull() const { return steps_.back().deadEnd && run_->solution; }
    /// At most mostKeySteps, in order, that read as one story. By default those marked as key.
    [[nodiscard]] virtual std::vector<int> keySteps(const View& view) const;
    /// A sentence for what happens between two steps, both left out of it. Empty if nothing worth telling
    /// does.
    [[nodiscard]] virtual std::string between(int /*from*/, int /*to*/, const View& /*view*/) const {
        return {};
    }
    static constexpr int mostKeySteps = 30;
    /// Steps in which little happens, or the same thing again and again.
    struct Fold {
        int last = 0;
        std::string title;
    };
    /// The one that begins at a step, if any does.
    [[nodiscard]] virtual std::optional<Fold> foldFrom(int /*first*/) const { return std::nullopt; }
    /// A story is long if it has more steps than this.
    static constexpr int longStory = 60;
    /// Every step; or in a long story, those outside the folds.
    [[nodiscard]] std::vector<int> eventfulSteps() const;
    /// The instance's title, or a detour's question.
    [[nodiscard]] virtual std::string title() const {
        return isDetour() ? std::string(topic_->question) : run_->instance->title;
    }
    /// The title, with whatever a page needs to be understood on its own.
    [[nodiscard]] virtual std::string fullTitle() const { return title(); }
    /// One line on how the problem is set up, such as the LP's level; for a detour, where it is told.
    [[nodiscard]] virtual std::string summary() const = 0;

    [[nodiscard]] virtual std::vector<CodeLine> pseudoCode() const { return {}; }
    /// Indices into pseudoCode().
    [[nodiscard]] virtual std::vector<int> litLines(int /*step*/) const { return {}; }
    [[nodiscard]] virtual Narration narrate(int step, const View& view = {}) const = 0;
    [[nodiscard]] virtual Scene scene(int step, const View& view = {}) const = 0;
    [[nodiscard]] virtual LayoutPlan layoutPlan() const = 0;

    /// The claims that hold at a step, with their numbers.
    [[nodiscard]] virtual std::vector<Check> checks(int step, const View& view = {}) const;
    [[nodiscard]] virtual Table edgeTable(int step, const View& view = {}) const;
    /// Details, for hovering.
    [[nodiscard]] virtual std::string describe(int step, const View& view, EdgeKey edge) const;
    [[nodiscard]] virtual std::string describe(int step, const SceneNode& node) const;
    /// The view after a click on an edge.
    [[nodiscard]] virtual View afterClick(int step, View view, EdgeKey edge) const;
    /// The view once vertices have been selected in it.
    [[nodiscard]] virtual View afterSelecting(int /*step*/, View view) const { return view; }
    [[nodiscard]] virtual std::optional<Dial> dial(int /*step*/) const { return std::nullopt; }
    /// What a click on a card of the board does.
    [[nodiscard]] virtual std::optional<Offer> offerOfCard(int /*card*/) const { return std::nullopt; }
    [[nodiscard]] virtual bool selectsVertices(int /*step*/) const { return false; }
    /// The rounding's state in a step's picture, if the picture shows the rounding.
    [[nodiscard]] virtual std::optional<RoundingState> stateAt(int step) const;

    /// A detour's numbers, for other programs.
    [[nodiscard]] virtual QJsonObject facts() const;

protected:
    void addStep(StepInfo step) { steps_.push_back(std::move(step)); }

private:
    std::shared_ptr<const Run> run_;
    const Topic* topic_;
    std::vector<StepInfo> steps_;
};

} // namespace ghostwalk
