#include "engine/proofs/uncross.h"

#include "engine/base/containers.h"
#include "render/teaching/topics/corners/corner_pictures.h"
#include "render/teaching/topics/tellers.h"
#include "render/teaching/topics/tokens/family_pictures.h"

namespace ghostwalk {

namespace {

using enum Formula::Weight;

const Why swapOnSample{
    .topic = &uncrossTopic, .iteration = 2, .withoutGhosts = true, .sample = "true-barrier"};

class UncrossTeller {
public:
    UncrossTeller(const std::shared_ptr<const Run>& run, const Iteration& now, const Monitor& monitor)
        : run_(*run), now_(now), m_(*run, now.state), p_(proveByUncrossing(now.state, monitor)),
          meet_(!p_.swap || p_.swap->meetAndJoin), first_(meet_ ? "S∩T" : "S∖T"),
          second_(meet_ ? "S∪T" : "T∖S"), proof_(std::make_shared<Proof>(run, uncrossTopic, now.number)) {
        if (p_.swap) {
            pair_.emplace(run_, now.state, p_.swap->corners);
        }
    }

    std::shared_ptr<const Story> tell() {
        showStart();
        countLines();
        replaceEquation();
        countCrossings();
        showFamily();
        const QJsonArray start =
            arrayOf(p_.start, [&](const VertexSet& set) { return toJson(set, now_.state); });
        const QJsonArray family =
            arrayOf(p_.family.members, [&](const auto& member) { return toJson(member.set, now_.state); });
        proof_->setFacts({{"start", start},
                          {"family", family},
                          {"fixes_y", p_.family.fixesY()},
                          {"crossing", p_.swap.has_value()}});
        return proof_;
    }

private:
    [[nodiscard]] Prose first() const {
        return m_.cut(first_, p_.swap ? p_.swap->first : VertexSet(), Tone::Freeze);
    }
    [[nodiscard]] Prose second() const {
        return m_.cut(second_, p_.swap ? p_.swap->second : VertexSet(), Tone::Freeze);
    }

    void add(StepName name, Narration words, StateScene picture, Board board) {
        proof_->add({std::move(name), Lemma::LaminarFamilyFixesY, std::move(words), picture.finish(),
                     std::move(board), now_.state});
    }

    [[nodiscard]] StateScene pairPicture() const { return pair_ ? pair_->picture() : m_.picture({}, {}); }
    [[nodiscard]] StateScene cornersPicture() const {
        if (!p_.swap) {
            return pairPicture();
        }
        StateScene picture =
            m_.pictureOf(unionOf(p_.swap->first, unionOf(p_.swap->corners.s, p_.swap->corners.t)));
        picture.scene.focusOn(picture.scene.nodesOf(p_.swap->first), Tone::Freeze, first_);
        picture.scene.focusOn(picture.scene.nodesOf(p_.swap->second), Tone::Freeze);
        picture.scene.badges.push_back(
            {picture.scene.nodesOf(differenceOf(p_.swap->second, p_.swap->first)), second_, Tone::Freeze});
        return picture;
    }

    [[nodiscard]] Board equations(const std::vector<EquationTable::Row>& rows,
                                  std::vector<Formula> formulas) const {
        EquationTable table;
        for (const EquationTable::Row& row : rows) {
            table.addRow(now_.state, row);
        }
        return table.above(std::move(formulas), m_);
    }

    /// With the two corners tinted, and the diagonal between the other two lit.
    [[nodiscard]] Board cornerBoard(std::vector<Formula> formulas) const {
        CornerDiagram drawn = pair_ ? pair_->diagram() : CornerDiagram("S", toneOfS, "T", toneOfT);
        drawn.markSwap(meet_);
        drawn.light(meet_ ? 4 : 5, Tone::Alert);
        return drawn.above(std::move(formulas));
    }

    void showStart() {
        auto rows = mapped(p_.start, [](const VertexSet& set) {
            return EquationTable::Row{set, Tone::Neutral};
        });
        Narration words{"Tight sets fix y, but they may cross",
                        say("y is an ⟦extreme point⟧, so the equations of some ⟦tight⟧ sets fix its {}. No "
                            "such set holds the ⟦root⟧, or has been ⟦dropped⟧. A dot puts an edge on a set’s "
                            "⟦cut⟧. Two sets ⟦cross⟧ if they "
                            "overlap and neither holds the other, and we want sets that do not. ",
                            m_.edges(counted(p_.family.fractionalEdges, "fractional edge"),
                                     now_.state.fractionalEdges(), Tone::Fractional)),
                        toneOfS,
                        {offerOf({&regionTopic, now_.move ? std::optional(now_.number) : std::nullopt},
                                 "Why do they fix y?")}};
        if (pair_) {
            rows[0] = {rows[0].set, toneOfS, term("S", toneOfS)};
            rows[1] = {rows[1].set, toneOfT, term("T", toneOfT)};
            words.text += say("Here {} and {} do.", pair_->namedS(), pair_->namedT());
        } else {
            words.text += "No pair that could be swapped was found here, so the next steps are in general.";
            words.offers.push_back(offerOf(swapOnSample, "Show a swap on a sample"));
        }
        add({"sets-that-cross", "Sets that cross"}, std::move(words),
            pair_ ? pair_->picture() : m_.picture(now_.state.fractionalEdges(), {}),
            equations(rows, {{"write", "δ(X) for all that the cut around X carries"},
                             always("each tight set X is an equation: δ(X) = K")}));
    }

    void countLines() {
        std::vector<Formula> formulas{
            {"always",
             say("δ(S) + δ(T) = δ({}) + δ({}) + 2 · {}", first(), second(), term("diagonal", Tone::Alert)),
             "count each line"},
            {"if", say("δ(S) = δ(T) = K, δ({}) ≥ K and δ({}) ≥ K", first_, second_), "none is dropped"},
            {"then", "both corners are tight, and the diagonal is empty", "", Key}};
        if (p_.swap) {
            formulas.insert(formulas.begin(), here(say("{} + {} = {} + {} + 2 · {}", m_.level(), m_.level(),
                                                       m_.load(p_.swap->first), m_.load(p_.swap->second),
                                                       meet_ ? p_.swap->corners.e : p_.swap->corners.f)));
        }
        add({"count-the-lines", "Count the lines"},
            {"Two opposite corners are tight, and a diagonal is empty",
             say("S and T split the vertices into four corners. The ⟦cuts⟧ of {} and {} use each line "
                 "between the corners as often as those of S and T do, but for {}, which they miss.{} S and "
                 "T have just 2K. If neither corner is ⟦dropped⟧, they need K each, and nothing is left for "
                 "the diagonal.",
                 first(), second(), term("one diagonal", Tone::Alert),
                 meet_ ? " The ⟦cut⟧ of S∪T is that of the outside." : ""),
             Tone::Freeze},
            cornersPicture(), cornerBoard(std::move(formulas)));
    }

    void replaceEquation() {
        std::vector<Formula> formulas{
            {"then", say("δ(S) = δ({}) + δ({}) − δ(T)", first(), second()), "edge by edge"},
            {"so", "the equation of S follows from the other three", "", Key}};
        const Board board = p_.swap ? equations({{p_.swap->first, Tone::Freeze, '+' + first_},
                                                 {p_.swap->second, Tone::Freeze, '+' + second_},
                                                 {p_.swap->corners.t, toneOfT, "−T"},
                                                 {p_.swap->corners.s, toneOfS, "= S"}},
                                                formulas)
                                    : cornerBoard(formulas);
        add({"s-is-not-needed", "S is not needed"},
            {"So the two corners can take the place of S",
             say("An empty diagonal has no edge at all. Then the count holds for every single edge, and so "
                 "for any values: the equations of T, {} and {} imply that of S. The other two opposite "
                 "corners would serve too, if both were in the ⟦LP⟧. A demand is called skew supermodular "
                 "if, for any two sets, those of one such pair of corners add up to at least their own.",
                 first(), second()),
             Tone::Freeze},
            cornersPicture(), board);
    }

    static void drawMember(Board& board, const Rect& place, const char* words, QPointF at) {
        board.add(shadeBox(place, Tone::Neutral, 22));
        board.add(Label{at, words, {.maxWidth = 150, .fontSize = 15, .muted = true}});
    }

    void countCrossings() {
        Board board{
            .formulas = {{"always", "a member that crosses a corner crosses S too", "it does not cross T"},
                         {"", "T crosses S, but no corner"},
                         {"so", "each corner crosses fewer members than S", "", Key}}};
        board.add(shadeBox(Rect{.x = 70, .y = 70, .width = 290, .height = 130}, toneOfS, 40));
        board.add(shadeBox(Rect{.x = 240, .y = 38, .width = 320, .height = 212}, toneOfT, 40));
        board.add(Label{{160, 88}, term("S", toneOfS), {.fontSize = 21}});
        board.add(Label{{494, 62}, term("T, a member", toneOfT), {.maxWidth = 110}});
        drawMember(board, {.x = 216, .y = 2, .width = 370, .height = 268}, "one around T", {480, 20});
        drawMember(board, {.x = 290, .y = 150, .width = 190, .height = 80}, "a member in T", {420, 190});
        drawMember(board, {.x = 14, .y = 150, .width = 170, .height = 100}, "one apart from T", {99, 226});
        if (p_.swap) {
            const auto [own, one, other] = p_.swap->crossings;
            board.formulas.insert(board.formulas.begin(),
                                  here(say("S crosses {}, {} crosses {}, and {} crosses {}",
                                           counted(own, "member"), first(), one, second(), other)));
        }
        add({"why-it-ends", "Why it ends"},
            {"If the swaps work, any maximal laminar family will do",
             "Take ⟦tight⟧ sets that are nested or disjoint, a ⟦laminar family⟧, until no more fit in. "
             "Suppose that some ⟦tight⟧ set’s equation does not follow from theirs, and let S be one that "
             "crosses the fewest "
             "members. It crosses some member T, or it would fit in. The two corners cross fewer, so their "
             "equations follow. Then so does that of S.",
             toneOfS},
            pairPicture(), board);
    }

    void showFamily() {
        const int count = sizeOf(p_.family.members);
        const Offer corners = offerOf({.topic = &cornersTopic, .iteration = now_.number, .failing = true},
                                      "What if a corner was dropped?");
        const Prose sets = term(counted(count, "independent set"), Tone::Set);
        Board board{
            .formulas = {here(say("{} for {}", sets, counted(p_.family.fractionalEdges, "fractional edge"))),
                         always("with no bundle in the window, the family fixes y")}};
        if (count == 0) {
            add({"the-family", "The family"},
                {"Here no swap works",
                 "No nested or disjoint ⟦tight⟧ sets have a ⟦fractional⟧ edge on their ⟦cuts⟧, as a "
                 "⟦dropped⟧ corner spoils each swap.",
                 Tone::Alert,
                 {corners}},
                m_.picture({}, {}), board);
            return;
        }
        const ShownFamily shown(m_, p_.family, 0);
        shown.drawTree(board, [](int) { return ShownFamily::TokenCount{}; });
        add({"the-family", "The family"},
            {p_.family.fixesY() ? "Nested sets are enough" : "Here the nested sets are not enough",
             say("This family has {}, so it {} y.{} Only a ⟦dropped⟧ corner can spoil a swap. But while no "
                 "⟦bundle⟧ is in the ⟦ghost window⟧, S then still follows from T, from ⟦frozen⟧ edges and "
                 "from corners in the ⟦LP⟧, and the last step’s argument stands.",
                 sets, p_.family.fixesY() ? "fixes" : "does not fix", shown.remark()),
             p_.family.fixesY() ? Tone::Set : Tone::Alert,
             {corners, offerOf({&tokensTopic, now_.number}, "What is the family for?")}},
            shown.picture(false), board);
    }

    const Run& run_;
    const Iteration& now_;
    Snapshot m_;
    UncrossProof p_;
    std::optional<CrossingPair> pair_;
    bool meet_;
    std::string first_;
    std::string second_;
    std::shared_ptr<Proof> proof_;
};

} // namespace

std::shared_ptr<const Story> tellUncross(const std::shared_ptr<const Run>& run, const Why& why,
                                         const Monitor& monitor) {
    const auto seeksSet = [](const Iteration& now) { return !now.move || !setOf(*now.move).empty(); };
    const Iteration now =
        iterationFor(*run, why, {seeksSet, "search for a set to drop", swapOnSample}, monitor);
    return UncrossTeller(run, now, monitor).tell();
}

} // namespace ghostwalk
