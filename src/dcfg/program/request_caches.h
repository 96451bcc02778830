// A global in which a program keeps a copy of what it puts in the request, as in
// `cache[key] = value; request[key] = value`. Where it has a key, the request has the same value
// under it, so it is read as the request. A check on the one then holds for the other.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <span>
#include <vector>

#include "dcfg/graph/symbols.h"
#include "itl/unit.h"

namespace cocoa::dcfg {

/// For each such global, the variable of the runtime that it copies.
using RequestCaches = absl::flat_hash_map<Symbol, Symbol>;

RequestCaches request_caches_in(std::span<const itl::Unit> units, const std::vector<bool>& members,
                                Symbols& symbols);

}  // namespace cocoa::dcfg
