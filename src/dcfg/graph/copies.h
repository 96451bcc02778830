// Leaves out the plain copies that bring nothing which other copies do not bring.
#pragma once

#include "dcfg/graph/reduce.h"

namespace cocoa::dcfg {

/// Nodes that copy each other in a cycle hold the same value, and become one. That leaves out a
/// node that comes out of a term, since a rule may change it, and a step that a trace remarks on.
void merge_cycles_of_copies(Reduced& graph, const Terms& terms);

/// A cell drops each value that lies within another of its values, as an array does in its later
/// states. The cycles must have been merged.
void drop_contained_copies(Reduced& graph, const Terms& terms);

}  // namespace cocoa::dcfg
