#pragma once

#include "engine/base/input_error.h"
#include "engine/base/monitor.h"
#include "engine/formats/detection.h"
#include "engine/model/instance.h"

namespace ghostwalk {

struct ReadOptions {
    /// The edge attribute or column to take as the cost. If empty: cost, else weight. Where the edges have no
    /// attribute "distance", that name takes the distance between their ends.
    std::string costAttribute{};
    Monitor monitor{};
    /// For readDocument and loadDocument. If absent, the text must tell.
    std::optional<Format> format{};
    /// The two columns of a table that hold an edge's ends, each by its name or its number from 1.
    std::optional<std::array<std::string, 2>> ends{};
    /// Names that differ only in Unicode composition stay apart, as the numbers in a saved run may require.
    bool namesAsWritten = false;
};

/// Which parts of a file were used, and which others could have been.
struct ReadingChoices {
    /// A table's columns by name, or by number if it has no header; and the two that were taken as the ends.
    std::vector<std::string> columns{};
    std::array<std::string, 2> ends{};
    /// Whatever can be named as the cost, and which was taken; empty if none of them was.
    std::vector<std::string> costs{};
    std::string cost{};
};

/// A graph, and in sentences whatever was assumed or left out in reading it.
struct Reading {
    Instance instance;
    std::vector<std::string> notices;
    /// If the file gives no costs: the edge attributes with numbers, each of which could be taken instead.
    std::vector<std::string> possibleCosts{};
    ReadingChoices choices{};
};

/// A file can be read in several ways, or only in a doubtful one, and the user must choose.
class ReadingQuestion : public InputError {
public:
    explicit ReadingQuestion(const InputError& error) : InputError(error) {}
};

/// A table has several columns that could be the cost, and the user must choose.
class AmbiguousCost : public ReadingQuestion {
public:
    AmbiguousCost(const InputError& error, std::vector<std::string> columns)
        : ReadingQuestion(error), columns_(std::move(columns)) {}
    [[nodiscard]] const std::vector<std::string>& columns() const { return columns_; }

private:
    std::vector<std::string> columns_;
};

/// The text is a different graph in each of several formats, and the user must choose.
class AmbiguousFormat : public ReadingQuestion {
public:
    AmbiguousFormat(const InputError& error, std::vector<Format> formats)
        : ReadingQuestion(error), formats_(std::move(formats)) {}
    [[nodiscard]] const std::vector<Format>& formats() const { return formats_; }

private:
    std::vector<Format> formats_;
};

/// Either of two pairs of a table's columns could hold the ends, and the user must choose.
class AmbiguousEnds : public ReadingQuestion {
public:
    explicit AmbiguousEnds(const InputError& error) : ReadingQuestion(error) {}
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
