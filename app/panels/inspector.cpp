#include "app/panels/inspector.h"

#include "app/panels/charts_panel.h"
#include "app/panels/code_panel.h"
#include "app/panels/guarantees_panel.h"
#include "app/panels/move_list.h"
#include "app/widgets/appearance.h"
#include "app/widgets/parts.h"
#include "app/widgets/table_view.h"
#include "engine/base/containers.h"
#include "render/teaching/runs/rounding/analysis_tables.h"

namespace ghostwalk {

namespace {

QTabBar* makeTabs(const QString& name, const QStringList& titles) {
    auto* const tabs = new QTabBar;
    tabs->setAccessibleName(name);
    tabs->setDrawBase(false);
    tabs->setExpanding(false);
    tabs->setUsesScrollButtons(false);
    tabs->setFocusPolicy(Qt::TabFocus);
    for (const QString& title : titles) {
        tabs->addTab(title);
    }
    return tabs;
}

} // namespace

Inspector::Inspector(Session& session)
    : session_(session), code_(new CodePanel(session)), rule_(makeRule(Qt::Horizontal)),
      tabs_(makeTabs("Details", {"Guarantees", "Edges", "Cuts", "LP", "Sets", "Charts"})),
      pages_(new QStackedWidget), lower_(new QStackedWidget), guarantees_(new GuaranteesPanel),
      edges_(makeTable("Edges")), cuts_(makeTable("Tight cuts")), lp_(makeTable("LP rows")),
      sets_(makeTable("Sets")), setKinds_(makeTabs("Kind of sets", {"Contracted", "Laminar family"})),
      moves_(new MoveList(session)) {
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
    for (QWidget* const page : std::initializer_list<QWidget*>{guarantees_, edges_, cuts_, makeLpPage(),
                                                               makeSetsPage(), new ChartsPanel(session)}) {
        pages_->addWidget(page);
    }
    pages_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    lower_->setMinimumHeight(120);
    auto* const tabbed = new QWidget;
    makeColumn(tabbed, {tabs_, Slot(pages_, 1)}, {8, 6, 6, 4}, 8);
    lower_->addWidget(tabbed);
    lower_->addWidget(moves_);
    makeColumn(this, {code_, rule_, Slot(lower_, 1), Slack()});

    delay_.setSingleShot(true);
    connect(&delay_, &QTimer::timeout, this, &Inspector::refresh);
    connect(tabs_, &QTabBar::currentChanged, this, [this] { showTab(currentTab()); });
    connect(setKinds_, &QTabBar::currentChanged, this, &Inspector::refresh);
    connect(moves_, &MoveList::finished, this, &Inspector::choosingEnded);
    connect(guarantees_, &GuaranteesPanel::lemmaRequested, this, &Inspector::lemmaRequested);
    connect(&Appearance::instance(), &Appearance::changed, this, &QWidget::updateGeometry);
    connect(&session, &Session::currentChanged, this, &Inspector::currentChanged);
    connect(&session, &Session::horizonChanged, this, &Inspector::refresh);
    connect(&session, &Session::runChanged, this, [this] {
        // Rows of the last run would select things that this one does not have.
        job_.cancel();
        shown_.reset();
        for (TableView* const table : tables_) {
            table->setTable({});
        }
        const bool rounds = !session_.runStory() || !session_.runStory()->run().reduction;
        for (const Tab tab : {Tab::Cuts, Tab::Lp, Tab::Sets, Tab::Charts}) {
            if (!rounds && currentTab() == tab) {
                showTab(Tab::Guarantees);
            }
            tabs_->setTabVisible(static_cast<int>(tab), rounds);
        }
    });
    showTab(Tab::Guarantees);
}

QSize Inspector::sizeHint() const {
    return {presented_ ? scaled(310 * *presented_) : scaled(356), 300};
}

TableView* Inspector::makeTable(const QString& name) {
    auto* const table = new TableView(name);
    connect(table, &TableView::rowSelected, this, &Inspector::select);
    connect(table, &TableView::rowActivated, this, [this](const Table::Row& row) {
        // Moving to a row has selected its edge already, so Enter does only what else a click would do.
        const View clicked =
            row.edge ? session_.runStory()->afterClick(session_.runStep(), session_.runView(), *row.edge)
                     : session_.runView();
        if (clicked.lasting != session_.runView().lasting) {
            session_.setView(clicked);
        }
    });
    tables_.push_back(table);
    return table;
}

QWidget* Inspector::makeLpPage() {
    auto* const page = new QWidget;
    makeColumn(page, {Slot(lp_, 1), lpExport_ = new ChoiceRow});
    lpExport_->setContentsMargins(6, 2, 0, 0);
    lpExport_->setChoices({{"Export this LP…", [this] { Q_EMIT lpExportRequested(); }}});
    return page;
}

QWidget* Inspector::makeSetsPage() {
    auto* const page = new QWidget;
    setKinds_->setProperty("role", "minor");
    makeColumn(page, {setKinds_, Slot(sets_, 1)}, {}, 6);
    return page;
}

void Inspector::showTab(Tab tab) {
    if (!tabs_->isTabVisible(static_cast<int>(tab))) {
        return;
    }
    {
        const QSignalBlocker quietly(tabs_);
        tabs_->setCurrentIndex(static_cast<int>(tab));
    }
    pages_->setCurrentIndex(static_cast<int>(tab));
    arrange();
    refresh();
}

void Inspector::offerLpExport(bool possible) {
    lpExport_->setVisible(possible);
}

void Inspector::setChoosing(bool choosing) {
    if (choosing != (lower_->currentWidget() == moves_)) {
        lower_->setCurrentIndex(choosing ? 1 : 0);
        arrange();
        if (choosing) {
            moves_->load();
        }
    }
}

QWidget* Inspector::moveList() const {
    return moves_;
}

void Inspector::setPresenting(std::optional<double> magnification) {
    presented_ = magnification;
    code_->setMagnification(magnification.value_or(1));
    updateGeometry();
    arrange();
}

void Inspector::arrange() {
    const bool choosing = lower_->currentWidget() == moves_;
    // In large type the moves need the whole column, and so do the charts in a low window.
    const bool givesWay =
        presented_ ? choosing : !choosing && currentTab() == Tab::Charts && height() < scaled(480);
    code_->setVisible(!givesWay);
    rule_->setVisible(!presented_ && !givesWay);
    lower_->setVisible(!presented_ || choosing);
    moves_->setStyleSheet(
        presented_ ? QString("QListWidget { font-size: %1px }").arg(scaled(13 * *presented_)) : "");
}

void Inspector::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void Inspector::select(const Table::Row& row) {
    View view = session_.runView();
    view.edge = row.edge;
    view.vertices = row.set;
    // A set inside a contracted vertex can only be seen in the original graph.
    if (const auto state = session_.runStory()->stateAt(session_.runStep());
        state && state->expand(state->leadersOf(row.set)) != row.set) {
        view.original = true;
    }
    session_.setView(std::move(view));
}

void Inspector::currentChanged() {
    const View& view = session_.runView();
    if (const std::pair now(session_.runStep(), view.lasting); std::exchange(shown_, now) != now) {
        // On a large graph, a held key should not start work that the next step throws away.
        constexpr int manyVertices = 150;
        delay_.start(
            session_.runStory() && sizeOf(session_.runStory()->run().instance->vertices) > manyVertices ? 80
                                                                                                        : 0);
    }
    for (TableView* const table : tables_) {
        if (table->isVisible()) {
            table->reflect(view);
        }
    }
}

void Inspector::refresh() {
    delay_.stop();
    if (!session_.runStory()) {
        return;
    }
    const bool laminar = setKinds_->currentIndex() == 1;
    job_.start([this, story = session_.runStory(), step = session_.runStep(), view = session_.runView(),
                tab = currentTab(), laminar, concealed = session_.horizon().has_value()](
                   const Monitor& monitor, const Job::Post&) -> Job::Delivery {
        const auto deliver = [this](TableView* target, Table table) {
            return [this, target, computed = std::move(table)] {
                target->setTable(computed);
                target->reflect(session_.runView());
            };
        };
        const Table hidden{"This would give the next move away, so it is hidden while you predict."};
        switch (tab) {
        case Tab::Edges: return deliver(edges_, story->edgeTable(step, view));
        case Tab::Cuts: return deliver(cuts_, concealed ? hidden : cutsTable(*story, step, monitor));
        case Tab::Lp: return deliver(lp_, concealed ? hidden : lpTable(*story, step));
        case Tab::Sets:
            if (!laminar) {
                return deliver(sets_, contractedSetsTable(*story, step));
            }
            return deliver(sets_, concealed ? hidden : laminarTable(*story, step, monitor));
        default: return [this, checks = story->checks(step, view)] { guarantees_->setChecks(checks); };
        }
    });
}

} // namespace ghostwalk
