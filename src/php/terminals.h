// From PHP's tokens to the terminals that tree-sitter's grammar is given.
//
// The grammar lacks some of PHP, and gives a few operators another precedence. Both are mended
// here, by showing it the nearest thing that it parses as PHP would: a cast is shown as `~`,
// `print` as `$a =`, a string as a number, `list(...)` as an array, a keyword that is used as a
// name as a name. Each terminal still says what it is, and where it stands in the file.
#pragma once

#include <string_view>
#include <vector>

#include "php/lexer.h"

namespace cocoa::php {

/// Uses `lexed.tokens` up. The last terminal is End. Brackets that are still open there are
/// closed, with a fault.
std::vector<Token> to_terminals(std::string_view text, Lexed& lexed);

}  // namespace cocoa::php
