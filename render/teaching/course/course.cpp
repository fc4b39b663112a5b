#include "render/teaching/course/course.h"

#include "engine/base/containers.h"
#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/formats/decoding.h"
#include "render/teaching/content/resources.h"
#include "render/teaching/course/outline.h"
#include "render/teaching/course/run_flags.h"

namespace ghostwalk {

namespace {

constexpr int mostLessons = 100;

std::optional<std::string> after(std::string_view prefix, std::string_view line) {
    return lowered(line.substr(0, prefix.size())) == prefix
               ? std::optional(plainText(line.substr(prefix.size())))
               : std::nullopt;
}

std::string withoutQuotes(const std::string& text) {
    const bool quoted =
        text.size() > 2 && text.front() == text.back() && includes(std::array{'"', '\'', '`'}, text.front());
    return quoted ? text.substr(1, text.size() - 2) : text;
}

/// Links are followed first, so that none leads out of the folder.
std::filesystem::path graphWithin(const std::filesystem::path& folder, const std::string& name) {
    std::error_code failed;
    const auto base = std::filesystem::weakly_canonical(folder, failed);
    auto path = failed ? base : std::filesystem::weakly_canonical(base / name, failed);
    // That stops following links at a part that is missing, as in "nosuch/../link.dot".
    if (!failed && std::filesystem::exists(path, failed)) {
        path = std::filesystem::canonical(path, failed);
    }
    if (!failed && std::mismatch(base.begin(), base.end(), path.begin(), path.end()).first != base.end()) {
        throw InputError(fmt::format("the graph {} lies outside this file’s folder", inQuotes(name)));
    }
    if (failed || !std::filesystem::is_regular_file(path, failed)) {
        throw InputError(fmt::format("there is no file {} beside this one", inQuotes(name)));
    }
    return path;
}

class CourseReader {
public:
    CourseReader(const std::string& fileName, std::filesystem::path folder, std::string_view text)
        : course_{fileName, plainText(std::filesystem::path(fileName).stem().string())},
          folder_(std::move(folder)), lines_(outlineOf(text)) {
        course_.key = course_.title;
        for (const OutlineLine& line : lines_) {
            if (line.role == Role::Definition) {
                (definitions_ += trimmed(line.source)) += '\n';
            }
        }
    }

    Course read() {
        for (line_ = 1; line_ <= sizeOf(lines_); ++line_) {
            try {
                take(lines_[line_ - 1]);
            } catch (const InputError& error) {
                throw InputError(error.cause(), error.line() > 0 ? error.line() : line_);
            }
        }
        endLesson();
        if (course_.lessons.empty()) {
            throw InputError("there is no lesson; each begins with “## ” and its title", 1);
        }
        return std::move(course_);
    }

private:
    using Role = OutlineLine::Role;

    [[nodiscard]] Lesson& lesson() { return course_.lessons.back(); }

    void take(const OutlineLine& line) {
        const bool inLesson = !course_.lessons.empty();
        const bool inTitle = std::exchange(inTitle_, false);
        if (const auto title = after("# ", line.source); title && !title->empty() && !inLesson) {
            course_.key = *title;
        }
        if (line.role == Role::FrontMatter) {
            takeFrontMatter(line.source);
        } else if (line.role == Role::Underline && inTitle) {
            inTitle_ = true;
        } else if (beginsLesson(line_ - 1)) {
            const bool plain = line.source.starts_with("##");
            const std::string key = plain ? plainText(line.source.substr(2)) : line.title;
            beginLesson(line.title.empty() ? key : line.title, key);
            inTitle_ = true;
        } else if (line.role == Role::Heading && line.level == 1 && !inLesson) {
            course_.title = line.title;
            inTitle_ = true;
        } else if (line.role == Role::Code || !takeField(line, inLesson)) {
            addToPassage(line.role == Role::Definition ? "" : line.source);
        }
    }

    void takeFrontMatter(std::string_view line) {
        if (const auto title = after("title:", line); title && !title->empty()) {
            course_.title = withoutQuotes(*title);
        }
    }

    static bool namesGraph(const OutlineLine& line) {
        return line.role != Role::Code && (after("sample:", line.source) || after("graph:", line.source));
    }
    static bool hasLessonMark(const OutlineLine& line) {
        return line.role != Role::Code && (trimmed(line.source) == "##" || line.source.starts_with("## "));
    }

    /// Dashes under a paragraph are often meant as a rule. So such a heading needs a graph of its own.
    [[nodiscard]] bool beginsLesson(int at) const {
        const auto isHeading = [](const OutlineLine& line) {
            return hasLessonMark(line) || (line.role == Role::Heading && line.level == 2);
        };
        if (hasLessonMark(lines_[at])) {
            return true;
        }
        if (!isHeading(lines_[at]) || namesGraph(lines_[at]) ||
            (!course_.lessons.empty() && course_.lessons.back().graphLine == 0)) {
            return false;
        }
        const auto rest = lines_.begin() + at + 1;
        return std::any_of(rest, std::find_if(rest, lines_.end(), isHeading), namesGraph);
    }

    /// A reply is indented under its answer, and only what is indented further is code.
    void addToPassage(std::string_view line) {
        const std::size_t indent = std::min(line.find_first_not_of(" \t"), line.size());
        if (!course_.lessons.empty() && !lesson().answers.empty() && indent < line.size()) {
            replyIndent_ = replyIndent_.value_or(indent);
            line.remove_prefix(std::min(indent, *replyIndent_));
        }
        passage_.line = passage_.text.empty() ? line_ : passage_.line;
        (passage_.text += line) += '\n';
    }

    bool takeField(const OutlineLine& line, bool inLesson) {
        const auto sample = after("sample:", line.source);
        const auto graph = after("graph:", line.source);
        const auto question = after("question:", line.source);
        // Without a question, other bullets make an ordinary list.
        const bool isItem = line.role == Role::TaskItem && questionLine_ > 0;
        const std::string_view item = isItem ? line.source.substr(line.bracket) : line.source;
        const auto right = after(isItem ? "[x]" : "- [x]", item);
        const auto answer = right ? right : after(isItem ? "[ ]" : "- [ ]", item);
        if (!sample && !graph && !question && !answer) {
            return false;
        }
        if (!inLesson) {
            throw InputError("this belongs in a lesson, which begins with “## ” and its title");
        }
        endPassage();
        if (question) {
            beginQuestion(*question);
        } else if (answer) {
            addAnswer(*answer, right.has_value());
        } else {
            nameGraph(sample ? *sample : *graph, sample.has_value());
        }
        return true;
    }

    void beginLesson(const std::string& title, const std::string& key) {
        endLesson();
        if (title.empty()) {
            throw InputError("a lesson needs a title");
        }
        if (std::ranges::find(course_.lessons, key, &Lesson::key) != course_.lessons.end()) {
            throw InputError(fmt::format("another lesson is called {} too", inQuotes(title)));
        }
        if (sizeOf(course_.lessons) == mostLessons) {
            throw InputError(fmt::format("a course has at most {} lessons", mostLessons));
        }
        course_.lessons.push_back({title, key});
        lessonLine_ = line_;
        questionLine_ = 0;
    }

    void nameGraph(const std::string& text, bool isSample) {
        if (lesson().graphLine > 0) {
            throw InputError(fmt::format("a lesson has one graph, and line {} names it", lesson().graphLine));
        }
        lesson().graphLine = line_;
        const std::size_t options = std::min({text.find(" --"), text.find(" -k"), text.size()});
        const std::string name = withoutQuotes(std::string(trimmed(text.substr(0, options))));
        lesson().options = parseRunFlags(std::string_view(text).substr(options));
        if (!isSample) {
            lesson().graph = graphWithin(folder_, name);
        } else if (std::ranges::find(samples(), name, &Sample::name) == samples().end()) {
            throw InputError(fmt::format(
                "there is no sample {}; “ghostwalk samples” lists them, and “Graph:” names a file",
                inQuotes(name)));
        } else {
            lesson().sample = name;
        }
    }

    void beginQuestion(const std::string& text) {
        if (questionLine_ > 0) {
            throw InputError(fmt::format("a lesson has one question, and it is on line {}", questionLine_));
        }
        questionLine_ = line_;
        addToPassage(text);
    }

    void addAnswer(const std::string& text, bool right) {
        if (questionLine_ == 0) {
            throw InputError("an answer needs a line “Question:” before it");
        }
        if (text.empty()) {
            throw InputError("this answer is empty");
        }
        lesson().answers.push_back({text, right});
    }

    /// The lines so far belong to whatever began last.
    void endPassage() {
        const Passage ended = std::exchange(passage_, {});
        replyIndent_.reset();
        if (course_.lessons.empty()) {
            std::vector<PlaceLink> links;
            course_.introduction = markdownToHtml(ended, definitions_, links);
            if (!links.empty()) {
                throw InputError("only a lesson can link to a place in a run", links.front().line);
            }
        } else if (questionLine_ == 0) {
            lesson().text += markdownToHtml(ended, definitions_, lesson().links);
        } else {
            (lesson().answers.empty() ? lesson().question : lesson().answers.back().reply) +=
                markdownToHtml(ended, definitions_, lesson().links);
        }
    }

    void endLesson() {
        endPassage();
        if (course_.lessons.empty()) {
            return;
        }
        if (lesson().graphLine == 0) {
            throw InputError("this lesson names no graph; add “Sample: NAME” or “Graph: PATH”", lessonLine_);
        }
        if (questionLine_ > 0 && (lesson().question.empty() || lesson().answers.size() < 2)) {
            throw InputError(
                "a question needs its words, and two or more answers that begin with “- [ ]” or “- [x]”",
                questionLine_);
        }
        if (questionLine_ > 0 && std::ranges::none_of(lesson().answers, &ChoiceTask::Option::right)) {
            throw InputError("no answer to this question is marked right with “- [x]”", questionLine_);
        }
    }

    Course course_;
    std::filesystem::path folder_;
    std::vector<OutlineLine> lines_;
    std::string definitions_;
    Passage passage_;
    std::optional<std::size_t> replyIndent_;
    /// Whether the line before was the course's title or a lesson's.
    bool inTitle_ = false;
    int line_ = 0;
    int lessonLine_ = 0;
    int questionLine_ = 0;
};

} // namespace

Document Lesson::open(const Monitor& monitor) const {
    return sample.empty() ? loadDocument(graph, {{}, monitor}) : openSample(sample);
}

Course parseCourse(std::string bytes, const std::string& fileName, const std::filesystem::path& folder) {
    try {
        std::vector<std::string> notices;
        const std::string text = decodeText(std::move(bytes), notices);
        // A wrong guess would garble what the students read.
        if (!notices.empty()) {
            throw InputError("the file does not say which encoding it has; save it as UTF-8");
        }
        return CourseReader(fileName, folder, text).read();
    } catch (const InputError& error) {
        throw error.inFile(fileName);
    }
}

Course loadCourse(const std::filesystem::path& path) {
    Course course =
        parseCourse(loadBytes(path), path.string(), std::filesystem::absolute(path).parent_path());
    course.path = path;
    return course;
}

QStringList Course::files() const {
    QStringList all{QString::fromStdString(path.string())};
    for (const Lesson& lesson : lessons) {
        all << QString::fromStdString(lesson.graph.string());
    }
    return all;
}

const std::shared_ptr<const Course>& builtInCourse() {
    static const auto course =
        std::make_shared<const Course>(parseCourse(readResource("course.md"), "course.md", {}));
    return course;
}

bool isCourseFile(const std::filesystem::path& path) {
    const std::string ending = lowered(path.extension().string());
    return ending == ".md" || ending == ".markdown";
}

} // namespace ghostwalk
