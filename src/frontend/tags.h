#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "frontend/ink.h"

namespace cocoa::frontend {

/// One kind of tag in a template.
struct Delimiters {
  std::string_view open;
  std::string_view close;
  bool is_comment = false;
};

/// The colour of each byte of a template: markup, with code in its tags. It is only a guess by
/// look. Where two kinds of tag start at one place, the earlier one counts.
std::vector<Ink> highlight_tags(std::string_view text, std::span<const Delimiters> kinds);

}  // namespace cocoa::frontend
