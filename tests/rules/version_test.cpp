#include "rules/version.h"

#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "base/error.h"
#include "rules/load.h"

namespace cocoa::rules {
namespace {

std::string shown(std::optional<Version> version) {
  return version ? std::to_string(version->major) + "." + std::to_string(version->minor) : "none";
}

bool escapes_only_double_quotes(std::optional<Version> version, const std::string& rules) {
  const std::vector<RulesFile> files{{"own.yaml", rules}};
  const Knowledge knowledge = load_knowledge({.language = "php", .version = version}, files);
  return !knowledge.functions.at("htmlspecialchars")->options.empty();
}

TEST(Versions, AConstraintGivesItsOldest) {
  const std::vector<std::pair<std::string, std::string>> constraints{
      {"^8.2", "8.2"},      {">=7.4.33", "7.4"},    {"^8.0 || ^7.2", "7.2"},
      {"~5.6|^7", "5.6"},   {">= 7.1, < 9", "7.1"}, {"<9 >=8", "8.0"},
      {"7.1 - 7.4", "7.1"}, {"8.1.*", "8.1"},       {">=7 != 7.3.1", "7.0"},
      {"< 8", "none"},      {"*", "none"},          {"^8 || *", "none"},
      {"", "none"},         {"99999999999", "none"}};
  for (const auto& [constraint, oldest] : constraints) {
    EXPECT_EQ(shown(oldest_admitted(constraint)), oldest) << constraint;
  }
}

TEST(Versions, ComposersPlatformComesBeforeItsRequirement) {
  EXPECT_EQ(shown(oldest_php("{\r\n\t\"require\":{\"php\":\"^7.3\",\"a\\/b\":\"1\"}\r\n}")), "7.3");
  EXPECT_EQ(shown(oldest_php(
                R"({"require": {"php": "^7.3"}, "config": {"platform": {"php": "8.1.2"}}})")),
            "8.1");
  for (const char* silent : {"", "{", "[1]", R"({"require": []})", R"({"require": {"php": {}}})"}) {
    EXPECT_EQ(shown(oldest_php(silent)), "none") << silent;
  }
}

TEST(Versions, ChooseBetweenModels) {
  EXPECT_FALSE(escapes_only_double_quotes(std::nullopt, "version: 2"));
  EXPECT_FALSE(escapes_only_double_quotes(Version{8, 1}, "version: 2"));
  EXPECT_TRUE(escapes_only_double_quotes(Version{8, 0}, "version: 2"));
  EXPECT_TRUE(escapes_only_double_quotes(Version{8, 3}, "runs-on: {php: 7.4}"));
  EXPECT_FALSE(escapes_only_double_quotes(Version{7, 4}, "runs-on: {PHP: 8.10}"));
  EXPECT_THROW(escapes_only_double_quotes(std::nullopt, "runs-on: {php: new}"), Error);
}

}  // namespace
}  // namespace cocoa::rules
