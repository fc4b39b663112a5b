#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/detail/json_input.h"
#include "engine/formats/detail/readers.h"
#include "engine/formats/detail/scanner.h"

#include <set>

namespace ghostwalk {

namespace {

/// Python writes NaN and Infinity bare, which JSON forbids. As strings they matter only where they are used.
std::string withNonNumbersQuoted(std::string_view text) {
    constexpr std::array<std::string_view, 3> words{"NaN", "Infinity", "-Infinity"};
    std::string json;
    json.reserve(text.size());
    for (bool inString = false; !text.empty();) {
        const auto* const word =
            inString ? words.end()
                     : std::ranges::find_if(words, [&](auto one) { return text.starts_with(one); });
        const std::string_view piece =
            word != words.end() ? *word : text.substr(0, inString && text.front() == '\\' ? 2 : 1);
        inString = inString != (piece == "\"");
        word != words.end() ? json += fmt::format("\"{}\"", piece) : json += piece;
        text.remove_prefix(piece.size());
    }
    return json;
}

/// NetworkX's and D3's JSON. It is streamed, which keeps each number as it was written.
class NodeLinkReader : public nlohmann::json_sax<nlohmann::json> {
public:
    NodeLinkReader(std::string_view text, const ReadOptions& options)
        : input_(text, options.monitor), builder_(options) {}

    Reading read() {
        nlohmann::json::sax_parse(input_.begin(), input_.end(), this);
        if (!hasLinks_) {
            throw InputError("this JSON is not a run saved by Ghostwalk, nor a graph with lists of “nodes” "
                             "and “links” or “edges”");
        }
        // D3 also lets links name their ends by their places in the list.
        const bool byPlace =
            std::ranges::any_of(ends_, [&](const std::string& end) { return !ids_.contains(end); }) &&
            std::ranges::all_of(ends_,
                                [&](const std::string& end) {
                                    return wholeNumber(end).value_or(sizeOf(ids_)) < sizeOf(ids_);
                                }) &&
            std::ranges::none_of(ids_, [](const std::string& id) { return wholeNumber(id).has_value(); });
        for (const Link& link : links_) {
            const auto vertex = [&](const std::string& end) {
                return byPlace ? static_cast<VertexId>(wholeNumber(end).value_or(0))
                               : builder_.vertex(end, link.line);
            };
            const VertexId source = vertex(link.source);
            builder_.addEdge(source, vertex(link.target), directed_, link.fields, link.line);
        }
        return builder_.finish();
    }

    bool null() override { return value({}); }
    bool boolean(bool truth) override { return value(truth ? "true" : "false"); }
    bool number_integer(number_integer_t number) override { return value(std::to_string(number)); }
    bool number_unsigned(number_unsigned_t number) override { return value(std::to_string(number)); }
    bool number_float(number_float_t /*rounded*/, const string_t& spelling) override {
        return value(spelling);
    }
    bool string(string_t& text) override { return value(text); }
    bool binary(binary_t& /*bytes*/) override { return true; }
    bool key(string_t& name) override {
        keys_.back() = name;
        return true;
    }
    bool start_object(std::size_t /*size*/) override { return open(); }
    bool start_array(std::size_t /*size*/) override {
        hasLinks_ = hasLinks_ || (keys_.size() == 1 && inLinks());
        return open();
    }
    bool end_object() override {
        if (keys_.size() == itemDepth) {
            closeItem();
        }
        return close();
    }
    bool end_array() override {
        if (keys_.size() == itemDepth && inLinks()) {
            throw InputError("a link must be an object with a “source” and a “target”", input_.line());
        }
        const std::string tuple =
            keys_.size() == itemDepth + 1 ? '(' + join(std::exchange(tuple_, {}), ", ") + ')' : "";
        close();
        return tuple.empty() || value(tuple);
    }
    bool parse_error(std::size_t bytes, const std::string& /*token*/,
                     const nlohmann::json::exception& /*error*/) override {
        input_.refuse(bytes);
    }

private:
    /// Links wait for the end, since the nodes and "directed" may follow them.
    struct Link {
        std::string source;
        std::string target;
        std::vector<Field> fields;
        int line = 0;
    };
    /// The file, a list, and a node or link in it.
    static constexpr std::size_t itemDepth = 3;

    [[nodiscard]] bool inLinks() const { return keys_.front() == "links" || keys_.front() == "edges"; }

    bool open() {
        keys_.emplace_back();
        GraphBuilder::requireNesting(sizeOf(keys_), input_.line());
        return true;
    }
    bool close() {
        keys_.pop_back();
        return true;
    }

    bool value(std::string text) {
        if (keys_.size() == 1 && keys_.front() == "directed") {
            directed_ = text == "true";
        } else if (keys_.size() == 2 && keys_.front() == "graph") {
            builder_.describeGraph({keys_.back(), std::move(text), input_.line()});
        } else if (keys_.size() == 2 && keys_.front() == "nodes" && keys_.back().empty()) {
            declare({{"id", std::move(text), input_.line()}});
        } else if (keys_.size() == itemDepth) {
            fields_.push_back({keys_.back(), std::move(text), input_.line()});
        } else if (keys_.size() == itemDepth + 1 && keys_.back().empty()) {
            tuple_.push_back(std::move(text));
        }
        return true;
    }

    void declare(const std::vector<Field>& fields) {
        const auto named = [&](std::string_view name) {
            return std::ranges::find(fields, name, &Field::name);
        };
        const auto id = named("id") != fields.end() ? named("id") : named("name");
        const bool repeats = id != fields.end() && id->name == "name" && ids_.contains(id->value);
        const std::string key =
            id == fields.end() || repeats ? (repeats ? "#" : "") + std::to_string(ids_.size()) : id->value;
        ids_.insert(key);
        builder_.describeVertex(builder_.declareVertex(key, input_.line()), fields);
    }

    std::string takeEnd(std::vector<Field>& fields, std::string_view name, std::string_view otherName) {
        auto found = std::ranges::find(fields, name, &Field::name);
        found = found != fields.end() ? found : std::ranges::find(fields, otherName, &Field::name);
        if (found == fields.end()) {
            throw InputError(fmt::format("link {} has no {}", links_.size() + 1, inQuotes(name)),
                             input_.line());
        }
        std::string end = std::move(found->value);
        fields.erase(found);
        ends_.insert(end);
        GraphBuilder::requireVertexCount(sizeOf(ends_), input_.line());
        return end;
    }

    void closeItem() {
        std::vector<Field> fields = std::exchange(fields_, {});
        if (keys_.front() == "nodes") {
            declare(fields);
        } else if (inLinks()) {
            std::string source = takeEnd(fields, "source", "from");
            std::string target = takeEnd(fields, "target", "to");
            links_.push_back({std::move(source), std::move(target), std::move(fields), input_.line()});
        }
    }

    JsonInput input_;
    GraphBuilder builder_;
    /// The key last seen in each open object; empty for an array.
    std::vector<std::string> keys_;
    std::vector<Field> fields_;
    std::vector<std::string> tuple_;
    std::set<std::string> ids_;
    std::set<std::string> ends_;
    std::vector<Link> links_;
    bool directed_ = false;
    bool hasLinks_ = false;
};

} // namespace

Reading readNodeLink(std::string_view text, const ReadOptions& options) {
    const bool plain =
        text.find("NaN") == std::string_view::npos && text.find("Infinity") == std::string_view::npos;
    return NodeLinkReader(plain ? text : std::string_view(withNonNumbersQuoted(text)), options).read();
}

} // namespace ghostwalk
