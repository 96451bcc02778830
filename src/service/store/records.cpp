#include "service/store/records.h"

#include <fmt/format.h>

#include "base/text.h"
#include "crypto/key.h"
#include "service/store/rejection.h"

namespace cocoa::service {
namespace {

void require_that(bool holds, std::string_view what, std::string_view fault) {
  if (!holds) throw Rejection(Reason::Invalid, fmt::format("{} {}", what, fault));
}

void check_length(std::string_view what, std::string_view text, std::size_t most) {
  require_that(text.size() <= most, what, fmt::format("can have {} bytes at most", most));
}

}  // namespace

std::string new_id() { return to_hex(view_of(crypto::random<ByteArray<8>>())); }

void check_label(std::string_view what, std::string_view text) {
  check_length(what, text, kMaxNameBytes);
  require_that(printable(text) == text && text.find('\t') == std::string_view::npos, what,
               "must be one line of UTF-8, without control characters");
}

void check_name(std::string_view what, std::string_view text) {
  check_label(what, text);
  require_that(!text.empty(), what, "cannot be empty");
  require_that(text.front() != ' ' && text.back() != ' ', what, "cannot start or end with a space");
}

void check_prose(std::string_view what, std::string_view text) {
  check_length(what, text, kMaxProseBytes);
  require_that(text.find('\0') == std::string_view::npos, what, "cannot hold a NUL");
}

Row found(Rows rows, std::string_view what) {
  if (rows.empty()) throw Rejection(Reason::NotFound, fmt::format("no such {}", what));
  return std::move(rows[0]);
}

}  // namespace cocoa::service
