#pragma once

#include "engine/proofs/blind_spot.h"
#include "engine/proofs/iteration.h"

namespace ghostwalk {

/// The count that finds a set to drop: Lemmas 4.5 and 4.6.
struct TokenProof {
    /// A member with just one child, and the fractional edges that end between the two.
    struct OnlyChild {
        int outer = 0;
        int inner = 0;
        /// On the outer cut alone, and on the inner cut alone.
        std::vector<EdgeId> leaving;
        std::vector<EdgeId> entering;
    };

    LaminarFamily family;
    /// Ends of fractional edges that lie in no member.
    int tokensOutside = 0;
    std::vector<OnlyChild> onlyChildren;

    /// If the family fixes y: an innermost member with at most 3 tokens, and a set within it that may be
    /// dropped. That is the iteration's own move where it can be.
    std::optional<int> poorLeaf;
    VertexSet droppable;
    /// If it does not.
    std::optional<BlindSpot> blindSpot;
};

TokenProof proveByTokens(const Iteration& now, const Monitor& monitor = {});

/// The indices of the members directly inside one; for −1, of the outermost.
std::vector<int> childrenOf(const LaminarFamily& family, int member);

} // namespace ghostwalk
