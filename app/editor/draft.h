#pragma once

#include "app/session/history.h"
#include "engine/model/instance.h"

#include <QObject>

#include <functional>

namespace ghostwalk {

/// The graph being edited, with its history and selection. Every vertex has a position. It may have fewer
/// than two vertices; apart from that it is always a valid instance.
class Draft : public QObject {
    Q_OBJECT

public:
    /// Each step of the history is a whole copy, and every edit is solved again.
    static constexpr int mostVertices = 300;
    static constexpr int mostEdges = 10'000;
    static constexpr const char* untitled = "Untitled";
    static bool canHold(const Instance& instance);

    /// A borrowed comment describes one run, so it goes as soon as an edit could change that run.
    void begin(Instance instance, bool commentIsBorrowed = false);
    void end() { begin({}); }

    [[nodiscard]] const Instance& instance() const { return instance_; }
    [[nodiscard]] bool isModified() const { return !saved_ || *saved_ != instance_; }
    /// A graph of fewer than two vertices cannot be saved, so it is not worth a question or a backup.
    [[nodiscard]] bool hasWorkToLose() const { return isModified() && instance_.vertices.size() >= 2; }
    void markSaved();
    /// For work that exists in no file.
    void markUnsaved();

    /// Applies an edit as one step of the history. If it throws InputError, or leaves an invalid graph,
    /// nothing changes and `refused` says why. Edits with `merge` join the step before.
    bool change(const std::function<void(Instance&)>& edit, bool merge = false);
    [[nodiscard]] bool canUndo() const { return history_.canUndo(); }
    [[nodiscard]] bool canRedo() const { return history_.canRedo(); }
    void undo() { travelTo(history_.undo(instance_)); }
    void redo() { travelTo(history_.redo(instance_)); }

    [[nodiscard]] const VertexSet& selectedVertices() const { return vertices_; }
    [[nodiscard]] const std::vector<EdgeId>& selectedEdges() const { return edges_; }
    /// Both in order.
    void select(VertexSet vertices, std::vector<EdgeId> edges = {});
    void removeSelected();

Q_SIGNALS:
    void changed();
    void savedChanged();
    void selectionChanged();
    void refused(const QString& reason);

private:
    void travelTo(Instance instance);
    /// Returns the instance that was there.
    Instance replace(Instance instance);
    void announce();

    Instance instance_;
    std::optional<Instance> saved_ = Instance();
    std::string borrowedComment_;
    History<Instance> history_{200};
    VertexSet vertices_;
    std::vector<EdgeId> edges_;
};

} // namespace ghostwalk
