// A static variable that its function never changes is a constant. Lists of characters to remove
// are often kept so, and only their values show what the defence does.
#pragma once

#include <vector>

#include "itl/unit.h"

namespace cocoa::dcfg {

class Program;
struct Routine;

std::vector<itl::TextId> constant_statics(Program& program, const Routine& routine);

}  // namespace cocoa::dcfg
