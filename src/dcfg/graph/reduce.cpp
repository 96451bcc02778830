#include "dcfg/graph/reduce.h"

#include <algorithm>
#include <numeric>
#include <span>
#include <tuple>

#include "dcfg/graph/by_node.h"

namespace cocoa::dcfg {
namespace {

class Reducer {
 public:
  Reducer(const Draft& draft, const Terms& terms)
      : draft_(draft),
        terms_(terms),
        definitions_(draft.nodes.size(),
                     [&](auto add) {
                       for (const Draft::Edge& edge : draft.edges) add(edge.use, edge);
                     }),
        marks_(draft.nodes.size()),
        same_as_(draft.nodes.size()) {
    std::iota(same_as_.begin(), same_as_.end(), 0);
  }

  Reduced run() {
    mark_live();
    for (int pass = 0; pass < kCopyPasses && skip_copies(); ++pass) {
    }
    mark_kept();
    return emit();
  }

 private:
  enum Mark : std::uint8_t { kOutput = 1, kUsed = 2, kLive = 4, kSeen = 8, kKept = 16 };

  [[nodiscard]] bool has(NodeId node, Mark mark) const { return (marks_[node] & mark) != 0; }

  /// Marks all that `next(node, add)` leads to from `pending`.
  template <typename Next>
  void spread(std::vector<NodeId> pending, Mark mark, Next next) {
    for (const NodeId node : pending) marks_[node] |= mark;
    for (std::size_t at = 0; at < pending.size(); ++at) {
      next(pending[at], [&](NodeId node) {
        if (has(node, mark)) return;
        marks_[node] |= mark;
        pending.push_back(node);
      });
    }
  }

  void mark_live() {
    std::vector<NodeId> ends;
    for (const auto& input : terms_.inputs()) ends.push_back(input.value);
    spread(std::exchange(ends, {}), kUsed, [&](NodeId node, auto add) {
      for (const Draft::Edge& edge : definitions_[node]) add(edge.definition);
    });

    const ByNode<NodeId> uses(marks_.size(), [&](auto add) {
      for (const Draft::Edge& edge : draft_.edges) {
        if (has(edge.use, kUsed)) add(edge.definition, edge.use);
      }
    });
    for (const auto& output : terms_.outputs()) {
      marks_[output.value] |= kOutput;
      if (has(output.value, kUsed)) ends.push_back(output.value);
    }
    spread(std::move(ends), kLive, [&](NodeId node, auto add) {
      for (const NodeId use : uses[node]) add(use);
    });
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
    for (const Draft::Edge& edge : definitions_[node]) {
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
    Position position = draft_.nodes[draft_.nodes[use].line != 0 ? use : definition];
    using enum flow::Action::Kind;
    if (action.kind() == Return) position.remark = draft_.sites[action.number()].remark;
    const bool has_key =
        (action.kind() == Load || action.kind() == Store) && is_named(action.number());
    return has_key ? remarked(position, Remark::Subject::Key, name_of(action.number()),
                              doubt_of(position))
                   : position;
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
      graph.end_node();
    }
    return graph;
  }

  const Draft& draft_;
  const Terms& terms_;
  ByNode<Draft::Edge> definitions_;
  std::vector<std::uint8_t> marks_;
  std::vector<NodeId> same_as_;
  std::vector<NodeId> live_;
};

}  // namespace

void Reduced::end_node() {
  const auto key = [](const Edge& edge) { return std::pair(edge.definition, edge.action.bits()); };
  const std::span own = std::span(edges).subspan(first_edge.back());
  if (own.size() > 1) {
    std::ranges::sort(own, {}, [&](const Edge& edge) {
      return std::tuple(key(edge), edge.position.unit, edge.position.line);
    });
    const auto are_same = [&](const Edge& a, const Edge& b) { return key(a) == key(b); };
    edges.resize(edges.size() - (own.end() - std::unique(own.begin(), own.end(), are_same)));
  }
  first_edge.push_back(static_cast<std::uint32_t>(edges.size()));
}

void Reduced::merge(std::span<const NodeId> into) {
  const ByNode<NodeId> members(nodes.size(), [&](auto add) {
    for (NodeId node = 0; node < nodes.size(); ++node) add(into[node], node);
  });
  Reduced merged;
  std::vector<NodeId> numbers(nodes.size());
  for (NodeId node = 0; node < nodes.size(); ++node) {
    if (into[node] != node) continue;
    numbers[node] = static_cast<NodeId>(merged.nodes.size());
    merged.nodes.push_back(nodes[node]);
  }
  merged.edges.reserve(edges.size());
  for (NodeId node = 0; node < nodes.size(); ++node) {
    if (into[node] != node) continue;
    for (const NodeId member : members[node]) {
      for (const Edge& edge : edges_of(member)) {
        if (into[edge.definition] != node || edge.action != flow::Action())
          merged.edges.push_back({numbers[into[edge.definition]], edge.action, edge.position});
      }
    }
    merged.end_node();
  }
  merged.kept_as = std::move(kept_as);
  for (NodeId& node : merged.kept_as) {
    if (node != kNoNode) node = numbers[into[node]];
  }
  *this = std::move(merged);
}

Reduced reduce(const Draft& draft, const Terms& terms) { return Reducer(draft, terms).run(); }

}  // namespace cocoa::dcfg
