#pragma once

#include <string>

#include <nlohmann/json.hpp>

namespace cocoa::report {

using Json = nlohmann::ordered_json;

/// Pure ASCII, so that it is harmless on a terminal. Bytes that are not UTF-8 become U+FFFD.
inline std::string serialise(const Json& json) {
  return json.dump(2, ' ', true, Json::error_handler_t::replace) + '\n';
}

}  // namespace cocoa::report
