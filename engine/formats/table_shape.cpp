#include "engine/formats/table_shape.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/detail/scanner.h"
#include "engine/formats/detail/table_head.h"

#include <set>

namespace ghostwalk {

namespace {

constexpr std::array attributeNames{"lower", "upper", "y", "link"};
constexpr std::array counterNames{"",     "id",     "key",    "index", "no",  "nr",     "row",
                                  "edge", "edgeid", "linkid", "fid",   "idx", "number", "unnamed0"};

/// Whether these two columns make a connected graph without loops.
bool makeNetwork(std::span<const TableRow> rows, std::size_t source) {
    std::set<std::string> reached{rows.front().cell(source)};
    for (std::size_t before = 0; before != reached.size();) {
        before = reached.size();
        for (const TableRow& row : rows) {
            if (reached.contains(row.cell(source)) || reached.contains(row.cell(source + 1))) {
                reached.insert({row.cell(source), row.cell(source + 1)});
            }
        }
    }
    return std::ranges::all_of(rows, [&](const TableRow& row) {
        return reached.contains(row.cell(source)) && row.cell(source) != row.cell(source + 1);
    });
}

class ShapeFinder {
public:
    ShapeFinder(std::string_view text, const ReadOptions& options)
        : head_(text), options_(options), names_(head_.columns()) {}

    TableShape find() {
        shape_.separator = head_.separator;
        shape_.dictionaries = head_.dictionaries;
        shape_.firstLine = head_.header ? head_.header->line + 1 : head_.body.front().line;
        shape_.width = head_.header ? head_.width : std::max<std::size_t>(head_.width, 3);
        if (!head_.titles.empty()) {
            const auto titles = mapped(head_.titles, [](const TableRow& row) {
                return fmt::format("line {} ({})", row.line, inQuotes(trimmed(join(row.cells, " "))));
            });
            notice(fmt::format("Above the table, {} {} left out.", listed(titles, 3),
                               titles.size() == 1 ? "is" : "are"));
        }
        std::tie(shape_.source, shape_.target) = findEnds();
        shape_.choices = {names_, {names_.at(shape_.source), names_.at(shape_.target)}};
        if (head_.header) {
            useHeader(*head_.header);
        } else if (!head_.dictionaries) {
            useNumbers();
        }
        return shape_;
    }

private:
    void notice(std::string sentence) { shape_.notices.push_back(std::move(sentence)); }
    [[nodiscard]] std::string keyOf(std::size_t column) const {
        return head_.header ? headerKey(head_.header->cell(column)) : "?";
    }
    [[nodiscard]] bool isEnd(std::size_t column) const {
        return column == shape_.source || column == shape_.target;
    }
    [[nodiscard]] bool allAre(std::size_t column, std::initializer_list<std::string_view> words) const {
        return head_.body.size() > 1 && std::ranges::all_of(head_.body, [&](const TableRow& row) {
                   return includes(words, row.cell(column));
               });
    }

    /// By its name, else by its number.
    [[nodiscard]] std::size_t columnCalled(const std::string& name) const {
        const auto exact = std::ranges::find(names_, name);
        if (exact != names_.end()) {
            return exact - names_.begin();
        }
        if (const auto alike =
                head_.header ? findColumn(*head_.header, std::array{headerKey(name)}) : std::nullopt) {
            return *alike;
        }
        if (const auto number = wholeNumber(name); number && *number >= 1 && *number <= sizeOf(names_)) {
            return *number - 1;
        }
        throw InputError(fmt::format("there is no column {}; the columns are {}", inQuotes(name),
                                     listed(mapped(names_, inQuotes))),
                         head_.header ? head_.header->line : 0);
    }

    [[nodiscard]] std::pair<std::size_t, std::size_t> findEnds() const {
        if (options_.ends) {
            const std::pair chosen(columnCalled(options_.ends->front()), columnCalled(options_.ends->back()));
            if (chosen.first == chosen.second) {
                throw InputError("the two ends must be in different columns");
            }
            return chosen;
        }
        if (head_.namesEnds) {
            return {findSourceColumn(head_.header.value()).value(),
                    findTargetColumn(head_.header.value()).value()};
        }
        if (names_.size() > 2 && allAre(1, {"--", "->", "<->", "-", "–", "→"})) {
            return {0, 2};
        }
        const auto free = filtered(indices(sizeOf(names_)), [&](int column) {
            const std::string key = keyOf(column);
            return !includes(counterNames, key) && key != "cost" && key != "weight" && key != "lower" &&
                   key != "upper";
        });
        if (free.size() > 1 && free[1] > 1) {
            return {free[0], free[1]};
        }
        return names_.size() > 2 && firstColumnIsNoEnd() ? std::pair(1, 2) : std::pair(0, 1);
    }

    [[nodiscard]] bool firstColumnIsNoEnd() const {
        const Rows& body = head_.body;
        const bool numbered = isNumericColumn(body, 1) && isNumericColumn(body, 2);
        if (numbered && allAre(0, {"e", "E", "edge"})) {
            return true;
        }
        if (keyOf(2) == "cost" || keyOf(2) == "weight") {
            return false;
        }
        if (numbered && isNumericColumn(body, 0)) {
            if (names_.size() < 4 || !isCounter(body, 0) || (makeNetwork(body, 0) && !makeNetwork(body, 1))) {
                return false;
            }
            if (!makeNetwork(body, 0) && makeNetwork(body, 1)) {
                return true;
            }
        } else {
            const bool couldBeIds = body.size() > 1 &&
                                    (allDiffer(body, 0) || isNumericColumn(body, 0, true)) &&
                                    !shareNames(body, 0, 1);
            if (!couldBeIds || shareNames(body, 1, 2) ||
                isNumericColumn(body, 1) != isNumericColumn(body, 2, true) || allDiffer(body, 1)) {
                return couldBeIds && shareNames(body, 1, 2);
            }
        }
        throw AmbiguousEnds(InputError("the first column could number the rows or hold one end of each edge",
                                       body.front().line));
    }

    void useNumbers() {
        const auto numeric = filtered(indices(sizeOf(names_)), [&](int column) {
            return !isEnd(column) && isNumericColumn(head_.body, column, true) &&
                   (column > 0 || !isCounter(head_.body, 0));
        });
        const std::size_t next = std::max(shape_.source, shape_.target) + 1;
        std::size_t cost = includes(numeric, next) || numeric.empty() ? next : numeric.front();
        if (!options_.costAttribute.empty()) {
            cost = columnCalled(options_.costAttribute);
            requireNoEnd(cost);
        } else if (!options_.ends && next < names_.size() && !includes(numeric, next)) {
            throw InputError(
                fmt::format("the table has no header, and its column {} holds no costs; add a header such as "
                            "source,target,cost, and quote names that hold the separator",
                            next + 1),
                shape_.firstLine);
        }
        const bool costs = includes(numeric, cost) || !options_.costAttribute.empty();
        if (costs || next >= names_.size()) {
            shape_.attributes.emplace_back(cost, "cost");
        }
        shape_.choices.costs = mapped(numeric, [&](int column) { return names_[column]; });
        shape_.choices.cost = costs ? names_[cost] : "";
        notice(fmt::format("The table has no header, so {} are taken as the ends of each edge{}{}.",
                           next == 2 ? "its first two columns"
                                     : fmt::format("columns {} and {}", shape_.source + 1, shape_.target + 1),
                           costs ? fmt::format(", and column {} as the cost", cost + 1) : "",
                           names_.size() > (costs ? 3 : 2) ? "; the other columns are left out" : ""));
    }

    void useHeader(const TableRow& header) {
        if (!head_.namesEnds || options_.ends) {
            notice(fmt::format("The columns {} and {} are taken as the ends of each edge.",
                               inQuotes(names_[shape_.source]), inQuotes(names_[shape_.target])));
        }
        std::vector<std::size_t> others;
        std::set<std::string> seen;
        for (std::size_t column = 0; column < header.cells.size(); ++column) {
            const std::string key = keyOf(column);
            if ((namesAnEnd(key) || includes(attributeNames, key) || key == "cost" || key == "weight") &&
                !seen.insert(key).second) {
                throw InputError(fmt::format("two columns are called {}", inQuotes(header.cells[column])),
                                 header.line);
            }
            if (isEnd(column)) {
                continue;
            }
            if (includes(attributeNames, key) && key != headerKey(options_.costAttribute)) {
                shape_.attributes.emplace_back(column, key);
            } else if (key == "type" &&
                       allAre(column, {"Directed", "Undirected", "directed", "undirected"})) {
                shape_.direction = column;
            } else {
                others.push_back(column);
            }
        }
        if (const auto cost = head_.dictionaries ? std::nullopt : findCostColumn(header, others)) {
            shape_.attributes.emplace_back(*cost, "cost");
            shape_.choices.cost = names_[*cost];
            std::erase(others, *cost);
            if (options_.costAttribute.empty() && keyOf(*cost) != "cost") {
                notice(fmt::format("The column {} is taken as the cost.", inQuotes(names_[*cost])));
            }
        }
        std::erase_if(others, [&](std::size_t column) { return header.cells[column].empty(); });
        if (!others.empty()) {
            notice(fmt::format(
                "The {} {} {} left out.", others.size() == 1 ? "column" : "columns",
                listed(mapped(others, [&](std::size_t column) { return inQuotes(names_[column]); })),
                others.size() == 1 ? "is" : "are"));
        }
    }

    void requireNoEnd(std::size_t cost) const {
        if (isEnd(cost)) {
            throw InputError(fmt::format("the column {} holds an end of each edge, so it cannot be the cost",
                                         inQuotes(names_[cost])));
        }
    }

    std::optional<std::size_t> findCostColumn(const TableRow& header,
                                              const std::vector<std::size_t>& others) {
        const auto numeric = filtered(others, [&](std::size_t column) {
            return isNumericColumn(head_.body, column, true) && !includes(counterNames, keyOf(column)) &&
                   (column > 0 || !isCounter(head_.body, 0));
        });
        shape_.choices.costs = mapped(numeric, [&](std::size_t column) { return names_[column]; });
        if (!options_.costAttribute.empty()) {
            const std::size_t chosen = columnCalled(options_.costAttribute);
            requireNoEnd(chosen);
            return chosen;
        }
        if (const auto named = findColumn(header, std::array{"cost", "weight"}); named && !isEnd(*named)) {
            return named;
        }
        if (numeric.size() > 1) {
            throw AmbiguousCost(InputError(fmt::format("the columns {} could each be the cost",
                                                       listed(mapped(shape_.choices.costs, inQuotes))),
                                           header.line),
                                shape_.choices.costs);
        }
        return numeric.empty() ? std::nullopt : std::optional(numeric.front());
    }

    TableHead head_;
    const ReadOptions& options_;
    std::vector<std::string> names_;
    TableShape shape_;
};

} // namespace

bool isRemark(const TableRow& row) {
    return isRemarkLine(row.cells.front());
}

TableShape inferTableShape(std::string_view text, const std::string& costColumn) {
    return inferTableShapeWith(text, {costColumn});
}

TableShape inferTableShapeWith(std::string_view text, const ReadOptions& options) {
    return ShapeFinder(text, options).find();
}

std::vector<std::string> tableColumns(std::string_view text) {
    try {
        return TableHead(text).columns();
    } catch (const InputError&) {
        return {};
    }
}

} // namespace ghostwalk
