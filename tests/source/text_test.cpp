#include "source/text.h"

#include <gtest/gtest.h>

namespace cocoa::source {
namespace {

using namespace std::string_literals;

TEST(Text, LineEndsBecomeNewlines) { EXPECT_EQ(normalise("a\r\nb\rc\n\r\nd\r"), "a\nb\nc\n\nd\n"); }

TEST(Text, Utf8StaysAndLosesItsMark) {
  EXPECT_EQ(normalise("\xEF\xBB\xBF<?php 'é表😀';"), "<?php 'é表😀';");
  EXPECT_EQ(normalise(""), "");
}

TEST(Text, WideFormsAreRecognisedWithOrWithoutAMark) {
  EXPECT_EQ(normalise("\xFF\xFE\xE9\0\x3D\xD8\0\xDE\r\0\n\0"s), "é😀\n");
  EXPECT_EQ(normalise("\xFE\xFF\0<\xD8\x3D\0?"s), "<\xEF\xBF\xBD?");
  EXPECT_EQ(normalise("<\0?\0=\0\x68\x88"s), "<?=表");
  EXPECT_EQ(normalise("\0<\0?\0="s), "<?=");
  EXPECT_EQ(normalise("\xFF\xFE\0\0<\0\0\0\0\xF6\x01\0"s), "<😀");
}

TEST(Text, OtherBytesAreWindows1252) {
  EXPECT_EQ(normalise("'caf\xE9\\'s' \x80"), "'café\\'s' €");
  EXPECT_EQ(normalise("it\x92s \x93so\x94."), "it’s “so”.");
  EXPECT_EQ(normalise("é and \xE9"), "é and é");
  EXPECT_EQ(normalise("\xC0\xA7"), "À§");  // An overlong quote is no quote.
}

TEST(Text, ShiftJisLosesTheBackslashesInsideItsCharacters) {
  EXPECT_EQ(normalise("'\x95\x5C';"), "'表';");
  EXPECT_EQ(normalise("\"\x83\x5C\x83\x74\x83\x67\\n\xB1\""), "\"ソフト\\nｱ\"");
  EXPECT_EQ(normalise("'\x94\x5C\\';"), "'能';");
}

}  // namespace
}  // namespace cocoa::source
