#pragma once

#include <cstdint>
#include <string>

#include "base/error.h"

namespace cocoa::service {

/// The caller's mistake. Its message goes back to the caller, which no other error's does.
class Rejection : public Error {
 public:
  /// Numbered as in HTTP.
  enum class Reason : std::uint16_t {
    Malformed = 400,
    NoToken = 401,
    Forbidden = 403,
    NotFound = 404,
    WrongMethod = 405,
    Conflict = 409,
    TooLarge = 413,
    Invalid = 422,
    TooFast = 429,
  };

  Rejection(Reason reason, const std::string& message)
      : Error(ErrorKind::Refused, message), reason_(reason) {}

  [[nodiscard]] Reason reason() const { return reason_; }

 private:
  Reason reason_;
};

using Reason = Rejection::Reason;

}  // namespace cocoa::service
