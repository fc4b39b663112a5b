#include "app/window/run_presenter.h"

#include "app/panels/narration_panel.h"
#include "app/widgets/board_view.h"
#include "engine/base/containers.h"
#include "engine/model/editing.h"
#include "render/teaching/story/spoken.h"

#include <QRandomGenerator>

namespace ghostwalk {

RunPresenter::RunPresenter(const Actions& actions, Session& session, Prediction& prediction, Canvas& canvas,
                           BoardView& board, NarrationPanel& narration, Offers& offers)
    : actions_(actions), session_(session), prediction_(prediction), canvas_(canvas), board_(board),
      narration_(narration), offers_(offers) {
    canvas.setClient(this);
    connect(&session, &Session::runChanged, this, &RunPresenter::runChanged);
    connect(&session, &Session::currentChanged, this, &RunPresenter::showCurrent);
    connect(&session, &Session::detourChanged, this, &RunPresenter::detourChanged);
    connect(&board, &BoardView::pointed, this, &RunPresenter::point);
    connect(&canvas, &Canvas::pointed, &board, &BoardView::pickOut);
    connect(&narration, &NarrationPanel::pointed, this, &RunPresenter::point);
    connect(&board, &BoardView::cardClicked, this, [this](int card) {
        if (const std::optional<Offer> offer = session_.current().story->offerOfCard(card)) {
            offers_.take(*offer);
        }
    });
    connect(&prediction, &Prediction::changed, this, &RunPresenter::showCurrent);
    connect(&canvas, &Canvas::detailChanged, this, &RunPresenter::showWordsAgain, Qt::QueuedConnection);
    connect(actions.present, &QAction::toggled, this, &RunPresenter::showWordsAgain);
    connect(actions.follow, &QAction::triggered, this,
            [this](bool on) { on ? canvas_.followFocus() : canvas_.fit(); });
    connect(&session, &Session::opened, this, &RunPresenter::followIfLarge);
    connect(actions.original, &QAction::triggered, this, [this](bool on) {
        View view = session_.runView();
        view.original = on;
        // A selection that splits a contracted vertex could not be seen, or cleared, in the contracted graph.
        view.vertices.clear();
        session_.setView(std::move(view));
    });
    connect(actions.hAlone, &QAction::triggered, this, [this](bool on) {
        View view = session_.runView();
        view.hAlone = on;
        session_.setView(std::move(view));
    });
    connect(actions.shuffle, &QAction::triggered, this, [this] {
        RunOptions options = session_.options();
        options.seed = QRandomGenerator::global()->bounded(1, 10'000);
        session_.vary(options);
    });
}

/// A large map with few edges in y reads well from afar, but any other large graph is a thicket.
void RunPresenter::followIfLarge() {
    const Run& run = session_.runStory()->run();
    const std::vector<Vertex>& vertices = run.instance->vertices;
    const bool isSparseMap = vertices.front().position && run.startingY().size() <= 2 * vertices.size();
    actions_.follow->setChecked(sizeOf(vertices) > mostShownWhole && !isSparseMap);
}

void RunPresenter::setActive(bool active) {
    active_ = active;
    if (active) {
        canvas_.setClient(this);
        runChanged(false);
        showCurrent();
    }
}

void RunPresenter::setVocabulary(const Vocabulary& vocabulary) {
    if (std::exchange(vocabulary_, vocabulary) != vocabulary) {
        narration_.setVocabulary(vocabulary);
        showCurrent();
    }
}

void RunPresenter::runChanged(bool sameGraph) {
    const Camera& camera = canvas_.camera();
    refit_ = refit_ || !sameGraph ||
             (camera.isFitted() && !camera.visible().contains(grown(session_.runLayout().bounds(), -14)));
    shown_.reset();
    alternatives_.clear();
    disconnected_ = false;
    alternativesJob_.cancel();
    if (active_ && session_.runStory() &&
        std::ranges::any_of(session_.runStory()->steps(), &StepInfo::deadEnd)) {
        findAlternatives();
    }
}

void RunPresenter::findAlternatives() {
    alternativesJob_.start([this, run = session_.runStory()->sharedRun()](const Monitor& monitor,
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
            showWordsAgain();
        };
    });
}

void RunPresenter::showCurrent() {
    if (!active_) {
        return;
    }
    if (!session_.runStory()) {
        canvas_.present({}, {}, false);
        narration_.present({}, {});
        return;
    }
    const Playback shown = session_.current();
    const std::pair now(shown.step, shown.view.original);
    const auto before = std::exchange(shown_, now);
    Scene scene = vocabulary_.trim(shown.story->scene(shown.step, shown.view));
    if (std::exchange(refit_, false)) {
        canvas_.present({}, shown.layout, false);
        // A proof goes straight to its close-up, so that a large graph is not composed twice.
        canvas_.fit(session_.inDetour() ? shown.layout.boundsFor(scene, canvas_.size()) : QRectF());
    }
    Narration words = currentWords();
    scene.spoken = spoken_ = spokenOf(scene, words.text, &shown.story->run());
    if (scene.board) {
        board_.present(*scene.board, shown.layout, before != now);
    }
    // The one to show first, so that the keyboard's focus has somewhere to go.
    const bool hasGraph = !scene.board || !scene.nodes.empty();
    (hasGraph ? static_cast<QWidget&>(canvas_) : board_).show();
    board_.setVisible(scene.board.has_value());
    canvas_.setVisible(hasGraph);
    const bool neighbouring = before && before != now && std::abs(before->first - now.first) <= 1;
    const bool otherPanels = std::exchange(soloPanel_, scene.soloPanel) != scene.soloPanel;
    canvas_.present(std::move(scene), shown.layout, neighbouring);
    if (otherPanels || (session_.inDetour() && before != now && canvas_.camera().isFitted())) {
        canvas_.fit();
    } else if (!session_.inDetour() && actions_.follow->isChecked() && before != now) {
        canvas_.followFocus();
    }
    showWords(std::move(words));
}

void RunPresenter::detourChanged() {
    shown_.reset();
    const auto depth = static_cast<std::size_t>(session_.detourDepth());
    // At the same depth, a detour has taken another's place.
    if (depth >= camerasBeneath_.size()) {
        camerasBeneath_.resize(depth, canvas_.camera());
        refit_ = true;
        return;
    }
    const Playback shown = session_.current();
    canvas_.present({}, shown.layout, false);
    canvas_.setCamera(camerasBeneath_[depth]);
    camerasBeneath_.resize(depth);
    shown_.emplace(shown.step, shown.view.original);
}

void RunPresenter::point(const std::optional<Prose::Term>& term) {
    if (active_ && session_.runStory()) {
        const Playback shown = session_.current();
        Scene scene = vocabulary_.trim(shown.story->scene(shown.step, shown.view));
        scene.spoken = spoken_;
        if (term && !term->subgraph.isEmpty()) {
            scene.pointAt(term->subgraph, term->tone);
        }
        canvas_.present(std::move(scene), shown.layout, false);
    }
}

Narration RunPresenter::currentWords() const {
    const Playback shown = session_.current();
    return prediction_.isAsking() ? prediction_.words()
                                  : vocabulary_.trim(shown.story->narrate(shown.step, shown.view));
}

void RunPresenter::showWordsAgain() {
    if (active_ && session_.runStory()) {
        showWords(currentWords());
    }
}

void RunPresenter::showWords(Narration words) {
    if (prediction_.isAsking()) {
        // Always three, so that none slides under the pointer.
        narration_.present(withZoomAdvice(words),
                           {prediction_.hasSomethingToJudge()
                                ? Choice{"Check my answer", [this] { prediction_.answer(); }}
                                : Choice{"Try another one", [this] { prediction_.startOver(); }},
                            {"Hint", [this] { prediction_.hint(); }},
                            {"Show me", [this] { prediction_.skip(); }}});
        return;
    }
    const Playback shown = session_.current();
    std::vector<Choice> choices;
    if (prediction_.isOver() && shown.step == shown.lastStep() && shown.view.vertices.empty()) {
        words = prediction_.score().summary();
        choices = {{"Predict again",
                    [this] {
                        prediction_.setOn(false);
                        prediction_.setOn(true);
                    }},
                   {"Leave Predict", [this] { prediction_.setOn(false); }}};
    } else if (prediction_.isOn()) {
        if (prediction_.isOver() && shown.step < shown.lastStep()) {
            choices.push_back(
                {"No move is left: see how you did", [this] { session_.goTo(session_.lastRunStep()); }});
        }
        words.heading = (prediction_.justAnswered() && session_.runView().vertices.empty() ? "Right. " : "") +
                        words.heading;
    } else if (session_.isComplete()) {
        choices = mapped(words.offers, [this](const Offer& offer) { return offers_.choiceFor(offer); });
        append(choices, waysOut());
    }
    if (!shown.view.vertices.empty()) {
        choices.push_back({"Clear the selection", [this] { session_.clearSelection(); }});
    }
    if (actions_.present->isChecked()) {
        words.invitation.clear();
        narration_.present(words, prediction_.isOn() ? std::move(choices) : std::vector<Choice>());
    } else {
        narration_.present(withZoomAdvice(words), std::move(choices));
    }
}

Narration RunPresenter::withZoomAdvice(Narration words) const {
    if (canvas_.frame().lacksNames() && !actions_.present->isChecked()) {
        words.invitation = session_.inDetour() ? "Zoom in to see names and values."
                                               : "Zoom in, or press Follow, to see names and values.";
    }
    return words;
}

/// Offered where the run ends without having shown anything; a better k already at its start.
std::vector<Choice> RunPresenter::waysOut() {
    const bool isDull = session_.runStory()->isDull();
    if (session_.inDetour() || !(session_.runStepInfo().deadEnd || (isDull && session_.runStep() == 0))) {
        return {};
    }
    std::vector<Choice> choices = mapped(alternatives_, [this](const Alternative& alternative) {
        return Choice{qs(alternative.offer),
                      [this, options = alternative.options] { session_.vary(options); }};
    });
    if (!session_.runStepInfo().deadEnd) {
        return choices;
    }
    if (disconnected_) {
        choices.push_back({"Keep only the largest component", [this] {
                               Request request = Request::forInstance(
                                   largestComponent(*session_.runStory()->run().instance));
                               request.purpose = Request::Purpose::Vary;
                               request.options = session_.options();
                               request.options.root.reset();
                               session_.compute(std::move(request));
                           }});
    }
    const bool mayEdit = !session_.isVisiting();
    if (!session_.runStory()->run().obstacle) {
        if (mayEdit) {
            choices.push_back({"Make it lively", [this] { triggerIfEnabled(actions_.lively); }});
        }
        choices.push_back({"Find me a livelier graph…", [this] { triggerIfEnabled(actions_.findExample); }});
    } else if (mayEdit) {
        choices.push_back({"Edit the graph", [this] { triggerIfEnabled(actions_.edit); }});
    }
    return choices;
}

void RunPresenter::nodeClicked(const SceneNode& node) {
    if (const Playback shown = session_.current(); shown.story->selectsVertices(shown.step)) {
        session_.toggleVertices(node.members);
    }
}

void RunPresenter::edgeClicked(const SceneEdge& edge) {
    if (prediction_.isAsking()) {
        const Frame& frame = canvas_.frame();
        lassoed(unionOf(frame.nodes[edge.from].source.members, frame.nodes[edge.to].source.members));
    } else {
        const Playback shown = session_.current();
        session_.setView(shown.story->afterClick(shown.step, shown.view, edge.key));
    }
}

/// Where clicks add up, the second of two quick ones counts too.
void RunPresenter::edgeOpened(const SceneEdge& edge, QPoint /*where*/) {
    const Playback shown = session_.current();
    if (shown.story &&
        shown.story->afterClick(shown.step, shown.view, edge.key).lasting != shown.view.lasting) {
        edgeClicked(edge);
    }
}

void RunPresenter::backgroundClicked(QPointF /*world*/) {
    session_.clearSelection();
}

void RunPresenter::lassoed(const VertexSet& vertices) {
    if (const Playback shown = session_.current(); shown.story) {
        View view = shown.view;
        view.vertices = shown.story->selectsVertices(shown.step) ? vertices : VertexSet();
        view.edge.reset();
        session_.setView(std::move(view));
    }
}

std::string RunPresenter::describe(const SceneNode& node) const {
    return session_.current().story->describe(session_.current().step, node);
}

std::string RunPresenter::describe(const SceneEdge& edge) const {
    const Playback shown = session_.current();
    return shown.story->describe(shown.step, shown.view, edge.key);
}

} // namespace ghostwalk
