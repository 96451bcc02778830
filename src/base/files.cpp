#include "base/files.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <charconv>
#include <optional>
#include <system_error>
#include <utility>

#include "base/error.h"
#include "base/text.h"

namespace cocoa {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void throw_too_large(const fs::path& path, std::uint64_t limit) {
  throw Error(ErrorKind::Limit,
              path.string() + ": is larger than the limit of " + human_size(limit));
}

struct OpenFile {
  Descriptor descriptor;
  std::size_t size = 0;  ///< 0 for a pipe, whose size is not known.
};

OpenFile open_to_read(const fs::path& path, std::uint64_t limit) {
  Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  struct stat status {};
  if (!file || fstat(file.get(), &status) != 0) throw_io_error(path, "read");
  const auto size = S_ISREG(status.st_mode) ? static_cast<std::size_t>(status.st_size) : 0;
  if (size > limit) throw_too_large(path, limit);
  return {std::move(file), size};
}

std::string read_to_end(const OpenFile& file, const fs::path& path, std::uint64_t limit) {
  // One spare byte finds the end without growing, so that no copy of a key is left behind.
  std::string bytes(file.size == 0 ? 4096 : file.size + 1, '\0');
  std::size_t filled = 0;
  while (true) {
    if (filled == bytes.size()) bytes.resize(std::min(filled * 2 - 1, limit) + 1);
    const ssize_t count = read(file.descriptor.get(), &bytes[filled], bytes.size() - filled);
    if (count == 0) break;
    if (count < 0 && errno != EINTR) throw_io_error(path, "read");
    if (count > 0) filled += static_cast<std::size_t>(count);
    if (filled > limit) throw_too_large(path, limit);
  }
  bytes.resize(filled);
  return bytes;
}

/// The descriptor that a path such as /dev/stdout stands for. Renaming over the file behind it
/// would cut the caller's redirection off.
std::optional<int> inherited_descriptor(std::string_view path) {
  if (path == "-" || path == "/dev/stdout") return STDOUT_FILENO;
  if (path == "/dev/stderr") return STDERR_FILENO;
  for (const std::string_view folder : {"/dev/fd/", "/proc/self/fd/"}) {
    if (!path.starts_with(folder)) continue;
    int number = 0;
    const char* end = path.data() + path.size();
    const auto parsed = std::from_chars(path.data() + folder.size(), end, number);
    if (parsed.ec == std::errc() && parsed.ptr == end) return number;
  }
  return std::nullopt;
}

fs::path behind_links(const fs::path& path) {
  constexpr int kMaxLinks = 40;
  fs::path target = path;
  for (int hop = 0; hop < kMaxLinks; ++hop) {
    std::error_code not_a_link;
    const fs::path next = fs::read_symlink(target, not_a_link);
    if (not_a_link) return target;
    target = target.parent_path() / next;
  }
  errno = ELOOP;
  throw_io_error(path, "write");
}

/// A file on its way to `target`. Where the file system allows, it has no name until it is whole,
/// so that a kill leaves nothing behind.
class Draft {
 public:
  Draft(fs::path target, mode_t mode)
      : target_(std::move(target)),
        folder_(target_.has_parent_path() ? target_.parent_path() : ".") {
    if (access("/proc/self/fd", X_OK) == 0) {
      file_ = Descriptor(open(folder_.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, mode));
    }
    if (file_) return;
    take_name([&](const char* name) {
      file_ = Descriptor(open(name, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, mode));
      return static_cast<bool>(file_);
    });
  }
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft() {
    if (!name_.empty()) unlink(name_.c_str());
  }

  [[nodiscard]] int descriptor() const { return file_.get(); }

  void publish(bool replace) {
    if (fsync(file_.get()) != 0) throw_io_error(target_, "write");
    if (name_.empty()) {
      const std::string self = "/proc/self/fd/" + std::to_string(file_.get());
      take_name([&](const char* name) {
        return linkat(AT_FDCWD, self.c_str(), AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
      });
    }
    if (!(replace ? rename(name_.c_str(), target_.c_str()) == 0 : move_unless_taken())) {
      throw_io_error(target_, "write");
    }
    // The file is whole either way; this only makes its new name outlast a power cut.
    const Descriptor folder(open(folder_.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    if (folder) fsync(folder.get());
  }

 private:
  template <typename Create>
  void take_name(Create create) {
    static std::atomic<unsigned> serial = 0;
    while (true) {
      fs::path name =
          folder_ / (".cocoa-" + std::to_string(getpid()) + "-" + std::to_string(serial++));
      if (create(name.c_str())) {
        name_ = std::move(name);
        return;
      }
      if (errno != EEXIST) throw_io_error(target_, "write");
    }
  }

  /// Some file systems lack the flag, and others lack hard links.
  bool move_unless_taken() {
    return renameat2(AT_FDCWD, name_.c_str(), AT_FDCWD, target_.c_str(), RENAME_NOREPLACE) == 0 ||
           (errno != EEXIST && link(name_.c_str(), target_.c_str()) == 0);
  }

  fs::path target_;
  fs::path folder_;
  fs::path name_;
  Descriptor file_;
};

}  // namespace

Descriptor::Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}

Descriptor& Descriptor::operator=(Descriptor&& other) noexcept {
  std::swap(number_, other.number_);
  return *this;
}

Descriptor::~Descriptor() {
  if (number_ >= 0) close(number_);
}

void throw_io_error(const fs::path& path, std::string_view attempt) {
  const std::string cause = std::generic_category().message(errno);
  throw Error(ErrorKind::Io, path.string() + ": cannot " + std::string(attempt) + ": " + cause);
}

std::string read_file(const fs::path& path, std::uint64_t limit) {
  return read_to_end(open_to_read(path, limit), path, limit);
}

MappedFile::MappedFile(const fs::path& path, std::uint64_t limit) {
  const OpenFile file = open_to_read(path, limit);
  if (file.size == 0) {
    copy_ = read_to_end(file, path, limit);
    return;
  }
  void* mapping = mmap(nullptr, file.size, PROT_READ, MAP_PRIVATE, file.descriptor.get(), 0);
  if (mapping == MAP_FAILED) throw_io_error(path, "map");
  mapping_ = mapping;
  size_ = file.size;
}

MappedFile::~MappedFile() {
  if (mapping_ != nullptr) munmap(mapping_, size_);
}

std::string_view MappedFile::bytes() const {
  if (mapping_ == nullptr) return copy_;
  return {static_cast<const char*>(mapping_), size_};
}

void write_all(int descriptor, std::string_view bytes, const fs::path& name) {
  while (!bytes.empty()) {
    const ssize_t count = write(descriptor, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) throw_io_error(name, "write");
    if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
  }
}

void write_file(const fs::path& path, std::string_view bytes, WriteOptions options) {
  if (path.empty()) throw Error(ErrorKind::Usage, "the name of the output file is empty");
  if (const auto inherited = inherited_descriptor(path.native())) {
    write_all(*inherited, bytes, path == "-" ? "standard output" : path);
    return;
  }
  struct stat earlier {};
  const bool exists = stat(path.c_str(), &earlier) == 0;
  if (exists && !S_ISREG(earlier.st_mode)) {
    const Descriptor device(open(path.c_str(), O_WRONLY | O_CLOEXEC));
    if (!device) throw_io_error(path, "write");
    write_all(device.get(), bytes, path);
    return;
  }

  Draft draft(options.replace ? behind_links(path) : path, options.owner_only ? 0600 : 0666);
  // A file system without modes refuses this, and is no worse for it.
  if (exists && !options.owner_only) fchmod(draft.descriptor(), earlier.st_mode & 0777U);
  write_all(draft.descriptor(), bytes, path);
  draft.publish(options.replace);
}

}  // namespace cocoa
