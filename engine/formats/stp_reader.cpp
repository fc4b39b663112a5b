#include "engine/base/containers.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/formats/graph_builder.h"

namespace ghostwalk {

namespace {

class StpReader {
public:
    StpReader(std::string_view text, const ReadOptions& options) : lines_(text), builder_(options) {}

    Reading read() {
        while (nextLine() && key_ != "eof") {
            if (key_ == "section") {
                readSection();
            } else if (key_ != "33d32945") {
                throw InputError(fmt::format("{} stands outside any SECTION", inQuotes(line_)),
                                 lines_.number());
            }
        }
        if (!hasTerminals_) {
            builder_.notice("The file lists no terminals.");
        }
        return builder_.finish();
    }

private:
    /// A count that a section announces, and the entries that follow it.
    struct Tally {
        std::optional<Field> announced;
        std::int64_t found = 0;

        void check() const {
            if (announced && announced->number() != found) {
                announced->refuse(fmt::format("does not match the {} that the section lists", found));
            }
        }
    };

    bool nextLine() {
        auto line = lines_.next();
        while (line && line->starts_with('#')) {
            line = lines_.next();
        }
        if (line) {
            line_ = *line;
            words_ = splitWords(line_);
            key_ = lowered(words_.front());
        }
        return line.has_value();
    }

    [[nodiscard]] Field word(std::size_t index, std::string_view name) const {
        if (index >= words_.size()) {
            throw InputError(fmt::format("{} is missing from {}", name, inQuotes(line_)), lines_.number());
        }
        return {std::string(name), std::string(words_[index]), lines_.number()};
    }

    [[nodiscard]] VertexId vertexAt(std::size_t index) const {
        const Field field = word(index, "the vertex");
        if (field.number() > nodes_) {
            field.refuse(fmt::format("is not among the {} nodes announced", nodes_));
        }
        return static_cast<VertexId>(field.integer(1, nodes_) - 1);
    }

    void readSection() {
        const Field title = word(1, "the section");
        const std::string name = lowered(title.value);
        tally_ = {};
        while (nextLine() && key_ != "section" && key_ != "eof") {
            if (key_ == "end") {
                tally_.check();
                return;
            }
            if (name == "comment") {
                readComment();
            } else if (name == "graph") {
                readGraphLine();
            } else if (name == "terminals") {
                readTerminalLine();
            } else if (name == "coordinates") {
                builder_.describeVertex(vertexAt(1), {word(2, "x"), word(3, "y")});
            } else if (tally_.found++ == 0) {
                builder_.notice(fmt::format("The section {} is left out.", inQuotes(title.value)));
            }
        }
        throw InputError(
            fmt::format("the section {} has no END; is the file cut short?", inQuotes(title.value)),
            lines_.number());
    }

    void readComment() {
        std::string value(trimmed(line_.substr(words_.front().size())));
        std::erase(value, '"');
        if (key_ == "name" || key_ == "remark") {
            builder_.describeGraph({key_ == "name" ? "label" : "comment", value, lines_.number()});
        }
    }

    void readGraphLine() {
        if (key_ == "e" || key_ == "a") {
            if (words_.size() > 4) {
                throw InputError(fmt::format("{} has more than two vertices and a cost", inQuotes(line_)),
                                 lines_.number());
            }
            builder_.addEdge(vertexAt(1), vertexAt(2), key_ == "a", {word(3, "cost")}, lines_.number());
            ++tally_.found;
        } else if (key_ == "nodes") {
            nodes_ = word(1, "Nodes").integer(0, limits::copies);
            GraphBuilder::requireVertexCount(nodes_, lines_.number());
            for (int node = 1; node <= nodes_; ++node) {
                builder_.declareVertex(std::to_string(node), lines_.number());
            }
        } else if (key_ == "edges" || key_ == "arcs") {
            tally_.announced = word(1, words_.front());
            GraphBuilder::requireEdgeCount(tally_.announced->integer(0, limits::copies), lines_.number());
        } else {
            throw InputError(fmt::format("{} is not an entry of the Graph section", inQuotes(line_)),
                             lines_.number());
        }
    }

    void readTerminalLine() {
        if (key_ == "t") {
            builder_.describeVertex(vertexAt(1), {{"terminal", "true"}});
            hasTerminals_ = true;
            ++tally_.found;
        } else if (key_ == "terminals") {
            tally_.announced = word(1, "Terminals");
        } else if (key_ == "root") {
            builder_.describeGraph({"root", std::to_string(vertexAt(1) + 1), lines_.number()});
        } else {
            throw InputError(
                fmt::format("{} is not a plain terminal; prizes are not supported", inQuotes(line_)),
                lines_.number());
        }
    }

    Lines lines_;
    GraphBuilder builder_;
    std::string_view line_;
    std::vector<std::string_view> words_;
    std::string key_;
    std::int64_t nodes_ = 0;
    Tally tally_;
    bool hasTerminals_ = false;
};

} // namespace

Reading readStp(std::string_view text, const ReadOptions& options) {
    return StpReader(text, options).read();
}

} // namespace ghostwalk
