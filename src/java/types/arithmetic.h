// Java's operators on whole numbers, for the front end and the dialect alike.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string_view>

namespace cocoa::java {

inline bool fits_int(std::int64_t number) {
  return number >= std::numeric_limits<std::int32_t>::min() &&
         number <= std::numeric_limits<std::int32_t>::max();
}

/// Nothing unless the result is the same for `int` and for `long`.
inline std::optional<std::int64_t> calculate(std::string_view sign, std::int64_t a,
                                             std::int64_t b) {
  if (!fits_int(a) || !fits_int(b)) return std::nullopt;
  const bool shifts = a >= 0 && b >= 0 && b < 31;
  std::optional<std::int64_t> result;
  if (sign == "+") result = a + b;
  if (sign == "-") result = a - b;
  if (sign == "*") result = a * b;
  if (sign == "/" && b != 0) result = a / b;
  if (sign == "%" && b != 0) result = a % b;
  // NOLINTBEGIN(hicpp-signed-bitwise): these are Java's operators, and its numbers have signs.
  if (sign == "&") result = a & b;
  if (sign == "|") result = a | b;
  if (sign == "^") result = a ^ b;
  if (sign == "<<" && shifts) result = a << b;
  if (sign.starts_with(">>") && shifts) result = a >> b;
  // NOLINTEND(hicpp-signed-bitwise)
  return result && fits_int(*result) ? result : std::nullopt;
}

/// `relation` is <, <=, > or >=.
inline bool is_in_order(std::string_view relation, std::int64_t a, std::int64_t b) {
  if (a == b) return relation.ends_with('=');
  return (a < b) == relation.starts_with('<');
}

}  // namespace cocoa::java
