// What a Perl-compatible regular expression, with its delimiters and flags, says about characters.
// Every answer errs toward more characters; a pattern that is not understood allows all.
// The one line break that `$` lets a subject end with is not counted: nothing can follow it.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "flow/chars.h"

namespace cocoa::rules {

struct RegexFacts {
  flow::Chars if_matched = flow::chars::kAll;     ///< What a subject that matches can hold.
  flow::Chars if_unmatched = flow::chars::kAll;   ///< What a subject that does not match can hold.
  flow::Chars after_removal = flow::chars::kAll;  ///< What is left once every match is taken out.
  std::vector<flow::Chars> groups;  ///< What each group can capture; 0 is the whole match.
  std::vector<std::pair<std::string, std::size_t>> names;  ///< Of groups, with their numbers.
};

RegexFacts analyse_regex(std::string_view pattern);

}  // namespace cocoa::rules
