#include "rules/pattern.h"

#include <algorithm>
#include <array>
#include <utility>

#include <absl/strings/ascii.h>

namespace cocoa::rules {
namespace {

using flow::ByteSet;
using PatternKind = Pattern::Kind;

constexpr std::size_t kLongestPattern = 8192;
constexpr unsigned kDeepestGroup = 50;

struct NamedBytes {
  std::string_view name;
  std::string_view ranges;
};

/// POSIX classes, the letters of class escapes, and Unicode properties as far as ASCII goes.
constexpr auto kNamedBytes = std::to_array<NamedBytes>({
    {":alpha", "a-zA-Z"},
    {":digit", "0-9"},
    {":alnum", "a-zA-Z0-9"},
    {":upper", "A-Z"},
    {":lower", "a-z"},
    {":space", " \t-\r"},
    {":blank", " \t"},
    {":punct", "!-/:-@[-`{-~"},
    {":xdigit", "0-9a-fA-F"},
    {":word", "a-zA-Z0-9_"},
    {":print", " -~"},
    {":graph", "!-~"},
    {":cntrl", "\x01-\x1f\x7f"},
    {":ascii", "\x01-\x7f"},
    {"\\d", "0-9"},
    {"\\w", "a-zA-Z0-9_"},
    {"\\s", " \t-\r"},
    {"\\h", " \t"},
    {"\\v", "\n-\r"},
    {"L", "a-zA-Z\x80-\xff"},
    {"Lu", "A-Z\x80-\xff"},
    {"Ll", "a-z\x80-\xff"},
    {"Lo", "\x80-\xff"},
    {"Latin", "a-zA-Z\x80-\xff"},
    {"N", "0-9"},
    {"Nd", "0-9"},
    {"M", "\x80-\xff"},
    {"Mn", "\x80-\xff"},
    {"Z", " "},
    {"Zs", " "},
    {"Pd", "-"},
    {"Pc", "_"},
    {"Han", "\x80-\xff"},
    {"Cyrillic", "\x80-\xff"},
    {"Greek", "\x80-\xff"},
    {"Arabic", "\x80-\xff"},
});

struct PatternFlags {
  bool caseless = false;
  bool multiline = false;
  bool dot_all = false;
  bool extended = false;
};

bool set_flag(PatternFlags& flags, char letter, bool value) {
  switch (letter) {
    case 'i': flags.caseless = value; return true;
    case 'm': flags.multiline = value; return true;
    case 's': flags.dot_all = value; return true;
    case 'x': flags.extended = value; return true;
    default: return letter == 'U' || letter == 'J';
  }
}

Pattern around(PatternKind kind, Pattern part) {
  Pattern whole{kind};
  whole.parts.push_back(std::move(part));
  return whole;
}

/// Recursive descent. Giving up empties the input, which ends every loop.
class PatternParser {
 public:
  PatternParser(std::string_view body, PatternFlags flags) : rest_(body), flags_(flags) {}

  std::optional<Pattern> parse() {
    Pattern pattern = choice();
    if (!understood_ || !rest_.empty()) return std::nullopt;
    return pattern;
  }

 private:
  void give_up() {
    understood_ = false;
    rest_ = {};
  }

  bool accept(std::string_view token) {
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  unsigned char next() {
    if (rest_.empty()) {
      give_up();
      return 0;
    }
    const char byte = rest_.front();
    rest_.remove_prefix(1);
    return static_cast<unsigned char>(byte);
  }

  std::string_view until(char closer) {
    const std::string_view text = rest_.substr(0, rest_.find(closer));
    rest_.remove_prefix(text.size());
    next();
    return text;
  }

  std::optional<unsigned> number(unsigned base, unsigned most_digits) {
    const std::string_view digits = std::string_view("0123456789abcdef").substr(0, base);
    std::optional<unsigned> value;
    for (; most_digits > 0 && !rest_.empty(); --most_digits) {
      const std::size_t digit = digits.find(absl::ascii_tolower(rest_.front()));
      if (digit == digits.npos) break;
      value = value.value_or(0) * base + static_cast<unsigned>(digit);
      next();
    }
    return value;
  }

  void skip_layout() {
    while (flags_.extended && !rest_.empty()) {
      if (rest_.front() == '#') {
        rest_.remove_prefix(std::min(rest_.size(), rest_.find('\n')));
      } else if (absl::ascii_isspace(rest_.front())) {
        next();
      } else {
        break;
      }
    }
  }

  Pattern choice() {
    Pattern all{PatternKind::Choice};
    do {
      Pattern& sequence = all.parts.emplace_back();
      for (skip_layout(); !rest_.empty() && rest_[0] != '|' && rest_[0] != ')'; skip_layout()) {
        sequence.parts.push_back(repeated(atom()));
      }
    } while (accept("|"));
    return all;
  }

  Pattern repeated(Pattern part) {
    skip_layout();
    std::pair<unsigned, unsigned> times{0, Pattern::kUnbounded};
    if (accept("+")) {
      times.first = 1;
    } else if (accept("?")) {
      times.second = 1;
    } else if (rest_.size() > 1 && rest_[0] == '{' && absl::ascii_isdigit(rest_[1])) {
      next();
      times.first = number(10, 5).value_or(0);
      times.second = accept(",") ? number(10, 5).value_or(Pattern::kUnbounded) : times.first;
      if (!accept("}") || times.second < times.first) give_up();
    } else if (!accept("*")) {
      return part;
    }
    if (!accept("?")) accept("+");
    Pattern repeat = around(PatternKind::Repeat, std::move(part));
    repeat.least = times.first;
    repeat.most = times.second;
    return repeat;
  }

  Pattern atom() {
    // Versions of PCRE disagree on whether "{,3}" is a quantifier.
    if (rest_.starts_with("{,")) give_up();
    const unsigned char byte = next();
    switch (byte) {
      case '(': return group();
      case '[': return {PatternKind::Bytes, bracketed()};
      case '.': return {PatternKind::Bytes, flags_.dot_all ? ~ByteSet() : ~bytes_in("\n")};
      case '^': return {flags_.multiline ? PatternKind::Assertion : PatternKind::Start};
      case '$': return {flags_.multiline ? PatternKind::Assertion : PatternKind::End};
      case '\\': return escape();
      case '*':
      case '+':
      case '?': give_up(); return {};
      default: return {PatternKind::Bytes, range(byte, byte)};
    }
  }

  Pattern group() {
    if (depth_ == kDeepestGroup) {
      give_up();
      return {};
    }
    const PatternFlags outer = flags_;
    PatternKind kind = PatternKind::Capture;
    std::string_view name;
    if (accept("?!")) {
      kind = PatternKind::Unless;
    } else if (accept("?=") || accept("?<=") || accept("?<!")) {
      kind = PatternKind::Assertion;
    } else if (accept("?<") || accept("?P<")) {
      name = until('>');
    } else if (accept("?")) {
      kind = PatternKind::Sequence;
      if (!accept(">") && !inline_flags()) return {};
    }
    ++depth_;
    Pattern whole = around(kind, choice());
    whole.name = name;
    --depth_;
    if (!accept(")")) give_up();
    flags_ = outer;
    return whole;
  }

  /// Whether a group follows, as after "(?i:", or they stand alone, as in "(?i)".
  bool inline_flags() {
    for (bool value = true; understood_;) {
      const char letter = static_cast<char>(next());
      if (letter == ':' || letter == ')') return letter == ':';
      if (letter == '-') {
        value = false;
      } else if (!set_flag(flags_, letter, value)) {
        give_up();
      }
    }
    return false;
  }

  Pattern escape() {
    if (accept("A")) return {PatternKind::Start};
    if (accept("z") || accept("Z")) return {PatternKind::End};
    if (accept("b") || accept("B")) return {PatternKind::Assertion};
    if (const std::optional<ByteSet> set = class_escape()) return {PatternKind::Bytes, *set};
    if (!rest_.empty() && rest_[0] >= '1' && rest_[0] <= '9') {
      // A back-reference: any text, and it may fail.
      number(10, 3);
      Pattern anything = around(PatternKind::Repeat, {PatternKind::Bytes, ~ByteSet()});
      anything.least = 0;
      anything.most = Pattern::kUnbounded;
      Pattern reference = around(PatternKind::Sequence, std::move(anything));
      reference.parts.push_back({PatternKind::Assertion});
      return reference;
    }
    const unsigned code = escaped_character();
    return {PatternKind::Bytes, range(code, code)};
  }

  ByteSet named(std::string_view name) {
    for (const NamedBytes& each : kNamedBytes) {
      if (each.name == name) return bytes_in(each.ranges);
    }
    give_up();
    return {};
  }

  std::optional<ByteSet> class_escape() {
    if (rest_.empty()) return std::nullopt;
    const char letter = absl::ascii_tolower(rest_[0]);
    if (std::string_view("dwshvp").find(letter) == std::string_view::npos) return std::nullopt;
    const bool negated = absl::ascii_isupper(next());
    std::string name{'\\', letter};
    if (letter == 'p') name = accept("{") ? until('}') : std::string(1, static_cast<char>(next()));
    return negated ? ~named(name) : named(name);
  }

  unsigned escaped_character() {
    const unsigned char byte = next();
    switch (byte) {
      case 'a': return '\a';
      case 'b': return '\b';
      case 'e': return 0x1B;
      case 'f': return '\f';
      case 'n': return '\n';
      case 'r': return '\r';
      case 't': return '\t';
      case '0': return number(8, 2).value_or(0);
      case 'x': {
        const bool braced = accept("{");
        const unsigned code = number(16, braced ? 6 : 2).value_or(0);
        if (braced && !accept("}")) give_up();
        return code;
      }
      default:
        if (absl::ascii_isalnum(byte)) give_up();
        return byte;
    }
  }

  /// Characters past one byte are spelled with bytes past ASCII.
  [[nodiscard]] ByteSet range(unsigned low, unsigned high) const {
    ByteSet set;
    for (unsigned code = std::min(low, 0xFFU); code <= std::min(high, 0xFFU); ++code) {
      const auto byte = static_cast<unsigned char>(code);
      set.set(byte);
      if (flags_.caseless && absl::ascii_isalpha(byte)) set.set(byte ^ 0x20U);
    }
    return set;
  }

  ByteSet bracketed() {
    const bool negated = accept("^");
    ByteSet set;
    do {
      set |= bracket_item();
    } while (understood_ && !accept("]"));
    return negated ? ~set : set;
  }

  ByteSet bracket_item() {
    if (accept("[:")) {
      const bool negated = accept("^");
      const std::string name = ":" + std::string(until(':'));
      const bool cased = flags_.caseless && (name == ":upper" || name == ":lower");
      const ByteSet set = named(cased ? ":alpha" : name);
      if (!accept("]")) give_up();
      return negated ? ~set : set;
    }
    const bool escaped = accept("\\");
    if (escaped) {
      if (const std::optional<ByteSet> set = class_escape()) return *set;
    }
    const unsigned low = escaped ? escaped_character() : next();
    if (rest_.starts_with("-]") || !accept("-")) return range(low, low);
    const unsigned high = accept("\\") ? escaped_character() : next();
    if (high < low) give_up();
    return range(low, high);
  }

  std::string_view rest_;
  PatternFlags flags_;
  unsigned depth_ = 0;
  bool understood_ = true;
};

}  // namespace

ByteSet bytes_in(std::string_view ranges) {
  ByteSet set;
  for (std::size_t i = 0; i < ranges.size(); ++i) {
    const unsigned low = static_cast<unsigned char>(ranges[i]);
    if (i + 2 < ranges.size() && ranges[i + 1] == '-') i += 2;
    for (unsigned byte = low; byte <= static_cast<unsigned char>(ranges[i]); ++byte) set.set(byte);
  }
  return set;
}

std::optional<Pattern> parse_pattern(std::string_view text) {
  while (!text.empty() && absl::ascii_isspace(text.front())) text.remove_prefix(1);
  if (text.size() < 2 || text.size() > kLongestPattern) return std::nullopt;
  if (absl::ascii_isalnum(text[0]) || text[0] == '\\') return std::nullopt;
  const std::size_t bracket = std::string_view("([{<").find(text[0]);
  const std::size_t end =
      text.rfind(bracket == text.npos ? text[0] : std::string_view(")]}>")[bracket]);
  if (end == 0 || end == text.npos) return std::nullopt;

  PatternFlags flags;
  bool anchored = false;
  for (const char letter : text.substr(end + 1)) {
    anchored |= letter == 'A';
    const bool harmless = std::string_view("ADSXu \r\n").find(letter) != text.npos;
    if (!harmless && !set_flag(flags, letter, true)) return std::nullopt;
  }
  std::optional<Pattern> pattern = PatternParser(text.substr(1, end - 1), flags).parse();
  if (!pattern || !anchored) return pattern;
  Pattern whole = around(PatternKind::Sequence, {PatternKind::Start});
  whole.parts.push_back(std::move(*pattern));
  return whole;
}

}  // namespace cocoa::rules
