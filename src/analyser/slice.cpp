#include "analyser/slice.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

namespace cocoa::analyser {
namespace {

class Slicer {
 public:
  explicit Slicer(const OpenedGraph& graph) : edges_(graph.backward), freedom_(graph.size()) {}

  std::vector<bool> run(std::span<const Node> sinks) {
    for (const Node sink : sinks) mark(sink, Freedom::AnyCaller);
    // Free walks go first, so that few nodes are visited twice.
    while (!free_.empty() || !bound_.empty()) {
      std::vector<Node>& pending = free_.empty() ? bound_ : free_;
      const Node node = pending.back();
      pending.pop_back();
      visit(node);
    }
    std::vector<bool> marked(freedom_.size());
    for (Node node = 0; node < marked.size(); ++node)
      marked[node] = freedom_[node] != Freedom::None;
    return marked;
  }

 private:
  /// Where a walk that has reached a node may leave the node's function.
  enum class Freedom : std::uint8_t { None, EnteredSites, AnyCaller };

  struct Site {
    Freedom freedom = Freedom::None;  ///< Of the walks that have entered the callee here.
    absl::InlinedVector<Node, 4> arguments;
  };

  void mark(Node node, Freedom freedom) {
    if (freedom <= freedom_[node]) return;
    freedom_[node] = freedom;
    (freedom == Freedom::AnyCaller ? free_ : bound_).push_back(node);
  }

  void visit(Node node) {
    const Freedom freedom = freedom_[node];
    for (const Edge& edge : edges_.all(node)) {
      switch (edge.action.kind()) {
        case flow::Action::Kind::Return: enter(edge, freedom); break;
        case flow::Action::Kind::Pass: leave(edge, freedom); break;
        case flow::Action::Kind::Share: mark(edge.to, Freedom::AnyCaller); break;
        default: mark(edge.to, freedom);
      }
    }
  }

  void enter(const Edge& edge, Freedom freedom) {
    mark(edge.to, Freedom::EnteredSites);
    Site& site = sites_[edge.action.number()];
    if (freedom <= site.freedom) return;
    site.freedom = freedom;
    for (const Node argument : site.arguments) mark(argument, freedom);
  }

  void leave(const Edge& edge, Freedom freedom) {
    if (freedom != Freedom::AnyCaller) {
      Site& site = sites_[edge.action.number()];
      site.arguments.push_back(edge.to);
      freedom = site.freedom;
    }
    mark(edge.to, freedom);
  }

  const Adjacency& edges_;

  std::vector<Freedom> freedom_;
  std::vector<Node> free_;
  std::vector<Node> bound_;
  absl::flat_hash_map<std::uint32_t, Site> sites_;
};

}  // namespace

std::vector<bool> slice(const OpenedGraph& graph, std::span<const Node> sinks) {
  return Slicer(graph).run(sinks);
}

}  // namespace cocoa::analyser
