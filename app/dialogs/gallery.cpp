#include "app/dialogs/gallery.h"

#include "app/widgets/appearance.h"
#include "app/widgets/parts.h"
#include "engine/base/containers.h"
#include "render/content/course.h"
#include "render/content/resources.h"
#include "render/export/painter.h"
#include "render/picture/page.h"
#include "render/staging.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScreen>
#include <QScrollArea>

namespace ghostwalk {

namespace {

constexpr int galleryColumns = 4;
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
        setMinimumSize(pictured ? thumbnailSize.width() + 16 : 100,
                       pictureHeight_ + scaled(pictured ? 90 : 66));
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
        write(words.adjusted(0, scaled(pictured ? 21 : 17), 0, 0), pictured ? line_ : text(), !pictured);
    }

    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
            click();
        } else {
            QAbstractButton::keyPressEvent(event);
        }
    }

private:
    QString line_;
    int pictureHeight_;
    QImage picture_;
};

QImage thumbnailOf(const Document& document, const Theme& theme, double pixelRatio, const Monitor& monitor) {
    const StagedRun staged = stage(std::make_shared<const Run>(solve(document, {}, monitor)),
                                   LayoutEngine::Automatic, {}, monitor);
    Scene scene = staged.story->scene(staged.story->showpiece());
    scene.badges.clear();
    scene.headings.clear();
    for (SceneEdge& edge : scene.edges) {
        edge.label.clear();
    }
    const QRectF bounds = staged.layout.bounds();
    const double scale = fittingScale(bounds, thumbnailSize);
    const Layer graph{"graph", draw(compose(std::move(scene), staged.layout), theme), scale,
                      QRectF({}, thumbnailSize).center() - bounds.center() * scale};
    return toImage({thumbnailSize, theme.paper, {}, {graph}}, qRound(thumbnailSize.width() * pixelRatio));
}

} // namespace

Gallery::Gallery(QWidget* parent) : QDialog(parent) {
    setWindowTitle("Samples");
    auto* const page = new QWidget;
    auto* const column = makeBox<QVBoxLayout>(page, {20, 16, 20, 20}, 8);
    column->addWidget(makeLabel("A short course", LabelRole::Caps));
    column->addLayout(makeCourse());

    std::vector<std::pair<Document, Card*>> cards;
    QGridLayout* grid = nullptr;
    std::string shelf;
    for (const Sample& sample : samples()) {
        if (std::exchange(shelf, sample.shelf) != sample.shelf) {
            column->addSpacing(10);
            column->addWidget(makeLabel(qs(shelf), LabelRole::Caps));
            grid = new QGridLayout;
            for (int at = 0; at < galleryColumns; ++at) {
                grid->setColumnStretch(at, 1);
                grid->setColumnMinimumWidth(at, 1);
            }
            column->addLayout(grid);
        }
        Document document = openSample(sample.name);
        auto* const card = new Card(qs(document.instance->title), qs(document.instance->comment), true);
        connect(card, &Card::clicked, this, [this, name = qs(sample.name)] {
            accept();
            Q_EMIT sampleChosen(name);
        });
        if (grid != nullptr) {
            grid->addWidget(card, grid->count() / galleryColumns, grid->count() % galleryColumns);
        }
        cards.emplace_back(std::move(document), card);
    }
    column->addStretch();

    auto* const scroller = new QScrollArea;
    scroller->setWidget(page);
    scroller->setWidgetResizable(true);
    scroller->setFocusPolicy(Qt::NoFocus);
    makeBox<QVBoxLayout>(this)->addWidget(scroller);
    resize(QSize(1130, 690).boundedTo(screen()->availableSize() - QSize(40, 60)));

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

QLayout* Gallery::makeCourse() {
    auto* const row = makeBox<QHBoxLayout>(nullptr, {}, 8);
    for (int lesson = 0; lesson < sizeOf(course()); ++lesson) {
        auto* const card = new Card(qs(course()[lesson].title), QString("Lesson %1").arg(lesson + 1), false);
        connect(card, &Card::clicked, this, [this, lesson] {
            accept();
            Q_EMIT lessonChosen(lesson);
        });
        row->addWidget(card, 1);
    }
    return row;
}

} // namespace ghostwalk
