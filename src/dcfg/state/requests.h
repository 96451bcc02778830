// During which requests each piece of code can run.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "dcfg/state/cells.h"

namespace cocoa::dcfg {

class Requests {
 public:
  /// Parties with one number are reached from the same entry points.
  using Number = std::uint32_t;

  /// `calls` has pairs of a caller and a callee.
  Requests(std::size_t parties, std::span<const Party> pages, std::span<const Party> handlers,
           std::span<const std::pair<Party, Party>> calls);

  [[nodiscard]] Number of(Party party) const { return numbers_[party]; }
  /// Whether one request could run the reader after the writer has put a value in a cell of this
  /// kind.
  [[nodiscard]] bool sees(Number reader, Number writer, Cell cell) const;

 private:
  struct Entries {
    std::vector<std::uint64_t> bits;  ///< kCallbacks, kUncalled, each page, and each handler.
    bool has_page = false;
    bool has_handler = false;

    [[nodiscard]] bool is_callback() const { return (bits[0] >> kCallbacks & 1U) != 0; }
    /// Such code may belong to any request.
    [[nodiscard]] bool is_uncalled() const { return !has_page && !has_handler; }
  };

  std::vector<Number> numbers_;
  std::vector<Entries> entries_;  ///< By number.
};

}  // namespace cocoa::dcfg
