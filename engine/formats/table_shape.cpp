#include "engine/formats/table_shape.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/graph_builder.h"

#include <map>
#include <span>

namespace ghostwalk {

namespace {

using Rows = std::vector<TableRow>;

constexpr std::array sourceNames{"source",   "from",       "u",     "src",     "tail",
                                 "start",    "origin",     "node1", "vertex1", "fromnode",
                                 "sourceid", "fromnodeid", "nodea", "von",     "quelle"};
constexpr std::array targetNames{"target",   "to",          "v",     "dst",     "dest",   "head",
                                 "end",      "destination", "node2", "vertex2", "tonode", "targetid",
                                 "tonodeid", "nodeb",       "nach",  "ziel"};
constexpr std::array attributeNames{"lower", "upper", "y", "link"};
constexpr std::array counterNames{"", "id", "key", "index", "no", "nr", "row", "edge", "edgeid", "unnamed0"};

/// "Node 1", "node_1" and "# node1" are one name.
std::string headerKey(std::string_view cell) {
    std::string key = lowered(cell);
    std::erase_if(key, [](unsigned char c) { return c < 0x80 && std::isalnum(c) == 0; });
    return key;
}

template <class Names>
std::optional<std::size_t> findColumn(const TableRow& header, const Names& names) {
    for (const auto& name : names) {
        for (std::size_t column = 0; column < header.cells.size(); ++column) {
            if (headerKey(header.cells[column]) == name) {
                return column;
            }
        }
    }
    return std::nullopt;
}

Rows sampleRows(std::string_view text, char separator) {
    constexpr std::size_t most = 200;
    Rows rows;
    TableRows all(text.substr(0, 1U << 20U), separator);
    try {
        for (auto row = all.next(); row && rows.size() < most; row = all.next()) {
            rows.push_back(std::move(*row));
        }
    } catch (const InputError&) {
        // An open quote is reported when the rows are read with the separator that wins.
    }
    return rows;
}

/// A row that names a source and a target column, with no edge above it.
std::optional<std::size_t> findNamedHeader(const Rows& rows, char separator) {
    for (std::size_t at = 0; at < std::min<std::size_t>(rows.size(), 30); ++at) {
        const TableRow& row = rows[at];
        const bool hasNumber = std::ranges::any_of(row.cells, NumberStyle::looksNumeric);
        const auto source = findColumn(row, sourceNames);
        const auto target = findColumn(row, targetNames);
        // Between blanks, a remark or a title easily holds "from" and "to".
        if (!source || !target || hasNumber ||
            (separator == ' ' && (isRemark(row) || std::max(*source, *target) > 2))) {
            continue;
        }
        const auto isVertex = [&](const TableRow& other) {
            return &other != &row &&
                   (includes(other.cells, row.cells[*source]) || includes(other.cells, row.cells[*target]));
        };
        // Vertices may well be called u and v, or start and end.
        if (row.cells.size() > 2 || std::ranges::none_of(rows, isVertex)) {
            return at;
        }
    }
    return std::nullopt;
}

/// The commonest number of cells in a row.
std::size_t usualWidth(const Rows& rows) {
    std::map<std::size_t, int> counts;
    for (const TableRow& row : rows) {
        counts[row.cells.size()] += isRemark(row) ? 0 : 1;
    }
    const auto most =
        std::max_element(counts.rbegin(), counts.rend(), [](auto a, auto b) { return a.second < b.second; });
    return most == counts.rend() ? 0 : most->first;
}

bool isNumericColumn(std::span<const TableRow> rows, std::size_t column) {
    int balance = 0;
    for (const TableRow& row : rows) {
        if (!isRemark(row) && !row.cell(column).empty()) {
            balance += NumberStyle::looksNumeric(row.cell(column)) ? 2 : -1;
        }
    }
    return balance > 0;
}

bool hasDictionaries(const Rows& rows) {
    return !rows.empty() && rows.back().cell(2).starts_with('{');
}

char chooseSeparator(std::string_view text) {
    if (lowered(text.substr(0, 4)) == "sep=" && text.size() > 4) {
        return text[4];
    }
    constexpr std::array separators{'\t', ';', ',', '|', ' '};
    for (const char separator : separators) {
        if (findNamedHeader(sampleRows(text, separator), separator)) {
            return separator;
        }
    }
    // In "a b 2,5" the comma belongs to the number.
    const Rows words = sampleRows(text, ' ');
    const auto commaInName = [](const TableRow& row) {
        return !isRemark(row) && (row.cell(0) + row.cell(1)).find(',') != std::string::npos;
    };
    const bool blanksFit = hasDictionaries(words) || (usualWidth(words) == 3 && isNumericColumn(words, 2) &&
                                                      std::ranges::none_of(words, commaInName));
    for (const char separator : separators) {
        const Rows rows = sampleRows(text, separator);
        // Where only some rows hold a tab, it is one blank among others.
        const bool stray =
            separator == '\t' && std::ranges::any_of(rows, [](const TableRow& row) {
                return row.cells.size() == 1 && !isRemark(row) && splitWords(row.cells.front()).size() == 3;
            });
        if (usualWidth(rows) >= 2 && !(blanksFit && (separator == ',' || stray))) {
            return separator;
        }
    }
    return ' ';
}

class ShapeFinder {
public:
    ShapeFinder(std::string_view text, const std::string& costColumn) : costColumn_(costColumn) {
        shape_.separator = chooseSeparator(text);
        rows_ = sampleRows(text, shape_.separator);
    }

    TableShape find() {
        if (const auto named = findNamedHeader(rows_, shape_.separator)) {
            skipTitles(*named);
            shape_.source = findColumn(rows_[*named], sourceNames).value();
            shape_.target = findColumn(rows_[*named], targetNames).value();
            useHeader(*named);
        } else {
            std::erase_if(rows_, isRemark);
            findWithoutNames();
        }
        return shape_;
    }

private:
    void skipTitles(std::size_t count) {
        std::vector<std::string> titles;
        for (const TableRow& row : std::span(rows_).first(count)) {
            if (!isRemark(row) && !lowered(row.cell(0)).starts_with("sep=")) {
                titles.push_back(
                    fmt::format("line {} ({})", row.line, inQuotes(trimmed(join(row.cells, " ")))));
            }
        }
        if (!titles.empty()) {
            shape_.notices.push_back(fmt::format("Above the table, {} {} left out.", listed(titles, 3),
                                                 titles.size() == 1 ? "is" : "are"));
        }
    }

    void findWithoutNames() {
        shape_.dictionaries = shape_.separator == ' ' && hasDictionaries(rows_);
        const std::size_t width = shape_.dictionaries ? 2 : usualWidth(rows_);
        const bool costs = width > 2 && isNumericColumn(rows_, 2);
        const auto recurs = [&](const TableRow& row) {
            return std::ranges::any_of(rows_, [&](const TableRow& other) {
                return &other != &row && (other.cell(0) == row.cell(0) || other.cell(1) == row.cell(0));
            });
        };
        const auto first = std::ranges::find_if(rows_, [&](const TableRow& row) {
            return !row.cell(1).empty() && ((costs ? NumberStyle::looksNumeric(row.cell(2))
                                                   : shape_.dictionaries || row.cells.size() == width) ||
                                            recurs(row));
        });
        if (width < 2 || first == rows_.end()) {
            throw InputError("this is not a graph in any format that Ghostwalk reads: DOT, TSPLIB, STP, "
                             "GraphML, GML, or a "
                             "table with two vertices in each row",
                             rows_.empty() ? 0 : rows_.front().line);
        }
        const auto above = static_cast<std::size_t>(first - rows_.begin());
        const bool headed = costs && above > 0 && rows_[above - 1].cells.size() == width;
        skipTitles(headed ? above - 1 : above);
        if (headed) {
            const TableRow& header = rows_[above - 1];
            shape_.notices.push_back(fmt::format("The columns {} and {} are taken as the ends of each edge.",
                                                 inQuotes(header.cell(0)), inQuotes(header.cell(1))));
            useHeader(above - 1);
        } else {
            useNumbers(first->line, width, costs);
        }
    }

    void useNumbers(int firstLine, std::size_t width, bool costs) {
        shape_.firstLine = firstLine;
        shape_.width = std::max<std::size_t>(width, 3);
        if (shape_.dictionaries) {
            return;
        }
        if (!costs && width > 2) {
            throw InputError(
                "the table has no header, and its third column holds no costs; add a header such as "
                "source,target,cost, and quote names that hold the separator",
                firstLine);
        }
        const std::size_t column = costColumn_.empty()
                                       ? 3
                                       : Field{"without a header, the cost column", costColumn_}.integer(
                                             3, static_cast<int>(shape_.width));
        shape_.attributes.emplace_back(column - 1, "cost");
        shape_.notices.push_back(fmt::format(
            "The table has no header, so its first two columns are taken as the ends of each edge{}{}.",
            costs ? fmt::format(", and column {} as the cost", column) : "",
            width > 3 ? "; the other columns are left out" : ""));
    }

    void useHeader(std::size_t at) {
        const TableRow& header = rows_[at];
        shape_.firstLine = header.line + 1;
        shape_.width = header.cells.size();
        std::vector<std::size_t> others;
        for (std::size_t column = 0; column < header.cells.size(); ++column) {
            const std::string key = headerKey(header.cells[column]);
            requireOnce(header, column);
            if (includes(attributeNames, key) && key != headerKey(costColumn_)) {
                shape_.attributes.emplace_back(column, key);
            } else if (column != shape_.source && column != shape_.target) {
                others.push_back(column);
            }
        }
        if (const auto cost = findCostColumn(header, others, std::span(rows_).subspan(at + 1))) {
            shape_.attributes.emplace_back(*cost, "cost");
            std::erase(others, *cost);
            if (costColumn_.empty() && headerKey(header.cells[*cost]) != "cost") {
                shape_.notices.push_back(
                    fmt::format("The column {} is taken as the cost.", inQuotes(header.cells[*cost])));
            }
        }
        std::erase_if(others, [&](std::size_t column) { return header.cells[column].empty(); });
        if (!others.empty()) {
            const auto names =
                mapped(others, [&](std::size_t column) { return inQuotes(header.cells[column]); });
            shape_.notices.push_back(fmt::format("The {} {} {} left out.",
                                                 others.size() == 1 ? "column" : "columns", listed(names),
                                                 others.size() == 1 ? "is" : "are"));
        }
    }

    static void requireOnce(const TableRow& header, std::size_t column) {
        const std::string key = headerKey(header.cells[column]);
        const bool matters = includes(sourceNames, key) || includes(targetNames, key) ||
                             includes(attributeNames, key) || key == "cost" || key == "weight";
        if (matters && findColumn(header, std::array{key}) != column) {
            throw InputError(fmt::format("two columns are called {}", inQuotes(header.cells[column])),
                             header.line);
        }
    }

    [[nodiscard]] std::optional<std::size_t> findCostColumn(const TableRow& header,
                                                            const std::vector<std::size_t>& others,
                                                            std::span<const TableRow> body) const {
        const auto quotedName = [&](std::size_t column) { return inQuotes(header.cells[column]); };
        if (!costColumn_.empty()) {
            const auto chosen = findColumn(header, std::array{headerKey(costColumn_)});
            if (!chosen) {
                throw InputError(fmt::format("there is no column {}", inQuotes(costColumn_)), header.line);
            }
            return chosen;
        }
        if (const auto named = findColumn(header, std::array{"cost", "weight"})) {
            return named;
        }
        const auto numeric = filtered(others, [&](std::size_t column) {
            return isNumericColumn(body, column) && !includes(counterNames, headerKey(header.cells[column]));
        });
        if (numeric.size() > 1) {
            const InputError error(
                fmt::format(
                    "the columns {} could each be the cost; choose one with --cost, or call it “cost”",
                    listed(mapped(numeric, quotedName))),
                header.line);
            throw AmbiguousCost(error,
                                mapped(numeric, [&](std::size_t column) { return header.cells[column]; }));
        }
        return numeric.empty() ? std::nullopt : std::optional(numeric.front());
    }

    const std::string& costColumn_;
    TableShape shape_;
    Rows rows_;
};

} // namespace

bool isRemark(const TableRow& row) {
    const std::string& first = row.cells.front();
    return first.starts_with('#') || first.starts_with('%') || first.starts_with("//");
}

TableShape inferTableShape(std::string_view text, const std::string& costColumn) {
    return ShapeFinder(text, costColumn).find();
}

} // namespace ghostwalk
