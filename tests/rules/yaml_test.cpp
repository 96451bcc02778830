#include <string>

#include <gtest/gtest.h>

#include "rules/yaml/document.h"

namespace cocoa::yaml {
namespace {

Error error_parsing(std::string_view bytes) {
  try {
    const Document document("f.yaml", bytes);
  } catch (const Error& error) {
    return error;
  }
  return {ErrorKind::Internal, "accepted"};
}

std::string as_utf16(std::string_view ascii, bool big_endian) {
  std::string bytes;
  for (const char byte : ascii) bytes += big_endian ? std::string{0, byte} : std::string{byte, 0};
  return bytes;
}

TEST(Yaml, ReadsEachShape) {
  const Document document("f.yaml", "a: [x, y z]\nb: &n 12\nc: *n\nd:\ne: 'null'\nf: no\n");
  const Node root = document.root();
  EXPECT_EQ(root.entries().size(), 6);
  EXPECT_EQ(root.at("a").items().size(), 2);
  EXPECT_EQ(root.at("a").words(), (std::vector<std::string_view>{"x", "y", "z"}));
  EXPECT_EQ(root.at("c").integer(0, 20), 12);
  EXPECT_TRUE(root.at("d").items().empty());
  EXPECT_EQ(root.at("e").text(), "null");
  EXPECT_FALSE(root.at("f").boolean());
  EXPECT_FALSE(root.find("g"));
  EXPECT_THROW((void)root.at("b").integer(0, 11), Error);
  EXPECT_THROW((void)root.at("a").text(), Error);
}

TEST(Yaml, EncodingsAndLineEndsChangeNothing) {
  const std::string plain = "# c\na: 1\nb: two\n";
  for (const std::string& bytes :
       {plain, "\xEF\xBB\xBF" + plain, std::string("# c\r\na: 1\r\nb: two\r\n"),
        std::string("# c\ra: 1\rb: two"), "\xFF\xFE" + as_utf16(plain, false),
        "\xFE\xFF" + as_utf16(plain, true), as_utf16(plain, false), as_utf16(plain, true)}) {
    const Document document("f.yaml", bytes);
    EXPECT_EQ(document.root().at("b").text(), "two");
    EXPECT_EQ(document.root().at("b").line(), 3);
  }
}

TEST(Yaml, MistakesNameTheirLine) {
  for (const char* text :
       {"a: 1\nb: c: d\n", "a: 1\na: 2\n", "a: 1\nb: *none\n", "a: 1\n---\nb: 2\n",
        "a: 1\nb: caf\xE9\n", "a: 1\n[b]: 2\n", "a:\n\tb: 1\n", "a: 1\nb: &r [*r]"}) {
    const Error error = error_parsing(text);
    EXPECT_EQ(error.kind(), ErrorKind::Rules) << text;
    EXPECT_TRUE(std::string(error.what()).starts_with("f.yaml:2: ")) << error.what();
  }
}

TEST(Yaml, RefusesWhatIsPastALimit) {
  std::string laughs = "a0: &a0 [x, x, x, x]\n";
  for (int i = 1; i < 20; ++i) {
    const std::string name = "a" + std::to_string(i);
    const std::string alias = "*a" + std::to_string(i - 1);
    laughs.append(name).append(": &").append(name).append(" [");
    for (int copy = 0; copy < 4; ++copy) laughs.append(alias).append(", ");
    laughs += "]\n";
  }
  EXPECT_EQ(error_parsing(laughs).kind(), ErrorKind::Limit);
  EXPECT_EQ(error_parsing(std::string(100'000, '[')).kind(), ErrorKind::Limit);
  EXPECT_EQ(error_parsing(std::string(kMaxBytes + 1, ' ')).kind(), ErrorKind::Limit);
  EXPECT_NO_THROW(Document("f.yaml", std::string(kMaxDepth, '[') + std::string(kMaxDepth, ']')));
}

TEST(Yaml, MessagesHoldNoControlCharacters) { EXPECT_EQ(quoted("a\x1B[2J\n"), "'a?[2J?'"); }

}  // namespace
}  // namespace cocoa::yaml
