#include "source/read.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

#include "base/error.h"
#include "base/files.h"
#include "source/tree.h"

namespace cocoa::source {
namespace {

class RegularFile {
 public:
  /// Without O_NONBLOCK, a pipe that took the file's place would hang here.
  explicit RegularFile(const std::filesystem::path& path)
      : descriptor_(open(path.c_str(), O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC)) {
    if (!descriptor_) throw Error(ErrorKind::Io, unreadable(errno));
  }

  [[nodiscard]] std::size_t size() const {
    struct stat status {};
    if (fstat(descriptor_.get(), &status) != 0) throw Error(ErrorKind::Io, unreadable(errno));
    if (!S_ISREG(status.st_mode)) throw Error(ErrorKind::Io, "is not a regular file");
    return static_cast<std::size_t>(status.st_size);
  }

  [[nodiscard]] std::string first(std::size_t count) const {
    std::string bytes(count, '\0');
    std::size_t filled = 0;
    while (filled < count) {
      const ssize_t got = read(descriptor_.get(), bytes.data() + filled, count - filled);
      if (got == 0) break;
      if (got < 0 && errno != EINTR) throw Error(ErrorKind::Io, unreadable(errno));
      filled += static_cast<std::size_t>(std::max<ssize_t>(got, 0));
    }
    bytes.resize(filled);
    return bytes;
  }

 private:
  Descriptor descriptor_;
};

}  // namespace

std::string unreadable(int error) {
  return "cannot be read: " + std::generic_category().message(error);
}

std::string read_start(const std::filesystem::path& path, std::size_t limit) {
  const RegularFile file(path);
  return file.first(std::min(file.size(), limit));
}

std::string read_file(const std::filesystem::path& path) {
  const RegularFile file(path);
  const std::size_t size = file.size();
  if (size > kMaxFileBytes) {
    throw Error(ErrorKind::Limit,
                fmt::format("is larger than the limit of {} MiB", kMaxFileBytes >> 20U));
  }
  return file.first(size);
}

}  // namespace cocoa::source
