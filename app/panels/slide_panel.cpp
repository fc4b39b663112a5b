#include "app/panels/slide_panel.h"

#include "app/panels/task_card.h"
#include "app/widgets/rich_text.h"
#include "app/widgets/slide_words.h"

namespace ghostwalk {

SlidePanel::SlidePanel(Talking& talking)
    : talking_(talking), words_(new SlideWords), scroller_(new QScrollArea) {
    setAccessibleName("Slide");
    scroller_->setAccessibleName("The slide’s task");
    scroller_->setFocusPolicy(Qt::NoFocus);
    scroller_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    makeColumn(this, {words_, scroller_});
    connect(&talking.room(), &Study::moved, this, &SlidePanel::makeCard);
    connect(&talking.room(), &Study::changed, this, &SlidePanel::fitCard, Qt::QueuedConnection);
}

void SlidePanel::present(double size) {
    const TalkSlide& slide = talking_.slide();
    const bool asks = slide.turn && slide.turn->isAsked;
    size_ = size;
    (asks ? static_cast<QWidget*>(words_) : scroller_)->hide();
    (asks ? static_cast<QWidget*>(scroller_) : words_)->show();
    words_->present(asks ? "" : slide.words, talking_.talk().course->pictures, slide.wordsAt, size);
    fitCard();
}

void SlidePanel::makeCard() {
    // Later, since one of its controls may be why we are here.
    if (QWidget* const old = scroller_->takeWidget()) {
        old->deleteLater();
    }
    if (const std::optional<TalkSlide::Turn>& turn = talking_.slide().turn; !turn || !turn->isAsked) {
        return;
    }
    Study& room = talking_.room();
    const int widest = window()->width() / 3;
    auto* const page = new QWidget;
    const auto makeText = [&] {
        return new RichText(room.lesson().vocabulary, room.progress().course()->pictures, widest);
    };
    card_ = new TaskCard(room, makeText, widest, true);
    makeColumn(page, {Slot(Slack(), 2), card_, Slot(Slack(), 3)})
        ->setSizeConstraint(QLayout::SetNoConstraint);
    cardPixels_ = 0;
    scroller_->setWidget(page);
}

/// Its words shrink before they are made to scroll.
void SlidePanel::fitCard() {
    QWidget* const page = scroller_->widget();
    if (page == nullptr || !scroller_->isVisible()) {
        return;
    }
    const bool isAlone = talking_.slide().wordsAt == WordsAt::Alone;
    const double unit = slideUnitOf(*this);
    const int side = qRound((isAlone ? 110 : 12) * unit);
    page->layout()->setContentsMargins(side, 2, isAlone ? side : 2, 8);
    const int least = qRound(16 * unit);
    const int largest = qRound((isAlone ? 36 : 27) * unit * size_);
    // Restyling is slow, so a card that has been fitted to this room only shrinks further.
    const bool isFitted =
        std::exchange(fittedTo_, {size(), largest}) == std::pair(size(), largest) && cardPixels_ > 0;
    int pixels = isFitted ? cardPixels_ : largest;
    while (true) {
        if (std::exchange(cardPixels_, pixels) != pixels) {
            page->setStyleSheet(
                QString(R"(* { font-size: %1px } [role="caps"], [role="muted"] { font-size: %2px })")
                    .arg(pixels)
                    .arg(qRound(0.7 * pixels)));
        }
        const int needed = page->layout()->totalHeightForWidth(width());
        if (needed <= height() || pixels <= least) {
            page->resize(width(), std::max(needed, height()));
            return;
        }
        const double excess = static_cast<double>(needed) / height();
        pixels = std::clamp(static_cast<int>(pixels / std::sqrt(excess)), least, pixels - 1);
    }
}

} // namespace ghostwalk
