#include "render/teaching/runs/rounding/analysis_tables.h"

#include "engine/analysis/probe.h"
#include "engine/analysis/tight_sets.h"
#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/runs/rounding/rounding_steps.h"

namespace ghostwalk {

namespace {

Table notHere() {
    return {"This tab follows the ghost algorithm, from its LP to its result."};
}

Table::Cell setCell(const VertexSet& set, const std::vector<std::string>& names) {
    return {setName(set, names, 5)};
}

std::string shortVerdict(CutProbe::Verdict verdict) {
    switch (verdict) {
    case CutProbe::Verdict::Droppable: return "yes";
    case CutProbe::Verdict::NotMinimal: return "not minimal";
    case CutProbe::Verdict::TooManyFractional: return "over 3";
    default: return "fraction inside";
    }
}

/// Rows list outer sets first, and the family lists them last.
void addOutermostFirst(Table& table, std::vector<Table::Row> rows) {
    std::ranges::reverse(rows);
    for (Table::Row& row : rows) {
        row.parent = row.parent < 0 ? -1 : sizeOf(rows) - 1 - row.parent;
    }
    table.rows = std::move(rows);
}

std::string tokenArgument(const RoundingState& state, const LaminarFamily& family) {
    const int count = family.fractionalEdges;
    if (count == 0) {
        return "No edge is fractional, so the frozen values fix y alone.";
    }
    if (!family.fixesY()) {
        return fmt::format("This family of nested or disjoint tight sets cannot be extended, and gives only "
                           "{} for the {}. {}",
                           counted(sizeOf(family.members), "equation"), counted(count, "fractional edge"),
                           state.solveIsDue()
                               ? "Until the next solve, y need not be a vertex."
                               : "Some tight sets cannot be uncrossed: this is the gap that a ghost closes.");
    }
    std::string text =
        fmt::format("{} tight {}, nested or disjoint, {} the {}. Each end of such an edge gives a token to "
                    "the least set around it: at most {} tokens, or 2 a set. If every innermost set had 4, "
                    "each set could keep 2 and pass 2 outwards, since a set with one child has 2 of its own. "
                    "Some would be left over.",
                    count, count == 1 ? "set" : "sets", count == 1 ? "fixes" : "fix",
                    counted(count, "fractional edge"), 2 * count);
    const auto poor = std::ranges::find_if(family.members, [](const auto& member) {
        return member.isLeaf && member.tokens <= mostFractionalEdges;
    });
    if (poor != family.members.end()) {
        text +=
            fmt::format(" So one has at most 3, here {}, and it is or holds a set that qualifies for a drop.",
                        nameOfSet(state, poor->set, 5));
    }
    return text;
}

} // namespace

Table cutsTable(const Story& story, int step, const Monitor& monitor) {
    constexpr int most = 200;
    const std::optional<RoundingState> state = story.stateAt(step);
    if (!state) {
        return notHere();
    }
    const std::vector<VertexSet> sets = tightSets(*state, most + 1, monitor);
    Table table{fmt::format("{} Click vertices in the picture, or drag a lasso with Shift, to probe any cut.",
                            sizeOf(sets) > most
                                ? fmt::format("The {} smallest tight constraints.", most)
                                : fmt::format("{} tight at K = {}.",
                                              counted(sizeOf(sets), "constraint is", "constraints are"),
                                              state->level())),
                {"Set", "Fractional", "Droppable"}};
    for (int at = 0; at < std::min(sizeOf(sets), most); ++at) {
        monitor.check();
        const CutProbe probe = probeCut(*state, sets[at]);
        table.rows.push_back({{setCell(sets[at], state->input().names),
                               Table::Cell::of(sizeOf(probe.fractional)),
                               {shortVerdict(probe.verdict)}},
                              {},
                              sets[at]});
    }
    return table;
}

bool hasLp(const Story& story, int step) {
    const StepInfo& info = story.steps()[step];
    return story.run().rounding &&
           (info.progress > 0 || (info.kind == RoundingStep::FirstLp && !story.run().yWasGiven()));
}

std::optional<LpSnapshot> lpAt(const Story& story, int step) {
    const StepInfo& info = story.steps()[step];
    const Run& run = story.run();
    if (!hasLp(story, step)) {
        return std::nullopt;
    }
    return info.progress == 0 ? snapshotFirstLp(run) : snapshotGhostLp(*run.rounding, info.progress);
}

Table lpTable(const Story& story, int step) {
    const std::optional<LpSnapshot> lp = lpAt(story, step);
    if (!lp) {
        return story.run().rounding ? Table{"No LP has been solved at this step."} : notHere();
    }
    const Rational fromRows = lp->boundFromRows();
    const Rational fromBounds = lp->boundFromColumns();
    const Rational bound = fromRows + fromBounds;
    Table table{fmt::format("At the last solve, dual × demand over these rows gives {}, and edges held at a "
                            "bound {} {}. So no solution of this LP costs less than {}{}",
                            fromRows, fromBounds.sign() < 0 ? "take off" : "add", fromBounds.abs(), bound,
                            bound == lp->cost() ? ", which is just what y costs."
                                                : fmt::format("; y costs {}.", lp->cost())),
                {"Cut around", "Demand", "Dual"}};
    for (const LpSnapshot::Row& row : lp->rows) {
        table.rows.push_back(
            {{setCell(row.set, lp->names), Table::Cell::of(row.demand), Table::Cell::of(row.dual)},
             {},
             row.set});
    }
    return table;
}

Table contractedSetsTable(const Story& story, int step) {
    const std::optional<RoundingState> state = story.stateAt(step);
    if (!state) {
        return notHere();
    }
    const std::vector<VertexSet>& sets = state->contractions();
    std::vector<Table::Row> rows;
    std::vector<int> outermost(state->vertexCount(), -1);
    for (const VertexSet& set : sets) {
        for (const VertexId vertex : set) {
            if (const int inner = std::exchange(outermost[vertex], sizeOf(rows)); inner >= 0) {
                rows[inner].parent = sizeOf(rows);
            }
        }
        rows.push_back(
            {{setCell(set, state->input().names), Table::Cell::of(state->value(state->cutEdges(set)))},
             {},
             set});
    }
    Table table{sets.empty() ? "No set has been contracted yet."
                             : "Each contracted set, under the one that later swallowed it.",
                {"Set", "y on its cut"}};
    addOutermostFirst(table, std::move(rows));
    return table;
}

Table laminarTable(const Story& story, int step, const Monitor& monitor) {
    const std::optional<RoundingState> state = story.stateAt(step);
    if (!state) {
        return notHere();
    }
    const LaminarFamily family = laminarFamily(*state, monitor);
    Table table{tokenArgument(*state, family), {"Set", "Fractional", "Tokens"}};
    addOutermostFirst(table, mapped(family.members, [&](const LaminarFamily::Member& member) {
                          return Table::Row{{setCell(member.set, state->input().names),
                                             Table::Cell::of(member.fractionalOnCut),
                                             Table::Cell::of(member.tokens)},
                                            {},
                                            member.set,
                                            member.parent};
                      }));
    return table;
}

} // namespace ghostwalk
