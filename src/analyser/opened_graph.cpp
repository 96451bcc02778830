#include "analyser/opened_graph.h"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "base/parallel.h"

namespace cocoa::analyser {
namespace {

/// Every tag that has a role, with the arguments that any model passes to it.
absl::flat_hash_map<flow::NodeTag, std::vector<flow::Handle>> merged(std::span<const Roles> roles) {
  absl::flat_hash_map<flow::NodeTag, std::vector<flow::Handle>> all;
  for (const Roles& of_query : roles) {
    for (const auto& [tag, role] : of_query) {
      std::vector<flow::Handle>& passed = all[tag];
      if (!role.passes) continue;
      for (const flow::Handle& argument : *role.passes) {
        if (std::ranges::find(passed, argument) == passed.end()) passed.push_back(argument);
      }
    }
  }
  return all;
}

}  // namespace

Adjacency::Adjacency(std::size_t nodes, std::span<const Arc> arcs, Direction direction)
    : edges_(arcs.size()), first_(2 * nodes + 1) {
  const bool is_forward = direction == Direction::Forward;
  const auto leaving = is_forward ? flow::Action::Kind::Return : flow::Action::Kind::Pass;
  const auto part_of = [&](const Arc& arc) {
    const std::size_t from = is_forward ? arc.second.to : arc.first;
    return 2 * from + (arc.second.action.kind() == leaving ? 1 : 0);
  };
  for (const Arc& arc : arcs) ++first_[part_of(arc)];
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
  for (const Arc& arc : arcs) {
    Edge& edge = edges_[--first_[part_of(arc)]] = arc.second;
    if (is_forward) edge.to = arc.first;
  }
  for (std::size_t index = 1; index < first_.size(); index += 2) {
    std::sort(edges_.begin() + first_[index], edges_.begin() + first_[index + 1],
              [](const Edge& a, const Edge& b) { return a.action.number() < b.action.number(); });
  }
}

std::span<const Edge> Adjacency::leaving(Node node, std::uint32_t site) const {
  const std::span<const Edge> every = leaving(node);
  const auto first = std::partition_point(
      every.begin(), every.end(), [&](const Edge& edge) { return edge.action.number() < site; });
  return {first, std::find_if(first, every.end(),
                              [&](const Edge& edge) { return edge.action.number() != site; })};
}

OpenedGraph::OpenedGraph(flow::Graph& graph, std::span<const flow::Handle> roots,
                         std::span<const Roles> roles, unsigned jobs) {
  const auto with_role = merged(roles);
  for (const flow::Handle& root : roots) discover(root);

  // Nodes are opened a batch at a time, so that the misses of the cache overlap.
  constexpr std::size_t kBatch = 16;
  std::vector<flow::Edge> read;
  std::vector<flow::Handle> definitions;
  std::vector<Adjacency::Arc> arcs;
  for (Node node = 0; node < size();) {
    const auto add = [&](const flow::Edge& edge, std::uint32_t position) {
      if (!edge.action.is_open()) {
        has_closed_edges_ = true;
        return;
      }
      arcs.push_back({node, {edge.action, 0, position}});
      definitions.push_back(edge.definition);
      by_handle_.prefetch(edge.definition);
    };
    definitions.clear();
    for (const std::size_t end = std::min(node + kBatch, size()); node < end; ++node) {
      read.clear();
      const auto role = with_role.find(graph.open(handles_[node], read));
      for (std::uint32_t position = 0; position < read.size(); ++position) {
        add(read[position], position);
      }
      if (role == with_role.end()) continue;
      by_tag_.try_emplace(role->first, node);
      for (const flow::Handle& argument : role->second) {
        add({argument, flow::Action(flow::Action::Kind::Flatten)}, kNone);
      }
    }
    std::size_t arc = arcs.size() - definitions.size();
    for (const flow::Handle& definition : definitions) arcs[arc++].second.to = discover(definition);
  }
  arrange(arcs, jobs);
}

Node OpenedGraph::discover(const flow::Handle& handle) {
  const auto [entry, is_new] = by_handle_.try_emplace(handle, static_cast<Node>(size()));
  if (is_new) handles_.push_back(handle);
  return entry->second;
}

void OpenedGraph::arrange(std::span<const Adjacency::Arc> arcs, unsigned jobs) {
  // Below this, a thread costs more than it saves.
  constexpr std::size_t kArcsForThread = 20'000;
  parallel_for(2, arcs.size() < kArcsForThread ? 1 : jobs, [&](std::size_t side, unsigned) {
    (side == 0 ? backward : forward) =
        Adjacency(size(), arcs, side == 0 ? Direction::Backward : Direction::Forward);
  });
}

void OpenedGraph::close_all_but(const Subgraph& kept, unsigned jobs) {
  std::vector<Node> renumbered(size(), kNone);
  const std::vector<flow::Handle> handles = std::exchange(handles_, {});
  by_handle_ = {};
  for (Node node = 0; node < handles.size(); ++node) {
    if (kept.nodes[node]) renumbered[node] = discover(handles[node]);
  }
  absl::erase_if(by_tag_, [&](const auto& entry) { return !kept.nodes[entry.second]; });
  for (auto& entry : by_tag_) entry.second = renumbered[entry.second];

  std::vector<Adjacency::Arc> arcs;
  for (Node node = 0; node < handles.size(); ++node) {
    if (!kept.nodes[node]) continue;
    for (const Edge& edge : backward.all(node)) {
      // A grant has no key for a model's edge, which is there if both its ends are.
      if (edge.position == kNone ? !kept.nodes[edge.to] : !kept.edges[backward.number_of(edge)])
        continue;
      arcs.push_back({renumbered[node], {edge.action, renumbered[edge.to], edge.position}});
    }
  }
  arrange(arcs, jobs);
}

std::optional<Node> OpenedGraph::find(const flow::Handle& handle) const {
  const auto entry = by_handle_.find(handle);
  return entry == by_handle_.end() ? std::nullopt : std::optional(entry->second);
}

std::optional<Node> OpenedGraph::find(flow::NodeTag tag) const {
  const auto entry = by_tag_.find(tag);
  return entry == by_tag_.end() ? std::nullopt : std::optional(entry->second);
}

std::vector<Node> OpenedGraph::components() const {
  std::vector<Node> leader(size());
  std::iota(leader.begin(), leader.end(), 0);
  const auto leader_of = [&](Node node) {
    while (leader[node] != node) node = leader[node] = leader[leader[node]];
    return node;
  };
  for (Node node = 0; node < size(); ++node) {
    for (const Edge& edge : backward.all(node)) {
      const Node one = leader_of(node);
      const Node other = leader_of(edge.to);
      leader[std::max(one, other)] = std::min(one, other);
    }
  }
  for (Node node = 0; node < size(); ++node) leader[node] = leader_of(node);
  return leader;
}

}  // namespace cocoa::analyser
