#include "app/window/task_pane.h"

#include "app/widgets/appearance.h"
#include "app/widgets/board_view.h"
#include "app/widgets/legend_strip.h"
#include "app/widgets/parts.h"
#include "engine/base/containers.h"

namespace ghostwalk {

TaskPane::TaskPane(Study& study)
    : study_(study), canvas_(new Canvas), board_(new BoardView), legend_(new LegendStrip(*canvas_)) {
    canvas_->setAccessibleName("The task’s graph");
    board_->setAccessibleName("The task’s diagram");
    canvas_->setClient(this);
    pictures_ = makeRow(nullptr, {Slot(canvas_, 1), Slot(board_, 1)});
    makeColumn(this, {Slot(pictures_, 1), makeRow(nullptr, {legend_}, {18, 0, 8, 6})});

    connect(&study, &Study::moved, this, [this] { firstEnd_.reset(); });
    connect(&study, &Study::changed, this, [this] { point(std::nullopt); });
    connect(board_, &BoardView::pointed, this, [this](const std::optional<Prose::Term>& term) {
        if (!canvas_->isHidden()) {
            point(term);
        }
    });
    connect(board_, &BoardView::cardClicked, this, [this](int card) {
        if (const auto* const options = asked<input::Options>()) {
            study_.enter(options->picking(card, study_.sitting().answer()));
        }
    });
}

void TaskPane::setMagnification(double words, double legend) {
    canvas_->setWordSize(scaled(16 * words));
    legend_->setMagnification(legend);
}

/// The diagram goes beside the graph or below it, whichever shows it larger.
void TaskPane::arrange() {
    const QRectF bounds = board_->bounds();
    const bool below = fittingScale(bounds, {1.0 * width(), height() / 2.0}) >
                       fittingScale(bounds, {width() / 2.0, 1.0 * height()});
    pictures_->setDirection(below ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
}

void TaskPane::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void TaskPane::point(const std::optional<Prose::Term>& term) {
    const std::shared_ptr<const Illustration>& picture = study_.sitting().picture();
    if (!picture) {
        return;
    }
    Scene scene = picture->scene;
    const Sitting& now = study_.sitting();
    const QString said = qs((now.task() != nullptr ? now.task()->prompt.plain : "") +
                            (now.remark() ? ' ' + now.remark()->text.plain : ""));
    const Layout& layout = study_.layout();
    if (term && !term->subgraph.isEmpty()) {
        scene.pointAt(term->subgraph, term->tone);
    }
    for (SceneNode& node : scene.nodes) {
        node.lit = node.place == firstEnd_ ? Tone::Probe : node.lit;
    }
    if (scene.board) {
        board_->present(*scene.board, layout);
        board_->setSpoken(said);
        arrange();
    }
    const bool hasGraph = !scene.nodes.empty();
    setFocusProxy(hasGraph ? static_cast<QWidget*>(canvas_) : board_);
    focusProxy()->show();
    board_->setVisible(scene.board.has_value());
    canvas_->setVisible(hasGraph);
    legend_->setVisible(hasGraph);
    canvas_->setAccessibleDescription(said);
    const bool sameDrawing = std::exchange(fitted_, layout.bounds()) == layout.bounds();
    const bool merges = sameDrawing && scene.nodes.size() != canvas_->frame().nodes.size();
    canvas_->present(std::move(scene), layout, merges);
    if (!sameDrawing) {
        canvas_->fit();
    }
}

void TaskPane::nodeClicked(const SceneNode& node) {
    const VertexSet& selected = study_.sitting().answer().vertices;
    if (asked<input::Edges>() == nullptr) {
        lassoed(isSubset(node.members, selected) ? differenceOf(selected, node.members)
                                                 : unionOf(selected, node.members));
        return;
    }
    const std::optional<Placement> first = std::exchange(firstEnd_, std::nullopt);
    const Scene scene = study_.sitting().picture()->scene;
    for (const SceneEdge& edge : scene.edges) {
        const std::array ends{scene.nodes[edge.from].place, scene.nodes[edge.to].place};
        if (first && *first != node.place && includes(ends, *first) && includes(ends, node.place)) {
            edgeClicked(edge);
            return;
        }
    }
    firstEnd_ = first == node.place ? std::nullopt : std::optional(node.place);
    point(std::nullopt);
}

void TaskPane::edgeClicked(const SceneEdge& edge) {
    if (const auto* const edges = asked<input::Edges>()) {
        firstEnd_.reset();
        study_.enter(edges->buying(edge.key, study_.sitting().answer()));
    } else {
        const Frame& frame = canvas_->frame();
        lassoed(unionOf(frame.nodes[edge.from].source.members, frame.nodes[edge.to].source.members));
    }
}

void TaskPane::lassoed(const VertexSet& vertices) {
    if (asked<input::Vertices>() != nullptr) {
        study_.enter({vertices});
    }
}

std::string TaskPane::describe(const SceneNode& node) const {
    return "Vertex " + join(node.names, ", ") + (node.dropped ? ", dropped" : "") +
           (node.root ? ", the root" : "");
}

std::string TaskPane::describe(const SceneEdge& edge) const {
    const Frame& frame = canvas_->frame();
    return fmt::format("Edge {} – {}{}{}", join(frame.nodes[edge.from].source.names, ", "),
                       join(frame.nodes[edge.to].source.names, ", "), edge.label.empty() ? "" : ": ",
                       edge.label);
}

} // namespace ghostwalk
