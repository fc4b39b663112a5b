#include "render/teaching/course/course.h"

#include "engine/base/containers.h"
#include "engine/base/input_error.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/formats/decoding.h"
#include "render/teaching/content/resources.h"
#include "render/teaching/course/directives.h"
#include "render/teaching/course/run_flags.h"
#include "render/teaching/course/task_ids.h"
#include "render/teaching/markdown/lesson_files.h"
#include "render/teaching/markdown/outline.h"
#include "render/teaching/tasks/catalogue.h"

#include <QRegularExpression>

#include <span>

namespace ghostwalk {

namespace {

std::optional<std::string> after(std::string_view prefix, std::string_view line) {
    return lowered(line.substr(0, prefix.size())) == prefix
               ? std::optional(plainText(line.substr(prefix.size())))
               : std::nullopt;
}

std::string checkedSample(const std::string& name) {
    if (!isSample(name)) {
        throw InputError(
            fmt::format("there is no sample {}; “ghostwalk samples” lists them, and “Graph:” names a file",
                        inQuotes(name)));
    }
    return name;
}

class CourseReader {
public:
    CourseReader(const std::string& fileName, std::filesystem::path folder, std::string_view text)
        : course_{fileName, plainText(std::filesystem::path(fileName).stem().string())},
          lines_(outlineOf(text, course_.notices)), markup_(std::move(folder), lines_), notesMarkup_(markup_),
          directives_(mapped(lines_, directiveIn)) {
        course_.key = course_.title;
        course_.heading = xmlEscaped(course_.title);
    }

    Course read() {
        if (const std::string title = titleInFrontMatter(lines_); !title.empty()) {
            setTitle(withoutQuotes(title));
        }
        dropProseDirectives();
        isOneLesson_ =
            std::ranges::none_of(indices(sizeOf(lines_)), [&](int at) { return beginsLesson(at); });
        for (line_ = 1; line_ <= sizeOf(lines_); ++line_) {
            attempt(line_, [&] { take(lines_[line_ - 1]); });
        }
        endLesson();
        if (course_.lessons.empty()) {
            complain("there is no text in this file", 1);
        }
        for (const auto& path : markup_.pictureFiles) {
            course_.files << qs(path.string());
        }
        nameTasks(course_.lessons);
        append(course_.mistakes, markup_.mistakes);
        append(course_.notices, markup_.notices);
        course_.pictures = std::move(markup_.pictures);
        course_.formulas = std::move(markup_.formulas);
        return std::move(course_);
    }

private:
    using Role = OutlineLine::Role;
    /// What the lines in hand belong to.
    enum class Target { Text, Question, Reply, Hint };

    [[nodiscard]] Lesson& lesson() { return course_.lessons.back(); }
    /// That of the last task or question.
    [[nodiscard]] std::vector<Variant>& variants() {
        return lesson().parts.at(lesson().taskCount() - 1).variants;
    }

    void complain(const std::string& cause, int line) { course_.mistakes.emplace_back(cause, line); }
    void notice(const std::string& cause) { course_.notices.emplace_back(cause, line_); }
    void attempt(int line, const std::function<void()>& work) {
        try {
            work();
        } catch (const InputError& error) {
            complain(error.cause(), error.line() > 0 ? error.line() : line);
        }
    }

    /// Notes that were not written for Ghostwalk have their own "Question:", "Graph:" and lists of things to
    /// do.
    void dropProseDirectives() {
        using enum Directive;
        bool asks = false;
        for (int at = 0; at < sizeOf(lines_); ++at) {
            asks = holds(at, {Question}) || (asks && lines_[at].role != Role::Heading);
            std::error_code ignored;
            if ((holds(at, {Sample, Graph, Task, Show}) &&
                 (directives_[at]->isTelling() ||
                  is_regular_file(markup_.folder / directives_[at]->value, ignored))) ||
                (asks && (holds(at, {RightOption, WrongOption}) ||
                          (holds(at, {Answer}) && splitWords(directives_[at]->value).size() == 1)))) {
                return;
            }
        }
        for (int at = 0; at < sizeOf(lines_); ++at) {
            if (holds(at, {Question})) {
                course_.notices.emplace_back("this question has neither “Answer:” with a number nor answers "
                                             "to tick, so it is shown as text",
                                             at + 1);
            }
            if (!holds(at, {Section, Formerly, Introduces})) {
                directives_[at].reset();
            }
        }
    }

    void setTitle(const std::string& markdown) {
        course_.heading = markup_.lineToHtml(markdown, std::max(line_, 1));
        course_.title = withoutTags(course_.heading);
        course_.hasTitle = true;
    }

    /// True if the line names the course, or a part of it.
    bool takeTitle(const OutlineLine& line) {
        if (line.role != Role::Heading || line.level != 1) {
            return false;
        }
        if (course_.lessons.empty() && !std::exchange(hasHeading_, true)) {
            setTitle(line.title);
            return true;
        }
        const auto next = std::find_if(lines_.begin() + line_, lines_.end(), [](const OutlineLine& later) {
            return !trimmed(later.source).empty();
        });
        if (next != lines_.end() && next->hasLessonMark()) {
            section_ = withoutTags(markup_.lineToHtml(line.title, line_));
            return true;
        }
        return false;
    }

    void take(const OutlineLine& line) {
        const bool inTitle = std::exchange(inTitle_, false);
        if (const auto title = after("# ", line.source);
            title && !title->empty() && course_.lessons.empty()) {
            course_.key = *title;
        }
        if (endsCue(line)) {
            endPassage();
        }
        if (line.role == Role::Note) {
            notes_ += line.source + '\n';
        }
        if (line.role == Role::FrontMatter || line.role == Role::Hidden || line.role == Role::Note) {
            passage_.text += passage_.text.empty() ? "" : "\n";
        } else if ((line.role == Role::Underline && inTitle) || takeTitle(line)) {
            inTitle_ = true;
        } else if (!isOneLesson_ && beginsLesson(line_ - 1)) {
            const std::string key = line.source.starts_with("##")
                                        ? plainText(line.source.substr(2))
                                        : withoutTags(markup_.lineToHtml(line.title, line_));
            beginLesson(markup_.lineToHtml(line.title.empty() ? key : line.title, line_), key);
            inTitle_ = true;
        } else {
            if (isOneLesson_ && course_.lessons.empty() && !trimmed(line.source).empty()) {
                beginLesson(course_.heading, course_.title);
            }
            takeText(line);
        }
    }

    /// A picture's words are one paragraph, and notes belong to what stands before them.
    [[nodiscard]] bool endsCue(const OutlineLine& line) const {
        const bool isBlank = trimmed(line.source).empty();
        return isCaption_ ? isBlank || line.role != Role::Text
                          : !notes_.empty() && target_ == Target::Text && line.role != Role::Note &&
                                !isBlank && line.source.find_first_of(" \t") != 0;
    }

    void takeText(const OutlineLine& line) {
        if (const auto& directive = directives_[line_ - 1]; directive && counts(*directive, line)) {
            return obey(*directive);
        }
        if (const std::optional<std::string> advice = nearMissIn(line)) {
            notice(*advice);
        }
        if (endsReplies(line)) {
            endQuestion();
        }
        addToPassage(line.role == Role::Definition ? ""
                                                   : (target_ == Target::Text ? line.boxed() : line.source));
    }

    [[nodiscard]] bool holds(int at, std::initializer_list<Directive> wanted) const {
        const std::optional<DirectiveLine>& directive = directives_[at];
        return directive && directive->isOneOf(wanted);
    }
    [[nodiscard]] bool namesGraph(int at) const { return holds(at, {Directive::Sample, Directive::Graph}); }

    /// Dashes under a paragraph are often meant as a rule. So such a heading needs a graph of its own.
    [[nodiscard]] bool beginsLesson(int at) const {
        const auto isHeading = [](const OutlineLine& line) {
            return line.hasLessonMark() || (line.role == Role::Heading && line.level == 2);
        };
        if (lines_[at].hasLessonMark()) {
            return true;
        }
        if (!isHeading(lines_[at]) || namesGraph(at) ||
            (!course_.lessons.empty() && course_.lessons.back().graphLine == 0)) {
            return false;
        }
        int next = at + 1;
        while (next < sizeOf(lines_) && !isHeading(lines_[next]) && !namesGraph(next)) {
            ++next;
        }
        return next < sizeOf(lines_) && !isHeading(lines_[next]);
    }

    /// Whether the question in hand has an option further down.
    [[nodiscard]] bool optionsFollow() const {
        using enum Directive;
        int at = line_;
        while (at < sizeOf(lines_) && !holds(at, {RightOption, WrongOption, Question, OtherQuestion, Task}) &&
               !beginsLesson(at)) {
            ++at;
        }
        return at < sizeOf(lines_) && holds(at, {RightOption, WrongOption});
    }

    [[nodiscard]] bool isAnswered() { return variants().back().number || !variants().back().options.empty(); }

    /// A paragraph that is not indented goes on with the lesson. But in 1.0 it could be the last option's
    /// reply.
    [[nodiscard]] bool endsReplies(const OutlineLine& line) {
        if (target_ < Target::Reply || line.source.find_first_of(" \t") == 0 || line.source.empty() ||
            line.role == Role::Definition || !trimmed(lines_[line_ - 2].source).empty()) {
            return false;
        }
        const bool mayBeReply = target_ == Target::Reply && dialect_ == Release::First &&
                                (trimmed(passage_.text).empty() || replyIndent_ == 0);
        return !mayBeReply && !optionsFollow() && isAnswered();
    }

    /// A reply is indented under its answer, and only what is indented further is code.
    void addToPassage(std::string_view line) {
        const std::size_t indent = std::min(line.find_first_not_of(" \t"), line.size());
        if (target_ == Target::Reply && indent < line.size()) {
            replyIndent_ = replyIndent_.value_or(indent);
            line.remove_prefix(std::min(indent, *replyIndent_));
        }
        passage_.line = passage_.text.empty() ? line_ : passage_.line;
        (passage_.text += line) += '\n';
    }

    [[nodiscard]] bool counts(const DirectiveLine& directive, const OutlineLine& line) {
        const bool inLesson = !course_.lessons.empty();
        const bool inQuestion = target_ != Target::Text;
        switch (directive.row->scope) {
        case DirectiveScope::InLesson: return inLesson;
        case DirectiveScope::UnderTitle:
            return inLesson && passage_.text.empty() && lesson().parts.front().text.empty() &&
                   lesson().taskCount() == 0;
        case DirectiveScope::AfterTask:
            return inLesson && lesson().taskCount() > 0 && !variants().back().link.empty() &&
                   trimmed(passage_.text).empty();
        case DirectiveScope::InQuestion: return inQuestion;
        case DirectiveScope::BeforeAnswer: return inQuestion && !isAnswered() && !optionsFollow();
        case DirectiveScope::AfterAnswer: return inQuestion && isAnswered();
        case DirectiveScope::Anywhere: break;
        }
        // Without a question, other bullets make an ordinary list.
        return inQuestion || line.role != Role::TaskItem || line.source.starts_with("- [");
    }

    void obey(const DirectiveLine& directive) {
        if (course_.lessons.empty()) {
            throw InputError("this belongs in a lesson, which begins with “## ” and its title");
        }
        dialect_ = std::max(dialect_, directive.row->since);
        endPassage();
        const std::string& value = directive.value;
        switch (directive.row->directive) {
        case Directive::Section: lesson().section = section_ = value; return;
        case Directive::Formerly: return lesson().formerKeys.push_back(value);
        case Directive::Introduces: return withhold(glossaryEntriesIn(value));
        case Directive::Sample: return nameGraph(value, true);
        case Directive::Graph: return nameGraph(value, false);
        case Directive::Show: return show(value);
        case Directive::Task: return addVariant(value, false);
        case Directive::OtherTask:
            return addVariant(value.starts_with('?') ? lastGoal() + value : value, true);
        case Directive::Question: return beginQuestion(value, false);
        case Directive::OtherQuestion: return beginQuestion(value, true);
        case Directive::Answer: return setNumber(value);
        case Directive::Hint: return beginHint(value);
        case Directive::RightOption: return addOption(value, true);
        case Directive::WrongOption: return addOption(value, false);
        }
    }

    [[nodiscard]] std::string lastGoal() {
        return variants().back().link.substr(0, variants().back().link.find('?'));
    }

    void withhold(const std::vector<int>& entries) {
        for (Lesson& earlier : std::span(course_.lessons).first(course_.lessons.size() - 1)) {
            append(earlier.vocabulary.withheld, entries);
        }
    }

    void beginHint(const std::string& text) {
        target_ = Target::Hint;
        variants().back().hints.emplace_back();
        addToPassage(text);
    }

    void beginLesson(const std::string& heading, std::string key) {
        endLesson();
        // Ticks are stored under the key, so a second "Exercises" needs one of its own.
        if (const int times = ++timesNamed_[key]; times > 1) {
            key += fmt::format(" ({})", times);
        }
        const std::string shown =
            withoutTags(heading).empty() ? fmt::format("Lesson {}", course_.lessons.size() + 1) : heading;
        course_.lessons.push_back(
            {.title = withoutTags(shown), .heading = shown, .line = line_, .key = key, .section = section_});
    }

    void nameGraph(const std::string& text, bool isSample) {
        if (lesson().graphLine > 0) {
            throw InputError(fmt::format("a lesson has one graph, and line {} names it", lesson().graphLine));
        }
        lesson().graphLine = line_;
        const std::size_t options = std::min({text.find(" --"), text.find(" -k"), text.size()});
        const std::string name = withoutQuotes(std::string(trimmed(text.substr(0, options))));
        const RunOptions flags = parseRunFlags(std::string_view(text).substr(options));
        lesson().graph = isSample ? LessonGraph{.sample = checkedSample(name), .options = flags}
                                  : LessonGraph{.path = graphFile(name), .options = flags};
    }

    void show(const std::string& places) {
        endQuestion();
        Cue& cue = lesson().cues.emplace_back();
        for (const std::string_view place : splitWords(places)) {
            cue.places.push_back(sizeOf(lesson().links));
            lesson().links.push_back({std::string(place), line_});
        }
        lesson().parts.back().text +=
            fmt::format(R"(<p><a href="place:{}" class="show">Show the picture</a></p>)", cue.places.front());
        isCaption_ = true;
    }

    std::filesystem::path graphFile(const std::string& name) {
        std::filesystem::path path = fileWithin(markup_.folder, name, "graph");
        course_.files << qs(path.string());
        return path;
    }

    /// The link is empty for a written question.
    void addVariant(const std::string& link, bool isAlternative) {
        endQuestion();
        if (!isAlternative) {
            lesson().cues.push_back({.task = lesson().taskCount()});
            lesson().parts.emplace_back();
        }
        outgrowFirstRelease(lesson().taskCount() > 1);
        variants().push_back({.line = line_, .link = link});
    }

    /// There, each lesson had a graph and at most one question.
    void outgrowFirstRelease(bool does) {
        dialect_ = std::max(dialect_, does ? Release::WithTasks : Release::First);
    }

    void beginQuestion(const std::string& text, bool isAlternative) {
        addVariant({}, isAlternative);
        target_ = Target::Question;
        addToPassage(text);
    }

    void setNumber(const std::string& text) {
        target_ = Target::Reply;
        const Answer read = Answer::typed(text);
        variants().back().number = read.number.value_or(0);
        if (read.otherReading && text.find(',') != std::string::npos) {
            notice(fmt::format("the answer {} is read as {}; if you mean {}, write it so", inQuotes(text),
                               read.number.value().decimal(), *read.otherReading));
        }
        if (!read.number) {
            throw InputError(
                fmt::format("the answer {} is not a number such as 3, 3.5 or 7/2", inQuotes(text)));
        }
    }

    void addOption(const std::string& text, bool right) {
        if (target_ == Target::Text || variants().back().number) {
            throw InputError("an answer needs a line “Question:” before it");
        }
        target_ = Target::Reply;
        variants().back().options.push_back({markup_.lineToHtml(text, line_), right});
        variants().back().rightSource += right ? text + '\n' : "";
        if (text.empty()) {
            throw InputError("this answer is empty");
        }
    }

    /// Notes have a reader of their own, so that nothing in them reaches an export or counts as a mistake.
    void endPassage() {
        endText();
        if (!notes_.empty()) {
            static const QRegularExpression picture("<img src='picture:[^>]*>");
            std::vector<PlaceLink> links;
            const std::string html = notesMarkup_.toHtml({std::exchange(notes_, {}), line_}, links);
            (course_.lessons.empty() ? course_.notes : lesson().cues.back().notes) +=
                qs(html).remove(picture).toStdString();
        }
    }

    /// The lines so far belong to whatever began last.
    void endText() {
        const Passage ended = std::exchange(passage_, {});
        replyIndent_.reset();
        if (course_.lessons.empty()) {
            std::vector<PlaceLink> links;
            course_.introduction += markup_.toHtml(ended, links);
            std::ranges::for_each(links, [&](const PlaceLink& link) {
                complain("only a lesson can link to a place in a run", link.line);
            });
            return;
        }
        const std::string html = markup_.toHtml(ended, lesson().links);
        if (target_ == Target::Text) {
            lesson().parts.back().text += html;
            lesson().parts.back().source += ended.text;
            if (std::exchange(isCaption_, false)) {
                lesson().cues.back().text = html;
            } else if (!html.empty()) {
                lesson().cues.push_back({html});
            }
            return;
        }
        Variant& asked = variants().back();
        if (target_ == Target::Question) {
            asked.question += html;
            asked.source += ended.text;
        } else if (target_ == Target::Hint) {
            asked.hints.back() += html;
        } else {
            (asked.options.empty() ? asked.reply : asked.options.back().reply) += html;
        }
    }

    void endQuestion() {
        endPassage();
        if (std::exchange(target_, Target::Text) == Target::Text) {
            return;
        }
        const Variant& asked = variants().back();
        if (asked.question.empty() || (!asked.number && asked.options.size() < 2)) {
            complain("a question needs its words, and then “Answer:” with a number, or two or more answers "
                     "that begin with “- [ ]” or “- [x]”",
                     asked.line);
        } else if (!asked.number && std::ranges::none_of(asked.options, &WrittenOption::right)) {
            complain("no answer to this question is marked right with “- [x]”", asked.line);
        }
    }

    /// A task that names a graph starts from that graph's own options, and any other from the lesson's.
    std::optional<LessonGraph> graphOfTask(const ParsedLink& link) {
        std::optional<LessonGraph> graph = lesson().graph;
        if (const auto sample = link.get("sample")) {
            graph = {.sample = checkedSample(sample->value)};
        } else if (const auto file = link.get("graph")) {
            graph = {.path = graphFile(file->value)};
        } else if (!graph && lesson().graphLine == 0) {
            throw InputError(
                "this task needs a graph; add “?sample=NAME” or “?graph=PATH”, or give the lesson one");
        } else if (!graph) {
            return std::nullopt;
        }
        RunOptions& options = graph->options;
        options.k = link.get("k") ? link.get("k")->integer(1, limits::copies) : options.k;
        options.problem = link.get("problem") ? parseProblem(link.get("problem")->value) : options.problem;
        if (const auto ghosts = link.get("ghosts")) {
            options.ghosts = ghosts->value == "on";
            if (!options.ghosts && ghosts->value != "off") {
                ghosts->refuse("is neither on nor off");
            }
        }
        return graph;
    }

    void endLesson() {
        endQuestion();
        if (course_.lessons.empty()) {
            return;
        }
        outgrowFirstRelease(lesson().graphLine == 0);
        std::vector<LessonGraph> graphs;
        for (Lesson::Part& part : lesson().parts) {
            for (Variant& variant : part.variants) {
                attempt(variant.line, [&] {
                    const ParsedLink link(variant.link);
                    variant.graph =
                        !variant.link.empty() && goalOf(link).needsGraph ? graphOfTask(link) : std::nullopt;
                });
                if (variant.graph) {
                    graphs.push_back(*variant.graph);
                    variant.graphNumber =
                        static_cast<int>(std::ranges::find(graphs, *variant.graph) - graphs.begin());
                }
            }
        }
        for (const PlaceLink& link : lesson().graphLine == 0 ? lesson().links : std::vector<PlaceLink>()) {
            complain(
                fmt::format("the link {} needs a graph; add “Sample: NAME” or “Graph: PATH” to this lesson",
                            inQuotes(link.target)),
                link.line);
        }
    }

    Course course_;
    std::vector<OutlineLine> lines_;
    Markup markup_;
    Markup notesMarkup_;
    std::vector<std::optional<DirectiveLine>> directives_;
    Passage passage_;
    std::string notes_;
    /// Whether the passage lies directly below a line "Show:".
    bool isCaption_ = false;
    Target target_ = Target::Text;
    std::optional<std::size_t> replyIndent_;
    /// Whether the line before was the course's title or a lesson's.
    bool inTitle_ = false;
    bool hasHeading_ = false;
    /// Whether no heading begins a lesson.
    bool isOneLesson_ = false;
    std::string section_;
    std::map<std::string, int> timesNamed_;
    /// The oldest release that has all that the file has used so far.
    Release dialect_ = Release::First;
    int line_ = 0;
};

} // namespace

Document LessonGraph::open(const Monitor& monitor) const {
    return sample.empty() ? loadDocument(path, {{}, monitor}) : openSample(sample);
}

int Course::lessonAt(int line) const {
    return std::max(
        static_cast<int>(std::ranges::upper_bound(lessons, line, {}, &Lesson::line) - lessons.begin()) - 1,
        0);
}

int Course::heirOf(const Course& earlier, int lesson) const {
    const auto same = std::ranges::find(lessons, earlier.lessons.at(lesson).key, &Lesson::key);
    return same != lessons.end() ? static_cast<int>(same - lessons.begin())
                                 : std::min(lesson, sizeOf(lessons) - 1);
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
    course.files << qs(path.string());
    course.origin = std::filesystem::weakly_canonical(std::filesystem::absolute(path)).string();
    return course;
}

const std::shared_ptr<const Course>& builtInCourse() {
    static const auto course =
        std::make_shared<const Course>(parseCourse(readResource("course.md"), "course.md", {}));
    return course;
}

const std::shared_ptr<const Course>& builtInTalk() {
    static const auto talk =
        std::make_shared<const Course>(parseCourse(readResource("talk.md"), "talk.md", {}));
    return talk;
}

bool isCourseFile(const std::filesystem::path& path) {
    const std::string ending = lowered(path.extension().string());
    return ending == ".md" || ending == ".markdown";
}

} // namespace ghostwalk
