#pragma once

#include "app/editor/draft.h"
#include "app/session/session.h"
#include "app/widgets/canvas.h"

#include <QTimer>

class QAction;
class QLineEdit;

namespace ghostwalk {

class NarrationPanel;

/// Edit mode: shows the draft on the canvas, turns gestures into edits, and keeps the session's run in step.
class Editor : public QObject, public CanvasClient {
    Q_OBJECT

public:
    Editor(Draft& draft, Session& session, Canvas& canvas, NarrationPanel& narration);

    [[nodiscard]] bool isActive() const { return active_; }
    [[nodiscard]] bool isUpToDate() const { return !pause_.isActive() && !layoutJob_.isRunning(); }
    /// Whether the session's run is the draft's, or was until the user varied it.
    [[nodiscard]] bool ownsSession() const { return session_.document() && session_.document() == document_; }
    /// The graph on show, with its present options and positions made part of it.
    [[nodiscard]] Instance shownInstance() const;

    /// Starts editing this graph. Unless its positions are the canvas's own, it is laid out first.
    void begin(Instance instance, bool canvasPositions);
    /// Goes on with the draft, taking over what was changed while stepping.
    void resume();
    /// Returns to stepping; if the draft has no run, says why and stays.
    void finish();
    /// Leaves edit mode for another subject, and forgets the draft.
    void abandon();

    void tidy();
    /// The left column in edit mode.
    QWidget* makeToolbox();

    void nodeClicked(const SceneNode& node) override;
    void edgeClicked(const SceneEdge& edge) override;
    void backgroundClicked(QPointF world) override;
    void lassoed(const VertexSet& vertices) override;
    void nodeDragged(const SceneNode& node, QPointF by) override;
    void dragEnded() override { dragging_ = false; }
    [[nodiscard]] bool drawsEdges() const override;
    void lineDrawn(const SceneNode& from, const SceneNode* to, QPointF world) override;
    void nodeOpened(const SceneNode& node, QPoint where) override;
    void edgeOpened(const SceneEdge& edge, QPoint where) override;
    void menuRequested(QPoint global) override;
    [[nodiscard]] std::string describe(const SceneNode& node) const override { return node.names.front(); }
    [[nodiscard]] std::string describe(const SceneEdge& edge) const override;

Q_SIGNALS:
    void activeChanged();
    void refused(const QString& reason);

private:
    void makeActions();
    void setActive(bool active);
    void showDraft();
    void showOutcome();
    void recompute();
    void editInPlace(const QString& text, QPoint where,
                     std::function<void(Instance&, const std::string&)> apply);

    Draft& draft_;
    Session& session_;
    Canvas& canvas_;
    NarrationPanel& narration_;
    bool active_ = false;
    bool dragging_ = false;
    /// Set while the user waits to leave; and why the draft has no run, if it has none.
    bool finishing_ = false;
    bool runIsCurrent_ = false;
    QString trouble_;
    std::shared_ptr<const Document> document_;
    QTimer pause_;
    Job layoutJob_;

    QAction* draw_ = nullptr;
    QAction* move_ = nullptr;
    QAction* root_ = nullptr;
    QAction* terminal_ = nullptr;
    QAction* link_ = nullptr;
    QAction* remove_ = nullptr;
    QLineEdit* field_ = nullptr;
    std::function<void(Instance&, const std::string&)> applyField_;
};

} // namespace ghostwalk
