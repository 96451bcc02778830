// The service itself, the caller's account and tokens, and the audit log.
#include "service/api/route.h"

namespace cocoa::service {
namespace {

/// Load balancers commonly give a check ten seconds.
constexpr std::chrono::seconds kHealthPatience{5};

http::Response show_health(Call& call) {
  call.database.query("SELECT count(*) FROM migrations", {}, kHealthPatience);
  return json_reply({{"status", "ok"}});
}

http::Response show_description(Call& /*call*/) { return json_reply(describe_api()); }

http::Response show_service(Call& call) {
  const Service& service = call.service;
  Json tasks = Json::array();
  for (const rules::Task& task : service.built_in_tasks) {
    tasks.push_back({{"id", task.id}, {"title", task.title}, {"by_default", task.by_default}});
  }
  return json_reply({
      {"version", COCOA_VERSION},
      {"key", service.key.public_key().to_text()},
      {"fingerprint", service.key.public_key().fingerprint()},
      {"tasks", tasks},
      {"sources", source_kinds()},
      {"limits",
       {{"index_bytes", service.limits.storage.index_bytes},
        {"owner_bytes", service.limits.storage.owner_bytes},
        {"grant_bytes", service.limits.storage.grant_bytes},
        {"rules_bytes", kMaxRulesBytes},
        {"calls_per_minute", service.limits.calls_per_minute},
        {"uploads_per_hour", service.limits.uploads_per_hour},
        {"job_seconds", service.caps.time.count()},
        {"job_bytes", service.caps.memory}}},
  });
}

http::Response show_account(Call& call) {
  return json_reply({{"name", call.account.name}, {"role", role_name(call.account.role)}});
}

http::Response show_tokens(Call& call) {
  return json_reply(
      list_json(list_tokens(call.database, call.account.name), [](const Token& token) {
        return Json{{"id", token.id},
                    {"label", token.label},
                    {"created_at", time_json(token.created_at)},
                    {"revoked_at", time_json(token.revoked_at)}};
      }));
}

http::Response create_token(Call& call) {
  const std::string label = Fields(call.body, {"label"}).maybe_text("label").value_or("");
  const NewToken token = add_token(call.database, call.account.name, call.account.name, label);
  return json_reply({{"id", token.id}, {"token", token.secret}});
}

http::Response revoke_token(Call& call) {
  revoke_tokens(call.database, call.account.name, call.account.name, call.id);
  return {};
}

Json audit_json(const AuditEntry& entry) {
  const Event& event = entry.event;
  Json project;
  if (event.project) project = {{"id", *event.project}, {"name", entry.project_name.value_or("")}};
  return {{"at", time_json(entry.at)}, {"actor", event.actor ? Json(*event.actor) : Json()},
          {"action", event.action},    {"project", project},
          {"subject", event.subject},  {"detail", event.detail}};
}

http::Response show_audit(Call& call) {
  const auto fetch = [&](Page page) {
    return list_audit(call.database, call.account.name, call.project_filter(), page);
  };
  return json_reply(page_json(call, fetch, audit_json));
}

}  // namespace

std::vector<Route> account_routes() {
  return {
      {.method = "GET",
       .path = "/healthz",
       .name = "getHealth",
       .summary = "Whether the server can reach its database",
       .who = Who::Public,
       .gives = "Health",
       .answer = show_health},
      {.method = "GET",
       .path = "/openapi.json",
       .name = "getDescription",
       .summary = "This description",
       .who = Who::Public,
       .gives = "Description",
       .answer = show_description},
      {.method = "GET",
       .path = "/v1/service",
       .name = "getService",
       .summary = "The service's public key, built-in tasks and limits",
       .who = Who::Anyone,
       .gives = "Service",
       .answer = show_service},
      {.method = "GET",
       .path = "/v1/account",
       .name = "getAccount",
       .summary = "Whose token this is",
       .who = Who::Anyone,
       .gives = "Account",
       .answer = show_account},
      {.method = "GET",
       .path = "/v1/tokens",
       .name = "listTokens",
       .summary = "The account's tokens",
       .who = Who::Anyone,
       .gives = "Token[]",
       .answer = show_tokens},
      {.method = "POST",
       .path = "/v1/tokens",
       .name = "createToken",
       .summary = "Make a token, which is shown only this once",
       .who = Who::Anyone,
       .takes = "NewToken",
       .status = 201,
       .gives = "TokenSecret",
       .answer = create_token},
      {.method = "DELETE",
       .path = "/v1/tokens/{token}",
       .name = "revokeToken",
       .summary = "Revoke one of the account's tokens",
       .who = Who::Anyone,
       .status = 204,
       .answer = revoke_token},
      {.method = "GET",
       .path = "/v1/audit",
       .name = "listAudit",
       .summary = "The audit log of the account and its projects",
       .who = Who::Anyone,
       .query = {"project", "before", "limit"},
       .gives = "AuditEntry[]",
       .answer = show_audit},
  };
}

}  // namespace cocoa::service
