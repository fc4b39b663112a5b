// Tasks about families of tight sets: tokens, uncrossing and the barrier.

#include "engine/analysis/probe.h"
#include "engine/base/containers.h"
#include "engine/proofs/uncross.h"
#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/tasks/goals.h"
#include "render/teaching/topics/corners/corner_pictures.h"
#include "render/teaching/topics/tokens/family_pictures.h"

namespace ghostwalk::goal {

namespace {

/// A laminar family that fixes y, and is small enough to be shown whole.
struct TokenTable {
    Snapshot snapshot;
    LaminarFamily family;

    static TokenTable of(const Brief& brief) {
        const Iteration now = brief.iteration(
            [&](const Iteration& one) {
                return one.state.fractionalEdges().size() <= 9 &&
                       laminarFamily(one.state, brief.monitor).fixesY();
            },
            "laminar family of at most 9 sets that fixes y");
        return {{*brief.run, now.state}, laminarFamily(now.state, brief.monitor)};
    }

    [[nodiscard]] Scene scene() const { return ShownFamily(snapshot, family, 0).picture(true).finish(); }
    [[nodiscard]] Prose names() const {
        return say("K = {}. The family’s sets are ", snapshot.level()) +
               joined(mapped(family.members,
                             [&](const auto& member) {
                                 return snapshot.cut(setName(member.set, snapshot.state().input().names),
                                                     member.set, Tone::Set);
                             }),
                      ", ") +
               ".";
    }
    /// The one whose tokens take most thought: with some of its own, and with sets inside.
    [[nodiscard]] const LaminarFamily::Member& telling() const {
        return *std::ranges::max_element(family.members, {}, [](const auto& member) {
            return std::tuple(member.tokens > 0, !member.isLeaf, member.set.size(), member.tokens);
        });
    }
    /// For each token in a set: its edge, and the vertex at which it lies.
    [[nodiscard]] std::vector<std::pair<EdgeId, VertexId>> tokensIn(const VertexSet& set,
                                                                    bool ownedOnly) const {
        std::vector<std::pair<EdgeId, VertexId>> tokens;
        for (const EdgeId edge : snapshot.state().fractionalEdges()) {
            for (const VertexId end :
                 {snapshot.state().ends(edge).first, snapshot.state().ends(edge).second}) {
                const auto owner = std::ranges::find_if(
                    family.members, [&](const auto& member) { return contains(member.set, end); });
                if (contains(set, end) && (!ownedOnly || owner->set == set)) {
                    tokens.emplace_back(edge, end);
                }
            }
        }
        return tokens;
    }
};

/// Where possible, a pair for which just one of the two swaps works.
CrossingPair swappable(const Brief& brief) {
    const auto swapIn = [&](const Iteration& now) {
        return proveByUncrossing(now.state, brief.monitor).swap;
    };
    const auto oneWay = brief.link.get("iteration")
                            ? std::nullopt
                            : findIteration(
                                  brief.rounding(),
                                  [&](const Iteration& now) {
                                      const auto swap = swapIn(now);
                                      return swap && swap->corners.swapsForMeetAndJoin() !=
                                                         swap->corners.swapsForDifferences();
                                  },
                                  1, brief.monitor);
    const Iteration now = oneWay
                              ? *oneWay
                              : brief.iteration([&](const Iteration& one) { return swapIn(one).has_value(); },
                                                "two tight sets that cross and can be swapped");
    return {*brief.run, now.state, swapIn(now).value().corners};
}

Illustration withDiagram(const Brief& brief, const CrossingPair& pair, const CornerDiagram& drawn) {
    Scene scene = pair.picture().finish();
    scene.board = drawn.above({});
    scene.board->sheet = diagram::size;
    return brief.illustrate(std::move(scene));
}

/// With the corners' members and what was dropped, but nothing on the lines.
CornerDiagram withoutLoads(const CrossingPair& pair) {
    CornerDiagram drawn = pair.diagram();
    for (Line& line : drawn.lines) {
        line = {line.from, line.to};
    }
    return drawn;
}

Verdict judgeSwap(const CrossingPair& pair, const std::vector<int>& ticked) {
    const Corners& c = pair.corners;
    const bool meet = ticked == std::vector{1, 1, 0, 0};
    if (std::ranges::count(ticked, 1) != 2) {
        return {Verdict::Kind::Incomplete, "Tick two, no more and no fewer."};
    }
    if (!meet && ticked != std::vector{0, 0, 1, 1}) {
        return wrong(
            "Those two corners are side by side, so the line between them counts twice for them, and only "
            "once for S and T. They may happen to be ⟦tight⟧, but only for opposite corners is it certain.");
    }
    for (const Corners::Corner& corner :
         meet ? std::array{c.both, c.outside} : std::array{c.onlyS, c.onlyT}) {
        if (corner.dropped) {
            return wrong(say("{} has been ⟦dropped⟧, so nothing holds it at K or more.",
                             pair.snapshot.set(corner.set, Tone::Drop)),
                         corner.set);
        }
    }
    return right("They are opposite, so together they have at most 2K. Both are in the ⟦LP⟧, so each has at "
                 "least K. Hence both are ⟦tight⟧.");
}

} // namespace

Task tokenOwner(const Brief& brief) {
    const TokenTable table = TokenTable::of(brief);
    const Snapshot& snapshot = table.snapshot;
    const VertexSet owner = table.telling().set;
    const auto token = table.tokensIn(owner, true).at(0);
    const VertexSet end = snapshot.state().members(token.second);
    Task task = selecting(
        table.names() +
            say(" Select all the vertices of the one that gets the ⟦token⟧ at {} on the edge {}.",
                snapshot.nameOf(end),
                snapshot.edges(nameOfBundle(snapshot.state(), token.first), {token.first}, Tone::Fractional)),
        brief.illustrate(table.scene()), owner, [table, owner, end](const VertexSet& set) {
            const Prose name = table.snapshot.nameOf(set, 8);
            if (std::ranges::find(table.family.members, set, &LaminarFamily::Member::set) ==
                table.family.members.end()) {
                return wrong(name + " is not one of the family’s sets.", set);
            }
            if (set != owner) {
                return wrong(name + (isSubset(end, set)
                                         ? " holds that ⟦token⟧, but so does a smaller set of the family."
                                         : " does not hold that end of the edge."),
                             set);
            }
            return right(
                name + say(" is the smallest set of the family that holds {}.", table.snapshot.nameOf(end)));
        });
    task.hints = {say("List the sets that hold {}, and take the smallest.", snapshot.nameOf(end))};
    return task;
}

Task tokenCount(const Brief& brief) {
    const TokenTable table = TokenTable::of(brief);
    const VertexSet set = table.telling().set;
    const auto own = table.tokensIn(set, true);
    const auto places = mapped(own, [&](const auto& token) {
        return fmt::format("at {} on {}", table.snapshot.nameOf(table.snapshot.state().members(token.second)),
                           nameOfBundle(table.snapshot.state(), token.first));
    });
    return asking(
        {.prompt = table.names() + say(" How many ⟦tokens⟧ does {} get?",
                                       table.snapshot.cut(table.snapshot.nameOf(set, 8), set, Tone::Probe)),
         .answer = sizeOf(own),
         .working = say("It gets those {}.", listed(places)),
         .method = "Count the dots that lie in this set, but in no smaller set of the family.",
         .slips = {{sizeOf(table.tokensIn(set, false)),
                    "That many lie in it, but some of them go to smaller sets."}},
         .hints = {"Which of its vertices lie in no smaller set of the family?"},
         .picture = brief.illustrate(table.scene())});
}

Task affordableTokens(const Brief& brief) {
    constexpr int mostTried = 5;
    const TokenTable table = TokenTable::of(brief);
    const auto shareOf = [table](int member, int each) {
        const std::size_t children = childrenOf(table.family, member).size();
        return children == 0 ? each : (children == 1 ? 2 : 0);
    };
    const auto needed = [shareOf, count = sizeOf(table.family.members)](int each) {
        const auto shares = mapped(indices(count), [&](int member) { return shareOf(member, each); });
        return std::accumulate(shares.begin(), shares.end(), 0);
    };
    const int supply = 2 * table.family.fractionalEdges;
    const int most =
        filtered(indices(mostTried + 1), [&](int each) { return needed(each) <= supply; }).back();
    const bool hasOnlyChild = needed(0) > 0;
    const Illustration graph = brief.illustrate(table.scene());
    return {
        .prompt = say("There are {} ⟦tokens⟧ here. Be generous, and count any at the ⟦root⟧ too. The tree "
                      "shows which set lies in which.{} Could every innermost "
                      "set have 4? Set the slider to the largest number for which there are enough.",
                      supply, hasOnlyChild ? " Each set with just one set directly inside takes 2." : ""),
        .input =
            input::Sliders{{{"tokens for each innermost set",
                             mapped(indices(mostTried + 1), [](int each) { return std::to_string(each); })}}},
        .judge =
            [=](const Answer& answer) {
                const int each = answer.counts.at(0);
                if (each != most) {
                    return wrong(say("That takes {} of the {} ⟦tokens⟧.{}", needed(each), supply,
                                     each < most ? " There are enough for more." : ""));
                }
                return right(say("4 each would take {}, and there are only {}. So "
                                 "some innermost set has at most 3.",
                                 needed(4), supply));
            },
        .solution = {.counts = {most}},
        .hints = {"Compare the two lines under the tree."},
        .picture =
            [=](const Answer& answer) {
                const int each = answer.counts.at(0);
                Board board{
                    .formulas = {{"there are",
                                  say("2 · {} = {} tokens", table.family.fractionalEdges, supply)},
                                 {"it takes", say("{} tokens", needed(each)), "", Formula::Weight::Key}},
                    .tone = needed(each) > supply ? Tone::Alert : Tone::Fractional,
                    .sheet = diagram::size + QSizeF(0, 96)};
                ShownFamily(table.snapshot, table.family, 0).drawTree(board, [&](int member) {
                    int left = supply;
                    std::ranges::for_each(indices(member),
                                          [&](int earlier) { left -= shareOf(earlier, each); });
                    const int paid = std::clamp(left, 0, shareOf(member, each));
                    return ShownFamily::TokenCount{.real = paid, .supposed = shareOf(member, each) - paid};
                });
                Illustration shown = graph;
                shown.scene.board = std::move(board);
                return shown;
            },
        .start = {.counts = {0}},
        .guessable = true};
}

Task crossingSet(const Brief& brief) {
    const CrossingPair pair = swappable(brief);
    const VertexSet t = pair.corners.t;
    StateScene picture(*brief.run, pair.snapshot.state(), {});
    picture.scene.focusOn(picture.scene.nodesOf(t), toneOfT, "T");
    Task task = selectingCut(
        say("K = {}, and {} is ⟦tight⟧. Select another ⟦tight⟧ set that ⟦crosses|cross⟧ it.",
            pair.snapshot.level(), pair.snapshot.cut("T = " + pair.snapshot.nameOf(t, 8), t, toneOfT)),
        brief.illustrate(picture.finish()), pair.corners.s,
        [snapshot = pair.snapshot, t](const VertexSet& selected) {
            const CutProbe probe = probeCut(snapshot.state(), selected);
            const Prose name = snapshot.nameOf(probe.set, 8);
            const Prose renamed =
                probe.set == selected ? Prose() : say("No set holds the ⟦root⟧, so this is {}. ", name);
            if (!crosses(probe.set, t)) {
                return wrong(renamed + name +
                                 (intersectionOf(probe.set, t).empty()
                                      ? " shares no vertex with T."
                                      : " and T are nested: one holds all of the other."),
                             probe.set);
            }
            return probe.tight()
                       ? right(renamed + carries(snapshot, probe.set) +
                               " It shares a vertex with T, and each has a vertex that the other lacks.")
                       : wrong(renamed + "It ⟦crosses|cross⟧ T, but it is not ⟦tight⟧. " +
                                   carries(snapshot, probe.set),
                               probe.set);
        });
    task.hints = {
        "Take a part of T, and keep adding neighbours, never the ⟦root⟧, until the ⟦cut⟧ carries just K.",
        say("One answer shares just {} with T.", pair.snapshot.nameOf(pair.corners.both.set))};
    return task;
}

Task cornersToSwap(const Brief& brief) {
    const CrossingPair pair = swappable(brief);
    return {.prompt = say("{} and {} are ⟦tight⟧, and they ⟦cross⟧. Without adding up any edges, tick two "
                          "corners that must be ⟦tight⟧ too.",
                          pair.namedS(), pair.namedT()),
            .input = input::Options{.labels = {"S∩T", "S∪T, whose cut is that of the outside", "S∖T", "T∖S"},
                                    .several = true,
                                    .shuffled = 4},
            .judge = [pair](const Answer& answer) { return judgeSwap(pair, answer.counts); },
            .solution = {.counts = pair.corners.swapsForMeetAndJoin() ? std::vector{1, 1, 0, 0}
                                                                      : std::vector{0, 0, 1, 1}},
            .hints = {"They must be opposite corners, and both must still be in the ⟦LP⟧."},
            .picture = fixed(withDiagram(brief, pair,
                                         [&] {
                                             CornerDiagram drawn = withoutLoads(pair);
                                             for (Box& box : drawn.boxes) {
                                                 box.lines.back() =
                                                     box.tone ? term("dropped", Tone::Drop) : "in the LP";
                                             }
                                             return drawn;
                                         }())),
            .start = {.counts = {0, 0, 0, 0}},
            .guessable = true};
}

Task emptyDiagonal(const Brief& brief) {
    const CrossingPair pair = swappable(brief);
    const Corners& c = pair.corners;
    const bool meet = c.swapsForMeetAndJoin();
    const VertexSet forced = meet ? unionOf(c.onlyS.set, c.onlyT.set) : unionOf(c.both.set, c.outside.set);
    CornerDiagram drawn = withoutLoads(pair);
    drawn.markSwap(meet);
    CornerDiagram shown = pair.diagram();
    shown.markSwap(meet);
    shown.light(meet ? 4 : 5, Tone::Alert);
    const Prose swapped = meet ? "S∩T and S∪T" : "S∖T and T∖S";
    Task task = selecting(
        say("{} and {} carry 2K together, and so do {}. So one line of the diagram must be empty. Which two "
            "corners does it join? Select all their "
            "vertices.",
            pair.namedS(), pair.namedT(), swapped),
        withDiagram(brief, pair, drawn), forced,
        [=, outcome = withDiagram(brief, pair, shown)](const VertexSet& set) {
            const Corners& corners = pair.corners;
            const auto whole = filtered(
                std::vector{corners.both.set, corners.onlyS.set, corners.onlyT.set, corners.outside.set},
                [&](const VertexSet& corner) { return isSubset(corner, set); });
            if (whole.size() != 2 || unionOf(whole[0], whole[1]) != set) {
                return wrong(
                    "That is not two whole corners. They are S∩T, S∖T, T∖S, and all that lies outside both.",
                    set);
            }
            if (set != forced) {
                return wrong(say("An edge between those two would count as often for {} as for S and T. So "
                                 "that line need not be empty, even if it happens to be here.",
                                 swapped),
                             set);
            }
            return right(say("An edge there would count for both S and T, but for neither of {}. "
                             "Both pairs add up to 2K, so there is none.",
                             swapped),
                         outcome);
        });
    task.hints = {
        say("Which line of the diagram is on the ⟦cuts⟧ of S and of T, but on neither of {}?", swapped)};
    task.guessable = true;
    return task;
}

Task droppedCorner(const Brief& brief) {
    const Iteration now = brief.iteration([](const Iteration& one) { return findObstacle(one).has_value(); },
                                          "barrier; try ghosts=off");
    const CrossingPair pair(*brief.run, now.state, findObstacle(now).value());
    const VertexSet both = unionOf(pair.corners.both.set, pair.corners.onlyS.set);
    Task task = selecting(
        say("{} and {} are ⟦tight⟧ at K = {}. But each of the two swaps fails, because one of its corners "
            "was ⟦dropped⟧. Select those two corners.",
            pair.namedS(), pair.namedT(), pair.snapshot.level()),
        brief.illustrate(pair.picture().finish()), both,
        [pair, outcome = withDiagram(brief, pair, pair.diagram())](const VertexSet& set) {
            const Corners& c = pair.corners;
            if (set == unionOf(c.both.set, c.onlyS.set) ||
                (c.onlyT.dropped && set == unionOf(c.both.set, c.onlyT.set))) {
                return right(say("S∩T = {} and S∖T = {} were both ⟦dropped⟧. The edges between them are the "
                                 "⟦bundle⟧ that matters.",
                                 pair.snapshot.nameOf(c.both.set), pair.snapshot.nameOf(c.onlyS.set)),
                             outcome);
            }
            const VertexSet spoilers =
                unionOf(unionOf(c.both.set, c.onlyS.set), c.onlyT.dropped ? c.onlyT.set : VertexSet());
            const VertexSet others = differenceOf(set, spoilers);
            return others.empty()
                       ? wrong("It takes just one corner for each of the two swaps.")
                       : wrong(say("{} is not a corner that was ⟦dropped⟧.", pair.snapshot.nameOf(others)),
                               others);
        });
    task.hints = {"A ⟦dropped⟧ vertex has a dashed outline. Which of those are corners of S and T?"};
    return task;
}

} // namespace ghostwalk::goal
