#pragma once

#include "render/publish/lesson_objects.h"

#include <QTextDocument>

namespace ghostwalk {

/// A slide's reference size. A screen of another shape scales by its area.
inline constexpr QSizeF slideSize(1280, 720);

/// Where a slide's words stand.
enum class WordsAt { Alone, Below, Beside };

/// A lesson's HTML, set as large as fits the words' part of a slide.
class SlideText {
public:
    /// `unit` is the length of one of slideSize's units.
    SlideText(const std::string& html, const LessonPictures& pictures, WordsAt place, QSizeF room,
              double unit, const Theme& theme);

    /// Whether it is large enough for the back row.
    [[nodiscard]] bool isLegible() const { return isLegible_; }
    void paint(QPainter& painter, QPointF topLeft) const;

    /// The words' part of a slide of the reference size.
    static QRectF areaFor(WordsAt place);

private:
    std::unique_ptr<LessonObjects> objects_;
    std::unique_ptr<QTextDocument> document_ = std::make_unique<QTextDocument>();
    QColor ink_;
    QPointF offset_;
    double scale_ = 1;
    bool isLegible_ = false;
};

bool isLegibleOnSlide(const std::string& html, const LessonPictures& pictures, WordsAt place);
/// The block itself, or if that is too long for one slide, its pieces.
std::vector<std::string> legiblePiecesOf(const std::string& block, const LessonPictures& pictures,
                                         WordsAt place);

} // namespace ghostwalk
