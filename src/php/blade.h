#pragma once

#include <string_view>

#include "php/lexer.h"

namespace cocoa::php {

/// Cuts a Laravel Blade template into the tokens of the PHP that it stands for. They point into
/// the template itself, so lines and columns are the template's.
void lex_blade(std::string_view text, Lexed& out);

}  // namespace cocoa::php
