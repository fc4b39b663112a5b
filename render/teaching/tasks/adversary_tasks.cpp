// Tasks without a graph, in which the student builds the worst case. No picture follows the sliders, since it
// would give the end away.

#include "engine/rounding/legal_moves.h"
#include "render/teaching/tasks/dials.h"
#include "render/teaching/tasks/goals.h"
#include "render/teaching/topics/common/diagrams.h"

namespace ghostwalk::goal {

namespace {

/// Two boxes, and a line between them for each label.
Illustration linesBetween(const Prose& left, const Prose& right, const std::vector<Prose>& labels,
                          const Prose& foot) {
    Board board;
    const double height = 62.0 * sizeOf(labels);
    for (int at = 0; at < sizeOf(labels); ++at) {
        board.add(
            Line{{140, 41.0 + 62 * at}, {460, 41.0 + 62 * at}, Tone::Fractional, LineLook::Lit, labels[at]});
    }
    for (const auto& [x, name] : {std::pair(30.0, left), {460.0, right}}) {
        board.add(Box{
            .rect = Rect{.x = x, .y = 10, .width = 110, .height = height}, .lines = {name}, .radius = 30});
    }
    return withLine(std::move(board), height + 90, foot);
}

Rational fractionIn(const Brief& brief, const std::string& name, const std::string& usual) {
    constexpr int twelfths = 12;
    const Field given = brief.link.get(name).value_or(Field{name, usual});
    const Rational value = given.number();
    if (value.isInteger() || value.sign() < 0 || !(value * twelfths).isInteger()) {
        given.refuse("is not a fraction above 0 in halves, thirds, quarters, sixths or twelfths");
    }
    return value;
}

/// The bundle, and what leaves S from u and from v.
struct BarrierSketch {
    Rational bundle;
    Rational fromU;
    Rational fromV;

    [[nodiscard]] std::optional<Prose> fault(const Rational& level) const {
        if (fromU + fromV != level) {
            return say("The ⟦cut⟧ of S carries {}, so S is not ⟦tight⟧.", fromU + fromV);
        }
        for (const auto& [name, cut] : {std::pair("u", bundle + fromU), {"v", bundle + fromV}}) {
            if (cut < level - 2 || cut > level) {
                return say("The ⟦cut⟧ around {} carries {}, but {}.", name, cut,
                           cut > level ? Prose("at a ⟦barrier⟧ it has at most K")
                                       : Prose("a ⟦dropped⟧ vertex keeps K − 2"));
            }
        }
        return bundle + fromU == level && fromU == fromV
                   ? std::optional<Prose>("Both u and v have exactly K, and that is no ⟦barrier⟧.")
                   : std::nullopt;
    }
};

} // namespace

Task tradedFractions(const Brief& brief) {
    const Rational cheap = fractionIn(brief, "cheap", "7/3");
    const Rational dear = fractionIn(brief, "dear", "13/4");
    const Range first{cheap.floor(), Rational(1, 12), 13};
    const Range second{dear.floor(), Rational(1, 12), 13};
    const auto setting = [=](const Rational& moved) {
        return Answer{.counts = {static_cast<int>(((cheap + moved - first.from) / first.step).toInteger()),
                                 static_cast<int>(((dear - moved - second.from) / second.step).toInteger())}};
    };
    return {.prompt = "This ⟦bundle⟧ has two ⟦fractional⟧ edges. Change them to save as much as you can, in "
                      "such a way that no "
                      "⟦cut⟧ of the graph can notice.",
            .input = input::Sliders{{first.slider("the cheap edge"), second.slider("the dear edge")}},
            .judge =
                [=](const Answer& answer) {
                    const Rational one = first.at(answer.counts.at(0));
                    const Rational two = second.at(answer.counts.at(1));
                    if (one + two != cheap + dear) {
                        return wrong(say("Every ⟦cut⟧ between u and v has {} {}.",
                                         one + two < cheap + dear ? "lost" : "gained",
                                         (one + two - cheap - dear).abs()));
                    }
                    return one == cheap.ceil() || two == dear.floor()
                               ? right("The sum is the same, so no ⟦cut⟧ has noticed. You had to stop only "
                                       "because an edge became whole.")
                               : wrong("No ⟦cut⟧ has noticed, but you can save more.");
                },
            .solution = setting(std::min(cheap.ceil() - cheap, dear - dear.floor())),
            .hints = {"A ⟦cut⟧ holds both edges or neither."},
            .picture = fixed(linesBetween("u", "v", {say("cheap: {}", cheap), say("dear: {}", dear)},
                                          "each stays between its floor and its ceiling")),
            .start = setting(0),
            .hasStillPicture = true};
}

Task leastFloors(const Brief& brief) {
    const std::int64_t level = brief.level();
    const Rational third(1, 3);
    const std::array ranges{Range{level / 2 - 3, third, 10}, Range{level / 2 - 4, third, 10},
                            Range{0, third, 10}};
    return {.prompt = say("K = {}. Set the three edges of a vertex. Each that lies in the ⟦window⟧ gets its "
                          "⟦ghost⟧, and with those the "
                          "⟦cut⟧ must be ⟦tight⟧. Make the sum of the ⟦floors⟧ as small as you can.",
                          level),
            .input = input::Sliders{{ranges[0].slider("first"), ranges[1].slider("second"),
                                     ranges[2].slider("third")}},
            .judge =
                [=](const Answer& answer) {
                    Rational load;
                    Rational floors;
                    int ghosts = 0;
                    for (int at = 0; at < sizeOf(ranges); ++at) {
                        const Rational edge = ranges.at(at).at(answer.counts.at(at));
                        ghosts += inGhostWindow(edge, level) ? 1 : 0;
                        load += edge;
                        floors += edge.floor();
                    }
                    load += ghosts * ghostValue;
                    if (load != level) {
                        return wrong(say("With {}, the ⟦cut⟧ carries {}, so it is not ⟦tight⟧.",
                                         counted(ghosts, "ghost"), load));
                    }
                    const Prose found =
                        say("The ⟦floors⟧ come to {}, which is K − {}.", floors, level - floors);
                    return floors > level - 4
                               ? wrong(found + " They can be lower.")
                               : right(found +
                                       (ghosts == 1
                                            ? " The ⟦ghost⟧ takes 2, and the fractions 2."
                                            : " The two ⟦ghosts⟧ take 4, and leave no room for a fraction."));
                },
            .solution = {.counts = {5, 2, 8}},
            .hints =
                {"Two things count towards K without being in the ⟦floors⟧. Get as much of both as you can."},
            .picture = fixed(linesBetween("v", "the rest", {"first", "second", "third"},
                                          "each edge leads to another neighbour")),
            .start = {.counts = {0, 0, 0}},
            .hasStillPicture = true};
}

Task builtBarrier(const Brief& brief) {
    const Rational level = brief.level();
    const Field end = brief.link.get("end").value_or(Field{"end", "light"});
    if (end.value != "light" && end.value != "heavy") {
        end.refuse("is neither light nor heavy");
    }
    const bool isLight = end.value == "light";
    const Range bundles{level / 2 - 4, Rational(1, 2), 12};
    const Range sides{level / 2 - 2, Rational(1, 2), 12};
    const Answer best{.counts = {isLight ? 4 : 7, 4, 4}};
    return {.prompt = say("K = {}. Build a ⟦barrier⟧ whose ⟦bundle⟧ is as {} as the sliders allow.", level,
                          end.value),
            .input = input::Sliders{{bundles.slider("the bundle"), sides.slider("from u to the rest"),
                                     sides.slider("from v to the rest")}},
            .judge =
                [=](const Answer& answer) {
                    const BarrierSketch built{bundles.at(answer.counts.at(0)), sides.at(answer.counts.at(1)),
                                              sides.at(answer.counts.at(2))};
                    if (const std::optional<Prose> fault = built.fault(level)) {
                        return wrong(*fault);
                    }
                    if (answer.counts[0] != best.counts[0]) {
                        return wrong(say("That is a ⟦barrier⟧, but its ⟦bundle⟧ can be {}.",
                                         isLight ? "lighter" : "heavier"));
                    }
                    return right(
                        isLight ? say("Both u and v are down to K − 2, so {} is the least.", built.bundle)
                                : say("At {}, both u and v would have exactly K.", level / 2));
                },
            .solution = best,
            .hints = {"Make S ⟦tight⟧ first. Then add up the ⟦cut⟧ around u, and that around v."},
            .picture = fixed(withLine(twoCorners("the bundle", {}, {}, "S"), 290,
                                      "u and v: from K − 2 to K each, and not both K")),
            .start = {.counts = {0, 0, 0}},
            .hasStillPicture = true};
}

} // namespace ghostwalk::goal
