#pragma once

#include "render/teaching/story/story.h"

namespace ghostwalk {

/// Those that can be asked for by name.
std::vector<const Topic*> topics();
/// Throws InputError, listing the names, if there is no such topic.
const Topic& parseTopic(std::string_view keyword);

/// The vertices with these names, among those that a run rounds on. Throws InputError.
VertexSet probedVertices(const Run& run, const std::vector<std::string>& names);

struct Detour {
    std::shared_ptr<const Story> story;
    /// The question as it was answered in the end.
    Why why;
    /// If that was on another run, a sentence that says so, and why.
    std::string remark{};
    /// The ghosts of the run that it was asked of, if that is not the one that it is told on.
    std::optional<bool> askedWithGhosts{};

    /// The step at which to open it.
    [[nodiscard]] int firstStep() const;
    /// Equal for two questions that have the same answer, however it is worded.
    struct Identity {
        /// Shared by the answers that differ at most in their topic's minor fact.
        std::string family;
        std::string member;
        bool operator==(const Identity&) const = default;
    };
    [[nodiscard]] Identity identity() const;
};

/// Answers just this question. Throws DoesNotApply.
Detour tellDetour(const std::shared_ptr<const Run>& run, const Why& why, const Monitor& monitor = {});

/// How far to look where a question does not apply.
enum class Reach { ThisGraph, Samples };
/// Answers it at another iteration if need be, else without ghosts, else on a sample. Throws DoesNotApply at
/// the end of its reach.
Detour findDetour(const std::shared_ptr<const Run>& run, const Why& why, Reach reach,
                  const Monitor& monitor = {});

} // namespace ghostwalk
