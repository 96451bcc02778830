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
  Requests(std::size_t parties, std::span<const Party> pages,
           std::span<const std::pair<Party, Party>> calls);

  [[nodiscard]] Number of(Party party) const { return numbers_[party]; }
  /// Whether one request could run both.
  [[nodiscard]] bool meet(Number a, Number b) const;

 private:
  struct Entries {
    std::vector<std::uint64_t> bits;  ///< kCallbacks, kUncalled, and then each page.
    bool is_anytime = false;
  };

  std::vector<Number> numbers_;
  std::vector<Entries> entries_;  ///< By number.
};

}  // namespace cocoa::dcfg
