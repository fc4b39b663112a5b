#include "render/teaching/topics/tokens/family_pictures.h"

#include "engine/base/containers.h"

namespace ghostwalk {

namespace {

constexpr double widestTree = 9.5;
constexpr int tallestTree = 5;

void drawTokens(Board& board, const QRectF& box, const ShownFamily::Holding& holding, double zoom) {
    const double pitch = 14 * zoom;
    const int count = holding.real + holding.supposed + holding.spare;
    const double y = box.bottom() - 11.5 * zoom;
    if (count * pitch > box.width() - 2) {
        board.add(diagram::Label{{box.center().x(), y},
                                 term(counted(count, "token"), Tone::Fractional),
                                 LabelAlign::Centre,
                                 box.width() - 6,
                                 14});
        return;
    }
    for (int at = 0; at < count; ++at) {
        const bool spare = at >= holding.real + holding.supposed;
        board.add(diagram::Token{{box.center().x() + (at - (count - 1) / 2.0) * pitch, y},
                                 spare ? Tone::Alert : Tone::Fractional,
                                 at >= holding.real && !spare,
                                 12 * zoom});
    }
}

} // namespace

ShownFamily::ShownFamily(const Moment& moment, const LaminarFamily& family, int focus)
    : moment_(moment), family_(family), branches_(family.members.size()) {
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
                return !moment.state()
                            .fractionalAmong(edgesBetween(moment.state(), family.members[top].set,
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
    double width = 0;
    for (const int top : tops) {
        width += branches_[top].width;
    }
    return width <= widestTree &&
           std::ranges::all_of(tops, [&](int top) { return branches_[top].height <= tallestTree; });
}

std::string ShownFamily::remark() const {
    return shown_.size() == branches_.size()
               ? ""
               : fmt::format(" The pictures show {} of the {} sets.", shown_.size(), branches_.size());
}

std::vector<EdgeId> ShownFamily::edges() const {
    std::vector<EdgeId> all;
    for (const int member : shown_) {
        const RoundingState& state = moment_.state();
        append(all, filtered(state.fractionalAmong(state.cutEdges(family_.members[member].set)),
                             [&](EdgeId edge) { return !includes(all, edge); }));
    }
    if (shown_.size() == branches_.size()) {
        append(all, filtered(moment_.state().fractionalEdges(),
                             [&](EdgeId edge) { return !includes(all, edge); }));
    }
    return all;
}

StateScene ShownFamily::picture(bool withTokens) const {
    VertexSet covered;
    for (const int top : tops_) {
        covered = unionOf(covered, family_.members[top].set);
    }
    StateScene drawn = moment_.picture(moment_.state().fractionalEdges(), covered);
    for (const int member : shown_) {
        drawn.scene.regions.push_back(
            {drawn.scene.nodesOf(family_.members[member].set), Tone::Set, SceneRegion::Kind::Family});
    }
    drawn.scene.legend.push_back({LegendEntry::Sample::Focus, {}, "tight set", Tone::Set});
    if (withTokens) {
        for (const EdgeId edge : moment_.state().fractionalEdges()) {
            drawn.drawn(edge)->tokens = {Tone::Fractional, Tone::Fractional};
        }
        drawn.scene.legend.push_back({LegendEntry::Sample::Token, {}, "token", Tone::Fractional});
    }
    return drawn;
}

int ShownFamily::treeHeight() const {
    return branches_[std::ranges::max(tops_, {}, [&](int top) { return branches_[top].height; })].height;
}

double ShownFamily::treeWidth() const {
    double width = 0;
    for (const int top : tops_) {
        width += branches_[top].width;
    }
    return width;
}

double ShownFamily::zoom() const {
    return std::clamp(
        std::min(diagram::size.width() / (treeWidth() * 130), diagram::size.height() / (treeHeight() * 88)),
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
                             const std::function<Holding(int)>& holdingOf) const {
    const VertexSet& set = family_.members[member].set;
    const Holding holding = holdingOf(member);
    const QRectF box = boxOf(member, left, unit);
    const Tone tone = holding.lit.value_or(Tone::Set);
    board.add(
        diagram::Box{box, tone, holding.lit ? BoxLook::Tinted : BoxLook::Outline, {}, moment_.cutOf(set), 8});
    board.add(diagram::Label{
        {box.center().x(), box.top() + 13 * zoom()},
        moment_.cut(moment_.nameOf(set, std::clamp(static_cast<int>(box.width() / 30), 2, 9)), set, tone),
        LabelAlign::Centre,
        box.width() - 8,
        15 * zoom()});
    drawTokens(board, box, holding, zoom());
    const std::vector<int> children = childrenOf(family_, member);
    left += children.size() == 1 ? 0.15 * unit : 0;
    for (const int child : children) {
        const QRectF inner = boxOf(child, left, unit);
        const bool handsOn = holdingOf(child).handsOn;
        board.add(diagram::Line{{inner.center().x(), inner.top() - 1},
                                {inner.center().x(), box.bottom() + 2},
                                handsOn ? Tone::Fractional : Tone::Set,
                                handsOn ? LineLook::Arrow : LineLook::Solid});
        if (handsOn) {
            board.add(diagram::Label{{inner.center().x() + 8, (inner.top() + box.bottom()) / 2},
                                     term("2", Tone::Fractional),
                                     LabelAlign::Left,
                                     20,
                                     14 * zoom()});
        }
        drawBranch(board, child, left, unit, holdingOf);
        left += branches_[child].width * unit;
    }
}

void ShownFamily::drawTree(Board& board, const std::function<Holding(int member)>& holdingOf) const {
    if (tops_.empty()) {
        return;
    }
    const double width = treeWidth();
    const double unit = std::min(130 * zoom(), diagram::size.width() / std::max(width, 1.0));
    double left = (diagram::size.width() - width * unit) / 2;
    for (const int top : tops_) {
        drawBranch(board, top, left, unit, holdingOf);
        left += branches_[top].width * unit;
    }
}

void drawOnlyChild(Board& board, const Prose& outer, const Prose& inner, const std::vector<Prose>& leaving,
                   const std::vector<Prose>& entering) {
    constexpr int mostDrawn = 5;
    board.add(diagram::Box{{10, 14, 430, 256}, Tone::Set, BoxLook::Shade, {}, outer.terms.front().thing, 26});
    board.add(diagram::Box{
        {26, 56, 170, 198}, Tone::Probe, BoxLook::Tinted, {inner}, inner.terms.front().thing, 18});
    board.add(diagram::Label{{28, 35}, outer, LabelAlign::Left, 400, 18});
    const auto drawEdges = [&](const std::vector<Prose>& labels, double from, double to) {
        const int count = std::min(sizeOf(labels), mostDrawn);
        for (int at = 0; at < count; ++at) {
            const double y = 155 + (at - (count - 1) / 2.0) * 38;
            board.add(diagram::Line{{from, y},
                                    {to, y},
                                    Tone::Fractional,
                                    LineLook::Dashed,
                                    labels[at],
                                    labels[at].terms.empty() ? Thing() : labels[at].terms.front().thing,
                                    to > from ? 0.68 : 0.5});
            board.add(diagram::Token{{from, y}, Tone::Fractional});
        }
    };
    drawEdges(entering, 330, 196);
    drawEdges(leaving, 376, 592);
}

} // namespace ghostwalk
