#pragma once

#include "engine/model/instance.h"

namespace ghostwalk {

/// Removes the edges, given in order, with their values of y.
void removeEdges(Instance& instance, const std::vector<EdgeId>& edges);
/// Removes the vertices with their edges, and renumbers the rest.
void removeVertices(Instance& instance, const VertexSet& vertices);
EdgeId addEdge(Instance& instance, Edge edge);

/// The connected component with the most vertices.
Instance largestComponent(Instance instance);

} // namespace ghostwalk
