#include "app/dialogs/reading_dialog.h"

#include "app/dialogs/reading_preview.h"
#include "app/widgets/appearance.h"
#include "app/widgets/canvas.h"
#include "app/widgets/parts.h"
#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/dot_writer.h"
#include "engine/formats/format_table.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QPlainTextEdit>
#include <QPushButton>

namespace ghostwalk {

namespace {

QPlainTextEdit* makeListing(const QString& name) {
    auto* const listing = new QPlainTextEdit;
    listing->setAccessibleName(name);
    listing->setReadOnly(true);
    listing->setLineWrapMode(QPlainTextEdit::NoWrap);
    listing->setTabChangesFocus(true);
    listing->setTabStopDistance(scaled(64));
    return listing;
}

void fill(QComboBox& box, const std::vector<std::string>& names, const std::string& current) {
    box.clear();
    for (const std::string& name : names) {
        box.addItem(qs(shortened(name, 30)), qs(name));
    }
    box.setCurrentIndex(box.findData(qs(current)));
    box.setEnabled(!names.empty());
}

} // namespace

ReadingDialog::ReadingDialog(QString path, ReadOptions options, QWidget* parent)
    : QDialog(parent), path_(std::move(path)), options_(std::move(options)),
      question_(makeLabel({}, LabelRole::Title, true)), lines_(makeListing("First lines")),
      edges_(makeListing("Edges as understood")), canvas_(new Canvas),
      summary_(makeLabel({}, LabelRole::Caps)), notices_(makeLabel({}, LabelRole::Body, true)),
      format_(makeComboBox("Format", {})), ends_{makeComboBox("One end", {}), makeComboBox("Other end", {})},
      cost_(makeComboBox("Cost", {})) {
    setWindowTitle("How to read " + QFileInfo(path_).fileName());
    resize(QSize(scaled(940), scaled(600)).boundedTo(parent->size() - QSize(40, 40)));
    lines_->setProperty("role", "source");
    canvas_->setAccessibleName("The graph as understood");
    canvas_->setFocusPolicy(Qt::NoFocus);
    notices_->setAccessibleName("What was assumed");
    notices_->setAlignment(Qt::AlignTop);
    notices_->setMinimumHeight(scaled(40));
    question_->hide();

    auto* const grid = new QGridLayout;
    grid->setHorizontalSpacing(12);
    grid->setVerticalSpacing(6);
    grid->addWidget(makeLabel("THE FILE", LabelRole::Caps), 0, 0);
    grid->addWidget(summary_, 0, 1, 1, 2);
    int column = 0;
    for (const auto& [part, share] : {std::pair<QWidget*, int>(lines_, 3), {edges_, 2}, {canvas_, 4}}) {
        part->setMinimumSize(120, 120);
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
        grid->addWidget(part, 1, column);
        grid->setColumnStretch(column++, share);
    }
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    open_ = buttons->addButton("Open", QDialogButtonBox::AcceptRole);
    open_->setDefault(true);
    makeColumn(this, {question_, makePickers(), Slot(grid, 1), notices_, buttons}, {20, 18, 20, 16}, 12);
    format_->setFocus();

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        accept();
        Q_EMIT chosen(options_);
    });
    connect(&job_, &Job::failed, notices_, &QLabel::setText);
    refresh();
}

QLayout* ReadingDialog::makePickers() {
    const auto onPick = [this](QComboBox* box, const std::function<void()>& pick) {
        connect(box, qOverload<int>(&QComboBox::activated), this, [this, pick] {
            pick();
            refresh();
        });
    };
    const auto nameIn = [](const QComboBox* box) { return box->currentData().toString().toStdString(); };
    onPick(format_, [this] { options_ = {.format = static_cast<Format>(format_->currentData().toInt())}; });
    onPick(cost_, [this, nameIn] { options_.costAttribute = nameIn(cost_); });
    for (QComboBox* const end : ends_) {
        onPick(end, [this, nameIn, end] {
            QComboBox* const other = end == ends_[0] ? ends_[1] : ends_[0];
            if (other->currentIndex() < 0 || other->currentIndex() == end->currentIndex()) {
                other->setCurrentIndex((end->currentIndex() + 1) % other->count());
            }
            options_ = {.format = Format::Table, .ends = std::array{nameIn(ends_[0]), nameIn(ends_[1])}};
        });
    }
    auto* const row = makeRow(nullptr, {}, {}, 8);
    for (const auto& [words, box] :
         {std::pair("Read as", format_), {"  Ends", ends_[0]}, {"and", ends_[1]}, {"  Cost", cost_}}) {
        QLabel* const label = makeLabel(words, LabelRole::Muted);
        row->addWidget(label);
        if (includes(ends_, box)) {
            endPickers_.insert(endPickers_.end(), {label, box});
        }
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        row->addWidget(box, box == format_ ? 2 : 1);
    }
    format_->setMaxVisibleItems(sizeOf(formatTable()));
    return row;
}

void ReadingDialog::refresh() {
    open_->setEnabled(false);
    summary_->setText("READING…");
    job_.start([this, path = path_.toStdString(), options = options_](const Monitor& monitor,
                                                                      const Job::Post&) -> Job::Delivery {
        return [this, preview = previewReading(path, {options.costAttribute, monitor, options.format,
                                                      options.ends})] { present(preview); };
    });
}

void ReadingDialog::present(const ReadingPreview& preview) {
    options_ = preview.options;
    rivals_ = preview.rivals.empty() ? rivals_ : preview.rivals;
    if (!preview.question.empty()) {
        question_->setText(qs(preview.question + "Please choose."));
        question_->show();
    }
    lines_->setPlainText(qs(preview.firstLines));
    std::vector<FormatRow> rows = formatTable();
    std::stable_partition(rows.begin(), rows.end(),
                          [&](const FormatRow& row) { return includes(rivals_, row.format); });
    format_->clear();
    for (const FormatRow& row : rows) {
        format_->addItem(qs(row.name) + (includes(rivals_, row.format) ? " (fits)" : ""),
                         static_cast<int>(row.format));
    }
    format_->setCurrentIndex(format_->findData(static_cast<int>(preview.format)));
    fill(*ends_[0], preview.choices.columns, preview.choices.ends[0]);
    fill(*ends_[1], preview.choices.columns, preview.choices.ends[1]);
    for (QWidget* const part : endPickers_) {
        part->setVisible(!preview.choices.columns.empty());
    }
    fill(*cost_, preview.choices.costs, preview.choices.cost);
    if (preview.choices.cost.empty() || preview.choices.cost == "distance") {
        cost_->insertItem(0, "as in the file", QString());
        cost_->setCurrentIndex(std::max(0, cost_->findData(qs(preview.choices.cost))));
    }
    open_->setEnabled(preview.document.has_value());
    presentGraph(preview);
}

void ReadingDialog::presentGraph(const ReadingPreview& preview) {
    canvas_->present(preview.scene, preview.layout, false);
    canvas_->fit();
    if (!preview.document) {
        summary_->setText("NO GRAPH");
        notices_->setText(qs(preview.refusal));
        edges_->clear();
        return;
    }
    const Instance& graph = *preview.document->instance;
    summary_->setText(
        qs(fmt::format("The graph: {}, {}", counted(sizeOf(graph.vertices), "vertex", "vertices"),
                       counted(sizeOf(graph.edges), "edge")))
            .toUpper());
    notices_->setText(qs(join(preview.document->notices, " ")));
    constexpr int mostListed = 200;
    const auto rows = mapped(indices(std::min(sizeOf(graph.edges), mostListed)), [&](EdgeId id) {
        return fmt::format("{}  costs {}", graph.edgeName(id), spell(graph.edges[id].cost));
    });
    edges_->setPlainText(qs(join(rows, "\n") + (sizeOf(graph.edges) > mostListed ? "\n…" : "")));
}

} // namespace ghostwalk
