#include "render/teaching/course/sitting.h"
#include "tests/render/answers.h"
#include "tests/render/laid_out.h"

namespace ghostwalk::test {

namespace {

/// As the program has it: a record of its own, which is merged with the stored line around each action.
struct OpenWindow {
    Progress progress;
    Sitting sitting;

    OpenWindow(const Course& course, const Lesson& lesson, const LessonTasks& tasks,
               const std::string& stored)
        : progress(recalled(course, stored)), sitting(lesson, tasks, progress) {}

    static Progress recalled(const Course& course, const std::string& stored) {
        Progress progress(course);
        progress.takeIn(stored);
        return progress;
    }
};

void actAtRandom(Sitting& sitting, int taskCount, Random& random) {
    const std::vector<Sitting::Way> ways = sitting.ways();
    const int choice = random.below(10);
    if (choice < 3 && sitting.isAsking()) {
        sitting.enter(choice == 0 ? wrongAnswerTo(*sitting.task()).value() : sitting.task()->solution);
        sitting.take(Sitting::Way::Check);
    } else if (choice < 7 && !ways.empty()) {
        sitting.take(ways[random.below(sizeOf(ways))]);
    } else if (choice == 7) {
        sitting.take(Sitting::Way::Show);
    } else if (choice == 8) {
        sitting.retry(random.below(std::min(sitting.reached() + 1, taskCount)));
    } else {
        sitting.restart();
    }
}

} // namespace

TEST(StudentsProgress, RandomActionsInTwoWindowsNeverLoseAnEarnedTaskAndNeverEarnAShownOne) {
    const Course course = loadCourse(sourcePath("tests/data/rules/lessons.md"));
    LessonRuns runs(course, {});
    Random random(25);
    int earnedInAll = 0;
    int refusedInAll = 0;
    for (int trial = 0; trial < 90; ++trial) {
        const Lesson& lesson = course.lessons[trial < 84 ? trial % 2 : 2];
        const LessonTasks tasks = runs.tasksOf(lesson);
        std::string stored;
        std::array<std::optional<OpenWindow>, 2> windows;
        std::set<std::pair<int, int>> shown;
        std::set<int> earned;
        for (int action = 0; action < 60; ++action) {
            std::optional<OpenWindow>& window = windows.at(random.below(2));
            if (!window || random.below(6) == 0) {
                window.emplace(course, lesson, tasks, stored);
            }
            Sitting& sitting = window->sitting;
            const std::pair inHand(sitting.part(), sitting.variant());
            const bool wasAsking = sitting.isAsking();
            window->progress.takeIn(stored);
            actAtRandom(sitting, lesson.taskCount(), random);
            stored = window->progress.text();
            const Progress reread = OpenWindow::recalled(course, stored);
            ASSERT_EQ(reread.text(), stored);
            for (const int part : indices(lesson.taskCount())) {
                const bool isEarned = reread.of(lesson.parts[part]).outcome == Sitting::Outcome::Earned;
                ASSERT_TRUE(isEarned || !earned.contains(part)) << stored;
                ASSERT_FALSE(isEarned && earned.insert(part).second && shown.contains(inHand)) << stored;
            }
            const std::optional<Verdict>& remark = sitting.remark();
            if (wasAsking && remark && remark->isRight() && remark->heading != "Right.") {
                shown.insert(inHand);
            } else if (wasAsking && remark && remark->isRight() && shown.contains(inHand)) {
                ++refusedInAll;
            }
        }
        earnedInAll += sizeOf(earned);
    }
    EXPECT_GT(earnedInAll, 40);
    EXPECT_GT(refusedInAll, 40);
}

TEST(StudentsProgress, ATaskThatIsGoneComesBackWithItsRecordButGivesItToNoOther) {
    const auto courseWith = [](const std::string& question) {
        return parseCourse("## A\nQuestion: One?\nAnswer: 1\n\n" + question, "l.md", {});
    };
    const Course first = courseWith("Question: What is one and one?\nAnswer: 2\n");
    Progress progress(first);
    progress.note(first.lessons[0], 1, {Sitting::Outcome::Earned});
    const std::string without = OpenWindow::recalled(courseWith(""), progress.text()).text();
    EXPECT_EQ(OpenWindow::recalled(first, without).text(), progress.text());
    const Course other = courseWith("Question: How many ends has an edge?\nAnswer: 2\n");
    EXPECT_EQ(OpenWindow::recalled(other, without).of(other.lessons[0].parts[1]).outcome,
              Sitting::Outcome::Open);
}

TEST(StudentsProgress, ADamagedLineOpensEveryLesson) {
    const Course course = loadCourse(sourcePath("tests/data/rules/lessons.md"));
    LessonRuns runs(course, {});
    for (const char* const fields :
         {",9,9,9,9,9", ",2,7,x_,7_-1,1,,,99,,9.9.9.9.9.9.9.9.9.9.9.9.9", ",3,1,5_5_5_5,,7"}) {
        for (const Lesson& lesson : course.lessons) {
            OpenWindow window(course, lesson, runs.tasksOf(lesson),
                              "1;0;;" + lesson.parts[0].id + fields + ";;x");
            window.sitting.restart();
            while (window.sitting.isAsking()) {
                window.sitting.take(Sitting::Way::Show);
            }
            EXPECT_GE(window.sitting.outcome(0), Sitting::Outcome::Helped) << fields;
        }
    }
}

} // namespace ghostwalk::test
