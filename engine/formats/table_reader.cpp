#include "engine/base/containers.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/formats/graph_builder.h"
#include "engine/formats/table_shape.h"

namespace ghostwalk {

namespace {

/// The entries of a dictionary such as {'weight': 3, 'kind': 'fibre'}, which blanks have split into cells.
std::vector<Field> dictionaryFields(const TableRow& row) {
    std::vector<Field> fields;
    for (std::size_t at = 2; at + 1 < row.cells.size(); ++at) {
        if (row.cells[at].ends_with(':')) {
            Field field{row.cells[at], row.cells[at + 1], row.line};
            std::erase_if(field.name, [](char c) { return c == '{' || c == '\'' || c == '"' || c == ':'; });
            field.value.erase(field.value.find_last_not_of(",}") + 1);
            fields.push_back(std::move(field));
        }
    }
    return fields;
}

/// Counts lines with content without splitting them, so that too long a table is refused at once.
void requireFewEnoughRows(std::string_view text, int firstLine) {
    if (std::ranges::count(text, '\n') < limits::edges) {
        return;
    }
    Lines lines(text);
    std::int64_t rows = 0;
    while (const auto line = lines.next()) {
        if (lines.number() >= firstLine && line->find_first_of("#%/,;|") != 0) {
            GraphBuilder::requireEdgeCount(++rows, lines.number());
        }
    }
}

class TableReader {
public:
    TableReader(std::string_view text, const ReadOptions& options)
        : text_(text), shape_(inferTableShape(text, options.costAttribute)),
          numbers_(shape_.separator), options_{shape_.dictionaries ? options.costAttribute : "",
                                               options.monitor},
          builder_(options_) {}

    Reading read() {
        requireFewEnoughRows(text_, shape_.firstLine);
        for (const std::string& sentence : shape_.notices) {
            builder_.notice(sentence);
        }
        const int remarks = forEachEdgeRow([&](const TableRow& row) { survey(row); });
        forEachEdgeRow([&](const TableRow& row) { addEdge(row); });
        if (remarks > 0) {
            builder_.notice(
                fmt::format("{} with #, % or // and left out.",
                            counted(remarks, "row of the table is marked", "rows of the table are marked")));
        }
        return builder_.finish();
    }

private:
    /// Returns how many remarks among the rows look like edges.
    template <class Use>
    int forEachEdgeRow(Use use) {
        int remarks = 0;
        TableRows rows(text_, shape_.separator);
        while (const auto row = rows.next()) {
            options_.monitor.check();
            if (isRemark(*row)) {
                remarks +=
                    row->cells.size() > 1 && row->cells.size() <= shape_.width && row->cells[0].size() > 1
                        ? 1
                        : 0;
            } else if (row->line >= shape_.firstLine) {
                use(*row);
            }
        }
        return remarks;
    }

    void survey(const TableRow& row) {
        if (row.cells.size() > shape_.width && !shape_.dictionaries) {
            throw InputError(
                fmt::format("this row has {} cells where the table has {}; a name or a number that holds the "
                            "separator needs quotes",
                            row.cells.size(), shape_.width),
                row.line);
        }
        for (const std::size_t column : {shape_.source, shape_.target}) {
            if (row.cell(column).empty()) {
                throw InputError(fmt::format("the row {} does not name two vertices",
                                             inQuotes(trimmed(join(row.cells, " ")))),
                                 row.line);
            }
            builder_.vertex(row.cell(column), row.line);
        }
        for (const auto& [column, name] : shape_.attributes) {
            numbers_.learnFrom(row.cell(column), row.line);
        }
    }

    void addEdge(const TableRow& row) {
        std::vector<Field> fields = shape_.dictionaries ? dictionaryFields(row) : std::vector<Field>();
        for (const auto& [column, name] : shape_.attributes) {
            fields.push_back({name, numbers_.normalise(row.cell(column), row.line), row.line});
        }
        builder_.addEdge(builder_.vertex(row.cell(shape_.source), row.line),
                         builder_.vertex(row.cell(shape_.target), row.line), false, fields, row.line);
    }

    std::string_view text_;
    TableShape shape_;
    NumberStyle numbers_;
    ReadOptions options_;
    GraphBuilder builder_;
};

} // namespace

Reading readTable(std::string_view text, const ReadOptions& options) {
    return TableReader(text, options).read();
}

} // namespace ghostwalk
