#include "engine/formats/trace.h"

#include "engine/base/containers.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/formats/detail/json_input.h"
#include "engine/formats/dot_writer.h"

namespace ghostwalk {

namespace {

using Json = nlohmann::ordered_json;
/// For reading: an ordered object takes linear time to find a key.
using Parsed = nlohmann::json;

constexpr std::string_view traceFormat = "ghostwalk-trace";
/// A ghost run is still written as version 1, so that every release opens it. Version 2 adds the other
/// methods.
constexpr int newestTraceVersion = 2;

constexpr std::array<std::string_view, 6> methodStepNames{"floor", "round-up", "take",
                                                          "relax", "solve",    "start"};
constexpr std::array<std::string_view, 5> searchOutcomeNames{"meets-bound", "exhausted", "time-limit",
                                                             "too-large", "imprecise"};

Json valuesJson(const std::vector<EdgeValue>& values) {
    return mapped(values, [](const EdgeValue& entry) {
        return Json::array({entry.edge, entry.value.str()});
    });
}

Json rivalJson(const MethodRun& rival) {
    Json json{{"y", valuesJson(rival.y)},
              {"steps", mapped(rival.steps, [](const MethodStep& step) {
                   return Json{{"kind", methodStepNames.at(static_cast<std::size_t>(step.kind))},
                               {"y", valuesJson(step.changes)}};
               })}};
    if (rival.search) {
        json["search"] = {{"outcome", searchOutcomeNames.at(static_cast<std::size_t>(rival.search->outcome))},
                          {"best", valuesJson(rival.search->best)}};
        if (rival.search->countedSteps) {
            json["search"]["counted_steps"] = true;
        }
    }
    return json;
}

Json dualsJson(const std::vector<Dual>& duals) {
    return mapped(duals, [](const Dual& dual) {
        return Json{{"set", *dual.set}, {"value", dual.value.str()}};
    });
}

Json stepJson(const Step& step, bool certificates) {
    return std::visit(
        Overloaded{[&](const step::Solve& solve) {
                       Json json{{"kind", "solve"}, {"y", Json::object()}};
                       for (const auto& [edge, value] : solve.changes) {
                           json["y"][std::to_string(edge)] = value.str();
                       }
                       if (certificates) {
                           json["duals"] = dualsJson(*solve.duals);
                       }
                       return json;
                   },
                   [](const step::Delete& made) {
                       return Json{{"kind", "delete"}, {"edges", made.edges}};
                   },
                   [](const step::Freeze& made) {
                       return Json{{"kind", "freeze"}, {"edges", made.edges}};
                   },
                   [](const step::Ghost& made) {
                       return Json{{"kind", "ghost"}, {"edge", made.edge}};
                   },
                   [](const step::Drop& made) {
                       return Json{{"kind", "drop"}, {"set", made.set}};
                   },
                   [](const step::Contract& made) {
                       return Json{{"kind", "contract"}, {"set", made.set}};
                   },
                   [](const step::Barrier& made) {
                       return Json{{"kind", "barrier"}, {"sets", Json::array({made.first, made.second})}};
                   }},
        step);
}

Json roundingJson(const Rounding& rounding, bool certificates) {
    const RoundingInput& input = *rounding.input;
    const auto edgeJson = [](const RoundingEdge& edge) {
        return Json{{"u", edge.u},
                    {"v", edge.v},
                    {"cost", edge.cost.str()},
                    {"y", edge.y.str()},
                    {"edge", edge.source}};
    };
    return {
        {"level", input.level},
        {"root", input.root},
        {"ghosts", input.ghosts},
        {"vertices", input.names},
        {"edges", mapped(input.edges, edgeJson)},
        {"steps", mapped(rounding.steps, [&](const Step& step) { return stepJson(step, certificates); })}};
}

template <class Items>
Json endsJson(const Instance& instance, const Items& items) {
    return mapped(items, [&](const auto& item) {
        const Edge& edge = instance.edges[item.source];
        return Json::array({instance.vertices[edge.u].name, instance.vertices[edge.v].name});
    });
}

Json solutionJson(const Instance& graph, const Copies& copies) {
    Json bought = Json::array();
    for (EdgeId id = 0; id < sizeOf(copies); ++id) {
        if (const Edge& edge = graph.edges[id]; copies[id] > 0) {
            bought.push_back({{"u", graph.vertices[edge.u].name},
                              {"v", graph.vertices[edge.v].name},
                              {"cost", edge.cost.str()},
                              {"copies", copies[id]}});
        }
    }
    return bought;
}

Json resultJson(const Run& run) {
    if (run.obstacle) {
        return {{"status", "infeasible"},
                {"cut", mapped(run.obstacle->side,
                               [&](VertexId vertex) { return run.instance->vertices[vertex].name; })},
                {"capacity", run.obstacle->value.str()}};
    }
    Json result{{"status", run.solution ? "solved" : "stuck"}};
    if (run.rounding || run.rival) {
        result["lp_value"] = run.lpValue.str();
    }
    if (run.rival && run.rival->search) {
        result["proved_optimal"] = run.rival->search->proved();
    }
    if (run.lpValueAtK) {
        result["lp_value_at_k"] = run.lpValueAtK->str();
    }
    if (run.solution) {
        result["cost"] = run.solution->cost.str();
        result["connectivity"] = run.solution->weakestCut.value.toInteger();
        result["solution"] = solutionJson(run.solutionGraph(), run.solution->copies);
    }
    if (run.reduction) {
        const auto& links = run.reduction->gadgets.tap().links();
        result["links"] = endsJson(
            *run.instance, mapped(run.reduction->optimalLinks, [&](int link) { return links[link]; }));
    }
    return result;
}

/// The parts of a trace that any correct replay must reproduce. Which cut is named, and which of equally
/// short paths a subset solution takes, are left out.
template <class Tree>
Tree claimsOf(const Tree& trace) {
    Tree claims = Tree::object();
    const bool alongPaths = trace.at("problem") == "subset";
    for (const std::string key : {"status", "lp_value", "cost", "connectivity", "solution"}) {
        if (trace.at("result").contains(key) &&
            !(alongPaths && (key == "connectivity" || key == "solution"))) {
            claims["result." + key] = trace["result"][key];
        }
    }
    if (trace.contains("rounding")) {
        for (const std::string key : {"level", "root", "ghosts", "vertices", "edges"}) {
            claims["rounding." + key] = trace["rounding"].at(key);
        }
        const Tree& steps = trace["rounding"].at("steps");
        claims["number of solves"] = std::count_if(
            steps.begin(), steps.end(), [](const Tree& step) { return step.at("kind") == "solve"; });
    }
    return claims;
}

Json outcomeJson(const Run& run, bool certificates) {
    Json trace{{"problem", keyword(run.settings.problem)}};
    if (run.rounding) {
        trace["rounding"] = roundingJson(*run.rounding, certificates);
        if (certificates && !run.yWasGiven()) {
            trace["rounding"]["lp_duals"] = dualsJson(run.lpDuals);
        }
    }
    if (run.rival) {
        trace["method"] = rivalJson(*run.rival);
        if (certificates && !run.yWasGiven()) {
            trace["method"]["lp_duals"] = dualsJson(run.lpDuals);
        }
    }
    if (run.reduction) {
        const TreeAugmentation& tap = run.reduction->gadgets.tap();
        trace["tap"] = {{"tree", endsJson(*run.instance, tap.tree())},
                        {"links", endsJson(*run.instance, tap.links())},
                        {"chosen", run.reduction->optimalLinks}};
    }
    trace["result"] = resultJson(run);
    return trace;
}

Json optionsJson(const Run& run) {
    Json options{{"root", run.instance->vertices[run.settings.root].name}, {"ghosts", run.settings.ghosts}};
    if (run.settings.seed) {
        // A string, since many JSON readers keep only 53 bits.
        options["seed"] = std::to_string(*run.settings.seed);
    }
    if (run.settings.method != Method::Ghost) {
        options["method"] = keyword(run.settings.method);
    }
    if (run.settings.timeLimit != Settings().timeLimit) {
        options["time_limit"] = run.settings.timeLimit;
    }
    return options;
}

int indexFrom(const Parsed& json) {
    return static_cast<int>(Field{"the index", json.dump()}.integer(0, limits::edges));
}

VertexSet setFrom(const Parsed& json) {
    VertexSet set = mapped(json, indexFrom);
    sortUnique(set);
    return set;
}

void readStep(const Parsed& step, Script& script) {
    const auto kind = step.at("kind").get<std::string>();
    const bool isMove = kind == "ghost" || kind == "drop" || kind == "contract";
    if ((isMove || kind == "solve") && isMove != (script.solves.size() > script.moves.size())) {
        throw InputError("solves and relaxations must alternate");
    }
    if (kind == "solve") {
        std::vector<EdgeValue>& changes = script.solves.emplace_back();
        for (const auto& change : step.at("y").items()) {
            changes.push_back({static_cast<EdgeId>(Field{"the edge", change.key()}.integer(0, limits::edges)),
                               Field{"y", change.value().get<std::string>()}.amount()});
        }
        std::ranges::sort(changes, {}, &EdgeValue::edge);
    } else if (kind == "ghost") {
        script.moves.emplace_back(step::Ghost{indexFrom(step.at("edge"))});
    } else if (isMove) {
        const VertexSet set = setFrom(step.at("set"));
        script.moves.push_back(kind == "drop" ? Move(step::Drop{set}) : Move(step::Contract{set}));
    }
}

std::vector<EdgeValue> valuesFrom(const Parsed& json) {
    return mapped(json, [](const Parsed& pair) {
        return EdgeValue{indexFrom(pair.at(0)), Field{"y", pair.at(1).get<std::string>()}.amount()};
    });
}

Decisions rivalDecisionsFrom(const Parsed& rival) {
    Decisions decisions{valuesFrom(rival.at("y"))};
    for (const Parsed& step : rival.at("steps")) {
        if (step.at("kind") == "solve") {
            decisions.script.solves.push_back(valuesFrom(step.at("y")));
        }
    }
    if (rival.contains("search")) {
        const Field outcome{"the outcome", rival["search"].at("outcome").get<std::string>()};
        const auto* const known = std::ranges::find(searchOutcomeNames, outcome.value);
        if (known == searchOutcomeNames.end()) {
            outcome.refuse("is not one that a search has");
        }
        decisions.search = Search{static_cast<Search::Outcome>(known - searchOutcomeNames.begin()),
                                  valuesFrom(rival["search"].at("best")), false,
                                  rival["search"].value("counted_steps", false)};
    }
    return decisions;
}

Decisions decisionsFrom(const Parsed& trace) {
    if (trace.contains("method")) {
        return rivalDecisionsFrom(trace["method"]);
    }
    Decisions decisions;
    if (trace.contains("tap")) {
        decisions.links = setFrom(trace["tap"].at("chosen"));
    }
    if (!trace.contains("rounding")) {
        return decisions;
    }
    decisions.y = mapped(trace["rounding"].at("edges"), [](const Parsed& edge) {
        return EdgeValue{indexFrom(edge.at("edge")), Field{"y", edge.at("y").get<std::string>()}.amount()};
    });
    const Parsed& steps = trace["rounding"].at("steps");
    for (std::size_t at = 0; at < steps.size(); ++at) {
        try {
            readStep(steps.at(at), decisions.script);
        } catch (const std::exception& error) {
            throw InputError(fmt::format("the run does not replay at steps[{}]: {}", at, error.what()));
        }
    }
    return decisions;
}

SavedRun savedRunFrom(const Parsed& trace) {
    SavedRun saved;
    const Parsed& options = trace.at("options");
    saved.options = {parseProblem(trace.at("problem").get<std::string>()),
                     Field{"k", trace.at("k").dump()}.integer(1, limits::copies),
                     options.at("root").get<std::string>(), options.at("ghosts").get<bool>()};
    if (options.contains("seed")) {
        saved.options.seed = parseSeed(options["seed"].get<std::string>());
    }
    if (options.contains("method")) {
        saved.options.method = parseMethod(options["method"].get<std::string>());
    }
    if (options.contains("time_limit")) {
        saved.options.timeLimit =
            Field{"the time limit", options["time_limit"].dump()}.integer(1, Settings::longestTimeLimit);
    }
    saved.decisions = decisionsFrom(trace);
    const Parsed view = trace.value("view", Parsed::object());
    if (view.contains("step")) {
        saved.view.step = indexFrom(view["step"]);
    }
    saved.view.positions = mapped(view.value("positions", Parsed::array()), [](const Parsed& point) {
        return Point{Field{"the position", point.at(0).dump()}.real(),
                     Field{"the position", point.at(1).dump()}.real()};
    });
    saved.claims = claimsOf(trace).dump();
    return saved;
}

Parsed parseTrace(std::string_view text, const Monitor& monitor) {
    JsonInput input(text, monitor);
    input.requireShallow();
    Parsed trace;
    try {
        trace = Parsed::parse(input.begin(), input.end());
    } catch (const Parsed::parse_error& error) {
        input.refuse(error.byte);
    }
    if (trace.value("format", Parsed()) != traceFormat) {
        throw InputError("this JSON is not a run saved by Ghostwalk");
    }
    if (trace.at("version") != 1 && trace.at("version") != newestTraceVersion) {
        throw InputError(fmt::format(
            "the run was saved in version {} of the format; this Ghostwalk reads up to version {}",
            shortened(trace["version"].dump(), 20), newestTraceVersion));
    }
    return trace;
}

} // namespace

std::string writeTrace(const Run& run, const Document& document, const TraceOptions& options) {
    if (run.status == Status::Unfinished) {
        throw std::logic_error("a run must be finished before it is saved");
    }
    const bool tsplib = !document.tsplibText.empty() && document.instance == run.instance;
    Json trace{{"format", traceFormat},
               {"version", run.settings.method == Method::Ghost ? 1 : newestTraceVersion},
               {"problem", keyword(run.settings.problem)},
               {"k", run.settings.k},
               {"options", optionsJson(run)},
               {"instance",
                {{"format", tsplib ? "tsplib" : "dot"},
                 {"title", run.instance->title},
                 {"text", tsplib ? document.tsplibText : writeDot(*run.instance)}}}};
    if (options.view.step) {
        trace["view"]["step"] = *options.view.step;
    }
    if (!options.view.positions.empty()) {
        trace["view"]["positions"] = mapped(options.view.positions, [](Point p) {
            return Json::array({p.x, p.y});
        });
    }
    Json outcome = outcomeJson(run, options.certificates);
    for (const auto& part : outcome.items()) {
        trace[part.key()] = std::move(part.value());
    }
    return trace.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n';
}

Instance readTrace(std::string_view text, Document& document) {
    return readTrace(text, document, {});
}

Instance readTrace(std::string_view text, Document& document, const Monitor& monitor) {
    try {
        const Parsed trace = parseTrace(text, monitor);
        document.saved = savedRunFrom(trace);
        const Parsed& embedded = trace.at("instance");
        const auto source = embedded.at("text").get<std::string>();
        const bool tsplib = embedded.at("format") == "tsplib";
        document.tsplibText = tsplib ? source : "";
        try {
            Instance instance = (tsplib ? readTsplib(source, {{}, monitor})
                                        : readDot(source, {.monitor = monitor, .namesAsWritten = true}))
                                    .instance;
            instance.title = plainText(embedded.value("title", instance.title));
            return instance;
        } catch (const InputError& error) {
            throw InputError(fmt::format("in the saved instance, {}", error.what()));
        }
    } catch (const Parsed::exception& error) {
        const std::string_view cause = error.what();
        throw InputError(
            fmt::format("the saved run is damaged: {}", shortened(cause.substr(cause.find("] ") + 2), 120)));
    }
}

void checkClaims(const SavedRun& saved, const Run& replayed) {
    // Unordered, since a tool may have sorted the keys of the file.
    const auto claimed = nlohmann::json::parse(saved.claims);
    const auto found = nlohmann::json::parse(claimsOf(outcomeJson(replayed, false)).dump());
    for (const auto& claim : found.items()) {
        if (claimed.value(claim.key(), nlohmann::json()) != claim.value()) {
            throw InputError(fmt::format("the run does not replay: its {} comes out as {}", claim.key(),
                                         shortened(claim.value().dump(), 40)));
        }
    }
}

} // namespace ghostwalk
