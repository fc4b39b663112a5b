#pragma once

#include "engine/base/text.h"
#include "engine/model/vertex_set.h"

#include <QString>

#include <optional>
#include <stdexcept>

namespace ghostwalk {

/// What a step, a region or a highlight is about. Each has a colour in the theme.
enum class Tone { Neutral, Freeze, Fractional, Ghost, Drop, Alert, Probe, Set };

/// Names an edge across steps, tables and selections.
struct EdgeKey {
    enum class Graph { Instance, Closure, Ghosts, Gadgets };

    Graph graph = Graph::Instance;
    /// The edge's number in that graph. A ghost has the number of its edge.
    EdgeId edge = 0;
    auto operator<=>(const EdgeKey&) const = default;
};

/// The part of the graph that a word or a shape stands for.
struct Subgraph {
    VertexSet vertices{};
    std::vector<EdgeKey> edges{};

    [[nodiscard]] bool isEmpty() const { return vertices.empty() && edges.empty(); }
    bool operator==(const Subgraph&) const = default;
};

/// A formula, with all that it takes to set it.
struct Tex {
    /// With its dollar signs, its brackets or its environment.
    std::string typed;
    /// The definitions that it needs from elsewhere in its file.
    std::string macros{};

    [[nodiscard]] bool isDisplay() const {
        return !typed.starts_with("\\(") && (typed.starts_with("$$") || !typed.starts_with('$'));
    }
    [[nodiscard]] std::string body() const;
    auto operator<=>(const Tex&) const = default;
};

/// Plain text in which some words have the colour of a subgraph, and light it when pointed at.
struct Prose {
    struct Term {
        /// In bytes.
        std::size_t start = 0;
        std::size_t length = 0;
        Tone tone = Tone::Neutral;
        Subgraph subgraph{};
        /// A slide sets this in the place of the words.
        std::optional<Tex> formula{};
        bool operator==(const Term&) const = default;
    };

    /// Words that lead to the glossary. A sentence marks them as ⟦tight⟧, or as ⟦drops|drop⟧ to name the
    /// entry's form.
    struct Mention {
        std::size_t start = 0;
        std::size_t length = 0;
        std::string form;
        bool operator==(const Mention&) const = default;
    };

    Prose() = default;
    Prose(const std::string& marked);
    Prose(const char* marked) : Prose(std::string(marked)) {}

    Prose& operator+=(const Prose& more);
    friend Prose operator+(Prose first, const Prose& second) { return first += second; }
    /// For words that are no longer beside the picture that they speak of.
    [[nodiscard]] Prose withoutTerms() const {
        Prose plainer = *this;
        plainer.terms.clear();
        return plainer;
    }
    [[nodiscard]] Prose slice(std::size_t start, std::size_t length) const;
    /// Calls `use` with each stretch of text in turn, and with its term or null.
    template <class Use>
    void forEachPiece(Use use) const {
        std::size_t done = 0;
        for (const Term& marked : terms) {
            if (marked.start > done) {
                use(plain.substr(done, marked.start - done), static_cast<const Term*>(nullptr));
            }
            use(plain.substr(marked.start, marked.length), &marked);
            done = marked.start + marked.length;
        }
        if (done < plain.size()) {
            use(plain.substr(done), static_cast<const Term*>(nullptr));
        }
    }
    /// The same, where a stretch outside the terms is cut at its mentions, and `use` gets the mention or null
    /// too.
    template <class Use>
    void forEachMention(Use use) const {
        std::size_t done = 0;
        forEachPiece([&](const std::string& piece, const Term* marked) {
            const std::size_t end = done + piece.size();
            for (const Mention& mention : mentions) {
                if (marked == nullptr && mention.start >= done && mention.start + mention.length <= end) {
                    use(plain.substr(done, mention.start - done), marked,
                        static_cast<const Mention*>(nullptr));
                    use(plain.substr(mention.start, mention.length), marked, &mention);
                    done = mention.start + mention.length;
                }
            }
            use(plain.substr(done, end - done), marked, static_cast<const Mention*>(nullptr));
            done = end;
        });
    }
    bool operator==(const Prose&) const = default;

    std::string plain;
    /// In order, and without overlaps.
    std::vector<Term> terms;
    std::vector<Mention> mentions;
};

/// Numbers get a real minus sign.
Prose toProse(const Rational& number);
inline Prose toProse(const Prose& prose) {
    return prose;
}
inline Prose toProse(const char* text) {
    return text;
}

template <class Words>
Prose term(const Words& words, Tone tone, Subgraph subgraph = {}) {
    Prose prose = toProse(words);
    prose.terms = {{0, prose.plain.size(), tone, std::move(subgraph)}};
    return prose;
}

/// Text with a "{}" for each of `Count` parts. Another number of them does not compile.
template <std::size_t Count>
struct ProsePattern {
    consteval ProsePattern(const char* pattern) : text(pattern) {
        std::size_t gaps = 0;
        for (std::size_t at = 1; at < text.size(); ++at) {
            gaps += text[at - 1] == '{' && text[at] == '}' ? 1 : 0;
        }
        if (gaps != Count) {
            throw std::logic_error("the gaps do not match the parts");
        }
    }
    std::string_view text;
};

Prose fillIn(std::string_view pattern, const std::vector<Prose>& parts);

/// Like fmt::format, but the parts keep their terms.
template <class... Parts>
Prose say(ProsePattern<sizeof...(Parts)> pattern, const Parts&... parts) {
    return fillIn(pattern.text, {toProse(parts)...});
}

Prose joined(const std::vector<Prose>& parts, const Prose& separator);

inline QString qs(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<int>(text.size()));
}

/// Text made safe for XML and HTML, in content and in attributes.
std::string xmlEscaped(std::string_view text);

} // namespace ghostwalk
