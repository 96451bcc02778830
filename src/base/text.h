// Text for people.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace cocoa {

/// `text` as one line that is safe to show on a terminal. Control characters, bytes that are not
/// UTF-8 and marks that reorder text become escapes such as `\x1b` and `\u202e`. Tabs stay.
std::string printable(std::string_view text);

/// "512 bytes", "1.5 KiB", "64 MiB".
std::string human_size(std::uint64_t bytes);

/// "1 file", "2 files". `plural` is for nouns that take more than an s.
std::string counted(std::uint64_t count, std::string_view noun, std::string_view plural = {});

std::string to_hex(std::string_view bytes);
/// Nothing unless `hex` is pairs of lower-case digits.
std::optional<std::string> from_hex(std::string_view hex);

}  // namespace cocoa
