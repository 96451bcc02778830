// Which files an include can mean, when its path may be known only in part.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "itl/unit.h"

namespace cocoa::dcfg {

using UnitId = std::uint32_t;

/// Where the program's root is taken to be, deep enough for paths that climb above it.
inline constexpr std::string_view kRootFolder = "/\x02/\x02/\x02/";

class FileFinder {
 public:
  /// It finds only the `members`.
  FileFinder(std::span<const itl::Unit> units, const std::vector<bool>& members);

  /// `outline` may have holes. A path that names no file exactly is matched by its longest
  /// ending, because trees are often laid out otherwise than where they run.
  [[nodiscard]] std::vector<UnitId> find(std::string_view outline, UnitId from, UnitId page) const;

  [[nodiscard]] std::span<const UnitId> named(std::string_view base_name) const;

  /// Whether the file's path could be what `outline` spells after its first hole.
  [[nodiscard]] bool could_be(UnitId unit, std::string_view outline) const;

  /// How many leading folders two files share.
  [[nodiscard]] unsigned closeness(UnitId a, UnitId b) const;

 private:
  using Segments = std::vector<std::string_view>;

  [[nodiscard]] std::vector<UnitId> exactly(const Segments& path) const;
  [[nodiscard]] std::vector<UnitId> by_ending(const Segments& path, UnitId from) const;

  std::vector<Segments> paths_;
  absl::flat_hash_map<std::string_view, std::vector<UnitId>> by_name_;
  absl::flat_hash_map<std::string_view, std::vector<UnitId>> by_folder_;
  std::vector<UnitId> all_;
};

}  // namespace cocoa::dcfg
