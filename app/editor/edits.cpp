#include "app/editor/edits.h"

#include "engine/base/containers.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/examples/generators.h"
#include "engine/formats/dot_writer.h"
#include "engine/formats/graph_builder.h"
#include "engine/formats/table_shape.h"
#include "engine/model/editing.h"
#include "engine/run/settings.h"

#include <cmath>

namespace ghostwalk::edits {

namespace {

/// Along a spiral from the middle of the drawing.
Point freeSpot(const Instance& instance) {
    Point middle{0, 0};
    for (const Vertex& vertex : instance.vertices) {
        middle.x += vertex.position.value_or(Point()).x / sizeOf(instance.vertices);
        middle.y += vertex.position.value_or(Point()).y / sizeOf(instance.vertices);
    }
    for (int turn = 0;; ++turn) {
        const double radius = 50 * std::sqrt(turn);
        const Point spot{std::round(middle.x + 1.5 * radius * std::cos(2.4 * turn)),
                         std::round(middle.y + radius * std::sin(2.4 * turn))};
        const auto crowds = [&](const Vertex& vertex) {
            return vertex.position &&
                   std::hypot(vertex.position->x - spot.x, vertex.position->y - spot.y) < 110;
        };
        if (std::ranges::none_of(instance.vertices, crowds)) {
            return spot;
        }
    }
}

VertexId vertexCalled(Instance& instance, std::string_view name) {
    if (plainText(name).empty()) {
        throw InputError("an edge needs a vertex at each end");
    }
    const auto known = instance.findVertex(plainText(name));
    return known ? *known : addVertex(instance, {}, name);
}

void chooseProblem(Instance& instance, Problem problem) {
    instance.problem = problem;
    instance.k = acceptableK(problem, instance.k.value_or(Settings().k));
}

void setY(Instance& instance, EdgeId edge, const Field& field) {
    if (instance.y.empty() && !field.value.empty()) {
        instance.y.resize(instance.edges.size());
        chooseProblem(instance, Problem::Round);
    }
    if (!instance.y.empty()) {
        instance.y[edge] = field.value.empty() ? Rational() : field.amount();
    }
    if (field.value.empty() && std::ranges::all_of(instance.y, &Rational::isZero)) {
        instance.y.clear();
    }
}

void setCell(Instance& instance, EdgeId id, EdgeColumn column, const std::string& text) {
    const auto field = [&](const char* name) {
        NumberStyle style('\t');
        style.learnFrom(trimmed(text), 0);
        return Field{name, style.normalise(trimmed(text), 0)};
    };
    const bool blank = trimmed(text).empty();
    Edge& edge = instance.edges[id];
    switch (column) {
    case EdgeColumn::From: edge.u = vertexCalled(instance, text); break;
    case EdgeColumn::To: edge.v = vertexCalled(instance, text); break;
    case EdgeColumn::Cost: edge.cost = blank ? Rational(1) : field("the cost").nonNegative(); break;
    case EdgeColumn::Lower:
        edge.lower = blank ? 0 : field("the lower bound").integer(0, limits::copies);
        break;
    case EdgeColumn::Upper:
        edge.upper =
            blank ? std::nullopt : std::optional(field("the upper bound").integer(0, limits::copies));
        break;
    case EdgeColumn::Y: setY(instance, id, field("y")); break;
    case EdgeColumn::Link:
        if (!blank && !field("link").truthIfAny()) {
            field("link").refuse("is neither true nor false");
        }
        setLink(instance, id, field("link").truthIfAny().value_or(false));
        break;
    }
}

std::vector<std::string> appendTable(Instance& instance, const std::string& text) {
    const Reading reading = readTable(text);
    const Instance& pasted = reading.instance;
    for (EdgeId id = 0; id < sizeOf(pasted.edges); ++id) {
        setCells(instance, sizeOf(instance.edges), EdgeColumn::From,
                 mapped(indices(edgeColumnCount),
                        [&](int column) { return cellText(pasted, id, static_cast<EdgeColumn>(column)); }));
    }
    return reading.notices;
}

} // namespace

VertexId addVertex(Instance& instance, std::optional<Point> position, std::string_view name) {
    GraphBuilder::requireVertexCount(sizeOf(instance.vertices) + 1, 0);
    int index = 0;
    while (name.empty() && instance.findVertex(shortName(index))) {
        ++index;
    }
    const Point spot = position ? *position : freeSpot(instance);
    instance.vertices.push_back({name.empty() ? shortName(index) : plainText(name), spot});
    return sizeOf(instance.vertices) - 1;
}

void rename(Instance& instance, VertexId vertex, std::string_view name) {
    if (plainText(name).empty()) {
        throw InputError("a vertex needs a name");
    }
    instance.vertices[vertex].name = plainText(name);
}

void setTerminal(Instance& instance, VertexId vertex, bool terminal) {
    if (terminal && instance.terminals().empty()) {
        chooseProblem(instance, Problem::Subset);
    }
    instance.vertices[vertex].terminal = terminal;
}

void setLink(Instance& instance, EdgeId edge, bool link) {
    if (link && std::ranges::none_of(instance.edges, &Edge::link)) {
        chooseProblem(instance, Problem::Tap);
    }
    instance.edges[edge].link = link;
}

void linkIfCycle(Instance& instance) {
    if (problemOf(instance, {}) != Problem::Tap) {
        return;
    }
    Instance tree = instance;
    tree.edges.pop_back();
    std::erase_if(tree.edges, [](const Edge& edge) { return edge.link; });
    Edge& added = instance.edges.back();
    added.link |= std::ranges::any_of(componentsOf(tree), [&](const VertexSet& part) {
        return contains(part, added.u) && contains(part, added.v);
    });
}

std::string cellText(const Instance& instance, EdgeId edge, EdgeColumn column) {
    const Edge& shown = instance.edges[edge];
    switch (column) {
    case EdgeColumn::From: return instance.vertices[shown.u].name;
    case EdgeColumn::To: return instance.vertices[shown.v].name;
    case EdgeColumn::Cost: return spell(shown.cost);
    case EdgeColumn::Lower: return shown.lower == 0 ? "" : std::to_string(shown.lower);
    case EdgeColumn::Upper: return shown.upper ? std::to_string(*shown.upper) : "";
    case EdgeColumn::Y: return instance.y.empty() ? "" : instance.y[edge].str();
    case EdgeColumn::Link: break;
    }
    return shown.link ? "true" : "";
}

void setCells(Instance& instance, EdgeId edge, EdgeColumn first, const std::vector<std::string>& cells) {
    const int start = static_cast<int>(first);
    if (start + sizeOf(cells) > edgeColumnCount) {
        throw InputError("the row is wider than the table");
    }
    const bool isNew = edge == sizeOf(instance.edges);
    if (isNew) {
        if (first != EdgeColumn::From || cells.empty()) {
            throw InputError("a new edge starts with its From vertex");
        }
        addEdge(instance, {});
    }
    for (int at = 0; at < sizeOf(cells); ++at) {
        setCell(instance, edge, static_cast<EdgeColumn>(start + at), cells[at]);
    }
    // Until its other end is typed, a new edge leads to the next vertex.
    if (isNew && cells.size() == 1) {
        const VertexId other = instance.vertices.size() > 1
                                   ? (instance.edges[edge].u + 1) % sizeOf(instance.vertices)
                                   : addVertex(instance);
        instance.edges[edge].v = other;
    }
    if (instance.edges[edge].u == instance.edges[edge].v) {
        throw InputError("an edge must join two different vertices");
    }
    if (isNew && cells.size() > 1) {
        linkIfCycle(instance);
    }
}

std::vector<std::string> paste(Instance& instance, EdgeId edge, EdgeColumn first, const std::string& text) {
    std::vector<TableRow> rows;
    NumberStyle style('\t');
    TableRows lines(text, '\t');
    while (auto row = lines.next()) {
        rows.push_back(std::move(*row));
    }
    if (rows.empty()) {
        return {};
    }
    const bool oneColumn =
        std::ranges::all_of(rows, [](const TableRow& row) { return row.cells.size() == 1; });
    if (first == EdgeColumn::From && (oneColumn ? edge == sizeOf(instance.edges)
                                                : inferTableShape(text, {}).firstLine > rows.front().line)) {
        return appendTable(instance, text);
    }
    const auto forNumbers = [&](const auto& use) {
        for (TableRow& row : rows) {
            for (int at = std::max(static_cast<int>(EdgeColumn::Cost) - static_cast<int>(first), 0);
                 at < sizeOf(row.cells); ++at) {
                use(row.cells[at], row.line);
            }
        }
    };
    forNumbers([&](const std::string& cell, int line) { style.learnFrom(cell, line); });
    forNumbers([&](std::string& cell, int line) { cell = style.normalise(cell, line); });
    for (const TableRow& row : rows) {
        try {
            setCells(instance, edge++, first, row.cells);
        } catch (const InputError& error) {
            throw InputError(fmt::format("nothing was pasted; in row {}, {}", row.line, error.cause()));
        }
    }
    return {};
}

std::int64_t acceptableK(Problem problem, std::int64_t k) {
    if (problem == Problem::Tap) {
        return std::max<std::int64_t>(k % 2 == 0 ? k - 1 : k, 3);
    }
    return problem == Problem::Round ? std::max<std::int64_t>(k, 2) : k;
}

} // namespace ghostwalk::edits
