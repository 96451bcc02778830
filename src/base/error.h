#pragma once

#include <stdexcept>
#include <string>

namespace cocoa {

/// Why an operation failed. Tests and callers match on this, people read the message.
enum class ErrorKind {
  Usage,         ///< The request itself makes no sense.
  Io,            ///< The system refused a read or a write.
  Rules,         ///< A mistake in a rules or settings file.
  Limit,         ///< An input is past a documented limit.
  WrongKind,     ///< Not the kind of file that was expected.
  NewerVersion,  ///< Written by a later release.
  Damaged,       ///< Cut short or altered.
  WrongKey,      ///< Made for another key, or the passphrase is wrong.
  WrongIndex,    ///< Made for another index.
  Forged,        ///< Well formed, but its signature or its claims do not hold.
  Refused,       ///< A peer or a policy said no.
  Internal,      ///< A library failed where it should not.
};

/// A failure that the user can act on. The message names the file and the cause, and no secret.
class Error : public std::runtime_error {
 public:
  Error(ErrorKind kind, const std::string& message) : std::runtime_error(message), kind_(kind) {}

  [[nodiscard]] ErrorKind kind() const { return kind_; }

 private:
  ErrorKind kind_;
};

}  // namespace cocoa
