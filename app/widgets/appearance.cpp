#include "app/widgets/appearance.h"

#include "render/drawing/geometry/lettering.h"
#include "render/teaching/content/resources.h"

#include <QApplication>
#include <QPalette>
#include <QScreen>
#include <QStyle>
#include <QToolTip>

namespace ghostwalk {

namespace {

QPalette paletteFor(const Theme& theme) {
    QPalette palette(theme.panel, theme.paper);
    const QColor selection = theme.tint(theme.frozen, 0.2);
    for (const auto& [role, colour] : {std::pair(QPalette::Base, theme.paper),
                                       {QPalette::AlternateBase, theme.panel},
                                       {QPalette::WindowText, theme.ink},
                                       {QPalette::Text, theme.ink},
                                       {QPalette::ButtonText, theme.ink},
                                       {QPalette::Highlight, selection},
                                       {QPalette::HighlightedText, theme.ink},
                                       {QPalette::Link, theme.frozen},
                                       {QPalette::ToolTipBase, theme.panel},
                                       {QPalette::ToolTipText, theme.ink},
                                       {QPalette::PlaceholderText, theme.muted}}) {
        palette.setColor(role, colour);
    }
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(QPalette::Disabled, role, theme.tint(theme.muted, 0.6));
    }
    return palette;
}

QString styleSheetFor(const Theme& theme) {
    QString sheet = qs(readResource("style.qss"));
    for (const auto& [name, colour] : {std::pair("@paper", theme.paper),
                                       {"@panel", theme.panel},
                                       {"@rule", theme.rule},
                                       {"@ink", theme.ink},
                                       {"@muted", theme.muted},
                                       {"@pale", theme.pale},
                                       {"@accent", theme.frozen},
                                       {"@selection", theme.tint(theme.frozen, 0.16)},
                                       {"@alarm", theme.tint(theme.alert, 0.13)},
                                       {"@task", theme.tint(theme.ghost, 0.06)},
                                       {"@turn", theme.ghost},
                                       {"@good", theme.dropped},
                                       {"@detour", theme.tint(theme.set, 0.08)},
                                       {"@remark", theme.tint(theme.probe, 0.12)}}) {
        sheet.replace(name, colour.name());
    }
    for (const int size : {11, 15}) {
        sheet.replace(QString("@text%1").arg(size), QString("%1px").arg(scaled(size)));
    }
    return sheet;
}

} // namespace

Appearance& Appearance::instance() {
    static Appearance appearance;
    return appearance;
}

void Appearance::set(ColourScheme scheme, double textScale) {
    // Any larger, and the panels would leave the graph no room.
    const double largest =
        std::clamp(QApplication::primaryScreen()->availableSize().width() / 1150.0, 1.15, 1.6);
    textScale = std::clamp(textScale, 0.85, largest);
    const bool styled = !qApp->styleSheet().isEmpty();
    if (styled && scheme == scheme_ && textScale == textScale_) {
        return;
    }
    scheme_ = scheme;
    textScale_ = textScale;
    if (!styled) {
        QApplication::setStyle("Fusion");
    }
    QApplication::setFont(uiFont(13));
    QApplication::setPalette(paletteFor(theme()));
    QToolTip::setPalette(QApplication::palette());
    qApp->setStyleSheet(styleSheetFor(theme()));
    Q_EMIT changed();
}

QFont uiFont(double pixels, bool bold) {
    QFont font = drawingFont(bold);
    font.setPixelSize(scaled(pixels));
    return font;
}

} // namespace ghostwalk
