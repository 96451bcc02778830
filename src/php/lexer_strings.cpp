// Strings. One with parts, like "a $b", becomes the tokens of a call: Template ( a , $b , )
#include <algorithm>
#include <utility>

#include "php/ascii.h"
#include "php/lexer.h"

namespace cocoa::php {
namespace {

constexpr unsigned kMaxStringNesting = 64;
constexpr std::string_view kEndlessString = "syntax error: a string that never ends";

}  // namespace

void Lexer::single_quoted() {
  std::size_t end = position_ + 1;
  while (end < end_ && text_[end] != '\'') end += text_[end] == '\\' ? 2 : 1;
  if (end < end_) {
    take(Kind::SingleQuoted, end + 1 - position_);
  } else {
    // Most likely its quote is missing on this line. That is tried once, to stay linear.
    fault(position_, kEndlessString);
    position_ = std::exchange(has_endless_string_, true) ? end_ : find("\n", position_);
  }
}

void Lexer::double_quoted() {
  const Quoting quoting{Kind::QuotedText, '"'};
  const std::size_t start = position_++;
  const std::size_t end = skip_text(quoting);
  if (at(end) == '"') {
    position_ = start;
    take(Kind::DoubleQuoted, end + 1 - start);
  } else {
    parts(Kind::Template, start, quoting);
  }
}

bool Lexer::heredoc() {
  if (!rest(position_).starts_with("<<<")) return false;
  std::size_t begin = skip_blanks(position_ + 3);
  const char quote = at(begin) == '\'' || at(begin) == '"' ? at(begin++) : '\0';
  const std::size_t end = skip_name(begin);
  const std::size_t newline = quote == '\0' ? end : end + 1;
  if (!starts_name(at(begin)) || (quote != '\0' && at(end) != quote) || at(newline) != '\n') {
    return false;
  }
  const Quoting quoting{quote == '\'' ? Kind::NowdocText : Kind::HeredocText, '\0',
                        text_.substr(begin, end - begin)};
  const std::size_t start = position_;
  position_ = closing_label(newline, quoting.label) != 0 ? newline : newline + 1;
  parts(Kind::Template, start, quoting);
  return true;
}

/// Where `label` stands on the line after `newline`, if it closes the string there, or else 0.
std::size_t Lexer::closing_label(std::size_t newline, std::string_view label) const {
  const std::size_t begin = skip_blanks(newline + 1);
  return rest(begin).starts_with(label) && !continues_name(at(begin + label.size())) ? begin : 0;
}

/// Where the text that starts here ends: at an interpolation, or at the end of the string.
std::size_t Lexer::skip_text(const Quoting& quoting) const {
  const bool interpolates = quoting.text != Kind::NowdocText;
  const char last = quoting.label.empty() ? quoting.quote : '\n';
  for (std::size_t offset = position_; offset < end_; ++offset) {
    const char c = text_[offset];
    if (c == last && (quoting.label.empty() || closing_label(offset, quoting.label) != 0)) {
      return offset;
    }
    if (!interpolates || (c != '\\' && c != '$' && c != '{')) continue;
    const char next = at(offset + 1);
    if (c == '\\') {
      if (next != '\n') ++offset;
    } else if (c == '$' ? starts_name(next) || next == '{' : next == '$') {
      return offset;
    }
  }
  return end_;
}

void Lexer::parts(Kind opening, std::size_t start, const Quoting& quoting) {
  emit(opening, start);
  emit(Kind::LeftParen, start);
  std::vector<std::size_t> texts;
  while (!halted_ && position_ < end_) {
    const std::size_t end = skip_text(quoting);
    if (end > position_) {
      texts.push_back(out_.tokens.size());
      take(quoting.text, end - position_);
      emit(Kind::Comma, end - 1);
    }
    if (at(position_) != '$' && at(position_) != '{') break;
    interpolation();
    emit(Kind::Comma, position_ - 1);
  }

  if (halted_ || position_ >= end_) {
    fault(start, kEndlessString);
    position_ = end_;
  } else if (quoting.label.empty()) {
    ++position_;
  } else {
    const std::size_t label = closing_label(position_, quoting.label);
    const auto indentation = std::min<std::size_t>(label - position_ - 1, UINT16_MAX);
    for (const std::size_t text : texts) {
      out_.tokens[text].detail = static_cast<std::uint16_t>(indentation);
    }
    position_ = label + quoting.label.size();
  }
  emit(Kind::RightParen, position_ - 1);
}

void Lexer::interpolation() {
  if (at(position_++) == '{') {  // {$expression}
    braced_code();
    return;
  }
  if (at(position_) == '{') {
    const std::size_t name_end = skip_name(++position_);
    if (starts_name(at(position_)) && (at(name_end) == '}' || at(name_end) == '[')) {
      take(Kind::Variable, name_end - position_);  // ${name} and ${name[key]}
      braced_code();
    } else {  // ${expression}
      emit(Kind::Dollar, position_ - 2, 1);
      emit(Kind::LeftBrace, position_ - 1, 1);
      braced_code();
      emit(Kind::RightBrace, position_ - 1, 1);
    }
    return;
  }

  take(Kind::Variable, skip_name(position_) - position_);
  const std::size_t arrow = at(position_) == '?' ? 3 : 2;
  if (at(position_) == '[') {
    simple_key();
  } else if (rest(position_ + arrow - 2).starts_with("->") && starts_name(at(position_ + arrow))) {
    take(Kind::Arrow, arrow);
    take(Kind::Name, skip_name(position_) - position_);
  }
}

/// The `[key]` of "$a[key]": a variable, or else a word or number that needs no quotes.
void Lexer::simple_key() {
  const std::size_t begin = position_ + 1;
  const bool is_variable = at(begin) == '$';
  const std::size_t end = skip_name(is_variable || at(begin) == '-' ? begin + 1 : begin);
  if (at(end) != ']' || end == begin) {
    fault(position_, "syntax error: a key in a string that is neither a word nor a variable");
    return;
  }
  take(Kind::LeftBracket, 1);
  if (is_variable) ++position_;
  take(is_variable ? Kind::Variable : Kind::Verbatim, end - position_);
  take(Kind::RightBracket, 1);
}

void Lexer::braced_code() {
  if (string_depth_ == kMaxStringNesting) {
    fault(position_, "strings are nested more than 64 deep: the rest was not analysed");
    halted_ = true;
    return;
  }
  ++string_depth_;
  tokens(true);
  --string_depth_;
  if (at(position_) == '}') ++position_;
}

}  // namespace cocoa::php
