#include <gtest/gtest.h>

#include "itl/builder.h"
#include "itl/check.h"
#include "itl/print.h"

namespace cocoa::itl {
namespace {

constexpr Position kStart{1, 1};

TEST(Builder, StoresEachStringOnce) {
  Unit unit;
  Builder build(unit);
  for (int round = 0; round < 2; ++round) {
    for (TextId id = 1; id <= 1000; ++id) ASSERT_EQ(build.text(std::to_string(id)), id);
  }
  EXPECT_EQ(build.text(""), 0U);
  EXPECT_EQ(unit.text(999), "999");
}

TEST(Builder, NeverMakesATreeThatIsTooDeep) {
  Unit unit;
  Builder build(unit);
  NodeId top = build.add({Op::True, kStart});
  for (unsigned level = 0; level < kMaxDepth + 10; ++level)
    top = build.add({Op::Not, kStart}, {top});
  EXPECT_EQ(find_defect(unit), "");
  EXPECT_EQ(unit.problems.size(), 1U);
}

TEST(Check, FindsAWrongShape) {
  Unit unit;
  Builder build(unit);
  const NodeId value = build.add({Op::True, kStart});
  build.add({Op::Assign, kStart}, {value, value});
  EXPECT_TRUE(find_defect(unit).ends_with("has the wrong children"));
}

TEST(Print, HostileBytesStayText) {
  Unit unit{"\x1b\".php"};
  Builder build(unit);
  const NodeId text = build.add({Op::String, kStart, build.text("\x1b[2J\"\xff")});
  unit.body = build.add({Op::Output, kStart}, {text});
  EXPECT_EQ(to_text(unit), "unit \\x1b\".php\n   1   (Output \"\\x1b[2J\\\"\\xff\")\n");

  const std::string dot = to_dot({&unit, 1});
  EXPECT_NE(dot.find(R"(label="\\x1b\".php";)"), std::string::npos);
  EXPECT_NE(dot.find(R"(n0_1 [label="\"\\x1b[2J\\\"\\xff\"",)"), std::string::npos);
  EXPECT_NE(dot.find("n0_2 -> n0_1;"), std::string::npos);
}

}  // namespace
}  // namespace cocoa::itl
