// The state of one running routine.
#include <gtest/gtest.h>

#include "dcfg/sample.h"
#include "dcfg/state/activation.h"

namespace cocoa::dcfg::testing {
namespace {

class Running : public ::testing::Test {
 protected:
  Value input() { return values.identified({values.fresh(), kUnknown}); }

  Sample sample{Files{{"a.php", "class Failure {}"}}};
  Values& values = sample.world.values;
  Activation run{sample.world, Frame::Kind::Page, 0};
};

TEST_F(Running, OutputMovesThroughThePageAndIsPosted) {
  run.response.write(sample.world.text("<script>"), {});
  EXPECT_NE(run.frame.state.spot, flow::HtmlSpot::Text);
  EXPECT_TRUE(sample.drawing.terms.inputs().empty());
  const Value value = input();
  run.response.write(value, {});
  ASSERT_EQ(sample.drawing.terms.inputs().size(), 1U);
  EXPECT_EQ(sample.origins(sample.drawing.terms.inputs()[0].value), std::set{value.node});
}

TEST_F(Running, CapturedOutputIsNotSent) {
  const Value value = input();
  run.response.start_capture(true);
  run.response.write(value, {});
  EXPECT_TRUE(sample.drawing.terms.inputs().empty());
  EXPECT_EQ(sample.origins(run.frame.get(run.response.capture()).node), std::set{value.node});
}

TEST_F(Running, AnExceptionReachesTheInnermostTry) {
  run.exceptions.enter_try({});
  run.exceptions.enter_try({});
  const Value thrown = input();
  run.exceptions.raise(thrown);
  run.exceptions.leave_by_throw();
  EXPECT_FALSE(run.frame.state.live);
  const Exceptions::Caught inner = run.exceptions.leave_try();
  EXPECT_TRUE(inner.state.live);
  ASSERT_EQ(inner.thrown.size(), 1U);
  EXPECT_EQ(inner.thrown[0].node, thrown.node);
  EXPECT_TRUE(run.exceptions.leave_try().thrown.empty());
}

TEST_F(Running, AValueThatEqualsAConstantIsThatConstantOnOneBranchOnly) {
  const Value value = input();
  Branches outcome =
      run.conditions.split(run.conditions.equal(value, sample.world.text("list"), true));
  run.frame.state = std::move(outcome.yes);
  EXPECT_EQ(run.frame.guarded(value).node, kClean);
  EXPECT_EQ(sample.world.facts.constant(run.frame.guarded(value).fact), "list");
  run.frame.state = std::move(outcome.no);
  EXPECT_EQ(run.frame.guarded(value), value);
}

TEST_F(Running, OnlyGuardsOnWhatACalleeReadsConcernIt) {
  SharedState& shared = sample.world.shared;
  const Symbol query = sample.symbol("$_GET");
  const Identity id = shared.note_read(query, sample.world.field("id"));
  const Identity page = shared.note_read(query, sample.world.field("page"));
  const RequestReads reads(std::array{id});
  EXPECT_TRUE(reads.concern(values, id));
  EXPECT_TRUE(reads.concern(values, shared.ambient_identity(query)));
  EXPECT_FALSE(reads.concern(values, page));
  EXPECT_TRUE(RequestReads().concern(values, page));
}

}  // namespace
}  // namespace cocoa::dcfg::testing
