#include "app/window/detour_bar.h"

#include "app/window/progress_strip.h"

namespace ghostwalk {

DetourBar::DetourBar(const Actions& actions, Session& session, const Modes& modes) {
    setAccessibleName("Detour");
    setProperty("role", "detour");
    auto* const question = new ElidedLabel(LabelRole::Title);
    auto* const place = new ElidedLabel(LabelRole::Muted);
    place->setAccessibleName("Where the proof is told");
    place->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* const progress = new ProgressStrip(session.job(), actions.cancel);
    auto* const lemma = new ChoiceRow;
    lemma->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    const std::array buttons{makeButton(actions.leaveDetour), makeButton(actions.exportSteps)};
    makeRow(this, {buttons[0], question, Slot(place, 1), Slot(progress, 1), lemma, buttons[1]},
            {12, 7, 12, 7}, 16);

    connect(progress, &ProgressStrip::busyChanged, place,
            [place, progress] { place->setVisible(!progress->isBusy()); });
    const auto reflect = [&session, &modes, back = actions.leaveDetour, question, place, lemma, buttons] {
        if (!session.inDetour()) {
            return;
        }
        const Playback shown = session.current();
        const Playback beneath = session.workspace().stories.at(session.detourDepth() - 1);
        const QString home =
            modes.lesson() ? "← Back to the lesson" : QString("← Back to step %1").arg(beneath.step + 1);
        back->setIconText(session.detourDepth() == 1 ? home
                                                     : qs("← " + shortened(beneath.story->title(), 28)));
        question->setText(qs(shown.story->title()));
        place->setText(modes.holdsIdeasBack() ? "" : qs(shown.story->summary()));
        const bool presenting = modes.isIn(Mode::Presenting);
        std::ranges::for_each(buttons, [&](QWidget* button) { button->setVisible(!presenting); });
        std::vector<Choice> choices;
        if (const std::optional<Lemma> cited = shown.story->steps()[shown.step].lemma;
            cited && shown.story->topic() != &mapTopic && !modes.holdsIdeasBack() && !presenting) {
            choices.push_back({qs(cite(*cited) + " on the map"),
                               [&session, cited] { session.ask({.topic = &mapTopic, .lemma = cited}); }});
        }
        lemma->setChoices(std::move(choices));
    };
    connect(&session, &Session::currentChanged, this, reflect);
    connect(&modes, &Modes::changed, this, reflect);
}

} // namespace ghostwalk
