#pragma once

#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <mutex>
#include <stop_token>
#include <thread>
#include <vector>

#include "service/jobs/child.h"
#include "service/store/queue.h"
#include "service/store/service_key.h"

namespace cocoa::service {

struct WorkerOptions {
  unsigned count = 1;
  std::chrono::seconds lease{30};
  Caps caps;
};

/// Threads that take jobs from the queue. Destroying them puts running jobs back.
class Workers {
 public:
  Workers(Database& database, const ServiceKey& key, const WorkerOptions& options);
  ~Workers();

  /// Has every worker put its job back and take no other. It does not wait for that.
  void stop();

  /// Tells of a new job. Those that other servers queue are found by polling.
  void wake();

 private:
  void serve(const std::stop_token& stop);
  void run(const Job& job, const std::stop_token& stop);
  /// Also finds the digest of the sealed grant, for the attestation.
  Outcome analyse(const Job& job, crypto::Digest& grant_digest,
                  const std::function<bool()>& carry_on);

  Database& database_;
  const ServiceKey& key_;
  WorkerOptions options_;
  std::mutex mutex_;
  std::condition_variable_any woken_;
  std::uint64_t wakes_ = 0;
  std::vector<std::jthread> threads_;
};

}  // namespace cocoa::service
