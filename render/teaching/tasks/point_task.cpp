#include "engine/base/containers.h"
#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/tasks/goals.h"
#include "render/teaching/topics/region/region_picture.h"

#include <span>

namespace ghostwalk::goal {

namespace {

/// The region after a move, with a letter on each extreme point.
class LetteredRegion {
public:
    LetteredRegion(const Brief& brief, const Iteration& now)
        : brief_{brief.run}, move_(now.move.value()), snapshot_(*brief.run, now.state),
          proof_(proveRegion(brief.rounding(), now, brief.monitor)), picture_(snapshot_, proof_, tone()),
          points_(proof_.after.points) {
        std::ranges::sort(points_, {}, [&](const auto& point) { return picture_.place(point.along).x(); });
        // On small graphs the cheapest tends to lie in the same corner, which must not keep its letter.
        std::rotate(points_.begin(), points_.begin() + now.state.level() / 2 % sizeOf(points_),
                    points_.end());
    }
    LetteredRegion(const LetteredRegion&) = delete;
    LetteredRegion& operator=(const LetteredRegion&) = delete;
    ~LetteredRegion() = default;

    [[nodiscard]] int count() const { return sizeOf(points_); }
    [[nodiscard]] int cheapest() const {
        return static_cast<int>(std::ranges::find(points_, proof_.next, &Region::ExtremePoint::values) -
                                points_.begin());
    }
    [[nodiscard]] bool isSection() const { return proof_.isSection(); }

    [[nodiscard]] std::string labelOf(int point) const {
        const auto values = mapped(points_[point].values, [](const Rational& value) { return value.str(); });
        return isSection() ? letterOf(point) : fmt::format("{}: {}", letterOf(point), listed(values));
    }

    [[nodiscard]] Prose prompt() const {
        const RoundingState& state = snapshot_.state();
        const Prose change =
            setOf(move_).empty()
                ? say("A ⟦ghost⟧ on {} pushes the dashed face outwards.",
                      nameOfBundle(state, std::get<step::Ghost>(move_).edge))
                : say("The ⟦LP⟧ no longer has to serve the ⟦cut⟧ around {}, so the dashed face goes.",
                      snapshot_.set(setOf(move_), tone()));
        if (isSection()) {
            return change + " In this picture, lower is cheaper. Pick the ⟦extreme point⟧ that y moves to.";
        }
        const auto prices =
            mapped(proof_.edges, [&](EdgeId edge) { return briefly(state.input().edges[edge].cost); });
        const auto names = mapped(proof_.edges, [&](EdgeId edge) { return nameOfEdge(state, edge); });
        return say(
            "{} Each point below gives the values of the edges {}, where a copy costs {}. Pick the ⟦extreme "
            "point⟧ that y moves to.",
            change, snapshot_.edges(listed(names), proof_.edges, Tone::Fractional), listed(prices));
    }

    [[nodiscard]] Verdict judge(int point) const {
        const Prose found = say("{} costs {}", letterOf(point), costOf(points_[point].values));
        if (points_[point].cost > proof_.solved.cost()) {
            return wrong(found + ". Another ⟦extreme point⟧ costs less.");
        }
        return right(found + say(", and no point costs less. The old y cost {}.", costOf(proof_.y)));
    }

    [[nodiscard]] Illustration draw(std::optional<int> picked, bool arrived) const {
        Board board = picture_.cube();
        picture_.drawFaces(board, proof_.after);
        picture_.drawLostFaces(board);
        picture_.drawKey(board,
                         [](const RegionPicture::KeyFace& key) { return key.after ? "stays" : "gives way"; });
        if (!proof_.after.pointAt(proof_.y)) {
            picture_.drawPoint(board, picture_.placeOfY(), "old y", Tone::Fractional, true);
        }
        if (arrived && points_[picked.value()].values != proof_.y) {
            const QLineF slide(picture_.placeOfY(), picture_.place(points_[picked.value()].along));
            board.add(
                Line{slide.p1(), slide.pointAt(std::max(1 - 20 / slide.length(), 0.0)), {}, LineLook::Arrow});
        }
        for (int point = 0; point < count(); ++point) {
            const QRectF disc(picture_.place(points_[point].along) - QPointF(17, 17), QSizeF(34, 34));
            board.add(Box{.rect = disc,
                          .tone = point == picked ? Tone::Freeze : Tone::Neutral,
                          .look = point == picked ? BoxLook::Solid : BoxLook::Outline,
                          .lines = {letterOf(point)},
                          .radius = 17});
            board.cards.push_back(disc);
        }
        board.sheet = QSizeF(diagram::size.width(), board.diagramHeight + 6);
        board.heart = RegionPicture::withoutKey();
        StateScene graph(*brief_.run, setOf(move_).empty() ? proof_.relaxed : snapshot_.state(), {});
        graph.scene.focusOn(setOf(move_).empty() ? std::vector<int>() : graph.scene.nodesOf(setOf(move_)),
                            tone());
        Scene scene = graph.finish();
        scene.board = std::move(board);
        return {std::move(scene), plan_};
    }

private:
    static std::string letterOf(int point) {
        return point < 26 ? std::string(1, static_cast<char>('A' + point)) : std::to_string(point + 1);
    }
    [[nodiscard]] Tone tone() const { return setOf(move_).empty() ? Tone::Ghost : Tone::Drop; }

    /// Of the fractional edges alone.
    [[nodiscard]] std::string costOf(const std::vector<Rational>& values) const {
        Rational sum;
        std::vector<std::string> terms;
        for (int at = 0; at < sizeOf(values); ++at) {
            const Rational& price = snapshot_.state().input().edges[proof_.edges[at]].cost;
            sum += values[at] * price;
            terms.push_back(fmt::format("{} · {}", values[at], briefly(price)));
        }
        return isSection() ? briefly(sum) : join(terms, " + ") + " = " + briefly(sum);
    }

    Brief brief_;
    Move move_;
    Snapshot snapshot_;
    RegionProof proof_;
    RegionPicture picture_;
    std::vector<Region::ExtremePoint> points_;
    std::shared_ptr<const LayoutPlan> plan_ = brief_.illustrate({}).plan;
};

std::optional<int> pickedIn(const Answer& answer) {
    const auto found = std::ranges::find(answer.counts, 1);
    return found == answer.counts.end() ? std::nullopt
                                        : std::optional(static_cast<int>(found - answer.counts.begin()));
}

} // namespace

Task nextPoint(const Brief& brief) {
    const Iteration now = brief.iteration(
        [&](const Iteration& one) {
            const auto rest = std::span(brief.rounding().steps).subspan(one.stepCount);
            const auto solve = std::ranges::find_if(
                rest, [](const Step& step) { return std::holds_alternative<step::Solve>(step); });
            return solve != rest.end() && !std::get<step::Solve>(*solve).changes.empty();
        },
        "move after which y moves");
    const auto region = std::make_shared<const LetteredRegion>(brief, now);
    const std::vector<int> points = indices(region->count());
    return {
        .prompt = region->prompt(),
        .input = input::Options{.labels = mapped(points, [&](int point) { return region->labelOf(point); })},
        .judge =
            [region](const Answer& answer) {
                const std::optional<int> picked = pickedIn(answer);
                Verdict verdict = picked ? region->judge(*picked)
                                         : Verdict{Verdict::Kind::Incomplete, "Nothing is picked yet."};
                if (verdict.isRight()) {
                    verdict.outcome = [region, picked] { return region->draw(picked, true); };
                }
                return verdict;
            },
        .solution = {.counts =
                         mapped(points, [&](int point) { return point == region->cheapest() ? 1 : 0; })},
        .hints =
            {region->isSection()
                 ? "The ⟦LP⟧ takes the cheapest point that is left."
                 : "The ⟦LP⟧ takes the cheapest point. Multiply each value by its edge’s cost, and add up."},
        .picture = [region](const Answer& answer) { return region->draw(pickedIn(answer), false); },
        .start = {.counts = std::vector<int>(points.size())},
        .guessable = true};
}

} // namespace ghostwalk::goal
