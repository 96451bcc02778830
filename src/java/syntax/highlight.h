#pragma once

#include <string_view>
#include <vector>

#include "frontend/ink.h"

namespace cocoa::java {

/// The colour of each byte, for any bytes.
std::vector<frontend::Ink> highlight(std::string_view text);

}  // namespace cocoa::java
