#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/detail/scanner.h"

namespace ghostwalk {

namespace {

class StpReader {
public:
    StpReader(std::string_view text, const ReadOptions& options)
        : in_(text, options.monitor), builder_(options) {}

    Reading read() {
        while (in_.next() && in_.key() != "eof") {
            if (in_.key() == "section") {
                readSection();
            } else if (in_.key() != "33d32945") {
                in_.refuse("stands outside any SECTION");
            }
        }
        if (terminals_.empty()) {
            builder_.notice("The file lists no terminals.");
        } else if (root_ && !includes(terminals_, *root_)) {
            builder_.notice(fmt::format("The root {} is not listed as a terminal. It is taken as one, since "
                                        "the terminals must reach it.",
                                        *root_ + 1));
            terminals_.push_back(*root_);
        }
        for (const VertexId terminal : terminals_) {
            builder_.describeVertex(terminal, {{"terminal", "true"}});
        }
        return builder_.finish();
    }

private:
    void readSection() {
        const Field title = in_.field(1, "the section");
        const std::string name = lowered(title.value);
        tally_ = {};
        while (in_.next() && in_.key() != "section" && in_.key() != "eof") {
            if (in_.key() == "end") {
                tally_.check("the section");
                return;
            }
            if (name == "comment") {
                readComment(in_.key());
            } else if (name == "graph") {
                readGraphLine(in_.key());
            } else if (name == "terminals") {
                readTerminalLine(in_.key());
            } else if (name == "coordinates") {
                builder_.describeVertex(vertices_.at(in_, 1), {in_.field(2, "x"), in_.field(3, "y")});
            } else if (tally_.found++ == 0) {
                builder_.notice(fmt::format("The section {} is left out.", inQuotes(title.value)));
            }
        }
        throw InputError(
            fmt::format("the section {} has no END; is the file cut short?", inQuotes(title.value)),
            in_.line());
    }

    void readComment(const std::string& key) {
        std::string value(trimmed(in_.text().substr(key.size())));
        std::erase(value, '"');
        if (key == "name" || key == "remark") {
            builder_.describeGraph({key == "name" ? "label" : "comment", value, in_.line()});
        }
    }

    void readGraphLine(const std::string& key) {
        if (key == "e" || key == "a") {
            in_.requireAtMost(4, "two vertices and a cost");
            builder_.addEdge(vertices_.at(in_, 1), vertices_.at(in_, 2), key == "a", {in_.field(3, "cost")},
                             in_.line());
            ++tally_.found;
        } else if (key == "nodes") {
            vertices_ = {builder_, in_.count(1, "Nodes"), in_.line()};
        } else if (key == "edges" || key == "arcs") {
            tally_.announced = Tally::ofEdges(in_, 1, in_.word(0)).announced;
        } else {
            in_.refuse("is not an entry of the Graph section");
        }
    }

    void readTerminalLine(const std::string& key) {
        if (key == "t") {
            terminals_.push_back(vertices_.at(in_, 1));
            ++tally_.found;
        } else if (key == "terminals") {
            tally_.announced = in_.field(1, "Terminals");
        } else if (key == "root") {
            root_ = vertices_.at(in_, 1);
            builder_.describeGraph({"root", std::to_string(*root_ + 1), in_.line()});
        } else {
            in_.refuse("is not a plain terminal; prizes are not supported");
        }
    }

    Scanner in_;
    GraphBuilder builder_;
    NumberedVertices vertices_;
    Tally tally_;
    std::vector<VertexId> terminals_;
    std::optional<VertexId> root_;
};

} // namespace

Reading readStp(std::string_view text, const ReadOptions& options) {
    return StpReader(text, options).read();
}

} // namespace ghostwalk
