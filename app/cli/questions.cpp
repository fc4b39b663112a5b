#include "app/cli/questions.h"

namespace ghostwalk {

Detour askOnCommandLine(const std::shared_ptr<const Run>& run, Why why,
                        const std::vector<std::string>& probed, const Monitor& monitor) {
    why.probe = probedVertices(*run, probed);
    try {
        return tellDetour(run, why, monitor);
    } catch (const DoesNotApply& refusal) {
        const Detour found = findDetour(run, refusal.instead(), Reach::Samples, monitor);
        const int iteration = found.story->steps().front().iteration;
        std::string where = iteration > 0 ? fmt::format(" at iteration {}", iteration) : "";
        where += found.why.sample.empty()
                     ? ""
                     : fmt::format(" {} the sample {}", iteration > 0 ? "of" : "to", found.why.sample);
        where += found.why.withoutGhosts ? " with --no-ghosts" : "";
        throw InputError(where.empty()
                             ? refusal.cause()
                             : fmt::format("{}; “{}” applies{}", refusal.cause(), why.topic->keyword, where));
    }
}

} // namespace ghostwalk
