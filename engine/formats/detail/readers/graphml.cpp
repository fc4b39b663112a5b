#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/graph_builder.h"
#include "engine/formats/xml.h"

namespace ghostwalk {

namespace {

class GraphmlReader {
public:
    explicit GraphmlReader(const ReadOptions& options) : builder_(options) {}

    Reading read(std::string_view text) {
        parseXml(
            text, [this](const XmlElement& element) { open(element); },
            [this](const XmlElement& element) { close(element); });
        if (topGraphs_ > 1) {
            builder_.notice("The file holds several graphs, and only the first is read.");
        }
        settleGroups();
        if (nested_) {
            builder_.notice("Nested graphs are merged into the outer one, and each group stays as a vertex.");
        }
        return builder_.finish();
    }

private:
    struct Key {
        std::string name;
        std::string domain;
        std::optional<Field> fallback;
    };
    /// A graph, node or edge that is open, with the data found in it so far.
    struct Owner {
        std::vector<Field> fields;
        bool directed = false;
        VertexId vertex = 0;
        /// One of yEd's boxes round other nodes.
        bool group = false;
    };
    struct Group {
        std::string id;
        std::vector<Field> fields;
        int line = 0;
    };

    /// A group is no vertex, unless an edge ends at it.
    void settleGroups() {
        int joined = 0;
        for (const Group& group : groups_) {
            if (ends_.contains(group.id)) {
                builder_.describeVertex(builder_.declareVertex(group.id, group.line), group.fields);
                ++joined;
            }
        }
        if (joined < sizeOf(groups_)) {
            builder_.notice(fmt::format("{} left out, and the members kept.",
                                        counted(sizeOf(groups_) - joined, "group is", "groups are")));
        }
        if (joined > 0) {
            builder_.notice(
                fmt::format("{} an edge, and so a vertex beside its members.",
                            counted(joined, "group is the end of", "groups are each the end of")));
        }
    }

    VertexId endOf(const XmlElement& edge, std::string_view attribute) {
        return builder_.vertex(*ends_.insert(required(edge, attribute)).first, edge.line);
    }

    static std::string required(const XmlElement& element, std::string_view attribute) {
        if (!element.attributes.contains(attribute)) {
            throw InputError(fmt::format("this {} has no {}", element.name, attribute), element.line);
        }
        return element.attribute(attribute);
    }
    static bool isOwner(const XmlElement& element) {
        return element.name == "graph" || element.name == "node" || element.name == "edge" ||
               element.name == "port";
    }

    void open(const XmlElement& element) {
        if (!std::exchange(started_, true) && element.name != "graphml") {
            throw InputError(fmt::format("this XML is {}, not GraphML", inQuotes(element.name)),
                             element.line);
        }
        topGraphs_ += element.name == "graph" && owners_.empty() && dataDepth_ == 0 ? 1 : 0;
        if (element.name == "data" || dataDepth_ > 0) {
            ++dataDepth_;
        } else if (element.name == "key") {
            lastKey_ = required(element, "id");
            const std::string name = element.attribute("attr.name");
            keys_[lastKey_] = {name.empty() ? lastKey_ : name, element.attribute("for"), {}};
        } else if (element.name == "hyperedge") {
            throw InputError("a hyperedge has no meaning in edge-connectivity", element.line);
        } else if (isOwner(element)) {
            openOwner(element);
        }
    }

    void openOwner(const XmlElement& element) {
        Owner owner{{}, !owners_.empty() && owners_.back().directed};
        if (element.name == "graph") {
            nested_ |= !owners_.empty() && !owners_.back().group;
            owner.directed = element.attribute("edgedefault") == "directed";
        } else if (element.name == "edge") {
            owner.directed = Field{{}, element.attribute("directed")}.truthIfAny().value_or(owner.directed);
        } else if (element.attributes.contains("yfiles.foldertype")) {
            owner.group = true;
        } else if (element.name == "node" && topGraphs_ <= 1) {
            owner.vertex = builder_.declareVertex(required(element, "id"), element.line);
        }
        owners_.push_back(std::move(owner));
    }

    void close(const XmlElement& element) {
        if (dataDepth_ > 0) {
            --dataDepth_;
            closeData(element);
        } else if (element.name == "default" && keys_.contains(lastKey_)) {
            keys_[lastKey_].fallback = Field{keys_[lastKey_].name, element.text, element.line};
        } else if (isOwner(element)) {
            if (topGraphs_ <= 1) {
                closeOwner(element, owners_.back());
            }
            owners_.pop_back();
        }
    }

    /// yEd keeps a node's label and place in elements of its own inside the data.
    void closeData(const XmlElement& element) {
        if (owners_.empty()) {
            return;
        }
        std::vector<Field>& fields = owners_.back().fields;
        if (dataDepth_ == 0) {
            const auto key = keys_.find(required(element, "key"));
            fields.push_back({key == keys_.end() ? element.attribute("key") : key->second.name, element.text,
                              element.line});
        } else if (element.name == "NodeLabel" || element.name == "EdgeLabel") {
            fields.push_back({"label", element.text, element.line});
        } else if (const auto down = Field{{}, element.attribute("y")}.realIfAny();
                   down && element.name == "Geometry") {
            fields.push_back({"x", element.attribute("x"), element.line});
            fields.push_back({"y", fmt::format("{}", -*down), element.line});
        }
    }

    void closeOwner(const XmlElement& element, Owner& owner) {
        for (const auto& [id, key] : keys_) {
            const bool applies = key.domain == element.name || key.domain == "all" || key.domain.empty();
            const std::string& name = key.name;
            if (key.fallback && applies &&
                std::ranges::none_of(owner.fields, [&](const Field& field) { return field.name == name; })) {
                owner.fields.push_back(*key.fallback);
            }
        }
        if (owner.group) {
            groups_.push_back({required(element, "id"), std::move(owner.fields), element.line});
        } else if (element.name == "node") {
            builder_.describeVertex(owner.vertex, owner.fields);
        } else if (element.name == "edge") {
            const VertexId source = endOf(element, "source");
            const VertexId target = endOf(element, "target");
            builder_.addEdge(source, target, owner.directed, owner.fields, element.line);
        } else if (element.name == "graph" && owners_.size() == 1) {
            for (const Field& field : owner.fields) {
                builder_.describeGraph(field);
            }
        }
    }

    GraphBuilder builder_;
    std::map<std::string, Key> keys_;
    std::string lastKey_;
    std::vector<Owner> owners_;
    std::vector<Group> groups_;
    std::set<std::string> ends_;
    int dataDepth_ = 0;
    int topGraphs_ = 0;
    bool started_ = false;
    bool nested_ = false;
};

} // namespace

Reading readGraphml(std::string_view text, const ReadOptions& options) {
    return GraphmlReader(options).read(text);
}

} // namespace ghostwalk
