#include "render/publish/talk/appending.h"

#include "engine/base/containers.h"
#include "engine/formats/trace.h"
#include "render/teaching/content/resources.h"

#include <QDir>
#include <QRegularExpression>

namespace ghostwalk {

namespace {

bool isSameRun(const Run& one, const Run& other) {
    const auto movesOf = [](const Run& run) {
        return run.rounding ? run.rounding->movesBefore(sizeOf(run.rounding->steps)) : std::vector<Move>();
    };
    return *one.instance == *other.instance &&
           one.settings.toOptions(*one.instance) == other.settings.toOptions(*other.instance) &&
           movesOf(one) == movesOf(other);
}

/// The line that names a sample with the run's options, if that gives this very run.
std::optional<std::string> sampleLineFor(const Run& run, const std::string& name, const Monitor& monitor) {
    const auto isIt = [&](const std::string& one) {
        return isSample(one) && *openSample(one).instance == *run.instance;
    };
    const auto listed = std::ranges::find_if(samples(), isIt, &Sample::name);
    if (listed == samples().end() && !isIt(name)) {
        return std::nullopt;
    }
    const std::string sample = listed == samples().end() ? name : listed->name;
    const Settings& now = run.settings;
    const Settings usual = resolveSettings(*run.instance, {.problem = now.problem});
    std::string line = "Sample: " + sample;
    for (const auto& [differs, flag] :
         {std::pair(now.problem != problemOf(*run.instance, {}),
                    fmt::format(" --problem {}", keyword(now.problem))),
          {now.method != usual.method, fmt::format(" --method {}", keyword(now.method))},
          {now.k != usual.k, fmt::format(" -k {}", now.k)},
          {now.root != usual.root, " --root " + run.instance->vertices[now.root].name},
          {!now.ghosts, " --no-ghosts"},
          {now.seed.has_value(), fmt::format(" --seed {}", now.seed.value_or(0))}}) {
        line += differs ? flag : "";
    }
    return isSameRun(run, solve(run.instance, now.toOptions(*run.instance), monitor)) ? std::optional(line)
                                                                                      : std::nullopt;
}

std::string namesInLink(const VertexSet& set, const Run& run) {
    return join(mapped(set,
                       [&](VertexId vertex) {
                           return QByteArray::fromStdString(run.roundedGraph().vertices[vertex].name)
                               .toPercentEncoding()
                               .toStdString();
                       }),
                ",");
}

/// The likeliest first. The last names least, and always leads somewhere.
std::vector<std::string> placesFor(const ShownStep& shown, const std::optional<Why>& why) {
    const Story& story = *shown.top().story;
    const int step = shown.step + 1;
    if (!why) {
        const std::string view = shown.view.original ? "view=original" : (shown.view.hAlone ? "view=h" : "");
        return {fmt::format("probe:{}?at={}{}{}", namesInLink(shown.view.vertices, story.run()), step,
                            view.empty() ? "" : "&", view),
                fmt::format("step:{}{}{}", step, view.empty() ? "" : "?", view)};
    }
    const std::string opening = fmt::format("why:{}?", why->topic->keyword);
    const std::string probe = why->probe.empty() ? "" : "probe=" + namesInLink(why->probe, story.run()) + '&';
    std::vector<std::string> places{fmt::format("{}{}step={}", opening, probe, step)};
    for (const int iteration : {why->iteration.value_or(0), story.steps()[shown.step].iteration}) {
        places.push_back(fmt::format("{}{}iteration={}&step={}", opening, probe, iteration, step));
    }
    if (const std::optional<Dial> dial = story.dial(0); dial && why->topic == &compareTopic) {
        places.push_back(fmt::format("compare:?k={}&step={}", dial->stops.at(dial->current), step));
    }
    places.push_back(opening + "step=1");
    return places;
}

/// The first place that leads to the step on show, or else anywhere; and whether it has the same view too.
std::pair<std::string, bool> bestPlaceFor(const ShownStep& shown, const std::optional<Why>& why,
                                          const Monitor& monitor) {
    const Story& story = *shown.top().story;
    const std::shared_ptr<const Story> run = tell(story.sharedRun());
    const auto onShow = why ? Detour{shown.top().story, *why}.identity() : Detour::Identity();
    const Course none;
    LessonRuns runs(none, monitor);
    std::optional<std::string> nearest;
    for (const std::string& place : placesFor(shown, why)) {
        try {
            const auto& [reached, detour] = runs.follow({place}, *run);
            if (!detour || (detour->firstStep() == shown.step &&
                            Detour{detour->story, detour->why}.identity() == onShow)) {
                return {place, shown.view == (detour ? View() : reached.view)};
            }
            nearest = nearest.value_or(place);
        } catch (const InputError&) {
            continue;
        }
    }
    if (!nearest) {
        throw InputError("no place in a talk can name this view");
    }
    return {*nearest, false};
}

std::string titleInMarkdown(const std::string& title) {
    static const QRegularExpression sign(R"(([\\`*_$<>\[\]{}#&]))");
    const QString line = qs(shortened(title, 80)).simplified().replace(sign, R"(\\1)");
    return line.isEmpty() ? "A graph" : line.toStdString();
}

QString freeNameBeside(const QFileInfo& talk) {
    for (int number = 1;; ++number) {
        QString name = QString("%1-graph-%2.json").arg(talk.completeBaseName().replace(' ', '-')).arg(number);
        if (!talk.dir().exists(name)) {
            return name;
        }
    }
}

bool endsOnRun(const Course& course, const Run& run, const Monitor& monitor) {
    try {
        return !course.lessons.empty() && course.lessons.back().graph &&
               isSameRun(run, *LessonRuns(course, monitor).runOf(course.lessons.back()));
    } catch (const InputError&) {
        return false;
    }
}

/// What was typed may be one lesson without a heading, whose lines a heading would orphan.
void checkAddition(const Course& before, const Course& after) {
    const auto showsIn = [](const Course& course) {
        std::ptrdiff_t count = 0;
        for (const Lesson& lesson : course.lessons) {
            count += std::ranges::count_if(lesson.cues, [](const Cue& cue) { return !cue.places.empty(); });
        }
        return count;
    };
    if (showsIn(after) != showsIn(before) + 1 || after.lessons.size() < before.lessons.size() ||
        (!before.lessons.empty() && after.lessons.front().graphLine != before.lessons.front().graphLine)) {
        throw InputError("after a new lesson, the lines above it would not be read as one; put “## ” and a "
                         "title before them",
                         0, before.fileName);
    }
}

} // namespace

Appended appendToTalk(const QString& path, const ShownStep& shown, const std::optional<Why>& why,
                      const Monitor& monitor) {
    if (!isCourseFile(path.toStdString())) {
        throw InputError("a talk is a file whose name ends in .md", 0, path.toStdString());
    }
    const QFileInfo file(path);
    const Run& run = shown.top().story->run();
    std::string text = file.exists() ? loadBytes(path.toStdString()) : "";
    if (text.find('\0') != std::string::npos) {
        throw InputError("only a file in UTF-8 can be added to", 0, path.toStdString());
    }
    const auto read = [&] {
        return parseCourse(text, path.toStdString(), file.absolutePath().toStdString());
    };
    const Course before = trimmed(text).empty() ? Course() : read();
    const auto [place, isExact] = bestPlaceFor(shown, why, monitor);
    Appended done{.isExact = isExact};
    FileBatch batch;
    std::string added = text.empty() ? "" : (text.ends_with('\n') ? "\n" : "\n\n");
    if (!endsOnRun(before, run, monitor)) {
        const bool isOwn = run.instance == shown.document->instance;
        std::optional<std::string> graph = sampleLineFor(run, shown.document->fileName, monitor);
        if (!graph) {
            done.graphFile = freeNameBeside(file);
            const bool isRunOnShow = shown.top().story->sharedRun() == shown.run->story->sharedRun();
            const TraceOptions options{
                false, {1, isRunOnShow ? mapped(shown.run->layout.anchors(), toFile) : std::vector<Point>()}};
            batch.add(
                file.dir().filePath(done.graphFile),
                writeTrace(run, isOwn ? *shown.document : Document{{}, Format::Dot, run.instance}, options));
        }
        added += fmt::format("## {}\n{}\n\n", titleInMarkdown(run.instance->title),
                             graph.value_or("Graph: " + done.graphFile.toStdString()));
    }
    added += "Show: " + place + '\n';
    text += text.find("\r\n") == std::string::npos
                ? added
                : QByteArray::fromStdString(added).replace("\n", "\r\n").toStdString();
    checkAddition(before, read());
    batch.add(path, text);
    batch.commit();
    return done;
}

} // namespace ghostwalk
