#include "render/publish/web/frames.h"

#include "engine/base/containers.h"
#include "render/drawing/backends/svg.h"
#include "render/drawing/picture/board_drawing.h"

#include <QJsonArray>

namespace ghostwalk {

namespace {

QJsonArray boxesFrom(QPointF origin, const std::vector<QRectF>& boxes) {
    QJsonArray all;
    for (const QRectF& box : boxes) {
        all.append(QJsonArray{qRound(box.x() - origin.x()), qRound(box.y() - origin.y()), qRound(box.width()),
                              qRound(box.height())});
    }
    return all;
}

} // namespace

FrameWriter::FrameWriter(const Story& story, Layout layout, const PageOptions& options, PartStore& parts)
    : story_(story), layout_(std::move(layout)), options_(options), parts_(parts) {
    // Short edges leave the vertices large enough for a finger.
    if (isSmall(story_.run()) && !story.run().reduction) {
        layout_.tighten({560, 420});
    }
}

QJsonObject FrameWriter::frame(int step, const View& view) const {
    const Slide slide = slideOf(story_, step, view, options_.talk);
    const Narration& words = slide.narration;
    QJsonObject frame{{"step", step + 1},
                      {"tone", static_cast<int>(words.tone)},
                      {"lines", PartStore::list(story_.litLines(step))},
                      {"heading", parts_.prose(words.heading)},
                      {"text", parts_.prose(words.text)}};
    if (const std::optional<Lemma>& lemma = story_.steps()[step].lemma) {
        frame["lemma"] = QString::fromStdString(cite(*lemma));
    }
    if (!slide.scene.nodes.empty()) {
        addGraph(frame, slide);
    }
    if (const std::optional<Board>& board = slide.scene.board) {
        DrawnBoard drawn;
        frame["board"] = parts_.picture([&](const Theme& theme) {
            drawn = drawBoard(*board, layout_, theme);
            return Page{drawn.bounds.size(),
                        theme.paper,
                        "Diagram",
                        {drawn.fittedInto({{}, drawn.bounds.size()})},
                        true};
        });
        if (!board->panes.empty()) {
            frame["cards"] = boxesFrom(drawn.bounds.topLeft(), board->cards);
            frame["panes"] = boxesFrom(drawn.bounds.topLeft(), board->panes);
        }
    }
    return frame;
}

/// The page is cut down to the graph, so that a phone shows it as large as it can.
void FrameWriter::addGraph(QJsonObject& frame, const Slide& slide) const {
    const Scene& scene = slide.scene;
    const bool roomy = !isSmall(story_.run()) || story_.run().reduction;
    const QSizeF room = scene.board ? QSizeF(600, 540) : (roomy ? QSizeF(1000, 600) : QSizeF(680, 480));
    const QRectF bounds = layout_.boundsFor(scene, room);
    const QSizeF size = bounds.size() * fittingScale(bounds, room);
    const FittedGraph graph(scene, layout_, {{}, size}, roomy || scene.board ? 17 : 21);
    const Legend legend = graph.legend();
    frame["graph"] = parts_.picture([&](const Theme& theme) {
        return Page{size,
                    theme.paper,
                    "Graph",
                    {graph.layer(theme)},
                    isSmall(story_.run()) || scene.board || !slide.narration.text.terms.empty()};
    });
    if (scene.headings.size() == 2) {
        const QSizeF half(size.width() / 2, size.height());
        frame["panes"] = boxesFrom({}, {{{}, half}, {{half.width(), 0}, half}});
    }
    // Each entry is its own picture, so that the row can wrap.
    QStringList keys;
    for (const LegendEntry& entry : options_.legend ? legend.entries : std::vector<LegendEntry>()) {
        keys << parts_.picture([&](const Theme& theme) {
            DrawnLegend key = drawLegend(legend.with({entry}), theme);
            return Page{{key.width + 4, 24},
                        theme.paper,
                        entry.meaning,
                        {{entry.sample == LegendEntry::Sample::Focus ? "legend of-focus" : "legend",
                          std::move(key.picture),
                          1,
                          {4, 12}}}};
        });
    }
    frame["keys"] = keys.join(',');
}

bool isSmall(const Run& run) {
    return run.roundedGraph().vertices.size() <= 12 && run.instance->edges.size() <= 100;
}

QString nameOnPage(const Subgraph& subgraph) {
    return QString::fromStdString(subgraphAttribute("", subgraph)).section('"', 1, 1);
}

} // namespace ghostwalk
