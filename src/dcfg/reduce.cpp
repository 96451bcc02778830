#include "dcfg/reduce.h"

#include <algorithm>
#include <numeric>
#include <span>
#include <tuple>

namespace cocoa::dcfg {
namespace {

/// The draft's edges, grouped by one of their ends.
class Adjacency {
 public:
  Adjacency(const Draft& draft, NodeId Draft::Edge::*end)
      : first_(draft.nodes.size() + 1), edges_(draft.edges.size()) {
    for (const Draft::Edge& edge : draft.edges) ++first_[edge.*end];
    std::partial_sum(first_.begin(), first_.end(), first_.begin());
    for (auto edge = static_cast<std::uint32_t>(edges_.size()); edge-- > 0;) {
      edges_[--first_[draft.edges[edge].*end]] = edge;
    }
  }

  [[nodiscard]] std::span<const std::uint32_t> operator[](NodeId node) const {
    return {edges_.data() + first_[node], edges_.data() + first_[node + 1]};
  }

 private:
  std::vector<std::uint32_t> first_;
  std::vector<std::uint32_t> edges_;
};

class Reducer {
 public:
  Reducer(const Draft& draft, const Terms& terms)
      : draft_(draft),
        terms_(terms),
        definitions_(draft, &Draft::Edge::use),
        marks_(draft.nodes.size()),
        same_as_(draft.nodes.size()) {
    std::iota(same_as_.begin(), same_as_.end(), 0);
  }

  Reduced run() {
    mark_live();
    // A loop's copies become plain only once those of the loops inside it have.
    constexpr int kCopyPasses = 3;
    for (int pass = 0; pass < kCopyPasses && skip_copies(); ++pass) {
    }
    mark_kept();
    return emit();
  }

 private:
  enum Mark : std::uint8_t { kOutput = 1, kFed = 2, kLive = 4, kSeen = 8, kKept = 16 };

  [[nodiscard]] bool has(NodeId node, Mark mark) const { return (marks_[node] & mark) != 0; }

  void spread(std::vector<NodeId> pending, const Adjacency& edges, NodeId Draft::Edge::*to,
              Mark mark) {
    while (!pending.empty()) {
      const NodeId node = pending.back();
      pending.pop_back();
      if (has(node, mark) || (mark == kLive && !has(node, kFed))) continue;
      marks_[node] |= mark;
      for (const std::uint32_t edge : edges[node]) pending.push_back(draft_.edges[edge].*to);
    }
  }

  void mark_live() {
    std::vector<NodeId> ends;
    for (const auto& output : terms_.outputs()) {
      marks_[output.value] |= kOutput;
      ends.push_back(output.value);
    }
    spread(ends, Adjacency(draft_, &Draft::Edge::definition), &Draft::Edge::use, kFed);
    ends.clear();
    for (const auto& input : terms_.inputs()) ends.push_back(input.value);
    spread(ends, definitions_, &Draft::Edge::definition, kLive);
    for (NodeId node = 0; node < marks_.size(); ++node) {
      if (has(node, kLive)) live_.push_back(node);
    }
  }

  NodeId resolve(NodeId node) {
    while (same_as_[node] != node) node = same_as_[node] = same_as_[same_as_[node]];
    return node;
  }

  template <typename Visit>
  void for_live_edges(NodeId node, Visit visit) {
    for (const std::uint32_t index : definitions_[node]) {
      const Draft::Edge& edge = draft_.edges[index];
      if (has(edge.definition, kLive)) visit(resolve(edge.definition), edge.action);
    }
  }

  /// A node that only copies one other node is that node: Braun et al.'s trivial phi.
  bool skip_copies() {
    bool changed = false;
    for (const NodeId node : live_) {
      if (has(node, kOutput) || same_as_[node] != node) continue;
      NodeId only = kNoNode;
      bool plain = true;
      for_live_edges(node, [&](NodeId definition, flow::Action action) {
        plain = plain && action == flow::Action();
        if (definition == node) return;
        plain = plain && (only == kNoNode || only == definition);
        only = definition;
      });
      if (!plain || only == kNoNode) continue;
      same_as_[node] = only;
      changed = true;
    }
    return changed;
  }

  /// A node that is only copied, and only once, hands its edges to its one use.
  void mark_kept() {
    for (const auto& input : terms_.inputs()) {
      if (has(input.value, kLive)) marks_[resolve(input.value)] |= kKept;
    }
    for (const NodeId node : live_) {
      if (same_as_[node] != node) continue;
      if (has(node, kOutput)) marks_[node] |= kKept;
      for_live_edges(node, [&](NodeId definition, flow::Action action) {
        if (action.kind() == flow::Action::Kind::Pass) marks_[node] |= kKept;
        if (definition == node && action == flow::Action()) return;
        marks_[definition] |= has(definition, kSeen) || action != flow::Action() ? kKept : kSeen;
      });
    }
  }

  [[nodiscard]] Position position_of(NodeId use, NodeId definition, flow::Action action) const {
    if (action.kind() == flow::Action::Kind::Pass) return draft_.sites[action.number()];
    return draft_.nodes[draft_.nodes[use].line != 0 ? use : definition];
  }

  Reduced emit() {
    Reduced graph;
    graph.kept_as.assign(marks_.size(), kNoNode);
    std::vector<NodeId> kept;
    for (const NodeId node : live_) {
      if (!has(node, kKept)) continue;
      graph.kept_as[node] = static_cast<NodeId>(kept.size());
      kept.push_back(node);
      graph.nodes.push_back(draft_.nodes[node]);
    }
    for (const NodeId node : live_) graph.kept_as[node] = graph.kept_as[resolve(node)];

    std::vector<NodeId> pending;
    for (const NodeId node : kept) {
      for (pending.push_back(node); !pending.empty();) {
        const NodeId use = pending.back();
        pending.pop_back();
        for_live_edges(use, [&](NodeId definition, flow::Action action) {
          if (action == flow::Action() && (definition == node || definition == use)) return;
          if (!has(definition, kKept)) {
            pending.push_back(definition);
          } else {
            graph.edges.push_back(
                {graph.kept_as[definition], action, position_of(use, definition, action)});
          }
        });
      }
      drop_repeats(graph.edges, graph.first_edge.back());
      graph.first_edge.push_back(static_cast<std::uint32_t>(graph.edges.size()));
    }
    return graph;
  }

  static void drop_repeats(std::vector<Reduced::Edge>& edges, std::uint32_t first) {
    if (edges.size() - first < 2) return;
    const auto key = [](const Reduced::Edge& edge) {
      return std::pair(edge.definition, edge.action.bits());
    };
    std::sort(edges.begin() + first, edges.end(), [&](const auto& a, const auto& b) {
      return std::tuple(key(a), a.position.unit, a.position.line) <
             std::tuple(key(b), b.position.unit, b.position.line);
    });
    edges.erase(std::unique(edges.begin() + first, edges.end(),
                            [&](const auto& a, const auto& b) { return key(a) == key(b); }),
                edges.end());
  }

  const Draft& draft_;
  const Terms& terms_;
  Adjacency definitions_;
  std::vector<std::uint8_t> marks_;
  std::vector<NodeId> same_as_;
  std::vector<NodeId> live_;
};

}  // namespace

Reduced reduce(const Draft& draft, const Terms& terms) { return Reducer(draft, terms).run(); }

}  // namespace cocoa::dcfg
