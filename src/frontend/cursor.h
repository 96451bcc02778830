// Reads the small languages inside templates, with no lexer of their own.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

namespace cocoa::frontend {

/// Ends the reading of one tag. The reader goes on after it.
class SyntaxError : public std::runtime_error {
 public:
  explicit SyntaxError(const std::string& what)
      : std::runtime_error("syntax error: " + what + ", so this tag was not analysed") {}
};

/// A position in a text. Unless its name says `here`, a method first passes over white space.
class Cursor {
 public:
  /// Counts one level of recursion while it lives, and throws past a limit.
  class Level {
   public:
    explicit Level(Cursor& cursor);
    Level(const Level&) = delete;
    Level& operator=(const Level&) = delete;
    ~Level() { --cursor_.depth_; }

   private:
    Cursor& cursor_;
  };

  explicit Cursor(std::string_view text) : text_(text) {}

  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] std::size_t offset() const { return offset_; }
  void move_to(std::size_t offset) { offset_ = offset < text_.size() ? offset : text_.size(); }
  void advance(std::size_t count = 1) { move_to(offset_ + count); }
  [[nodiscard]] std::string_view rest() const { return text_.substr(offset_); }
  [[nodiscard]] bool at_end() const { return offset_ == text_.size(); }
  /// The byte `ahead` bytes on, or 0 past the end.
  [[nodiscard]] char here(std::size_t ahead = 0) const {
    return offset_ + ahead < text_.size() ? text_[offset_ + ahead] : '\0';
  }

  void skip_space();
  char next();
  bool sees(std::string_view sign);
  bool eat(std::string_view sign);
  bool eat_here(std::string_view sign);
  void expect(std::string_view sign);
  /// Only a whole word counts. A space in `word` stands for any white space.
  bool eat_word(std::string_view word);

  /// Letters, digits and `_`, or nothing.
  std::string_view word_here();
  std::string_view word();
  /// The same, but there must be one.
  std::string_view name();
  /// A decimal number at the cursor, which is at a digit.
  std::string number_here();
  /// The text between the quote at the cursor and its partner. A backslash escapes.
  std::string quoted_here();

  /// Moves past the next `closer`, or to the end. Returns the offset at which it starts.
  std::size_t skip_past(std::string_view closer);

  static bool is_word_byte(char c);
  static bool is_digit(char c) { return c >= '0' && c <= '9'; }
  static bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

 private:
  std::string_view text_;
  std::size_t offset_ = 0;
  unsigned depth_ = 0;
};

/// The byte that a backslash and `c` stand for in a quoted text.
char unescaped(char c);

/// Counts the links of a chain such as `a.b.c` or `a|b|c`, each of which wraps the code of those
/// before it. Throws past a limit, since the copying takes quadratic time.
void count_link(unsigned& links);

}  // namespace cocoa::frontend
