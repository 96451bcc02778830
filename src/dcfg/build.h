#pragma once

#include <span>

#include "dcfg/graph/graph.h"
#include "dcfg/program/language.h"
#include "itl/unit.h"

namespace cocoa::dcfg {

/// Links `units`, which are sorted by path, into one graph. No task has a say in it, and the same
/// input always gives the same graph. A unit whose language is not listed is left out.
Graph build(std::span<const itl::Unit> units, std::span<const Language> languages);

}  // namespace cocoa::dcfg
