#include "render/teaching/topics/compare/plot.h"

#include "render/teaching/topics/common/diagrams.h"

#include <cmath>

namespace ghostwalk {

Tone toneOf(Method method) {
    constexpr std::array tones{Tone::Ghost, Tone::Drop, Tone::Freeze, Tone::Fractional, Tone::Neutral};
    return tones.at(static_cast<std::size_t>(method));
}

diagram::Box markerOf(Method method, QPointF at, double size) {
    const bool hollow = method == Method::Jain || method == Method::RoundUp;
    const bool square = method == Method::Plain || method == Method::RoundUp;
    const QSizeF extent = method == Method::Exact
                              ? QSizeF(1.6 * size, 0.55 * size)
                              : QSizeF(size, size) * (method == Method::RoundUp ? 0.65 : 1.15);
    return {{at - QPointF(extent.width(), extent.height()) / 2, extent},
            method == Method::Exact ? std::nullopt : std::optional(toneOf(method)),
            hollow ? diagram::Box::Look::Outline : diagram::Box::Look::Solid,
            {},
            {},
            square ? 0.5 : size};
}

RatioPlot::RatioPlot(Board& board, const QRectF& area, double highestK, double highestRatio)
    : board_(board), area_(area), highestK_(highestK), highestRatio_(highestRatio) {
    const auto rule = [&](QPointF from, QPointF to) {
        board.add(Line{from, to, {}, diagram::Line::Look::Rule});
    };
    double lastY = area.bottom() + 100;
    for (const double ratio : {1.0, 1.1, 1.25, 1.5, 2.0, 3.0, 5.0, 10.0, 20.0, 50.0, 100.0}) {
        if (const QPointF left = at(1, ratio); ratio <= highestRatio && lastY - left.y() >= 30) {
            lastY = left.y();
            rule(left, at(highestK, ratio));
            board.add(Label{left - QPointF(10, 0),
                            fmt::format("{}", ratio),
                            {.align = Align::Right, .maxWidth = 36, .fontSize = 15, .muted = true}});
        }
    }
    const bool wide = std::log10(highestK) * 110 > area.width();
    const int decadesApart = highestK > 1e5 ? 3 : 1;
    for (int power = 0; std::pow(10.0, power) <= highestK; power += decadesApart) {
        for (const double digit : wide ? std::vector{1.0} : std::vector{1.0, 2.0, 5.0}) {
            if (const double k = digit * std::pow(10.0, power); k <= highestK) {
                rule(at(k, 1), at(k, highestRatio));
                board.add(Label{at(k, 1) + QPointF(0, 19),
                                fmt::format("{:.0f}", k),
                                {.maxWidth = 64, .fontSize = 15, .muted = true}});
            }
        }
    }
    board.add(Label{area.bottomRight() + QPointF(14, 0), "k", {.align = Align::Left, .maxWidth = 20}});
}

QPointF RatioPlot::at(double k, double ratio) const {
    return {area_.left() + area_.width() * std::log(k) / std::log(highestK_),
            area_.bottom() - area_.height() * std::log(ratio) / std::log(highestRatio_)};
}

void RatioPlot::addCurve(const std::function<double(double)>& ratioAt, Tone tone) const {
    constexpr int pieces = 40;
    diagram::Path path{{}, tone};
    for (int piece = 0; piece <= pieces; ++piece) {
        const double k = std::pow(highestK_, static_cast<double>(piece) / pieces);
        if (ratioAt(k) <= highestRatio_) {
            path.points.push_back(at(k, ratioAt(k)));
        }
    }
    board_.add(std::move(path));
}

void RatioPlot::addLabel(double k, double ratio, const Prose& text, double size) const {
    const QPointF start = at(k, ratio) + QPointF(8, -0.85 * size);
    board_.add(Label{
        start, text, {.align = Align::Left, .maxWidth = area_.right() + 20 - start.x(), .fontSize = size}});
}

} // namespace ghostwalk
