#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace cocoa::crypto {

/// In the standard alphabet, padded, on one line.
std::string to_base64(std::string_view bytes);

/// Takes the standard or the URL-safe alphabet, padded or not. Nothing for any other text.
std::optional<std::string> from_base64(std::string_view text);

}  // namespace cocoa::crypto
