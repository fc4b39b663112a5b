#include "render/publish/talk/talk.h"

#include "engine/base/containers.h"
#include "render/teaching/content/resources.h"
#include "render/teaching/course/task_story.h"
#include "render/teaching/tasks/task_phrases.h"

#include <QRegularExpression>

namespace ghostwalk {

namespace {

std::string colouredHtml(const Prose& text) {
    std::string html;
    text.forEachPiece([&](const std::string& piece, const Prose::Term* term) {
        html += term == nullptr
                    ? xmlEscaped(piece)
                    : fmt::format(R"(<span style="color: {}">{}</span>)",
                                  Theme::of(ColourScheme::Light).termColour(term->tone).name().toStdString(),
                                  xmlEscaped(piece));
    });
    return "<p>" + html + "</p>";
}

/// What the window's card says, for where there are no controls.
std::string wordsOfTask(const Lesson& lesson, const Sitting& sitting) {
    const Task& task = *sitting.task();
    std::string html = lesson.parts[sitting.part()].variants.front().question + colouredHtml(task.prompt);
    if (const auto* const options = std::get_if<input::Options>(&task.input);
        options != nullptr && sitting.isAsking()) {
        html += fmt::format("<ul><li>{}</li></ul>", fmt::join(options->labels, "</li><li>"));
    }
    if (const std::optional<Verdict>& remark = sitting.remark()) {
        html += fmt::format("<hr><p><b>{}</b></p>{}{}", xmlEscaped(remark->heading),
                            colouredHtml(remark->text), remark->reply);
    }
    return fmt::format(R"(<p class="muted"><small>{}</small></p>{})",
                       phrase("turn", sitting.part() + 1, lesson.taskCount()), html);
}

std::vector<int> placesLinkedIn(const std::string& html) {
    static const QRegularExpression link(R"x(<a href="place:(\d+)")x");
    std::vector<int> places;
    for (auto all = link.globalMatch(qs(html)); all.hasNext();) {
        places.push_back(all.next().captured(1).toInt());
    }
    return places;
}

/// Text alone, on as few slides as keep it legible.
class TextSlides {
public:
    explicit TextSlides(Talk& talk) : talk_(talk) {}

    void begin(int lesson, const std::string& heading, std::string bookmark) {
        talk_.slides.push_back(
            {.lesson = lesson, .words = "<h1>" + heading + "</h1>", .bookmark = std::move(bookmark)});
        open_ = talk_.slides.size();
        bareHeading_ = heading;
    }

    void add(const std::string& block) {
        const LessonPictures& pictures = talk_.course->pictures;
        for (const std::string& piece : legiblePiecesOf(block, pictures, WordsAt::Alone)) {
            TalkSlide& last = talk_.slides.back();
            const std::string joined = (bareHeading_ ? "<h2>" + *bareHeading_ + "</h2>" : last.words) + piece;
            bareHeading_.reset();
            if (open_ == talk_.slides.size() && !piece.starts_with("<h3") &&
                isLegibleOnSlide(joined, pictures, WordsAt::Alone)) {
                last.words = joined;
            } else {
                talk_.slides.push_back({last.lesson, piece});
                open_ = talk_.slides.size();
            }
        }
    }

private:
    Talk& talk_;
    /// The number of the slide that may take more.
    std::size_t open_ = 0;
    /// That of a slide that has nothing else yet.
    std::optional<std::string> bareHeading_;
};

class LessonSlides {
public:
    LessonSlides(Talk& talk, TextSlides& text, LessonRuns& runs, int number, const Monitor& monitor)
        : talk_(talk), text_(text), runs_(runs), number_(number), lesson_(talk.course->lessons[number]),
          monitor_(monitor),
          hasShows_(std::ranges::any_of(lesson_.cues, [](const Cue& cue) { return !cue.places.empty(); })) {
        talk.lessons.push_back(PreparedLesson::of(runs.tasksOf(lesson_, 1), monitor));
    }

    void addAll() {
        for (const Cue& cue : lesson_.cues) {
            const std::size_t before = talk_.slides.size();
            if (cue.task) {
                ask(part_++);
            } else if (!cue.places.empty()) {
                show(runs_.stretchOf(lesson_, cue, *run().run->story), cue.text);
            } else {
                sayAll(blocksOf(cue.text));
            }
            // They stay in sight for all the steps of a stretch, and for a question's answer.
            const std::size_t first = cue.task || !cue.places.empty() ? before : talk_.slides.size() - 1;
            for (std::size_t at = first; at < talk_.slides.size(); ++at) {
                talk_.slides[at].notes += cue.notes;
            }
        }
    }

private:
    const ShownStep& run() {
        if (!run_) {
            const std::shared_ptr<const Run> solved = runs_.runOf(lesson_);
            const auto document = std::make_shared<Document>(lesson_.graph.value().open(monitor_));
            // The window tells one graph from another by this pointer.
            document->instance = solved->instance;
            run_ = {document,
                    std::make_shared<const LaidOutStory>(layOut(
                        solved, LayoutEngine::Automatic, savedPositions(*document, *solved), monitor_))};
        }
        return *run_;
    }

    /// Below the picture if they fit there, else beside it on as many slides as they need.
    void addWith(TalkSlide slide, const std::string& words) {
        const LessonPictures& pictures = talk_.course->pictures;
        if (!slide.turn && (words.empty() || (words.find("<img src='picture:") == std::string::npos &&
                                              isLegibleOnSlide(words, pictures, WordsAt::Below)))) {
            slide.words = words;
            slide.wordsAt = WordsAt::Below;
            talk_.slides.push_back(slide);
            return;
        }
        slide.wordsAt = WordsAt::Beside;
        for (const std::string& block : blocksOf(words)) {
            for (const std::string& piece : legiblePiecesOf(block, pictures, WordsAt::Beside)) {
                if (!slide.words.empty() &&
                    !isLegibleOnSlide(slide.words + piece, pictures, WordsAt::Beside)) {
                    talk_.slides.push_back(slide);
                    slide.words.clear();
                }
                slide.words += piece;
            }
        }
        talk_.slides.push_back(slide);
    }

    /// A list or a formula stays with the paragraph that leads to it, if both fit.
    void addBeside(const TalkSlide& about, const std::string& block) {
        TalkSlide& last = talk_.slides.back();
        if (last.lesson == number_ && last.turn == about.turn &&
            (!block.starts_with("<p>") || block.starts_with("<p><img")) &&
            isLegibleOnSlide(last.words + block, talk_.course->pictures, WordsAt::Beside)) {
            last.words += block;
        } else {
            addWith(about, block);
        }
    }

    void show(const ShownStretch& stretch, const std::string& words) {
        ShownStep shown = run();
        if (const std::optional<Detour>& detour = stretch.from->detour) {
            auto& laidOut = detours_[stretch.from];
            if (!laidOut) {
                laidOut =
                    std::make_shared<const LaidOutStory>(layOutDetour(detour->story, *shown.run, monitor_));
            }
            shown.detour = laidOut;
        }
        for (shown.step = stretch.first; shown.step <= stretch.last; ++shown.step) {
            const View& first = stretch.from->place.view;
            shown.view = shown.step == stretch.last
                             ? stretch.lastView
                             : (shown.step == stretch.first ? first : first.withoutSelection());
            addWith({.lesson = number_, .picture = shown}, shown.step == stretch.first ? words : "");
        }
        spokenOf_ = shown.detour ? std::nullopt : talk_.slides.back().picture;
    }

    /// Of several paragraphs between two tasks, the first is taken to be about the answer before it.
    void sayAll(const std::vector<std::string>& blocks) {
        for (const std::string& block : blocks) {
            const std::optional<TalkSlide::Turn>& last = talk_.slides.back().turn;
            say(block, blocks.size() > 1 && last && last->isAsked && talk_.slides.back().isOfTask);
        }
    }

    /// Without "Show:" lines, a paragraph takes the picture that it links to, or else that of its task.
    void say(const std::string& block, bool looksBack) {
        const std::vector<int> places = hasShows_ ? std::vector<int>() : placesLinkedIn(block);
        for (const int place : places) {
            const ShownStretch stretch = runs_.stretchOf(lesson_, {.places = {place}}, *run().run->story);
            show({stretch.from, stretch.first, stretch.first, stretch.from->place.view}, block);
            if (stretch.from->detour) {
                show({stretch.from, stretch.first, stretch.from->detour->story->stepCount() - 1}, {});
            }
        }
        if (!places.empty()) {
            return;
        }
        const bool isPlain =
            !block.starts_with("<h") && block.find("<img src='picture:") == std::string::npos;
        if (const std::optional<TalkSlide> about =
                hasShows_ || !isPlain ? std::nullopt : pictureOfTask(looksBack)) {
            addBeside(*about, block);
        } else {
            answered_ = block.starts_with("<h") ? std::nullopt : answered_;
            text_.add(block);
            spokenOf_ = hasShows_ ? std::nullopt : spokenOf_;
        }
    }

    /// The one in hand, or after the last, that one's answer.
    std::optional<TalkSlide> pictureOfTask(bool looksBack) {
        std::optional<TalkSlide> slide = answered_;
        if (part_ < lesson_.taskCount() && !looksBack) {
            Progress scratch(*talk_.course);
            Sitting sitting(lesson_, talk_.lessons.back().tasks, scratch);
            sitting.stage(part_, 0);
            slide = slideOf(sitting, 0);
        }
        if (!slide || !slide->isOfTask) {
            return std::nullopt;
        }
        slide->turn.value().isAsked = false;
        slide->words.clear();
        return slide;
    }

    TalkSlide slideOf(const Sitting& sitting, int answersShown) {
        TalkSlide slide{.lesson = number_,
                        .words = wordsOfTask(lesson_, sitting),
                        .isOfTask = sitting.picture() != nullptr,
                        .turn = TalkSlide::Turn{sitting.part(), answersShown, true}};
        if (slide.isOfTask) {
            static const auto anyRun = std::make_shared<const Run>(solve(openSample(firstSample)));
            slide.picture =
                ShownStep{nullptr, std::make_shared<const LaidOutStory>(LaidOutStory{
                                       tellTask(lesson_, sitting, anyRun),
                                       talk_.lessons.back().layouts.of(sitting.picture()->plan, monitor_)})};
        } else {
            slide.picture = spokenOf_ || hasShows_ || !sitting.showsRun() ? spokenOf_ : run();
        }
        slide.wordsAt = slide.picture ? WordsAt::Beside : WordsAt::Alone;
        return slide;
    }

    void ask(int part) {
        constexpr int mostStages = 20;
        Progress scratch(*talk_.course);
        Sitting sitting(lesson_, talk_.lessons.back().tasks, scratch);
        sitting.stage(part, 0);
        talk_.slides.push_back(slideOf(sitting, 0));
        for (int shown = 1; sitting.isAsking() && shown <= mostStages; ++shown) {
            sitting.take(Sitting::Way::Show);
            talk_.slides.push_back(slideOf(sitting, shown));
        }
        answered_ = talk_.slides.back();
        spokenOf_ = answered_->isOfTask ? std::nullopt : spokenOf_;
    }

    Talk& talk_;
    TextSlides& text_;
    LessonRuns& runs_;
    int number_;
    const Lesson& lesson_;
    const Monitor& monitor_;
    bool hasShows_;
    std::optional<ShownStep> run_;
    std::map<const FollowedLink*, std::shared_ptr<const LaidOutStory>> detours_;
    int part_ = 0;
    /// What a question in words stands beside.
    std::optional<ShownStep> spokenOf_;
    std::optional<TalkSlide> answered_;
};

} // namespace

Talk talkOf(std::shared_ptr<const Course> course, const Monitor& monitor) {
    Talk talk{std::move(course)};
    const Course& file = *talk.course;
    const Monitor silent = monitor.silent();
    LessonRuns runs(file, silent);
    TextSlides text(talk);
    if (!file.introduction.empty() || (file.hasTitle && file.heading != file.lessons.at(0).heading)) {
        text.begin(0, file.heading, file.title);
        std::ranges::for_each(blocksOf(file.introduction),
                              [&](const std::string& block) { text.add(block); });
    }
    for (int number = 0; number < sizeOf(file.lessons); ++number) {
        const Lesson& lesson = file.lessons[number];
        monitor.report("Preparing the slides of " + inQuotes(lesson.title));
        text.begin(number, lesson.heading, lesson.title);
        LessonSlides(talk, text, runs, number, silent).addAll();
    }
    talk.slides.at(0).notes.insert(0, file.notes);
    return talk;
}

} // namespace ghostwalk
