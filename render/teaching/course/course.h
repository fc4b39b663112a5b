#pragma once

#include "engine/formats/document.h"
#include "render/teaching/markdown/markup.h"
#include "render/teaching/story/vocabulary.h"
#include "render/teaching/tasks/written_tasks.h"

#include <QStringList>

namespace ghostwalk {

/// A sample or a file, and how it is run.
struct LessonGraph {
    /// One of the two is set.
    std::string sample{};
    std::filesystem::path path{};
    RunOptions options{};

    /// Throws InputError.
    [[nodiscard]] Document open(const Monitor& monitor = {}) const;
    bool operator==(const LessonGraph&) const = default;
};

/// One way in which a lesson asks something: by a task's link, or in its author's own words.
struct Variant {
    int line = 0;
    /// Such as "set:weakest-cut?at=result", with the graph that it is about.
    std::string link{};
    std::optional<LessonGraph> graph{};
    /// Equal for the variants of a lesson that have the same graph; −1 without one.
    int graphNumber = -1;
    /// The texts are HTML.
    std::string question{};
    std::vector<WrittenOption> options{};
    std::optional<Rational> number{};
    std::string reply{};
    std::vector<std::string> hints{};
    /// The question and its right answers as they were typed, by which it is known again.
    std::string source{};
    std::string rightSource{};
};

/// A piece of a lesson, as a talk takes it: a passage, a line "Show:", or a task.
struct Cue {
    /// As HTML. For a picture, the paragraph that replaces its narration.
    std::string text{};
    /// One of the lesson's links, or the two ends of a stretch.
    std::vector<int> places{};
    /// The part whose task it is.
    std::optional<int> task{};
    /// For the presenter alone, as HTML.
    std::string notes{};
};

/// A chain of parts, each a few sentences and then a task. docs/lessons.md has the format.
struct Lesson {
    struct Part {
        /// As HTML.
        std::string text{};
        /// Only the last part has none.
        std::vector<Variant> variants{};
        std::string source{};
        /// What progress on it is stored under.
        std::string id{};
    };

    /// As plain text and as HTML, and the line where it stands.
    std::string title;
    std::string heading{};
    int line = 0;
    /// The title as it is written in the file, which its tick is stored under.
    std::string key{};
    /// The keys of lessons whose subject it has taken over, and whose ticks count for it.
    std::vector<std::string> formerKeys{};
    /// The part of the course that it belongs to.
    std::string section{};
    Vocabulary vocabulary{};
    std::optional<LessonGraph> graph{};
    /// The line that names the graph.
    int graphLine = 0;
    std::vector<Part> parts = std::vector<Part>(1);
    /// Those of all its texts.
    std::vector<PlaceLink> links{};
    /// The first stands for the title.
    std::vector<Cue> cues = std::vector<Cue>(1);

    [[nodiscard]] int taskCount() const { return static_cast<int>(parts.size()) - 1; }
};

struct Course {
    std::string fileName;
    std::string title;
    /// Both as HTML.
    std::string heading{};
    std::string introduction{};
    /// The presenter's, before the first lesson.
    std::string notes{};
    std::vector<Lesson> lessons{};
    /// What releases 1.0 and 1.1 stored its ticks under.
    std::string key{};
    /// Without one, it is called after its file.
    bool hasTitle = false;
    /// The absolute path of its file, which tells it from another course of the same name.
    std::string origin{};
    /// Its own, its graphs' and its pictures'.
    QStringList files{};
    LessonPictures pictures{};
    /// Each with the line at which it first stands.
    std::map<Tex, int> formulas{};
    /// What the reader found wrong. LessonRuns::check reports them, with those that only a run can show.
    std::vector<InputError> mistakes{};
    /// noticesOn() adds those about its formulas.
    Notices notices{};

    /// The first one, for a line above them all.
    [[nodiscard]] int lessonAt(int line) const;
    /// What a lesson of an earlier version of this file has become: the one of its title, or else of its
    /// number.
    [[nodiscard]] int heirOf(const Course& earlier, int lesson) const;
};

/// Graphs and pictures must lie in `folder` or below it. Throws InputError only for a text that cannot be
/// read at all.
Course parseCourse(std::string bytes, const std::string& fileName, const std::filesystem::path& folder);
Course loadCourse(const std::filesystem::path& path);
/// From resources/course.md.
const std::shared_ptr<const Course>& builtInCourse();
/// From resources/talk.md.
const std::shared_ptr<const Course>& builtInTalk();

/// Whether a file is to be opened as lessons, and not as a graph.
bool isCourseFile(const std::filesystem::path& path);

} // namespace ghostwalk
