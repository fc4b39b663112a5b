#include "render/teaching/tasks/written_tasks.h"

#include "engine/base/containers.h"
#include "render/teaching/tasks/brief.h"

#include <QRegularExpression>

namespace ghostwalk {

namespace {

/// "None of the above", "Both of these" and their like mean something only below the others.
bool speaksOfTheOthers(const WrittenOption& option) {
    static const QRegularExpression pattern(
        R"(\b(none|all|both|neither|any|either) of (the above|these|those|them|the others?)\b)"
        R"(|^\W*(none|neither|both|all|something else|other)\W*$)",
        QRegularExpression::CaseInsensitiveOption);
    return pattern.match(qs(option.text)).hasMatch();
}

} // namespace

Task choiceAmong(const std::vector<WrittenOption>& options) {
    const auto shuffled =
        static_cast<int>(std::ranges::find_if(options, speaksOfTheOthers) - options.begin());
    const std::vector<int> wanted =
        mapped(options, [](const WrittenOption& option) { return option.right ? 1 : 0; });
    return {.prompt = {},
            .input = input::Options{mapped(options, [](const WrittenOption& option) { return option.text; }),
                                    std::ranges::count(wanted, 1) > 1, shuffled},
            .judge =
                [options, wanted](const Answer& answer) {
                    const auto ticked =
                        filtered(indices(sizeOf(options)), [&](int at) { return answer.counts.at(at) > 0; });
                    if (ticked.empty()) {
                        return Verdict{Verdict::Kind::Incomplete, "Nothing is picked yet."};
                    }
                    const auto mistaken = filtered(ticked, [&](int at) { return !options[at].right; });
                    if (mistaken.empty() && answer.counts != wanted) {
                        return wrong("What you ticked is true, but so is something else.");
                    }
                    Verdict verdict = mistaken.empty()
                                          ? right({})
                                          : wrong(ticked.size() > 1 ? "Not all of those are true." : "");
                    for (const int at : mistaken.empty() ? ticked : mistaken) {
                        verdict.reply += options[at].reply;
                    }
                    return verdict;
                },
            .solution = {.counts = wanted},
            .start = {.counts = std::vector<int>(options.size())},
            .guessable = true};
}

Task numberThatIs(const Rational& answer, const std::string& reply) {
    Task task = asking({.prompt = {}, .answer = answer, .working = {}, .method = {}});
    task.judge = [judge = task.judge, reply](const Answer& given) {
        Verdict verdict = judge(given);
        verdict.reply = verdict.isRight() ? reply : "";
        return verdict;
    };
    return task;
}

} // namespace ghostwalk
