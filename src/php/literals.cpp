#include "php/literals.h"

#include <charconv>

#include "php/ascii.h"
#include "source/text.h"

namespace cocoa::php {
namespace {

/// Reads at most `limit` digits off the front of `text`.
std::uint32_t take_digits(std::string_view& text, unsigned base, std::size_t limit) {
  std::uint32_t value = 0;
  for (; limit > 0 && !text.empty() && digit_value(text[0]) < base; --limit) {
    value = value * base + digit_value(text[0]);
    text.remove_prefix(1);
  }
  return value;
}

/// Resolves the escape whose backslash came just before `text`.
void take_escape(std::string& out, std::string_view& text, char quote) {
  constexpr std::string_view kLetters = "nrtvef\\$";
  constexpr std::string_view kMeanings = "\n\r\t\v\x1b\f\\$";
  const char first = text.empty() ? ' ' : text[0];
  const char second = text.size() > 1 ? text[1] : ' ';
  if (first == quote || first == '\\') {
    out += first;
    text.remove_prefix(1);
  } else if (quote == '\'') {
    out += '\\';
  } else if (const std::size_t letter = kLetters.find(first); letter != std::string_view::npos) {
    out += kMeanings[letter];
    text.remove_prefix(1);
  } else if (digit_value(first) < 8) {
    out += static_cast<char>(take_digits(text, 8, 3));
  } else if (to_lower(first) == 'x' && digit_value(second) < 16) {
    text.remove_prefix(1);
    out += static_cast<char>(take_digits(text, 16, 2));
  } else if (first == 'u' && second == '{') {
    text.remove_prefix(2);
    source::append_utf8(out, take_digits(text, 16, text.size()));
    if (text.starts_with('}')) text.remove_prefix(1);
  } else {
    out += '\\';
  }
}

/// `quote` may be escaped too. A single quote turns all escapes off but its own and `\\`.
void append_unescaped(std::string& out, std::string_view text, char quote) {
  for (std::size_t plain = text.find('\\'); plain != std::string_view::npos;
       plain = text.find('\\')) {
    out += text.substr(0, plain);
    text.remove_prefix(plain + 1);
    take_escape(out, text, quote);
  }
  out += text;
}

std::string without_indentation(std::string_view text, std::size_t width, bool starts_line) {
  std::string out;
  std::size_t removable = starts_line ? width : 0;
  for (const char c : text) {
    if (removable > 0 && is_blank(c)) {
      --removable;
    } else {
      removable = c == '\n' ? width : 0;
      out += c;
    }
  }
  return out;
}

}  // namespace

void append_text(std::string& out, std::string_view file, const Token& token) {
  const std::string_view text = file.substr(token.offset, token.length);
  switch (token.kind) {
    case Kind::SingleQuoted:
    case Kind::DoubleQuoted: append_unescaped(out, text.substr(1, text.size() - 2), text[0]); break;
    case Kind::QuotedText: append_unescaped(out, text, '"'); break;
    case Kind::BacktickText: append_unescaped(out, text, '`'); break;
    case Kind::HeredocText:
      append_unescaped(out, without_indentation(text, token.detail, file[token.offset - 1] == '\n'),
                       '\\');
      break;
    case Kind::NowdocText: out += without_indentation(text, token.detail, true); break;
    default: out += text;
  }
}

std::string number_value(std::string_view literal) {
  std::string written(literal);
  std::erase(written, '_');
  if (written.size() < 2 || written[0] != '0') return written;

  const char letter = to_lower(written[1]);
  const int base = letter == 'x' ? 16 : letter == 'b' ? 2 : 8;
  const char* digits = written.data() + (base != 8 || letter == 'o' ? 2 : 1);
  const char* end = written.data() + written.size();
  std::uint64_t value = 0;
  const auto parsed = std::from_chars(digits, end, value, base);
  return parsed.ec == std::errc() && parsed.ptr == end ? std::to_string(value) : written;
}

}  // namespace cocoa::php
