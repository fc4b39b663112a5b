#pragma once

#include "app/session/study.h"
#include "app/window/file_commands.h"
#include "app/window/modes.h"

namespace ghostwalk {

/// Opens lessons, and writes the course's web page and worksheets.
class CourseCommands : public QObject {
public:
    CourseCommands(QMainWindow& window, const Actions& actions, Session& session, Study& study, Modes& modes,
                   FileCommands& files, NoticeBar& notices);

    void openLesson(int lesson) { open(study_.progress().course(), lesson); }
    [[nodiscard]] bool isProducing() const { return production_.isRunning(); }

private:
    void open(const std::shared_ptr<const Course>& course, int lesson);
    void openFile(const QString& path);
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
    /// What the user had open when the course began.
    std::optional<Session::Subject> before_;
};

} // namespace ghostwalk
