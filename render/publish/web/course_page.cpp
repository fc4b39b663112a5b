#include "render/publish/web/course_page.h"

#include "engine/base/containers.h"
#include "render/publish/web/book.h"
#include "render/teaching/course/places.h"

namespace ghostwalk {

namespace {

/// A longer run has only its key steps on the page, and those that the lesson links to.
constexpr int mostStepsInLesson = 150;

struct ToldRun {
    StagedStory staged;
    std::vector<int> steps{};
    std::vector<FollowedLink> links{};
    int story = 0;
};

ToldRun tellLesson(LessonRuns& runs, const Lesson& lesson, Book& book, const Monitor& monitor) {
    ToldRun run{stage(runs.runOf(lesson), LayoutEngine::Automatic, {}, monitor)};
    const Story& story = *run.staged.story;
    run.steps = story.stepCount() <= mostStepsInLesson ? indices(story.stepCount()) : story.keySteps({});
    for (const PlaceLink& link : lesson.links) {
        const auto& [place, detour] = run.links.emplace_back(runs.follow(link, story));
        run.steps.push_back(place.step);
        if (detour) {
            book.addDetour(*detour, run.staged, Book::Depth::Full);
        }
    }
    sortUnique(run.steps);
    return run;
}

std::vector<std::string> notesOn(const Course& course, const Lesson& lesson, const ToldRun& run) {
    std::vector<std::string> notes;
    if (!isSmall(run.staged.story->run())) {
        notes.push_back(fmt::format("{}:{}: This graph is too large for probing and Predict on the page.",
                                    course.fileName, lesson.graphLine));
    }
    for (int at = 0; at < sizeOf(run.links); ++at) {
        if (const std::optional<Detour>& detour = run.links[at].detour;
            detour && !detour->why.sample.empty() && !detour->remark.empty()) {
            notes.push_back(fmt::format("{}:{}: {}", course.fileName, lesson.links[at].line, detour->remark));
        }
    }
    return notes;
}

QJsonArray answersOf(const Lesson& lesson) {
    QJsonArray answers;
    const ChoiceTask task(lesson.answers);
    for (int option = 0; option < sizeOf(lesson.answers); ++option) {
        const Verdict verdict = task.judge(task.picking(option));
        answers.append(QJsonObject{{"text", QString::fromStdString(lesson.answers[option].text)},
                                   {"right", verdict.isRight()},
                                   {"heading", QString::fromStdString(verdict.heading)},
                                   {"reply", QString::fromStdString(verdict.reply)}});
    }
    return answers;
}

QJsonObject placeOf(const FollowedLink& link, const ToldRun& run, Book& book) {
    const auto& [place, detour] = link;
    if (detour) {
        return {{"story", book.addDetour(*detour, run.staged, Book::Depth::Full)},
                {"at", detour->firstStep()}};
    }
    QJsonObject step{
        {"story", run.story},
        {"at", static_cast<int>(std::ranges::lower_bound(run.steps, place.step) - run.steps.begin())}};
    if (!place.view.vertices.empty()) {
        step["picked"] = nameOnPage({place.view.vertices});
        step["still"] = book.stillOf(run.staged, place.step, place.view);
    }
    return step;
}

QJsonArray placesOf(const Lesson& lesson, const ToldRun& run, Book& book) {
    QJsonArray places;
    std::map<std::string, QJsonObject> known;
    for (int at = 0; at < sizeOf(run.links); ++at) {
        const auto [entry, isNew] = known.try_emplace(lesson.links[at].target);
        if (isNew) {
            entry->second = placeOf(run.links[at], run, book);
        }
        places.append(entry->second);
    }
    return places;
}

} // namespace

std::string toHtml(const Course& course, const Monitor& monitor, std::vector<std::string>* notes) {
    Book book({}, monitor);
    LessonRuns solved(course, monitor);
    // What the lessons themselves link to goes first, and in full.
    std::vector<ToldRun> runs = mapped(
        course.lessons, [&](const Lesson& lesson) { return tellLesson(solved, lesson, book, monitor); });
    QJsonArray lessons;
    for (int at = 0; at < sizeOf(runs); ++at) {
        const Lesson& lesson = course.lessons[at];
        ToldRun& run = runs[at];
        run.story = book.addRun(run.staged, run.steps, {}, Book::Depth::Brief);
        if (notes != nullptr) {
            append(*notes, notesOn(course, lesson, run));
        }
        lessons.append(QJsonObject{{"title", QString::fromStdString(lesson.title)},
                                   {"key", QString::fromStdString(lesson.key)},
                                   {"text", QString::fromStdString(lesson.text)},
                                   {"question", QString::fromStdString(lesson.question)},
                                   {"answers", answersOf(lesson)},
                                   {"story", run.story},
                                   {"places", placesOf(lesson, run, book)}});
    }
    return book.page({{"title", QString::fromStdString(course.title)},
                      {"key", QString::fromStdString(course.key)},
                      {"introduction", QString::fromStdString(course.introduction)},
                      {"lessons", lessons}});
}

std::vector<std::string> exportCourse(const Course& course, const QString& path, const Monitor& monitor) {
    checkDestination(path, course.files());
    checkEnding(path, {"html", "htm"});
    std::vector<std::string> notes;
    writeFile(path, toHtml(course, monitor, &notes));
    return notes;
}

} // namespace ghostwalk
