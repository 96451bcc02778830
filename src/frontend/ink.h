#pragma once

#include <cstdint>

namespace cocoa::frontend {

/// The colour of a byte of code in a report.
enum class Ink : std::uint8_t { Plain, Markup, Comment, String, Variable, Keyword, Call, Number };

}  // namespace cocoa::frontend
