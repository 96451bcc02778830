// What the routes work with.
#pragma once

#include <chrono>
#include <cstddef>
#include <string>
#include <vector>

#include "rules/load.h"
#include "service/api/throttle.h"
#include "service/jobs/work.h"
#include "service/jobs/workers.h"
#include "service/store/indexes.h"
#include "service/store/service_key.h"

namespace cocoa::service {

inline constexpr std::size_t kMaxJsonBytes = 2 << 20;
inline constexpr std::size_t kMaxRulesBytes = 1 << 20;
inline constexpr std::size_t kMaxRequestTasks = 256;

/// The kinds themselves, without the word "all".
inline std::vector<std::string> source_kinds() {
  return {rules::kSourceKinds.begin(), rules::kSourceKinds.end() - 1};
}

/// Rates are for each account on each server.
struct Limits {
  StorageLimits storage;
  unsigned calls_per_minute = 1200;
  unsigned uploads_per_hour = 240;
};

struct Service {
  Database& database;
  const ServiceKey& key;
  Workers& workers;
  Limits limits;
  Caps caps;

  std::vector<rules::Task> built_in_tasks = rules::load_tasks({{"all"}});
  /// Those that run when a request names none.
  std::vector<std::string> usual_tasks = ids_of(rules::load_tasks({}));
  Throttle calls{limits.calls_per_minute, std::chrono::minutes(1)};
  Throttle uploads{limits.uploads_per_hour, std::chrono::hours(1)};
  // Each of these takes much memory for a moment, so only two callers do it at a time.
  Turnstile rules_readers{2, "a turn to read a rules file"};
  Turnstile large_grant_readers{2, "a turn to open a large grant"};
};

}  // namespace cocoa::service
