#include "service/store/database.h"

namespace cocoa::service {
namespace {

constexpr unsigned kConnections = 8;
/// Writers can wait for each other's rows, and must leave some connections to the readers.
constexpr unsigned kPostgresWriters = 6;
/// SQLite admits one writer. The others wait in order here, and do not race for the file's lock.
constexpr unsigned kSqliteWriters = 1;
constexpr int kDeadlockTries = 5;

/// Writers are held up while the log is wiped, so it must be nearly absorbed and free of readers.
constexpr std::chrono::milliseconds kWipePatience{100};

}  // namespace

/// The use of one place in the pool. A connection that is given back inside a transaction or a
/// statement is closed, which rolls the transaction back.
class Database::Loan {
 public:
  Loan(Database& pool, const Deadline& deadline) : pool_(pool), turn_(pool.borrowers_, deadline) {
    connection_ = take_idle();
    if (!connection_ || !connection_->is_reusable()) connection_ = pool_.connect_(deadline);
    connection_->set_deadline(deadline);
  }
  Loan(const Loan&) = delete;
  Loan& operator=(const Loan&) = delete;

  ~Loan() {
    if (!connection_->is_reusable()) return;
    const std::lock_guard lock(pool_.mutex_);
    pool_.idle_.push_back(std::move(connection_));
  }

  [[nodiscard]] Connection& connection() const { return *connection_; }

 private:
  std::unique_ptr<Connection> take_idle() {
    const std::lock_guard lock(pool_.mutex_);
    if (pool_.idle_.empty()) return nullptr;
    std::unique_ptr<Connection> newest = std::move(pool_.idle_.back());
    pool_.idle_.pop_back();
    return newest;
  }

  Database& pool_;
  Turnstile::Turn turn_;
  std::unique_ptr<Connection> connection_;
};

Database::Database(Connect connect, bool is_sqlite, std::chrono::seconds patience)
    : connect_(std::move(connect)),
      is_sqlite_(is_sqlite),
      patience_(patience),
      writers_(is_sqlite ? kSqliteWriters : kPostgresWriters, "a turn to write to the database"),
      borrowers_(kConnections, "a connection to the database") {}

Database Database::sqlite(const std::filesystem::path& file, std::chrono::seconds patience) {
  return {[file](const Deadline& by) { return connect_sqlite(file, by); }, true, patience};
}

Database Database::postgres(const std::string& url, std::chrono::seconds patience) {
  return {[url](const Deadline& by) { return connect_postgres(url, by); }, false, patience};
}

Rows Database::query(std::string_view sql, Parameters parameters, Patience patience) {
  return Loan(*this, deadline(patience)).connection().query(sql, parameters);
}

Rows Database::change(std::string_view sql, Parameters parameters) {
  Rows rows;
  transact([&](Connection& connection) { rows = connection.query(sql, parameters); });
  return rows;
}

void Database::transact(const std::function<void(Connection&)>& work, Patience patience) {
  const Deadline end = deadline(patience);
  const Turnstile::Turn turn(writers_, end);
  for (int tries = 1;; ++tries) {
    const Loan loan(*this, end);
    Connection& connection = loan.connection();
    try {
      connection.script("{begin}");
      work(connection);
      connection.script("COMMIT");
      return;
    } catch (const Deadlock&) {
      if (tries == kDeadlockTries) throw;
    } catch (const Error& error) {
      // After a refusal the connection is sound, and worth keeping.
      if (error.kind() == ErrorKind::Refused) connection.script("ROLLBACK");
      throw;
    }
  }
}

void Database::absorb_log() {
  if (is_sqlite_) query("PRAGMA wal_checkpoint(PASSIVE)");
}

void Database::wipe_log() {
  if (!is_sqlite_) return;
  // If absorbing takes long, much more may have been written meanwhile.
  const Deadline soon(kWipePatience);
  Row pages = query("PRAGMA wal_checkpoint(PASSIVE)").at(0);
  const bool is_busy = pages.number() != 0;
  const std::int64_t logged = pages.number();
  const std::int64_t absorbed = pages.number();
  if (is_busy || logged <= 0 || absorbed < logged || soon.has_passed()) return;

  const Turnstile::Turn turn(writers_, deadline());
  const Loan loan(*this, deadline());
  loan.connection().set_deadline(Deadline(kWipePatience));
  loan.connection().query("PRAGMA wal_checkpoint(TRUNCATE)");
}

}  // namespace cocoa::service
