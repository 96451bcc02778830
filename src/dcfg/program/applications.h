// A tree may hold several applications, such as two releases of one, or a bundled tool. They use
// the same names for different globals, classes and hooks, so each is followed by itself.
#pragma once

#include <span>
#include <vector>

#include "dcfg/program/language.h"

namespace cocoa::dcfg {

/// For each application, which of the units belong to it. A folder is one of its own if most of
/// what it declares is declared outside it too, and no name or include leads in or out of it.
std::vector<std::vector<bool>> find_applications(std::span<const itl::Unit> units,
                                                 const Language& language);

}  // namespace cocoa::dcfg
