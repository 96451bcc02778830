#include <fcntl.h>
#include <fmt/format.h>
#include <sqlite3.h>
#include <unistd.h>

#include <thread>

#include "service/store/connection.h"

namespace cocoa::service {
namespace {

/// Short, so that `cocoa admin` finds the gaps between the transactions of a busy server.
constexpr std::chrono::milliseconds kLockPollPause{1};

class Sqlite final : public Connection {
 public:
  Sqlite(const std::filesystem::path& file, const Deadline& deadline)
      : Connection(deadline), name_(file.string()) {
    // SQLite would let everyone read a file that it creates.
    const int created = ::open(file.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
    if (created >= 0) ::close(created);

    sqlite3* opened = nullptr;
    const int status = sqlite3_open_v2(file.c_str(), &opened, SQLITE_OPEN_READWRITE, nullptr);
    handle_.reset(opened);
    check(status);
    sqlite3_extended_result_codes(opened, 1);
    sqlite3_busy_handler(
        opened, [](void* self, int) { return static_cast<Sqlite*>(self)->pause() ? 1 : 0; }, this);
    use_write_ahead_log();
  }

  bool is_reusable() override { return sqlite3_get_autocommit(handle_.get()) != 0; }

 private:
  /// Returns whether a lock is still worth waiting for.
  [[nodiscard]] bool pause() const {
    std::this_thread::sleep_for(kLockPollPause);
    return !deadline().has_passed();
  }

  /// With the log, readers and the writer never wait for each other, so a backup stops nobody.
  /// SQLite would have whichever commit comes next absorb it: `Database` chooses better moments.
  void use_write_ahead_log() {
    const char* const settings =
        "PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON; PRAGMA wal_autocheckpoint = 0;"
        "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL";
    // Of two programs that change the mode together, one is turned away without the busy handler.
    int status = SQLITE_OK;
    do {
      status = sqlite3_exec(handle_.get(), settings, nullptr, nullptr, nullptr);
    } while (status == SQLITE_BUSY && pause());
    check(status);
  }

  [[nodiscard]] const Dialect& dialect() const override {
    // A writer holds the whole file, which leaves nothing else to lock.
    static constexpr Dialect kDialect{
        .now = "CAST((julianday('now') - 2440587.5) * 86400000 AS INTEGER)",
        .serial = "INTEGER PRIMARY KEY",
        .blob = "BLOB",
        .begin = "BEGIN IMMEDIATE",
        .exclusive = "SELECT 1",
    };
    return kDialect;
  }

  Rows run(const std::string& sql, Parameters parameters) override {
    sqlite3_stmt* statement = nullptr;
    check(sqlite3_prepare_v2(handle_.get(), sql.c_str(), -1, &statement, nullptr));
    const std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> owner(statement, sqlite3_finalize);

    int number = 0;
    for (const Parameter& parameter : parameters) {
      const std::string name = fmt::format("${}", ++number);
      check(bind(statement, sqlite3_bind_parameter_index(statement, name.c_str()), parameter));
    }
    Rows rows;
    int status = SQLITE_OK;
    while ((status = sqlite3_step(statement)) == SQLITE_ROW) rows.push_back(read_row(statement));
    if (status != SQLITE_DONE) check(status);
    return rows;
  }

  void run_script(const std::string& sql) override {
    check(sqlite3_exec(handle_.get(), sql.c_str(), nullptr, nullptr, nullptr));
  }

  static int bind(sqlite3_stmt* statement, int slot, const Parameter& parameter) {
    // A null pointer would bind NULL.
    const auto start = [](std::string_view bytes) { return bytes.empty() ? "" : bytes.data(); };
    if (const auto* number = std::get_if<std::int64_t>(&parameter.value)) {
      return sqlite3_bind_int64(statement, slot, *number);
    }
    if (const auto* text = std::get_if<std::string_view>(&parameter.value)) {
      return sqlite3_bind_text64(statement, slot, start(*text), text->size(), nullptr, SQLITE_UTF8);
    }
    if (const auto* blob = std::get_if<Blob>(&parameter.value)) {
      return sqlite3_bind_blob64(statement, slot, start(blob->bytes), blob->bytes.size(), nullptr);
    }
    return sqlite3_bind_null(statement, slot);
  }

  static Row read_row(sqlite3_stmt* statement) {
    std::vector<Row::Cell> cells;
    for (int column = 0; column < sqlite3_column_count(statement); ++column) {
      const int type = sqlite3_column_type(statement, column);
      if (type == SQLITE_NULL) {
        cells.emplace_back();
      } else if (type == SQLITE_INTEGER) {
        cells.emplace_back(std::int64_t{sqlite3_column_int64(statement, column)});
      } else {
        const auto* bytes = static_cast<const char*>(sqlite3_column_blob(statement, column));
        cells.emplace_back(std::string(bytes, bytes + sqlite3_column_bytes(statement, column)));
      }
    }
    return Row(std::move(cells));
  }

  void check(int status) const {
    if (status == SQLITE_OK) return;
    if (status == SQLITE_CONSTRAINT_UNIQUE || status == SQLITE_CONSTRAINT_PRIMARYKEY ||
        status == SQLITE_CONSTRAINT_FOREIGNKEY) {
      throw_conflict();
    }
    throw Error(ErrorKind::Io, fmt::format("{}: {}", name_, sqlite3_errmsg(handle_.get())));
  }

  std::string name_;
  std::unique_ptr<sqlite3, int (*)(sqlite3*)> handle_{nullptr, sqlite3_close};
};

}  // namespace

std::unique_ptr<Connection> connect_sqlite(const std::filesystem::path& file,
                                           const Deadline& deadline) {
  return std::make_unique<Sqlite>(file, deadline);
}

}  // namespace cocoa::service
