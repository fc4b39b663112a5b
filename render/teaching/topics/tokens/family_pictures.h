#pragma once

#include "engine/proofs/tokens.h"
#include "render/teaching/topics/common/diagrams.h"

namespace ghostwalk {

/// As much of a laminar family as can be read at once: all of it, or whole branches near one member.
class ShownFamily {
public:
    ShownFamily(const Snapshot& snapshot, const LaminarFamily& family, int focus);

    /// Indices of members, inner ones first.
    [[nodiscard]] const std::vector<int>& members() const { return shown_; }
    /// Empty if all are shown; else a sentence that says how many are.
    [[nodiscard]] std::string remark() const;
    /// Their equations; and if they are the whole family, the other fractional edges after theirs.
    [[nodiscard]] Board equations(std::vector<Formula> formulas) const;

    /// The members as nested regions; if asked, with a token at each end of each fractional edge.
    [[nodiscard]] StateScene picture(bool withTokens) const;

    /// How one member is drawn in the tree.
    struct TokenCount {
        /// Those that it was dealt, those that it is only supposed to have, and those left over.
        int real = 0;
        int supposed = 0;
        int spare = 0;
        bool handsOn = false;
        std::optional<Tone> lit{};
    };
    /// Each member as a box above those inside it.
    void drawTree(Board& board, const std::function<TokenCount(int member)>& tokensOf) const;

private:
    struct Branch {
        /// In the width of one innermost set.
        double width = 1;
        int height = 1;
    };
    [[nodiscard]] bool fits(const std::vector<int>& tops) const;
    void drawBranch(Board& board, int member, double left, double unit,
                    const std::function<TokenCount(int)>& tokensOf) const;
    [[nodiscard]] int treeHeight() const;
    [[nodiscard]] double widthOf(const std::vector<int>& tops) const;
    /// A small tree grows to fill the board.
    [[nodiscard]] double zoom() const;
    [[nodiscard]] QRectF boxOf(int member, double left, double unit) const;

    const Snapshot& snapshot_;
    const LaminarFamily& family_;
    std::vector<Branch> branches_;
    std::vector<int> tops_;
    std::vector<int> shown_;
};

/// A set round its only child, with the fractional edges that end between the two.
void drawOnlyChild(Board& board, const Prose& outer, const Prose& inner, const std::vector<Prose>& leaving,
                   const std::vector<Prose>& entering);

} // namespace ghostwalk
