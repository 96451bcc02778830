// What a callee hands back of a value that it was given.
#include "dcfg/graph/changes.h"

#include <gtest/gtest.h>

#include "dcfg/sample.h"

namespace cocoa::dcfg::testing {
namespace {

using Kind = flow::Action::Kind;

class Changes : public ::testing::Test {
 protected:
  Value set(Value object, std::string_view field, NodeId value, bool weak = false) {
    return values.store(object, {field_named(sample.symbol(field))}, {value, kUnknown}, weak);
  }
  std::optional<Change> change_to(Value after, NodeId opaque = kClean) {
    return change_between(
        sample.drawing.draft, given.node, after.node, [&](NodeId node) { return node == opaque; },
        [](NodeId) { return false; });
  }

  Sample sample;
  Values& values = sample.world.values;
  Value given{values.fresh(), kUnknown};
  NodeId text = values.fresh();
};

TEST_F(Changes, ASetterAddsItsArgumentAndErasesOneField) {
  const Change change = change_to(set(given, "name", text)).value_or(Change());
  EXPECT_EQ(sample.origins(change.added), std::set{text});
  ASSERT_EQ(change.erased.size(), 1U);
  EXPECT_EQ(change.erased[0], flow::Action(Kind::Erase, sample.world.field("name")));
}

TEST_F(Changes, AFieldThatOnlyOneBranchOverwritesStays) {
  const Change change =
      change_to(values.either(set(given, "name", text), given)).value_or(Change());
  EXPECT_EQ(sample.origins(change.added), std::set{text});
  EXPECT_TRUE(change.erased.empty());
}

TEST_F(Changes, AFieldThatIsCopiedToAnotherCountsAsAdded) {
  const NodeId old = values.load(given, sample.world.field("name")).node;
  const Change change = change_to(set(given, "title", old, true)).value_or(Change());
  EXPECT_EQ(sample.origins(change.added), std::set{given.node});
}

TEST_F(Changes, AValueThatIsNoCopyHasNone) {
  EXPECT_FALSE(change_to({text, kUnknown}));
  EXPECT_FALSE(change_to(values.flattened(given)));
  const NodeId defence = values.derive(given.node, {});
  EXPECT_TRUE(change_to(set({defence, kUnknown}, "name", text)));
  EXPECT_FALSE(change_to(set({defence, kUnknown}, "name", text), defence));
}

TEST_F(Changes, TooManyErasuresHaveNone) {
  Value object = given;
  for (std::size_t field = 0; field < kMaxErasedFields; ++field)
    object = set(object, "f" + std::to_string(field), text);
  EXPECT_TRUE(change_to(object));
  EXPECT_FALSE(change_to(set(object, "last", text)));
}

}  // namespace
}  // namespace cocoa::dcfg::testing
