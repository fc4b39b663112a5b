#include "render/content/course.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/content/resources.h"

#include <sstream>

namespace ghostwalk {

namespace {

struct Section {
    std::string heading;
    std::vector<std::string> lines;
};

/// The parts of a Markdown file under its second-level headings.
std::vector<Section> sectionsOf(const std::string& resource) {
    std::vector<Section> sections;
    std::istringstream text(readResource(resource));
    for (std::string line; std::getline(text, line);) {
        if (line.starts_with("## ")) {
            sections.push_back({line.substr(3), {}});
        } else if (!sections.empty()) {
            sections.back().lines.push_back(line);
        }
    }
    return sections;
}

std::optional<std::string> after(std::string_view prefix, const std::string& line) {
    return line.starts_with(prefix)
               ? std::optional<std::string>(trimmed(std::string_view(line).substr(prefix.size())))
               : std::nullopt;
}

Lesson parseLesson(const Section& section) {
    Lesson lesson;
    lesson.title = section.heading;
    for (const std::string& line : section.lines) {
        if (const auto sample = after("Sample:", line)) {
            lesson.sample = splitWords(*sample).at(0);
            lesson.ghosts = !sample->ends_with("--no-ghosts");
        } else if (const auto question = after("Question:", line)) {
            lesson.question = *question;
        } else if (line.starts_with("- [ ] ") || line.starts_with("- [x] ")) {
            lesson.answers.push_back({line.substr(6), line[3] == 'x', {}});
        } else if (lesson.answers.empty()) {
            lesson.text += line + '\n';
        } else if (!trimmed(line).empty()) {
            std::string& reply = lesson.answers.back().reply;
            reply += (reply.empty() ? "" : " ") + std::string(trimmed(line));
        }
    }
    return lesson;
}

GlossaryEntry parseEntry(const Section& section) {
    GlossaryEntry entry{section.heading, {}, {}};
    for (const std::string& line : section.lines) {
        if (const auto forms = after("Forms:", line)) {
            std::istringstream list(*forms);
            for (std::string form; std::getline(list, form, ',');) {
                entry.forms.emplace_back(trimmed(form));
            }
        } else {
            entry.meaning += line + ' ';
        }
    }
    entry.meaning = std::string(trimmed(entry.meaning));
    return entry;
}

} // namespace

const std::vector<Lesson>& course() {
    static const std::vector<Lesson> lessons = mapped(sectionsOf("course.md"), parseLesson);
    return lessons;
}

const std::vector<GlossaryEntry>& glossary() {
    static const std::vector<GlossaryEntry> entries = mapped(sectionsOf("glossary.md"), parseEntry);
    return entries;
}

} // namespace ghostwalk
