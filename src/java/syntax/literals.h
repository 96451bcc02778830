// The values of literals, and the escapes that Java reads before anything else.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cocoa::java {

struct Unescaped {
  std::vector<char> text;
  std::vector<std::uint32_t> lines;  ///< For each line of `text`, the line that it was on.
};

/// Reads the \u escapes of a file. They hold anywhere, so one can end a comment or a string.
Unescaped read_unicode_escapes(std::string_view text);

/// The value of a string, a text block or a character, given with its quotes.
std::string text_of_literal(std::string_view literal);

/// In any base, with underscores and a suffix. Nothing if it is out of range.
std::optional<std::int64_t> integer_of_literal(std::string_view literal);

/// A qualified name without the blanks and comments that may stand between its parts.
std::string dotted(std::string_view written);

}  // namespace cocoa::java
