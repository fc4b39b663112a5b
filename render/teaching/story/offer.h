#pragma once

#include "render/teaching/story/step_info.h"
#include "render/teaching/story/view.h"
#include "render/teaching/story/why.h"

namespace ghostwalk {

/// What the window can do on a story's behalf. A story words its own offers, and builds them from these.
namespace offer {

/// The same step, seen otherwise.
struct Look {
    View view;
};
/// The list of legal moves.
struct ChooseMove {};
/// The same graph with other options. Undo leads back.
struct Rerun {
    RunOptions options;
    /// If absent, the first step.
    std::function<int(const Story&)> pickStep{};
    /// That very run, if it is at hand. It may then be of another graph.
    std::shared_ptr<const Run> made{};
};
/// Another run, with its vertices where the given places are now, spread out by the two factors.
struct Visit {
    std::shared_ptr<const Run> run;
    std::vector<Placement> places;
    double wider = 1;
    double taller = 1;
    std::string remark;
    std::string wayBack;
};

} // namespace offer

/// Something that the reader of a step may want to do next.
struct Offer {
    std::string text;
    std::variant<offer::Look, offer::ChooseMove, offer::Rerun, offer::Visit, Why> action;
};

/// An offer of a detour, worded as its question unless words are given.
inline Offer offerOf(Why why, std::string text = {}) {
    return {text.empty() ? std::string(why.topic->question) : std::move(text), std::move(why)};
}

} // namespace ghostwalk
