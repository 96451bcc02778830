#include "flow/chars.h"

#include <array>

namespace cocoa::flow {
namespace {

using namespace chars;  // NOLINT(google-build-using-namespace): this file is about them

struct CharClass {
  Chars bit;
  std::string_view name;
  std::string_view shown;
  std::string_view bytes;  ///< Any one of these belongs to the class.
  Chars dependants;        ///< Sequences that cannot be spelled without it.
};

constexpr std::array<CharClass, kCount> kClasses{{
    {kWord, "word", "letters", "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_", kScheme},
    {kLess, "less", "`<`", "<", kEndTag},
    {kGreater, "greater", "`>`", ">", 0},
    {kSingleQuote, "single-quote", "`'`", "'", kUnescapedSingle},
    {kDoubleQuote, "double-quote", "`\"`", "\"", kUnescapedDouble},
    {kBacktick, "backtick", "a backtick", "`", 0},
    {kBackslash, "backslash", "`\\`", "\\", kLoneBackslash},
    {kSpace, "space", "spaces", " ", kExtraArgument},
    {kNewline, "newline", "line breaks", "\n\r", 0},
    {kAmpersand, "ampersand", "`&`", "&", 0},
    {kPercent, "percent", "`%`", "%", 0},
    {kSlash, "slash", "`/`", "/", kEndTag | kClimb | kRoot},
    {kParenthesis, "parenthesis", "parentheses", "()", 0},
    {kDollar, "dollar", "`$`", "$", 0},
    {kSeparator, "separator", "separators such as `;`", ";|", 0},
    {kOperator, "operator", "operators such as `=`", "=*{}[]", 0},
    {kPunctuation, "punctuation", "punctuation such as `.`", ".,-+:@!?#~^",
     kClimb | kScheme | kExtraArgument},
    // What escapes quotes is taken to escape backslashes too.
    {kUnescapedSingle, "unescaped-single-quote", "an unescaped `'`", "'", kLoneBackslash},
    {kUnescapedDouble, "unescaped-double-quote", "an unescaped `\"`", "\"", 0},
    {kEndTag, "end-tag", "`</script>`", "", 0},
    {kClimb, "climb", "`../`", "", 0},
    {kScheme, "scheme", "a URL scheme such as `javascript:`", "", 0},
    {kRoot, "root", "another host or an absolute path", "/", 0},
    {kShellSyntax, "shell-syntax", "shell operators", ";|&`$(<>\n", 0},
    {kLoneBackslash, "lone-backslash", "an unescaped `\\`", "\\", 0},
    {kExtraArgument, "extra-argument", "a further argument of the command", "", 0},
}};

}  // namespace

Chars spelled_with(const ByteSet& bytes) {
  Chars set = 0;
  for (const CharClass& each : kClasses) {
    for (const char byte : each.bytes) {
      if (bytes[static_cast<unsigned char>(byte)]) set |= each.bit;
    }
  }
  if ((bytes >> 128U).any()) set |= kWord;
  if (bytes['<'] && bytes['/']) set |= kEndTag;
  if (bytes['.'] && bytes['/']) set |= kClimb;
  if (bytes[' '] && bytes['-']) set |= kExtraArgument;
  if (bytes[':'] && (set & kWord) != 0) set |= kScheme;
  return set;
}

Chars without_bytes(std::string_view removed) {
  ByteSet bytes;
  bytes.set();
  for (const char byte : removed) bytes.reset(static_cast<unsigned char>(byte));
  return spelled_with(bytes);
}

std::optional<Chars> chars_named(std::string_view name) {
  for (const CharClass& each : kClasses) {
    if (each.name == name) return each.bit | each.dependants;
  }
  return std::nullopt;
}

std::string describe(Chars set) {
  std::string text;
  for (const CharClass& each : kClasses) {
    if ((set & each.bit) == 0) continue;
    set &= ~each.bit;
    if (!text.empty()) text += set == 0 ? " or " : ", ";
    text += each.shown;
  }
  return text;
}

Chars Filter::before(Chars needed) const {
  needed &= keeps;
  if (needed == 0) return 0;
  switch (decoding) {
    case Decoding::None: return needed;
    case Decoding::Slashes:
      return needed | ((needed & kUnescapedSingle) != 0 ? kSingleQuote : 0) |
             ((needed & kUnescapedDouble) != 0 ? kDoubleQuote : 0) |
             ((needed & kLoneBackslash) != 0 ? kBackslash : 0);
    // A leading position cannot be won back by decoding what stands later.
    case Decoding::Entities: return needed | ((needed & ~(kScheme | kRoot)) != 0 ? kAmpersand : 0);
    case Decoding::Percent: return needed | ((needed & ~(kScheme | kRoot)) != 0 ? kPercent : 0);
    case Decoding::Escapes:
      return Filter{.decoding = Decoding::Slashes}.before(needed) |
             ((needed & ~(kScheme | kRoot)) != 0 ? kBackslash : 0);
    case Decoding::Opaque: return needed | kWord;
    case Decoding::Canonical: return (needed & ~kClimb) | ((needed & kRoot) != 0 ? kClimb : 0);
    case Decoding::Backslash: return kLoneBackslash;
    case Decoding::Complaint: return kUnescapedSingle;
  }
  return needed;
}

}  // namespace cocoa::flow
