// All of a graph that some handles lead to, read once into flat arrays that every task shares.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "flow/graph.h"

namespace cocoa::analyser {

/// Nodes are numbered in the order of discovery, so the numbers follow from the shape alone.
class OpenedGraph {
 public:
  using Node = std::uint32_t;

  struct Edge {
    flow::Action action;
    Node definition = 0;
    std::uint32_t position = 0;  ///< In the graph's own list, which is how a witness names it.
  };

  OpenedGraph(flow::Graph& graph, std::span<const flow::Handle> roots);

  [[nodiscard]] std::size_t size() const { return first_edge_.size() - 1; }
  [[nodiscard]] Node node(const flow::Handle& opened) const { return by_handle_.at(opened); }
  [[nodiscard]] std::optional<Node> find(flow::NodeTag tag) const;

  /// The edges that stay in the function or enter a callee.
  [[nodiscard]] std::span<const Edge> inner_edges(Node node) const {
    return {edges_.data() + first_edge_[node], edges_.data() + first_pass_[node]};
  }
  /// The edges from a parameter to the arguments of its callers.
  [[nodiscard]] std::span<const Edge> pass_edges(Node node) const {
    return {edges_.data() + first_pass_[node], edges_.data() + first_edge_[node + 1]};
  }
  /// Calls `visit` for those that belong to one call site.
  template <typename Visit>
  void for_pass_edges(Node node, std::uint32_t site, Visit visit) const {
    const auto first = first_at_site_.find(std::pair(node, site));
    if (first == first_at_site_.end()) return;
    for (std::uint32_t edge = first->second; edge != kEnd; edge = next_at_site_[edge]) {
      visit(edges_[edge]);
    }
  }
  /// The nodes that have an edge to `node`.
  [[nodiscard]] std::span<const Node> uses(Node node) const {
    return {uses_.data() + first_use_[node], uses_.data() + first_use_[node + 1]};
  }

 private:
  static constexpr std::uint32_t kEnd = ~0U;

  void index_call_sites();
  void index_uses();

  absl::flat_hash_map<flow::Handle, Node> by_handle_;
  absl::flat_hash_map<flow::NodeTag, Node> by_tag_;
  std::vector<Edge> edges_;
  std::vector<std::uint32_t> first_edge_{0};
  std::vector<std::uint32_t> first_pass_;
  absl::flat_hash_map<std::pair<Node, std::uint32_t>, std::uint32_t> first_at_site_;
  std::vector<std::uint32_t> next_at_site_;
  std::vector<Node> uses_;
  std::vector<std::uint32_t> first_use_;
};

}  // namespace cocoa::analyser
