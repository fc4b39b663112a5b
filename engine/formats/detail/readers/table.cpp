#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/detail/neighbour_rows.h"
#include "engine/formats/detail/python_values.h"
#include "engine/formats/detail/readers.h"
#include "engine/formats/detail/scanner.h"
#include "engine/formats/detail/spreadsheet_text.h"
#include "engine/formats/table_shape.h"

namespace ghostwalk {

namespace {

class TableReader {
public:
    TableReader(std::string_view text, const ReadOptions& options)
        : text_(text), shape_(inferTableShapeWith(text, options)),
          numbers_(shape_.separator), options_{shape_.dictionaries ? options.costAttribute : "",
                                               options.monitor},
          builder_(options_) {
        for (const auto& [column, name] : shape_.attributes) {
            costColumn_ = name == "cost" ? std::optional(column) : costColumn_;
        }
    }

    Reading read() {
        requireFewEnoughRows(text_, shape_.firstLine + 1);
        for (const std::string& sentence : shape_.notices) {
            builder_.notice(sentence);
        }
        builder_.setListing(GraphBuilder::Listing::MaybeBothWays);
        findRowsThatAreNoEdges();
        const int remarks = forEachEdgeRow([&](const TableRow& row) { survey(row); });
        forEachEdgeRow([&](const TableRow& row) { addEdge(row); });
        if (remarks > 0) {
            builder_.notice(
                fmt::format("{} with #, % or // and left out.",
                            counted(remarks, "row of the table is marked", "rows of the table are marked")));
        }
        if (first_ && !first_->unit.empty()) {
            builder_.notice(fmt::format("The costs are in {}.", inQuotes(first_->unit)));
        }
        Reading reading = builder_.finish();
        if (shape_.dictionaries) {
            std::tie(shape_.choices.costs, shape_.choices.cost) =
                std::tie(reading.choices.costs, reading.choices.cost);
        }
        reading.choices = shape_.choices;
        return reading;
    }

private:
    /// Returns how many remarks among the rows look like edges.
    template <class Use>
    int forEachEdgeRow(Use use) {
        int remarks = 0;
        for (TableRows rows(text_, shape_.separator); const auto row = rows.next();) {
            options_.monitor.check();
            if (isRemark(*row)) {
                remarks += row->line >= shape_.firstLine - 1 && row->cells.size() > 1 &&
                                   row->cells.size() <= shape_.width && row->cells[0].size() > 1
                               ? 1
                               : 0;
            } else if (row->line >= shape_.firstLine && !includes(skipped_, row->line)) {
                use(*row);
            }
        }
        return remarks;
    }

    /// A row of units at the top, and one of totals at the bottom.
    void findRowsThatAreNoEdges() {
        if (!costColumn_) {
            return;
        }
        const Rows top = filtered(sampleRows(text_, shape_.separator), [&](const TableRow& row) {
            return row.line >= shape_.firstLine && !isRemark(row);
        });
        const auto isVertex = [&](const std::string& name) {
            return !name.empty() && std::any_of(top.begin() + 1, top.end(), [&](const TableRow& row) {
                return row.cell(shape_.source) == name || row.cell(shape_.target) == name;
            });
        };
        if (top.size() < 2) {
            return;
        }
        const TableRow& first = top.front();
        const std::string unit = first.cell(*costColumn_);
        if (!unit.empty() && !NumberStyle::looksNumeric(quantityOf(unwrapped(unguarded(unit))).number) &&
            !isVertex(first.cell(shape_.source)) && !isVertex(first.cell(shape_.target))) {
            skip(first, "units");
        }
        const TableRow last = lastRowOf(text_, shape_.separator).value_or(TableRow());
        const std::string source = last.cell(shape_.source);
        const std::string target = last.cell(shape_.target);
        const bool labelApart = isTotalWord(last.cell(0)) && shape_.source != 0 && shape_.target != 0;
        const bool lacksAnEnd =
            labelApart || source.empty() || target.empty() || last.cell(*costColumn_).empty();
        if ((source.empty() && target.empty() && last.cells.size() > *costColumn_) ||
            (lacksAnEnd && std::ranges::any_of(last.cells, isTotalWord))) {
            skip(last, "totals");
        }
    }

    void skip(const TableRow& row, std::string_view what) {
        skipped_.push_back(row.line);
        builder_.notice(leftOutAs(row, what));
    }

    [[nodiscard]] std::string numberIn(const TableRow& row, std::size_t column) {
        const std::string cell = unwrapped(unguarded(row.cell(column)));
        if (column != costColumn_ || cell.empty()) {
            return cell;
        }
        Quantity quantity = wholeNumber(cell) ? Quantity{cell} : quantityOf(cell);
        if (!first_) {
            first_ = FirstCost{cell, quantity.unit, row.line};
        } else if (quantity.unit != first_->unit && NumberStyle::looksNumeric(quantity.number) &&
                   NumberStyle::looksNumeric(quantityOf(first_->cell).number)) {
            throw InputError(fmt::format("the cost {} is not in the same unit as {} in line {}",
                                         inQuotes(cell), inQuotes(first_->cell), first_->line),
                             row.line);
        }
        return std::move(quantity.number);
    }

    void survey(const TableRow& row) {
        if (row.cells.size() > shape_.width) {
            throw InputError(fmt::format("this row has {} cells where the table has {}; a name or a number "
                                         "that holds the separator needs quotes",
                                         row.cells.size(), shape_.width),
                             row.line);
        }
        for (const std::size_t column : {shape_.source, shape_.target}) {
            if (row.cell(column).empty()) {
                throw InputError(fmt::format("the row {} does not name two vertices",
                                             inQuotes(trimmed(join(row.cells, " ")))),
                                 row.line);
            }
            vertexIn(row, column);
        }
        for (const auto& [column, name] : shape_.attributes) {
            numbers_.learnFrom(numberIn(row, column), row.line);
        }
    }

    VertexId vertexIn(const TableRow& row, std::size_t column) {
        return builder_.vertex(unwrapped(unguarded(row.cell(column))), row.line);
    }

    void addEdge(const TableRow& row) {
        std::vector<Field> fields =
            shape_.dictionaries ? dictionaryFields(row.cell(2), row.line) : std::vector<Field>();
        for (const auto& [column, name] : shape_.attributes) {
            fields.push_back({name, numbers_.normalise(numberIn(row, column), row.line), row.line});
        }
        const bool directed = shape_.direction && lowered(row.cell(*shape_.direction)) == "directed";
        builder_.addEdge(vertexIn(row, shape_.source), vertexIn(row, shape_.target), directed, fields,
                         row.line);
    }

    std::string_view text_;
    TableShape shape_;
    NumberStyle numbers_;
    ReadOptions options_;
    GraphBuilder builder_;
    std::optional<std::size_t> costColumn_;
    struct FirstCost {
        std::string cell;
        std::string unit;
        int line = 0;
    };
    std::optional<FirstCost> first_;
    std::vector<int> skipped_;
};

} // namespace

Likeness recogniseTable(const Glance& glance) {
    return glance.namesEnds() || hasNeighbourRows(glance.rows()) ? Likeness::Sure : Likeness::Possible;
}

Reading readTable(std::string_view text, const ReadOptions& options) {
    const char separator = chooseSeparator(text);
    if (!options.ends && hasNeighbourRows(filtered(sampleRows(text, separator), std::not_fn(isRemark)))) {
        return readNeighbourRows(text, separator, options);
    }
    return TableReader(text, options).read();
}

} // namespace ghostwalk
