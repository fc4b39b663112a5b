#include "app/panels/code_panel.h"

#include "app/widgets/appearance.h"
#include "engine/base/containers.h"

#include <QPainter>

namespace ghostwalk {

namespace {
constexpr double lineHeight = 23;
constexpr double headHeight = 34;
} // namespace

CodePanel::CodePanel(const Session& session) : session_(session) {
    setAccessibleName("Pseudo-code");
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    connect(&session, &Session::runChanged, this, &QWidget::updateGeometry);
    connect(&Appearance::instance(), &Appearance::changed, this, &QWidget::updateGeometry);
    connect(&session, &Session::currentChanged, this, [this] {
        QStringList lit;
        for (const int line : litLines()) {
            lit << qs(session_.runStory()->pseudoCode()[line].text);
        }
        setAccessibleDescription(lit.join(' '));
        update();
    });
}

void CodePanel::setMagnification(double factor) {
    magnification_ = factor;
    updateGeometry();
}

QSize CodePanel::sizeHint() const {
    const int lines = session_.runStory() ? sizeOf(session_.runStory()->pseudoCode()) : 10;
    return QSize(scaled(300), scaled(headHeight + lines * lineHeight + 8)) * magnification_;
}

std::vector<int> CodePanel::litLines() const {
    return session_.runStory() && !session_.runView().guessing
               ? session_.runStory()->litLines(session_.runStep())
               : std::vector<int>();
}

void CodePanel::paintEvent(QPaintEvent* /*event*/) {
    if (!session_.runStory()) {
        return;
    }
    const Theme& theme = currentTheme();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(magnification_, magnification_);
    const QSizeF room = QSizeF(size()) / magnification_;
    painter.setFont(uiFont(11, true));
    painter.setPen(theme.muted);
    painter.drawText(QRectF(16, 0, room.width(), scaled(headHeight) - 6), Qt::AlignBottom,
                     session_.runStory()->run().reduction ? "REDUCTION" : "ALGORITHM");

    const std::vector<CodeLine> lines = session_.runStory()->pseudoCode();
    const std::vector<int> lit = litLines();
    const double pitch =
        std::min<double>(scaled(lineHeight), (room.height() - scaled(headHeight) - 4.0) / sizeOf(lines));
    const auto boxOf = [&](int line) {
        return QRectF(6, scaled(headHeight) + line * pitch, room.width() - 12, pitch);
    };
    if (!lit.empty()) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.tint(theme.colourOf(session_.runStepInfo().tone), 0.16));
        painter.drawRoundedRect(boxOf(lit.front()) | boxOf(lit.back()), 6, 6);
    }
    for (int line = 0; line < sizeOf(lines); ++line) {
        const QRectF box = boxOf(line);
        painter.setFont(uiFont(11));
        painter.setPen(theme.muted);
        painter.drawText(QRectF(box.left(), box.top(), scaled(22), box.height()),
                         Qt::AlignVCenter | Qt::AlignRight, QString::number(line + 1));
        painter.setFont(uiFont(13, includes(lit, line)));
        painter.setPen(theme.ink);
        painter.drawText(box.adjusted(scaled(34 + 15 * lines[line].indent), 0, 0, 0), Qt::AlignVCenter,
                         qs(lines[line].text));
    }
}

} // namespace ghostwalk
