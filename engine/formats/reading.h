#pragma once

#include "engine/base/input_error.h"
#include "engine/base/monitor.h"
#include "engine/model/instance.h"

namespace ghostwalk {

struct ReadOptions {
    /// The edge attribute or column to take as the cost. If empty: cost, else weight.
    std::string costAttribute{};
    Monitor monitor{};
};

/// A graph, and in sentences whatever was assumed or left out in reading it.
struct Reading {
    Instance instance;
    std::vector<std::string> notices;
    /// If the file gives no costs: the edge attributes with numbers, each of which could be taken instead.
    std::vector<std::string> possibleCosts{};
};

/// A table has several columns that could be the cost, and the user must choose.
class AmbiguousCost : public InputError {
public:
    AmbiguousCost(const InputError& error, std::vector<std::string> columns)
        : InputError(error), columns_(std::move(columns)) {}
    [[nodiscard]] const std::vector<std::string>& columns() const { return columns_; }

private:
    std::vector<std::string> columns_;
};

// Each reader takes UTF-8 with "\n" line ends, as decodeText gives it, and throws InputError with a line.

Reading readDot(std::string_view text, const ReadOptions& options = {});
Reading readTsplib(std::string_view text, const ReadOptions& options = {});
/// SteinLib's .stp and PACE's .gr.
Reading readStp(std::string_view text, const ReadOptions& options = {});
Reading readGml(std::string_view text, const ReadOptions& options = {});
Reading readGraphml(std::string_view text, const ReadOptions& options = {});
/// CSV, its kin, and plain edge lists.
Reading readTable(std::string_view text, const ReadOptions& options = {});

} // namespace ghostwalk
