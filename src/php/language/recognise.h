// Which files are PHP.
#pragma once

#include <string_view>

#include "source/selection.h"

namespace cocoa::php {

source::Claim claim_php(std::string_view path);

/// A file with no extension must start with an opening tag, or with `#!` and a PHP interpreter. In
/// any other, an opening tag may stand anywhere.
bool is_php(std::string_view path, std::string_view start);

}  // namespace cocoa::php
