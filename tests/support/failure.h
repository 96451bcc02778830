#pragma once

#include <optional>
#include <string>

#include "base/error.h"

namespace cocoa::testing {

/// The Error that `work` throws, if it throws one.
template <typename Work>
std::optional<Error> error_of(Work work) {
  try {
    static_cast<void>(work());
  } catch (const Error& error) {
    return error;
  }
  return std::nullopt;
}

template <typename Work>
std::optional<ErrorKind> failure_of(Work work) {
  const std::optional<Error> error = error_of(work);
  return error ? std::optional(error->kind()) : std::nullopt;
}

/// Empty if nothing is thrown.
template <typename Work>
std::string message_of(Work work) {
  const std::optional<Error> error = error_of(work);
  return error ? error->what() : "";
}

}  // namespace cocoa::testing

#define EXPECT_FAILS(kind, ...) \
  EXPECT_EQ(::cocoa::testing::failure_of([&] { return __VA_ARGS__; }), ::cocoa::ErrorKind::kind)
