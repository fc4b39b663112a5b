#include "render/teaching/course/progress.h"

#include "engine/base/containers.h"
#include "render/teaching/course/task_ids.h"
#include "render/teaching/tasks/task_phrases.h"

namespace ghostwalk {

namespace {

using Outcome = TaskRecord::Outcome;

enum RecordFlag { InHand = 1, WasShown = 2, WasGuessed = 4 };

/// A lesson without a task has one record all the same, of having been read.
std::vector<int> recordedParts(const Lesson& lesson) {
    return indices(std::max(lesson.taskCount(), 1));
}

std::string entryOf(const std::string& id, const TaskRecord& record) {
    const auto number = [](int value) { return value == 0 ? "" : std::to_string(value); };
    const Effort& effort = record.effort;
    const std::string entry = join({id, number(static_cast<int>(record.outcome)), number(record.variant),
                                    join(effort.way, "_"), fmt::format("{}", fmt::join(record.used, "_")),
                                    number((record.inHand ? InHand : 0) | (effort.shown ? WasShown : 0) |
                                           (effort.guessed ? WasGuessed : 0)),
                                    number(effort.hints), number(effort.misses), number(effort.nextHint),
                                    join(effort.missed, "_"), record.draft.value_or("")},
                                   ",");
    return entry.substr(0, entry.find_last_not_of(',') + 1);
}

std::vector<std::string> itemsIn(const QString& list) {
    return mapped(list.split('_', Qt::SkipEmptyParts),
                  [](const QString& item) { return item.toStdString(); });
}

struct StoredTask {
    std::string id;
    bool retired = false;
    TaskRecord record;

    explicit StoredTask(const QString& entry) : retired(entry.startsWith('-')) {
        const QStringList fields = entry.mid(retired ? 1 : 0).split(',');
        const auto number = [&](int at) -> int { return fields.value(at).toUShort(); };
        id = fields.front().toStdString();
        record = {number(1) <= static_cast<int>(Outcome::Earned) ? static_cast<Outcome>(number(1))
                                                                 : Outcome::Open,
                  number(2),
                  mapped(fields.value(4).split('_', Qt::SkipEmptyParts),
                         [](const QString& variant) -> int { return variant.toUShort(); }),
                  (number(5) & InHand) != 0,
                  {number(6), number(7), (number(5) & WasShown) != 0, (number(5) & WasGuessed) != 0,
                   number(8), itemsIn(fields.value(9)), itemsIn(fields.value(3))},
                  fields.value(10).isEmpty() ? std::nullopt : std::optional(fields[10].toStdString())};
    }
};

struct StoredProgress {
    int era = -1;
    std::vector<std::string> ticks;
    std::vector<StoredTask> tasks;

    explicit StoredProgress(const std::string& text) {
        const QStringList sections = qs(text).split(';');
        if (sections.size() >= 3 && sections[0] == QString::number(Progress::version)) {
            era = sections[1].toUShort();
            ticks = itemsIn(sections[2]);
            tasks = filtered(mapped(sections.mid(3), [](const QString& entry) { return StoredTask(entry); }),
                             [](const StoredTask& task) { return isTaskId(task.id); });
        }
    }
};

} // namespace

void TaskRecord::merge(const TaskRecord& newer) {
    if (outcome == Outcome::Earned) {
        return;
    }
    const TaskRecord older = std::exchange(*this, newer);
    if (outcome == Outcome::Earned) {
        return;
    }
    outcome = std::max(outcome, older.outcome);
    used = older.used;
    append(used, filtered(newer.used, [&](int one) { return !includes(older.used, one); }));
    if (includes(used, older.variant)) {
        return;
    }
    if (includes(used, variant) && (older.inHand || older.effort.isSpent())) {
        *this = {outcome, older.variant, used, older.inHand, older.effort, older.draft};
    } else if (variant == older.variant) {
        effort.share(older.effort);
    } else if (older.effort.isSpent()) {
        // A record has room for the effort on one variant, and what was spent must not be forgotten.
        used.push_back(older.variant);
    }
}

Progress::Progress(const Course& course) {
    for (const Lesson& lesson : course.lessons) {
        for (const int part : recordedParts(lesson)) {
            tasks_[ids_.emplace_back(lesson.parts[part].id)] = {};
        }
    }
}

void Progress::tick(const std::string& mark) {
    ticks_.push_back(mark);
    sortUnique(ticks_);
}

void Progress::note(const Lesson& lesson, int part, const TaskRecord& record) {
    tasks_.at(lesson.parts.at(part).id).merge(record);
    if (isTicked(lesson)) {
        tick(markFor(lesson.key));
    }
}

bool Progress::isTicked(const Lesson& lesson) const {
    const auto hasTick = [&](const std::string& key) { return includes(ticks_, markFor(key)); };
    return hasTick(lesson.key) || std::ranges::any_of(lesson.formerKeys, hasTick) ||
           std::ranges::all_of(recordedParts(lesson),
                               [&](int part) { return of(lesson.parts[part]).outcome == Outcome::Earned; });
}

bool Progress::isFinished(const Lesson& lesson) const {
    return isTicked(lesson) || std::ranges::all_of(recordedParts(lesson), [&](int part) {
               return of(lesson.parts[part]).outcome >= Outcome::Helped;
           });
}

std::string Progress::markOf(const Lesson& lesson) const {
    if (isFinished(lesson)) {
        return isTicked(lesson) ? phrase("markTicked") : phrase("markHelped");
    }
    const auto done = std::ranges::count_if(
        recordedParts(lesson), [&](int part) { return of(lesson.parts[part]).outcome >= Outcome::Helped; });
    return done == 0 ? "" : phrase("markBegun", done, lesson.taskCount());
}

void Progress::takeReleasedTick(const Lesson& lesson, const std::string& key) {
    tick(markFor(key));
    for (const int part : key == lesson.key ? recordedParts(lesson) : std::vector<int>()) {
        note(lesson, part, {Outcome::Earned});
    }
}

void Progress::forget() {
    ++era_;
    ticks_.clear();
    retired_.clear();
    std::ranges::for_each(tasks_, [](auto& task) { task.second = {}; });
}

std::string Progress::text() const {
    std::vector<std::string> sections{std::to_string(version), std::to_string(era_), join(ticks_, "_")};
    append(sections, mapped(ids_, [&](const std::string& id) { return entryOf(id, tasks_.at(id)); }));
    append(sections,
           mapped(retired_, [](const auto& task) { return entryOf('-' + task.first, task.second); }));
    return join(sections, ";");
}

void Progress::takeIn(const std::string& text) {
    const StoredProgress stored(text);
    if (stored.era < era_) {
        return;
    }
    if (stored.era > era_) {
        forget();
        era_ = stored.era;
    }
    // A task that has been gone is known again only word for word.
    const auto current = filtered(
        stored.tasks, [&](const StoredTask& task) { return !task.retired || tasks_.contains(task.id); });
    const std::map<std::string, std::string> heirs =
        matchTaskIds(mapped(current, [](const StoredTask& task) { return task.id; }), ids_);
    // Where no task is left, the file now holds another course.
    for (const std::string& mark : heirs.empty() ? std::vector<std::string>() : stored.ticks) {
        tick(mark);
    }
    for (const StoredTask& task : stored.tasks) {
        if (heirs.contains(task.id)) {
            tasks_.at(heirs.at(task.id)).merge(task.record);
        } else if (task.record != TaskRecord()) {
            retired_[task.id].merge(task.record);
        }
    }
}

bool Progress::isOfThisCourse(const std::string& text) const {
    const auto stored =
        filtered(StoredProgress(text).tasks, [](const StoredTask& task) { return !task.retired; });
    return 2 * std::ranges::count_if(stored,
                                     [&](const StoredTask& task) {
                                         return std::ranges::any_of(ids_, [&](const std::string& id) {
                                             return asksTheSame(id, task.id);
                                         });
                                     }) >
           sizeOf(stored);
}

} // namespace ghostwalk
