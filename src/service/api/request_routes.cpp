// Requests, and the decisions on them.
#include <absl/strings/ascii.h>
#include <fmt/format.h>

#include <algorithm>

#include "base/text.h"
#include "service/api/route.h"
#include "service/jobs/work.h"
#include "service/store/requests.h"

namespace cocoa::service {
namespace {

/// The caller waits for this child, so its caps are tighter than a job's.
constexpr Caps kRulesCaps{std::chrono::seconds(30), std::uint64_t{1} << 30};
/// Time for another caller's child and then this one's, within the two minutes that clients wait.
constexpr std::chrono::seconds kRulesPatience{90};

Json request_json(const Request& request) {
  Json counts = Json::array();
  for (const Count& count : request.counts) {
    counts.push_back(
        {{"task", count.task}, {"findings", count.findings}, {"undecided", count.undecided}});
  }
  return {
      {"id", request.id},
      {"project", {{"id", request.project}, {"name", request.project_name}}},
      {"index",
       {{"id", request.index}, {"label", request.index_label}, {"sha256", request.index_sha256}}},
      {"requester", request.requester},
      {"tasks", request.tasks},
      {"sources", request.sources},
      {"note", request.note},
      {"has_rules", request.has_rules},
      {"state", request.state},
      {"reason", request.reason},
      {"attempts", request.attempts},
      {"jobs_ahead", request.jobs_ahead ? Json(*request.jobs_ahead) : Json()},
      {"counts", counts},
      {"has_attestation", request.has_attestation},
      {"created_at", time_json(request.created_at)},
      {"decided_at", time_json(request.decided_at)},
      {"started_at", time_json(request.started_at)},
      {"finished_at", time_json(request.finished_at)},
  };
}

/// The words of `known` that `chosen` names, in the order of `known`.
std::vector<std::string> pick(std::string_view what, const std::vector<std::string>& chosen,
                              std::vector<std::string> known) {
  for (const std::string& word : chosen) {
    if (std::find(known.begin(), known.end(), word) != known.end()) continue;
    throw Rejection(Reason::Invalid,
                    fmt::format("there is no {} '{}', only: {}", what,
                                printable(word.substr(0, kMaxNameBytes)), fmt::join(known, ", ")));
  }
  std::erase_if(known, [&](const std::string& word) {
    return std::find(chosen.begin(), chosen.end(), word) == chosen.end();
  });
  return known;
}

std::vector<std::string> chosen_sources(const std::vector<std::string>& chosen) {
  if (chosen.empty()) return rules::TaskChoice().source_kinds;
  if (std::find(chosen.begin(), chosen.end(), "all") != chosen.end()) return source_kinds();
  return pick("kind of source", chosen, source_kinds());
}

std::vector<std::string> chosen_built_ins(const Service& service, std::vector<std::string> chosen) {
  if (chosen.empty()) return service.usual_tasks;
  for (std::string& id : chosen) absl::AsciiStrToLower(&id);
  const bool wants_all = std::erase(chosen, "all") > 0;
  std::vector<std::string> all = ids_of(service.built_in_tasks);
  std::vector<std::string> named = pick("built-in task", chosen, all);
  return wants_all ? all : named;
}

std::vector<std::string> chosen_with_rules(Service& service, const rules::TaskChoice& choice,
                                           const std::string& rules, bool with_rules_tasks) {
  if (rules.size() > kMaxRulesBytes) {
    throw Rejection(Reason::TooLarge,
                    fmt::format("a rules file can have {} at most", human_size(kMaxRulesBytes)));
  }
  const Deadline deadline = service.database.deadline(kRulesPatience);
  const Turnstile::Turn turn(service.rules_readers, deadline);
  const Caps caps{std::min(service.caps.time, kRulesCaps.time),
                  std::min(service.caps.memory, kRulesCaps.memory)};
  std::vector<std::string> ids =
      resolve_tasks(choice, rules, with_rules_tasks, caps, [&] { return !deadline.has_passed(); });
  if (ids.size() > kMaxRequestTasks) {
    throw Rejection(Reason::TooLarge,
                    fmt::format("a request can have {} tasks at most", kMaxRequestTasks));
  }
  for (const std::string& id : ids) check_name("a task's id", id);
  return ids;
}

http::Response show_request(Call& call) {
  return json_reply(request_json(get_request(call.database, call.id)));
}

http::Response create_request(Call& call) {
  const Fields fields(call.body, {"tasks", "sources", "note", "rules", "with_rules_tasks"});
  NewRequest request{.project = call.project,
                     .index = call.id,
                     .requester = call.account.name,
                     .sources = chosen_sources(fields.texts("sources")),
                     .note = fields.maybe_text("note").value_or("")};
  if (const std::optional<std::string> rules = fields.maybe_text("rules")) {
    request.tasks = chosen_with_rules(call.service, {fields.texts("tasks"), request.sources},
                                      *rules, fields.flag("with_rules_tasks"));
    request.sealed_rules = call.service.key.seal_rules(*rules);
  } else {
    request.tasks = chosen_built_ins(call.service, fields.texts("tasks"));
  }
  return json_reply(request_json(get_request(call.database, add_request(call.database, request))));
}

http::Response show_requests(Call& call) {
  const RequestFilter filter{call.project_filter(), call.query("state")};
  if (filter.state) {
    pick("state", {*filter.state},
         {"waiting", "queued", "running", "done", "failed", "refused", "withdrawn"});
  }
  const auto fetch = [&](Page page) {
    return list_requests(call.database, call.account.name, filter, page);
  };
  return json_reply(page_json(call, fetch, request_json));
}

bool is_requester(const Call& call) {
  return get_request(call.database, call.id).requester == call.account.name;
}

http::Response show_rules(Call& call) {
  if (call.account.role != Role::Owner && !is_requester(call)) {
    throw Rejection(Reason::Forbidden,
                    "only the owner and the requester can read a request's rules");
  }
  return json_reply(
      {{"rules", call.service.key.unseal_rules(get_sealed_rules(call.database, call.id))}});
}

class Approving final : public http::Exchange {
 public:
  explicit Approving(const Call& call)
      : call_(call),
        upload_(call.database, call.account.name, call.service.limits.storage,
                call.head.length.value_or(0)) {}

  void receive(std::string_view piece) override { upload_.append(piece); }

  http::Response finish() override {
    const StoredGrant& grant = upload_.finish();
    check_that_it_opens(grant);
    approve(call_.database, call_.account.name, call_.id, grant);
    call_.service.workers.wake();
    return show_request(call_);
  }

 private:
  /// What is inside is read by the job.
  void check_that_it_opens(const StoredGrant& grant) const {
    std::optional<Turnstile::Turn> turn;
    if (upload_.size() >= kSmallUploadBytes) {
      turn.emplace(call_.service.large_grant_readers, call_.database.deadline());
    }
    const crypto::SecretText opened(
        call_.service.key.unseal_grant(read_grant_file(call_.database, grant)));
  }

  Call call_;
  GrantUpload upload_;
};

std::unique_ptr<http::Exchange> approve_request(Call& call) {
  return std::make_unique<Approving>(call);
}

http::Response refuse_request(Call& call) {
  const std::string reason = Fields(call.body, {"reason"}).maybe_text("reason").value_or("");
  refuse(call.database, call.account.name, call.id, reason);
  return show_request(call);
}

http::Response withdraw_request(Call& call) {
  if (!is_requester(call)) {
    throw Rejection(Reason::Forbidden, "only the requester can withdraw a request");
  }
  withdraw(call.database, call.account.name, call.id);
  return show_request(call);
}

}  // namespace

std::vector<Route> request_routes() {
  return {
      {.method = "POST",
       .path = "/v1/indexes/{index}/requests",
       .name = "createRequest",
       .summary = "Ask the owner to allow tasks on an index",
       .who = Who::Anyone,
       .takes = "NewRequest",
       .status = 201,
       .gives = "Request",
       .answer = create_request},
      {.method = "GET",
       .path = "/v1/requests",
       .name = "listRequests",
       .summary = "The requests in the account's projects",
       .who = Who::Anyone,
       .query = {"project", "state", "before", "limit"},
       .gives = "Request[]",
       .answer = show_requests},
      {.method = "GET",
       .path = "/v1/requests/{request}",
       .name = "getRequest",
       .summary = "One request, with its progress and counts",
       .who = Who::Anyone,
       .gives = "Request",
       .answer = show_request},
      {.method = "GET",
       .path = "/v1/requests/{request}/rules",
       .name = "getRules",
       .summary = "The rules file of a waiting request, for the owner and the requester",
       .who = Who::Anyone,
       .gives = "Rules",
       .answer = show_rules},
      {.method = "POST",
       .path = "/v1/requests/{request}/approval",
       .name = "approveRequest",
       .summary = "Queue a waiting request, with a grant sealed to the service's key",
       .who = Who::Owner,
       .takes = kFileBody,
       .gives = "Request",
       .stream = approve_request},
      {.method = "POST",
       .path = "/v1/requests/{request}/refusal",
       .name = "refuseRequest",
       .summary = "Refuse a waiting request",
       .who = Who::Owner,
       .takes = "Refusal",
       .gives = "Request",
       .answer = refuse_request},
      {.method = "POST",
       .path = "/v1/requests/{request}/withdrawal",
       .name = "withdrawRequest",
       .summary = "Withdraw a waiting request of one's own",
       .who = Who::Anyone,
       .gives = "Request",
       .answer = withdraw_request},
  };
}

}  // namespace cocoa::service
