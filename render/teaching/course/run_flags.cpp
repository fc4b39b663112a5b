#include "render/teaching/course/run_flags.h"

#include "engine/base/containers.h"
#include "engine/base/input_error.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"

namespace ghostwalk {

const std::vector<RunFlag>& runFlags() {
    static const std::vector<RunFlag> all{
        {"--problem", "NAME", "ecss, ecsm, subset, round or tap",
         [](auto& given, auto& run) { run.problem = parseProblem(given.value); }},
        {"--method", "NAME", "ghost, plain, jain, round-up or exact",
         [](auto& given, auto& run) { run.method = parseMethod(given.value); }},
        {"--time-limit", "N", "for exact, in seconds (10)",
         [](auto& given, auto& run) { run.timeLimit = given.integer(1, Settings::longestTimeLimit); }, false},
        {"-k", "N", "the connectivity wanted",
         [](auto& given, auto& run) { run.k = given.integer(1, limits::copies); }},
        {"--root", "NAME", "the vertex that no set holds",
         [](auto& given, auto& run) { run.root = given.value; }},
        {"--no-ghosts", "", "never augment", [](auto&, auto& run) { run.ghosts = false; }},
        {"--seed", "N", "pick among the legal moves at random, repeatably",
         [](auto& given, auto& run) { run.seed = parseSeed(given.value); }}};
    return all;
}

RunOptions parseRunFlags(std::string_view text) {
    const auto flags = filtered(runFlags(), std::mem_fn(&RunFlag::inLessons));
    const std::vector<std::string_view> words = splitWords(text);
    RunOptions options;
    for (auto word = words.begin(); word != words.end(); ++word) {
        const auto flag = std::ranges::find(flags, *word, &RunFlag::name);
        if (flag == flags.end()) {
            throw InputError(
                fmt::format("there is no option {}; a lesson takes {}", inQuotes(*word),
                            listed(mapped(flags, [](const RunFlag& one) { return one.name; }), 10)));
        }
        if (!flag->value.empty() && ++word == words.end()) {
            throw InputError(flag->name + " needs a value");
        }
        flag->apply({flag->name, std::string(*word)}, options);
    }
    return options;
}

} // namespace ghostwalk
