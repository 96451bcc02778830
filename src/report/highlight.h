#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace cocoa::report {

enum class Ink : std::uint8_t { Plain, Markup, Comment, String, Variable, Keyword, Call, Number };

/// The colour of each byte of a PHP file. It is only a guess by look, and accepts any bytes.
std::vector<Ink> highlight(std::string_view code);

}  // namespace cocoa::report
