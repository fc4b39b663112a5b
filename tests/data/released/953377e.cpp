// Written by scripts/record-release, and never changed. It is compiled and linked, but not run.
#include <engine/analysis/alternatives.h>
#include <engine/analysis/comparison.h>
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
#include <engine/cuts/terminal_cuts.h>
#include <engine/cuts/weighted_graph.h>
#include <engine/examples/generators.h>
#include <engine/examples/lively.h>
#include <engine/examples/search.h>
#include <engine/formats/advice.h>
#include <engine/formats/cgraph.h>
#include <engine/formats/decoding.h>
#include <engine/formats/detection.h>
#include <engine/formats/document.h>
#include <engine/formats/dot_census.h>
#include <engine/formats/dot_writer.h>
#include <engine/formats/fields.h>
#include <engine/formats/format_table.h>
#include <engine/formats/graph_builder.h>
#include <engine/formats/reading.h>
#include <engine/formats/solution_writer.h>
#include <engine/formats/table_rows.h>
#include <engine/formats/table_shape.h>
#include <engine/formats/trace.h>
#include <engine/formats/xml.h>
#include <engine/lp/core_edges.h>
#include <engine/lp/cut_lp.h>
#include <engine/lp/edge_values.h>
#include <engine/lp/exact_simplex.h>
#include <engine/lp/glpk_problem.h>
#include <engine/lp/program.h>
#include <engine/lp/solver.h>
#include <engine/lp/sparse_lu.h>
#include <engine/methods/exact.h>
#include <engine/methods/method_run.h>
#include <engine/methods/rivals.h>
#include <engine/model/editing.h>
#include <engine/model/instance.h>
#include <engine/model/vertex_set.h>
#include <engine/proofs/blind_spot.h>
#include <engine/proofs/bound.h>
#include <engine/proofs/closure.h>
#include <engine/proofs/corners.h>
#include <engine/proofs/drop.h>
#include <engine/proofs/ends.h>
#include <engine/proofs/hardness.h>
#include <engine/proofs/inside.h>
#include <engine/proofs/iteration.h>
#include <engine/proofs/lemmas.h>
#include <engine/proofs/lp.h>
#include <engine/proofs/parity.h>
#include <engine/proofs/ratio.h>
#include <engine/proofs/region.h>
#include <engine/proofs/tokens.h>
#include <engine/proofs/uncross.h>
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
#include <engine/run/method.h>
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
    take<std::vector<int>>(gw::setOfBits(some<unsigned int>()));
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
    static_assert(static_cast<int>(gw::MethodStep::Kind::Floor) == 0);
    static_assert(static_cast<int>(gw::MethodStep::Kind::RoundUp) == 1);
    static_assert(static_cast<int>(gw::MethodStep::Kind::Take) == 2);
    static_assert(static_cast<int>(gw::MethodStep::Kind::Relax) == 3);
    static_assert(static_cast<int>(gw::MethodStep::Kind::Solve) == 4);
    static_assert(static_cast<int>(gw::MethodStep::Kind::Start) == 5);
    take<std::add_lvalue_reference_t<gw::MethodStep::Kind>>(some<gw::MethodStep&>().kind);
    take<std::add_lvalue_reference_t<std::vector<gw::EdgeValue>>>(some<gw::MethodStep&>().changes);
    (void)gw::MethodStep{some<gw::MethodStep::Kind>(), some<std::vector<gw::EdgeValue>>()};
    static_assert(static_cast<int>(gw::Search::Outcome::MeetsBound) == 0);
    static_assert(static_cast<int>(gw::Search::Outcome::Exhausted) == 1);
    static_assert(static_cast<int>(gw::Search::Outcome::TimeLimit) == 2);
    static_assert(static_cast<int>(gw::Search::Outcome::TooLarge) == 3);
    static_assert(static_cast<int>(gw::Search::Outcome::Imprecise) == 4);
    take<std::add_lvalue_reference_t<gw::Search::Outcome>>(some<gw::Search&>().outcome);
    take<std::add_lvalue_reference_t<std::vector<gw::EdgeValue>>>(some<gw::Search&>().best);
    take<std::add_lvalue_reference_t<bool>>(some<gw::Search&>().recorded);
    take<std::add_lvalue_reference_t<bool>>(some<gw::Search&>().countedSteps);
    take<bool>(some<const gw::Search&>().proved());
    (void)gw::Search{some<gw::Search::Outcome>(), some<std::vector<gw::EdgeValue>>(), some<bool>(),
                     some<bool>()};
    take<std::add_lvalue_reference_t<std::vector<gw::EdgeValue>>>(some<gw::MethodRun&>().y);
    take<std::add_lvalue_reference_t<std::vector<gw::MethodStep>>>(some<gw::MethodRun&>().steps);
    take<std::add_lvalue_reference_t<std::optional<gw::Search>>>(some<gw::MethodRun&>().search);
    take<std::vector<gw::EdgeValue>>(some<const gw::MethodRun&>().valuesAfter(some<int>()));
    take<std::vector<gw::EdgeValue>>(some<const gw::MethodRun&>().result());
    (void)gw::MethodRun{some<std::vector<gw::EdgeValue>>(), some<std::vector<gw::MethodStep>>(),
                        some<std::optional<gw::Search>>()};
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
    take<std::add_lvalue_reference_t<std::optional<int>>>(some<gw::Rounding&>().steeredAt);
    take<std::vector<std::variant<gw::step::Ghost, gw::step::Drop, gw::step::Contract>>>(
        some<const gw::Rounding&>().movesBefore(some<int>()));
    (void)gw::Rounding{
        some<std::shared_ptr<const gw::RoundingInput>>(),
        some<std::vector<std::variant<gw::step::Solve, gw::step::Delete, gw::step::Freeze, gw::step::Ghost,
                                      gw::step::Drop, gw::step::Contract, gw::step::Barrier>>>(),
        some<std::optional<int>>()};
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
    static_assert(static_cast<int>(gw::Method::Ghost) == 0);
    static_assert(static_cast<int>(gw::Method::Plain) == 1);
    static_assert(static_cast<int>(gw::Method::Jain) == 2);
    static_assert(static_cast<int>(gw::Method::RoundUp) == 3);
    static_assert(static_cast<int>(gw::Method::Exact) == 4);
    (void)gw::allMethods;
    take<std::string_view>(gw::keyword(some<gw::Method>()));
    take<gw::Method>(gw::parseMethod(some<std::string_view>()));
    take<std::string_view>(gw::displayName(some<gw::Method>()));
    take<std::optional<std::string>>(gw::whyUnsuited(some<gw::Method>(), some<gw::Problem>()));
    take<std::add_lvalue_reference_t<std::optional<gw::Problem>>>(some<gw::RunOptions&>().problem);
    take<std::add_lvalue_reference_t<std::optional<std::int64_t>>>(some<gw::RunOptions&>().k);
    take<std::add_lvalue_reference_t<std::optional<std::string>>>(some<gw::RunOptions&>().root);
    take<std::add_lvalue_reference_t<bool>>(some<gw::RunOptions&>().ghosts);
    take<std::add_lvalue_reference_t<std::optional<std::size_t>>>(some<gw::RunOptions&>().seed);
    take<std::add_lvalue_reference_t<std::optional<gw::Method>>>(some<gw::RunOptions&>().method);
    take<std::add_lvalue_reference_t<std::optional<std::int64_t>>>(some<gw::RunOptions&>().timeLimit);
    take<bool>(some<const gw::RunOptions&>().operator==(some<const gw::RunOptions&>()));
    (void)gw::RunOptions{some<std::optional<gw::Problem>>(), some<std::optional<std::int64_t>>(),
                         some<std::optional<std::string>>(), some<bool>(),
                         some<std::optional<std::size_t>>(), some<std::optional<gw::Method>>(),
                         some<std::optional<std::int64_t>>()};
    take<std::add_lvalue_reference_t<gw::Problem>>(some<gw::Settings&>().problem);
    take<std::add_lvalue_reference_t<std::int64_t>>(some<gw::Settings&>().k);
    take<std::add_lvalue_reference_t<int>>(some<gw::Settings&>().root);
    take<std::add_lvalue_reference_t<bool>>(some<gw::Settings&>().ghosts);
    take<std::add_lvalue_reference_t<std::optional<std::size_t>>>(some<gw::Settings&>().seed);
    take<std::add_lvalue_reference_t<gw::Method>>(some<gw::Settings&>().method);
    take<std::add_lvalue_reference_t<std::int64_t>>(some<gw::Settings&>().timeLimit);
    (void)gw::Settings::longestTimeLimit;
    (void)gw::Settings::allowance;
    take<std::int64_t>(some<const gw::Settings&>().lpLevel());
    take<std::string>(some<const gw::Settings&>().lpLevelName());
    take<std::int64_t>(some<const gw::Settings&>().roundingLevel());
    take<bool>(some<const gw::Settings&>().isBounded());
    take<gw::RunOptions>(some<const gw::Settings&>().toOptions(some<const gw::Instance&>()));
    (void)gw::Settings{some<gw::Problem>(),
                       some<std::int64_t>(),
                       some<int>(),
                       some<bool>(),
                       some<std::optional<std::size_t>>(),
                       some<gw::Method>(),
                       some<std::int64_t>()};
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
    take<std::add_lvalue_reference_t<std::optional<gw::MethodRun>>>(some<gw::Run&>().rival);
    take<std::vector<gw::EdgeValue>>(some<const gw::Run&>().startingY());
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
                  some<std::optional<gw::Solution>>(),
                  some<std::optional<gw::MethodRun>>()};
    take<std::add_lvalue_reference_t<std::optional<std::vector<gw::EdgeValue>>>>(some<gw::Decisions&>().y);
    take<std::add_lvalue_reference_t<gw::Script>>(some<gw::Decisions&>().script);
    take<std::add_lvalue_reference_t<std::optional<std::vector<int>>>>(some<gw::Decisions&>().links);
    take<std::add_lvalue_reference_t<std::optional<gw::Search>>>(some<gw::Decisions&>().search);
    take<gw::Decisions>(gw::Decisions::of(some<const gw::Run&>(), some<int>()));
    (void)gw::Decisions{some<std::optional<std::vector<gw::EdgeValue>>>(), some<gw::Script>(),
                        some<std::optional<std::vector<int>>>(), some<std::optional<gw::Search>>()};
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
    take<std::add_lvalue_reference_t<gw::Method>>(some<gw::RatiosAtK::Entry&>().method);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::RatiosAtK::Entry&>().cost);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::RatiosAtK::Entry&>().lpValue);
    (void)gw::RatiosAtK::Entry{some<gw::Method>(), some<gw::Rational>(), some<gw::Rational>()};
    take<std::add_lvalue_reference_t<std::int64_t>>(some<gw::RatiosAtK&>().k);
    take<std::add_lvalue_reference_t<std::vector<gw::RatiosAtK::Entry>>>(some<gw::RatiosAtK&>().entries);
    (void)gw::RatiosAtK{some<std::int64_t>(), some<std::vector<gw::RatiosAtK::Entry>>()};
    take<std::add_lvalue_reference_t<std::optional<gw::Rational>>>(some<gw::Comparison&>().baseline);
    take<std::add_lvalue_reference_t<std::vector<std::shared_ptr<const gw::Run>>>>(
        some<gw::Comparison&>().runs);
    take<std::add_lvalue_reference_t<std::vector<gw::RatiosAtK>>>(some<gw::Comparison&>().elsewhere);
    take<gw::RatiosAtK>(some<const gw::Comparison&>().ratios());
    take<bool>(some<const gw::Comparison&>().isFinished());
    (void)gw::Comparison{some<std::optional<gw::Rational>>(),
                         some<std::vector<std::shared_ptr<const gw::Run>>>(),
                         some<std::vector<gw::RatiosAtK>>()};
    take<std::add_lvalue_reference_t<std::vector<std::int64_t>>>(some<gw::ComparisonExtras&>().otherKs);
    take<std::add_lvalue_reference_t<std::function<void(const gw::Comparison&)>>>(
        some<gw::ComparisonExtras&>().onGrowth);
    (void)gw::ComparisonExtras{some<std::vector<std::int64_t>>(),
                               some<std::function<void(const gw::Comparison&)>>()};
    take<gw::Comparison>(
        gw::compareMethods(some<const std::shared_ptr<const gw::Instance>&>(), some<gw::RunOptions>()));
    take<gw::Comparison>(gw::compareMethods(some<const std::shared_ptr<const gw::Instance>&>(),
                                            some<gw::RunOptions>(), some<const gw::Monitor&>(),
                                            some<const gw::ComparisonExtras&>()));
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
    take<std::vector<std::vector<int>>>(
        gw::maximalLaminarFamily(some<gw::RoundingState>(), some<const std::vector<int>&>()));
    take<std::vector<std::vector<int>>>(gw::maximalLaminarFamily(
        some<gw::RoundingState>(), some<const std::vector<int>&>(), some<const gw::Monitor&>()));
    take<gw::LaminarFamily>(gw::independentFamily(some<const gw::RoundingState&>(),
                                                  some<const std::vector<std::vector<int>>&>()));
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
    take<std::vector<std::vector<int>>>(gw::terminalCutsBelow(
        some<const gw::WeightedGraph&>(), some<const std::vector<int>&>(), some<const gw::Rational&>()));
    take<std::vector<std::vector<int>>>(
        gw::terminalCutsBelow(some<const gw::WeightedGraph&>(), some<const std::vector<int>&>(),
                              some<const gw::Rational&>(), some<const gw::Monitor&>()));
    static_assert(static_cast<int>(gw::Family::Cycle) == 0);
    static_assert(static_cast<int>(gw::Family::Prism) == 1);
    static_assert(static_cast<int>(gw::Family::Complete) == 2);
    static_assert(static_cast<int>(gw::Family::RandomPoints) == 3);
    static_assert(static_cast<int>(gw::Family::TreeWithLinks) == 4);
    take<gw::Instance>(gw::generate(some<gw::Family>(), some<int>(), some<std::size_t>()));
    take<gw::Instance>(
        gw::randomBoundedInstance(some<int>(), some<int>(), some<std::int64_t>(), some<gw::Random&>()));
    take<std::string>(gw::shortName(some<int>()));
    take<bool>(gw::isLively(some<const gw::Run&>()));
    static_assert(static_cast<int>(gw::Enlivening::Outcome::Found) == 0);
    static_assert(static_cast<int>(gw::Enlivening::Outcome::NeedsEdges) == 1);
    static_assert(static_cast<int>(gw::Enlivening::Outcome::NotFound) == 2);
    take<std::add_lvalue_reference_t<gw::Enlivening::Outcome>>(some<gw::Enlivening&>().outcome);
    take<std::add_lvalue_reference_t<gw::Instance>>(some<gw::Enlivening&>().instance);
    take<std::add_lvalue_reference_t<int>>(some<gw::Enlivening&>().firstAdded);
    take<std::add_lvalue_reference_t<int>>(some<gw::Enlivening&>().tried);
    (void)gw::Enlivening{some<gw::Enlivening::Outcome>(), some<gw::Instance>(), some<int>(), some<int>()};
    take<gw::Enlivening>(gw::makeLively(some<const gw::Instance&>(), some<std::size_t>()));
    take<gw::Enlivening>(
        gw::makeLively(some<const gw::Instance&>(), some<std::size_t>(), some<const gw::Monitor&>()));
    take<gw::Enlivening>(gw::makeLivelyGently(some<const gw::Instance&>(), some<std::size_t>()));
    take<gw::Enlivening>(
        gw::makeLivelyGently(some<const gw::Instance&>(), some<std::size_t>(), some<const gw::Monitor&>()));
    take<bool>(gw::movesAfterGhost(some<const gw::Rounding&>()));
    take<std::optional<gw::Instance>>(gw::withBoundsFor(some<gw::Instance>(), some<std::int64_t>()));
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
    static_assert(static_cast<int>(gw::Format::Dot) == 0);
    static_assert(static_cast<int>(gw::Format::Tsplib) == 1);
    static_assert(static_cast<int>(gw::Format::Stp) == 2);
    static_assert(static_cast<int>(gw::Format::Gml) == 3);
    static_assert(static_cast<int>(gw::Format::Graphml) == 4);
    static_assert(static_cast<int>(gw::Format::Table) == 5);
    static_assert(static_cast<int>(gw::Format::Trace) == 6);
    static_assert(static_cast<int>(gw::Format::Metis) == 7);
    static_assert(static_cast<int>(gw::Format::Dimacs) == 8);
    static_assert(static_cast<int>(gw::Format::MatrixMarket) == 9);
    static_assert(static_cast<int>(gw::Format::Sndlib) == 10);
    static_assert(static_cast<int>(gw::Format::Pajek) == 11);
    static_assert(static_cast<int>(gw::Format::NodeLink) == 12);
    static_assert(static_cast<int>(gw::Format::Graph6) == 13);
    static_assert(static_cast<int>(gw::Format::AdjacencyList) == 14);
    static_assert(static_cast<int>(gw::Format::Matrix) == 15);
    static_assert(static_cast<int>(gw::Format::CountedEdges) == 16);
    static_assert(static_cast<int>(gw::Format::Points) == 17);
    take<gw::Format>(gw::detectFormat(some<std::string_view>(), some<std::string_view>()));
    take<std::add_lvalue_reference_t<std::string>>(some<gw::ReadOptions&>().costAttribute);
    take<std::add_lvalue_reference_t<gw::Monitor>>(some<gw::ReadOptions&>().monitor);
    take<std::add_lvalue_reference_t<std::optional<gw::Format>>>(some<gw::ReadOptions&>().format);
    take<std::add_lvalue_reference_t<std::optional<std::array<std::string, 2>>>>(
        some<gw::ReadOptions&>().ends);
    take<std::add_lvalue_reference_t<bool>>(some<gw::ReadOptions&>().namesAsWritten);
    (void)gw::ReadOptions{some<std::string>(), some<gw::Monitor>(), some<std::optional<gw::Format>>(),
                          some<std::optional<std::array<std::string, 2>>>(), some<bool>()};
    take<std::add_lvalue_reference_t<std::vector<std::string>>>(some<gw::ReadingChoices&>().columns);
    take<std::add_lvalue_reference_t<std::array<std::string, 2>>>(some<gw::ReadingChoices&>().ends);
    take<std::add_lvalue_reference_t<std::vector<std::string>>>(some<gw::ReadingChoices&>().costs);
    take<std::add_lvalue_reference_t<std::string>>(some<gw::ReadingChoices&>().cost);
    (void)gw::ReadingChoices{some<std::vector<std::string>>(), some<std::array<std::string, 2>>(),
                             some<std::vector<std::string>>(), some<std::string>()};
    take<std::add_lvalue_reference_t<gw::Instance>>(some<gw::Reading&>().instance);
    take<std::add_lvalue_reference_t<std::vector<std::string>>>(some<gw::Reading&>().notices);
    take<std::add_lvalue_reference_t<std::vector<std::string>>>(some<gw::Reading&>().possibleCosts);
    take<std::add_lvalue_reference_t<gw::ReadingChoices>>(some<gw::Reading&>().choices);
    (void)gw::Reading{some<gw::Instance>(), some<std::vector<std::string>>(),
                      some<std::vector<std::string>>(), some<gw::ReadingChoices>()};
    (void)gw::ReadingQuestion(some<const gw::InputError&>());
    (void)gw::AmbiguousCost(some<const gw::InputError&>(), some<std::vector<std::string>>());
    take<const std::vector<std::string>&>(some<const gw::AmbiguousCost&>().columns());
    (void)gw::AmbiguousFormat(some<const gw::InputError&>(), some<std::vector<gw::Format>>());
    take<const std::vector<gw::Format>&>(some<const gw::AmbiguousFormat&>().formats());
    (void)gw::AmbiguousEnds(some<const gw::InputError&>());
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
    take<std::vector<gw::ReadOptions>>(gw::waysToRead(some<const std::string&>(), some<const std::string&>(),
                                                      some<const gw::ReadOptions&>()));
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
    take<std::add_lvalue_reference_t<std::string>>(some<gw::DotGraph&>().name);
    take<std::add_lvalue_reference_t<bool>>(some<gw::DotGraph&>().strict);
    take<std::add_lvalue_reference_t<bool>>(some<gw::DotGraph&>().labelIsHtml);
    take<std::add_lvalue_reference_t<std::vector<std::string>>>(some<gw::DotGraph&>().clusterNodes);
    (void)gw::DotGraph{some<bool>(),
                       some<bool>(),
                       some<std::vector<gw::Field>>(),
                       some<std::vector<gw::DotGraph::Node>>(),
                       some<std::vector<gw::DotGraph::Arc>>(),
                       some<std::string>(),
                       some<bool>(),
                       some<bool>(),
                       some<std::vector<std::string>>()};
    take<gw::DotGraph>(gw::parseDot(some<std::string_view>()));
    take<gw::DotGraph>(gw::parseDot(some<std::string_view>(), some<const gw::Monitor&>()));
    take<std::string>(gw::decodeText(some<std::string>(), some<std::vector<std::string>&>()));
    take<std::optional<std::string>>(gw::encodeUtf8(some<unsigned int>()));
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
    take<std::add_lvalue_reference_t<gw::ReadingChoices>>(some<gw::Document&>().choices);
    (void)gw::Document{some<std::string>(),
                       some<gw::Format>(),
                       some<std::shared_ptr<const gw::Instance>>(),
                       some<std::vector<std::string>>(),
                       some<std::string>(),
                       some<std::optional<gw::SavedRun>>(),
                       some<std::vector<std::string>>(),
                       some<gw::ReadingChoices>()};
    take<gw::Document>(gw::readDocument(some<std::string>(), some<const std::string&>()));
    take<gw::Document>(
        gw::readDocument(some<std::string>(), some<const std::string&>(), some<const gw::ReadOptions&>()));
    take<gw::Document>(gw::loadDocument(some<const std::filesystem::path&>()));
    take<gw::Document>(
        gw::loadDocument(some<const std::filesystem::path&>(), some<const gw::ReadOptions&>()));
    take<std::string>(gw::loadBytes(some<const std::filesystem::path&>()));
    take<gw::Run>(gw::solve(some<const gw::Document&>()));
    take<gw::Run>(gw::solve(some<const gw::Document&>(), some<const gw::RunOptions&>(),
                            some<const gw::Monitor&>(), some<const std::function<void(gw::Run)>&>()));
    take<gw::RunOptions>(gw::optionsFor(some<const gw::Document&>(), some<const gw::RunOptions&>()));
    gw::requireDotWithinLimits(some<std::string_view>());
    take<std::string_view>(gw::firstDotGraph(some<std::string_view>()));
    take<std::string>(gw::writeDot(some<const gw::Instance&>()));
    take<std::string>(
        gw::writeDotWithCopies(some<const gw::Instance&>(), some<const std::vector<std::int64_t>&>()));
    take<std::string>(gw::spell(some<const gw::Rational&>()));
    take<std::add_lvalue_reference_t<gw::Format>>(some<gw::FormatRow&>().format);
    take<std::add_lvalue_reference_t<std::string_view>>(some<gw::FormatRow&>().keyword);
    take<std::add_lvalue_reference_t<std::string_view>>(some<gw::FormatRow&>().name);
    take<std::add_lvalue_reference_t<std::vector<std::string_view>>>(some<gw::FormatRow&>().extensions);
    take<std::add_lvalue_reference_t<gw::Likeness (*)(const gw::Glance&)>>(some<gw::FormatRow&>().recognise);
    take<std::add_lvalue_reference_t<gw::Reading (*)(std::string_view, const gw::ReadOptions&)>>(
        some<gw::FormatRow&>().read);
    take<std::add_lvalue_reference_t<bool>>(some<gw::FormatRow&>().announced);
    (void)gw::FormatRow{some<gw::Format>(),
                        some<std::string_view>(),
                        some<std::string_view>(),
                        some<std::vector<std::string_view>>(),
                        some<gw::Likeness (*)(const gw::Glance&)>(),
                        some<gw::Reading (*)(std::string_view, const gw::ReadOptions&)>(),
                        some<bool>()};
    take<const std::vector<gw::FormatRow>&>(gw::formatTable());
    take<const gw::FormatRow&>(gw::rowOf(some<gw::Format>()));
    take<gw::Format>(gw::parseFormat(some<std::string_view>()));
    take<std::string>(gw::formatKeywords());
    (void)gw::GraphBuilder(some<const gw::ReadOptions&>());
    take<int>(some<gw::GraphBuilder&>().vertex(some<const std::string&>(), some<int>()));
    take<int>(some<gw::GraphBuilder&>().declareVertex(some<const std::string&>(), some<int>()));
    some<gw::GraphBuilder&>().describeVertex(some<int>(), some<const std::vector<gw::Field>&>());
    some<gw::GraphBuilder&>().addEdge(some<int>(), some<int>(), some<bool>(),
                                      some<const std::vector<gw::Field>&>(), some<int>());
    some<gw::GraphBuilder&>().addPricedEdge(some<int>(), some<int>(), some<const gw::Rational&>());
    some<gw::GraphBuilder&>().describeGraph(some<const gw::Field&>());
    some<gw::GraphBuilder&>().notice(some<std::string>());
    static_assert(static_cast<int>(gw::GraphBuilder::Listing::AsGiven) == 0);
    static_assert(static_cast<int>(gw::GraphBuilder::Listing::MaybeBothWays) == 1);
    static_assert(static_cast<int>(gw::GraphBuilder::Listing::Mutual) == 2);
    static_assert(static_cast<int>(gw::GraphBuilder::Listing::OnceOrMutual) == 3);
    some<gw::GraphBuilder&>().setListing(some<gw::GraphBuilder::Listing>());
    some<gw::GraphBuilder&>().setGeographic(some<bool>());
    take<gw::Reading>(some<gw::GraphBuilder&>().finish());
    gw::GraphBuilder::requireVertexCount(some<std::int64_t>(), some<int>());
    gw::GraphBuilder::requireEdgeCount(some<std::int64_t>(), some<int>());
    gw::GraphBuilder::requireNesting(some<int>(), some<int>());
    static_assert(static_cast<int>(gw::SolutionFormat::Dot) == 0);
    static_assert(static_cast<int>(gw::SolutionFormat::Csv) == 1);
    take<std::string>(gw::writeSolution(some<const gw::Run&>(), some<gw::SolutionFormat>()));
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
    take<std::add_lvalue_reference_t<gw::ReadingChoices>>(some<gw::TableShape&>().choices);
    take<std::add_lvalue_reference_t<std::optional<std::size_t>>>(some<gw::TableShape&>().direction);
    (void)gw::TableShape{some<char>(),
                         some<int>(),
                         some<std::size_t>(),
                         some<std::size_t>(),
                         some<std::vector<std::pair<std::size_t, std::string>>>(),
                         some<std::size_t>(),
                         some<bool>(),
                         some<std::vector<std::string>>(),
                         some<gw::ReadingChoices>(),
                         some<std::optional<std::size_t>>()};
    take<gw::TableShape>(gw::inferTableShape(some<std::string_view>(), some<const std::string&>()));
    take<gw::TableShape>(gw::inferTableShapeWith(some<std::string_view>(), some<const gw::ReadOptions&>()));
    take<std::vector<std::string>>(gw::tableColumns(some<std::string_view>()));
    take<bool>(gw::isRemark(some<const gw::TableRow&>()));
    take<std::add_lvalue_reference_t<bool>>(some<gw::TraceOptions&>().certificates);
    take<std::add_lvalue_reference_t<gw::SavedView>>(some<gw::TraceOptions&>().view);
    (void)gw::TraceOptions{some<bool>(), some<gw::SavedView>()};
    take<std::string>(gw::writeTrace(some<const gw::Run&>(), some<const gw::Document&>()));
    take<std::string>(
        gw::writeTrace(some<const gw::Run&>(), some<const gw::Document&>(), some<const gw::TraceOptions&>()));
    take<gw::Instance>(gw::readTrace(some<std::string_view>(), some<gw::Document&>()));
    take<gw::Instance>(
        gw::readTrace(some<std::string_view>(), some<gw::Document&>(), some<const gw::Monitor&>()));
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
    take<std::vector<std::pair<double, int>>>(gw::lp::reducedCosts(
        some<const gw::CutLp&>(), some<const std::vector<gw::Dual>&>(), some<const gw::Monitor&>()));
    take<gw::WeightedGraph>(
        gw::graphOf(some<const gw::Instance&>(), some<const std::vector<gw::EdgeValue>&>()));
    take<gw::WeightedGraph>(
        gw::floorsOf(some<const gw::Instance&>(), some<const std::vector<gw::EdgeValue>&>()));
    take<gw::Rational>(gw::costOf(some<const gw::Instance&>(), some<const std::vector<gw::EdgeValue>&>()));
    take<gw::Rational>(gw::valueOf(some<const std::vector<gw::EdgeValue>&>(), some<int>()));
    take<std::optional<int>>(
        gw::edgeOutOfBounds(some<const gw::CutLp&>(), some<const std::vector<gw::EdgeValue>&>()));
    take<std::optional<int>>(gw::edgeOutOfBounds(some<const gw::CutLp&>(),
                                                 some<const std::vector<gw::EdgeValue>&>(), some<bool>()));
    take<bool>(gw::areInOrder(some<const gw::Instance&>(), some<const std::vector<gw::EdgeValue>&>()));
    { using gw::supportOf; }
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
    take<std::add_lvalue_reference_t<std::vector<double>>>(some<gw::lp::GlpkProblem::LazySearch&>().start);
    take<std::add_lvalue_reference_t<std::function<std::vector<gw::lp::Row>(const std::vector<double>&)>>>(
        some<gw::lp::GlpkProblem::LazySearch&>().violatedRows);
    take<std::add_lvalue_reference_t<std::chrono::time_point<
        std::chrono::steady_clock, std::chrono::duration<std::int64_t, std::ratio<1, 1000000000>>>>>(
        some<gw::lp::GlpkProblem::LazySearch&>().deadline);
    take<std::add_lvalue_reference_t<double>>(some<gw::lp::GlpkProblem::LazySearch&>().objectiveTolerance);
    (void)gw::lp::GlpkProblem::LazySearch{
        some<std::vector<double>>(),
        some<std::function<std::vector<gw::lp::Row>(const std::vector<double>&)>>(),
        some<std::chrono::time_point<std::chrono::steady_clock,
                                     std::chrono::duration<std::int64_t, std::ratio<1, 1000000000>>>>(),
        some<double>()};
    take<std::add_lvalue_reference_t<std::vector<std::int64_t>>>(some<gw::lp::GlpkProblem::Found&>().values);
    take<std::add_lvalue_reference_t<bool>>(some<gw::lp::GlpkProblem::Found&>().exhausted);
    take<std::add_lvalue_reference_t<double>>(some<gw::lp::GlpkProblem::Found&>().cost);
    (void)gw::lp::GlpkProblem::Found{some<std::vector<std::int64_t>>(), some<bool>(), some<double>()};
    take<gw::lp::GlpkProblem::Found>(some<gw::lp::GlpkProblem&>().branchAndCut(
        some<const gw::lp::GlpkProblem::LazySearch&>(), some<const gw::Monitor&>()));
    take<gw::lp::Basis>(some<const gw::lp::GlpkProblem&>().basis());
    some<gw::lp::GlpkProblem&>().setBasis(some<const gw::lp::Basis&>());
    some<gw::lp::GlpkProblem&>().forgetBasis();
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
    some<gw::lp::Solver&>().breakTies(some<bool>());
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
    take<std::add_lvalue_reference_t<gw::CutLp>>(some<gw::SearchInput&>().problem);
    take<std::add_lvalue_reference_t<std::optional<std::vector<int>>>>(some<gw::SearchInput&>().terminals);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::SearchInput&>().lpValue);
    take<std::add_lvalue_reference_t<std::vector<gw::Dual>>>(some<gw::SearchInput&>().duals);
    take<std::add_lvalue_reference_t<std::vector<gw::EdgeValue>>>(some<gw::SearchInput&>().start);
    take<std::add_lvalue_reference_t<std::chrono::duration<std::int64_t, std::ratio<1, 1000>>>>(
        some<gw::SearchInput&>().timeLimit);
    (void)gw::SearchInput{some<gw::CutLp>(),
                          some<std::optional<std::vector<int>>>(),
                          some<gw::Rational>(),
                          some<std::vector<gw::Dual>>(),
                          some<std::vector<gw::EdgeValue>>(),
                          some<std::chrono::duration<std::int64_t, std::ratio<1, 1000>>>()};
    take<gw::Search>(gw::searchExactly(some<const gw::SearchInput&>()));
    take<gw::Search>(gw::searchExactly(some<const gw::SearchInput&>(), some<const gw::Monitor&>()));
    take<bool>(gw::isSolution(some<const gw::SearchInput&>(), some<const std::vector<gw::EdgeValue>&>()));
    take<bool>(gw::isSolution(some<const gw::SearchInput&>(), some<const std::vector<gw::EdgeValue>&>(),
                              some<const gw::Monitor&>()));
    take<gw::Rational>(gw::leastPossibleCost(some<const gw::Instance&>(), some<const gw::Rational&>()));
    take<std::add_lvalue_reference_t<const gw::Instance&>>(some<gw::MethodInput&>().graph);
    take<std::add_lvalue_reference_t<std::vector<gw::EdgeValue>>>(some<gw::MethodInput&>().y);
    take<std::add_lvalue_reference_t<std::int64_t>>(some<gw::MethodInput&>().level);
    take<std::add_lvalue_reference_t<std::vector<std::vector<int>>>>(some<gw::MethodInput&>().likelyCuts);
    take<std::add_lvalue_reference_t<std::vector<std::vector<gw::EdgeValue>>>>(
        some<gw::MethodInput&>().solves);
    (void)gw::MethodInput{some<const gw::Instance&>(), some<std::vector<gw::EdgeValue>>(),
                          some<std::int64_t>(), some<std::vector<std::vector<int>>>(),
                          some<std::vector<std::vector<gw::EdgeValue>>>()};
    take<gw::MethodRun>(gw::roundUp(some<const gw::MethodInput&>()));
    take<gw::MethodRun>(gw::roundAsJain(some<const gw::MethodInput&>()));
    take<gw::MethodRun>(gw::roundAsJain(some<const gw::MethodInput&>(), some<const gw::Monitor&>()));
    take<gw::MethodRun>(gw::relaxPlainly(some<const gw::MethodInput&>()));
    take<gw::MethodRun>(gw::relaxPlainly(some<const gw::MethodInput&>(), some<const gw::Monitor&>()));
    gw::removeEdges(some<gw::Instance&>(), some<const std::vector<int>&>());
    gw::removeVertices(some<gw::Instance&>(), some<const std::vector<int>&>());
    take<int>(gw::addEdge(some<gw::Instance&>(), some<gw::Edge>()));
    take<gw::Instance>(gw::largestComponent(some<gw::Instance>()));
    take<std::add_lvalue_reference_t<std::vector<gw::EdgeValue>>>(some<gw::BlindSpot&>().direction);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::BlindSpot&>().objector);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::BlindSpot&>().loss);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::BlindSpot&>().crossed);
    (void)gw::BlindSpot{some<std::vector<gw::EdgeValue>>(), some<std::vector<int>>(), some<gw::Rational>(),
                        some<std::vector<int>>()};
    take<gw::BlindSpot>(
        gw::findBlindSpot(some<const gw::RoundingState&>(), some<const std::vector<std::vector<int>>&>()));
    take<gw::BlindSpot>(gw::findBlindSpot(some<const gw::RoundingState&>(),
                                          some<const std::vector<std::vector<int>>&>(),
                                          some<std::optional<int>>()));
    take<std::add_lvalue_reference_t<int>>(some<gw::Iteration&>().number);
    take<std::add_lvalue_reference_t<int>>(some<gw::Iteration&>().stepCount);
    take<std::add_lvalue_reference_t<gw::RoundingState>>(some<gw::Iteration&>().state);
    take<std::add_lvalue_reference_t<
        std::optional<std::variant<gw::step::Ghost, gw::step::Drop, gw::step::Contract>>>>(
        some<gw::Iteration&>().move);
    (void)gw::Iteration{
        some<int>(), some<int>(), some<gw::RoundingState>(),
        some<std::optional<std::variant<gw::step::Ghost, gw::step::Drop, gw::step::Contract>>>()};
    take<std::optional<gw::Iteration>>(gw::findIteration(
        some<const gw::Rounding&>(), some<const std::function<bool(const gw::Iteration&)>&>()));
    take<std::optional<gw::Iteration>>(gw::findIteration(
        some<const gw::Rounding&>(), some<const std::function<bool(const gw::Iteration&)>&>(), some<int>(),
        some<const gw::Monitor&>()));
    take<std::optional<gw::Iteration>>(gw::findIterationNear(
        some<const gw::Rounding&>(), some<const std::function<bool(const gw::Iteration&)>&>(), some<int>()));
    take<std::optional<gw::Iteration>>(gw::findIterationNear(
        some<const gw::Rounding&>(), some<const std::function<bool(const gw::Iteration&)>&>(), some<int>(),
        some<const gw::Monitor&>()));
    take<int>(gw::iterationCount(some<const gw::Rounding&>()));
    take<std::optional<gw::Iteration>>(
        gw::iterationDropping(some<const gw::Rounding&>(), some<const std::vector<int>&>()));
    take<std::vector<int>>(gw::edgesBetween(some<const gw::RoundingState&>(), some<const std::vector<int>&>(),
                                            some<const std::vector<int>&>()));
    take<gw::Rational>(gw::floorsOf(some<const gw::RoundingState&>(), some<const std::vector<int>&>()));
    take<gw::Rational>(gw::ghostsOf(some<const gw::RoundingState&>(), some<const std::vector<int>&>()));
    take<std::add_lvalue_reference_t<int>>(some<gw::WatchedCut::Ghost&>().iteration);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::WatchedCut::Ghost&>().bundle);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::WatchedCut::Ghost&>().floors);
    (void)gw::WatchedCut::Ghost{some<int>(), some<std::vector<int>>(), some<gw::Rational>()};
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::WatchedCut&>().set);
    take<std::add_lvalue_reference_t<int>>(some<gw::WatchedCut&>().iteration);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::WatchedCut&>().relaxed);
    take<std::add_lvalue_reference_t<gw::RoundingState>>(some<gw::WatchedCut&>().state);
    take<std::add_lvalue_reference_t<std::vector<gw::WatchedCut::Ghost>>>(some<gw::WatchedCut&>().ghosts);
    (void)gw::WatchedCut{some<std::vector<int>>(), some<int>(), some<std::vector<int>>(),
                         some<gw::RoundingState>(), some<std::vector<gw::WatchedCut::Ghost>>()};
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::SplitSet&>().set);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::SplitSet&>().part);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::SplitSet&>().rest);
    take<std::add_lvalue_reference_t<int>>(some<gw::SplitSet&>().iteration);
    take<std::add_lvalue_reference_t<gw::RoundingState>>(some<gw::SplitSet&>().state);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::SplitSet&>().aroundPart);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::SplitSet&>().aroundRest);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::SplitSet&>().aroundSet);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::SplitSet&>().between);
    (void)gw::SplitSet{
        some<std::vector<int>>(),  some<std::vector<int>>(), some<std::vector<int>>(), some<int>(),
        some<gw::RoundingState>(), some<gw::Rational>(),     some<gw::Rational>(),     some<gw::Rational>(),
        some<gw::Rational>()};
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::BoundProof::Terms&>().inside);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::BoundProof::Terms&>().beyond);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::BoundProof::Terms&>().difference);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::BoundProof::Terms&>().joint);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::BoundProof::Terms&>().around);
    (void)gw::BoundProof::Terms{some<gw::Rational>(), some<gw::Rational>(), some<gw::Rational>(),
                                some<gw::Rational>(), some<gw::Rational>()};
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::BoundProof&>().set);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::BoundProof&>().value);
    take<std::add_lvalue_reference_t<gw::CutBound>>(some<gw::BoundProof&>().which);
    take<std::add_lvalue_reference_t<std::int64_t>>(some<gw::BoundProof&>().bound);
    take<std::add_lvalue_reference_t<std::vector<gw::SplitSet>>>(some<gw::BoundProof&>().splits);
    take<std::add_lvalue_reference_t<std::optional<gw::BoundProof::Terms>>>(some<gw::BoundProof&>().terms);
    (void)gw::BoundProof{some<std::vector<int>>(),
                         some<gw::Rational>(),
                         some<gw::CutBound>(),
                         some<std::int64_t>(),
                         some<std::vector<gw::SplitSet>>(),
                         some<std::optional<gw::BoundProof::Terms>>()};
    take<gw::WatchedCut>(gw::watchCut(some<const gw::Rounding&>(), some<const std::vector<int>&>()));
    take<gw::BoundProof>(gw::proveBound(some<const gw::Rounding&>(), some<const std::vector<int>&>()));
    take<std::add_lvalue_reference_t<std::optional<std::vector<int>>>>(some<gw::CutExamples&>().fewGhosts);
    take<std::add_lvalue_reference_t<std::optional<std::vector<int>>>>(some<gw::CutExamples&>().manyGhosts);
    take<std::add_lvalue_reference_t<std::optional<std::vector<int>>>>(some<gw::CutExamples&>().disjointSets);
    take<std::add_lvalue_reference_t<std::optional<std::vector<int>>>>(some<gw::CutExamples&>().nestedSets);
    (void)gw::CutExamples{some<std::optional<std::vector<int>>>(), some<std::optional<std::vector<int>>>(),
                          some<std::optional<std::vector<int>>>(), some<std::optional<std::vector<int>>>()};
    take<gw::CutExamples>(gw::findCutExamples(some<const gw::Rounding&>()));
    take<gw::CutExamples>(gw::findCutExamples(some<const gw::Rounding&>(), some<const gw::Monitor&>()));
    take<std::add_lvalue_reference_t<gw::CutLpOptimum>>(some<gw::ClosureProof&>().onGraph);
    take<std::add_lvalue_reference_t<std::vector<gw::EdgeValue>>>(some<gw::ClosureProof&>().laidBack);
    (void)gw::ClosureProof{some<gw::CutLpOptimum>(), some<std::vector<gw::EdgeValue>>()};
    take<gw::ClosureProof>(gw::proveClosure(some<const gw::Run&>()));
    take<gw::ClosureProof>(gw::proveClosure(some<const gw::Run&>(), some<const gw::Monitor&>()));
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::Corners::Corner&>().set);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::Corners::Corner&>().load);
    take<std::add_lvalue_reference_t<bool>>(some<gw::Corners::Corner&>().dropped);
    (void)gw::Corners::Corner{some<std::vector<int>>(), some<gw::Rational>(), some<bool>()};
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::Corners&>().s);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::Corners&>().t);
    take<std::add_lvalue_reference_t<gw::Corners::Corner>>(some<gw::Corners&>().both);
    take<std::add_lvalue_reference_t<gw::Corners::Corner>>(some<gw::Corners&>().onlyS);
    take<std::add_lvalue_reference_t<gw::Corners::Corner>>(some<gw::Corners&>().onlyT);
    take<std::add_lvalue_reference_t<gw::Corners::Corner>>(some<gw::Corners&>().outside);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::Corners&>().a);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::Corners&>().b);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::Corners&>().c);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::Corners&>().d);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::Corners&>().e);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::Corners&>().f);
    take<bool>(some<const gw::Corners&>().swapsForMeetAndJoin());
    take<bool>(some<const gw::Corners&>().swapsForDifferences());
    (void)gw::Corners{some<std::vector<int>>(),    some<std::vector<int>>(),    some<gw::Corners::Corner>(),
                      some<gw::Corners::Corner>(), some<gw::Corners::Corner>(), some<gw::Corners::Corner>(),
                      some<gw::Rational>(),        some<gw::Rational>(),        some<gw::Rational>(),
                      some<gw::Rational>(),        some<gw::Rational>(),        some<gw::Rational>()};
    take<gw::Corners>(gw::cornersOf(some<const gw::RoundingState&>(), some<const std::vector<int>&>(),
                                    some<const std::vector<int>&>()));
    take<std::optional<gw::Corners>>(gw::findSwappablePair(some<const gw::RoundingState&>()));
    take<std::optional<gw::Corners>>(
        gw::findSwappablePair(some<const gw::RoundingState&>(), some<const gw::Monitor&>()));
    take<std::optional<gw::Corners>>(gw::findObstacle(some<const gw::Iteration&>()));
    take<std::optional<gw::Corners>>(gw::findLevelPair(some<const gw::RoundingState&>()));
    take<std::add_lvalue_reference_t<int>>(some<gw::Mending&>().ghostEdge);
    take<std::add_lvalue_reference_t<gw::RoundingState>>(some<gw::Mending&>().withGhost);
    take<std::add_lvalue_reference_t<gw::RoundingState>>(some<gw::Mending&>().solved);
    take<std::add_lvalue_reference_t<std::vector<gw::EdgeValue>>>(some<gw::Mending&>().changes);
    take<std::add_lvalue_reference_t<bool>>(some<gw::Mending&>().otherObstacle);
    (void)gw::Mending{some<int>(), some<gw::RoundingState>(), some<gw::RoundingState>(),
                      some<std::vector<gw::EdgeValue>>(), some<bool>()};
    take<std::optional<gw::Mending>>(
        gw::mend(some<const gw::Rounding&>(), some<const gw::Iteration&>(), some<const gw::Corners&>()));
    take<std::optional<gw::Mending>>(gw::mend(some<const gw::Rounding&>(), some<const gw::Iteration&>(),
                                              some<const gw::Corners&>(), some<const gw::Monitor&>()));
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::DropProof&>().set);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::DropProof&>().edges);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::DropProof&>().fractional);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::DropProof&>().floors);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::DropProof&>().ghosts);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::DropProof&>().parts);
    take<gw::Rational>(some<const gw::DropProof&>().lowest());
    take<gw::Rational>(some<const gw::DropProof&>().highest());
    (void)gw::DropProof{some<std::vector<int>>(), some<std::vector<int>>(), some<std::vector<int>>(),
                        some<gw::Rational>(),     some<gw::Rational>(),     some<gw::Rational>()};
    take<gw::DropProof>(gw::proveDrop(some<const gw::RoundingState&>(), some<const std::vector<int>&>()));
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::MoveBudget&>().ghosts);
    take<std::add_lvalue_reference_t<std::vector<std::vector<int>>>>(some<gw::MoveBudget&>().drops);
    take<std::add_lvalue_reference_t<int>>(some<gw::MoveBudget&>().pairs);
    take<std::add_lvalue_reference_t<int>>(some<gw::MoveBudget&>().sets);
    take<int>(some<const gw::MoveBudget&>().moves());
    take<int>(some<const gw::MoveBudget&>().bound());
    (void)gw::MoveBudget{some<std::vector<int>>(), some<std::vector<std::vector<int>>>(), some<int>(),
                         some<int>()};
    take<gw::MoveBudget>(gw::budgetOf(some<const gw::Rounding&>()));
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::SetSearch&>().from);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::SetSearch&>().found);
    (void)gw::SetSearch{some<std::vector<int>>(), some<std::vector<int>>()};
    take<std::vector<gw::SetSearch>>(
        gw::searchesNear(some<const gw::RoundingState&>(), some<const std::vector<int>&>(), some<int>()));
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::HardnessProof::GadgetCut&>().side);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::HardnessProof::GadgetCut&>().gadgetEdges);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::HardnessProof::GadgetCut&>().links);
    take<std::add_lvalue_reference_t<std::int64_t>>(some<gw::HardnessProof::GadgetCut&>().inGadgets);
    take<std::add_lvalue_reference_t<std::int64_t>>(some<gw::HardnessProof::GadgetCut&>().onLinks);
    (void)gw::HardnessProof::GadgetCut{some<std::vector<int>>(), some<std::vector<int>>(),
                                       some<std::vector<int>>(), some<std::int64_t>(), some<std::int64_t>()};
    take<std::add_lvalue_reference_t<int>>(some<gw::HardnessProof&>().treeEdge);
    take<std::add_lvalue_reference_t<int>>(some<gw::HardnessProof&>().link);
    take<std::add_lvalue_reference_t<std::vector<std::int64_t>>>(some<gw::HardnessProof&>().forward);
    take<std::add_lvalue_reference_t<gw::HardnessProof::GadgetCut>>(some<gw::HardnessProof&>().fourEdges);
    take<std::add_lvalue_reference_t<gw::HardnessProof::GadgetCut>>(some<gw::HardnessProof&>().atNewVertex);
    take<std::add_lvalue_reference_t<gw::HardnessProof::GadgetCut>>(some<gw::HardnessProof&>().ofTreeEdge);
    take<std::add_lvalue_reference_t<std::vector<std::int64_t>>>(some<gw::HardnessProof&>().unbalanced);
    take<std::add_lvalue_reference_t<std::vector<std::int64_t>>>(some<gw::HardnessProof&>().rebalanced);
    take<std::add_lvalue_reference_t<std::int64_t>>(some<gw::HardnessProof&>().optimalLinks);
    take<std::add_lvalue_reference_t<std::int64_t>>(some<gw::HardnessProof&>().inGadgets);
    take<std::int64_t>(some<const gw::HardnessProof&>().optimum());
    (void)gw::HardnessProof{some<int>(),
                            some<int>(),
                            some<std::vector<std::int64_t>>(),
                            some<gw::HardnessProof::GadgetCut>(),
                            some<gw::HardnessProof::GadgetCut>(),
                            some<gw::HardnessProof::GadgetCut>(),
                            some<std::vector<std::int64_t>>(),
                            some<std::vector<std::int64_t>>(),
                            some<std::int64_t>(),
                            some<std::int64_t>()};
    take<gw::HardnessProof>(gw::proveHardness(some<const gw::Reduction&>()));
    take<gw::HardnessProof::GadgetCut>(gw::measureCut(some<const gw::GadgetGraph&>(),
                                                      some<const std::vector<std::int64_t>&>(),
                                                      some<const std::vector<int>&>()));
    take<std::vector<int>>(gw::lightCutOf(some<const gw::GadgetGraph&>(),
                                          some<const std::vector<std::int64_t>&>(), some<int>()));
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::InsideProof&>().set);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::InsideProof&>().inner);
    take<std::add_lvalue_reference_t<std::vector<std::vector<int>>>>(some<gw::InsideProof&>().maximal);
    take<std::add_lvalue_reference_t<gw::LaminarFamily>>(some<gw::InsideProof&>().family);
    take<std::add_lvalue_reference_t<std::optional<gw::BlindSpot>>>(some<gw::InsideProof&>().blindSpot);
    (void)gw::InsideProof{some<std::vector<int>>(), some<std::vector<int>>(),
                          some<std::vector<std::vector<int>>>(), some<gw::LaminarFamily>(),
                          some<std::optional<gw::BlindSpot>>()};
    take<gw::InsideProof>(gw::proveInside(some<const gw::RoundingState&>(), some<const std::vector<int>&>()));
    take<gw::InsideProof>(gw::proveInside(some<const gw::RoundingState&>(), some<const std::vector<int>&>(),
                                          some<const gw::Monitor&>()));
    take<std::optional<std::vector<int>>>(gw::findSetWithFractionInside(some<const gw::RoundingState&>()));
    static_assert(static_cast<int>(gw::Lemma::DropLosesTwo) == 0);
    static_assert(static_cast<int>(gw::Lemma::OneFractionPerBundle) == 1);
    static_assert(static_cast<int>(gw::Lemma::DroppedCorners) == 2);
    static_assert(static_cast<int>(gw::Lemma::LaminarFamilyFixesY) == 3);
    static_assert(static_cast<int>(gw::Lemma::SetsOutnumberFractions) == 4);
    static_assert(static_cast<int>(gw::Lemma::Progress) == 5);
    static_assert(static_cast<int>(gw::Lemma::NoSecondGhost) == 6);
    static_assert(static_cast<int>(gw::Lemma::FewIterations) == 7);
    static_assert(static_cast<int>(gw::Lemma::GhostBundleIsReal) == 8);
    static_assert(static_cast<int>(gw::Lemma::WholeInside) == 9);
    static_assert(static_cast<int>(gw::Lemma::WatchedCut) == 10);
    static_assert(static_cast<int>(gw::Lemma::UncrossedCut) == 11);
    static_assert(static_cast<int>(gw::Lemma::HalfInside) == 12);
    static_assert(static_cast<int>(gw::Lemma::DropGainsTwo) == 13);
    static_assert(static_cast<int>(gw::Lemma::EveryCut) == 14);
    static_assert(static_cast<int>(gw::Lemma::Cost) == 15);
    static_assert(static_cast<int>(gw::Lemma::SolvesQuickly) == 16);
    static_assert(static_cast<int>(gw::Lemma::FindsSetQuickly) == 17);
    static_assert(static_cast<int>(gw::Lemma::PolynomialTime) == 18);
    static_assert(static_cast<int>(gw::Lemma::Rounding) == 19);
    static_assert(static_cast<int>(gw::Lemma::Ecss) == 20);
    static_assert(static_cast<int>(gw::Lemma::Ecsm) == 21);
    static_assert(static_cast<int>(gw::Lemma::Parsimony) == 22);
    static_assert(static_cast<int>(gw::Lemma::TerminalsSuffice) == 23);
    static_assert(static_cast<int>(gw::Lemma::Subset) == 24);
    static_assert(static_cast<int>(gw::Lemma::TapIsHard) == 25);
    static_assert(static_cast<int>(gw::Lemma::Rebalancing) == 26);
    static_assert(static_cast<int>(gw::Lemma::Hardness) == 27);
    take<std::add_lvalue_reference_t<gw::Lemma>>(some<gw::LemmaFacts&>().lemma);
    take<std::add_lvalue_reference_t<std::string>>(some<gw::LemmaFacts&>().kind);
    take<std::add_lvalue_reference_t<std::string>>(some<gw::LemmaFacts&>().number);
    take<std::add_lvalue_reference_t<std::string>>(some<gw::LemmaFacts&>().gist);
    take<std::add_lvalue_reference_t<std::string>>(some<gw::LemmaFacts&>().statement);
    take<std::add_lvalue_reference_t<std::vector<gw::Lemma>>>(some<gw::LemmaFacts&>().restsOn);
    (void)gw::LemmaFacts{some<gw::Lemma>(),   some<std::string>(), some<std::string>(),
                         some<std::string>(), some<std::string>(), some<std::vector<gw::Lemma>>()};
    take<const std::vector<gw::LemmaFacts>&>(gw::lemmas());
    take<const gw::LemmaFacts&>(gw::factsOf(some<gw::Lemma>()));
    take<std::string>(gw::cite(some<gw::Lemma>()));
    take<std::add_lvalue_reference_t<std::vector<gw::EdgeValue>>>(some<gw::CuttingRound&>().y);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::CuttingRound&>().value);
    take<std::add_lvalue_reference_t<std::optional<gw::Cut>>>(some<gw::CuttingRound&>().added);
    take<std::add_lvalue_reference_t<bool>>(some<gw::CuttingRound&>().chosen);
    (void)gw::CuttingRound{some<std::vector<gw::EdgeValue>>(), some<gw::Rational>(),
                           some<std::optional<gw::Cut>>(), some<bool>()};
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::PricedSet&>().set);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::PricedSet&>().price);
    (void)gw::PricedSet{some<std::vector<int>>(), some<gw::Rational>()};
    take<std::add_lvalue_reference_t<std::vector<gw::CuttingRound>>>(some<gw::LpProof&>().rounds);
    take<std::add_lvalue_reference_t<std::vector<gw::PricedSet>>>(some<gw::LpProof&>().prices);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::LpProof&>().priceSum);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::LpProof&>().forced);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::LpProof&>().spared);
    take<std::vector<int>>(some<const gw::LpProof&>().crossedBy(some<const gw::Edge&>()));
    take<gw::Rational>(some<const gw::LpProof&>().paidBy(some<const gw::Edge&>()));
    (void)gw::LpProof{some<std::vector<gw::CuttingRound>>(), some<std::vector<gw::PricedSet>>(),
                      some<gw::Rational>(), some<gw::Rational>(), some<gw::Rational>()};
    take<gw::LpProof>(
        gw::proveLp(some<const gw::Run&>(), some<const std::vector<std::vector<int>>&>(), some<int>()));
    take<gw::LpProof>(gw::proveLp(some<const gw::Run&>(), some<const std::vector<std::vector<int>>&>(),
                                  some<int>(), some<const gw::Monitor&>()));
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::SplitLoad&>().whole);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::SplitLoad&>().rest);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::SplitLoad&>().edges);
    take<std::add_lvalue_reference_t<int>>(some<gw::SplitLoad&>().fractional);
    take<gw::Rational>(some<const gw::SplitLoad&>().total());
    (void)gw::SplitLoad{some<gw::Rational>(), some<gw::Rational>(), some<std::vector<int>>(), some<int>()};
    take<gw::SplitLoad>(gw::loadBetween(some<const gw::Instance&>(),
                                        some<const std::vector<gw::EdgeValue>&>(),
                                        some<const std::vector<int>&>(), some<const std::vector<int>&>()));
    take<std::add_lvalue_reference_t<int>>(some<gw::ParityCrossing&>().step);
    take<std::add_lvalue_reference_t<std::vector<gw::EdgeValue>>>(some<gw::ParityCrossing&>().values);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::ParityCrossing&>().s);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::ParityCrossing&>().t);
    (void)gw::ParityCrossing{some<int>(), some<std::vector<gw::EdgeValue>>(), some<std::vector<int>>(),
                             some<std::vector<int>>()};
    (void)gw::mostVerticesForParity;
    take<std::optional<gw::ParityCrossing>>(gw::findParityCrossing(some<const gw::Run&>()));
    take<std::optional<gw::ParityCrossing>>(
        gw::findParityCrossing(some<const gw::Run&>(), some<const gw::Monitor&>()));
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::Scaling&>().factor);
    take<std::add_lvalue_reference_t<std::vector<gw::EdgeValue>>>(some<gw::Scaling&>().atK);
    take<std::add_lvalue_reference_t<std::vector<gw::EdgeValue>>>(some<gw::Scaling&>().scaled);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::Scaling&>().costAtK);
    take<std::add_lvalue_reference_t<gw::Cut>>(some<gw::Scaling&>().weakestCut);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::Scaling&>().overBound);
    (void)gw::Scaling{some<gw::Rational>(),
                      some<std::vector<gw::EdgeValue>>(),
                      some<std::vector<gw::EdgeValue>>(),
                      some<gw::Rational>(),
                      some<gw::Cut>(),
                      some<std::vector<int>>()};
    take<gw::Scaling>(gw::scaleOptimum(some<const gw::Run&>()));
    take<gw::Scaling>(gw::scaleOptimum(some<const gw::Run&>(), some<const gw::Monitor&>()));
    take<std::add_lvalue_reference_t<std::vector<gw::Rational>>>(some<gw::Region::ExtremePoint&>().along);
    take<std::add_lvalue_reference_t<std::vector<gw::Rational>>>(some<gw::Region::ExtremePoint&>().values);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::Region::ExtremePoint&>().cost);
    (void)gw::Region::ExtremePoint{some<std::vector<gw::Rational>>(), some<std::vector<gw::Rational>>(),
                                   some<gw::Rational>()};
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::Region::Face&>().cut);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::Region::Face&>().points);
    take<std::add_lvalue_reference_t<std::vector<gw::Rational>>>(some<gw::Region::Face&>().normal);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::Region::Face&>().least);
    (void)gw::Region::Face{some<std::vector<int>>(), some<std::vector<int>>(),
                           some<std::vector<gw::Rational>>(), some<gw::Rational>()};
    take<std::add_lvalue_reference_t<std::vector<gw::Region::ExtremePoint>>>(some<gw::Region&>().points);
    take<std::add_lvalue_reference_t<std::vector<gw::Region::Face>>>(some<gw::Region&>().faces);
    take<std::optional<int>>(some<const gw::Region&>().pointAt(some<const std::vector<gw::Rational>&>()));
    take<bool>(some<const gw::Region&>().keeps(some<const gw::Region::Face&>()));
    (void)gw::Region{some<std::vector<gw::Region::ExtremePoint>>(), some<std::vector<gw::Region::Face>>()};
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::RegionProof&>().edges);
    take<std::add_lvalue_reference_t<std::vector<gw::Rational>>>(some<gw::RegionProof&>().y);
    take<std::add_lvalue_reference_t<std::vector<gw::Rational>>>(some<gw::RegionProof&>().next);
    take<std::add_lvalue_reference_t<std::vector<std::vector<gw::Rational>>>>(
        some<gw::RegionProof&>().directions);
    take<std::add_lvalue_reference_t<gw::Region>>(some<gw::RegionProof&>().cube);
    take<std::add_lvalue_reference_t<gw::Region>>(some<gw::RegionProof&>().before);
    take<std::add_lvalue_reference_t<gw::Region>>(some<gw::RegionProof&>().after);
    take<std::add_lvalue_reference_t<gw::RoundingState>>(some<gw::RegionProof&>().relaxed);
    take<std::add_lvalue_reference_t<gw::RoundingState>>(some<gw::RegionProof&>().solved);
    take<bool>(some<const gw::RegionProof&>().isSection());
    (void)gw::RegionProof{some<std::vector<int>>(),
                          some<std::vector<gw::Rational>>(),
                          some<std::vector<gw::Rational>>(),
                          some<std::vector<std::vector<gw::Rational>>>(),
                          some<gw::Region>(),
                          some<gw::Region>(),
                          some<gw::Region>(),
                          some<gw::RoundingState>(),
                          some<gw::RoundingState>()};
    take<gw::RegionProof>(gw::proveRegion(some<const gw::Rounding&>(), some<const gw::Iteration&>()));
    take<gw::RegionProof>(gw::proveRegion(some<const gw::Rounding&>(), some<const gw::Iteration&>(),
                                          some<const gw::Monitor&>()));
    take<std::add_lvalue_reference_t<int>>(some<gw::TokenProof::OnlyChild&>().outer);
    take<std::add_lvalue_reference_t<int>>(some<gw::TokenProof::OnlyChild&>().inner);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::TokenProof::OnlyChild&>().leaving);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::TokenProof::OnlyChild&>().entering);
    (void)gw::TokenProof::OnlyChild{some<int>(), some<int>(), some<std::vector<int>>(),
                                    some<std::vector<int>>()};
    take<std::add_lvalue_reference_t<gw::LaminarFamily>>(some<gw::TokenProof&>().family);
    take<std::add_lvalue_reference_t<int>>(some<gw::TokenProof&>().tokensOutside);
    take<std::add_lvalue_reference_t<std::vector<gw::TokenProof::OnlyChild>>>(
        some<gw::TokenProof&>().onlyChildren);
    take<std::add_lvalue_reference_t<std::optional<int>>>(some<gw::TokenProof&>().poorLeaf);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::TokenProof&>().droppable);
    take<std::add_lvalue_reference_t<std::optional<gw::BlindSpot>>>(some<gw::TokenProof&>().blindSpot);
    (void)gw::TokenProof{some<gw::LaminarFamily>(),
                         some<int>(),
                         some<std::vector<gw::TokenProof::OnlyChild>>(),
                         some<std::optional<int>>(),
                         some<std::vector<int>>(),
                         some<std::optional<gw::BlindSpot>>()};
    take<gw::TokenProof>(gw::proveByTokens(some<const gw::Iteration&>()));
    take<gw::TokenProof>(gw::proveByTokens(some<const gw::Iteration&>(), some<const gw::Monitor&>()));
    take<std::vector<int>>(gw::childrenOf(some<const gw::LaminarFamily&>(), some<int>()));
    take<std::add_lvalue_reference_t<gw::Corners>>(some<gw::UncrossProof::Swap&>().corners);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::UncrossProof::Swap&>().first);
    take<std::add_lvalue_reference_t<std::vector<int>>>(some<gw::UncrossProof::Swap&>().second);
    take<std::add_lvalue_reference_t<bool>>(some<gw::UncrossProof::Swap&>().meetAndJoin);
    take<std::add_lvalue_reference_t<std::array<int, 3>>>(some<gw::UncrossProof::Swap&>().crossings);
    (void)gw::UncrossProof::Swap{some<gw::Corners>(), some<std::vector<int>>(), some<std::vector<int>>(),
                                 some<bool>(), some<std::array<int, 3>>()};
    take<std::add_lvalue_reference_t<std::vector<std::vector<int>>>>(some<gw::UncrossProof&>().start);
    take<std::add_lvalue_reference_t<std::optional<gw::UncrossProof::Swap>>>(some<gw::UncrossProof&>().swap);
    take<std::add_lvalue_reference_t<std::vector<std::vector<int>>>>(some<gw::UncrossProof&>().maximal);
    take<std::add_lvalue_reference_t<gw::LaminarFamily>>(some<gw::UncrossProof&>().family);
    (void)gw::UncrossProof{some<std::vector<std::vector<int>>>(),
                           some<std::optional<gw::UncrossProof::Swap>>(),
                           some<std::vector<std::vector<int>>>(), some<gw::LaminarFamily>()};
    take<gw::UncrossProof>(gw::proveByUncrossing(some<const gw::RoundingState&>()));
    take<gw::UncrossProof>(
        gw::proveByUncrossing(some<const gw::RoundingState&>(), some<const gw::Monitor&>()));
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
    take<std::add_lvalue_reference_t<std::optional<gw::Lemma>>>(some<gw::Check&>().lemma);
    take<bool>(some<const gw::Check&>().holds());
    take<std::string_view>(some<const gw::Check&>().sign());
    take<std::string>(some<const gw::Check&>().comparison());
    (void)gw::Check{some<std::string>(),         some<std::string>(),  some<std::optional<gw::Rational>>(),
                    some<gw::Check::Relation>(), some<gw::Rational>(), some<std::optional<gw::Lemma>>()};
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
    take<std::add_lvalue_reference_t<int>>(some<gw::DroppedPair&>().own);
    take<std::add_lvalue_reference_t<int>>(some<gw::DroppedPair&>().shared);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::DroppedPair&>().ownLoad);
    take<std::add_lvalue_reference_t<gw::Rational>>(some<gw::DroppedPair&>().sharedLoad);
    (void)gw::DroppedPair{some<int>(), some<int>(), some<gw::Rational>(), some<gw::Rational>()};
    (void)sizeof(gw::CornerTest);
    take<std::optional<gw::step::Barrier>>(gw::findCrossingAtDropped(
        some<const gw::RoundingState&>(), some<const std::function<bool(const gw::DroppedPair&)>&>()));
    take<std::optional<gw::step::Barrier>>(gw::findCrossingWhere(
        some<const gw::RoundingState&>(), some<const std::function<bool(const gw::DroppedPair&)>&>(),
        some<const std::function<bool(const gw::step::Barrier&)>&>()));
    take<std::optional<gw::step::Barrier>>(gw::findBarrier(some<const gw::RoundingState&>()));
    take<std::vector<gw::Check>>(gw::checkPromises(some<const gw::Run&>()));
    take<std::string>(gw::promisedCost(some<const gw::Settings&>()));
    take<std::string>(gw::explainInfeasibility(some<const gw::Run&>()));
}
