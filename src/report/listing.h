#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "report/report.h"

namespace cocoa::report {

/// The part of a line that is shown. Minified code can put a whole file on one line.
struct Window {
  std::string_view text;
  bool cut_before = false;
  bool cut_after = false;
};

/// At most about `width` bytes of `line` around `column`, cut between characters.
Window window_of(std::string_view line, std::uint32_t column, std::size_t width);

/// A report's code, by line. The report must outlive it.
class Listing {
 public:
  explicit Listing(const Report& report);

  /// Views into `Report::code`. Empty if the file is not at hand.
  [[nodiscard]] std::span<const std::string_view> lines(std::string_view path) const;

  /// Nothing if the file is not at hand, or has no such line.
  [[nodiscard]] std::optional<std::string_view> line(const Location& location) const;

  /// The line without its indentation, shortened around the column if it is long.
  [[nodiscard]] std::optional<std::string> excerpt(const Location& location) const;

  /// The column in characters where the line is at hand, and in bytes where it is not.
  [[nodiscard]] std::uint32_t character_column(const Location& location) const;

 private:
  std::map<std::string_view, std::vector<std::string_view>> files_;
};

}  // namespace cocoa::report
