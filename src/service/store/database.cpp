#include "service/store/database.h"

namespace cocoa::service {
namespace {

constexpr unsigned kPostgresConnections = 8;
constexpr int kDeadlockTries = 5;

}  // namespace

/// The use of one place in the pool. A connection that is given back inside a transaction is
/// closed, which rolls the transaction back.
class Database::Loan {
 public:
  explicit Loan(Database& pool) : pool_(pool) {
    std::unique_lock lock(pool_.mutex_);
    pool_.returned_.wait(lock, [this] { return pool_.free_ > 0; });
    --pool_.free_;
    if (pool_.idle_.empty()) return;
    connection_ = std::move(pool_.idle_.back());
    pool_.idle_.pop_back();
  }
  Loan(const Loan&) = delete;
  Loan& operator=(const Loan&) = delete;

  ~Loan() {
    if (connection_ && !connection_->is_reusable()) connection_.reset();
    const std::lock_guard lock(pool_.mutex_);
    if (connection_) pool_.idle_.push_back(std::move(connection_));
    ++pool_.free_;
    pool_.returned_.notify_one();
  }

  Connection& open() {
    if (!connection_ || !connection_->is_reusable()) connection_ = pool_.connect_();
    return *connection_;
  }

 private:
  Database& pool_;
  std::unique_ptr<Connection> connection_;
};

Database Database::sqlite(const std::filesystem::path& file) {
  // With one connection, threads wait their turn here and do not poll the file's lock.
  return {[file] { return connect_sqlite(file); }, 1};
}

Database Database::postgres(const std::string& url) {
  return {[url] { return connect_postgres(url); }, kPostgresConnections};
}

Rows Database::query(std::string_view sql, Parameters parameters) {
  return Loan(*this).open().query(sql, parameters);
}

void Database::transact(const std::function<void(Connection&)>& work) {
  for (int tries = 1;; ++tries) {
    Loan loan(*this);
    Connection& connection = loan.open();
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

}  // namespace cocoa::service
