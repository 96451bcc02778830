#include "service/client/session.h"

#include <fmt/format.h>

#include <algorithm>
#include <thread>

#include "base/text.h"
#include "index/envelope.h"
#include "service/client/foreign_reply.h"
#include "service/common/ids.h"

namespace cocoa::service::client {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

constexpr int kMaxReplyDepth = 16;
constexpr std::size_t kMaxComplaintBytes = 2000;
constexpr std::size_t kPageSize = 500;
constexpr int kMaxWaitsForTurn = 5;
constexpr auto kLongestWaitForTurn = 15s;
constexpr auto kLongestOutage = 60s;
constexpr const char* kFileType = "application/octet-stream";
constexpr long kPartialContent = 206;

/// A download goes on while it gets further. Otherwise the pauses double, and add up to about eight
/// seconds, in which a proxy or a server can restart.
constexpr int kMaxDownloadTries = 100;
constexpr int kMaxFruitlessTries = 5;
constexpr auto kFirstRetryPause = 250ms;

/// More than other ids need, so that a new project's name, such as "2026", is not taken for one.
constexpr std::size_t kProjectPrefixDigits = 6;

/// A discarded value unless `body` is JSON. Copying a deep value would overflow the stack.
Json parse_shallow(const std::string& body) {
  const auto shallow = [](int depth, Json::parse_event_t, Json&) {
    if (depth <= kMaxReplyDepth) return true;
    throw Error(ErrorKind::Limit, "the server's answer is nested too deeply");
  };
  return Json::parse(body, shallow, false);
}

std::string complaint_in(const Message& message, const Reply& reply) {
  const Json body = parse_shallow(reply.body);
  const Json::json_pointer own("/error/message");
  const std::string complaint = body.contains(own) && body.at(own).is_string()
                                    ? body.at(own).get<std::string>()
                                    : explain_foreign_reply(message, reply);
  return complaint.substr(0, kMaxComplaintBytes);
}

}  // namespace

std::string id_of(const Json& record) {
  auto id = record.at("id").get<std::string>();
  if (id.size() == kIdDigits && from_hex(id)) return id;
  throw Error(ErrorKind::Damaged, "the server sent an id that is not 16 hexadecimal digits");
}

bool is_open(const Json& request) {
  const Json& state = request.at("state");
  return state == "waiting" || state == "queued" || state == "running";
}

Reply Session::exchange(Message message, const Query& query) {
  message.path.insert(0, "/v1/");
  char separator = '?';
  for (const auto& [name, value] : query) {
    if (value.empty()) continue;
    message.path += std::exchange(separator, '&') + name + "=" + transport_.escape(value);
  }
  for (int waits = 0;; ++waits) {
    Reply reply = transport_.send(message);
    if (reply.status >= 200 && reply.status < 300) return reply;
    if (reply.status == 429 && waits < kMaxWaitsForTurn &&
        reply.retry_after <= kLongestWaitForTurn) {
      std::this_thread::sleep_for(std::max(reply.retry_after, 1s));
      continue;
    }
    const std::string complaint =
        fmt::format("{}: {}", profile_.server, complaint_in(message, reply));
    if (reply.status >= 500) throw Unavailable(complaint);
    throw Error(ErrorKind::Refused, complaint);
  }
}

void Session::require_whole(const Reply& reply) const {
  if (!reply.broke_off) return;
  throw Unavailable(fmt::format("{}: its answer broke off: {}", profile_.server, *reply.broke_off));
}

std::string Session::call(Message message, const Query& query) {
  Reply reply = exchange(std::move(message), query);
  require_whole(reply);
  return std::move(reply.body);
}

Json Session::parse(const std::string& body) const {
  Json value = parse_shallow(body);
  if (value.is_object()) return value;
  throw Error(ErrorKind::Damaged, profile_.server + ": does not answer as a cocoa service does");
}

Json Session::get(const std::string& path, const Query& query) {
  return parse(call({.path = path}, query));
}

Json Session::post(const std::string& path, const Json& body) {
  return parse(call({"POST", path, body.dump(-1, ' ', false, Json::error_handler_t::replace)}));
}

Json Session::post_file(const std::string& path, std::string_view bytes, const Query& query) {
  return parse(call({"POST", path, bytes, kFileType}, query));
}

void Session::remove(const std::string& path) { call({"DELETE", path}); }

std::string Session::download(const std::string& path, std::uint64_t limit) {
  std::string file;
  std::size_t furthest = 0;
  for (int tries = 1, fruitless = 0;; ++tries) {
    try {
      Reply reply = exchange({.path = path, .reply_limit = limit, .resume_at = file.size()});
      // A server or a proxy that does not know ranges starts again from the first byte.
      file = reply.status == kPartialContent ? std::move(file) + reply.body : std::move(reply.body);
      if (file.size() > limit) {
        throw Error(ErrorKind::Limit, profile_.server + ": its answer is too large");
      }
      require_whole(reply);
      return file;
    } catch (const Unavailable& failure) {
      fruitless = file.size() > furthest ? 0 : fruitless + 1;
      furthest = std::max(furthest, file.size());
      if (fruitless == kMaxFruitlessTries || tries == kMaxDownloadTries) {
        throw Unavailable(fmt::format("{} (tried {} times)", failure.what(), tries));
      }
      std::this_thread::sleep_for(kFirstRetryPause * (1 << fruitless));
    }
  }
}

Json Session::list(const std::string& path, Query query, std::size_t most) {
  query.insert(query.end(), {{"limit", std::to_string(std::min(most, kPageSize))}, {"before", ""}});
  Json items = Json::array();
  while (items.size() < most) {
    const Json page = get(path, query);
    for (const Json& item : page.at("items")) {
      if (items.size() < most) items.push_back(item);
    }
    if (page.at("next").is_null() || page.at("items").empty()) break;
    query.back().second = page.at("next").get<std::string>();
  }
  return items;
}

index::PublicKey Session::offered_key() {
  return index::PublicKey::from_text(get("service").at("key").get<std::string>(),
                                     "the service's key");
}

index::PublicKey Session::pinned_key() {
  if (profile_.service_key.empty()) {
    throw Error(ErrorKind::Usage,
                "no service key is pinned: run `cocoa remote login`, or set COCOA_SERVICE_KEY to "
                "the fingerprint that the operator gave you");
  }
  const index::PublicKey key = offered_key();
  if (key.fingerprint() == profile_.service_key) return key;
  throw Error(ErrorKind::WrongKey,
              fmt::format("{}: offers the key {}, and not the pinned {}. If the operator confirms "
                          "the change, log in again with --service-key",
                          profile_.server, key.fingerprint(), profile_.service_key));
}

std::string Session::find_id(std::string_view kind, const std::string& typed) {
  const bool is_token = kind == "token";
  std::string prefix = id_prefix(kind == "index" ? "an index" : fmt::format("a {}", kind), typed);
  if (prefix.size() == kIdDigits) return prefix;
  std::vector<std::string> ids;
  for (const Json& record :
       is_token ? list("tokens") : list("ids", {{"kind", std::string(kind)}, {"prefix", prefix}})) {
    ids.push_back(id_of(record));
  }
  return only_id(kind, prefix, ids);
}

std::vector<std::string> Session::projects_called(const std::string& id_or_name) {
  std::vector<std::string> named;
  std::vector<std::string> prefixed;
  for (const Json& project : list("projects")) {
    const std::string id = id_of(project);
    if (id == id_or_name) return {id};
    if (project.at("name") == id_or_name) named.push_back(id);
    if (id_or_name.size() >= kProjectPrefixDigits && id.starts_with(id_or_name)) {
      prefixed.push_back(id);
    }
  }
  return named.empty() ? prefixed : named;
}

std::string Session::find_project(const std::string& id_or_name) {
  const std::vector<std::string> ids = projects_called(id_or_name);
  if (ids.size() == 1) return ids[0];
  throw Error(ErrorKind::Usage, fmt::format("{} called '{}' (see `cocoa remote projects`)",
                                            ids.empty() ? "you can see no project"
                                                        : "give an id: several projects are",
                                            id_or_name));
}

std::string Session::find_or_create_project(const std::string& id_or_name) {
  const bool looks_like_id = id_or_name.size() == kIdDigits && from_hex(id_or_name);
  if (!looks_like_id && projects_called(id_or_name).empty()) {
    try {
      return id_of(post("projects", {{"name", id_or_name}}));
    } catch (const Error&) {
      // Another run may have just created it.
      if (projects_called(id_or_name).empty()) throw;
    }
  }
  return find_project(id_or_name);
}

Json Session::upload(const std::string& project, const index::Index& index,
                     const std::string& label) {
  Json stored = post_file("projects/" + project + "/indexes", index.bytes(), {{"label", label}});
  if (stored.at("sha256") == to_hex(view_of(index.digest()))) return stored;
  throw Error(ErrorKind::Damaged, profile_.server + ": stored other bytes than were sent");
}

Json Session::get_request(const std::string& typed) {
  const std::string id = find_id("request", typed);
  Json request = get("requests/" + id);
  if (id_of(request) == id) return request;
  throw Error(ErrorKind::Forged, profile_.server + ": answered with another request");
}

Json Session::waiting_requests(const std::string& project) {
  return list("requests",
              {{"project", project.empty() ? "" : find_project(project)}, {"state", "waiting"}});
}

index::Index Session::index_of(const Json& request, const std::string& file) {
  const std::string id = id_of(request.at("index"));
  index::Index index =
      !file.empty() ? index::Index::open(file)
                    : index::Index::parse(download("indexes/" + id + "/content",
                                                   index::size_limit(index::FileKind::Index)),
                                          "index " + id);
  if (request.at("index").at("sha256") == to_hex(view_of(index.digest()))) return index;
  throw Error(ErrorKind::WrongIndex,
              index.name() + ": is not the index of request " + id_of(request));
}

Json Session::wait_for(const std::string& id, std::chrono::seconds timeout) {
  const Clock::time_point start = Clock::now();
  Clock::time_point last_heard = start;
  for (std::chrono::milliseconds pause = 20ms;; pause = std::min(pause * 3 / 2, 2000ms)) {
    try {
      Json request = get_request(id);
      if (!is_open(request)) return request;
      last_heard = Clock::now();
    } catch (const Unavailable&) {
      if (Clock::now() - last_heard > std::min(kLongestOutage, timeout)) throw;
    }
    if (Clock::now() - start > timeout) {
      throw Error(
          ErrorKind::Limit,
          fmt::format("request {} has not ended after {} s (see --timeout)", id, timeout.count()));
    }
    std::this_thread::sleep_for(pause);
  }
}

}  // namespace cocoa::service::client
