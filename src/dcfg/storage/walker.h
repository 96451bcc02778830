// Short walks through the finished draft, which match calls with returns as the solver does.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#include <absl/functional/function_ref.h>

#include <optional>
#include <span>
#include <vector>

#include "dcfg/storage/trail.h"

namespace cocoa::dcfg::storage {

/// The calls that a walk is inside, innermost on top.
using Stack = std::uint32_t;
/// No call: the walk is in the routine from which the whole chain of calls starts.
inline constexpr Stack kOutermost = 0;
/// The walk has passed through shared storage, so no call is known.
inline constexpr Stack kNowhere = 1;

class Stacks {
 public:
  Stack push(Stack below, std::uint32_t site);
  [[nodiscard]] Stack pop(Stack stack) const { return entries_[stack].below; }
  [[nodiscard]] std::uint32_t top(Stack stack) const { return entries_[stack].site; }
  [[nodiscard]] unsigned depth(Stack stack) const { return entries_[stack].depth; }
  /// The same calls, made in turn by the call at `site`.
  Stack called_from(Stack stack, std::uint32_t site) {
    return stack == kOutermost ? push(stack, site)
                               : push(called_from(pop(stack), site), top(stack));
  }

 private:
  struct Entry {
    Stack below = kOutermost;
    std::uint32_t site = 0;
    unsigned depth = 0;
  };

  std::vector<Entry> entries_{2};
  absl::flat_hash_map<std::pair<Stack, std::uint32_t>, Stack> ids_;
};

/// A value in one chain of calls.
struct Located {
  Value value;
  Stack stack = kOutermost;
};

struct Spot {
  NodeId node;
  Stack stack;
  Trail trail;

  [[nodiscard]] std::uint64_t digest() const {
    return trail.digest(std::uint64_t{stack} << 32U | node);
  }
};

/// Sees the edges that the draft had when it was made, and none that are added later.
class Walker {
 public:
  /// Whether to go on from a spot.
  using Visit = absl::FunctionRef<bool(const Spot&)>;
  /// What an edge from a spot counts as, or nothing if it is not to be followed.
  using Judge = absl::FunctionRef<std::optional<flow::Action>(const Spot&, const Draft::Edge&)>;

  struct Options {
    std::size_t steps = kMaxSteps;
    bool leaves_outermost = false;  ///< Whether it goes on to every caller.
  };

  Walker(const Draft& draft, const Symbols& symbols)
      : draft_(draft),
        symbols_(symbols),
        edge_count_(draft.edges.size()),
        node_count_(draft.nodes.size()) {}

  /// Breadth first, each spot once. False if it ran out of steps. Walks do not nest.
  bool walk(Direction direction, Spot start, Visit visit, Judge judge, Options options);
  bool walk(Direction direction, Spot start, Visit visit, Judge judge) {
    return walk(direction, start, visit, judge, {});
  }

  /// Indexes of the edges that lead on from a node. Those that go to a caller come last.
  std::span<const std::uint32_t> edges(Direction direction, NodeId node);
  [[nodiscard]] const Draft::Edge& edge(std::uint32_t index) const { return draft_.edges[index]; }
  /// Whether some call passes the node a value.
  bool is_parameter(NodeId node) {
    const auto all = edges(Direction::Backward, node);
    return !all.empty() && edge(all.back()).action.kind() == flow::Action::Kind::Pass;
  }

  Stacks stacks;
  std::size_t steps = 0;  ///< Of all walks so far.

 private:
  struct Index {
    std::vector<std::uint32_t> first;
    std::vector<std::uint32_t> edges;
    std::vector<bool> is_sorted;
  };

  /// 0 for an edge that stays in its routine or enters a callee, and else one more than its site.
  [[nodiscard]] std::uint32_t exit_of(Direction direction, std::uint32_t index) const;

  const Draft& draft_;
  const Symbols& symbols_;
  std::size_t edge_count_;
  std::size_t node_count_;
  // Kept between walks, most of which are a few steps long.
  std::vector<Spot> queue_;
  absl::flat_hash_set<std::uint64_t> seen_;
  std::array<Index, 2> indexes_;  ///< By direction; each is built when it is first needed.
};

}  // namespace cocoa::dcfg::storage
