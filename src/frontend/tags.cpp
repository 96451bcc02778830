#include "frontend/tags.h"

#include <algorithm>

#include "frontend/cursor.h"

namespace cocoa::frontend {
namespace {

/// Moves over one token of `code`, and returns its colour.
Ink take_token(Cursor& code) {
  const char first = code.here();
  if (first == '\'' || first == '"') {
    code.advance();
    while (!code.at_end() && code.here() != first) code.advance(code.here() == '\\' ? 2 : 1);
    code.advance();
    return Ink::String;
  }
  const bool is_filter = code.offset() > 0 && code.text()[code.offset() - 1] == '|';
  const bool is_variable = code.eat_here("$");
  if (code.word_here().empty() && !is_variable) {
    code.advance();
    return Ink::Plain;
  }
  if (is_variable) return Ink::Variable;
  if (Cursor::is_digit(first)) return Ink::Number;
  return is_filter || code.here() == '(' ? Ink::Call : Ink::Plain;
}

}  // namespace

std::vector<Ink> highlight_tags(std::string_view text, std::span<const Delimiters> kinds) {
  std::vector<Ink> inks;
  inks.reserve(text.size());
  for (Cursor cursor(text); !cursor.at_end();) {
    const auto kind = std::find_if(kinds.begin(), kinds.end(), [&](const Delimiters& each) {
      return cursor.eat_here(each.open);
    });
    if (kind == kinds.end()) {
      cursor.advance();
      inks.push_back(Ink::Markup);
      continue;
    }
    const std::size_t start = cursor.offset();
    const std::size_t end = cursor.skip_past(kind->close);
    const Ink edge = kind->is_comment ? Ink::Comment : Ink::Keyword;
    inks.resize(start, edge);
    for (Cursor code(text.substr(start, end - start)); !kind->is_comment && !code.at_end();) {
      const Ink ink = take_token(code);
      inks.resize(start + code.offset(), ink);
    }
    inks.resize(cursor.offset(), edge);
  }
  return inks;
}

}  // namespace cocoa::frontend
