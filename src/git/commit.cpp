#include "git/commit.h"

#include <algorithm>
#include <sstream>
#include <utility>

#include <fmt/core.h>

#include "base/error.h"

namespace cocoa::git {
namespace {

namespace fs = std::filesystem;

/// Files are asked for in batches of about this size, which bounds the memory that they take.
constexpr std::uint64_t kBatchBytes = std::uint64_t{32} << 20U;

bool has_repository(const fs::path& folder) {
  std::error_code unknown;
  return fs::exists(folder / ".git", unknown);
}

/// Git refuses to make a tree with other names, but can be given one.
bool stays_inside(const fs::path& path) {
  return path.is_relative() && std::none_of(path.begin(), path.end(), [](const fs::path& part) {
           return part == ".." || part == "." || part == ".git";
         });
}

class TreeReader {
 public:
  TreeReader(Git git, std::string prefix, const Commit::Filter& is_wanted,
             const Commit::Reader& reader)
      : git_(std::move(git)), prefix_(std::move(prefix)), is_wanted_(is_wanted), reader_(reader) {}

  void read(const std::string& commit) {
    const std::string listing = git_.run({"ls-tree", "-r", "-l", "-z", commit});
    for (const std::string_view record : records_of(listing)) {
      // "MODE TYPE OBJECT SIZE", a tab, and the path.
      const std::size_t tab = record.find('\t');
      const std::string path(record.substr(tab + 1));
      std::string mode;
      std::string type;
      std::string object;
      CommittedFile file{prefix_ + path};
      std::istringstream(std::string(record.substr(0, tab))) >> mode >> type >> object >> file.size;
      file.is_link = mode == "120000";
      if (!stays_inside(path)) continue;
      if (type == "commit") {
        read_submodule(path, object);
      } else if (is_wanted_(file)) {
        batch_bytes_ += file.size;
        batch_.push_back(std::move(file));
        objects_ += object + '\n';
        if (batch_bytes_ >= kBatchBytes) read_batch();
      }
    }
    read_batch();
  }

 private:
  void read_submodule(const std::string& path, const std::string& commit) {
    const Git inner{git_.folder / path, git_.network};
    // If it is not checked out, or lacks that commit, its files are as good as absent.
    if (!has_repository(inner.folder) ||
        inner.run({"cat-file", "--batch-check"}, commit + '\n').ends_with(" missing\n")) {
      return;
    }
    TreeReader(inner, prefix_ + path + '/', is_wanted_, reader_).read(commit);
  }

  void read_batch() {
    if (batch_.empty()) return;
    const std::string output = git_.run({"cat-file", "--batch"}, std::exchange(objects_, {}));
    std::string_view rest = output;
    for (const CommittedFile& file : std::exchange(batch_, {})) {
      // "OBJECT blob SIZE" on a line, the bytes, and a line end.
      const std::string_view header = rest.substr(0, rest.find('\n'));
      if (!header.ends_with(fmt::format(" blob {}", file.size)) ||
          rest.size() < header.size() + file.size + 2) {
        throw Error(ErrorKind::Io, file.path + ": git does not have this file's earlier contents");
      }
      reader_(file, rest.substr(header.size() + 1, file.size));
      rest.remove_prefix(header.size() + file.size + 2);
    }
    batch_bytes_ = 0;
  }

  Git git_;
  std::string prefix_;
  const Commit::Filter& is_wanted_;
  const Commit::Reader& reader_;
  std::vector<CommittedFile> batch_;
  std::string objects_;
  std::uint64_t batch_bytes_ = 0;
};

}  // namespace

std::optional<fs::path> work_tree_of(const fs::path& folder) {
  std::error_code unknown;
  for (fs::path at = fs::canonical(folder, unknown); !at.empty(); at = at.parent_path()) {
    if (has_repository(at)) return at;
    if (at == at.root_path()) break;
  }
  return std::nullopt;
}

std::vector<std::string> ignored_paths(const Git& git) {
  const std::string listing =
      git.run({"ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"});
  const std::vector<std::string_view> records = records_of(listing);
  return {records.begin(), records.end()};
}

Commit::Commit(Git git, const std::string& name) : git_(std::move(git)) {
  if (!work_tree_of(git_.folder)) {
    throw Error(ErrorKind::Usage, git_.folder.string() + ": is not in a git repository");
  }
  // Read from standard input, a name cannot pass for an option.
  std::istringstream answer(git_.run({"cat-file", "--batch-check"}, name + "^{commit}\n"));
  std::string type;
  answer >> id_ >> type;
  if (type != "commit" || name.find_first_of(" \n") != std::string::npos) {
    throw Error(
        ErrorKind::Usage,
        fmt::format("the repository has no commit '{}'; in a shallow clone, fetch it first", name));
  }
}

void Commit::read(const Filter& is_wanted, const Reader& reader) const {
  TreeReader(git_, "", is_wanted, reader).read(id_);
}

}  // namespace cocoa::git
