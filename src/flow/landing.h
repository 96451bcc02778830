#pragma once

#include <cstdint>
#include <string>

#include "flow/chars.h"
#include "flow/language.h"
#include "flow/text_effect.h"

namespace cocoa::flow {

/// Where a value stands in the text that a sink reads.
struct Landing {
  Language language = Language::Any;
  std::uint8_t spot = 0;  ///< The language's own kind of spot; 0 is the start of the text.

  /// Where the value stands once `before` is put in front of it.
  [[nodiscard]] Landing behind(TextEffect before) const;

  /// The characters of which any one does harm here.
  [[nodiscard]] Chars breaking() const;

  /// "a single-quoted SQL string"
  [[nodiscard]] std::string describe() const;

  bool operator==(const Landing&) const = default;
};

}  // namespace cocoa::flow
