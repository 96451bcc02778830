#include "service/api/api.h"

#include <fmt/format.h>
#include <strings.h>

#include <array>

#include "base/text.h"
#include "embedded/web.h"
#include "service/api/route.h"
#include "service/jobs/log.h"
#include "service/store/projects.h"

namespace cocoa::service {
namespace {

constexpr const char* kContentPolicy =
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
    "require-trusted-types-for 'script'; trusted-types 'none'";

bool only_reads(const http::Head& head) { return head.method == "GET" || head.method == "HEAD"; }

/// The pages are the same for everyone and hold no data: they get that from the API.
std::optional<http::Response> find_page(const http::Head& head) {
  constexpr std::string_view kAssets = "/assets/";
  if (!only_reads(head) || (head.path != "/" && !head.path.starts_with(kAssets))) return {};
  const std::string name = head.path == "/" ? "index.html" : head.path.substr(kAssets.size());
  const std::string_view bytes = embedded::web(name);
  if (bytes.empty()) return {};
  const char* type = name.ends_with(".js")    ? "text/javascript; charset=utf-8"
                     : name.ends_with(".css") ? "text/css; charset=utf-8"
                     : name.ends_with(".svg") ? "image/svg+xml"
                                              : "text/html; charset=utf-8";
  return http::Response{.headers = {{"Content-Type", type}}, .body = std::string(bytes)};
}

/// If `path` fits the route, what stands for its `{...}`.
std::optional<std::string> fit(const Route& route, std::string_view path) {
  const std::size_t open = route.path.find('{');
  if (open == std::string_view::npos) {
    return path == route.path ? std::optional(std::string()) : std::nullopt;
  }
  if (!path.starts_with(route.path.substr(0, open))) return {};
  const std::string_view id = path.substr(open, path.find('/', open) - open);
  const std::string_view tail = route.path.substr(route.path.find('}') + 1);
  if (!is_id(id) || path.substr(open + id.size()) != tail) return {};
  return std::string(id);
}

const Route* find_route(const http::Head& head) {
  const std::string_view method = only_reads(head) ? std::string_view("GET") : head.method;
  for (const Route& route : all_routes()) {
    if (route.method == method && fit(route, head.path)) return &route;
  }
  return nullptr;
}

std::string methods_at(std::string_view path) {
  std::vector<std::string_view> methods;
  for (const Route& route : all_routes()) {
    if (fit(route, path)) methods.push_back(route.method);
  }
  return fmt::format("{}", fmt::join(methods, ", "));
}

Account identify(Database& database, const std::string& authorization) {
  constexpr std::string_view kScheme = "Bearer ";
  if (strncasecmp(authorization.c_str(), kScheme.data(), kScheme.size()) != 0) {
    throw Rejection(Reason::NoToken, "this needs a token, as `Authorization: Bearer TOKEN`");
  }
  std::optional<Account> account = authenticate(database, authorization.substr(kScheme.size()));
  if (!account) throw Rejection(Reason::NoToken, "the token is not known, or was revoked");
  return std::move(*account);
}

/// Sight comes before role, so that a stranger cannot tell what exists.
void check_access(const Route& route, Call& call) {
  constexpr std::array<std::pair<std::string_view, Resource>, 4> kInProjects{{
      {"{project}", Resource::Project},
      {"{invitation}", Resource::Invitation},
      {"{index}", Resource::Index},
      {"{request}", Resource::Request},
  }};
  for (const auto& [placeholder, resource] : kInProjects) {
    if (route.path.find(placeholder) == std::string_view::npos) continue;
    call.project = visible_project(call.database, call.account.name, resource, call.id);
  }
  // Only analysers are invited, so an owner who sees a project is the one who owns it.
  if (route.who == Who::Owner && call.account.role != Role::Owner) {
    throw Rejection(Reason::Forbidden, "only an owner can do this");
  }
  if (route.who == Who::Analyser && call.account.role != Role::Analyser) {
    throw Rejection(Reason::Forbidden, "only an analyser can do this");
  }
}

/// Gathers a body of at most `limit` bytes, then answers.
class Gathering final : public http::Exchange {
 public:
  Gathering(const http::Head& head, std::size_t limit,
            std::function<http::Response(std::string body)> answer)
      : limit_(limit), answer_(std::move(answer)) {
    check_size(head.length.value_or(0));
  }

  void receive(std::string_view piece) override {
    check_size(body_.size() + piece.size());
    body_.append(piece);
  }

  http::Response finish() override { return answer_(std::move(body_)); }

 private:
  void check_size(std::uint64_t size) const {
    if (size <= limit_) return;
    throw Rejection(Reason::TooLarge,
                    fmt::format("this body can have {} at most", human_size(limit_)));
  }

  std::size_t limit_;
  std::function<http::Response(std::string)> answer_;
  std::string body_;
};

std::string_view code_of(Reason reason) {
  switch (reason) {
    case Reason::Malformed: return "malformed";
    case Reason::NoToken: return "no_token";
    case Reason::Forbidden: return "forbidden";
    case Reason::NotFound: return "not_found";
    case Reason::WrongMethod: return "wrong_method";
    case Reason::Conflict: return "conflict";
    case Reason::TooLarge: return "too_large";
    case Reason::Invalid: return "invalid";
    case Reason::TooFast: return "too_fast";
  }
  return {};
}

http::Response error_reply(unsigned status, std::string_view code, std::string_view message) {
  http::Response response = json_reply({{"error", {{"code", code}, {"message", message}}}});
  response.status = status;
  return response;
}

}  // namespace

std::unique_ptr<http::Exchange> Api::start(const http::Head& head) {
  if (const std::optional<http::Response> page = find_page(head)) {
    return std::make_unique<Gathering>(head, 0, [page](const std::string&) { return *page; });
  }
  const Route* route = find_route(head);
  Call call{service_, service_.database, head};
  if (route == nullptr || route->who != Who::Public) {
    call.account = identify(service_.database, head.authorization);
    pass_throttle(service_.calls, call.account, "calls");
  }
  if (route == nullptr) {
    if (methods_at(head.path).empty()) throw Rejection(Reason::NotFound, "no such route");
    throw Rejection(Reason::WrongMethod, "this route takes only " + methods_at(head.path));
  }
  call.id = fit(*route, head.path).value();
  check_access(*route, call);
  if (route->stream != nullptr) return route->stream(call);

  const std::size_t limit = only_reads(head) ? 0 : kMaxJsonBytes;
  return std::make_unique<Gathering>(head, limit, [route, call](std::string body) mutable {
    call.body = std::move(body);
    http::Response response = route->answer(call);
    if (response.status == 200) response.status = route->status;
    return response;
  });
}

http::Response Api::explain(const std::exception& failure) {
  const auto* rejection = dynamic_cast<const Rejection*>(&failure);
  if (rejection == nullptr) {
    log(fmt::format("error: {}", failure.what()));
    return error_reply(503, "unavailable", "the server cannot do this now: its log says why");
  }
  http::Response response = error_reply(static_cast<unsigned>(rejection->reason()),
                                        code_of(rejection->reason()), rejection->what());
  if (const auto* too_fast = dynamic_cast<const TooFast*>(&failure)) {
    response.headers["Retry-After"] = std::to_string(too_fast->wait().count());
  }
  return response;
}

void Api::conclude(const http::Head& head, http::Response& response) {
  response.headers.insert({{"Content-Security-Policy", kContentPolicy},
                           {"X-Content-Type-Options", "nosniff"},
                           {"Referrer-Policy", "no-referrer"},
                           {"Cache-Control", "no-store"}});
  if (response.status == 401) response.headers["WWW-Authenticate"] = "Bearer";
  if (response.status == 405) response.headers["Allow"] = methods_at(head.path);
  if (only_reads(head) && response.status == 200) return;  // Mostly polling.
  // A path that fits a route has only ids in it. Any other could hold anything.
  log(find_route(head) != nullptr ? fmt::format("{} {} {}", head.method, head.path, response.status)
                                  : fmt::format("(no route) {}", response.status));
}

}  // namespace cocoa::service
