#pragma once

#include "engine/model/instance.h"

/// What the editor can do to a graph. Each throws InputError for a value that it cannot take.
namespace ghostwalk::edits {

/// With the first free short name, unless one is given; at a free spot, unless one is given.
VertexId addVertex(Instance& instance, std::optional<Point> position = {}, std::string_view name = {});
void rename(Instance& instance, VertexId vertex, std::string_view name);

// The first terminal, link or y also chooses the problem that uses it.
void setTerminal(Instance& instance, VertexId vertex, bool terminal);
void setLink(Instance& instance, EdgeId edge, bool link);
/// In TAP, makes the last edge a link if it closes a cycle of the tree.
void linkIfCycle(Instance& instance);

enum class EdgeColumn { From, To, Cost, Lower, Upper, Y, Link };
constexpr int edgeColumnCount = 7;

std::string cellText(const Instance& instance, EdgeId edge, EdgeColumn column);
/// Sets consecutive cells of an edge. One past the last edge adds an edge, and a new name adds a vertex.
void setCells(Instance& instance, EdgeId edge, EdgeColumn first, const std::vector<std::string>& cells);

/// Rows copied from a spreadsheet, laid over the table from one cell on. Rows with a header of their own are
/// read like a file, and added at the end. Returns what was assumed.
std::vector<std::string> paste(Instance& instance, EdgeId edge, EdgeColumn first, const std::string& text);

/// The k nearest to the given one that a problem accepts.
std::int64_t acceptableK(Problem problem, std::int64_t k);

} // namespace ghostwalk::edits
