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

/// Empty if it cannot be split.
std::vector<std::string> partsOf(const std::string& block) {
    const std::string inner = contentOf(block);
    const std::string opening = block.substr(0, block.find('>') + 1);
    const auto wrapped = [&](const std::string& part) {
        return opening + part + block.substr(opening.size() + inner.size());
    };
    if (opening.starts_with("<p")) {
        for (const std::string_view gap : {". ", "\n", " "}) {
            if (const std::optional<std::size_t> at = middleGap(inner, gap)) {
                return {wrapped(inner.substr(0, *at)), wrapped(inner.substr(*at))};
            }
        }
        return {};
    }
    std::vector<std::string> children = blocksOf(inner);
    std::string head;
    if (!children.empty() && opening == "<table>" && children.front().starts_with("<tr><th")) {
        head = children.front();
        children.erase(children.begin());
    }
    if (children.size() < 2) {
        return {};
    }
    const std::span all(children);
    const std::size_t half = all.size() / 2;
    std::vector halves{wrapped(head + fmt::format("{}", fmt::join(all.first(half), ""))),
                       wrapped(head + fmt::format("{}", fmt::join(all.subspan(half), "")))};
    if (opening.starts_with("<ol")) {
        const qulonglong first = opening == "<ol>" ? 1 : qs(opening).section('"', 1, 1).toULongLong();
        halves[1].replace(0, opening.size(), fmt::format(R"(<ol start="{}">)", first + half));
    }
    return halves;
}

} // namespace

SlideText::SlideText(const std::string& html, const LessonPictures& pictures, WordsAt place, QSizeF room,
                     double unit, const Theme& theme)
    : ink_(theme.ink) {
    static const QRegularExpression link("</?a\\b[^>]*>");
    constexpr double shrinking = 0.93;
    constexpr double tiniest = 9;
    const std::string unlinked = qs(html).remove(link).toStdString();
    const auto [largest, leastLegible] = sizesAt(place);
    QFont font = drawingFont(false);
    font.setPixelSize(setPixels);
    document_->setDefaultFont(font);
    document_->setDocumentMargin(0);
    document_->setUseDesignMetrics(true);
    document_->setIndentWidth(setPixels * 1.3);
    document_->setDefaultStyleSheet(QString("h1, h2, h3, h4 { font-weight: 500 } h1, h2, h3 { color: %1; "
                                            "margin-bottom: 12px } li { margin-bottom: 6px "
                                            "} .muted { color: %2 }")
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
