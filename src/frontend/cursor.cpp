#include "frontend/cursor.h"

#include <algorithm>

namespace cocoa::frontend {
namespace {

/// Far more than a template needs, and little enough for any thread's stack.
constexpr unsigned kMostLevels = 100;
constexpr unsigned kMostLinks = 500;

}  // namespace

Cursor::Level::Level(Cursor& cursor) : cursor_(cursor) {
  if (cursor.depth_ == kMostLevels) throw SyntaxError("an expression is nested too deeply");
  ++cursor.depth_;
}

bool Cursor::is_word_byte(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || is_digit(c) || c == '_' ||
         static_cast<unsigned char>(c) >= 0x80;
}

void Cursor::skip_space() {
  while (is_space(here())) ++offset_;
}

char Cursor::next() {
  skip_space();
  return here();
}

bool Cursor::sees(std::string_view sign) {
  skip_space();
  return rest().starts_with(sign);
}

bool Cursor::eat(std::string_view sign) {
  skip_space();
  return eat_here(sign);
}

bool Cursor::eat_here(std::string_view sign) {
  if (!rest().starts_with(sign)) return false;
  offset_ += sign.size();
  return true;
}

void Cursor::expect(std::string_view sign) {
  if (!eat(sign)) throw SyntaxError("'" + std::string(sign) + "' is missing");
}

bool Cursor::eat_word(std::string_view word) {
  skip_space();
  const std::size_t start = offset_;
  const std::size_t space = word.find(' ');
  const bool found = eat_here(word.substr(0, space)) && !is_word_byte(here()) &&
                     (space == std::string_view::npos || eat_word(word.substr(space + 1)));
  if (!found) offset_ = start;
  return found;
}

std::string_view Cursor::word_here() {
  const std::size_t start = offset_;
  while (is_word_byte(here())) ++offset_;
  return text_.substr(start, offset_ - start);
}

std::string_view Cursor::word() {
  skip_space();
  return word_here();
}

std::string_view Cursor::name() {
  const std::string_view found = word();
  if (found.empty()) throw SyntaxError("a name is missing");
  return found;
}

std::string Cursor::number_here() {
  std::string digits;
  for (bool has_point = false;; ++offset_) {
    const bool is_point = here() == '.' && !has_point && is_digit(here(1));
    if (!is_point && !is_digit(here())) break;
    has_point = has_point || is_point;
    // A leading zero would make it octal in the generated code.
    if (digits == "0" && !is_point) digits.clear();
    digits += here();
  }
  word_here();  // An exponent or a suffix.
  return digits;
}

std::string Cursor::quoted_here() {
  const char quote = here();
  std::string value;
  for (advance(); here() != quote; advance()) {
    if (at_end()) throw SyntaxError("a quote is not closed");
    if (here() == '\\') {
      advance();
      value += unescaped(here());
    } else {
      value += here();
    }
  }
  advance();
  return value;
}

std::size_t Cursor::skip_past(std::string_view closer) {
  const std::size_t found = std::min(text_.find(closer, offset_), text_.size());
  move_to(found + closer.size());
  return found;
}

char unescaped(char c) { return c == 'n' ? '\n' : c == 't' ? '\t' : c == 'r' ? '\r' : c; }

void count_link(unsigned& links) {
  if (++links > kMostLinks) throw SyntaxError("an expression is too long");
}

}  // namespace cocoa::frontend
