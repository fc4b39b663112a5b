#include "render/publish/talk/talk_pages.h"

#include "engine/base/containers.h"
#include "render/drawing/backends/painter.h"
#include "render/drawing/backends/pdf.h"
#include "render/drawing/geometry/lettering.h"
#include "render/drawing/picture/finishing.h"
#include "render/drawing/picture/marks.h"
#include "render/publish/slides.h"

#include <QPainter>

namespace ghostwalk {

namespace {

Page pageWithoutWords(const Talk& talk, int at) {
    const Theme& theme = Theme::of(ColourScheme::Light);
    const TalkSlide& slide = talk.slides.at(at);
    const Lesson& lesson = talk.course->lessons[slide.lesson];
    Page page{slideSize, theme.paper, lesson.title, {}};
    const QRectF words = SlideText::areaFor(slide.wordsAt);
    if (const std::optional<ShownStep>& shown = slide.picture) {
        PageOptions options{.caption = slide.words.empty(), .vocabulary = lesson.vocabulary};
        if (!options.caption) {
            options.keptFree = slide.wordsAt == WordsAt::Below ? QMarginsF(0, 42, 0, words.height() - 2)
                                                               : QMarginsF(words.right() - 20, 42, 0, 0);
        }
        page = makePage(*shown->top().story, shown->step, shown->view, shown->top().layout, options);
    }
    Figure frame{"title",
                 {mark::Text{{slideSize.width() - 12, slideSize.height() - 10},
                             std::to_string(at + 1),
                             14,
                             theme.muted,
                             mark::Text::Align::Right}}};
    if (!slide.words.empty() && slide.bookmark.empty()) {
        const Prose title = wrapText(proseOf(lesson.heading), 17, slideSize.width() - 88).at(0);
        append(frame.marks, withFormulasSet(setProse({44, 25}, title, 17, theme.muted, theme)));
    }
    page.layers.push_back({"words", {std::move(frame)}});
    return page;
}

void paintWords(QPainter& painter, const Talk& talk, int at) {
    const TalkSlide& slide = talk.slides.at(at);
    const QRectF area = SlideText::areaFor(slide.wordsAt);
    const double unit = painter.device()->width() / slideSize.width();
    SlideText(slide.words, talk.course->pictures, slide.wordsAt, area.size() * unit, unit,
              Theme::of(ColourScheme::Light))
        .paint(painter, area.topLeft() * unit);
}

} // namespace

void paintSlide(QPainter& painter, const Talk& talk, int at) {
    paint(painter, pageWithoutWords(talk, at));
    paintWords(painter, talk, at);
}

std::string toPdf(const Talk& talk, const Monitor& monitor) {
    std::vector<Bookmark> bookmarks;
    const auto pageAt = [&](int at) {
        monitor.report(fmt::format("Exporting: slide {} of {}", at + 1, talk.slides.size()));
        if (const std::string& title = talk.slides[at].bookmark; !title.empty()) {
            bookmarks.push_back({title, at});
        }
        return pageWithoutWords(talk, at);
    };
    const std::string pdf = toPdf(talk.course->title, std::nullopt, sizeOf(talk.slides), pageAt,
                                  [&](QPainter& painter, int at) { paintWords(painter, talk, at); });
    return withBookmarks(pdf, bookmarks);
}

} // namespace ghostwalk
