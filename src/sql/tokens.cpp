#include "sql/tokens.h"

#include <absl/strings/ascii.h>

#include <algorithm>

namespace cocoa::sql {
namespace {

using TokenKind = Token::Kind;

/// Templates and placeholders in braces are single names.
constexpr std::size_t kLongestBraces = 80;

bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }

bool is_word_byte(char byte) {
  const auto code = static_cast<unsigned char>(byte);
  return absl::ascii_isalnum(code) || byte == '_' || code >= 0x80;
}

class Lexer {
 public:
  explicit Lexer(std::string_view text) : text_(text) {}

  std::vector<Token> run() {
    std::vector<Token> tokens;
    do {
      const std::size_t start = at_;
      skip_space_and_comments();
      holes_ += holes_since(start);
      const std::size_t first = at_;
      Token token = next();
      token.is_glued = first == start;
      token.first_hole = holes_;
      holes_ += holes_since(first);
      tokens.push_back(token);
    } while (tokens.back().kind != TokenKind::End);
    return tokens;
  }

 private:
  [[nodiscard]] char peek(std::size_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
  }
  [[nodiscard]] bool sees(std::string_view start) const {
    return text_.substr(at_).starts_with(start);
  }
  [[nodiscard]] Hole holes_since(std::size_t start) const {
    return static_cast<Hole>(std::count(text_.begin() + start, text_.begin() + at_, kHole));
  }
  std::string_view take(std::size_t count) {
    const std::string_view taken = text_.substr(at_, count);
    at_ += taken.size();
    return taken;
  }
  std::string_view take_while(bool (*belongs)(char)) {
    std::size_t count = 0;
    while (belongs(peek(count))) ++count;
    return take(count);
  }
  void skip_past(std::string_view end) {
    const std::size_t found = text_.find(end, at_);
    at_ = found == std::string_view::npos ? text_.size() : found + end.size();
  }

  void skip_space_and_comments() {
    for (;;) {
      if (absl::ascii_isspace(static_cast<unsigned char>(peek()))) {
        ++at_;
      } else if (sees("--") || (sees("#") && !sees("#_") && !sees("#{"))) {
        skip_past("\n");
      } else if (sees("/*")) {
        skip_past("*/");
      } else {
        return;
      }
    }
  }

  Token next() {
    const char byte = peek();
    if (at_ == text_.size()) return {};
    if (byte == kHole) return {TokenKind::Unknown, take(1)};
    if (is_word_byte(byte)) {
      const std::string_view word = take_while(is_word_byte);
      return {std::all_of(word.begin(), word.end(), is_digit) ? TokenKind::Number : TokenKind::Word,
              word};
    }
    if (byte == '`' || byte == '[') return {TokenKind::QuotedName, quoted(byte == '`' ? '`' : ']')};
    if (byte == '\'' || byte == '"') return literal(byte);
    if (sees("#__")) return {TokenKind::Template, take(3)};
    if (sees("||")) return {TokenKind::Symbol, take(2)};
    if (sees("::")) {  // A cast, which leaves the text as it is.
      take(2);
      take_while(is_word_byte);
      return {TokenKind::Number};
    }
    if (const auto token = in_braces()) return *token;
    if (const auto token = placeholder()) return *token;
    return {TokenKind::Symbol, take(1)};
  }

  std::string_view quoted(char end) {
    const std::size_t start = ++at_;
    while (at_ < text_.size() && (peek() != end || peek(1) == end))
      take(peek() == end || peek() == '\\' ? 2 : 1);
    const std::string_view inside = text_.substr(start, at_ - start);
    take(1);
    return inside;
  }

  Token literal(char quote) {
    const std::string_view inside = quoted(quote);
    if (inside == "%s" || inside == "%d") return parameter("", std::nullopt, inside == "%d");
    // Double quotes enclose a name in standard SQL, and a string in MySQL.
    const bool is_name =
        quote == '"' && !inside.empty() && std::all_of(inside.begin(), inside.end(), is_word_byte);
    return {is_name ? TokenKind::QuotedName : TokenKind::String, inside};
  }

  /// `{users}` and `{{%users}}` name tables; `#{name}` and `{string:name}` are placeholders.
  std::optional<Token> in_braces() {
    const bool has_hash = sees("#{");
    const std::size_t end = has_hash || sees("{") ? text_.substr(at_, kLongestBraces).find('}')
                                                  : std::string_view::npos;
    if (end == std::string_view::npos) return std::nullopt;
    const std::string_view all = take(end + (peek(end + 1) == '}' ? 2 : 1));
    const std::size_t colon = all.find(':');
    if (!has_hash && colon == std::string_view::npos) return Token{TokenKind::Template, all};
    const std::string_view name = all.substr(has_hash ? 2 : colon + 1);
    return parameter(name.substr(0, name.find_first_of(",}")), std::nullopt,
                     all.starts_with("{int:"));
  }

  std::optional<Token> placeholder() {
    const char byte = peek();
    if (byte == ':' && (is_word_byte(peek(1)) || peek(1) == kHole)) {
      ++at_;
      return parameter(take_while([](char c) { return is_word_byte(c) || c == kHole; }));
    }
    if (byte == '?' || (byte == '$' && is_digit(peek(1)))) {
      ++at_;
      return parameter("", number(take_while(is_digit)));
    }
    if (byte != '%') return std::nullopt;
    std::size_t length = 1;
    while (is_digit(peek(length))) ++length;
    const auto position = number(text_.substr(at_ + 1, length - 1));
    if (position && peek(length++) != '$') return std::nullopt;
    const char conversion = peek(length);
    if (std::string_view("sidfu").find(conversion) == std::string_view::npos) return std::nullopt;
    take(length + 1);
    return parameter("", position, conversion != 's');
  }

  /// From digits that count from 1.
  static std::optional<std::uint32_t> number(std::string_view digits) {
    std::uint32_t value = 0;
    for (const char digit : digits.substr(0, 4)) value = value * 10 + (digit - '0');
    return value == 0 ? std::nullopt : std::optional(value - 1);
  }

  Token parameter(std::string_view name, std::optional<std::uint32_t> position = std::nullopt,
                  bool is_number = false) {
    const std::uint32_t in_order = parameters_++;
    return {.kind = TokenKind::Parameter,
            .text = name,
            .is_number = is_number,
            .position = position.value_or(in_order)};
  }

  std::string_view text_;
  std::size_t at_ = 0;
  Hole holes_ = 0;
  std::uint32_t parameters_ = 0;
};

}  // namespace

bool Token::is(std::string_view words) const {
  if (kind != Kind::Word) return false;
  for (std::size_t start = 0; start < words.size();) {
    const std::size_t end = std::min(words.find(' ', start), words.size());
    if (std::equal(text.begin(), text.end(), words.begin() + start, words.begin() + end,
                   [](char a, char b) { return absl::ascii_tolower(a) == b; }))
      return true;
    start = end + 1;
  }
  return false;
}

std::vector<Token> tokenise(std::string_view text) { return Lexer(text).run(); }

}  // namespace cocoa::sql
