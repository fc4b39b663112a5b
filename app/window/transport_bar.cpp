#include "app/window/transport_bar.h"

#include "app/panels/timeline.h"
#include "app/widgets/appearance.h"
#include "app/widgets/parts.h"
#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/teaching/runs/rounding/rounding_steps.h"

#include <QPainter>

namespace ghostwalk {

namespace {

/// An arrow to the right (+1) or the left (−1), perhaps against a bar.
QIcon arrowIcon(int direction, bool barred) {
    constexpr int size = 64;
    QPixmap pixmap(size, size);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(size / 2.0, size / 2.0);
    painter.scale(direction, 1);
    painter.translate(barred ? -6 : 0, 0);
    painter.setPen(Qt::NoPen);
    painter.setBrush(currentTheme().ink);
    painter.drawPolygon(QPolygonF() << QPointF(-16, -22) << QPointF(20, 0) << QPointF(-16, 22));
    if (barred) {
        painter.drawRect(QRectF(22, -22, 7, 44));
    }
    painter.end();
    return {pixmap};
}

} // namespace

QString placeInWords(const Session& session) {
    const bool known = session.isComplete() && !session.horizon();
    return QString("Step %1 of %2")
        .arg(session.current().step + 1)
        .arg(known ? QString::number(session.current().lastStep() + 1) : "?");
}

TransportBar::TransportBar(const Actions& actions, Session& session)
    : actions_(actions), session_(session), stepsSwitch_(makeButton(actions.stepList, true)),
      detailsSwitch_(makeButton(actions.details, true)) {
    const auto transport = [&](QAction* action) {
        QToolButton* const button = makeButton(action);
        action->setIconVisibleInMenu(false);
        button->setProperty("role", "transport");
        button->setAutoRepeat(action == actions.back || action == actions.forward);
        button->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
        button->setMaximumHeight(scaled(40));
        if (action == actions.play) {
            button->setMinimumWidth(scaled(64));
        }
        return button;
    };
    auto* const speed = new QToolButton;
    speed->setAccessibleName("Speed of Play");
    speed->setToolTip("Speed of Play. Click for the next. At 1× there is time to read each step.");
    speed->setProperty("role", "speed");
    speed->setFocusPolicy(Qt::TabFocus);
    connect(speed, &QToolButton::clicked, this, [this] {
        const auto faster = actions_.speeds.upper_bound(speed_);
        (faster == actions_.speeds.end() ? actions_.speeds.begin() : faster)->second->trigger();
    });
    speed->setText(actions.speeds.at(speed_)->text());
    for (const auto& [factor, action] : actions.speeds) {
        connect(action, &QAction::triggered, this, [this, speed, chosen = factor] {
            speed_ = chosen;
            speed->setText(actions_.speeds.at(speed_)->text());
            waitForTheReader();
        });
    }
    QLabel* const counter = makeLabel({}, LabelRole::Body);
    counter->setAccessibleName("Step number");
    counter->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    makeRow(this,
            {transport(actions.first), transport(actions.back), transport(actions.play),
             transport(actions.forward), transport(actions.last), speed, Gap{18},
             Slot(new Timeline(session), 1), Gap{8}, counter, stepsSwitch_, detailsSwitch_},
            {14, 9, 16, 9}, 6);

    const auto count = [this, counter] {
        const int total = session_.current().lastStep() + 1;
        counter->setText(placeInWords(session_));
        // As wide as it can get, so that the timeline does not shift under the pointer.
        const QString widest(QString::number(total).size(), '0');
        counter->setFixedWidth(
            counter->fontMetrics().horizontalAdvance(QString("Step %1 of %1 ").arg(widest)) + 4);
    };
    connect(&session, &Session::currentChanged, this, count);
    connect(&session, &Session::horizonChanged, this, count);
    connect(&Appearance::instance(), &Appearance::changed, this, count);
    connect(&Appearance::instance(), &Appearance::changed, this, &TransportBar::paintIcons);
    paintIcons();
    connectStepping();
}

void TransportBar::offerPanels(bool offered) {
    stepsSwitch_->setVisible(offered);
    detailsSwitch_->setVisible(offered);
}

void TransportBar::paintIcons() const {
    actions_.first->setIcon(arrowIcon(-1, true));
    actions_.back->setIcon(arrowIcon(-1, false));
    actions_.forward->setIcon(arrowIcon(1, false));
    actions_.last->setIcon(arrowIcon(1, true));
}

void TransportBar::connectStepping() {
    const auto on = [this](QAction* action, const std::function<void()>& act) {
        connect(action, &QAction::triggered, this, [this, act] {
            actions_.play->setChecked(false);
            act();
        });
    };
    const auto info = [this](int step) -> const StepInfo& { return session_.current().story->steps()[step]; };
    const auto opensSection = [info](int step) {
        return step == 0 || info(step).section != info(step - 1).section;
    };
    on(actions_.first, [this] { session_.goTo(0); });
    on(actions_.last, [this] { session_.goTo(session_.current().lastStep()); });
    on(actions_.nextIteration, [this, opensSection] { session_.seek(1, opensSection); });
    on(actions_.previousIteration, [this, opensSection] { session_.seek(-1, opensSection); });
    on(actions_.nextGhost,
       [this, info] { session_.seek(1, [&](int step) { return info(step).kind == RoundingStep::Ghost; }); });
    on(actions_.nextChange, [this, info] { session_.seek(1, [&](int step) { return info(step).movesY; }); });

    connect(actions_.play, &QAction::toggled, this, [this](bool playing) {
        actions_.play->setIconText(playing ? "Pause" : "Play");
        clock_.stop();
        if (playing && session_.runStory()) {
            session_.goTo(session_.current().step + 1 == session_.current().story->stepCount()
                              ? 0
                              : session_.current().step + 1);
            waitForTheReader();
        }
    });
    connect(&clock_, &QTimer::timeout, this, &TransportBar::playOn);
    const auto pause = [this] { actions_.play->setChecked(false); };
    connect(&session_, &Session::runChanged, this, pause);
    connect(&session_, &Session::detourChanged, this, pause);
}

void TransportBar::waitForTheReader() {
    constexpr int forThePicture = 2'000;
    constexpr int perWord = 300;
    if (!actions_.play->isChecked()) {
        return;
    }
    const Playback shown = session_.current();
    const Narration words = shown.story->narrate(shown.step, shown.view);
    const std::string read = actions_.narration->isChecked() ? words.heading + ' ' + words.text.plain : "";
    clock_.start(qRound((forThePicture * (session_.inDetour() ? 3 : 1) + perWord * sizeOf(splitWords(read))) /
                        speed_));
}

void TransportBar::playOn() {
    const bool atEnd = session_.current().step >= session_.current().lastStep();
    session_.goTo(session_.current().step + 1);
    if (atEnd || session_.current().step + 1 == session_.current().story->stepCount()) {
        actions_.play->setChecked(false);
    }
    waitForTheReader();
}

} // namespace ghostwalk
