#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/detail/readers.h"
#include "engine/formats/detail/scanner.h"

namespace ghostwalk {

namespace {

class PajekReader {
public:
    PajekReader(std::string_view text, const ReadOptions& options)
        : in_(text, options.monitor), builder_(options) {
        requireFewEnoughRows(text, mostOtherRows);
        const std::string lower = lowered(text);
        if (const auto lists = std::min(lower.find("\n*edgeslist"), lower.find("\n*arcslist"));
            lists != std::string::npos) {
            GraphBuilder::requireEdgeCount(countWords(text.substr(lists)) - countRows(text.substr(lists)), 0);
        }
    }

    Reading read() {
        while (in_.next()) {
            if (!in_.text().starts_with('*')) {
                readLine();
            } else if (!openSection()) {
                builder_.notice(
                    fmt::format("All from {} in line {} on is left out.", inQuotes(in_.word(0)), in_.line()));
                break;
            }
        }
        closeSection();
        Reading reading = builder_.finish();
        // NetworkX puts every vertex at the origin.
        std::vector<Vertex>& vertices = reading.instance.vertices;
        if (std::ranges::all_of(vertices, [&](const Vertex& vertex) {
                return vertex.position == vertices.front().position;
            })) {
            std::ranges::for_each(vertices, [](Vertex& vertex) { vertex.position.reset(); });
        }
        return reading;
    }

private:
    enum class Section { None, Vertices, Pairs, Lists, Matrix };

    /// Returns false for one that is no part of the first network.
    bool openSection() {
        closeSection();
        const std::string name = in_.key();
        const bool begun = vertices_.count() > 0;
        directed_ = !name.starts_with("*edges");
        if (name == "*network" && !begun) {
            builder_.describeGraph({"label", std::string(in_.text().substr(name.size())), in_.line()});
        } else if (name == "*vertices" && !begun) {
            vertices_ = {builder_, in_.count(1, "the number of vertices"), in_.line()};
            section_ = Section::Vertices;
        } else if (name == "*edges" || name == "*arcs") {
            section_ = Section::Pairs;
        } else if (name == "*edgeslist" || name == "*arcslist") {
            section_ = Section::Lists;
        } else if (name == "*matrix") {
            section_ = Section::Matrix;
        } else {
            return false;
        }
        return true;
    }

    void closeSection() {
        if (section_ == Section::Matrix && matrixRows_ != vertices_.count()) {
            throw InputError(fmt::format("the matrix has {} for {} vertices", counted(matrixRows_, "row"),
                                         vertices_.count()),
                             in_.line());
        }
        section_ = Section::None;
        matrixRows_ = 0;
    }

    void readLine() {
        switch (section_) {
        case Section::None: in_.refuse("stands outside any section");
        case Section::Vertices: return readVertex();
        case Section::Matrix: return readMatrixRow();
        case Section::Pairs:
            // Words such as "c Red" may follow the ends in place of a value.
            return builder_.addEdge(vertices_.at(in_, 0), vertices_.at(in_, 1), directed_,
                                    in_.size() > 2 &&
                                            std::isalpha(static_cast<unsigned char>(in_.word(2).front())) == 0
                                        ? std::vector{in_.field(2, "cost")}
                                        : std::vector<Field>(),
                                    in_.line());
        case Section::Lists:
            for (std::size_t at = 1; at < in_.size(); ++at) {
                builder_.addEdge(vertices_.at(in_, 0), vertices_.at(in_, at), directed_, {}, in_.line());
            }
        }
    }

    /// number "label" x y, where y points down.
    void readVertex() {
        const VertexId vertex = vertices_.at(in_, 0);
        const std::string_view rest = trimmed(in_.text().substr(in_.word(0).size()));
        const std::size_t quotes = rest.starts_with('"') ? 1 : 0;
        const auto end = quotes > 0 ? rest.find('"', 1) : std::min(rest.find_first_of(" \t"), rest.size());
        if (end == std::string_view::npos) {
            in_.refuse("has a quote that is never closed");
        }
        std::vector<Field> fields{{"label", std::string(rest.substr(quotes, end - quotes)), in_.line()}};
        if (const auto place = splitWords(rest.substr(end + quotes)); place.size() >= 2) {
            if (const auto down = Field{{}, std::string(place[1])}.realIfAny()) {
                append(fields, {{"x", std::string(place[0])}, {"y", fmt::format("{}", 0 - *down)}});
            }
        }
        builder_.describeVertex(vertex, fields);
    }

    void readMatrixRow() {
        if (sizeOf(in_) != vertices_.count() || matrixRows_ == vertices_.count()) {
            in_.refuse(fmt::format("does not fit a matrix of {0} by {0}", vertices_.count()));
        }
        for (VertexId column = 0; column < vertices_.count(); ++column) {
            if (const Field value = in_.field(column, "cost"); !value.number().isZero()) {
                builder_.addEdge(matrixRows_, column, true, {value}, in_.line());
            }
        }
        ++matrixRows_;
    }

    Scanner in_;
    GraphBuilder builder_;
    NumberedVertices vertices_;
    Section section_ = Section::None;
    bool directed_ = false;
    int matrixRows_ = 0;
};

} // namespace

Reading readPajek(std::string_view text, const ReadOptions& options) {
    return PajekReader(text, options).read();
}

} // namespace ghostwalk
