#pragma once

#include "service/api/service.h"
#include "service/http/message.h"

namespace cocoa::service {

/// Serves the web pages, and takes every other request through the same gates before its route:
/// token, rate, sight of the project, role and size. No route checks any of these for itself.
class Api final : public http::Handler {
 public:
  explicit Api(Service& service) : service_(service) {}

  std::unique_ptr<http::Exchange> start(const http::Head& head) override;
  http::Response explain(const std::exception& failure) override;
  void conclude(const http::Head& head, http::Response& response) override;

 private:
  Service& service_;
};

}  // namespace cocoa::service
