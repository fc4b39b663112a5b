#pragma once

#include "render/publish/prepared_lesson.h"
#include "render/publish/talk/slide_text.h"

namespace ghostwalk {

/// A step of a run, or of a detour that is told on it.
struct ShownStep {
    std::shared_ptr<const Document> document;
    std::shared_ptr<const LaidOutStory> run;
    std::shared_ptr<const LaidOutStory> detour{};
    int step = 0;
    View view{};

    [[nodiscard]] const LaidOutStory& top() const { return detour ? *detour : *run; }
};

struct TalkSlide {
    /// How far a task has been worked for the room.
    struct Turn {
        int part = 0;
        int answersShown = 0;
        /// If not, only its picture is used.
        bool isAsked = false;
        bool operator==(const Turn&) const = default;
    };

    int lesson = 0;
    /// As HTML. Without any, a picture has its narration. The window asks a task with its own controls.
    std::string words{};
    WordsAt wordsAt = WordsAt::Alone;
    std::optional<ShownStep> picture{};
    /// Whether the picture is the task's, as a story of one step.
    bool isOfTask = false;
    std::optional<Turn> turn{};
    std::string notes{};
    /// Set where the talk or a lesson begins.
    std::string bookmark{};
};

/// A lessons file as slides, with every run, proof and layout worked out beforehand.
struct Talk {
    std::shared_ptr<const Course> course;
    std::vector<PreparedLesson> lessons{};
    std::vector<TalkSlide> slides{};
};

/// Throws InputError for a mistake in a lesson.
Talk talkOf(std::shared_ptr<const Course> course, const Monitor& monitor = {});

} // namespace ghostwalk
