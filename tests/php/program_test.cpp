#include "php/program.h"

#include "php/lowered.h"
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

std::string listing(const php::Program& program) {
  std::string text;
  for (const itl::Unit& unit : program.units) text += itl::to_text(unit);
  return text;
}

TEST(Program, EveryFormOfAFileGivesTheItlOfTheCleanOne) {
  const std::string clean =
      "<?php\n// note\nif ($a) {\n  echo 'X', <<<A\n$s[0]\nA;\n}\necho $s[0];\n";
  const auto itl_of = [](const std::string& bytes) {
    const Scratch folder;
    return listing(php::load_program(folder.write("a.php", bytes)));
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
  const php::Program many =
      php::load_program(fixtures, {{}, 5, [&](std::size_t done, std::size_t) { reported = done; }});
  EXPECT_EQ(listing(many), listing(php::load_program(fixtures, {{}, 1})));
  EXPECT_EQ(reported, many.units.size());
}

TEST(Program, KeepsEachFilesTextAndSkipsOneThatIsTooLarge) {
  const Scratch folder;
  folder.write("vendor/b.php", "<?php\r\n1;");
  std::filesystem::resize_file(folder.write("a.php", "<?php"), source::kMaxFileBytes + 1);
  const php::Program program = php::load_program(folder.path());
  ASSERT_EQ(program.files.size(), 1U);
  EXPECT_EQ(program.files[0].text, "<?php\n1;");
  EXPECT_EQ(program.files[0].lines, 2U);
  EXPECT_TRUE(program.files[0].is_dependency);
  ASSERT_EQ(program.skipped.size(), 1U);
  EXPECT_EQ(program.skipped[0].reason, "is larger than the limit of 16 MiB");
}

TEST(Program, ATreeWithNoPhpIsAnError) {
  const Scratch folder;
  const std::filesystem::path readme = folder.write("README", "Hello");
  EXPECT_FAILS(Usage, php::load_program(folder.path()));
  EXPECT_FAILS(Usage, php::load_program(readme));
  EXPECT_FAILS(Io, php::load_program(folder / "absent"));
  folder.write("a.php", "<?php");
  EXPECT_EQ(message_of([&] { return php::load_program(folder.path(), {{"*.php"}}); }),
            folder.path().string() + ": no PHP file to analyse (a.php: is excluded by --exclude)");
}

}  // namespace
}  // namespace cocoa::testing
