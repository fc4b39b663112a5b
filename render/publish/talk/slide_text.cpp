#include "render/publish/talk/slide_text.h"

#include "engine/base/containers.h"
#include "render/drawing/geometry/lettering.h"

#include <QPainter>
#include <QRegularExpression>

#include <span>

namespace ghostwalk {

namespace {

/// The text is set at this size and then scaled, so that its margins and pictures grow with it.
constexpr int setPixels = 20;

struct Sizes {
    double largest = 0;
    double leastLegible = 0;
};

Sizes sizesAt(WordsAt place) {
    return std::array{Sizes{44, 31}, Sizes{32, 25}, Sizes{33, 24}}.at(static_cast<int>(place));
}

/// Between the outermost elements of a paragraph or of code, at `gap`, as near to the middle as can be.
std::optional<std::size_t> middleGap(std::string_view inner, std::string_view gap) {
    std::optional<std::size_t> best;
    int depth = 0;
    for (std::size_t at = 0; at + gap.size() < inner.size(); ++at) {
        const std::string_view rest = inner.substr(at);
        if (rest.starts_with('<')) {
            const bool isLone = rest.starts_with("<img") || rest.starts_with("<br");
            depth += rest.starts_with("</") ? -1 : static_cast<int>(!isLone);
            at = std::min(inner.find('>', at), inner.size());
        } else if (depth == 0 && rest.starts_with(gap) && (!best || at + *best < inner.size())) {
            best = at + gap.size();
        }
    }
    return best;
}

/// Qt numbers every list from 1, so the items of one that is split carry their numbers as words.
std::vector<std::string> numberedItems(const std::string& opening, const std::vector<std::string>& items) {
    int number = std::max(QString::fromStdString(opening).section('"', 1, 1).toInt(), 1);
    return mapped(items, [&](const std::string& item) {
        return fmt::format(R"(<table><tr><td class="item">{}.</td><td class="item">{}</td></tr></table>)",
                           number++, item.substr(item.find('>') + 1, item.rfind('<') - item.find('>') - 1));
    });
}

/// Empty if it cannot be split.
std::vector<std::string> partsOf(const std::string& block) {
    const std::size_t start = block.find('>') + 1;
    const std::size_t end = block.rfind("</");
    if (!block.starts_with('<') || end == std::string::npos || end < start) {
        return {};
    }
    const std::string opening = block.substr(0, start);
    const std::string inner = block.substr(start, end - start);
    const auto wrapped = [&](const std::string& part) { return opening + part + block.substr(end); };
    if (opening.starts_with("<p")) {
        for (const std::string_view gap : {". ", "\n", " "}) {
            if (const std::optional<std::size_t> at = middleGap(inner, gap)) {
                return {wrapped(inner.substr(0, *at)), wrapped(inner.substr(*at))};
            }
        }
        return {};
    }
    std::vector<std::string> children = blocksOf(inner);
    if (opening.starts_with("<ol")) {
        return numberedItems(opening, children);
    }
    std::string head;
    if (!children.empty() && opening == "<table>" && children.front().starts_with("<tr><th")) {
        head = children.front();
        children.erase(children.begin());
    }
    if (children.size() < 2) {
        return {};
    }
    const std::span all(children);
    return {wrapped(head + fmt::format("{}", fmt::join(all.first(all.size() / 2), ""))),
            wrapped(head + fmt::format("{}", fmt::join(all.subspan(all.size() / 2), "")))};
}

} // namespace

SlideText::SlideText(const std::string& html, const LessonPictures& pictures, WordsAt place, QSizeF room,
                     double unit, const Theme& theme)
    : ink_(theme.ink) {
    static const QRegularExpression link("</?a\\b[^>]*>");
    constexpr double shrinking = 0.93;
    constexpr double tiniest = 9;
    const std::string unlinked = QString::fromStdString(html).remove(link).toStdString();
    const auto [largest, leastLegible] = sizesAt(place);
    QFont font = drawingFont(false);
    font.setPixelSize(setPixels);
    document_->setDefaultFont(font);
    document_->setDocumentMargin(0);
    document_->setUseDesignMetrics(true);
    document_->setIndentWidth(setPixels * 1.3);
    document_->setDefaultStyleSheet(QString("h1, h2, h3, h4 { font-weight: 500 } h1, h2, h3 { color: %1; "
                                            "margin-bottom: 12px } li { margin-bottom: 6px "
                                            "} td.item { border-bottom: none } .muted { color: %2 }")
                                        .arg(theme.frozen.name(), theme.muted.name()));
    for (double size = largest;;
         size = size > leastLegible ? std::max(size * shrinking, leastLegible) : size * 0.88) {
        scale_ = size * unit / setPixels;
        const QSizeF within = room / scale_;
        auto objects =
            std::make_unique<LessonObjects>(pictures, QSizeF(within.width(), 0.72 * within.height()));
        objects->attachTo(*document_);
        document_->setHtml(objects->prepare(unlinked, theme));
        document_->setTextWidth(within.width());
        objects_ = std::move(objects);
        const QSizeF spare = within - document_->size();
        if ((spare.height() >= 0 && spare.width() > -1) || size < tiniest) {
            isLegible_ = size >= leastLegible;
            offset_ = {0, place == WordsAt::Below ? 0 : 0.42 * scale_ * std::max(spare.height(), 0.0)};
            break;
        }
    }
}

void SlideText::paint(QPainter& painter, QPointF topLeft) const {
    painter.save();
    painter.translate(topLeft + offset_);
    painter.scale(scale_, scale_);
    QAbstractTextDocumentLayout::PaintContext context;
    context.palette.setColor(QPalette::Text, ink_);
    document_->documentLayout()->draw(&painter, context);
    painter.restore();
}

QRectF SlideText::areaFor(WordsAt place) {
    return std::array{QRectF(80, 52, 1120, 624), QRectF(62, 584, 1174, 128), QRectF(44, 56, 450, 632)}.at(
        static_cast<int>(place));
}

bool isLegibleOnSlide(const std::string& html, const LessonPictures& pictures, WordsAt place) {
    // Far more than any slide holds is not worth setting.
    constexpr std::size_t mostBytes = 2'500;
    return withoutTags(html).size() < mostBytes &&
           SlideText(html, pictures, place, SlideText::areaFor(place).size(), 1,
                     Theme::of(ColourScheme::Light))
               .isLegible();
}

std::vector<std::string> legiblePiecesOf(const std::string& block, const LessonPictures& pictures,
                                         WordsAt place) {
    std::vector<std::string> pieces;
    for (const std::string& part :
         isLegibleOnSlide(block, pictures, place) ? std::vector<std::string>() : partsOf(block)) {
        append(pieces, legiblePiecesOf(part, pictures, place));
    }
    return pieces.empty() ? std::vector{block} : pieces;
}

} // namespace ghostwalk
