// The graph while it is being built: append-only, and full of copies and dead values.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "dcfg/graph/remarks.h"
#include "dcfg/limits.h"
#include "flow/action.h"

namespace cocoa::dcfg {

/// The node of every value that no input can influence. It has no edges and is never kept.
inline constexpr NodeId kClean = 0;

struct Draft {
  static constexpr std::uint32_t kNoEdge = ~0U;

  struct Edge {
    NodeId use;
    NodeId definition;
    flow::Action action;
  };

  std::vector<Position> nodes{{}};
  /// Whether a node visibly derives from a variable of the runtime, and so is no allow-list.
  std::vector<std::uint8_t> from_outside{0};
  std::vector<Edge> edges;
  std::vector<Position> sites;
  /// Each node's edges as a list: its latest, and for each edge the one before. See `edges_of`.
  std::vector<std::uint32_t> last_edge{kNoEdge};
  std::vector<std::uint32_t> previous_edge;

  NodeId add_node(Position position) {
    nodes.push_back(position);
    from_outside.push_back(0);
    last_edge.push_back(kNoEdge);
    return static_cast<NodeId>(nodes.size() - 1);
  }

  void add_edge(NodeId use, NodeId definition, flow::Action action = {}) {
    if (definition == kClean) return;
    previous_edge.push_back(
        std::exchange(last_edge[use], static_cast<std::uint32_t>(edges.size())));
    edges.push_back({use, definition, action});
    from_outside[use] |= from_outside[definition];
  }

  /// Calls `visit` with each edge of `use`, the latest first. It may add to the draft.
  template <typename Visit>
  void edges_of(NodeId use, Visit visit) const {
    for (std::uint32_t at = last_edge[use]; at != kNoEdge; at = previous_edge[at])
      visit(Edge(edges[at]));
  }

  std::uint32_t add_site(Position position) {
    sites.push_back(position);
    return static_cast<std::uint32_t>(sites.size() - 1);
  }
};

}  // namespace cocoa::dcfg
