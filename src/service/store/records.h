// What the store's tables have in common.
#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "service/store/connection.h"

namespace cocoa::service {

using Time = std::int64_t;  ///< Milliseconds since 1970.

/// Part of a list, newest first.
struct Page {
  std::int64_t before = std::numeric_limits<std::int64_t>::max();  ///< Only rows of a lower `seq`.
  std::int64_t limit = 100;
};

/// 64 random bits in hexadecimal, so that ids tell nothing about other clients.
std::string new_id();

inline constexpr std::size_t kMaxNameBytes = 100;
inline constexpr std::size_t kMaxProseBytes = 8192;

/// Refuses what is not one short line of printable UTF-8. `what` names it in the message.
void check_label(std::string_view what, std::string_view text);

/// As `check_label`, for text that is not empty and has no space at either end.
void check_name(std::string_view what, std::string_view text);

/// Refuses UTF-8 that is too long, or that holds a NUL, which PostgreSQL cannot store.
void check_prose(std::string_view what, std::string_view text);

template <typename Read>
auto read_all(Rows rows, Read read) {
  std::vector<std::invoke_result_t<Read, Row&>> records;
  records.reserve(rows.size());
  for (Row& row : rows) records.push_back(read(row));
  return records;
}

/// The first row, or else a Rejection that says "no such `what`".
Row found(Rows rows, std::string_view what);

}  // namespace cocoa::service
