#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "itl/unit.h"

namespace cocoa::php {

/// Which parser a file goes to first (see parse.h). The tests hold each to the other.
enum class Parser : std::uint8_t { Fast, Recovering };

/// Lowers one file. `text` is normalised (see source/text.h). Any text gives a well-formed unit:
/// what was not understood is in its problems. Threads may call this at the same time.
itl::Unit lower(std::string path, std::string_view text, Parser parser = Parser::Fast);

}  // namespace cocoa::php
