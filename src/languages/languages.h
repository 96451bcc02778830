// Every language that cocoa reads.
#pragma once

#include <string_view>

#include "frontend/front_end.h"

namespace cocoa::dcfg {
class Dialect;
}

namespace cocoa::languages {

/// Where two want the same file, the earlier one has it.
frontend::Languages all();

/// What the code of a language means. Null for one that has no code.
const dcfg::Dialect* dialect_of(std::string_view language);

}  // namespace cocoa::languages
