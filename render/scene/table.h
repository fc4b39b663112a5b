#pragma once

#include "render/scene/scene.h"

namespace ghostwalk {

/// Rows of facts about a step, each tied to something in the picture.
struct Table {
    struct Cell {
        std::string text;
        /// If set, the cell sorts by this and not by its text.
        std::optional<Rational> number{};

        static Cell of(const Rational& value) { return {value.str(), value}; }
    };
    struct Row {
        std::vector<Cell> cells;
        std::optional<EdgeKey> edge{};
        VertexSet set{};
        /// The index of an earlier row under which this one is nested, or −1.
        int parent = -1;
    };

    /// A sentence or two above the rows.
    std::string introduction;
    std::vector<std::string> headers{};
    std::vector<Row> rows{};
};

} // namespace ghostwalk
