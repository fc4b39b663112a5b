#pragma once

#include "app/session/file_watch.h"
#include "app/session/study.h"
#include "app/window/file_commands.h"
#include "app/window/modes.h"

namespace ghostwalk {

/// Opens lessons, and writes the course's exports and worksheets.
class CourseCommands : public QObject {
public:
    CourseCommands(QMainWindow& window, const Actions& actions, Session& session, Study& study, Modes& modes,
                   FileCommands& files, NoticeBar& notices);

    void openLesson(int lesson) { open(study_.progress().course(), lesson); }
    void openFile(const QString& path);
    /// Reads the file again, if it was saved while its lessons were out of use.
    void catchUp();
    /// One that a lesson links to, by its path from the lessons' folder.
    void openLinkedFile(const QString& path);
    [[nodiscard]] bool isProducing() const { return production_.isRunning() || reading_.isRunning(); }

private:
    void open(const std::shared_ptr<const Course>& course, int lesson,
              const std::function<void()>& then = {});
    void saveCopy(const std::string& resource, const QString& title, const std::string& name);
    void reread();
    void noteCourse(const std::shared_ptr<const Course>& course);
    void leave();
    void forgetProgress();
    void exportPage();
    void makeWorksheets();
    /// In the background, while the user goes on with other things. `write` returns what to tell the user.
    void produce(const std::function<QString(const Monitor&)>& write);

    QMainWindow& window_;
    Session& session_;
    Study& study_;
    Modes& modes_;
    FileCommands& files_;
    NoticeBar& notices_;
    Job production_;
    /// Reads a file again, or finds its notices.
    Job reading_;
    FileWatch watch_;
    /// Whether the file was saved while no lesson was open, or during a talk.
    bool isStale_ = false;
    /// What the user had open when the course began.
    std::optional<Session::Subject> before_;
};

} // namespace ghostwalk
