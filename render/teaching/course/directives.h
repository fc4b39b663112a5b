#pragma once

#include "render/teaching/markdown/outline.h"

#include <optional>

namespace ghostwalk {

/// Ghostwalk's own lines in a lessons file.
enum class Directive {
    Section,
    Formerly,
    Introduces,
    Sample,
    Graph,
    Show,
    Task,
    OtherTask,
    Question,
    OtherQuestion,
    Answer,
    Hint,
    RightOption,
    WrongOption
};

/// Where a directive counts. Anywhere else it is ordinary text.
enum class DirectiveScope {
    /// Outside a lesson it is a mistake.
    Anywhere,
    InLesson,
    /// Directly under a lesson's title, among others of its kind and the graph.
    UnderTitle,
    AfterTask,
    InQuestion,
    /// In a question that has no answer yet, nor options further down.
    BeforeAnswer,
    AfterAnswer
};

enum class Release { First, WithTasks, Current };

struct DirectiveRow {
    Directive directive;
    /// As the manual spells it; case does not matter.
    std::string_view keyword;
    DirectiveScope scope;
    /// A file that has used nothing newer is read as that release read it.
    Release since;
    /// What the words after the keyword come to; nothing if they make the line ordinary text.
    std::optional<std::string> (*read)(const std::string& words);
    /// Whether those words could hardly be meant as prose; null if they always could.
    bool (*isTelling)(const std::string& words);
    /// For the author of a line with such words that is shown as text.
    std::string_view advice{};
};

struct DirectiveLine {
    const DirectiveRow* row = nullptr;
    std::string value;

    [[nodiscard]] bool isTelling() const { return row->isTelling != nullptr && row->isTelling(value); }
    [[nodiscard]] bool isOneOf(std::initializer_list<Directive> directives) const;
};

/// What a line is, if its place allows it.
std::optional<DirectiveLine> directiveIn(const OutlineLine& line);
/// For a line that is shown as text, but was probably meant as a directive: what to tell its author.
std::optional<std::string> nearMissIn(const OutlineLine& line);

std::string withoutQuotes(const std::string& text);
/// The entries that a list of terms names, and −1 for one that the glossary lacks.
std::vector<int> glossaryEntriesIn(const std::string& list);

} // namespace ghostwalk
