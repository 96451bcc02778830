#pragma once

#include "crypto/key.h"
#include "dcfg/graph/graph.h"

namespace cocoa::owner {

/// Puts every list of the graph in a random order, and numbers its fields, call sites and places
/// at random. An analyser sees those orders and numbers, so they must follow from the
/// index's key alone: anything drawn from the program would carry a trace of its closed parts.
/// Nodes keep their numbers, which stay hidden.
void shuffle(dcfg::Graph& graph, const crypto::Key& key);

}  // namespace cocoa::owner
