#include "engine/base/containers.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/formats/graph_builder.h"

#include <cmath>
#include <map>

namespace ghostwalk {

namespace {

// TSPLIB defines its distances in floating point and rounds them to integers, which are then exact.
using Distance = double (*)(Point, Point);

double squaredDistance(Point a, Point b) {
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

/// GEO coordinates are degrees.minutes, and the format fixes these values of π and the earth's radius.
double geographicDistance(Point a, Point b) {
    const auto radians = [](double angle) {
        return 3.141592 * (std::trunc(angle) + 5 * (angle - std::trunc(angle)) / 3) / 180; // NOLINT
    };
    const double q1 = std::cos(radians(a.y) - radians(b.y));
    const double q2 = std::cos(radians(a.x) - radians(b.x));
    const double q3 = std::cos(radians(a.x) + radians(b.x));
    return std::floor(6378.388 * std::acos(std::clamp(((1 + q1) * q2 - (1 - q1) * q3) / 2, -1.0, 1.0)) + 1);
}

Distance distanceFor(const Field& type) {
    const std::string name = lowered(type.value);
    if (name == "euc_2d") {
        return [](Point a, Point b) { return std::floor(std::sqrt(squaredDistance(a, b)) + 0.5); };
    }
    if (name == "ceil_2d") {
        return [](Point a, Point b) { return std::ceil(std::sqrt(squaredDistance(a, b))); };
    }
    if (name == "att") {
        return [](Point a, Point b) { return std::ceil(std::sqrt(squaredDistance(a, b) / 10)); };
    }
    if (name != "geo") {
        type.refuse("is not one of EUC_2D, CEIL_2D, ATT, GEO and EXPLICIT");
    }
    return geographicDistance;
}

/// Which cells of each row a matrix lists. By symmetry, a triangle by columns is the other one by rows.
struct MatrixForm {
    bool below = false;
    bool diagonal = false;
    bool above = false;
};

MatrixForm matrixFormFor(const Field& format) {
    static const std::map<std::string, MatrixForm> forms{
        {"full_matrix", {true, true, true}},     {"upper_row", {false, false, true}},
        {"lower_col", {false, false, true}},     {"upper_diag_row", {false, true, true}},
        {"lower_diag_col", {false, true, true}}, {"lower_row", {true, false, false}},
        {"upper_col", {true, false, false}},     {"lower_diag_row", {true, true, false}},
        {"upper_diag_col", {true, true, false}}};
    const auto found = forms.find(lowered(format.value));
    if (found == forms.end()) {
        format.refuse("is not one of TSPLIB's matrix forms");
    }
    return found->second;
}

class TsplibReader {
public:
    TsplibReader(std::string_view text, const ReadOptions& options) : lines_(text), options_(options) {}

    Reading read() {
        for (auto line = lines_.next(); line && lowered(*line) != "eof"; line = lines_.next()) {
            const auto end = std::min(line->find_first_of(": \t"), line->size());
            std::string_view value = trimmed(line->substr(end));
            value = trimmed(value.substr(value.starts_with(':') ? 1 : 0));
            readEntry({std::string(line->substr(0, end)), std::string(value), lines_.number()});
        }
        if (!isExplicit()) {
            measureDistances();
        } else if (instance_.edges.empty() && dimension() > 1) {
            throw InputError("the file has no EDGE_WEIGHT_SECTION", lines_.number());
        }
        if (!options_.costAttribute.empty()) {
            throw InputError("a TSPLIB file has no attributes to take as the cost");
        }
        validate(instance_);
        return std::move(reading_);
    }

private:
    void readEntry(const Field& entry) {
        const std::string key = lowered(entry.name);
        if (key.ends_with("_section")) {
            words_ = splitWords(entry.value);
            nextWord_ = 0;
            readSection(key, entry);
            if (nextWord_ < words_.size()) {
                throw tooManyNumbers();
            }
        } else if (Field{{}, entry.name}.realIfAny()) {
            throw tooManyNumbers();
        } else {
            readHeader(key, entry);
        }
    }

    void readHeader(const std::string& key, const Field& entry) {
        constexpr std::array known{
            "type",           "dimension", "edge_weight_type", "edge_weight_format", "display_data_type",
            "node_coord_type"};
        if (key == "name") {
            instance_.title = plainText(entry.value);
        } else if (key == "comment") {
            instance_.comment = plainText(instance_.comment + " " + entry.value);
        } else if (key.starts_with('#')) {
            return;
        } else if (!includes(known, key)) {
            entry.refuse("is not an entry of a symmetric TSPLIB file");
        } else if (!header_.emplace(key, entry).second) {
            entry.refuse("is given for the second time");
        } else if (key == "type" && !lowered(entry.value).starts_with("tsp")) {
            entry.refuse(lowered(entry.value) == "atsp"
                             ? "is asymmetric, and edge-connectivity needs one cost for both directions"
                             : "is not TSP, the one type that is read");
        } else if (key == "dimension") {
            if (entry.number() > limits::vertices) {
                GraphBuilder::requireVertexCount(limits::vertices + 1, entry.line);
            }
            instance_.vertices = mapped(indices(static_cast<int>(entry.integer(0, limits::vertices))),
                                        [](int city) { return Vertex{std::to_string(city + 1)}; });
        }
    }

    void readSection(const std::string& key, const Field& entry) {
        if (key == "node_coord_section") {
            coordinates_ = readPoints();
            const bool geographic = lowered(required("edge_weight_type").value) == "geo";
            place(geographic ? mapped(coordinates_, [](Point p) { return Point{p.y, p.x}; }) : coordinates_);
        } else if (key == "display_data_section") {
            place(readPoints());
        } else if (key == "edge_weight_section") {
            readMatrix(matrixFormFor(required("edge_weight_format")));
        } else if (key == "fixed_edges_section") {
            while (nextNumber("a fixed edge").value != "-1") {
            }
            reading_.notices.emplace_back("The fixed edges concern tours, and are treated like all others.");
        } else {
            throw InputError(
                fmt::format("{} is not a section of a symmetric TSPLIB file", inQuotes(entry.name)),
                entry.line);
        }
    }

    [[nodiscard]] const Field& required(const std::string& key) const {
        const auto found = header_.find(key);
        if (found == header_.end()) {
            std::string name = key;
            std::ranges::transform(name, name.begin(),
                                   [](unsigned char c) { return static_cast<char>(std::toupper(c)); });
            throw InputError(fmt::format("{} is missing; it must come before the data", name),
                             lines_.number());
        }
        return found->second;
    }
    [[nodiscard]] int dimension() const {
        return static_cast<int>(required("dimension").integer(0, limits::vertices));
    }
    [[nodiscard]] bool isExplicit() const {
        return lowered(required("edge_weight_type").value) == "explicit";
    }
    [[nodiscard]] InputError tooManyNumbers() const {
        return InputError("there are more numbers than DIMENSION calls for", lines_.number());
    }

    Field nextNumber(const char* what) {
        if (nextWord_ == words_.size()) {
            const auto line = lines_.next();
            if (!line || lowered(*line) == "eof" || lowered(*line).find("_section") != std::string::npos) {
                throw InputError(
                    fmt::format("the data ends early: DIMENSION is {}, and {} is missing", dimension(), what),
                    lines_.number());
            }
            words_ = splitWords(*line);
            nextWord_ = 0;
        }
        return {"the value", std::string(words_.at(nextWord_++)), lines_.number()};
    }

    std::vector<Point> readPoints() {
        if (!isExplicit()) {
            distanceFor(required("edge_weight_type"));
        }
        std::vector<Point> points(dimension());
        std::vector<bool> seen(points.size());
        for (std::size_t count = 0; count < points.size(); ++count) {
            Field city = nextNumber("a city");
            city.name = "the city";
            const auto index = city.integer(1, dimension()) - 1;
            if (seen[index]) {
                city.refuse("is listed twice");
            }
            seen[index] = true;
            points[index].x = nextNumber("a coordinate").real();
            points[index].y = nextNumber("a coordinate").real();
        }
        return points;
    }

    void place(const std::vector<Point>& points) {
        for (int city = 0; city < sizeOf(points); ++city) {
            instance_.vertices[city].position = points[city];
        }
    }

    /// All pairs, in the same order whatever the file's form.
    void makeEdges() {
        const int n = dimension();
        instance_.edges.clear();
        instance_.edges.reserve(n * (n - 1) / 2);
        for (VertexId u = 0; u < n; ++u) {
            for (VertexId v = u + 1; v < n; ++v) {
                instance_.edges.push_back({u, v});
            }
        }
    }

    void readMatrix(MatrixForm form) {
        const int n = dimension();
        makeEdges();
        for (int row = 0; row < n; ++row) {
            options_.monitor.check();
            for (int column = form.below ? 0 : row; column < (form.above ? n : row + 1); ++column) {
                if (column != row) {
                    const auto [low, high] = std::minmax(row, column);
                    Edge& edge = instance_.edges[low * n - low * (low + 1) / 2 + high - low - 1];
                    setCost(edge, nextNumber("a distance"), form.above && column < row);
                } else if (form.diagonal) {
                    std::ignore = nextNumber("a distance").number();
                }
            }
        }
    }

    static void setCost(Edge& edge, const Field& cell, bool alreadySet) {
        const Rational cost = cell.nonNegative();
        if (alreadySet && cost != edge.cost) {
            throw InputError(
                fmt::format(
                    "the matrix is asymmetric: from {0} to {1} costs {2}, but from {1} to {0} costs {3}",
                    edge.u + 1, edge.v + 1, edge.cost, cost),
                cell.line);
        }
        edge.cost = cost;
    }

    void measureDistances() {
        const Distance distance = distanceFor(required("edge_weight_type"));
        if (sizeOf(coordinates_) != dimension()) {
            throw InputError("the file has no NODE_COORD_SECTION", lines_.number());
        }
        makeEdges();
        for (Edge& edge : instance_.edges) {
            edge.cost = Rational::nearestInteger(distance(coordinates_[edge.u], coordinates_[edge.v]));
        }
    }

    Lines lines_;
    const ReadOptions& options_;
    Reading reading_;
    Instance& instance_ = reading_.instance;
    std::map<std::string, Field> header_;
    std::vector<Point> coordinates_;
    std::vector<std::string_view> words_;
    std::size_t nextWord_ = 0;
};

} // namespace

Reading readTsplib(std::string_view text, const ReadOptions& options) {
    return TsplibReader(text, options).read();
}

} // namespace ghostwalk
