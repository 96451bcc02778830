// The tasks that are not injection. A line of on-request/ that one must report ends in its id.
#include <gtest/gtest.h>

#include <fstream>

#include "owner/scan.h"
#include "protocol/session.h"

namespace cocoa::testing {
namespace {

TEST(OnRequest, FlawsAreReportedAndTheirTwinsAreNot) {
  constexpr std::string_view kMark = "// flaw: ";
  const std::filesystem::path folder = COCOA_SOURCE_DIR "/tests/java/on-request";
  std::set<std::string> expected;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    std::ifstream file(entry.path());
    int number = 1;
    for (std::string line; std::getline(file, line); ++number) {
      const std::size_t mark = line.find(kMark);
      if (mark == std::string::npos) continue;
      expected.insert(line.substr(mark + kMark.size()) + ' ' + entry.path().filename().string() +
                      ':' + std::to_string(number));
    }
  }
  const auto& tasks = tasks_named({"integer-overflow", "weak-hash", "weak-cipher", "weak-random",
                                   "insecure-cookie", "trust-boundary", "file-upload", "xxe"});
  EXPECT_EQ(places_in(owner::find_in_plain(owner::load_project(folder, {}), tasks, 1)), expected);
}

}  // namespace
}  // namespace cocoa::testing
