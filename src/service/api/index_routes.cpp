// Indexes, which are streamed in and out.
#include "service/api/route.h"

namespace cocoa::service {
namespace {

constexpr unsigned kUploadedStatus = 201;

Json index_json(const StoredIndex& stored) {
  return {{"id", stored.id},         {"project", stored.project},
          {"label", stored.label},   {"size", stored.size},
          {"sha256", stored.sha256}, {"created_at", time_json(stored.created_at)}};
}

class Uploading final : public http::Exchange {
 public:
  explicit Uploading(const Call& call)
      : upload_(call.database, call.account.name, call.id, call.query("label").value_or(""),
                call.service.limits.storage, call.head.length.value_or(0)) {}

  void receive(std::string_view piece) override { upload_.append(piece); }

  http::Response finish() override {
    http::Response response = json_reply(index_json(upload_.finish()));
    response.status = kUploadedStatus;
    return response;
  }

 private:
  Upload upload_;
};

std::unique_ptr<http::Exchange> upload_index(Call& call) {
  pass_throttle(call.service.uploads, call.account, "uploads");
  return std::make_unique<Uploading>(call);
}

http::Response show_indexes(Call& call) {
  const auto fetch = [&](Page page) { return list_indexes(call.database, call.id, page); };
  return json_reply(page_json(call, fetch, index_json));
}

http::Response show_index(Call& call) {
  return json_reply(index_json(get_index(call.database, call.id)));
}

http::Response download_index(Call& call) {
  const auto size = static_cast<std::uint64_t>(get_index(call.database, call.id).size);
  return file_reply(call, size, [&database = call.database, id = call.id](std::uint64_t start) {
    return read_chunk(database, id, start);
  });
}

http::Response remove_index(Call& call) {
  delete_index(call.database, call.account.name, call.id);
  return {};
}

}  // namespace

std::vector<Route> index_routes() {
  return {
      {.method = "GET",
       .path = "/v1/projects/{project}/indexes",
       .name = "listIndexes",
       .summary = "A project's indexes",
       .who = Who::Anyone,
       .query = {"before", "limit"},
       .gives = "Index[]",
       .answer = show_indexes},
      {.method = "POST",
       .path = "/v1/projects/{project}/indexes",
       .name = "uploadIndex",
       .summary = "Upload an index; the same bytes again give the same index",
       .who = Who::Owner,
       .query = {"label"},
       .takes = kFileBody,
       .status = kUploadedStatus,
       .gives = "Index",
       .stream = upload_index},
      {.method = "GET",
       .path = "/v1/indexes/{index}",
       .name = "getIndex",
       .summary = "One index",
       .who = Who::Anyone,
       .gives = "Index",
       .answer = show_index},
      {.method = "DELETE",
       .path = "/v1/indexes/{index}",
       .name = "deleteIndex",
       .summary = "Delete an index with its requests and their results",
       .who = Who::Owner,
       .status = 204,
       .answer = remove_index},
      {.method = "GET",
       .path = "/v1/indexes/{index}/content",
       .name = "downloadIndex",
       .summary = "The index file",
       .who = Who::Owner,
       .gives = kFileBody,
       .answer = download_index},
  };
}

}  // namespace cocoa::service
