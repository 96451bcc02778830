// The values of literals.
#pragma once

#include <string>
#include <string_view>

#include "php/token.h"

namespace cocoa::php {

/// Whether the token is a whole string, or text inside one.
constexpr bool is_text(Kind kind) { return kind >= Kind::SingleQuoted && kind <= Kind::NowdocText; }

/// Appends the bytes that a token of text in `file` stands for.
void append_text(std::string& out, std::string_view file, const Token& token);

/// A whole number in decimal, and any other as it is written, less its underscores.
std::string number_value(std::string_view literal);

}  // namespace cocoa::php
