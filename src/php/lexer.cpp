#include "php/lexer.h"

#include <algorithm>

#include "php/ascii.h"

namespace cocoa::php {
namespace {

constexpr std::size_t kMaxFaults = 100;

/// Whether the `<?` that `after` follows is XML's, which PHP prints when short tags are off.
bool is_processing_instruction(std::string_view after) {
  std::size_t length = 0;
  while (length < after.size() && continues_name(after[length])) ++length;
  return is_any_word(after.substr(0, length), "xml", "xpacket", "mso");
}

}  // namespace

void Lexer::file() {
  std::size_t html = text_.starts_with("#!") ? std::min(find("\n", 0) + 1, end_) : 0;
  for (std::size_t tag = find("<?", html); tag < end_; tag = find("<?", std::max(html, tag + 2))) {
    tagged_code(tag, html);
  }
  inline_html(html, end_);
}

bool Lexer::tagged_code(std::size_t offset, std::size_t& html) {
  if (!rest(offset).starts_with("<?") || is_processing_instruction(rest(offset + 2))) return false;
  inline_html(html, offset);
  std::size_t begin = offset + 2;
  if (at(begin) == '=') {
    emit(Kind::Echo, offset, 3);
    ++begin;
  } else if (is_word(rest(begin).substr(0, 3), "php") && !continues_name(at(begin + 3))) {
    begin += 3;
  }
  html = code(begin, end_);
  if (html < end_) {
    emit(Kind::Semicolon, html, 2);
    html += at(html + 2) == '\n' ? 3 : 2;
  }
  return true;
}

void Lexer::inline_html(std::size_t begin, std::size_t end) {
  if (begin >= end) return;
  emit(Kind::Echo, begin);
  emit(Kind::Verbatim, begin, end - begin);
  emit(Kind::Semicolon, end - 1);
}

std::size_t Lexer::code(std::size_t begin, std::size_t end) {
  position_ = begin;
  end_ = end;
  halted_ = false;
  tokens(false);
  end_ = text_.size();
  return halted_ ? end : std::min(position_, end);
}

void Lexer::emit(Kind kind, std::size_t offset, std::size_t length) {
  // Written in place: a token put together first and then copied stalls the processor.
  Token& token = out_.tokens.emplace_back();
  token.kind = kind;
  token.offset = static_cast<std::uint32_t>(offset);
  token.length = static_cast<std::uint32_t>(length);
}

void Lexer::take(Kind kind, std::size_t length) {
  emit(kind, position_, length);
  position_ += length;
}

void Lexer::fault(std::size_t offset, std::string_view message) {
  if (out_.faults.size() == kMaxFaults) return;
  out_.faults.push_back({static_cast<std::uint32_t>(offset), std::string(message)});
}

std::size_t Lexer::find(std::string_view needle, std::size_t from) const {
  return std::min(text_.substr(0, end_).find(needle, from), end_);
}

std::size_t Lexer::skip_name(std::size_t offset) const {
  while (continues_name(at(offset))) ++offset;
  return offset;
}

std::size_t Lexer::skip_blanks(std::size_t offset) const {
  while (is_blank(at(offset))) ++offset;
  return offset;
}

void Lexer::tokens(bool to_closing_brace) {
  std::size_t open_braces = 0;
  while (!halted_) {
    while (is_space(at(position_))) ++position_;
    if (position_ >= end_) return;
    if (to_closing_brace) {
      if (text_[position_] == '{') ++open_braces;
      if (text_[position_] == '}' && open_braces-- == 0) return;
    }
    if (!token()) return;
  }
}

/// One token or comment. False at `?>`.
bool Lexer::token() {
  const char first = text_[position_];
  const char second = at(position_ + 1);
  switch (first) {
    case '$':
      if (!starts_name(second)) break;
      ++position_;
      take(Kind::Variable, skip_name(position_) - position_);
      return true;
    case '\'': single_quoted(); return true;
    case '"': double_quoted(); return true;
    case '`': parts(Kind::Backtick, position_++, {Kind::BacktickText, '`'}); return true;
    case '#':
      if (second == '[') break;
      line_comment();
      return true;
    case '/':
      if (second == '/') line_comment();
      if (second == '*') block_comment();
      if (second == '/' || second == '*') return true;
      break;
    case '?':
      if (second == '>') return false;
      break;
    case '(':
      if (cast()) return true;
      break;
    case '<':
    case '=':
    case '>':
    case '|':
      if (second == first && (merge_marker() || heredoc())) return true;
      break;
    default:
      if (starts_name(first) || (first == '\\' && starts_name(second))) {
        word();
        return true;
      }
      if (is_digit(first) || (first == '.' && is_digit(second))) {
        number();
        return true;
      }
  }
  punctuation();
  return true;
}

void Lexer::punctuation() {
  const Kind kind = match_operator(rest(position_));
  if (kind == Kind::End) {
    fault(position_++, "syntax error: a control character in code");
  } else {
    take(kind, spelling(kind).size());
  }
}

void Lexer::word() {
  std::size_t end = skip_name(position_);
  while (at(end) == '\\' && starts_name(at(end + 1))) end = skip_name(end + 1);
  const std::string_view name = text_.substr(position_, end - position_);

  const bool is_member = !out_.tokens.empty() && is_any(out_.tokens.back().kind, Kind::Arrow,
                                                        Kind::NullsafeArrow, Kind::DoubleColon);
  if (is_member) {
    take(Kind::Name, name.size());
  } else if (is_word(name, "b") &&
             (at(end) == '\'' || at(end) == '"' || rest(end).starts_with("<<<"))) {
    position_ = end;
  } else if (is_word(name, "__halt_compiler")) {
    halted_ = true;
  } else if (is_word(name, "from") && !out_.tokens.empty() &&
             out_.tokens.back().kind == Kind::Yield) {
    out_.tokens.back().kind = Kind::YieldFrom;
    position_ = end;
  } else {
    take(classify_word(name), name.size());
  }
}

void Lexer::number() {
  std::size_t end = position_;
  const auto skip_digits = [&](unsigned base) {
    while (digit_value(at(end)) < base || (at(end) == '_' && digit_value(at(end + 1)) < base))
      ++end;
  };
  const char letter = at(end) == '0' ? to_lower(at(end + 1)) : '\0';
  const unsigned base = letter == 'x' ? 16 : letter == 'o' ? 8 : letter == 'b' ? 2 : 0;
  if (digit_value(at(end + 2)) < base) {
    end += 2;
    skip_digits(base);
  } else {
    skip_digits(10);
    if (at(end) == '.') ++end;
    skip_digits(10);
    const std::size_t exponent = end + (at(end + 1) == '+' || at(end + 1) == '-' ? 2 : 1);
    if (to_lower(at(end)) == 'e' && is_digit(at(exponent))) {
      end = exponent;
      skip_digits(10);
    }
  }
  take(Kind::Number, end - position_);
}

bool Lexer::cast() {
  const std::size_t begin = skip_blanks(position_ + 1);
  const std::size_t end = skip_name(begin);
  const std::size_t closing = skip_blanks(end);
  if (end == begin || at(closing) != ')' ||
      !is_any_word(text_.substr(begin, end - begin), "int", "integer", "float", "double", "real",
                   "bool", "boolean", "string", "binary", "array", "object", "unset", "void")) {
    return false;
  }
  emit(Kind::Cast, begin, end - begin);
  out_.tokens.back().detail = static_cast<std::uint16_t>(begin - position_);
  position_ = closing + 1;
  return true;
}

/// Skips a line that a version control system left, so that both sides of the conflict are read.
bool Lexer::merge_marker() {
  constexpr std::size_t kWidth = 7;
  if ((position_ > 0 && text_[position_ - 1] != '\n') ||
      rest(position_).substr(0, kWidth) != std::string(kWidth, text_[position_])) {
    return false;
  }
  fault(position_, "syntax error: a merge conflict marker");
  position_ = find("\n", position_);
  return true;
}

void Lexer::line_comment() {
  const std::size_t begin = position_;
  while (position_ < end_ && text_[position_] != '\n' &&
         (text_[position_] != '?' || at(position_ + 1) != '>')) {
    ++position_;
  }
  note_comment(begin, position_);
}

void Lexer::block_comment() {
  const std::size_t begin = position_;
  std::size_t slash = find("/", begin + 3);
  while (slash < end_ && text_[slash - 1] != '*') slash = find("/", slash + 1);
  if (slash == end_) fault(begin, "syntax error: a comment that never ends");
  position_ = std::min(slash + 1, end_);
  if (at(begin + 2) == '*') {
    out_.docblocks.push_back(
        {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(position_ - begin)});
  }
  note_comment(begin, position_);
}

void Lexer::note_comment(std::size_t begin, std::size_t end) {
  // Dashes are rare in comments, so searching for one first is the quick way.
  const std::string_view comment = text_.substr(begin, end - begin);
  if (comment.find("-ignore") == std::string_view::npos ||
      comment.find("cocoa-ignore") == std::string_view::npos) {
    return;
  }
  out_.waivers.push_back(
      {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end - begin)});
}

}  // namespace cocoa::php
