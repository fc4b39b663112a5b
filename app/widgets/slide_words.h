#pragma once

#include "render/publish/talk/slide_text.h"

#include <QWidget>

namespace ghostwalk {

/// A slide's words, as large as they fit, set as the PDF sets them.
class SlideWords : public QWidget {
    Q_OBJECT

public:
    SlideWords();

    /// `size` is 1 for the usual.
    void present(std::string html, LessonPictures pictures, WordsAt place, double size);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* /*event*/) override { text_.reset(); }

private:
    std::string html_;
    LessonPictures pictures_;
    WordsAt place_ = WordsAt::Alone;
    double size_ = 1;
    std::optional<SlideText> text_;
};

/// How long one of a slide's units is in this widget's window.
double slideUnitOf(const QWidget& widget);

} // namespace ghostwalk
