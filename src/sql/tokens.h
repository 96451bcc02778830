// The tokens of SQL text with holes, in the union of the common dialects.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "sql/statement.h"

namespace cocoa::sql {

struct Token {
  enum class Kind : std::uint8_t {
    End,
    Word,
    QuotedName,  ///< `text` is without the quotes, as it is for a String.
    String,
    Number,
    Unknown,    ///< A hole.
    Template,   ///< What a framework replaces by a table's name or prefix: `{users}`, `#__`.
    Parameter,  ///< `text` is its name, if it has one.
    Symbol,     ///< One byte, or `||`.
  };

  Kind kind = Kind::End;
  std::string_view text;
  bool is_glued = false;       ///< No space stands before it.
  bool is_number = false;      ///< A Parameter such as `%d`.
  Hole first_hole = 0;         ///< The number of holes before it.
  std::uint32_t position = 0;  ///< Of a Parameter.

  [[nodiscard]] bool is(char symbol) const {
    return kind == Kind::Symbol && text.size() == 1 && text[0] == symbol;
  }
  /// Whether it is one of `words`, which are in lower case with a space between them.
  [[nodiscard]] bool is(std::string_view words) const;
};

/// The last token is End. Comments are left out.
std::vector<Token> tokenise(std::string_view text);

}  // namespace cocoa::sql
