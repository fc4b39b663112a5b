#pragma once

#include "render/scene/scene.h"

#include <QColor>

namespace ghostwalk {

enum class ColourScheme { Light, Dark, Print };

/// Colours from Okabe and Ito's palette for the colour-blind, darkened where text needs the contrast. No
/// meaning rests on them alone: each kind of edge also has its own dashes or width.
struct Theme {
    ColourScheme scheme = ColourScheme::Light;
    QColor paper;
    QColor panel;
    QColor rule;
    QColor ink;
    QColor muted;
    QColor pale;
    QColor frozen;
    QColor fractional;
    QColor ghost;
    QColor dropped;
    QColor alert;
    QColor probe;
    QColor set;

    static const Theme& of(ColourScheme scheme);
    [[nodiscard]] QColor colourOf(Tone tone) const;
    [[nodiscard]] QColor termColour(Tone tone) const { return tone == Tone::Neutral ? ink : colourOf(tone); }
    /// A colour thinned with the paper: `share` 1 is the colour itself.
    [[nodiscard]] QColor tint(const QColor& colour, double share) const;
};

} // namespace ghostwalk
