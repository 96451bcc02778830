#include "rules/syntax.h"

#include <algorithm>
#include <array>
#include <charconv>

#include <absl/strings/ascii.h>
#include <fmt/core.h>

#include "rules/built_in.h"

namespace cocoa::rules {
namespace {

constexpr int kSyntaxVersion = 1;
constexpr std::size_t kLongestName = 500;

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
    "shell-syntax"};

void check_top_level(const yaml::Node& root) {
  if (const auto version = root.find("version");
      version && version->integer(1, INT32_MAX) > kSyntaxVersion) {
    version->fail("these rules are for a later release of cocoa", ErrorKind::NewerVersion);
  }
  root.allow_keys({"version", "marker", "tasks", "sources", "sanitisers", "sanitizers",
                   "pass-through", "models", "classes", "parameters", "globals", "handlers",
                   "variables", "constants", "text-constants", "validators", "filters", "inputs",
                   "templates"});
}

bool is_name(std::string_view word) {
  const auto allowed = [](unsigned char byte) {
    return absl::ascii_isalnum(byte) || byte == '_' || byte == '\\' || byte >= 0x80;
  };
  return !word.empty() && word.size() <= kLongestName && word.back() != '\\' &&
         std::all_of(word.begin(), word.end(), allowed) && word.find("\\\\") == word.npos;
}

std::string_view checked_name(const yaml::Node& node, std::string_view word) {
  if (word.ends_with("()")) word.remove_suffix(2);
  if (!is_name(word)) {
    const bool member = word.find("::") != word.npos || word.find("->") != word.npos;
    node.fail(fmt::format("{} is not a PHP name{}", yaml::quoted(word),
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
  if (holds(chars::kSlash)) set |= chars::kRoot;
  if ((set & (chars::kSeparator | chars::kAmpersand | chars::kBacktick | chars::kDollar |
              chars::kParenthesis | chars::kLess | chars::kGreater | chars::kNewline)) != 0) {
    set |= chars::kShellSyntax;
  }
  return set;
}

}  // namespace

RuleBook::RuleBook(std::span<const RulesFile> extra) {
  for (const yaml::Tree& tree : built_in_rules()) check_top_level(built_in_.emplace_back(tree));
  for (const RulesFile& file : extra) {
    const yaml::Node root = documents_.emplace_back(file.name, file.text).root();
    if (root.kind() == yaml::Kind::Nothing) root.fail("the file holds no rules");
    check_top_level(users_.emplace_back(root));
  }
}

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

std::size_t read_choice(const yaml::Node& node, std::string_view word, std::string_view what,
                        std::span<const std::string_view> names) {
  const auto found = std::find(names.begin(), names.end(), word);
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
      const std::optional<flow::Chars> named = flow::chars_named(word);
      if (!named) removes->fail_unknown("character class", word, kCharacterClasses);
      set &= ~*named;
    }
  }
  return set;
}

std::string canonical(std::string_view name) {
  if (name.starts_with('\\')) name.remove_prefix(1);
  std::string lowered(name);
  absl::AsciiStrToLower(&lowered);
  return lowered;
}

}  // namespace cocoa::rules
