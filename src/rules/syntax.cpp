#include "rules/syntax.h"

#include <algorithm>
#include <array>
#include <charconv>

#include <absl/strings/ascii.h>
#include <fmt/core.h>

#include "rules/notation.h"

namespace cocoa::rules {
namespace {

/// In the order of their bits.
constexpr std::array<std::string_view, flow::chars::kCount> kCharacterClasses{
    "word",
    "less",
    "greater",
    "single-quote",
    "double-quote",
    "backtick",
    "backslash",
    "space",
    "newline",
    "ampersand",
    "percent",
    "slash",
    "parenthesis",
    "dollar",
    "separator",
    "operator",
    "punctuation",
    "unescaped-single-quote",
    "unescaped-double-quote",
    "end-tag",
    "climb",
    "scheme",
    "root",
    "shell-syntax",
    "lone-backslash",
    "extra-argument"};

bool is_name(std::string_view word) {
  return std::any_of(notations().begin(), notations().end(),
                     [word](const Notation& each) { return each.admits(word); });
}

std::string_view checked_name(const yaml::Node& node, std::string_view word) {
  if (word.ends_with("()")) word.remove_suffix(2);
  if (!is_name(word)) {
    const bool member = word.find("::") != word.npos || word.find("->") != word.npos;
    node.fail(fmt::format("{} is not a PHP or Java name{}", yaml::quoted(word),
                          member ? "; a method goes under 'method'" : ""));
  }
  return word;
}

std::string_view name_or_star(const yaml::Node& node, std::string_view word) {
  return word == "*" ? word : checked_name(node, word);
}

/// Adds the sequences that the characters of `set` can spell. A scheme needs a colon, which its
/// class does not promise, so it is kept only by name.
flow::Chars with_sequences(flow::Chars set) {
  namespace chars = flow::chars;
  const auto holds = [set](flow::Chars needed) { return (set & needed) == needed; };
  if (holds(chars::kSingleQuote)) set |= chars::kUnescapedSingle;
  if (holds(chars::kDoubleQuote)) set |= chars::kUnescapedDouble;
  if (holds(chars::kLess | chars::kSlash)) set |= chars::kEndTag;
  if (holds(chars::kPunctuation | chars::kSlash)) set |= chars::kClimb;
  if (holds(chars::kBackslash)) set |= chars::kLoneBackslash;
  if (holds(chars::kSpace | chars::kPunctuation)) set |= chars::kExtraArgument;
  if (holds(chars::kSlash)) set |= chars::kRoot;
  if ((set & (chars::kSeparator | chars::kAmpersand | chars::kBacktick | chars::kDollar |
              chars::kParenthesis | chars::kLess | chars::kGreater | chars::kNewline)) != 0) {
    set |= chars::kShellSyntax;
  }
  return set;
}

}  // namespace

void Budget::spend(const yaml::Node& rule, std::size_t text_bytes) {
  constexpr std::size_t kBytesPerEntry = 128;
  spent_ += kBytesPerEntry + text_bytes;
  if (spent_ > kMaxBytes) {
    rule.fail(fmt::format("the rules expand to more than the limit of {} MiB", kMaxBytes >> 20U),
              ErrorKind::Limit);
  }
}

std::vector<yaml::Node> items_at(const yaml::Node& mapping, std::string_view key) {
  const auto value = mapping.find(key);
  return value ? value->items() : std::vector<yaml::Node>();
}

std::vector<yaml::Node::Entry> entries_at(const yaml::Node& mapping, std::string_view key) {
  const auto value = mapping.find(key);
  return value ? value->entries() : std::vector<yaml::Node::Entry>();
}

bool flag_at(const yaml::Node& mapping, std::string_view key) {
  const auto value = mapping.find(key);
  return value && value->boolean();
}

std::vector<std::string_view> read_words(const yaml::Node& node) {
  std::vector<std::string_view> words = node.words();
  if (words.empty()) node.fail("a value is missing");
  return words;
}

std::vector<std::string_view> read_names(const yaml::Node& node) {
  for (const yaml::Node& item : node.items()) {
    const std::string_view text = item.text();
    if (!text.ends_with('\n') && text.find_first_of("\n\r\t") != std::string_view::npos)
      item.fail("a name holds a line break or a tab: write backslashes bare or in single quotes");
  }
  std::vector<std::string_view> names = read_words(node);
  for (std::string_view& name : names) name = checked_name(node, name);
  return names;
}

std::string_view read_class(const yaml::Node& node) {
  const std::vector<std::string_view> names = read_names(node);
  if (names.size() > 1) node.fail("expected one class");
  return names.front();
}

std::vector<Member> read_members(const yaml::Node& node, const std::optional<yaml::Node>& classes,
                                 Budget& budget) {
  const auto owners = classes ? read_names(*classes) : std::vector<std::string_view>{"*"};
  std::vector<Member> members;
  for (const std::string_view word : read_words(node)) {
    const std::size_t joint = std::min(word.find("::"), word.find("->"));
    if (joint != word.npos) {
      if (classes) node.fail(fmt::format("{} already names a class", yaml::quoted(word)));
      members.push_back(
          {name_or_star(node, word.substr(0, joint)), name_or_star(node, word.substr(joint + 2))});
      continue;
    }
    for (const std::string_view owner : owners) {
      budget.spend(node, owner.size() + word.size());
      members.push_back({owner, name_or_star(node, word)});
    }
  }
  return members;
}

bool same_but_for_case(std::string_view left, std::string_view right) {
  return std::equal(left.begin(), left.end(), right.begin(), right.end(),
                    [](unsigned char one, unsigned char other) {
                      return absl::ascii_tolower(one) == absl::ascii_tolower(other);
                    });
}

std::size_t read_choice(const yaml::Node& node, std::string_view word, std::string_view what,
                        std::span<const std::string_view> names) {
  const auto found = std::find_if(names.begin(), names.end(), [word](std::string_view name) {
    return same_but_for_case(name, word);
  });
  if (found == names.end()) node.fail_unknown(what, word, names);
  return static_cast<std::size_t>(found - names.begin());
}

std::optional<int> argument_number(std::string_view digits) {
  const char* const end = digits.data() + digits.size();
  int number = 0;
  const auto [stop, error] = std::from_chars(digits.data(), end, number);
  if (error != std::errc() || stop != end || number < 1 || number > kMaxArgument) {
    return std::nullopt;
  }
  return number;
}

std::optional<flow::Chars> read_survivors(const yaml::Node& rule) {
  const auto keeps = rule.find("keeps");
  const auto removes = rule.find("removes");
  if (!keeps && !removes) return std::nullopt;
  flow::Chars set = flow::chars::kAll;
  if (keeps) {
    set = 0;
    for (const std::string_view word : read_words(*keeps)) {
      if (word == "digits") continue;  // They always survive.
      set |= 1U << read_choice(*keeps, word, "character class", kCharacterClasses);
    }
    set = with_sequences(set);
  }
  if (removes) {
    for (const std::string_view word : read_words(*removes)) {
      const std::size_t bit = read_choice(*removes, word, "character class", kCharacterClasses);
      set &= ~flow::chars_named(kCharacterClasses[bit]).value_or(0);
    }
  }
  return set;
}

}  // namespace cocoa::rules
