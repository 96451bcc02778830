// Cuts a file into tokens exactly where PHP does.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "php/token.h"

namespace cocoa::php {

/// A range of the text.
struct Span {
  std::uint32_t offset = 0;
  std::uint32_t length = 0;
};

/// Something wrong with the text at `offset`.
struct Fault {
  std::uint32_t offset = 0;
  std::string message;
};

/// As in PHP, `?>` is a semicolon, and inline HTML is an `echo` statement.
struct Lexed {
  std::vector<Token> tokens;
  std::vector<Span> docblocks;
  std::vector<Span> waivers;  ///< Comments that hold "cocoa-ignore".
  std::vector<Fault> faults;
};

class Lexer {
 public:
  Lexer(std::string_view text, Lexed& out) : text_(text), end_(text.size()), out_(out) {}

  /// A whole PHP file.
  void file();

  /// Code from `begin` to `end`, or to an earlier `?>`. Returns where it stopped.
  std::size_t code(std::size_t begin, std::size_t end);

  /// If an opening tag is at `offset`: the code after it, up to and with its closing tag.
  /// `html` is where the inline text before the tag starts, and then where the next one does.
  bool tagged_code(std::size_t offset, std::size_t& html);

  void fault(std::size_t offset, std::string_view message);
  void inline_html(std::size_t begin, std::size_t end);
  void note_comment(std::size_t begin, std::size_t end);
  void emit(Kind kind, std::size_t offset, std::size_t length = 0);

 private:
  /// How a string with parts ends.
  struct Quoting {
    Kind text = Kind::QuotedText;
    char quote = 0;
    std::string_view label;  ///< Of a heredoc or nowdoc.
  };

  [[nodiscard]] char at(std::size_t offset) const { return offset < end_ ? text_[offset] : '\0'; }
  [[nodiscard]] std::string_view rest(std::size_t offset) const {
    return offset < end_ ? text_.substr(offset, end_ - offset) : std::string_view();
  }
  [[nodiscard]] std::size_t find(std::string_view needle, std::size_t from) const;
  [[nodiscard]] std::size_t skip_name(std::size_t offset) const;
  [[nodiscard]] std::size_t skip_blanks(std::size_t offset) const;
  void take(Kind kind, std::size_t length);

  // lexer.cpp
  void tokens(bool to_closing_brace);
  bool token();
  void word();
  void number();
  bool cast();
  bool merge_marker();
  void line_comment();
  void block_comment();
  void punctuation();

  // lexer_strings.cpp
  void single_quoted();
  void double_quoted();
  bool heredoc();
  void parts(Kind opening, std::size_t start, const Quoting& quoting);
  [[nodiscard]] std::size_t skip_text(const Quoting& quoting) const;
  [[nodiscard]] std::size_t closing_label(std::size_t newline, std::string_view label) const;
  void interpolation();
  void simple_key();
  void braced_code();

  std::string_view text_;
  std::size_t position_ = 0;
  std::size_t end_;
  unsigned string_depth_ = 0;
  bool halted_ = false;
  bool has_endless_string_ = false;
  Lexed& out_;
};

}  // namespace cocoa::php
