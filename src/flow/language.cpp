#include "flow/language.h"

#include <array>

namespace cocoa::flow {

std::optional<Language> language_named(std::string_view name) {
  constexpr std::array<std::string_view, kLanguageCount> kNames{
      "any", "html",     "sql",    "shell", "code",  "path",
      "url", "redirect", "header", "ldap",  "xpath", "serialised"};
  for (unsigned i = 0; i < kLanguageCount; ++i) {
    if (kNames[i] == name) return static_cast<Language>(i);
  }
  return std::nullopt;
}

}  // namespace cocoa::flow
