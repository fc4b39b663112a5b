#include "render/publish/worksheets/exercises.h"

#include "engine/analysis/probe.h"
#include "engine/base/containers.h"
#include "engine/base/random.h"
#include "engine/examples/detail/variation.h"
#include "engine/examples/search.h"
#include "render/publish/worksheets/parallel.h"
#include "render/teaching/tasks/attempt.h"
#include "render/teaching/tasks/catalogue.h"

#include <span>

namespace ghostwalk {

namespace {

/// First the kind, and then one of that kind, so that rare kinds are asked about as often as the others.
template <class Item, class KindOf>
Item pickByKind(const std::vector<Item>& items, KindOf kindOf, Random& random) {
    std::vector<int> kinds = mapped(items, kindOf);
    sortUnique(kinds);
    const int kind = kinds[random.below(sizeOf(kinds))];
    const std::vector<Item> alike = filtered(items, [&](const Item& item) { return kindOf(item) == kind; });
    return alike[random.below(sizeOf(alike))];
}

Task taskOn(const std::shared_ptr<const Run>& run, const std::string& link) {
    return pose({run, ParsedLink(link)});
}

Exercise someMove(const std::shared_ptr<const Run>& run, Random& random) {
    const std::vector<Move> moves = run->rounding.value().movesBefore(sizeOf(run->rounding.value().steps));
    const int move = pickByKind(
        indices(sizeOf(moves)), [&](int at) { return static_cast<int>(moves[at].index()); }, random);
    return onPaper("Name the next move", taskOn(run, fmt::format("move:any?iteration={}", move + 1)),
                   "Say why it is legal. A ghost is due where a bundle’s load lies in [K/2 − 2, K/2). A set "
                   "may be dropped if it has at most 3 fractional edges on its cut. No set holds the root, "
                   "and a dropped vertex is not in the LP.");
}

Exercise someCut(const std::shared_ptr<const Run>& run, Random& random) {
    const Rounding& rounding = run->rounding.value();
    const RoundingState last(rounding, sizeOf(rounding.steps));
    const auto cuts =
        filtered(mapped(indices(1 << last.vertexCount()), setOfBits), [&](const VertexSet& set) {
            return set.size() >= 2 && set.size() <= 4 && !contains(set, last.input().root);
        });
    const VertexSet cut = pickByKind(
        cuts, [&](const VertexSet& set) { return static_cast<int>(boundOnCut(last, set).kind); }, random);
    const auto names = mapped(cut, [&](VertexId vertex) { return last.input().names[vertex]; });
    return onPaper("Bound this cut", taskOn(run, "number:bound?probe=" + join(names, ",")),
                   "How many does z have?");
}

/// A task about the LP; the next in turn, if the run does not suit one.
Exercise aboutTheLp(const std::shared_ptr<const Run>& run, Random& random) {
    const std::array<std::array<const char*, 3>, 3> choices{
        {{"Find a violated cut", "set:violated-cut", "What does it carry?"},
         {"Where does y go?", "point:next", "Why can the cost not rise?"},
         {"Find a tight cut", "set:tight-cut",
          "Write down the inequality that it puts on its fractional edges."}}};
    for (int choice = random.below(2);; ++choice) {
        const auto& [title, link, more] = choices.at(choice);
        try {
            return onPaper(title, taskOn(run, link), more);
        } catch (const InputError&) {
            if (choice + 1 == sizeOf(choices)) {
                throw;
            }
        }
    }
}

/// On a tree that takes two links or more, and has some that are of less use.
Exercise someReduction(Random& random, const Monitor& monitor) {
    constexpr int vertices = 5;
    while (true) {
        Instance tree{.title = {},
                      .comment = {},
                      .vertices = {{"r"}},
                      .edges = {},
                      .y = {},
                      .problem = Problem::Tap,
                      .k = 3 + 2 * random.below(3),
                      .root = 0};
        for (VertexId vertex = 1; vertex < vertices; ++vertex) {
            tree.vertices.push_back({std::string(1, static_cast<char>('a' + vertex - 1))});
            tree.edges.push_back({random.below(vertex), vertex});
        }
        while (tree.edges.size() < 2 * vertices - 2) {
            const Edge link{.u = random.below(vertices), .v = random.below(vertices), .link = true};
            if (link.u < link.v && std::ranges::none_of(tree.edges, [&](const Edge& edge) {
                    return edge.u == link.u && edge.v == link.v;
                })) {
                tree.edges.push_back(link);
            }
        }
        const auto run =
            std::make_shared<const Run>(solve(std::make_shared<const Instance>(tree), {}, monitor));
        if (!run->obstacle && run->reduction->optimalLinks.size() == 2) {
            return onPaper("Mend the gadgets", taskOn(run, "buy:mend"),
                           "Mark the links, and draw one cut that would be short without them. What does the "
                           "whole network cost?");
        }
    }
}

Instance freshExample(const Events& wanted, int vertices, Random& random, const Monitor& monitor) {
    while (true) {
        const auto seed = static_cast<std::uint64_t>(random.below(std::numeric_limits<int>::max()));
        // An unlucky search is given up early, since another seed is as good.
        if (std::optional<Instance> found = findExample({wanted, vertices, seed, 2'500}, monitor)) {
            return std::move(*found);
        }
    }
}

/// These share the two slow searches: each sheet varies the graphs of the one before.
constexpr int sheetsInBatch = 3;

void makeBatch(std::span<Worksheet> sheets, Random random, const Monitor& monitor) {
    std::optional<Instance> forMove;
    std::optional<Instance> forCut;
    const auto next = [&](std::optional<Instance>& last, const Events& wanted, int vertices) {
        last = last ? variationOf(*last, wanted, random, monitor)
                    : freshExample(wanted, vertices, random, monitor);
        return std::make_shared<const Run>(solve(std::make_shared<const Instance>(*last), {}, monitor));
    };
    for (Worksheet& sheet : sheets) {
        std::optional<Instance> forLp;
        // On ten vertices, some runs contract two disjoint sets.
        sheet = {aboutTheLp(next(forLp, {}, 7), random),
                 someMove(next(forMove, {.ghostAfterContraction = true}, 8), random),
                 someCut(next(forCut, {.nestedContractions = true}, 10), random),
                 someReduction(random, monitor)};
    }
}

/// Of a set and its other side, only the one with fewer vertices.
std::vector<std::string> otherSolutions(const Task& task) {
    const AnswerSpace answers(task);
    const VertexSet all = answers.at(static_cast<int>(answers.size()) - 1).vertices;
    std::vector<std::string> others;
    for (int index = 0; index < answers.size(); ++index) {
        const Answer answer = answers.at(index);
        const VertexSet rest = differenceOf(all, answer.vertices);
        const bool twice =
            !all.empty() && task.judge({rest}).isRight() &&
            (rest == task.solution.vertices ||
             std::pair(rest.size(), rest) < std::pair(answer.vertices.size(), answer.vertices));
        if (answer != task.solution && !twice && task.judge(answer).isRight()) {
            others.push_back(spellOut(task, answer));
        }
    }
    return others;
}

} // namespace

Exercise onPaper(std::string title, const Task& task, const Prose& reminder) {
    constexpr int mostListed = 12;
    Exercise exercise{fmt::format("{} ({} points)", std::move(title), Attempt::fullPoints),
                      {task.picture(task.start), {task.prompt + " " + reminder}},
                      {pictureOf(task, task.solution, nullptr),
                       {spellOut(task, task.solution) + " " + task.judge(task.solution).text}}};
    if (const auto* const options = std::get_if<input::Options>(&task.input);
        options != nullptr && options->labels.front().size() > 1) {
        exercise.question.paragraphs.emplace_back(join(options->labels, ";  "));
    }
    std::vector<std::string> others = otherSolutions(task);
    const std::string more =
        sizeOf(others) > mostListed ? fmt::format(" So are {} more.", others.size() - mostListed) : "";
    others.resize(std::min(sizeOf(others), mostListed));
    exercise.answer.paragraphs.emplace_back(others.empty() ? "No other answer is right."
                                                           : "Also right: " + join(others, " ") + more);
    return exercise;
}

std::vector<Worksheet> makeWorksheets(std::uint64_t seed, int count, const Monitor& monitor) {
    Random random(seed);
    const auto seeds = mapped(indices((count + sheetsInBatch - 1) / sheetsInBatch),
                              [&](int) { return random.below(std::numeric_limits<int>::max()); });
    std::vector<Worksheet> sheets(count);
    inParallel(
        sizeOf(seeds),
        [&](int batch, const Monitor& inner) {
            const int first = batch * sheetsInBatch;
            makeBatch(std::span(sheets).subspan(first, std::min(sheetsInBatch, count - first)),
                      Random(seeds[batch]), inner);
        },
        [&](int batch) { return fmt::format("Making sheet {} of {}", batch * sheetsInBatch + 1, count); },
        monitor);
    return sheets;
}

} // namespace ghostwalk
