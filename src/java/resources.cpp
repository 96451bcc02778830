#include "java/resources.h"

#include <algorithm>
#include <cctype>

namespace cocoa::java {
namespace {

/// The longest standard name of a cipher has 37 characters.
constexpr std::size_t kLongestSetting = 48;
/// One for each profile of an application.
constexpr std::size_t kMaxValues = 8;

std::string_view without_blanks(std::string_view text) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t")));
  return text.substr(0, text.find_last_not_of(" \t") + 1);
}

bool is_name(std::string_view value) {
  return !value.empty() && value.size() <= kLongestSetting &&
         std::ranges::all_of(value, [](char each) {
           return std::isalnum(static_cast<unsigned char>(each)) != 0 || each == '/' ||
                  each == '-' || each == '_';
         });
}

}  // namespace

bool Resources::add_properties(std::string_view path, std::string_view text) {
  // A name such as messages_fr.properties is that of a translation.
  if (path.find('_', path.rfind('/') + 1) != std::string_view::npos) return false;
  bool has_any = false;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    const std::size_t sign = line.find_first_of("=:");
    if (sign == std::string_view::npos) continue;
    const std::string_view key = without_blanks(line.substr(0, sign));
    const std::string_view value = without_blanks(line.substr(sign + 1));
    if (key.starts_with('#') || key.starts_with('!') || !is_name(value)) continue;
    std::vector<std::string>& values = settings[std::string(key)];
    if (values.size() < kMaxValues && std::ranges::find(values, value) == values.end())
      values.emplace_back(value);
    has_any = true;
  }
  return has_any;
}

}  // namespace cocoa::java
