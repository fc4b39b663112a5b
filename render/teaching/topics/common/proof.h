#pragma once

#include "render/scene/json_arrays.h"
#include "render/teaching/story/story.h"
#include "render/teaching/topics/common/snapshot.h"

#include <QJsonObject>

namespace ghostwalk {

struct StepName {
    /// As in StepInfo.
    std::string id;
    /// Two or three words, for the timeline.
    std::string title;
};

/// A detour whose steps are all worked out beforehand.
class Proof final : public Story {
public:
    struct Slide {
        StepName name;
        std::optional<Lemma> lemma;
        Narration words;
        Scene scene;
        std::optional<Board> board;
        /// What the scene shows, for the details of its edges.
        std::optional<RoundingState> state{};
    };

    /// `iteration` is 0 for a proof that is not about one.
    Proof(std::shared_ptr<const Run> told, const Topic& topic, int iteration);
    enum class Picks { Nothing, Vertices, Edge };
    /// While the learner has picked something, `answer` gives the slide to show.
    void add(Slide slide, Picks picks = Picks::Nothing, std::function<Slide(const View&)> answer = {});
    void setFacts(QJsonObject facts) { facts_ = std::move(facts); }

    [[nodiscard]] std::string fullTitle() const override;
    [[nodiscard]] std::string summary() const override;
    [[nodiscard]] Narration narrate(int step, const View& view) const override;
    [[nodiscard]] Scene scene(int step, const View& view) const override;
    [[nodiscard]] bool selectsVertices(int step) const override {
        return questions_[step].picks == Picks::Vertices;
    }
    [[nodiscard]] View afterClick(int step, View view, EdgeKey edge) const override;
    [[nodiscard]] LayoutPlan layoutPlan() const override;
    [[nodiscard]] std::string describe(int step, const View& view, EdgeKey edge) const override;
    [[nodiscard]] std::string describe(int step, const SceneNode& node) const override;
    [[nodiscard]] QJsonObject facts() const override;

private:
    struct Question {
        Picks picks;
        std::function<Slide(const View&)> answer;

        [[nodiscard]] bool isAskedIn(const View& view) const {
            return answer && (view.edge || !view.vertices.empty());
        }
    };

    int iteration_;
    std::vector<Slide> slides_;
    std::vector<Question> questions_;
    QJsonObject facts_;
};

/// The run's rounding. If it has none, throws DoesNotApply, which leads to the sample.
const Rounding& roundingOf(const Run& run, const Why& why, const Why& onSample);

/// What a topic needs of an iteration.
struct IterationFilter {
    std::function<bool(const Iteration&)> applies;
    /// As in "iteration 2 has no …" and "this run has no …".
    std::string wanted;
    /// Where to ask if the run has no such iteration.
    Why elsewhere;
};
/// The iteration that was asked for, else the first that will do. Throws DoesNotApply.
Iteration iterationFor(const Run& run, const Why& why, const IterationFilter& filter, const Monitor& monitor);

QJsonValue toJson(const Rational& number);
/// A list of names.
QJsonValue toJson(const VertexSet& set, const RoundingState& state);

} // namespace ghostwalk
