#include "rules/notation.h"

#include <algorithm>
#include <array>

#include <absl/strings/ascii.h>

#include "flow/term.h"

namespace cocoa::rules {
namespace {

constexpr std::size_t kLongestName = 500;

constexpr std::array<std::string_view, 10> kSuperglobals{
    "$_GET",    "$_POST",    "$_REQUEST", "$_COOKIE", "$_FILES",
    "$_SERVER", "$_SESSION", "$_ENV",     "$argv",    "$HTTP_RAW_POST_DATA"};

constexpr std::array kNotations{
    Notation{.language = "php",
             .title = "PHP",
             .separator = '\\',
             .signs = "\\",
             .folds_case = true,
             .has_functions = true,
             .constructor = flow::term::kConstructor,
             .unknown_class = flow::term::kUnknownClass,
             .variables = kSuperglobals},
    Notation{.language = "java",
             .title = "Java",
             .separator = '.',
             .signs = ".$",
             .constructor = "new",
             .unknown_class = "java.?",
             .renamed = {"jakarta.", "javax."}},
};

}  // namespace

bool Notation::admits(std::string_view name) const {
  if (name.empty() || name.size() > kLongestName || name.back() == separator) return false;
  // A leading dot is a slip, and a leading dollar is a variable of PHP's.
  if (name.front() == '.' || name.front() == '$') return false;
  char previous = 0;
  for (const char each : name) {
    const auto byte = static_cast<unsigned char>(each);
    const bool is_letter = absl::ascii_isalnum(byte) || each == '_' || !absl::ascii_isascii(byte);
    if (!is_letter && signs.find(each) == std::string_view::npos) return false;
    if (each == separator && previous == separator) return false;
    previous = each;
  }
  return true;
}

std::string Notation::canonical(std::string_view name) const {
  if (name.starts_with(separator)) name.remove_prefix(1);
  std::string spelled(name);
  if (folds_case) absl::AsciiStrToLower(&spelled);
  if (spelled.starts_with(renamed.first)) spelled.replace(0, renamed.first.size(), renamed.second);
  return spelled;
}

std::string Notation::canonical_method(std::string_view name) const {
  return canonical(name == constructor ? flow::term::kConstructor : name);
}

std::span<const Notation> notations() { return kNotations; }

const Notation* notation_of(std::string_view language) {
  const auto* const found =
      std::find_if(kNotations.begin(), kNotations.end(),
                   [language](const Notation& each) { return each.language == language; });
  return found == kNotations.end() ? nullptr : found;
}

std::string_view last_part(std::string_view name) {
  for (const Notation& each : kNotations) name.remove_prefix(name.rfind(each.separator) + 1);
  return name;
}

}  // namespace cocoa::rules
