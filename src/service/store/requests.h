// Requests for analysis, from the asking to the advice. Their runs are in queue.h.
//
//     waiting -> queued <-> running -> done | failed
//            \-> refused | withdrawn
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "service/store/audit.h"
#include "service/store/grants.h"

namespace cocoa::service {

struct Count {
  std::string task;
  std::int64_t findings = 0;   ///< Sinks that input reaches.
  std::int64_t undecided = 0;  ///< Sinks that the search could neither reach nor rule out.
};

struct Request {
  std::int64_t seq = 0;
  std::string id;
  std::string project;
  std::string project_name;
  std::string index;
  std::string index_label;
  std::string index_sha256;
  std::string requester;
  std::vector<std::string> tasks;
  std::vector<std::string> sources;
  std::string note;
  bool has_rules = false;
  std::string state;
  std::string reason;  ///< Why it was refused, or failed.
  std::int64_t attempts = 0;
  Time created_at = 0;
  std::optional<Time> decided_at;
  std::optional<Time> started_at;
  std::optional<Time> finished_at;
  std::optional<std::int64_t> jobs_ahead;  ///< While it is queued.
  bool has_attestation = false;
  std::vector<Count> counts;  ///< Once it is done.
};

struct NewRequest {
  std::string project;
  std::string index;
  std::string requester;
  std::vector<std::string> tasks;  ///< Like `sources`, words without commas.
  std::vector<std::string> sources;
  std::string note;
  std::optional<std::string> sealed_rules;
};

struct RequestFilter {
  std::optional<std::string> project;
  std::optional<std::string> state;
};

struct Advice {
  std::string id;
  std::string author;
  std::string task;  ///< Empty: about the whole result.
  std::string text;
  Time created_at = 0;
};

inline constexpr std::int64_t kMaxOpenRequests = 1000;  ///< For each project.
inline constexpr std::int64_t kMaxAdvice = 100;         ///< For each request.

std::string add_request(Database& database, const NewRequest& request);
Request get_request(Database& database, const std::string& id);
std::vector<Request> list_requests(Database& database, const std::string& account,
                                   const RequestFilter& filter, Page page);

/// Rules are kept only while their request waits.
std::string get_sealed_rules(Database& database, const std::string& id);

/// The three ways out of `waiting`. Only the first to come succeeds.
void approve(Database& database, const std::string& owner, const std::string& id,
             const StoredGrant& grant);
void refuse(Database& database, const std::string& owner, const std::string& id,
            const std::string& reason);
void withdraw(Database& database, const std::string& requester, const std::string& id);

std::string get_result(Database& database, const std::string& id);
std::string get_attestation(Database& database, const std::string& id);

/// Takes the author, task and text of `advice`, and gives the whole record.
Advice add_advice(Database& database, const std::string& request, Advice advice);
std::vector<Advice> list_advice(Database& database, const std::string& request);

}  // namespace cocoa::service
