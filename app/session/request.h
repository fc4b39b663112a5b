#pragma once

#include "app/session/workspace.h"

#include <QString>

namespace ghostwalk {

/// A run to compute, and what to do with it.
struct Request {
    enum class Purpose {
        /// A new subject: the history is forgotten.
        Open,
        /// Undo leads back to the run before.
        Vary,
        /// Another graph's run, which never becomes the document. Esc leads back.
        Visit,
        /// The editor's graph as it now stands.
        Draft
    };

    Purpose purpose = Purpose::Open;
    /// Called on the worker's thread.
    std::function<std::shared_ptr<const Document>(const Monitor&)> load;
    RunOptions options{};
    /// If absent, a saved run is replayed, and any other takes the default choices.
    std::optional<Decisions> decisions{};
    LayoutEngine engine = LayoutEngine::Automatic;
    std::vector<QPointF> positions{};
    /// Picks the step to show; by default the saved one, or the first.
    std::function<int(const Story&)> pickStep{};
    /// Called once the run is showing.
    std::function<void()> then{};
    /// The run, if it need not be computed.
    std::shared_ptr<const Run> made{};
    /// For a visit.
    std::string wayBack{};

    static Request forFile(const std::string& pathOrSample, const ReadOptions& reading = {});
    static Request forSample(const std::string& name);
    static Request forInstance(Instance instance);
    static Request forInstance(std::shared_ptr<const Instance> instance);
    /// The same graph in the same places, with other options.
    static Request variation(const Workspace& of, const RunOptions& options);
    /// The same run up to the move at `step`, then `move`, and on from there.
    static Request branch(const Workspace& of, int step, const Move& move);
};

/// Why a request came to nothing.
struct Failure {
    QString message;
    /// Set if the file was read, and only its run was refused.
    std::shared_ptr<const Document> document{};
    /// The candidates, if the user must choose a cost column.
    std::vector<std::string> costColumns{};
    std::string fileName{};
    /// The file fits several formats, or several pairs of columns.
    bool ambiguous = false;
};

/// Reads, solves and lays out, on any thread. A large graph is handed to `onPreview` before it is solved.
std::variant<Workspace, Failure> carryOut(const Request& request, const Monitor& monitor,
                                          const std::function<void(Workspace)>& onPreview);

} // namespace ghostwalk
