// From a file's bytes to the one form of text that the rest of cocoa reads.
#pragma once

#include <cstdint>
#include <string>

namespace cocoa::source {

/// `bytes` as valid UTF-8 with '\n' line ends and no byte-order mark. Every line keeps its number.
///
/// UTF-16 and UTF-32 are recognised with or without a mark. Bytes that are not UTF-8 are read as
/// Shift-JIS where they look like Japanese text, and as Windows-1252 otherwise. It never fails, and
/// clean text is returned without a copy.
std::string normalise(std::string bytes);

/// Appends one character, or U+FFFD if there is none with that number.
void append_utf8(std::string& out, std::uint32_t character);

}  // namespace cocoa::source
