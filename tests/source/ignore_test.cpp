#include "source/ignore.h"

#include <gtest/gtest.h>

#include <filesystem>

namespace cocoa::source {
namespace {

/// A path that ends in '/' is a folder.
bool is_ignored(std::string_view lines, std::string path) {
  const bool is_folder = path.ends_with('/');
  if (is_folder) path.pop_back();
  const std::filesystem::path split = path;
  IgnoreList list;
  list.add_lines(lines);
  return list.ignores(std::vector<std::string>(split.begin(), split.end()), is_folder)
      .value_or(false);
}

TEST(Ignore, APatternWithASlashIsAnchored) {
  EXPECT_TRUE(is_ignored("*.php", "a/b/.c.php"));
  EXPECT_TRUE(is_ignored("/a.php", "a.php"));
  EXPECT_FALSE(is_ignored("/a.php", "b/a.php"));
  EXPECT_FALSE(is_ignored("b/*.php", "a/b/c.php"));
  EXPECT_FALSE(is_ignored("b/*.php", "b/c/d.php"));
}

TEST(Ignore, ATrailingSlashMeansAFolder) {
  EXPECT_TRUE(is_ignored("cache/", "a/cache/"));
  EXPECT_FALSE(is_ignored("cache/", "a/cache"));
}

TEST(Ignore, TwoStarsCrossFolders) {
  EXPECT_TRUE(is_ignored("**/a/b", "a/b"));
  EXPECT_TRUE(is_ignored("a/**/b", "a/b"));
  EXPECT_TRUE(is_ignored("a/**/b", "a/b/x/b"));
  EXPECT_TRUE(is_ignored("a/**", "a/b/c"));
  EXPECT_FALSE(is_ignored("a/**", "a/"));
  EXPECT_FALSE(is_ignored("x/a**b", "x/a/b"));
}

TEST(Ignore, TheLastMatchDecides) {
  EXPECT_FALSE(is_ignored("*.php\n!a.php", "a.php"));
  EXPECT_TRUE(is_ignored("!a.php\n*.php", "a.php"));
}

TEST(Ignore, CommentsEscapesAndClasses) {
  EXPECT_FALSE(is_ignored("#a\n\n/\n!", "#a"));
  EXPECT_TRUE(is_ignored("\\#a", "#a"));
  EXPECT_TRUE(is_ignored("\\!a  ", "!a"));
  EXPECT_TRUE(is_ignored("a\\ ", "a "));
  EXPECT_TRUE(is_ignored("[!a-c]?", "dx"));
  EXPECT_FALSE(is_ignored("[!a-c]?", "bx"));
}

TEST(Ignore, HostilePatternsEnd) {
  std::string stars;
  std::string folders;
  std::string path;
  for (int i = 0; i < 60; ++i) {
    stars += "*a";
    folders += "**/a/";
    path += "a/a/";
  }
  EXPECT_FALSE(is_ignored(stars + "b", std::string(250, 'a')));
  EXPECT_FALSE(is_ignored(folders + "b", path));
}

}  // namespace
}  // namespace cocoa::source
