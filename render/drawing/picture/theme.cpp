#include "render/drawing/picture/theme.h"

namespace ghostwalk {

const Theme& Theme::of(ColourScheme scheme) {
    static const Theme light{ColourScheme::Light, "#FFFFFF", "#F5F6F8", "#E1E4E8", "#1B2430",
                             "#5B6675",           "#BCC3CC", "#0072B2", "#C85200", "#8E44AD",
                             "#007F5F",           "#C0273B", "#8A6A00", "#4353D6"};
    static const Theme dark{ColourScheme::Dark, "#161B22", "#1E242D", "#313943", "#E8ECF1",
                            "#9AA5B4",          "#525C69", "#56B4E9", "#F5934A", "#CE95EA",
                            "#3FCB9F",          "#FF7B86", "#EBCB4B", "#9DA9FF"};
    static const Theme print{ColourScheme::Print, "#FFFFFF", "#FFFFFF", "#CCCCCC", "#000000",
                             "#555555",           "#B4B4B4", "#000000", "#000000", "#333333",
                             "#333333",           "#000000", "#444444", "#111111"};
    if (scheme == ColourScheme::Print) {
        return print;
    }
    return scheme == ColourScheme::Dark ? dark : light;
}

QColor Theme::colourOf(Tone tone) const {
    switch (tone) {
    case Tone::Freeze: return frozen;
    case Tone::Fractional: return fractional;
    case Tone::Ghost: return ghost;
    case Tone::Drop: return dropped;
    case Tone::Alert: return alert;
    case Tone::Probe: return probe;
    case Tone::Set: return set;
    case Tone::Neutral: break;
    }
    return muted;
}

QColor Theme::tint(const QColor& colour, double share) const {
    const auto blend = [&](double full, double none) { return none + (full - none) * share; };
    return QColor::fromRgbF(blend(colour.redF(), paper.redF()), blend(colour.greenF(), paper.greenF()),
                            blend(colour.blueF(), paper.blueF()));
}

} // namespace ghostwalk
