#include "engine/formats/graph_builder.h"

#include "engine/base/containers.h"
#include "engine/base/detail/unicode.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/formats/detail/distances.h"
#include "engine/formats/detail/opposite_edges.h"

#include <unordered_set>

namespace ghostwalk {

namespace {

const Field* findField(const std::vector<Field>& fields, std::string_view lowerName) {
    const auto found = std::ranges::find_if(fields, [&](const Field& field) {
        return field.name.size() == lowerName.size() && lowered(field.name) == lowerName &&
               !trimmed(field.value).empty();
    });
    return found == fields.end() ? nullptr : &*found;
}

/// Graphviz writes "x,y", perhaps with a third coordinate or a pinning "!". Python adds brackets.
Point parsePos(const Field& pos) {
    std::string text = pos.value;
    std::ranges::replace_if(
        text, [](char c) { return std::string_view(",!()[]").find(c) != std::string_view::npos; }, ' ');
    const auto parts = mapped(splitWords(text), [](std::string_view word) {
        return Field{{}, std::string(word)}.realIfAny();
    });
    if (parts.size() < 2 || parts.size() > 3 || !parts[0] || !parts[1]) {
        pos.refuse("is not two numbers, as in \"1.5,2\"");
    }
    return {*parts[0], *parts[1]};
}

std::optional<Point> positionFrom(const std::vector<Field>& fields, bool& geographic) {
    if (const Field* const pos = findField(fields, "pos")) {
        return parsePos(*pos);
    }
    for (const auto& [across, up] : {std::pair("longitude", "latitude"), std::pair("lon", "lat"),
                                     std::pair("lng", "lat"), std::pair("x", "y")}) {
        const Field* const x = findField(fields, across);
        const Field* const y = findField(fields, up);
        if (x != nullptr && y != nullptr && x->realIfAny() && y->realIfAny()) {
            geographic = geographic || *across == 'l';
            return Point{x->real(), y->real()};
        }
    }
    return std::nullopt;
}

} // namespace

GraphBuilder::GraphBuilder(const ReadOptions& options)
    : options_(options), costAttribute_(lowered(options.costAttribute)) {}

void GraphBuilder::requireVertexCount(std::int64_t count, int line) {
    if (count > limits::vertices) {
        throw InputError("the graph has more than the limit of 2,500 vertices", line);
    }
}

void GraphBuilder::requireEdgeCount(std::int64_t count, int line) {
    if (count > limits::edges) {
        throw InputError("the graph has more than the limit of 5 million edges", line);
    }
}

void GraphBuilder::requireNesting(int depth, int line) {
    if (depth > limits::nesting) {
        throw InputError(
            fmt::format("the file is nested deeper than the limit of {} levels", limits::nesting), line);
    }
}

std::string GraphBuilder::identityOf(const std::string& name) const {
    return options_.namesAsWritten ? name : composed(name);
}

VertexId GraphBuilder::vertex(const std::string& key, int line) {
    if (const auto known = byKey_.find(key); known != byKey_.end()) {
        return known->second;
    }
    const auto [entry, isNew] = byIdentity_.try_emplace(identityOf(key), sizeOf(instance_.vertices));
    if (isNew) {
        requireVertexCount(sizeOf(byIdentity_), line);
        instance_.vertices.push_back({plainText(key)});
        undeclaredAt_.push_back(std::max(line, 1));
        heights_.push_back(0);
    } else {
        respelt_.insert(entry->second);
    }
    return byKey_[key] = entry->second;
}

VertexId GraphBuilder::declareVertex(const std::string& key, int line) {
    const VertexId id = vertex(key, line);
    if (!declared_.insert(key).second) {
        throw InputError(fmt::format("two vertices have the id {}", inQuotes(key)), line);
    }
    undeclaredAt_[id] = 0;
    return id;
}

void GraphBuilder::describeVertex(VertexId vertex, const std::vector<Field>& fields) {
    Vertex& described = instance_.vertices[vertex];
    for (const std::string_view naming : {"name", "label"}) {
        if (const Field* const label = findField(fields, naming)) {
            described.name = plainText(label->value);
        }
    }
    if (const Field* const terminal = findField(fields, "terminal")) {
        const std::optional<bool> truth = terminal->truthIfAny();
        if (!truth) {
            terminal->refuse("is neither true nor false");
        }
        described.terminal = *truth;
    }
    if (const std::optional<Point> position = positionFrom(fields, geographic_)) {
        described.position = position;
        const Field* const height = findField(fields, "z");
        heights_[vertex] = height != nullptr ? height->realIfAny().value_or(0) : 0;
    }
}

void GraphBuilder::addEdge(VertexId u, VertexId v, bool directed, const std::vector<Field>& fields,
                           int line) {
    options_.monitor.check();
    if (u == v) {
        ++loops_;
        return;
    }
    requireEdgeCount((sizeOf(instance_.edges) + 1) / (listing_ == Listing::Mutual ? 2 : 1), line);
    Edge edge{u, v, costFrom(fields)};
    if (const Field* const lower = findField(fields, "lower")) {
        edge.lower = lower->integer(0, limits::copies);
    }
    if (const Field* const upper = findField(fields, "upper")) {
        edge.upper = upper->integer(0, limits::copies);
        if (edge.lower > *edge.upper) {
            throw InputError(
                fmt::format("the lower bound {} is above the upper bound {}", edge.lower, *edge.upper),
                upper->line);
        }
    }
    if (const Field* const link = findField(fields, "link")) {
        readLinkFlag(*link, edge);
    }
    if (const Field* const y = findField(fields, "y")) {
        instance_.y.resize(instance_.edges.size());
        instance_.y.push_back(y->amount());
        ++valuesOfY_;
    }
    instance_.edges.push_back(std::move(edge));
    directed_.push_back(directed);
}

void GraphBuilder::addPricedEdge(VertexId u, VertexId v, const Rational& cost) {
    instance_.edges.push_back({u, v, cost});
    directed_.push_back(false);
    costsGiven_ += costAttribute_.empty() ? 1 : 0;
}

Rational GraphBuilder::costFrom(const std::vector<Field>& fields) {
    const Field* cost = findField(fields, costAttribute_.empty() ? "cost" : costAttribute_);
    if (cost == nullptr && costAttribute_.empty()) {
        cost = findField(fields, "weight");
        costsFromWeight_ += cost != nullptr ? 1 : 0;
    }
    if (cost == nullptr || costsGiven_ < 100) {
        noteNumbers(fields);
    }
    if (cost == nullptr) {
        return 1;
    }
    if (costsGiven_++ == 0) {
        reading_.choices.cost = cost->name;
    }
    return cost->nonNegative();
}

void GraphBuilder::noteNumbers(const std::vector<Field>& fields) {
    constexpr std::size_t mostSuggestions = 8;
    constexpr std::array taken{"lower", "upper", "y", "link", "id", "key"};
    for (const Field& field : fields) {
        if (trimmed(field.value).empty() || unfitAsCost_.contains(field.name) ||
            includes(taken, lowered(field.name))) {
            continue;
        }
        try {
            std::ignore = field.nonNegative();
            if (otherNumbers_.size() < mostSuggestions) {
                otherNumbers_.insert(field.name);
            }
        } catch (const InputError&) {
            otherNumbers_.erase(field.name);
            unfitAsCost_.insert(field.name);
        }
    }
}

/// Other tools use "link" for a name or an address, which is no reason to refuse their files.
void GraphBuilder::readLinkFlag(const Field& field, Edge& edge) {
    const std::optional<bool> truth = field.truthIfAny();
    edge.link = truth.value_or(false);
    if (!truth && !strangeLink_) {
        strangeLink_ = field;
    }
}

void GraphBuilder::describeGraph(const Field& field) {
    const std::string name = lowered(field.name);
    if (trimmed(field.value).empty()) {
        return;
    }
    if (name == "problem") {
        instance_.problem = parseProblem(field.value, field.line);
    } else if (name == "k") {
        instance_.k = field.integer(1, limits::copies);
    } else if (name == "root") {
        root_ = field;
    } else if (name == "label" || (name == "name" && instance_.title.empty())) {
        instance_.title = plainText(field.value);
    } else if (name == "crs") {
        geographic_ = lowered(field.value).ends_with(":4326");
    } else if (name == "comment") {
        instance_.comment = plainText(field.value, true);
    }
}

Reading GraphBuilder::finish() {
    requireDeclarations();
    if (!instance_.y.empty()) {
        instance_.y.resize(instance_.edges.size());
    }
    noteCosts();
    noteAssumptions();
    noteAlikeNames();
    makeNamesUnique();
    includes(directed_, true) ? mergeOppositeEdges() : mergeMutualEdges();
    resolveRoot();
    validate(instance_);
    return std::move(reading_);
}

void GraphBuilder::requireDeclarations() const {
    for (VertexId vertex = 0; vertex < sizeOf(undeclaredAt_) && !declared_.empty(); ++vertex) {
        if (undeclaredAt_[vertex] != 0) {
            throw InputError(fmt::format("an edge ends at {}, which is not a vertex of the graph",
                                         inQuotes(instance_.vertices[vertex].name)),
                             undeclaredAt_[vertex]);
        }
    }
}

void GraphBuilder::noteCosts() {
    const int edges = sizeOf(instance_.edges);
    if (hasDistances(instance_) && !unfitAsCost_.contains("distance")) {
        otherNumbers_.insert("distance");
    }
    reading_.choices.costs.assign(otherNumbers_.begin(), otherNumbers_.end());
    if (costsGiven_ == 0 && costAttribute_ == "distance") {
        reading_.choices.cost = costAttribute_;
        notice(takeDistances(instance_, geographic_, heights_, options_.monitor));
        return;
    }
    const std::string others = listed(mapped(otherNumbers_, inQuotes));
    if (costsGiven_ == 0 && edges > 0 && !costAttribute_.empty()) {
        throw InputError(fmt::format("no edge has the attribute {}{}", inQuotes(options_.costAttribute),
                                     others.empty() ? "" : "; those with numbers are " + others));
    }
    if (costsFromWeight_ > 0) {
        notice(costsFromWeight_ == edges
                   ? "“weight” is taken as the cost."
                   : fmt::format("“weight” is taken as the cost of {}.", counted(costsFromWeight_, "edge")));
    }
    if (costsGiven_ == edges || instance_.problem == Problem::Tap) {
        return;
    }
    if (costsGiven_ > 0) {
        notice(fmt::format("No cost is given for {}, so 1 is taken.", counted(edges - costsGiven_, "edge")));
    } else {
        reading_.possibleCosts.assign(otherNumbers_.begin(), otherNumbers_.end());
        notice("The file gives no costs, so every edge costs 1.");
    }
}

void GraphBuilder::noteAssumptions() {
    if (loops_ > 0) {
        notice(fmt::format("{} left out: no cut holds a loop.",
                           counted(loops_, "self-loop is", "self-loops are")));
    }
    if (valuesOfY_ > 0 && valuesOfY_ < sizeOf(instance_.edges)) {
        notice(fmt::format("No y is given for {}, so 0 is taken.",
                           counted(sizeOf(instance_.edges) - valuesOfY_, "edge")));
    }
    if (strangeLink_) {
        notice(fmt::format("“link” is ignored, since {} in line {} is neither true nor false.",
                           inQuotes(strangeLink_->value), strangeLink_->line));
        for (Edge& edge : instance_.edges) {
            edge.link = false;
        }
    }
    const auto unplaced =
        std::ranges::count_if(instance_.vertices, [](const Vertex& vertex) { return !vertex.position; });
    if (unplaced > 0 && unplaced < sizeOf(instance_.vertices)) {
        notice(fmt::format("{} no coordinates, and will be drawn beside the neighbours.",
                           counted(unplaced, "vertex has", "vertices have")));
    }
}

void GraphBuilder::mergeOppositeEdges() {
    const OppositePairs opposite = pairOppositeEdges(instance_, directed_, options_.monitor);
    notice("Directed edges are read as undirected" +
           (opposite.pairs.empty() ? "."
                                   : fmt::format(", and {} of opposite edges at equal cost as one edge.",
                                                 counted(sizeOf(opposite.pairs), "pair"))));
    if (opposite.unequal > 0) {
        notice(fmt::format("In {} the two directions differ, so each stays an edge.",
                           counted(opposite.unequal, "pair")));
    }
    mergePairs(instance_, opposite);
}

void GraphBuilder::mergeMutualEdges() {
    const auto forward =
        std::ranges::count_if(instance_.edges, [](const Edge& edge) { return edge.u < edge.v; });
    if (listing_ == Listing::AsGiven ||
        (listing_ == Listing::MaybeBothWays && 2 * forward != sizeOf(instance_.edges))) {
        return;
    }
    const OppositePairs opposite =
        pairOppositeEdges(instance_, std::vector(instance_.edges.size(), true), options_.monitor);
    if (opposite.single.empty()) {
        if (listing_ == Listing::MaybeBothWays && !opposite.pairs.empty()) {
            notice("Every edge is listed both ways, so each such pair is one edge.");
        }
        mergePairs(instance_, opposite);
    } else if (listing_ == Listing::Mutual ||
               (listing_ == Listing::OnceOrMutual && !opposite.pairs.empty())) {
        const Edge& edge = instance_.edges[opposite.single.front()];
        throw InputError(fmt::format("adjacency is not mutual: {0} lists {1}, but {1} does not list {0}{2}",
                                     inQuotes(instance_.vertices[edge.u].name),
                                     inQuotes(instance_.vertices[edge.v].name),
                                     opposite.unequal > 0 ? " at the same cost" : ""));
    }
}

void GraphBuilder::noteAlikeNames() {
    const auto respelt = mapped(respelt_, [&](VertexId vertex) {
        std::string& name = instance_.vertices[vertex].name;
        return inQuotes(name = composed(name));
    });
    if (!respelt.empty()) {
        notice(fmt::format("Spellings of {} that look the same, but are encoded differently, are one vertex.",
                           listed(respelt, 3)));
    }
    std::unordered_map<std::string, std::string> firstOfCase;
    std::vector<std::string> pairs;
    for (const Vertex& vertex : instance_.vertices) {
        const std::string& first =
            firstOfCase.try_emplace(caseFolded(vertex.name), vertex.name).first->second;
        if (composed(first) != composed(vertex.name)) {
            pairs.push_back(inQuotes(first) + " and " + inQuotes(vertex.name));
        }
    }
    if (!pairs.empty()) {
        notice(fmt::format("{} differ only in case, and are two vertices{}.", pairs.front(),
                           pairs.size() > 1 ? "; likewise " + counted(sizeOf(pairs) - 1, "more pair") : ""));
    }
}

void GraphBuilder::makeNamesUnique() {
    for (Vertex& vertex : instance_.vertices) {
        if (vertex.name.empty()) {
            vertex.name = "unnamed";
        }
    }

    const auto names =
        mapped(instance_.vertices, [&](const Vertex& vertex) { return identityOf(vertex.name); });
    const std::unordered_set<std::string> given(names.begin(), names.end());
    std::unordered_map<std::string, int> uses;
    int renamed = 0;
    for (Vertex& vertex : instance_.vertices) {
        int& count = uses[identityOf(vertex.name)];
        if (++count > 1) {
            while (given.contains(fmt::format("{} ({})", identityOf(vertex.name), count))) {
                ++count;
            }
            vertex.name = fmt::format("{} ({})", vertex.name, count);
            ++renamed;
        }
    }
    if (renamed > 0) {
        notice(fmt::format("{} the label of another, and got a number to tell them apart.",
                           counted(renamed, "vertex repeats", "vertices repeat")));
    }
}

void GraphBuilder::resolveRoot() {
    if (root_) {
        const auto byKey = byKey_.find(root_->value);
        instance_.root = byKey != byKey_.end() ? byKey->second : instance_.findVertex(root_->value);
        if (!instance_.root) {
            root_->refuse("is not a vertex of the graph");
        }
    }
}

} // namespace ghostwalk
