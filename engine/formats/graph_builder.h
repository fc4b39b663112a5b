#pragma once

#include "engine/formats/fields.h"
#include "engine/formats/reading.h"

#include <set>
#include <unordered_map>

namespace ghostwalk {

/// Turns what a reader finds into an Instance, so that attributes, limits, loops, directed edges and
/// repeated labels mean the same in every format. Attribute names match in any case.
class GraphBuilder {
public:
    explicit GraphBuilder(const ReadOptions& options);

    /// The vertex that the file calls `key`, made if it is new.
    VertexId vertex(const std::string& key, int line);
    /// For formats that list their vertices: each must be declared once, before or after its edges.
    VertexId declareVertex(const std::string& key, int line);
    /// label, terminal, and a position as pos, x and y, or longitude and latitude.
    void describeVertex(VertexId vertex, const std::vector<Field>& fields);
    /// cost or weight, lower, upper, y and link.
    void addEdge(VertexId u, VertexId v, bool directed, const std::vector<Field>& fields, int line);
    /// For a format in which an edge is nothing but a cost.
    void addPricedEdge(VertexId u, VertexId v, const Rational& cost);
    /// problem, k, root, label or name, and comment.
    void describeGraph(const Field& field);
    void notice(std::string sentence) { reading_.notices.push_back(std::move(sentence)); }

    /// How a format lists its undirected edges.
    enum class Listing {
        /// Once each, so that u–v and v–u are parallel.
        AsGiven,
        /// So, unless every one stands there both ways.
        MaybeBothWays,
        /// From each end; anything else is refused.
        Mutual,
        /// Either all from each end, or none.
        OnceOrMutual
    };
    void setListing(Listing listing) { listing_ = listing; }
    /// Whether x and y are longitude and latitude.
    void setGeographic(bool geographic) { geographic_ = geographic; }

    Reading finish();

    static void requireVertexCount(std::int64_t count, int line);
    static void requireEdgeCount(std::int64_t count, int line);
    static void requireNesting(int depth, int line);

private:
    [[nodiscard]] std::string identityOf(const std::string& name) const;
    Rational costFrom(const std::vector<Field>& fields);
    void readLinkFlag(const Field& field, Edge& edge);
    void requireDeclarations() const;
    void noteNumbers(const std::vector<Field>& fields);
    void mergeOppositeEdges();
    void mergeMutualEdges();
    void noteAlikeNames();
    void makeNamesUnique();
    void resolveRoot();
    void noteAssumptions();
    void noteCosts();

    const ReadOptions& options_;
    std::string costAttribute_;
    Reading reading_;
    Instance& instance_ = reading_.instance;
    std::unordered_map<std::string, VertexId> byKey_;
    /// For each vertex, its first mention, until it is declared; then 0.
    std::vector<int> undeclaredAt_;
    std::set<std::string> declared_;
    /// The vertices whose names were spelt in several ways.
    std::set<VertexId> respelt_;
    std::unordered_map<std::string, VertexId> byIdentity_;
    std::vector<bool> directed_;
    std::optional<Field> root_;
    std::optional<Field> strangeLink_;
    /// The attributes that could be the cost, and those with a value that could not.
    std::set<std::string> otherNumbers_;
    std::set<std::string> unfitAsCost_;
    Listing listing_ = Listing::AsGiven;
    bool geographic_ = false;
    std::vector<double> heights_;
    int loops_ = 0;
    int costsGiven_ = 0;
    int costsFromWeight_ = 0;
    int valuesOfY_ = 0;
};

} // namespace ghostwalk
