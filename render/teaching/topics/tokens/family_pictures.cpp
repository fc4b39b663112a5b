#include "render/teaching/topics/tokens/family_pictures.h"

#include "engine/base/containers.h"

namespace ghostwalk {

namespace {

constexpr double widestTree = 9.5;
constexpr int tallestTree = 5;

void drawTokens(Board& board, const QRectF& box, const ShownFamily::TokenCount& tokens, double zoom) {
    const double pitch = 14 * zoom;
    const int count = tokens.real + tokens.supposed + tokens.spare;
    const double y = box.bottom() - 11.5 * zoom;
    if (count * pitch > box.width() - 2) {
        board.add(Label{{box.center().x(), y},
                        term(counted(count, "token"), Tone::Fractional),
                        {.maxWidth = box.width() - 6, .fontSize = 14}});
        return;
    }
    for (int at = 0; at < count; ++at) {
        const bool spare = at >= tokens.real + tokens.supposed;
        board.add(Token{{box.center().x() + (at - (count - 1) / 2.0) * pitch, y},
                        spare ? Tone::Alert : Tone::Fractional,
                        at >= tokens.real && !spare,
                        12 * zoom});
    }
}

} // namespace

ShownFamily::ShownFamily(const Snapshot& snapshot, const LaminarFamily& family, int focus)
    : snapshot_(snapshot), family_(family), branches_(family.members.size()) {
    for (int member = 0; member < sizeOf(branches_); ++member) {
        if (const std::vector<int> children = childrenOf(family, member); !children.empty()) {
            branches_[member] = {0, 0};
            for (const int child : children) {
                branches_[member] = {branches_[member].width + branches_[child].width,
                                     std::max(branches_[member].height, branches_[child].height + 1)};
            }
            branches_[member].width += children.size() == 1 ? 0.3 : 0;
        }
    }
    if (family.members.empty()) {
        return;
    }
    while (family.members[focus].parent >= 0 && fits({family.members[focus].parent})) {
        focus = family.members[focus].parent;
    }
    tops_ = {focus};
    const std::vector<int> siblings = childrenOf(family, family.members[focus].parent);
    // Of many, only those that an edge joins to what is shown, so that the close-up stays small.
    const bool all = fits(siblings);
    for (bool grew = true; std::exchange(grew, false);) {
        for (const int sibling : differenceOf(siblings, tops_)) {
            const auto touches = [&](int top) {
                return !snapshot.state()
                            .fractionalAmong(edgesBetween(snapshot.state(), family.members[top].set,
                                                          family.members[sibling].set))
                            .empty();
            };
            if (fits(unionOf(tops_, {sibling})) && (all || std::ranges::any_of(tops_, touches))) {
                tops_ = unionOf(tops_, {sibling});
                grew = true;
            }
        }
    }
    shown_ = filtered(indices(sizeOf(branches_)), [&](int member) {
        return std::ranges::any_of(
            tops_, [&](int top) { return isSubset(family.members[member].set, family.members[top].set); });
    });
}

bool ShownFamily::fits(const std::vector<int>& tops) const {
    return widthOf(tops) <= widestTree &&
           std::ranges::all_of(tops, [&](int top) { return branches_[top].height <= tallestTree; });
}

std::string ShownFamily::remark() const {
    return shown_.size() == branches_.size()
               ? ""
               : fmt::format(" The pictures show {} of the {} sets.", shown_.size(), branches_.size());
}

Board ShownFamily::equations(std::vector<Formula> formulas) const {
    EquationTable table;
    for (const int member : shown_) {
        table.addRow(snapshot_.state(), {family_.members[member].set});
    }
    if (shown_.size() == branches_.size()) {
        for (const EdgeId edge : snapshot_.state().fractionalEdges()) {
            table.addColumn(snapshot_.state(), edge);
        }
    }
    return table.above(std::move(formulas), snapshot_);
}

StateScene ShownFamily::picture(bool withTokens) const {
    VertexSet covered;
    for (const int top : tops_) {
        covered = unionOf(covered, family_.members[top].set);
    }
    StateScene drawn = snapshot_.picture(snapshot_.state().fractionalEdges(), covered);
    for (const int member : shown_) {
        drawn.scene.regions.push_back(
            {drawn.scene.nodesOf(family_.members[member].set), Tone::Set, SceneRegion::Kind::Family});
    }
    drawn.scene.legend.push_back({LegendEntry::Sample::Focus, {}, "tight set", Tone::Set});
    if (withTokens) {
        for (const EdgeId edge : snapshot_.state().fractionalEdges()) {
            drawn.drawn(edge)->tokens = {Tone::Fractional, Tone::Fractional};
        }
        drawn.scene.legend.push_back({LegendEntry::Sample::Token, {}, "token", Tone::Fractional});
    }
    return drawn;
}

int ShownFamily::treeHeight() const {
    return branches_[std::ranges::max(tops_, {}, [&](int top) { return branches_[top].height; })].height;
}

double ShownFamily::widthOf(const std::vector<int>& tops) const {
    double width = 0;
    for (const int top : tops) {
        width += branches_[top].width;
    }
    return width;
}

double ShownFamily::zoom() const {
    return std::clamp(std::min(diagram::size.width() / (widthOf(tops_) * 130),
                               diagram::size.height() / (treeHeight() * 88)),
                      1.0, 1.45);
}

QRectF ShownFamily::boxOf(int member, double left, double unit) const {
    const int levels = treeHeight();
    const double pitch = std::min(86 * zoom(), (diagram::size.height() - 4) / levels);
    const double height = std::clamp(pitch - 30, 42.0, 48 * zoom());
    const double bottom =
        (diagram::size.height() + levels * pitch) / 2 - (branches_[member].height - 1) * pitch;
    return {left + 2.5, bottom - height, branches_[member].width * unit - 5, height};
}

void ShownFamily::drawBranch(Board& board, int member, double left, double unit,
                             const std::function<TokenCount(int)>& tokensOf) const {
    const VertexSet& set = family_.members[member].set;
    const TokenCount tokens = tokensOf(member);
    const QRectF box = boxOf(member, left, unit);
    const Tone tone = tokens.lit.value_or(Tone::Set);
    board.add(Box{.rect = box,
                  .tone = tone,
                  .look = tokens.lit ? BoxLook::Tinted : BoxLook::Outline,
                  .subgraph = snapshot_.cutOf(set),
                  .radius = 8});
    board.add(Label{
        {box.center().x(), box.top() + 13 * zoom()},
        snapshot_.cut(snapshot_.nameOf(set, std::clamp(static_cast<int>(box.width() / 30), 2, 9)), set, tone),
        {.maxWidth = box.width() - 8, .fontSize = 15 * zoom()}});
    drawTokens(board, box, tokens, zoom());
    const std::vector<int> children = childrenOf(family_, member);
    left += children.size() == 1 ? 0.15 * unit : 0;
    for (const int child : children) {
        const QRectF inner = boxOf(child, left, unit);
        const bool handsOn = tokensOf(child).handsOn;
        board.add(Line{{inner.center().x(), inner.top() - 1},
                       {inner.center().x(), box.bottom() + 2},
                       handsOn ? Tone::Fractional : Tone::Set,
                       handsOn ? LineLook::Arrow : LineLook::Solid});
        if (handsOn) {
            board.add(Label{{inner.center().x() + 8, (inner.top() + box.bottom()) / 2},
                            term("2", Tone::Fractional),
                            {.align = Align::Left, .maxWidth = 20, .fontSize = 14 * zoom()}});
        }
        drawBranch(board, child, left, unit, tokensOf);
        left += branches_[child].width * unit;
    }
}

void ShownFamily::drawTree(Board& board, const std::function<TokenCount(int member)>& tokensOf) const {
    if (tops_.empty()) {
        return;
    }
    const double width = widthOf(tops_);
    const double unit = std::min(130 * zoom(), diagram::size.width() / std::max(width, 1.0));
    double left = (diagram::size.width() - width * unit) / 2;
    for (const int top : tops_) {
        drawBranch(board, top, left, unit, tokensOf);
        left += branches_[top].width * unit;
    }
}

void drawOnlyChild(Board& board, const Prose& outer, const Prose& inner, const std::vector<Prose>& leaving,
                   const std::vector<Prose>& entering) {
    constexpr int mostDrawn = 5;
    board.add(shadeBox(Rect{.x = 10, .y = 14, .width = 430, .height = 256}, Tone::Set, 26,
                       outer.terms.front().subgraph));
    board.add(Box{.rect = Rect{.x = 26, .y = 56, .width = 170, .height = 198},
                  .tone = Tone::Probe,
                  .look = BoxLook::Tinted,
                  .lines = {inner},
                  .subgraph = inner.terms.front().subgraph,
                  .radius = 18});
    board.add(Label{{28, 35}, outer, {.align = Align::Left, .maxWidth = 400, .fontSize = 18}});
    const auto drawEdges = [&](const std::vector<Prose>& labels, double from, double to) {
        const int count = std::min(sizeOf(labels), mostDrawn);
        for (int at = 0; at < count; ++at) {
            const double y = 155 + (at - (count - 1) / 2.0) * 38;
            board.add(Line{{from, y},
                           {to, y},
                           Tone::Fractional,
                           LineLook::Dashed,
                           labels[at],
                           labels[at].terms.empty() ? Subgraph() : labels[at].terms.front().subgraph,
                           to > from ? 0.68 : 0.5});
            board.add(Token{{from, y}, Tone::Fractional});
        }
    };
    drawEdges(entering, 330, 196);
    drawEdges(leaving, 376, 592);
}

} // namespace ghostwalk
