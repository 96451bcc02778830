// Defences as characters: which coarse classes of text an attacker can still put in a value.
#pragma once

#include <bitset>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace cocoa::flow {

/// A set of the classes below. The bit numbers are part of the index and grant formats.
using Chars = std::uint32_t;

namespace chars {
inline constexpr Chars kWord = 1U << 0U;  ///< Letters, '_' and bytes past ASCII. Digits are free.
inline constexpr Chars kLess = 1U << 1U;
inline constexpr Chars kGreater = 1U << 2U;
inline constexpr Chars kSingleQuote = 1U << 3U;
inline constexpr Chars kDoubleQuote = 1U << 4U;
inline constexpr Chars kBacktick = 1U << 5U;
inline constexpr Chars kBackslash = 1U << 6U;
inline constexpr Chars kSpace = 1U << 7U;
inline constexpr Chars kNewline = 1U << 8U;
inline constexpr Chars kAmpersand = 1U << 9U;
inline constexpr Chars kPercent = 1U << 10U;
inline constexpr Chars kSlash = 1U << 11U;
inline constexpr Chars kParenthesis = 1U << 12U;
inline constexpr Chars kDollar = 1U << 13U;
inline constexpr Chars kSeparator = 1U << 14U;    ///< ; |
inline constexpr Chars kOperator = 1U << 15U;     ///< = * { } [ ]
inline constexpr Chars kPunctuation = 1U << 16U;  ///< The rest: . , - + : @ ! ? # ~ ^

// These classes are sequences or positions, which a defence can remove and leave the characters.
inline constexpr Chars kUnescapedSingle = 1U << 17U;  ///< ' with no escape before it
inline constexpr Chars kUnescapedDouble = 1U << 18U;  ///< " with no escape before it
inline constexpr Chars kEndTag = 1U << 19U;           ///< </
inline constexpr Chars kClimb = 1U << 20U;            ///< ../
inline constexpr Chars kScheme = 1U << 21U;           ///< any URL scheme, at the start
inline constexpr Chars kRoot = 1U << 22U;             ///< any host or absolute path, at the start
inline constexpr Chars kShellSyntax = 1U << 23U;      ///< an unescaped ; | & ` $ ( < > or newline
inline constexpr Chars kLoneBackslash = 1U << 24U;    ///< a backslash that escapes what follows it
inline constexpr Chars kExtraArgument = 1U << 25U;    ///< a space and then an option, such as " -o"

inline constexpr unsigned kCount = 26;
inline constexpr Chars kAll = (1U << kCount) - 1;
}  // namespace chars

/// A set as indexes and grants hold it, or the converse. Version 1 knows 24 classes, so each later
/// one is stored as its difference from the nearest of those, which stands for it in that version.
constexpr Chars stored_form(Chars set) {
  return set ^ ((set & chars::kUnescapedSingle) != 0 ? chars::kLoneBackslash : 0) ^
         ((set & chars::kShellSyntax) != 0 ? chars::kExtraArgument : 0);
}

using ByteSet = std::bitset<256>;

/// The classes that a string made only of `bytes` can hold.
Chars spelled_with(const ByteSet& bytes);

/// The classes that survive when every byte of `removed` is taken out.
Chars without_bytes(std::string_view removed);

/// The class that rules call `name`, such as "single-quote" or "end-tag". A character's name also
/// stands for the sequences that need it: "less" holds kEndTag.
std::optional<Chars> chars_named(std::string_view name);

/// A list for people, with each character in backticks: "`<`, `>` or spaces".
std::string describe(Chars set);

/// An encoding that a step undoes, which brings removed characters back.
enum class Decoding : std::uint8_t {
  None,
  Slashes,    ///< Escaped quotes become bare.
  Entities,   ///< '&' can spell anything.
  Percent,    ///< '%' can spell anything.
  Opaque,     ///< Letters can spell anything, as in Base64.
  Canonical,  ///< A path is resolved: climbing out becomes a free choice of root.
  Complaint,  ///< An error message quotes the text, but only if a bare quote broke it.
  Escapes,    ///< A backslash can spell anything, as in C or JSON.
  Backslash,  ///< A lone backslash takes the escape from a quote, or the end from a string.
};

/// What a step does to characters: it decodes, and then only `keeps` survive.
struct Filter {
  Chars keeps = chars::kAll;
  Decoding decoding = Decoding::None;

  /// The classes of input of which any one yields one of `needed` in the output.
  [[nodiscard]] Chars before(Chars needed) const;

  bool operator==(const Filter&) const = default;
};

}  // namespace cocoa::flow
