#include "app/widgets/canvas_accessibility.h"

#include "app/widgets/canvas.h"
#include "engine/base/containers.h"

#include <QAccessibleWidget>

namespace ghostwalk {

namespace {

/// Whatever is at one place in the canvas's list, so it stays valid from step to step.
class AccessiblePart : public QAccessibleInterface {
public:
    AccessiblePart(Canvas& canvas, int part) : canvas_(canvas), part_(part) {}

    [[nodiscard]] int part() const { return part_; }
    [[nodiscard]] bool isValid() const override { return true; }
    [[nodiscard]] QObject* object() const override { return nullptr; }
    [[nodiscard]] QAccessibleInterface* parent() const override {
        return QAccessible::queryAccessibleInterface(&canvas_);
    }
    [[nodiscard]] QAccessibleInterface* child(int /*index*/) const override { return nullptr; }
    [[nodiscard]] QAccessibleInterface* childAt(int /*x*/, int /*y*/) const override { return nullptr; }
    [[nodiscard]] int childCount() const override { return 0; }
    [[nodiscard]] int indexOfChild(const QAccessibleInterface* /*child*/) const override { return -1; }
    [[nodiscard]] QAccessible::Role role() const override { return QAccessible::ListItem; }
    void setText(QAccessible::Text /*kind*/, const QString& /*text*/) override {}

    [[nodiscard]] QString text(QAccessible::Text kind) const override {
        if (kind != QAccessible::Name || !isShown()) {
            return {};
        }
        const int edge = part_ - sizeOf(canvas_.frame().nodes);
        const bool isGhost = edge >= 0 && canvas_.frame().edges[edge].source.style == EdgeStyle::Ghost;
        return (edge < 0 ? "Vertex " : isGhost ? "" : "Edge ") + canvas_.describePart(part_);
    }
    [[nodiscard]] QRect rect() const override {
        return isShown() ? canvas_.boxOfPart(part_).translated(canvas_.mapToGlobal({0, 0})) : QRect();
    }
    [[nodiscard]] QAccessible::State state() const override {
        QAccessible::State state;
        state.invisible = isShown() ? 0 : 1;
        state.focusable = part_ < sizeOf(canvas_.frame().nodes) ? 1 : 0;
        state.focused = canvas_.hasFocus() && canvas_.partInFocus() == part_ ? 1 : 0;
        return state;
    }

private:
    [[nodiscard]] bool isShown() const { return part_ < canvas_.partCount(); }

    Canvas& canvas_;
    int part_;
};

class AccessibleCanvas : public QAccessibleWidget {
public:
    explicit AccessibleCanvas(Canvas& canvas)
        : QAccessibleWidget(&canvas, QAccessible::List), canvas_(canvas) {}
    ~AccessibleCanvas() override {
        for (const auto& [part, id] : parts_) {
            QAccessible::deleteAccessibleInterface(id);
        }
    }
    AccessibleCanvas(const AccessibleCanvas&) = delete;
    AccessibleCanvas& operator=(const AccessibleCanvas&) = delete;

    /// The parts, and then the field in which the editor takes a value.
    [[nodiscard]] int childCount() const override {
        return canvas_.partCount() + QAccessibleWidget::childCount();
    }
    [[nodiscard]] QAccessibleInterface* child(int index) const override {
        if (index < 0 || index >= canvas_.partCount()) {
            return QAccessibleWidget::child(index - canvas_.partCount());
        }
        if (!parts_.contains(index)) {
            parts_[index] = QAccessible::registerAccessibleInterface(new AccessiblePart(canvas_, index));
        }
        return QAccessible::accessibleInterface(parts_[index]);
    }
    [[nodiscard]] int indexOfChild(const QAccessibleInterface* child) const override {
        if (const auto* const part = dynamic_cast<const AccessiblePart*>(child)) {
            return part->part();
        }
        const int index = QAccessibleWidget::indexOfChild(child);
        return index < 0 ? index : canvas_.partCount() + index;
    }
    [[nodiscard]] QAccessibleInterface* focusChild() const override {
        const std::optional<int> part = canvas_.partInFocus();
        return part && canvas_.hasFocus() ? child(*part) : QAccessibleWidget::focusChild();
    }

private:
    Canvas& canvas_;
    mutable std::map<int, QAccessible::Id> parts_;
};

} // namespace

void installCanvasAccessibility() {
    QAccessible::installFactory([](const QString& /*className*/, QObject* object) -> QAccessibleInterface* {
        auto* const canvas = qobject_cast<Canvas*>(object);
        return canvas != nullptr ? new AccessibleCanvas(*canvas) : nullptr;
    });
}

} // namespace ghostwalk
