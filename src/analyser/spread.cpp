#include "analyser/spread.h"

#include "flow/crossing.h"

namespace cocoa::analyser {
namespace {

struct WithTheFlow {
  using Path = Spread::Path;
  static constexpr auto kEnters = flow::Action::Kind::Pass;

  const OpenedGraph& graph;

  [[nodiscard]] const Adjacency& edges() const { return graph.forward; }
  static bool cross(const Edge& edge, Path& path) { return flow::cross_forward(path, edge.action); }
};

}  // namespace

Spread::Spread(const OpenedGraph& graph, std::span<const Node> sources,
               const std::vector<bool>& allowed, const Rooms& rooms, unsigned jobs)
    : first_{0} {
  WithTheFlow way{graph};
  Waves waves(way, graph.size(), rooms);
  for (Node node = 0; node < graph.size(); ++node) {
    if (!allowed[node]) waves.keep_out_of(node);
  }
  for (const Node source : sources) waves.start_at(source, Path(flow::Extent::Everything));
  waves.run(jobs);
  for (Node node = 0; node < graph.size(); ++node) {
    std::ranges::copy(waves.parts_of(node), std::back_inserter(parts_));
    first_.push_back(static_cast<std::uint32_t>(parts_.size()));
  }
}

}  // namespace cocoa::analyser
