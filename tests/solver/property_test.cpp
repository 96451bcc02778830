// What must hold of the solver on any graph.

#include <gtest/gtest.h>

#include <set>
#include <tuple>

#include "analyser/replay.h"
#include "analyser/solver.h"
#include "solver/small_graph.h"

namespace cocoa::analyser {
namespace {

using flow::Action;
using Arcs = std::vector<SmallGraph::Arc>;

/// A chart without its numbers: each state's node, depth and source, and each link's two nodes.
using Shape = std::multiset<std::tuple<char, std::uint32_t, std::uint32_t, std::uint32_t>>;

Shape shape_of(SmallGraph& graph, const SolveOptions& options = {}) {
  const flow::Chart chart = solve_html(graph, options).chart;
  const Unfolded unfolded = Replayer(graph, html_query()).unfold(chart).value_or(Unfolded());
  EXPECT_EQ(unfolded.states.size(), chart.size());
  const auto node = [&](std::uint32_t state) {
    return SmallGraph::node_of(unfolded.states.at(state).node);
  };
  Shape shape;
  for (std::uint32_t state = 0; state < unfolded.states.size(); ++state) {
    shape.emplace('s', node(state), unfolded.states[state].depth, chart.source[state]);
    for (std::uint32_t link = chart.first_link[state]; link < chart.first_link[state + 1]; ++link) {
      shape.emplace('l', node(state), node(chart.links[link].to), 0);
    }
  }
  return shape;
}

/// The same graph with its edges in another order, and with other numbers for fields and sites.
Arcs permuted(Arcs arcs, std::uint32_t numbers, std::mt19937& random) {
  std::vector<std::uint32_t> fresh(numbers);
  std::iota(fresh.begin(), fresh.end(), Action::kFirstNamedField / 2);
  std::shuffle(fresh.begin(), fresh.end(), random);
  std::shuffle(arcs.begin(), arcs.end(), random);
  for (SmallGraph::Arc& arc : arcs) {
    const std::uint32_t old = (arc.action.number() - Action::kFirstNamedField) / 2;
    arc.action = Action(arc.action.kind(), std::uint64_t{2} * fresh.at(old));
  }
  return arcs;
}

/// Whether a source lies at the end of any path of at most `left` edges, found by trying them all.
bool has_path(const Arcs& arcs, std::uint32_t node, std::uint32_t source,
              const flow::Demand& demand, const std::vector<std::uint32_t>& calls, int left) {
  if (node == source) return true;
  return left > 0 && std::ranges::any_of(arcs, [&](const SmallGraph::Arc& arc) {
           if (arc.use != node) return false;
           const auto next = demand.across(arc.action);
           std::vector<std::uint32_t> stack = calls;
           if (arc.action.kind() == Action::Kind::Return) stack.push_back(arc.action.number());
           if (arc.action.kind() == Action::Kind::Share) stack.clear();
           if (arc.action.kind() == Action::Kind::Pass && !stack.empty()) {
             if (stack.back() != arc.action.number()) return false;
             stack.pop_back();
           }
           return next && has_path(arcs, arc.definition, source, *next, stack, left - 1);
         });
}

TEST(SolverProperty, FindsEveryShortPathAndOnlyPathsThatHold) {
  std::mt19937 random(1);
  int found = 0;
  for (int round = 0; round < 400; ++round) {
    const Arcs arcs = random_arcs(random, 10, 18, 2);
    SmallGraph graph(arcs, {0}, {9});
    const Solution solution = solve_html(graph, {.wants_alarms = true});
    if (has_path(arcs, 0, 9, flow::Demand(flow::Language::Html), {}, 8)) {
      ++found;
      EXPECT_EQ(solution.decided, 1U) << round;
    }
    ASSERT_EQ(solution.alarms.size(), solution.decided + solution.undecided) << round;
    for (const flow::Alarm& alarm : solution.alarms) {
      const auto walk = Replayer(graph, html_query()).replay(alarm.witnesses.at(0));
      EXPECT_TRUE(walk && (!walk->approximate || solution.decided == 0)) << round;
    }
  }
  EXPECT_GT(found, 40);
}

// The graphs are dense enough to crowd nodes, and every other one runs out of work.
TEST(SolverProperty, NoOrderOrNumberOrGateChangesAChart) {
  constexpr std::uint32_t kNumbers = 40;
  std::mt19937 random(2);
  std::size_t charted = 0;
  for (int round = 0; round < 4; ++round) {
    const Arcs arcs = random_arcs(random, 1500, 4500, kNumbers);
    std::vector<std::uint32_t> sinks{0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
    const std::vector<std::uint32_t> sources{20, 21, 22, 23, 24, 25};
    const std::size_t work = round % 2 == 0 ? 20'000 : 1000;
    SmallGraph graph(arcs, sinks, sources);
    const Shape expected = shape_of(graph, {.work = work});
    charted += expected.size();

    std::shuffle(sinks.begin(), sinks.end(), random);
    SmallGraph other(permuted(arcs, kNumbers, random), sinks, sources);
    EXPECT_TRUE(shape_of(other, {.jobs = 3, .work = work}) == expected) << round;
    other.close_all_but(within_reach(other, {&html_query(), 1}, 2));
    EXPECT_TRUE(shape_of(other, {.work = work}) == expected) << round;
  }
  EXPECT_GT(charted, 1000U);
}

TEST(SolverProperty, CopiesOfAProgramDoNotChangeItsAnswer) {
  constexpr std::uint32_t kNodes = 600;
  constexpr std::uint32_t kCopies = 4;
  std::mt19937 random(3);
  const Arcs arcs = random_arcs(random, kNodes, 1800, 10);
  const auto solve_copies = [&](std::uint32_t copies) {
    Arcs all;
    std::vector<std::uint32_t> sinks;
    std::vector<std::uint32_t> sources;
    for (std::uint32_t base = 0; base < copies * kNodes; base += kNodes) {
      for (const auto& [use, definition, action] : arcs) {
        all.push_back(
            {base + use, base + definition, Action(action.kind(), base + action.number())});
      }
      for (std::uint32_t node = 0; node < 40; ++node)
        (node < 30 ? sinks : sources).push_back(base + node);
    }
    SmallGraph graph(all, sinks, sources);
    const Solution solution = solve_html(graph, {.work = 2000});
    return std::array{solution.decided, solution.undecided, std::uint64_t{solution.chart.size()}};
  };
  auto expected = solve_copies(1);
  EXPECT_GT(expected[0], 0U);
  for (std::uint64_t& count : expected) count *= kCopies;
  EXPECT_EQ(solve_copies(kCopies), expected);
}

}  // namespace
}  // namespace cocoa::analyser
