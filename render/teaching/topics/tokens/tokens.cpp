#include "engine/base/containers.h"
#include "engine/rounding/legal_moves.h"
#include "render/teaching/topics/common/proof.h"
#include "render/teaching/topics/tellers.h"
#include "render/teaching/topics/tokens/family_pictures.h"

namespace ghostwalk {

namespace {

using enum Formula::Weight;
using TokenCount = ShownFamily::TokenCount;
using Member = LaminarFamily::Member;

const Why onlyChildOnSample{.topic = &tokensTopic, .iteration = 2, .sample = "prism"};

class TokensTeller {
public:
    TokensTeller(const std::shared_ptr<const Run>& run, const Iteration& now, const Monitor& monitor)
        : now_(now), m_(*run, now.state), t_(proveByTokens(now, monitor)), members_(t_.family.members),
          edges_(t_.family.fractionalEdges), shown_(m_, t_.family, focus()),
          proof_(std::make_shared<Proof>(run, tokensTopic, now.number)) {}

    std::shared_ptr<const Story> tell() {
        if (t_.blindSpot) {
            showShortFamily();
            moveUnseen(*t_.blindSpot);
            showObjector(*t_.blindSpot);
            failCount();
        } else {
            showFamily();
            deal();
            supposeFour();
            handOn();
            showOnlyChild();
            countTooMany();
            findThree();
            showDroppable();
        }
        const QJsonArray family = arrayOf(members_, [&](const Member& member) {
            return QJsonObject{{"set", toJson(member.set, now_.state)}, {"tokens", member.tokens}};
        });
        proof_->setFacts({{"fractional", edges_},
                          {"family", family},
                          {"fixes_y", t_.family.fixesY()},
                          {"droppable", t_.poorLeaf ? toJson(t_.droppable, now_.state) : QJsonValue()}});
        return proof_;
    }

private:
    /// The innermost member that the pictures must show.
    [[nodiscard]] int focus() const {
        const VertexSet moved =
            t_.blindSpot ? m_.endsOf({t_.blindSpot->direction.front().edge}) : VertexSet();
        const auto found = std::ranges::find_if(members_, [&](const Member& member) {
            return member.isLeaf && !intersectionOf(member.set, moved).empty();
        });
        return t_.poorLeaf.value_or(found == members_.end() ? 0 : static_cast<int>(found - members_.begin()));
    }

    [[nodiscard]] Prose fractionalEdges() const {
        return m_.edges(counted(edges_, "fractional edge"), now_.state.fractionalEdges(), Tone::Fractional);
    }
    [[nodiscard]] Prose sets() const { return term(counted(sizeOf(members_), "tight set"), Tone::Set); }
    [[nodiscard]] bool hasBundleInWindow() const {
        const WeightedGraph loads = now_.state.loadGraph(now_.state.y());
        return std::ranges::any_of(loads.edges(), [&](const WeightedEdge& bundle) {
            return inGhostWindow(bundle.weight, now_.state.level());
        });
    }
    [[nodiscard]] int childCount(int member) const { return sizeOf(childrenOf(t_.family, member)); }

    void add(StepName name, Lemma lemma, Narration words, StateScene picture, Board board) {
        proof_->add(
            {std::move(name), lemma, std::move(words), picture.finish(), std::move(board), now_.state});
    }

    void addWithTree(StepName name, Narration words, std::vector<Formula> formulas,
                     const std::function<TokenCount(int)>& tokensOf) {
        Board board{.formulas = std::move(formulas)};
        shown_.drawTree(board, tokensOf);
        StateScene picture = shown_.picture(true);
        for (int at = 0; at < sizeOf(shown_.members()); ++at) {
            picture.scene.regions[at].tone = tokensOf(shown_.members()[at]).lit.value_or(Tone::Set);
        }
        add(std::move(name), Lemma::Progress, std::move(words), std::move(picture), std::move(board));
    }

    void showFamily() {
        add({"a-set-for-each-edge", "A set for each edge"}, Lemma::SetsOutnumberFractions,
            {"One tight set for each fractional edge",
             say("y is an ⟦extreme point⟧ of the ⟦LP⟧, so ⟦tight⟧ sets pin down its {}: each set is an "
                 "equation, and it takes one for each edge. {} Here it has {}.{}",
                 fractionalEdges(),
                 hasBundleInWindow()
                     ? "Some ⟦bundles⟧ lie in the ⟦ghost window⟧ here, so nothing promises sets that are "
                       "nested or disjoint, a ⟦laminar family⟧. All the same, one exists."
                     : "While no ⟦bundle⟧ is in the ⟦ghost window⟧, the sets can be chosen nested or "
                       "disjoint, a ⟦laminar family⟧.",
                 sets(), shown_.remark()),
             Tone::Set,
             {offerOf({&uncrossTopic, now_.number}, "Why can they be chosen so?")}},
            shown_.picture(false),
            shown_.equations({here(say("{}, and {}", fractionalEdges(), sets())),
                              always("m fractional edges, and m independent sets")}));
    }

    void deal() {
        addWithTree(
            {"deal-tokens", "Deal tokens"},
            {"Each fractional edge deals two tokens",
             say("Put a {} at each end of each ⟦fractional⟧ edge, and give it to the smallest set that holds "
                 "that end. That makes {} ⟦tokens⟧ for {}: 2 a set on average, and no more.{}",
                 term("token", Tone::Fractional), 2 * edges_, counted(edges_, "set"),
                 t_.tokensOutside > 0 ? fmt::format(" Here {} in no set at all.",
                                                    counted(t_.tokensOutside, "of them lies", "of them lie"))
                                      : ""),
             Tone::Fractional},
            {here(say("2 · {} = {} tokens, of which the sets hold {}", edges_, 2 * edges_,
                      2 * edges_ - t_.tokensOutside)),
             always("the m sets hold at most 2m tokens")},
            [&](int member) { return TokenCount{members_[member].tokens}; });
    }

    [[nodiscard]] TokenCount supposedLeaf(int member) const {
        return {members_[member].tokens, std::max(4 - members_[member].tokens, 0)};
    }

    void supposeFour() {
        addWithTree(
            {"suppose-4-each", "Suppose 4 each"},
            {"Suppose that no set could be dropped",
             say("An innermost set with 3 ⟦tokens⟧ or fewer has at most 3 ⟦fractional⟧ edges, and so does a "
                 "⟦minimal⟧ ⟦tight⟧ set within it, which may be ⟦dropped⟧. So if no set could be ⟦dropped⟧, "
                 "every innermost set would have at least 4. The {} are the ones that it would take.",
                 term("hollow tokens", Tone::Fractional)),
             Tone::Fractional},
            {{"so far", "the m sets hold at most 2m tokens"},
             {"suppose", "every innermost set has at least 4", "", Key}},
            [&](int member) { return members_[member].isLeaf ? supposedLeaf(member) : TokenCount{}; });
    }

    void handOn() {
        addWithTree({"keep-2-hand-on-2", "Keep 2, hand on 2"},
                    {"A set with 4 can keep 2 and hand 2 on",
                     say("Work from the inside outwards. Each set with 4 keeps 2, and hands 2 to the set "
                         "around it, its parent. A parent with two children or more thus gets 4 itself, "
                         "and can do the same. But {} gets only 2.",
                         term("a parent with one child", Tone::Probe)),
                     Tone::Fractional},
                    {{"suppose", "every innermost set has at least 4"},
                     {"then", "4 = 2 to keep + 2 to hand on"},
                     {"so", "two children bring 2 + 2 = 4", "", Key},
                     {"", "one child brings 2, and 2 more are needed"}},
                    [&](int member) {
                        const bool lone = childCount(member) == 1;
                        return TokenCount{.supposed = 2,
                                          .handsOn = true,
                                          .lit = lone ? std::optional(Tone::Probe) : std::nullopt};
                    });
    }

    void showOnlyChild() {
        const auto wordsFor = [](const Prose& outer, const Prose& inner) {
            return Narration{"A set with one child has at least 2 tokens of its own",
                             say("{} and its only child {} have independent equations, so some ⟦fractional⟧ "
                                 "edge is on just one of their ⟦cuts⟧. It ends between them: one ⟦token⟧. "
                                 "Both ⟦cuts⟧ have whole totals, so those edges must cancel to a whole "
                                 "number, which one fraction alone cannot: a second ⟦token⟧.",
                                 outer, inner),
                             Tone::Probe};
        };
        Board board{.formulas = {{"always", "the cuts differ in a fractional edge: 1 token", "independent"},
                                 {"", "leaving − entering is whole: another token", "both are tight"},
                                 {"so", "2 of its own + 2 from the child = 4", "", Key}}};
        if (t_.onlyChildren.empty()) {
            Narration words = wordsFor(term("A set L", Tone::Set), term("C", Tone::Probe));
            words.text += " This family has no such set.";
            words.offers.push_back(offerOf(onlyChildOnSample, "Show it on a sample"));
            drawOnlyChild(board, term("L", Tone::Set), term("C", Tone::Probe), {"leaving"}, {"entering"});
            add({"one-child", "One child"}, Lemma::Progress, std::move(words), shown_.picture(true),
                std::move(board));
            return;
        }
        const TokenProof::OnlyChild pair =
            std::ranges::min(t_.onlyChildren, {}, [&](const TokenProof::OnlyChild& other) {
                return members_[other.outer].set.size();
            });
        const VertexSet& outer = members_[pair.outer].set;
        const VertexSet& inner = members_[pair.inner].set;
        const auto valuesOf = [&](const std::vector<EdgeId>& edges) {
            return mapped(
                edges, [&](EdgeId edge) { return m_.edges(now_.state.y()[edge], {edge}, Tone::Fractional); });
        };
        const auto sumOf = [&](const std::vector<EdgeId>& edges) {
            return edges.size() == 1 ? valuesOf(edges).front()
                                     : (edges.empty() ? "0" : say("({})", joined(valuesOf(edges), " + ")));
        };
        board.formulas.insert(board.formulas.begin() + 2,
                              here(say("{} − {} = {}", sumOf(pair.leaving), sumOf(pair.entering),
                                       now_.state.value(pair.leaving) - now_.state.value(pair.entering))));
        drawOnlyChild(board, m_.cut(m_.nameOf(outer, 8), outer, Tone::Set), m_.set(inner, Tone::Probe),
                      valuesOf(pair.leaving), valuesOf(pair.entering));

        const std::vector<EdgeId> own = unionOf(pair.leaving, pair.entering);
        StateScene picture = m_.picture(own, outer);
        picture.scene.regions = {{picture.scene.nodesOf(inner), Tone::Probe},
                                 {picture.scene.nodesOf(outer), Tone::Set}};
        for (const EdgeId edge : own) {
            const bool first = contains(differenceOf(outer, inner), now_.state.input().edges[edge].u);
            picture.drawn(edge)->tokens.at(first ? 0 : 1) = Tone::Fractional;
        }
        picture.scene.legend.push_back({LegendEntry::Sample::Token, {}, "token", Tone::Fractional});
        add({"one-child", "One child"}, Lemma::Progress,
            wordsFor(m_.set(outer, Tone::Set), m_.set(inner, Tone::Probe)), std::move(picture),
            std::move(board));
    }

    void countTooMany() {
        const int outermost = childCount(-1);
        addWithTree({"too-many", "Too many"},
                    {"That would take more tokens than there are",
                     say("So every set would keep 2, and each outermost set would have {}. That is {} "
                         "⟦tokens⟧, but the edges dealt only {}. The supposition must be false.",
                         term("2 left over", Tone::Alert), 2 * edges_ + 2 * outermost, 2 * edges_),
                     Tone::Alert},
                    {here(say("2 · {} + {} = {} > {}", edges_, term(say("2 · {}", outermost), Tone::Alert),
                              2 * edges_ + 2 * outermost, 2 * edges_)),
                     always(say("2m kept + {} > 2m dealt", term("2 left over", Tone::Alert)))},
                    [&](int member) {
                        return TokenCount{
                            .supposed = 2, .spare = members_[member].parent < 0 ? 2 : 0, .handsOn = true};
                    });
    }

    void findThree() {
        const auto isPoor = [&](const Member& member) {
            return member.isLeaf && member.tokens <= mostFractionalEdges;
        };
        const Member& leaf = members_[t_.poorLeaf.value()];
        addWithTree({"at-most-3", "At most 3"},
                    {"So some innermost set has at most 3",
                     say("That is where the 3 comes from. A set needs 4 to keep 2 and hand on 2, and not all "
                         "can have 4. With 3 each, two children would bring only 2, "
                         "so this count cannot promise fewer. Here {} fewer than 4; {} has {}.",
                         term(counted(std::ranges::count_if(members_, isPoor), "innermost set has",
                                      "innermost sets have"),
                              Tone::Drop),
                         m_.set(leaf.set, Tone::Drop), leaf.tokens),
                     Tone::Drop},
                    {here(say("{} has {} ≤ 3 tokens", m_.set(leaf.set, Tone::Drop), leaf.tokens)),
                     always("if the family fixes y, an innermost set has ≤ (2 + 2) − 1")},
                    [&](int member) {
                        return TokenCount{.real = members_[member].tokens,
                                          .lit = isPoor(members_[member]) ? std::optional(Tone::Drop)
                                                                          : std::nullopt};
                    });
    }

    void showDroppable() {
        const VertexSet& leaf = members_[t_.poorLeaf.value()].set;
        const std::vector<EdgeId> cut = now_.state.fractionalAmong(now_.state.cutEdges(t_.droppable));
        const Prose name = m_.set(t_.droppable, Tone::Drop);
        const VertexSet own = now_.move ? setOf(*now_.move) : VertexSet();
        Board board{
            .formulas = {here(say("{} is tight and minimal, with {}", name,
                                  m_.edges(counted(sizeOf(cut), "fractional edge"), cut, Tone::Fractional))),
                         always("if the family fixes y, a minimal tight set has ≤ 3")}};
        shown_.drawTree(board, [&](int member) {
            return TokenCount{.real = members_[member].tokens,
                              .lit = member == t_.poorLeaf ? std::optional(Tone::Drop) : std::nullopt};
        });
        StateScene picture = m_.pictureOf(leaf);
        picture.showCut(t_.droppable, Tone::Drop, fmt::format("cut: {} = K", m_.level()));
        Narration words{"This set may be dropped",
                        (leaf == t_.droppable ? say("{} is a minimal tight set", name)
                                              : say("Within {} lies the minimal tight set {}",
                                                    m_.set(leaf, Tone::Set), name)) +
                            say(", with {} on its ⟦cut⟧. So the algorithm has a move. {}",
                                counted(sizeOf(cut), "fractional edge"),
                                own == t_.droppable ? Prose("It is the one that this run takes.")
                                                    : say("This run takes {}, which qualifies too.",
                                                          m_.set(own, Tone::Neutral))),
                        Tone::Drop,
                        {offerOf({&dropTopic, now_.number})}};
        add({"the-set-to-drop", "The set to drop"}, Lemma::Progress, std::move(words), std::move(picture),
            std::move(board));
    }

    void showShortFamily() {
        add({"too-few-sets", "Too few sets"}, Lemma::LaminarFamilyFixesY,
            {"Here the proof fails: this family is too small",
             say("The count needs nested or disjoint ⟦tight⟧ sets, one for each of the {}. No ⟦tight⟧ set "
                 "can be added to this family, yet it has only {} with independent equations. That can "
                 "happen only while a ⟦bundle⟧ lies in the ⟦ghost window⟧.{}",
                 fractionalEdges(), sets(), shown_.remark()),
             Tone::Alert},
            shown_.picture(false),
            shown_.equations({here(say("{}, but {}", fractionalEdges(), sets())),
                              {"needed", "m fractional edges, and m independent sets", "", Key}}));
    }

    [[nodiscard]] Board changeTable(const BlindSpot& spot, std::vector<EquationTable::Row> rows,
                                    std::vector<Formula> formulas) const {
        const auto moved = mapped(spot.direction, [](const EdgeValue& move) { return move.edge; });
        std::vector<Member> touchedFirst = members_;
        std::ranges::stable_sort(touchedFirst, {}, [&](const Member& member) {
            return intersectionOf(now_.state.cutEdges(member.set), moved).empty();
        });
        append(rows, mapped(touchedFirst, [](const Member& member) {
                   return EquationTable::Row{member.set, Tone::Set, "= 0"};
               }));
        const auto columns = mapped(spot.direction, [&](const EdgeValue& move) {
            return EquationTable::Column{move.edge, now_.state.y()[move.edge].str(), epsilons(move.value)};
        });
        if (sizeOf(moved) > EquationTable::mostColumns) {
            formulas.push_back({"", say("The table has room for {} of the {} edges that move.",
                                        EquationTable::mostColumns, sizeOf(moved))});
        }
        return EquationTable{rows, columns}.above(std::move(formulas), m_);
    }

    void moveUnseen(const BlindSpot& spot) {
        const auto moved = mapped(spot.direction, [](const EdgeValue& move) { return move.edge; });
        StateScene picture = shown_.picture(false);
        for (const auto& [edge, value] : spot.direction) {
            picture.light({edge}, Tone::Fractional);
            picture.drawn(edge)->label = epsilons(value);
        }
        add({"y-moves-unseen", "y moves unseen"}, Lemma::LaminarFamilyFixesY,
            {"y could move, and no set of the family would notice",
             say("With fewer equations than unknowns, something is left free. Change {} by a tiny ε, as "
                 "marked. On the ⟦cut⟧ of every set of the family the changes cancel, so all stay ⟦tight⟧. "
                 "The family does not fix y.",
                 m_.edges(moved.size() == 1 ? "this edge" : fmt::format("these {} edges", moved.size()),
                          moved, Tone::Fractional)),
             Tone::Alert},
            std::move(picture),
            changeTable(spot, {},
                        {{"here",
                          say("{} − {} = {} free", edges_, sizeOf(members_),
                              counted(edges_ - sizeOf(members_), "direction is", "directions are")),
                          "", Key}}));
    }

    void showObjector(const BlindSpot& spot) {
        const Prose objector = m_.set(spot.objector, Tone::Alert);
        const std::string change = epsilons(-spot.loss);
        proof_->add(
            {{"a-set-that-crosses", "A set that crosses"},
             Lemma::LaminarFamilyFixesY,
             {"What holds y in place is a set that crosses",
              say("y is an ⟦extreme point⟧ all the same, so some ⟦tight⟧ set objects: the ⟦cut⟧ around {} "
                  "would fall below K. But it crosses {}, so no ⟦laminar family⟧ can have both.",
                  objector, m_.set(spot.crossed, Tone::Set)),
              Tone::Alert,
              {offerOf({&cornersTopic, now_.number})}},
             objectorScene(m_, spot),
             changeTable(spot, {{spot.objector, Tone::Alert, term("= " + change, Tone::Alert)}},
                         {{"here", say("the cut around {} changes by {}", objector, change), "", Key}}),
             now_.state});
    }

    void failCount() {
        const int count = sizeOf(members_);
        addWithTree({"no-contradiction", "No contradiction"},
                    {"So the tokens prove nothing",
                     say("The edges deal {} ⟦tokens⟧, and {} need only {} to keep 2 each. Having 2 left over "
                         "is no contradiction now, so the count promises no set to ⟦drop⟧. {}",
                         2 * edges_, counted(count, "set"), 2 * count,
                         now_.move ? "This run happens to have one anyway: it is the proof that needs "
                                     "⟦ghosts⟧, and not every run."
                                   : "And this run has none: it is stuck."),
                     Tone::Alert},
                    {here(say("2 · {} + 2 = {} ≤ {} dealt", count, 2 * count + 2, 2 * edges_)),
                     {"needed", "2m kept + 2 left over > 2m dealt", "with m sets", Key}},
                    [&](int member) { return TokenCount{members_[member].tokens}; });
    }

    const Iteration& now_;
    Snapshot m_;
    TokenProof t_;
    const std::vector<Member>& members_;
    int edges_;
    ShownFamily shown_;
    std::shared_ptr<Proof> proof_;
};

} // namespace

std::shared_ptr<const Story> tellTokens(const std::shared_ptr<const Run>& run, const Why& why,
                                        const Monitor& monitor) {
    const auto seeksSet = [](const Iteration& now) { return !now.move || !setOf(*now.move).empty(); };
    const Iteration now =
        iterationFor(*run, why, {seeksSet, "search for a set to drop", onlyChildOnSample}, monitor);
    return TokensTeller(run, now, monitor).tell();
}

} // namespace ghostwalk
