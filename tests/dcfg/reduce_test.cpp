#include "dcfg/graph/reduce.h"

#include <gtest/gtest.h>

#include "dcfg/domain/outlines.h"
#include "dcfg/graph/drawing.h"

namespace cocoa::dcfg::testing {
namespace {

using flow::Action;

TEST(Reduce, KeepsOnlyWhatLiesBetweenTermsAndSkipsCopies) {
  Drawing drawing;
  Draft& draft = drawing.draft;
  const auto derive = [&](NodeId from, Action action) {
    const NodeId node = draft.add_node({0, 1});
    draft.add_edge(node, from, action);
    return node;
  };
  const NodeId source = draft.add_node({0, 1});
  const NodeId copy = derive(derive(source, {}), {});
  const NodeId sink = derive(copy, Action(Action::Kind::Flatten));
  const NodeId unused = derive(source, Action(Action::Kind::Flatten));
  drawing.terms.add_output(drawing.terms.channel("in"), source);
  drawing.terms.add_input(drawing.terms.channel("out"), sink, {});

  const Reduced reduced = reduce(draft, drawing.terms);
  EXPECT_EQ(reduced.nodes.size(), 2U);
  EXPECT_EQ(reduced.edges.size(), 1U);
  EXPECT_EQ(reduced.kept_as[copy], reduced.kept_as[source]);
  EXPECT_EQ(reduced.kept_as[unused], kNoNode);
}

/// Whether a load under "user_" and a hole meets a store under `key`, among so many other keys that
/// fit.
bool meets(const std::string& key, std::size_t others) {
  Drawing drawing;
  const auto draw = [&](Action::Kind kind, const std::string& name) {
    const NodeId node = drawing.draft.add_node({});
    drawing.draft.add_edge(node, drawing.draft.add_node({}),
                           Action(kind, field_named(drawing.symbols.intern(name))));
    return node;
  };
  const NodeId stored = draw(Action::Kind::Store, key);
  const NodeId loaded = draw(Action::Kind::Load, std::string("user_") + kHole);
  for (std::size_t i = 0; i < others; ++i) draw(Action::Kind::Store, "user_" + std::to_string(i));
  match_outlined_keys(drawing.draft, drawing.symbols);
  for (const Draft::Edge& store : drawing.draft.edges) {
    for (const Draft::Edge& load : drawing.draft.edges) {
      const bool fits =
          load.action.number() == kAnyField || load.action.number() == store.action.number();
      if (store.use == stored && load.use == loaded && fits) return true;
    }
  }
  return false;
}

TEST(Outlines, MeetTheKeysThatFitHoweverManyOthersDo) {
  for (const std::size_t others : {std::size_t{0}, 2 * kMaxKeysLoaded}) {
    EXPECT_TRUE(meets("user_name", others)) << others;
    EXPECT_FALSE(meets("title", others)) << others;
  }
}

}  // namespace
}  // namespace cocoa::dcfg::testing
