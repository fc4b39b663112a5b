#pragma once

#include "app/widgets/parts.h"
#include "render/teaching/story/vocabulary.h"

#include <QTextBrowser>

namespace ghostwalk {

/// A step's words under the graph. Its height is fixed, so that the picture above holds still.
class NarrationPanel : public QWidget {
    Q_OBJECT

public:
    NarrationPanel();

    void present(const Narration& narration, std::vector<Choice> choices);
    /// `magnification` is 1 at a desk, and more for the back row. Without a mouse, there is no room for
    /// choices, and terms are not underlined.
    void setLook(double magnification, bool hasMouse);
    /// What its definitions may lean on.
    void setVocabulary(Vocabulary vocabulary) { vocabulary_ = std::move(vocabulary); }
    [[nodiscard]] const Narration& narration() const { return narration_; }

Q_SIGNALS:
    /// The heading and the text, for a screen reader.
    void told(const QString& words);
    /// The pointer or the focus has come onto a coloured word, or has left it.
    void pointed(const std::optional<ghostwalk::Prose::Term>& term);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitHeight();
    void typeset();

    Narration narration_;
    Vocabulary vocabulary_;
    double magnification_ = 1;
    bool hasMouse_ = true;
    int headingPixels_ = 0;
    ElidedLabel* heading_;
    QTextBrowser* text_;
    ChoiceRow* choices_;
};

} // namespace ghostwalk
