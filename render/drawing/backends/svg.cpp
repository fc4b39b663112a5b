#include "render/drawing/backends/svg.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/drawing/geometry/lettering.h"

namespace ghostwalk {

namespace {

std::string svgPoint(QPointF point) {
    return shortNumber(point.x()) + ' ' + shortNumber(point.y());
}

std::string paintAttribute(std::string_view name, const QColor& colour) {
    return fmt::format(R"( {}="{}")", name, colour.name().toStdString()) +
           (colour.alpha() < 255 ? fmt::format(R"( {}-opacity="{}")", name, shortNumber(colour.alphaF()))
                                 : "");
}

std::string strokeAttributes(const std::optional<Stroke>& stroke) {
    if (!stroke) {
        return {};
    }
    return paintAttribute("stroke", stroke->colour) +
           fmt::format(R"( stroke-width="{}")", shortNumber(stroke->width)) +
           (stroke->gap > 0 ? fmt::format(R"( stroke-dasharray="{} {}")", shortNumber(stroke->dash),
                                          shortNumber(stroke->gap))
                            : "");
}

std::string element(const mark::Line& line) {
    return fmt::format(R"(<path d="M{}Q{} {}"{}/>)", svgPoint(line.curve.from), svgPoint(line.curve.control),
                       svgPoint(line.curve.to), strokeAttributes(line.stroke));
}

std::string element(const mark::Box& box) {
    return fmt::format(R"(<rect x="{}" y="{}" width="{}" height="{}" rx="{}"{}{}/>)",
                       shortNumber(box.rect.x()), shortNumber(box.rect.y()), shortNumber(box.rect.width()),
                       shortNumber(box.rect.height()), shortNumber(box.radius),
                       box.fill ? paintAttribute("fill", *box.fill) : "", strokeAttributes(box.stroke));
}

std::string element(const mark::Area& area) {
    std::string path;
    for (const QPolygonF& polygon : area.polygons) {
        path += 'M' + join(mapped(polygon, svgPoint), " ") + 'Z';
    }
    return fmt::format(R"(<path d="{}"{}{}/>)", path, paintAttribute("fill", area.fill),
                       strokeAttributes(area.stroke));
}

std::string element(const mark::Text& text) {
    std::string words;
    for (const mark::Text::Piece& piece : text.pieces()) {
        words +=
            piece.term == nullptr
                ? xmlEscaped(piece.text)
                : fmt::format(R"(<tspan class="term" font-weight="600"{}{}>{}</tspan>)",
                              paintAttribute("fill", piece.colour),
                              subgraphAttribute("data-means", piece.term->subgraph), xmlEscaped(piece.text));
    }
    // Qt gives a text the direction of its first letter, and SVG needs to be told so.
    if (qs(text.text).isRightToLeft()) {
        words = "&#x2067;" + words + "&#x2069;";
    }
    constexpr std::array anchors{"", R"( text-anchor="middle")", R"( text-anchor="end")"};
    return fmt::format(R"(<text x="{}" y="{}" font-size="{}"{}{}{}{}>{}</text>)",
                       shortNumber(text.anchor.x()), shortNumber(text.anchor.y()), shortNumber(text.size),
                       text.bold ? R"( font-weight="600")" : "",
                       anchors.at(static_cast<std::size_t>(text.align)), paintAttribute("fill", text.colour),
                       text.text.find("  ") == std::string::npos ? "" : R"( xml:space="preserve")", words);
}

} // namespace

std::string shortNumber(double value) {
    return fmt::format("{}", std::round(value * 100) / 100 + 0.0);
}

std::string subgraphAttribute(std::string_view name, const Subgraph& subgraph) {
    std::vector<std::string> parts =
        mapped(subgraph.vertices, [](VertexId vertex) { return fmt::format("v{}", vertex); });
    append(parts, mapped(subgraph.edges, [](EdgeKey key) {
               return fmt::format("e{}.{}", static_cast<int>(key.graph), key.edge);
           }));
    return parts.empty() ? "" : fmt::format(R"( {}="{}")", name, join(parts, " "));
}

std::string toSvg(const Page& page) {
    // Helvetica and Arial are narrower than Inter, so text still fits where that is missing.
    std::string svg = fmt::format(
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" role="img" )"
        R"(font-family="{2}, Helvetica, Arial, sans-serif" fill="none" stroke-linecap="round" stroke-linejoin="round">)"
        "\n<title>{3}</title>\n"
        R"(<rect class="paper" width="{0}" height="{1}"{4}/>)"
        "\n",
        shortNumber(page.size.width()), shortNumber(page.size.height()), fontFamilies().front().toStdString(),
        xmlEscaped(page.title), page.paper.alpha() == 0 ? "" : paintAttribute("fill", page.paper));
    for (const Layer& layer : page.layers) {
        // Pages may share a document, so the id is made of all that the clip is.
        if (layer.clip) {
            const QRect clip = layer.clip->toRect();
            svg += fmt::format(
                R"x(<clipPath id="clip-{0}-{1}-{2}-{3}"><rect x="{0}" y="{1}" width="{2}" height="{3}"/></clipPath>)x"
                R"x(<g clip-path="url(#clip-{0}-{1}-{2}-{3})">)x",
                clip.x(), clip.y(), clip.width(), clip.height());
        }
        svg += fmt::format("<g class=\"{}\" transform=\"translate({}) scale({:.6g})\">\n", layer.name,
                           svgPoint(layer.shift), layer.scale);
        for (const Figure& figure : layer.picture) {
            svg += fmt::format(R"(<g class="{}"{}>)", figure.classes,
                               page.tied ? subgraphAttribute(layer.name == "graph" ? "data-is" : "data-means",
                                                             figure.subgraph)
                                         : "");
            for (const Mark& mark : figure.marks) {
                svg += std::visit([](const auto& drawn) { return element(drawn); }, mark);
            }
            svg += "</g>\n";
        }
        svg += layer.clip ? "</g></g>\n" : "</g>\n";
    }
    return svg + "</svg>\n";
}

} // namespace ghostwalk
