#pragma once

#include "engine/proofs/region.h"
#include "render/teaching/topics/common/diagrams.h"

namespace ghostwalk {

/// The LP's region on a board: a solid in its cube, or a flat section.
class RegionPicture {
public:
    /// A face that the picture colours and names.
    struct KeyFace {
        Region::Face face;
        Tone tone = Tone::Set;
        /// The cut's smaller side.
        VertexSet side;
        /// Whether it is one of the region before the move, and of that after it.
        bool before = true;
        bool after = true;
    };

    /// The snapshot and the proof must outlive this object.
    RegionPicture(const Snapshot& snapshot, const RegionProof& proof, Tone toneOfMove);

    /// Those through y, of which the first gives way if any does; then those through the next y.
    [[nodiscard]] const std::vector<KeyFace>& keyFaces() const { return keys_; }
    [[nodiscard]] Prose nameOf(const KeyFace& key) const;
    [[nodiscard]] QPointF place(const std::vector<Rational>& along) const;
    [[nodiscard]] QPointF placeOfY() const { return origin_; }

    /// A board with the cube alone.
    [[nodiscard]] Board cube() const;
    [[nodiscard]] static QRectF withoutKey();
    void drawFaces(Board& board, const Region& region) const;
    /// Where the faces that have given way used to be.
    void drawLostFaces(Board& board) const;
    /// Each extreme point with its cost, where there is room.
    void drawCosts(Board& board, const Region& region) const;
    void drawKey(Board& board, const std::function<std::string(const KeyFace&)>& noteOn) const;
    /// A large dot with words beside it.
    void drawPoint(Board& board, QPointF at, const std::string& words, Tone tone, bool hollow = false) const;
    /// Makes the new extreme points slide out of the old ones.
    void animateGrowth(Board& board) const;

private:
    void chooseKeys(Tone toneOfMove);
    void viewSolid();
    void viewSection();
    [[nodiscard]] std::vector<QPointF> outline(const Region& region, const std::vector<int>& points) const;
    [[nodiscard]] const KeyFace* keyOf(const Region& region, const Region::Face& face) const;
    void drawAxes(Board& board) const;

    const Snapshot& m_;
    const RegionProof& proof_;
    std::vector<KeyFace> keys_;
    /// Where y is, and where one unit along each direction leads.
    QPointF origin_;
    std::vector<QPointF> axes_;
    /// In a solid: the edge whose value is drawn upwards.
    int upright_ = 2;
};

} // namespace ghostwalk
