#include "service/store/backup.h"

#include <fcntl.h>
#include <unistd.h>

#include <future>

#include "base/files.h"

namespace cocoa::service {
namespace {

/// The copy goes to the disk as it grows. A gibibyte that was flushed all at once would keep the
/// disk from the server's commits for a second or more.
constexpr std::chrono::milliseconds kFlushPause{10};

}  // namespace

void back_up(Database& database, const std::filesystem::path& file) {
  write_file(file, "", {.owner_only = true, .replace = false});
  try {
    const Descriptor copy(::open(file.c_str(), O_WRONLY | O_CLOEXEC));
    if (!copy) throw_io_error(file, "open");
    std::future<Rows> copying = std::async(std::launch::async, [&] {
      return database.query("VACUUM INTO $1", {std::filesystem::absolute(file).string()});
    });
    for (bool is_whole = false; !is_whole;) {
      is_whole = copying.wait_for(kFlushPause) == std::future_status::ready;
      if (::fdatasync(copy.get()) != 0) throw_io_error(file, "write");
    }
    copying.get();
  } catch (const Error&) {
    std::filesystem::remove(file);
    throw;
  }
}

}  // namespace cocoa::service
