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
#include "source/text.h"

namespace cocoa::source {
namespace {

namespace fs = std::filesystem;

/// How much of a file is read to tell its kind. Code may start deep inside a page, but a script
/// with no extension says what it is at once.
constexpr std::size_t kReachWithExtension = std::size_t{1} << 20U;
constexpr std::size_t kReachWithout = 1024;

struct Entry {
  std::string name;
  mode_t mode = 0;
  std::uint64_t size = 0;
  int error = 0;
};

/// Returns an errno, or 0. Files that nobody claims are left out, which saves asking about each.
int list_folder(const fs::path& root, const std::string& prefix, const Selection& selection,
                std::vector<Entry>& entries) {
  const fs::path folder = root / prefix;
  const std::unique_ptr<DIR, int (*)(DIR*)> stream(opendir(folder.c_str()), closedir);
  if (!stream) return errno;
  for (;;) {
    errno = 0;
    const dirent* found = readdir(stream.get());
    if (found == nullptr) return errno;
    const std::string_view name = found->d_name;
    if (name == "." || name == ".." || name == ".git" || name == ".hg" || name == ".svn") continue;
    if (found->d_type == DT_REG && name != ".gitignore" && name != ".cocoaignore" &&
        selection.claim(prefix + found->d_name) == Claim::None) {
      continue;
    }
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
  Walker(Tree& tree, const Selection& selection, std::span<const std::string> excludes)
      : tree_(tree), selection_(selection) {
    std::error_code unused;
    real_root_ = fs::canonical(tree.root, unused);
    for (const std::string& pattern : excludes) {
      const std::string anchored = pattern.starts_with("./") ? pattern.substr(1) : pattern;
      excludes_.add(anchored);
      idle_.emplace_back(pattern, IgnoreList()).second.add(anchored);
    }
  }

  void run() {
    if (const int error = folder(""); error != 0) {
      throw Error(ErrorKind::Io, tree_.root.string() + ": " + unreadable(error));
    }
    add_links();
    for (const auto& [pattern, list] : idle_) tree_.idle_excludes.push_back(pattern);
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
    const int error = list_folder(tree_.root, prefix, selection_, entries);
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
      std::erase_if(idle_, [&](const auto& each) {
        return each.second.ignores(names_, S_ISDIR(entry.mode)).has_value();
      });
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
  /// `otherwise` is the answer if no pattern of the user's speaks of it.
  [[nodiscard]] std::string excluded_by(bool is_folder, std::string_view otherwise = "") const {
    const auto verdict = [&](IgnoreList Rules::*list) -> std::optional<bool> {
      for (std::size_t depth = rules_.size(); depth-- > 0;) {
        if (const auto found =
                (rules_[depth].*list).ignores(std::span(names_).subspan(depth), is_folder))
          return found;
      }
      return std::nullopt;
    };
    if (const auto found = excludes_.ignores(names_, is_folder))
      return *found ? "is excluded by --exclude" : "";
    if (const auto found = verdict(&Rules::cocoa))
      return *found ? "is excluded by .cocoaignore" : "";
    const bool git_ignores = !is_in_vendor(is_folder) && verdict(&Rules::git).value_or(false);
    return std::string(git_ignores ? "is excluded by .gitignore" : otherwise);
  }

  /// Records why `path` is not read, unless the user excluded it: then it records that.
  /// With no `fault` and no exclusion, it records nothing and returns false.
  bool skip(const std::string& path, bool is_folder, std::string fault = "") {
    const std::string rule =
        excluded_by(is_folder, is_folder ? selection_.why_built(tree_.root / path) : "");
    if (!rule.empty()) fault = rule;
    // What a pattern would match inside a folder that is left out anyway is not looked for.
    if (is_folder && !fault.empty()) {
      std::erase_if(idle_, [&](const auto& each) { return each.first.find(path + '/') <= 2; });
    }
    if (fault.empty()) return false;
    tree_.skipped.push_back({path, std::move(fault), !rule.empty()});
    return true;
  }

  void visit(const std::string& path, const Entry& entry) {
    const Claim claim = selection_.claim(path);
    if (entry.error != 0) {
      if (claim > Claim::Offered) skip(path, false, unreadable(entry.error));
    } else if (S_ISDIR(entry.mode)) {
      if (skip(path, true)) return;
      if (const int error = folder(path + '/'); error != 0) skip(path, true, unreadable(error));
    } else if (S_ISLNK(entry.mode)) {
      link(path, claim);
    } else if (!S_ISREG(entry.mode)) {
      if (claim == Claim::Certain) skip(path, false, "is not a regular file");
    } else if (auto file = wanted(path, claim, entry.size)) {
      tree_.files.push_back(std::move(*file));
    }
  }

  /// The file as the tree lists it, if it is wanted.
  std::optional<File> wanted(const std::string& path, Claim claim, std::uint64_t size) {
    try {
      if (claim == Claim::ByContent) {
        const std::size_t reach = has_extension(path) ? kReachWithExtension : kReachWithout;
        claim = selection_.settle(path, normalise(read_start(tree_.root / path, reach)));
      }
    } catch (const Error& error) {
      skip(path, false, error.what());
      return std::nullopt;
    }
    const bool is_offered = claim == Claim::Offered;
    if (claim == Claim::None || (is_offered ? !excluded_by(false).empty() : skip(path, false)))
      return std::nullopt;
    return File{path, size, is_in_vendor(false), is_offered};
  }

  /// Nothing outside the tree is opened: a link in somebody else's repository could otherwise put
  /// any of the user's files into a report.
  void link(const std::string& path, Claim claim) {
    std::error_code error;
    const fs::path target = fs::canonical(tree_.root / path, error);
    if (error) {
      if (claim <= Claim::Offered) return;
      const bool loops = error == std::errc::too_many_symbolic_link_levels;
      const bool dangles =
          error == std::errc::no_such_file_or_directory || error == std::errc::not_a_directory;
      skip(path, !has_extension(path),
           loops     ? "is a link that loops"
           : dangles ? "is a link to nothing"
                     : unreadable(error.value()));
      return;
    }

    const bool is_folder = fs::is_directory(target, error);
    const fs::path relative = target.lexically_relative(real_root_);
    if (relative.empty() || *relative.begin() == "..") {
      if (is_folder || claim > Claim::Offered)
        skip(path, is_folder, "is a link that leads out of the tree");
    } else if (!is_folder && !fs::is_regular_file(target, error)) {
      if (claim == Claim::Certain) skip(path, false, "is not a regular file");
    } else if (!is_folder) {
      const std::uintmax_t size = fs::file_size(target, error);
      if (auto file = wanted(path, claim, error ? 0 : size))
        links_.push_back({std::move(*file), relative.string()});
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
  const Selection& selection_;
  fs::path real_root_;
  IgnoreList excludes_;
  std::vector<std::pair<std::string, IgnoreList>> idle_;  ///< Those that have matched nothing yet.
  std::vector<Rules> rules_;                              ///< For each folder on the way down.
  std::vector<std::string> names_;                        ///< The path of the entry being visited.
  std::vector<Link> links_;
};

}  // namespace

Tree find_files(const fs::path& path, const Selection& selection,
                std::span<const std::string> excludes) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0)
    throw Error(ErrorKind::Io, path.string() + ": " + unreadable(errno));

  Tree tree;
  if (S_ISDIR(status.st_mode)) {
    tree.root = path;
    Walker(tree, selection, excludes).run();
    return tree;
  }
  tree.root = path.has_parent_path() ? path.parent_path() : ".";
  try {
    // Opening the file now makes one that cannot be read an error, with its path.
    read_start(path, 0);
  } catch (const Error& error) {
    throw Error(error.kind(), path.string() + ": " + error.what());
  }
  tree.files.push_back({path.filename().string(), static_cast<std::uint64_t>(status.st_size)});
  return tree;
}

}  // namespace cocoa::source
