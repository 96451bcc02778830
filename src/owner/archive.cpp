#include "owner/archive.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <utility>

#include "base/codec.h"
#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "owner/section.h"

namespace cocoa::owner {
namespace {

namespace fs = std::filesystem;

constexpr std::uint32_t kModeBits = 07777;

class Packer {
 public:
  Packer(const fs::path& leave_out, std::function<void(const std::string&)> warn)
      : warn_(std::move(warn)) {
    struct stat status {};
    if (stat(leave_out.c_str(), &status) == 0) leave_out_ = {status.st_dev, status.st_ino};
  }

  std::string pack(const fs::path& source) {
    Item root{source};
    if (stat(source.c_str(), &root.status) != 0) throw_io_error(source, "read");
    if (S_ISDIR(root.status.st_mode)) {
      out_.number(root.status.st_mode & kModeBits);
      add_items(items_in(source), 1);
    } else {
      out_.number(0755);
      add_items({root}, 1);
    }
    return out_.take();
  }

 private:
  struct Item {
    fs::path path;
    struct stat status {};
  };

  std::vector<Item> items_in(const fs::path& folder) {
    std::vector<Item> items;
    std::error_code failure;
    for (fs::directory_iterator next(folder, failure), end; !failure && next != end;
         next.increment(failure)) {
      Item item{next->path()};
      if (lstat(item.path.c_str(), &item.status) != 0) throw_io_error(item.path, "read");
      if (leave_out_ == std::pair(item.status.st_dev, item.status.st_ino)) continue;
      const mode_t mode = item.status.st_mode;
      if (S_ISDIR(mode) || S_ISREG(mode) || S_ISLNK(mode)) {
        items.push_back(std::move(item));
      } else if (warn_) {
        warn_(item.path.string() + ": is not a file, folder or link, and is not kept");
      }
    }
    if (failure)
      throw Error(ErrorKind::Io, folder.string() + ": cannot read: " + failure.message());
    std::sort(items.begin(), items.end(), [](const Item& left, const Item& right) {
      return left.path.native() < right.path.native();
    });
    return items;
  }

  void add_items(const std::vector<Item>& items, unsigned depth) {
    out_.list(items, [&](const Item& item) { add_item(item, depth); });
  }

  void add_item(const Item& item, unsigned depth) {
    if (depth > kMaxArchiveDepth) {
      throw Error(ErrorKind::Limit, item.path.string() + ": is nested past the limit of " +
                                        counted(kMaxArchiveDepth, "folder"));
    }
    const auto size = static_cast<std::uint64_t>(item.status.st_size);
    if (out_.bytes().size() + size > kMaxSectionBytes) {
      throw Error(ErrorKind::Limit, item.path.string() + ": takes the source past the limit of " +
                                        human_size(kMaxSectionBytes));
    }
    const mode_t mode = item.status.st_mode;
    out_.text(item.path.filename().native());
    out_.number(mode & kModeBits);
    if (S_ISDIR(mode)) {
      out_.choice(Archived::Kind::Folder);
      add_items(items_in(item.path), depth + 1);
    } else if (S_ISLNK(mode)) {
      out_.choice(Archived::Kind::Link);
      out_.text(fs::read_symlink(item.path).native());
    } else {
      out_.choice(Archived::Kind::File);
      out_.text(read_file(item.path, kMaxSectionBytes));
    }
  }

  std::function<void(const std::string&)> warn_;
  std::optional<std::pair<dev_t, ino_t>> leave_out_;
  Encoder out_;
};

bool is_plain_name(std::string_view name) {
  return !name.empty() && name != "." && name != ".." &&
         name.find_first_of(std::string_view("/\0", 2)) == std::string_view::npos;
}

std::vector<Archived> read_items(Decoder& in, unsigned depth) {
  std::string_view previous;
  return in.list([&] {
    if (depth > kMaxArchiveDepth) in.fail("its source is nested too deeply");
    Archived item;
    item.name = in.text();
    if (!is_plain_name(item.name) || item.name <= std::exchange(previous, item.name)) {
      in.fail("its source holds an impossible file name");
    }
    item.mode = static_cast<std::uint32_t>(in.number(kModeBits));
    item.kind = in.choice(Archived::Kind::Link);
    if (item.kind == Archived::Kind::Folder) {
      item.items = read_items(in, depth + 1);
    } else {
      item.bytes = in.text();
    }
    return item;
  });
}

std::size_t restore_items(const Archived& folder, const Descriptor& into, const fs::path& path);

/// Everything is made anew, relative to its folder's descriptor, so no link can redirect a write.
std::size_t restore_item(const Archived& item, const Descriptor& parent, const fs::path& path) {
  const std::string name(item.name);
  const auto require = [&](bool succeeded) {
    if (!succeeded) throw_io_error(path, "write");
  };
  if (item.kind == Archived::Kind::Link) {
    require(symlinkat(std::string(item.bytes).c_str(), parent.get(), name.c_str()) == 0);
    return 0;
  }
  const bool is_folder = item.kind == Archived::Kind::Folder;
  if (is_folder) require(mkdirat(parent.get(), name.c_str(), 0700) == 0);
  const int flags = is_folder ? O_RDONLY | O_DIRECTORY : O_WRONLY | O_CREAT | O_EXCL;
  const Descriptor made(openat(parent.get(), name.c_str(), flags | O_NOFOLLOW | O_CLOEXEC, 0600));
  require(static_cast<bool>(made));
  write_all(made.get(), item.bytes, path);
  const std::size_t files = is_folder ? restore_items(item, made, path) : 1;
  require(fchmod(made.get(), item.mode) == 0);
  return files;
}

std::size_t restore_items(const Archived& folder, const Descriptor& into, const fs::path& path) {
  std::size_t files = 0;
  for (const Archived& item : folder.items) files += restore_item(item, into, path / item.name);
  return files;
}

}  // namespace

std::optional<std::string_view> Archived::file_at(std::string_view path) const {
  const std::string_view first = path.substr(0, path.find('/'));
  const auto item = std::partition_point(items.begin(), items.end(),
                                         [&](const Archived& other) { return other.name < first; });
  if (item == items.end() || item->name != first) return std::nullopt;
  if (first.size() < path.size()) return item->file_at(path.substr(first.size() + 1));
  if (item->kind != Kind::File) return std::nullopt;
  return item->bytes;
}

std::string pack_tree(const fs::path& source, const fs::path& leave_out,
                      const std::function<void(const std::string&)>& warn) {
  return Packer(leave_out, warn).pack(source);
}

Archived read_archive(std::string_view archive, const std::string& name) {
  Decoder in(archive, name);
  Archived root;
  root.mode = static_cast<std::uint32_t>(in.number(kModeBits));
  root.items = read_items(in, 1);
  in.finish();
  return root;
}

std::size_t restore_tree(const Archived& root, const fs::path& target) {
  std::error_code failure;
  const bool is_new = !fs::exists(target, failure);
  if (is_new) fs::create_directories(target, failure);
  if (failure) throw Error(ErrorKind::Io, target.string() + ": cannot write: " + failure.message());
  const Descriptor folder(open(target.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  if (!folder) throw_io_error(target, "write");

  for (const Archived& item : root.items) {
    struct stat status {};
    if (fstatat(folder.get(), std::string(item.name).c_str(), &status, AT_SYMLINK_NOFOLLOW) == 0) {
      throw Error(ErrorKind::Io,
                  (target / item.name).string() + ": already exists, so nothing was restored");
    }
  }
  // A private tree must not be readable while it is being written.
  if (is_new && fchmod(folder.get(), 0700) != 0) throw_io_error(target, "write");
  const std::size_t files = restore_items(root, folder, target);
  if (is_new && fchmod(folder.get(), root.mode) != 0) throw_io_error(target, "write");
  return files;
}

}  // namespace cocoa::owner
