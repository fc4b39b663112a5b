#pragma once

#include "render/teaching/story/story.h"

namespace ghostwalk {

/// What a student has entered. A task reads the part that it asks for.
struct Answer {
    VertexSet vertices{};
    /// For each option, slider or edge: whether it is ticked, its stop, or its copies.
    std::vector<int> counts{};
    std::optional<Rational> number{};
    /// Where what was typed can be read in two ways.
    std::optional<Rational> otherReading{};

    [[nodiscard]] static Answer typed(const std::string& text);
    bool operator==(const Answer&) const = default;
};

/// How an answer is entered.
namespace input {

/// By selecting the picture's nodes.
struct Vertices {};
/// By clicking edges. A click after the last copy sells them all.
struct Edges {
    std::vector<EdgeKey> keys;
    std::vector<int> most;

    /// What a click on an edge makes of an answer.
    [[nodiscard]] Answer buying(EdgeKey key, Answer answer) const;
};
struct Sliders {
    struct Slider {
        std::string name;
        std::vector<std::string> stops;
    };
    std::vector<Slider> sliders;
};
/// If the picture's board has cards, each picks its option.
struct Options {
    /// As HTML.
    std::vector<std::string> labels;
    bool several = false;
    /// How many of them, from the first on, are shuffled.
    int shuffled = 0;

    /// What a click on an option makes of an answer.
    [[nodiscard]] Answer picking(int option, Answer answer) const;
};
struct Number {
    /// In order. All numbers between two of these get the same verdict.
    std::vector<Rational> notable;
};

} // namespace input

using Input = std::variant<input::Vertices, input::Edges, input::Sliders, input::Options, input::Number>;

struct Illustration {
    Scene scene;
    std::shared_ptr<const LayoutPlan> plan;
};

struct Task;

struct Verdict {
    /// An answer that is incomplete costs nothing.
    enum class Kind { Incomplete, Wrong, Right };

    Kind kind = Kind::Wrong;
    std::string heading;
    Prose text{};
    /// The set that shows the fault on the picture.
    VertexSet culprit{};
    /// What a lesson's author has to say to this answer, as HTML.
    std::string reply{};
    /// The legal move that a right answer names, if it names one.
    std::optional<Move> move{};
    /// Where a right answer leads: to the task's next stage, or to a picture of what came of it.
    std::function<Task()> next{};
    std::function<Illustration()> outcome{};

    [[nodiscard]] bool isRight() const { return kind == Kind::Right; }
};

/// Something that a student is asked, in the window, on the web page or on paper. It holds no state, and
/// accepts every right answer.
struct Task {
    /// Empty where the lesson has the words.
    Prose prompt;
    Input input;
    std::function<Verdict(const Answer&)> judge;
    /// One right answer.
    Answer solution;
    /// Each gives away more than the one before. The solution comes after the last.
    std::vector<Prose> hints{};
    /// Absent if it needs none.
    std::function<Illustration(const Answer&)> picture{};
    /// What stands in the controls at first.
    Answer start{};
    /// Whether trying one answer after another would soon find it.
    bool guessable = false;
    /// If set, a verdict is on show all the while, without its heading and at no cost.
    std::function<Verdict(const Answer&)> progress{};
    /// Equal for stages of one task that are the same question, however they were reached.
    std::string state{};
    /// Keeps alive what the functions refer to.
    std::shared_ptr<const Run> run{};
    /// A lesson's author's, as HTML. They follow the others.
    std::vector<std::string> writtenHints{};
    /// Set where sliders leave the picture as it is, so that the web page needs just one.
    bool hasStillPicture = false;

    [[nodiscard]] int hintCount() const { return static_cast<int>(hints.size() + writtenHints.size()); }
    /// Whether the picture shows the answer as it is entered.
    [[nodiscard]] bool answersOnPicture() const {
        return picture && !std::holds_alternative<input::Number>(input);
    }
};

/// A picture that does not depend on the answer.
std::function<Illustration(const Answer&)> fixed(Illustration picture);

/// The task's picture, with the selection and with what a verdict points to.
Illustration pictureOf(const Task& task, const Answer& answer, const Verdict* verdict);

/// An answer in words, such as "Select a and b."
std::string spellOut(const Task& task, const Answer& answer);

/// Whether a student who has seen the solution of one task could just give it again in the other.
bool repeatsAnswer(const Task& task, const Task& seen);

/// Numbers the answers that can be told apart, for those who work out every verdict beforehand. A set has a
/// bit for each node; counts are digits, the first one lowest; a number has its place among the notable ones.
class AnswerSpace {
public:
    /// The task must outlive this object.
    explicit AnswerSpace(const Task& task);

    /// A double, since it may be astronomical.
    [[nodiscard]] double size() const;
    [[nodiscard]] Answer at(int index) const;
    [[nodiscard]] const std::vector<int>& radices() const { return radices_; }

    /// An answer as it is stored, however many there are: its digits with dots between them, or its number.
    [[nodiscard]] std::string keyOf(const Answer& answer) const;
    /// Nothing if the task has no such answer.
    [[nodiscard]] std::optional<Answer> withKey(const std::string& key) const;

private:
    [[nodiscard]] Answer withDigits(const std::vector<int>& digits) const;

    const Task& task_;
    std::vector<VertexSet> nodes_;
    std::vector<int> radices_;
};

} // namespace ghostwalk
