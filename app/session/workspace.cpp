#include "app/session/workspace.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"

namespace ghostwalk {

std::shared_ptr<const Workspace> Workspace::originalOrSelf() const {
    if (!alterations().empty()) {
        return original;
    }
    auto self = std::make_shared<Workspace>(*this);
    self->original.reset();
    self->stories.popTo(0);
    return self;
}

std::vector<std::string> Workspace::alterations() const {
    if (!original) {
        return {};
    }
    if (run().instance != original->run().instance) {
        return {"it is on another graph"};
    }
    const Settings& now = run().settings;
    const Settings& then = original->run().settings;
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
    const std::optional<Rounding>& rounding = run().rounding;
    if (const auto& first = original->run().rounding; rounding && first && changes.empty()) {
        const auto moves = rounding->movesBefore(sizeOf(rounding->steps));
        const auto former = first->movesBefore(sizeOf(first->steps));
        if (moves != former) {
            changes.push_back(fmt::format("it takes another move at iteration {}",
                                          std::ranges::mismatch(moves, former).in1 - moves.begin() + 1));
        }
    }
    return changes;
}

} // namespace ghostwalk
