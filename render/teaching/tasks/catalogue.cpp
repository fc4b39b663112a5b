#include "render/teaching/tasks/catalogue.h"

#include "engine/base/containers.h"
#include "render/teaching/runs/rounding/rounding_steps.h"
#include "render/teaching/tasks/goals.h"

namespace ghostwalk {

namespace {

Illustration trimmedTo(const Vocabulary& vocabulary, Illustration picture) {
    return {vocabulary.trim(std::move(picture.scene)), std::move(picture.plan)};
}

Task trimmedTo(const Brief& brief, Task task) {
    const Vocabulary& vocabulary = brief.vocabulary;
    task.run = task.run ? task.run : brief.run;
    task.prompt = vocabulary.trim(task.prompt);
    task.hints = mapped(task.hints, [&](const Prose& hint) { return vocabulary.trim(hint); });
    if (task.picture) {
        task.picture = [vocabulary, whole = task.picture](const Answer& answer) {
            return trimmedTo(vocabulary, whole(answer));
        };
    }
    task.judge = [rest = Brief{brief.run, ParsedLink(""), vocabulary},
                  whole = task.judge](const Answer& answer) {
        Verdict verdict = whole(answer);
        verdict.text = rest.vocabulary.trim(verdict.text);
        if (verdict.next) {
            verdict.next = [rest, next = verdict.next] { return trimmedTo(rest, next()); };
        }
        if (verdict.outcome) {
            verdict.outcome = [rest, outcome = verdict.outcome] {
                return trimmedTo(rest.vocabulary, outcome());
            };
        }
        return verdict;
    };
    return task;
}

} // namespace

const std::vector<Goal>& goals() {
    static const std::vector<Goal> all{
        {"set", "weakest-cut", goal::weakestCut, {"at"}},
        {"set", "violated-cut", goal::violatedCut, {}},
        {"set", "tight-cut", goal::tightCut, {"iteration"}, true, true},
        {"set", "owner", goal::tokenOwner, {"iteration"}},
        {"set", "crossing", goal::crossingSet, {"iteration"}, true, true},
        {"set", "diagonal", goal::emptyDiagonal, {"iteration"}, true, true},
        {"set", "dropped-corner", goal::droppedCorner, {"iteration"}},
        {"set", "unheld-edge", goal::unheldEdge, {"iteration"}},
        {"set", "crossing-cut", goal::crossingCut, {}},
        {"set", "over-bound", goal::overBound, {}},
        {"set", "shut-in", goal::shutInFraction, {"iteration"}, true, true},
        {"set", "minimal-shut-in", goal::shutInDespiteMinimality, {"iteration"}, true, true},
        {"move", "any", goal::anyMove, {"iteration"}},
        {"move", "drop", goal::dropMove, {"iteration"}},
        {"move", "contraction", goal::contractionMove, {"iteration"}},
        {"move", "ghost", goal::ghostMove, {"iteration"}},
        {"run", "whole", goal::wholeRun, {}},
        {"point", "next", goal::nextPoint, {"iteration"}},
        {"number", "cut", goal::cutValue, {"at", "iteration", "probe"}},
        {"number", "cuts", goal::cutCount, {}},
        {"number", "face", goal::faceValue, {"iteration"}, true, true},
        {"number", "lowest", goal::lowestCut, {"iteration"}},
        {"number", "bundle", goal::bundleValue, {"iteration"}},
        {"number", "tokens", goal::tokenCount, {"iteration"}},
        {"number", "bound", goal::promiseOnCut, {"probe"}},
        {"number", "terms", goal::boundByTerms, {"probe", "level"}},
        {"number", "moves", goal::mostMoves, {}},
        {"number", "scale", goal::scaleFactor, {}},
        {"number", "path", goal::closureCost, {"probe"}},
        {"number", "round-up", goal::roundUpCost, {}},
        {"number", "loss", goal::lossOfDrop, {"fractions"}, false},
        {"number", "parity", goal::parityBundle, {"level"}, false},
        {"dials", "tokens", goal::affordableTokens, {"iteration"}},
        {"dials", "move", goal::movedFractions, {}},
        {"dials", "no-floors", goal::withoutFloors, {}},
        {"dials", "trade", goal::tradedFractions, {"cheap", "dear"}, false},
        {"dials", "floors", goal::leastFloors, {"level"}, false},
        {"dials", "barrier", goal::builtBarrier, {"level", "end"}, false},
        {"dials", "fall", goal::deepestFall, {"level", "parts"}, false},
        {"dials", "lightest", goal::lightestBundle, {"level", "loss"}, false},
        {"dials", "heaviest", goal::heaviestBundle, {"level", "loss"}, false},
        {"dials", "ghost", goal::leastGhost, {"level", "loss"}, false},
        {"dials", "promise", goal::firstBetterK, {"than"}, false},
        {"buy", "network", goal::networkOnBudget, {"slack"}},
        {"buy", "cheapest", goal::cheapestNetwork, {}},
        {"buy", "halves", goal::networkOfHalves, {}},
        {"buy", "links", goal::fewestLinks, {}},
        {"buy", "mend", goal::mendedGadgets, {}},
        {"buy", "rebalance", goal::rebalancedGadget, {}},
        {"choice", "swap", goal::cornersToSwap, {"iteration"}, true, true},
    };
    return all;
}

const Goal& goalOf(const ParsedLink& link) {
    const auto alike = filtered(goals(), [&](const Goal& goal) { return goal.kind == link.kind; });
    if (alike.empty()) {
        std::vector<std::string> kinds = mapped(goals(), [](const Goal& goal) { return goal.kind; });
        sortUnique(kinds);
        throw InputError(fmt::format("there is no kind of task {}; the kinds are {}", inQuotes(link.kind),
                                     listed(kinds, 12)));
    }
    const auto found = std::ranges::find_if(goals(), [&](const Goal& goal) {
        return goal.kind == link.kind && (goal.name == link.subject || link.subject.empty());
    });
    if (found == goals().end()) {
        throw InputError(fmt::format("a task “{}:” cannot ask for {}; it can for {}", link.kind,
                                     inQuotes(link.subject),
                                     listed(mapped(alike, [](const Goal& goal) { return goal.name; }), 20)));
    }
    std::vector<std::string> allowed = found->settings;
    if (found->needsGraph) {
        append(allowed, {"sample", "graph", "k", "problem", "ghosts"});
    }
    link.allowOnly(allowed);
    return *found;
}

Task pose(const Brief& brief) {
    constexpr int mostSearched = 500;
    const Goal& goal = goalOf(brief.link);
    if (const int count = goal.searches ? sizeOf(brief.run->roundedGraph().vertices) : 0;
        count > mostSearched) {
        throw InputError(
            fmt::format("this task is for at most {} vertices, and its graph has {}", mostSearched, count));
    }
    return trimmedTo(brief, goal.make(brief));
}

Task predictionAt(const Story& story, int step) {
    return goal::moveIn({story.sharedRun()}, RoundingState(story.run().rounding.value(),
                                                           stepsBeforeMove(story.steps()[step]).value()));
}

} // namespace ghostwalk
