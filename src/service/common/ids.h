// Ids as people type them: the first digits will do, as long as only one id starts with them.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace cocoa::service {

inline constexpr std::size_t kIdDigits = 16;

/// What was `typed`, in lower case. Throws unless it could be the start of the id of `what`.
std::string id_prefix(std::string_view what, std::string typed);

/// The one of `ids` that starts with `prefix`. Otherwise it throws, and names the `kind` of thing.
std::string only_id(std::string_view kind, const std::string& prefix, std::vector<std::string> ids);

}  // namespace cocoa::service
