// The routes are a table, from which both the dispatch and /openapi.json are made.
#pragma once

#include <chrono>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <nlohmann/json.hpp>

#include "service/api/service.h"
#include "service/http/message.h"
#include "service/store/accounts.h"
#include "service/store/rejection.h"

namespace cocoa::service {

using Json = nlohmann::json;

/// A request that has passed the gates.
struct Call {
  Service& service;
  Database& database;
  const http::Head& head;
  Account account;
  std::string id;       ///< What stands for the route's `{...}`.
  std::string project;  ///< That holds it, if it lies in one.
  std::string body;

  [[nodiscard]] std::optional<std::string> query(std::string_view name) const;
  /// The `project` parameter, which the account must be able to see.
  [[nodiscard]] std::optional<std::string> project_filter() const;
  /// The `before` and `limit` parameters.
  [[nodiscard]] Page page() const;
};

enum class Who : std::uint8_t { Public, Anyone, Owner, Analyser };

/// In place of a schema's name, for a body that is one of cocoa's files.
inline constexpr std::string_view kFileBody = "file";

struct Route {
  std::string_view method;
  std::string_view path;
  std::string_view name;
  std::string_view summary;
  Who who = Who::Owner;
  std::vector<std::string_view> query;  ///< Named, like `takes` and `gives`, in schemas.json.
  std::string_view takes;
  unsigned status = 200;
  std::string_view gives;  ///< A schema, or with "[]" after it a list of them.

  /// One of the two: `answer` is given the whole body, `stream` sees it arrive.
  http::Response (*answer)(Call&) = nullptr;
  std::unique_ptr<http::Exchange> (*stream)(Call&) = nullptr;
};

std::vector<Route> account_routes();
std::vector<Route> project_routes();
std::vector<Route> index_routes();
std::vector<Route> request_routes();
std::vector<Route> result_routes();
const std::vector<Route>& all_routes();

Json describe_api();

/// A JSON object from a caller. A member that is not `known` is refused, since it may be a typo.
class Fields {
 public:
  Fields(std::string_view body, std::initializer_list<std::string_view> known);

  [[nodiscard]] std::string text(const std::string& name) const;
  [[nodiscard]] std::optional<std::string> maybe_text(const std::string& name) const;
  [[nodiscard]] std::vector<std::string> texts(const std::string& name) const;
  [[nodiscard]] bool flag(const std::string& name) const;

 private:
  [[nodiscard]] const Json* find(const std::string& name) const;

  Json object_;
};

class TooFast : public Rejection {
 public:
  TooFast(std::string_view what, std::chrono::seconds wait)
      : Rejection(Reason::TooFast, "too many " + std::string(what) + ": try again in " +
                                       std::to_string(wait.count()) + " s"),
        wait_(wait) {}

  [[nodiscard]] std::chrono::seconds wait() const { return wait_; }

 private:
  std::chrono::seconds wait_;
};

/// Throws TooFast if the account must wait.
void pass_throttle(Throttle& throttle, const Account& account, std::string_view what);

bool is_id(std::string_view text);

/// The route decides the status.
http::Response json_reply(const Json& value);

/// A file, or the rest of it if the caller resumes a download with `Range: bytes=N-`. `fetch` gives
/// some of the bytes from `start` on.
http::Response file_reply(const Call& call, std::uint64_t size,
                          std::function<std::string(std::uint64_t start)> fetch);
http::Response file_reply(const Call& call, std::string bytes);

Json time_json(std::optional<Time> time);

template <typename Record, typename Show>
Json list_json(const std::vector<Record>& records, Show show) {
  Json items = Json::array();
  for (const Record& record : records) items.push_back(show(record));
  return {{"items", std::move(items)}, {"next", nullptr}};
}

/// `fetch` is asked for one record more than the page holds, to learn whether another follows.
template <typename Fetch, typename Show>
Json page_json(const Call& call, Fetch fetch, Show show) {
  const Page page = call.page();
  auto records = fetch(Page{page.before, page.limit + 1});
  const bool more = std::ssize(records) > page.limit;
  if (more) records.pop_back();
  Json list = list_json(records, show);
  if (more) list["next"] = std::to_string(records.back().seq);
  return list;
}

}  // namespace cocoa::service
