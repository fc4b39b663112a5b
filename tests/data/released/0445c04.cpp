// Written by scripts/record-release, and never changed. It is compiled and linked, but not run.
#include <engine/analysis/alternatives.h>
#include <engine/analysis/lp_snapshot.h>
#include <engine/analysis/probe.h>
#include <engine/analysis/tight_sets.h>
#include <engine/base/containers.h>
#include <engine/base/input_error.h>
#include <engine/base/limits.h>
#include <engine/base/monitor.h>
#include <engine/base/random.h>
#include <engine/base/rational.h>
#include <engine/base/text.h>
#include <engine/cuts/flow.h>
#include <engine/cuts/min_cut.h>
#include <engine/cuts/weighted_graph.h>
#include <engine/examples/generators.h>
#include <engine/examples/search.h>
#include <engine/formats/cgraph.h>
#include <engine/formats/decoding.h>
#include <engine/formats/detection.h>
#include <engine/formats/document.h>
#include <engine/formats/dot_census.h>
#include <engine/formats/dot_writer.h>
#include <engine/formats/fields.h>
#include <engine/formats/graph_builder.h>
#include <engine/formats/reading.h>
#include <engine/formats/table_rows.h>
#include <engine/formats/table_shape.h>
#include <engine/formats/trace.h>
#include <engine/formats/xml.h>
#include <engine/lp/core_edges.h>
#include <engine/lp/cut_lp.h>
#include <engine/lp/exact_simplex.h>
#include <engine/lp/glpk_problem.h>
#include <engine/lp/program.h>
#include <engine/lp/solver.h>
#include <engine/lp/sparse_lu.h>
#include <engine/model/editing.h>
#include <engine/model/instance.h>
#include <engine/model/vertex_set.h>
#include <engine/reductions/closure.h>
#include <engine/reductions/gadget_graph.h>
#include <engine/reductions/tree_augmentation.h>
#include <engine/rounding/ghost_lp.h>
#include <engine/rounding/invariants.h>
#include <engine/rounding/legal_moves.h>
#include <engine/rounding/lp_cuts.h>
#include <engine/rounding/rounder.h>
#include <engine/rounding/state.h>
#include <engine/rounding/steps.h>
#include <engine/run/run.h>
#include <engine/run/settings.h>
#include <engine/run/verdicts.h>

namespace gw = ghostwalk;
template <class T>
T some() {
    throw 0;
}
template <class T>
void take(T) {}

int main() {
    (void)gw::Cancelled();
    take<std::add_lvalue_reference_t<std::stop_token>>(some<gw::Monitor&>().stop);
    take<std::add_lvalue_reference_t<std::function<void(const std::string&)>>>(
        some<gw::Monitor&>().onProgress);
    some<const gw::Monitor&>().check();
    some<const gw::Monitor&>().report(some<const std::string&>());
    take<gw::Monitor>(some<const gw::Monitor&>().silent());
    (void)gw::Monitor{some<std::stop_token>(), some<std::function<void(const std::string&)>>()};
    (void)gw::Rational();
    (void)gw::Rational(some<std::int64_t>());
    (void)gw::Rational(some<int>());
    (void)gw::Rational(some<std::int64_t>(), some<std::int64_t>());
    take<gw::Rational>(gw::Rational::parse(some<std::string_view>()));
    take<gw::Rational>(gw::Rational::nearestInteger(some<double>()));
    take<bool>(some<const gw::Rational&>().isInteger());
    take<bool>(some<const gw::Rational&>().isZero());
    take<int>(some<const gw::Rational&>().sign());
    take<gw::Rational>(some<const gw::Rational&>().floor());
    take<gw::Rational>(some<const gw::Rational&>().ceil());
    take<gw::Rational>(some<const gw::Rational&>().abs());
    take<gw::Rational>(some<const gw::Rational&>().denominator());
    take<std::int64_t>(some<const gw::Rational&>().toInteger());
    take<double>(some<const gw::Rational&>().toDouble());
    take<std::string>(some<const gw::Rational&>().str());
    take<std::string>(some<const gw::Rational&>().decimal());
    take<gw::Rational&>(some<gw::Rational&>().operator+=(some<const gw::Rational&>()));
    take<gw::Rational&>(some<gw::Rational&>().operator-=(some<const gw::Rational&>()));
    take<gw::Rational&>(some<gw::Rational&>().operator*=(some<const gw::Rational&>()));
    take<gw::Rational&>(some<gw::Rational&>().operator/=(some<const gw::Rational&>()));
    take<gw::Rational>(some<const gw::Rational&>().operator-());
    take<gw::Rational>(gw::commonDenominator(some<const gw::Rational&>(), some<const gw::Rational&>()));
    (void)sizeof(gw::VertexId);
    (void)sizeof(gw::EdgeId);
    (void)sizeof(gw::VertexSet);
    take<bool>(gw::contains(some<const std::vector<int>&>(), some<int>()));
    take<bool>(gw::isSubset(some<const std::vector<int>&>(), some<const std::vector<int>&>()));
    take<std::vector<bool>>(gw::membership(some<const std::vector<int>&>(), some<int>()));
    take<std::vector<int>>(gw::complement(some<const std::vector<int>&>(), some<int>()));
    take<std::vector<int>>(gw::sideWithout(some<int>(), some<const std::vector<int>&>(), some<int>()));
    take<std::vector<int>>(gw::unionOf(some<const std::vector<int>&>(), some<const std::vector<int>&>()));
    take<std::vector<int>>(
        gw::intersectionOf(some<const std::vector<int>&>(), some<const std::vector<int>&>()));
    take<std::vector<int>>(
        gw::differenceOf(some<const std::vector<int>&>(), some<const std::vector<int>&>()));
    take<bool>(gw::crosses(some<const std::vector<int>&>(), some<const std::vector<int>&>()));
    take<std::add_lvalue_reference_t<int>>(some<gw::WeightedEdge&>().u);
    take<std::add_lvalue_reference_t<int>>(some<gw::WeightedEdge&>().v);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::WeightedEdge&>().weight);
    (void)gw::WeightedEdge{some<int>(), some<int>(), some<gw::Rational>()};
    take<std::add_lvalue_reference_t<int>>(some<gw::WeightedGraph::Arc&>().to);
    take<std::add_lvalue_reference_t<int>>(some<gw::WeightedGraph::Arc&>().edge);
    (void)gw::WeightedGraph::Arc{some<int>(), some<int>()};
    (void)gw::WeightedGraph(some<int>(), some<const std::vector<gw::WeightedEdge>&>());
    take<int>(some<const gw::WeightedGraph&>().vertexCount());
    take<const std::vector<gw::WeightedEdge>&>(some<const gw::WeightedGraph&>().edges());
    take<std::span<const gw::WeightedGraph::Arc>>(some<const gw::WeightedGraph&>().arcs(some<int>()));
    take<const gw::Rational&>(some<const gw::WeightedGraph&>().degree(some<int>()));
    take<gw::Rational>(some<const gw::WeightedGraph&>().cutValue(some<const std::vector<int>&>()));
    take<std::vector<std::vector<int>>>(some<const gw::WeightedGraph&>().components());
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::Cut&>().side);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::Cut&>().value);
    (void)gw::Cut{some<std::vector<int>>(), some<gw::Rational>()};
    static_assert(static_cast<int>(gw::Problem::Ecss) == 0);
    static_assert(static_cast<int>(gw::Problem::Ecsm) == 1);
    static_assert(static_cast<int>(gw::Problem::Subset) == 2);
    static_assert(static_cast<int>(gw::Problem::Round) == 3);
    static_assert(static_cast<int>(gw::Problem::Tap) == 4);
    (void)gw::allProblems;
    take<std::string_view>(gw::keyword(some<gw::Problem>()));
    take<gw::Problem>(gw::parseProblem(some<std::string_view>()));
    take<gw::Problem>(gw::parseProblem(some<std::string_view>(), some<int>()));
    take<std::add_lvalue_reference_t<double>>(some<gw::Point&>().x);
    take<std::add_lvalue_reference_t<double>>(some<gw::Point&>().y);
    take<bool>(some<const gw::Point&>().operator==(some<const gw::Point&>()));
    (void)gw::Point{some<double>(), some<double>()};
    take<std::add_lvalue_reference_t<std::string>>(some<gw::Vertex&>().name);
    take<std::add_lvalue_reference_t<std::optional<gw::Point>>>(some<gw::Vertex&>().position);
    take<std::add_lvalue_reference_t<bool>>(some<gw::Vertex&>().terminal);
    take<bool>(some<const gw::Vertex&>().operator==(some<const gw::Vertex&>()));
    (void)gw::Vertex{some<std::string>(), some<std::optional<gw::Point>>(), some<bool>()};
    take<std::add_lvalue_reference_t<int>>(some<gw::Edge&>().u);
    take<std::add_lvalue_reference_t<int>>(some<gw::Edge&>().v);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::Edge&>().cost);
    take<std::add_lvalue_reference_t<std::int64_t>>(some<gw::Edge&>().lower);
    take<std::add_lvalue_reference_t<std::optional<std::int64_t>>>(some<gw::Edge&>().upper);
    take<std::add_lvalue_reference_t<bool>>(some<gw::Edge&>().link);
    take<bool>(some<const gw::Edge&>().operator==(some<const gw::Edge&>()));
    (void)gw::Edge{some<int>(),
                   some<int>(),
                   some<gw::Rational>(),
                   some<std::int64_t>(),
                   some<std::optional<std::int64_t>>(),
                   some<bool>()};
    take<std::add_lvalue_reference_t<std::string>>(some<gw::Instance&>().title);
    take<std::add_lvalue_reference_t<std::string>>(some<gw::Instance&>().comment);
    take<std::add_lvalue_reference_t<std::vector<gw::Vertex>>>(some<gw::Instance&>().vertices);
    take<std::add_lvalue_reference_t<std::vector<gw::Edge>>>(some<gw::Instance&>().edges);
    take<std::add_lvalue_reference_t<std::vector<gw::Rational>>>(some<gw::Instance&>().y);
    take<std::add_lvalue_reference_t<std::optional<gw::Problem>>>(some<gw::Instance&>().problem);
    take<std::add_lvalue_reference_t<std::optional<std::int64_t>>>(some<gw::Instance&>().k);
    take<std::add_lvalue_reference_t<std::optional<int>>>(some<gw::Instance&>().root);
    take<std::optional<int>>(some<const gw::Instance&>().findVertex(some<std::string_view>()));
    take<std::vector<int>>(some<const gw::Instance&>().terminals());
    take<std::vector<std::string>>(some<const gw::Instance&>().names());
    take<std::string>(some<const gw::Instance&>().edgeName(some<int>()));
    take<bool>(some<const gw::Instance&>().operator==(some<const gw::Instance&>()));
    (void)gw::Instance{some<std::string>(),
                       some<std::string>(),
                       some<std::vector<gw::Vertex>>(),
                       some<std::vector<gw::Edge>>(),
                       some<std::vector<gw::Rational>>(),
                       some<std::optional<gw::Problem>>(),
                       some<std::optional<std::int64_t>>(),
                       some<std::optional<int>>()};
    gw::validate(some<const gw::Instance&>());
    take<std::vector<std::vector<int>>>(gw::componentsOf(some<const gw::Instance&>()));
    take<std::string>(gw::setName(some<const std::vector<int>&>(), some<const std::vector<std::string>&>()));
    take<std::string>(
        gw::setName(some<const std::vector<int>&>(), some<const std::vector<std::string>&>(), some<int>()));
    (void)gw::Closure(some<const gw::Instance&>());
    (void)gw::Closure(some<const gw::Instance&>(), some<const gw::Monitor&>());
    take<const gw::Instance&>(some<const gw::Closure&>().graph());
    take<const std::vector<int>&>(some<const gw::Closure&>().terminals());
    take<std::vector<int>>(some<const gw::Closure&>().path(some<int>()));
    take<std::optional<std::vector<int>>>(gw::componentCuttingTerminals(some<const gw::Instance&>()));
    take<gw::Cut>(gw::weakestTerminalCut(some<const gw::WeightedGraph&>(), some<const std::vector<int>&>()));
    take<gw::Cut>(gw::weakestTerminalCut(some<const gw::WeightedGraph&>(), some<const std::vector<int>&>(),
                                         some<const gw::Monitor&>()));
    take<std::add_lvalue_reference_t<int>>(some<gw::TreeAugmentation::TreeEdge&>().parent);
    take<std::add_lvalue_reference_t<int>>(some<gw::TreeAugmentation::TreeEdge&>().child);
    take<std::add_lvalue_reference_t<int>>(some<gw::TreeAugmentation::TreeEdge&>().source);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::TreeAugmentation::TreeEdge&>().coveredBy);
    (void)gw::TreeAugmentation::TreeEdge{some<int>(), some<int>(), some<int>(), some<std::vector<int>>()};
    take<std::add_lvalue_reference_t<int>>(some<gw::TreeAugmentation::Link&>().u);
    take<std::add_lvalue_reference_t<int>>(some<gw::TreeAugmentation::Link&>().v);
    take<std::add_lvalue_reference_t<int>>(some<gw::TreeAugmentation::Link&>().source);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::TreeAugmentation::Link&>().covers);
    (void)gw::TreeAugmentation::Link{some<int>(), some<int>(), some<int>(), some<std::vector<int>>()};
    (void)gw::TreeAugmentation(some<const gw::Instance&>(), some<int>());
    take<const std::vector<gw::TreeAugmentation::TreeEdge>&>(some<const gw::TreeAugmentation&>().tree());
    take<const std::vector<gw::TreeAugmentation::Link>&>(some<const gw::TreeAugmentation&>().links());
    take<std::vector<int>>(some<const gw::TreeAugmentation&>().treeCut(some<int>()));
    take<std::vector<int>>(some<const gw::TreeAugmentation&>().uncoveredBy(some<const std::vector<int>&>()));
    take<std::vector<int>>(some<const gw::TreeAugmentation&>().solve());
    take<std::vector<int>>(some<const gw::TreeAugmentation&>().solve(some<const gw::Monitor&>()));
    (void)sizeof(gw::Copies);
    (void)gw::GadgetGraph(some<const gw::Instance&>(), some<int>(), some<std::int64_t>());
    take<const gw::TreeAugmentation&>(some<const gw::GadgetGraph&>().tap());
    take<const std::shared_ptr<const gw::Instance>&>(some<const gw::GadgetGraph&>().graph());
    take<std::int64_t>(some<const gw::GadgetGraph&>().k());
    take<std::array<int, 2>>(some<const gw::GadgetGraph&>().middles(some<int>()));
    take<std::array<int, 4>>(gw::GadgetGraph::gadgetEdges(some<int>()));
    take<int>(some<const gw::GadgetGraph&>().linkEdge(some<int>()));
    take<std::vector<int>>(some<const gw::GadgetGraph&>().correspondingCut(some<int>()));
    take<std::vector<std::int64_t>>(
        some<const gw::GadgetGraph&>().fromLinks(some<const std::vector<int>&>()));
    take<std::vector<std::int64_t>>(some<const gw::GadgetGraph&>().withoutLinks());
    take<std::vector<std::int64_t>>(some<const gw::GadgetGraph&>().withLinksTraded(some<std::vector<int>>()));
    take<std::add_lvalue_reference_t<std::int64_t>>(some<gw::GadgetGraph::Rebalancing&>().surplus);
    take<std::add_lvalue_reference_t<std::optional<int>>>(some<gw::GadgetGraph::Rebalancing&>().link);
    (void)gw::GadgetGraph::Rebalancing{some<std::int64_t>(), some<std::optional<int>>()};
    take<gw::GadgetGraph::Rebalancing>(
        some<const gw::GadgetGraph&>().rebalance(some<std::vector<std::int64_t>&>(), some<int>()));
    take<std::vector<int>>(some<const gw::GadgetGraph&>().linksOf(some<const std::vector<std::int64_t>&>()));
    take<gw::Cut>(some<const gw::GadgetGraph&>().weakestCut(some<const std::vector<std::int64_t>&>()));
    take<std::add_lvalue_reference_t<std::shared_ptr<const std::vector<int>>>>(some<gw::Dual&>().set);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::Dual&>().value);
    (void)gw::Dual{some<std::shared_ptr<const std::vector<int>>>(), some<gw::Rational>()};
    take<std::add_lvalue_reference_t<int>>(some<gw::EdgeValue&>().edge);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::EdgeValue&>().value);
    take<bool>(some<const gw::EdgeValue&>().operator==(some<const gw::EdgeValue&>()));
    (void)gw::EdgeValue{some<int>(), some<gw::Rational>()};
    take<std::add_lvalue_reference_t<const gw::Instance&>>(some<gw::CutLp&>().instance);
    take<std::add_lvalue_reference_t<std::int64_t>>(some<gw::CutLp&>().level);
    take<std::add_lvalue_reference_t<int>>(some<gw::CutLp&>().root);
    take<std::add_lvalue_reference_t<bool>>(some<gw::CutLp&>().bounded);
    take<std::optional<std::int64_t>>(some<const gw::CutLp&>().upper(some<int>()));
    (void)gw::CutLp{some<const gw::Instance&>(), some<std::int64_t>(), some<int>(), some<bool>()};
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::CutLpOptimum&>().value);
    take<std::add_lvalue_reference_t<std::vector<gw::EdgeValue>>>(some<gw::CutLpOptimum&>().support);
    take<std::add_lvalue_reference_t<std::vector<gw::Dual>>>(some<gw::CutLpOptimum&>().duals);
    (void)gw::CutLpOptimum{some<gw::Rational>(), some<std::vector<gw::EdgeValue>>(),
                           some<std::vector<gw::Dual>>()};
    take<std::variant<gw::CutLpOptimum, gw::Cut>>(gw::solveCutLp(some<const gw::CutLp&>()));
    take<std::variant<gw::CutLpOptimum, gw::Cut>>(
        gw::solveCutLp(some<const gw::CutLp&>(), some<const gw::Monitor&>()));
    take<std::add_lvalue_reference_t<int>>(some<gw::RoundingEdge&>().u);
    take<std::add_lvalue_reference_t<int>>(some<gw::RoundingEdge&>().v);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::RoundingEdge&>().cost);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::RoundingEdge&>().y);
    take<std::add_lvalue_reference_t<int>>(some<gw::RoundingEdge&>().source);
    (void)gw::RoundingEdge{some<int>(), some<int>(), some<gw::Rational>(), some<gw::Rational>(), some<int>()};
    take<std::add_lvalue_reference_t<std::vector<std::string>>>(some<gw::RoundingInput&>().names);
    take<std::add_lvalue_reference_t<std::vector<gw::RoundingEdge>>>(some<gw::RoundingInput&>().edges);
    take<std::add_lvalue_reference_t<int>>(some<gw::RoundingInput&>().root);
    take<std::add_lvalue_reference_t<std::int64_t>>(some<gw::RoundingInput&>().level);
    take<std::add_lvalue_reference_t<bool>>(some<gw::RoundingInput&>().ghosts);
    (void)gw::RoundingInput{some<std::vector<std::string>>(), some<std::vector<gw::RoundingEdge>>(),
                            some<int>(), some<std::int64_t>(), some<bool>()};
    (void)gw::ghostValue;
    (void)gw::mostFractionalEdges;
    take<std::add_lvalue_reference_t<std::vector<gw::EdgeValue>>>(some<gw::step::Solve&>().changes);
    take<std::add_lvalue_reference_t<std::shared_ptr<const std::vector<gw::Dual>>>>(
        some<gw::step::Solve&>().duals);
    (void)gw::step::Solve{some<std::vector<gw::EdgeValue>>(),
                          some<std::shared_ptr<const std::vector<gw::Dual>>>()};
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::step::Delete&>().edges);
    (void)gw::step::Delete{some<std::vector<int>>()};
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::step::Freeze&>().edges);
    (void)gw::step::Freeze{some<std::vector<int>>()};
    take<std::add_lvalue_reference_t<int>>(some<gw::step::Ghost&>().edge);
    take<bool>(some<const gw::step::Ghost&>().operator==(some<const gw::step::Ghost&>()));
    (void)gw::step::Ghost{some<int>()};
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::step::Drop&>().set);
    take<bool>(some<const gw::step::Drop&>().operator==(some<const gw::step::Drop&>()));
    (void)gw::step::Drop{some<std::vector<int>>()};
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::step::Contract&>().set);
    take<bool>(some<const gw::step::Contract&>().operator==(some<const gw::step::Contract&>()));
    (void)gw::step::Contract{some<std::vector<int>>()};
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::step::Barrier&>().first);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::step::Barrier&>().second);
    (void)gw::step::Barrier{some<std::vector<int>>(), some<std::vector<int>>()};
    (void)sizeof(gw::Step);
    (void)sizeof(gw::Move);
    take<std::variant<gw::step::Solve, gw::step::Delete, gw::step::Freeze, gw::step::Ghost, gw::step::Drop,
                      gw::step::Contract, gw::step::Barrier>>(
        gw::toStep(some<const std::variant<gw::step::Ghost, gw::step::Drop, gw::step::Contract>&>()));
    take<std::optional<std::variant<gw::step::Ghost, gw::step::Drop, gw::step::Contract>>>(gw::toMove(
        some<const std::variant<gw::step::Solve, gw::step::Delete, gw::step::Freeze, gw::step::Ghost,
                                gw::step::Drop, gw::step::Contract, gw::step::Barrier>&>()));
    take<const std::vector<int>&>(
        gw::setOf(some<const std::variant<gw::step::Ghost, gw::step::Drop, gw::step::Contract>&>()));
    take<std::add_lvalue_reference_t<std::shared_ptr<const gw::RoundingInput>>>(some<gw::Rounding&>().input);
    take<std::add_lvalue_reference_t<
        std::vector<std::variant<gw::step::Solve, gw::step::Delete, gw::step::Freeze, gw::step::Ghost,
                                 gw::step::Drop, gw::step::Contract, gw::step::Barrier>>>>(
        some<gw::Rounding&>().steps);
    take<std::vector<std::variant<gw::step::Ghost, gw::step::Drop, gw::step::Contract>>>(
        some<const gw::Rounding&>().movesBefore(some<int>()));
    (void)gw::Rounding{
        some<std::shared_ptr<const gw::RoundingInput>>(),
        some<std::vector<std::variant<gw::step::Solve, gw::step::Delete, gw::step::Freeze, gw::step::Ghost,
                                      gw::step::Drop, gw::step::Contract, gw::step::Barrier>>>()};
    static_assert(static_cast<int>(gw::EdgeState::Free) == 0);
    static_assert(static_cast<int>(gw::EdgeState::Frozen) == 1);
    static_assert(static_cast<int>(gw::EdgeState::Deleted) == 2);
    (void)gw::RoundingState(some<std::shared_ptr<const gw::RoundingInput>>());
    (void)gw::RoundingState(some<const gw::Rounding&>(), some<int>());
    some<gw::RoundingState&>().apply(
        some<const std::variant<gw::step::Solve, gw::step::Delete, gw::step::Freeze, gw::step::Ghost,
                                gw::step::Drop, gw::step::Contract, gw::step::Barrier>&>());
    take<const gw::RoundingInput&>(some<const gw::RoundingState&>().input());
    take<std::int64_t>(some<const gw::RoundingState&>().level());
    take<int>(some<const gw::RoundingState&>().vertexCount());
    take<int>(some<const gw::RoundingState&>().edgeCount());
    take<bool>(some<const gw::RoundingState&>().solveIsDue());
    take<const std::vector<gw::Rational>&>(some<const gw::RoundingState&>().y());
    take<int>(some<const gw::RoundingState&>().ghost(some<int>()));
    take<gw::EdgeState>(some<const gw::RoundingState&>().stateOf(some<int>()));
    take<gw::Rational>(some<const gw::RoundingState&>().cost());
    take<const std::vector<int>&>(some<const gw::RoundingState&>().fractionalEdges());
    take<gw::Rational>(some<const gw::RoundingState&>().value(some<const std::vector<int>&>()));
    take<gw::Rational>(some<const gw::RoundingState&>().load(some<const std::vector<int>&>()));
    take<std::vector<int>>(some<const gw::RoundingState&>().fractionalAmong(some<const std::vector<int>&>()));
    take<int>(some<const gw::RoundingState&>().leader(some<int>()));
    take<std::vector<int>>(some<const gw::RoundingState&>().leaders());
    take<const std::vector<int>&>(some<const gw::RoundingState&>().members(some<int>()));
    take<bool>(some<const gw::RoundingState&>().isDropped(some<int>()));
    take<const std::vector<std::vector<int>>&>(some<const gw::RoundingState&>().contractions());
    take<std::pair<int, int>>(some<const gw::RoundingState&>().ends(some<int>()));
    take<std::vector<int>>(some<const gw::RoundingState&>().expand(some<const std::vector<int>&>()));
    take<std::vector<int>>(some<const gw::RoundingState&>().leadersOf(some<const std::vector<int>&>()));
    take<std::vector<int>>(some<const gw::RoundingState&>().cutEdges(some<const std::vector<int>&>()));
    take<std::vector<int>>(some<const gw::RoundingState&>().innerEdges(some<const std::vector<int>&>()));
    take<std::vector<int>>(some<const gw::RoundingState&>().bundle(some<int>(), some<int>()));
    take<gw::WeightedGraph>(
        some<const gw::RoundingState&>().loadGraph(some<const std::vector<gw::Rational>&>()));
    take<std::add_lvalue_reference_t<
        std::vector<std::variant<gw::step::Ghost, gw::step::Drop, gw::step::Contract>>>>(
        some<gw::Script&>().moves);
    take<std::add_lvalue_reference_t<std::vector<std::vector<gw::EdgeValue>>>>(some<gw::Script&>().solves);
    take<gw::Script>(gw::Script::of(some<const gw::Rounding&>(), some<int>()));
    (void)gw::Script{some<std::vector<std::variant<gw::step::Ghost, gw::step::Drop, gw::step::Contract>>>(),
                     some<std::vector<std::vector<gw::EdgeValue>>>()};
    take<std::add_lvalue_reference_t<gw::Script>>(some<gw::RoundingOptions&>().script);
    take<std::add_lvalue_reference_t<std::optional<std::size_t>>>(some<gw::RoundingOptions&>().seed);
    take<std::add_lvalue_reference_t<std::vector<std::vector<int>>>>(some<gw::RoundingOptions&>().likelyCuts);
    take<std::add_lvalue_reference_t<std::function<void(const gw::Rounding&)>>>(
        some<gw::RoundingOptions&>().onIteration);
    (void)gw::RoundingOptions{some<gw::Script>(), some<std::optional<std::size_t>>(),
                              some<std::vector<std::vector<int>>>(),
                              some<std::function<void(const gw::Rounding&)>>()};
    take<gw::Rounding>(gw::roundWithGhosts(some<gw::RoundingInput>()));
    take<gw::Rounding>(gw::roundWithGhosts(some<gw::RoundingInput>(), some<const gw::RoundingOptions&>(),
                                           some<const gw::Monitor&>()));
    take<std::add_lvalue_reference_t<std::optional<gw::Problem>>>(some<gw::RunOptions&>().problem);
    take<std::add_lvalue_reference_t<std::optional<std::int64_t>>>(some<gw::RunOptions&>().k);
    take<std::add_lvalue_reference_t<std::optional<std::string>>>(some<gw::RunOptions&>().root);
    take<std::add_lvalue_reference_t<bool>>(some<gw::RunOptions&>().ghosts);
    take<std::add_lvalue_reference_t<std::optional<std::size_t>>>(some<gw::RunOptions&>().seed);
    take<bool>(some<const gw::RunOptions&>().operator==(some<const gw::RunOptions&>()));
    (void)gw::RunOptions{some<std::optional<gw::Problem>>(), some<std::optional<std::int64_t>>(),
                         some<std::optional<std::string>>(), some<bool>(),
                         some<std::optional<std::size_t>>()};
    take<std::add_lvalue_reference_t<gw::Problem>>(some<gw::Settings&>().problem);
    take<std::add_lvalue_reference_t<std::int64_t>>(some<gw::Settings&>().k);
    take<std::add_lvalue_reference_t<int>>(some<gw::Settings&>().root);
    take<std::add_lvalue_reference_t<bool>>(some<gw::Settings&>().ghosts);
    take<std::add_lvalue_reference_t<std::optional<std::size_t>>>(some<gw::Settings&>().seed);
    (void)gw::Settings::allowance;
    take<std::int64_t>(some<const gw::Settings&>().lpLevel());
    take<std::int64_t>(some<const gw::Settings&>().roundingLevel());
    take<bool>(some<const gw::Settings&>().isBounded());
    take<gw::RunOptions>(some<const gw::Settings&>().toOptions(some<const gw::Instance&>()));
    (void)gw::Settings{some<gw::Problem>(), some<std::int64_t>(), some<int>(), some<bool>(),
                       some<std::optional<std::size_t>>()};
    take<std::size_t>(gw::parseSeed(some<std::string_view>()));
    take<gw::Problem>(gw::problemOf(some<const gw::Instance&>(), some<const gw::RunOptions&>()));
    take<gw::Settings>(gw::resolveSettings(some<const gw::Instance&>(), some<const gw::RunOptions&>()));
    take<std::vector<std::string>>(gw::unusedParts(some<const gw::Instance&>(), some<const gw::Settings&>()));
    take<std::string_view>(gw::displayName(some<gw::Problem>()));
    static_assert(static_cast<int>(gw::Status::Solved) == 0);
    static_assert(static_cast<int>(gw::Status::Infeasible) == 1);
    static_assert(static_cast<int>(gw::Status::Stuck) == 2);
    static_assert(static_cast<int>(gw::Status::Unfinished) == 3);
    take<std::add_lvalue_reference_t<std::vector<std::int64_t>>>(some<gw::Solution&>().copies);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::Solution&>().cost);
    take<std::add_lvalue_reference_t<gw::Cut>>(some<gw::Solution&>().weakestCut);
    (void)gw::Solution{some<std::vector<std::int64_t>>(), some<gw::Rational>(), some<gw::Cut>()};
    take<std::add_lvalue_reference_t<gw::GadgetGraph>>(some<gw::Reduction&>().gadgets);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::Reduction&>().optimalLinks);
    take<std::add_lvalue_reference_t<std::shared_ptr<const gw::Run>>>(some<gw::Reduction&>().ghostRun);
    (void)gw::Reduction{some<gw::GadgetGraph>(), some<std::vector<int>>(),
                        some<std::shared_ptr<const gw::Run>>()};
    take<std::add_lvalue_reference_t<std::shared_ptr<const gw::Instance>>>(some<gw::Run&>().instance);
    take<std::add_lvalue_reference_t<gw::Settings>>(some<gw::Run&>().settings);
    take<std::add_lvalue_reference_t<gw::Status>>(some<gw::Run&>().status);
    take<std::add_lvalue_reference_t<std::optional<gw::Cut>>>(some<gw::Run&>().obstacle);
    take<std::add_lvalue_reference_t<std::shared_ptr<const gw::Closure>>>(some<gw::Run&>().closure);
    take<std::add_lvalue_reference_t<std::shared_ptr<const gw::Reduction>>>(some<gw::Run&>().reduction);
    take<std::add_lvalue_reference_t<std::optional<gw::Rounding>>>(some<gw::Run&>().rounding);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::Run&>().lpValue);
    take<std::add_lvalue_reference_t<std::vector<gw::Dual>>>(some<gw::Run&>().lpDuals);
    take<std::add_lvalue_reference_t<std::optional<gw::Rational>>>(some<gw::Run&>().lpValueAtK);
    take<std::add_lvalue_reference_t<std::optional<gw::Solution>>>(some<gw::Run&>().solution);
    take<const gw::Instance&>(some<const gw::Run&>().roundedGraph());
    take<const gw::Instance&>(some<const gw::Run&>().solutionGraph());
    take<bool>(some<const gw::Run&>().yWasGiven());
    (void)gw::Run{some<std::shared_ptr<const gw::Instance>>(),
                  some<gw::Settings>(),
                  some<gw::Status>(),
                  some<std::optional<gw::Cut>>(),
                  some<std::shared_ptr<const gw::Closure>>(),
                  some<std::shared_ptr<const gw::Reduction>>(),
                  some<std::optional<gw::Rounding>>(),
                  some<gw::Rational>(),
                  some<std::vector<gw::Dual>>(),
                  some<std::optional<gw::Rational>>(),
                  some<std::optional<gw::Solution>>()};
    take<std::add_lvalue_reference_t<std::optional<std::vector<gw::EdgeValue>>>>(some<gw::Decisions&>().y);
    take<std::add_lvalue_reference_t<gw::Script>>(some<gw::Decisions&>().script);
    take<std::add_lvalue_reference_t<std::optional<std::vector<int>>>>(some<gw::Decisions&>().links);
    take<gw::Decisions>(gw::Decisions::of(some<const gw::Run&>(), some<int>()));
    (void)gw::Decisions{some<std::optional<std::vector<gw::EdgeValue>>>(), some<gw::Script>(),
                        some<std::optional<std::vector<int>>>()};
    (void)sizeof(gw::Preview);
    take<gw::Run>(gw::solve(some<std::shared_ptr<const gw::Instance>>()));
    take<gw::Run>(gw::solve(some<std::shared_ptr<const gw::Instance>>(), some<const gw::RunOptions&>(),
                            some<const gw::Monitor&>(), some<const gw::Decisions&>(),
                            some<const std::function<void(gw::Run)>&>()));
    take<std::add_lvalue_reference_t<std::string>>(some<gw::Alternative&>().offer);
    take<std::add_lvalue_reference_t<gw::RunOptions>>(some<gw::Alternative&>().options);
    (void)gw::Alternative{some<std::string>(), some<gw::RunOptions>()};
    take<std::vector<gw::Alternative>>(gw::feasibleAlternatives(some<const gw::Run&>()));
    take<std::optional<gw::Alternative>>(gw::livelierAlternative(some<const gw::Run&>()));
    take<std::optional<gw::Alternative>>(
        gw::livelierAlternative(some<const gw::Run&>(), some<const gw::Monitor&>()));
    take<std::add_lvalue_reference_t<int>>(some<gw::LpSnapshot::Column&>().u);
    take<std::add_lvalue_reference_t<int>>(some<gw::LpSnapshot::Column&>().v);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::LpSnapshot::Column&>().cost);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::LpSnapshot::Column&>().lower);
    take<std::add_lvalue_reference_t<std::optional<gw::Rational>>>(some<gw::LpSnapshot::Column&>().upper);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::LpSnapshot::Column&>().value);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::LpSnapshot::Column&>().reducedCost);
    (void)gw::LpSnapshot::Column{some<int>(),
                                 some<int>(),
                                 some<gw::Rational>(),
                                 some<gw::Rational>(),
                                 some<std::optional<gw::Rational>>(),
                                 some<gw::Rational>(),
                                 some<gw::Rational>()};
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::LpSnapshot::Row&>().set);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::LpSnapshot::Row&>().columns);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::LpSnapshot::Row&>().demand);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::LpSnapshot::Row&>().dual);
    (void)gw::LpSnapshot::Row{some<std::vector<int>>(), some<std::vector<int>>(), some<gw::Rational>(),
                              some<gw::Rational>()};
    take<std::add_lvalue_reference_t<std::vector<std::string>>>(some<gw::LpSnapshot&>().names);
    take<std::add_lvalue_reference_t<std::vector<gw::LpSnapshot::Column>>>(some<gw::LpSnapshot&>().columns);
    take<std::add_lvalue_reference_t<std::vector<gw::LpSnapshot::Row>>>(some<gw::LpSnapshot&>().rows);
    take<std::add_lvalue_reference_t<bool>>(some<gw::LpSnapshot&>().supportOnly);
    take<gw::Rational>(some<const gw::LpSnapshot&>().cost());
    take<gw::Rational>(some<const gw::LpSnapshot&>().boundFromRows());
    take<gw::Rational>(some<const gw::LpSnapshot&>().boundFromColumns());
    (void)gw::LpSnapshot{some<std::vector<std::string>>(), some<std::vector<gw::LpSnapshot::Column>>(),
                         some<std::vector<gw::LpSnapshot::Row>>(), some<bool>()};
    take<gw::LpSnapshot>(gw::snapshotFirstLp(some<const gw::Run&>()));
    take<gw::LpSnapshot>(gw::snapshotGhostLp(some<const gw::Rounding&>(), some<int>()));
    take<std::string>(gw::writeCplexLp(some<const gw::LpSnapshot&>(), some<const std::string&>()));
    static_assert(static_cast<int>(gw::CutProbe::Verdict::NoCut) == 0);
    static_assert(static_cast<int>(gw::CutProbe::Verdict::SplitsVertex) == 1);
    static_assert(static_cast<int>(gw::CutProbe::Verdict::AlreadyDropped) == 2);
    static_assert(static_cast<int>(gw::CutProbe::Verdict::Slack) == 3);
    static_assert(static_cast<int>(gw::CutProbe::Verdict::NotMinimal) == 4);
    static_assert(static_cast<int>(gw::CutProbe::Verdict::TooManyFractional) == 5);
    static_assert(static_cast<int>(gw::CutProbe::Verdict::FractionalInside) == 6);
    static_assert(static_cast<int>(gw::CutProbe::Verdict::Droppable) == 7);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::CutProbe&>().set);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::CutProbe&>().edges);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::CutProbe&>().fractional);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::CutProbe&>().y);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::CutProbe&>().g);
    take<std::add_lvalue_reference_t<gw::CutProbe::Verdict>>(some<gw::CutProbe&>().verdict);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::CutProbe&>().witnessSet);
    take<std::add_lvalue_reference_t<std::optional<int>>>(some<gw::CutProbe&>().witnessEdge);
    take<bool>(some<const gw::CutProbe&>().inLp());
    take<bool>(some<const gw::CutProbe&>().tight());
    take<bool>(some<const gw::CutProbe&>().minimal());
    take<bool>(some<const gw::CutProbe&>().droppable());
    (void)gw::CutProbe{some<std::vector<int>>(), some<std::vector<int>>(),  some<std::vector<int>>(),
                       some<gw::Rational>(),     some<gw::Rational>(),      some<gw::CutProbe::Verdict>(),
                       some<std::vector<int>>(), some<std::optional<int>>()};
    take<gw::CutProbe>(gw::probeCut(some<const gw::RoundingState&>(), some<const std::vector<int>&>()));
    static_assert(static_cast<int>(gw::PairProbe::Verdict::NoEdge) == 0);
    static_assert(static_cast<int>(gw::PairProbe::Verdict::TooLight) == 1);
    static_assert(static_cast<int>(gw::PairProbe::Verdict::TooHeavy) == 2);
    static_assert(static_cast<int>(gw::PairProbe::Verdict::GhostsOff) == 3);
    static_assert(static_cast<int>(gw::PairProbe::Verdict::Qualifies) == 4);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::PairProbe&>().edges);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::PairProbe&>().load);
    take<std::add_lvalue_reference_t<gw::PairProbe::Verdict>>(some<gw::PairProbe&>().verdict);
    (void)gw::PairProbe{some<std::vector<int>>(), some<gw::Rational>(), some<gw::PairProbe::Verdict>()};
    take<gw::PairProbe>(gw::probePair(some<const gw::RoundingState&>(), some<int>(), some<int>()));
    static_assert(static_cast<int>(gw::CutBound::Case::CrossesNothing) == 0);
    static_assert(static_cast<int>(gw::CutBound::Case::CrossesDisjointSets) == 1);
    static_assert(static_cast<int>(gw::CutBound::Case::CrossesChain) == 2);
    take<std::add_lvalue_reference_t<gw::CutBound::Case>>(some<gw::CutBound&>().kind);
    take<std::add_lvalue_reference_t<std::vector<std::vector<int>>>>(some<gw::CutBound&>().crossed);
    take<std::add_lvalue_reference_t<int>>(some<gw::CutBound&>().loss);
    (void)gw::CutBound{some<gw::CutBound::Case>(), some<std::vector<std::vector<int>>>(), some<int>()};
    take<gw::CutBound>(gw::boundOnCut(some<const gw::RoundingState&>(), some<const std::vector<int>&>()));
    take<std::vector<std::vector<int>>>(gw::tightSets(some<const gw::RoundingState&>(), some<int>()));
    take<std::vector<std::vector<int>>>(
        gw::tightSets(some<const gw::RoundingState&>(), some<int>(), some<const gw::Monitor&>()));
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::LaminarFamily::Member&>().set);
    take<std::add_lvalue_reference_t<int>>(some<gw::LaminarFamily::Member&>().parent);
    take<std::add_lvalue_reference_t<bool>>(some<gw::LaminarFamily::Member&>().isLeaf);
    take<std::add_lvalue_reference_t<int>>(some<gw::LaminarFamily::Member&>().fractionalOnCut);
    take<std::add_lvalue_reference_t<int>>(some<gw::LaminarFamily::Member&>().tokens);
    (void)gw::LaminarFamily::Member{some<std::vector<int>>(), some<int>(), some<bool>(), some<int>(),
                                    some<int>()};
    take<std::add_lvalue_reference_t<std::vector<gw::LaminarFamily::Member>>>(
        some<gw::LaminarFamily&>().members);
    take<std::add_lvalue_reference_t<int>>(some<gw::LaminarFamily&>().fractionalEdges);
    take<bool>(some<const gw::LaminarFamily&>().fixesY());
    (void)gw::LaminarFamily{some<std::vector<gw::LaminarFamily::Member>>(), some<int>()};
    take<gw::LaminarFamily>(gw::laminarFamily(some<const gw::RoundingState&>()));
    take<gw::LaminarFamily>(gw::laminarFamily(some<const gw::RoundingState&>(), some<const gw::Monitor&>()));
    { using gw::sizeOf; }
    take<std::vector<int>>(gw::indices(some<int>()));
    { using gw::sortUnique; }
    { using gw::append; }
    { using gw::eraseAt; }
    { using gw::filtered; }
    { using gw::mapped; }
    { using gw::includes; }
    (void)gw::InputError(some<const std::string&>());
    (void)gw::InputError(some<const std::string&>(), some<int>(), some<const std::string&>());
    take<const std::string&>(some<const gw::InputError&>().cause());
    take<const std::string&>(some<const gw::InputError&>().file());
    take<int>(some<const gw::InputError&>().line());
    take<gw::InputError>(some<const gw::InputError&>().inFile(some<const std::string&>()));
    (void)gw::limits::vertices;
    (void)gw::limits::edges;
    (void)gw::limits::fileBytes;
    (void)gw::limits::copies;
    (void)gw::limits::digits;
    (void)gw::limits::traceBytes;
    (void)gw::limits::nesting;
    (void)gw::Random(some<std::size_t>());
    take<int>(some<gw::Random&>().below(some<int>()));
    take<int>(some<gw::Random&>().between(some<int>(), some<int>()));
    take<double>(some<gw::Random&>().fraction());
    take<std::string>(gw::join(some<const std::vector<std::string>&>(), some<std::string_view>()));
    take<std::string>(gw::listed(some<std::vector<std::string>>()));
    take<std::string>(gw::listed(some<std::vector<std::string>>(), some<int>()));
    take<std::string>(gw::counted(some<std::int64_t>(), some<std::string_view>()));
    take<std::string>(gw::counted(some<std::int64_t>(), some<std::string_view>(), some<std::string_view>()));
    take<std::string_view>(gw::trimmed(some<std::string_view>()));
    take<std::string>(gw::lowered(some<std::string_view>()));
    take<std::string>(gw::capitalised(some<std::string>()));
    take<std::string>(gw::shortened(some<std::string_view>(), some<int>()));
    take<std::string>(gw::plainText(some<std::string_view>()));
    take<std::string>(gw::plainText(some<std::string_view>(), some<bool>()));
    take<std::string>(gw::inQuotes(some<std::string_view>()));
    take<std::vector<std::string_view>>(gw::splitWords(some<std::string_view>()));
    (void)gw::LocalFlow(some<const gw::WeightedGraph&>());
    take<std::optional<gw::Cut>>(some<gw::LocalFlow&>().cheapestCut(
        some<const std::vector<int>&>(), some<const std::vector<bool>&>(), some<const gw::Rational&>()));
    take<gw::Cut>(gw::minimumCut(some<const gw::WeightedGraph&>()));
    take<gw::Cut>(gw::minimumCut(some<const gw::WeightedGraph&>(), some<const gw::Monitor&>()));
    take<std::vector<std::vector<int>>>(
        gw::cutsBelow(some<const gw::WeightedGraph&>(), some<const gw::Rational&>()));
    take<std::vector<std::vector<int>>>(gw::cutsBelow(
        some<const gw::WeightedGraph&>(), some<const gw::Rational&>(), some<const gw::Monitor&>()));
    static_assert(static_cast<int>(gw::Family::Cycle) == 0);
    static_assert(static_cast<int>(gw::Family::Prism) == 1);
    static_assert(static_cast<int>(gw::Family::Complete) == 2);
    static_assert(static_cast<int>(gw::Family::RandomPoints) == 3);
    static_assert(static_cast<int>(gw::Family::TreeWithLinks) == 4);
    take<gw::Instance>(gw::generate(some<gw::Family>(), some<int>(), some<std::size_t>()));
    take<gw::Instance>(
        gw::randomBoundedInstance(some<int>(), some<int>(), some<std::int64_t>(), some<gw::Random&>()));
    take<std::string>(gw::shortName(some<int>()));
    take<std::add_lvalue_reference_t<bool>>(some<gw::Events&>().ghostAfterContraction);
    take<std::add_lvalue_reference_t<bool>>(some<gw::Events&>().nestedContractions);
    take<std::add_lvalue_reference_t<bool>>(some<gw::Events&>().barrier);
    (void)gw::Events{some<bool>(), some<bool>(), some<bool>()};
    take<gw::Events>(gw::eventsIn(some<const gw::Rounding&>()));
    take<std::add_lvalue_reference_t<gw::Events>>(some<gw::ExampleRequest&>().wanted);
    take<std::add_lvalue_reference_t<int>>(some<gw::ExampleRequest&>().vertices);
    take<std::add_lvalue_reference_t<std::size_t>>(some<gw::ExampleRequest&>().seed);
    take<std::add_lvalue_reference_t<int>>(some<gw::ExampleRequest&>().attempts);
    (void)gw::ExampleRequest::fewestVertices;
    (void)gw::ExampleRequest::mostVertices;
    (void)gw::ExampleRequest{some<gw::Events>(), some<int>(), some<std::size_t>(), some<int>()};
    take<std::optional<gw::Instance>>(gw::findExample(some<const gw::ExampleRequest&>()));
    take<std::optional<gw::Instance>>(
        gw::findExample(some<const gw::ExampleRequest&>(), some<const gw::Monitor&>()));
    take<std::add_lvalue_reference_t<std::string>>(some<gw::Field&>().name);
    take<std::add_lvalue_reference_t<std::string>>(some<gw::Field&>().value);
    take<std::add_lvalue_reference_t<int>>(some<gw::Field&>().line);
    take<gw::Rational>(some<const gw::Field&>().number());
    take<gw::Rational>(some<const gw::Field&>().nonNegative());
    take<gw::Rational>(some<const gw::Field&>().amount());
    take<std::int64_t>(some<const gw::Field&>().integer(some<std::int64_t>(), some<std::int64_t>()));
    take<double>(some<const gw::Field&>().real());
    take<std::optional<double>>(some<const gw::Field&>().realIfAny());
    take<std::optional<bool>>(some<const gw::Field&>().truthIfAny());
    some<const gw::Field&>().refuse(some<std::string_view>());
    (void)gw::Field{some<std::string>(), some<std::string>(), some<int>()};
    (void)gw::Lines(some<std::string_view>());
    take<std::optional<std::string_view>>(some<gw::Lines&>().next());
    take<int>(some<const gw::Lines&>().number());
    take<std::unique_lock<std::mutex>>(gw::lockGraphviz());
    take<std::add_lvalue_reference_t<std::string>>(some<gw::DotGraph::Node&>().name);
    take<std::add_lvalue_reference_t<std::vector<gw::Field>>>(some<gw::DotGraph::Node&>().attributes);
    take<std::add_lvalue_reference_t<int>>(some<gw::DotGraph::Node&>().line);
    (void)gw::DotGraph::Node{some<std::string>(), some<std::vector<gw::Field>>(), some<int>()};
    take<std::add_lvalue_reference_t<int>>(some<gw::DotGraph::Arc&>().tail);
    take<std::add_lvalue_reference_t<int>>(some<gw::DotGraph::Arc&>().head);
    take<std::add_lvalue_reference_t<std::vector<gw::Field>>>(some<gw::DotGraph::Arc&>().attributes);
    take<std::add_lvalue_reference_t<int>>(some<gw::DotGraph::Arc&>().line);
    (void)gw::DotGraph::Arc{some<int>(), some<int>(), some<std::vector<gw::Field>>(), some<int>()};
    take<std::add_lvalue_reference_t<bool>>(some<gw::DotGraph&>().directed);
    take<std::add_lvalue_reference_t<bool>>(some<gw::DotGraph&>().followedByAnother);
    take<std::add_lvalue_reference_t<std::vector<gw::Field>>>(some<gw::DotGraph&>().attributes);
    take<std::add_lvalue_reference_t<std::vector<gw::DotGraph::Node>>>(some<gw::DotGraph&>().nodes);
    take<std::add_lvalue_reference_t<std::vector<gw::DotGraph::Arc>>>(some<gw::DotGraph&>().arcs);
    (void)gw::DotGraph{some<bool>(), some<bool>(), some<std::vector<gw::Field>>(),
                       some<std::vector<gw::DotGraph::Node>>(), some<std::vector<gw::DotGraph::Arc>>()};
    take<gw::DotGraph>(gw::parseDot(some<std::string_view>()));
    take<gw::DotGraph>(gw::parseDot(some<std::string_view>(), some<const gw::Monitor&>()));
    take<std::string>(gw::decodeText(some<std::string>(), some<std::vector<std::string>&>()));
    take<std::optional<std::string>>(gw::encodeUtf8(some<unsigned int>()));
    static_assert(static_cast<int>(gw::Format::Dot) == 0);
    static_assert(static_cast<int>(gw::Format::Tsplib) == 1);
    static_assert(static_cast<int>(gw::Format::Stp) == 2);
    static_assert(static_cast<int>(gw::Format::Gml) == 3);
    static_assert(static_cast<int>(gw::Format::Graphml) == 4);
    static_assert(static_cast<int>(gw::Format::Table) == 5);
    static_assert(static_cast<int>(gw::Format::Trace) == 6);
    take<gw::Format>(gw::detectFormat(some<std::string_view>(), some<std::string_view>()));
    take<std::add_lvalue_reference_t<std::string>>(some<gw::ReadOptions&>().costAttribute);
    take<std::add_lvalue_reference_t<gw::Monitor>>(some<gw::ReadOptions&>().monitor);
    (void)gw::ReadOptions{some<std::string>(), some<gw::Monitor>()};
    take<std::add_lvalue_reference_t<gw::Instance>>(some<gw::Reading&>().instance);
    take<std::add_lvalue_reference_t<std::vector<std::string>>>(some<gw::Reading&>().notices);
    take<std::add_lvalue_reference_t<std::vector<std::string>>>(some<gw::Reading&>().possibleCosts);
    (void)gw::Reading{some<gw::Instance>(), some<std::vector<std::string>>(),
                      some<std::vector<std::string>>()};
    (void)gw::AmbiguousCost(some<const gw::InputError&>(), some<std::vector<std::string>>());
    take<const std::vector<std::string>&>(some<const gw::AmbiguousCost&>().columns());
    take<gw::Reading>(gw::readDot(some<std::string_view>()));
    take<gw::Reading>(gw::readDot(some<std::string_view>(), some<const gw::ReadOptions&>()));
    take<gw::Reading>(gw::readTsplib(some<std::string_view>()));
    take<gw::Reading>(gw::readTsplib(some<std::string_view>(), some<const gw::ReadOptions&>()));
    take<gw::Reading>(gw::readStp(some<std::string_view>()));
    take<gw::Reading>(gw::readStp(some<std::string_view>(), some<const gw::ReadOptions&>()));
    take<gw::Reading>(gw::readGml(some<std::string_view>()));
    take<gw::Reading>(gw::readGml(some<std::string_view>(), some<const gw::ReadOptions&>()));
    take<gw::Reading>(gw::readGraphml(some<std::string_view>()));
    take<gw::Reading>(gw::readGraphml(some<std::string_view>(), some<const gw::ReadOptions&>()));
    take<gw::Reading>(gw::readTable(some<std::string_view>()));
    take<gw::Reading>(gw::readTable(some<std::string_view>(), some<const gw::ReadOptions&>()));
    take<std::add_lvalue_reference_t<std::optional<int>>>(some<gw::SavedView&>().step);
    take<std::add_lvalue_reference_t<std::vector<gw::Point>>>(some<gw::SavedView&>().positions);
    (void)gw::SavedView{some<std::optional<int>>(), some<std::vector<gw::Point>>()};
    take<std::add_lvalue_reference_t<gw::RunOptions>>(some<gw::SavedRun&>().options);
    take<std::add_lvalue_reference_t<gw::Decisions>>(some<gw::SavedRun&>().decisions);
    take<std::add_lvalue_reference_t<gw::SavedView>>(some<gw::SavedRun&>().view);
    take<std::add_lvalue_reference_t<std::string>>(some<gw::SavedRun&>().claims);
    (void)gw::SavedRun{some<gw::RunOptions>(), some<gw::Decisions>(), some<gw::SavedView>(),
                       some<std::string>()};
    take<std::add_lvalue_reference_t<std::string>>(some<gw::Document&>().fileName);
    take<std::add_lvalue_reference_t<gw::Format>>(some<gw::Document&>().format);
    take<std::add_lvalue_reference_t<std::shared_ptr<const gw::Instance>>>(some<gw::Document&>().instance);
    take<std::add_lvalue_reference_t<std::vector<std::string>>>(some<gw::Document&>().notices);
    take<std::add_lvalue_reference_t<std::string>>(some<gw::Document&>().tsplibText);
    take<std::add_lvalue_reference_t<std::optional<gw::SavedRun>>>(some<gw::Document&>().saved);
    take<std::add_lvalue_reference_t<std::vector<std::string>>>(some<gw::Document&>().possibleCosts);
    (void)gw::Document{some<std::string>(),
                       some<gw::Format>(),
                       some<std::shared_ptr<const gw::Instance>>(),
                       some<std::vector<std::string>>(),
                       some<std::string>(),
                       some<std::optional<gw::SavedRun>>(),
                       some<std::vector<std::string>>()};
    take<gw::Document>(gw::readDocument(some<std::string>(), some<const std::string&>()));
    take<gw::Document>(
        gw::readDocument(some<std::string>(), some<const std::string&>(), some<const gw::ReadOptions&>()));
    take<gw::Document>(gw::loadDocument(some<const std::filesystem::path&>()));
    take<gw::Document>(
        gw::loadDocument(some<const std::filesystem::path&>(), some<const gw::ReadOptions&>()));
    take<gw::Run>(gw::solve(some<const gw::Document&>()));
    take<gw::Run>(gw::solve(some<const gw::Document&>(), some<const gw::RunOptions&>(),
                            some<const gw::Monitor&>(), some<const std::function<void(gw::Run)>&>()));
    gw::requireDotWithinLimits(some<std::string_view>());
    take<std::string>(gw::writeDot(some<const gw::Instance&>()));
    take<std::string>(gw::spell(some<const gw::Rational&>()));
    (void)gw::GraphBuilder(some<const gw::ReadOptions&>());
    take<int>(some<gw::GraphBuilder&>().vertex(some<const std::string&>(), some<int>()));
    take<int>(some<gw::GraphBuilder&>().declareVertex(some<const std::string&>(), some<int>()));
    some<gw::GraphBuilder&>().describeVertex(some<int>(), some<const std::vector<gw::Field>&>());
    some<gw::GraphBuilder&>().addEdge(some<int>(), some<int>(), some<bool>(),
                                      some<const std::vector<gw::Field>&>(), some<int>());
    some<gw::GraphBuilder&>().describeGraph(some<const gw::Field&>());
    some<gw::GraphBuilder&>().notice(some<std::string>());
    take<gw::Reading>(some<gw::GraphBuilder&>().finish());
    gw::GraphBuilder::requireVertexCount(some<std::int64_t>(), some<int>());
    gw::GraphBuilder::requireEdgeCount(some<std::int64_t>(), some<int>());
    gw::GraphBuilder::requireNesting(some<int>(), some<int>());
    take<std::add_lvalue_reference_t<std::vector<std::string>>>(some<gw::TableRow&>().cells);
    take<std::add_lvalue_reference_t<int>>(some<gw::TableRow&>().line);
    take<std::string>(some<const gw::TableRow&>().cell(some<std::size_t>()));
    (void)gw::TableRow{some<std::vector<std::string>>(), some<int>()};
    (void)gw::TableRows(some<std::string_view>(), some<char>());
    take<std::optional<gw::TableRow>>(some<gw::TableRows&>().next());
    (void)gw::NumberStyle(some<char>());
    take<bool>(gw::NumberStyle::looksNumeric(some<std::string_view>()));
    some<gw::NumberStyle&>().learnFrom(some<std::string_view>(), some<int>());
    take<std::string>(some<const gw::NumberStyle&>().normalise(some<std::string_view>(), some<int>()));
    take<std::add_lvalue_reference_t<char>>(some<gw::TableShape&>().separator);
    take<std::add_lvalue_reference_t<int>>(some<gw::TableShape&>().firstLine);
    take<std::add_lvalue_reference_t<std::size_t>>(some<gw::TableShape&>().source);
    take<std::add_lvalue_reference_t<std::size_t>>(some<gw::TableShape&>().target);
    take<std::add_lvalue_reference_t<std::vector<std::pair<std::size_t, std::string>>>>(
        some<gw::TableShape&>().attributes);
    take<std::add_lvalue_reference_t<std::size_t>>(some<gw::TableShape&>().width);
    take<std::add_lvalue_reference_t<bool>>(some<gw::TableShape&>().dictionaries);
    take<std::add_lvalue_reference_t<std::vector<std::string>>>(some<gw::TableShape&>().notices);
    (void)gw::TableShape{some<char>(),
                         some<int>(),
                         some<std::size_t>(),
                         some<std::size_t>(),
                         some<std::vector<std::pair<std::size_t, std::string>>>(),
                         some<std::size_t>(),
                         some<bool>(),
                         some<std::vector<std::string>>()};
    take<gw::TableShape>(gw::inferTableShape(some<std::string_view>(), some<const std::string&>()));
    take<bool>(gw::isRemark(some<const gw::TableRow&>()));
    take<std::add_lvalue_reference_t<bool>>(some<gw::TraceOptions&>().certificates);
    take<std::add_lvalue_reference_t<gw::SavedView>>(some<gw::TraceOptions&>().view);
    (void)gw::TraceOptions{some<bool>(), some<gw::SavedView>()};
    take<std::string>(gw::writeTrace(some<const gw::Run&>(), some<const gw::Document&>()));
    take<std::string>(
        gw::writeTrace(some<const gw::Run&>(), some<const gw::Document&>(), some<const gw::TraceOptions&>()));
    take<gw::Instance>(gw::readTrace(some<std::string_view>(), some<gw::Document&>()));
    gw::checkClaims(some<const gw::SavedRun&>(), some<const gw::Run&>());
    take<std::add_lvalue_reference_t<std::string>>(some<gw::XmlElement&>().name);
    take<std::add_lvalue_reference_t<std::map<std::string, std::string, std::less<>>>>(
        some<gw::XmlElement&>().attributes);
    take<std::add_lvalue_reference_t<int>>(some<gw::XmlElement&>().line);
    take<std::add_lvalue_reference_t<std::string>>(some<gw::XmlElement&>().text);
    take<std::string>(some<const gw::XmlElement&>().attribute(some<std::string_view>()));
    (void)gw::XmlElement{some<std::string>(), some<std::map<std::string, std::string, std::less<>>>(),
                         some<int>(), some<std::string>()};
    (void)sizeof(gw::XmlHandler);
    gw::parseXml(some<std::string_view>(), some<const std::function<void(const gw::XmlElement&)>&>(),
                 some<const std::function<void(const gw::XmlElement&)>&>());
    (void)sizeof(gw::lp::Incidence);
    take<std::vector<std::vector<int>>>(gw::lp::incidenceOf(some<const gw::CutLp&>()));
    take<std::optional<std::vector<int>>>(gw::lp::feasibleCore(
        some<const gw::CutLp&>(), some<const std::vector<std::vector<int>>&>(), some<const gw::Monitor&>()));
    take<gw::Cut>(gw::lp::leastCapacityCut(some<const gw::CutLp&>(), some<const gw::Monitor&>()));
    take<std::vector<int>>(
        gw::lp::underpricedEdges(some<const gw::CutLp&>(), some<const std::vector<std::vector<int>>&>(),
                                 some<const std::vector<bool>&>(), some<const std::vector<gw::Dual>&>(),
                                 some<const gw::Rational&>(), some<const gw::Monitor&>()));
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::lp::Column&>().cost);
    take<std::add_lvalue_reference_t<std::int64_t>>(some<gw::lp::Column&>().lower);
    take<std::add_lvalue_reference_t<std::optional<std::int64_t>>>(some<gw::lp::Column&>().upper);
    take<bool>(some<const gw::lp::Column&>().isFixed());
    (void)gw::lp::Column{some<gw::Rational>(), some<std::int64_t>(), some<std::optional<std::int64_t>>()};
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::lp::Row&>().columns);
    take<std::add_lvalue_reference_t<std::int64_t>>(some<gw::lp::Row&>().demand);
    (void)gw::lp::Row{some<std::vector<int>>(), some<std::int64_t>()};
    take<std::add_lvalue_reference_t<std::vector<gw::lp::Column>>>(some<gw::lp::Program&>().columns);
    take<std::add_lvalue_reference_t<std::vector<gw::lp::Row>>>(some<gw::lp::Program&>().rows);
    (void)gw::lp::Program{some<std::vector<gw::lp::Column>>(), some<std::vector<gw::lp::Row>>()};
    static_assert(static_cast<int>(gw::lp::Place::Basic) == 0);
    static_assert(static_cast<int>(gw::lp::Place::AtLower) == 1);
    static_assert(static_cast<int>(gw::lp::Place::AtUpper) == 2);
    take<std::add_lvalue_reference_t<std::vector<gw::lp::Place>>>(some<gw::lp::Basis&>().columns);
    take<std::add_lvalue_reference_t<std::vector<gw::lp::Place>>>(some<gw::lp::Basis&>().rows);
    take<bool>(some<const gw::lp::Basis&>().operator==(some<const gw::lp::Basis&>()));
    (void)gw::lp::Basis{some<std::vector<gw::lp::Place>>(), some<std::vector<gw::lp::Place>>()};
    take<std::add_lvalue_reference_t<std::vector<gw::Rational>>>(some<gw::lp::Optimum&>().values);
    take<std::add_lvalue_reference_t<std::vector<gw::Rational>>>(some<gw::lp::Optimum&>().duals);
    take<std::add_lvalue_reference_t<gw::lp::Basis>>(some<gw::lp::Optimum&>().basis);
    (void)gw::lp::Optimum{some<std::vector<gw::Rational>>(), some<std::vector<gw::Rational>>(),
                          some<gw::lp::Basis>()};
    take<gw::lp::Optimum>(gw::lp::solveExactly(some<const gw::lp::Program&>(), some<const gw::lp::Basis&>()));
    take<gw::lp::Optimum>(gw::lp::solveExactly(some<const gw::lp::Program&>(), some<const gw::lp::Basis&>(),
                                               some<const gw::Monitor&>()));
    (void)gw::lp::GlpkProblem();
    some<gw::lp::GlpkProblem&>().addColumn(some<double>(), some<double>(), some<std::optional<double>>(),
                                           some<const std::vector<int>&>());
    some<gw::lp::GlpkProblem&>().addRow(some<const std::vector<int>&>(), some<double>());
    some<gw::lp::GlpkProblem&>().setBounds(some<int>(), some<double>(), some<std::optional<double>>());
    some<gw::lp::GlpkProblem&>().setCost(some<int>(), some<double>());
    some<gw::lp::GlpkProblem&>().setDemand(some<int>(), some<double>());
    some<gw::lp::GlpkProblem&>().removeRows(some<const std::vector<int>&>());
    take<bool>(some<gw::lp::GlpkProblem&>().optimise(some<const gw::Monitor&>()));
    take<std::optional<std::vector<std::int64_t>>>(
        some<gw::lp::GlpkProblem&>().optimiseInIntegers(some<const gw::Monitor&>()));
    take<gw::lp::Basis>(some<const gw::lp::GlpkProblem&>().basis());
    some<gw::lp::GlpkProblem&>().setBasis(some<const gw::lp::Basis&>());
    take<std::vector<double>>(some<const gw::lp::GlpkProblem&>().values());
    take<std::vector<double>>(some<const gw::lp::GlpkProblem&>().duals());
    take<std::add_lvalue_reference_t<double>>(some<gw::lp::Solver::Units&>().value);
    take<std::add_lvalue_reference_t<double>>(some<gw::lp::Solver::Units&>().cost);
    (void)gw::lp::Solver::Units{some<double>(), some<double>()};
    take<std::add_lvalue_reference_t<std::vector<double>>>(some<gw::lp::Solver::Estimate&>().values);
    take<std::add_lvalue_reference_t<std::vector<double>>>(some<gw::lp::Solver::Estimate&>().duals);
    (void)gw::lp::Solver::Estimate{some<std::vector<double>>(), some<std::vector<double>>()};
    (void)gw::lp::Solver(some<gw::lp::Solver::Units>());
    take<double>(gw::lp::Solver::typicalCost(some<std::vector<double>>()));
    take<const gw::lp::Program&>(some<const gw::lp::Solver&>().program());
    some<gw::lp::Solver&>().addColumn(some<const gw::lp::Column&>());
    some<gw::lp::Solver&>().addColumn(some<const gw::lp::Column&>(), some<const std::vector<int>&>());
    some<gw::lp::Solver&>().addRow(some<gw::lp::Row>());
    some<gw::lp::Solver&>().fix(some<int>(), some<std::int64_t>());
    some<gw::lp::Solver&>().setDemand(some<int>(), some<std::int64_t>());
    some<gw::lp::Solver&>().disable(some<int>());
    take<std::vector<int>>(some<gw::lp::Solver&>().removeIdleRows(some<const std::vector<int>&>()));
    take<std::optional<gw::lp::Solver::Estimate>>(
        some<gw::lp::Solver&>().estimate(some<const gw::Monitor&>()));
    take<const gw::lp::Optimum&>(some<gw::lp::Solver&>().solve(some<const gw::Monitor&>()));
    take<bool>(some<const gw::lp::Solver&>().optimumStands());
    (void)gw::lp::SparseLu(some<const std::vector<std::vector<int>>&>(), some<int>());
    take<int>(some<const gw::lp::SparseLu&>().rank());
    take<std::vector<int>>(some<const gw::lp::SparseLu&>().independentRows());
    take<std::vector<gw::Rational>>(some<const gw::lp::SparseLu&>().solve(some<std::vector<gw::Rational>>()));
    take<std::vector<gw::Rational>>(
        some<const gw::lp::SparseLu&>().solveTransposed(some<std::vector<gw::Rational>>()));
    take<std::vector<gw::Rational>>(some<const gw::lp::SparseLu&>().nullVector());
    gw::removeEdges(some<gw::Instance&>(), some<const std::vector<int>&>());
    gw::removeVertices(some<gw::Instance&>(), some<const std::vector<int>&>());
    take<int>(gw::addEdge(some<gw::Instance&>(), some<gw::Edge>()));
    take<gw::Instance>(gw::largestComponent(some<gw::Instance>()));
    (void)gw::GhostLp(some<const gw::RoundingState&>(), some<const std::vector<std::vector<int>>&>());
    some<gw::GhostLp&>().notice(
        some<const std::variant<gw::step::Solve, gw::step::Delete, gw::step::Freeze, gw::step::Ghost,
                                gw::step::Drop, gw::step::Contract, gw::step::Barrier>&>());
    take<gw::step::Solve>(some<gw::GhostLp&>().solve(some<const gw::Monitor&>()));
    take<gw::step::Solve>(
        some<gw::GhostLp&>().adopt(some<const std::vector<gw::EdgeValue>&>(), some<const gw::Monitor&>()));
    static_assert(static_cast<int>(gw::Check::Relation::AtMost) == 0);
    static_assert(static_cast<int>(gw::Check::Relation::AtLeast) == 1);
    take<std::add_lvalue_reference_t<std::string>>(some<gw::Check&>().claim);
    take<std::add_lvalue_reference_t<std::string>>(some<gw::Check&>().explanation);
    take<std::add_lvalue_reference_t<std::optional<gw::Rational>>>(some<gw::Check&>().measured);
    take<std::add_lvalue_reference_t<gw::Check::Relation>>(some<gw::Check&>().relation);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::Check&>().bound);
    take<bool>(some<const gw::Check&>().holds());
    take<std::string>(some<const gw::Check&>().comparison());
    (void)gw::Check{some<std::string>(), some<std::string>(), some<std::optional<gw::Rational>>(),
                    some<gw::Check::Relation>(), some<gw::Rational>()};
    take<std::vector<gw::Check>>(gw::checkInvariants(some<const gw::Rounding&>(), some<int>()));
    take<std::add_lvalue_reference_t<int>>(some<gw::IterationSummary&>().step);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::IterationSummary&>().cost);
    take<std::add_lvalue_reference_t<int>>(some<gw::IterationSummary&>().fractionalEdges);
    (void)gw::IterationSummary{some<int>(), some<gw::Rational>(), some<int>()};
    take<std::vector<gw::IterationSummary>>(gw::summariseIterations(some<const gw::Rounding&>()));
    (void)gw::LpCuts(some<const gw::RoundingState&>(), some<const std::vector<gw::Rational>&>());
    (void)gw::LpCuts(some<const gw::RoundingState&>());
    take<const gw::WeightedGraph&>(some<const gw::LpCuts&>().graph());
    take<std::vector<std::vector<int>>>(some<gw::LpCuts&>().violatedSets(some<const std::vector<int>&>()));
    take<std::vector<std::vector<int>>>(
        some<gw::LpCuts&>().violatedSets(some<const std::vector<int>&>(), some<const gw::Monitor&>()));
    take<std::vector<std::vector<int>>>(some<gw::LpCuts&>().smallTightSetsAt(some<int>()));
    take<std::optional<std::vector<int>>>(
        some<gw::LpCuts&>().tightSetInside(some<const std::vector<int>&>()));
    take<std::optional<std::vector<int>>>(
        some<gw::LpCuts&>().leastTightSet(some<const std::vector<int>&>(), some<const std::vector<int>&>()));
    take<bool>(some<const gw::LpCuts&>().isTightAlone(some<int>()));
    take<std::vector<int>>(some<const gw::LpCuts&>().partners(some<int>()));
    take<bool>(gw::inGhostWindow(some<const gw::Rational&>(), some<std::int64_t>()));
    (void)gw::LegalMoves(some<const gw::RoundingState&>());
    some<gw::LegalMoves&>().notice(
        some<const std::variant<gw::step::Solve, gw::step::Delete, gw::step::Freeze, gw::step::Ghost,
                                gw::step::Drop, gw::step::Contract, gw::step::Barrier>&>());
    take<const std::vector<std::variant<gw::step::Ghost, gw::step::Drop, gw::step::Contract>>&>(
        some<gw::LegalMoves&>().list());
    take<const std::vector<std::variant<gw::step::Ghost, gw::step::Drop, gw::step::Contract>>&>(
        some<gw::LegalMoves&>().list(some<const gw::Monitor&>()));
    take<bool>(gw::isAmong(
        some<const std::variant<gw::step::Ghost, gw::step::Drop, gw::step::Contract>&>(),
        some<const std::vector<std::variant<gw::step::Ghost, gw::step::Drop, gw::step::Contract>>&>(),
        some<const gw::RoundingState&>()));
    take<std::optional<gw::step::Barrier>>(gw::findBarrier(some<const gw::RoundingState&>()));
    take<std::vector<gw::Check>>(gw::checkPromises(some<const gw::Run&>()));
    take<std::string>(gw::explainInfeasibility(some<const gw::Run&>()));
}
