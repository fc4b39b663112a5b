#pragma once

#include "engine/analysis/tight_sets.h"
#include "engine/proofs/corners.h"

namespace ghostwalk {

/// From tight sets that cross to a laminar family that says as much: Lemma 4.3.
struct UncrossProof {
    /// A tight set S that crosses a member T of the family, and two opposite corners that are both in the LP.
    struct Swap {
        Corners corners;
        VertexSet first;
        VertexSet second;
        /// Whether those are S∩T and S∪T, rather than S∖T and T∖S.
        bool meetAndJoin = true;
        /// How many members are crossed by S, and by each of the two.
        std::array<int, 3> crossings{};
    };

    /// Tight sets that fix y. They begin with the swap's S and T.
    std::vector<VertexSet> start;
    /// Absent if no such pair was found.
    std::optional<Swap> swap;
    std::vector<VertexSet> maximal;
    /// Its independent sets. They fix y unless a bundle lies in the ghost window.
    LaminarFamily family;
};

/// The state is one after a solve.
UncrossProof proveByUncrossing(const RoundingState& state, const Monitor& monitor = {});

} // namespace ghostwalk
