#include "app/editor/draft_tables.h"

#include "app/editor/edits.h"
#include "app/widgets/appearance.h"
#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/run/settings.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QTabBar>

namespace ghostwalk {

namespace {

/// A table over the draft, with one more row than it has items. The last columns are check boxes.
class DraftModel : public QAbstractTableModel {
public:
    DraftModel(Draft& draft, QStringList headers, int firstTick, QObject* parent)
        : QAbstractTableModel(parent), draft_(draft), headers_(std::move(headers)), firstTick_(firstTick) {
        connect(&draft, &Draft::changed, this, &DraftModel::update);
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : rows_ + 1;
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : headers_.size();
    }
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        return role == Qt::DisplayRole && orientation == Qt::Horizontal ? headers_.value(section)
                                                                        : QVariant();
    }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        const Qt::ItemFlags usable = Qt::ItemIsEnabled | Qt::ItemIsSelectable;
        if (index.row() >= itemCount() && index.column() > 0) {
            return usable;
        }
        return usable | (index.column() >= firstTick_ ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (index.row() >= itemCount()) {
            const bool prompt = role == Qt::DisplayRole && index.column() == 0;
            return role == Qt::ForegroundRole ? QVariant(currentTheme().muted)
                   : prompt                   ? QVariant("new…")
                                              : QVariant();
        }
        const std::string cell = text(index.row(), index.column());
        if (index.column() >= firstTick_) {
            return role == Qt::CheckStateRole ? QVariant(cell.empty() ? Qt::Unchecked : Qt::Checked)
                                              : QVariant();
        }
        if (cell.empty() && (role == Qt::DisplayRole || role == Qt::ForegroundRole)) {
            return role == Qt::DisplayRole ? QVariant(defaultOf(index.column()))
                                           : QVariant(currentTheme().tint(currentTheme().muted, 0.75));
        }
        return role == Qt::DisplayRole || role == Qt::EditRole ? qs(cell) : QVariant();
    }

    bool setData(const QModelIndex& index, const QVariant& value, int role) override {
        const std::string typed = role == Qt::CheckStateRole ? (value == Qt::Checked ? "true" : "")
                                                             : value.toString().toStdString();
        if (index.row() >= itemCount() ? trimmed(typed).empty()
                                       : typed == text(index.row(), index.column())) {
            return false;
        }
        return draft_.change([&](Instance& instance) { set(instance, index.row(), index.column(), typed); });
    }

    /// One value into many cells, as one edit.
    void fill(const QModelIndexList& cells, const QString& typed) {
        draft_.change([&](Instance& instance) {
            for (const QModelIndex& cell : cells) {
                if (cell.row() < itemCount()) {
                    set(instance, cell.row(), cell.column(), typed.toStdString());
                }
            }
        });
    }

protected:
    /// What an empty cell stands for.
    [[nodiscard]] virtual QString defaultOf(int /*column*/) const { return {}; }
    [[nodiscard]] const Instance& graph() const { return draft_.instance(); }
    [[nodiscard]] virtual int itemCount() const = 0;
    /// A check box is empty or "true".
    [[nodiscard]] virtual std::string text(int row, int column) const = 0;
    virtual void set(Instance& instance, int row, int column, const std::string& typed) const = 0;

private:
    /// Without a reset, so that the current cell and an open editor stay.
    void update() {
        if (itemCount() > rows_) {
            beginInsertRows({}, rows_ + 1, itemCount());
            rows_ = itemCount();
            endInsertRows();
        } else if (itemCount() < rows_) {
            beginRemoveRows({}, itemCount() + 1, rows_);
            rows_ = itemCount();
            endRemoveRows();
        }
        Q_EMIT dataChanged(index(0, 0), index(rows_, headers_.size() - 1));
    }

    Draft& draft_;
    QStringList headers_;
    int firstTick_;
    int rows_ = 0;
};

class EdgeModel : public DraftModel {
public:
    EdgeModel(Draft& draft, QObject* parent)
        : DraftModel(draft, {"From", "To", "Cost", "Lower", "Upper", "y", "Link"},
                     static_cast<int>(edits::EdgeColumn::Link), parent) {}

protected:
    [[nodiscard]] QString defaultOf(int column) const override {
        if (column == static_cast<int>(edits::EdgeColumn::Upper)) {
            return Settings{problemOf(graph(), {})}.isBounded() ? "1" : "∞";
        }
        return column == static_cast<int>(edits::EdgeColumn::Lower) ? "0" : "";
    }
    [[nodiscard]] int itemCount() const override { return sizeOf(graph().edges); }
    [[nodiscard]] std::string text(int row, int column) const override {
        return edits::cellText(graph(), row, static_cast<edits::EdgeColumn>(column));
    }
    void set(Instance& instance, int row, int column, const std::string& typed) const override {
        edits::setCells(instance, row, static_cast<edits::EdgeColumn>(column), {typed});
    }
};

class VertexModel : public DraftModel {
public:
    VertexModel(Draft& draft, QObject* parent)
        : DraftModel(draft, {"Name", "Root", "Terminal"}, Root, parent) {}

protected:
    enum Column { Name, Root, Terminal };

    [[nodiscard]] int itemCount() const override { return sizeOf(graph().vertices); }
    [[nodiscard]] std::string text(int row, int column) const override {
        if (column == Name) {
            return graph().vertices[row].name;
        }
        return (column == Root ? graph().root.value_or(0) == row : graph().vertices[row].terminal) ? "true"
                                                                                                   : "";
    }
    void set(Instance& instance, int row, int column, const std::string& typed) const override {
        if (row == sizeOf(instance.vertices)) {
            edits::addVertex(instance, {}, typed);
        } else if (column == Name) {
            edits::rename(instance, row, typed);
        } else if (column == Root) {
            instance.root = row;
        } else {
            edits::setTerminal(instance, row, !typed.empty());
        }
    }
};

/// As in a spreadsheet: Enter moves down, and what is typed goes into all selected cells of its column.
class EditableTable : public QTableView {
protected:
    void keyPressEvent(QKeyEvent* event) override {
        const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
        if (enter && state() != EditingState && event->modifiers() == Qt::NoModifier) {
            moveDown();
        } else {
            QTableView::keyPressEvent(event);
        }
    }

    void commitData(QWidget* editor) override {
        QModelIndexList cells = selectedIndexes();
        cells.erase(
            std::remove_if(cells.begin(), cells.end(),
                           [&](const QModelIndex& cell) { return cell.column() != currentIndex().column(); }),
            cells.end());
        const auto* const line = qobject_cast<QLineEdit*>(editor);
        rowsBefore_ = model()->rowCount();
        if (cells.size() > 1 && line != nullptr && line->isModified() &&
            indexWidget(currentIndex()) == editor) {
            static_cast<DraftModel*>(model())->fill(cells, line->text());
        } else {
            QTableView::commitData(editor);
        }
    }

    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override {
        QTableView::closeEditor(editor, hint);
        // A new edge still needs its other end.
        if (hint == QAbstractItemDelegate::SubmitModelCache && model()->rowCount() > rowsBefore_ &&
            model()->columnCount() == edits::edgeColumnCount) {
            setCurrentIndex(currentIndex().siblingAtColumn(1));
        } else if (hint == QAbstractItemDelegate::SubmitModelCache) {
            moveDown();
        }
    }

private:
    void moveDown() {
        const int row = std::min(currentIndex().row() + 1, model()->rowCount() - 1);
        const bool isNew = row + 1 == model()->rowCount();
        clearSelection();
        setCurrentIndex(model()->index(row, isNew ? 0 : std::max(currentIndex().column(), 0)));
    }

    int rowsBefore_ = 0;
};

std::vector<int> selectedRows(const QTableView& table) {
    auto rows = mapped(table.selectionModel()->selectedIndexes(),
                       [](const QModelIndex& index) { return index.row(); });
    sortUnique(rows);
    std::erase(rows, table.model()->rowCount() - 1);
    return rows;
}

} // namespace

DraftTables::DraftTables(Draft& draft)
    : draft_(draft), edges_(addTable("Edges", new EdgeModel(draft, this), 2)),
      vertices_(addTable("Vertices", new VertexModel(draft, this), 1)) {
    setAccessibleName("Tables");
    setDocumentMode(true);
    tabBar()->setDrawBase(false);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
    connect(&draft, &Draft::selectionChanged, this, &DraftTables::reflectSelection);
    connect(&draft, &Draft::changed, this, [this] {
        using enum edits::EdgeColumn;
        for (const edits::EdgeColumn column : {Cost, Lower, Upper, Y}) {
            edges_->setColumnHidden(static_cast<int>(column),
                                    problemOf(draft_.instance(), {}) == Problem::Tap);
        }
    });
}

QSize DraftTables::sizeHint() const {
    return {scaled(400), 300};
}

QTableView* DraftTables::addTable(const QString& title, QAbstractItemModel* model, int nameColumns) {
    auto* const table = new EditableTable;
    table->setAccessibleName(title + " of the draft");
    table->setModel(model);
    table->setTabKeyNavigation(false);
    table->verticalHeader()->hide();
    table->horizontalHeader()->setMinimumSectionSize(30);
    table->horizontalHeader()->setResizeContentsPrecision(40);
    // The names get whatever the short columns leave.
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    for (int column = 0; column < nameColumns; ++column) {
        table->horizontalHeader()->setSectionResizeMode(column, QHeaderView::Stretch);
    }
    table->horizontalHeader()->setHighlightSections(false);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    addTab(table, title);
    connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this, table] {
        if (!syncing_ && table->hasFocus()) {
            const QScopedValueRollback quietly(syncing_, true);
            const std::vector<int> rows = selectedRows(*table);
            draft_.select(table == vertices_ ? rows : VertexSet(),
                          table == edges_ ? rows : std::vector<EdgeId>());
        }
    });
    return table;
}

void DraftTables::reflectSelection() {
    if (syncing_) {
        return;
    }
    const QScopedValueRollback quietly(syncing_, true);
    for (const auto& [table, rows] :
         {std::pair(edges_, draft_.selectedEdges()), std::pair(vertices_, draft_.selectedVertices())}) {
        if (selectedRows(*table) == rows) {
            continue;
        }
        table->clearSelection();
        for (const int row : rows) {
            table->selectionModel()->setCurrentIndex(table->model()->index(row, 0),
                                                     QItemSelectionModel::Select | QItemSelectionModel::Rows);
            setCurrentWidget(table);
        }
    }
}

void DraftTables::paste() {
    const bool atCell = edges_->hasFocus() && edges_->currentIndex().isValid();
    const EdgeId row = atCell ? edges_->currentIndex().row() : sizeOf(draft_.instance().edges);
    const auto column = static_cast<edits::EdgeColumn>(atCell ? edges_->currentIndex().column() : 0);
    const bool wasBare = draft_.instance().edges.empty();
    const std::string text =
        QApplication::clipboard()->text().replace("\r\n", "\n").replace('\r', '\n').toStdString();
    std::vector<std::string> notices;
    if (draft_.change([&](Instance& instance) { notices = edits::paste(instance, row, column, text); })) {
        setCurrentWidget(edges_);
        Q_EMIT pasted(qs(join(notices, " ")), wasBare && !draft_.instance().edges.empty());
    }
}

} // namespace ghostwalk
