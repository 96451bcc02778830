#include "service/jobs/workers.h"

#include <fmt/format.h>

#include "base/text.h"
#include "index/result.h"
#include "service/jobs/log.h"
#include "service/jobs/work.h"
#include "service/store/indexes.h"
#include "service/store/rejection.h"

namespace cocoa::service {
namespace {

constexpr std::chrono::milliseconds kIdlePause{500};
constexpr std::chrono::milliseconds kPauseAfterFailure{2000};

/// Renews a job's lease when a third of it has run.
class Heartbeat {
 public:
  Heartbeat(Database& database, const Job& job, std::chrono::milliseconds lease)
      : database_(database), job_(job), lease_(lease) {}

  /// False once the job is known to be another's.
  bool beat() {
    const auto now = std::chrono::steady_clock::now();
    if (now - last_ < lease_ / 3) return true;
    last_ = now;
    try {
      return renew_lease(database_, job_, lease_);
    } catch (const Error& error) {
      // The database may be back in time, and if not, the lease fences the result.
      log(fmt::format("job {}: cannot renew its lease: {}", job_.request, error.what()));
      return true;
    }
  }

 private:
  Database& database_;
  const Job& job_;
  std::chrono::milliseconds lease_;
  std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
};

std::vector<Count> counts_of(std::string_view result) {
  std::vector<Count> counts;
  for (const index::Result::Task& task : index::read_result(result, "the result").tasks) {
    counts.push_back({printable(task.id.substr(0, kMaxNameBytes)),
                      static_cast<std::int64_t>(task.answer.findings)});
  }
  return counts;
}

}  // namespace

Workers::Workers(Database& database, const ServiceKey& key, const WorkerOptions& options)
    : database_(database), key_(key), options_(options) {
  for (unsigned worker = 0; worker < options.count; ++worker) {
    threads_.emplace_back([this](const std::stop_token& stop) { serve(stop); });
  }
}

Workers::~Workers() {
  // All at once, or one would take up the job that another has just put back.
  for (std::jthread& thread : threads_) thread.request_stop();
}

void Workers::wake() {
  const std::lock_guard lock(mutex_);
  ++wakes_;
  woken_.notify_one();
}

void Workers::serve(const std::stop_token& stop) {
  std::unique_lock lock(mutex_);
  while (!stop.stop_requested()) {
    const std::uint64_t seen = wakes_;
    lock.unlock();
    std::chrono::milliseconds pause = kIdlePause;
    try {
      if (const std::optional<Job> job = claim_job(database_, options_.lease)) {
        run(*job, stop);
        pause = {};
      }
    } catch (const std::exception& error) {
      // This is the server's trouble and not the job's, which is retried when its lease lapses.
      log(fmt::format("worker: {}", error.what()));
      pause = kPauseAfterFailure;
    }
    lock.lock();
    woken_.wait_for(lock, stop, pause, [&] { return wakes_ != seen; });
  }
}

void Workers::run(const Job& job, const std::stop_token& stop) {
  log(fmt::format("job {}: started, attempt {}", job.request, job.attempt));
  Heartbeat heartbeat(database_, job, options_.lease);
  const Outcome outcome = analyse(job, [&] { return !stop.stop_requested() && heartbeat.beat(); });
  const auto tell = [&](bool held, std::string_view end) {
    log(fmt::format("job {}: {}", job.request, held ? end : "dropped: deleted, or taken over"));
  };
  switch (outcome.kind) {
    case Outcome::Kind::Done:
      return tell(complete_job(database_, job, outcome.bytes, counts_of(outcome.bytes)), "done");
    case Outcome::Kind::Failed: return tell(fail_job(database_, job, outcome.bytes), "failed");
    case Outcome::Kind::Abandoned: return tell(release_job(database_, job), "put back");
  }
}

Outcome Workers::analyse(const Job& job, const std::function<bool()>& carry_on) {
  try {
    const auto size = static_cast<std::uint64_t>(get_index(database_, job.index).size);
    MemoryFile copy;
    for (std::uint64_t copied = 0; copied < size;) {
      if (!carry_on()) return {};
      const std::string chunk = read_chunk(database_, job.index, copied);
      copy.append(chunk);
      copied += chunk.size();
    }
    const crypto::SecretText grant(key_.unseal_grant(job.sealed_grant));
    return analyse_in_child(copy, grant.expose_secret(), options_.caps, carry_on);
  } catch (const Rejection& rejection) {
    return {Outcome::Kind::Failed, rejection.what()};
  }
}

}  // namespace cocoa::service
