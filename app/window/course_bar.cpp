#include "app/window/course_bar.h"

#include "app/widgets/appearance.h"
#include "app/widgets/parts.h"
#include "engine/base/containers.h"

#include <QPainter>
#include <QVariant>

namespace ghostwalk {

namespace {

class LessonMark final : public QAbstractButton {
public:
    LessonMark(const Study& study, int lesson) : study_(study), lesson_(lesson) {
        setFocusPolicy(Qt::NoFocus);
        setCursor(Qt::PointingHandCursor);
        setMinimumWidth(3);
    }
    [[nodiscard]] QSize sizeHint() const override { return {scaled(30), scaled(26)}; }

    void refresh() {
        const std::vector<Lesson>& lessons = study_.progress().lessons();
        setVisible(lesson_ < sizeOf(lessons));
        if (lesson_ < sizeOf(lessons)) {
            done_ = study_.progress().isDone(lesson_);
            setAccessibleName(qs(fmt::format("Lesson {}: {}", lesson_ + 1, lessons[lesson_].title)));
            const std::string mark = study_.progress().record().markOf(lessons[lesson_]);
            setToolTip(plainTooltip(accessibleName() + qs(mark.empty() ? "" : " · " + mark)));
            update();
        }
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme& theme = currentTheme();
        const bool isOpen = lesson_ == study_.number();
        const QRectF mark = QRectF(rect()).adjusted(1.5, 3.5, -1.5, -3.5);
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(isOpen ? QPen(theme.ghost, 2) : QPen(Qt::NoPen));
        painter.setBrush(done_ ? theme.dropped : theme.rule);
        painter.drawRoundedRect(mark, mark.height() / 2, mark.height() / 2);
        painter.setPen(done_ ? theme.paper : theme.muted);
        painter.setFont(uiFont(11, true));
        if (width() >= scaled(20)) {
            painter.drawText(mark, Qt::AlignCenter, done_ ? "✓" : QString::number(lesson_ + 1));
        }
    }

private:
    const Study& study_;
    int lesson_;
    bool done_ = false;
};

} // namespace

CourseBar::CourseBar(const Actions& actions, const Study& study) {
    setAccessibleName("Course");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* const title = new ElidedLabel(LabelRole::Title);
    auto* const marks = makeRow(nullptr, {});
    makeRow(this,
            {Slot(title, 1), marks, Gap{10}, makeButton(actions.present), makeButton(actions.leaveCourse)},
            {20, 7, 12, 7}, 8);
    connect(&study, &Study::changed, this, [this, &study, title, marks] {
        title->setText(qs(study.progress().course()->title));
        for (int lesson = marks->count(); lesson < sizeOf(study.progress().lessons()); ++lesson) {
            auto* const mark = new LessonMark(study, lesson);
            marks->addWidget(mark);
            connect(mark, &QAbstractButton::clicked, this,
                    [this, lesson] { Q_EMIT lessonRequested(lesson); });
            connect(&study, &Study::changed, mark, &LessonMark::refresh);
            mark->refresh();
        }
    });
}

} // namespace ghostwalk
