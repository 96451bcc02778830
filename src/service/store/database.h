#pragma once

#include <chrono>
#include <filesystem>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "service/store/connection.h"
#include "service/store/deadline.h"

namespace cocoa::service {

/// Far longer than any of the store's transactions takes, and shorter than clients and proxies
/// wait.
inline constexpr std::chrono::seconds kDatabasePatience{20};

/// A pool of connections that threads share. Lost connections are replaced as they are needed.
///
/// A call that the database has not answered within its `patience` throws, the wait for a
/// connection included. If it was the commit that went unanswered, the work may still be committed.
class Database {
 public:
  using Patience = std::optional<std::chrono::seconds>;  ///< Nothing: that of the whole pool.

  static Database sqlite(const std::filesystem::path& file,
                         std::chrono::seconds patience = kDatabasePatience);
  static Database postgres(const std::string& url,
                           std::chrono::seconds patience = kDatabasePatience);

  /// One statement that reads. It waits for no writer.
  Rows query(std::string_view sql, Parameters parameters = {}, Patience patience = {});

  /// One statement that writes, as a transaction of its own.
  Rows change(std::string_view sql, Parameters parameters = {});

  /// Commits all of `work` or none of it. `work` may run more than once, and must reach the
  /// database only through its argument. Writers take turns, so `work` must be short.
  void transact(const std::function<void(Connection&)>& work, Patience patience = {});

  /// Copies SQLite's write-ahead log into the database, and holds up nobody else. Whoever writes
  /// mebibytes calls this between transactions, so that the cost does not fall on a small call.
  void absorb_log();

  /// Empties that log, which still holds what was deleted, unless that would hold up a writer.
  void wipe_log();

  /// Has every call, begun or not, give up within `grace`. For a server that is stopping.
  void close_within(std::chrono::seconds grace) { curfew_ = Deadline::Clock::now() + grace; }

  [[nodiscard]] Deadline deadline(Patience patience = {}) const {
    return Deadline(patience.value_or(patience_), &curfew_);
  }

 private:
  class Loan;
  using Connect = std::function<std::unique_ptr<Connection>(const Deadline&)>;

  Database(Connect connect, bool is_sqlite, std::chrono::seconds patience);

  Connect connect_;
  bool is_sqlite_;
  std::chrono::seconds patience_;
  Deadline::Curfew curfew_{Deadline::Clock::time_point::max()};
  Turnstile writers_;
  Turnstile borrowers_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<Connection>> idle_;
};

}  // namespace cocoa::service
