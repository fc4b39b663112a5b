#include "app/panels/task_card.h"
#include "app/widgets/ink_layer.h"
#include "app/widgets/slide_words.h"
#include "tests/app/driver.h"

#include <QScrollArea>
#include <QScrollBar>
#include <QSlider>
#include <QTest>

namespace ghostwalk::test {
namespace {

using testing::HasSubstr;

class GivingATalk : public WindowTest {
protected:
    static constexpr const char* text =
        "# T\n## A\nSample: first-ghost\nWords.\n\nShow: probe:a,e\nMine.\n::: notes\nWhisper.\n:::\n"
        "Show: step:contraction to step:ghost\n\nQuestion: Which?\n- [ ] No\n- [x] Yes\n\n"
        "## B\nSample: true-barrier --no-ghosts\nShow: why:corners?step=2\nTask: dials:fall\n"
        "## C\nSample: tap-star\nShow: step:gadget";

    void begin(int slide = 1) {
        open(scratch("talk.md", text));
        press(Qt::Key_F5);
        jump(slide);
    }
    void jump(int slide) {
        type(QString::number(slide));
        press(Qt::Key_Return);
    }
    [[nodiscard]] int slide() const { return window->talking().number() + 1; }
    template <class Widget>
    [[nodiscard]] int shown() const {
        return static_cast<int>(std::ranges::count_if(window->findChildren<Widget*>(), &QWidget::isVisible));
    }
    [[nodiscard]] std::string slideWords() const {
        std::string all;
        for (const SlideWords* const words : window->findChildren<SlideWords*>()) {
            all += words->isVisible() ? words->accessibleDescription().toStdString() : "";
        }
        return all;
    }
};

TEST_F(GivingATalk, APressDoesNotDrawTheSlideThatItLeaves) {
    begin(3);
    const int left = session().current().step;
    std::vector<int> drawn;
    const QObject listener;
    QObject::connect(&canvas(), &Canvas::legendChanged, &listener,
                     [&] { drawn.push_back(session().current().step); });
    press(Qt::Key_PageDown);
    EXPECT_THAT(drawn, testing::AllOf(testing::Not(testing::IsEmpty()), testing::Each(testing::Ne(left))));
}

TEST_F(GivingATalk, AClickerWalksItToTheEndAndBack) {
    begin();
    const auto view = [&] {
        const bool hasRun = canvas().isVisible();
        return std::tuple(slideWords(), hasRun ? words() : "", hasRun ? session().current().view : View(),
                          shown<TaskCard>());
    };
    std::vector seen{view()};
    while (slide() < window->talking().count()) {
        press(Qt::Key_PageDown);
        seen.push_back(view());
        ASSERT_EQ(slide(), sizeOf(seen));
    }
    EXPECT_EQ(run().instance->title, "TAP on a star");
    EXPECT_EQ(std::get<0>(seen.at(2)), "Mine.");
    for (seen.pop_back(); !seen.empty(); seen.pop_back()) {
        press(Qt::Key_PageUp);
        EXPECT_EQ(view(), seen.back()) << slide();
    }
}

TEST_F(GivingATalk, TheRoomSeesChoicesAndSlidersAndSpendsNobodysTries) {
    begin(7);
    const std::string before = window->study().progress().record().text();
    const auto buttons = filtered(mapped(window->findChildren<QAbstractButton*>(), std::identity()),
                                  std::mem_fn(&QWidget::isVisible));
    EXPECT_THAT(mapped(buttons, [](const QWidget* one) { return one->accessibleName().toStdString(); }),
                testing::UnorderedElementsAre("No", "Yes"));
    press(Qt::Key_PageDown);
    EXPECT_THAT(screen(), HasSubstr("Yes"));
    EXPECT_FALSE(window->talking().isAsking());
    press(Qt::Key_PageUp);
    EXPECT_TRUE(window->talking().isAsking());
    jump(11);
    EXPECT_GT(shown<QSlider>(), 0);
    press(Qt::Key_Escape);
    EXPECT_EQ(CourseProgress(window->study().progress().course()).record().text(), before);
}

TEST_F(GivingATalk, EveryCardOfTheCourseFitsTheRoomsScreen) {
    openLesson(1);
    press(Qt::Key_F5);
    const std::vector<TalkSlide>& slides = window->talking().talk().slides;
    for (int at = 0; at < sizeOf(slides); ++at) {
        if (slides[at].turn && slides[at].turn->isAsked) {
            window->talking().goTo(at);
            settle();
            EXPECT_EQ(widget<QScrollArea>("The slide’s task").verticalScrollBar()->maximum(), 0) << at + 1;
        }
    }
}

TEST_F(GivingATalk, ASlideIsLiveAndOneKeyReturnsToIt) {
    begin(3);
    const View probe = session().runView();
    press(Qt::Key_Right, Qt::AltModifier);
    EXPECT_EQ(session().runStep(), 2);
    EXPECT_EQ(slideWords(), "");
    press(Qt::Key_G, Qt::ShiftModifier);
    EXPECT_THAT(screen(), HasSubstr("Altered: ghosts are off · T returns to 3 /"));
    press(Qt::Key_T);
    press(Qt::Key_W);
    press(Qt::Key_PageDown);
    EXPECT_EQ(std::tuple(session().detourDepth(), session().current().step, slide()), std::tuple(1, 1, 3));
    press(Qt::Key_T);
    EXPECT_EQ(std::tuple(session().inDetour(), session().runStep(), session().runView(), slideWords()),
              std::tuple(false, 1, probe, "Mine."));
}

TEST_F(GivingATalk, LeavingOpensTheSlidesLessonAndStartingAgainKeepsThePlace) {
    begin(10);
    press(Qt::Key_Escape);
    EXPECT_EQ(std::tuple(window->isFullScreen(), window->modes().lesson(), session().inDetour()),
              std::tuple(false, std::optional(1), false));
    press(Qt::Key_F5);
    EXPECT_EQ(std::pair(slide(), session().inDetour()), std::pair(10, true));
    press(Qt::Key_Escape);
    clickButton("Next lesson");
    press(Qt::Key_F5);
    EXPECT_EQ(slideWords(), "C");
}

TEST_F(GivingATalk, InkStaysWithItsSlideAndABlankScreenSwallowsOnePress) {
    begin(4);
    auto& ink = widget<InkLayer>();
    press(Qt::Key_I);
    QTest::mouseClick(&ink, Qt::LeftButton);
    press(Qt::Key_PageDown);
    EXPECT_EQ(ink.strokeCount(), 0);
    press(Qt::Key_PageUp);
    EXPECT_EQ(ink.strokeCount(), 1);
    press(Qt::Key_E);
    EXPECT_EQ(ink.strokeCount(), 0);
    press(Qt::Key_Period);
    EXPECT_EQ(window->grab().toImage().pixelColor(5, 5), QColor(Qt::black));
    press(Qt::Key_PageDown);
    EXPECT_EQ(slide(), 4);
    EXPECT_NE(window->grab().toImage().pixelColor(5, 5), QColor(Qt::black));
}

TEST_F(GivingATalk, OnlyThePresenterSeesTheNotes) {
    begin(3);
    press(Qt::Key_V);
    QTest::qWait(10);
    ASSERT_NE(window->presenterView(), nullptr);
    EXPECT_EQ(window->presenterView()->findChild<SlideWords*>()->accessibleDescription(), "Whisper.");
    EXPECT_THAT(screen() + slideWords(), testing::Not(HasSubstr("Whisper")));
    QTest::keyClick(window->presenterView(), Qt::Key_PageDown);
    EXPECT_EQ(slide(), 4);
    QTest::keyClick(window->presenterView(), Qt::Key_Escape);
    QTest::qWait(10);
    EXPECT_EQ(window->presenterView(), nullptr);
}

TEST_F(GivingATalk, AddToTalkAsksForItsFileOnce) {
    const QString path = scratch("new.md");
    session().goTo(4);
    whenAskedForPath(path);
    press(Qt::Key_T, Qt::ControlModifier);
    press(Qt::Key_W);
    press(Qt::Key_T, Qt::ControlModifier);
    EXPECT_EQ(loadBytes(path.toStdString()),
              "## A first ghost\nSample: first-ghost\n\nShow: step:5\n\nShow: why:drop?step=1\n");
}

TEST_F(GivingATalk, TheBuiltInOneStartsFromTheMenu) {
    window->commands().giveTalk->trigger();
    settle();
    EXPECT_THAT(slideWords(), HasSubstr("Ghost value augmentation"));
    press(Qt::Key_Escape);
    window->commands().course->trigger();
    settle();
    EXPECT_EQ(window->study().lesson().title, "Cuts");
}

} // namespace
} // namespace ghostwalk::test
