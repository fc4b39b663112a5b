#include "render/drawing/backends/tikz_names.h"

#include "engine/base/containers.h"

#include <QRegularExpression>

#include <set>

namespace ghostwalk {

namespace {

std::string nodeName(const std::string& name) {
    static const QRegularExpression accents(R"(\p{M})");
    static const QRegularExpression others("[^A-Za-z0-9]");
    const QString plain =
        qs(name).normalized(QString::NormalizationForm_D).remove(accents).replace(others, " ").simplified();
    return plain.isEmpty() ? "vertex" : plain.toStdString();
}

bool isOfClass(const Figure& figure, const std::string& kind) {
    return (figure.classes + ' ').starts_with(kind + ' ');
}

} // namespace

std::vector<NamedPlace> namedPlaces(const Picture& graph, const std::vector<std::string>& names) {
    std::vector<NamedPlace> places;
    std::set<std::string> taken;
    const auto add = [&](const std::string& wanted, const QRectF& box) {
        std::string name = wanted;
        for (int number = 2; !taken.insert(name).second; ++number) {
            name = wanted + ' ' + std::to_string(number);
        }
        places.push_back({name, box});
    };
    for (const Figure& figure : graph) {
        // A halo may come first, and the letters last.
        const auto body = std::find_if(figure.marks.rbegin(), figure.marks.rend(), [](const Mark& mark) {
            return std::holds_alternative<mark::Box>(mark);
        });
        for (const VertexId vertex : isOfClass(figure, "vertex") ? figure.subgraph.vertices : VertexSet()) {
            add(nodeName(vertex < sizeOf(names) ? names[vertex] : ""), std::get<mark::Box>(*body).rect);
        }
    }
    const std::vector<NamedPlace> vertices = places;
    const auto vertexAt = [&](QPointF point) {
        return std::ranges::find_if(
            vertices, [&](const NamedPlace& vertex) { return length(vertex.box.center() - point) < 0.5; });
    };
    for (const Figure& figure : graph) {
        const auto* const line =
            isOfClass(figure, "edge") ? std::get_if<mark::Line>(&figure.marks.front()) : nullptr;
        const auto from = line != nullptr ? vertexAt(line->curve.from) : vertices.end();
        const auto to = line != nullptr ? vertexAt(line->curve.to) : vertices.end();
        if (from != vertices.end() && to != vertices.end()) {
            // Large enough that an arrow stops short of the value.
            const QRectF middle = boxAround(line->curve.at(0.5), {32, 32});
            add(from->name + " - " + to->name, middle);
            add(to->name + " - " + from->name, middle);
        }
    }
    return places;
}

} // namespace ghostwalk
