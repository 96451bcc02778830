#include "php/token.h"

#include <array>

#include "php/ascii.h"

namespace cocoa::php {
namespace {

#define COCOA_PHP_SPELLING(name, spelling) spelling,
constexpr std::array<std::string_view, kTerminalCount> kSpellings = {
    COCOA_PHP_KEYWORDS(COCOA_PHP_SPELLING) COCOA_PHP_OPERATORS(COCOA_PHP_SPELLING) "a", "1", ""};
#undef COCOA_PHP_SPELLING

constexpr auto kFirstOperator = static_cast<std::size_t>(Kind::LeftParen);
constexpr auto kPastOperators = static_cast<std::size_t>(Kind::Name);

/// For each byte, the first of the spellings in [from, to) that starts with it, or else `to`.
constexpr std::array<std::uint8_t, 256> by_first_byte(std::size_t from, std::size_t to) {
  std::array<std::uint8_t, 256> first{};
  first.fill(static_cast<std::uint8_t>(to));
  for (std::size_t kind = to; kind-- > from;) {
    first[static_cast<unsigned char>(kSpellings[kind][0])] = static_cast<std::uint8_t>(kind);
  }
  return first;
}

}  // namespace

std::string_view spelling(Kind kind) { return kSpellings[static_cast<std::size_t>(kind)]; }

Kind classify_word(std::string_view word) {
  static constexpr auto kStarts = by_first_byte(0, kFirstOperator);
  const char first = to_lower(word[0]);
  for (std::size_t kind = kStarts[static_cast<unsigned char>(first)];
       kind < kFirstOperator && kSpellings[kind][0] == first; ++kind) {
    if (is_word(word, kSpellings[kind])) return static_cast<Kind>(kind);
  }
  return Kind::Name;
}

Kind match_operator(std::string_view text) {
  static constexpr auto kStarts = by_first_byte(kFirstOperator, kPastOperators);
  for (std::size_t kind = kStarts[static_cast<unsigned char>(text[0])];
       kind < kPastOperators && kSpellings[kind][0] == text[0]; ++kind) {
    if (kSpellings[kind].size() == 1 || text.starts_with(kSpellings[kind])) {
      return static_cast<Kind>(kind);
    }
  }
  return Kind::End;
}

}  // namespace cocoa::php
