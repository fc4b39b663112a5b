#pragma once

#include "render/scene/prose.h"

#include <QFont>
#include <QSizeF>

#include <map>
#include <string>
#include <vector>

namespace ghostwalk {

/// The typeface of the window and of all drawings, with its stand-ins. These functions need a
/// QGuiApplication.
const QStringList& fontFamilies();

/// Drawings set all text in this one unhinted font and scale it, so that widths are the same at any zoom.
constexpr int referenceFontSize = 32;
QFont drawingFont(bool bold);

double textWidth(const std::string& text, double size, bool bold);
/// Terms are always bold, unless they are formulas.
double pieceWidth(const std::string& text, const Prose::Term* marked, double size, bool bold);
double proseWidth(const Prose& text, double size, bool bold);
std::vector<Prose> wrapText(const Prose& text, double size, double width);

/// For text that Qt or a browser wraps: keeps the name of an edge, a fraction or a difference on one line.
QString withUnbrokenNames(QString text);

/// A graph's names as its pictures shorten them, which keeps them distinct.
class ShortNames {
public:
    ShortNames() = default;
    explicit ShortNames(const std::vector<std::string>& names);

    /// For a vertex of its own; and, shorter still, for a member of a contracted one.
    [[nodiscard]] std::string alone(const std::string& name) const;
    [[nodiscard]] std::string asMember(const std::string& name) const;

private:
    /// Only of those that are too long.
    std::map<std::string, std::pair<std::string, std::string>> forms_;
};

/// The lines inside a vertex, and the size that holds them.
struct NodeLettering {
    std::vector<std::string> lines;
    double fontSize = 0;
    QSizeF size;
    /// How many of the names, from the first on, can be read there.
    int shown = 1;
};
NodeLettering letterNode(const std::vector<std::string>& names, const ShortNames& shortNames,
                         bool minor = false);

/// Such a name, set beside its vertex, needs an outline, or it would be taken for a value.
inline bool startsWithNumber(const std::string& name) {
    return name.find_first_of("0123456789") == 0;
}

/// Smaller words are never drawn on the graph.
constexpr double leastLegiblePixels = 10.2;
constexpr double nodeRadius = 20;
constexpr double minorNodeSize = 28;

} // namespace ghostwalk
