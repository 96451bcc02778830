#include "rules/model.h"

#include <algorithm>

#include "rules/knowledge.h"

namespace cocoa::rules {
namespace {

/// Each pattern may start or end with a star, for any text.
bool any_matches(const std::vector<std::string>& patterns, std::string_view given) {
  return std::any_of(patterns.begin(), patterns.end(), [given](std::string_view pattern) {
    if (pattern.starts_with('*')) return given.ends_with(pattern.substr(1));
    if (pattern.ends_with('*')) return given.starts_with(pattern.substr(0, pattern.size() - 1));
    return given == pattern;
  });
}

}  // namespace

bool Condition::holds(std::string_view given) const { return any_matches(values, given) == wanted; }

bool Handler::takes(std::string_view method, bool is_public) const {
  return (methods.empty() ? is_public : any_matches(methods, method)) &&
         !any_matches(excepted, method);
}

}  // namespace cocoa::rules
