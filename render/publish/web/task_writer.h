#pragma once

#include "render/publish/laid_out.h"
#include "render/publish/web/snippet_store.h"
#include "render/teaching/tasks/task.h"

#include <QJsonArray>

namespace ghostwalk {

/// A task's words, and the verdict on every answer that can be given. `onRight` is told of the right ones.
QJsonObject verdictsOn(const Task& task, SnippetStore& snippets, const Monitor& monitor,
                       const std::function<void(int answer, const Verdict&)>& onRight = {});

/// Writes the tasks of a page, each with all the stages that right answers lead to.
class TaskWriter {
public:
    /// Both must outlive this object.
    TaskWriter(SnippetStore& snippets, const Monitor& monitor) : snippets_(snippets), monitor_(monitor) {}

    /// The number of its first stage. Nothing if it has too many answers or stages for a page.
    std::optional<int> add(const Task& task);
    [[nodiscard]] const QJsonArray& stages() const { return stages_; }

    static constexpr int mostAnswers = 20'000;
    static constexpr int mostSets = 4'096;
    /// Over all the stages of one task.
    static constexpr int mostVerdicts = 40'000;

private:
    QJsonObject frameOf(const Illustration& picture);
    void addLooks(QJsonObject& stage, const Task& task);
    void addProgress(QJsonObject& stage, const Task& task);

    SnippetStore& snippets_;
    const Monitor& monitor_;
    TaskLayouts layouts_;
    QJsonArray stages_;
};

} // namespace ghostwalk
