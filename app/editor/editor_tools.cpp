// The part of Editor that answers the mouse, the keys and the toolbox.

#include "app/editor/editor.h"
#include "app/editor/edits.h"
#include "app/widgets/appearance.h"
#include "app/widgets/parts.h"
#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/model/editing.h"
#include "render/teaching/runs/common/instance_telling.h"

#include <QActionGroup>
#include <QLineEdit>
#include <QMenu>
#include <QRegularExpression>

namespace ghostwalk {

void Editor::makeActions() {
    const auto make = [this](const QString& text, const QKeySequence& key, bool checkable) {
        auto* const action = new QAction(text, this);
        action->setShortcut(key);
        action->setCheckable(checkable);
        action->setToolTip(
            key.isEmpty() ? text : QString("%1 (%2)").arg(text, key.toString(QKeySequence::NativeText)));
        return action;
    };
    auto* const tools = new QActionGroup(this);
    draw_ = tools->addAction(make("Draw", QKeySequence("Ctrl+D"), true));
    move_ = tools->addAction(make("Move", QKeySequence("Ctrl+M"), true));
    draw_->setChecked(true);
    root_ = make("Make root", {}, false);
    terminal_ = make("Terminal", {}, true);
    link_ = make("Link", {}, true);
    remove_ = make("Delete", QKeySequence::Delete, false);

    connect(root_, &QAction::triggered, this, [this] {
        draft_.change([this](Instance& instance) { instance.root = draft_.selectedVertices().front(); });
    });
    const auto forEach = [this](const std::vector<int>& items, auto set, bool value) {
        draft_.change([&](Instance& instance) {
            for (const int item : items) {
                set(instance, item, value);
            }
        });
    };
    connect(terminal_, &QAction::triggered, this,
            [this, forEach](bool on) { forEach(draft_.selectedVertices(), edits::setTerminal, on); });
    connect(link_, &QAction::triggered, this,
            [this, forEach](bool on) { forEach(draft_.selectedEdges(), edits::setLink, on); });
    connect(remove_, &QAction::triggered, &draft_, &Draft::removeSelected);
    connect(&draft_, &Draft::selectionChanged, this, [this] {
        const VertexSet& vertices = draft_.selectedVertices();
        const std::vector<EdgeId>& edges = draft_.selectedEdges();
        root_->setEnabled(vertices.size() == 1);
        terminal_->setEnabled(!vertices.empty());
        terminal_->setChecked(!vertices.empty() && draft_.instance().vertices[vertices.front()].terminal);
        link_->setEnabled(!edges.empty());
        link_->setChecked(!edges.empty() && draft_.instance().edges[edges.front()].link);
        remove_->setEnabled(!vertices.empty() || !edges.empty());
    });

    field_ = new QLineEdit(&canvas_);
    field_->setAccessibleName("New value");
    field_->setAlignment(Qt::AlignCenter);
    field_->hide();
    connect(field_, &QLineEdit::editingFinished, this, [this] {
        if (const auto apply = std::exchange(applyField_, nullptr)) {
            canvas_.setFocus();
            field_->hide();
            draft_.change([&](Instance& instance) { apply(instance, field_->text().toStdString()); });
        }
    });
    // A value being typed belongs to a vertex or an edge that an undo may take away.
    connect(&draft_, &Draft::changed, this, [this] {
        applyField_ = nullptr;
        field_->hide();
    });
    connect(&draft_, &Draft::selectionChanged, this, [this] {
        if (draft_.selectedVertices().empty() && draft_.selectedEdges().empty() &&
            std::exchange(applyField_, nullptr)) {
            canvas_.setFocus();
            field_->hide();
        }
    });
}

QWidget* Editor::makeToolbox(QAction* tables) {
    auto* const toolbox = new QWidget;
    auto* const column = makeColumn(toolbox, {}, {14, 16, 14, 12}, 8);
    const auto addButtons = [&](std::initializer_list<QAction*> actions) {
        auto* const row = makeRow(nullptr, {}, {}, 6);
        for (QAction* const action : actions) {
            QToolButton* const button = makeButton(action);
            button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
            row->addWidget(button);
        }
        column->addLayout(row);
    };
    const auto addHeading = [&](const QString& text) {
        column->addSpacing(column->isEmpty() ? 0 : 10);
        column->addWidget(makeLabel(text, LabelRole::Caps));
    };
    const auto addText = [&](const QString& name, std::string Instance::*member) {
        auto* const line = new QLineEdit;
        line->setAccessibleName(name);
        line->setPlaceholderText(name);
        connect(line, &QLineEdit::editingFinished, this, [this, line, member] {
            if (line->isModified()) {
                draft_.change(
                    [&](Instance& instance) { instance.*member = plainText(line->text().toStdString()); });
            }
        });
        connect(&draft_, &Draft::changed, line, [this, line, member] {
            line->setText(qs(draft_.instance().*member));
            line->setCursorPosition(0);
        });
        column->addWidget(line);
    };

    addHeading("Tool");
    addButtons({draw_, move_});
    QLabel* const help = makeLabel({}, LabelRole::Muted, true);
    const auto explainTool = [this, help] {
        help->setText(QString(draw_->isChecked()
                                  ? "Click to add a vertex. Drag from a vertex to draw an edge."
                                  : "Drag a vertex to move it, or drag with Shift to select several.") +
                      " Double-click a vertex or an edge to change its name or cost.");
    };
    connect(draw_, &QAction::toggled, help, explainTool);
    explainTool();
    column->addWidget(help);
    addHeading("Selection");
    addButtons({root_, terminal_});
    addButtons({link_, remove_});
    addHeading("Graph");
    addText("Title", &Instance::title);
    addText("What to watch for", &Instance::comment);
    auto* const tidyUp = new QAction("Lay out with Graphviz", this);
    connect(tidyUp, &QAction::triggered, this, &Editor::tidy);
    addButtons({tidyUp});
    auto* const showTables = new QAction("Tables", this);
    showTables->setCheckable(true);
    connect(showTables, &QAction::triggered, tables, &QAction::trigger);
    connect(tables, &QAction::changed, showTables,
            [tables, showTables] { showTables->setChecked(tables->isChecked()); });
    addButtons({showTables});
    column->addStretch();
    return toolbox;
}

void Editor::nodeClicked(const SceneNode& node) {
    draft_.select(node.members);
}

void Editor::edgeClicked(const SceneEdge& edge) {
    draft_.select({}, {edge.key.edge});
}

void Editor::backgroundClicked(QPointF world) {
    draft_.select({});
    if (drawsEdges()) {
        draft_.change([&](Instance& instance) { edits::addVertex(instance, toFile(world.toPoint())); });
    }
}

void Editor::lassoed(const VertexSet& vertices) {
    draft_.select(vertices);
}

void Editor::nodeDragged(const SceneNode& node, QPointF by) {
    const VertexSet moved =
        isSubset(node.members, draft_.selectedVertices()) ? draft_.selectedVertices() : node.members;
    draft_.change(
        [&](Instance& instance) {
            for (const VertexId vertex : moved) {
                const QPointF tenths =
                    ((toWorld(instance.vertices[vertex].position.value()) + by) * 10).toPoint();
                instance.vertices[vertex].position = toFile(tenths / 10);
            }
        },
        std::exchange(dragging_, true));
}

bool Editor::drawsEdges() const {
    return draw_->isChecked();
}

void Editor::lineDrawn(const SceneNode& from, const SceneNode* to, QPointF world) {
    const VertexId start = from.members.front();
    if (start >= sizeOf(draft_.instance().vertices) || (to != nullptr && to->members == from.members)) {
        return;
    }
    const bool drawn = draft_.change([&](Instance& instance) {
        addEdge(instance, {start, to != nullptr ? to->members.front()
                                                : edits::addVertex(instance, toFile(world.toPoint()))});
        edits::linkIfCycle(instance);
    });
    if (drawn) {
        draft_.select({}, {sizeOf(draft_.instance().edges) - 1});
    }
}

void Editor::nodeOpened(const SceneNode& node, QPoint where) {
    nodeClicked(node);
    editInPlace(qs(node.names.front()), where,
                [vertex = node.members.front()](Instance& instance, const std::string& text) {
                    edits::rename(instance, vertex, text);
                });
}

/// The label reads "cost" or "cost, ≤upper" or "cost, y value", and can be typed the same way.
void Editor::edgeOpened(const SceneEdge& edge, QPoint where) {
    using edits::EdgeColumn;
    edgeClicked(edge);
    const EdgeId id = edge.key.edge;
    const Instance& graph = draft_.instance();
    const Problem problem = problemOf(graph, {});
    const EdgeColumn second =
        problem == Problem::Round && !graph.y.empty() ? EdgeColumn::Y : EdgeColumn::Upper;
    QString text = qs(edits::cellText(graph, id, EdgeColumn::Cost));
    if (Settings{problem}.isBounded()) {
        const QString value = qs(edits::cellText(graph, id, second));
        text += (second == EdgeColumn::Y ? ", y " : ", ≤") + (value.isEmpty() ? "1" : value);
    }
    editInPlace(text, where, [id, second](Instance& instance, const std::string& typed) {
        const QStringList parts =
            qs(typed).split(QRegularExpression(R"(,\s+(?:≤|<=|y\s*=?)?|,?\s*(?:≤|<=))"));
        if (parts.size() > 2) {
            throw InputError(
                "type a cost, and perhaps one more number after a comma and a space; the table has the rest");
        }
        for (int at = 0; at < parts.size(); ++at) {
            edits::setCells(instance, id, at == 0 ? EdgeColumn::Cost : second, {parts[at].toStdString()});
        }
    });
}

void Editor::editInPlace(const QString& text, QPoint where,
                         std::function<void(Instance&, const std::string&)> apply) {
    applyField_ = std::move(apply);
    field_->setText(text);
    field_->setGeometry(boxAround(where, QSizeF(scaled(110), field_->sizeHint().height())).toRect());
    field_->selectAll();
    field_->show();
    field_->setFocus();
}

void Editor::menuRequested(QPoint global) {
    auto* const menu = new QMenu(&canvas_);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addActions({root_, terminal_, link_, remove_});
    menu->popup(global);
}

std::string Editor::describe(const SceneEdge& edge) const {
    return describeEdge(draft_.instance(), edge.key.edge, problemOf(draft_.instance(), {}));
}

} // namespace ghostwalk
