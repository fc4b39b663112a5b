#include "app/window/course_commands.h"

#include "app/widgets/appearance.h"
#include "app/widgets/notice_bar.h"
#include "app/window/preferences.h"
#include "render/publish/course_export.h"
#include "render/publish/course_notices.h"
#include "render/publish/worksheets/printing.h"
#include "render/teaching/content/resources.h"
#include "render/teaching/course/places.h"
#include "render/teaching/tasks/task_phrases.h"

#include <QDesktopServices>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QMessageBox>
#include <QPushButton>
#include <QSpinBox>
#include <QUrl>

namespace ghostwalk {

namespace {

std::optional<WorksheetRequest> askForWorksheets(QWidget& parent) {
    QDialog dialog(&parent);
    dialog.setWindowTitle("Worksheets");
    QSpinBox* const count = makeSpinBox("Students", 1, WorksheetRequest::mostSheets, 20);
    QSpinBox* const seed = makeSpinBox("Seed", 0, std::numeric_limits<int>::max(), 1);
    QLabel* const advice = makeLabel("Each student gets two pages with graphs of their own: name the next "
                                     "move, bound a cut, and work the reduction. "
                                     "The answers go into a second PDF. The same seed gives the same sheets.",
                                     LabelRole::Muted, true);
    advice->setMinimumWidth(scaled(380));
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton("Make…", QDialogButtonBox::AcceptRole)->setDefault(true);
    auto* const form = new QFormLayout(&dialog);
    form->addRow(advice);
    form->addRow("Students", count);
    form->addRow("Seed", seed);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, [&] {
        const std::optional<QString> complaint = complaintAboutNumbers(dialog);
        complaint ? advice->setText(*complaint) : dialog.accept();
    });
    return dialog.exec() == QDialog::Accepted
               ? std::optional(WorksheetRequest{static_cast<std::uint64_t>(seed->value()), count->value()})
               : std::nullopt;
}

} // namespace

CourseCommands::CourseCommands(QMainWindow& window, const Actions& actions, Session& session, Study& study,
                               Modes& modes, FileCommands& files, NoticeBar& notices)
    : window_(window), session_(session), study_(study), modes_(modes), files_(files), notices_(notices) {
    connect(actions.course, &QAction::triggered, this, [this] {
        const bool isTalk = study_.progress().course() == builtInTalk();
        const CourseProgress taken = isTalk ? CourseProgress() : study_.progress();
        open(taken.course(), taken.nextLesson());
    });
    connect(actions.giveTalk, &QAction::triggered, this,
            [this, &actions] { open(builtInTalk(), 0, [&actions] { actions.present->setChecked(true); }); });
    connect(actions.saveTalk, &QAction::triggered, this,
            [this] { saveCopy("talk.md", "Save the talk", "talk"); });
    connect(actions.leaveCourse, &QAction::triggered, this, &CourseCommands::leave);
    connect(actions.forgetProgress, &QAction::triggered, this, &CourseCommands::forgetProgress);
    connect(&files, &FileCommands::lessonsChosen, this, &CourseCommands::openFile);
    connect(actions.openLessons, &QAction::triggered, this, [this] {
        const QString path = QFileDialog::getOpenFileName(&window_, "Open lessons", preferences::folder(),
                                                          "Lessons (*.md *.markdown);;All files (*)");
        if (!path.isEmpty()) {
            openFile(path);
        }
    });
    connect(actions.saveLessons, &QAction::triggered, this,
            [this] { saveCopy("course.md", "Save the lessons", "lessons"); });
    connect(actions.exportCourse, &QAction::triggered, this, &CourseCommands::exportPage);
    connect(actions.worksheets, &QAction::triggered, this, &CourseCommands::makeWorksheets);

    connect(&watch_, &FileWatch::saved, this, &CourseCommands::reread);
    connect(&reading_, &Job::failed, this, [this](const QString& reason) { notices_.complain(reason); });
    connect(&production_, &Job::progressed, this, [this](const QString& activity) {
        notices_.inform(activity + "…", {{"Cancel", [this] {
                                              production_.cancel();
                                              notices_.hide();
                                          }}});
    });
    connect(&production_, &Job::failed, this, [this](const QString& reason) { notices_.complain(reason); });
    connect(&production_, &Job::runningChanged, this, [this, &actions] {
        actions.exportCourse->setEnabled(!production_.isRunning());
        actions.worksheets->setEnabled(!production_.isRunning());
    });
}

void CourseCommands::saveCopy(const std::string& resource, const QString& title, const std::string& name) {
    const QString path =
        files_.askWhereToSave(title, "Lessons (*.md *.markdown)", FileCommands::Contents::Other, name);
    if (!path.isEmpty()) {
        files_.write(path, readResource(resource));
    }
}

void CourseCommands::catchUp() {
    if (isStale_) {
        reread();
    }
}

void CourseCommands::open(const std::shared_ptr<const Course>& course, int lesson,
                          const std::function<void()>& then) {
    if (!modes_.lesson()) {
        before_ = session_.subject();
    }
    const auto prepared = std::make_shared<PreparedLesson>();
    // The window always has a run, so a lesson without a graph has the first sample behind it.
    const LessonGraph graph = course->lessons[lesson].graph.value_or(LessonGraph{firstSample});
    files_.open({.load =
                     [course, lesson, graph, prepared](const Monitor& monitor) {
                         *prepared = PreparedLesson::of(*course, lesson, monitor);
                         return std::make_shared<const Document>(graph.open(monitor));
                     },
                 .options = graph.options,
                 .then =
                     [this, course, lesson, prepared, then] {
                         const bool isNew = course != study_.progress().course();
                         study_.begin(course, lesson, std::move(*prepared));
                         modes_.setLesson(lesson);
                         files_.setCourseFiles(course->files);
                         if (isNew || std::exchange(isStale_, false)) {
                             isNew ? noteCourse(course) : reread();
                         }
                         if (then) {
                             then();
                         }
                     }});
}

void CourseCommands::noteCourse(const std::shared_ptr<const Course>& course) {
    isStale_ = false;
    files_.setCourseFiles(course->files);
    watch_.watch(course->files);
    if (course->origin.empty()) {
        return;
    }
    reading_.start([this, course](const Monitor& monitor, const Job::Post&) -> Job::Delivery {
        return [this, notices = noticesOn(*course, monitor)] {
            if (!notices.empty() && modes_.lesson() && !modes_.isIn(Mode::Presenting)) {
                notices_.list(notices);
            }
        };
    });
}

/// Until the file is free of mistakes again, the lessons stay as they were.
void CourseCommands::reread() {
    isStale_ = !modes_.isIn(Mode::Lesson) || modes_.isIn(Mode::Talk);
    if (isStale_) {
        return;
    }
    reading_.start([this, before = study_.progress().course(),
                    number = study_.number()](const Monitor& monitor, const Job::Post&) -> Job::Delivery {
        const auto course = std::make_shared<const Course>(loadCourse(before->fileName));
        LessonRuns(*course, monitor).check();
        const int lesson = course->heirOf(*before, number);
        const auto prepared = std::make_shared<PreparedLesson>(PreparedLesson::of(*course, lesson, monitor));
        const std::optional<LessonGraph>& graph = course->lessons[lesson].graph;
        const auto document = graph ? std::make_shared<const Document>(graph->open(monitor)) : nullptr;
        const bool sameLine = graph == before->lessons[number].graph;
        return [=, this] {
            if (!modes_.isIn(Mode::Lesson) || modes_.isIn(Mode::Talk) ||
                study_.progress().course() != before || study_.number() != number) {
                return reread();
            }
            notices_.hide();
            const Workspace& home = session_.workspace().home();
            if (!sameLine ||
                (document && *document->instance != *home.originalOrSelf()->document->instance)) {
                return open(course, lesson);
            }
            study_.reread(course, lesson, std::move(*prepared));
            modes_.followLesson(lesson);
            noteCourse(course);
        };
    });
}

void CourseCommands::openLinkedFile(const QString& path) {
    const QString file =
        QFileInfo(qs(study_.progress().course()->fileName)).absoluteDir().absoluteFilePath(path);
    isCourseFile(file.toStdString()) ? openFile(file)
                                     : void(QDesktopServices::openUrl(QUrl::fromLocalFile(file)));
}

void CourseCommands::leave() {
    if (!before_ || !before_->workspace.document) {
        modes_.setLesson(std::nullopt);
    } else if (files_.mayDiscardWork()) {
        session_.reopen(std::exchange(before_, std::nullopt).value());
    }
}

void CourseCommands::forgetProgress() {
    QMessageBox question(QMessageBox::NoIcon, "Forget progress", {}, QMessageBox::Cancel, &window_);
    question.setTextFormat(Qt::PlainText);
    question.setText(qs(phrase("forgetQuestion", shortened(study_.progress().course()->title, 80))));
    const QAbstractButton* const forget =
        question.addButton(qs(phrase("forget")), QMessageBox::DestructiveRole);
    question.setDefaultButton(QMessageBox::Cancel);
    question.exec();
    if (question.clickedButton() == forget) {
        study_.forget();
    }
}

void CourseCommands::openFile(const QString& path) {
    session_.work([this, path](const Monitor& monitor, const Job::Post&) -> Job::Delivery {
        const auto course = std::make_shared<const Course>(loadCourse(path.toStdString()));
        LessonRuns(*course, monitor).check();
        return [this, course, path] {
            preferences::noteFile(path);
            // A lecturer who has changed a lesson wants to see that one again.
            const Course& before = *study_.progress().course();
            open(course, course->origin == before.origin && modes_.lesson()
                             ? course->heirOf(before, study_.number())
                             : 0);
        };
    });
}

void CourseCommands::produce(const std::function<QString(const Monitor&)>& write) {
    production_.start([this, write](const Monitor& monitor, const Job::Post&) -> Job::Delivery {
        return [this, told = write(monitor)] { notices_.inform(told); };
    });
}

void CourseCommands::exportPage() {
    const QString path = files_.askWhereToSave(
        "Export the course",
        "Web page (*.html *.htm);;Slides (*.pdf);;Homework for a course platform, SCORM 1.2 (*.zip)",
        FileCommands::Contents::Other, "course");
    if (!path.isEmpty()) {
        preferences::noteFile(path, false);
        produce([path, course = study_.progress().course()](const Monitor& monitor) {
            const std::vector<std::string> notes = exportCourse(course, path, monitor);
            return "Exported " + path +
                   (notes.empty() ? QString() : qs(". " + shortened(join(notes, " "), 400)));
        });
    }
}

void CourseCommands::makeWorksheets() {
    WorksheetRequest request;
    if (const auto asked = askForWorksheets(window_)) {
        request = *asked;
        request.inputs = files_.inputs();
        request.path = files_.askWhereToSave("Save the worksheets", "PDF (*.pdf)",
                                             FileCommands::Contents::Other, "worksheets");
    }
    if (request.path.isEmpty() ||
        (QFileInfo::exists(answersBeside(request.path)) &&
         QMessageBox::question(&window_, "Worksheets", "The file for the answers exists. Replace it?") !=
             QMessageBox::Yes)) {
        return;
    }
    preferences::noteFile(request.path, false);
    produce([request](const Monitor& monitor) {
        return QString("Saved %1, and the answers as %2")
            .arg(request.path, writeWorksheets(request, monitor));
    });
}

} // namespace ghostwalk
