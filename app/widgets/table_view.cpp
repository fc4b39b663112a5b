#include "app/widgets/table_view.h"

#include "app/widgets/appearance.h"
#include "app/widgets/parts.h"
#include "engine/base/containers.h"

#include <QCollator>
#include <QHeaderView>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace ghostwalk {

void TableModel::setTable(Table table) {
    beginResetModel();
    table_ = std::move(table);
    arrange();
    endResetModel();
}

void TableModel::sort(int column, Qt::SortOrder order) {
    beginResetModel();
    sortColumn_ = column;
    sortOrder_ = order;
    arrange();
    endResetModel();
}

void TableModel::arrange() {
    const int count = sizeOf(table_.rows);
    std::vector<int> sorted = indices(count);
    if (sortColumn_ >= 0 && sortColumn_ < sizeOf(table_.headers)) {
        QCollator collator(QLocale::English);
        collator.setNumericMode(true);
        std::ranges::stable_sort(sorted, [&](int first, int second) {
            const Table::Cell& a =
                table_.rows[sortOrder_ == Qt::AscendingOrder ? first : second].cells[sortColumn_];
            const Table::Cell& b =
                table_.rows[sortOrder_ == Qt::AscendingOrder ? second : first].cells[sortColumn_];
            return a.number || b.number ? a.number < b.number : collator.compare(qs(a.text), qs(b.text)) < 0;
        });
    }
    // Depth first, with siblings in sorted order. The last list holds the top rows.
    std::vector<std::vector<int>> children(count + 1);
    for (auto row = sorted.rbegin(); row != sorted.rend(); ++row) {
        children[table_.rows[*row].parent < 0 ? count : table_.rows[*row].parent].push_back(*row);
    }
    order_.clear();
    depth_.assign(count, 0);
    for (std::vector<int> stack = children[count]; !stack.empty();) {
        const int row = stack.back();
        stack.pop_back();
        depth_[row] = table_.rows[row].parent < 0 ? 0 : depth_[table_.rows[row].parent] + 1;
        order_.push_back(row);
        append(stack, children[row]);
    }
}

int TableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : sizeOf(order_);
}

int TableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : sizeOf(table_.headers);
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    const Table::Cell& cell = row(index.row()).cells[index.column()];
    const int depth = index.column() == 0 ? depth_[order_[index.row()]] : 0;
    switch (role) {
    case Qt::DisplayRole:
        return depth > 0 ? QString(3 * std::min(depth - 1, 6), ' ') + "└ " + qs(cell.text) : qs(cell.text);
    case Qt::ToolTipRole: return plainTooltip(qs(cell.text));
    case Qt::TextAlignmentRole: return headerData(index.column(), Qt::Horizontal, role);
    default: return {};
    }
}

QVariant TableModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const {
    if (section < 0 || section >= sizeOf(table_.headers)) {
        return {};
    }
    if (role == Qt::TextAlignmentRole) {
        return static_cast<int>(Qt::AlignVCenter | (section == 0 ? Qt::AlignLeft : Qt::AlignRight));
    }
    return role == Qt::DisplayRole ? qs(table_.headers[section]) : QVariant();
}

TableView::TableView(const QString& accessibleName)
    : introduction_(makeLabel({}, LabelRole::Muted, true)), rows_(new QTreeView) {
    rows_->setAccessibleName(accessibleName);
    rows_->setModel(&model_);
    rows_->setRootIsDecorated(false);
    rows_->setUniformRowHeights(true);
    rows_->setAllColumnsShowFocus(true);
    rows_->setMinimumHeight(40);
    rows_->header()->setSortIndicator(-1, Qt::AscendingOrder);
    rows_->header()->setStretchLastSection(false);
    rows_->header()->setResizeContentsPrecision(30);
    rows_->header()->setMinimumSectionSize(34);
    rows_->setSortingEnabled(true);
    introduction_->setContentsMargins(6, 0, 6, 4);
    introduction_->setAlignment(Qt::AlignTop);
    makeColumn(this, {introduction_, Slot(rows_, 1)});

    connect(rows_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (!reflecting_ && !selected.isEmpty()) {
                    Q_EMIT rowSelected(Table::Row(model_.row(selected.front().top())));
                }
            });
    connect(rows_, &QTreeView::activated, this,
            [this](const QModelIndex& index) { Q_EMIT rowActivated(Table::Row(model_.row(index.row()))); });
    connect(
        rows_->header(), &QHeaderView::sortIndicatorChanged, this, [this] { reflect(reflected_); },
        Qt::QueuedConnection);
}

void TableView::setTable(Table table) {
    const QScopedValueRollback quietly(reflecting_, true);
    const int scrolled = rows_->verticalScrollBar()->value();
    const int current = rows_->currentIndex().row();
    introduction_->setText(qs(table.introduction));
    introduction_->setVisible(!table.introduction.empty());
    rows_->setVisible(!table.rows.empty());
    model_.setTable(std::move(table));
    for (int column = 0; column < model_.columnCount({}); ++column) {
        rows_->header()->setSectionResizeMode(column, column == 0 ? QHeaderView::Stretch
                                                                  : QHeaderView::ResizeToContents);
    }
    rows_->selectionModel()->setCurrentIndex(model_.index(current, 0), QItemSelectionModel::NoUpdate);
    rows_->doItemsLayout();
    rows_->verticalScrollBar()->setValue(scrolled);
}

void TableView::reflect(const View& view) {
    const QScopedValueRollback quietly(reflecting_, true);
    reflected_ = view;
    rows_->clearSelection();
    for (int shown = 0; shown < model_.rowCount({}); ++shown) {
        const Table::Row& row = model_.row(shown);
        if ((row.edge && row.edge == view.edge) || (!row.set.empty() && row.set == view.vertices)) {
            rows_->setCurrentIndex(model_.index(shown, 0));
            rows_->scrollTo(rows_->currentIndex());
            break;
        }
    }
}

} // namespace ghostwalk
