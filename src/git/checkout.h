#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <string_view>

#include "git/commit.h"

namespace cocoa::git {

/// A commit's files in a temporary folder that only this user can read. It goes with the object.
class Checkout {
 public:
  /// The folder is called `name`. It also gets those of `extras`, by path, that the commit lacks.
  Checkout(const Commit& commit, const std::string& name, const Commit::Filter& is_wanted,
           const std::map<std::string, std::string_view>& extras);

  [[nodiscard]] const std::filesystem::path& root() const { return root_; }

 private:
  class Scratch {
   public:
    Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch();

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }

   private:
    std::filesystem::path path_;
  };

  Scratch scratch_;
  std::filesystem::path root_;
};

}  // namespace cocoa::git
