#include "service/jobs/sweeper.h"

#include <fmt/format.h>

#include "service/jobs/log.h"
#include "service/store/sweep.h"

namespace cocoa::service {
namespace {

/// About how long a discarded grant outlives its job in SQLite's log.
constexpr std::chrono::milliseconds kSweepPause{500};
constexpr std::chrono::seconds kSweepPauseAfterFailure{5};
/// Uploads count as abandoned only after an hour, so there is no hurry to look for them.
constexpr std::chrono::minutes kAbandonedPause{5};

}  // namespace

Sweeper::Sweeper(Database& database)
    : database_(database), thread_([this](const std::stop_token& stop) { serve(stop); }) {}

void Sweeper::serve(const std::stop_token& stop) {
  Deadline next_search(Deadline::Clock::duration::zero());
  while (!stop.stop_requested()) {
    std::chrono::milliseconds pause = kSweepPause;
    try {
      if (next_search.has_passed()) {
        discard_abandoned(database_);
        next_search = Deadline(kAbandonedPause);
      }
      if (sweep_some(database_)) continue;
      database_.wipe_log();
    } catch (const std::exception& error) {
      log(fmt::format("sweeper: {}", error.what()));
      pause = kSweepPauseAfterFailure;
    }
    std::unique_lock lock(mutex_);
    stopped_.wait_for(lock, stop, pause, [] { return false; });
  }
}

}  // namespace cocoa::service
