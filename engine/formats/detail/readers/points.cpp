#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/detail/readers.h"
#include "engine/formats/detail/scanner.h"
#include "engine/formats/table_shape.h"

#include <set>

namespace ghostwalk {

namespace {

/// Which columns hold what, as far as the first rows tell.
struct PointColumns {
    /// Rows above the points: titles, a count, the header.
    int above = 0;
    std::optional<std::size_t> name{};
    /// Each with the attribute that it gives.
    std::vector<std::pair<std::size_t, std::string>> coordinates{};
    bool headed = false;

    static std::optional<PointColumns> underHeader(const TableRow& header, int above) {
        const auto longitude = findColumn(header, std::array{"longitude", "lon", "lng", "long"});
        const auto latitude = findColumn(header, std::array{"latitude", "lat"});
        const auto x = findColumn(header, std::array{"x", "xcoord", "easting"});
        const auto y = findColumn(header, std::array{"y", "ycoord", "northing"});
        PointColumns found{
            above, findColumn(header, std::array{"name", "label", "city", "town", "id"}), {}, true};
        if (longitude && latitude) {
            found.coordinates = {{*longitude, "longitude"}, {*latitude, "latitude"}};
        } else if (x && y) {
            found.coordinates = {{*x, "x"}, {*y, "y"}};
            if (const auto z = findColumn(header, std::array{"z"})) {
                found.coordinates.emplace_back(*z, "z");
            }
        } else {
            return std::nullopt;
        }
        if (!found.name &&
            std::ranges::none_of(found.coordinates, [](const auto& column) { return column.first == 0; })) {
            found.name = 0;
        }
        return found;
    }

    /// Without a header: x y, or a name or a number first, and perhaps z last.
    static std::optional<PointColumns> of(const Rows& rows) {
        for (int at = 0; at < std::min(sizeOf(rows) - 1, 5); ++at) {
            auto found = underHeader(rows[at], at + 1);
            const auto body = std::span(rows).subspan(at + 1);
            if (found && std::ranges::all_of(found->coordinates, [&](const auto& column) {
                    return isNumericColumn(body, column.first);
                })) {
                return found;
            }
        }
        PointColumns found;
        while (found.above < std::min(sizeOf(rows), 3) && rows[found.above].cells.size() == 1) {
            ++found.above;
        }
        const auto body = std::span(rows).subspan(found.above);
        const std::size_t width = usualWidth(rows);
        if (body.empty() || body.front().cell(0).empty() || width < 2 || width > 4) {
            return std::nullopt;
        }
        const bool named =
            width == 4 ||
            (width == 3 && (!isNumericColumn(body, 0) ||
                            (allDiffer(body, 0) && std::ranges::all_of(body, [](const TableRow& row) {
                                 return wholeNumber(row.cell(0)).has_value();
                             }))));
        found.name = named ? std::optional<std::size_t>(0) : std::nullopt;
        for (std::size_t column = named ? 1 : 0; column < width; ++column) {
            found.coordinates.emplace_back(column,
                                           std::string(1, static_cast<char>('x' + found.coordinates.size())));
        }
        return found.holdNumbers(body) ? std::optional(found) : std::nullopt;
    }

    [[nodiscard]] bool holdNumbers(std::span<const TableRow> rows) const {
        return std::ranges::all_of(rows, [&](const TableRow& row) {
            return std::ranges::all_of(coordinates, [&](const auto& column) {
                return NumberStyle::looksNumeric(row.cell(column.first));
            });
        });
    }
};

void leaveOutUnitsAndTotals(Rows& rows, const PointColumns& columns, GraphBuilder& builder) {
    const auto isNumber = [&](const auto& column) {
        return NumberStyle::looksNumeric(rows.front().cell(column.first));
    };
    if (std::ranges::none_of(columns.coordinates, isNumber) &&
        (!columns.name || !rows.front().cell(columns.coordinates.front().first).empty())) {
        builder.notice(leftOutAs(rows.front(), "units"));
        rows.erase(rows.begin());
    }
    if (std::ranges::any_of(rows.back().cells, isTotalWord)) {
        builder.notice(leftOutAs(rows.back(), "totals"));
        rows.pop_back();
    }
}

/// Without a header, only the numbers can tell degrees from the plane. Either way it is said which was taken.
void guessAtDegrees(const Rows& rows, const NumberStyle& numbers, PointColumns& columns,
                    GraphBuilder& builder) {
    // Points of the plane are commonly drawn from a square this small.
    constexpr double nearOrigin = 10;
    std::array<double, 2> farthest{};
    int precise = 0;
    for (const TableRow& row : rows) {
        for (std::size_t axis = 0; axis < 2; ++axis) {
            const std::string number = numbers.normalise(row.cell(columns.coordinates[axis].first), row.line);
            farthest.at(axis) = std::max(farthest.at(axis), std::abs(Field{"x", number, row.line}.real()));
            precise += std::min(number.find('.'), number.size()) + 2 < number.size() ? 1 : 0;
        }
    }
    const auto [least, most] = std::ranges::minmax(farthest);
    if (least > 90 || most > 180 || precise < sizeOf(rows)) {
        return;
    }
    const auto isTown = [&](const TableRow& row) {
        const std::string name = columns.name ? row.cell(*columns.name) : "";
        return name.size() > 2 && name.find_first_of("0123456789") == std::string::npos;
    };
    if (most <= nearOrigin || 2 * std::ranges::count_if(rows, isTown) <= sizeOf(rows)) {
        builder.notice(
            "The numbers are taken as points in the plane. If they are latitude and longitude, add a "
            "header with “lat” and “lon”.");
        return;
    }
    const std::size_t latitude = farthest[0] <= 90 ? 0 : 1;
    columns.coordinates[latitude].second = "latitude";
    columns.coordinates[1 - latitude].second = "longitude";
    builder.notice(
        fmt::format("The numbers are taken as {} and then {}, in degrees. If they are not, add a header "
                    "such as “name, x, y” or “name, lon, lat”.",
                    columns.coordinates[0].second, columns.coordinates[1].second));
}

void joinAll(int count, GraphBuilder& builder) {
    for (VertexId u = 0; u < count; ++u) {
        for (VertexId v = u + 1; v < count; ++v) {
            builder.addEdge(u, v, false, {}, 0);
        }
    }
}

} // namespace

Likeness recognisePoints(const Glance& glance) {
    const auto columns = glance.namesEnds() ? std::nullopt : PointColumns::of(glance.rows());
    if (!columns || columns->headed) {
        return columns ? Likeness::Sure : Likeness::None;
    }
    // Any list of numbered edges would do as points, so what counts is how poor a graph the rows make.
    const auto body = std::span(glance.rows()).subspan(columns->above);
    std::set<std::string> names;
    int edges = 0;
    std::int64_t highest = 0;
    for (const TableRow& row : body) {
        names.insert({row.cell(0), row.cell(1)});
        edges += row.cell(0) != row.cell(1) ? 1 : 0;
        highest =
            std::max({highest, wholeNumber(row.cell(0)).value_or(0), wholeNumber(row.cell(1)).value_or(0)});
    }
    const bool whole = sizeOf(glance.rows()) == glance.rowCount();
    const bool scattered =
        sizeOf(names) > edges + 1 && (whole || (columns->name && allDiffer(body, 0) && isCounter(body, 0)) ||
                                      2 * sizeOf(names) > 3 * edges);
    const bool gappyWithLoop =
        edges < sizeOf(body) && highest > sizeOf(names) && 2 * sizeOf(body) < 3 * sizeOf(names);
    if (body.size() < 3 || (columns->name && !allDiffer(body, 0))) {
        return Likeness::Faint;
    }
    const bool wordThenNumber = !isNumericColumn(body, 0);
    const bool fractions =
        2 * std::ranges::count_if(body, [](const TableRow& row) { return !wholeNumber(row.cell(1)); }) >
        sizeOf(body);
    if (columns->coordinates.size() + (columns->name ? 1 : 0) < 4 &&
        (wordThenNumber || (fractions && sizeOf(names) > edges + 1))) {
        return Likeness::Sure;
    }
    return scattered || gappyWithLoop ? Likeness::Possible : Likeness::Faint;
}

Reading readPoints(std::string_view text, const ReadOptions& options) {
    const char separator = chooseSeparator(text);
    auto columns = PointColumns::of(filtered(sampleRows(text, separator), std::not_fn(isRemark)));
    if (!columns) {
        throw InputError("a list of points has two coordinates in each row, perhaps after a name");
    }
    Rows rows;
    NumberStyle numbers(separator);
    int at = 0;
    for (TableRows all(text, separator); auto row = all.next();) {
        if (!isRemark(*row) && at++ >= columns->above) {
            GraphBuilder::requireVertexCount(sizeOf(rows) + 1, row->line);
            for (const auto& [column, axis] : columns->coordinates) {
                numbers.learnFrom(row->cell(column), row->line);
            }
            rows.push_back(std::move(*row));
        }
    }
    if (!options.costAttribute.empty() && lowered(options.costAttribute) != "distance") {
        throw InputError("a list of points has only distances to take as the cost");
    }
    const ReadOptions measured{"distance", options.monitor};
    GraphBuilder builder(measured);
    if (columns->headed && rows.size() > 2) {
        leaveOutUnitsAndTotals(rows, *columns, builder);
    }
    const auto odd = std::ranges::find_if(
        rows, [&](const TableRow& row) { return row.cells.size() != columns->coordinates.back().first + 1; });
    if (!columns->headed && odd != rows.end()) {
        throw InputError(
            fmt::format("the row {} is not a point like the others", inQuotes(join(odd->cells, " "))),
            odd->line);
    }
    if (!columns->headed && columns->coordinates.size() == 2) {
        guessAtDegrees(rows, numbers, *columns, builder);
    }
    for (const TableRow& row : rows) {
        std::vector<Field> fields{{"label", columns->name ? row.cell(*columns->name) : "", row.line}};
        for (const auto& [column, axis] : columns->coordinates) {
            fields.push_back({axis, numbers.normalise(row.cell(column), row.line), row.line});
            std::ignore = fields.back().real();
        }
        builder.describeVertex(builder.declareVertex(std::to_string(&row - rows.data() + 1), row.line),
                               fields);
    }
    joinAll(sizeOf(rows), builder);
    if (columns->above > 1 && !columns->headed) {
        builder.notice(fmt::format("The {} lines above the points are left out.", columns->above));
    }
    builder.notice("Every two points are joined.");
    return builder.finish();
}

} // namespace ghostwalk
