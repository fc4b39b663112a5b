#pragma once

#include "app/session/study.h"
#include "app/widgets/canvas.h"

class QBoxLayout;

namespace ghostwalk {

class BoardView;
class LegendStrip;

/// The picture of a lesson's task, on which vertices are selected, edges bought and points picked.
class TaskPane : public QWidget, public CanvasClient {
    Q_OBJECT

public:
    explicit TaskPane(Study& study);

    void setMagnification(double words, double legend);
    void point(const std::optional<Prose::Term>& term);
    [[nodiscard]] Canvas& canvas() const { return *canvas_; }

    void nodeClicked(const SceneNode& node) override;
    void edgeClicked(const SceneEdge& edge) override;
    /// The second of two quick clicks counts too.
    void nodeOpened(const SceneNode& node, QPoint /*where*/) override { nodeClicked(node); }
    void edgeOpened(const SceneEdge& edge, QPoint /*where*/) override { edgeClicked(edge); }
    void backgroundClicked(QPointF /*world*/) override {}
    void lassoed(const VertexSet& vertices) override;
    void nodeDragged(const SceneNode& /*node*/, QPointF /*by*/) override {}
    [[nodiscard]] std::string describe(const SceneNode& node) const override;
    [[nodiscard]] std::string describe(const SceneEdge& edge) const override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();
    template <class Kind>
    [[nodiscard]] const Kind* asked() const {
        return study_.sitting().isAsking() ? std::get_if<Kind>(&study_.sitting().task()->input) : nullptr;
    }

    Study& study_;
    Canvas* canvas_;
    BoardView* board_;
    QBoxLayout* pictures_ = nullptr;
    LegendStrip* legend_;
    QRectF fitted_;
    /// Two vertices in turn buy the edge between them, which lets the keyboard do it.
    std::optional<Placement> firstEnd_;
};

} // namespace ghostwalk
