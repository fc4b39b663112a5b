#include "engine/model/instance.h"

#include "engine/base/containers.h"
#include "engine/base/detail/short_names.h"
#include "engine/base/detail/unicode.h"
#include "engine/base/input_error.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"

#include <boost/pending/disjoint_sets.hpp>

#include <map>
#include <unordered_set>

namespace ghostwalk {

namespace {

void validateVertices(const Instance& instance) {
    if (instance.vertices.empty()) {
        throw InputError("the graph is empty");
    }
    if (instance.vertices.size() < 2) {
        throw InputError("the graph has one vertex, so there is nothing to connect");
    }
    if (sizeOf(instance.vertices) > limits::vertices) {
        throw InputError(fmt::format("the graph has more than the limit of {} vertices", limits::vertices));
    }
    std::unordered_set<std::string_view> names;
    for (const Vertex& vertex : instance.vertices) {
        if (!names.insert(vertex.name).second) {
            throw InputError(fmt::format("two vertices are named {}", inQuotes(vertex.name)));
        }
    }
    if (instance.root && (*instance.root < 0 || *instance.root >= sizeOf(instance.vertices))) {
        throw InputError("the root is not a vertex of the graph");
    }
}

void validateEdge(const Instance& instance, EdgeId id) {
    const Edge& edge = instance.edges[id];
    if (std::min(edge.u, edge.v) < 0 || std::max(edge.u, edge.v) >= sizeOf(instance.vertices) ||
        edge.u == edge.v) {
        throw InputError(fmt::format("edge {} does not join two different vertices of the graph", id + 1));
    }
    const auto refuse = [&](std::string_view cause) {
        throw InputError(fmt::format("the edge {} {}", instance.edgeName(id), cause));
    };
    if (edge.cost.sign() < 0) {
        refuse("has a negative cost");
    }
    if (edge.upper && edge.lower > *edge.upper) {
        refuse("has its lower bound above its upper bound");
    }
    if (edge.lower < 0 || edge.upper.value_or(edge.lower) > limits::copies) {
        refuse("has a bound outside 0 to 10^12");
    }
    if (!instance.y.empty() && (instance.y[id].sign() < 0 || instance.y[id] > limits::copies)) {
        refuse("has a y outside 0 to 10^12");
    }
}

} // namespace

std::string_view keyword(Problem problem) {
    switch (problem) {
    case Problem::Ecss: return "ecss";
    case Problem::Ecsm: return "ecsm";
    case Problem::Subset: return "subset";
    case Problem::Round: return "round";
    case Problem::Tap: return "tap";
    }
    return {};
}

Problem parseProblem(std::string_view name, int line) {
    for (const Problem problem : allProblems) {
        if (keyword(problem) == lowered(trimmed(name))) {
            return problem;
        }
    }
    const auto names = mapped(allProblems, [](Problem problem) { return std::string(keyword(problem)); });
    throw InputError(
        fmt::format("there is no problem {}; the problems are {}", inQuotes(name), listed(names)), line);
}

std::optional<VertexId> Instance::findVertex(std::string_view name) const {
    auto found = std::ranges::find(vertices, name, &Vertex::name);
    if (found == vertices.end()) {
        found =
            std::ranges::find(vertices, composed(name), [](const Vertex& one) { return composed(one.name); });
    }
    return found == vertices.end() ? std::nullopt
                                   : std::optional(static_cast<VertexId>(found - vertices.begin()));
}

VertexSet Instance::terminals() const {
    return filtered(indices(sizeOf(vertices)), [&](VertexId vertex) { return vertices[vertex].terminal; });
}

std::vector<std::string> Instance::names() const {
    return mapped(vertices, [](const Vertex& vertex) { return vertex.name; });
}

std::string Instance::edgeName(EdgeId edge) const {
    return vertices[edges[edge].u].name + " – " + vertices[edges[edge].v].name;
}

void validate(const Instance& instance) {
    validateVertices(instance);
    if (sizeOf(instance.edges) > limits::edges) {
        throw InputError(fmt::format("the graph has more than the limit of {} edges", limits::edges));
    }
    if (!instance.y.empty() && instance.y.size() != instance.edges.size()) {
        throw InputError("y must have one value for each edge");
    }
    for (EdgeId edge = 0; edge < sizeOf(instance.edges); ++edge) {
        validateEdge(instance, edge);
    }
}

std::vector<VertexSet> componentsOf(const Instance& instance) {
    boost::disjoint_sets_with_storage<> sets(instance.vertices.size());
    for (const Edge& edge : instance.edges) {
        sets.union_set(edge.u, edge.v);
    }
    std::vector<VertexSet> components;
    std::map<std::size_t, std::size_t> places;
    for (VertexId vertex = 0; vertex < sizeOf(instance.vertices); ++vertex) {
        const std::size_t place = places.try_emplace(sets.find_set(vertex), components.size()).first->second;
        components.resize(places.size());
        components[place].push_back(vertex);
    }
    return components;
}

std::string setName(const VertexSet& set, const std::vector<std::string>& names, int most) {
    const auto first = [&](int count) {
        const VertexSet shown(set.begin(), set.begin() + count);
        return join(mapped(shown, [&](VertexId vertex) { return shortenedAmong(names[vertex], names, 24); }),
                    ", ");
    };
    // Short names are cheaper to list than to count.
    if (sizeOf(set) <= most || (sizeOf(set) <= most + 3 && sizeOf(first(sizeOf(set))) <= 3 * most + 8)) {
        return '{' + first(sizeOf(set)) + '}';
    }
    return fmt::format("{{{}, … {} more}}", first(most - 1), sizeOf(set) - most + 1);
}

} // namespace ghostwalk
