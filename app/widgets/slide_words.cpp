#include "app/widgets/slide_words.h"

#include "app/widgets/appearance.h"

#include <QPainter>

namespace ghostwalk {

SlideWords::SlideWords() {
    setAccessibleName("The slide’s words");
    connect(&Appearance::instance(), &Appearance::changed, this, [this] { text_.reset(); });
}

void SlideWords::present(std::string html, LessonPictures pictures, WordsAt place, double size) {
    if (std::tie(html, pictures, place, size) != std::tie(html_, pictures_, place_, size_)) {
        std::tie(html_, pictures_, place_, size_) =
            std::tuple(std::move(html), std::move(pictures), place, size);
        setAccessibleDescription(qs(withoutTags(html_)));
        text_.reset();
        update();
    }
}

void SlideWords::paintEvent(QPaintEvent* /*event*/) {
    const double unit = slideUnitOf(*this);
    const QMarginsF margins =
        std::array{QMarginsF(80, 6, 80, 40), QMarginsF(30, 8, 30, 6), QMarginsF(32, 6, 14, 20)}.at(
            static_cast<int>(place_));
    const QRectF room = QRectF(rect()) - margins * unit;
    if (!text_ && room.isValid()) {
        text_.emplace(html_, pictures_, place_, room.size(), unit * size_, currentTheme());
    }
    QPainter painter(this);
    if (place_ == WordsAt::Below) {
        painter.fillRect(0, 0, 5, height(), currentTheme().pale);
    }
    if (text_) {
        text_->paint(painter, room.topLeft());
    }
}

/// By area, since a 4:3 screen has more lines where it has shorter ones.
double slideUnitOf(const QWidget& widget) {
    const QSizeF size = widget.window()->size();
    return std::sqrt(size.width() * size.height() / (slideSize.width() * slideSize.height()));
}

} // namespace ghostwalk
