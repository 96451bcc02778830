#include "flow/text_effect.h"

#include <gtest/gtest.h>

#include <random>
#include <string>

namespace cocoa::flow {
namespace {

HtmlSpot spot_after(std::string_view text) { return TextEffect::of(text).after(HtmlSpot::Text); }

TEST(TextEffect, FindsTheSpotInAPage) {
  EXPECT_EQ(spot_after("<p>a < b"), HtmlSpot::Text);
  EXPECT_EQ(spot_after("<!-- <b>"), HtmlSpot::Comment);
  EXPECT_EQ(spot_after("<input value="), HtmlSpot::Unquoted);
  EXPECT_EQ(spot_after("<a title='"), HtmlSpot::ValueSingle);
  EXPECT_EQ(spot_after("<A HREF=\""), HtmlSpot::UrlDouble);
  EXPECT_EQ(spot_after("<a href=\"/find?q="), HtmlSpot::ValueDouble);
  EXPECT_EQ(spot_after("<a onclick=\"go('"), HtmlSpot::HandlerStringDouble);
  EXPECT_EQ(spot_after("<script>// don't\nlet a = "), HtmlSpot::Script);
  EXPECT_EQ(spot_after("<script>let a = '"), HtmlSpot::StringSingle);
  EXPECT_EQ(spot_after("<script>let a = '</script>"), HtmlSpot::Text);
  EXPECT_EQ(spot_after("<style>p { color: "), HtmlSpot::Style);
}

TEST(TextEffect, KeepsTheSpotAcrossPieces) {
  const TextEffect pieces = TextEffect::of("<script nonce=\"").then(TextEffect::unknown());
  EXPECT_EQ(pieces.then(TextEffect::of("\">let a = \"")).after(HtmlSpot::Text),
            HtmlSpot::StringDouble);
}

TEST(TextEffect, ComposesAsItsTextConcatenates) {
  std::mt19937 random(1);
  const auto draw = [&] {
    std::string text;
    for (auto left = random() % 6; left > 0; --left)
      text += std::string_view("'\"` a=")[random() % 6];
    return text;
  };
  for (int round = 0; round < 2000; ++round) {
    const std::string first = draw();
    const std::string second = draw();
    const TextEffect composed = TextEffect::of(first).then(TextEffect::of(second));
    for (const QuoteSpot start : {QuoteSpot::Bare, QuoteSpot::Single, QuoteSpot::Double}) {
      ASSERT_EQ(composed.after(start), TextEffect::of(first + second).after(start))
          << first << second;
    }
  }
}

TEST(TextEffect, KnowsWhenTheHostIsFixed) {
  EXPECT_EQ(TextEffect::of("https://").after(UrlSpot::Start), UrlSpot::Host);
  EXPECT_EQ(TextEffect::of("https://shop.example/").after(UrlSpot::Start), UrlSpot::Path);
  EXPECT_EQ(TextEffect::of("Location: /").after(HeaderSpot::Start), HeaderSpot::AfterSlash);
  EXPECT_EQ(TextEffect::of("X-Name: ").after(HeaderSpot::Start), HeaderSpot::Other);
}

}  // namespace
}  // namespace cocoa::flow
