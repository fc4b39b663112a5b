#pragma once

#include "render/teaching/tasks/brief.h"

namespace ghostwalk {

/// What a lesson can ask for with a line such as "Task: set:weakest-cut".
struct Goal {
    std::string kind;
    std::string name;
    Task (*make)(const Brief&);
    /// Besides those that choose the graph and its run.
    std::vector<std::string> settings;
    bool needsGraph = true;
    /// Whether posing it goes through all tight sets, which takes minutes on a large graph.
    bool searches = false;
};

/// The first of each kind is its default.
const std::vector<Goal>& goals();
/// Throws InputError, listing what there is, for an unknown kind, goal or setting.
const Goal& goalOf(const ParsedLink& link);

/// In the words that the brief's vocabulary allows. Throws InputError if the run does not suit.
Task pose(const Brief& brief);

/// "What happens next?", asked before the step that opens a run's own move. The answer is the ends of a
/// bundle, or a set.
Task predictionAt(const Story& story, int step);

} // namespace ghostwalk
