#include "rules/model.h"

#include <algorithm>

namespace cocoa::rules {

bool Condition::holds(std::string_view given) const {
  const auto matches = [given](std::string_view value) {
    if (value.starts_with('*')) return given.ends_with(value.substr(1));
    if (value.ends_with('*')) return given.starts_with(value.substr(0, value.size() - 1));
    return given == value;
  };
  return std::any_of(values.begin(), values.end(), matches) == wanted;
}

}  // namespace cocoa::rules
