#pragma once

#include "render/drawing/formulas/typesetting.h"

#include <map>

namespace ghostwalk {

/// A page's formulas as SVG, with the outline of each letter stored once.
class FormulaWriter {
public:
    /// It has no quotation mark, backslash or line break, and so may stand within a string of JSON.
    std::string html(const Tex& formula);
    /// The path elements that those refer to.
    [[nodiscard]] const std::string& outlines() const { return outlines_; }

private:
    std::string svgOf(const SetFormula::Piece& piece);

    std::map<std::shared_ptr<const QPainterPath>, int> numbers_;
    std::string outlines_;
};

} // namespace ghostwalk
