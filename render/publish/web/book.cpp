#include "render/publish/web/book.h"

#include "engine/base/containers.h"
#include "render/publish/web/activities.h"
#include "render/publish/web/formula_writer.h"
#include "render/scene/lesson_html.h"
#include "render/teaching/content/glossary.h"
#include "render/teaching/content/resources.h"
#include "render/teaching/course/sitting.h"
#include "render/teaching/course/task_ids.h"
#include "render/teaching/tasks/task_phrases.h"
#include "render/teaching/tasks/typed_numbers.h"

#include <QCryptographicHash>
#include <QJsonDocument>

namespace ghostwalk {

namespace {

/// In one pass, so that nothing in a value is taken for another placeholder.
std::string filledIn(std::string_view pattern, const std::map<std::string_view, std::string>& values) {
    std::string text;
    for (auto open = pattern.find("{{"); open != std::string_view::npos; open = pattern.find("{{")) {
        const auto close = pattern.find("}}", open);
        text += pattern.substr(0, open);
        text += values.at(pattern.substr(open + 2, close - open - 2));
        pattern.remove_prefix(close + 2);
    }
    return text += pattern;
}

/// So that the player has no words and no numbers of its own to keep in step.
QJsonObject rulesOnPage() {
    QJsonObject phrases;
    for (const TaskPhrase& one : taskPhrases) {
        phrases[qs(one.key)] = qs(one.text);
    }
    return {{"phrases", phrases},
            {"numberPatterns", arrayOf(numberPatterns)},
            {"fullPoints", Attempt::fullPoints},
            {"doublePress", Sitting::doublePressMilliseconds},
            {"progressVersion", Progress::version},
            {"markLength", markLength},
            {"markWeights", arrayOf(markWeights)},
            {"leastLikeness", leastLikeness}};
}

QJsonArray codeOf(const Story& story) {
    return arrayOf(story.pseudoCode(), [](const CodeLine& line) {
        return QJsonArray{line.indent, qs(line.text)};
    });
}

} // namespace

Book::Book(const PageOptions& options, const Monitor& monitor)
    : options_(options), monitor_(monitor),
      snippets_(options.colours == ColourScheme::Print ? ColourScheme::Print : ColourScheme::Light) {}

int Book::addRun(const LaidOutStory& run, const std::vector<int>& steps, const View& view, Depth depth) {
    return addStory(run, "run", steps, view, depth);
}

int Book::addDetour(const Detour& detour, const LaidOutStory& from, Depth depth) {
    if (const auto known = added_.find({detour.story, vocabulary_.withheld}); known != added_.end()) {
        return known->second;
    }
    const auto [family, member] = detour.identity();
    const auto [entry, isNew] =
        detours_.try_emplace({vocabulary_.withheld.size(), family, member}, sizeOf(stories_));
    if (isNew) {
        // A second of its family is named after the first, as ratio-4-1, so that no released address shifts.
        const auto [first, isFirst] =
            families_.try_emplace({vocabulary_.withheld.size(), family}, entry->second);
        const std::string name = isFirst ? std::string(detour.why.topic->keyword)
                                         : stories_[first->second]["name"].toString().toStdString();
        addStory(layOutDetour(detour.story, from, monitor_.silent()), name,
                 indices(detour.story->stepCount()), {}, depth);
        stories_[entry->second]["remark"] = qs(detour.remark);
    }
    return added_[{detour.story, vocabulary_.withheld}] = entry->second;
}

QJsonObject Book::stillOf(const LaidOutStory& run, int step, const View& view) {
    return FrameWriter(*run.story, run.layout, options_, snippets_, vocabulary_).frame(step, view);
}

int Book::addStory(const LaidOutStory& laidOut, const std::string& name, const std::vector<int>& steps,
                   const View& view, Depth depth) {
    const Story& story = *laidOut.story;
    const int number = sizeOf(stories_);
    stories_.emplace_back();
    const QString unique = qs(fmt::format("{}-{}", name, ++timesNamed_[name]));
    const FrameWriter writer(story, laidOut.layout, options_, snippets_, vocabulary_);
    ActivityWriter activities(writer, monitor_);
    const bool active = isSmall(story.run());
    QJsonArray frames;
    for (int at = 0; at < sizeOf(steps); ++at) {
        monitor_.report(
            fmt::format("Exporting {}: step {} of {}", inQuotes(story.title()), at + 1, steps.size()));
        QJsonObject frame = writer.frame(steps[at], view);
        if (at > 0 && steps[at] > steps[at - 1] + 1) {
            frame["meanwhile"] = qs(story.between(steps[at - 1], steps[at], view));
        }
        if (active && depth != Depth::Still) {
            if (depth == Depth::Full || !story.isDetour()) {
                activities.addTo(frame, steps[at], view,
                                 at + 1 < sizeOf(steps) && steps[at + 1] == steps[at] + 1);
            }
            frame["offers"] = offersOf(laidOut, steps[at], view, depth);
            if (const std::optional<Dial> dial = story.dial(steps[at]); dial && depth == Depth::Full) {
                frame["dial"] = dialOf(laidOut, *dial);
            }
        }
        frames.append(frame);
    }
    const Settings& settings = story.run().settings;
    const std::string problem =
        story.isDetour() ? "" : fmt::format("{}, k = {}: ", displayName(settings.problem), settings.k);
    stories_[number] = {{"name", unique},
                        {"title", qs(story.title())},
                        {"summary", qs(problem + story.summary())},
                        {"total", story.stepCount()},
                        {"code", codeOf(story)},
                        {"frames", frames},
                        {"variants", activities.variants()}};
    return number;
}

QJsonArray Book::offersOf(const LaidOutStory& laidOut, int step, const View& view, Depth depth) {
    QJsonArray offers;
    for (const Offer& offer : vocabulary_.trim(laidOut.story->narrate(step, view)).offers) {
        const auto add = [&](int story, int at) {
            offers.append(QJsonObject{{"text", qs(offer.text)}, {"story", story}, {"at", at}});
        };
        if (const auto* const why = std::get_if<Why>(&offer.action); why != nullptr && !why->replaces) {
            const Detour detour =
                findDetour(laidOut.story->sharedRun(), *why, Reach::Samples, monitor_.silent());
            const auto [family, member] = detour.identity();
            if (!laidOut.story->isDetour() ||
                detours_.contains({vocabulary_.withheld.size(), family, member})) {
                add(addDetour(detour, laidOut, depth), detour.firstStep());
            }
        } else if (const auto* const other = std::get_if<offer::Rerun>(&offer.action);
                   other != nullptr && other->made && depth == Depth::Full) {
            const LaidOutStory run = layOut(other->made, LayoutEngine::Automatic,
                                            laidOut.layout.vertexPositions(), monitor_.silent());
            const std::string name(keyword(other->made->settings.method));
            add(addStory(run, name, indices(run.story->stepCount()), {}, Depth::Still),
                other->pickStep(*run.story));
        }
    }
    return offers;
}

/// The other stops are single frames, which take this one's place.
QJsonObject Book::dialOf(const LaidOutStory& laidOut, const Dial& dial) {
    QJsonArray stops;
    for (const std::int64_t value : dial.stops) {
        const auto story =
            tellDetour(laidOut.story->sharedRun(), dial.question(value), monitor_.silent()).story;
        stops.append(QJsonObject{{"label", qs(fmt::format("{} = {}", dial.name, value))},
                                 {"summary", qs(story->summary())},
                                 {"frame", stillOf({story, laidOut.layout}, 0, {})}});
    }
    return {{"stops", stops}, {"current", dial.current}};
}

std::string Book::page(QJsonObject contents) const {
    contents["stories"] = arrayOf(stories_);
    contents["glossary"] = arrayOf(glossary(), [](const GlossaryEntry& entry) {
        return QJsonObject{{"term", qs(entry.term)}, {"meaning", qs(entry.meaning)}};
    });
    contents["rules"] = rulesOnPage();
    contents["captions"] = options_.caption;
    snippets_.writeInto(contents);
    // Nothing in the data may end its element, or begin a comment.
    FormulaWriter formulas;
    const QByteArray data =
        QByteArray::fromStdString(
            withFormulasAs(QJsonDocument(contents).toJson(QJsonDocument::Compact).toStdString(),
                           [&](const Tex& formula) { return formulas.html(formula); }))
            .replace("</", "<\\/")
            .replace("<!", "\\u003c!")
            .replace("<script", "\\u003cscript");
    const std::string script = readResource("player/page.js");
    return filledIn(
        readResource("player/page.html"),
        {{"title", xmlEscaped(contents["title"].toString().toStdString())},
         {"hash", QCryptographicHash::hash(QByteArray::fromStdString(script), QCryptographicHash::Sha256)
                      .toBase64()
                      .toStdString()},
         {"style", readResource("player/page.css")},
         {"outlines", formulas.outlines()},
         {"data", data.toStdString()},
         {"script", script}});
}

} // namespace ghostwalk
