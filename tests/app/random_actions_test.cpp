#include "engine/examples/generators.h"
#include "render/teaching/content/resources.h"
#include "tests/app/driver.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

#include <set>

namespace ghostwalk::test {

/// Does whatever a user could, mostly without waiting for the last thing to finish. Its worth is greatest
/// under the sanitizers; GHOSTWALK_RANDOM_SEED and GHOSTWALK_RANDOM_ACTIONS give other and longer sequences.
class RandomActions : public WindowTest {
protected:
    template <class Items>
    auto pick(const Items& items) {
        return items[random_.below(sizeOf(items))];
    }

    template <class Widget>
    Widget* pickUsable() {
        auto usable = window->findChildren<Widget*>();
        usable.erase(std::remove_if(usable.begin(), usable.end(),
                                    [&](const Widget* w) {
                                        return !w->isVisible() || !w->isEnabled() ||
                                               w->window() != window.get();
                                    }),
                     usable.end());
        return usable.isEmpty() ? nullptr : pick(usable);
    }

    QPoint pickSpot() {
        const Frame& frame = canvas().frame();
        const int kind = random_.below(4);
        if (kind < 2 && !frame.nodes.empty()) {
            return canvas().camera().toScreen(pick(frame.nodes).box.center()).toPoint();
        }
        if (kind == 2 && !frame.edges.empty()) {
            return canvas().camera().toScreen(pick(frame.edges).curve.at(0.5)).toPoint();
        }
        return {random_.below(canvas().width()), random_.below(canvas().height())};
    }

    void send(QEvent::Type type, QPoint at, Qt::KeyboardModifiers modifiers = {}) {
        QMouseEvent event(type, at, Qt::LeftButton, Qt::LeftButton, modifiers);
        QApplication::sendEvent(&canvas(), &event);
    }

    void useCanvas() {
        const Qt::KeyboardModifiers modifiers = random_.below(5) == 0 ? Qt::ShiftModifier : Qt::NoModifier;
        QPoint at = pickSpot();
        QHelpEvent hover(QEvent::ToolTip, at, at);
        QApplication::sendEvent(&canvas(), &hover);
        send(random_.below(8) == 0 ? QEvent::MouseButtonDblClick : QEvent::MouseButtonPress, at, modifiers);
        for (int moves = std::max(random_.between(-3, 3), 0); moves > 0; --moves) {
            send(QEvent::MouseMove, at = pickSpot(), modifiers);
            if (random_.below(6) == 0) {
                triggerAction();
            }
        }
        send(QEvent::MouseButtonRelease, at, modifiers);
    }

    void triggerAction() {
        const Actions& a = window->commands();
        QAction* const action =
            random_.below(2) == 0
                ? pick(window->actions())
                : pick(std::vector{a.forward, a.forward, a.nextIteration, a.undo, a.edit, a.predict, a.answer,
                                   a.chooseMove, a.cancel, a.why, a.leaveDetour});
        if (action != a.quit && action != a.lively && action->isVisible() && action->isEnabled() &&
            !includes(a.helpPages, action)) {
            action->trigger();
        }
    }

    void useControl() {
        const int kind = random_.below(6);
        if (auto* const button = kind < 2 ? pickUsable<QAbstractButton>() : nullptr) {
            button->click();
        } else if (auto* const view = kind == 2 || kind == 3 ? pickUsable<QAbstractItemView>() : nullptr) {
            QTest::mouseClick(view->viewport(), Qt::LeftButton, {},
                              {random_.between(1, 200), random_.between(1, 200)});
            QTest::keyClick(view, pick(std::array{Qt::Key_Down, Qt::Key_Return, Qt::Key_F2, Qt::Key_Delete}));
        } else if (auto* const line = kind == 4 ? pickUsable<QLineEdit>() : nullptr) {
            line->selectAll();
            QTest::keyClicks(line, pick(std::array{"3", "4", "7/2", "a", "0", "999999999999"}));
            QTest::keyClick(line, Qt::Key_Return);
        } else if (auto* const problem = pickUsable<QComboBox>()) {
            QTest::keyClick(problem, pick(std::array{Qt::Key_Up, Qt::Key_Down}));
        }
    }

    void openSomething() {
        const int kind = random_.below(12);
        if (kind == 0) {
            window->files().open(Request::forInstance(generate(Family::RandomPoints, 210, random_.below(9))));
        } else if (kind == 1) {
            window->files().openPath(scratch("bad.dot", "graph { a -- "));
        } else if (kind == 2) {
            open(QString::fromStdString(
                pick(samples()).name)); // Closes the window, perhaps in the middle of a solve.
        } else {
            window->files().open(Request::forSample(pick(samples()).name));
        }
    }

    /// All that a link could change.
    [[nodiscard]] auto everything() const {
        const Playback shown = session().current();
        return std::tuple(shown.story, shown.step, shown.view, words(), notice(), window->draft().instance(),
                          modesNow(), window->modes().lesson(), window->isIdle(),
                          QApplication::activeModalWidget(), window->findChildren<QDialog*>().size(),
                          dialogsDismissed());
    }

    [[nodiscard]] std::vector<Mode> modesNow() const {
        return filtered(std::vector{Mode::Choosing, Mode::Predicting, Mode::Lesson, Mode::Task, Mode::Visit,
                                    Mode::Detour, Mode::Editing, Mode::Presenting, Mode::Talk},
                        [&](Mode mode) { return window->modes().isIn(mode); });
    }

    void expectRightSteps() {
        const Playback before = session().current();
        if (!window->modes().isIn(Mode::Editing) && !window->modes().isIn(Mode::Task) &&
            !window->modes().isIn(Mode::Talk) && before.step < before.lastStep()) {
            const QWidget* const focus = QApplication::focusWidget();
            ASSERT_NE(focus, nullptr);
            press(Qt::Key_Right);
            ASSERT_EQ(session().current().step, before.step + 1)
                << "the keys went to " << focus->metaObject()->className();
        }
    }

    void expectALinkToDoSomething() {
        auto links = window->findChildren<QToolButton*>();
        links.erase(std::remove_if(links.begin(), links.end(),
                                   [](const QToolButton* link) {
                                       return !link->isVisible() || link->property("role") != "link";
                                   }),
                    links.end());
        if (!links.isEmpty()) {
            QToolButton* const link = pick(links);
            const std::string text = link->text().toStdString();
            // The link may only give a notice that is showing already.
            if (!widget<NoticeBar>().isAncestorOf(link)) {
                widget<NoticeBar>().hide();
            }
            const auto before = everything();
            link->click();
            QCoreApplication::sendPostedEvents();
            const bool atOnce = everything() != before;
            window->commands().cancel->trigger();
            ASSERT_TRUE(atOnce) << text << " did nothing in " << testing::PrintToString(modesNow()) << ' '
                                << words() << notice();
            if (!window->isIdle() && window->modes().isIn(Mode::Editing)) {
                window->commands().clearSelection->trigger();
            }
        }
    }

    void expectAModeToLeaveNoTrace() {
        const Actions& a = window->commands();
        QAction* const enter = pick(std::array{a.chooseMove, a.why, a.edit, a.present});
        const auto place = [&] {
            return std::tuple(session().current().story, session().current().step, window->modes().lesson(),
                              modesNow());
        };
        // Editing and a talk end a prediction and a choice, and a proof ends a choice.
        if (!enter->isEnabled() || enter->isChecked() || window->modes().isIn(Mode::Choosing) ||
            window->modes().isIn(Mode::Detour) ||
            ((enter == a.edit || (enter == a.present && window->modes().lesson())) &&
             window->prediction().isOn())) {
            return;
        }
        session().clearSelection();
        const auto before = place();
        enter->trigger();
        settle();
        if (modesNow() != std::get<3>(before)) {
            press(Qt::Key_Escape);
            ASSERT_TRUE(place() == before) << enter->text().toStdString();
            ++roundTrips;
        }
    }

    void followAnOffer() {
        const Playback shown = session().current();
        const std::vector<Offer> offers = shown.story->narrate(shown.step, shown.view).offers;
        if (offers.empty()) {
            session().goTo(random_.below(shown.story->stepCount()));
            settle();
        } else {
            clickButton(QString::fromStdString(pick(offers).text));
        }
    }

    /// All that Undo answers for.
    [[nodiscard]] auto made() const {
        const Playback& shown = session().current();
        return std::tuple(session().runStory(), shown.story, shown.layout.anchors(), shown.view.lasting,
                          window->modes().lesson());
    }

    void makeSomething() {
        const Frame& frame = canvas().frame();
        const int kind = random_.below(4);
        if (kind == 0 && canvas().isVisible()) {
            const QPoint from = canvas().camera().toScreen(pick(frame.nodes).box.center()).toPoint();
            dragAlong({from, from + QPoint(15, 15), from + QPoint(30, 20)});
        } else if (kind == 1 && canvas().isVisible()) {
            clickAt(canvas().camera().toScreen(pick(frame.edges).curve.at(0.5)).toPoint());
        } else {
            const Actions& a = window->commands();
            triggerIfEnabled(
                pick(std::array{a.ghosts, a.shuffle, a.restore, a.layouts.at(LayoutEngine::Circo)}));
            settle();
        }
    }

    void expectUndoToReverseTheLastThing() {
        if (window->modes().isIn(Mode::Editing)) {
            return;
        }
        const auto before = made();
        const int step = session().current().step;
        const auto score = std::pair(window->prediction().isOn(), window->prediction().score().points);
        makeSomething();
        const auto after = made();
        ASSERT_TRUE(score == std::pair(window->prediction().isOn(), window->prediction().score().points) ||
                    notice().starts_with("Predict has ended"));
        if (after != before) {
            press(Qt::Key_Z, Qt::ControlModifier);
            ASSERT_TRUE(made() == before);
            ASSERT_TRUE(score.first || session().current().step == step);
            press(Qt::Key_Y, Qt::ControlModifier);
            ASSERT_TRUE(made() == after);
            ++undone;
        }
    }

    /// Esc goes back by one detour or visit at a time, and ends at the user's own graph.
    void expectEscapeToLeadHome() {
        const auto home = session().workspace().home().document;
        while ((session().inDetour() || session().isVisiting()) && !HasFailure()) {
            session().clearSelection();
            const Workspace& now = session().workspace();
            const bool modeOnTop = window->modes().isIn(Mode::Choosing) || window->prediction().isOn();
            const auto beneath = session().inDetour() ? now.stories.at(session().detourDepth() - 1).story
                                                      : now.host->stories.top().story;
            press(Qt::Key_Escape);
            ASSERT_TRUE(modeOnTop || session().current().story == beneath);
        }
        ASSERT_EQ(session().document(), home);
    }

    /// Only commands and links, so that no text field or list is ever chosen on purpose.
    void actAndCheck() {
        const Actions& a = window->commands();
        const int kind = random_.below(24);
        if (kind < 8) {
            triggerIfEnabled(
                pick(std::array{a.chooseMove, a.predict, a.why, a.edit, a.present, a.details, a.nextIteration,
                                a.nextIteration, a.first, a.course, a.leaveDetour, a.tabs[2]}));
        } else if (kind < 11) {
            press(pick(std::array{Qt::Key_Down, Qt::Key_Return, Qt::Key_Escape}));
        } else if (kind < 14) {
            expectALinkToDoSomething();
        } else if (kind < 17) {
            expectAModeToLeaveNoTrace();
        } else if (kind < 20) {
            expectRightSteps();
        } else if (kind < 23) {
            expectUndoToReverseTheLastThing();
        } else {
            expectEscapeToLeadHome();
        }
    }

    int roundTrips = 0;
    int undone = 0;

    static int& dialogsDismissed() {
        static int count = 0;
        return count;
    }

    static void dismissDialogs() {
        dialogsDismissed() += QApplication::activeModalWidget() != nullptr ? 1 : 0;
        if (auto* const question = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
            question != nullptr && question->button(QMessageBox::Discard) != nullptr) {
            question->button(QMessageBox::Discard)->click();
        } else if (auto* const dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
            dialog->reject();
        }
    }

    void act() {
        const int kind = random_.below(40);
        if (kind < 16) {
            triggerAction();
        } else if (kind < 26) {
            useCanvas();
        } else if (kind < 35) {
            useControl();
        } else if (kind < 37) {
            openSomething();
        } else {
            settle();
        }
    }

private:
    Random random_{static_cast<std::uint64_t>(qEnvironmentVariableIntValue("GHOSTWALK_RANDOM_SEED"))};
};

TEST_F(RandomActions, KeepWhatAUserReliesOnInEveryCombinationOfModes) {
    QTimer doorman;
    QObject::connect(&doorman, &QTimer::timeout, dismissDialogs);
    doorman.start(5);
    std::set<std::vector<Mode>> combinations;
    const int count = std::max(qEnvironmentVariableIntValue("GHOSTWALK_RANDOM_ACTIONS"), 450);
    // Background work ends at no fixed moment, so a walk may need longer to have been everywhere.
    const auto isEnough = [&](int done) {
        return done >= count &&
               (done >= 4 * count || (combinations.size() >= 12 && roundTrips >= 10 && undone >= 10));
    };
    for (int done = 0; !isEnough(done) && !HasFailure(); ++done) {
        if (done % 45 == 0) {
            open(done % 90 == 0 ? "first-ghost" : "nested");
            if (done % 135 == 0) {
                openReleasedLesson(5);
            }
            session().goTo(4);
            settle();
        }
        actAndCheck();
        dismissDialogs();
        settle();
        combinations.insert(modesNow());
    }
    EXPECT_GE(combinations.size(), 12);
    EXPECT_GE(roundTrips, 10);
    EXPECT_GE(undone, 10);
}

TEST_F(RandomActions, NeverPutAnotherGraphInPlaceOfTheDocument) {
    int visits = 0;
    for (int done = 0; done < 240 && !HasFailure(); ++done) {
        if (done % 20 == 0) {
            open(done % 40 == 0 ? "prism" : "tap-star");
            session().ask({.topic = &parseTopic("design"), .sample = "six-villages"});
            settle();
            session().ask({&parseTopic("compare")});
            settle();
        }
        const auto own = session().workspace().home().run().instance;
        if (done % 5 == 4) {
            expectUndoToReverseTheLastThing();
        } else if (done % 20 == 18) {
            expectEscapeToLeadHome();
        } else {
            followAnOffer();
        }
        visits += session().isVisiting() ? 1 : 0;
        ASSERT_EQ(session().workspace().home().run().instance, own);
    }
    EXPECT_GE(visits, 20);
}

TEST_F(RandomActions, LeaveTheWindowConsistent) {
    QTimer doorman;
    QObject::connect(&doorman, &QTimer::timeout, dismissDialogs);
    doorman.start(5);
    QApplication::clipboard()->setText("a\tq\t3\n");
    const int count = std::max(qEnvironmentVariableIntValue("GHOSTWALK_RANDOM_ACTIONS"), 500);
    for (int done = 0; done < count; ++done) {
        act();
        dismissDialogs();
        QCoreApplication::processEvents();
        ASSERT_TRUE(session().runStory());
        ASSERT_LE(session().runStep(), session().lastRunStep());
        ASSERT_LE(session().current().step, session().current().lastStep());
        ASSERT_LT(session().lastRunStep(), session().runStory()->stepCount());
        ASSERT_THAT(notice(), Not(testing::ContainsRegex("std::|bad optional|vector::")))
            << "an internal error reached the user";
    }
    settle();
    EXPECT_TRUE(session().isComplete());
}

} // namespace ghostwalk::test
