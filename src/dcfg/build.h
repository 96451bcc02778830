#pragma once

#include <span>

#include "dcfg/graph.h"
#include "itl/unit.h"
#include "rules/knowledge.h"

namespace cocoa::dcfg {

/// Links `units`, which are sorted by path, into one graph. No task has a say in it, and the same
/// input always gives the same graph.
Graph build(std::span<const itl::Unit> units, const rules::Knowledge& knowledge);

}  // namespace cocoa::dcfg
