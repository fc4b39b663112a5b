#include "engine/formats/dot_census.h"

#include "engine/base/containers.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/formats/graph_builder.h"

#include <unordered_set>

namespace ghostwalk {

namespace {

bool isWordCharacter(char c) {
    return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' ||
           c == '.' || static_cast<unsigned char>(c) >= 0x80;
}

/// Counts each edge operator as the product of the names on its two sides.
class Census {
public:
    explicit Census(std::string_view text) : text_(text) {}

    /// Returns where the first graph ends.
    std::size_t run() {
        while (at_ < text_.size()) {
            const std::string_view rest = text_.substr(at_);
            const char c = rest.front();
            if (c == '"' || c == '<' || isWordCharacter(c)) {
                readName();
            } else if (c == '#' || rest.starts_with("//")) {
                skipPast("\n");
            } else if (rest.starts_with("/*")) {
                requireClosed(rest.find("*/", 2) != std::string_view::npos, at_, "a comment");
                ++at_;
                skipPast("*/");
            } else if (rest.starts_with("--") || rest.starts_with("->")) {
                scopes_.back().tails = scopes_.back().lastOperand;
                countVertex(std::exchange(lastName_, {}));
                lastMark_ = '\0';
                at_ += 2;
            } else {
                readPunctuation(c);
            }
        }
        return firstEnd_.value_or(text_.size());
    }

private:
    struct Scope {
        std::int64_t names = 0;
        std::int64_t lastOperand = 0;
        /// The size of the left side of an operator that awaits its right side.
        std::int64_t tails = 0;
        /// That of the operator before the last operand, which a comma extends.
        std::int64_t lastTails = 0;
        /// Of the subgraph.
        std::string_view name{};
    };

    [[nodiscard]] int line() const {
        return 1 +
               static_cast<int>(std::count(text_.begin(), text_.begin() + std::min(at_, text_.size()), '\n'));
    }

    void skipPast(std::string_view end) {
        at_ = std::min(text_.find(end, at_ + 1), text_.size()) + end.size();
    }

    void requireClosed(bool closed, std::size_t start, std::string_view what) {
        if (!closed) {
            at_ = start;
            throw InputError(std::string(what) + " opens here and is never closed", line());
        }
    }

    void skipString() {
        const std::size_t start = at_++;
        for (; at_ < text_.size() && text_[at_] != '"'; ++at_) {
            at_ += text_[at_] == '\\' ? 1 : 0;
        }
        requireClosed(at_++ < text_.size(), start, "a quote");
    }

    void skipHtmlString() {
        const std::size_t start = at_++;
        int depth = 1;
        for (; at_ < text_.size() && depth > 0; ++at_) {
            depth += static_cast<int>(text_[at_] == '<') - static_cast<int>(text_[at_] == '>');
            if (depth > limits::nesting) {
                GraphBuilder::requireNesting(depth, line());
            }
        }
        requireClosed(depth == 0, start, "a <");
    }

    void readName() {
        const std::size_t start = at_;
        if (text_[at_] == '"') {
            skipString();
        } else if (text_[at_] == '<') {
            skipHtmlString();
        } else {
            while (at_ < text_.size() && isWordCharacter(text_[at_])) {
                ++at_;
            }
        }
        const std::string_view name = text_.substr(start, at_ - start);
        const char before = std::exchange(lastMark_, '\0');
        const bool naming = std::exchange(afterSubgraph_, name.size() == 8 && lowered(name) == "subgraph");
        subgraphName_ = naming ? name : std::string_view();
        lastWord_ = name;
        // A port, a value and the rest of a string are no further vertices.
        if (inAttributes_ || afterSubgraph_ || naming || before == ':' || before == '=' || before == '+') {
            return;
        }
        lastName_ = name;
        if (scopes_.back().tails > 0) {
            countVertex(name);
        }
        operand(1, before == ',');
    }

    /// For a name beside an edge operator, which is surely a vertex. cgraph counts any others.
    void countVertex(std::string_view name) {
        name = unquoted(name);
        if (!name.empty() && !name.starts_with('<') && ends_.insert(name).second &&
            sizeOf(ends_) > limits::vertices) {
            GraphBuilder::requireVertexCount(sizeOf(ends_), line());
        }
    }

    void readPunctuation(char c) {
        ++at_;
        lastName_ = c == '}' ? std::string_view() : lastName_;
        lastMark_ = std::isspace(static_cast<unsigned char>(c)) != 0 || c == '-' ? lastMark_ : c;
        if (c == '=') {
            attributes_.insert(lastWord_);
            requireRoom();
        } else if (c == '[' || c == ']') {
            inAttributes_ = c == '[';
        } else if (c == '{') {
            scopes_.push_back({.name = std::exchange(subgraphName_, {})});
            afterSubgraph_ = false;
            if (sizeOf(scopes_) - 1 > limits::nesting) {
                GraphBuilder::requireNesting(sizeOf(scopes_) - 1, line());
            }
        } else if (c == '}' && scopes_.size() > 1) {
            // A subgraph that is opened again has its earlier members too.
            const Scope closed = scopes_.back();
            const std::int64_t names =
                closed.name.empty() ? closed.names : subgraphs_[unquoted(closed.name)] += closed.names;
            scopes_.pop_back();
            if (scopes_.size() == 1 && !firstEnd_) {
                firstEnd_ = at_;
            }
            operand(std::min<std::int64_t>(names, limits::vertices), false);
        }
    }

    void operand(std::int64_t names, bool afterComma) {
        Scope& scope = scopes_.back();
        scope.lastTails = afterComma ? scope.lastTails : std::exchange(scope.tails, 0);
        edges_ += scope.lastTails * names;
        scope.names += names;
        scope.lastOperand = (afterComma ? scope.lastOperand : 0) + names;
        requireRoom();
    }

    /// cgraph gives every edge a place for every attribute that any has.
    void requireRoom() const {
        constexpr std::int64_t mostValues = 10LL * limits::edges;
        if (edges_ > limits::edges) {
            GraphBuilder::requireEdgeCount(edges_, line());
        }
        if ((edges_ + limits::vertices) * std::ssize(attributes_) > mostValues) {
            throw InputError(
                "the edges and their attributes come to more than the limit of 50 million values", line());
        }
    }

    static std::string_view unquoted(std::string_view name) {
        return name.starts_with('"') ? name.substr(1, name.size() - 2) : name;
    }

    std::string_view text_;
    std::size_t at_ = 0;
    std::optional<std::size_t> firstEnd_;
    std::vector<Scope> scopes_{Scope{}};
    std::unordered_set<std::string_view> ends_;
    std::string_view lastName_;
    std::unordered_set<std::string_view> attributes_;
    std::unordered_map<std::string_view, std::int64_t> subgraphs_;
    std::string_view lastWord_;
    std::string_view subgraphName_;
    /// The punctuation since the last name.
    char lastMark_ = '\0';
    bool afterSubgraph_ = false;
    bool inAttributes_ = false;
    std::int64_t edges_ = 0;
};

} // namespace

void requireDotWithinLimits(std::string_view text) {
    Census(text).run();
}

std::string_view firstDotGraph(std::string_view text) {
    return text.substr(0, Census(text).run());
}

} // namespace ghostwalk
