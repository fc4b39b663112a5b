#include "app/editor/editor.h"

#include "app/panels/narration_panel.h"
#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/teaching/runs/common/instance_telling.h"

#include <QFileInfo>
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
            search_.cancel();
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
    connect(&session, &Session::runChanged, this, &Editor::followHistory);
    connect(&layoutJob_, &Job::failed, this, &Editor::refused);
    connect(&search_, &Job::failed, this, [this](const QString& message) {
        showOutcome();
        Q_EMIT refused(message);
    });
    connect(&search_, &Job::progressed, this, [this](const QString& activity) {
        narration_.present(
            {"Looking for a lively run on this graph", activity.toStdString() + "…", Tone::Probe},
            {{"Cancel", [this] { cancelSearch(); }}});
    });
}

/// That of a sample or of a found example, as against the user's own words.
bool Editor::commentIsBorrowed() const {
    return !ownsSession() && !QFileInfo(qs(session_.workspace().home().document->fileName)).isFile();
}

Instance Editor::shownInstance() const {
    const Workspace& home = session_.workspace().home();
    const Run& run = home.run();
    Instance instance = *run.instance;
    instance.comment = commentIsBorrowed() ? commentOn(run) : instance.comment;
    instance.problem = run.settings.problem;
    instance.k = run.settings.k;
    instance.root = instance.root || run.settings.root != 0 ? std::optional(run.settings.root) : std::nullopt;
    place(instance, home.stories.run().layout.firstPositions());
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
    entry_.reset();
    versions_.clear();
    setActive(true);
    session_.forgetHistory();
    Q_EMIT begun();
    draft_.begin(std::move(instance));
    showAnew();
}

void Editor::editShown() {
    session_.goHome();
    Entry entry{shownInstance(), document_, session_.workspace()};
    const bool borrowed = commentIsBorrowed();
    setActive(true);
    if (ownsSession()) {
        draft_.change([&](Instance& instance) { instance = entry.instance; });
    } else {
        versions_.clear();
        draft_.begin(entry.instance, borrowed);
    }
    entry_ = std::move(entry);
    showAnew();
}

void Editor::showAnew() {
    narration_.present({"Edit the graph", "The run is computed as you go."}, {});
    showDraft();
    canvas_.fit(draft_.instance().vertices.empty() ? QRectF(-380, -220, 760, 440) : QRectF());
    recompute();
}

void Editor::finish() {
    field_->clearFocus();
    if (entry_ && entry_->instance == draft_.instance()) {
        const Entry entry = *std::exchange(entry_, std::nullopt);
        document_ = entry.document;
        session_.restore(entry.workspace);
        setActive(false);
        return;
    }
    if (runIsCurrent_) {
        leave();
    } else if (trouble_.isEmpty()) {
        finishing_ = true;
        recompute();
    } else {
        Q_EMIT refused(trouble_);
    }
}

void Editor::leave() {
    if (const auto entry = std::exchange(entry_, std::nullopt)) {
        session_.recordEdit(entry->workspace);
    }
    versions_.push_back(document_);
    setActive(false);
}

void Editor::followHistory() {
    const auto& shown = session_.workspace().home().document;
    if (!active_ && shown != document_ && includes(versions_, shown)) {
        document_ = shown;
        draft_.change([&](Instance& instance) { instance = *shown->instance; });
    }
}

void Editor::abandon() {
    entry_.reset();
    versions_.clear();
    setActive(false);
    document_.reset();
    draft_.end();
}

void Editor::setActive(bool active) {

    finishing_ = false;
    pause_.stop();
    layoutJob_.cancel();
    search_.cancel();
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
            leave();
        }
    };
    session_.compute(std::move(request));
}

void Editor::retitle(const std::string& title) {
    draft_.change([&](Instance& instance) { instance.title = title; }, true);
    if (!active_) {
        session_.goHome();
        const Run& run = session_.runStory()->run();
        Instance instance = *run.instance;
        instance.title = title;
        Request request = Request::variation(session_.workspace(), session_.options());
        request.purpose = Request::Purpose::Draft;
        request.load = Request::forInstance(std::move(instance)).load;
        request.decisions = run.rounding ? Decisions::of(run, sizeOf(run.rounding->steps)) : Decisions();
        request.pickStep = [step = session_.runStep()](const Story&) { return step; };
        request.then = [this] {
            // The earlier runs have the old title.
            session_.forgetHistory();
            document_ = session_.document();
            versions_ = {document_};
        };
        session_.compute(std::move(request));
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
