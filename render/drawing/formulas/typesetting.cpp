#include "render/drawing/formulas/typesetting.h"

#include "engine/base/input_error.h"
#include "render/drawing/formulas/katex.h"
#include "render/drawing/formulas/katex_boxes.h"

#include <QTransform>

#include <map>
#include <mutex>

namespace ghostwalk {

QPainterPath SetFormula::Ink::placed() const {
    QPainterPath path = QTransform(size / unitsPerEm, 0, 0, size / unitsPerEm, at.x(), at.y()).map(*outline);
    path.setFillRule(Qt::WindingFill);
    return path;
}

double SetFormula::width() const {
    double sum = 0;
    std::ranges::for_each(pieces, [&](const Piece& piece) { sum += piece.width; });
    return sum;
}

std::shared_ptr<const SetFormula> typeset(const Tex& formula) {
    constexpr std::size_t mostRemembered = 20'000;
    static std::mutex mutex;
    static std::map<Tex, std::shared_ptr<const SetFormula>> known;
    const std::scoped_lock lock(mutex);
    if (const auto found = known.find(formula); found != known.end()) {
        return found->second;
    }
    if (known.size() > mostRemembered) {
        known.clear();
    }
    SetFormula set;
    try {
        set.pieces = piecesOfKatex(katexMarkup(formula));
    } catch (const InputError& error) {
        set.failure = error.cause();
    }
    return known[formula] = std::make_shared<const SetFormula>(std::move(set));
}

} // namespace ghostwalk
