#include "frontend/loaded.h"
#include "support/failure.h"
#include "support/scratch.h"

namespace cocoa::testing {
namespace {

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t at = text.find(from); at != std::string::npos;
       at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

std::string listing(const frontend::Program& program) {
  std::string text;
  for (const itl::Unit& unit : program.units) text += itl::to_text(unit);
  return text;
}

TEST(Program, EveryFormOfAFileGivesTheItlOfTheCleanOne) {
  const std::string clean =
      "<?php\n// note\nif ($a) {\n  echo 'X', <<<A\n$s[0]\nA;\n}\necho $s[0];\n";
  const auto itl_of = [](const std::string& bytes) {
    const Scratch folder;
    return listing(load(folder.write("a.php", bytes)));
  };
  std::string little = "\xFF\xFE";
  std::string big;
  for (const char c : clean) {
    little += {c, '\0'};
    big += {'\0', c};
  }
  for (const std::string& form :
       {"\xEF\xBB\xBF" + clean, little, big, replaced(clean, "\n", "\r\n"),
        replaced(clean, "\n", "\r"), replaced(clean, "<?php", "<?"),
        replaced(replaced(replaced(clean, "echo", "ECHO"), "if", "If"), "php", "PHP"),
        replaced(clean, "o $s[0]", "o $s{0}"), replaced(clean, "note", "caf\xE9"),
        clean + "__halt_compiler(); \x01\xFF' {"}) {
    EXPECT_EQ(itl_of(form), itl_of(clean));
  }
  EXPECT_EQ(itl_of(replaced(clean, "X", "caf\xE9")), itl_of(replaced(clean, "X", "café")));
  EXPECT_EQ(itl_of(replaced(clean, "X", "\x95\x5C")), itl_of(replaced(clean, "X", "表")));
}

TEST(Program, IsTheSameForAnyNumberOfJobs) {
  const std::filesystem::path fixtures = COCOA_SOURCE_DIR "/tests/php/fixtures";
  std::size_t reported = 0;
  const frontend::Program many =
      load(fixtures, {{}, 5, [&](std::size_t done, std::size_t) { reported = done; }});
  EXPECT_EQ(listing(many), listing(load(fixtures, {{}, 1})));
  EXPECT_EQ(reported, many.units.size());
}

TEST(Program, KeepsEachFilesTextAndSkipsOneThatIsTooLarge) {
  const Scratch folder;
  folder.write("vendor/b.php", "<?php\r\n1;");
  std::filesystem::resize_file(folder.write("a.php", "<?php"), source::kMaxFileBytes + 1);
  const frontend::Program program = load(folder.path());
  ASSERT_EQ(program.files.size(), 1U);
  EXPECT_EQ(program.files[0].text, "<?php\n1;");
  EXPECT_EQ(program.files[0].lines, 2U);
  EXPECT_TRUE(program.files[0].is_dependency);
  ASSERT_EQ(program.skipped.size(), 1U);
  EXPECT_EQ(program.skipped[0].reason, "is larger than the limit of 16 MiB");
}

TEST(Program, ATreeWithNoCodeIsAnError) {
  const Scratch folder;
  const std::filesystem::path readme = folder.write("README", "Hello");
  EXPECT_FAILS(Usage, load(folder.path()));
  EXPECT_FAILS(Usage, load(readme));
  EXPECT_FAILS(Io, load(folder / "absent"));
  folder.write("a.php", "<?php");
  EXPECT_TRUE(message_of([&] {
                return load(folder.path(), {{"*.php"}});
              }).ends_with(" file to analyse (a.php: is excluded by --exclude)"));
}

TEST(Program, AnArchiveIsRefusedWithAHint) {
  const Scratch folder;
  const std::filesystem::path archive = folder.write("site.tar", "a.php <?php echo 1;");
  EXPECT_TRUE(
      message_of([&] { return load(archive); }).ends_with("unpack it, and name the folder"));
}

TEST(Program, TellsWhichPatternsExcludeNothing) {
  const Scratch folder;
  for (const char* path : {"a.php", "old/b.php", "old/deep/c.php"}) folder.write(path, "<?php");
  EXPECT_EQ(load(folder.path(), {{"olt", "old", "old/deep", "*.txt"}}).idle_excludes,
            (std::vector<std::string>{"olt", "*.txt"}));
}

TEST(Program, MarksTestsAndLeavesOutCompiledTemplates) {
  const frontend::Program program = loaded(
      {{"a/Tests/b.php", "<?php"}, {"contests/c.php", "<?php"}, {"templates_c/d.php", "<?php"}});
  ASSERT_EQ(paths_of(program), "a/Tests/b.php contests/c.php ");
  EXPECT_TRUE(program.files[0].is_test);
  EXPECT_FALSE(program.files[1].is_test);
  ASSERT_EQ(program.skipped.size(), 1U);
  EXPECT_TRUE(program.skipped[0].on_request);
}

TEST(Program, KeepsTheTablesOfASchemaBesideCode) {
  const std::string schema = "INSERT INTO a VALUES (1);\ncreate table b (\n id int\n);\n";
  const frontend::Program program =
      loaded({{"a.php", "<?php"}, {"b.sql", schema}, {"c.sql", "SELECT 1;"}});
  ASSERT_EQ(paths_of(program), "a.php b.sql ");
  EXPECT_EQ(program.units[1].characters, "create table b (\n id int\n);");
  EXPECT_FAILS(Usage, loaded({{"b.sql", schema}}));
}

TEST(Program, AWaiverOnAFunctionsFirstLineCoversItsBody) {
  EXPECT_EQ(
      waived_lines("a.php",
                   "<?php\n/** cocoa-ignore */\nfunction f() {\n  g(fn() =>\n    h());\n}\ng();"),
      "3 4 5 ");
  EXPECT_EQ(waived_lines("a.php", "<?php\ng(function () { // cocoa-ignore\n  h();\n});"), "2 ");
}

}  // namespace
}  // namespace cocoa::testing
