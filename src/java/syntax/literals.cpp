#include "java/syntax/literals.h"

#include <algorithm>
#include <charconv>

#include "source/text.h"

namespace cocoa::java {
namespace {

constexpr std::string_view kBlanks = " \t\f";

/// Takes an escape such as \u0041 from the start of `text`, if there is one.
std::optional<std::uint32_t> take_code_unit(std::string_view& text) {
  if (!text.starts_with("\\u")) return std::nullopt;
  const std::size_t digits = text.find_first_not_of('u', 1);
  if (digits == std::string_view::npos || text.size() - digits < 4) return std::nullopt;
  std::uint32_t unit = 0;
  const char* last = text.data() + digits + 4;
  if (std::from_chars(text.data() + digits, last, unit, 16).ptr != last) return std::nullopt;
  text.remove_prefix(digits + 4);
  return unit;
}

/// The same for a whole character, which may be a pair of surrogates.
std::optional<std::uint32_t> take_character(std::string_view& text) {
  const std::optional<std::uint32_t> high = take_code_unit(text);
  if (!high || *high >> 10U != 0x36) return high;
  std::string_view rest = text;
  const std::optional<std::uint32_t> low = take_code_unit(rest);
  if (!low || *low >> 10U != 0x37) return high;
  text = rest;
  return 0x10000 + ((*high & 0x3ffU) << 10U | (*low & 0x3ffU));
}

/// The lines of a text block, without the indentation that they share or blanks at their ends.
std::string without_indentation(std::string_view block) {
  block.remove_prefix(std::min(block.size(), block.find('\n') + 1));
  std::vector<std::string_view> lines;
  std::size_t shared = block.size();
  for (std::size_t at = 0; at <= block.size(); at += lines.back().size() + 1) {
    const std::string_view line = lines.emplace_back(block.substr(at, block.find('\n', at) - at));
    const bool is_last = at + line.size() == block.size();
    shared = std::min({shared, line.find_first_not_of(kBlanks), is_last ? line.size() : shared});
  }
  std::string text;
  for (std::string_view line : lines) {
    line.remove_prefix(std::min(shared, line.size()));
    text += line.substr(0, line.find_last_not_of(kBlanks) + 1);
    text += '\n';
  }
  text.pop_back();
  return text;
}

/// `text` starts with a backslash, and has more.
void take_escape(std::string_view& text, std::string& value) {
  if (const auto character = take_character(text)) return source::append_utf8(value, *character);
  const std::string_view digits = text.substr(1, text[1] <= '3' ? 3 : 2);
  std::uint32_t octal = 0;
  const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), octal, 8).ptr;
  if (end != digits.data()) {
    source::append_utf8(value, octal);
    return text.remove_prefix(static_cast<std::size_t>(end - text.data()));
  }
  const std::size_t known = std::string_view("btnfrs").find(text[1]);
  if (text[1] != '\n') value += known == std::string_view::npos ? text[1] : "\b\t\n\f\r "[known];
  text.remove_prefix(2);
}

}  // namespace

Unescaped read_unicode_escapes(std::string_view text) {
  std::string result;
  std::vector<std::uint32_t> lines{1};
  while (!text.empty()) {
    std::string_view rest = text;
    const std::optional<std::uint32_t> character = take_character(rest);
    // A NUL would end the parser's input, and means nothing outside a literal.
    if (!character || character == 0) {
      const std::size_t length = text.starts_with("\\\\") ? 2 : 1;
      if (text[0] == '\n') lines.push_back(lines.back() + 1);
      result += text.substr(0, length);
      text.remove_prefix(length);
      continue;
    }
    text = rest;
    const bool ends_line = *character == '\n' || *character == '\r';
    if (ends_line) lines.push_back(lines.back());
    source::append_utf8(result, ends_line ? '\n' : *character);
  }
  return {{result.begin(), result.end()}, std::move(lines)};
}

std::string text_of_literal(std::string_view literal) {
  std::string block;
  if (literal.size() >= 6 && literal.starts_with(R"(""")")) {
    block = without_indentation(literal.substr(3, literal.size() - 6));
    literal = block;
  } else {
    literal = literal.size() < 2 ? "" : literal.substr(1, literal.size() - 2);
  }
  std::string value;
  while (!literal.empty()) {
    const std::string_view plain = literal.substr(0, literal.find('\\'));
    value += plain;
    literal.remove_prefix(plain.size());
    if (literal.size() < 2) break;
    take_escape(literal, value);
  }
  return value;
}

std::optional<std::int64_t> integer_of_literal(std::string_view literal) {
  const bool is_long = literal.ends_with('L') || literal.ends_with('l');
  std::string digits(literal.substr(0, literal.size() - (is_long ? 1 : 0)));
  std::erase(digits, '_');
  int base = digits.size() > 1 && digits[0] == '0' ? 8 : 10;
  if (base == 8 && (digits[1] == 'x' || digits[1] == 'X')) base = 16;
  if (base == 8 && (digits[1] == 'b' || digits[1] == 'B')) base = 2;
  const char* first = digits.data() + (base == 2 || base == 16 ? 2 : 0);
  const char* last = digits.data() + digits.size();
  std::uint64_t bits = 0;
  const auto [end, error] = std::from_chars(first, last, bits, base);
  if (error != std::errc() || end != last) return std::nullopt;
  // In the other bases a literal spells the bits, the sign's included.
  return is_long || base == 10 ? static_cast<std::int64_t>(bits) : static_cast<std::int32_t>(bits);
}

std::string dotted(std::string_view written) {
  std::string name;
  while (!written.empty()) {
    std::size_t length = 1;
    if (written.starts_with("//")) {
      length = written.find('\n');
    } else if (written.starts_with("/*")) {
      length = std::min(written.find("*/", 2), written.size()) + 2;
    } else if (static_cast<unsigned char>(written[0]) > ' ' && written[0] != ';') {
      name += written[0];
    }
    written.remove_prefix(std::min(length, written.size()));
  }
  return name;
}

}  // namespace cocoa::java
