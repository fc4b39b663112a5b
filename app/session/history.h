#pragma once

#include <string>
#include <utility>
#include <vector>

namespace ghostwalk {

/// Undo and Redo, by whole copies of a state. Each change has a name for the menu, which may be empty.
template <class State>
class History {
public:
    explicit History(std::size_t longest) : longest_(longest) {}

    /// Notes the state before a change.
    void record(State former, std::string change = {}) {
        later_.clear();
        earlier_.push_back({std::move(former), std::move(change)});
        if (earlier_.size() > longest_) {
            earlier_.erase(earlier_.begin());
        }
    }
    void clear() {
        earlier_.clear();
        later_.clear();
    }

    [[nodiscard]] bool canUndo() const { return !earlier_.empty(); }
    [[nodiscard]] bool canRedo() const { return !later_.empty(); }
    [[nodiscard]] std::string undoName() const { return canUndo() ? earlier_.back().change : ""; }
    [[nodiscard]] std::string redoName() const { return canRedo() ? later_.back().change : ""; }
    /// Each returns the state to go to, which is the present one if there is no other.
    State undo(State present) { return travel(earlier_, later_, std::move(present)); }
    State redo(State present) { return travel(later_, earlier_, std::move(present)); }

private:
    struct Entry {
        State state;
        std::string change;
    };

    static State travel(std::vector<Entry>& from, std::vector<Entry>& to, State present) {
        if (from.empty()) {
            return present;
        }
        Entry next = std::move(from.back());
        from.pop_back();
        to.push_back({std::move(present), std::move(next.change)});
        return std::move(next.state);
    }

    std::size_t longest_;
    std::vector<Entry> earlier_;
    std::vector<Entry> later_;
};

} // namespace ghostwalk
