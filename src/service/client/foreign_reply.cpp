#include "service/client/foreign_reply.h"

#include <fmt/format.h>

#include "base/text.h"

namespace cocoa::service::client {
namespace {

std::string explain_redirection(const Message& message, const std::string& location) {
  if (!location.ends_with(message.path)) {
    // The query of a sign-in page is long, and may hold a secret.
    return fmt::format(
        "it redirects to {}, which may be a proxy's sign-in page. The client follows no "
        "redirection, so check the URL, or ask the operator to let /v1/ through",
        location.substr(0, location.find('?')));
  }
  return fmt::format(
      "it redirects to {0}. The client follows no redirection, so that the token goes only where "
      "you said. If you trust that address, run `cocoa remote login {0}`",
      location.substr(0, location.size() - message.path.size()));
}

std::string explain_status(const Message& message, const Reply& reply) {
  if (!reply.location.empty()) return explain_redirection(message, reply.location);
  switch (reply.status) {
    case 401:
    case 403:
    case 407:
      return "a proxy refused the call. Ask the operator to let /v1/ through with its "
             "Authorization header";
    case 404: return "there is no cocoa service at this URL. Check its port and its path";
    case 413:
      return fmt::format(
          "a proxy in front of the service refused an upload of {} as too large. Ask the operator "
          "to raise its limit, which nginx calls client_max_body_size",
          human_size(message.body.size()));
    case 502:
    case 503:
    case 504: return "a proxy answered, but could not reach the service. Try again later";
    default: return "the answer is not that of a cocoa service. Check the URL";
  }
}

}  // namespace

std::string explain_foreign_reply(const Message& message, const Reply& reply) {
  return fmt::format("HTTP status {}: {}", reply.status, explain_status(message, reply));
}

}  // namespace cocoa::service::client
