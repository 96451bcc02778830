// All of a graph that some handles lead to, read once into flat arrays that every task shares.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "flow/graph.h"

namespace cocoa::analyser {

/// Nodes are numbered in the order of discovery, so the numbers follow from the shape alone.
using Node = std::uint32_t;

struct Edge {
  flow::Action action;
  Node from = 0;
  Node to = 0;
  std::uint32_t position = 0;  ///< In the graph's own list, which is how a witness names it.
};

enum class Direction : std::uint8_t { Backward, Forward };

/// A graph's edges for walking in one direction. A walk leaves a function by Pass edges if it
/// goes backward, and by Return edges if it goes forward.
class Adjacency {
 public:
  Adjacency() = default;
  Adjacency(std::size_t nodes, std::span<const Edge> edges, Direction direction);

  /// The edges that stay in the function or enter a callee.
  [[nodiscard]] std::span<const Edge> inner(Node node) const { return part(2 * std::size_t{node}); }
  /// The edges to the function's callers.
  [[nodiscard]] std::span<const Edge> leaving(Node node) const {
    return part(2 * std::size_t{node} + 1);
  }
  /// Those that belong to one call site.
  [[nodiscard]] std::span<const Edge> leaving(Node node, std::uint32_t site) const;

  /// A hint that the node's edges will be asked for soon.
  void expect(Node node) const { __builtin_prefetch(&first_[2 * std::size_t{node}]); }

 private:
  [[nodiscard]] std::span<const Edge> part(std::size_t index) const {
    return {edges_.data() + first_[index], edges_.data() + first_[index + 1]};
  }

  std::vector<Edge> edges_;
  std::vector<std::uint32_t> first_;
};

class OpenedGraph {
 public:
  /// Only the tags that are `sought` can be found later.
  OpenedGraph(flow::Graph& graph, std::span<const flow::Handle> roots,
              const absl::flat_hash_set<flow::NodeTag>& sought, unsigned jobs);

  [[nodiscard]] std::size_t size() const { return by_handle_.size(); }
  [[nodiscard]] Node node(const flow::Handle& opened) const { return by_handle_.at(opened); }
  [[nodiscard]] std::optional<Node> find(flow::NodeTag tag) const;

  std::vector<flow::Handle> handles;  ///< Of each node.
  Adjacency backward;
  Adjacency forward;

 private:
  absl::flat_hash_map<flow::Handle, Node> by_handle_;
  absl::flat_hash_map<flow::NodeTag, Node> by_tag_;
};

}  // namespace cocoa::analyser
