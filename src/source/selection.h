// How the languages tell the walk of a tree which files they want.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

namespace cocoa::source {

/// What a file's path says about it, from the weakest claim to the strongest.
enum class Claim : std::uint8_t {
  None,
  /// Only the rest of the program can tell: a `.html` file may be a template. It is read if the
  /// tree has code in the language, and is not listed if it is excluded or cannot be read.
  Offered,
  ByContent,  ///< Other tools use the name too, so the start of the file decides.
  Certain,
};

class Selection {
 public:
  virtual ~Selection() = default;

  /// `path` is relative to the root, with '/'.
  [[nodiscard]] virtual Claim claim(std::string_view path) const = 0;

  /// Settles a claim that is ByContent, to one of the other three. `start` is normalised.
  [[nodiscard]] virtual Claim settle(std::string_view path, std::string_view start) const = 0;

  /// Why a folder holds built or generated code, or nothing.
  [[nodiscard]] virtual std::string_view why_built(const std::filesystem::path& folder) const = 0;
};

/// What follows the last dot of the file's name, in lower case. A dot that starts the name counts.
std::string extension_of(std::string_view path);

/// Whether the file's name has a dot after its first character.
bool has_extension(std::string_view path);

}  // namespace cocoa::source
