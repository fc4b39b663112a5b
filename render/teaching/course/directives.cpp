#include "render/teaching/course/directives.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/teaching/content/glossary.h"
#include "render/teaching/tasks/catalogue.h"

#include <QRegularExpression>

namespace ghostwalk {

namespace {

std::optional<std::string> anyWords(const std::string& words) {
    return words;
}

/// The link in "Task: set:weakest-cut", in which case and spaces do not matter. Any other words after "Task:"
/// are ordinary text, as they were in 1.0.
std::optional<std::string> taskLinkIn(const std::string& text) {
    static const QRegularExpression shape(R"(^([A-Za-z]+)(?: *(:) *| +|$)([A-Za-z-]*) *(\?.*)?$)");
    const QRegularExpressionMatch match = shape.match(QString::fromStdString(withoutQuotes(text)));
    const std::string kind = match.captured(1).toLower().toStdString();
    const std::string name = match.captured(3).toLower().toStdString();
    const bool hasColon = match.capturedLength(2) > 0;
    const bool isKnown = std::ranges::any_of(goals(), [&](const Goal& goal) {
        return kind == goal.kind && (name.empty() || name == goal.name) &&
               (hasColon || text.starts_with(kind));
    });
    if (isKnown) {
        return fmt::format("{}:{}{}", kind, name, match.captured(4).toStdString());
    }
    const std::size_t colon = text.find(':');
    const bool isLink = splitWords(text).size() == 1 && colon != std::string::npos && colon > 0 &&
                        text.find_first_not_of("abcdefghijklmnopqrstuvwxyz") == colon &&
                        !text.substr(colon).starts_with("://");
    return isLink ? std::optional(text) : std::nullopt;
}

std::optional<std::string> otherTaskIn(const std::string& text) {
    return text.starts_with('?') ? std::optional(text) : taskLinkIn(text);
}

std::optional<std::string> termsIn(const std::string& text) {
    const std::vector<int> entries = glossaryEntriesIn(text);
    return entries.empty() || includes(entries, -1) ? std::nullopt : std::optional(text);
}

const auto& directives() {
    using enum Directive;
    using enum DirectiveScope;
    using enum Release;
    static constexpr auto table = std::to_array<DirectiveRow>({
        {Section, "Part:", UnderTitle, First, anyWords},
        {Formerly, "Formerly:", UnderTitle, First, anyWords},
        {Introduces, "Introduces:", UnderTitle, First, termsIn},
        {Sample, "Sample:", Anywhere, First, anyWords},
        {Graph, "Graph:", Anywhere, First, anyWords},
        {Task, "Task:", InLesson, WithTasks, taskLinkIn},
        {OtherTask, "Or:", AfterTask, WithTasks, otherTaskIn},
        {Question, "Question:", Anywhere, First, anyWords},
        {OtherQuestion, "Or question:", AfterAnswer, WithTasks, anyWords},
        {Answer, "Answer:", BeforeAnswer, WithTasks, anyWords},
        {Hint, "Hint:", InQuestion, Current, anyWords},
        {RightOption, "- [x]", Anywhere, First, anyWords},
        {WrongOption, "- [ ]", Anywhere, First, anyWords},
    });
    return table;
}

/// Whether some words begin as a task's link does.
bool resemblesTask(const std::string& text) {
    const std::size_t colon = text.find(':');
    const std::string kind(trimmed(lowered(withoutQuotes(text)).substr(0, colon)));
    return text.starts_with('?') || taskLinkIn(text) ||
           (colon != std::string::npos && std::ranges::find(goals(), kind, &Goal::kind) != goals().end());
}

} // namespace

bool DirectiveLine::isOneOf(std::initializer_list<Directive> directives) const {
    return includes(directives, row->directive);
}

std::optional<DirectiveLine> directiveIn(const OutlineLine& line) {
    if (line.role == OutlineLine::Role::Code) {
        return std::nullopt;
    }
    // An option may have any bullet.
    const bool isItem = line.role == OutlineLine::Role::TaskItem;
    const std::string source =
        isItem ? "- " + std::string(line.source.substr(line.bracket)) : std::string(line.source);
    for (const DirectiveRow& row : directives()) {
        if (lowered(source.substr(0, row.keyword.size())) == lowered(row.keyword)) {
            const std::optional<std::string> value = row.read(plainText(source.substr(row.keyword.size())));
            return value ? std::optional(DirectiveLine{&row, *value}) : std::nullopt;
        }
    }
    return std::nullopt;
}

std::optional<std::string> nearMissIn(const OutlineLine& line) {
    const std::size_t colon = line.source.find(':');
    if (line.role == OutlineLine::Role::Code || colon == std::string_view::npos) {
        return std::nullopt;
    }
    const std::string keyword = lowered(line.source.substr(0, colon + 1));
    const std::string words = plainText(line.source.substr(colon + 1));
    if ((keyword == "task:" || keyword == "or:") && resemblesTask(words)) {
        return "this looks like a task, but is shown as text; write it as in “Task: set:weakest-cut” within "
               "a "
               "lesson, with each “Or:” directly below";
    }
    return std::nullopt;
}

std::string withoutQuotes(const std::string& text) {
    const bool quoted =
        text.size() > 2 && text.front() == text.back() && includes(std::array{'"', '\'', '`'}, text.front());
    return quoted ? text.substr(1, text.size() - 2) : text;
}

std::vector<int> glossaryEntriesIn(const std::string& list) {
    return mapped(QString::fromStdString(list).split(',', Qt::SkipEmptyParts), [](const QString& form) {
        return glossaryEntryOf(lowered(form.trimmed().toStdString())).value_or(-1);
    });
}

} // namespace ghostwalk
