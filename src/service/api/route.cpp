#include "service/api/route.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "base/text.h"
#include "service/jobs/log.h"
#include "service/store/projects.h"
#include "service/store/rejection.h"

namespace cocoa::service {
namespace {

constexpr int kMaxJsonDepth = 4;
constexpr std::int64_t kMaxPageSize = 500;
constexpr unsigned kPartialContent = 206;

std::int64_t number_parameter(const Call& call, std::string_view name, std::int64_t usual,
                              std::int64_t most) {
  const std::optional<std::string> text = call.query(name);
  if (!text) return usual;
  std::int64_t number = 0;
  const char* end = text->data() + text->size();
  if (std::from_chars(text->data(), end, number).ptr != end || number < 1 || number > most) {
    throw Rejection(Reason::Invalid, fmt::format("`{}` must be a number from 1 to {}", name, most));
  }
  return number;
}

/// The N of "bytes=N-". Any other range gets the whole file, as HTTP allows.
std::uint64_t resumed_at(std::string_view range, std::uint64_t size) {
  constexpr std::string_view kUnit = "bytes=";
  if (!range.starts_with(kUnit) || !range.ends_with('-')) return 0;
  std::uint64_t first = 0;
  const char* dash = &range.back();
  const bool is_number = std::from_chars(range.data() + kUnit.size(), dash, first).ptr == dash;
  return is_number && first < size ? first : 0;
}

[[noreturn]] void throw_wrong_type(std::string_view name, std::string_view type) {
  throw Rejection(Reason::Invalid, fmt::format("`{}` must be {}", name, type));
}

}  // namespace

std::optional<std::string> Call::query(std::string_view name) const {
  const auto entry = head.query.find(name);
  if (entry == head.query.end()) return std::nullopt;
  return entry->second;
}

std::optional<std::string> Call::project_filter() const {
  const std::optional<std::string> wanted = query("project");
  if (!wanted) return std::nullopt;
  if (!is_id(*wanted)) throw Rejection(Reason::NotFound, "no such project");
  return visible_project(database, account.name, Resource::Project, *wanted);
}

Page Call::page() const {
  const Page usual;
  return {number_parameter(*this, "before", usual.before, usual.before),
          number_parameter(*this, "limit", usual.limit, kMaxPageSize)};
}

const std::vector<Route>& all_routes() {
  static const std::vector<Route> routes = [] {
    std::vector<Route> all;
    for (const auto group :
         {account_routes, project_routes, index_routes, request_routes, result_routes}) {
      for (Route& route : group()) all.push_back(std::move(route));
    }
    return all;
  }();
  return routes;
}

Fields::Fields(std::string_view body, std::initializer_list<std::string_view> known) {
  const auto shallow = [](int depth, Json::parse_event_t, Json&) {
    if (depth > kMaxJsonDepth) throw Rejection(Reason::Malformed, "the body is nested too deeply");
    return true;
  };
  object_ = body.empty() ? Json::object() : Json::parse(body, shallow, false);
  if (!object_.is_object()) throw Rejection(Reason::Malformed, "the body must be a JSON object");
  for (const auto& member : object_.items()) {
    if (std::find(known.begin(), known.end(), member.key()) != known.end()) continue;
    throw Rejection(Reason::Invalid, fmt::format("`{}` is not known here, only: {}",
                                                 printable(member.key().substr(0, kMaxNameBytes)),
                                                 fmt::join(known, ", ")));
  }
}

const Json* Fields::find(const std::string& name) const {
  const auto member = object_.find(name);
  return member == object_.end() || member->is_null() ? nullptr : &*member;
}

std::string Fields::text(const std::string& name) const {
  const Json* value = find(name);
  if (value == nullptr || !value->is_string()) throw_wrong_type(name, "a string");
  return value->get<std::string>();
}

std::optional<std::string> Fields::maybe_text(const std::string& name) const {
  return find(name) == nullptr ? std::nullopt : std::optional(text(name));
}

std::vector<std::string> Fields::texts(const std::string& name) const {
  const Json* value = find(name);
  if (value == nullptr) return {};
  const auto is_text = [](const Json& item) { return item.is_string(); };
  if (!value->is_array() || !std::all_of(value->begin(), value->end(), is_text)) {
    throw_wrong_type(name, "a list of strings");
  }
  return value->get<std::vector<std::string>>();
}

bool Fields::flag(const std::string& name) const {
  const Json* value = find(name);
  if (value != nullptr && !value->is_boolean()) throw_wrong_type(name, "true or false");
  return value != nullptr && value->get<bool>();
}

void pass_throttle(Throttle& throttle, const Account& account, std::string_view what) {
  const auto wait = std::chrono::ceil<std::chrono::seconds>(throttle.admit(account.name));
  if (wait.count() > 0) throw TooFast(what, wait);
}

bool is_id(std::string_view text) { return text.size() == 16 && from_hex(text); }

http::Response json_reply(const Json& value) {
  return {.headers = {{"Content-Type", "application/json"}},
          .body = value.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n"};
}

http::Response file_reply(const Call& call, std::uint64_t size,
                          std::function<std::string(std::uint64_t start)> fetch) {
  http::Response response{.headers = {{"Content-Type", "application/octet-stream"}}};
  const std::uint64_t first = resumed_at(call.head.range, size);
  if (first > 0) {
    response.status = kPartialContent;
    response.headers["Content-Range"] = fmt::format("bytes {}-{}/{}", first, size - 1, size);
  }
  response.stream_size = size - first;
  response.stream = [first, fetch = std::move(fetch)](std::uint64_t start) {
    return fetch(first + start);
  };
  return response;
}

http::Response file_reply(const Call& call, std::string bytes) {
  const std::uint64_t size = bytes.size();
  return file_reply(call, size, [bytes = std::move(bytes)](std::uint64_t start) {
    return bytes.substr(start, kChunkBytes);
  });
}

Json time_json(std::optional<Time> time) { return time ? Json(format_time(*time)) : Json(); }

}  // namespace cocoa::service
