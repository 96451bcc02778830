#pragma once

#include <cstddef>
#include <filesystem>
#include <string>

namespace cocoa::source {

/// As read_file in tree.h, but it gives the first `limit` bytes of a file of any size.
std::string read_start(const std::filesystem::path& path, std::size_t limit);

/// "cannot be read: Permission denied", for an errno.
std::string unreadable(int error);

}  // namespace cocoa::source
