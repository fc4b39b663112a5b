#include "engine/base/containers.h"
#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/topics/common/proof.h"
#include "render/teaching/topics/region/region_picture.h"
#include "render/teaching/topics/tellers.h"

namespace ghostwalk {

namespace {

class RegionTeller {
public:
    RegionTeller(const std::shared_ptr<const Run>& run, const Iteration& now, const Monitor& monitor)
        : run_(*run), now_(now), m_(*run, now.state), p_(proveRegion(run->rounding.value(), now, monitor)),
          ghost_(std::get_if<step::Ghost>(&now.move.value())),
          tone_(ghost_ != nullptr ? Tone::Ghost : Tone::Drop), picture_(m_, p_, tone_),
          proof_(std::make_shared<Proof>(run, regionTopic, now.number)) {}

    std::shared_ptr<const Story> tell() {
        showCube();
        showFaces();
        pinDown();
        giveWay();
        reachWalls();
        proof_->setFacts(
            {{"edges", arrayOf(p_.edges)}, {"before", pointsOf(p_.before)}, {"after", pointsOf(p_.after)}});
        return proof_;
    }

private:
    using KeyFace = RegionPicture::KeyFace;

    static QJsonArray pointsOf(const Region& region) {
        return arrayOf(region.points, [](const Region::ExtremePoint& point) {
            return arrayOf(point.values, [](const Rational& value) { return toJson(value); });
        });
    }

    [[nodiscard]] bool moves() const { return p_.next != p_.y; }
    [[nodiscard]] int dimensions() const { return sizeOf(p_.edges); }
    [[nodiscard]] std::vector<EdgeId> changed() const {
        return filtered(p_.edges, [&](EdgeId edge) { return p_.solved.y()[edge] != now_.state.y()[edge]; });
    }
    [[nodiscard]] Prose namesOf(const std::function<bool(const KeyFace&)>& wanted) const {
        auto names = mapped(filtered(picture_.keyFaces(), wanted),
                            [&](const KeyFace& key) { return picture_.nameOf(key); });
        const Prose last = names.back();
        names.pop_back();
        return names.empty() ? last : joined(names, ", ") + " and " + last;
    }
    [[nodiscard]] static bool holdsY(const KeyFace& key) { return key.before && key.face.least.isZero(); }

    /// With a region round each cut that the board names.
    [[nodiscard]] StateScene graph(const Snapshot& shown,
                                   const std::function<bool(const KeyFace&)>& named) const {
        const VertexSet action = ghost_ != nullptr ? m_.endsOf({ghost_->edge}) : setOf(*now_.move);
        std::vector<EdgeId> kept = p_.edges;
        append(kept, ghost_ != nullptr ? std::vector{ghost_->edge} : std::vector<EdgeId>());
        auto keys = filtered(picture_.keyFaces(), named);
        VertexSet inView = unionOf(action, m_.endsOf(changed()));
        for (const KeyFace& key : keys) {
            inView = key.side.size() <= 3 ? unionOf(inView, key.side) : inView;
        }
        StateScene drawn = shown.picture(kept, inView);
        std::ranges::stable_sort(keys, {}, [](const KeyFace& key) { return key.side.size(); });
        for (const KeyFace& key : keys) {
            drawn.scene.focusOn(drawn.scene.nodesOf(key.side), key.tone);
        }
        return drawn;
    }

    [[nodiscard]] std::string planeWords() const {
        if (!p_.isSection()) {
            return {};
        }
        return fmt::format(" That cube has {} dimensions, so we draw an exact flat section of it: a plane "
                           "through y and ⌈y⌉{}.",
                           dimensions(), moves() ? ", which also holds the next y" : "");
    }

    void showCube() {
        Board board = picture_.cube();
        picture_.drawPoint(board, picture_.placeOfY(), "y", Tone::Fractional);
        board.formulas = {
            here(say("{}, so {} dimensions",
                     m_.edges(counted(dimensions(), "fractional edge"), p_.edges, Tone::Fractional),
                     dimensions())),
            always("⌊y⌋ ≤ each edge ≤ ⌈y⌉", "the walls of the cube")};
        proof_->add({{"floors-and-ceilings", "Floors and ceilings"},
                     Lemma::SetsOutnumberFractions,
                     {"The fractional edges are coordinates",
                      say("The ⟦frozen⟧ edges cannot change, so the ⟦LP⟧ has only {} to choose, each between "
                          "its ⟦floor⟧ and its ceiling. "
                          "Take their values as coordinates. Then every choice is a point of a cube, and y "
                          "is one of them.{}",
                          m_.edges(counted(dimensions(), "fractional edge"), p_.edges, Tone::Fractional),
                          planeWords()),
                      Tone::Fractional},
                     graph(m_, [](const KeyFace&) { return false; }).finish(),
                     board,
                     now_.state});
    }

    [[nodiscard]] Board boardBefore(const std::function<std::string(const KeyFace&)>& noteOn) const {
        Board board = picture_.cube();
        picture_.drawFaces(board, p_.before);
        picture_.drawKey(board, [&](const KeyFace& key) { return holdsY(key) ? noteOn(key) : ""; });
        return board;
    }

    void showFaces() {
        const KeyFace& key = picture_.keyFaces().front();
        const std::vector<EdgeId> free = now_.state.fractionalAmong(now_.state.cutEdges(key.side));
        const Rational needed = now_.state.value(free);
        const auto sumOf = [&](const KeyFace& one) {
            const std::vector<EdgeId> edges = now_.state.fractionalAmong(now_.state.cutEdges(one.side));
            return fmt::format("its {} ≥ {}", counted(sizeOf(edges), "fraction"), now_.state.value(edges));
        };
        Board board = boardBefore(sumOf);
        picture_.drawCosts(board, p_.before);
        picture_.drawPoint(board, picture_.placeOfY(), "y", Tone::Fractional);
        const auto terms = mapped(free, [&](EdgeId edge) {
            return m_.edges('(' + nameOfEdge(now_.state, edge) + ')', {edge}, Tone::Fractional);
        });
        board.formulas = {
            here(say("{} ≥ {} − {} = {}",
                     free.size() > 3 ? m_.edges(counted(sizeOf(free), "edge"), free, Tone::Fractional)
                                     : joined(terms, " + "),
                     m_.level(), m_.level() - needed, needed)),
            always("a cut’s fractional edges ≥ K − the rest of it", "a flat face")};
        proof_->add({{"each-cut-is-a-face", "Each cut is a face"},
                     Lemma::SetsOutnumberFractions,
                     {"A cut in the LP may slice off a part of the cube",
                      say("The ⟦cut⟧ around {} needs K = {}. The rest of it gives {}, so its ⟦fractional⟧ "
                          "edges must add up to {} or more. That slices off a part of the cube, and leaves a "
                          "flat face. What all the ⟦cuts⟧ leave is the ⟦LP⟧’s region.",
                          picture_.nameOf(key), m_.level(), m_.level() - needed, needed),
                      key.tone,
                      {},
                      "Point at a face to light its cut, or at the graph to light a face."},
                     graph(m_, holdsY).finish(),
                     board,
                     now_.state});
    }

    /// An extreme point that y can reach while it leaves just the first key face.
    [[nodiscard]] const Region::ExtremePoint& neighbour() const {
        const int own = p_.before.pointAt(p_.y).value();
        const auto facesSharedBy = [&](int point) {
            return std::ranges::count_if(p_.before.faces, [&](const Region::Face& face) {
                return face.cut != picture_.keyFaces().front().face.cut && includes(face.points, own) &&
                       includes(face.points, point);
            });
        };
        return p_.before.points[std::ranges::max(differenceOf(indices(sizeOf(p_.before.points)), {own}), {},
                                                 facesSharedBy)];
    }

    void pinDown() {
        const QPointF y = picture_.placeOfY();
        const QLineF way(y, picture_.place(neighbour().along));
        const QPointF reach = (way.p2() - y) * 84 / std::max(way.length(), 1.0);
        const bool level = neighbour().cost == now_.state.cost();
        Board board = boardBefore([](const KeyFace&) { return "tight at y"; });
        board.add(Line{y, y + reach, {}, LineLook::Arrow});
        board.add(Line{y, y - reach, {}, LineLook::Arrow});
        const auto besideArrow = [&](QPointF tip, const char* words) {
            const double left = std::clamp(tip.x() < y.x() ? tip.x() - 96 : tip.x() + 8, 0.0, 340.0);
            board.add(Box{
                .rect = Rect{.x = left, .y = std::clamp(tip.y() - 12, 0.0, 370.0), .width = 88, .height = 24},
                .look = BoxLook::Faint,
                .lines = {words},
                .radius = 12});
        };
        besideArrow(y + reach, level ? "same cost" : "dearer");
        besideArrow(y - reach, level ? "same cost" : "cheaper");
        picture_.drawPoint(board, y, briefly(now_.state.cost()), Tone::Fractional);
        board.formulas = {here(say("{} coordinates, so {} tight cuts", dimensions(), dimensions())),
                          always("m fractional edges need m independent tight cuts")};
        proof_->add({{"an-extreme-point", "An extreme point"},
                     Lemma::SetsOutnumberFractions,
                     {"y is an extreme point: its faces pin it down",
                      "It takes as many ⟦tight⟧ ⟦cuts⟧ as there are coordinates to leave a point no room. "
                      "With one too few, y could slide both ways, as along the arrows. One way costs no "
                      "more, and ends at a new face or wall. So some cheapest point is always pinned down: "
                      "an ⟦extreme point⟧. Nothing says that it is whole.",
                      Tone::Fractional},
                     graph(m_, holdsY).finish(),
                     board,
                     now_.state});
    }

    [[nodiscard]] Prose moveWords() const {
        const bool shows = !std::ranges::all_of(
            p_.before.faces, [&](const Region::Face& face) { return p_.after.keeps(face); });
        const char* const unseen = shows ? "" : " In this picture that changes nothing.";
        if (ghost_ != nullptr) {
            return say("{} counts in every ⟦cut⟧ through its ⟦bundle⟧, which pushes their faces outwards.{}",
                       Snapshot(run_, p_.relaxed).edges("The ghost", {ghost_->edge}, Tone::Ghost), unseen);
        }
        const VertexSet& set = setOf(*now_.move);
        return say("The move ⟦drops|drop⟧ the constraint of {}{}, and takes away any face that came from it "
                   "alone.{}",
                   m_.set(set, Tone::Drop),
                   std::holds_alternative<step::Contract>(*now_.move) ? " with those that split it" : "",
                   unseen);
    }

    [[nodiscard]] Prose outcomeWords() const {
        const Prose before = term(briefly(now_.state.cost()), Tone::Fractional);
        if (!moves()) {
            return say("Here it stays at {}, as other ⟦tight⟧ ⟦cuts⟧ still hold y back; the picture shows "
                       "those around {}.",
                       before,
                       namesOf([](const KeyFace& key) { return key.after && key.face.least.isZero(); }));
        }
        return p_.solved.cost() == now_.state.cost()
                   ? say("Here y is pinned down no longer, and slides to an ⟦extreme point⟧ that also costs "
                         "{}.",
                         before)
                   : say("Here y slides to a cheaper ⟦extreme point⟧: from {} to {}.", before,
                         term(briefly(p_.solved.cost()), Tone::Freeze));
    }

    [[nodiscard]] Board boardAfter() const {
        Board board = picture_.cube();
        picture_.drawFaces(board, p_.after);
        return board;
    }
    [[nodiscard]] QPointF placeOfNext() const {
        return picture_.place(p_.after.points[p_.after.pointAt(p_.next).value()].along);
    }

    void giveWay() {
        Board board = boardAfter();
        picture_.drawLostFaces(board);
        picture_.drawCosts(board, p_.after);
        picture_.drawKey(board, [&](const KeyFace& key) {
            if (!key.after) {
                return ghost_ != nullptr ? "pushed out by the ghost" : "has left the LP";
            }
            return p_.solved.load(p_.solved.cutEdges(key.side)) == m_.level() ? "holds y back"
                                                                              : "is not in the way";
        });
        if (moves()) {
            const QLineF slide(picture_.placeOfY(), placeOfNext());
            board.add(Line{slide.p1(),
                           slide.pointAt(std::max(1 - 14 / std::max(slide.length(), 1.0), 0.0)),
                           {},
                           LineLook::Arrow});
            picture_.drawPoint(board, slide.p1(), briefly(now_.state.cost()), Tone::Fractional, true);
        }
        picture_.drawPoint(board, placeOfNext(), briefly(p_.solved.cost()),
                           moves() ? Tone::Freeze : Tone::Fractional);
        picture_.animateGrowth(board);
        board.formulas = {here(say("{} ≤ {}", term(withDecimal(p_.solved.cost()), Tone::Freeze),
                                   term(withDecimal(now_.state.cost()), Tone::Fractional))),
                          always("new cost ≤ old cost", "the old y is still allowed")};
        const RoundingState& state = ghost_ != nullptr ? p_.relaxed : now_.state;
        StateScene drawn = graph(Snapshot(run_, state), [](const KeyFace&) { return true; });
        for (const EdgeId edge : changed()) {
            drawn.drawn(edge)->showChange(now_.state.y()[edge], p_.solved.y()[edge]);
        }
        proof_->add({{"a-face-gives-way", "A face gives way"},
                     Lemma::Cost,
                     {moves() ? "A face gives way, and y slides" : "Other faces still hold y",
                      moveWords() + " A move can only make the region grow, so the cost never rises. " +
                          outcomeWords(),
                      tone_},
                     drawn.finish(),
                     board,
                     state});
    }

    void reachWalls() {
        const auto whole = filtered(p_.edges, [&](EdgeId edge) { return p_.solved.y()[edge].isInteger(); });
        const Snapshot solved(run_, p_.solved);
        StateScene drawn = graph(solved, [](const KeyFace&) { return false; });
        drawn.light(whole, Tone::Freeze);
        for (const EdgeId edge : whole) {
            drawn.drawn(edge)->style = EdgeStyle::Frozen;
        }
        Board board = boardAfter();
        picture_.drawPoint(board, placeOfNext(), moves() ? "new y" : "y",
                           whole.empty() ? Tone::Fractional : Tone::Freeze);
        const int left = dimensions() - sizeOf(whole);
        board.formulas = {
            here(say("{} − {} = {} left", dimensions(),
                     solved.edges(Rational(sizeOf(whole)), whole, Tone::Freeze), counted(left, "dimension"))),
            always("an edge at a wall is whole, and is frozen")};
        const Prose outcome =
            whole.empty()
                ? Prose("This time no edge has reached one, so the loop makes another move.")
                : say("Here {} reached one. {}",
                      solved.edges(counted(sizeOf(whole), "edge has", "edges have"), whole, Tone::Freeze),
                      left == 0 ? "None is left, so y is whole and the loop ends."
                                : "The loop goes on in the smaller cube.");
        proof_->add({{"walls", "Walls"},
                     Lemma::Cost,
                     {whole.empty() ? "No wall is reached yet" : "At a wall of the cube, an edge is whole",
                      "The cube’s walls are the ⟦floors⟧ and the ceilings. An edge that reaches one is "
                      "whole, so it is ⟦frozen⟧, and the cube loses a dimension. " +
                          outcome,
                      Tone::Freeze,
                      {offerOf({&endsTopic})}},
                     drawn.finish(),
                     board,
                     p_.solved});
    }

    const Run& run_;
    const Iteration& now_;
    Snapshot m_;
    RegionProof p_;
    const step::Ghost* ghost_;
    Tone tone_;
    RegionPicture picture_;
    std::shared_ptr<Proof> proof_;
};

} // namespace

std::shared_ptr<const Story> tellRegion(const std::shared_ptr<const Run>& run, const Why& why,
                                        const Monitor& monitor) {
    const Why onSample{.topic = &regionTopic, .iteration = 3, .sample = "first-ghost"};
    const Iteration now = iterationFor(
        *run, why, {[](const Iteration& one) { return one.move.has_value(); }, "move", onSample}, monitor);
    monitor.report("Finding the faces of the LP");
    return RegionTeller(run, now, monitor).tell();
}

} // namespace ghostwalk
