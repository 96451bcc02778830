// What is known of a program before it is run.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include "dcfg/program/applications.h"
#include "dcfg/sample.h"

namespace cocoa::dcfg::testing {
namespace {

TEST(Steering, FollowsParametersThroughVariablesAndCalls) {
  Sample sample(Files{{"a.php", R"(
    function get($default, $name) { $key = "g_$name"; return $GLOBALS[$key] ?? $default; }
    function setting($name) { return get('', $name); }
    function clean($value, $type, $strict) {
      if ($strict) $value = trim($value);
      switch ($type) { case 'int': return (int) $value; }
      return $value;
    }
    function greet($name) { return "Hello, $name"; })"}});
  const auto of = [&](std::string_view name) {
    const auto [keys, modes, flags, shapes] = sample.world.steering.of(sample.function(name));
    return std::array{keys, modes, flags};
  };
  using Bits = std::array<std::uint64_t, 3>;
  EXPECT_EQ(of("get"), (Bits{0b10, 0, 0}));
  EXPECT_EQ(of("setting"), (Bits{0b1, 0, 0}));
  EXPECT_EQ(of("clean"), (Bits{0, 0b10, 0b100}));
  EXPECT_EQ(of("greet"), (Bits{0, 0, 0}));
}

TEST(MemoTables, AreThoseWhoseKeyDecidesTheValue) {
  Sample sample(Files{{"a.php", R"(
    function title($word) { static $t = []; if (!isset($t[$word])) $t[$word] = ucfirst($word); return $t[$word]; }
    function keep($key, $value) { static $t = []; if (!isset($t[$key])) $t[$key] = $value; return $t[$key]; }
    function collect($word) { static $t = []; $t[$word] = $word; return $t; }
    function other($a, $b) { static $t = []; $t[$a] = $a; return $t[$b]; })"}});
  const auto count = [&](std::string_view name) {
    return sample.world.program.survey_of(sample.function(name)).memo_tables.size();
  };
  EXPECT_EQ(count("title"), 1U);
  EXPECT_EQ(count("keep"), 0U);
  EXPECT_EQ(count("collect"), 0U);
  EXPECT_EQ(count("other"), 0U);
}

TEST(Settings, AreVariablesThatOnlyGetConstants) {
  Sample sample(
      Files{{"a.php", "$title = 'Shop'; $sizes = [1, MOST]; $page = 1; $page = $_GET['p'];"}});
  const auto is_setting = [&](std::string_view name) {
    return sample.world.program.is_setting(sample.symbol(name));
  };
  EXPECT_TRUE(is_setting("title"));
  EXPECT_TRUE(is_setting("sizes"));
  EXPECT_FALSE(is_setting("page"));
  EXPECT_FALSE(is_setting("never_assigned"));
}

TEST(FileFinder, PrefersTheExactPathAndThenTheLongestEnding) {
  Sample sample(Files{
      {"admin/index.php", ""}, {"admin/lib/db.php", ""}, {"lib/db.php", ""}, {"lib/mail.php", ""}});
  const FileFinder& files = sample.world.program.files;
  using Units = std::vector<UnitId>;
  EXPECT_EQ(files.find("lib/db.php", 0, 0), Units{1});
  EXPECT_EQ(files.find("../lib/db.php", 0, 0), Units{2});
  EXPECT_EQ(files.find("/srv/www/lib/mail.php", 0, 0), Units{3});
  EXPECT_EQ(files.find(std::string("../lib/") + kHole + ".php", 0, 0), (Units{2, 3}));
  EXPECT_EQ(files.find("absent.php", 0, 0), Units{});
}

std::string many_functions() {
  std::string code;
  for (std::size_t i = 0; i < kFewestTwins; ++i) code += fmt::format("function f{}() {{}}", i);
  return code;
}

TEST(Applications, TwoReleasesInOneTreeStandApart) {
  const auto units = lowered({{"new/index.php", "f1();"},
                              {"new/lib.php", many_functions()},
                              {"old/index.php", "f2();"},
                              {"old/lib.php", many_functions()}});
  EXPECT_EQ(
      find_applications(units, php_language()),
      (std::vector<std::vector<bool>>{{true, true, false, false}, {false, false, true, true}}));
}

TEST(Applications, DriversThatOthersCallStayInTheirApplication) {
  const auto units = lowered({{"index.php", "f1();"},
                              {"mysql/lib.php", many_functions()},
                              {"sqlite/lib.php", many_functions()}});
  EXPECT_EQ(find_applications(units, php_language()).size(), 1U);
}

}  // namespace
}  // namespace cocoa::dcfg::testing
