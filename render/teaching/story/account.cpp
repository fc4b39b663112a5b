#include "render/teaching/story/account.h"

#include "engine/base/containers.h"
#include "render/scene/json_arrays.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace ghostwalk {

namespace {

std::string wrapped(const std::string& text, std::string_view indent) {
    constexpr std::size_t width = 100;
    std::string result(indent);
    std::size_t lineStart = 0;
    for (const std::string_view word : splitWords(text)) {
        if (result.size() - lineStart + word.size() > width) {
            result.back() = '\n';
            lineStart = result.size();
            result += indent;
        }
        (result += word) += ' ';
    }
    result.back() = '\n';
    return result;
}

std::vector<std::string> arithmeticOf(const Story& story, int step) {
    const auto shown = filtered(story.scene(step).board.value_or(Board()).formulas,
                                [](const Formula& line) { return line.weight != Formula::Weight::Pending; });
    return mapped(shown, [](const Formula& line) {
        return fmt::format("{:>8}  {}{}", line.label, line.text.plain,
                           line.remark.empty() ? "" : "   (" + line.remark + ")");
    });
}

} // namespace

std::string writeAccount(const Story& story) {
    const Run& run = story.run();
    std::string account = fmt::format("{}\n{}, k = {}: {}\n", run.instance->title,
                                      displayName(run.settings.problem), run.settings.k, story.summary());
    std::string section;
    for (int step = 0; step < story.stepCount(); ++step) {
        const StepInfo& info = story.steps()[step];
        if (std::exchange(section, info.section) != info.section) {
            account += fmt::format("\n{}\n", section);
        }
        account += fmt::format("{:>4}. {}\n{}", step + 1, info.title,
                               wrapped(story.narrate(step).text.plain, "      "));
    }
    if (run.solution) {
        account += "\nSolution\n";
        for (EdgeId edge = 0; edge < sizeOf(run.solution->copies); ++edge) {
            if (const std::int64_t copies = run.solution->copies[edge]; copies > 0) {
                account += fmt::format("{:>6} × {}\n", copies, run.solutionGraph().edgeName(edge));
            }
        }
        account += fmt::format("\nCost {}, connectivity {}\n", run.solution->cost.decimal(),
                               run.solution->weakestCut.value);
    }
    return account;
}

std::string writeProof(const Story& story) {
    std::string account = fmt::format("{}\n{}\n", story.title(), story.summary());
    for (int step = 0; step < story.stepCount(); ++step) {
        const Narration words = story.narrate(step);
        const std::optional<Lemma>& lemma = story.steps()[step].lemma;
        account += fmt::format("\n{:>4}. {}{}\n{}", step + 1, words.heading,
                               lemma ? " [" + cite(*lemma) + "]" : "", wrapped(words.text.plain, "      "));
        for (const std::string& line : arithmeticOf(story, step)) {
            account += "      " + line + '\n';
        }
    }
    return account;
}

std::string writeProofJson(const Story& story, const Topic& topic) {
    QJsonArray steps;
    for (int step = 0; step < story.stepCount(); ++step) {
        const Narration words = story.narrate(step);
        const std::optional<Lemma>& lemma = story.steps()[step].lemma;
        const QJsonArray arithmetic =
            arrayOf(arithmeticOf(story, step), [](const std::string& line) { return qs(line).trimmed(); });
        steps.append(QJsonObject{{"heading", qs(words.heading)},
                                 {"text", qs(words.text.plain)},
                                 {"lemma", lemma ? qs(factsOf(*lemma).number) : QJsonValue()},
                                 {"arithmetic", arithmetic}});
    }
    QJsonObject all = story.facts();
    all["topic"] = qs(topic.keyword);
    all["steps"] = steps;
    return QJsonDocument(all).toJson().toStdString();
}

} // namespace ghostwalk
