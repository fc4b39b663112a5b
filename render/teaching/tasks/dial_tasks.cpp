// Tasks without a graph, in which a slider is moved until a bound is met.

#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/tasks/dials.h"
#include "render/teaching/tasks/goals.h"
#include "render/teaching/topics/common/diagrams.h"

namespace ghostwalk::goal {

namespace {

Ruler halfRuler(std::int64_t level, int below, int above, double y) {
    return {.middleName = "K/2",
            .middle = Rational(level, 2),
            .below = below,
            .above = above,
            .left = 50,
            .right = 550,
            .y = y};
}

Task extremeBundle(const Brief& brief, bool lightest) {
    const std::int64_t level = brief.level();
    const auto loss = static_cast<int>(brief.setting("loss", 2, 1, 4));
    const Range cuts{level - loss, Rational(1, 2), 2 * loss + 1};
    const auto bundleIn = [=](const Answer& answer) {
        return (cuts.at(answer.counts.at(0)) + cuts.at(answer.counts.at(1)) - level) / 2;
    };
    const Answer best{.counts = std::vector(2, lightest ? 0 : cuts.count - 1)};
    const Prose supposed = loss == 2 ? Prose() : say("Suppose that a ⟦dropped⟧ vertex could lose {}. ", loss);
    return {
        .prompt = supposed + say("K = {}. Move the ⟦cuts⟧ of u and v, and make the ⟦bundle⟧ between them as "
                                 "{} as you can. S stays ⟦tight⟧.",
                                 level, lightest ? "light" : "heavy"),
        .input = input::Sliders{{cuts.slider("the cut around u"), cuts.slider("the cut around v")}},
        .judge =
            [=](const Answer& answer) {
                if (answer.counts != best.counts) {
                    return wrong(say("You have {}. The ⟦cut⟧ around {} can still {}.", bundleIn(answer),
                                     answer.counts[0] != best.counts[0] ? "u" : "v",
                                     lightest ? "fall" : "rise"));
                }
                return right(lightest ? say("With both at K − {}, it is K/2 − {} = {}. No ⟦barrier⟧ has a "
                                            "lighter ⟦bundle⟧.",
                                            loss, loss, bundleIn(best))
                                      : say("With both at K, it is K/2 = {}. But a ⟦barrier⟧ has one of them "
                                            "below K, so its ⟦bundle⟧ stays below K/2.",
                                            bundleIn(best)));
            },
        .solution = best,
        .hints = {"The two ⟦cuts⟧ count the ⟦bundle⟧ twice, and what leaves S once. What leaves S is fixed."},
        .picture =
            [=](const Answer& answer) {
                const Rational a = cuts.at(answer.counts.at(0));
                const Rational b = cuts.at(answer.counts.at(1));
                const Rational bundle = bundleIn(answer);
                Board board = twoCorners(toProse(bundle), toProse(a - bundle), toProse(b - bundle),
                                         say("S: {} + {} = {} = K", a - bundle, b - bundle, level));
                const Ruler ruler = halfRuler(level, loss + 1, 1, 262);
                ruler.draw(board);
                board.add(Token{.at = {ruler.x(bundle), ruler.y}, .tone = Tone::Ghost, .diameter = 18});
                return withLine(std::move(board), 376,
                                say("bundle = ½ ( {} + {} − {} ) = {}", term(a, Tone::Drop),
                                    term(b, Tone::Drop), term(level, Tone::Set), term(bundle, Tone::Ghost)));
            },
        .start = {.counts = {loss, loss}},
        .guessable = true};
}

} // namespace

Task deepestFall(const Brief& brief) {
    const std::int64_t level = brief.level();
    const auto parts = static_cast<int>(brief.setting("parts", 4, 3, 10));
    const Range first{level / 3, Rational(1, parts), parts};
    const Range second{level / 3 - 1, Rational(1, parts), parts};
    const auto edgesIn = [=](const Answer& answer) {
        const Rational one = first.at(answer.counts.at(0));
        const Rational two = second.at(answer.counts.at(1));
        return std::array{one, two, level - one - two};
    };
    const auto floorsIn = [=](const Answer& answer) {
        const auto edges = edgesIn(answer);
        return edges[0].floor() + edges[1].floor() + edges[2].floor();
    };
    const Answer best{.counts = {parts - 1, parts - 1}};
    return {
        .prompt = say("A ⟦tight⟧ ⟦cut⟧ has three edges, and K = {}. You set two, and the third makes up the "
                      "rest. Then all fall to their ⟦floors⟧. Make the ⟦cut⟧ fall as low as you can.",
                      level),
        .input = input::Sliders{{first.slider("the first edge"), second.slider("the second edge")}},
        .judge =
            [=](const Answer& answer) {
                const Prose found =
                    say("It falls to {}, and so loses {}.", floorsIn(answer), level - floorsIn(answer));
                return floorsIn(answer) > floorsIn(best)
                           ? wrong(found + " It can lose more.")
                           : right(found + " It cannot lose more: three parts below 1 come to less than 3, "
                                           "and their sum is a whole number.");
            },
        .solution = best,
        .hints = {"An edge loses most when it stands just below its ceiling."},
        .picture =
            [=](const Answer& answer) {
                Bar now{"now", {}, say("= {}", level)};
                Bar fallen{"floors", {}, say("= {}", floorsIn(answer))};
                std::vector<Prose> lost;
                for (const Rational& edge : edgesIn(answer)) {
                    const char* const name = std::array{"first", "second", "third"}.at(lost.size());
                    now.pieces.push_back({edge, name, edge.isInteger() ? Tone::Freeze : Tone::Fractional});
                    fallen.pieces.push_back({edge.floor(), name});
                    lost.push_back(toProse(edge - edge.floor()));
                }
                Board board;
                addBars(board, {now, fallen});
                return withLine(
                    std::move(board), 300,
                    say("lost = {} = {}", joined(lost, " + "), term(level - floorsIn(answer), Tone::Alert)));
            },
        .start = {.counts = {0, 0}},
        .guessable = true};
}

Task lightestBundle(const Brief& brief) {
    return extremeBundle(brief, true);
}

Task heaviestBundle(const Brief& brief) {
    return extremeBundle(brief, false);
}

Task leastGhost(const Brief& brief) {
    const std::int64_t level = brief.level();
    const auto loss = static_cast<int>(brief.setting("loss", 2, 1, 4));
    const Range ghosts{0, Rational(1, 2), 9};
    const Rational half(level, 2);
    const Rational low = half - loss;
    return {
        .prompt = (loss == 2 ? Prose() : say("Suppose that a ⟦dropped⟧ vertex could lose {}. ", loss)) +
                  say("K = {}, so a ⟦barrier⟧’s ⟦bundle⟧ lies in [{}, {}). Set the least ⟦ghost⟧ that lifts "
                      "every such ⟦bundle⟧ out of that ⟦window⟧.",
                      level, low, half),
        .input = input::Sliders{{ghosts.slider("the ghost")}},
        .judge =
            [=](const Answer& answer) {
                const Rational lifted = low + ghosts.at(answer.counts.at(0));
                if (lifted < half) {
                    return wrong(say("A ⟦bundle⟧ at {} would rise only to {}, and so stay in the ⟦window⟧.",
                                     low, lifted));
                }
                return lifted > half
                           ? wrong("That is enough, but a smaller one is too. A ⟦ghost⟧ is never bought, so "
                                   "any excess is missing from the result.")
                           : right(say("Even the lightest reaches K/2 = {}. So the ⟦ghost⟧ must be as large "
                                       "as the ⟦window⟧ is wide, and that is what a ⟦drop⟧ can lose.",
                                       half));
            },
        .solution = {.counts = {2 * loss}},
        .hints = {"Watch the lightest ⟦bundle⟧, at the left end."},
        .picture =
            [=](const Answer& answer) {
                const Rational ghost = ghosts.at(answer.counts.at(0));
                const Ruler ruler = halfRuler(level, loss, 4, 170);
                Board board;
                board.add(shadeBox(QRectF(QPointF(ruler.x(low), 20), QPointF(ruler.x(half), ruler.y)),
                                   Tone::Alert, 6));
                board.add(Label{{(ruler.x(low) + ruler.x(half)) / 2, 42},
                                term("the window", Tone::Alert),
                                {.maxWidth = ruler.x(half) - ruler.x(low) - 6}});
                board.add(
                    solidBox(QRectF(QPointF(ruler.x(low + ghost), 96), QPointF(ruler.x(half + ghost), 140)),
                             Tone::Ghost, 8, {"the bundles"}));
                ruler.draw(board);
                return withLine(
                    std::move(board), 290,
                    say("the lightest: {} + {} = {}", low, term(ghost, Tone::Ghost), low + ghost));
            },
        .start = {.counts = {0}},
        .guessable = true};
}

Task firstBetterK(const Brief& brief) {
    constexpr int largestK = 50;
    const Field given = brief.link.get("than").value_or(Field{"than", "3/2"});
    const Rational other = given.number();
    const auto promiseAt = [](int k) { return 1 + Rational(Settings::allowance, k); };
    if (other <= promiseAt(largestK) || other > 5) {
        given.refuse("is not above 6/5 and at most 5");
    }
    const int first = static_cast<int>((Settings::allowance / (other - 1)).floor().toInteger()) + 1;
    return {
        .prompt = say("Another method promises at most {} times the optimum, for every k. Set the least k at "
                      "which 1 + 10/k is a better promise.",
                      other),
        .input = input::Sliders{{Range{1, 1, largestK}.slider("k")}},
        .judge =
            [=](const Answer& answer) {
                const int k = answer.counts.at(0) + 1;
                const Prose found = say("At k = {} it is {}", k, briefly(promiseAt(k)));
                if (k != first) {
                    return wrong(found + (k < first ? say(", which is not below {}.", other)
                                                    : ". That is better, but so it is at a smaller k."));
                }
                return right(
                    found + say(", just below {}. From here on it only gets better, and tends to 1.", other));
            },
        .solution = {.counts = {first - 1}},
        .hints = {say("10/k must be below {}.", other - 1)},
        .picture =
            [=](const Answer& answer) {
                const int k = answer.counts.at(0) + 1;
                Board board;
                addBars(board, {{"other",
                                 {{1, "optimum", Tone::Neutral}, {other - 1, "error", Tone::Set}},
                                 toProse(other)},
                                {"ghosts",
                                 {{1, "optimum", Tone::Neutral}, {promiseAt(k) - 1, "error", Tone::Ghost}},
                                 toProse(promiseAt(k))}});
                return withLine(std::move(board), 300,
                                say("1 + 10/{} is {}", k, term(briefly(promiseAt(k)), Tone::Ghost)));
            },
        .start = {.counts = {3}},
        .guessable = true};
}

Task parityBundle(const Brief& brief) {
    const std::int64_t level = brief.level();
    const Rational bound(level - 1, 2);
    return asking(
        {.prompt = say("K = {}. The ⟦cuts⟧ around u and v were ⟦dropped⟧, so on each the ⟦floors⟧ add up to "
                       "at least {}. The ⟦cut⟧ around S was kept, so its ⟦floors⟧ add up to at most {}. How "
                       "much do the ⟦floors⟧ of the ⟦bundle⟧ come to, at least?",
                       level, level - 2, level - 3),
         .answer = bound.ceil(),
         .working =
             say("½ ( {} + {} − {} ) = {}. But ⟦floors⟧ are whole, so they reach {} = K/2. At a ⟦barrier⟧, "
                 "that took a ⟦ghost⟧.",
                 level - 2, level - 2, level - 3, bound, bound.ceil()),
         .method = "Add the two ⟦cuts⟧, take away what leaves S, and halve the rest.",
         .slips = {{bound, "That is what the count gives. But can a sum of ⟦floors⟧ be that?"},
                   {level - 1, "The two ⟦cuts⟧ count the ⟦bundle⟧ twice."},
                   {bound.floor(),
                    "The count gives a lower bound, so the next whole number is the one above it."}},
         .hints = {"The count is the same as for a ⟦barrier⟧. Then remember that ⟦floors⟧ are whole."},
         .picture = withLine(twoCorners("?", {}, {}, say("S: floors ≤ {}", level - 3)), 290,
                             say("u and v: floors ≥ {} each", term(Rational(level - 2), Tone::Drop)))});
}

} // namespace ghostwalk::goal
