#include "analyser/solver.h"

#include <gtest/gtest.h>

#include "analyser/replay.h"
#include "solver/small_graph.h"

namespace cocoa::analyser {
namespace {

using flow::Action;
using Kind = Action::Kind;

/// The edges of a chain from the sink, which is node 0, back to the source.
std::vector<SmallGraph::Arc> chain(const std::vector<Action>& actions) {
  std::vector<SmallGraph::Arc> arcs;
  for (std::uint32_t node = 0; node < actions.size(); ++node) {
    arcs.push_back({node, node + 1, actions[node]});
  }
  return arcs;
}

/// Each of its witnesses must hold when it is walked again as version 1 of `reveal` does.
Solution solve_chain(const std::vector<Action>& actions,
                     const std::vector<SmallGraph::Arc>& more = {}) {
  std::vector<SmallGraph::Arc> arcs = chain(actions);
  arcs.insert(arcs.end(), more.begin(), more.end());
  SmallGraph graph(arcs, {0}, {static_cast<std::uint32_t>(actions.size())});
  Solution solution = solve_html(graph, {.wants_alarms = true});
  EXPECT_EQ(solution.alarms.size(), solution.decided + solution.undecided);
  Replayer replayer(graph, html_query());
  for (const flow::Alarm& alarm : solution.alarms) {
    for (const flow::Witness& witness : alarm.witnesses) EXPECT_TRUE(replayer.replay(witness, 5));
  }
  return solution;
}

bool chain_alarms(const std::vector<Action>& actions) { return solve_chain(actions).decided == 1; }

TEST(Solver, MatchesReturnsToTheirCalls) {
  EXPECT_TRUE(chain_alarms({Action(Kind::Return, 1), Action(Kind::Pass, 1)}));
  EXPECT_FALSE(chain_alarms({Action(Kind::Return, 1), Action(Kind::Pass, 2)}));
  EXPECT_TRUE(chain_alarms({Action(Kind::Return, 1), Action(Kind::Share), Action(Kind::Pass, 2)}));
}

TEST(Gate, LeavesClosedWhatFillsAFieldThatNoSinkReads) {
  // The sink reads field 4 of field 8. Node 3 fills that, and node 4 fills field 6 beside it.
  const std::vector<SmallGraph::Arc> arcs{{0, 7, Action(Kind::Load, 4)},
                                          {7, 1, Action(Kind::Load, 8)},
                                          {1, 2, Action(Kind::Store, 8)},
                                          {2, 3, Action(Kind::Store, 4)},
                                          {2, 4, Action(Kind::Store, 6)},
                                          {3, 5, Action()},
                                          {4, 6, Action()}};
  SmallGraph graph(arcs, {0}, {5, 6});
  std::vector<std::uint32_t> open;
  for (const OpenNode& node : within_reach(graph, {&html_query(), 1}, 1)) {
    open.push_back(SmallGraph::node_of(node.handle));
  }
  std::ranges::sort(open);
  EXPECT_EQ(open, (std::vector<std::uint32_t>{0, 1, 2, 3, 5, 7}));
}

TEST(Gate, LeavesClosedAnEdgeBetweenOpenNodesThatNoFlowTakes) {
  // Sink 0 is a result of call 1. Node 2 is the parameter, which call 2 also hands the source.
  const std::vector<SmallGraph::Arc> arcs{{0, 1, Action(Kind::Return, 1)},
                                          {1, 2, Action()},
                                          {2, 3, Action(Kind::Pass, 2)},
                                          {2, 3, Action(Kind::Pass, 1)}};
  SmallGraph graph(arcs, {0}, {3});
  const std::vector<OpenNode> open = within_reach(graph, {&html_query(), 1}, 1);
  const auto parameter = std::ranges::find(open, SmallGraph::handle_of(2), &OpenNode::handle);
  ASSERT_NE(parameter, open.end());
  EXPECT_EQ(parameter->edges, decltype(parameter->edges){1});
}

TEST(Solver, MatchesLoadsToTheirStores) {
  EXPECT_TRUE(chain_alarms({Action(Kind::Load, 4), Action(Kind::Store, 4)}));
  EXPECT_FALSE(chain_alarms({Action(Kind::Load, 4), Action(Kind::Store, 6)}));
  EXPECT_FALSE(chain_alarms({Action(Kind::Load, 4), Action(Kind::Erase, 4)}));
  EXPECT_TRUE(chain_alarms({Action(Kind::Load, Action::kAnyField), Action(Kind::Store, 4)}));
}

TEST(Solver, TellsPropertiesFromKeys) {
  const unsigned property = 4 + Action::kProperty;
  EXPECT_FALSE(
      chain_alarms({Action(Kind::Load, Action::kAnyField), Action(Kind::Store, property)}));
  EXPECT_TRUE(chain_alarms({Action(Kind::Load, property)}));
  EXPECT_FALSE(chain_alarms({Action(Kind::Load, property), Action(Kind::Plain)}));
}

/// The source is stored under `depth` nested keys, and read from under the same but the innermost.
std::vector<Action> nested(unsigned depth, std::uint32_t innermost) {
  std::vector<Action> actions(depth, Action(Kind::Load, 4));
  actions.front() = Action(Kind::Load, innermost);
  actions.insert(actions.end(), depth, Action(Kind::Store, 4));
  return actions;
}

TEST(Solver, TellsDeepFieldsApart) {
  EXPECT_EQ(solve_chain(nested(flow::Demand::kMaxDepth, 4)).decided, 1U);
  const Solution other = solve_chain(nested(flow::Demand::kMaxDepth, 6));
  EXPECT_EQ(other.decided + other.undecided, 0U);
}

TEST(Solver, LeavesUndecidedWhatLiesDeeper) {
  const Solution solution = solve_chain(nested(flow::Demand::kMaxDepth + 1, 4));
  EXPECT_EQ(solution.decided, 0U);
  EXPECT_EQ(solution.undecided, 1U);
}

TEST(Solver, PrefersAnExactPathToAShorterWidenedOne) {
  const std::vector<Action> actions = nested(flow::Demand::kMaxDepth + 1, 4);
  std::vector<SmallGraph::Arc> detour{{0, 100}, {199, static_cast<std::uint32_t>(actions.size())}};
  for (std::uint32_t node = 100; node < 199; ++node) detour.push_back({node, node + 1});
  EXPECT_EQ(solve_chain(actions, detour).decided, 1U);
}

TEST(Solver, RulesOutADefendedSourceBehindAnEndlessLoop) {
  const Action encode(flow::Filter{flow::without_bytes("<>")});
  const Solution solution = solve_chain(
      {Action(), encode}, {{1, 1, Action(Kind::Load, 4)}, {1, 1, Action(Kind::Load, 6)}});
  EXPECT_EQ(solution.decided + solution.undecided, 0U);
}

TEST(Solver, ListsAsUndecidedWhatItHasNoWorkLeftFor) {
  SmallGraph graph(chain(std::vector<Action>(100)), {0}, {100});
  EXPECT_EQ(solve_html(graph, {.work = 200}).decided, 1U);
  const Solution bounded = solve_html(graph, {.work = 50});
  EXPECT_EQ(bounded.decided, 0U);
  EXPECT_EQ(bounded.undecided, 1U);
}

TEST(Solver, SeesADefenceUndone) {
  const Action encode(flow::Filter{flow::without_bytes("<>")});
  const Action decode(flow::Filter{flow::chars::kAll, flow::Decoding::Entities});
  EXPECT_FALSE(chain_alarms({encode, decode}));
  EXPECT_TRUE(chain_alarms({decode, encode}));
}

TEST(Solver, ReadsAFilterOfVersion1AsItWasMeant) {
  constexpr flow::Chars kAllOfVersion1 = (1U << 24U) - 1;
  EXPECT_EQ(Action(Kind::Filter, kAllOfVersion1).filter(), flow::Filter{});
  const flow::Filter newer{flow::chars::kExtraArgument, flow::Decoding::Slashes};
  EXPECT_EQ(Action(newer).filter(), newer);
}

}  // namespace
}  // namespace cocoa::analyser
