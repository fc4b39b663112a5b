#pragma once

#include "app/widgets/camera.h"
#include "render/drawing/frame/frame.h"

#include <QElapsedTimer>
#include <QVariantAnimation>
#include <QWidget>

namespace ghostwalk {

/// What a canvas does with the user's gestures. The run has one of these and the editor another.
class CanvasClient {
public:
    virtual ~CanvasClient() = default;

    virtual void nodeClicked(const SceneNode& node) = 0;
    virtual void edgeClicked(const SceneEdge& edge) = 0;
    virtual void backgroundClicked(QPointF world) = 0;
    virtual void lassoed(const VertexSet& vertices) = 0;
    virtual void nodeDragged(const SceneNode& node, QPointF by) = 0;
    virtual void dragEnded() {}
    /// If true, dragging from a node draws a line instead of moving it.
    [[nodiscard]] virtual bool drawsEdges() const { return false; }
    /// `to` is null where the line ended on nothing.
    virtual void lineDrawn(const SceneNode& /*from*/, const SceneNode* /*to*/, QPointF /*world*/) {}
    /// `where` is in the canvas's pixels.
    virtual void nodeOpened(const SceneNode& /*node*/, QPoint /*where*/) {}
    virtual void edgeOpened(const SceneEdge& /*edge*/, QPoint /*where*/) {}
    virtual void menuRequested(QPoint /*global*/) {}
    [[nodiscard]] virtual std::string describe(const SceneNode& node) const = 0;
    [[nodiscard]] virtual std::string describe(const SceneEdge& edge) const = 0;
};

/// Shows a scene, with zoom and pan. It knows nothing of runs.
class Canvas : public QWidget {
    Q_OBJECT

public:
    Canvas();

    void setClient(CanvasClient* client) { client_ = client; }
    /// With `animate`, glides there from the last scene, unless that one has only just come.
    void present(Scene scene, const Layout& layout, bool animate);
    /// Brings the whole layout into view, or the scene's close-up; or these bounds, if they are not null.
    void fit(const QRectF& bounds = {});
    void setCamera(const Camera& camera);
    void zoom(double factor);
    void followFocus();
    /// How many pixels high values should be, where there is room.
    void setWordSize(double pixels);

    /// The frame that is, or is about to be, on the screen.
    [[nodiscard]] const Frame& frame() const { return frame_; }
    [[nodiscard]] const Camera& camera() const { return camera_; }

    /// For a screen reader, the parts of the graph are its nodes and then its edges.
    [[nodiscard]] int partCount() const {
        return static_cast<int>(frame_.nodes.size() + frame_.edges.size());
    }
    [[nodiscard]] QString describePart(int part) const;
    [[nodiscard]] QRect boxOfPart(int part) const;
    /// The node that the arrow keys have reached.
    [[nodiscard]] std::optional<int> partInFocus() const { return cursor_; }

Q_SIGNALS:
    void legendChanged();
    /// Zooming has turned an overview into a full picture, or back.
    void detailChanged();
    /// What the pointer is on, if anything.
    void pointed(const ghostwalk::Subgraph& part);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Gesture { None, Pressed, Panning, Dragging, Drawing, Lasso };

    [[nodiscard]] Zoom zoom() const;
    void cameraMoved();
    [[nodiscard]] const FrameEdge* edgeUnder(QPointF pixel) const;
    [[nodiscard]] Gesture gestureFor(const QMouseEvent& event) const;
    void click(QPointF pixel);
    void finishLasso();
    void showDetails(QPoint pixel, QPoint global);
    void paintGesture(QPainter& painter) const;

    CanvasClient* client_ = nullptr;
    Scene scene_;
    Layout layout_;
    Frame frame_;
    Frame leaving_;
    QVariantAnimation animation_;
    QElapsedTimer sinceScene_;
    Camera camera_;

    Gesture gesture_ = Gesture::None;
    std::optional<SceneNode> grabbed_;
    /// The pointer's way since the press, in pixels.
    QPolygonF trail_;
    double wordSize_ = 14;
    std::optional<int> cursor_;
    bool reachedByTab_ = false;
};

} // namespace ghostwalk
