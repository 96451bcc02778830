// Versions of a language's runtime, on which some models depend.
#pragma once

#include <compare>
#include <optional>
#include <string_view>

namespace cocoa::rules {

struct Version {
  unsigned major = 0;
  unsigned minor = 0;

  auto operator<=>(const Version&) const = default;  // NOLINT(modernize-use-nullptr): no pointer
};

/// Reads "8", "7.4" or "7.4.33".
std::optional<Version> version_named(std::string_view text);

/// The oldest version that one of Composer's constraints admits, such as "^7.2 || ^8.0".
/// Nothing, if it sets no lower bound.
std::optional<Version> oldest_admitted(std::string_view constraint);

/// The oldest version of PHP that a composer.json lets its program run on, if it says.
std::optional<Version> oldest_php(std::string_view composer_json);

}  // namespace cocoa::rules
