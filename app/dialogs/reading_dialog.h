#pragma once

#include "app/session/job.h"
#include "engine/formats/reading.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QPlainTextEdit;

namespace ghostwalk {

class Canvas;
struct ReadingPreview;

/// A file's first lines beside the graph that they are taken for, with pickers to read them another way.
class ReadingDialog : public QDialog {
    Q_OBJECT

public:
    ReadingDialog(QString path, ReadOptions options, QWidget* parent);

    [[nodiscard]] bool isUpToDate() const { return !job_.isRunning(); }

Q_SIGNALS:
    void chosen(const ghostwalk::ReadOptions& options);

private:
    QLayout* makePickers();
    void refresh();
    void present(const ReadingPreview& preview);
    void presentGraph(const ReadingPreview& preview);

    QString path_;
    ReadOptions options_;
    /// The formats that all fit, if several do.
    std::vector<Format> rivals_;
    QLabel* question_;
    QPlainTextEdit* lines_;
    QPlainTextEdit* edges_;
    Canvas* canvas_;
    QLabel* summary_;
    QLabel* notices_;
    QComboBox* format_;
    std::array<QComboBox*, 2> ends_;
    QComboBox* cost_;
    /// With their labels; only a table has them.
    std::vector<QWidget*> endPickers_;
    QPushButton* open_ = nullptr;
    Job job_;
};

} // namespace ghostwalk
