#pragma once

#include "app/session/session.h"

#include <QAbstractListModel>
#include <QListView>

#include <set>

namespace ghostwalk {

/// The rows of the list of steps. In a long run, three or more iterations in which y stays fold into one row.
class StepListModel : public QAbstractListModel {
public:
    struct Row {
        enum class Kind { Section, Single, Fold, Unfolded };

        Kind kind = Kind::Single;
        /// The first step that it stands for.
        int first = 0;
    };

    void setStory(std::shared_ptr<const Story> story, int lastStep);
    void toggleFold(int firstStep);
    [[nodiscard]] const Row& row(int at) const { return rows_[at]; }
    /// The row of a step, or of the fold that hides it; −1 if there is none.
    [[nodiscard]] int rowOf(int step) const;
    [[nodiscard]] Tone toneOf(const Row& row) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;

private:
    void rebuild();

    std::shared_ptr<const Story> story_;
    int lastStep_ = -1;
    std::set<int> unfolded_;
    std::vector<Row> rows_;
};

class StepList : public QListView {
public:
    explicit StepList(Session& session);
    [[nodiscard]] QSize sizeHint() const override;

private:
    void reflect();

    Session& session_;
    StepListModel model_;
    bool reflecting_ = false;
};

} // namespace ghostwalk
