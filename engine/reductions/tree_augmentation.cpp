#include "engine/reductions/tree_augmentation.h"

#include "engine/base/containers.h"
#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/lp/glpk_problem.h"

#include <boost/pending/disjoint_sets.hpp>

namespace ghostwalk {

TreeAugmentation::TreeAugmentation(const Instance& instance, VertexId root)
    : edgeUp_(instance.vertices.size(), -1), depth_(instance.vertices.size()) {
    constexpr std::string_view rule = "the edges that are not links must form a spanning tree, but";
    boost::disjoint_sets_with_storage<> parts(instance.vertices.size());
    for (EdgeId id = 0; id < sizeOf(instance.edges); ++id) {
        const Edge& edge = instance.edges[id];
        if (edge.link) {
            links_.push_back({edge.u, edge.v, id, {}});
        } else if (parts.find_set(edge.u) == parts.find_set(edge.v)) {
            throw InputError(fmt::format("{} {} closes a cycle", rule, instance.edgeName(id)));
        } else {
            parts.union_set(edge.u, edge.v);
            tree_.push_back({edge.u, edge.v, id, {}});
        }
    }
    for (VertexId vertex = 0; vertex < sizeOf(instance.vertices); ++vertex) {
        if (parts.find_set(vertex) != parts.find_set(root)) {
            throw InputError(fmt::format("{} they do not join {} to {}", rule, instance.vertices[vertex].name,
                                         instance.vertices[root].name));
        }
    }
    orient(root);
    findCovers();
}

void TreeAugmentation::orient(VertexId root) {
    std::vector<std::vector<int>> edgesAt(depth_.size());
    for (int id = 0; id < sizeOf(tree_); ++id) {
        edgesAt[tree_[id].parent].push_back(id);
        edgesAt[tree_[id].child].push_back(id);
    }
    std::vector<VertexId> reached{root};
    for (std::size_t next = 0; next < reached.size(); ++next) {
        const VertexId vertex = reached[next];
        for (const int id : edgesAt[vertex]) {
            TreeEdge& edge = tree_[id];
            if (id != edgeUp_[vertex]) {
                if (edge.parent != vertex) {
                    std::swap(edge.parent, edge.child);
                }
                edgeUp_[edge.child] = id;
                depth_[edge.child] = depth_[vertex] + 1;
                reached.push_back(edge.child);
            }
        }
    }
}

void TreeAugmentation::findCovers() {
    for (int id = 0; id < sizeOf(links_); ++id) {
        VertexId u = links_[id].u;
        VertexId v = links_[id].v;
        while (u != v) {
            VertexId& deeper = depth_[u] >= depth_[v] ? u : v;
            links_[id].covers.push_back(edgeUp_[deeper]);
            tree_[edgeUp_[deeper]].coveredBy.push_back(id);
            deeper = tree_[edgeUp_[deeper]].parent;
        }
        std::ranges::sort(links_[id].covers);
    }
}

VertexSet TreeAugmentation::treeCut(int treeEdge) const {
    const VertexId top = tree_[treeEdge].child;
    return filtered(indices(sizeOf(depth_)), [&](VertexId vertex) {
        while (depth_[vertex] > depth_[top]) {
            vertex = tree_[edgeUp_[vertex]].parent;
        }
        return vertex == top;
    });
}

std::vector<int> TreeAugmentation::uncoveredBy(const std::vector<int>& links) const {
    std::vector<bool> covered(tree_.size());
    for (const int link : links) {
        for (const int edge : links_[link].covers) {
            covered[edge] = true;
        }
    }
    return filtered(indices(sizeOf(tree_)), [&](int edge) { return !covered[edge]; });
}

std::vector<int> TreeAugmentation::solve(const Monitor& monitor) const {
    monitor.report("Solving the tree augmentation problem");
    lp::GlpkProblem cover;
    for (int edge = 0; edge < sizeOf(tree_); ++edge) {
        cover.addRow({}, 1);
    }
    for (const Link& link : links_) {
        cover.addColumn(1, 0, 1, link.covers);
    }
    std::vector<int> chosen;
    if (const auto taken = cover.optimiseInIntegers(monitor)) {
        chosen = filtered(indices(sizeOf(links_)), [&](int link) { return (*taken)[link] > 0; });
    }
    if (!uncoveredBy(chosen).empty()) {
        throw std::runtime_error("GLPK did not solve the tree augmentation problem");
    }
    return chosen;
}

} // namespace ghostwalk
