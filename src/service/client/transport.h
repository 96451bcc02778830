// HTTP and TLS on libcurl. Certificates and host names are always verified, and a redirection is
// never followed, so the token goes only where the profile says.
#pragma once

#include <chrono>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "base/error.h"
#include "service/client/profile.h"

namespace cocoa::service::client {

/// The URL without a final slash. Throws unless it is http or https, with no user, query or
/// fragment.
std::string normal_url(const std::string& url);

/// Throws if the profile's server is plain HTTP beyond loopback, and the profile does not allow it.
void check_privacy(const Profile& profile);

/// The server cannot be reached, or cannot answer, just now.
class Unavailable : public Error {
 public:
  explicit Unavailable(const std::string& message) : Error(ErrorKind::Io, message) {}
};

struct Message {
  const char* method = "GET";
  std::string path;
  std::string_view body;
  const char* type = "application/json";
  std::uint64_t reply_limit = 64 << 20;
  std::uint64_t resume_at = 0;  ///< Asks for the body from this byte on.
};

struct Reply {
  long status = 0;
  std::string body;
  std::chrono::seconds retry_after{};
  std::string location;                  ///< Where a redirection points.
  std::optional<std::string> broke_off;  ///< Why the body ended early, if it did.
};

class Transport {
 public:
  explicit Transport(const Profile& profile);

  /// Throws Unavailable if not even a status comes back.
  Reply send(const Message& message);

  /// For a value in a query.
  [[nodiscard]] std::string escape(std::string_view text) const;

 private:
  void configure(const Message& message);

  Profile profile_;
  std::unique_ptr<void, void (*)(void*)> curl_;
};

}  // namespace cocoa::service::client
