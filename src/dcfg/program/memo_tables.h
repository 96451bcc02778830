// A table in which one function keeps its own answers: `table[key] ??= compute(key)`. What an
// earlier call left under a key is what this call would compute, so the table need not outlive the
// call. If it did, every caller would get the answers of all the others.
#pragma once

#include <vector>

#include "dcfg/program/library.h"

namespace cocoa::dcfg {

/// The name of a variable, or of a field of the running class or object. Else 0.
itl::TextId table_name(const itl::Unit& unit, const itl::Node& place);

/// The static variables and the hidden fields that `function` uses in this way, and nothing else
/// does.
std::vector<itl::TextId> memo_tables(const itl::Unit& unit, const itl::Function& function,
                                     const Library& library);

}  // namespace cocoa::dcfg
