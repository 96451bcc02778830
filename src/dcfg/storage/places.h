// A table, a file, an option and a slot of a cache are one idea: a place with a name that may be
// partly known. What is written under one name is read under every name that could be the same.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "sql/statement.h"

namespace cocoa::dcfg::storage {

using sql::kAnyText;

/// Whether two names, with kAnyText for their unknown parts, are likely to be one. Where both have
/// unknown parts, they must agree on a known start or a known end.
bool names_meet(std::string_view a, std::string_view b);
/// The same for tables, where an unknown start is an installation's prefix: one word at most.
bool tables_meet(std::string_view a, std::string_view b);
/// The same for a path that is read and one that is written. They are compared from their ends,
/// since they may start anywhere.
bool paths_meet(std::string_view a, std::string_view b);

/// A text with kAnyText for each run of holes.
std::string name_outline(std::string_view text);
/// The same, from the last folder that is not known, and without `.` and `..`.
std::string path_outline(std::string_view text);
/// Whether enough of a name is known to tell it from others.
bool is_known_name(std::string_view name);
bool is_known_path(std::string_view path);

template <typename Contents>
class Places {
 public:
  using Entry = std::pair<const std::string, Contents>;

  explicit Places(bool (*meet)(std::string_view, std::string_view)) : meet_(meet) {}

  Contents& operator[](const std::string& name) {
    const auto [entry, is_new] = all_.try_emplace(name);
    if (is_new) meetings_.clear();
    return entry->second;
  }
  [[nodiscard]] bool empty() const { return all_.empty(); }

  /// The places that `name` could be, in a fixed order.
  const std::vector<Entry*>& meeting(const std::string& name) {
    const auto [found, is_new] = meetings_.try_emplace(name);
    for (auto each = all_.begin(); is_new && each != all_.end(); ++each) {
      if (meet_(name, each->first)) found->second.push_back(&*each);
    }
    return found->second;
  }

 private:
  bool (*meet_)(std::string_view, std::string_view);
  std::map<std::string, Contents> all_;
  std::map<std::string, std::vector<Entry*>> meetings_;
};

}  // namespace cocoa::dcfg::storage
