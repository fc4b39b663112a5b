#include "engine/base/text.h"
#include "engine/formats/detail/entities.h"
#include "engine/formats/graph_builder.h"

namespace ghostwalk {

namespace {

/// GML is keys with values, where a value is a word, a string, or such a list in brackets.
class GmlReader {
public:
    GmlReader(std::string_view text, const ReadOptions& options) : rest_(text), builder_(options) {}

    Reading read() {
        int graphs = 0;
        readList(
            0, [](const Field&) {},
            [&](const std::string& key) {
                if (key == "graph" && graphs++ == 0) {
                    readGraph();
                } else {
                    skipList(1);
                }
            });
        if (graphs > 1) {
            builder_.notice("The file holds several graphs, and only the first is read.");
        }
        for (const Pending& edge : edges_) {
            builder_.addEdge(edge.u, edge.v, directed_, edge.fields, edge.line);
        }
        return builder_.finish();
    }

private:
    /// Edges wait for the end, since "directed" may follow them.
    struct Pending {
        VertexId u = 0;
        VertexId v = 0;
        std::vector<Field> fields;
        int line = 0;
    };

    void advance(std::size_t count) {
        count = std::min(count, rest_.size());
        line_ += static_cast<int>(std::count(rest_.begin(), rest_.begin() + count, '\n'));
        rest_.remove_prefix(count);
    }

    /// The next character that counts, or 0 at the end.
    char peek() {
        advance(rest_.find_first_not_of(" \t\n\f\v"));
        while (rest_.starts_with('#')) {
            advance(rest_.find('\n'));
            advance(rest_.find_first_not_of(" \t\n\f\v"));
        }
        return rest_.empty() ? '\0' : rest_.front();
    }

    std::string takeWord() {
        const std::string_view word = rest_.substr(0, rest_.find_first_of(" \t\n\f\v[]\""));
        advance(word.size());
        return std::string(word);
    }

    std::string takeString() {
        const auto end = rest_.find('"', 1);
        if (end == std::string_view::npos) {
            throw InputError("a string has no closing quote", line_);
        }
        std::string text = withoutEntities(rest_.substr(1, end - 1));
        advance(end + 1);
        return text;
    }

    /// Reads up to the closing bracket; at depth 0, up to the end. `onList` must read the list it is told of.
    void readList(int depth, const std::function<void(Field)>& onValue,
                  const std::function<void(const std::string&)>& onList) {
        GraphBuilder::requireNesting(depth, line_);
        const int opened = line_;
        for (char next = peek(); next != (depth == 0 ? '\0' : ']'); next = peek()) {
            if (next == '\0') {
                throw InputError(fmt::format("the file ends before the list from line {} is closed", opened),
                                 line_);
            }
            if (std::isalpha(static_cast<unsigned char>(next)) == 0 && next != '_') {
                throw InputError(fmt::format("a key should stand here, not {}",
                                             inQuotes(splitWords(rest_.substr(0, rest_.find('\n'))).at(0))),
                                 line_);
            }
            const std::string key = takeWord();
            next = peek();
            if (next == '[') {
                advance(1);
                onList(lowered(key));
            } else if (next == ']' || next == '\0') {
                throw InputError(fmt::format("the key {} has no value", inQuotes(key)), line_);
            } else {
                const int line = line_;
                onValue({key, next == '"' ? takeString() : takeWord(), line});
            }
        }
        advance(1);
    }

    void skipList(int depth) {
        readList(
            depth, [](const Field&) {}, [&](const std::string&) { skipList(depth + 1); });
    }

    void readGraph() {
        const auto onValue = [&](const Field& field) {
            if (lowered(field.name) == "directed") {
                directed_ = field.integer(0, 1) == 1;
            }
            builder_.describeGraph(field);
        };
        readList(1, onValue, [&](const std::string& key) {
            if (key == "node") {
                readNode();
            } else if (key == "edge") {
                readEdge();
            } else {
                skipList(2);
            }
        });
    }

    static Field take(std::vector<Field>& fields, std::string_view name, std::string_view owner, int line) {
        const auto found =
            std::ranges::find_if(fields, [&](const Field& field) { return lowered(field.name) == name; });
        if (found == fields.end()) {
            throw InputError(fmt::format("this {} has no {}", owner, name), line);
        }
        Field taken = std::move(*found);
        fields.erase(found);
        return taken;
    }

    void readNode() {
        const int line = line_;
        std::vector<Field> fields;
        const auto keepPosition = [&](Field field) {
            if (field.name == "y" && field.realIfAny()) { // Screen coordinates point down.
                field.value = fmt::format("{}", -field.real());
            }
            if (field.name == "x" || field.name == "y") {
                fields.push_back(std::move(field));
            }
        };
        const auto keep = [&](Field field) {
            // NetworkX writes a pair as the same key twice.
            if (field.name == "pos" && !fields.empty() && fields.back().name == "pos") {
                fields.back().value += ',' + field.value;
            } else {
                fields.push_back(std::move(field));
            }
        };
        readList(2, keep, [&](const std::string& key) {
            if (key == "graphics") {
                readList(3, keepPosition, [&](const std::string&) { skipList(4); });
            } else {
                skipList(3);
            }
        });
        const Field id = take(fields, "id", "node", line);
        builder_.describeVertex(builder_.declareVertex(id.value, id.line), fields);
    }

    void readEdge() {
        Pending edge;
        edge.line = line_;
        readList(
            2, [&](Field field) { edge.fields.push_back(std::move(field)); },
            [&](const std::string&) { skipList(3); });
        const Field source = take(edge.fields, "source", "edge", edge.line);
        const Field target = take(edge.fields, "target", "edge", edge.line);
        edge.u = builder_.vertex(source.value, source.line);
        edge.v = builder_.vertex(target.value, target.line);
        edges_.push_back(std::move(edge));
    }

    std::string_view rest_;
    int line_ = 1;
    GraphBuilder builder_;
    bool directed_ = false;
    std::vector<Pending> edges_;
};

} // namespace

Reading readGml(std::string_view text, const ReadOptions& options) {
    return GmlReader(text, options).read();
}

} // namespace ghostwalk
