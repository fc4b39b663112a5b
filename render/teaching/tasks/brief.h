#pragma once

#include "render/teaching/story/vocabulary.h"
#include "render/teaching/tasks/parsed_link.h"
#include "render/teaching/tasks/task.h"
#include "render/teaching/topics/common/snapshot.h"

namespace ghostwalk {

/// What a task is made from. Its functions throw InputError where the run does not suit.
struct Brief {
    /// Null for a task that needs no graph.
    std::shared_ptr<const Run> run;
    ParsedLink link{""};
    Vocabulary vocabulary{};
    Monitor monitor{};

    [[nodiscard]] const Rounding& rounding() const;
    /// The first that passes the test, or else the one that the link names.
    [[nodiscard]] Iteration iteration(const std::function<bool(const Iteration&)>& test,
                                      const std::string& wanted) const;
    /// Where the link's `at` or `iteration` says; by default, the y that is rounded.
    [[nodiscard]] Snapshot snapshot() const;
    [[nodiscard]] VertexSet probe() const;
    [[nodiscard]] std::int64_t setting(const std::string& name, std::int64_t usual, std::int64_t least,
                                       std::int64_t most) const;
    /// The link's `level`, for a task without a graph.
    [[nodiscard]] std::int64_t level() const;
    /// "K = 14", or "k = 14" while K is not yet due.
    [[nodiscard]] std::string levelWords(const RoundingState& state) const;
    /// A scene of the run's rounding.
    [[nodiscard]] Illustration illustrate(Scene scene) const;
};

/// A board without a graph.
Illustration diagramOnly(Board board);

/// The outcome is a picture of what came of the answer.
Verdict right(Prose text, const std::optional<Illustration>& outcome = {});
Verdict wrong(Prose text, VertexSet culprit = {});

/// A task whose answer is a set. The judge is not asked about an empty one.
Task selecting(Prose prompt, Illustration picture, VertexSet solution,
               std::function<Verdict(const VertexSet&)> judge);

/// One whose answer is a side of a cut. Nor is its judge asked about all the vertices.
Task selectingCut(Prose prompt, Illustration picture, VertexSet solution,
                  std::function<Verdict(const VertexSet&)> judge);

struct NumberQuestion {
    /// A number that a usual mistake leads to.
    struct Slip {
        Rational number;
        Prose text;
    };

    Prose prompt;
    Rational answer;
    /// For the right number.
    Prose working;
    /// For any that is merely too high or too low.
    Prose method;
    std::vector<Slip> slips{};
    std::vector<Prose> hints{};
    std::optional<Illustration> picture{};
    std::function<Task()> next{};
    /// What the right number leads to.
    std::optional<Illustration> outcome{};
};
Task asking(NumberQuestion question);

/// "The cut around {a, b} carries 4 + 7/2 = 15/2."
Prose carries(const Snapshot& snapshot, const VertexSet& set);

} // namespace ghostwalk
