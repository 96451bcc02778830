#pragma once

#include <condition_variable>
#include <filesystem>
#include <functional>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "service/store/connection.h"

namespace cocoa::service {

/// A pool of connections that threads share. Lost connections are replaced as they are needed.
class Database {
 public:
  static Database sqlite(const std::filesystem::path& file);
  static Database postgres(const std::string& url);

  /// One statement, as a transaction of its own.
  Rows query(std::string_view sql, Parameters parameters = {});

  /// Commits all of `work` or none of it. `work` may run more than once, and must reach the
  /// database only through its argument.
  void transact(const std::function<void(Connection&)>& work);

 private:
  class Loan;
  using Connect = std::function<std::unique_ptr<Connection>()>;

  Database(Connect connect, unsigned capacity) : connect_(std::move(connect)), free_(capacity) {}

  Connect connect_;
  std::mutex mutex_;
  std::condition_variable returned_;
  unsigned free_;
  std::vector<std::unique_ptr<Connection>> idle_;
};

}  // namespace cocoa::service
