#include "render/publish/web/course_page.h"

#include "engine/base/containers.h"
#include "render/publish/course_notices.h"
#include "render/publish/web/book.h"
#include "render/publish/web/task_writer.h"
#include "render/teaching/content/glossary.h"
#include "render/teaching/course/places.h"
#include "render/teaching/course/task_ids.h"

namespace ghostwalk {

namespace {

/// A longer run has only its key steps on the page, and those that the lesson links to.
constexpr int mostStepsInLesson = 150;

struct ToldRun {
    LaidOutStory laidOut;
    std::vector<int> steps{};
    std::vector<FollowedLink> links{};
    std::optional<int> story{};
};

ToldRun tellLesson(LessonRuns& runs, const Lesson& lesson, Book& book, const Monitor& monitor) {
    if (!lesson.graph) {
        return {};
    }
    book.setVocabulary(lesson.vocabulary);
    ToldRun run{layOut(runs.runOf(lesson), LayoutEngine::Automatic, {}, monitor)};
    const Story& story = *run.laidOut.story;
    run.steps = story.stepCount() <= mostStepsInLesson ? indices(story.stepCount()) : story.keySteps({});
    for (const PlaceLink& link : lesson.links) {
        const auto& [place, detour] = run.links.emplace_back(runs.follow(link, story));
        run.steps.push_back(place.step);
        if (detour) {
            book.addDetour(*detour, run.laidOut, Book::Depth::Full);
        }
    }
    for (const Cue& cue : filtered(lesson.cues, [](const Cue& one) { return one.places.size() > 1; })) {
        const ShownStretch stretch = runs.stretchOf(lesson, cue, story);
        for (int step = stretch.first;
             !stretch.from->detour && step < std::min(stretch.last, stretch.first + mostStepsInLesson);
             ++step) {
            run.steps.push_back(step);
        }
    }
    sortUnique(run.steps);
    return run;
}

std::vector<std::string> notesOn(const Course& course, const Lesson& lesson, const ToldRun& run) {
    std::vector<std::string> notes;
    if (run.story && !isSmall(run.laidOut.story->run())) {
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

/// Whether the run itself can come into sight: before any task has a picture, or by a link.
bool showsRun(const ToldRun& run, const LessonTasks& tasks) {
    return run.laidOut.story &&
           (tasks.empty() ||
            std::ranges::any_of(tasks.front(), [](const auto& task) { return !task->picture; }) ||
            std::ranges::any_of(run.links, [](const FollowedLink& link) { return !link.detour; }));
}

/// Those that are not too large for the page.
QJsonArray variantsOf(const Course& course, const Lesson& lesson, int part, const LessonTasks& tasks,
                      TaskWriter& writer, std::vector<std::string>& notes) {
    const std::vector<Variant>& variants = lesson.parts[part].variants;
    std::vector<std::pair<int, int>> kept;
    for (int at = 0; at < sizeOf(variants); ++at) {
        if (const std::optional<int> first = writer.add(*tasks[part][at])) {
            kept.emplace_back(at, *first);
        } else {
            notes.push_back(fmt::format(
                "{}:{}: This task has too many possible answers for the page, and is left out of it.",
                course.fileName, variants[at].line));
        }
    }
    return arrayOf(kept, [&](const auto& one) {
        const Variant& variant = variants[one.first];
        const auto repeated = filtered(indices(sizeOf(kept)), [&](int seen) {
            return repeatsAnswer(*tasks[part][one.first], *tasks[part][kept[seen].first]);
        });
        return QJsonObject{{"question", qs(variant.question)},
                           {"stage", one.second},
                           {"graph", variant.graphNumber},
                           {"repeats", arrayOf(repeated)}};
    });
}

QJsonArray partsOf(const Course& course, const Lesson& lesson, const LessonTasks& tasks, TaskWriter& writer,
                   std::vector<std::string>& notes) {
    QJsonArray parts;
    std::string text;
    for (int part = 0; part < sizeOf(lesson.parts); ++part) {
        const QJsonArray variants = variantsOf(course, lesson, part, tasks, writer, notes);
        text += lesson.parts[part].text;
        // The words before a task that is left out go with the next.
        if (variants.isEmpty() && part < lesson.taskCount()) {
            text += "<p><i>The task here is too large for this page. Open the lesson in Ghostwalk to work "
                    "it.</i></p>";
            continue;
        }
        const Lesson::Part& named = lesson.parts[variants.isEmpty() ? 0 : part];
        parts.append(
            QJsonObject{{"text", qs(std::exchange(text, {}))}, {"id", qs(named.id)}, {"variants", variants}});
    }
    return parts;
}

QJsonObject placeOf(const FollowedLink& link, const ToldRun& run, Book& book) {
    const auto& [place, detour] = link;
    if (detour) {
        return {{"story", book.addDetour(*detour, run.laidOut, Book::Depth::Full)},
                {"at", detour->firstStep()}};
    }
    QJsonObject step{
        {"story", run.story.value()},
        {"at", static_cast<int>(std::ranges::lower_bound(run.steps, place.step) - run.steps.begin())}};
    if (place.view != View()) {
        step["picked"] = nameOnPage({place.view.vertices});
        step["still"] = book.stillOf(run.laidOut, place.step, place.view);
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

std::string toHtml(const Course& course, const Monitor& monitor, std::vector<std::string>* notes,
                   PageUse use) {
    Book book({}, monitor);
    LessonRuns solved(course, monitor);
    solved.check();
    // What the lessons themselves link to goes first, and in full.
    std::vector<ToldRun> runs = mapped(
        course.lessons, [&](const Lesson& lesson) { return tellLesson(solved, lesson, book, monitor); });
    TaskWriter writer(book.snippets(), monitor);
    std::vector<std::string> noted = noticesOn(course, monitor);
    QJsonArray lessons;
    for (int at = 0; at < sizeOf(runs); ++at) {
        const Lesson& lesson = course.lessons[at];
        monitor.report("Exporting the lesson " + inQuotes(lesson.title));
        const LessonTasks tasks = solved.tasksOf(lesson);
        ToldRun& run = runs[at];
        book.setVocabulary(lesson.vocabulary);
        if (showsRun(run, tasks)) {
            run.story = book.addRun(run.laidOut, run.steps, {}, Book::Depth::Brief);
        }
        append(noted, notesOn(course, lesson, run));
        std::vector<std::string> keys{lesson.key};
        append(keys, lesson.formerKeys);
        const auto meanings = mapped(indices(sizeOf(glossary())), [&](int entry) {
            return book.snippets().add(lesson.vocabulary.definitionOf(entry));
        });
        lessons.append(QJsonObject{{"title", qs(lesson.title)},
                                   {"heading", qs(lesson.heading)},
                                   {"line", lesson.line},
                                   {"keys", arrayOf(keys)},
                                   {"marks", arrayOf(keys, markFor)},
                                   {"section", qs(lesson.section)},
                                   {"parts", partsOf(course, lesson, tasks, writer, noted)},
                                   {"holdsBack", !lesson.vocabulary.withheld.empty()},
                                   {"meanings", book.snippets().table(meanings)},
                                   {"story", run.story ? *run.story : QJsonValue()},
                                   {"places", placesOf(lesson, run, book)}});
    }
    if (notes != nullptr) {
        *notes = noted;
    }
    const auto pictures = mapped(course.pictures, [](const auto& picture) {
        return fmt::format("data:image/{};base64,{}", picture->isJpeg ? "jpeg" : "png",
                           picture->bytes.toBase64().toStdString());
    });
    return book.page({{"title", qs(course.title)},
                      {"heading", qs(course.heading)},
                      {"pictures", arrayOf(pictures)},
                      {"key", qs(course.key)},
                      {"name", QJsonObject{{"title", qs(CourseName(course).title)},
                                           {"origin", qs(CourseName(course).origin)}}},
                      {"introduction", qs(course.introduction)},
                      {"mostSuspendData", use == PageUse::Homework ? mostSuspendData : 0},
                      {"stages", writer.stages()},
                      {"lessons", lessons}});
}

} // namespace ghostwalk
