#include "app/dialogs/export_dialog.h"

#include "app/widgets/appearance.h"
#include "app/widgets/parts.h"
#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/drawing/backends/painter.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>
#include <QRegularExpression>
#include <QScopedValueRollback>
#include <QSlider>
#include <QSpinBox>

namespace ghostwalk {

namespace {

constexpr QSize previewSize(640, 360);

std::optional<QString> complaintAboutEnding(const QString& path) {
    try {
        checkEnding(path, exportEndings());
    } catch (const WriteError& error) {
        return qs(capitalised(error.what()) + '.');
    }
    return std::nullopt;
}

QStringList formatNames() {
    QStringList names;
    std::ranges::for_each(exportFormats(), [&](const ExportFormatRow& row) { names << qs(row.name); });
    return names;
}

} // namespace

QString fileStem(const std::string& title) {
    const QString stem = qs(title)
                             .toLower()
                             .replace(QRegularExpression(R"([^\p{L}\p{N}]+)"), " ")
                             .left(60)
                             .trimmed()
                             .replace(' ', '-');
    return stem.isEmpty() ? "graph" : stem;
}

ExportDialog::ExportDialog(const Playback& shown, const QString& folder, ExportFormat format,
                           InputFiles inputs, QWidget* parent)
    : QDialog(parent), story_(shown.story), layout_(shown.layout), view_(shown.view), step_(shown.step),
      lastStep_(shown.lastStep()), inputs_(std::move(inputs)),
      stem_(QDir(folder).filePath(fileStem(story_->title()))), suggested_(stem_),
      steps_(new QButtonGroup(this)), first_(makeSpinBox("First step", 1, lastStep_ + 1, step_ + 1)),
      last_(makeSpinBox("Last step", 1, lastStep_ + 1, lastStep_ + 1)),
      format_(makeComboBox("Format", formatNames())),
      colours_(makeComboBox("Colours", {"Light", "Dark", "Print"})),
      width_(makeSpinBox("Width", ExportRequest::narrowestPng, ExportRequest::widestPng,
                         ExportRequest().pngWidth)),
      caption_(new QCheckBox("Caption")), legend_(new QCheckBox("Legend")), path_(new QLineEdit(suggested_)),
      preview_(new QLabel), previewed_(new QSlider(Qt::Horizontal)),
      status_(makeLabel({}, LabelRole::Muted, true)) {
    status_->setAccessibleName("Export status");
    setWindowTitle("Export");
    format_->setCurrentText(qs(rowOf(format).name));
    auto* const form = new QFormLayout;
    form->setSpacing(9);
    addStepRows(*form);
    addLookRows(*form);
    preview_->setAccessibleName("Preview");
    preview_->setProperty("role", "framed");
    preview_->setAlignment(Qt::AlignCenter);
    preview_->setFixedSize(previewSize + QSize(2, 2));
    previewed_->setAccessibleName("Previewed step");
    auto* const top = makeRow(nullptr, {form, makeColumn(nullptr, {preview_, previewed_}, {}, 6)}, {}, 22);

    path_->setAccessibleName("Destination");
    auto* const choose = new QPushButton("Choose…");
    choose->setAutoDefault(false);
    auto* const where = makeRow(nullptr, {makeLabel("Save as"), Slot(path_, 1), choose}, {}, 8);
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    export_ = buttons->addButton("Export", QDialogButtonBox::AcceptRole);
    makeColumn(this, {top, where, makeRow(nullptr, {Slot(status_, 1), buttons}, {}, 12)}, {20, 18, 20, 16},
               12);

    connect(path_, &QLineEdit::textChanged, this, &ExportDialog::followTypedEnding);
    connect(choose, &QPushButton::clicked, this, &ExportDialog::browse);
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::start);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::rejected, &job_, &Job::cancel);
    connect(previewed_, &QSlider::valueChanged, this, &ExportDialog::refresh);
    connect(&job_, &Job::progressed, status_, &QLabel::setText);
    connect(&job_, &Job::runningChanged, this, [this] { export_->setEnabled(!job_.isRunning()); });
    connect(&job_, &Job::failed, this, [this](const QString& message) {
        status_->setText(qs(capitalised(message.toStdString())) + ". Nothing was changed.");
    });
    refresh();
}

void ExportDialog::addStepRows(QFormLayout& form) {
    const auto option = [this](Steps id, const QString& text) {
        auto* const button = new QRadioButton(text);
        steps_->addButton(button, static_cast<int>(id));
        return button;
    };
    form.addRow("Steps", option(Steps::This, "This step"));
    form.addRow("", makeRow(nullptr, {option(Steps::Range, "From"), first_, makeLabel("to"), last_}, {}, 6));
    form.addRow("", option(Steps::Key, "The key steps"));
    form.addRow("", option(Steps::All, "All steps"));
    steps_->button(static_cast<int>(Steps::This))->setChecked(true);
    connect(steps_, &QButtonGroup::idToggled, this, &ExportDialog::refresh);
    for (QSpinBox* const end : {first_, last_}) {
        connect(end, qOverload<int>(&QSpinBox::valueChanged), this, [this] {
            steps_->button(static_cast<int>(Steps::Range))->setChecked(true);
            refresh();
        });
    }
}

void ExportDialog::addLookRows(QFormLayout& form) {
    width_->setSuffix(" pixels");
    colours_->setCurrentIndex(static_cast<int>(currentTheme().scheme));
    form.addRow("Format", format_);
    form.addRow("Width", width_);
    form.addRow("Colours", colours_);
    form.addRow("With", caption_);
    form.addRow("", legend_);
    for (QCheckBox* const box : {caption_, legend_}) {
        box->setChecked(true);
        connect(box, &QCheckBox::toggled, this, &ExportDialog::refresh);
    }
    for (const ExportSwitch& one : exportSwitches()) {
        form.addRow("", switches_.emplace_back(new QCheckBox(qs(one.name))));
        switches_.back()->setToolTip(qs(capitalised(one.help)));
        connect(switches_.back(), &QCheckBox::toggled, this, &ExportDialog::refresh);
    }
    for (QComboBox* const box : {format_, colours_}) {
        connect(box, qOverload<int>(&QComboBox::currentIndexChanged), this, &ExportDialog::refresh);
    }
}

ExportRequest ExportDialog::request() const {
    ExportRequest asked{
        {step_},
        view_,
        {caption_->isChecked(), legend_->isChecked(), static_cast<ColourScheme>(colours_->currentIndex())},
        exportFormats().at(format_->currentIndex()).format,
        width_->value(),
        inputs_};
    for (int at = 0; at < sizeOf(switches_); ++at) {
        const ExportSwitch& one = exportSwitches()[at];
        asked.page.*one.setting =
            switches_[at]->isChecked() && includes(rowOf(asked.format).options, one.option);
    }
    const auto steps = static_cast<Steps>(steps_->checkedId());
    if (steps != Steps::This) {
        asked.view = view_.withoutSelection();
        asked.page.talk = steps == Steps::Key;
        const int from = steps == Steps::Range
                             ? std::clamp(std::min(first_->value(), last_->value()) - 1, 0, lastStep_)
                             : 0;
        const int to = steps == Steps::Range
                           ? std::clamp(std::max(first_->value(), last_->value()) - 1, 0, lastStep_)
                           : lastStep_;
        const bool folds = steps == Steps::All && rowOf(asked.format).foldsIdleSteps;
        const std::vector<int> whole = folds ? story_->eventfulSteps() : indices(to + 1);
        asked.steps = filtered(steps == Steps::Key ? story_->keySteps(asked.view) : whole,
                               [&](int step) { return step >= from && step <= to; });
    }
    return asked;
}

void ExportDialog::refresh() {
    const ExportRequest asked = request();
    const QSignalBlocker quietly(previewed_);
    previewed_->setRange(0, sizeOf(asked.steps) - 1);
    previewed_->setEnabled(asked.steps.size() > 1);
    width_->setEnabled(includes(rowOf(asked.format).options, ExportOption::Width));
    for (int at = 0; at < sizeOf(switches_); ++at) {
        switches_[at]->setEnabled(includes(rowOf(asked.format).options, exportSwitches()[at].option));
    }
    const Page page = makePage(*story_, asked.steps[previewed_->value()], asked.view, layout_, asked.page);
    QImage image = toImage(
        page, qRound(page.size.scaled(previewSize, Qt::KeepAspectRatio).width() * devicePixelRatioF()));
    image.setDevicePixelRatio(devicePixelRatioF());
    preview_->setPixmap(QPixmap::fromImage(image));
    const bool folded =
        static_cast<Steps>(steps_->checkedId()) == Steps::All && sizeOf(asked.steps) <= lastStep_;
    status_->setText(qs(counted(sizeOf(asked.steps), "step")) +
                     (asked.needsFolder() ? ", each a file in this folder." : ", in one file.") +
                     (folded ? " A sentence stands for each stretch in which y does not move." : ""));
    suggestPath();
}

/// Keeps the folder and the name that the user chose, and makes the ending fit the format.
void ExportDialog::suggestPath() {
    static const QRegularExpression ending(QString(R"(\.(%1)$)").arg(exportEndings().join('|')));
    const ExportRequest asked = request();
    const bool isProposed = path_->text() == suggested_;
    if (typing_ || !(isProposed || path_->text().contains(ending))) {
        return;
    }
    QString path = path_->text().remove(ending);
    if (isProposed && (path == stem_ || path.startsWith(stem_ + "-step-"))) {
        path =
            stem_ + (asked.steps.size() == 1 ? '-' + stepFileStem(*story_, asked.steps.front()) : QString());
    }
    suggested_ = path + (asked.needsFolder() ? "" : '.' + qs(rowOf(asked.format).ending));
    path_->setText(suggested_);
}

void ExportDialog::followTypedEnding() {
    if (const ExportFormatRow* const typed =
            exportFormatEnding(QFileInfo(path_->text().trimmed()).suffix())) {
        const QScopedValueRollback whileTyping(typing_, true);
        format_->setCurrentText(qs(typed->name));
    }
}

void ExportDialog::browse() {
    const ExportRequest asked = request();
    const QString chosen =
        asked.needsFolder()
            ? QFileDialog::getExistingDirectory(this, "Export into", QFileInfo(path_->text()).path())
            : QFileDialog::getSaveFileName(this, "Export as", path_->text(),
                                           "*." + qs(rowOf(asked.format).ending));
    if (!chosen.isEmpty()) {
        path_->setText(chosen);
        confirmed_ = asked.needsFolder() ? QString() : chosen;
    }
}

void ExportDialog::start() {
    const ExportRequest asked = request();
    QString path = path_->text().trimmed().replace(QRegularExpression("^~(?=/)"), QDir::homePath());
    const QString ending = QFileInfo(path).isDir() ? "" : QFileInfo(path).suffix().toLower();
    const QString fitting = qs(rowOf(asked.format).ending);
    std::optional<QString> complaint = complaintAboutNumbers(*this);
    if (path.isEmpty()) {
        complaint = "Say where the export should go.";
    } else if (ending == fitting && asked.needsFolder()) {
        complaint =
            QString("A .%1 file holds one step. Name a folder without the ending, or end in .pdf or .html.")
                .arg(ending);
    } else if (!complaint) {
        complaint = complaintAboutEnding(path);
    }
    if (complaint) {
        status_->setText(*complaint);
        return;
    }
    if (ending != fitting && !asked.needsFolder() && !QFileInfo(path).isDir() && !path.endsWith('/')) {
        path += '.' + fitting;
    }
    const bool occupied = QFileInfo(path).isDir()
                              ? !QDir(path).entryList({"step-*." + qs(rowOf(asked.format).ending)}).isEmpty()
                              : QFileInfo::exists(path);
    if (occupied && std::exchange(confirmed_, path) != path) {
        status_->setText("Something is there already. Press Export again to replace it.");
        return;
    }
    job_.start([this, story = story_, layout = layout_, asked, path](const Monitor& monitor,
                                                                     const Job::Post&) -> Job::Delivery {
        return [this, path, format = asked.format, done = exportSteps(*story, layout, asked, path, monitor)] {
            Q_EMIT exported(path, done, format);
            accept();
        };
    });
}

} // namespace ghostwalk
