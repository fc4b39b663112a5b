#include "app/window/offers.h"

#include "app/widgets/notice_bar.h"
#include "engine/base/containers.h"
#include "render/teaching/course/places.h"
#include "render/teaching/runs/rounding/rounding_steps.h"

namespace ghostwalk {

Offers::Offers(const Actions& actions, Session& session, NoticeBar& notices)
    : actions_(actions), session_(session), notices_(notices) {
    connect(actions.ghosts, &QAction::triggered, this, [this](bool on) {
        offer::Rerun other = withGhosts(session_.runStory()->run(), session_.runStepInfo(), on);
        // Predict asks about the new run from its start.
        other.pickStep = session_.horizon() ? nullptr : other.pickStep;
        rerun(other);
    });
    connect(actions.why, &QAction::triggered, this, &Offers::askAboutStep);
    for (int at = 0; at < sizeOf(topics()); ++at) {
        connect(actions.topics[at], &QAction::triggered, this, [this, at] { askAbout(*topics()[at]); });
    }
    connect(actions.leaveDetour, &QAction::triggered, &session, &Session::goBack);
    connect(&session, &Session::unanswered, this, [this](const QString& reason, const Why& instead) {
        notices_.inform(reason, {choiceFor({"Show it on a sample", instead})});
    });
    connect(&session, &Session::detourChanged, this, [this] {
        session_.current().remark.empty() ? notices_.hide() : notices_.inform(qs(session_.current().remark));
    });
}

void Offers::take(const Offer& offer) {
    std::visit(Overloaded{[&](const offer::Look& look) { session_.setView(look.view); },
                          [&](const offer::ChooseMove&) { triggerIfEnabled(actions_.chooseMove); },
                          [&](const offer::Rerun& other) { rerun(other); },
                          [&](const offer::Visit& other) { visit(other); },
                          [&](const Why& why) { session_.ask(why); }},
               offer.action);
}

Choice Offers::choiceFor(const Offer& offer) {
    return {qs(offer.text), [this, offer] { take(offer); }};
}

void Offers::follow(const QString& link) {
    if (session_.horizon() || !session_.isComplete()) {
        notices_.inform("That could give the next move away. Leave Predict first.");
        return;
    }
    try {
        session_.goHome();
        const LinkedPlace place = findPlace(link.toStdString(), *session_.runStory());
        if (place.why) {
            session_.ask(*place.why);
        } else {
            session_.goTo(place.step);
            View view = place.view;
            view.lasting = session_.runView().lasting;
            session_.setView(view);
        }
        Q_EMIT placeReached(!place.why);
    } catch (const InputError& error) {
        notices_.complain(qs(capitalised(error.cause()) + '.'));
    }
}

std::optional<Why> Offers::questionOfStep() const {
    const Playback shown = session_.current();
    for (const Offer& offer : shown.story->narrate(shown.step, shown.view).offers) {
        if (const auto* const why = std::get_if<Why>(&offer.action)) {
            return *why;
        }
    }
    return std::nullopt;
}

void Offers::askAboutStep() {
    const std::optional<Why> why = questionOfStep();
    why ? session_.ask(*why) : askAbout(mapTopic);
}

void Offers::askAbout(const Topic& topic) {
    const Playback shown = session_.current();
    const StepInfo& step = shown.story->steps()[shown.step];
    if (&topic == &mapTopic && shown.story->topic() == &mapTopic) {
        session_.goTo(0);
        return;
    }
    session_.ask({&topic, step.iteration > 0 ? std::optional(step.iteration) : std::nullopt,
                  shown.view.vertices, &topic == &mapTopic ? step.lemma : std::nullopt});
}

/// A detour may be told on a sample, and then its other runs are the sample's too.
void Offers::rerun(const offer::Rerun& other) {
    const auto& graph = session_.current().story->run().instance;
    const bool isBorrowed = graph != session_.runStory()->run().instance;
    Request request =
        isBorrowed ? Request::forInstance(graph) : Request::variation(session_.workspace(), other.options);
    request.options = other.options;
    request.made = other.made;
    request.pickStep = other.pickStep;
    if (isBorrowed) {
        request.positions = session_.current().layout.vertexPositions();
        visit(std::move(request), "This is the sample " + inQuotes(graph->title) + '.', "Back to the proof");
    } else {
        session_.compute(std::move(request));
    }
}

void Offers::visit(const offer::Visit& other) {
    Request request = Request::forInstance(other.run->instance);
    request.made = other.run;
    request.positions = mapped(other.places, [&](const Placement& place) {
        const QPointF position = session_.runLayout().position(place);
        return QPointF(other.wider * position.x(), other.taller * position.y());
    });
    visit(std::move(request), other.remark, other.wayBack);
}

void Offers::visit(Request request, const std::string& remark, const std::string& wayBack) {
    request.purpose = Request::Purpose::Visit;
    request.wayBack = wayBack;
    request.then = [this, remark, then = request.then] {
        notices_.inform(qs(remark + " Esc leads back."));
        if (then) {
            then();
        }
    };
    session_.compute(std::move(request));
}

} // namespace ghostwalk
