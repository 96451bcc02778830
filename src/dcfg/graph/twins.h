// Makes one node of those that hold the same value for the same reason.
//
// Each copy of a function reads the same settings and the same keys of the request, and each page
// runs the same few files. What they make of those alone is drawn again and again.
#pragma once

#include "dcfg/graph/reduce.h"

namespace cocoa::dcfg {

/// Twins stand on one line, come out of the same terms, and have the same edges to the same nodes
/// or to twins. No backward walk can tell them apart. This is the value numbering of Alpern, Wegman
/// and Zadeck (POPL 1988), in its pessimistic form: nodes on a cycle stay as they are.
void merge_twins(Reduced& graph, const Terms& terms);

}  // namespace cocoa::dcfg
