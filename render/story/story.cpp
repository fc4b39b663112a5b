#include "render/story/story.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"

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

} // namespace

std::optional<int> Story::firstStep(StepKind kind) const {
    const auto found = std::ranges::find(steps_, kind, &StepInfo::kind);
    return found == steps_.end() ? std::nullopt : std::optional(static_cast<int>(found - steps_.begin()));
}

std::vector<Check> Story::checks(int /*step*/, const View& /*view*/) const {
    return {};
}

std::string Story::describe(int /*step*/, const SceneNode& node) const {
    std::string text = listed(node.names, 20);
    if (node.root) {
        return text + ": the root";
    }
    return node.terminal ? text + ": a terminal" : text;
}

View Story::afterClick(int /*step*/, View view, EdgeKey edge) const {
    view.edge = view.edge == edge ? std::nullopt : std::optional(edge);
    view.vertices.clear();
    return view;
}

std::optional<RoundingState> Story::stateAt(int /*step*/) const {
    return std::nullopt;
}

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
        account +=
            fmt::format("\nCost {}, connectivity {}\n", run.solution->cost, run.solution->weakestCut.value);
    }
    return account;
}

} // namespace ghostwalk
