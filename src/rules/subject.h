// What a source, sink, sanitiser or pass-through rule is about, as search terms.
#pragma once

#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "rules/rule_book.h"

namespace cocoa::rules {

inline constexpr std::array<std::string_view, 11> kSubjectKeys{
    "function", "method",   "class", "unknown-receiver", "argument", "when",
    "field",    "variable", "key",   "channel",          "label"};

/// The position that rules call `any`. It stands for the first kArgumentsInAny.
inline constexpr int kEveryArgument = -1;
inline constexpr int kArgumentsInAny = 12;

struct Subject {
  std::string term;
  std::string label;
  std::string result_term;  ///< For a call, the term of its result, whatever `term` is of.
};

/// `position` applies to a call if the rule has no `argument`; see flow::term::call.
/// The subjects are those in `languages` of the rule, which stands in `file`.
std::vector<Subject> read_subjects(const yaml::Node& rule, int position, const RuleFile& file,
                                   std::span<const Notation* const> languages, Budget& budget);

}  // namespace cocoa::rules
