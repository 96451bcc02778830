#include "source/tree.h"

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <memory>
#include <optional>
#include <set>

#include "base/error.h"
#include "source/ignore.h"
#include "source/read.h"
#include "source/recognise.h"
#include "source/text.h"

namespace cocoa::source {
namespace {

namespace fs = std::filesystem;

struct Entry {
  std::string name;
  mode_t mode = 0;
  std::uint64_t size = 0;
  int error = 0;
};

/// Returns an errno, or 0. Files that cannot be PHP are left out, which saves asking about each.
int list_folder(const fs::path& folder, std::vector<Entry>& entries) {
  const std::unique_ptr<DIR, int (*)(DIR*)> stream(opendir(folder.c_str()), closedir);
  if (!stream) return errno;
  for (;;) {
    errno = 0;
    const dirent* found = readdir(stream.get());
    if (found == nullptr) return errno;
    const std::string_view name = found->d_name;
    if (name == "." || name == ".." || name == ".git" || name == ".hg" || name == ".svn") continue;
    if (found->d_type == DT_REG && naming_of(name) == Naming::Other) continue;
    struct stat status {};
    const bool is_known =
        fstatat(dirfd(stream.get()), found->d_name, &status, AT_SYMLINK_NOFOLLOW) == 0;
    const int error = is_known ? 0 : errno;
    entries.push_back(
        {std::string(name), status.st_mode, static_cast<std::uint64_t>(status.st_size), error});
  }
}

class Walker {
 public:
  Walker(Tree& tree, std::span<const std::string> excludes) : tree_(tree) {
    std::error_code unused;
    real_root_ = fs::canonical(tree.root, unused);
    for (const std::string& pattern : excludes) {
      excludes_.add(pattern.starts_with("./") ? pattern.substr(1) : pattern);
    }
  }

  void run() {
    if (const int error = folder(""); error != 0) {
      throw Error(ErrorKind::Io, tree_.root.string() + ": " + unreadable(error));
    }
    add_links();
    const auto by_path = [](const auto& a, const auto& b) { return a.path < b.path; };
    std::sort(tree_.files.begin(), tree_.files.end(), by_path);
    std::stable_sort(tree_.skipped.begin(), tree_.skipped.end(), by_path);
  }

 private:
  struct Rules {
    IgnoreList git;
    IgnoreList cocoa;
  };

  /// A link to a file in the tree.
  struct Link {
    File file;
    std::string target;
  };

  /// `prefix` is empty or ends in '/'. Returns an errno, or 0.
  int folder(const std::string& prefix) {
    std::vector<Entry> entries;
    const int error = list_folder(tree_.root / prefix, entries);
    std::sort(entries.begin(), entries.end(),
              [](const Entry& a, const Entry& b) { return a.name < b.name; });
    rules_.emplace_back();
    for (const Entry& entry : entries) {
      if (entry.name == ".gitignore" && S_ISREG(entry.mode))
        read_rules(prefix + entry.name, rules_.back().git);
      if (entry.name == ".cocoaignore" && S_ISREG(entry.mode))
        read_rules(prefix + entry.name, rules_.back().cocoa);
    }
    for (const Entry& entry : entries) {
      names_.push_back(entry.name);
      visit(prefix + entry.name, entry);
      names_.pop_back();
    }
    rules_.pop_back();
    return error;
  }

  /// An ignore file that cannot be read hides nothing, so more is analysed, never less.
  void read_rules(const std::string& path, IgnoreList& list) {
    try {
      list.add_lines(normalise(read_file(tree_.root / path)));
    } catch (const Error& error) {
      tree_.skipped.push_back({path, error.what(), true});
    }
  }

  /// Laravel keeps the application's own copies of packages' templates in views/vendor.
  [[nodiscard]] bool is_in_vendor(bool is_folder) const {
    for (std::size_t i = 0; i + (is_folder ? 0 : 1) < names_.size(); ++i) {
      if (names_[i] == "vendor" && (i == 0 || names_[i - 1] != "views")) return true;
    }
    return false;
  }

  /// What excludes the entry being visited, or nothing. As in git, a deeper file overrules.
  [[nodiscard]] std::string_view excluded_by(bool is_folder) const {
    const auto verdict = [&](IgnoreList Rules::*list) -> std::optional<bool> {
      for (std::size_t depth = rules_.size(); depth-- > 0;) {
        if (const auto found =
                (rules_[depth].*list).ignores(std::span(names_).subspan(depth), is_folder))
          return found;
      }
      return std::nullopt;
    };
    if (const auto found = excludes_.ignores(names_, is_folder)) return *found ? "--exclude" : "";
    if (const auto found = verdict(&Rules::cocoa)) return *found ? ".cocoaignore" : "";
    return !is_in_vendor(is_folder) && verdict(&Rules::git).value_or(false) ? ".gitignore" : "";
  }

  /// Records why `path` is not read, unless the user excluded it: then it records that.
  /// With no `fault` and no exclusion, it records nothing and returns false.
  bool skip(const std::string& path, bool is_folder, std::string fault = "") {
    const std::string_view rule = excluded_by(is_folder);
    if (!rule.empty()) fault = "is excluded by " + std::string(rule);
    if (fault.empty()) return false;
    tree_.skipped.push_back({path, std::move(fault), !rule.empty()});
    return true;
  }

  void visit(const std::string& path, const Entry& entry) {
    const Naming naming = naming_of(entry.name);
    if (entry.error != 0) {
      if (naming != Naming::Other) skip(path, false, unreadable(entry.error));
    } else if (S_ISDIR(entry.mode)) {
      if (skip(path, true)) return;
      if (const int error = folder(path + '/'); error != 0) skip(path, true, unreadable(error));
    } else if (S_ISLNK(entry.mode)) {
      link(path, naming);
    } else if (!S_ISREG(entry.mode)) {
      if (naming == Naming::Php) skip(path, false, "is not a regular file");
    } else if (is_wanted(path, naming)) {
      tree_.files.push_back({path, entry.size, is_in_vendor(false)});
    }
  }

  bool is_wanted(const std::string& path, Naming naming) {
    try {
      return is_php(tree_.root / path, naming) && !skip(path, false);
    } catch (const Error& error) {
      skip(path, false, error.what());
      return false;
    }
  }

  /// Nothing outside the tree is opened: a link in somebody else's repository could otherwise put
  /// any of the user's files into a report.
  void link(const std::string& path, Naming naming) {
    std::error_code error;
    const fs::path target = fs::canonical(tree_.root / path, error);
    if (error) {
      if (naming == Naming::Other) return;
      const bool loops = error == std::errc::too_many_symbolic_link_levels;
      const bool dangles =
          error == std::errc::no_such_file_or_directory || error == std::errc::not_a_directory;
      skip(path, naming == Naming::NoExtension,
           loops     ? "is a link that loops"
           : dangles ? "is a link to nothing"
                     : unreadable(error.value()));
      return;
    }

    const bool is_folder = fs::is_directory(target, error);
    const fs::path relative = target.lexically_relative(real_root_);
    if (relative.empty() || *relative.begin() == "..") {
      if (is_folder || naming != Naming::Other)
        skip(path, is_folder, "is a link that leads out of the tree");
    } else if (!is_folder && !fs::is_regular_file(target, error)) {
      if (naming == Naming::Php) skip(path, false, "is not a regular file");
    } else if (!is_folder && is_wanted(path, naming)) {
      const std::uintmax_t size = fs::file_size(target, error);
      links_.push_back({{path, error ? 0 : size, is_in_vendor(false)}, relative.string()});
    }
  }

  /// A file is read once: under its own name if that is listed, and else under its first link's.
  void add_links() {
    if (links_.empty()) return;
    std::set<std::string> listed;
    for (const File& file : tree_.files) listed.insert(file.path);
    for (Link& each : links_) {
      if (listed.insert(each.target).second) tree_.files.push_back(std::move(each.file));
    }
  }

  Tree& tree_;
  fs::path real_root_;
  IgnoreList excludes_;
  std::vector<Rules> rules_;        ///< For each folder on the way down.
  std::vector<std::string> names_;  ///< The path of the entry being visited.
  std::vector<Link> links_;
};

}  // namespace

Tree find_files(const fs::path& path, std::span<const std::string> excludes) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0)
    throw Error(ErrorKind::Io, path.string() + ": " + unreadable(errno));

  Tree tree;
  if (S_ISDIR(status.st_mode)) {
    tree.root = path;
    Walker(tree, excludes).run();
    return tree;
  }
  tree.root = path.has_parent_path() ? path.parent_path() : ".";
  try {
    if (!S_ISREG(status.st_mode)) throw Error(ErrorKind::Io, "is not a regular file");
    const bool is_named_php = naming_of(path.filename().string()) == Naming::Php;
    if (is_named_php || is_php(path, Naming::NoExtension) || is_php(path, Naming::Shared)) {
      tree.files.push_back({path.filename().string(), static_cast<std::uint64_t>(status.st_size)});
    }
  } catch (const Error& error) {
    throw Error(error.kind(), path.string() + ": " + error.what());
  }
  return tree;
}

}  // namespace cocoa::source
