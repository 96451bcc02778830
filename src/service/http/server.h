// HTTP and TLS on libmicrohttpd, which parses each request's head in a buffer of fixed size.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "service/http/address.h"
#include "service/http/message.h"

struct MHD_Daemon;

namespace cocoa::service::http {

inline constexpr unsigned kMaxConnections = 512;
inline constexpr unsigned kMaxConnectionsPerPeer = 64;  ///< Not on loopback, where a proxy may be.
inline constexpr unsigned kIdleSeconds = 60;

/// PEM files.
struct Tls {
  std::filesystem::path certificate;
  std::filesystem::path key;
};

/// Serves from its construction to its destruction, with a thread for each connection.
class Server {
 public:
  Server(const Address& address, const std::optional<Tls>& tls, Handler& handler);
  Server(const Server&) = delete;
  Server& operator=(const Server&) = delete;
  ~Server();

  /// "https://HOST:PORT"
  [[nodiscard]] const std::string& url() const { return url_; }

 private:
  std::string url_;
  std::string certificate_;
  std::string key_;
  MHD_Daemon* daemon_ = nullptr;
};

}  // namespace cocoa::service::http
