#pragma once

#include "app/session/session.h"

#include <QStackedWidget>
#include <QTabBar>
#include <QTimer>

namespace ghostwalk {

class ChoiceRow;
class CodePanel;
class GuaranteesPanel;
class MoveList;
class TableView;

/// The right column: pseudo-code above the tabs. Only the open tab is computed, and off the GUI thread.
class Inspector : public QWidget {
    Q_OBJECT

public:
    enum class Tab { Guarantees, Edges, Cuts, Lp, Sets, Charts };

    explicit Inspector(Session& session);

    void showTab(Tab tab);
    /// Puts the legal moves in place of the tabs, until one is taken or the step changes.
    void setChoosing(bool choosing);
    [[nodiscard]] QWidget* moveList() const;
    /// For Present mode: only the pseudo-code, this much enlarged, or the moves. With nothing, all again.
    void setPresenting(std::optional<double> magnification);
    void offerLpExport(bool possible);
    [[nodiscard]] bool isUpToDate() const { return !job_.isRunning() && !delay_.isActive(); }
    [[nodiscard]] QSize sizeHint() const override;

Q_SIGNALS:
    void choosingEnded();
    void lpExportRequested();
    void lemmaRequested(ghostwalk::Lemma lemma);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* makeLpPage();
    QWidget* makeSetsPage();
    TableView* makeTable(const QString& name);
    [[nodiscard]] Tab currentTab() const { return static_cast<Tab>(tabs_->currentIndex()); }
    void arrange();
    void currentChanged();
    void refresh();
    void select(const Table::Row& row);

    Session& session_;
    CodePanel* code_;
    QWidget* rule_;
    QTabBar* tabs_;
    QStackedWidget* pages_;
    QStackedWidget* lower_;
    std::vector<TableView*> tables_;
    GuaranteesPanel* guarantees_;
    TableView* edges_;
    TableView* cuts_;
    TableView* lp_;
    ChoiceRow* lpExport_ = nullptr;
    TableView* sets_;
    QTabBar* setKinds_;
    MoveList* moves_;
    /// What the open tab was computed for: the step, and the parts of the view that change its numbers.
    std::optional<std::pair<int, OwnState>> shown_;
    std::optional<double> presented_;
    QTimer delay_;
    Job job_;
};

} // namespace ghostwalk
