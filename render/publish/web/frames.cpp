#include "render/publish/web/frames.h"

#include "render/drawing/backends/svg.h"
#include "render/drawing/geometry/lettering.h"
#include "render/drawing/picture/board_drawing.h"

#include <QJsonArray>

namespace ghostwalk {

namespace {

QJsonArray boxesFrom(QPointF origin, const std::vector<QRectF>& boxes) {
    return arrayOf(boxes, [&](const QRectF& box) {
        return QJsonArray{qRound(box.x() - origin.x()), qRound(box.y() - origin.y()), qRound(box.width()),
                          qRound(box.height())};
    });
}

constexpr QSizeF phoneArea(346, 280);

/// Words that would be too small grow and stay within the rim. Whatever begins beyond the heart goes.
DrawnBoard forPhone(DrawnBoard drawn, const std::optional<QRectF>& heart) {
    const QRectF bounds = drawn.bounds = heart.value_or(drawn.bounds);
    const double least = leastLegiblePixels / fittingScale(bounds, phoneArea);
    for (Figure& figure : drawn.picture) {
        std::erase_if(figure.marks, [&](const Mark& one) {
            const auto* const text = std::get_if<mark::Text>(&one);
            const auto* const box = std::get_if<mark::Box>(&one);
            return (text != nullptr && (text->text.empty() || text->anchor.x() > bounds.right())) ||
                   (box != nullptr && box->rect.left() > bounds.right());
        });
        for (Mark& one : figure.marks) {
            if (auto* const text = std::get_if<mark::Text>(&one)) {
                text->size = std::max(text->size, least);
                const QRectF box = text->pieces().front().box | text->pieces().back().box;
                text->anchor.rx() +=
                    std::max(bounds.left() - box.left(), std::min(bounds.right() - box.right(), 0.0));
            }
        }
    }
    return drawn;
}

} // namespace

FrameWriter::FrameWriter(const Story& story, Layout layout, const PageOptions& options,
                         SnippetStore& snippets, Vocabulary vocabulary)
    : story_(story), layout_(std::move(layout)), options_(options), snippets_(snippets),
      vocabulary_(std::move(vocabulary)) {
    // Short edges leave the vertices large enough for a finger.
    if (isSmall(story_.run()) && !story.run().reduction) {
        layout_.tighten({560, 420});
    }
}

QJsonObject FrameWriter::frame(int step, const View& view) const {
    const Slide slide = slideOf(story_, step, view, options_.talk);
    const Narration words = vocabulary_.trim(slide.narration);
    QJsonObject frame{{"step", step + 1},
                      {"tone", static_cast<int>(words.tone)},
                      {"lines", SnippetStore::list(story_.litLines(step))},
                      {"heading", snippets_.prose(words.heading)},
                      {"text", snippets_.prose(words.text)}};
    if (const std::optional<Lemma>& lemma = story_.steps()[step].lemma) {
        frame["lemma"] = qs(cite(*lemma));
    }
    const bool small = isSmall(story_.run());
    PictureWriter{layout_, snippets_, !small || story_.run().reduction,
                  small || slide.scene.board || !words.text.terms.empty(), options_.legend}
        .addTo(frame, vocabulary_.trim(slide.scene));
    return frame;
}

void PictureWriter::addTo(QJsonObject& frame, const Scene& scene) const {
    if (!scene.nodes.empty()) {
        addGraph(frame, scene);
    }
    if (const std::optional<Board>& board = scene.board) {
        DrawnBoard drawn;
        frame["board"] = snippets.picture([&](const Theme& theme) {
            drawn = drawBoard(*board, layout, theme);
            if (compact) {
                drawn = forPhone(std::move(drawn), board->heart);
            }
            return Page{drawn.bounds.size(),
                        theme.paper,
                        "Diagram",
                        {drawn.fittedInto({{}, drawn.bounds.size()})},
                        true};
        });
        if (!board->cards.empty()) {
            frame["cards"] = boxesFrom(drawn.bounds.topLeft(), board->cards);
        }
        if (!board->panes.empty()) {
            frame["panes"] = boxesFrom(drawn.bounds.topLeft(), board->panes);
        }
    }
}

/// The page is cut down to the graph, so that a phone shows it as large as it can.
void PictureWriter::addGraph(QJsonObject& frame, const Scene& scene) const {
    const QSizeF usual = scene.board ? QSizeF(600, 540) : (roomy ? QSizeF(1000, 600) : QSizeF(680, 480));
    const QSizeF space = compact ? phoneArea : usual;
    const QRectF bounds = layout.boundsFor(scene, space);
    const QSizeF size = bounds.size() * fittingScale(bounds, space);
    const FittedGraph graph(scene, layout, {{}, size}, compact ? 15 : (roomy || scene.board ? 17 : 21));
    const Legend all = graph.legend();
    frame["graph"] = snippets.picture([&](const Theme& theme) {
        return Page{size, theme.paper, "Graph", {graph.layer(theme)}, named};
    });
    if (scene.headings.size() == 2) {
        const QSizeF half(size.width() / 2, size.height());
        frame["panes"] = boxesFrom({}, {{{}, half}, {{half.width(), 0}, half}});
    }
    // Each entry is its own picture, so that the row can wrap.
    QStringList keys;
    for (const LegendEntry& entry : legend ? all.entries : std::vector<LegendEntry>()) {
        keys << snippets.picture([&](const Theme& theme) {
            DrawnLegend key = drawLegend(all.with({entry}), theme);
            return Page{
                {key.width + 4, 24},
                theme.paper,
                entry.meaning,
                {{entry.sample == LegendEntry::Sample::Focus || entry.sample == LegendEntry::Sample::Halo
                      ? "legend of-focus"
                      : "legend",
                  std::move(key.picture),
                  1,
                  {4, 12}}}};
        });
    }
    frame["keys"] = keys.join(',');
}

QJsonObject shapeOf(const Scene& scene) {
    const auto nodes = arrayOf(scene.nodes, [](const SceneNode& node) { return nameOnPage({node.members}); });
    const auto edges = arrayOf(scene.edges, [](const SceneEdge& edge) {
        return QJsonArray{nameOnPage({{}, {edge.key}}), edge.from, edge.to};
    });
    return {{"nodes", nodes}, {"edges", edges}};
}

bool isSmall(const Run& run) {
    return run.roundedGraph().vertices.size() <= 12 && run.instance->edges.size() <= 100;
}

QString nameOnPage(const Subgraph& subgraph) {
    return qs(subgraphAttribute("", subgraph)).section('"', 1, 1);
}

} // namespace ghostwalk
