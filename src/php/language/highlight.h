#pragma once

#include <string_view>
#include <vector>

#include "frontend/ink.h"

namespace cocoa::php {

/// The colour of each byte of a PHP file. It is only a guess by look, and accepts any bytes.
std::vector<frontend::Ink> highlight(std::string_view code);

}  // namespace cocoa::php
