// What a job leaves: its result and attestation, and the analyser's advice.
#include "service/api/route.h"
#include "service/store/requests.h"

namespace cocoa::service {
namespace {

Json advice_json(const Advice& advice) {
  return {{"id", advice.id},
          {"author", advice.author},
          {"task", advice.task},
          {"text", advice.text},
          {"created_at", time_json(advice.created_at)}};
}

http::Response download_result(Call& call) {
  return file_reply(call, get_result(call.database, call.id));
}

http::Response download_attestation(Call& call) {
  return file_reply(call, get_attestation(call.database, call.id));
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

std::vector<Route> result_routes() {
  return {
      {.method = "GET",
       .path = "/v1/requests/{request}/result",
       .name = "downloadResult",
       .summary = "The result file, for `cocoa reveal`",
       .who = Who::Owner,
       .gives = kFileBody,
       .answer = download_result},
      {.method = "GET",
       .path = "/v1/requests/{request}/attestation",
       .name = "downloadAttestation",
       .summary = "What the service ran and counted, signed with its key, for `cocoa verify`",
       .who = Who::Anyone,
       .gives = kFileBody,
       .answer = download_attestation},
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
