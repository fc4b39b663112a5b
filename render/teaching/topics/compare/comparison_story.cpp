#include "render/teaching/topics/compare/comparison_story.h"

#include "engine/base/containers.h"
#include "engine/formats/dot_writer.h"
#include "render/teaching/runs/common/instance_telling.h"
#include "render/teaching/runs/common/state_scene.h"
#include "render/teaching/topics/common/proof.h"
#include "render/teaching/topics/compare/comparison_boards.h"
#include "render/teaching/topics/compare/plot.h"
#include "render/teaching/topics/tellers.h"

namespace ghostwalk {

namespace {

enum class ComparisonStep { Results, History };

/// Odd and even by turns, since the LP behaves differently on the two.
constexpr std::array<std::int64_t, 13> usualKs{1, 2, 3, 4, 5, 6, 8, 11, 14, 21, 30, 51, 100};

/// What a slider's question carries: its k, and the points that need not be measured again.
struct SliderState {
    std::optional<std::int64_t> k;
    std::shared_ptr<const std::vector<RatiosAtK>> known;
    bool operator==(const SliderState&) const = default;
};

/// Measuring at every usual k takes fifty solves.
bool isQuickToSweep(const Run& run) {
    return run.settings.problem != Problem::Round &&
           run.instance->edges.size() <= (run.settings.isBounded() ? 500 : 5'000) &&
           run.instance->vertices.size() <= 150;
}

class ComparisonStory final : public Story {
public:
    ComparisonStory(std::shared_ptr<const Run> told, Comparison comparison, std::vector<RatiosAtK> known)
        : Story(std::move(told), &compareTopic), comparison_(std::move(comparison)),
          points_(std::move(known)) {
        append(points_, comparison_.elsewhere);
        std::erase_if(points_, [&](const RatiosAtK& point) { return point.k == settings().k; });
        points_.push_back(comparison_.ratios());
        std::ranges::sort(points_, {}, &RatiosAtK::k);
        addStep(detourStep(ComparisonStep::Results, "on-this-graph", "On this graph"));
        addStep(detourStep(ComparisonStep::History, "the-promises", "The promises", Tone::Ghost));
    }

    [[nodiscard]] std::string fullTitle() const override {
        return fmt::format("{} — {}", title(), summary());
    }
    [[nodiscard]] std::string summary() const override {
        return fmt::format("{} · {} · k = {}", shortened(run().instance->title, 30),
                           displayName(settings().problem), settings().k);
    }
    [[nodiscard]] LayoutPlan layoutPlan() const override {
        return planRounding(run(), drawnEdges(*run().instance));
    }

    [[nodiscard]] Scene scene(int step, const View& /*view*/) const override {
        Scene scene;
        scene.board = step == 0 ? sideBySide(comparison_, points_) : historyBoard();
        return scene;
    }

    [[nodiscard]] Narration narrate(int step, const View& /*view*/) const override {
        return step == 0 ? narrateResults() : narrateHistory();
    }

    [[nodiscard]] std::optional<Offer> offerOfCard(int card) const override {
        const std::shared_ptr<const Run>& other = comparison_.runs[card];
        return Offer{std::string(displayName(other->settings.method)),
                     offer::Rerun{other->settings.toOptions(*other->instance),
                                  [](const Story& story) { return story.stepCount() - 1; },
                                  other->status == Status::Unfinished ? nullptr : other}};
    }

    [[nodiscard]] std::optional<Dial> dial(int step) const override {
        if (step > 0 || settings().problem == Problem::Round) {
            return std::nullopt;
        }
        std::vector<std::int64_t> stops(usualKs.begin(), usualKs.end());
        append(stops, {run().settings.k, settings().k});
        sortUnique(stops);
        const auto current = static_cast<int>(std::ranges::find(stops, settings().k) - stops.begin());
        return Dial{"k", std::move(stops), current, questionAt()};
    }

    [[nodiscard]] QJsonObject facts() const override {
        QJsonObject ratios;
        for (const RatiosAtK::Entry& entry : comparison_.ratios().entries) {
            ratios[qs(keyword(entry.method))] = toJson(entry.cost);
        }
        return {{"k", static_cast<qint64>(settings().k)}, {"ratios", ratios}};
    }

private:
    [[nodiscard]] const Settings& settings() const { return comparison_.runs.front()->settings; }

    [[nodiscard]] std::function<Why(std::int64_t)> questionAt() const {
        return [known = std::make_shared<const std::vector<RatiosAtK>>(points_)](std::int64_t k) {
            return Why{.topic = &compareTopic, .replaces = true, .own = OwnState::of(SliderState{k, known})};
        };
    }

    [[nodiscard]] Prose costs() const {
        const auto results = filtered(comparison_.runs, [](const auto& one) {
            return one->solution && one->settings.method != Method::Exact;
        });
        if (results.empty()) {
            return comparison_.isFinished() ? "No method has a result here." : "No method has finished.";
        }
        const auto parts = mapped(results, [](const auto& one) {
            return say("{} {}", term(lowerName(one->settings.method), toneOf(one->settings.method)),
                       spell(one->solution->cost));
        });
        return say("The costs here: {}.", joined(parts, ", "));
    }

    static std::string lowerName(Method method) {
        return method == Method::Jain ? std::string(displayName(method)) : lowered(displayName(method));
    }

    [[nodiscard]] std::string verdict() const {
        const Run* best = nullptr;
        int ties = 0;
        for (const auto& one : comparison_.runs) {
            if (one->settings.method == Method::Exact || !one->solution) {
                if (one->status == Status::Unfinished && one->settings.method != Method::Exact) {
                    return "The methods side by side";
                }
            } else if (best == nullptr || one->solution->cost < best->solution->cost) {
                best = one.get();
                ties = 0;
            } else {
                ties += one->solution->cost == best->solution->cost ? 1 : 0;
            }
        }
        return best == nullptr || ties > 0 || settings().problem == Problem::Round
                   ? fmt::format("The methods side by side, at k = {}", settings().k)
                   : fmt::format("At k = {}, the cheapest quick method here is {}", settings().k,
                                 lowerName(best->settings.method));
    }

    [[nodiscard]] Narration narrateResults() const {
        Prose text = costs();
        if (settings().problem == Problem::Round) {
            text += " Neither method ever pays more than y. They differ in the ⟦connectivity⟧ that they "
                    "promise: K − 9 with ⟦ghosts⟧, and K − 2 without.";
        } else {
            text +=
                " Simple methods usually win on ordinary inputs. The ⟦ghost⟧ algorithm was the first with a "
                "promise of this kind, and ⟦plain relaxation⟧ has since bettered it. That promise is: ";
            text += settings().isBounded()
                        ? "if the ⟦LP⟧ at k + 10 has a solution, a network that costs no more."
                        : "at most 1 + 10/k times the ⟦LP⟧, which tends to 1 as k grows.";
        }
        Narration words{verdict(), text, Tone::Neutral, {}, "Choose a method to open its run."};
        for (int card = 0; card < sizeOf(comparison_.runs); ++card) {
            words.offers.push_back(offerOfCard(card).value());
        }
        if (!comparison_.isFinished()) {
            words.offers.push_back({"Start the comparison again", questionAt()(settings().k)});
        }
        return words;
    }

    static Narration narrateHistory() {
        return {"Before and after the paper",
                say("For ⟦k-ECSM⟧ with general costs, the best promise was about {} for four decades. "
                    "Pritchard conjectured that 1 + O(1/k) is possible, and {} proved it; unless P = NP, the "
                    "error cannot shrink faster. Later work reports {}, as ⟦plain relaxation⟧ achieves. For "
                    "⟦k-ECSS⟧ the paper knows no better factor than 2.",
                    term("3/2", Tone::Freeze), term("ghost values", Tone::Ghost),
                    term("1 + 3/k", Tone::Drop)),
                Tone::Ghost,
                {offerOf({.topic = &parityTopic, .failing = true})}};
    }

    Comparison comparison_;
    std::vector<RatiosAtK> points_;
};

} // namespace

Why comparisonAt(std::int64_t k) {
    return {.topic = &compareTopic, .own = OwnState::of(SliderState{k, nullptr})};
}

std::shared_ptr<const Story> tellComparison(const std::shared_ptr<const Run>& run, const Why& why,
                                            const Monitor& monitor) {
    if (run->settings.problem == Problem::Tap) {
        throw DoesNotApply(whyUnsuited(Method::Plain, Problem::Tap).value(),
                           {.topic = &compareTopic, .sample = "thirty-towns"});
    }
    const auto sliding = why.own.as<SliderState>();
    const std::vector<RatiosAtK> known = sliding.known ? *sliding.known : std::vector<RatiosAtK>();
    RunOptions options = run->settings.toOptions(*run->instance);
    options.k = sliding.k.value_or(run->settings.k);
    options.ghosts = true;
    ComparisonExtras extras;
    for (const std::int64_t k : usualKs) {
        if (isQuickToSweep(*run) && k != options.k &&
            std::ranges::find(known, k, &RatiosAtK::k) == known.end()) {
            extras.otherKs.push_back(k);
        }
    }
    if (why.onPartial) {
        extras.onGrowth = [&](const Comparison& soFar) {
            why.onPartial(std::make_shared<const ComparisonStory>(run, soFar, known),
                          soFar.runs.front()->status != Status::Unfinished);
        };
    }
    return std::make_shared<const ComparisonStory>(
        run, compareMethods(run->instance, options, monitor, extras), known);
}

} // namespace ghostwalk
