#include "render/publish/web/task_writer.h"

#include "engine/base/containers.h"
#include "render/publish/web/frames.h"

namespace ghostwalk {

namespace {

/// As in a shape, which has room for the first 31 nodes.
int bitsOf(const Scene& scene, const VertexSet& set) {
    const std::vector<int> nodes = scene.nodesOf(set);
    return std::accumulate(nodes.begin(), nodes.end(), 0,
                           [](int bits, int node) { return node < 31 ? bits | 1 << node : bits; });
}

Scene firstScene(const Task& task) {
    return task.picture ? task.picture(task.start).scene : Scene();
}

QJsonObject inputOf(const Task& task) {
    return std::visit(
        Overloaded{
            [](const input::Vertices&) {
                return QJsonObject{{"kind", "vertices"}};
            },
            [](const input::Edges& edges) {
                const auto names = mapped(edges.keys, [](EdgeKey key) { return nameOnPage({{}, {key}}); });
                return QJsonObject{{"kind", "edges"}, {"edges", arrayOf(names)}};
            },
            [](const input::Sliders& all) {
                return QJsonObject{
                    {"kind", "sliders"},
                    {"labels", arrayOf(all.sliders, [](const auto& slider) { return slider.name; })},
                    {"stops",
                     arrayOf(all.sliders, [](const auto& slider) { return arrayOf(slider.stops); })}};
            },
            [](const input::Options& options) {
                return QJsonObject{{"kind", "options"},
                                   {"labels", arrayOf(options.labels)},
                                   {"several", options.several},
                                   {"shuffled", options.shuffled}};
            },
            [](const input::Number& number) {
                return QJsonObject{
                    {"kind", "number"},
                    {"notable", arrayOf(number.notable, [](const Rational& one) { return one.str(); })}};
            }},
        task.input);
}

/// Follows a task's stages without writing them. Each is listed once, with the stages that its answers lead
/// to.
struct Stage {
    Task task;
    std::map<int, int> next{};
};
std::optional<std::vector<Stage>> stagesOf(const Task& first, const Monitor& monitor) {
    std::vector<Stage> stages{{first}};
    double verdicts = 0;
    for (int at = 0; at < sizeOf(stages); ++at) {
        const Task task = stages[at].task;
        const AnswerSpace answers(task);
        const bool isSet = std::holds_alternative<input::Vertices>(task.input);
        verdicts += answers.size();
        if (answers.size() > (isSet ? TaskWriter::mostSets : TaskWriter::mostAnswers) ||
            verdicts > TaskWriter::mostVerdicts) {
            return std::nullopt;
        }
        for (int answer = 0; answer < answers.size() && !task.state.empty(); ++answer) {
            monitor.check();
            if (const Verdict verdict = task.judge(answers.at(answer)); verdict.next) {
                Task next = verdict.next();
                const auto known = std::ranges::find_if(
                    stages, [&](const Stage& stage) { return stage.task.state == next.state; });
                stages[at].next[answer] = static_cast<int>(known - stages.begin());
                if (known == stages.end()) {
                    stages.push_back({std::move(next)});
                }
            }
        }
    }
    return stages;
}

} // namespace

QJsonObject verdictsOn(const Task& task, SnippetStore& snippets, const Monitor& monitor,
                       const std::function<void(int, const Verdict&)>& onRight) {
    const AnswerSpace answers(task);
    const Scene scene = firstScene(task);
    std::array<std::vector<int>, 5> tables;
    auto& [kinds, headings, texts, replies, culprits] = tables;
    std::vector<int> hints = mapped(task.hints, [&](const Prose& hint) { return snippets.prose(hint); });
    append(hints, mapped(task.writtenHints,
                         [&](const std::string& hint) { return snippets.table({snippets.add(hint)}); }));
    QJsonObject all{{"prompt", snippets.prose(task.prompt)},
                    {"guessable", task.guessable},
                    {"input", inputOf(task)},
                    {"radices", arrayOf(answers.radices())},
                    {"spelled", snippets.prose(spellOut(task, task.solution))},
                    {"hints", arrayOf(hints)}};
    for (int index = 0; index < answers.size(); ++index) {
        monitor.check();
        const Answer answer = answers.at(index);
        const Verdict verdict = task.judge(answer);
        kinds.push_back(static_cast<int>(verdict.kind));
        headings.push_back(snippets.add(xmlEscaped(verdict.heading)));
        texts.push_back(snippets.prose(verdict.text));
        replies.push_back(snippets.add(verdict.reply));
        culprits.push_back(bitsOf(scene, verdict.culprit));
        for (const auto& [name, special] : {std::pair("solution", &task.solution), {"start", &task.start}}) {
            if (answer == *special) {
                all[name] = index;
            }
        }
        if (verdict.isRight() && onRight) {
            onRight(index, verdict);
        }
    }
    for (const auto& [name, table] : {std::pair("kinds", kinds),
                                      {"headings", headings},
                                      {"texts", texts},
                                      {"replies", replies},
                                      {"culprits", culprits}}) {
        all[name] = snippets.table(table);
    }
    return all;
}

QJsonObject TaskWriter::frameOf(const Illustration& picture) {
    QJsonObject frame{{"shape", shapeOf(picture.scene)}};
    PictureWriter writer{layouts_.of(picture.plan, monitor_), snippets_, picture.scene.nodes.size() > 14};
    writer.addTo(frame, picture.scene);
    QJsonObject compact;
    writer.compact = true;
    writer.addTo(compact, picture.scene);
    frame["compact"] = compact;
    return frame;
}

std::optional<int> TaskWriter::add(const Task& task) {
    const std::optional<std::vector<Stage>> stages = stagesOf(task, monitor_);
    if (!stages) {
        return std::nullopt;
    }
    const int first = stages_.size();
    for (const Stage& stage : *stages) {
        QJsonObject outcomes;
        QJsonObject next;
        QJsonObject written =
            verdictsOn(stage.task, snippets_, monitor_, [&](int answer, const Verdict& verdict) {
                if (verdict.next) {
                    next[QString::number(answer)] = first + stage.next.at(answer);
                } else if (verdict.outcome) {
                    outcomes[QString::number(answer)] = frameOf(verdict.outcome());
                }
            });
        written["next"] = next;
        written["outcomes"] = outcomes;
        addLooks(written, stage.task);
        addProgress(written, stage.task);
        stages_.append(written);
    }
    return first;
}

/// The page takes each bought edge's picture from the look in which all edges have as many copies.
void TaskWriter::addLooks(QJsonObject& stage, const Task& task) {
    const AnswerSpace answers(task);
    std::vector<Answer> looks{task.start};
    if (const auto* const edges = std::get_if<input::Edges>(&task.input)) {
        looks = mapped(indices(std::ranges::max(answers.radices())), [&](int copies) {
            return Answer{.counts = mapped(edges->most, [&](int most) { return std::min(copies, most); })};
        });
    } else if ((std::holds_alternative<input::Sliders>(task.input) && !task.hasStillPicture) ||
               !firstScene(task).board.value_or(Board()).cards.empty()) {
        looks =
            mapped(indices(static_cast<int>(answers.size())), [&](int index) { return answers.at(index); });
    }
    if (task.picture) {
        stage["looks"] = arrayOf(looks, [&](const Answer& look) { return frameOf(task.picture(look)); });
    }
}

void TaskWriter::addProgress(QJsonObject& stage, const Task& task) {
    if (!task.progress) {
        return;
    }
    const AnswerSpace answers(task);
    const Scene scene = firstScene(task);
    std::vector<int> texts;
    std::vector<int> culprits;
    for (int index = 0; index < answers.size(); ++index) {
        const Verdict progress = task.progress(answers.at(index));
        texts.push_back(snippets_.prose(progress.text));
        culprits.push_back(bitsOf(scene, progress.culprit));
    }
    stage["progress"] =
        QJsonObject{{"texts", snippets_.table(texts)}, {"culprits", snippets_.table(culprits)}};
}

} // namespace ghostwalk
