#pragma once

#include "app/session/prediction.h"
#include "app/widgets/canvas.h"
#include "app/widgets/parts.h"
#include "app/window/actions.h"
#include "engine/analysis/alternatives.h"

namespace ghostwalk {

class NarrationPanel;
class NoticeBar;

/// Step mode: shows the session's step on the canvas and in words, and answers clicks on either.
class RunPresenter : public QObject, public CanvasClient {
    Q_OBJECT

public:
    RunPresenter(const Actions& actions, Session& session, Prediction& prediction, Canvas& canvas,
                 NarrationPanel& narration, NoticeBar& notices);

    /// While inactive, the canvas and the narration belong to the editor.
    void setActive(bool active);
    [[nodiscard]] bool isUpToDate() const { return !alternativesJob_.isRunning(); }

    void nodeClicked(const SceneNode& node) override;
    void edgeClicked(const SceneEdge& edge) override;
    void backgroundClicked(QPointF /*world*/) override { session_.clearSelection(); }
    void lassoed(const VertexSet& vertices) override;
    void nodeDragged(const SceneNode& node, QPointF by) override { session_.drag(node.place, by); }
    [[nodiscard]] std::string describe(const SceneNode& node) const override;
    [[nodiscard]] std::string describe(const SceneEdge& edge) const override;

private:
    void runChanged(bool sameGraph);
    void showSight();
    void showWords();
    [[nodiscard]] Narration withZoomAdvice(Narration words) const;
    void findAlternatives();
    [[nodiscard]] Choice choiceFor(const Offer& offer);
    [[nodiscard]] std::vector<Choice> waysOut();
    void rerun(const offer::Rerun& other);
    void showWhyGhosts();
    void visit(const offer::Visit& other);

    const Actions& actions_;
    Session& session_;
    Prediction& prediction_;
    Canvas& canvas_;
    NarrationPanel& narration_;
    NoticeBar& notices_;
    bool active_ = true;
    /// What the canvas shows, to tell a step, which is animated, from a drag or a click.
    std::optional<std::pair<int, bool>> shown_;
    bool refit_ = true;
    std::vector<Alternative> alternatives_;
    bool disconnected_ = false;
    Job alternativesJob_;
};

} // namespace ghostwalk
