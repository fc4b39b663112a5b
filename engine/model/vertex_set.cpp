#include "engine/model/vertex_set.h"

#include "engine/base/containers.h"

#include <bit>

namespace ghostwalk {

std::vector<bool> membership(const VertexSet& set, int vertexCount) {
    std::vector<bool> inside(vertexCount);
    for (const VertexId vertex : set) {
        inside[vertex] = true;
    }
    return inside;
}

VertexSet complement(const VertexSet& set, int vertexCount) {
    return differenceOf(indices(vertexCount), set);
}

VertexSet sideWithout(VertexId root, const VertexSet& set, int vertexCount) {
    return contains(set, root) ? complement(set, vertexCount) : set;
}

VertexSet unionOf(const VertexSet& a, const VertexSet& b) {
    VertexSet result;
    std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(result));
    return result;
}

VertexSet intersectionOf(const VertexSet& a, const VertexSet& b) {
    VertexSet result;
    std::set_intersection(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(result));
    return result;
}

VertexSet differenceOf(const VertexSet& a, const VertexSet& b) {
    VertexSet result;
    std::set_difference(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(result));
    return result;
}

bool crosses(const VertexSet& a, const VertexSet& b) {
    const auto shared = intersectionOf(a, b).size();
    return shared > 0 && shared < a.size() && shared < b.size();
}

VertexSet setOfBits(unsigned bits) {
    VertexSet set;
    for (; bits != 0; bits &= bits - 1) {
        set.push_back(std::countr_zero(bits));
    }
    return set;
}

} // namespace ghostwalk
