#include "render/content/course.h"

#include "engine/base/containers.h"
#include "engine/base/input_error.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/formats/decoding.h"
#include "engine/formats/fields.h"
#include "render/content/resources.h"

#include <sstream>

namespace ghostwalk {

namespace {

constexpr int mostLessons = 100;

std::optional<std::string> after(std::string_view prefix, std::string_view line) {
    return lowered(line.substr(0, prefix.size())) == prefix
               ? std::optional(plainText(line.substr(prefix.size())))
               : std::nullopt;
}

/// Some lines of Markdown, and where they begin.
struct Passage {
    std::string text{};
    int line = 0;

    void add(std::string_view more, int at) {
        line = text.empty() ? at : line;
        (text += more) += '\n';
    }
};

void readOptions(std::string_view text, Lesson& lesson) {
    const std::vector<std::string_view> words = splitWords(text);
    RunOptions& options = lesson.options;
    for (auto word = words.begin(); word != words.end(); ++word) {
        const std::string name(*word);
        if (name == "--no-ghosts") {
            options.ghosts = false;
            continue;
        }
        if (!includes(std::array{"-k", "--problem", "--method", "--root", "--seed"}, name)) {
            throw InputError(fmt::format("there is no option {}; a lesson takes -k, --problem, --method, "
                                         "--root, --seed and --no-ghosts",
                                         inQuotes(name)));
        }
        if (++word == words.end()) {
            throw InputError(name + " needs a value");
        }
        const std::string value(*word);
        if (name == "-k") {
            options.k = Field{name, value}.integer(1, limits::copies);
        } else if (name == "--problem") {
            options.problem = parseProblem(value);
        } else if (name == "--method") {
            options.method = parseMethod(value);
        } else if (name == "--seed") {
            options.seed = parseSeed(value);
        } else {
            options.root = value;
        }
    }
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
    CourseReader(const std::string& fileName, std::filesystem::path folder)
        : course_{fileName, plainText(std::filesystem::path(fileName).stem().string())},
          folder_(std::move(folder)) {}

    Course read(const std::string& text) {
        std::istringstream lines(text);
        for (std::string line; std::getline(lines, line);) {
            ++line_;
            try {
                take(line);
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
    [[nodiscard]] Lesson& lesson() { return course_.lessons.back(); }

    void take(const std::string& line) {
        const bool inLesson = !course_.lessons.empty();
        if (trimmed(line) == "##" || line.starts_with("## ")) {
            beginLesson(plainText(line.substr(2)));
        } else if (const auto title = after("# ", line); title && !inLesson) {
            course_.title = title->empty() ? course_.title : *title;
        } else if (!takeField(line, inLesson)) {
            passage_.add(inLesson && !lesson().answers.empty() ? trimmed(line) : line, line_);
        }
    }

    bool takeField(const std::string& line, bool inLesson) {
        const auto sample = after("sample:", line);
        const auto graph = after("graph:", line);
        const auto question = after("question:", line);
        const auto right = after("- [x]", line);
        const auto answer = right ? right : after("- [ ]", line);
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

    void beginLesson(const std::string& title) {
        endLesson();
        if (title.empty()) {
            throw InputError("a lesson needs a title");
        }
        if (std::ranges::find(course_.lessons, title, &Lesson::title) != course_.lessons.end()) {
            throw InputError(fmt::format("another lesson is called {} too", inQuotes(title)));
        }
        if (sizeOf(course_.lessons) == mostLessons) {
            throw InputError(fmt::format("a course has at most {} lessons", mostLessons));
        }
        course_.lessons.push_back({title});
        lessonLine_ = line_;
        questionLine_ = 0;
    }

    void nameGraph(const std::string& text, bool isSample) {
        if (lesson().graphLine > 0) {
            throw InputError(fmt::format("a lesson has one graph, and line {} names it", lesson().graphLine));
        }
        lesson().graphLine = line_;
        const std::size_t options = std::min({text.find(" --"), text.find(" -k"), text.size()});
        std::string name(trimmed(text.substr(0, options)));
        if (name.size() > 2 && name.front() == name.back() &&
            includes(std::array{'"', '\'', '`'}, name.front())) {
            name = name.substr(1, name.size() - 2);
        }
        readOptions(std::string_view(text).substr(options), lesson());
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
        passage_.add(text, line_);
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
        if (course_.lessons.empty()) {
            std::vector<PlaceLink> links;
            course_.introduction = markdownToHtml(ended.text, ended.line, links);
            if (!links.empty()) {
                throw InputError("only a lesson can link to a place in a run", links.front().line);
            }
        } else if (questionLine_ == 0) {
            lesson().text += markdownToHtml(ended.text, ended.line, lesson().links);
        } else {
            (lesson().answers.empty() ? lesson().question : lesson().answers.back().reply) +=
                markdownToHtml(ended.text, ended.line, lesson().links);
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
        if (questionLine_ > 0 && std::ranges::none_of(lesson().answers, &Lesson::Answer::right)) {
            throw InputError("no answer to this question is marked right with “- [x]”", questionLine_);
        }
    }

    Course course_;
    std::filesystem::path folder_;
    Passage passage_;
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
        return CourseReader(fileName, folder).read(text);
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
