#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace cocoa::flow {

/// How a sink reads its text, which decides the characters that are dangerous there.
/// The numbers are part of the grant format.
enum class Language : std::uint8_t {
  Any,  ///< Any text at all is dangerous; only numbers and sanitisers are safe.
  Html,
  Sql,
  Shell,
  Code,
  Path,
  Url,       ///< Fetched by the server: the danger is a free choice of host.
  Redirect,  ///< Followed by a browser, where "//host" is a host too.
  Header,    ///< A response header: a Redirect after "Location:".
  Ldap,
  Xpath,
  Serialised,
};

inline constexpr unsigned kLanguageCount = 12;

/// The language that rules call `name`: the enumerator in lower case.
std::optional<Language> language_named(std::string_view name);

}  // namespace cocoa::flow
