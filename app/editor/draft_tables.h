#pragma once

#include "app/editor/draft.h"

#include <QTabWidget>
#include <QTableView>

namespace ghostwalk {

/// The editor's right column: the edges and the vertices as tables. Typing in the last row adds one.
class DraftTables : public QTabWidget {
    Q_OBJECT

public:
    explicit DraftTables(Draft& draft);

    /// Pastes the clipboard at the current cell of the edge table, or at its end.
    void paste();
    [[nodiscard]] QSize sizeHint() const override;

Q_SIGNALS:
    /// `newVertices` is set if the graph had no edges before, so its vertices need laying out.
    void pasted(const QString& notice, bool newVertices);

private:
    QTableView* addTable(const QString& title, QAbstractItemModel* model, int nameColumns);
    void reflectSelection();

    Draft& draft_;
    QTableView* edges_;
    QTableView* vertices_;
    bool syncing_ = false;
};

} // namespace ghostwalk
