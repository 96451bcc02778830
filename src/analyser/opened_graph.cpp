#include "analyser/opened_graph.h"

#include <numeric>

namespace cocoa::analyser {

OpenedGraph::OpenedGraph(flow::Graph& graph, std::span<const flow::Handle> roots) {
  std::vector<flow::Handle> handles;
  const auto discover = [&](const flow::Handle& handle) {
    const auto [entry, is_new] = by_handle_.try_emplace(handle, static_cast<Node>(handles.size()));
    if (is_new) handles.push_back(handle);
    return entry->second;
  };
  for (const flow::Handle& root : roots) discover(root);

  std::vector<flow::Edge> read;
  const auto append = [&](bool passes) {
    for (std::uint32_t position = 0; position < read.size(); ++position) {
      const flow::Edge& edge = read[position];
      if ((edge.action.kind() == flow::Action::Kind::Pass) != passes) continue;
      edges_.push_back({edge.action, discover(edge.definition), position});
    }
    return static_cast<std::uint32_t>(edges_.size());
  };
  for (Node node = 0; node < handles.size(); ++node) {
    read.clear();
    by_tag_.try_emplace(graph.open(handles[node], read), node);
    first_pass_.push_back(append(false));
    first_edge_.push_back(append(true));
  }
  index_call_sites();
  index_uses();
}

std::optional<OpenedGraph::Node> OpenedGraph::find(flow::NodeTag tag) const {
  const auto entry = by_tag_.find(tag);
  return entry == by_tag_.end() ? std::nullopt : std::optional(entry->second);
}

void OpenedGraph::index_call_sites() {
  next_at_site_.resize(edges_.size());
  for (Node node = 0; node < size(); ++node) {
    for (std::uint32_t edge = first_pass_[node]; edge < first_edge_[node + 1]; ++edge) {
      auto& first =
          first_at_site_.try_emplace({node, edges_[edge].action.number()}, kEnd).first->second;
      next_at_site_[edge] = std::exchange(first, edge);
    }
  }
}

void OpenedGraph::index_uses() {
  first_use_.assign(size() + 1, 0);
  for (const Edge& edge : edges_) ++first_use_[edge.definition];
  std::partial_sum(first_use_.begin(), first_use_.end(), first_use_.begin());
  uses_.resize(edges_.size());
  for (Node node = 0; node < size(); ++node) {
    for (std::uint32_t edge = first_edge_[node]; edge < first_edge_[node + 1]; ++edge) {
      uses_[--first_use_[edges_[edge].definition]] = node;
    }
  }
}

}  // namespace cocoa::analyser
