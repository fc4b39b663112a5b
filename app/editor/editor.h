#pragma once

#include "app/editor/draft.h"
#include "app/session/session.h"
#include "app/widgets/canvas.h"

#include <QTimer>

class QAction;
class QLineEdit;

namespace ghostwalk {

class NarrationPanel;
struct Enlivening;

/// Edit mode: shows the draft on the canvas, turns gestures into edits, and keeps the session's run in step.
class Editor : public QObject, public CanvasClient {
    Q_OBJECT

public:
    Editor(Draft& draft, Session& session, Canvas& canvas, NarrationPanel& narration);

    [[nodiscard]] bool isActive() const { return active_; }
    [[nodiscard]] bool isUpToDate() const {
        return !pause_.isActive() && !layoutJob_.isRunning() && !search_.isRunning();
    }
    /// Whether the session's run is the draft's, or was until the user varied it.
    [[nodiscard]] bool ownsSession() const {
        return document_ && session_.workspace().home().document == document_;
    }
    /// The user's graph, with its present options and positions made part of it.
    [[nodiscard]] Instance shownInstance() const;

    /// Starts editing this graph. Unless its positions are the canvas's own, it is laid out first.
    void begin(Instance instance, bool canvasPositions);
    /// Edits the graph on show. If that is the draft's, it goes on with the draft and its history.
    void editShown();

    /// Returns to stepping; if the draft has no run, says why and stays.
    void finish();
    /// Leaves edit mode for another subject, and forgets the draft.
    void abandon();

    /// Gives the draft a title, and its run too if that is on show.
    void retitle(const std::string& title);
    void tidy();
    /// Searches for costs, bounds and k that make the run worth watching, and takes them as one edit.
    void enliven();
    /// Returns whether a search was under way.
    bool cancelSearch();
    /// The left column in edit mode. The action shows and hides the tables.
    QWidget* makeToolbox(QAction* tables);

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
    /// Another graph than the one on show has been taken up.
    void begun();
    void refused(const QString& reason);

private:
    void makeActions();
    void setActive(bool active);
    void showDraft();
    void showOutcome();
    void showEnlivening(const Enlivening& found);
    [[nodiscard]] bool commentIsBorrowed() const;
    void showAnew();
    void leave();
    void followHistory();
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
    Job search_;
    std::uint64_t searches_ = 0;
    /// What the last search made of the graph, and a sentence on what it changed.
    std::pair<Instance, std::string> enlivened_;
    /// The draft as it was on entering, and what was showing then.
    struct Entry {
        Instance instance;
        std::shared_ptr<const Document> document;
        Workspace workspace;
    };
    std::optional<Entry> entry_;
    /// The draft as it was each time the editor was left. Undo may bring one of these back.
    std::vector<std::shared_ptr<const Document>> versions_;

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
