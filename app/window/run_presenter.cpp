#include "app/window/run_presenter.h"

#include "app/panels/narration_panel.h"
#include "app/widgets/appearance.h"
#include "app/widgets/notice_bar.h"
#include "engine/base/containers.h"
#include "engine/model/editing.h"
#include "render/stories/rounding/rounding_steps.h"

#include <QRandomGenerator>

namespace ghostwalk {

RunPresenter::RunPresenter(const Actions& actions, Session& session, Prediction& prediction, Canvas& canvas,
                           NarrationPanel& narration, NoticeBar& notices)
    : actions_(actions), session_(session), prediction_(prediction), canvas_(canvas), narration_(narration),
      notices_(notices) {
    canvas.setClient(this);
    connect(&session, &Session::runChanged, this, &RunPresenter::runChanged);
    connect(&session, &Session::sightChanged, this, &RunPresenter::showSight);
    connect(&prediction, &Prediction::changed, this, &RunPresenter::showWords);
    connect(&canvas, &Canvas::detailChanged, this, &RunPresenter::showWords, Qt::QueuedConnection);
    connect(actions.ghosts, &QAction::triggered, this,
            [this](bool on) { rerun(withGhosts(session_.story()->run(), session_.stepInfo(), on)); });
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
    if (active_ && session_.story() && std::ranges::any_of(session_.story()->steps(), &StepInfo::deadEnd)) {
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
        choices = mapped(words.offers, [this](const Offer& offer) { return choiceFor(offer); });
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
    if (!session_.stepInfo().deadEnd) {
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
    if (!session_.story()->run().obstacle) {
        choices.push_back({"Find me a livelier graph…", [this] { triggerIfEnabled(actions_.findExample); }});
    } else if (actions_.edit->isEnabled()) {
        choices.push_back({"Edit the graph", [this] { triggerIfEnabled(actions_.edit); }});
    }
    return choices;
}

Choice RunPresenter::choiceFor(const Offer& offer) {
    return {qs(offer.text), [this, action = offer.action] {
                std::visit(
                    Overloaded{[&](const offer::Look& look) { session_.setView(look.view); },
                               [&](const offer::ChooseMove&) { triggerIfEnabled(actions_.chooseMove); },
                               [&](const offer::WhyGhosts&) { showWhyGhosts(); },
                               [&](const offer::Rerun& other) { rerun(other); },
                               [&](const offer::Visit& other) { visit(other); }},
                    action);
            }};
}

void RunPresenter::rerun(const offer::Rerun& other) {
    Request request = session_.variation(other.options);
    request.pickStep = other.pickStep;
    session_.compute(std::move(request));
}

void RunPresenter::showWhyGhosts() {
    const auto atBarrier = [](Request request) {
        request.purpose = Request::Purpose::Vary;
        request.options.ghosts = false;
        request.pickStep = [](const Story& story) {
            return story.firstStep(RoundingStep::Barrier).value_or(0);
        };
        return request;
    };
    Request request = atBarrier(session_.variation(session_.options()));
    request.then = [this, atBarrier] {
        const Choice back{"Back to the run with ghosts", [this] { session_.undo(); }};
        if (session_.stepInfo().kind == RoundingStep::Barrier) {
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

void RunPresenter::visit(const offer::Visit& other) {
    Request request = Request::forInstance(*other.run->instance);
    request.purpose = Request::Purpose::Vary;
    request.decisions = Decisions::of(*other.run, sizeOf(other.run->rounding.value().steps));
    request.positions = mapped(other.places, [&](const Placement& place) {
        const QPointF position = session_.layout().position(place);
        return QPointF(other.wider * position.x(), other.taller * position.y());
    });
    request.then = [this, other] {
        notices_.inform(qs(other.remark), {{qs(other.wayBack), [this] { session_.undo(); }}});
    };
    session_.compute(std::move(request));
}

void RunPresenter::nodeClicked(const SceneNode& node) {
    if (session_.story()->selectsVertices(session_.step())) {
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
        view.vertices = session_.story()->selectsVertices(session_.step()) ? vertices : VertexSet();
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
