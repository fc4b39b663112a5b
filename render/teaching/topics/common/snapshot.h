#pragma once

#include "engine/proofs/iteration.h"
#include "render/teaching/runs/common/state_scene.h"

namespace ghostwalk {

/// A state of a run as a proof speaks of it and draws it. Sets are of original vertices.
class Snapshot {
public:
    /// The run must outlive this object.
    Snapshot(const Run& run, RoundingState state) : run_(run), state_(std::move(state)) {}
    /// The run's last state, drawn as its solution z.
    static Snapshot resultOf(const Run& run);

    [[nodiscard]] const RoundingState& state() const { return state_; }
    [[nodiscard]] Rational level() const { return state_.level(); }
    [[nodiscard]] Rational load(const VertexSet& set) const { return state_.load(state_.cutEdges(set)); }

    /// Edges with their ghosts; and a set with its cut.
    [[nodiscard]] Subgraph subgraphOf(const std::vector<EdgeId>& edges) const;
    [[nodiscard]] Subgraph cutOf(const VertexSet& set) const;
    [[nodiscard]] std::string nameOf(const VertexSet& set, int most = 4) const;

    /// Words that stand for some edges, or for a set's cut. Without words, a set goes by its name.
    template <class Words>
    [[nodiscard]] Prose edges(const Words& words, const std::vector<EdgeId>& meant, Tone tone) const {
        return term(words, tone, subgraphOf(meant));
    }
    template <class Words>
    [[nodiscard]] Prose cut(const Words& words, const VertexSet& meant, Tone tone) const {
        return term(words, tone, cutOf(meant));
    }
    [[nodiscard]] Prose set(const VertexSet& meant, Tone tone) const {
        return cut(nameOf(meant), meant, tone);
    }

    /// The graph, with all but some edges faded, and a close-up of a set in case it is large.
    [[nodiscard]] StateScene picture(const std::vector<EdgeId>& kept, const VertexSet& closeUp) const;
    /// The same for a set: the edges inside it and on its cut are kept.
    [[nodiscard]] StateScene pictureOf(const VertexSet& set) const;
    /// The original vertices at the ends of some edges, with those contracted into them.
    [[nodiscard]] VertexSet endsOf(const std::vector<EdgeId>& edges) const;

private:
    const Run& run_;
    RoundingState state_;
    bool isResult_ = false;
};

} // namespace ghostwalk
