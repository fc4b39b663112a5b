#pragma once

#include "engine/formats/document.h"
#include "render/teaching/course/markup.h"
#include "render/teaching/tasks/choice_task.h"

#include <QStringList>

namespace ghostwalk {

/// A run with a few paragraphs and perhaps a question. docs/lessons.md has the format.
struct Lesson {
    std::string title;
    /// What its tick is stored under: the title as it is written in the file.
    std::string key{};
    /// One of the two is set.
    std::string sample{};
    std::filesystem::path graph{};
    RunOptions options{};
    /// The line that names the graph.
    int graphLine = 0;

    /// As HTML.
    std::string text{};
    std::string question{};
    std::vector<ChoiceTask::Option> answers{};
    /// Those of all its texts.
    std::vector<PlaceLink> links{};

    /// Throws InputError.
    [[nodiscard]] Document open(const Monitor& monitor = {}) const;
};

struct Course {
    std::string fileName;
    std::string title;
    /// As HTML.
    std::string introduction{};
    std::vector<Lesson> lessons{};
    /// Empty for the built-in course.
    std::filesystem::path path{};
    /// As for a lesson.
    std::string key{};

    /// Its own and its graphs'.
    [[nodiscard]] QStringList files() const;
};

/// Graphs must lie in `folder` or below it. Throws InputError with file, line and cause. Whether the links
/// lead anywhere is for checkCourse to say.
Course parseCourse(std::string bytes, const std::string& fileName, const std::filesystem::path& folder);
Course loadCourse(const std::filesystem::path& path);
/// From resources/course.md.
const std::shared_ptr<const Course>& builtInCourse();

/// Whether a file is to be opened as lessons, and not as a graph.
bool isCourseFile(const std::filesystem::path& path);

} // namespace ghostwalk
