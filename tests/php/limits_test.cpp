#include "base/parallel.h"
#include "php/lowered.h"

namespace cocoa::testing {
namespace {

std::size_t count_of(const itl::Unit& unit, itl::Op op) {
  return static_cast<std::size_t>(std::count_if(
      unit.nodes.begin(), unit.nodes.end(), [&](const itl::Node& node) { return node.op == op; }));
}

/// On a stack smaller than any thread gets by default.
itl::Unit lowered_frugally(const std::string& code) {
  itl::Unit unit;
  with_stack(std::size_t{1} << 20U, [&] { unit = lowered("<?php " + code); });
  return unit;
}

TEST(Limits, LongConcatenationsAndElseIfsAreFlat) {
  const itl::Unit joined = lowered_frugally("$a" + repeated(" . $b", 49'999) + ";");
  EXPECT_EQ(joined.child(joined.nodes[joined.body], 0).child_count, 50'000U);
  EXPECT_EQ(code_of(lowered_frugally("''" + repeated(" . 'a'", 50'000) + ";")),
            '"' + repeated("a", 50'000) + '"');
  for (const std::string_view link : {"elseif ($a) {}", "else if ($a) {}"}) {
    const itl::Unit chain = lowered_frugally("if (1) {}" + repeated(link, 5'000));
    EXPECT_EQ(chain.child(chain.nodes[chain.body], 0).child_count, 10'003U);
  }
}

TEST(Limits, LongChainsLoseNothing) {
  constexpr std::size_t kLinks = 5'000;
  for (const std::string& chain :
       {repeated(" ?? $_GET", kLinks), repeated(" ?: $_GET", kLinks),
        repeated(" ? $_GET : 1", kLinks), repeated("->m($_GET)", kLinks),
        repeated("->m($_GET)->p[0]", kLinks), repeated(" + $_GET - 1", kLinks),
        repeated(" |> f($_GET)", kLinks), repeated(" or $_GET", kLinks),
        repeated(" xor $_GET", kLinks), repeated(", $_GET", kLinks),
        repeated(" ? $_GET : ($a", kLinks) + repeated(")", kLinks),
        repeated(" . ($_GET", kLinks) + repeated(")", kLinks)}) {
    const itl::Unit unit = lowered_frugally("echo $a" + chain + ";");
    EXPECT_TRUE(unit.problems.empty()) << chain.substr(0, 30);
    EXPECT_EQ(count_of(unit, itl::Op::Ambient), kLinks) << chain.substr(0, 30);
  }
}

TEST(Limits, DeepNestingIsReportedAndTheRestIsRead) {
  const auto nest = [](std::string_view open, std::string_view core, std::string_view close,
                       std::size_t depth) {
    return repeated(open, depth) + std::string(core) + repeated(close, depth) + "; echo 1;";
  };
  for (const std::size_t depth : {250, 20'000}) {
    for (const std::string& code :
         {nest("[", "1", "]", depth), nest("f(", "1", ")", depth), nest("!", "1", "", depth),
          nest("$a = ", "1", "", depth), nest("", "$a", "[0]", depth), nest("{", "1;", "}", depth),
          nest("if (1) {", "1;", "}", depth), nest("function () {", "1;", "};", depth),
          nest("fn() => ", "1", "", depth),
          nest("new class { function f() {", "1;", "}};", depth)}) {
      const itl::Unit unit = lowered_frugally(code);
      EXPECT_EQ(unit.problems.size(), depth > 250 ? 1U : 0U) << code.substr(0, 30);
      EXPECT_EQ(count_of(unit, itl::Op::Output), 1U) << code.substr(0, 30);
    }
  }
  EXPECT_FALSE(lowered_frugally(nest("\"{$a[", "1", "]}\"", 20'000)).problems.empty());
}

TEST(Limits, SharedTargetsCannotMultiply) {
  const itl::Unit unit =
      lowered("<?php " + repeated("$a[", 60) + "1" + repeated("] .= 1", 60) + ";");
  EXPECT_EQ(unit.problems.size(), 1U);
  EXPECT_LT(itl::to_text(unit).size(), 10'000U);
}

TEST(Limits, RecoveryStaysWithinItsMemory) {
  const itl::Unit unit = lowered_frugally("echo $a;\n" + repeated("$a = f($b, 1) . ;\n", 5'000));
  EXPECT_EQ(count_of(unit, itl::Op::Output), 1U);
  EXPECT_NE(itl::to_text(unit).find("problem: too many syntax errors"), std::string::npos);
}

TEST(Limits, RecoveryGivesUpOnNoiseButKeepsWhatCameBefore) {
  const itl::Unit unit = lowered_frugally("echo $a;\n" + repeated(")\n", 30'000));
  EXPECT_GE(count_of(unit, itl::Op::Output), 1U);
  EXPECT_NE(itl::to_text(unit).find("problem: too many syntax errors"), std::string::npos);
}

}  // namespace
}  // namespace cocoa::testing
