// The patterns of gitignore(5).
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace cocoa::source {

class IgnoreList {
 public:
  /// One line. Blank ones and comments add nothing.
  void add(std::string_view line);
  void add_lines(std::string_view text);

  /// `path` is the names below the folder that the list belongs to. The last pattern that matches
  /// decides: true to ignore, and false if it starts with '!'. The folders above are not tested.
  [[nodiscard]] std::optional<bool> ignores(std::span<const std::string> path,
                                            bool is_folder) const;

 private:
  struct Pattern {
    std::vector<std::string> segments;  ///< Globs for one name each, or "**" for any number.
    bool is_negated = false;
    bool only_folders = false;
  };

  std::vector<Pattern> patterns_;
};

}  // namespace cocoa::source
