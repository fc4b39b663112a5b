#include "render/drawing/formulas/outlines.h"

#include <QFile>
#include <QFontMetricsF>
#include <QRawFont>
#include <QRegularExpression>

#include <map>
#include <optional>

namespace ghostwalk {

namespace {

std::optional<TexGlyph> glyphInFile(const std::string& name, const QString& letter) {
    QFile file(QString(GHOSTWALK_KATEX_FONTS "/KaTeX_%1.ttf").arg(name.c_str()));
    if (!file.open(QIODevice::ReadOnly)) {
        return std::nullopt;
    }
    // A QRawFont belongs to one thread, so none is kept.
    const QRawFont font(file.readAll(), unitsPerEm, QFont::PreferNoHinting);
    const QVector<quint32> glyphs = font.glyphIndexesForString(letter);
    if (glyphs.value(0) == 0) {
        return std::nullopt;
    }
    return TexGlyph{std::make_shared<const QPainterPath>(font.pathForGlyph(glyphs[0])),
                    font.advancesForGlyphIndexes(glyphs, QRawFont::UseDesignMetrics)[0].x() / unitsPerEm};
}

TexGlyph findGlyph(const TexFont& font, const QString& letter) {
    const std::string shape = std::string(font.bold ? "Bold" : "") + (font.italic ? "Italic" : "");
    for (const std::string& name :
         {font.family + '-' + shape, font.family + "-Regular", font.family + "-Italic",
          std::string("Main-Regular"), std::string("AMS-Regular")}) {
        if (std::optional<TexGlyph> glyph = glyphInFile(name, letter)) {
            return *glyph;
        }
    }
    QFont other("serif", -1, font.bold ? QFont::Bold : QFont::Normal, font.italic);
    other.setPixelSize(static_cast<int>(unitsPerEm));
    QPainterPath outline;
    outline.addText(0, 0, other, letter);
    return {std::make_shared<const QPainterPath>(outline),
            QFontMetricsF(other).horizontalAdvance(letter) / unitsPerEm};
}

class SvgPathReader {
public:
    explicit SvgPathReader(const QString& data) {
        static const QRegularExpression token(R"([A-Za-z]|-?(\d+\.?\d*|\.\d+)(e-?\d+)?)");
        for (auto all = token.globalMatch(data); all.hasNext();) {
            tokens_ << all.next().captured();
        }
        path_.setFillRule(Qt::WindingFill);
    }

    QPainterPath read() {
        char command = 'M';
        while (at_ < tokens_.size()) {
            command = tokens_[at_][0].isLetter() ? tokens_[at_++][0].toLatin1() : command;
            follow(command);
            // Further points after a move are lines, and nothing follows a close.
            command = std::string_view("MZ").find(static_cast<char>(std::toupper(command))) ==
                              std::string_view::npos
                          ? command
                          : (std::islower(command) != 0 ? 'l' : 'L');
        }
        return path_;
    }

private:
    void follow(char command) {
        const QPointF here = path_.currentPosition();
        const QPointF origin = std::islower(command) != 0 ? here : QPointF();
        const auto number = [&] { return tokens_.value(at_++).toDouble(); };
        const auto point = [&] { return origin + QPointF{number(), number()}; };
        const QPointF mirrored = 2 * here - std::exchange(control_, std::nullopt).value_or(here);
        switch (std::toupper(command)) {
        case 'M': return path_.moveTo(start_ = point());
        case 'H': return path_.lineTo(origin.x() + number(), here.y());
        case 'V': return path_.lineTo(here.x(), origin.y() + number());
        case 'C':
        case 'S': {
            const QPointF first = std::toupper(command) == 'C' ? point() : mirrored;
            const QPointF second = control_.emplace(point());
            return path_.cubicTo(first, second, point());
        }
        case 'Z': path_.closeSubpath(); return path_.moveTo(start_);
        default: return path_.lineTo(point());
        }
    }

    QStringList tokens_;
    int at_ = 0;
    QPainterPath path_;
    QPointF start_;
    std::optional<QPointF> control_;
};

} // namespace

const TexGlyph& texGlyph(const TexFont& font, char32_t letter) {
    static std::map<std::pair<TexFont, char32_t>, TexGlyph> known;
    const auto [entry, isNew] = known.try_emplace({font, letter});
    if (isNew) {
        entry->second = findGlyph(font, QString::fromUcs4(&letter, 1));
    }
    return entry->second;
}

QPainterPath outlineFromSvg(const QString& data) {
    return SvgPathReader(data).read();
}

} // namespace ghostwalk
