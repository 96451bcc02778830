// Graphs that a test spells out or draws at random.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <numeric>
#include <random>
#include <vector>

#include "analyser/solver.h"

namespace cocoa::analyser {

/// Each sink's place is its node. A query names the sinks and the sources by any handle.
class SmallGraph final : public flow::Graph {
 public:
  struct Arc {
    std::uint32_t use;
    std::uint32_t definition;
    flow::Action action;
  };

  SmallGraph(const std::vector<Arc>& arcs, std::vector<std::uint32_t> sinks,
             std::vector<std::uint32_t> sources)
      : sinks_(std::move(sinks)), sources_(std::move(sources)) {
    for (const Arc& arc : arcs) {
      edges_.resize(std::max<std::size_t>(edges_.size(), arc.use + 1));
      edges_[arc.use].push_back({handle_of(arc.definition), arc.action});
    }
  }

  static flow::Handle handle_of(std::uint32_t node) {
    return std::bit_cast<flow::Handle>(std::array<std::uint32_t, 4>{node, 1});
  }
  static std::uint32_t node_of(const flow::Handle& handle) {
    return std::bit_cast<std::array<std::uint32_t, 4>>(handle)[0];
  }

  /// As a grant would.
  void close_all_but(const std::vector<analyser::OpenNode>& open) {
    const auto all = edges_;
    for (auto& edges : edges_) std::ranges::fill(edges, flow::Edge{{}, flow::Action::closed()});
    for (const auto& [handle, positions] : open) {
      for (const std::uint32_t at : positions)
        edges_[node_of(handle)][at] = all[node_of(handle)][at];
    }
  }

  flow::NodeTag open(const flow::Handle& handle, std::vector<flow::Edge>& edges) override {
    const std::uint32_t node = node_of(handle);
    if (node < edges_.size()) edges.insert(edges.end(), edges_[node].begin(), edges_[node].end());
    return node + 1;
  }
  std::vector<flow::Input> inputs(const flow::Handle& /*term*/) override {
    std::vector<flow::Input> values;
    values.reserve(sinks_.size());
    for (const std::uint32_t sink : sinks_) values.push_back({handle_of(sink), sink});
    return values;
  }
  std::vector<flow::NodeTag> outputs(const flow::Handle& /*term*/) override {
    std::vector<flow::NodeTag> tags;
    tags.reserve(sources_.size());
    for (const std::uint32_t source : sources_) tags.push_back(source + 1);
    return tags;
  }

 private:
  std::vector<std::vector<flow::Edge>> edges_;
  std::vector<std::uint32_t> sinks_;
  std::vector<std::uint32_t> sources_;
};

inline const flow::Query& html_query() {
  static const flow::Query query{{{{}, flow::Language::Html}}, {flow::Query::Source{}}};
  return query;
}

inline Solution solve_html(SmallGraph& graph, const SolveOptions& options = {}) {
  return solve(graph, {&html_query(), 1}, options).at(0);
}

/// Edges of every kind that matches another, among `nodes` nodes and with `numbers` fields and
/// sites.
inline std::vector<SmallGraph::Arc> random_arcs(std::mt19937& random, std::uint32_t nodes,
                                                std::size_t count, std::uint32_t numbers) {
  using enum flow::Action::Kind;
  constexpr std::array kKinds{Copy, Load, Load, Store, Store, Erase, Pass, Return, Share, Plain};
  const auto below = [&](std::size_t end) { return static_cast<std::uint32_t>(random() % end); };
  std::vector<SmallGraph::Arc> arcs;
  while (arcs.size() < count) {
    const std::uint32_t number = flow::Action::kFirstNamedField + 2 * below(numbers);
    arcs.push_back(
        {below(nodes), below(nodes), flow::Action(kKinds.at(below(kKinds.size())), number)});
  }
  return arcs;
}

}  // namespace cocoa::analyser
