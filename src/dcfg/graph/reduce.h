// Leaves out of a draft what no rule could need: dead values, constants and plain copies.
#pragma once

#include <cstdint>
#include <span>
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

  [[nodiscard]] std::span<const Edge> edges_of(NodeId node) const {
    return {edges.data() + first_edge[node], edges.data() + first_edge[node + 1]};
  }
  /// Gives the edges that were added last to the next node, without repeats.
  void end_node();
  /// Makes each node one with the node `into` which it goes, and which stays. That one gets the
  /// edges of all. A node's plain copies of itself are dropped.
  void merge(std::span<const NodeId> into);
};

/// Keeps the nodes that lie on a path from some term's output to some term's input.
Reduced reduce(const Draft& draft, const Terms& terms);

}  // namespace cocoa::dcfg
