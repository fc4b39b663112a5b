#pragma once

#include <QPainterPath>

#include <memory>

namespace ghostwalk {

/// A formula's outlines have this many units to the em.
constexpr double unitsPerEm = 1000;

/// One of KaTeX's fonts.
struct TexFont {
    std::string family = "Main";
    bool bold = false;
    bool italic = false;
    auto operator<=>(const TexFont&) const = default;
};

struct TexGlyph {
    std::shared_ptr<const QPainterPath> outline;
    /// In em.
    double advance = 0;
};

/// From the window's own font if KaTeX has no such letter. It needs a QGuiApplication, and is not
/// thread-safe.
const TexGlyph& texGlyph(const TexFont& font, char32_t letter);

/// The part of SVG's path data that KaTeX uses for roots, arrows and tall brackets.
QPainterPath outlineFromSvg(const QString& data);

} // namespace ghostwalk
