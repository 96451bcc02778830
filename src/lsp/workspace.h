// Which tree a file belongs to, and whether a tree has changed on disk.
#pragma once

#include <filesystem>
#include <map>
#include <set>
#include <span>

namespace cocoa::lsp {

/// What to analyse for `file`. That is the nearest folder above it that has a cocoa.yaml or is one
/// of the editor's `folders`. Failing those it is the file's repository, or else the file alone.
std::filesystem::path root_for(const std::filesystem::path& file,
                               const std::set<std::filesystem::path>& folders);

/// When some files, and the folders that hold them, were last changed.
class Stamps {
 public:
  Stamps() = default;
  /// `start` is when they began to be read.
  Stamps(std::span<const std::filesystem::path> files, std::filesystem::file_time_type start);

  /// Whether `file` is one of them, and none has changed since the start.
  [[nodiscard]] bool are_current_for(const std::filesystem::path& file) const;

 private:
  std::map<std::filesystem::path, std::filesystem::file_time_type> times_;
};

}  // namespace cocoa::lsp
