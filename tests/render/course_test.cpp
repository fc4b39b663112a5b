#include "render/drawing/backends/svg.h"
#include "render/drawing/picture/board_drawing.h"
#include "render/publish/web/course_page.h"
#include "render/teaching/content/glossary.h"
#include "render/teaching/course/sitting.h"
#include "tests/render/answers.h"
#include "tests/render/laid_out.h"

#include <QJsonObject>
#include <QRegularExpression>

namespace ghostwalk::test {

class BuiltInCourse : public testing::Test {
protected:
    [[nodiscard]] const Lesson& lessonCalled(const std::string& title) const {
        return *std::ranges::find(lessons, title, &Lesson::title);
    }
    [[nodiscard]] std::vector<std::shared_ptr<const Task>> variantsOf(const std::string& title, int task) {
        return runs.tasksOf(lessonCalled(title)).at(task - 1);
    }

    void read(const Scene& scene, const Layout& layout) {
        std::ranges::for_each(scene.legend, [&](const LegendEntry& entry) { shown.insert(entry.meaning); });
        std::ranges::for_each(scene.badges, [&](const SceneBadge& badge) { shown.insert(badge.text); });
        shown.insert(scene.headings.begin(), scene.headings.end());
        if (scene.board) {
            const Theme& theme = Theme::of(ColourScheme::Light);
            const DrawnBoard drawn = drawBoard(*scene.board, layout, theme);
            shown.insert(toSvg({drawn.bounds.size(), theme.paper, "", {drawn.fittedInto(drawn.bounds)}}));
        }
    }
    void read(const Task& task) {
        const AnswerSpace answers(task);
        shown.insert({task.prompt.plain, spellOut(task, task.solution)});
        std::ranges::for_each(task.hints, [&](const Prose& hint) { shown.insert(hint.plain); });
        // Purchases are many, and their verdicts all alike.
        for (int index = 0; index < std::min(answers.size(), 256.0); ++index) {
            const Verdict verdict = task.judge(answers.at(index));
            shown.insert({verdict.heading, verdict.text.plain, verdict.reply});
        }
        const Verdict solved = task.judge(task.solution);
        shown.insert(solved.text.plain);
        for (const Verdict* const verdict :
             task.picture ? std::vector<const Verdict*>{nullptr, &solved} : std::vector<const Verdict*>()) {
            const Illustration picture = pictureOf(task, task.solution, verdict);
            read(picture.scene, layouts.of(picture.plan));
        }
    }
    /// With every probe that a step allows.
    void read(const LaidOutStory& told, const Vocabulary& vocabulary) {
        const Story& story = *told.story;
        shown.insert(story.title());
        for (int step = 0; step < story.stepCount(); ++step) {
            const Scene scene = story.scene(step, {});
            read(vocabulary.trim(scene), told.layout);
            for (int bits = 0; bits < (story.selectsVertices(step) ? 1 << scene.nodes.size() : 1); ++bits) {
                View view;
                std::ranges::for_each(setOfBits(bits), [&](int node) {
                    view.vertices = unionOf(view.vertices, scene.nodes[node].members);
                });
                const Narration words = vocabulary.trim(story.narrate(step, view));
                shown.insert({words.heading, words.text.plain, words.invitation});
                std::ranges::for_each(words.offers, [&](const Offer& offer) { shown.insert(offer.text); });
            }
        }
    }
    void read(const Lesson& lesson) {
        for (const Lesson::Part& part : lesson.parts) {
            shown.insert(part.text);
            for (const Variant& variant : part.variants) {
                shown.insert(variant.question);
                std::ranges::for_each(variant.options,
                                      [&](const WrittenOption& one) { shown.insert(one.text); });
            }
        }
        for (const auto& variants : runs.tasksOf(lesson)) {
            for (const auto& task : variants) {
                std::ranges::for_each(stagesOnTheWay(*task), [&](const Task& stage) { read(stage); });
            }
        }
        for (const PlaceLink& link : lesson.links) {
            const LaidOutStory run = layOut(runs.runOf(lesson));
            const auto& detour = runs.follow(link, *run.story).detour;
            read(detour ? layOutDetour(detour->story, run) : run, lesson.vocabulary);
        }
        for (int entry = 0; entry < sizeOf(glossary()); ++entry) {
            if (!includes(lesson.vocabulary.withheld, entry)) {
                shown.insert(lesson.vocabulary.definitionOf(entry));
            }
        }
    }

    /// Plays a lesson by a rule that knows nothing, for as long as a task has a variant left.
    [[nodiscard]] bool earnsTickBy(const Lesson& lesson,
                                   const std::function<std::vector<Answer>(const Task&)>& tries) {
        Progress progress(*builtInCourse());
        Sitting sitting(lesson, runs.tasksOf(lesson), progress);
        while (sitting.task() != nullptr) {
            for (const Task* stage = nullptr;
                 sitting.isAsking() && std::exchange(stage, sitting.task()) != sitting.task();) {
                for (const Answer& answer : tries(*stage)) {
                    if (sitting.isAsking() && sitting.task() == stage) {
                        sitting.enter(answer);
                        sitting.take(Sitting::Way::Check);
                    }
                }
            }
            sitting.take(Sitting::Way::Show);
            if (!sitting.isAsking()) {
                sitting.take(sitting.ways().front());
            }
        }
        return progress.isTicked(lesson);
    }

    const std::vector<Lesson>& lessons = builtInCourse()->lessons;
    LessonRuns runs{*builtInCourse(), {}};
    TaskLayouts layouts;
    std::set<std::string> shown;
};

namespace {

/// Numbers from 0 upwards; otherwise in the order of the controls, with one thing picked before two.
std::vector<Answer> answersInOrder(const Task& task) {
    if (std::holds_alternative<input::Number>(task.input)) {
        return mapped(indices(40), [](int number) { return Answer{.number = number}; });
    }
    const AnswerSpace space(task);
    std::vector<Answer> answers = mapped(indices(static_cast<int>(std::min(space.size(), 300.0))),
                                         [&](int index) { return space.at(index); });
    std::ranges::stable_sort(answers, {}, [](const Answer& answer) {
        return sizeOf(answer.vertices) + std::accumulate(answer.counts.begin(), answer.counts.end(), 0);
    });
    std::erase_if(answers,
                  [&](const Answer& answer) { return task.judge(answer).kind == Verdict::Kind::Incomplete; });
    return answers;
}

Answer longestAnswer(const Task& task) {
    const auto* const options = std::get_if<input::Options>(&task.input);
    return options == nullptr
               ? answersInOrder(task).back()
               : options->picking(
                     static_cast<int>(std::ranges::max_element(options->labels, {}, &std::string::size) -
                                      options->labels.begin()),
                     task.start);
}

/// The words of the ideas that are not yet due. An edge may cross a cut long before sets cross.
QRegularExpression prematureIn(const Lesson& lesson) {
    QStringList words{"paper’s (listing|proof|count|bound)", "misprint"};
    for (const int entry : lesson.vocabulary.withheld) {
        for (const std::string& form : glossary()[entry].forms) {
            words << QRegularExpression::escape(QString::fromStdString(form)) + "(s|ing|ion)?";
        }
    }
    words.removeAll("cross(s|ing|ion)?");
    return QRegularExpression(
        QString(R"(\b((?i:%1)%2)\b)").arg(words.join('|'), lesson.vocabulary.knows("level") ? "" : "|K"));
}

} // namespace

TEST_F(BuiltInCourse, IsMadeOfTasksOfEveryKindWithThreeVariantsEach) {
    EXPECT_EQ(refusal([&] { runs.check(); }), "accepted");
    std::map<std::string, int> kinds;
    int count = 0;
    for (const Lesson& lesson : lessons) {
        EXPECT_GT(lesson.taskCount(), 0) << lesson.title;
        for (int part = 0; part < lesson.taskCount(); ++part, ++count) {
            const std::vector<Variant>& variants = lesson.parts[part].variants;
            const std::string& link = variants.front().link;
            EXPECT_EQ(variants.size(), 3) << lesson.title;
            ++kinds[link.empty() ? (variants.front().number ? "number" : "choice")
                                 : link.substr(0, link.find(':'))];
        }
    }
    EXPECT_GE(count, 35);
    EXPECT_LE(4 * kinds["choice"], count);
    EXPECT_EQ(kinds.size(), 8);
    EXPECT_TRUE(
        std::ranges::none_of(glossary(), [](const GlossaryEntry& entry) { return entry.meaning.empty(); }));
}

TEST_F(BuiltInCourse, EveryStageHasASolutionAndTellsAWrongAnswerItsFault) {
    for (const Lesson& lesson : lessons) {
        for (const auto& variants : runs.tasksOf(lesson)) {
            for (const auto& task : variants) {
                for (const Task& stage : stagesOnTheWay(*task)) {
                    SCOPED_TRACE(lesson.title + ": " + stage.prompt.plain);
                    EXPECT_TRUE(stage.judge(stage.solution).isRight());
                    EXPECT_FALSE(stage.judge(stage.start).isRight());
                    const Verdict verdict = stage.judge(wrongAnswerTo(stage).value());
                    EXPECT_TRUE(stage.prompt.plain.empty() || !verdict.text.plain.empty());
                }
            }
        }
    }
}

TEST_F(BuiltInCourse, EveryTaskHasAVariantWithAnotherAnswerAfterItsFirstAndItsSecond) {
    for (const Lesson& lesson : lessons) {
        for (const auto& variants : runs.tasksOf(lesson)) {
            for (int at = 1; at < sizeOf(variants); ++at) {
                EXPECT_FALSE(repeatsAnswer(*variants[at], *variants[at - 1]))
                    << lesson.title << ": " << variants[at]->prompt.plain
                    << spellOut(*variants[at], variants[at]->solution);
            }
        }
    }
}

TEST_F(BuiltInCourse, NoTickIsEarnedWithoutThinking) {
    for (const Lesson& lesson : lessons) {
        SCOPED_TRACE(lesson.title);
        EXPECT_FALSE(
            earnsTickBy(lesson, [](const Task& task) { return std::vector{answersInOrder(task).front()}; }));
        EXPECT_FALSE(earnsTickBy(lesson, [](const Task& task) { return std::vector{longestAnswer(task)}; }));
        EXPECT_FALSE(earnsTickBy(lesson, answersInOrder));
        EXPECT_TRUE(earnsTickBy(lesson, [](const Task& task) { return std::vector{task.solution}; }));
    }
}

TEST_F(BuiltInCourse, ShowsNothingBeforeItsTime) {
    EXPECT_TRUE(prematureIn(lessons.at(4)).match("It gets a ghost.").hasMatch());
    for (const Lesson& lesson : lessons) {
        shown.clear();
        read(lesson);
        const QRegularExpression premature = prematureIn(lesson);
        std::map<std::string, std::string> found;
        for (const std::string& html : shown) {
            const QString text =
                QString::fromStdString(html).replace(QRegularExpression("<[^>]*>"), " ").simplified();
            for (auto all = premature.globalMatch(text); all.hasNext();) {
                found.try_emplace(all.next().captured().toStdString(), text.toStdString());
            }
        }
        EXPECT_THAT(found, testing::IsEmpty()) << lesson.title;
    }
}

TEST_F(BuiltInCourse, WhatTheTextSaysHoldsForEveryVariant) {
    for (const auto& task : variantsOf("Extreme points", 4)) {
        EXPECT_THAT(spellOut(*task, task->solution), Not(HasSubstr("/"))) << "y slides to whole values";
    }
    for (const auto& task : variantsOf("Ghosts", 3)) {
        EXPECT_THAT(movesOf(*task->run),
                    testing::ContainsRegex("^(drop:. )*contract:[a-z]+ (drop:. )*ghost:"));
    }
    const Task window = *variantsOf("Ghosts", 2).front();
    EXPECT_THAT(spellOut(window, window.solution), HasSubstr("of 4 and 7/2"));
    for (const auto& task : variantsOf("Run it yourself", 1)) {
        EXPECT_THAT(stagesOnTheWay(*task).size(), testing::AnyOf(3, 4));
        EXPECT_THAT(movesOf(*task->run),
                    testing::AllOf(HasSubstr("drop"), HasSubstr("contract"), HasSubstr("ghost")));
        EXPECT_LT(task->run->solution.value().weakestCut.value, task->run->settings.roundingLevel());
    }
    for (const auto& task : variantsOf("Extreme points", 2)) {
        EXPECT_THAT(
            mapped(stagesOnTheWay(*task), [](const Task& stage) { return stage.solution.counts.back(); }),
            ElementsAre(1, 0))
            << "a triangle is stuck until a cut is given up";
    }
    for (const auto& task : variantsOf("Extreme points", 3)) {
        EXPECT_EQ(task->solution.counts.back(), 0) << "a square can move";
    }
}

TEST_F(BuiltInCourse, NoAdversaryGetsPastTheBound) {
    const auto rightAnswers = [](const Task& task) {
        const AnswerSpace space(task);
        return filtered(mapped(indices(static_cast<int>(space.size())), [&](int at) { return space.at(at); }),
                        [&](const Answer& answer) { return task.judge(answer).isRight(); });
    };
    const Task& floors = *variantsOf("The guarantee", 1).front();
    EXPECT_EQ(spellOut(floors, floors.solution), "Set first to 20/3, second to 14/3 and third to 8/3.");
    for (const Answer& answer : rightAnswers(floors)) {
        EXPECT_THAT(floors.judge(answer).text.plain, HasSubstr("come to 12, which is K − 4"));
    }
    for (const auto& [task, words] : {std::pair(2, "the bundle to 4,"), {3, "the bundle to 13/2,"}}) {
        const Task& barrier = *variantsOf("The barrier", task).front();
        for (const Answer& answer : rightAnswers(barrier)) {
            EXPECT_THAT(spellOut(barrier, answer), HasSubstr(words));
        }
    }
    const Task& trade = *variantsOf("Contraction", 4).front();
    EXPECT_THAT(mapped(rightAnswers(trade), [&](const Answer& answer) { return spellOut(trade, answer); }),
                ElementsAre("Set the cheap edge to 31/12 and the dear edge to 3."));
    const Task& collapse = *variantsOf("Drops", 2).front();
    EXPECT_THAT(collapse.judge(collapse.solution).text.plain, HasSubstr("from 10 to 5"));
}

TEST_F(BuiltInCourse, OnlyTheFirstPurchaseSaysBeforeCheckWhetherItIsEnough) {
    for (const Lesson& lesson : lessons) {
        for (const auto& variants : runs.tasksOf(lesson)) {
            const Task& task = *variants.front();
            EXPECT_EQ(task.progress && task.progress(task.solution).isRight(),
                      task.progress && lesson.title == "Cuts");
        }
    }
}

TEST_F(BuiltInCourse, EveryTaskThatWasKeptKeepsItsProgress) {
    const Course released = loadCourse(sourcePath("tests/data/saved/course-953377e.md"));
    Progress before(released);
    for (const Lesson& lesson : released.lessons) {
        std::ranges::for_each(indices(lesson.taskCount()),
                              [&](int part) { before.note(lesson, part, {Sitting::Outcome::Earned}); });
    }
    Progress now(*builtInCourse());
    now.takeIn(before.text());
    for (int at = 0; at < sizeOf(lessons); ++at) {
        EXPECT_TRUE(now.isTicked(lessons[at])) << lessons[at].title;
        for (const Lesson::Part& part : std::span(lessons[at].parts).first(lessons[at].taskCount())) {
            const std::string& link = part.variants.front().link;
            const bool isKept =
                std::ranges::any_of(released.lessons.at(at).parts, [&](const Lesson::Part& old) {
                    return !link.empty() && !old.variants.empty() && old.variants.front().link == link;
                });
            EXPECT_TRUE(!isKept || now.of(part).outcome == Sitting::Outcome::Earned) << link;
        }
    }
}

TEST_F(BuiltInCourse, TheBoundOpensOnTheWeakestCutAndFindsEachOfTheSeven) {
    const auto boundOn = [](const std::string& sample) {
        return tellDetour(std::make_shared<const ghostwalk::Run>(solve(openSample(sample))), {&boundTopic})
            .story;
    };
    const auto worst = boundOn("loses-7");
    EXPECT_EQ(std::pair(worst->facts()["value"].toString(), worst->facts()["bound"].toInt()),
              std::pair(QString("9"), 7));
    const auto headings =
        mapped(indices(worst->stepCount()), [&](int step) { return worst->narrate(step).heading; });
    EXPECT_THAT(std::vector(headings.end() - 5, headings.end()),
                ElementsAre("So no cut loses more than 7", "Where this cut lost its 7",
                            "S∖R ends with 12, where K = 16", "S∪R ends with 12, where K = 16",
                            "R ends with 18, where K = 16"));
    EXPECT_THAT(worst->narrate(worst->stepCount() - 5).text.plain, HasSubstr("unpublished"));
    EXPECT_EQ(boundOn("loses-4")->facts()["value"].toString(), "12");
    EXPECT_THAT(boundOn("nested")->narrate(0).text.plain,
                HasSubstr("has 15 across the cut around S = a, and no cut has less"));
}

TEST_F(BuiltInCourse, TheLinksOpenTheProofsThatTheyPromise) {
    const auto factsOf = [&](const std::string& title, int link = 0) {
        const Lesson& lesson = lessonCalled(title);
        const Detour& detour = runs.follow(lesson.links.at(link), *tell(runs.runOf(lesson))).detour.value();
        EXPECT_EQ(detour.why.sample, "") << title;
        return detour.story->facts();
    };
    EXPECT_TRUE(factsOf("Tokens")["fixes_y"].toBool());
    EXPECT_TRUE(factsOf("Uncrossing")["crossing"].toBool());
    EXPECT_TRUE(factsOf("The barrier")["mended"].toBool());
    EXPECT_TRUE(factsOf("The guarantee")["whole"].toBool());
    EXPECT_TRUE(factsOf("The guarantee", 1).contains("terms"));
}

TEST_F(BuiltInCourse, FitsWholeOnOnePageOfFourMegabytes) {
    std::vector<std::string> notes;
    EXPECT_LE(toHtml(*builtInCourse(), {}, &notes).size(), 4'000'000);
    EXPECT_THAT(notes, testing::IsEmpty());
}

TEST_F(BuiltInCourse, TakesOverEverySubjectOfTheReleasedOneWhichStillOpens) {
    const Course released = loadCourse(sourcePath("tests/data/saved/course-bc63750.md"));
    EXPECT_EQ(refusal([&] { LessonRuns(released, {}).check(); }), "accepted");
    EXPECT_EQ(std::pair(released.key, released.lessons.size()),
              std::pair(builtInCourse()->key, std::size_t{10}));
    for (const Lesson& old : released.lessons) {
        EXPECT_EQ(std::tuple(old.taskCount(), old.parts.front().variants.at(0).options.size(),
                             old.parts.back().text),
                  std::tuple(1, 3, ""));
        EXPECT_EQ(std::ranges::count_if(lessons,
                                        [&](const Lesson& lesson) {
                                            return lesson.key == old.key ||
                                                   includes(lesson.formerKeys, old.key);
                                        }),
                  1)
            << old.key;
    }
}

TEST_F(BuiltInCourse, NoLineBreakTurnsASignIntoAList) {
    for (const Lesson& lesson : lessons) {
        for (const Lesson::Part& part : lesson.parts) {
            EXPECT_THAT(part.text, testing::Not(testing::AnyOf(HasSubstr("<ul"), HasSubstr("<ol start"))))
                << lesson.title;
        }
    }
}

} // namespace ghostwalk::test
