#include "dcfg/graph/copies.h"

#include <algorithm>
#include <utility>

#include "dcfg/graph/by_node.h"

namespace cocoa::dcfg {
namespace {

/// For each node, those of which it is a plain copy, among others.
ByNode<NodeId> plain_copies(const Reduced& graph, const Terms& terms) {
  std::vector<bool> is_marked(graph.nodes.size());
  for (const auto& output : terms.outputs()) {
    if (graph.kept_as[output.value] != kNoNode) is_marked[graph.kept_as[output.value]] = true;
  }
  return {graph.nodes.size(), [&](auto add) {
            for (NodeId node = 0; node < graph.nodes.size(); ++node) {
              if (is_marked[node] || graph.nodes[node].remark != 0) continue;
              for (const Reduced::Edge& edge : graph.edges_of(node)) {
                if (edge.action == flow::Action() && doubt_of(edge.position) == Remark::Doubt::None)
                  add(node, edge.definition);
              }
            }
          }};
}

/// The first node of each node's strongly connected component, by Gabow's path-based search
/// (Information Processing Letters 74, 2000).
std::vector<NodeId> components(const ByNode<NodeId>& edges, std::size_t size) {
  std::vector<NodeId> first(size, kNoNode);
  std::vector<std::uint32_t> height(size);  // In `open`, from 1.
  std::vector<NodeId> open;
  std::vector<std::uint32_t> bounds;
  std::vector<std::pair<NodeId, std::span<const NodeId>>> path;
  const auto meet = [&](NodeId node) {
    if (height[node] == 0) {
      open.push_back(node);
      bounds.push_back(height[node] = static_cast<std::uint32_t>(open.size()));
      path.emplace_back(node, edges[node]);
    }
    while (first[node] == kNoNode && bounds.back() > height[node]) bounds.pop_back();
  };
  for (NodeId root = 0; root < size; ++root) {
    for (meet(root); !path.empty();) {
      auto& [node, rest] = path.back();
      if (!rest.empty()) {
        meet(std::exchange(rest, rest.subspan(1)).front());
        continue;
      }
      if (bounds.back() == height[node]) {
        const std::span members = std::span(open).subspan(height[node] - 1);
        const NodeId least = std::ranges::min(members);
        for (const NodeId member : members) first[member] = least;
        open.resize(height[node] - 1);
        bounds.pop_back();
      }
      path.pop_back();
    }
  }
  return first;
}

}  // namespace

void merge_cycles_of_copies(Reduced& graph, const Terms& terms) {
  graph.merge(components(plain_copies(graph, terms), graph.nodes.size()));
}

void drop_contained_copies(Reduced& graph, const Terms& terms) {
  const ByNode<NodeId> copies = plain_copies(graph, terms);
  std::vector<NodeId> lies_within(graph.nodes.size(), kNoNode);
  std::vector<NodeId> pending;
  std::uint32_t kept = 0;
  for (NodeId node = 0; node < graph.nodes.size(); ++node) {
    const bool is_cell = graph.nodes[node].line == 0 && copies[node].size() > 1;
    pending.clear();
    if (is_cell) pending.assign(copies[node].begin(), copies[node].end());
    const std::size_t most = kStepsForContained * pending.size();
    for (std::size_t at = 0; at < pending.size() && pending.size() < most; ++at) {
      for (const NodeId part : copies[pending[at]]) {
        if (std::exchange(lies_within[part], node) != node) pending.push_back(part);
      }
    }
    const std::span<const Reduced::Edge> edges = graph.edges_of(node);
    graph.first_edge[node] = kept;
    for (const Reduced::Edge& edge : edges) {
      if (!is_cell || edge.action != flow::Action() || lies_within[edge.definition] != node)
        graph.edges[kept++] = edge;
    }
  }
  graph.edges.resize(graph.first_edge.back() = kept);
}

}  // namespace cocoa::dcfg
