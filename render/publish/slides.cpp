#include "render/publish/slides.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/drawing/geometry/lettering.h"
#include "render/drawing/picture/board_drawing.h"
#include "render/drawing/picture/finishing.h"
#include "render/drawing/picture/marks.h"
#include "render/teaching/story/spoken.h"

namespace ghostwalk {

namespace {

constexpr QSizeF pageSize(1280, 720);
constexpr double pageMargin = 44;
/// With the line for what happened meanwhile, so that a step looks the same whether it has one or not.
constexpr double titleHeight = 54;
constexpr double legendHeight = 40;
constexpr double captionHeight = 138;
constexpr double locatorWidth = 250;

Picture drawCaption(const Story& story, int step, const Narration& narration, const Theme& theme) {
    using mark::Text;
    const double top = pageSize.height() - captionHeight;
    const double left = pageMargin + 18;
    const double width = pageSize.width() - left - pageMargin;
    const std::optional<Lemma>& lemma = story.steps()[step].lemma;
    Figure title{
        "title",
        {Text{{pageMargin, 25}, shortened(story.fullTitle(), 112), 17, theme.muted, Text::Align::Left, true},
         Text{{pageSize.width() - pageMargin, 25},
              fmt::format("{}Step {} of {}", lemma ? cite(*lemma) + " · " : "", step + 1, story.stepCount()),
              17,
              theme.muted,
              Text::Align::Right}}};
    double size = 20;
    std::vector<Prose> lines = wrapText(narration.text, size, width);
    while (size > 9 && 1.36 * size * sizeOf(lines) > captionHeight - 56) {
        size -= 1;
        lines = wrapText(narration.text, size, width);
    }
    const double headingSize = std::min(23.0, 23 * width / textWidth(narration.heading, 23, true));
    Figure caption{
        "caption",
        {mark::Box{{pageMargin, top + 8, 5, captionHeight - 26}, 2.5, theme.colourOf(narration.tone)},
         Text{{left, top + 30}, narration.heading, headingSize, theme.ink, Text::Align::Left, true}}};
    for (int line = 0; line < sizeOf(lines); ++line) {
        append(caption.marks, withFormulasSet(setProse({left, top + 36 + 1.36 * size * (line + 1)},
                                                       lines[line], size, theme.ink, theme)));
    }
    return {title, caption};
}

/// Behind all else. A close-up gets a small map of the whole beside it.
Legend addGraph(const Scene& scene, Layout layout, const QRectF& field, const Theme& theme, Page& page) {
    layout.stretch(field.size());
    const bool isCloseUp =
        !scene.board && !layout.boundsFor(scene, field.size()).contains(layout.wholeFor(scene));
    const QRectF area = field.adjusted(isCloseUp ? locatorWidth + 24 : 0, 0, 0, 0);
    const FittedGraph graph(scene, layout, area, scene.board ? 17 : 20);
    if (isCloseUp && !graph.visible().isNull()) {
        page.layers.push_back(drawLocator(scene, layout, graph.visible(),
                                          {field.topLeft(), QSizeF(locatorWidth, field.height())}, theme));
        page.layers.push_back({"rim", {{"close-up", {mark::Box{area, 2, {}, Stroke{theme.pale, 1.2}}}}}});
    }
    page.layers.insert(page.layers.begin(), graph.layer(theme));
    return graph.legend();
}

} // namespace

Slide slideOf(const Story& story, int step, const View& view, bool talk) {
    Slide slide{story.scene(step, view), story.narrate(step, view)};
    slide.scene.spoken = spokenOf(slide.scene, slide.narration.text, &story.run());
    if (talk) {
        const std::vector<int> told = story.keySteps(view);
        const auto here = std::ranges::lower_bound(told, step);
        slide.meanwhile = here == told.begin() ? "" : story.between(*(here - 1), step, view);
    }
    // Paper cannot zoom, and among so many vertices nobody would find the step.
    if (sizeOf(story.run().instance->vertices) > mostShownWhole && story.steps()[step].iteration > 0 &&
        slide.scene.closeUp.empty()) {
        slide.scene.closeUpOnAction();
    }
    return slide;
}

Page makePage(const Story& story, int step, const View& view, const Layout& layout,
              const PageOptions& options) {
    const Theme& theme = Theme::of(options.colours);
    const double below = (options.caption ? captionHeight : 12) + (options.legend ? legendHeight : 0);
    QRectF field =
        QRectF({}, pageSize).adjusted(pageMargin, options.caption ? titleHeight : 12, -pageMargin, -below) -
        options.keptFree;
    auto [scene, narration, meanwhile] = slideOf(story, step, view, options.talk);
    scene = options.vocabulary.trim(std::move(scene));
    narration = options.vocabulary.trim(std::move(narration));
    Page page{pageSize, theme.paper, narration.heading, {}, true};
    if (scene.board) {
        const double left = scene.nodes.empty() ? field.left() : field.center().x() + 4;
        const QRectF area(QPointF(left, field.top()),
                          field.bottomRight() +
                              QPointF(0, scene.legend.empty() && options.legend ? legendHeight : 0));
        page.layers.push_back(drawBoard(*scene.board, layout, theme).fittedInto(area));
        field.setRight(field.center().x() - 14);
    }
    const Legend keys = scene.nodes.empty() ? Legend() : addGraph(scene, layout, field, theme, page);
    if (options.legend) {
        DrawnLegend legend = drawLegend(keys, theme);
        const double size =
            std::min(1.25, (pageSize.width() - field.left() - pageMargin) / std::max(legend.width, 1.0));
        page.layers.push_back(
            {"legend", std::move(legend.picture), size, {field.left(), field.bottom() + legendHeight / 2}});
    }
    if (options.caption) {
        page.layers.push_back({"words", drawCaption(story, step, narration, theme)});
        if (!meanwhile.empty()) {
            const double size =
                std::min(18.0, 18 * (pageSize.width() - 2 * pageMargin) / textWidth(meanwhile, 18, false));
            page.layers.back().picture.push_back(
                {"meanwhile", {mark::Text{{pageMargin, 48}, meanwhile, size, theme.ink}}});
        }
    }
    if (options.crop) {
        std::erase_if(page.layers,
                      [](const Layer& layer) { return layer.name != "graph" && layer.name != "board"; });
        cropToInk(page);
    }
    if (options.outlines) {
        outlineText(page);
    }
    page.paper.setAlpha(options.transparent ? 0 : 255);
    return page;
}

} // namespace ghostwalk
