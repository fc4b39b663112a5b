#pragma once

#include "engine/base/rational.h"
#include "engine/model/vertex_set.h"

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ghostwalk {

enum class Problem { Ecss, Ecsm, Subset, Round, Tap };
inline constexpr std::array allProblems{Problem::Ecss, Problem::Ecsm, Problem::Subset, Problem::Round,
                                        Problem::Tap};

/// The problem's name in files and on the command line.
std::string_view keyword(Problem problem);
/// Throws InputError, listing the names, if there is no such problem.
Problem parseProblem(std::string_view name, int line = 0);

/// A position for drawing, with y pointing up as in Graphviz. It never enters the mathematics.
struct Point {
    double x = 0;
    double y = 0;
    bool operator==(const Point&) const = default;
};

struct Vertex {
    /// Unique within an instance.
    std::string name;
    std::optional<Point> position{};
    bool terminal = false;
    bool operator==(const Vertex&) const = default;
};

struct Edge {
    VertexId u = 0;
    VertexId v = 0;
    Rational cost = 1;
    std::int64_t lower = 0;
    /// Where absent, ecss and round take 1. The other problems have no upper bounds.
    std::optional<std::int64_t> upper{};
    /// For tap: a link, as opposed to an edge of the tree.
    bool link = false;
    bool operator==(const Edge&) const = default;
};

/// A graph as its file gave it: parallel edges stay parallel, and there are no loops.
struct Instance {
    std::string title;
    std::string comment;
    std::vector<Vertex> vertices;
    std::vector<Edge> edges;
    /// For round: a value for each edge, or empty where the file gives none.
    std::vector<Rational> y;
    std::optional<Problem> problem;
    std::optional<std::int64_t> k;
    std::optional<VertexId> root;

    [[nodiscard]] std::optional<VertexId> findVertex(std::string_view name) const;
    [[nodiscard]] VertexSet terminals() const;
    [[nodiscard]] std::vector<std::string> names() const;
    /// "a – b", for messages.
    [[nodiscard]] std::string edgeName(EdgeId edge) const;
    bool operator==(const Instance&) const = default;
};

/// Throws InputError for the first thing that no problem can work with, such as a negative cost.
void validate(const Instance& instance);

/// The vertex sets of the connected components.
std::vector<VertexSet> componentsOf(const Instance& instance);

/// "{a, b}"; beyond `most` members, "{a, b, … 7 more}".
std::string setName(const VertexSet& set, const std::vector<std::string>& names, int most = 8);

} // namespace ghostwalk
