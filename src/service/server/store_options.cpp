#include "service/server/store_options.h"

#include <sys/stat.h>

#include <cerrno>
#include <cstdlib>

#include "base/files.h"
#include "service/common/text.h"

namespace cocoa::service {
namespace {

constexpr std::size_t kMaxUrlBytes = 4096;

std::string url_from_environment() {
  const char* url = std::getenv("COCOA_DB");
  return url != nullptr ? url : "";
}

bool has_password(std::string_view url) {
  const std::size_t at = url.find('@');
  return (at != std::string_view::npos && url.find(':', url.find("//")) < at) ||
         url.find("password=") != std::string_view::npos;
}

std::string for_shell(const std::string& word) {
  constexpr const char* kPlain =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789/._-";
  if (word.find_first_not_of(kPlain) == std::string::npos) return word;
  std::string quoted = "'";
  for (const char letter : word) quoted += letter == '\'' ? "'\\''" : std::string(1, letter);
  return quoted + "'";
}

}  // namespace

void StoreOptions::declare(cli::Flags& flags, cli::Need data) {
  flags.value("--data", "DIR", data_, "The folder for the service's key and its SQLite database",
              data);
  flags.value("--db", "URL", url_, "Use PostgreSQL at this postgresql:// URL (or set COCOA_DB)");
  flags.value("--db-file", "FILE", url_file_,
              "Read that URL from a file, to keep a password private");
  flags.exclusive("--db", "--db-file");
}

void StoreOptions::declare_key(cli::Flags& flags) {
  flags.value("--service-key", "FILE", key_file_,
              "The key that all servers of one database share (default: DIR/service.key)");
}

bool StoreOptions::is_postgres() const {
  return !url_.empty() || !url_file_.empty() || !url_from_environment().empty();
}

std::filesystem::path StoreOptions::sqlite_file() const {
  // Absolute, so that SQLite cannot take it for a file: URI.
  return std::filesystem::absolute(data_) / "cocoa.sqlite";
}

std::filesystem::path StoreOptions::key_file() const {
  if (!key_file_.empty()) return key_file_;
  if (data_.empty()) throw Error(ErrorKind::Usage, "give --data or --service-key");
  return std::filesystem::path(data_) / "service.key";
}

std::string StoreOptions::for_admin() const {
  if (!url_file_.empty()) return " --db-file " + for_shell(url_file_);
  if (!url_.empty()) return has_password(url_) ? " --db URL" : " --db " + for_shell(url_);
  return is_postgres() ? "" : " --data " + for_shell(data_);
}

Database StoreOptions::connect(cli::Console& console, std::chrono::seconds patience) const {
  if (!is_postgres()) return Database::sqlite(sqlite_file(), patience);
  if (has_password(url_)) {
    console.warn("other users can read a password in --db: prefer --db-file or COCOA_DB");
  }
  std::string url = url_.empty() ? url_from_environment() : url_;
  if (!url_file_.empty()) url = trimmed(read_file(url_file_, kMaxUrlBytes));
  return Database::postgres(url, patience);
}

Database StoreOptions::create(cli::Console& console, std::chrono::seconds patience) const {
  std::error_code failure;
  if (std::filesystem::create_directories(data_, failure)) chmod(data_.c_str(), 0700);
  if (!std::filesystem::is_directory(data_)) {
    errno = failure ? failure.value() : ENOTDIR;
    throw_io_error(data_, "make the data folder");
  }
  return connect(console, patience);
}

Database StoreOptions::open(cli::Console& console) const {
  if (is_postgres()) return connect(console);
  if (data_.empty()) throw Error(ErrorKind::Usage, "give --data or --db, as the server was given");
  // A typing mistake must not make a second database, whose tokens no server knows.
  if (!std::filesystem::exists(sqlite_file())) {
    throw Error(ErrorKind::Io, data_ +
                                   ": holds no database: start `cocoa serve` on it first, or "
                                   "give --db if the server uses PostgreSQL");
  }
  return connect(console);
}

}  // namespace cocoa::service
