#include "app/cli/comparing.h"

#include "engine/formats/dot_writer.h"
#include "render/teaching/runs/methods/method_words.h"
#include "render/teaching/topics/common/proof.h"
#include "render/teaching/topics/compare/comparison_boards.h"

#include <QJsonDocument>

namespace ghostwalk {

std::string writeComparison(const Comparison& comparison) {
    const Run& first = *comparison.runs.front();
    const std::optional<Rational>& baseline = comparison.baseline;
    const std::string name = baselineName(first);
    constexpr std::string_view row = "{:<10}{:>14}{:>16}{:>14}   {}\n";
    std::string text =
        fmt::format("{}\n{}, k = {}{}\n\n", first.instance->title, displayName(first.settings.problem),
                    first.settings.k, baseline ? fmt::format(": {} = {}", name, spell(*baseline)) : "");
    text += fmt::format(row, "Method", "Cost", fmt::format("Cost / {}", name), "Connectivity", "Promise");
    for (const auto& made : comparison.runs) {
        const Run& run = *made;
        if (const auto& solution = run.solution) {
            text += fmt::format(row, keyword(run.settings.method), spell(solution->cost),
                                baseline && !baseline->isZero()
                                    ? fmt::format("{:.3f}", (solution->cost / *baseline).toDouble())
                                    : "–",
                                solution->weakestCut.value.str(), promiseOf(run));
        } else {
            text += fmt::format("{:<10}{}\n", keyword(run.settings.method),
                                run.obstacle ? fmt::format("cannot start: the LP at {} = {} has no solution",
                                                           run.settings.lpLevelName(), run.settings.lpLevel())
                                             : "got stuck");
        }
    }
    return text + "\nSimple methods usually win on ordinary inputs. The ghost algorithm’s worth is its "
                  "promise on every input.\n";
}

std::string writeComparisonJson(const Comparison& comparison) {
    QJsonArray methods;
    for (const auto& made : comparison.runs) {
        const Run& run = *made;
        QJsonObject row{{"method", qs(keyword(run.settings.method))},
                        {"lp_level", static_cast<qint64>(run.settings.lpLevel())},
                        {"status", run.obstacle ? "infeasible" : "stuck"}};
        if (run.solution) {
            row["status"] = "solved";
            row["cost"] = toJson(run.solution->cost);
            row["connectivity"] = static_cast<qint64>(run.solution->weakestCut.value.toInteger());
            row["promise"] = qs(promiseOf(run));
        }
        methods.append(row);
    }
    return QJsonDocument(
               QJsonObject{{"k", static_cast<qint64>(comparison.runs.front()->settings.k)},
                           {"baseline", comparison.baseline ? toJson(*comparison.baseline) : QJsonValue()},
                           {"methods", methods}})
        .toJson()
        .toStdString();
}

} // namespace ghostwalk
