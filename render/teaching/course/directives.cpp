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
    const QRegularExpressionMatch match = shape.match(qs(withoutQuotes(text)));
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

/// "PLACE" or "PLACE to PLACE", as one or two words. Anything else after "Show:" is ordinary text, as it was
/// in 1.1.
std::optional<std::string> placesIn(const std::string& text) {
    static const QRegularExpression shape(
        R"(^(`?)((?:step|probe|why|compare):[^\s`]*)\1(?:\s+to\s+(`?)((?:step|probe|why|compare):[^\s`]*)\3)?$)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = shape.match(qs(text));
    return match.hasMatch() ? std::optional((match.captured(2) + ' ' + match.captured(4)).toStdString())
                            : std::nullopt;
}

bool resemblesPlace(const std::string& text) {
    static const QRegularExpression opening(R"(^`?(step|probe|why|compare) *:)",
                                            QRegularExpression::CaseInsensitiveOption);
    return qs(text).contains(opening);
}

std::optional<std::string> termsIn(const std::string& text) {
    const std::vector<int> entries = glossaryEntriesIn(text);
    return entries.empty() || includes(entries, -1) ? std::nullopt : std::optional(text);
}

/// Whether some words begin as a task's link does.
bool resemblesTask(const std::string& text) {
    const std::size_t colon = text.find(':');
    const std::string kind(trimmed(lowered(withoutQuotes(text)).substr(0, colon)));
    return text.starts_with('?') || taskLinkIn(text) ||
           (colon != std::string::npos && std::ranges::find(goals(), kind, &Goal::kind) != goals().end());
}

/// What stands before the options of a run.
std::vector<std::string_view> nameIn(const std::string& text) {
    return splitWords(std::string_view(text).substr(0, std::min(text.find(" --"), text.find(" -k"))));
}

bool namesSample(const std::string& text) {
    return nameIn(text).size() == 1;
}

bool namesFile(const std::string& text) {
    static const QRegularExpression ending(R"(\w\.\w{1,8}["'`]?$)");
    const auto words = nameIn(text);
    return words.size() == 1 || (!words.empty() && qs(std::string(words.back())).contains(ending));
}

bool isShort(const std::string& text) {
    constexpr std::size_t mostWords = 8;
    return !text.empty() && splitWords(text).size() <= mostWords;
}

bool isNumber(const std::string& text) {
    return Answer::typed(text).number.has_value();
}

const auto& directives() {
    using enum Directive;
    using enum DirectiveScope;
    using enum Release;
    constexpr std::string_view taskAdvice =
        "write it as in “Task: set:weakest-cut” within a lesson, with each “Or:” directly below";
    constexpr std::string_view titleAdvice = "it stands directly under a lesson’s title";
    static constexpr auto table = std::to_array<DirectiveRow>({
        {Section, "Part:", UnderTitle, First, anyWords, nullptr},
        {Formerly, "Formerly:", UnderTitle, First, anyWords, isShort, titleAdvice},
        {Introduces, "Introduces:", UnderTitle, First, termsIn, isShort,
         "it stands directly under a lesson’s title, and lists terms of the glossary"},
        {Sample, "Sample:", Anywhere, First, anyWords, namesSample},
        {Graph, "Graph:", Anywhere, First, anyWords, namesFile},
        {Show, "Show:", InLesson, Current, placesIn, resemblesPlace,
         "within a lesson, write it as in “Show: step:lp” or “Show: step:lp to step:ghost”, without other "
         "spaces"},
        {Task, "Task:", InLesson, WithTasks, taskLinkIn, resemblesTask, taskAdvice},
        {OtherTask, "Or:", AfterTask, WithTasks, otherTaskIn, resemblesTask, taskAdvice},
        {Question, "Question:", Anywhere, First, anyWords, nullptr},
        {OtherQuestion, "Or question:", AfterAnswer, WithTasks, anyWords, isShort,
         "it follows the answer to a question"},
        {Answer, "Answer:", BeforeAnswer, WithTasks, anyWords, isNumber, "it follows a line “Question:”"},
        {Hint, "Hint:", InQuestion, Current, anyWords, nullptr},
        {RightOption, "- [x]", Anywhere, First, anyWords, nullptr},
        {WrongOption, "- [ ]", Anywhere, First, anyWords, nullptr},
    });
    return table;
}

/// Whether one letter too many, too few or mistaken, or two swapped, is all that differs.
bool isSlipFor(std::string_view typed, std::string_view meant) {
    const auto same = std::ranges::mismatch(typed, meant).in1 - typed.begin();
    typed.remove_prefix(same);
    meant.remove_prefix(same);
    while (!typed.empty() && !meant.empty() && typed.back() == meant.back()) {
        typed.remove_suffix(1);
        meant.remove_suffix(1);
    }
    return std::max(typed.size(), meant.size()) <= 1 ||
           (typed.size() == 2 && std::string(typed.rbegin(), typed.rend()) == meant);
}

} // namespace

bool DirectiveLine::isOneOf(std::initializer_list<Directive> directives) const {
    return includes(directives, row->directive);
}

std::optional<DirectiveLine> directiveIn(const OutlineLine& line) {
    if (line.role == OutlineLine::Role::Code || line.role == OutlineLine::Role::Note) {
        return std::nullopt;
    }
    // An option may have any bullet.
    const bool isItem = line.role == OutlineLine::Role::TaskItem;
    const std::string source = isItem ? "- " + line.source.substr(line.bracket) : line.source;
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
    const std::string keyword = lowered(trimmed(std::string_view(line.source).substr(0, colon))) + ':';
    const std::string words = plainText(line.source.substr(colon + 1));
    for (const DirectiveRow& row : directives()) {
        if (row.isTelling != nullptr && isSlipFor(keyword, lowered(row.keyword)) && row.isTelling(words)) {
            return fmt::format("this looks like a line “{}”, but is shown as text{}{}", row.keyword,
                               row.advice.empty() ? "" : "; ", row.advice);
        }
    }
    return std::nullopt;
}

std::string withoutQuotes(const std::string& text) {
    const bool quoted =
        text.size() > 2 && text.front() == text.back() && includes(std::array{'"', '\'', '`'}, text.front());
    return quoted ? text.substr(1, text.size() - 2) : text;
}

std::vector<int> glossaryEntriesIn(const std::string& list) {
    return mapped(qs(list).split(',', Qt::SkipEmptyParts), [](const QString& form) {
        return glossaryEntryOf(lowered(form.trimmed().toStdString())).value_or(-1);
    });
}

} // namespace ghostwalk
