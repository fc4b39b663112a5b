#pragma once

#include "app/session/session.h"
#include "render/publish/exporter.h"

#include <QDialog>

class QButtonGroup;
class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;
class QSlider;
class QSpinBox;

namespace ghostwalk {

/// All the exports, with a preview. It works on the story as it was when the dialog opened.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(const Playback& shown, const QString& folder, ExportFormat format, InputFiles inputs,
                 QWidget* parent);

    [[nodiscard]] bool isExporting() const { return job_.isRunning(); }

Q_SIGNALS:
    void exported(const QString& path, const ghostwalk::Exported& done, ghostwalk::ExportFormat format);

private:
    enum class Steps { This, Range, Key, All };

    void addStepRows(QFormLayout& form);
    void addLookRows(QFormLayout& form);
    [[nodiscard]] ExportRequest request() const;
    void refresh();
    void suggestPath();
    void followTypedEnding();
    void browse();
    void start();

    std::shared_ptr<const Story> story_;
    Layout layout_;
    View view_;
    int step_;
    int lastStep_;
    InputFiles inputs_;
    /// The folder and the title, with which every proposed path begins.
    QString stem_;
    /// The path that the dialog itself proposed last, which it may replace; and one that the user has been
    /// warned would be overwritten.
    QString suggested_;
    QString confirmed_;
    bool typing_ = false;

    QButtonGroup* steps_;
    QSpinBox* first_;
    QSpinBox* last_;
    QComboBox* format_;
    QComboBox* colours_;
    QSpinBox* width_;
    QCheckBox* caption_;
    QCheckBox* legend_;
    /// One for each of exportSwitches().
    std::vector<QCheckBox*> switches_;
    QLineEdit* path_;
    QLabel* preview_;
    QSlider* previewed_;
    QLabel* status_;
    QPushButton* export_ = nullptr;
    Job job_;
};

/// A title as the start of a file name.
QString fileStem(const std::string& title);

} // namespace ghostwalk
