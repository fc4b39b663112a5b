#include "app/session/alterations.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"

namespace ghostwalk {

std::vector<std::string> alterationsOf(const Run& run, const Run& original) {
    if (run.instance != original.instance) {
        return {"it is on another graph"};
    }
    const Settings& now = run.settings;
    const Settings& then = original.settings;
    std::vector<std::string> changes;
    for (const auto& [differs, change] :
         {std::pair(now.problem != then.problem, fmt::format("the problem is {}", displayName(now.problem))),
          {now.method != then.method, fmt::format("the method is “{}”", displayName(now.method))},
          {now.k != then.k, fmt::format("k is {}", now.k)},
          {now.ghosts != then.ghosts, now.ghosts ? "ghosts are on" : "ghosts are off"},
          {now.seed != then.seed, "its moves are drawn anew"}}) {
        if (differs) {
            changes.push_back(change);
        }
    }
    if (run.rounding && original.rounding && changes.empty()) {
        const auto moves = run.rounding->movesBefore(sizeOf(run.rounding->steps));
        const auto former = original.rounding->movesBefore(sizeOf(original.rounding->steps));
        if (moves != former) {
            changes.push_back(fmt::format("it takes another move at iteration {}",
                                          std::ranges::mismatch(moves, former).in1 - moves.begin() + 1));
        }
    }
    return changes;
}

} // namespace ghostwalk
