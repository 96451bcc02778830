#include "php/language/highlight.h"

#include <gtest/gtest.h>

#include <random>
#include <string>

namespace cocoa::php {
namespace {

/// One letter for each byte's ink.
std::string inks_of(std::string_view code) {
  std::string letters;
  for (const frontend::Ink ink : highlight(code))
    letters += ".mcsvkfn"[static_cast<std::size_t>(ink)];
  return letters;
}

TEST(Highlight, TellsTheKindsOfTokenApart) {
  EXPECT_EQ(inks_of(R"(<b><?php IF (f(1)) echo "a\"$b", '$c'; // d ?>e)"),
            R"(mmmkkkkk.kk..f.n...kkkk.ssssvvs..ssss..ccccckkm)");
  EXPECT_EQ(inks_of("<?= <<<A\nAB '$x\n A;/*\n*/"), "kkk.sssssssssvvsss.ccccc");
}

TEST(Highlight, ColoursEveryByteOfAnyInput) {
  const std::vector<std::string> parts{"<?", "?>", "<<<", "A", "\n", "'",   "\"",
                                       "\\", "$",  "/*",  "#", " ",  "\xff"};
  std::mt19937 random(1);
  for (int round = 0; round < 2000; ++round) {
    std::string code;
    for (auto count = random() % 12; count > 0; --count) code += parts[random() % parts.size()];
    ASSERT_EQ(highlight(code).size(), code.size()) << code;
  }
}

}  // namespace
}  // namespace cocoa::php
