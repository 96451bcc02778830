// What readers of the ITL rely on, checked. A front end's tests and fuzzers run this.
#pragma once

#include <string>

#include "itl/unit.h"

namespace cocoa::itl {

/// The first way in which `unit` breaks what op.h and unit.h say, or else an empty string.
std::string find_defect(const Unit& unit);

}  // namespace cocoa::itl
