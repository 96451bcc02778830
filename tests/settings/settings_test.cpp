#include "settings/settings.h"

#include <sys/stat.h>

#include <gtest/gtest.h>

#include "base/error.h"
#include "base/files.h"
#include "rules/yaml/document.h"
#include "support/scratch.h"

namespace cocoa::settings {
namespace {

using Words = std::vector<std::string>;

class SettingsFile : public ::testing::Test {
 protected:
  Settings load_text(std::string_view text) {
    write_file(file, text);
    return load(file);
  }

  /// The message, without the file's name, which must begin it.
  std::string mistake_in(std::string_view text) {
    try {
      load_text(text);
    } catch (const Error& error) {
      const std::string message = error.what();
      EXPECT_TRUE(message.starts_with(file.string())) << message;
      return message.substr(file.string().size());
    }
    return "accepted";
  }

  testing::Scratch scratch;
  std::filesystem::path folder = scratch.path();
  std::filesystem::path file = folder / "cocoa.yaml";
};

TEST_F(SettingsFile, GivesEverySettingWithPathsFromItsFolder) {
  write_file(folder / "own rules.yaml", "");
  const Settings settings = load_text(R"(
tasks: [xss, sqli]
sources: remote, database
rules: own rules.yaml
exclude: [old tests/, "*.tpl.php"]
baseline: known.json
fail-on: high
strict: true
show-dependencies: yes
)");
  EXPECT_EQ(settings.tasks, (Words{"xss", "sqli"}));
  EXPECT_EQ(settings.tasks_place, file.string() + ":2");
  EXPECT_EQ(settings.sources, (Words{"remote", "database"}));
  EXPECT_EQ(settings.rules, std::vector{folder / "own rules.yaml"});
  EXPECT_EQ(settings.exclude, (Words{"old tests/", "*.tpl.php"}));
  EXPECT_EQ(settings.baseline, folder / "known.json");
  EXPECT_EQ(settings.fail_on, "high");
  EXPECT_TRUE(settings.strict);
  EXPECT_TRUE(settings.show_dependencies);
}

TEST_F(SettingsFile, MayBeEmpty) {
  for (const char* text : {"", "# nothing yet\n", "exclude:\n"}) {
    const Settings settings = load_text(text);
    EXPECT_EQ(settings.exclude, Words{});
    EXPECT_EQ(settings.fail_on, std::nullopt);
    EXPECT_FALSE(settings.strict);
  }
}

TEST_F(SettingsFile, ReadsTheSameAsWindowsSavesIt) {
  const std::string text = "exclude:\r\n  - old/\r\nfail-on: never\r\n";
  std::string utf16 = "\xff\xfe";
  for (const char byte : text) utf16 += {byte, '\0'};
  for (const std::string& form : {text, "\xef\xbb\xbf" + text, utf16}) {
    const Settings settings = load_text(form);
    EXPECT_EQ(settings.exclude, Words{"old/"});
    EXPECT_EQ(settings.fail_on, "never");
  }
}

TEST_F(SettingsFile, ReportsAMistakeWithItsLine) {
  const std::vector<std::pair<std::string, std::string>> mistakes{
      {"fail_on: high", "'fail-on'"},       {"fail-on: severe", "'severe'"},
      {"sources: [databse]", "'database'"}, {"strict: maybe", "true or false"},
      {"rules: absent.yaml", "no file"},    {"baseline: ''", "empty"},
      {"exclude: {a: b}", "expected"},      {"tasks: sqli", "tasks"}};
  for (const auto& [line, hint] : mistakes) {
    const std::string message = mistake_in("tasks: xss\n" + line + "\n");
    EXPECT_TRUE(message.starts_with(":2: ")) << message;
    EXPECT_NE(message.find(hint), std::string::npos) << message;
  }
}

TEST_F(SettingsFile, HasASizeLimit) {
  EXPECT_NE(mistake_in(std::string(yaml::kMaxBytes + 1, '#')).find("4 MiB"), std::string::npos);
}

TEST_F(SettingsFile, IsFoundInAFolderOrBesideAFile) {
  EXPECT_EQ(find(folder), std::nullopt);
  write_file(folder / "cocoa.yml", "");
  EXPECT_EQ(find(folder), folder / "cocoa.yml");
  write_file(file, "");
  EXPECT_EQ(find(folder), file);
  EXPECT_EQ(find(folder / "page.php"), file);
}

TEST_F(SettingsFile, IsRefusedIfItIsAPipe) {
  ASSERT_EQ(mkfifo(file.c_str(), 0600), 0);
  EXPECT_THROW(find(folder), Error);
}

}  // namespace
}  // namespace cocoa::settings
