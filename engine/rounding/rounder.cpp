#include "engine/rounding/rounder.h"

#include "engine/base/containers.h"
#include "engine/base/input_error.h"
#include "engine/base/random.h"
#include "engine/base/text.h"
#include "engine/rounding/ghost_lp.h"
#include "engine/rounding/legal_moves.h"

namespace ghostwalk {

namespace {

class Rounder {
public:
    Rounder(RoundingInput input, const RoundingOptions& options, const Monitor& monitor)
        : rounding_{std::make_shared<const RoundingInput>(std::move(input)), {}}, options_(options),
          monitor_(monitor), state_(rounding_.input), lp_(state_, options.likelyCuts), legalMoves_(state_),
          random_(options.seed.value_or(0)) {}

    Rounding run() {
        // The printed algorithm does not freeze here, but its proofs assume that it does.
        solveDeleteFreeze();
        while (!state_.fractionalEdges().empty()) {
            showNewBarrier();
            const std::vector<Move>& legal = legalMoves_.list(monitor_);
            if (legal.empty()) {
                break;
            }
            take(toStep(choose(legal)));
            ++iteration_;
            solveDeleteFreeze();
        }
        if (iteration_ < sizeOf(options_.script.moves) || iteration_ + 1 < sizeOf(options_.script.solves)) {
            throw fault("the run has already ended");
        }
        return std::move(rounding_);
    }

private:
    Move choose(const std::vector<Move>& legal) {
        // Drawn even when scripted, so that replaying a run's own first moves continues it unchanged.
        const Move& drawn = legal[options_.seed ? random_.below(sizeOf(legal)) : 0];
        if (iteration_ >= sizeOf(options_.script.moves)) {
            return drawn;
        }
        const Move& scripted = options_.script.moves[iteration_];
        if (!isAmong(scripted, legal, state_)) {
            throw fault("that move is not legal here");
        }
        if (!rounding_.steeredAt && !isAmong(scripted, {drawn}, state_)) {
            rounding_.steeredAt = iteration_ + 1;
        }
        return scripted;
    }

    void solveDeleteFreeze() {
        take(solve());
        step::Delete deletion;
        step::Freeze freeze;
        for (EdgeId edge = 0; edge < state_.edgeCount(); ++edge) {
            if (state_.stateOf(edge) == EdgeState::Free && state_.y()[edge].isInteger()) {
                const bool empty = state_.y()[edge].isZero() && state_.ghost(edge) == 0;
                (empty ? deletion.edges : freeze.edges).push_back(edge);
            }
        }
        if (!deletion.edges.empty()) {
            take(std::move(deletion));
        }
        if (!freeze.edges.empty()) {
            take(std::move(freeze));
        }
        monitor_.report(
            fmt::format("Rounding: {} left", counted(sizeOf(state_.fractionalEdges()), "fractional edge")));
        if (options_.onIteration) {
            options_.onIteration(rounding_);
        }
    }

    step::Solve solve() {
        if (iteration_ >= sizeOf(options_.script.solves)) {
            return lp_.solve(monitor_);
        }
        try {
            return lp_.adopt(options_.script.solves[iteration_], monitor_);
        } catch (const InputError& error) {
            throw fault(error.cause());
        }
    }

    /// With ghosts there is nothing to show: wherever a barrier stands, a ghost is the next move.
    void showNewBarrier() {
        const auto barrier = state_.input().ghosts ? std::nullopt : findBarrier(state_);
        if (barrier && !barrierStands_) {
            take(*barrier);
        }
        barrierStands_ = barrier.has_value();
    }

    void take(Step step) {
        state_.apply(step);
        lp_.notice(step);
        legalMoves_.notice(step);
        rounding_.steps.push_back(std::move(step));
    }

    [[nodiscard]] InputError fault(const std::string& cause) const {
        return InputError(
            fmt::format("the run does not replay at steps[{}]: {}", rounding_.steps.size(), cause));
    }

    Rounding rounding_;
    const RoundingOptions& options_;
    const Monitor& monitor_;
    RoundingState state_;
    GhostLp lp_;
    LegalMoves legalMoves_;
    Random random_;
    int iteration_ = 0;
    bool barrierStands_ = false;
};

} // namespace

Script Script::of(const Rounding& rounding, int stepCount) {
    Script script{rounding.movesBefore(stepCount), {}};
    for (int at = 0; at < stepCount; ++at) {
        if (const auto* const solve = std::get_if<step::Solve>(&rounding.steps[at])) {
            script.solves.push_back(solve->changes);
        }
    }
    return script;
}

Rounding roundWithGhosts(RoundingInput input, const RoundingOptions& options, const Monitor& monitor) {
    return Rounder(std::move(input), options, monitor).run();
}

} // namespace ghostwalk
