#pragma once

#include "app/session/prediction.h"
#include "app/widgets/canvas.h"
#include "app/widgets/parts.h"
#include "app/window/offers.h"
#include "engine/analysis/alternatives.h"
#include "render/teaching/story/vocabulary.h"

namespace ghostwalk {

class BoardView;
class NarrationPanel;

/// Step mode: shows the session's step on the canvas and in words, and answers clicks on either.
class RunPresenter : public QObject, public CanvasClient {
    Q_OBJECT

public:
    RunPresenter(const Actions& actions, Session& session, Prediction& prediction, Canvas& canvas,
                 BoardView& board, NarrationPanel& narration, Offers& offers);

    /// While inactive, the canvas and the narration belong to the editor.
    void setActive(bool active);
    /// Leaves out of the words and the picture whatever a lesson has not introduced yet.
    void setVocabulary(const Vocabulary& vocabulary);
    void followIfLarge();
    [[nodiscard]] bool isUpToDate() const { return !alternativesJob_.isRunning(); }

    void nodeClicked(const SceneNode& node) override;
    void edgeClicked(const SceneEdge& edge) override;
    void edgeOpened(const SceneEdge& edge, QPoint where) override;
    void backgroundClicked(QPointF world) override;
    void lassoed(const VertexSet& vertices) override;
    void nodeDragged(const SceneNode& node, QPointF by) override { session_.drag(node.place, by); }
    void dragEnded() override { session_.endGesture(); }
    [[nodiscard]] std::string describe(const SceneNode& node) const override;
    [[nodiscard]] std::string describe(const SceneEdge& edge) const override;

private:
    void runChanged(bool sameGraph);
    void showCurrent();
    [[nodiscard]] Narration currentWords() const;
    void showWords(Narration words);
    void showWordsAgain();
    [[nodiscard]] Narration withZoomAdvice(Narration words) const;
    void findAlternatives();
    [[nodiscard]] std::vector<Choice> waysOut();
    void detourChanged();
    void point(const std::optional<Prose::Term>& term);

    const Actions& actions_;
    Session& session_;
    Prediction& prediction_;
    Canvas& canvas_;
    BoardView& board_;
    NarrationPanel& narration_;
    Offers& offers_;
    bool active_ = true;
    Vocabulary vocabulary_;
    /// What the canvas shows, to tell a step, which is animated, from a drag or a click.
    std::optional<std::pair<int, bool>> shown_;
    Spoken spoken_;
    std::optional<int> soloPanel_;
    bool refit_ = true;
    /// How each story beneath the detours was being looked at.
    std::vector<Camera> camerasBeneath_;
    std::vector<Alternative> alternatives_;
    bool disconnected_ = false;
    Job alternativesJob_;
};

} // namespace ghostwalk
