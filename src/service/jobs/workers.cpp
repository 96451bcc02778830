#include "service/jobs/workers.h"

#include <fmt/format.h>

#include "base/text.h"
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
    if (std::chrono::steady_clock::now() - last_ < lease_ / 3) return true;
    bool held = true;
    try {
      held = renew_lease(database_, job_, lease_);
    } catch (const Error& error) {
      // The database may be back in time, and if not, the lease fences the result.
      log(fmt::format("job {}: cannot renew its lease: {}", job_.request, error.what()));
    }
    last_ = std::chrono::steady_clock::now();  // After the wait, so that the job gets its turn.
    return held;
  }

 private:
  Database& database_;
  const Job& job_;
  std::chrono::milliseconds lease_;
  std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
};

/// The counts come from the signed statement, so that the API and the attestation cannot differ.
Product product_of(Analysis analysis, const crypto::Digest& sealed_grant, const ServiceKey& key) {
  analysis.statement.sealed_grant = sealed_grant;
  Product product{std::move(analysis.result), {}, key.sign(analysis.statement)};
  for (const attest::Statement::Task& task : analysis.statement.tasks) {
    product.counts.push_back({printable(task.id.substr(0, kMaxNameBytes)),
                              static_cast<std::int64_t>(task.findings),
                              static_cast<std::int64_t>(task.undecided)});
  }
  return product;
}

}  // namespace

Workers::Workers(Database& database, const ServiceKey& key, const WorkerOptions& options)
    : database_(database), key_(key), options_(options) {
  for (unsigned worker = 0; worker < options.count; ++worker) {
    threads_.emplace_back([this](const std::stop_token& stop) { serve(stop); });
  }
}

Workers::~Workers() { stop(); }

void Workers::stop() {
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
  crypto::Digest grant{};
  const Outcome outcome =
      analyse(job, grant, [&] { return !stop.stop_requested() && heartbeat.beat(); });
  const auto tell = [&](bool held, std::string_view end) {
    log(fmt::format("job {}: {}", job.request, held ? end : "dropped: deleted, or taken over"));
  };
  switch (outcome.kind) {
    case Outcome::Kind::Done:
      return tell(
          complete_job(database_, job, product_of(read_analysis(outcome.bytes), grant, key_)),
          "done");
    case Outcome::Kind::Failed: return tell(fail_job(database_, job, outcome.bytes), "failed");
    case Outcome::Kind::Abandoned: return tell(release_job(database_, job), "put back");
  }
}

Outcome Workers::analyse(const Job& job, crypto::Digest& grant_digest,
                         const std::function<bool()>& carry_on) {
  try {
    const auto size = static_cast<std::uint64_t>(get_index(database_, job.index).size);
    MemoryFile copy;
    for (std::uint64_t copied = 0; copied < size;) {
      if (!carry_on()) return {};
      const std::string chunk = read_chunk(database_, job.index, copied);
      copy.append(chunk);
      copied += chunk.size();
    }
    const crypto::SecretText grant([&] {
      const std::string sealed = read_grant_file(database_, job.grant);
      grant_digest = crypto::sha256(sealed);
      return key_.unseal_grant(sealed);
    }());
    return analyse_in_child(copy, grant.expose_secret(), options_.caps, carry_on);
  } catch (const Rejection& rejection) {
    return {Outcome::Kind::Failed, rejection.what()};
  }
}

}  // namespace cocoa::service
