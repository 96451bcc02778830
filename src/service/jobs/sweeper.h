#pragma once

#include <condition_variable>
#include <mutex>
#include <stop_token>
#include <thread>

#include "service/store/database.h"

namespace cocoa::service {

/// The thread that removes what deletions have hidden, and then wipes it from the database's log.
/// All that it needs is in the database, so any server finishes what another left.
class Sweeper {
 public:
  explicit Sweeper(Database& database);

 private:
  void serve(const std::stop_token& stop);

  Database& database_;
  std::mutex mutex_;
  std::condition_variable_any stopped_;
  std::jthread thread_;
};

}  // namespace cocoa::service
