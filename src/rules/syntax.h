// The parts of a rules file that models and tasks share. docs/rules.md describes the whole.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "flow/chars.h"
#include "rules/model.h"
#include "rules/yaml/node.h"

namespace cocoa::rules {

inline constexpr int kMaxArgument = 64;

/// Lists of names multiply, so a small file could otherwise ask for any amount of memory.
class Budget {
 public:
  static constexpr std::size_t kMaxBytes = 64U << 20U;

  /// Accounts for one table entry, made from `rule`, that holds `text_bytes` of text.
  void spend(const yaml::Node& rule, std::size_t text_bytes);

 private:
  std::size_t spent_ = 0;
};

/// A function, or a method or field of `owner`, as written.
struct Member {
  std::string_view owner;  ///< Empty for a function, and "*" for any class.
  std::string_view name;
};

/// The items under `key`, if `mapping` has that key.
std::vector<yaml::Node> items_at(const yaml::Node& mapping, std::string_view key);
std::vector<yaml::Node::Entry> entries_at(const yaml::Node& mapping, std::string_view key);
bool flag_at(const yaml::Node& mapping, std::string_view key);

/// One or more words.
std::vector<std::string_view> read_words(const yaml::Node& node);
/// One or more names of functions or classes, in any language.
std::vector<std::string_view> read_names(const yaml::Node& node);
std::string_view read_class(const yaml::Node& node);
/// Words such as `PDO::query`; or bare names, which belong to each of `classes`, or to any class.
std::vector<Member> read_members(const yaml::Node& node, const std::optional<yaml::Node>& classes,
                                 Budget& budget);

bool same_but_for_case(std::string_view left, std::string_view right);
/// The position of `word`, in any letter case, in `names`; `node` is blamed if it is not there.
std::size_t read_choice(const yaml::Node& node, std::string_view word, std::string_view what,
                        std::span<const std::string_view> names);
std::optional<int> argument_number(std::string_view digits);

/// What the keys `keeps` and `removes` of `rule` leave, if it has either.
std::optional<flow::Chars> read_survivors(const yaml::Node& rule);

/// Flows such as `1 2.each -> result as text; 3 -> output`, with no filter.
std::vector<Flow> read_flows(const yaml::Node& node);

/// An argument or a part of one, such as `3.$type`.
Port read_argument_port(const yaml::Node& node);

}  // namespace cocoa::rules
