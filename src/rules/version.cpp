#include "rules/version.h"

#include <algorithm>
#include <charconv>

#include "rules/yaml/document.h"

namespace cocoa::rules {
namespace {

/// The version that `text` starts with, which is taken off it.
std::optional<Version> take_version(std::string_view& text) {
  const auto take_number = [&text](unsigned& number) {
    const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    text.remove_prefix(static_cast<std::size_t>(stop - text.data()));
    return error == std::errc();
  };
  Version version;
  if (!take_number(version.major)) return std::nullopt;
  unsigned patch = 0;
  for (unsigned* part : {&version.minor, &patch}) {
    if (text.size() < 2 || text[0] != '.' || text[1] < '0' || text[1] > '9') break;
    text.remove_prefix(1);
    if (!take_number(*part)) return std::nullopt;
  }
  return version;
}

/// Of bounds that must all hold, such as ">= 7.1, < 9" or "7.1 - 7.4".
std::optional<Version> lower_bound_of(std::string_view bounds) {
  std::optional<Version> bound;
  bool is_upper = false;
  for (std::string_view word : yaml::split_words(bounds)) {
    is_upper = is_upper || word.starts_with('<') || word.starts_with('!') || word == "-";
    word.remove_prefix(std::min(word.size(), word.find_first_of("0123456789")));
    if (word.empty()) continue;
    if (const auto version = take_version(word); version && !is_upper)
      bound = std::max(bound, version);
    is_upper = false;
  }
  return bound;
}

}  // namespace

std::optional<Version> version_named(std::string_view text) {
  const std::optional<Version> version = take_version(text);
  return text.empty() ? version : std::nullopt;
}

std::optional<Version> oldest_admitted(std::string_view constraint) {
  std::optional<Version> oldest;
  while (!constraint.empty()) {
    const std::string_view choice = constraint.substr(0, constraint.find('|'));
    constraint.remove_prefix(std::min(constraint.size(), choice.size() + 1));
    if (choice.empty()) continue;
    const std::optional<Version> bound = lower_bound_of(choice);
    if (!bound) return std::nullopt;
    if (!oldest || *bound < *oldest) oldest = bound;
  }
  return oldest;
}

std::optional<Version> oldest_php(std::string_view composer_json) {
  try {
    // JSON is YAML.
    const yaml::Document document("composer.json", composer_json);
    const auto under = [](const std::optional<yaml::Node>& node, std::string_view key) {
      return node && node->kind() == yaml::Kind::Mapping ? node->find(key) : std::nullopt;
    };
    auto constraint = under(under(under(document.root(), "config"), "platform"), "php");
    if (!constraint) constraint = under(under(document.root(), "require"), "php");
    return constraint ? oldest_admitted(constraint->text()) : std::nullopt;
  } catch (const Error&) {
    return std::nullopt;  // Composer would refuse it too, so it says nothing of the installation.
  }
}

}  // namespace cocoa::rules
