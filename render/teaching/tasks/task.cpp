#include "render/teaching/tasks/task.h"

#include "engine/base/containers.h"
#include "render/scene/lesson_html.h"
#include "render/teaching/story/spoken.h"
#include "render/teaching/tasks/typed_numbers.h"

#include <QRegularExpression>

namespace ghostwalk {

namespace {

std::string nameOfNode(const SceneNode& node) {
    return node.names.size() == 1 ? node.names.front() : setName(indices(sizeOf(node.names)), node.names, 4);
}

/// A formula stays TeX, unless it is a lone fraction, which cannot be misread with a stroke.
std::string wordsOfOption(const std::string& html) {
    static const QRegularExpression fraction(R"(^\\frac\{(\d+|\w)\}\{(\d+|\w)\}$)");
    return withoutTags(withFormulasAs(html, [](const Tex& formula) {
        return xmlEscaped(qs(formula.body()).replace(fraction, R"(\1/\2)").toStdString());
    }));
}

std::string spellPurchase(const input::Edges& edges, const Scene& scene, const Answer& answer) {
    std::vector<std::string> bought;
    for (int at = 0; at < sizeOf(edges.keys); ++at) {
        const SceneEdge& edge = *std::ranges::find(scene.edges, edges.keys[at], &SceneEdge::key);
        if (answer.counts[at] > 0) {
            bought.push_back(fmt::format("{} on {} – {}", edge.amount, nameOfNode(scene.nodes[edge.from]),
                                         nameOfNode(scene.nodes[edge.to])));
        }
    }
    return fmt::format("Put {}.", listed(bought, 30));
}

} // namespace

Answer Answer::typed(const std::string& text) {
    const std::vector<Rational> readings = readingsOf(text);
    const auto reading = [&](int at) {
        return at < sizeOf(readings) ? std::optional(readings[at]) : std::nullopt;
    };
    return {.number = reading(0), .otherReading = reading(1)};
}

Answer input::Edges::buying(EdgeKey key, Answer answer) const {
    if (const auto at = std::ranges::find(keys, key) - keys.begin(); at < sizeOf(keys)) {
        answer.counts.at(at) = (answer.counts.at(at) + 1) % (most[at] + 1);
    }
    return answer;
}

Answer input::Options::picking(int option, Answer answer) const {
    if (!several) {
        answer.counts.assign(labels.size(), 0);
    }
    answer.counts.at(option) = 1 - answer.counts.at(option);
    return answer;
}

std::function<Illustration(const Answer&)> fixed(Illustration picture) {
    return [shown = std::move(picture)](const Answer&) { return shown; };
}

Illustration pictureOf(const Task& task, const Answer& answer, const Verdict* verdict) {
    if (verdict != nullptr && verdict->outcome) {
        return verdict->outcome();
    }
    Illustration shown = task.picture(answer);
    Scene& scene = shown.scene;
    for (const int node : scene.nodesOf(answer.vertices)) {
        scene.nodes[node].lit = Tone::Probe;
    }
    const VertexSet culprit =
        verdict != nullptr ? verdict->culprit : (task.progress ? task.progress(answer).culprit : VertexSet());
    const std::vector<int> side = scene.nodesOf(culprit);
    scene.focusOn(side, Tone::Alert);
    for (SceneEdge& edge : scene.edges) {
        if (verdict != nullptr && contains(side, edge.from) != contains(side, edge.to)) {
            edge.lit = Tone::Alert;
            edge.faint = false;
        }
    }
    scene.spoken =
        spokenOf(scene, task.prompt + (verdict != nullptr ? verdict->text : Prose()), task.run.get());
    return shown;
}

std::string spellOut(const Task& task, const Answer& answer) {
    return std::visit(
        Overloaded{
            [&](const input::Vertices&) {
                const Scene scene = task.picture(answer).scene;
                return fmt::format("Select {}.",
                                   listed(mapped(scene.nodesOf(answer.vertices),
                                                 [&](int node) { return nameOfNode(scene.nodes[node]); }),
                                          12));
            },
            [&](const input::Edges& edges) {
                return spellPurchase(edges, task.picture(answer).scene, answer);
            },
            [&](const input::Sliders& all) {
                return fmt::format("Set {}.", listed(mapped(indices(sizeOf(all.sliders)), [&](int at) {
                                       return fmt::format("{} to {}", all.sliders[at].name,
                                                          all.sliders[at].stops[answer.counts[at]]);
                                   })));
            },
            [&](const input::Options& options) {
                const auto ticked =
                    filtered(indices(sizeOf(options.labels)), [&](int at) { return answer.counts[at] > 0; });
                return fmt::format(
                    "Pick {}.",
                    listed(
                        mapped(ticked, [&](int at) { return "“" + wordsOfOption(options.labels[at]) + "”"; }),
                        12));
            },
            [&](const input::Number&) {
                return fmt::format("It is {}.", toProse(answer.number.value()).plain);
            }},
        task.input);
}

/// Only the first stages are compared. Where more follow, they would have to be the same question too.
bool repeatsAnswer(const Task& task, const Task& seen) {
    if (task.input.index() != seen.input.index() || (!task.state.empty() && task.run != seen.run)) {
        return false;
    }
    if (!std::holds_alternative<input::Vertices>(task.input)) {
        return spellOut(task, task.solution) == spellOut(seen, seen.solution);
    }
    const Scene earlier = seen.picture({}).scene;
    const auto names =
        mapped(earlier.nodesOf(seen.solution.vertices), [&](int node) { return earlier.nodes[node].names; });
    Answer again;
    std::size_t found = 0;
    for (const SceneNode& node : task.picture({}).scene.nodes) {
        if (includes(names, node.names)) {
            again.vertices = unionOf(again.vertices, node.members);
            ++found;
        }
    }
    return found == names.size() && task.judge(again).isRight();
}

AnswerSpace::AnswerSpace(const Task& task) : task_(task) {
    std::visit(Overloaded{[&](const input::Vertices&) {
                              nodes_ = mapped(task.picture({}).scene.nodes,
                                              [](const SceneNode& node) { return node.members; });
                              radices_.assign(nodes_.size(), 2);
                          },
                          [&](const input::Edges& edges) {
                              radices_ = mapped(edges.most, [](int most) { return most + 1; });
                          },
                          [&](const input::Sliders& all) {
                              radices_ = mapped(all.sliders,
                                                [](const auto& slider) { return sizeOf(slider.stops); });
                          },
                          [&](const input::Options& options) {
                              radices_ = options.several ? std::vector(options.labels.size(), 2)
                                                         : std::vector{sizeOf(options.labels) + 1};
                          },
                          [&](const input::Number& number) { radices_ = {2 * sizeOf(number.notable) + 2}; }},
               task.input);
}

double AnswerSpace::size() const {
    return std::accumulate(radices_.begin(), radices_.end(), 1.0, std::multiplies<>());
}

/// Where just one option or one number is given, 0 stands for none.
Answer AnswerSpace::at(int index) const {
    if (const auto* const number = std::get_if<input::Number>(&task_.input)) {
        if (index == 0) {
            return {};
        }
        const std::vector<Rational>& notable = number->notable;
        const int below = index / 2 - 1;
        const Rational low = below < 0 ? notable.front() - 2 : notable[below];
        const Rational high = below + 1 < sizeOf(notable) ? notable[below + 1] : low + 2;
        return {.number = index % 2 == 0 ? low : (low + high) / 2};
    }
    return withDigits(
        mapped(radices_, [&](int radix) { return std::exchange(index, index / radix) % radix; }));
}

Answer AnswerSpace::withDigits(const std::vector<int>& digits) const {
    if (const auto* const options = std::get_if<input::Options>(&task_.input);
        options != nullptr && !options->several) {
        return {.counts = mapped(indices(sizeOf(options->labels)),
                                 [&](int at) { return at + 1 == digits[0] ? 1 : 0; })};
    }
    if (!std::holds_alternative<input::Vertices>(task_.input)) {
        return {.counts = digits};
    }
    VertexSet selected;
    for (int node = 0; node < sizeOf(nodes_); ++node) {
        selected = digits[node] > 0 ? unionOf(selected, nodes_[node]) : selected;
    }
    return {selected};
}

std::string AnswerSpace::keyOf(const Answer& answer) const {
    if (std::holds_alternative<input::Number>(task_.input)) {
        return answer.number ? answer.number->str() : "";
    }
    std::vector<int> digits = answer.counts;
    if (std::holds_alternative<input::Vertices>(task_.input)) {
        digits = mapped(nodes_, [&](const VertexSet& members) {
            return !members.empty() && isSubset(members, answer.vertices) ? 1 : 0;
        });
    } else if (digits.size() != radices_.size()) {
        const auto picked = static_cast<int>(std::ranges::find(digits, 1) - digits.begin());
        digits = {(picked + 1) % radices_[0]};
    }
    while (digits.size() > 1 && digits.back() == 0) {
        digits.pop_back();
    }
    return fmt::format("{}", fmt::join(digits, "."));
}

std::optional<Answer> AnswerSpace::withKey(const std::string& key) const {
    if (std::holds_alternative<input::Number>(task_.input)) {
        const Answer answer = Answer::typed(key);
        return answer.number ? std::optional(answer) : std::nullopt;
    }
    std::vector<int> digits =
        mapped(qs(key).split('.'), [](const QString& digit) -> int { return digit.toUShort(); });
    if (digits.size() > radices_.size()) {
        return std::nullopt;
    }
    digits.resize(radices_.size());
    return std::ranges::equal(digits, radices_, std::less()) ? std::optional(withDigits(digits))
                                                             : std::nullopt;
}

} // namespace ghostwalk
