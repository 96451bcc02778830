// The service's API as a client sees it. Nothing that comes back is trusted.
#pragma once

#include <chrono>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <nlohmann/json.hpp>

#include "index/index.h"
#include "index/public_key.h"
#include "service/client/transport.h"

namespace cocoa::service::client {

using Json = nlohmann::json;

/// A parameter with an empty value is left out.
using Query = std::vector<std::pair<std::string, std::string>>;

/// Throws unless it is an id, which may then go into a path.
std::string id_of(const Json& record);

/// Whether a request is waiting, queued or running.
bool is_open(const Json& request);

class Session {
 public:
  explicit Session(Profile profile) : profile_(std::move(profile)), transport_(profile_) {}

  [[nodiscard]] const std::string& server() const { return profile_.server; }

  /// Paths start after "/v1/". A refusal throws an Error with the server's message.
  Json get(const std::string& path, const Query& query = {});
  Json post(const std::string& path, const Json& body = Json::object());
  Json post_file(const std::string& path, std::string_view bytes, const Query& query = {});
  void remove(const std::string& path);
  /// A download that breaks off is resumed.
  std::string download(const std::string& path, std::uint64_t limit);

  /// The first `most` items of a list, over as many pages as that takes.
  Json list(const std::string& path, Query query = {}, std::size_t most = kMostItems);

  /// The key that the server offers, which is for the caller to judge.
  index::PublicKey offered_key();
  /// That key, if it is the one that was pinned.
  index::PublicKey pinned_key();

  /// The id of the one "index", "request" or "token" whose id starts with what was `typed`.
  std::string find_id(std::string_view kind, const std::string& typed);

  /// The id of the one project with this id or name, or else whose id starts so.
  std::string find_project(const std::string& id_or_name);
  /// Likewise, and an owner's project of that name is created if there is none.
  std::string find_or_create_project(const std::string& id_or_name);

  Json upload(const std::string& project, const index::Index& index, const std::string& label);
  Json get_request(const std::string& typed);
  /// Newest first, in the project of this id or name, or if that is empty in all.
  Json waiting_requests(const std::string& project);

  /// The index of a request, read from `file` or, if that is empty, downloaded.
  index::Index index_of(const Json& request, const std::string& file);

  /// The request once it has ended. A short outage of the server does not end the wait.
  Json wait_for(const std::string& id, std::chrono::seconds timeout);

 private:
  static constexpr std::size_t kMostItems = 100'000;

  /// Throws unless the status is one of success.
  Reply exchange(Message message, const Query& query = {});
  void require_whole(const Reply& reply) const;
  std::string call(Message message, const Query& query = {});
  Json parse(const std::string& body) const;
  std::vector<std::string> projects_called(const std::string& id_or_name);

  Profile profile_;
  Transport transport_;
};

}  // namespace cocoa::service::client
