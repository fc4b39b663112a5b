#pragma once

#include "app/widgets/parts.h"
#include "render/story/story.h"

#include <QTextBrowser>

namespace ghostwalk {

/// A step's words under the graph. Its height is fixed, so that the picture above holds still.
class NarrationPanel : public QWidget {
    Q_OBJECT

public:
    NarrationPanel();

    void present(const Narration& narration, std::vector<Choice> choices);
    /// Larger type for the back row; 1 is the usual size.
    void setMagnification(double factor);
    [[nodiscard]] const Narration& narration() const { return narration_; }

Q_SIGNALS:
    /// An index into glossary().
    void termRequested(int entry);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void typeset();

    Narration narration_;
    double magnification_ = 1;
    ElidedLabel* heading_;
    QTextBrowser* text_;
    ChoiceRow* choices_;
};

/// Plain text as HTML, in which the first mention of each glossary term links to its entry.
QString withGlossaryLinks(const QString& text);

} // namespace ghostwalk
