// Which files are PHP.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string_view>

namespace cocoa::source {

/// What a file's name says about it.
enum class Naming : std::uint8_t {
  Other,
  Php,
  Shared,       ///< An extension that other tools use too: PHP if it holds an opening tag.
  NoExtension,  ///< PHP if it starts with an opening tag, or with `#!` and a PHP interpreter.
};

Naming naming_of(std::string_view name);

/// Looks into the file only if its name does not tell. Throws as read_file does.
bool is_php(const std::filesystem::path& path, Naming naming);

}  // namespace cocoa::source
