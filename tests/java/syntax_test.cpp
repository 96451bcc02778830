// Literals, the syntax of each release, and text that is broken or hostile.
#include <gtest/gtest.h>

#include <filesystem>
#include <random>

#include "itl/check.h"
#include "itl/print.h"
#include "java/compilation.h"
#include "java/syntax/highlight.h"
#include "java/syntax/literals.h"
#include "source/tree.h"

namespace cocoa::java {
namespace {

itl::Unit checked(std::string_view text) {
  itl::Unit unit = lower_alone({"Sample.java", text});
  EXPECT_EQ(itl::find_defect(unit), "") << text.substr(0, 2000);
  return unit;
}

std::string repeated(std::string_view piece, std::size_t times) {
  std::string text;
  while (times-- > 0) text += piece;
  return text;
}

TEST(Literals, HaveJavasEscapes) {
  EXPECT_EQ(text_of_literal(R"("a\tb\\\"\101\s\0")"), std::string("a\tb\\\"A \0", 8));
  EXPECT_EQ(text_of_literal(R"('\'')"), "'");
  EXPECT_EQ(text_of_literal("\"\\uD83D\\uDE00\""), "\xF0\x9F\x98\x80");
  EXPECT_EQ(text_of_literal("\"\"\"\n    a  \n      b\\\n    c\n    \"\"\""), "a\n  bc\n");
}

TEST(Literals, HaveEveryBase) {
  EXPECT_EQ(integer_of_literal("1_000"), 1000);
  EXPECT_EQ(integer_of_literal("017"), 15);
  EXPECT_EQ(integer_of_literal("0b101L"), 5);
  EXPECT_EQ(integer_of_literal("0xFFFFFFFF"), -1);
  EXPECT_EQ(integer_of_literal("0xFFFFFFFFL"), 0xFFFFFFFF);
  EXPECT_EQ(integer_of_literal("99999999999999999999"), std::nullopt);
}

TEST(UnicodeEscapes, HoldAnywhereAndKeepLines) {
  const itl::Unit unit =
      checked("class A {\n// \\u000a void \\u0066() {}\n// \\\\u000a void g() {}\nvoid h() {} }");
  ASSERT_EQ(unit.functions.size(), 3U);
  EXPECT_EQ(unit.text(unit.functions[0].name), "f(0)");
  EXPECT_EQ(unit.functions[0].line, 2U);
  EXPECT_EQ(unit.text(unit.functions[1].name), "h(0)");
  EXPECT_EQ(unit.functions[1].line, 4U);
}

TEST(Syntax, OfEachReleaseIsRead) {
  for (const char* text : {
           "module shop { requires transitive java.sql; exports shop.api to shop.web; }",
           "import module java.base; void main() { IO.println(List.of(1)); }",
           "interface A { private static void f() { try (var in = g(); other) {} } }",
           "class A { int f(int a) { return switch (a) { case 1, 2 -> 3; default -> { yield 4; } "
           "}; } }",
           "sealed interface A permits B, C {} non-sealed class B implements A {} record C(int... "
           "x) implements A { C {} }",
           "class A { void f(Object o) { switch (o) { case P(int x, _) when x > 0 -> g(); case "
           "null, default -> {} } } }",
           "class A { void f() { try { var _ = g(); } catch (E | F _) {} h(_ -> 1, int[]::new, "
           "A.super::f); } }",
           "class A { String s = \"\xF0\x9F\x90\x8C \\uD83D\\uDC0C\"; }",
           "class A extends B { A(int x) { if (x < 0) throw new E(); super(x); } }",
           "@interface A { String[] value() default {}; } class B<@C T extends D & E> { void f(@C "
           "B<T> this) {} }",
           "class A { String s = \"\"\"\n a\\\"\"\"b\"\"\"; char c = '\\u0041'; double d = "
           "0x1.8p1; }",
       }) {
    EXPECT_TRUE(checked(text).problems.empty()) << text;
  }
}

TEST(Syntax, AnErrorCostsOnlyItsPart) {
  const itl::Unit unit = checked("class A {\nvoid f() { int x = ; }\nvoid g() { kept(); }\n}");
  ASSERT_EQ(unit.problems.size(), 1U);
  EXPECT_EQ(unit.problems[0].line, 2U);
  EXPECT_NE(itl::to_text(unit).find("kept(0)"), std::string::npos);
}

TEST(Syntax, WaiversHoldForTheirLineOrTheNext) {
  const itl::Unit unit = checked(
      "class A { void f() {\ng(); // cocoa-ignore: xss -- seen\n/* cocoa-ignore */\nh();\n} }");
  ASSERT_EQ(unit.suppressions.size(), 2U);
  EXPECT_EQ(unit.suppressions[0].line, 2U);
  EXPECT_EQ(unit.suppressions[0].reason, "seen");
  EXPECT_EQ(unit.suppressions[1].line, 4U);
}

TEST(Limits, LongChainsAreReadWhole) {
  const std::string sum =
      "class A { String f(String x) { return x" + repeated(" + \"a\" + x", 5000) + "; } }";
  EXPECT_TRUE(checked(sum).problems.empty());
  const std::string tests =
      "class A { void f(int x) { " + repeated("if (x == 1) g(); else ", 3000) + "g(); } }";
  EXPECT_TRUE(checked(tests).problems.empty());
}

TEST(Limits, DeepNestingIsReported) {
  constexpr std::size_t kDepth = 3000;
  for (const std::string& body : {
           repeated("{", kDepth) + repeated("}", kDepth),
           "x = " + repeated("g(", kDepth) + repeated(")", kDepth) + ";",
           "x" + repeated(".g()", kDepth) + ";",
           "x = " + repeated("a -> ", kDepth) + "1;",
           repeated("a: ", kDepth) + "g();",
           repeated("new Object() { void f() { ", kDepth) + repeated("} };", kDepth),
       }) {
    EXPECT_FALSE(checked("class A { void f() { " + body + " } }").problems.empty())
        << body.substr(0, 30);
  }
  EXPECT_FALSE(checked(repeated("class A {", kDepth) + repeated("}", kDepth)).problems.empty());
}

TEST(Limits, CyclesEnd) {
  const itl::Unit unit = checked(
      "class A extends B { static final String X = B.Y + X; } "
      "class B extends A { static final String Y = A.X; String f() { return Y + g(); } }");
  EXPECT_EQ(unit.classes.size(), 2U);
}

TEST(Limits, DamagedFilesGiveWellFormedUnits) {
  std::mt19937 random(14);  // NOLINT(cert-msc*): the test must repeat.
  std::size_t files = 0;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(
           COCOA_SOURCE_DIR "/tests/cases/java-language")) {
    if (entry.path().extension() != ".java") continue;
    ++files;
    const std::string whole = source::read_file(entry.path());
    for (int round = 0; round < 12; ++round) {
      std::string text = whole;
      for (int cut = 0; cut <= round % 4; ++cut) text.erase(random() % text.size(), random() % 20);
      checked(text);
      EXPECT_EQ(highlight(text).size(), text.size());
    }
  }
  EXPECT_GE(files, 8U);
}

}  // namespace
}  // namespace cocoa::java
