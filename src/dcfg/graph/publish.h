#pragma once

#include "dcfg/graph/graph.h"
#include "dcfg/graph/reduce.h"
#include "dcfg/graph/terms.h"

namespace cocoa::dcfg {

/// Puts a reduced graph in its final form, in which the numbers of fields, call sites and places
/// have no gaps.
Graph publish(Reduced reduced, const Terms& terms);

}  // namespace cocoa::dcfg
