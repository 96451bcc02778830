// All of a graph that some sinks lead to, read once into flat arrays that every task shares.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "analyser/roles.h"
#include "flow/chart.h"
#include "flow/graph.h"

namespace cocoa::analyser {

using flow::kNone;

/// Nodes are numbered in the order of discovery. No answer may depend on these numbers.
using Node = std::uint32_t;

struct Edge {
  flow::Action action;
  Node to = 0;
  /// In the graph's own list, which is how a chart names it. kNone for an edge that stands for
  /// some query's pass-through model.
  std::uint32_t position = 0;
};

enum class Direction : std::uint8_t { Backward, Forward };

/// A graph's edges for walking in one direction. A walk leaves a function by Pass edges if it
/// goes backward, and by Return edges if it goes forward.
class Adjacency {
 public:
  /// An edge with the use that it points from.
  using Arc = std::pair<Node, Edge>;

  Adjacency() = default;
  Adjacency(std::size_t nodes, std::span<const Arc> arcs, Direction direction);

  [[nodiscard]] std::size_t size() const { return edges_.size(); }
  /// For an edge that this object has handed out.
  [[nodiscard]] std::size_t number_of(const Edge& edge) const { return &edge - edges_.data(); }

  [[nodiscard]] std::span<const Edge> all(Node node) const { return parts(node, 0, 2); }
  /// The edges that stay in the function or enter a callee.
  [[nodiscard]] std::span<const Edge> inner(Node node) const { return parts(node, 0, 1); }
  /// The edges to the function's callers.
  [[nodiscard]] std::span<const Edge> leaving(Node node) const { return parts(node, 1, 2); }
  /// Those that belong to one call site.
  [[nodiscard]] std::span<const Edge> leaving(Node node, std::uint32_t site) const;

 private:
  [[nodiscard]] std::span<const Edge> parts(std::size_t node, unsigned first, unsigned end) const {
    return {edges_.data() + first_[2 * node + first], edges_.data() + first_[2 * node + end]};
  }

  std::vector<Edge> edges_;
  std::vector<std::uint32_t> first_;
};

/// Some of a graph's nodes, and some of the backward edges between those, by their numbers.
struct Subgraph {
  std::vector<bool> nodes;
  std::vector<bool> edges;
};

class OpenedGraph {
 public:
  /// Opens all that `roots` lead to, by edges and by the pass-through models among the `roles`.
  OpenedGraph(flow::Graph& graph, std::span<const flow::Handle> roots, std::span<const Roles> roles,
              unsigned jobs);

  /// Makes it what it would be if a grant had opened only what is `kept`.
  void close_all_but(const Subgraph& kept, unsigned jobs);

  [[nodiscard]] bool has_closed_edges() const { return has_closed_edges_; }
  [[nodiscard]] std::size_t size() const { return handles_.size(); }
  [[nodiscard]] const flow::Handle& handle(Node node) const { return handles_[node]; }
  [[nodiscard]] std::optional<Node> find(const flow::Handle& handle) const;
  /// Finds only the tags that have a role.
  [[nodiscard]] std::optional<Node> find(flow::NodeTag tag) const;

  /// For each node, a node that stands for all that edges connect it to, in either direction.
  [[nodiscard]] std::vector<Node> components() const;

  Adjacency backward;
  Adjacency forward;

 private:
  Node discover(const flow::Handle& handle);
  void arrange(std::span<const Adjacency::Arc> arcs, unsigned jobs);

  std::vector<flow::Handle> handles_;
  absl::flat_hash_map<flow::Handle, Node> by_handle_;
  absl::flat_hash_map<flow::NodeTag, Node> by_tag_;
  bool has_closed_edges_ = false;
};

}  // namespace cocoa::analyser
