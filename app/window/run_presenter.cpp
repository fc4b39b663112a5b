#include "app/window/run_presenter.h"

#include "app/panels/narration_panel.h"
#include "app/widgets/appearance.h"
#include "app/widgets/notice_bar.h"
#include "engine/base/containers.h"
#include "engine/model/editing.h"

#include <QRandomGenerator>

namespace ghostwalk {

namespace {

/// The first step of a kind; failing that, the first of the loop; failing that, the very first.
int firstStepOf(const Story& story, StepKind kind) {
    auto found = std::ranges::find(story.steps(), kind, &StepInfo::kind);
    if (found == story.steps().end()) {
        found = std::ranges::find(story.steps(), 1, &StepInfo::iteration);
    }
    return found == story.steps().end() ? 0 : static_cast<int>(found - story.steps().begin());
}

bool hasSelectableVertices(const Session& session) {
    return session.story()->run().reduction || session.story()->stateAt(session.step());
}

bool hasNoMove(const Story& story) {
    return story.run().rounding && story.run().solution &&
           std::ranges::none_of(story.steps(), &StepInfo::opensMove);
}

} // namespace

RunPresenter::RunPresenter(const Actions& actions, Session& session, Prediction& prediction, Canvas& canvas,
                           NarrationPanel& narration, NoticeBar& notices)
    : actions_(actions), session_(session), prediction_(prediction), canvas_(canvas), narration_(narration),
      notices_(notices) {
    canvas.setClient(this);
    connect(&session, &Session::runChanged, this, &RunPresenter::runChanged);
    connect(&session, &Session::sightChanged, this, &RunPresenter::showSight);
    connect(&prediction, &Prediction::changed, this, &RunPresenter::showWords);
    connect(&canvas, &Canvas::detailChanged, this, &RunPresenter::showWords, Qt::QueuedConnection);
    connect(actions.ghosts, &QAction::triggered, this, &RunPresenter::setGhosts);
    connect(actions.follow, &QAction::triggered, this,
            [this](bool on) { on ? canvas_.followFocus() : canvas_.fit(); });
    connect(actions.original, &QAction::triggered, this, [this](bool on) {
        View view = session_.view();
        view.original = on;
        // A selection that splits a contracted vertex could not be seen, or cleared, in the contracted graph.
        view.vertices.clear();
        session_.setView(std::move(view));
    });
    connect(actions.shuffle, &QAction::triggered, this, [this] {
        RunOptions options = session_.options();
        options.seed = QRandomGenerator::global()->bounded(1, 10'000);
        session_.compute(session_.variation(options));
    });
}

void RunPresenter::setActive(bool active) {
    active_ = active;
    if (active) {
        canvas_.setClient(this);
        runChanged(false);
        showSight();
    }
}

void RunPresenter::runChanged(bool sameGraph) {
    const Camera& camera = canvas_.camera();
    refit_ = refit_ || !sameGraph ||
             (camera.isFitted() && !camera.visible().contains(grown(session_.layout().bounds(), -14)));
    shown_.reset();
    alternatives_.clear();
    disconnected_ = false;
    alternativesJob_.cancel();
    if (active_ && session_.story() && (session_.story()->run().obstacle || hasNoMove(*session_.story()))) {
        findAlternatives();
    }
}

void RunPresenter::findAlternatives() {
    alternativesJob_.start([this, run = session_.story()->sharedRun()](const Monitor& monitor,
                                                                       const Job::Post&) -> Job::Delivery {
        std::vector<Alternative> found = feasibleAlternatives(*run);
        if (auto livelier = run->obstacle ? std::nullopt : livelierAlternative(*run, monitor)) {
            found.push_back(std::move(*livelier));
        }
        const std::vector<VertexSet> parts =
            run->obstacle ? componentsOf(*run->instance) : std::vector<VertexSet>();
        return [this, found, apart = parts.size() > 1 && parts.size() < run->instance->vertices.size()] {
            alternatives_ = found;
            disconnected_ = apart;
            showWords();
        };
    });
}

void RunPresenter::showSight() {
    if (!active_) {
        return;
    }
    if (!session_.story()) {
        canvas_.present({}, {}, false);
        narration_.present({}, {});
        return;
    }
    const std::pair now(session_.step(), session_.view().original);
    const auto before = std::exchange(shown_, now);
    if (std::exchange(refit_, false)) {
        canvas_.present({}, session_.layout(), false);
        canvas_.fit();
    }
    const bool neighbouring = before && before != now && std::abs(before->first - now.first) <= 1;
    canvas_.present(session_.story()->scene(session_.step(), session_.view()), session_.layout(),
                    neighbouring);
    if (actions_.follow->isChecked() && before != now) {
        canvas_.followFocus();
    }
    showWords();
}

void RunPresenter::showWords() {
    if (!active_ || !session_.story()) {
        return;
    }
    if (prediction_.isAsking()) {
        narration_.present(withZoomAdvice(prediction_.words()),
                           {{"Check my answer", [this] { prediction_.answer(); }},
                            {"Hint", [this] { prediction_.hint(); }},
                            {"Show me", [this] { prediction_.skip(); }}});
        return;
    }
    Narration words = session_.story()->narrate(session_.step(), session_.view());
    std::vector<Choice> choices;
    if (prediction_.isOn()) {
        words.heading =
            (prediction_.justAnswered() && session_.view().vertices.empty() ? "Right. " : "") + words.heading;
    } else if (session_.isComplete()) {
        choices = mapped(words.offers, [this](Offer offer) { return choiceFor(offer); });
        append(choices, waysOut());
    }
    if (!session_.view().vertices.empty()) {
        choices.push_back({"Clear the selection", [this] { session_.clearSelection(); }});
    }
    narration_.present(withZoomAdvice(words), std::move(choices));
}

Narration RunPresenter::withZoomAdvice(Narration words) const {
    if (canvas_.frame().overviewPixel) {
        words.invitation = "Zoom in, or press Follow, to see names and values.";
    }
    return words;
}

/// Offered where the run ends without having shown anything.
std::vector<Choice> RunPresenter::waysOut() {
    const StepKind kind = session_.stepInfo().kind;
    if (kind != StepKind::Infeasible &&
        !(hasNoMove(*session_.story()) && (kind == StepKind::Freeze || kind == StepKind::Check))) {
        return {};
    }
    std::vector<Choice> choices = mapped(alternatives_, [this](const Alternative& alternative) {
        return Choice{qs(alternative.offer), [this, options = alternative.options] {
                          session_.compute(session_.variation(options));
                      }};
    });
    if (disconnected_) {
        choices.push_back({"Keep only the largest component", [this] {
                               Request request =
                                   Request::forInstance(largestComponent(*session_.story()->run().instance));
                               request.purpose = Request::Purpose::Vary;
                               request.options = session_.options();
                               request.options.root.reset();
                               session_.compute(std::move(request));
                           }});
    }
    if (kind != StepKind::Infeasible) {
        choices.push_back({"Find me a livelier graph…", [this] { triggerIfEnabled(actions_.findExample); }});
    } else if (actions_.edit->isEnabled()) {
        choices.push_back({"Edit the graph", [this] { triggerIfEnabled(actions_.edit); }});
    }
    return choices;
}

Choice RunPresenter::choiceFor(Offer offer) {
    const auto viewWith = [this](auto change) {
        return [this, change] {
            View view = session_.view();
            change(view);
            session_.setView(std::move(view));
        };
    };
    switch (offer) {
    case Offer::WhyGhosts: return {"Why is this needed?", [this] { showWhyGhosts(); }};
    case Offer::ChooseMove: return {"Choose another move", [this] { triggerIfEnabled(actions_.chooseMove); }};
    case Offer::GhostsOn: return {"Switch ghosts back on", [this] { setGhosts(true); }};
    case Offer::ResetLinks:
        return {"Back to the optimal links", viewWith([](View& view) { view.switchedLinks.clear(); })};
    case Offer::StartFromGhostRun:
        return {"Start from the ghost algorithm’s solution",
                viewWith([](View& view) { view.fromGhostRun = true; })};
    case Offer::StartFromOptimum:
        return {"Start from an optimal solution", viewWith([](View& view) { view.fromGhostRun = false; })};
    case Offer::OpenGhostRun: break;
    }
    return {"Step through that run", [this] { openGhostRun(); }};
}

void RunPresenter::setGhosts(bool ghosts) {
    RunOptions options = session_.options();
    options.ghosts = ghosts;
    Request request = session_.variation(options);
    if (session_.stepInfo().iteration > 0) {
        request.pickStep = [ghosts](const Story& story) {
            return firstStepOf(story, ghosts ? StepKind::Ghost : StepKind::Barrier);
        };
    }
    session_.compute(std::move(request));
}

void RunPresenter::showWhyGhosts() {
    const auto atBarrier = [](Request request) {
        request.purpose = Request::Purpose::Vary;
        request.options.ghosts = false;
        request.pickStep = [](const Story& story) { return firstStepOf(story, StepKind::Barrier); };
        return request;
    };
    Request request = atBarrier(session_.variation(session_.options()));
    request.then = [this, atBarrier] {
        const Choice back{"Back to the run with ghosts", [this] { session_.undo(); }};
        if (session_.stepInfo().kind == StepKind::Barrier) {
            notices_.inform("This is the same graph, run without ghosts.", {back});
            return;
        }
        notices_.inform(
            "This is the same graph without ghosts, and it happens to meet no barrier. The algorithm cannot "
            "know that beforehand, "
            "so it adds a ghost wherever one could arise.",
            {{"Show me a graph that does meet one",
              [this, atBarrier] { session_.compute(atBarrier(Request::forSample("why-ghosts"))); }},
             back});
    };
    session_.compute(std::move(request));
}

void RunPresenter::openGhostRun() {
    const Reduction& reduction = *session_.story()->run().reduction;
    Request request = Request::forInstance(*reduction.gadgets.graph());
    request.purpose = Request::Purpose::Vary;
    request.decisions =
        Decisions::of(*reduction.ghostRun, sizeOf(reduction.ghostRun->rounding.value().steps));
    // The same drawing of H, spread out, since its middle vertices now need room for full labels.
    for (const SceneNode& node : session_.story()->scene(session_.step()).nodes) {
        if (node.place.panel == 1) {
            const QPointF position = session_.layout().position(node.place);
            request.positions.emplace_back(2.2 * position.x(), 1.4 * position.y());
        }
    }
    request.then = [this] {
        notices_.inform("This is the ghost algorithm on H.",
                        {{"Back to the reduction", [this] { session_.undo(); }}});
    };
    session_.compute(std::move(request));
}

void RunPresenter::nodeClicked(const SceneNode& node) {
    if (hasSelectableVertices(session_)) {
        session_.toggleVertices(node.members);
    }
}

void RunPresenter::edgeClicked(const SceneEdge& edge) {
    if (prediction_.isAsking()) {
        const Frame& frame = canvas_.frame();
        lassoed(unionOf(frame.nodes[edge.from].source.members, frame.nodes[edge.to].source.members));
    } else {
        session_.setView(session_.story()->afterClick(session_.step(), session_.view(), edge.key));
    }
}

void RunPresenter::lassoed(const VertexSet& vertices) {
    if (session_.story()) {
        View view = session_.view();
        view.vertices = hasSelectableVertices(session_) ? vertices : VertexSet();
        view.edge.reset();
        session_.setView(std::move(view));
    }
}

std::string RunPresenter::describe(const SceneNode& node) const {
    return session_.story()->describe(session_.step(), node);
}

std::string RunPresenter::describe(const SceneEdge& edge) const {
    return session_.story()->describe(session_.step(), session_.view(), edge.key);
}

} // namespace ghostwalk
