// The simplifications of a reduced graph: twins, cycles of copies, and what a cell has twice.
#include "dcfg/graph/twins.h"

#include <gtest/gtest.h>

#include "dcfg/graph/copies.h"
#include "dcfg/graph/drawing.h"

namespace cocoa::dcfg {
namespace {

using flow::Action;

class Simplify : public ::testing::Test {
 public:
  NodeId source(std::uint32_t line, std::string_view name = "in") {
    const NodeId node = draft.add_node({0, line});
    terms.add_output(terms.channel(name), node);
    return node;
  }
  /// A new node, which a term takes so that it is kept.
  NodeId use(std::uint32_t line, NodeId from, Action action = {}) {
    const NodeId node = draft.add_node({0, line});
    draft.add_edge(node, from, action);
    terms.add_input(terms.channel("out"), node, {});
    return node;
  }
  void simplify() {
    graph = reduce(draft, terms);
    merge_cycles_of_copies(graph, terms);
    merge_twins(graph, terms);
    drop_contained_copies(graph, terms);
  }
  [[nodiscard]] bool are_one(NodeId a, NodeId b) const {
    return graph.kept_as[a] == graph.kept_as[b];
  }

  Drawing drawing;
  Draft& draft = drawing.draft;
  Terms& terms = drawing.terms;
  Reduced graph;
};

TEST_F(Simplify, TwinsNeedOneLineOneTermAndTheSameEdges) {
  const Action load(Action::Kind::Load, 4);
  const NodeId first = use(2, source(1), load);
  const NodeId twin = use(2, source(1), load);
  const NodeId other_line = use(3, source(1), load);
  const NodeId other_term = use(2, source(1, "other"), load);
  const NodeId other_key = use(2, source(1), Action(Action::Kind::Load, 6));
  simplify();
  EXPECT_TRUE(are_one(first, twin));
  for (const NodeId other : {other_line, other_term, other_key})
    EXPECT_FALSE(are_one(first, other));
}

TEST_F(Simplify, ResultsOfCallsAreTwinsOnlyIfNothingIsHandedOver) {
  const NodeId result = source(1);
  const auto call = [&](bool passes) {
    const std::uint32_t site = draft.add_site({0, 5});
    if (passes) use(1, source(4), Action(Action::Kind::Pass, site));
    return use(5, result, Action(Action::Kind::Return, site));
  };
  const std::array results{call(false), call(false), call(true)};
  simplify();
  EXPECT_TRUE(are_one(results[0], results[1]));
  EXPECT_FALSE(are_one(results[0], results[2]));
}

TEST_F(Simplify, ResultsWithOtherArgumentsAreNoTwins) {
  std::vector<NodeId> results;
  for (const std::uint32_t line : {1, 2}) {
    results.push_back(source(3, "result"));
    terms.add_input(terms.channel("argument"), source(line), {}, results.back());
    use(4, results.back());
  }
  simplify();
  EXPECT_FALSE(are_one(results[0], results[1]));
}

TEST_F(Simplify, ACycleOfCopiesBecomesOneNodeUnlessARuleCanChangeIt) {
  const auto cycle = [&](std::uint32_t line) {
    const NodeId head = use(line, source(line));
    const NodeId tail = use(line + 1, source(line + 1));
    draft.add_edge(tail, head);
    draft.add_edge(head, tail);
    return std::pair(head, tail);
  };
  const auto plain = cycle(1);
  const auto defended = cycle(3);
  terms.add_output(terms.channel("defence"), defended.second);
  simplify();
  EXPECT_TRUE(are_one(plain.first, plain.second));
  EXPECT_EQ(graph.edges_of(graph.kept_as[plain.first]).size(), 2U);
  EXPECT_FALSE(are_one(defended.first, defended.second));
}

TEST_F(Simplify, ACellDropsAValueThatAnotherOfItsValuesContains) {
  const NodeId early = source(1);
  const NodeId late = use(2, early);
  draft.add_edge(late, source(2));
  const NodeId cell = use(0, early);
  draft.add_edge(cell, late);
  simplify();
  const auto edges = graph.edges_of(graph.kept_as[cell]);
  ASSERT_EQ(edges.size(), 1U);
  EXPECT_EQ(edges[0].definition, graph.kept_as[late]);
}

}  // namespace
}  // namespace cocoa::dcfg
