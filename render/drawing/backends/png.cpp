#include "render/drawing/backends/png.h"

#include <QBuffer>

#include <algorithm>
#include <unordered_map>

namespace ghostwalk {

namespace {

std::string encoded(const QImage& image) {
    QBuffer buffer;
    if (!image.save(&buffer, "PNG")) {
        throw std::runtime_error("there is not enough memory for a picture of that size");
    }
    return buffer.data().toStdString();
}

/// The commonest colours, and then the commonest of those that are unlike any taken.
QVector<QRgb> paletteOf(const QImage& image) {
    constexpr int exact = 48;
    constexpr int most = 256;
    constexpr int unlike = 20;
    std::unordered_map<QRgb, int> counts;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            ++counts[image.pixel(x, y)];
        }
    }
    std::vector<std::pair<int, QRgb>> ranked;
    ranked.reserve(counts.size());
    for (const auto& [colour, count] : counts) {
        ranked.emplace_back(-count, colour);
    }
    std::sort(ranked.begin(), ranked.end());
    QVector<QRgb> palette;
    for (const auto& entry : ranked) {
        const QRgb colour = entry.second;
        const auto isLike = [&](QRgb other) {
            return std::abs(qRed(colour) - qRed(other)) + std::abs(qGreen(colour) - qGreen(other)) +
                       std::abs(qBlue(colour) - qBlue(other)) <
                   unlike;
        };
        if (palette.size() < exact || (palette.size() < most && std::ranges::none_of(palette, isLike))) {
            palette.push_back(colour);
        }
    }
    return palette;
}

} // namespace

std::string toPng(const QImage& image) {
    // Thirty slides of 1920 × 1080 then stay under 5 MB.
    constexpr double mostBytesPerPixel = 0.075;
    std::string full = encoded(image);
    if (image.hasAlphaChannel() ||
        static_cast<double>(full.size()) <= mostBytesPerPixel * image.width() * image.height()) {
        return full;
    }
    return encoded(image.convertToFormat(QImage::Format_Indexed8, paletteOf(image)));
}

} // namespace ghostwalk
