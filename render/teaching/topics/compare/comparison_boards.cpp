#include "render/teaching/topics/compare/comparison_boards.h"

#include "engine/base/containers.h"
#include "engine/formats/dot_writer.h"
#include "engine/lp/edge_values.h"
#include "render/teaching/runs/common/state_scene.h"
#include "render/teaching/runs/methods/method_words.h"
#include "render/teaching/topics/common/diagrams.h"
#include "render/teaching/topics/compare/plot.h"

#include <cmath>

namespace ghostwalk {

namespace {

constexpr QSizeF sheetSize(1200, 480);
constexpr double cardGap = 10;

/// Parallel edges become one stroke. Its weight is still a number of copies.
std::vector<diagram::Miniature::Link> linksOf(const Instance& graph, const std::vector<EdgeValue>& values,
                                              const std::function<int(VertexId)>& anchor) {
    return mapped(graphOf(graph, values).edges(), [&](const WeightedEdge& edge) {
        return diagram::Miniature::Link{anchor(edge.u), anchor(edge.v), edge.weight.toDouble(),
                                        !edge.weight.isInteger()};
    });
}

struct ResultCard {
    std::optional<Method> method;
    std::string title;
    std::vector<diagram::Miniature::Link> links{};
    std::array<Prose, 3> lines{};
    /// In place of the picture.
    std::array<std::string, 2> excuse{};
};

/// `sign` stands before an exact cost. One that is too long for a card is rounded.
std::string shortCost(const std::string& sign, const Rational& cost) {
    return spell(cost).size() <= 12 ? sign + spell(cost) : fmt::format("≈ {:.6g}", cost.toDouble());
}

ResultCard cardOf(const Run& run, const Comparison& comparison) {
    const Method method = run.settings.method;
    ResultCard card{method, std::string(displayName(method))};
    card.lines[2] = (method == Method::Exact && run.solution ? "" : "promise: ") + promiseOf(run);
    if (!run.solution) {
        card.excuse = lackOfResult(run);
        return card;
    }
    card.links =
        linksOf(*run.instance, supportOf(run.solution->copies), [](VertexId vertex) { return vertex; });
    card.lines[0] = "cost " + shortCost("", run.solution->cost);
    if (comparison.baseline && !comparison.baseline->isZero()) {
        card.lines[0] +=
            say(", {} × {}", term(ratioText(run.solution->cost / *comparison.baseline), toneOf(method)),
                baselineName(run));
    }
    card.lines[1] = fmt::format("connectivity {}", run.solution->weakestCut.value);
    return card;
}

ResultCard baselineCard(const Comparison& comparison) {
    const Run& first = *comparison.runs.front();
    ResultCard card{{}, first.yWasGiven() ? "The given y" : "The LP at k"};
    for (const auto& run : comparison.runs) {
        if (run->solution && run->settings.lpLevel() == run->settings.k) {
            card.links = linksOf(run->roundedGraph(), run->startingY(),
                                 [&](VertexId vertex) { return anchorOf(*run, vertex); });
            card.lines = {say("{} {}", baselineName(first), shortCost("= ", run->lpValue)),
                          "fractions are allowed",
                          first.settings.problem == Problem::Round ? "this is what is rounded"
                                                                   : "no solution costs less"};
            return card;
        }
    }
    card.excuse = {comparison.isFinished() ? "No solution" : "Not finished", ""};
    return card;
}

void addCard(Board& board, ResultCard card, const QRectF& box, double heaviest) {
    const double maxWidth = box.width() - 16;
    const double middle = box.center().x();
    board.add(Box{box, {}, diagram::Box::Look::Faint});
    if (card.method) {
        board.add(markerOf(*card.method, box.topLeft() + QPointF(20, 20), 12));
    }
    const Tone tone = card.method ? toneOf(*card.method) : Tone::Neutral;
    board.add(
        Label{{middle, box.top() + 20}, term(card.title, tone), {.maxWidth = maxWidth - 50, .fontSize = 18}});
    const QRectF picture = box.adjusted(16, 46, -16, -80);
    for (diagram::Miniature::Link& link : card.links) {
        link.weight /= heaviest;
    }
    if (card.excuse[0].empty()) {
        board.add(diagram::Miniature{picture, std::move(card.links), tone});
    }
    for (int line = 0; line < 2 && !card.excuse.at(line).empty(); ++line) {
        board.add(Label{picture.center() + QPointF(0, 24 * line),
                        card.excuse.at(line),
                        {.maxWidth = maxWidth, .fontSize = line == 0 ? 18.0 : 15.0, .muted = line > 0}});
    }
    for (int line = 0; line < 3; ++line) {
        if (!card.lines.at(line).plain.empty()) {
            board.add(Label{{middle, box.bottom() - 58 + 21 * line},
                            card.lines.at(line),
                            {.maxWidth = maxWidth, .fontSize = line == 0 ? 17.0 : 15.0, .muted = line == 2}});
        }
    }
}

void addCards(Board& board, const Comparison& comparison, double width) {
    std::vector<ResultCard> cards =
        mapped(comparison.runs, [&](const auto& run) { return cardOf(*run, comparison); });
    cards.push_back(baselineCard(comparison));
    double heaviest = 1;
    for (const ResultCard& card : cards) {
        for (const diagram::Miniature::Link& link : card.links) {
            heaviest = std::max(heaviest, link.weight);
        }
    }
    const int rows = (sizeOf(cards) + 2) / 3;
    const QSizeF pitch((width + cardGap) / 3, (sheetSize.height() + cardGap) / rows);
    for (int at = 0; at < sizeOf(cards); ++at) {
        const int row = at / 3;
        const QRectF box(at % 3 * pitch.width(), row * pitch.height(), pitch.width() - cardGap,
                         pitch.height() - cardGap);
        if (cards[at].method) {
            board.cards.push_back(box);
        }
        board.panes.push_back(box.adjusted(-4, -4, 4, 4));
        addCard(board, std::move(cards[at]), box, heaviest);
    }
}

/// With upper bounds the LP does not scale, so LP(k + 10) must be measured on the graph.
void addMeasuredPromises(Board& board, const RatioPlot& plot, const std::vector<RatiosAtK>& points) {
    for (const Method method : {Method::Ghost, Method::Plain}) {
        diagram::Path path{{}, toneOf(method)};
        for (const auto& [k, entries] : points) {
            for (const RatiosAtK::Entry& entry : entries) {
                if (entry.method == method) {
                    path.points.push_back(plot.at(static_cast<double>(k), entry.lpValue.toDouble()));
                }
            }
        }
        if (path.points.size() == 1) {
            path.points = {path.points.front() - QPointF(14, 0), path.points.front() + QPointF(14, 0)};
        }
        board.add(std::move(path));
    }
}

void addPlot(Board& board, const Settings& settings, const std::vector<RatiosAtK>& points, double left) {
    const bool scales = !settings.isBounded();
    double highestK = std::max(scales ? 100.0 : 5.0, static_cast<double>(settings.k));
    double highestRatio = scales ? 11 : 2.2;
    for (const auto& [k, entries] : points) {
        for (const RatiosAtK::Entry& entry : entries) {
            highestK = std::max(highestK, static_cast<double>(k));
            highestRatio = std::max({highestRatio, entry.cost.toDouble(), entry.lpValue.toDouble()});
        }
    }
    const QRectF area(QPointF(left + 48, 88), QPointF(sheetSize.width() - 30, sheetSize.height() - 32));
    board.add(Label{{area.left(), 14},
                    term("Cost over LP(k)", Tone::Neutral),
                    {.align = Align::Left, .maxWidth = area.width(), .fontSize = 18}});
    board.add(Label{{area.left(), 38},
                    "lines: promises · points: measured on this graph",
                    {.align = Align::Left, .maxWidth = area.width() + 28, .fontSize = 15, .muted = true}});
    const RatioPlot plot(board, area, highestK, highestRatio);
    const double here = plot.at(static_cast<double>(settings.k), 1).x();
    board.add(shadeBox({here - 11, area.top() - 8, 22, area.height() + 16}, Tone::Neutral, 8));
    plot.addCurve([](double) { return 2; }, toneOf(Method::Jain));
    if (scales) {
        plot.addCurve([](double k) { return 1 + 10 / k; }, toneOf(Method::Ghost));
        plot.addCurve([](double k) { return 1 + 3 / k; }, toneOf(Method::Plain));
    } else {
        addMeasuredPromises(board, plot, points);
    }
    const Prose names =
        say("{} · {} · {}", term(scales ? "ghosts 1 + 10/k" : "ghosts LP(k + 10)", toneOf(Method::Ghost)),
            term(scales ? "plain 1 + 3/k" : "plain LP(k + 2 or 3)", toneOf(Method::Plain)),
            term("Jain 2", toneOf(Method::Jain)));
    board.add(Label{
        {area.left(), 62}, names, {.align = Align::Left, .maxWidth = area.width() + 28, .fontSize = 16}});
    for (const auto& [k, entries] : points) {
        for (const RatiosAtK::Entry& entry : entries) {
            board.add(markerOf(entry.method, plot.at(static_cast<double>(k), entry.cost.toDouble()),
                               k == settings.k ? 13 : 9));
        }
    }
}

} // namespace

std::string ratioText(const Rational& ratio) {
    // Only an exact 1 may read as 1.
    for (const int digits : {2, 3, 4}) {
        if (std::string text = fmt::format("{:.{}f}", ratio.toDouble(), digits);
            ratio == 1 || text != fmt::format("{:.{}f}", 1.0, digits)) {
            return text;
        }
    }
    return "≈ 1";
}

std::string baselineName(const Run& run) {
    return run.yWasGiven() ? "cost(y)" : "LP(k)";
}

std::array<std::string, 2> lackOfResult(const Run& run) {
    if (run.obstacle) {
        return {"Cannot start",
                fmt::format("no LP solution at {} = {}", run.settings.lpLevelName(), run.settings.lpLevel())};
    }
    return {run.status == Status::Stuck ? "Got stuck" : "Not finished", ""};
}

Board sideBySide(const Comparison& comparison, const std::vector<RatiosAtK>& points) {
    constexpr double cardsWidth = 750;
    const Settings& settings = comparison.runs.front()->settings;
    Board board{.sheet = sheetSize};
    // Rounding a y trades connectivity and not cost, so there is no curve to draw.
    const bool plotted = settings.problem != Problem::Round;
    addCards(board, comparison, plotted ? cardsWidth : sheetSize.width());
    if (plotted) {
        addPlot(board, settings, points, cardsWidth + 10);
        board.panes.emplace_back(QPointF(cardsWidth + 10, 0), QPointF(sheetSize.width(), sheetSize.height()));
    }
    return board;
}

Board historyBoard() {
    struct Promise {
        const char* year;
        const char* who;
        const char* ratio;
        Tone tone;
        double (*at)(double k);
        double labelK;
    };
    const std::array promises{Promise{"1982", "Frederickson and JáJá, for even k", "3/2", Tone::Freeze,
                                      [](double) { return 1.5; }, 1},
                              Promise{"2022", "Karlin, Klein, Oveis Gharan and Zhang", "1 + 5.06/√k",
                                      Tone::Fractional, [](double k) { return 1 + 5.06 / std::sqrt(k); }, 22},
                              Promise{"2024", "Hershkowitz, Klein and Zenklusen: ghosts", "1 + 10/k",
                                      Tone::Ghost, [](double k) { return 1 + 10 / k; }, 1.5},
                              Promise{"2025", "Kumar and Swamy; Nutov. For even k, 1 + 2/k", "1 + 3/k",
                                      Tone::Drop, [](double k) { return 1 + 3 / k; }, 1.2}};
    Board board{.sheet = sheetSize,
                .panes = {Rect{.x = 0, .y = 0, .width = 750, .height = 480},
                          Rect{.x = 760, .y = 50, .width = 440, .height = 400}}};
    board.add(Label{{48, 14},
                    term("k-ECSM: cost over the optimum, at most", Tone::Neutral),
                    {.align = Align::Left, .maxWidth = 640, .fontSize = 18}});
    const RatioPlot plot(board, Rect{.x = 48, .y = 44, .width = 660, .height = 404}, 1000, 11);
    double y = 84;
    for (const Promise& promise : promises) {
        plot.addCurve(promise.at, promise.tone);
        plot.addLabel(promise.labelK, promise.at(promise.labelK), term(promise.ratio, promise.tone), 19);
        board.add(Label{
            {780, y}, promise.year, {.align = Align::Left, .maxWidth = 60, .fontSize = 20, .muted = true}});
        board.add(Label{{850, y},
                        term(promise.ratio, promise.tone),
                        {.align = Align::Left, .maxWidth = 340, .fontSize = 24}});
        board.add(Label{{850, y + 30}, promise.who, {.align = Align::Left, .maxWidth = 350}});
        y += 100;
    }
    return board;
}

} // namespace ghostwalk
