#pragma once

#include "render/drawing/picture/theme.h"

#include <QObject>

namespace ghostwalk {

/// The window's theme and text size. There is one, since Qt has one palette and one style sheet.
class Appearance : public QObject {
    Q_OBJECT

public:
    static Appearance& instance();

    [[nodiscard]] const Theme& theme() const { return Theme::of(scheme_); }
    [[nodiscard]] double textScale() const { return textScale_; }
    /// Restyles the application. The scale is kept to what the screen has room for.
    void set(ColourScheme scheme, double textScale);

Q_SIGNALS:
    void changed();

private:
    ColourScheme scheme_ = ColourScheme::Light;
    double textScale_ = 1;
};

inline const Theme& currentTheme() {
    return Appearance::instance().theme();
}

/// A length in pixels that grows with the text.
inline int scaled(double pixels) {
    return qRound(pixels * Appearance::instance().textScale());
}

QFont uiFont(double pixels, bool bold = false);

/// Tooltips guess whether they are rich text, so plain text must be wrapped to stay plain.
inline QString plainTooltip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped() + "</qt>";
}

} // namespace ghostwalk
