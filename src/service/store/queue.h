// Approved requests, as a queue of jobs that any number of servers share.
//
// A worker holds a job under a lease, which it renews while it runs. If the lease lapses, another
// worker takes the job under a new one. Every write names the lease in the statement that changes
// the state, so a job may run twice but ends exactly once, however long its first worker stalls.
#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "service/store/requests.h"

namespace cocoa::service {

struct Job {
  std::string request;
  std::string project;
  std::string index;
  StoredGrant grant;
  std::int64_t attempt = 0;  ///< From 1.
  std::string lease;
};

/// What a job leaves when it is done.
struct Product {
  std::string result;
  std::vector<Count> counts;
  std::string attestation;
};

/// A job that has lost this many servers may be what brings them down, and fails.
inline constexpr std::int64_t kMaxAttempts = 5;

/// Takes a job that is queued or has a lapsed lease. Owners with the fewest jobs running go first,
/// so that one owner's backlog cannot keep every worker; among those, the longest wait does.
std::optional<Job> claim_job(Database& database, std::chrono::milliseconds lease);

/// Each of these does nothing and returns false if the job has passed to another worker or has
/// been deleted. Completing and failing discard the grant.
bool renew_lease(Database& database, const Job& job, std::chrono::milliseconds lease);
bool complete_job(Database& database, const Job& job, const Product& product);
bool fail_job(Database& database, const Job& job, const std::string& reason);

/// Puts the job back in its place in the queue, without counting the attempt.
bool release_job(Database& database, const Job& job);

}  // namespace cocoa::service
