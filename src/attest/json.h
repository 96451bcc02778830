// What the readers in this folder share. Nothing outside it includes this.
#pragma once

#include <string>
#include <string_view>

#include <nlohmann/json.hpp>

#include "base/error.h"

namespace cocoa::attest {

using Json = nlohmann::ordered_json;

[[noreturn]] inline void fail_damaged(const std::string& name, const std::string& cause) {
  throw Error(ErrorKind::Damaged, name + ": is damaged: " + cause);
}

/// What `read` makes of the JSON in `text`. Bad syntax, a missing field or one of the wrong type
/// throws Damaged.
template <typename Read>
auto read_json(std::string_view text, const std::string& name, Read read) {
  // The library copies values by recursion, and a statement nests five deep.
  constexpr int kMaxDepth = 32;
  const auto within_depth = [&](int depth, Json::parse_event_t, const Json&) {
    if (depth > kMaxDepth) fail_damaged(name, "it is nested too deeply");
    return true;
  };
  try {
    return read(Json::parse(text, within_depth));
  } catch (const Json::parse_error&) {
    fail_damaged(name, "it is not JSON, as an attestation is");
  } catch (const Json::exception&) {
    fail_damaged(name, "a field of an attestation is missing, or has the wrong type");
  }
}

}  // namespace cocoa::attest
