#pragma once

#include <string>
#include <vector>

namespace ghostwalk {

/// A sample with a few paragraphs and a question. The texts are Markdown, from resources/course.md.
struct Lesson {
    struct Answer {
        std::string text;
        bool right = false;
        /// Why it is right or wrong.
        std::string reply;
    };

    std::string title;
    std::string sample;
    bool ghosts = true;
    std::string text;
    std::string question;
    std::vector<Answer> answers;
};
const std::vector<Lesson>& course();

/// From resources/glossary.md.
struct GlossaryEntry {
    std::string term;
    /// The words in a narration that lead to it.
    std::vector<std::string> forms;
    std::string meaning;
};
const std::vector<GlossaryEntry>& glossary();

} // namespace ghostwalk
