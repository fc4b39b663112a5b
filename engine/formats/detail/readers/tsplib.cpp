#include "engine/base/containers.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/formats/detail/tsplib_distances.h"
#include "engine/formats/graph_builder.h"

#include <map>

namespace ghostwalk {

namespace {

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
        if (listed_ && !header_.contains("edge_weight_type")) {
            instance_.edges = *listed_;
            reading_.notices.emplace_back("The file gives no costs, so every edge costs 1.");
        } else if (!isExplicit()) {
            measureDistances();
        } else if (instance_.edges.empty() && dimension() > 1) {
            throw InputError("the file has no EDGE_WEIGHT_SECTION", lines_.number());
        } else if (listed_) {
            instance_.edges = mapped(*listed_, [&](const Edge& edge) { return edgeBetween(edge.u, edge.v); });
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
        constexpr std::array known{"type",
                                   "dimension",
                                   "edge_weight_type",
                                   "edge_weight_format",
                                   "display_data_type",
                                   "node_coord_type",
                                   "edge_data_format"};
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
        } else if (key == "type" && !lowered(entry.value).starts_with("tsp") &&
                   !lowered(entry.value).starts_with("hcp")) {
            entry.refuse(lowered(entry.value) == "atsp"
                             ? "is asymmetric, and edge-connectivity needs one cost for both directions"
                             : "is not read; of TSPLIB’s types, TSP and HCP are");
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
            const std::string type = lowered(required("edge_weight_type").value);
            const bool threeD =
                type.ends_with("_3d") || (header_.contains("node_coord_type") &&
                                          lowered(required("node_coord_type").value) == "threed_coords");
            coordinates_ = readCities(threeD);
            place(coordinates_, type.starts_with("geo"));
            for (City& city : coordinates_) {
                city.z = type.ends_with("_3d") ? city.z : 0;
            }
        } else if (key == "display_data_section") {
            place(readCities(false), false);
        } else if (key == "edge_data_section") {
            readEdgeData();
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

    std::vector<City> readCities(bool threeD) {
        if (header_.contains("edge_weight_type") && !isExplicit()) {
            distanceFor(required("edge_weight_type"));
        }
        std::vector<City> points(dimension());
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
            points[index].z = threeD ? nextNumber("a coordinate").real() : 0;
        }
        return points;
    }

    void place(const std::vector<City>& cities, bool latitudeFirst) {
        for (int at = 0; at < sizeOf(cities); ++at) {
            const City& city = cities[at];
            instance_.vertices[at].position = latitudeFirst ? Point{city.y, city.x} : Point{city.x, city.y};
        }
    }

    /// Nothing for the −1 that ends a list.
    std::optional<VertexId> nextCity() {
        Field city = nextNumber("the −1 that ends the edges");
        city.name = "the city";
        return city.value == "-1"
                   ? std::nullopt
                   : std::optional(static_cast<VertexId>(city.integer(1, sizeOf(instance_.vertices)) - 1));
    }

    /// An edge that is listed again, in either direction, is the same edge.
    void readEdgeData() {
        const Field& format = required("edge_data_format");
        const bool lists = lowered(format.value) == "adj_list";
        if (!lists && lowered(format.value) != "edge_list") {
            format.refuse("is neither EDGE_LIST nor ADJ_LIST");
        }
        const std::size_t n = dimension();
        std::vector<bool> seen(n * n);
        std::vector<Edge> edges;
        int passed = 0;
        while (const auto from = nextCity()) {
            options_.monitor.check();
            for (auto to = nextCity(); to; to = lists ? nextCity() : std::nullopt) {
                auto known = seen[std::min(*from, *to) * n + std::max(*from, *to)];
                if (known || from == to) {
                    ++passed;
                } else {
                    edges.push_back({*from, *to});
                }
                known = true;
            }
        }
        if (passed > 0) {
            reading_.notices.push_back(fmt::format("{} left out, as loops or repeats.",
                                                   counted(passed, "listed edge is", "listed edges are")));
        }
        listed_ = std::move(edges);
    }

    Edge& edgeBetween(VertexId u, VertexId v) {
        const auto [low, high] = std::minmax(u, v);
        return instance_.edges[low * sizeOf(instance_.vertices) - low * (low + 1) / 2 + high - low - 1];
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
                    setCost(edgeBetween(row, column), nextNumber("a distance"), form.above && column < row);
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
        const CityDistance distance = distanceFor(required("edge_weight_type"));
        if (sizeOf(coordinates_) != dimension()) {
            throw InputError("the file has no NODE_COORD_SECTION", lines_.number());
        }
        if (listed_) {
            instance_.edges = *listed_;
        } else {
            makeEdges();
        }
        for (Edge& edge : instance_.edges) {
            edge.cost = Rational::nearestInteger(distance(coordinates_[edge.u], coordinates_[edge.v]));
        }
    }

    Lines lines_;
    const ReadOptions& options_;
    Reading reading_;
    Instance& instance_ = reading_.instance;
    std::map<std::string, Field> header_;
    std::vector<City> coordinates_;
    /// The edges, if they are not all pairs.
    std::optional<std::vector<Edge>> listed_;
    std::vector<std::string_view> words_;
    std::size_t nextWord_ = 0;
};

} // namespace

Reading readTsplib(std::string_view text, const ReadOptions& options) {
    return TsplibReader(text, options).read();
}

} // namespace ghostwalk
