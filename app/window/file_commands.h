#pragma once

#include "app/editor/editor.h"
#include "app/editor/recovery.h"
#include "app/window/actions.h"
#include "render/publish/files.h"

namespace ghostwalk {

class NoticeBar;
struct Choice;

/// Everything that reads or writes a file, or replaces the user's work with something else.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(QMainWindow& window, const Actions& actions, Session& session, Draft& draft, Editor& editor,
                 NoticeBar& notices);

    /// Asks first if that would lose work.
    void open(Request request);
    void openPath(const QString& path, const ReadOptions& reading = {}, Request settings = {});
    void edit(const Instance& instance, bool canvasPositions = false);
    void toggleEditing();
    void exportSteps(const Playback& shown);
    void copyPicture(const Playback& shown);

    /// Whether the graph on show came from a file that could be read another way.
    [[nodiscard]] bool showsGraphFile() const;

    /// Returns false if the user wants to keep what is unsaved.
    bool mayDiscardWork();
    /// Offers work that a crash left behind, if there is any.
    void offerRecovery();
    /// For closing, once mayDiscardWork has agreed.
    void letWorkGo() { recovery_.discardOwn(); }

    /// What a file is to hold. A graph or a run may be saved over the file that it came from, if that is of
    /// its kind.
    enum class Contents { Graph, Run, Other };
    /// Empty if the user cancels, or if the path is refused, which is then said. The filter names the endings
    /// that will do. The name offered is by default the graph's.
    [[nodiscard]] QString askWhereToSave(const QString& title, const QString& filter, Contents contents,
                                         std::string name = {});
    /// The files that are open in the window.
    [[nodiscard]] InputFiles inputs(Contents contents = Contents::Other) const;
    void setCourseFiles(InputFiles files) { courseFiles_ = std::move(files); }
    /// Says how it went.
    bool write(const QString& path, std::string_view bytes);

Q_SIGNALS:
    /// The file to open holds lessons, and no graph.
    void lessonsChosen(const QString& path);

private:
    void connectActions();
    /// A file, with how it is to be read and run.
    struct Opening {
        QString path;
        ReadOptions reading{};
        RunOptions options{};
    };
    /// One for each cost that could be taken, and one for the preview.
    std::vector<Choice> readingChoices(const Opening& opening, const std::vector<std::string>& costs);
    void preview(const Opening& opening);
    [[nodiscard]] Opening openingOfShown() const;
    void exportSolution();
    void opened();
    void failed(const Failure& failure);
    bool saveGraph(bool askForPath);
    void saveRun();
    void exportLp();
    void fillRecentMenu();

    QMainWindow& window_;
    const Actions& actions_;
    Session& session_;
    Draft& draft_;
    Editor& editor_;
    NoticeBar& notices_;
    Recovery recovery_;
    /// The last that was asked for.
    Opening opening_;
    /// Where the graph was saved last. A file that was only opened is never overwritten unasked, since it
    /// may hold comments and attributes that would be lost.
    QString graphPath_;
    /// What was opened last. Editing it does not make its file fair game.
    std::shared_ptr<const Document> source_;
    InputFiles courseFiles_;
};

} // namespace ghostwalk
