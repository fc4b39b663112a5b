#pragma once

#include <algorithm>
#include <vector>

namespace ghostwalk {

/// Vertices and edges are numbered from 0 in file order.
using VertexId = int;
using EdgeId = int;
/// Sorted, without repeats.
using VertexSet = std::vector<VertexId>;

inline bool contains(const VertexSet& set, VertexId vertex) {
    return std::binary_search(set.begin(), set.end(), vertex);
}

inline bool isSubset(const VertexSet& part, const VertexSet& whole) {
    return std::includes(whole.begin(), whole.end(), part.begin(), part.end());
}

std::vector<bool> membership(const VertexSet& set, int vertexCount);
VertexSet complement(const VertexSet& set, int vertexCount);
/// Of the two sides of a cut, the one without the root.
VertexSet sideWithout(VertexId root, const VertexSet& set, int vertexCount);
VertexSet unionOf(const VertexSet& a, const VertexSet& b);
VertexSet intersectionOf(const VertexSet& a, const VertexSet& b);
VertexSet differenceOf(const VertexSet& a, const VertexSet& b);
/// Whether two root-free sets overlap without one holding the other.
bool crosses(const VertexSet& a, const VertexSet& b);

/// The set with a vertex for each bit. Counting up lists every cut of a small graph.
VertexSet setOfBits(unsigned bits);

} // namespace ghostwalk
