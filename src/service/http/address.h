#pragma once

#include <sys/socket.h>

#include <cstdint>
#include <string>

#include "base/files.h"

namespace cocoa::service::http {

/// Where a server listens.
class Address {
 public:
  /// From "HOST:PORT" or "[IPV6]:PORT". Port 0 asks the system for a free one.
  explicit Address(const std::string& host_and_port);

  [[nodiscard]] const std::string& host() const { return host_; }
  [[nodiscard]] bool is_loopback() const;

  struct Listener {
    Descriptor socket;
    std::uint16_t port = 0;
  };
  [[nodiscard]] Listener listen() const;

 private:
  std::string name_;
  std::string host_;
  sockaddr_storage address_{};
  socklen_t size_ = 0;
};

}  // namespace cocoa::service::http
