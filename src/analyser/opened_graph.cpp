#include "analyser/opened_graph.h"

#include <numeric>

#include "base/parallel.h"

namespace cocoa::analyser {

Adjacency::Adjacency(std::size_t nodes, std::span<const Edge> edges, Direction direction)
    : edges_(edges.size()), first_(2 * nodes + 1) {
  const bool is_forward = direction == Direction::Forward;
  const auto leaving = is_forward ? flow::Action::Kind::Return : flow::Action::Kind::Pass;
  const auto turned = [&](Edge edge) {
    if (is_forward) std::swap(edge.from, edge.to);
    return edge;
  };
  const auto part_of = [&](const Edge& edge) {
    return 2 * std::size_t{turned(edge).from} + (edge.action.kind() == leaving ? 1 : 0);
  };
  for (const Edge& edge : edges) ++first_[part_of(edge)];
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
  for (auto edge = edges.rbegin(); edge != edges.rend(); ++edge)
    edges_[--first_[part_of(*edge)]] = turned(*edge);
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

OpenedGraph::OpenedGraph(flow::Graph& graph, std::span<const flow::Handle> roots,
                         const absl::flat_hash_set<flow::NodeTag>& sought, unsigned jobs) {
  const auto discover = [&](const flow::Handle& handle) {
    const auto [entry, is_new] = by_handle_.try_emplace(handle, static_cast<Node>(handles.size()));
    if (is_new) handles.push_back(handle);
    return entry->second;
  };
  for (const flow::Handle& root : roots) discover(root);

  // Nodes are opened a batch at a time, so that the misses of the cache overlap.
  constexpr std::size_t kBatch = 16;
  std::vector<flow::Edge> read;
  std::vector<Edge> edges;
  for (Node node = 0; node < handles.size();) {
    read.clear();
    for (const std::size_t end = std::min(node + kBatch, handles.size()); node < end; ++node) {
      const std::size_t first = read.size();
      const flow::NodeTag tag = graph.open(handles[node], read);
      if (sought.contains(tag)) by_tag_.try_emplace(tag, node);
      for (std::uint32_t position = 0; first + position < read.size(); ++position) {
        edges.push_back({read[first + position].action, node, 0, position});
        by_handle_.prefetch(read[first + position].definition);
      }
    }
    Edge* edge = edges.data() + (edges.size() - read.size());
    for (const flow::Edge& each : read) {
      (edge++)->to = each.action.is_open() ? discover(each.definition) : 0;
    }
  }
  std::erase_if(edges, [](const Edge& edge) { return !edge.action.is_open(); });
  parallel_for(2, jobs, [&](std::size_t side, unsigned /*worker*/) {
    (side == 0 ? backward : forward) =
        Adjacency(size(), edges, side == 0 ? Direction::Backward : Direction::Forward);
  });
}

std::optional<Node> OpenedGraph::find(flow::NodeTag tag) const {
  const auto entry = by_tag_.find(tag);
  return entry == by_tag_.end() ? std::nullopt : std::optional(entry->second);
}

}  // namespace cocoa::analyser
