#include "render/drawing/backends/tikz.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/drawing/backends/latex.h"
#include "render/drawing/backends/svg.h"
#include "render/drawing/backends/tikz_names.h"

#include <map>

namespace ghostwalk {

namespace {

/// Makes the page 448 pt wide, about the text width of a paper.
constexpr double pointsPerUnit = 0.35;

constexpr std::string_view document =
    R"(% Compile this with pdflatex, or \input it into a document that loads tikz. It then takes the width of the line.
% Vertices and edges are named nodes, such as (gw a) and (gw a - b), for a picture with [remember picture, overlay].
\expandafter\ifx\csname @nodocument\endcsname\relax
  \begingroup\def\ghostwalkend{{\endgroup}}%
  \pgfmathsetmacro\ghostwalkscale{{min(\linewidth / {0}pt, 0.82 * \textheight / {1}pt) - 0.001}}%
  \fontencoding{{T1}}\edef\ghostwalkfamily{{\familydefault}}\edef\ghostwalksans{{\sfdefault}}%
  \ifx\ghostwalkfamily\ghostwalksans\fontfamily{{lmss}}\else\fontfamily{{lmr}}\fi\selectfont\noindent
\else
  \documentclass[tikz]{{standalone}}
  \usepackage[T1]{{fontenc}}
  \usepackage{{lmodern}}
  \def\ghostwalkend{{\end{{document}}}}
  \begin{{document}}
\fi
\begin{{tikzpicture}}[x=1pt, y=-1pt, line cap=round, line join=round, inner sep=0pt, remember picture]
  \providecommand\ghostwalkscale{{1}}
  \tikzset{{scale=\ghostwalkscale, transform shape}}
{2}  \tikzset{{
{3}  }}
{4}\end{{tikzpicture}}%
\ghostwalkend
)";

class TikzWriter {
public:
    explicit TikzWriter(const std::vector<std::string>& names) : names_(names) {}

    std::string write(const Page& page) {
        // A figure for a paper should be no larger than its ink; a slide keeps its page.
        const bool hasPaper = page.paper != Qt::white && page.paper.alpha() > 0;
        const bool isSlide = hasPaper || std::ranges::any_of(page.layers, [](const Layer& layer) {
                                 return layer.name == "words";
                             });
        std::string body = isSlide ? fmt::format("  \\useasboundingbox (0,0) rectangle {};\n",
                                                 point({page.size.width(), page.size.height()}))
                                   : "";
        if (hasPaper) {
            body += fmt::format("  \\fill[{}] (0,0) rectangle {};\n", colour(page.paper),
                                point({page.size.width(), page.size.height()}));
        }
        for (const Layer& layer : page.layers) {
            scale_ = 1;
            shift_ = {};
            if (layer.clip) {
                body += fmt::format("  \\begin{{scope}}\\clip {} rectangle {};\n",
                                    point(layer.clip->topLeft()), point(layer.clip->bottomRight()));
            }
            scale_ = layer.scale;
            shift_ = layer.shift;
            body += fmt::format("  % {}\n", layer.name);
            for (const Figure& figure : layer.picture) {
                classes_ = figure.classes;
                for (const Mark& mark : figure.marks) {
                    body +=
                        "  " + std::visit([this](const auto& drawn) { return command(drawn); }, mark) + '\n';
                }
            }
            for (const NamedPlace& place :
                 layer.name == "graph" ? namedPlaces(layer.picture, names_) : std::vector<NamedPlace>()) {
                body += command(place);
            }
            body += layer.clip ? "  \\end{scope}\n" : "";
        }
        return fmt::format(document, shortNumber(page.size.width() * pointsPerUnit),
                           shortNumber(page.size.height() * pointsPerUnit), colours_, styles_, body);
    }

private:
    [[nodiscard]] std::string size(double units) const { return shortNumber(units * scale_ * pointsPerUnit); }

    /// TikZ scales coordinates, but not widths, dashes and corners.
    [[nodiscard]] std::string fixedSize(double units) const {
        return fmt::format(R"(\ghostwalkscale*{}pt)", size(units));
    }

    [[nodiscard]] std::string point(QPointF p) const {
        const QPointF placed = (p * scale_ + shift_) * pointsPerUnit;
        return fmt::format("({},{})", shortNumber(placed.x()), shortNumber(placed.y()));
    }

    std::string colour(const QColor& value) {
        const std::string code = value.name().mid(1).toUpper().toStdString();
        const std::string definition = fmt::format("  \\definecolor{{gw{0}}}{{HTML}}{{{0}}}\n", code);
        colours_ += colours_.find(definition) == std::string::npos ? definition : "";
        return "gw" + code;
    }

    /// Names a set of options after the figure that uses it: "gw edge frozen", then "gw edge frozen 2".
    std::string style(const std::string& suffix, const std::vector<std::string>& options) {
        const std::string base = "gw " + classes_ + suffix;
        std::vector<std::string>& variants = variants_[base];
        const std::string definition = join(options, ", ");
        const auto index = std::ranges::find(variants, definition) - variants.begin();
        std::string name = index == 0 ? base : fmt::format("{} {}", base, index + 1);
        if (index == sizeOf(variants)) {
            variants.push_back(definition);
            styles_ += fmt::format("    {}/.style={{{}}},\n", name, definition);
        }
        return name;
    }

    std::vector<std::string> paintOptions(const std::optional<QColor>& fill,
                                          const std::optional<Stroke>& stroke) {
        std::vector<std::string> options;
        const auto add = [&](std::string_view what, const QColor& value) {
            options.push_back(fmt::format("{}={}", what, colour(value)));
            if (value.alpha() < 255) {
                options.push_back(fmt::format("{} opacity={}", what, shortNumber(value.alphaF())));
            }
        };
        if (fill) {
            add("fill", *fill);
        }
        if (stroke) {
            add("draw", stroke->colour);
            options.push_back("line width=" + fixedSize(stroke->width));
            if (stroke->gap > 0) {
                options.push_back(fmt::format("dash pattern=on {} off {}", fixedSize(stroke->dash),
                                              fixedSize(stroke->gap)));
            }
        }
        return options;
    }

    [[nodiscard]] std::string command(const NamedPlace& place) const {
        return fmt::format("  \\node[{}minimum width={}pt, minimum height={}pt] (gw {}) at {} {{}};\n",
                           qFuzzyCompare(place.box.width() + 1, place.box.height() + 1) ? "circle, " : "",
                           size(place.box.width()), size(place.box.height()), place.name,
                           point(place.box.center()));
    }

    std::string command(const mark::Line& line) {
        const auto& [from, control, to] = line.curve;
        const std::string way = control == (from + to) / 2
                                    ? "--"
                                    : fmt::format(".. controls {} and {} ..", point((from + 2 * control) / 3),
                                                  point((to + 2 * control) / 3));
        return fmt::format("\\path[{}] {} {} {};", style("", paintOptions({}, line.stroke)), point(from), way,
                           point(to));
    }

    std::string command(const mark::Box& box) {
        const std::string name = style("", paintOptions(box.fill, box.stroke));
        if (std::abs(box.rect.width() - 2 * box.radius) < 1e-6 &&
            std::abs(box.rect.height() - 2 * box.radius) < 1e-6) {
            return fmt::format("\\path[{}] {} circle[radius={}pt];", name, point(box.rect.center()),
                               size(box.radius));
        }
        return fmt::format("\\path[{}, rounded corners={}] {} rectangle {};", name,
                           fixedSize(0.99 * box.radius), point(box.rect.topLeft()),
                           point(box.rect.bottomRight()));
    }

    std::string command(const mark::Area& area) {
        std::string path;
        for (const QPolygonF& polygon : area.polygons) {
            for (int at = 0; at < polygon.size(); ++at) {
                path += (at % 6 == 0 ? "\n    " : " ") + point(polygon[at]) + " --";
            }
            path += " cycle";
        }
        return fmt::format("\\path[{}]{};", style("", paintOptions(area.fill, area.stroke)), path);
    }

    std::string command(const mark::Text& text) {
        constexpr std::array anchors{"anchor=base west", "anchor=base", "anchor=base east"};
        // Scaled down from 10 pt, since the small sizes of Latin Modern are too wide for the measured boxes.
        const std::string font =
            fmt::format(R"(scale={:.3f}, font=\fontsize{{10}}{{12}}\selectfont{})",
                        text.size * scale_ * pointsPerUnit / 10, text.bold ? R"(\bfseries\boldmath)" : "");
        return fmt::format("\\node[{}] at {} {{{}}};",
                           style(" text", {anchors.at(static_cast<std::size_t>(text.align)),
                                           "text=" + colour(text.colour), font}),
                           point(text.anchor), words(text));
    }

    /// TeX’s signs are wider than the screen font’s, so a line is squeezed to its measured
    /// width. A macro for that would break when the picture is pasted into a beamer frame.
    std::string words(const mark::Text& text) {
        std::string prose;
        double width = 0;
        for (const mark::Text::Piece& piece : text.pieces()) {
            const std::string set = latexVerbatim(piece.text);
            prose += piece.term == nullptr ? set
                                           : fmt::format(R"(\textcolor{{{}}}{{\bfseries\boldmath {}}})",
                                                         colour(piece.colour), set);
            width += piece.box.width();
        }
        const bool mayOverflow = prose.find("\\ensuremath") != std::string::npos;
        if (!mayOverflow) {
            return prose;
        }
        return fmt::format(
            R"(\resizebox{{\ifdim\width>{0:.1f}pt {0:.1f}pt\else\width\fi}}{{\height}}{{{1}}})",
            width * 10 / text.size, prose);
    }

    const std::vector<std::string>& names_;
    /// Of the layer being written.
    double scale_ = 1;
    QPointF shift_;
    std::string classes_;
    std::string colours_;
    std::string styles_;
    std::map<std::string, std::vector<std::string>> variants_;
};

} // namespace

std::string toTikz(const Page& page, const std::vector<std::string>& names) {
    return TikzWriter(names).write(page);
}

} // namespace ghostwalk
