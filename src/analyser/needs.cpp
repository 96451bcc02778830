#include "analyser/needs.h"

#include <atomic>

#include "flow/crossing.h"

namespace cocoa::analyser {
namespace {

struct AgainstTheFlow {
  using Path = Need::Path;
  static constexpr auto kEnters = flow::Action::Kind::Return;

  const OpenedGraph& graph;
  const Spread& spread;
  std::vector<std::atomic<bool>> crossed;

  [[nodiscard]] const Adjacency& edges() const { return graph.backward; }
  bool cross(const Edge& edge, Path& path) {
    if (!flow::cross_backward(path, edge.action) || !spread.distance(edge.to, path)) return false;
    std::atomic<bool>& mark = crossed[edges().number_of(edge)];
    if (!mark.load(std::memory_order_relaxed)) mark.store(true, std::memory_order_relaxed);
    return true;
  }
};

}  // namespace

void mark_needed(const OpenedGraph& graph, std::span<const Need> sinks, const Spread& spread,
                 const Rooms& rooms, unsigned jobs, Subgraph& needed) {
  AgainstTheFlow way{graph, spread, std::vector<std::atomic<bool>>(graph.backward.size())};
  Waves waves(way, graph.size(), rooms);
  for (const auto& [node, path] : sinks) {
    if (spread.distance(node, path)) waves.start_at(node, path);
  }
  waves.run(jobs);
  for (Node node = 0; node < graph.size(); ++node) {
    if (!waves.parts_of(node).empty()) needed.nodes[node] = true;
  }
  for (std::size_t edge = 0; edge < way.crossed.size(); ++edge) {
    if (way.crossed[edge].load(std::memory_order_relaxed)) needed.edges[edge] = true;
  }
}

}  // namespace cocoa::analyser
