#include "app/editor/draft.h"

#include "engine/base/containers.h"
#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/model/editing.h"

namespace ghostwalk {

bool Draft::canHold(const Instance& instance) {
    return sizeOf(instance.vertices) <= mostVertices && sizeOf(instance.edges) <= mostEdges;
}

void Draft::begin(Instance instance, bool commentIsBorrowed) {
    borrowedComment_ = commentIsBorrowed ? instance.comment : "";
    history_.clear();
    vertices_.clear();
    edges_.clear();
    saved_ = instance;
    replace(std::move(instance));
    announce();
}

void Draft::markSaved() {
    saved_ = instance_;
    Q_EMIT savedChanged();
}

void Draft::markUnsaved() {
    saved_.reset();
    Q_EMIT savedChanged();
}

bool Draft::change(const std::function<void(Instance&)>& edit, bool merge) {

    Instance edited = instance_;
    try {
        edit(edited);
        if (!canHold(edited)) {
            throw InputError(
                fmt::format("the editor holds up to {} vertices and {} edges", mostVertices, mostEdges));
        }
        if (edited.vertices.size() > 1 || !edited.edges.empty()) {
            validate(edited);
        }
    } catch (const InputError& error) {
        Q_EMIT refused(QString::fromStdString(capitalised(error.what())) + '.');
        return false;
    }
    const auto substanceOf = [](const Instance& graph) {
        return std::tuple(graph.edges, graph.y, graph.problem, graph.k, graph.root, graph.names(),
                          graph.terminals());
    };
    if (!borrowedComment_.empty() && edited.comment == borrowedComment_ &&
        substanceOf(edited) != substanceOf(instance_)) {
        edited.comment.clear();
    }
    if (edited != instance_) {
        Instance former = replace(std::move(edited));
        if (!merge || !canUndo() || canRedo()) {
            history_.record(std::move(former));
        }
        announce();
    }
    return true;
}

void Draft::travelTo(Instance instance) {
    replace(std::move(instance));
    announce();
}

Instance Draft::replace(Instance instance) {
    // Removing things renumbers the rest.
    if (instance.vertices.size() < instance_.vertices.size() ||
        instance.edges.size() < instance_.edges.size()) {
        vertices_.clear();
        edges_.clear();
    }
    return std::exchange(instance_, std::move(instance));
}

void Draft::announce() {
    Q_EMIT changed();
    Q_EMIT savedChanged();
    Q_EMIT selectionChanged();
}

void Draft::select(VertexSet vertices, std::vector<EdgeId> edges) {
    // A table that is losing rows reports its selection before it has caught up.
    std::erase_if(vertices, [&](VertexId vertex) { return vertex >= sizeOf(instance_.vertices); });
    std::erase_if(edges, [&](EdgeId edge) { return edge >= sizeOf(instance_.edges); });
    if (vertices != vertices_ || edges != edges_) {
        vertices_ = std::move(vertices);
        edges_ = std::move(edges);
        Q_EMIT selectionChanged();
    }
}

void Draft::removeSelected() {
    change([this](Instance& instance) {
        removeEdges(instance, edges_);
        removeVertices(instance, vertices_);
    });
}

} // namespace ghostwalk
