#pragma once

#include <string_view>

namespace cocoa {

/// A file that cmake/Embed.cmake built into the program.
struct EmbeddedFile {
  std::string_view name;  ///< Relative to the folder that it was taken from.
  std::string_view bytes;
};

}  // namespace cocoa
