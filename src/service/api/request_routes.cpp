// Requests, the decisions on them, their results and advice.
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

Json request_json(const Request& request) {
  Json counts = Json::array();
  for (const Count& count : request.counts) {
    counts.push_back({{"task", count.task}, {"findings", count.findings}});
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
      {"created_at", time_json(request.created_at)},
      {"decided_at", time_json(request.decided_at)},
      {"started_at", time_json(request.started_at)},
      {"finished_at", time_json(request.finished_at)},
  };
}

Json advice_json(const Advice& advice) {
  return {{"id", advice.id},
          {"author", advice.author},
          {"task", advice.task},
          {"text", advice.text},
          {"created_at", time_json(advice.created_at)}};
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

std::vector<std::string> chosen_built_ins(const Service& service,
                                          const std::vector<std::string>& chosen) {
  std::vector<std::string> ids;
  ids.reserve(service.built_in_tasks.size());
  for (const rules::Task& task : service.built_in_tasks) ids.push_back(task.id);
  return chosen.empty() ? ids : pick("built-in task", chosen, ids);
}

std::vector<std::string> chosen_with_rules(Service& service, const rules::TaskChoice& choice,
                                           const std::string& rules, bool with_rules_tasks) {
  if (rules.size() > kMaxRulesBytes) {
    throw Rejection(Reason::TooLarge,
                    fmt::format("a rules file can have {} at most", human_size(kMaxRulesBytes)));
  }
  service.rules_readers.acquire();
  const auto release = [](Service* held) { held->rules_readers.release(); };
  const std::unique_ptr<Service, decltype(release)> turn(&service, release);
  const Caps caps{std::min(service.caps.time, kRulesCaps.time),
                  std::min(service.caps.memory, kRulesCaps.memory)};
  std::vector<std::string> ids = resolve_tasks(choice, rules, with_rules_tasks, caps);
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

http::Response approve_request(Call& call) {
  // Opened only to see that it will open. What is inside is read by the job.
  const crypto::SecretText opened(call.service.key.unseal_grant(call.body));
  approve(call.database, call.account.name, call.id, call.body);
  call.service.workers.wake();
  return show_request(call);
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

http::Response download_result(Call& call) {
  return file_reply(get_result(call.database, call.id));
}

http::Response show_advice(Call& call) {
  return json_reply(list_json(list_advice(call.database, call.id), advice_json));
}

http::Response create_advice(Call& call) {
  const Fields fields(call.body, {"task", "text"});
  const Advice advice{.author = call.account.name,
                      .task = fields.maybe_text("task").value_or(""),
                      .text = fields.text("text")};
  return json_reply(advice_json(add_advice(call.database, call.id, advice)));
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
       .answer = approve_request},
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
      {.method = "GET",
       .path = "/v1/requests/{request}/result",
       .name = "downloadResult",
       .summary = "The result file, for `cocoa reveal`",
       .who = Who::Owner,
       .gives = kFileBody,
       .answer = download_result},
      {.method = "GET",
       .path = "/v1/requests/{request}/advice",
       .name = "listAdvice",
       .summary = "The advice on a result, oldest first",
       .who = Who::Anyone,
       .gives = "Advice[]",
       .answer = show_advice},
      {.method = "POST",
       .path = "/v1/requests/{request}/advice",
       .name = "createAdvice",
       .summary = "Attach advice to a result",
       .who = Who::Analyser,
       .takes = "NewAdvice",
       .status = 201,
       .gives = "Advice",
       .answer = create_advice},
  };
}

}  // namespace cocoa::service
