#include "base/codec.h"

#include <gtest/gtest.h>

#include "base/text.h"
#include "support/failure.h"

namespace cocoa::testing {
namespace {

TEST(Codec, NumbersComeBack) {
  for (unsigned bits = 0; bits < 64; ++bits) {
    for (const std::uint64_t value : {(1UL << bits) - 1, 1UL << bits, ~0UL >> bits}) {
      Encoder out;
      out.number(value);
      Decoder in(out.bytes(), "bytes");
      EXPECT_EQ(in.number(), value);
      EXPECT_TRUE(in.rest().empty());
    }
  }
}

TEST(Codec, WritesWhatTheFormatsSay) {
  Encoder out;
  out.number(300);
  out.fixed<std::uint32_t>(1);
  out.list(std::vector<std::string>{"a", ""}, [&](const std::string& text) { out.text(text); });
  EXPECT_EQ(to_hex(out.bytes()), "ac020100000002016100");
}

TEST(Codec, RefusesWhatNoEncoderWrites) {
  for (const char* hex : {"", "80", "8000", "ffffffffffffffffff02", "ffffffffffffffffff8101"}) {
    const std::string bytes = *from_hex(hex);
    EXPECT_FAILS(Damaged, Decoder(bytes, "bytes").number()) << hex;
  }
  EXPECT_FAILS(Damaged, Decoder("\x05!", "bytes").text());
  EXPECT_FAILS(Damaged, Decoder("\xff\xff\xff\x7f!", "bytes").count());
  EXPECT_FAILS(Damaged, Decoder("\x02", "bytes").flag());
  EXPECT_FAILS(Damaged, Decoder("\x03", "bytes").below(3));
  EXPECT_FAILS(Damaged, Decoder("!", "bytes").finish());
}

TEST(Text, HostileBytesCannotDriveATerminal) {
  EXPECT_EQ(printable("caf\xc3\xa9 \xf0\x9f\x8d\xab\t"), "caf\xc3\xa9 \xf0\x9f\x8d\xab\t");
  EXPECT_EQ(printable("\x1b[2J\r\n\x7f"), R"(\x1b[2J\x0d\x0a\x7f)");
  EXPECT_EQ(printable(*from_hex("c29be280ae")), R"(\u009b\u202e)");
  EXPECT_EQ(printable("\xe9 \xc0\xaf \xed\xa0\x80 \xe2\x82"),
            R"(\xe9 \xc0\xaf \xed\xa0\x80 \xe2\x82)");
}

TEST(Text, SizesAndCountsReadWell) {
  EXPECT_EQ(human_size(1), "1 byte");
  EXPECT_EQ(human_size(1536), "1.5 KiB");
  EXPECT_EQ(human_size(64 << 20), "64 MiB");
  EXPECT_EQ(counted(2, "entry", "entries"), "2 entries");
  EXPECT_EQ(from_hex("0g"), std::nullopt);
  EXPECT_EQ(from_hex("012"), std::nullopt);
}

}  // namespace
}  // namespace cocoa::testing
