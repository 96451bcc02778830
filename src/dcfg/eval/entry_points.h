#pragma once

#include "dcfg/state/world.h"

namespace cocoa::dcfg {

/// Runs all the code of a world: its pages, then its handlers, then whatever those did not reach.
void follow_entry_points(World& world);

}  // namespace cocoa::dcfg
