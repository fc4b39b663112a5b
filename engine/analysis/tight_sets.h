#pragma once

#include "engine/rounding/state.h"

namespace ghostwalk {

/// The tight constraints of the ghost LP, smaller sets first: all of them, or `most` if there are more.
std::vector<VertexSet> tightSets(const RoundingState& state, int most, const Monitor& monitor = {});

/// Nested or disjoint tight sets whose equations on the fractional edges are independent, with the tokens
/// of the paper's counting argument.
struct LaminarFamily {
    struct Member {
        VertexSet set;
        /// The index of the least member around it, or −1.
        int parent = -1;
        bool isLeaf = true;
        int fractionalOnCut = 0;
        /// Each end of a fractional edge gives one token to the least member that holds it.
        int tokens = 0;
    };

    /// Inner sets come before outer ones.
    std::vector<Member> members;
    int fractionalEdges = 0;

    /// Certain after a solve if no bundle lies in the ghost window; otherwise it may fail.
    [[nodiscard]] bool fixesY() const { return static_cast<int>(members.size()) == fractionalEdges; }
};

/// Nested or disjoint tight sets to which no other can be added, inner ones first. `first` is a minimal tight
/// set that must be among them, or is empty.
std::vector<VertexSet> maximalLaminarFamily(RoundingState state, const VertexSet& first,
                                            const Monitor& monitor = {});
/// Those of such sets whose equations are independent and imply the rest.
LaminarFamily independentFamily(const RoundingState& state, const std::vector<VertexSet>& sets);
/// Both in turn.
LaminarFamily laminarFamily(const RoundingState& state, const Monitor& monitor = {});

} // namespace ghostwalk
