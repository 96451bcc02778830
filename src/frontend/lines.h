#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>
#include <vector>

#include "itl/builder.h"

namespace cocoa::frontend {

/// From offsets in a text to lines, and to columns counted in bytes.
class Lines {
 public:
  explicit Lines(std::string_view text) : starts_(1) {
    for (std::size_t end = text.find('\n'); end != std::string_view::npos;
         end = text.find('\n', end + 1)) {
      starts_.push_back(static_cast<std::uint32_t>(end + 1));
    }
    starts_.push_back(UINT32_MAX);
  }

  itl::Position position(std::uint32_t offset) {
    // Lowering moves through the text mostly in order, so the answer is near the last one.
    for (int tries = 0; tries < 8 && !holds(offset); ++tries) {
      line_ = offset < starts_[line_ - 1] ? line_ - 1 : line_ + 1;
    }
    if (!holds(offset)) {
      line_ = static_cast<std::uint32_t>(std::upper_bound(starts_.begin(), starts_.end(), offset) -
                                         starts_.begin());
    }
    const std::uint32_t column =
        std::min<std::uint32_t>(offset - starts_[line_ - 1] + 1, UINT16_MAX);
    return {line_, static_cast<std::uint16_t>(column)};
  }

 private:
  [[nodiscard]] bool holds(std::uint32_t offset) const {
    return offset >= starts_[line_ - 1] && offset < starts_[line_];
  }

  std::vector<std::uint32_t> starts_;
  std::uint32_t line_ = 1;
};

}  // namespace cocoa::frontend
