#include "flow/landing.h"

#include <array>

namespace cocoa::flow {
namespace {

/// What breaks out at each QuoteSpot or UrlSpot, in the order of the enumeration.
using BySpot = std::array<Chars, 4>;

constexpr Chars kBareQuery = chars::kSpace | chars::kParenthesis | chars::kOperator |
                             chars::kUnescapedSingle | chars::kUnescapedDouble;
constexpr Chars kAnyUrl = chars::kScheme | chars::kRoot;
constexpr Chars kBareCode =
    chars::kParenthesis | chars::kSeparator | chars::kBacktick | chars::kDollar;

constexpr BySpot kSql{kBareQuery, chars::kUnescapedSingle, chars::kUnescapedDouble,
                      chars::kBacktick};
constexpr BySpot kXpath{kBareQuery, chars::kSingleQuote, chars::kDoubleQuote, kBareQuery};
constexpr BySpot kShell{chars::kShellSyntax | chars::kExtraArgument, chars::kSingleQuote,
                        chars::kShellSyntax | chars::kUnescapedDouble, chars::kShellSyntax};
constexpr BySpot kCode{kBareCode | chars::kWord, chars::kUnescapedSingle,
                       chars::kUnescapedDouble | chars::kDollar, kBareCode};
constexpr BySpot kPath{chars::kClimb | chars::kRoot, chars::kClimb | chars::kRoot, chars::kClimb,
                       chars::kClimb};
constexpr BySpot kFetched{kAnyUrl, 0, chars::kRoot, 0};
constexpr BySpot kRedirect{kAnyUrl, chars::kRoot, chars::kRoot, 0};

template <typename Spot>
std::uint8_t moved(std::uint8_t spot, TextEffect before) {
  return static_cast<std::uint8_t>(before.after(static_cast<Spot>(spot)));
}

}  // namespace

Landing Landing::behind(TextEffect before) const {
  switch (language) {
    case Language::Html: return {language, moved<HtmlSpot>(spot, before)};
    case Language::Sql:
    case Language::Shell:
    case Language::Code:
    case Language::Xpath: return {language, moved<QuoteSpot>(spot, before)};
    case Language::Path:
    case Language::Url:
    case Language::Redirect: return {language, moved<UrlSpot>(spot, before)};
    case Language::Header: return {language, moved<HeaderSpot>(spot, before)};
    default: return *this;
  }
}

Chars Landing::breaking() const {
  switch (language) {
    case Language::Html: return breaks_out_of(static_cast<HtmlSpot>(spot));
    case Language::Sql: return kSql[spot];
    case Language::Shell: return kShell[spot];
    case Language::Code: return kCode[spot];
    case Language::Xpath: return kXpath[spot];
    case Language::Path: return kPath[spot];
    case Language::Url: return kFetched[spot];
    case Language::Redirect: return kRedirect[spot];
    case Language::Header:
      if (static_cast<HeaderSpot>(spot) == HeaderSpot::Other) return 0;
      return spot == 0 ? kAnyUrl : kRedirect[spot - 1];
    case Language::Ldap: return chars::kParenthesis | chars::kOperator;
    case Language::Serialised: return chars::kOperator | chars::kSeparator;
    default: return chars::kAll;
  }
}

std::string Landing::describe() const {
  const auto quoted = [this](const std::string& text) {
    constexpr std::array kQuotes{", outside quotes", ", inside '...'", ", inside \"...\"",
                                 ", inside `...`"};
    return text + kQuotes.at(spot);
  };
  switch (language) {
    case Language::Html: return std::string(flow::describe(static_cast<HtmlSpot>(spot)));
    case Language::Sql: return quoted("an SQL statement");
    case Language::Shell: return quoted("a shell command");
    case Language::Code: return quoted("code that is run");
    case Language::Xpath: return quoted("an XPath expression");
    case Language::Path: return "a file's path";
    case Language::Url: return "the host of a URL that the server fetches";
    case Language::Redirect:
    case Language::Header: return "the target of a redirect";
    case Language::Ldap: return "an LDAP filter";
    case Language::Serialised: return "data that is turned into objects";
    default: return "the sink";
  }
}

}  // namespace cocoa::flow
