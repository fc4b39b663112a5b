#include "render/drawing/formulas/katex_boxes.h"

#include "engine/base/containers.h"
#include "engine/base/input_error.h"

#include <QTransform>
#include <QXmlStreamReader>

#include <map>

namespace ghostwalk {

namespace {

using Ink = SetFormula::Ink;

struct KatexNode {
    QString tag{};
    QStringList classes{};
    /// Its attributes, and the declarations of its style.
    std::map<QString, QString> values{};
    QString text{};
    std::vector<KatexNode> children{};

    [[nodiscard]] bool is(const char* name) const { return classes.contains(QLatin1String(name)); }
    [[nodiscard]] QString value(const char* key) const {
        return values.contains(key) ? values.at(key) : QString();
    }
    /// 0 unless it is given in em.
    [[nodiscard]] double em(const char* key) const {
        return value(key).endsWith("em") ? value(key).chopped(2).toDouble() : 0;
    }
};

KatexNode readNode(QXmlStreamReader& xml, int depth) {
    constexpr int deepest = 400;
    KatexNode node{xml.name().toString(), xml.attributes().value("class").toString().split(' ')};
    for (const QXmlStreamAttribute& attribute : xml.attributes()) {
        node.values[attribute.name().toString()] = attribute.value().toString();
    }
    for (const QString& declaration : node.value("style").split(';', Qt::SkipEmptyParts)) {
        node.values[declaration.section(':', 0, 0)] = declaration.section(':', 1);
    }
    while (xml.readNext() != QXmlStreamReader::EndElement) {
        if (xml.hasError() || depth > deepest) {
            throw InputError(xml.hasError() ? "it holds a character that cannot be shown"
                                            : "it is nested too deeply");
        }
        if (xml.isStartElement()) {
            node.children.push_back(readNode(xml, depth + 1));
        } else if (xml.isCharacters()) {
            node.children.push_back({.text = xml.text().toString()});
        }
    }
    return node;
}

/// What a span passes on to those inside it.
struct KatexStyle {
    TexFont font{};
    double size = 1;
    QColor colour{};
    /// Where a stack puts its narrower rows: 0 at the left, and 1 at the right.
    double alignment = 0;

    [[nodiscard]] KatexStyle within(const KatexNode& node) const;
};

void applyFontClass(const QString& name, TexFont& font) {
    static const std::map<QString, const char*> families{{"textrm", "Main"},
                                                         {"mathit", "Main"},
                                                         {"mathbf", "Main"},
                                                         {"mainrm", "Main"},
                                                         {"mathnormal", "Math"},
                                                         {"boldsymbol", "Math"},
                                                         {"amsrm", "AMS"},
                                                         {"mathbb", "AMS"},
                                                         {"textbb", "AMS"},
                                                         {"mathcal", "Caligraphic"},
                                                         {"mathfrak", "Fraktur"},
                                                         {"textfrak", "Fraktur"},
                                                         {"mathtt", "Typewriter"},
                                                         {"texttt", "Typewriter"},
                                                         {"mathscr", "Script"},
                                                         {"textscr", "Script"},
                                                         {"mathsf", "SansSerif"},
                                                         {"textsf", "SansSerif"},
                                                         {"mathboldsf", "SansSerif"},
                                                         {"mathitsf", "SansSerif"},
                                                         {"small-op", "Size1"},
                                                         {"large-op", "Size2"},
                                                         {"delim-size1", "Size1"},
                                                         {"delim-size4", "Size4"}};
    static const QStringList bold{"textbf", "mathbf", "boldsymbol", "mathboldsf"};
    static const QStringList italic{"textit", "mathnormal", "mathit", "boldsymbol", "mathitsf"};
    if (families.contains(name)) {
        font.family = families.at(name);
    }
    font.bold = font.bold || bold.contains(name);
    font.italic = (font.italic || italic.contains(name)) && name != "mathrm" && name != "mainrm";
}

KatexStyle KatexStyle::within(const KatexNode& node) const {
    static const std::map<QString, double> alignments{
        {"msupsub", 0},     {"svg-align", 0},     {"col-align-l", 0}, {"mfrac", 0.5},
        {"op-limits", 0.5}, {"accent", 0.5},      {"x-arrow", 0.5},   {"mover", 0.5},
        {"munder", 0.5},    {"col-align-c", 0.5}, {"col-align-r", 1}};
    constexpr std::array sizes{0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.2, 1.44, 1.728, 2.074, 2.488};
    KatexStyle inner = *this;
    for (const QString& name : node.classes) {
        applyFontClass(name, inner.font);
        inner.alignment = alignments.contains(name) ? alignments.at(name) : inner.alignment;
        const int step = name.section("size", 1).toInt();
        if (step < 1 || step > sizeOf(sizes) || name.startsWith("delim")) {
            continue;
        }
        if (name.startsWith("reset")) {
            inner.size /= sizes.at(step - 1);
        } else if (node.is("sizing")) {
            inner.size *= sizes.at(step - 1);
        } else if (node.is("delimsizing")) {
            inner.font = {fmt::format("Size{}", step)};
        }
    }
    inner.colour = QColor::isValidColor(node.value("color")) ? QColor(node.value("color")) : colour;
    return inner;
}

struct KatexBox {
    std::vector<Ink> inks{};
    double width = 0;
    /// Whether it takes the width of the stack that it is a row of.
    bool stretches = false;

    void place(const KatexBox& other, QPointF at) {
        for (Ink ink : other.inks) {
            ink.at += at;
            inks.push_back(std::move(ink));
        }
    }
    /// The outline is in em.
    void fill(const QPainterPath& outline, const QColor& colour) {
        inks.push_back(
            {std::make_shared<const QPainterPath>(QTransform::fromScale(unitsPerEm, unitsPerEm).map(outline)),
             {},
             1,
             colour});
    }
    void fill(const QRectF& rect, const QColor& colour) {
        QPainterPath outline;
        outline.addRect(rect);
        fill(outline, colour);
    }
};

/// A line of the SVG is a stroke from corner to corner, as of \cancel.
QPainterPath shapeOfSvg(const KatexNode& svg, const KatexNode& shape, const QRectF& port) {
    if (shape.tag == "line") {
        const auto end = [&](const char* x, const char* y) {
            return QPointF(shape.value(x) == "0" ? port.left() : port.right(),
                           shape.value(y) == "0" ? port.top() : port.bottom());
        };
        const QLineF line(end("x1", "y1"), end("x2", "y2"));
        const QPointF aside = QPointF(line.dy(), -line.dx()) * shape.em("stroke-width") / 2 / line.length();
        QPainterPath stroke;
        stroke.addPolygon(
            QPolygonF({line.p1() + aside, line.p2() + aside, line.p2() - aside, line.p1() - aside}));
        return stroke;
    }
    const QSizeF view(svg.value("viewBox").section(' ', 2, 2).toDouble(),
                      svg.value("viewBox").section(' ', 3).toDouble());
    const QString fit = svg.value("preserveAspectRatio");
    const double tall = port.height() / view.height();
    const double wide = fit == "none" ? port.width() / view.width() : tall;
    const double share = fit.startsWith("xMid") ? 0.5 : (fit.startsWith("xMax") ? 1 : 0);
    const double hidden = share * (view.width() - port.width() / wide);
    QPainterPath outline = outlineFromSvg(shape.value("d"));
    if (fit.endsWith("slice")) {
        QPainterPath window;
        window.addRect(hidden, 0, port.width() / wide, view.height());
        outline &= window;
    }
    return QTransform(wide, 0, 0, tall, port.left() - hidden * wide, port.top()).map(outline);
}

/// `port` is where the node's pictures go, unless it takes only a part of that.
void drawPictures(const KatexNode& node, QRectF port, const QColor& colour, KatexBox& box) {
    static const std::map<QString, std::pair<double, double>> parts{{"halfarrow-left", {0, 0.502}},
                                                                    {"halfarrow-right", {0.498, 0.502}},
                                                                    {"brace-left", {0, 0.251}},
                                                                    {"brace-center", {0.25, 0.5}},
                                                                    {"brace-right", {0.749, 0.251}}};
    if (const auto part = parts.find(node.classes.value(0)); part != parts.end()) {
        const auto [from, share] = part->second;
        port = {port.left() + from * port.width(), port.top(), share * port.width(), port.height()};
    }
    for (const KatexNode& child : node.children) {
        if (node.tag == "svg") {
            box.fill(shapeOfSvg(node, child, port), colour);
        } else {
            drawPictures(child, port, colour, box);
        }
    }
}

/// A span without text, which stands on the baseline: a picture, a rule or a frame.
KatexBox layOutShape(const KatexNode& node, const KatexStyle& style, double available) {
    const auto em = [&](const char* key) { return node.em(key) * style.size; };
    const double given = em("width") + em("border-right-width");
    KatexBox box{.width = given > 0 ? given : std::max(available, em("min-width")), .stretches = given <= 0};
    const double height = em("height") + em("border-top-width") + em("border-bottom-width");
    const QRectF area(0, -height, box.width, height);
    if (area.isEmpty()) {
        return box;
    }
    if (!node.children.empty()) {
        drawPictures(node, area, style.colour, box);
    } else if (node.is("fbox") || node.is("fcolorbox")) {
        const double rule = 0.04 * style.size;
        for (const QRectF& side :
             {QRectF(0, -height, box.width, rule), QRectF(0, -rule, box.width, rule),
              QRectF(0, -height, rule, height), QRectF(box.width - rule, -height, rule, height)}) {
            box.fill(side, style.colour);
        }
    } else {
        box.fill(area, node.is("colorbox") ? QColor(node.value("background-color")) : style.colour);
    }
    return box;
}

bool isShape(const KatexNode& node) {
    return node.is("stretchy") || node.is("rule") || node.values.contains("border-bottom-width") ||
           node.is("vertical-separator") || (!node.children.empty() && node.children.front().tag == "svg");
}

KatexBox layOutSpan(const KatexNode& node, const KatexStyle& outer, double available);

/// Each row says how far its baseline is from the stack's, as the sum of its `top` and the height of its
/// strut.
KatexBox layOutStack(const KatexNode& stack, const KatexStyle& style) {
    const std::vector<KatexNode>& rows = stack.children.at(0).children.at(0).children;
    const auto laidOut = mapped(rows, [&](const KatexNode& row) { return layOutSpan(row, style, 0); });
    KatexBox box;
    std::ranges::for_each(laidOut, [&](const KatexBox& row) { box.width = std::max(box.width, row.width); });
    for (int at = 0; at < sizeOf(rows); ++at) {
        const KatexBox& row = laidOut[at].stretches ? layOutSpan(rows[at], style, box.width) : laidOut[at];
        const double strut =
            rows[at].children.empty() ? 0 : rows[at].children.front().em("height") * style.size;
        box.place(row, {style.within(rows[at]).alignment * (box.width - row.width), strut});
    }
    return box;
}

KatexBox layOutRow(const KatexNode& node, const KatexStyle& style, double available) {
    KatexBox box;
    for (const char32_t letter : node.text.toStdU32String()) {
        if (letter != U'\u200B') {
            const TexGlyph& glyph = texGlyph(style.font, letter);
            box.inks.push_back({glyph.outline, {box.width, 0}, style.size, style.colour});
            box.width += glyph.advance * style.size;
        }
    }
    for (const KatexNode& child : node.children) {
        const KatexBox inner = layOutSpan(child, style, available);
        box.place(inner, {box.width, 0});
        box.width += inner.width;
        box.stretches = box.stretches || inner.stretches;
    }
    return box;
}

/// What the style sheet puts before and after a span of some classes, in em.
std::pair<double, double> spacingOf(const KatexNode& node) {
    static const std::map<QString, std::pair<double, double>> spacings{{"nulldelimiter", {0, 0.12}},
                                                                       {"root", {0.2778, -0.5556}},
                                                                       {"x-arrow-pad", {0.5, 0.5}},
                                                                       {"boxpad", {0.3, 0.3}},
                                                                       {"cancel-pad", {0.2, 0.2}},
                                                                       {"cancel-lap", {-0.2, -0.2}},
                                                                       {"tag", {1.5, 0}}};
    std::pair spacing(node.em("margin-left") + node.em("padding-left"), node.em("margin-right"));
    for (const QString& name : node.classes) {
        if (spacings.contains(name)) {
            spacing = {spacing.first + spacings.at(name).first, spacing.second + spacings.at(name).second};
        }
    }
    return spacing;
}

KatexBox layOutSpan(const KatexNode& node, const KatexStyle& outer, double available) {
    const KatexStyle style = outer.within(node);
    const auto [before, after] = spacingOf(node);
    const double room = available - (before + after) * style.size;
    KatexBox inner = node.is("vlist-t") ? layOutStack(node, style)
                                        : (isShape(node) ? layOutShape : layOutRow)(node, style, room);
    const double overhang = node.is("llap") ? inner.width : (node.is("clap") ? inner.width / 2 : 0);
    if (node.is("llap") || node.is("clap") || node.is("rlap") ||
        (node.is("accent-body") && !node.is("accent-full"))) {
        inner.width = 0;
    } else if (node.em("width") != 0) {
        inner.width = node.em("width") * style.size;
    }
    KatexBox box{.width = inner.width + (before + after) * style.size, .stretches = inner.stretches};
    box.place(inner, QPointF(before + node.em("left"),
                             node.em("top") - node.em("bottom") - node.em("vertical-align")) *
                             style.size -
                         QPointF(overhang, 0));
    return box;
}

void extend(SetFormula::Piece& piece, const KatexBox& box) {
    for (Ink ink : box.inks) {
        if (ink.outline->isEmpty() || (ink.colour.isValid() && ink.colour.alpha() == 0)) {
            continue;
        }
        ink.at.rx() += piece.width;
        const QRectF bounds = ink.placed().boundingRect();
        piece.ascent = std::max(piece.ascent, -bounds.top());
        piece.descent = std::max(piece.descent, bounds.bottom());
        piece.inks.push_back(std::move(ink));
    }
    piece.width += box.width;
    constexpr double largest = 300;
    if (std::max({std::abs(piece.width), piece.ascent, piece.descent}) > largest) {
        throw InputError("it is too large");
    }
}

} // namespace

std::vector<SetFormula::Piece> piecesOfKatex(const std::string& markup) {
    QXmlStreamReader xml(QByteArray::fromStdString(markup));
    while (xml.readNextStartElement() && xml.attributes().value("class") != "katex-html") {
    }
    std::vector<SetFormula::Piece> pieces(1);
    bool mayBreak = false;
    for (const KatexNode& part : readNode(xml, 0).children) {
        const KatexBox box = layOutSpan(part, {}, 0);
        if (part.is("newline")) {
            pieces.back().endsLine = true;
        } else if (!part.is("tag") || !box.inks.empty()) {
            extend(mayBreak ? pieces.emplace_back() : pieces.back(), box);
        }
        // KaTeX allows a break between the stroke of \not and the sign that it strikes.
        mayBreak = box.inks.empty() || box.inks.back().at.x() < box.width;
    }
    return pieces;
}

} // namespace ghostwalk
