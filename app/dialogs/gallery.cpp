#include "app/dialogs/gallery.h"

#include "app/widgets/appearance.h"
#include "app/widgets/parts.h"
#include "engine/base/containers.h"
#include "render/drawing/backends/painter.h"
#include "render/drawing/picture/drawing.h"
#include "render/publish/laid_out.h"
#include "render/teaching/content/resources.h"
#include "render/teaching/course/course.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScreen>
#include <QScrollArea>

namespace ghostwalk {

namespace {

constexpr QSize thumbnailSize(240, 128);

/// A sample with a picture, or a lesson without one.
class Card : public QAbstractButton {
public:
    Card(const QString& title, const QString& line, bool pictured)
        : line_(line), pictureHeight_(pictured ? thumbnailSize.height() + 8 : 0) {
        setText(title);
        setAccessibleName(title);
        setAccessibleDescription(line);
        setCursor(Qt::PointingHandCursor);
        setAttribute(Qt::WA_Hover);
    }

    /// As high as its words need at this width.
    void fitInto(int width) {
        const auto heightOf = [&](const QString& words, bool bold) {
            return QFontMetrics(uiFont(bold ? 13 : 12, bold))
                .boundingRect(0, 0, width - 22, 0, Qt::TextWordWrap, words)
                .height();
        };
        const bool pictured = pictureHeight_ > 0;
        upperHeight_ = heightOf(pictured ? text() : line_, pictured) + 3;
        setMinimumHeight(pictureHeight_ + 20 + upperHeight_ + heightOf(pictured ? line_ : text(), !pictured));
        setFixedWidth(width);
        setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    }

    void setPicture(const QImage& picture) {
        picture_ = picture;
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme& theme = currentTheme();
        QPainter painter(this);
        painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        painter.setPen(QPen(hasFocus() || underMouse() ? theme.frozen : theme.rule, hasFocus() ? 2 : 1));
        painter.drawRoundedRect(QRectF(rect()).adjusted(1.5, 1.5, -1.5, -1.5), 8, 8);
        painter.drawImage(QRect(QPoint((width() - thumbnailSize.width()) / 2, 8), thumbnailSize), picture_);
        const QRect words = rect().adjusted(12, pictureHeight_ + 9, -10, -4);
        const auto write = [&](const QRect& box, const QString& text, bool bold) {
            painter.setFont(uiFont(bold ? 13 : 12, bold));
            painter.setPen(bold ? theme.ink : theme.muted);
            painter.drawText(box, Qt::TextWordWrap, text);
        };
        const bool pictured = pictureHeight_ > 0;
        write(words, pictured ? text() : line_, pictured);
        write(words.adjusted(0, upperHeight_, 0, 0), pictured ? line_ : text(), !pictured);
    }

    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
            click();
        } else if (Card* const next = cardTowards(event->key())) {
            next->setFocus(Qt::TabFocusReason);
            window()->findChild<QScrollArea*>()->ensureWidgetVisible(next);
        } else {
            QAbstractButton::keyPressEvent(event);
        }
    }

private:
    [[nodiscard]] Card* cardTowards(int key) const {
        std::vector<Card*> cards;
        for (QObject* const sibling : parent()->children()) {
            if (auto* const card = dynamic_cast<Card*>(sibling)) {
                cards.push_back(card);
            }
        }
        if (key == Qt::Key_Home || key == Qt::Key_End) {
            return key == Qt::Key_Home ? cards.front() : cards.back();
        }
        const int way = static_cast<int>(key == Qt::Key_Down) - static_cast<int>(key == Qt::Key_Up);
        cards = filtered(cards, [&](const Card* card) { return way * (card->y() - y()) > 0; });
        return cards.empty() ? nullptr : std::ranges::min(cards, {}, [this](const Card* card) {
            return std::pair(std::abs(card->y() - y()), std::abs(card->x() - x()));
        });
    }

    QString line_;
    int pictureHeight_;
    int upperHeight_ = 0;
    QImage picture_;
};

/// Cards in as many columns of at least some width as a page has room for.
class CardGrid : public QGridLayout {
public:
    CardGrid(int pageWidth, int leastWidth)
        : columns_(std::max((pageWidth + gap) / (leastWidth + gap), 1)),
          width_((pageWidth + gap) / columns_ - gap) {
        setSpacing(gap);
        setColumnStretch(columns_, 1);
    }

    void add(Card* card) {
        card->fitInto(width_);
        addWidget(card, count() / columns_, count() % columns_);
    }

private:
    static constexpr int gap = 8;
    int columns_;
    int width_;
};

QImage thumbnailOf(const Document& document, const Theme& theme, double pixelRatio, const Monitor& monitor) {
    const LaidOutStory laidOut = layOut(std::make_shared<const Run>(solve(document, {}, monitor)),
                                        LayoutEngine::Automatic, {}, monitor);
    Scene scene = laidOut.story->scene(laidOut.story->showpiece());
    scene.badges.clear();
    scene.headings.clear();
    for (SceneEdge& edge : scene.edges) {
        edge.label.clear();
    }
    const QRectF bounds = laidOut.layout.bounds();
    const double scale = fittingScale(bounds, thumbnailSize);
    const Layer graph{"graph", draw(compose(std::move(scene), laidOut.layout), theme), scale,
                      QRectF({}, thumbnailSize).center() - bounds.center() * scale};
    return toImage({thumbnailSize, theme.paper, {}, {graph}}, qRound(thumbnailSize.width() * pixelRatio));
}

} // namespace

Gallery::Gallery(const CourseProgress& progress, QWidget* parent) : QDialog(parent) {
    setWindowTitle("Samples");
    const QSize space = QSize(1130, 690)
                            .boundedTo(screen()->availableSize() - QSize(40, 60))
                            .boundedTo(parent->size() - QSize(40, 0));
    const int pageWidth = space.width() - 66;
    auto* const page = new QWidget;
    QLabel* const heading = makeLabel(
        progress.course() == builtInCourse() ? "A short course" : qs(shortened(progress.course()->title, 80)),
        LabelRole::Caps);
    auto* const column = makeColumn(page, {heading, makeCourse(progress, pageWidth)}, {20, 16, 20, 20}, 8);

    std::vector<std::pair<Document, Card*>> cards;
    CardGrid* grid = nullptr;
    std::string shelf;
    for (const Sample& sample : samples()) {
        if (std::exchange(shelf, sample.shelf) != sample.shelf) {
            column->addSpacing(10);
            column->addWidget(makeLabel(qs(shelf), LabelRole::Caps));
            grid = new CardGrid(pageWidth, thumbnailSize.width() + 16);
            column->addLayout(grid);
        }
        Document document = openSample(sample.name);
        auto* const card = new Card(qs(document.instance->title), qs(document.instance->comment), true);
        connect(card, &Card::clicked, this, [this, name = qs(sample.name)] {
            accept();
            Q_EMIT sampleChosen(name);
        });
        if (grid != nullptr) {
            grid->add(card);
        }
        cards.emplace_back(std::move(document), card);
    }
    column->addStretch();

    auto* const scroller = new QScrollArea;
    scroller->setWidget(page);
    scroller->setWidgetResizable(true);
    scroller->setFocusPolicy(Qt::NoFocus);
    makeColumn(this, {scroller});
    resize(space);
    setMinimumWidth(space.width());

    job_.start([cards, theme = currentTheme(),
                ratio = devicePixelRatioF()](const Monitor& monitor, const Job::Post& post) -> Job::Delivery {
        for (const auto& [document, card] : cards) {
            post([target = card, picture = thumbnailOf(document, theme, ratio, monitor)] {
                target->setPicture(picture);
            });
        }
        return [] {};
    });
}

QLayout* Gallery::makeCourse(const CourseProgress& progress, int pageWidth) {
    auto* const row = new CardGrid(pageWidth, scaled(180));
    for (int lesson = 0; lesson < sizeOf(progress.lessons()); ++lesson) {
        const std::string mark = progress.record().markOf(progress.lessons()[lesson]);
        auto* const card =
            new Card(qs(progress.lessons()[lesson].title),
                     qs(fmt::format("Lesson {}{}{}", lesson + 1, mark.empty() ? "" : " · ", mark)), false);
        connect(card, &Card::clicked, this, [this, lesson] {
            accept();
            Q_EMIT lessonChosen(lesson);
        });
        row->add(card);
    }
    return row;
}

} // namespace ghostwalk
