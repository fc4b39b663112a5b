#pragma once

#include "render/drawing/geometry/geometry.h"
#include "render/scene/plan.h"

namespace ghostwalk {

enum class LayoutEngine { Automatic, File, Neato, Fdp, Sfdp, Circo, Twopi, Dot };
inline constexpr std::array allLayoutEngines{LayoutEngine::Automatic, LayoutEngine::File, LayoutEngine::Neato,
                                             LayoutEngine::Fdp,       LayoutEngine::Sfdp, LayoutEngine::Circo,
                                             LayoutEngine::Twopi,     LayoutEngine::Dot};

/// The engine's name on the command line, which for Graphviz's own is also theirs.
std::string_view keyword(LayoutEngine engine);

struct GraphvizJob {
    struct Start {
        QPointF position;
        bool pinned = false;
    };

    LayoutEngine engine = LayoutEngine::Neato;
    int vertexCount = 0;
    std::vector<LayoutPlan::Pair> edges;
    int root = 0;
    int seed = 1;
    /// For neato: where each vertex starts, and how long an edge should be.
    std::vector<Start> starts{};
    double edgeLength = 100;
    /// For neato: how many times as long as that each edge should be; or empty.
    std::vector<double> lengths{};
};

struct ChartLayout {
    static constexpr double fontSize = 15;

    QSizeF size;
    std::vector<QRectF> cards;
    /// Each arrow's curves in order, up to its tip.
    std::vector<std::vector<Curve>> arrows;
};

/// The one wrapper of Graphviz's layouts. It hands over numbered points and nothing from the user's file.
/// Throws std::runtime_error if the engine is not installed.
std::vector<QPointF> runGraphviz(const GraphvizJob& job);
/// Boxes of these sizes in layers, by dot, with its routes for the arrows.
ChartLayout layOutChart(const std::vector<QSizeF>& cards, const std::vector<LayoutPlan::Pair>& arrows);

} // namespace ghostwalk
