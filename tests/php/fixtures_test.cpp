// Each PHP file under fixtures/ has its expected ITL beside it, as `cocoa inspect` prints it.
#include <filesystem>
#include <random>
#include <vector>

#include "php/lowered.h"
#include "source/tree.h"

namespace cocoa::testing {
namespace {

std::vector<std::filesystem::path> fixture_paths() {
  std::vector<std::filesystem::path> paths;
  for (const auto& entry :
       std::filesystem::directory_iterator(COCOA_SOURCE_DIR "/tests/php/fixtures")) {
    if (entry.path().extension() == ".php") paths.push_back(entry.path());
  }
  std::sort(paths.begin(), paths.end());
  EXPECT_FALSE(paths.empty());
  return paths;
}

TEST(Fixtures, GiveTheirItl) {
  for (const std::filesystem::path& path : fixture_paths()) {
    const std::string text = source::read_file(path);
    const std::string expected =
        source::read_file(std::filesystem::path(path).replace_extension(".itl"));
    const itl::Unit unit = lowered(text, path.filename());
    EXPECT_EQ(itl::to_text(unit), expected);
    if (unit.problems.empty()) {
      EXPECT_EQ(itl::to_text(php::lower(path.filename(), text, php::Parser::Recovering)), expected);
    }
  }
}

TEST(Fixtures, StayWellFormedWhenDamaged) {
  std::mt19937 random(1);
  for (const std::filesystem::path& path : fixture_paths()) {
    const std::string text = source::read_file(path);
    for (int round = 0; round < 100; ++round) {
      std::string damaged = text;
      damaged.erase(random() % text.size(), random() % 20);
      damaged.insert(random() % damaged.size(), text.substr(random() % text.size(), random() % 20));
      lowered(damaged, path.filename());
    }
  }
}

}  // namespace
}  // namespace cocoa::testing
