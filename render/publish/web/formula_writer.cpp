#include "render/publish/web/formula_writer.h"

#include "engine/base/containers.h"

namespace ghostwalk {

namespace {

std::string pathData(const QPainterPath& outline) {
    std::string data;
    QPoint here;
    QPoint from;
    for (int at = 0, left = 0; at < outline.elementCount(); ++at) {
        const QPainterPath::Element element = outline.elementAt(at);
        // Each is relative to the end of the one before, and a curve has three points.
        if (left-- == 0) {
            data += element.isMoveTo() ? 'm' : (element.isLineTo() ? 'l' : 'c');
            left = element.isCurveTo() ? 2 : 0;
            from = here;
        }
        here = QPointF(element).toPoint();
        data += fmt::format("{} {} ", here.x() - from.x(), here.y() - from.y());
    }
    return qs(data).replace(" -", "-").replace(" c", "c").replace(" l", "l").toStdString();
}

std::string safeInJson(const std::string& text) {
    return qs(xmlEscaped(plainText(text))).replace('\\', "&#92;").replace('\'', "&#39;").toStdString();
}

} // namespace

std::string FormulaWriter::svgOf(const SetFormula::Piece& piece) {
    const auto units = [](double length) { return qRound(length * unitsPerEm); };
    const double height = std::max(piece.ascent + piece.descent, 0.1);
    const double width = std::max(piece.width, 0.001);
    std::string svg = fmt::format("<svg viewBox='0 {} {} {}' style='width:{:.3f}em;vertical-align:{:.3f}em'>",
                                  units(-piece.ascent), units(width), units(height), formulaScale * width,
                                  formulaScale * (piece.ascent - height));
    for (const SetFormula::Ink& ink : piece.inks) {
        const auto [entry, isNew] = numbers_.try_emplace(ink.outline, sizeOf(numbers_));
        if (isNew) {
            outlines_ += fmt::format("<path id='g{}' stroke-width='{}' d='{}'/>", entry->second,
                                     units(formulaRim), pathData(*ink.outline));
        }
        svg += fmt::format("<use href='#g{}'", entry->second);
        svg += ink.size == 1 ? fmt::format(" x='{}' y='{}'", units(ink.at.x()), units(ink.at.y()))
                             : fmt::format(" transform='translate({} {})scale({:.3g})'", units(ink.at.x()),
                                           units(ink.at.y()), ink.size);
        svg += ink.colour.isValid()
                   ? fmt::format(" fill='{0}' stroke='{0}'/>", ink.colour.name().toStdString())
                   : "/>";
    }
    return svg + (piece.endsLine ? "</svg><br>" : "</svg>");
}

std::string FormulaWriter::html(const Tex& formula) {
    const std::shared_ptr<const SetFormula> set = typeset(formula);
    if (!set->failure.empty()) {
        return "<code>" + safeInJson(formula.typed) + "</code>";
    }
    return fmt::format(
        "<span class='{}' role='img' aria-label='{}'>{}</span>", formula.isDisplay() ? "tex display" : "tex",
        safeInJson(formula.body()),
        join(mapped(set->pieces, [&](const SetFormula::Piece& piece) { return svgOf(piece); }), "<wbr>"));
}

} // namespace ghostwalk
