#include "php/lowered.h"

namespace cocoa::testing {
namespace {

TEST(Statements, Branches) {
  expect_all({
      {"if (1) 2; elseif (3) { 4; } else if (5) 6; else 7;",
       "(If 1 (Block 2) 3 (Block 4) 5 (Block 6) (Block 7))"},
      {"IF (1): 2; ELSEIF (3): ELSE: 4; ENDIF;", "(If 1 (Block 2) 3 Block (Block 4))"},
      {"switch (1) {; case 2; default: 3; case 4: break; }",
       "(Switch 1 (Case Block 2) (Case (Block 3)) (Case (Block (Break 1)) 4))"},
      {"try { 1; } catch (A | B) { 2; } catch (C $e) {} finally { 3; }",
       "(Try (Block 1) (Block 3) (Catch _ (Block 2) (ClassName a) (ClassName b)) (Catch $e Block "
       "(ClassName c)))"},
  });
}

TEST(Statements, AnElseBelongsToTheNearestIf) {
  EXPECT_EQ(code_of(lowered("<?php if (1) if (2) 3; else 4;")),
            "(If 1 (Block (If 2 (Block 3) (Block 4))) _)");
}

TEST(Statements, Loops) {
  expect_all({
      {"while (1): continue 2; endwhile; do 2; while (3);",
       "(Loop 1 (Block (Continue 2)) _) (Loop:body-first 3 (Block 2) _)"},
      {"for (1, 2; 3, 4; 5) 6; for (;;); for (;; 7): 8; endfor;",
       "1 2 (Loop (Block 3 4) (Block 6) 5) (Loop _ Block _) (Loop _ (Block 8) 7)"},
      {"foreach ($a as $k => &$v) break (1);", "(Each:ref $a $k $v (Block (Break 1)))"},
      {"foreach ($a as [$b, [, $c]]): endforeach;",
       "(Each $a _ (Array (Item _ $b) (Item _ (Array (Item _ _) (Item _ $c)))) Block)"},
      {"foreach ($a as $k => [$b]);", "(Each $a $k (Array (Item _ $b)) Block)"},
      {"foreach ($a as $o->k => list($b));",
       R"((Each $a (Field $o "k") (Array (Item _ $b)) Block))"},
  });
}

TEST(Statements, Others) {
  expect_all({
      {"echo 1, 2; return; return 3;", "(Output 1 2) (Return _) (Return 3)"},
      {"global $a, $$b;",
       "(BindGlobal a) (Alias (DynamicVariable $b) (DynamicVariable:outermost $b))"},
      {"static $a, $b = 1; UNSET($a, $b[1]);",
       "(BindStatic a _) (BindStatic b 1) (Unset $a (Index $b 1))"},
      {"goto End; End: const A = 1, B = 2;", "(Goto End) (Label End) (Define A 1) (Define B 2)"},
      {"declare(strict_types=1, ticks=1); declare(ticks=1) { 1; } declare(ticks=1): 2; enddeclare;",
       "1 2"},
      {"1; __HALT_COMPILER(); ' <?php \x01 {", "1"},
  });
}

TEST(InlineHtml, KeepsItsBytesAndItsBranch) {
  expect_all(
      {
          {" <a href='<?= $a, 1 ?>'> \n",
           R"((Output " <a href='") (Output $a 1) (Output "'> \n"))"},
          {"<?php 1 ?>\n\nx", R"(1 (Output "\nx"))"},
          {"<?php if (1) { ?> a <?php } else { ?> b <?php } ?> c",
           R"((If 1 (Block (Output " a ")) (Block (Output " b "))) (Output " c"))"},
          {"<?php if (1) ?>a", R"((If 1 Block _) (Output "a"))"},
          {"<?php switch (1): ?>\n<?php case 2: ?>a<?php endswitch ?>",
           R"((Switch 1 (Case (Block (Output "a")) 2)))"},
          {"<?php // a ?>b<?php # c ?>d<?php /* ?> */ '?>';", R"((Output "b") (Output "d") "?>")"},
          {"<? echo 1 ?><?PHP 2; ?><?php", "(Output 1) 2"},
          {"<?xml version=\"1.0\"?>\n<?= 1 ?>",
           R"((Output "<?xml version=\"1.0\"?>\n") (Output 1))"},
          {"#!/usr/bin/env php\n<?php 1;", "1"},
          {"", ""},
      },
      "");
}

TEST(Keywords, MayNameMembers) {
  for (const std::string word : {"as", "function", "const", "case", "list", "new", "use", "print",
                                 "insteadof", "for", "namespace"}) {
    for (const std::string_view place :
         {"class A { public function K($x) {} }", "class A { function &K() {} }",
          "class A { const K = 1; }", "enum A { case K; }", "class A { use T { b as K; } }",
          "class A { use T { b as private K; } }", "class A { use T { K as b; } }",
          "$a->K(); A::K(K: 1);"}) {
      std::string code = "<?php ";
      for (const char byte : place) code += byte == 'K' ? word : std::string(1, byte);
      EXPECT_TRUE(lowered(code).problems.empty()) << code;
    }
  }
}

TEST(Positions, AreThoseOfTheKeywordOrTheMethodsName) {
  const itl::Unit unit = lowered("<?php\n  echo\n$a\n   ->b();");
  const itl::Node& echo = unit.child(unit.nodes[unit.body], 0);
  const itl::Node& call = unit.child(echo, 0);
  EXPECT_EQ(std::pair(echo.line, unsigned{echo.column}), std::pair(2U, 3U));
  EXPECT_EQ(std::pair(call.line, unsigned{call.column}), std::pair(4U, 6U));
  EXPECT_EQ(std::pair(unit.child(call, 0).line, unsigned{unit.child(call, 0).column}),
            std::pair(3U, 1U));
}

std::string waivers_of(std::string_view text) {
  std::string listed;
  for (const itl::Suppression& waiver : lowered(text).suppressions) {
    listed += std::to_string(waiver.line);
    for (const std::string& task : waiver.tasks) listed += ' ' + task;
    listed += '|' + waiver.reason + ';';
  }
  return listed;
}

TEST(Waivers, ApplyToTheirLineIfCodeStandsThereAndElseToTheNext) {
  EXPECT_EQ(waivers_of("<?php\nf(); // cocoa-ignore: xss -- it is ours\nf();"),
            "2 xss|it is ours;");
  EXPECT_EQ(waivers_of("<?php\n# cocoa-ignore: xss, open-redirect\nf();"), "3 xss open-redirect|;");
  EXPECT_EQ(waivers_of("<?php\n# cocoa-ignore: sqli but not xss\nf();"), "3 sqli|but not xss;");
  EXPECT_EQ(waivers_of("<?php\n/* cocoa-ignore -- why */ f();\nf();"), "2|why;");
  EXPECT_EQ(waivers_of("<?php\n/**\n * cocoa-ignore: sqli\n */\nf();"), "5 sqli|;");
  EXPECT_EQ(waivers_of("<p><?php // cocoa-ignore: xss ?></p>\n<?= $a ?>"), "2 xss|;");
}

TEST(Waivers, AreOnlyCommentsThatStartWithTheMarker) {
  EXPECT_EQ(waivers_of("<?php '// cocoa-ignore'; // never use cocoa-ignore\n// cocoa-ignored\n?>// "
                       "cocoa-ignore"),
            "");
}

TEST(Docblocks, TagsAboutTaintBecomeAnnotations) {
  const itl::Unit unit =
      lowered("<?php /** @param $a\n * @psalm-taint-sink html $a */ function f($a) {}");
  ASSERT_EQ(unit.functions.at(0).annotations.size(), 1U);
  const itl::Annotation& tag = unit.functions[0].annotations[0];
  EXPECT_EQ(unit.text(tag.name), "psalm-taint-sink");
  ASSERT_EQ(tag.settings.size(), 2U);
  EXPECT_EQ(unit.text(tag.settings[1].value), "$a");
}

}  // namespace
}  // namespace cocoa::testing
