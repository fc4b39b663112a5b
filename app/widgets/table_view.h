#pragma once

#include "render/teaching/story/story.h"

#include <QAbstractTableModel>
#include <QLabel>
#include <QTreeView>

namespace ghostwalk {

/// A Table for Qt's views. Nested rows are indented under their parents.
class TableModel : public QAbstractTableModel {
public:
    void setTable(Table table);
    [[nodiscard]] const Table::Row& row(int shown) const { return table_.rows[order_[shown]]; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    void arrange();

    Table table_;
    std::vector<int> order_;
    std::vector<int> depth_;
    int sortColumn_ = -1;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
};

/// A Table's introduction above its rows.
class TableView : public QWidget {
    Q_OBJECT

public:
    explicit TableView(const QString& accessibleName);

    void setTable(Table table);
    /// Selects the row of what the view has selected, without signalling.
    void reflect(const View& view);

Q_SIGNALS:
    void rowSelected(const ghostwalk::Table::Row& row);
    void rowActivated(const ghostwalk::Table::Row& row);

private:
    QLabel* introduction_;
    TableModel model_;
    QTreeView* rows_;
    View reflected_;
    bool reflecting_ = false;
};

} // namespace ghostwalk
