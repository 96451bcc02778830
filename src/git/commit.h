#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "git/program.h"

namespace cocoa::git {

/// The root of the work tree that holds `folder`, if one does. It needs no git.
std::optional<std::filesystem::path> work_tree_of(const std::filesystem::path& folder);

/// The files and folders below `git.folder` that git ignores. A folder ends in '/'.
std::vector<std::string> ignored_paths(const Git& git);

struct CommittedFile {
  std::string path;  ///< Relative to the folder that git runs in, and never outside it.
  std::uint64_t size = 0;
  bool is_link = false;  ///< Its bytes are then the link's target.
};

/// What one commit holds below `git.folder`, with the submodules that are checked out.
class Commit {
 public:
  /// Throws a usage error if `name`, such as a branch, is no commit.
  Commit(Git git, const std::string& name);

  [[nodiscard]] const std::string& id() const { return id_; }

  using Filter = std::function<bool(const CommittedFile&)>;
  using Reader = std::function<void(const CommittedFile&, std::string_view bytes)>;

  /// The bytes are as they are stored: no filter of the repository is run.
  void read(const Filter& is_wanted, const Reader& reader) const;

 private:
  Git git_;
  std::string id_;
};

}  // namespace cocoa::git
