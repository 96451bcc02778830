#include "analyser/solver.h"

#include <gtest/gtest.h>

#include <array>
#include <random>

#include "analyser/replay.h"

namespace cocoa::analyser {
namespace {

using flow::Action;
using Kind = Action::Kind;

/// Node 0 goes into the sink, and the last node comes out of the source.
class SmallGraph final : public flow::Graph {
 public:
  explicit SmallGraph(std::size_t nodes) : edges_(nodes) {}

  void add(std::size_t use, std::size_t definition, Action action) {
    edges_[use].push_back({{static_cast<std::uint8_t>(definition)}, action});
  }
  flow::NodeTag open(const flow::Handle& node, std::vector<flow::Edge>& edges) override {
    edges.insert(edges.end(), edges_[node[0]].begin(), edges_[node[0]].end());
    return node[0] + 1U;
  }
  std::vector<flow::Input> inputs(const flow::Handle& /*term*/) override { return {flow::Input{}}; }
  std::vector<flow::NodeTag> outputs(const flow::Handle& /*term*/) override {
    return {edges_.size()};
  }

 private:
  std::vector<std::vector<flow::Edge>> edges_;
};

/// Whether the solver raises an alarm. Each of its witnesses must hold when it is walked again.
bool alarms(SmallGraph& graph) {
  const std::array queries{flow::Query{{{{}, flow::Language::Html}}, {flow::Query::Source{}}}};
  const std::vector<flow::Alarm> found = solve(graph, queries, 1).at(0);
  Replayer replayer(graph, queries[0]);
  for (const flow::Alarm& alarm : found) {
    for (const flow::Witness& witness : alarm.witnesses) EXPECT_TRUE(replayer.replay(witness));
  }
  return !found.empty();
}

/// `actions` read from the sink back to the source.
bool chain_alarms(const std::vector<Action>& actions) {
  SmallGraph graph(actions.size() + 1);
  for (std::size_t node = 0; node < actions.size(); ++node)
    graph.add(node, node + 1, actions[node]);
  return alarms(graph);
}

TEST(Solver, MatchesReturnsToTheirCalls) {
  EXPECT_TRUE(chain_alarms({Action(Kind::Return, 1), Action(Kind::Pass, 1)}));
  EXPECT_FALSE(chain_alarms({Action(Kind::Return, 1), Action(Kind::Pass, 2)}));
  EXPECT_TRUE(chain_alarms({Action(Kind::Return, 1), Action(Kind::Share), Action(Kind::Pass, 2)}));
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

TEST(Solver, WidensPastItsDepthLimit) {
  std::vector<Action> actions;
  for (unsigned field = 4; field <= 24; field += 2) actions.emplace_back(Kind::Load, field);
  for (unsigned field = 24; field >= 4; field -= 2) actions.emplace_back(Kind::Store, field);
  EXPECT_TRUE(chain_alarms(actions));
}

/// Whether the nearest witness is approximate, where the source is stored under eight nested keys
/// and read from under the same, but for the innermost.
bool deep_witness_is_approximate(std::uint32_t innermost, bool has_long_exact_way) {
  constexpr std::size_t kDepth = 8;
  constexpr std::size_t kDetour = 30;
  constexpr std::size_t kSource = 2 * kDepth + kDetour;
  SmallGraph graph(kSource + 1);
  for (std::size_t level = 0; level < kDepth; ++level) {
    graph.add(level, level + 1, Action(Kind::Load, level == 0 ? innermost : 4));
    graph.add(kDepth + level, level + 1 == kDepth ? kSource : kDepth + level + 1,
              Action(Kind::Store, 4));
  }
  for (std::size_t node = 2 * kDepth; has_long_exact_way && node <= kSource; ++node)
    graph.add(node == 2 * kDepth ? 0 : node - 1, node, Action());
  const std::array queries{flow::Query{{{{}, flow::Language::Html}}, {flow::Query::Source{}}}};
  const auto walk =
      Replayer(graph, queries[0]).replay(solve(graph, queries, 1).at(0).at(0).witnesses.at(0));
  EXPECT_TRUE(walk);
  return walk && walk->approximate;
}

TEST(Solver, CallsAWitnessApproximateOnlyIfItsFieldsDoNotMatch) {
  EXPECT_FALSE(deep_witness_is_approximate(4, false));
  EXPECT_TRUE(deep_witness_is_approximate(6, false));
}

TEST(Solver, PrefersAnExactWitnessToAShorterWidenedOne) {
  EXPECT_FALSE(deep_witness_is_approximate(6, true));
}

TEST(Solver, SeesADefenceUndone) {
  const Action encode(flow::Filter{flow::without_bytes("<>")});
  const Action decode(flow::Filter{flow::chars::kAll, flow::Decoding::Entities});
  EXPECT_FALSE(chain_alarms({encode, decode}));
  EXPECT_TRUE(chain_alarms({decode, encode}));
}

TEST(Solver, GivesOnlyWitnessesThatReplay) {
  constexpr std::size_t kNodes = 10;
  constexpr std::array kKinds{Kind::Copy, Kind::Load,   Kind::Store, Kind::Erase,
                              Kind::Pass, Kind::Return, Kind::Share, Kind::Plain};
  std::mt19937 random(1);
  int raised = 0;
  for (int round = 0; round < 300; ++round) {
    SmallGraph graph(kNodes);
    for (int edge = 0; edge < 18; ++edge) {
      const std::size_t use = random() % kNodes;
      const std::size_t definition = random() % kNodes;
      const Kind kind = kKinds.at(random() % kKinds.size());
      graph.add(use, definition, Action(kind, 4 + random() % 3));
    }
    raised += alarms(graph) ? 1 : 0;
  }
  EXPECT_GT(raised, 30);
}

}  // namespace
}  // namespace cocoa::analyser
