#pragma once

#include "render/teaching/story/story.h"

namespace ghostwalk {

enum class Medium { Window, Page, Paper };

/// What a student has entered. A task reads the part that it asks for.
struct Answer {
    VertexSet vertices{};
    /// For each option, slider or edge: whether it is ticked, its stop, or its copies.
    std::vector<int> counts{};
    std::optional<Rational> number{};
    bool operator==(const Answer&) const = default;
};

struct Verdict {
    /// An answer that is incomplete costs nothing.
    enum class Kind { Incomplete, Wrong, Right };

    Kind kind = Kind::Wrong;
    std::string heading;
    Prose text{};
    /// What a lesson's author has to say to this answer, as HTML.
    std::string reply{};

    [[nodiscard]] bool isRight() const { return kind == Kind::Right; }
};

/// A question on a picture, and its answer on another.
struct Exercise {
    struct Side {
        Scene scene;
        std::vector<Prose> paragraphs;
    };

    std::string title;
    Side question;
    Side answer;
};

/// Something that a student is asked, in the window, on the web page or on paper. It holds no state, and
/// accepts every right answer.
class Task {
public:
    Task() = default;
    virtual ~Task() = default;
    Task(const Task&) = delete;
    Task& operator=(const Task&) = delete;

    [[nodiscard]] virtual std::string prompt(Medium medium) const = 0;
    [[nodiscard]] virtual Verdict judge(const Answer& answer) const = 0;
    /// Each gives away more than the one before.
    [[nodiscard]] virtual std::vector<std::string> hints() const { return {}; }
    /// Nothing where paper does not allow it.
    [[nodiscard]] virtual std::optional<Exercise> onPaper() const { return std::nullopt; }
};

} // namespace ghostwalk
