#include "analyser/opened_graph.h"

#include <numeric>

namespace cocoa::analyser {

Adjacency::Adjacency(std::size_t nodes, std::span<const Edge> edges, flow::Action::Kind leaving)
    : edges_(edges.size()), first_(2 * nodes + 1) {
  const auto part_of = [&](const Edge& edge) {
    return 2 * std::size_t{edge.from} + (edge.action.kind() == leaving ? 1 : 0);
  };
  for (const Edge& edge : edges) ++first_[part_of(edge)];
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
  for (auto edge = edges.rbegin(); edge != edges.rend(); ++edge)
    edges_[--first_[part_of(*edge)]] = *edge;
  for (std::size_t index = 1; index < first_.size(); index += 2) {
    std::sort(edges_.begin() + first_[index], edges_.begin() + first_[index + 1],
              [](const Edge& a, const Edge& b) {
                return std::tuple(a.action.number(), a.to, a.position) <
                       std::tuple(b.action.number(), b.to, b.position);
              });
  }
}

std::span<const Edge> Adjacency::leaving(Node node, std::uint32_t site) const {
  const std::span<const Edge> all = leaving(node);
  const auto first = std::partition_point(
      all.begin(), all.end(), [&](const Edge& edge) { return edge.action.number() < site; });
  return {first, std::find_if(first, all.end(),
                              [&](const Edge& edge) { return edge.action.number() != site; })};
}

OpenedGraph::OpenedGraph(flow::Graph& graph, std::span<const flow::Handle> roots) {
  std::vector<flow::Handle> handles;
  const auto discover = [&](const flow::Handle& handle) {
    const auto [entry, is_new] = by_handle_.try_emplace(handle, static_cast<Node>(handles.size()));
    if (is_new) handles.push_back(handle);
    return entry->second;
  };
  for (const flow::Handle& root : roots) discover(root);

  std::vector<flow::Edge> read;
  std::vector<Edge> edges;
  for (Node node = 0; node < handles.size(); ++node) {
    read.clear();
    by_tag_.try_emplace(graph.open(handles[node], read), node);
    for (std::uint32_t position = 0; position < read.size(); ++position) {
      edges.push_back({read[position].action, node, discover(read[position].definition), position});
    }
  }
  backward = Adjacency(size(), edges, flow::Action::Kind::Pass);
  for (Edge& edge : edges) std::swap(edge.from, edge.to);
  forward = Adjacency(size(), edges, flow::Action::Kind::Return);
}

std::optional<Node> OpenedGraph::find(flow::NodeTag tag) const {
  const auto entry = by_tag_.find(tag);
  return entry == by_tag_.end() ? std::nullopt : std::optional(entry->second);
}

}  // namespace cocoa::analyser
