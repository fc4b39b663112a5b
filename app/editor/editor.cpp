#include "app/editor/editor.h"

#include "app/editor/edits.h"
#include "app/panels/narration_panel.h"
#include "app/widgets/appearance.h"
#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/run/verdicts.h"
#include "render/stories/common/instance_telling.h"
#include "render/stories/common/phrases.h"
#include "render/stories/rounding/rounding_steps.h"

#include <QLineEdit>

namespace ghostwalk {

namespace {

std::vector<QPointF> positionsOf(const Instance& instance) {
    return mapped(instance.vertices, [](const Vertex& vertex) { return toWorld(vertex.position.value()); });
}

void place(Instance& instance, const std::vector<QPointF>& positions) {
    for (VertexId vertex = 0; vertex < sizeOf(instance.vertices); ++vertex) {
        instance.vertices[vertex].position = toFile(positions[vertex].toPoint());
    }
}

LayoutPlan planFor(const Instance& instance) {
    return {.vertices = instance.vertices, .edges = endsOf(instance, drawnEdges(instance))};
}

/// Unlike the instance step, this shows every mark, whichever problem is chosen.
Scene draftScene(const Draft& draft) {
    const Instance& instance = draft.instance();
    const Problem problem = problemOf(instance, {});
    const std::vector<EdgeId> edges = unionOf(drawnEdges(instance), draft.selectedEdges());
    Scene scene = instanceScene(instance, edges, problem == Problem::Subset ? Problem::Ecsm : problem,
                                instance.root.value_or(0));
    for (VertexId vertex = 0; vertex < sizeOf(instance.vertices); ++vertex) {
        scene.nodes[vertex].terminal = instance.vertices[vertex].terminal;
        scene.nodes[vertex].lit =
            contains(draft.selectedVertices(), vertex) ? std::optional(Tone::Probe) : std::nullopt;
    }
    for (SceneEdge& edge : scene.edges) {
        const Edge& source = instance.edges[edge.key.edge];
        edge.style = source.link ? EdgeStyle::Link : edge.style;
        edge.lit = contains(draft.selectedEdges(), edge.key.edge) ? std::optional(Tone::Probe) : std::nullopt;
    }
    std::erase_if(scene.legend, [](const LegendEntry& entry) {
        return entry.sample != LegendEntry::Sample::Edge || entry.style == EdgeStyle::Link;
    });
    scene.explain(EdgeStyle::Link, "link");
    scene.explainVertices();
    return scene;
}

Narration outcomeOf(const Story& story) {
    const Run& run = story.run();
    if (run.obstacle) {
        return {"This graph has no solution yet", explainInfeasibility(run), Tone::Alert};
    }
    if (!run.solution) {
        return {"The run gets stuck", "At some point no move is left.", Tone::Alert};
    }
    const auto count = [&](StepKind kind, std::string_view name) {
        return counted(std::ranges::count(story.steps(), kind, &StepInfo::kind), name);
    };
    const std::string result = fmt::format("The solution costs {} and has connectivity {}.",
                                           withDecimal(run.solution->cost), run.solution->weakestCut.value);
    if (run.reduction) {
        return {"The reduction is ready",
                fmt::format("TAP needs {}. {}", counted(sizeOf(run.reduction->optimalLinks), "link"), result),
                Tone::Drop};
    }
    return {"The run is ready",
            fmt::format("It has {}, {} and {}. {}", count(RoundingStep::Ghost, "ghost"),
                        count(RoundingStep::Drop, "drop"), count(RoundingStep::Contract, "contraction"),
                        result),
            Tone::Drop};
}

} // namespace

Editor::Editor(Draft& draft, Session& session, Canvas& canvas, NarrationPanel& narration)
    : draft_(draft), session_(session), canvas_(canvas), narration_(narration) {
    makeActions();
    pause_.setSingleShot(true);
    pause_.setInterval(120);
    connect(&pause_, &QTimer::timeout, this, &Editor::recompute);
    connect(&draft, &Draft::selectionChanged, this, &Editor::showDraft);
    connect(&draft, &Draft::changed, this, [this] {
        if (active_) {
            runIsCurrent_ = false;
            trouble_.clear();
            layoutJob_.cancel();
            session_.cancel();
            pause_.start();
        }
    });
    connect(&session, &Session::failed, this, [this](const Failure& failure) {
        if (active_ && failure.document && failure.document == document_) {
            trouble_ = qs(capitalised(failure.message.toStdString())) + '.';
            finishing_ = false;
            showOutcome();
        }
    });
    connect(&layoutJob_, &Job::failed, this, &Editor::refused);
}

Instance Editor::shownInstance() const {
    const Run& run = session_.story()->run();
    Instance instance = *run.instance;
    instance.problem = run.settings.problem;
    instance.k = run.settings.k;
    instance.root = instance.root || run.settings.root != 0 ? std::optional(run.settings.root) : std::nullopt;
    place(instance, session_.layout().vertexPositions());
    return instance;
}

void Editor::begin(Instance instance, bool canvasPositions) {
    const bool placed = std::ranges::all_of(instance.vertices,
                                            [](const Vertex& vertex) { return vertex.position.has_value(); });
    if (!(canvasPositions && placed) && !instance.vertices.empty()) {
        place(instance, placeVertices(planFor(instance), LayoutEngine::Automatic));
    }
    instance.problem = problemOf(instance, {});
    instance.k = instance.k.value_or(Settings().k);
    setActive(true);
    draft_.begin(std::move(instance));
    canvas_.fit(draft_.instance().vertices.empty() ? QRectF(-380, -220, 760, 440) : QRectF());
    recompute();
}

void Editor::resume() {
    setActive(true);
    draft_.change([this](Instance& instance) { instance = shownInstance(); });
    showDraft();
    canvas_.fit();
    recompute();
}

void Editor::finish() {
    field_->clearFocus();
    if (runIsCurrent_) {
        setActive(false);
    } else if (trouble_.isEmpty()) {
        finishing_ = true;
        recompute();
    } else {
        Q_EMIT refused(trouble_);
    }
}

void Editor::abandon() {
    setActive(false);
    document_.reset();
    draft_.end();
}

void Editor::setActive(bool active) {
    finishing_ = false;
    pause_.stop();
    layoutJob_.cancel();
    applyField_ = nullptr;
    field_->hide();
    if (std::exchange(active_, active) != active) {
        Q_EMIT activeChanged();
    }
}

void Editor::showDraft() {
    if (active_) {
        canvas_.present(draftScene(draft_),
                        Layout({.vertices = draft_.instance().vertices}, positionsOf(draft_.instance())),
                        false);
    }
}

void Editor::recompute() {
    pause_.stop();
    runIsCurrent_ = false;
    trouble_ = draft_.instance().vertices.size() < 2 ? "A graph needs two vertices at least." : "";
    if (!trouble_.isEmpty()) {
        showOutcome();
        return;
    }
    Request request = Request::forInstance(draft_.instance());
    document_ = request.load({});
    request.purpose = Request::Purpose::Draft;
    request.positions = positionsOf(draft_.instance());
    request.pickStep = [](const Story&) { return 0; };
    request.then = [this] {
        runIsCurrent_ = true;
        showOutcome();
        if (finishing_) {
            setActive(false);
        }
    };
    session_.compute(std::move(request));
}

void Editor::showOutcome() {
    if (draft_.instance().vertices.size() < 2) {
        narration_.present({"Draw a graph", "Click on the canvas to add a vertex, and drag from one vertex "
                                            "to another to join them. Or paste rows from a spreadsheet. "
                                            "The run is computed as you go."},
                           {});
    } else if (!trouble_.isEmpty()) {
        narration_.present({"This graph cannot be run yet", trouble_.toStdString(), Tone::Alert}, {});
    } else if (active_) {
        Narration outcome = outcomeOf(*session_.story());
        outcome.invitation = join(unusedParts(draft_.instance(), session_.story()->run().settings), " ");
        narration_.present(outcome, {{"Step through it", [this] { finish(); }}});
    }
}

void Editor::tidy() {
    if (draft_.instance().vertices.size() < 2) {
        return;
    }
    layoutJob_.start(
        [this, plan = planFor(draft_.instance())](const Monitor& monitor, const Job::Post&) -> Job::Delivery {
            return [this, positions = placeVertices(plan, LayoutEngine::Neato, monitor)] {
                draft_.change([&](Instance& instance) { place(instance, positions); });
                canvas_.fit();
            };
        });
}

} // namespace ghostwalk
