// Leaves out of a draft what no rule could need: dead values, constants and plain copies.
#pragma once

#include <cstdint>
#include <vector>

#include "dcfg/graph/draft.h"
#include "dcfg/graph/terms.h"

namespace cocoa::dcfg {

struct Reduced {
  struct Edge {
    NodeId definition;
    flow::Action action;
    Position position;
  };

  /// For each node of the draft, the node here that has its value, or kNoNode.
  std::vector<NodeId> kept_as;
  std::vector<Position> nodes;
  std::vector<std::uint32_t> first_edge{0};
  std::vector<Edge> edges;
};

/// Keeps the nodes that lie on a path from some term's output to some term's input.
Reduced reduce(const Draft& draft, const Terms& terms);

}  // namespace cocoa::dcfg
