#pragma once

#include <cstdint>

#include "dcfg/graph/graph.h"
#include "dcfg/graph/reduce.h"
#include "dcfg/graph/terms.h"

namespace cocoa::dcfg {

/// Puts a reduced graph in its final form. The analyser will see the order of each list and the
/// numbers of fields, call sites and places, so `seed` shuffles them all.
Graph publish(Reduced reduced, const Terms& terms, std::uint64_t seed);

}  // namespace cocoa::dcfg
