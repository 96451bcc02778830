// What the files beside a program's Java say, which its lowering looks up.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <string>
#include <string_view>
#include <vector>

namespace cocoa::java {

struct Resources {
  /// The statements of all mapper files, as "namespace.id". Each is a function of that name.
  absl::flat_hash_set<std::string> statements;
  /// By key, the values that .properties files give it.
  absl::flat_hash_map<std::string, std::vector<std::string>> settings;

  /// Keeps only the values that could name an algorithm or a mode. False if the file has none.
  bool add_properties(std::string_view path, std::string_view text);
};

}  // namespace cocoa::java
