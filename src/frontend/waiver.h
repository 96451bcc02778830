// Comments that waive findings.
#pragma once

#include <optional>
#include <string_view>

#include "itl/unit.h"

namespace cocoa::frontend {

/// Reads `cocoa-ignore: xss, sqli -- reason` from a comment with its delimiters, in any language.
/// The line is left for the caller to fill in.
std::optional<itl::Suppression> read_waiver(std::string_view comment);

/// Repeats each waiver of the line that declares a named function for every line of that function.
void spread_waivers(itl::Unit& unit);

}  // namespace cocoa::frontend
