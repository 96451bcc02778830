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

/// The keys under which a value can hold anything, as a Bloom filter with one bit for each name.
using KeySet = std::uint32_t;
inline constexpr KeySet kAllKeys = ~KeySet{0};

struct Draft {
  explicit Draft(const Symbols& table) : symbols(table) {}

  static constexpr std::uint32_t kNoEdge = ~0U;

  struct Edge {
    NodeId use;
    NodeId definition;
    flow::Action action;
  };

  const Symbols& symbols;
  std::vector<Position> nodes{{}};
  /// Whether a node visibly derives from a variable of the runtime, and so is no allow-list.
  std::vector<std::uint8_t> from_outside{0};
  /// All keys, unless the node is sealed.
  std::vector<KeySet> keys{0};
  /// Whether a node is sealed and only joins two others.
  std::vector<std::uint8_t> is_union{0};
  std::vector<Edge> edges;
  std::vector<Position> sites;
  /// Each node's edges as a list: its latest, and for each edge the one before. See `edges_of`.
  std::vector<std::uint32_t> last_edge{kNoEdge};
  std::vector<std::uint32_t> previous_edge;

  NodeId add_node(Position position) {
    nodes.push_back(position);
    from_outside.push_back(0);
    keys.push_back(kAllKeys);
    is_union.push_back(0);
    last_edge.push_back(kNoEdge);
    return static_cast<NodeId>(nodes.size() - 1);
  }

  void add_edge(NodeId use, NodeId definition, flow::Action action = {}) {
    if (definition == kClean) return;
    previous_edge.push_back(
        std::exchange(last_edge[use], static_cast<std::uint32_t>(edges.size())));
    edges.push_back({use, definition, action});
    from_outside[use] |= from_outside[definition];
    keys[use] = kAllKeys;
    is_union[use] = 0;
  }

  /// Promises that a node gets no more edges and is no term's output. Then its edges show which
  /// loads would find nothing, and those need not be drawn.
  void seal(NodeId node);
  [[nodiscard]] bool may_hold(NodeId node, Field field) const {
    return keys[node] == kAllKeys || !is_named(field) || (keys[node] & keys_named(field)) != 0;
  }
  /// Whether `whole` is seen at a glance to be a union that has all of `part`.
  [[nodiscard]] bool takes_in(NodeId whole, NodeId part) const;
  [[nodiscard]] KeySet keys_named(Field field) const;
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
