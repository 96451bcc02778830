#include "dcfg/storage/walker.h"

#include <algorithm>
#include <numeric>

namespace cocoa::dcfg::storage {

Stack Stacks::push(Stack below, std::uint32_t site) {
  const auto [entry, is_new] = ids_.try_emplace({below, site}, static_cast<Stack>(entries_.size()));
  if (is_new) entries_.push_back({below, site, depth(below) + 1});
  return entry->second;
}

std::uint32_t Walker::exit_of(Direction direction, std::uint32_t index) const {
  using enum flow::Action::Kind;
  const flow::Action action = edge(index).action;
  return action.kind() == (direction == Direction::Backward ? Pass : Return) ? action.number() + 1
                                                                             : 0;
}

std::span<const std::uint32_t> Walker::edges(Direction direction, NodeId node) {
  if (node >= node_count_) return {};
  Index& index = indexes_.at(static_cast<std::size_t>(direction));
  if (index.first.empty()) {
    const auto from = [&](std::uint32_t i) {
      return direction == Direction::Backward ? edge(i).use : edge(i).definition;
    };
    index.first.resize(node_count_ + 2);
    for (std::uint32_t i = 0; i < edge_count_; ++i) ++index.first[from(i) + 2];
    std::partial_sum(index.first.begin(), index.first.end(), index.first.begin());
    index.edges.resize(edge_count_);
    for (std::uint32_t i = 0; i < edge_count_; ++i) index.edges[index.first[from(i) + 1]++] = i;
    index.is_sorted.resize(node_count_);
  }
  const std::span own(index.edges.data() + index.first[node],
                      index.edges.data() + index.first[node + 1]);
  if (own.size() > 1 && !index.is_sorted[node]) {
    index.is_sorted[node] = true;
    std::sort(own.begin(), own.end(), [&](std::uint32_t a, std::uint32_t b) {
      return std::pair(exit_of(direction, a), a) < std::pair(exit_of(direction, b), b);
    });
  }
  return own;
}

bool Walker::walk(Direction direction, Spot start, Visit visit, Judge judge, Options options) {
  using Kind = flow::Action::Kind;
  const std::size_t last_step = steps + options.steps;
  const bool is_backward = direction == Direction::Backward;
  seen_.clear();
  seen_.insert(start.digest());
  queue_.assign(1, start);
  for (std::size_t next = 0; next < queue_.size(); ++next) {
    if (steps >= last_step) return false;
    const Spot at = queue_[next];
    if (!visit(at)) continue;

    const auto follow = [&](std::uint32_t index, Stack stack) {
      ++steps;
      const Draft::Edge crossed = edge(index);
      const std::optional<flow::Action> action = judge(at, crossed);
      Spot to{is_backward ? crossed.definition : crossed.use, stack, at.trail};
      if (!action || !to.trail.cross(*action, symbols_)) return;
      if (action->kind() == Kind::Share) to.stack = kNowhere;
      if (action->kind() == (is_backward ? Kind::Return : Kind::Pass)) {
        if (stacks.depth(stack) >= kMaxCallDepth) return;
        to.stack = stacks.push(stack, action->number());
      }
      if (seen_.insert(to.digest()).second) queue_.push_back(to);
    };
    const auto all = edges(direction, at.node);
    if (all.empty() || exit_of(direction, all.back()) == 0) {
      for (const std::uint32_t index : all.first(std::min(all.size(), last_step - steps)))
        follow(index, at.stack);
      continue;
    }
    const auto from_exit = [&](std::uint32_t exit) {
      return std::partition_point(all.begin(), all.end(), [&](std::uint32_t index) {
        return exit_of(direction, index) < exit;
      });
    };
    const auto follow_exits = [&](std::uint32_t first, std::uint32_t end, Stack stack) {
      for (auto each = from_exit(first), last = from_exit(end); each != last && steps < last_step;
           ++each)
        follow(*each, stack);
    };
    follow_exits(0, 1, at.stack);
    if (stacks.depth(at.stack) > 0) {
      follow_exits(stacks.top(at.stack) + 1, stacks.top(at.stack) + 2, stacks.pop(at.stack));
    } else if (options.leaves_outermost) {
      follow_exits(1, ~0U, at.stack);
    }
  }
  return steps < last_step;
}

}  // namespace cocoa::dcfg::storage
