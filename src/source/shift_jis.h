// Shift-JIS needs care because the second byte of a character can be 0x5C, a backslash in ASCII.
// Read byte by byte, the string '表' would never end.
#pragma once

#include <string>
#include <string_view>

namespace cocoa::source {

/// Whether `bytes` are well formed, and their pairs look more like Japanese than like the accents
/// and curly quotes of Windows-1252.
bool looks_like_shift_jis(std::string_view bytes);

/// As UTF-8. `bytes` must look like Shift-JIS.
std::string from_shift_jis(std::string_view bytes);

}  // namespace cocoa::source
