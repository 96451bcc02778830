#include "service/http/address.h"

#include <fmt/format.h>
#include <netdb.h>
#include <netinet/in.h>

#include <charconv>
#include <cstring>

#include "base/bytes.h"
#include "base/error.h"

namespace cocoa::service::http {

Address::Address(const std::string& host_and_port) : name_(host_and_port) {
  const std::size_t colon = name_.rfind(':');
  const std::string port = colon == std::string::npos ? "" : name_.substr(colon + 1);
  std::uint16_t number = 0;
  const auto parsed = std::from_chars(port.data(), port.data() + port.size(), number);
  if (colon == 0 || parsed.ec != std::errc() || *parsed.ptr != '\0') {
    throw Error(
        ErrorKind::Usage,
        fmt::format("cannot listen on '{}': give HOST:PORT, such as 127.0.0.1:8470", name_));
  }
  host_ = name_.substr(0, colon);
  const bool bracketed = host_.starts_with('[') && host_.ends_with(']');
  const std::string bare = bracketed ? host_.substr(1, host_.size() - 2) : host_;

  const addrinfo wanted{.ai_flags = AI_NUMERICSERV, .ai_socktype = SOCK_STREAM};
  addrinfo* resolved = nullptr;
  if (const int status = getaddrinfo(bare.c_str(), port.c_str(), &wanted, &resolved)) {
    throw Error(ErrorKind::Usage,
                fmt::format("cannot listen on '{}': {}", name_, gai_strerror(status)));
  }
  size_ = resolved->ai_addrlen;
  std::memcpy(&address_, resolved->ai_addr, size_);
  freeaddrinfo(resolved);
}

bool Address::is_loopback() const {
  if (address_.ss_family == AF_INET) {
    return ntohl(load<sockaddr_in>(&address_).sin_addr.s_addr) >> 24 == IN_LOOPBACKNET;
  }
  const in6_addr address = load<sockaddr_in6>(&address_).sin6_addr;
  return std::memcmp(&address, &in6addr_loopback, sizeof address) == 0;
}

Address::Listener Address::listen() const {
  Descriptor socket(::socket(address_.ss_family, SOCK_STREAM | SOCK_CLOEXEC, 0));
  const int yes = 1;
  sockaddr_storage bound = address_;
  socklen_t size = size_;
  auto* generic = reinterpret_cast<sockaddr*>(&bound);
  if (!socket || setsockopt(socket.get(), SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes) != 0 ||
      bind(socket.get(), generic, size) != 0 || ::listen(socket.get(), SOMAXCONN) != 0 ||
      getsockname(socket.get(), generic, &size) != 0) {
    throw_io_error(name_, "listen");
  }
  const in_port_t port = bound.ss_family == AF_INET ? load<sockaddr_in>(&bound).sin_port
                                                    : load<sockaddr_in6>(&bound).sin6_port;
  return {std::move(socket), ntohs(port)};
}

}  // namespace cocoa::service::http
