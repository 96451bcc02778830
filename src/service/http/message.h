// What passes between the HTTP server and the code that answers it.
#pragma once

#include <cstdint>
#include <exception>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace cocoa::service::http {

/// A request up to its body.
struct Head {
  std::string method;
  std::string path;
  std::map<std::string, std::string, std::less<>> query;
  std::string authorization;
  std::string range;
  std::optional<std::uint64_t> length;  ///< Of the body, if it was declared.
};

struct Response {
  unsigned status = 200;
  std::map<std::string, std::string> headers;
  std::string body;

  /// In place of `body`: `stream_size` bytes, fetched a piece at a time from where the last ended.
  std::function<std::string(std::uint64_t start)> stream;
  std::uint64_t stream_size = 0;
};

/// One request while its body arrives. It is destroyed without `finish` if the caller goes away.
class Exchange {
 public:
  virtual ~Exchange() = default;
  virtual void receive(std::string_view piece) = 0;
  virtual Response finish() = 0;
};

/// Called from many threads at once.
class Handler {
 public:
  virtual ~Handler() = default;

  /// Throwing here turns a request away before any of its body is kept.
  virtual std::unique_ptr<Exchange> start(const Head& head) = 0;

  /// The answer to an exception from `start` or from its exchange.
  virtual Response explain(const std::exception& failure) = 0;

  /// The last look at every response.
  virtual void conclude(const Head& head, Response& response) = 0;
};

}  // namespace cocoa::service::http
