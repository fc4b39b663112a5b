#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/detail/opposite_edges.h"
#include "engine/formats/detail/readers.h"
#include "engine/formats/detail/scanner.h"
#include "engine/formats/table_shape.h"

#include <set>

namespace ghostwalk {

namespace {

bool meansNoEdge(std::string_view cell) {
    constexpr std::array words{"",   "-",   "–",   "—",    "x",    "inf", "infinity", "∞",
                               "na", "n/a", "nan", "null", "none", "-1",  "-1.0"};
    return cell.empty() ||
           (std::isdigit(static_cast<unsigned char>(cell.front())) == 0 && includes(words, lowered(cell)));
}

bool isEntry(const std::string& cell) {
    return NumberStyle::looksNumeric(cell) || meansNoEdge(cell);
}

bool isNothing(const std::string& cell) {
    return meansNoEdge(cell) || cell.find_first_not_of("0.,e+") == std::string::npos;
}

/// Those of the first row; none if it is a row of entries. A symmetric matrix, too, begins its rows as its
/// first row runs, so numbers are labels only after a corner that is unlike the diagonal, or if they count
/// up.
std::vector<std::string> labelsIn(std::span<const TableRow> rows, std::int64_t below) {
    const TableRow& first = rows.front();
    const std::vector<std::string> afterCorner(first.cells.begin() + 1, first.cells.end());
    const bool hasCorner = first.cell(0).empty() || sizeOf(first.cells) == below + 1;
    if (!std::ranges::all_of(afterCorner, isEntry)) {
        return hasCorner ? afterCorner : first.cells;
    }
    if (sizeOf(first.cells) == below && first.cell(0) == rows[1].cell(0)) {
        return first.cells;
    }
    const bool echoed = sizeOf(first.cells) == below + 1 && first.cell(1) == rows[1].cell(0) &&
                        first.cell(2) == rows[std::min<std::size_t>(2, rows.size() - 1)].cell(0);
    const bool corner = first.cell(0).empty() ? !rows[1].cell(1).empty() || isCounter(rows.subspan(1), 0)
                                              : !isEntry(first.cell(0));
    return echoed && corner ? afterCorner : std::vector<std::string>();
}

/// Whether some column repeats the words of the first row, as only a matrix's labels do.
bool echoesItsHeader(const Rows& rows) {
    const TableRow& header = *std::ranges::max_element(
        rows.begin(), rows.begin() + std::min<std::ptrdiff_t>(2, std::ssize(rows)), {},
        [](const TableRow& row) { return std::ranges::count_if(row.cells, std::not_fn(isEntry)); });
    const auto words = mapped(filtered(header.cells, std::not_fn(isEntry)), lowered);
    for (const std::size_t column : {std::size_t{0}, header.cells.size() - 1, header.cells.size()}) {
        std::set<std::string> echoed;
        for (const TableRow& row : rows) {
            if (row.line > header.line && includes(words, lowered(row.cell(column)))) {
                echoed.insert(row.cell(column));
            }
        }
        if (echoed.size() >= 3 && isNumericColumn(rows, 1) && 2 * sizeOf(echoed) >= sizeOf(rows) - 2) {
            return true;
        }
    }
    return false;
}

/// Where the numbers stand among the rows and columns, as far as the first rows tell.
struct MatrixShape {
    /// Rows above the numbers: titles, a count, the labels.
    int above = 0;
    std::int64_t size = 0;
    /// The names over the columns, if there are any.
    std::vector<std::string> labels{};
    /// The columns before the numbers, of which the first has the names.
    int labelColumns = 0;
    /// The most entries in a row.
    int width = 0;
    /// A last row, and a last column, that only add up the others.
    std::optional<TableRow> totals{};
    bool totalsColumn = false;

    MatrixShape(Rows rows, std::int64_t rowCount, std::string_view text) {
        leaveOutTotals(rows, rowCount, text);
        while (above + 1 < sizeOf(rows) && rows[above].cells.size() == 1 && !isNothing(rows[above].cell(0))) {
            ++above;
        }
        if (above + 1 < sizeOf(rows) && !manyLabelColumns(std::span(rows).subspan(above), rowCount - above)) {
            labels = labelsIn(std::span(rows).subspan(above), rowCount - above - 1);
            above += labels.empty() ? 0 : 1;
        }
        size = rowCount - above;
        const auto body = std::span(rows).subspan(std::min(above, sizeOf(rows)));
        const bool wordsFirst =
            std::ranges::none_of(body, [](const TableRow& row) { return isEntry(row.cell(0)); });
        const bool rowLabels =
            !body.empty() && (wordsFirst || (!labels.empty() && body.front().cell(0) == labels.front() &&
                                             (!isEntry(labels.front()) || sizeOf(body.front().cells) > size ||
                                              sizeOf(body.back().cells) > size)));
        labelColumns = rowLabels ? 1 : 0;
        if (const std::optional<int> columns = manyLabelColumns(body, size)) {
            labelColumns = *columns;
            labels.erase(labels.begin(), labels.end() - std::min<std::int64_t>(size, sizeOf(labels)));
        }
        width = sizeOf(labels);
        for (const TableRow& row : body) {
            width = std::max(width, entriesIn(row));
        }
    }

    [[nodiscard]] std::string entry(const TableRow& row, std::size_t column) const {
        return row.cell(column + labelColumns);
    }
    [[nodiscard]] int entriesIn(const TableRow& row) const {
        return static_cast<int>(
            std::min<std::int64_t>(std::max(sizeOf(row.cells) - labelColumns, 0),
                                   totalsColumn ? size : std::numeric_limits<int>::max()));
    }

private:
    /// The columns that are left over, if there are a few and the first three rows go on as a symmetric
    /// matrix does.
    static std::optional<int> manyLabelColumns(std::span<const TableRow> body, std::int64_t rows) {
        constexpr int most = 12;
        const std::int64_t spare = static_cast<std::int64_t>(usualWidth(body)) - rows;
        const auto at = [&](std::size_t row, std::size_t column) { return body[row].cell(spare + column); };
        const auto mirrored = [&](int row) {
            const int next = (row + 1) % 3;
            return isNothing(at(row, row)) && isEntry(at(row, next)) && at(row, next) == at(next, row);
        };
        return spare > 1 && spare <= most && rows > 2 && body.size() > 2 &&
                       std::ranges::all_of(std::array{0, 1, 2}, mirrored)
                   ? std::optional(static_cast<int>(spare))
                   : std::nullopt;
    }

    void leaveOutTotals(Rows& rows, std::int64_t& rowCount, std::string_view text) {
        const std::optional<TableRow> last = lastRowOf(text, chooseSeparator(text));
        if (rows.size() > 2 && last && isTotalWord(last->cell(0))) {
            totals = last;
            rows.resize(std::min<std::int64_t>(sizeOf(rows), --rowCount));
        }
        totalsColumn = rows.size() > 2 && isTotalWord(rows.front().cells.back());
        for (TableRow& row : rows) {
            row.cells.resize(row.cells.size() - (totalsColumn && row.cells.size() > 1 ? 1 : 0));
        }
    }
};

/// Rows such as 01101, as many as each is long, with blanks between their digits. Empty for any other text.
std::string spacedBits(std::string_view text) {
    const std::string_view first = Lines(afterComments(text)).next().value_or("");
    if (first.size() < 3 || first.find_first_not_of("01") != std::string_view::npos ||
        countRows(text) != sizeOf(first)) {
        return {};
    }
    std::string spaced;
    for (const char c : text) {
        c == '0' || c == '1' ? spaced += {c, ' '} : spaced += c;
    }
    return spaced;
}

class MatrixReader {
public:
    MatrixReader(std::string_view text, const ReadOptions& options)
        : text_(text), separator_(chooseSeparator(text)),
          shape_(filtered(sampleRows(text, separator_), std::not_fn(isRemark)), countRows(text), text),
          numbers_(separator_), options_(options), builder_(options) {}

    Reading read() {
        GraphBuilder::requireVertexCount(std::max<std::int64_t>(shape_.size, shape_.width), 0);
        if (!shape_.labels.empty() && sizeOf(shape_.labels) != shape_.size) {
            throw InputError(fmt::format("the matrix is not square: it has {} and {}",
                                         counted(sizeOf(shape_.labels), "column"),
                                         counted(shape_.size, "row")));
        }
        forEachRow([&](VertexId vertex, const TableRow& row) { survey(vertex, row); });
        if (sizeOf(names_) != shape_.size) {
            throw InputError("a cell of the matrix spans several lines");
        }
        upper_.resize(names_.size() * names_.size() / 2);
        forEachRow([&](VertexId vertex, const TableRow& row) { readRow(vertex, row); });
        for (VertexId u = 0; u < shape_.size; ++u) {
            for (VertexId v = u + 1; v < shape_.size; ++v) {
                if (const Rational& cost = costOf(u, v); !cost.isZero()) {
                    builder_.addPricedEdge(u, v, cost);
                }
            }
        }
        Reading reading = builder_.finish();
        if (sizeOf(reading.instance.edges) < shape_.size * (shape_.size - 1) / 2) {
            reading.notices.push_back(
                fmt::format("An entry that is 0{} or empty is no edge.", hasMinusOne_ ? ", −1" : ""));
        }
        if (shape_.totals) {
            reading.notices.push_back(leftOutAs(*shape_.totals, "totals"));
        }
        if (shape_.totalsColumn) {
            reading.notices.emplace_back("The last column is left out as one of totals.");
        }
        if (shape_.labelColumns > 1) {
            reading.notices.push_back(
                fmt::format("Of the {} columns before the matrix, only the first is used, for the names.",
                            shape_.labelColumns));
        }
        if (hasUpper_ != hasLower_) {
            reading.notices.emplace_back("Only one triangle is filled in, and it stands for both.");
        }
        return reading;
    }

private:
    template <class Use>
    void forEachRow(Use use) {
        int at = -shape_.above;
        for (TableRows rows(text_, separator_); const auto row = rows.next();) {
            options_.monitor.check();
            if (!isRemark(*row) && (!shape_.totals || row->line != shape_.totals->line) && at++ >= 0) {
                use(at - 1, *row);
            }
        }
    }

    void survey(VertexId vertex, const TableRow& row) {
        // Blanks leave no trace of an empty cell, so there a short row must end at the diagonal.
        const int entries = shape_.entriesIn(row);
        if (vertex >= shape_.size || entries > shape_.size ||
            (separator_ == ' ' && entries < shape_.size && (entries > vertex + 1 || entries < vertex))) {
            throw InputError(fmt::format("the matrix is not square: it has {}, but this one has {}",
                                         counted(shape_.size, "row"), counted(entries, "entry", "entries")),
                             row.line);
        }
        const std::string label = shape_.labels.empty() ? std::to_string(vertex + 1) : shape_.labels[vertex];
        names_.push_back(shape_.labelColumns > 0 ? row.cell(0) : label);
        if (!shape_.labels.empty() && lowered(names_.back()) != lowered(label)) {
            throw InputError(fmt::format("row {0} of the matrix is {1}, but column {0} is {2}", vertex + 1,
                                         inQuotes(names_.back()), inQuotes(label)),
                             row.line);
        }
        builder_.declareVertex(names_.back(), row.line);
        for (int column = 0; column < entries; ++column) {
            const std::string cell = shape_.entry(row, column);
            numbers_.learnFrom(meansNoEdge(cell) ? "" : cell, row.line);
            hasMinusOne_ |= cell.starts_with("-1");
            if (column != vertex && !isNothing(cell)) {
                (column > vertex ? hasUpper_ : hasLower_) = true;
            }
        }
    }

    void readRow(VertexId vertex, const TableRow& row) {
        for (VertexId other = 0; other < shape_.size; ++other) {
            if (other == vertex || !(other > vertex ? hasUpper_ : hasLower_)) {
                continue;
            }
            const std::string cell = shape_.entry(row, other);
            const Rational cost =
                meansNoEdge(cell)
                    ? Rational()
                    : Field{"the entry", numbers_.normalise(cell, row.line), row.line}.nonNegative();
            Rational& kept = costOf(std::min(vertex, other), std::max(vertex, other));
            if (other < vertex && hasUpper_ && !equalBarNoise(kept, cost)) {
                throw InputError(fmt::format("the matrix is asymmetric: from {0} to {1} it has {2}, but from "
                                             "{1} to {0} it has {3}",
                                             names_[other], names_[vertex], kept.decimal(), cost.decimal()),
                                 row.line);
            }
            kept = other < vertex && hasUpper_ ? plainerOf(kept, cost) : cost;
        }
    }

    Rational& costOf(VertexId low, VertexId high) {
        return upper_[static_cast<std::size_t>(high) * (high - 1) / 2 + low];
    }

    std::string_view text_;
    char separator_;
    MatrixShape shape_;
    NumberStyle numbers_;
    const ReadOptions& options_;
    GraphBuilder builder_;
    std::vector<std::string> names_;
    std::vector<Rational> upper_;
    bool hasUpper_ = false;
    bool hasLower_ = false;
    bool hasMinusOne_ = false;
};

/// What holds of every row that was glanced at.
struct RowTraits {
    bool hollow = true;
    bool binary = true;
    bool triangular = true;
};

/// Absent if some cell cannot be an entry.
std::optional<RowTraits> traitsOf(std::span<const TableRow> body, const MatrixShape& shape) {
    RowTraits traits;
    for (int at = 0; at < sizeOf(body); ++at) {
        const auto entries = std::span(body[at].cells)
                                 .last(std::max(sizeOf(body[at].cells) - shape.labelColumns, 0))
                                 .first(shape.entriesIn(body[at]));
        if (!std::ranges::all_of(entries, isEntry)) {
            return std::nullopt;
        }
        traits.hollow &= isNothing(shape.entry(body[at], at));
        traits.binary &=
            std::ranges::all_of(entries, [](const std::string& cell) { return cell == "0" || cell == "1"; });
        traits.triangular &= sizeOf(entries) == at + 1;
    }
    return traits;
}

bool isLabelledMatrix(const Glance& glance, const MatrixShape& shape) {
    return (shape.labelColumns > 0 || !shape.labels.empty()) && glance.fits(readMatrix) &&
           !glance.namesEnds();
}

} // namespace

Likeness recogniseMatrix(const Glance& glance) {
    if (glance.rows().empty()) {
        return Likeness::None;
    }
    if (echoesItsHeader(glance.rows()) || !spacedBits(glance.text()).empty()) {
        return Likeness::Sure;
    }
    const MatrixShape shape(glance.rows(), glance.rowCount(), glance.text());
    auto body = std::span(glance.rows()).subspan(std::min(shape.above, sizeOf(glance.rows())));
    body = body.first(std::clamp<std::int64_t>(shape.size, 0, sizeOf(body)));
    const int width = shape.width;
    const std::optional<RowTraits> traits = traitsOf(body, shape);
    if (!traits) {
        return Likeness::None;
    }
    const auto [hollow, binary, triangular] = *traits;
    const bool named = shape.labelColumns > 0 && !shape.labels.empty();
    const bool square = width == shape.size || (triangular && hollow);
    if (body.size() < 2 && (width < 100 || body.empty())) {
        return Likeness::None;
    }
    // A table has at most a few columns, and no reason for zeros down its diagonal. So a broken matrix is
    // still one.
    if ((named && !isEntry(shape.labels.front()) && shape.labels.front() == body.front().cell(0)) ||
        (width > 3 &&
         ((hollow && (square || shape.size <= width + 1)) || (binary && shape.labels.empty())))) {
        return Likeness::Sure;
    }
    if (!square || (!hollow && (width < 3 || !glance.fits(readMatrix)))) {
        return Likeness::Faint;
    }
    return width > 3 || named || triangular || (hollow && isLabelledMatrix(glance, shape))
               ? Likeness::Sure
               : Likeness::Possible;
}

Reading readMatrix(std::string_view text, const ReadOptions& options) {
    const std::string bits = spacedBits(text);
    return MatrixReader(bits.empty() ? text : bits, options).read();
}

} // namespace ghostwalk
