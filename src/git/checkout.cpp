#include "git/checkout.h"

#include <fcntl.h>

#include <cerrno>
#include <cstdlib>

#include "base/files.h"

namespace cocoa::git {
namespace {

/// Leaves a file that is there already. Unlike `write_file`, it does not wait for the disk.
void add_file(const std::filesystem::path& path, std::string_view bytes) {
  std::filesystem::create_directories(path.parent_path());
  const Descriptor file(open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600));
  if (file) {
    write_all(file.get(), bytes, path);
  } else if (errno != EEXIST) {
    throw_io_error(path, "write");
  }
}

}  // namespace

Checkout::Scratch::Scratch() {
  std::string pattern = std::filesystem::temp_directory_path() / "cocoa-XXXXXX";
  if (mkdtemp(pattern.data()) == nullptr) throw_io_error(pattern, "write");
  path_ = pattern;
}

Checkout::Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

Checkout::Checkout(const Commit& commit, const std::string& name, const Commit::Filter& is_wanted,
                   const std::map<std::string, std::string_view>& extras)
    : root_(scratch_.path() / name) {
  std::filesystem::create_directories(root_);
  // Links are made last, so that nothing is written through one.
  std::map<std::filesystem::path, std::string> links;
  commit.read(is_wanted, [&](const CommittedFile& file, std::string_view bytes) {
    const std::filesystem::path path = root_ / file.path;
    if (file.is_link) {
      std::filesystem::create_directories(path.parent_path());
      links.emplace(path, bytes);
    } else {
      add_file(path, bytes);
    }
  });
  for (const auto& [path, bytes] : extras) add_file(root_ / path, bytes);
  std::error_code taken;
  for (const auto& [path, target] : links) std::filesystem::create_symlink(target, path, taken);
}

}  // namespace cocoa::git
