#include "analyser/routes.h"

#include <algorithm>
#include <bit>
#include <functional>
#include <queue>
#include <tuple>
#include <utility>

#include "analyser/limits.h"
#include "base/error.h"

namespace cocoa::analyser {
namespace {

using flow::Chart;
using flow::kNone;

/// Calls nested in calls can double a path at each level.
constexpr std::size_t kMaxSteps = 1U << 20U;

template <typename... Members>
using LightestFirst = std::priority_queue<std::tuple<Members...>,
                                          std::vector<std::tuple<Members...>>, std::greater<>>;

}  // namespace

Weight Weight::then(Weight next) const {
  constexpr std::uint64_t kMost = std::uint64_t{1} << 62U;
  const std::uint64_t mixed = (story ^ std::rotl(next.story, 23)) * 0x9e3779b97f4a7c15;
  return {std::min(cost + next.cost, kMost), mixed ^ mixed >> 29U};
}

Routes::Routes(const Chart& chart, std::vector<Weight> weights, std::span<const End> ends)
    : chart_(chart),
      weights_(std::move(weights)),
      ends_(ends),
      into_(lists_by(&Chart::Link::to)),
      within_(chart.size()),
      last_route_(chart.size(), kNone) {
  for (std::uint32_t state = 0; state < chart.size(); ++state) {
    from_.resize(chart.first_link[state + 1], state);
  }
  cross_calls();
  find_routes();
}

Routes::Lists Routes::lists_by(std::uint32_t Chart::Link::*member) const {
  Lists lists{std::vector(chart_.size(), kNone), std::vector(chart_.links.size(), kNone)};
  for (std::uint32_t link = 0; link < chart_.links.size(); ++link) {
    const std::uint32_t state = chart_.links[link].*member;
    if (state != kNone) lists.previous[link] = std::exchange(lists.last[state], link);
  }
  return lists;
}

bool Routes::is_sound(std::uint32_t link) const {
  return !chart_.links[link].is_call() || within_[chart_.links[link].parameter].is_known;
}

Weight Routes::weight(std::uint32_t link) const {
  if (!chart_.links[link].is_call()) return weights_[link];
  return weights_[link].then(within_[chart_.links[link].parameter].weight);
}

// Knuth, "A generalization of Dijkstra's algorithm" (1977): a call's weight is known once that of
// its parameter is.
void Routes::cross_calls() {
  const Lists calls = lists_by(&Chart::Link::parameter);
  LightestFirst<Weight, std::uint32_t, std::uint32_t> queue;
  const auto offer = [&](std::uint32_t link) {
    const Within& before = within_[from_[link]];
    const std::uint32_t to = chart_.links[link].to;
    if (before.is_known && is_sound(link) && !within_[to].is_known) {
      queue.emplace(before.weight.then(weight(link)), to, link);
    }
  };
  const auto settle = [&](std::uint32_t state) {
    for (auto link = chart_.first_link[state]; link < chart_.first_link[state + 1]; ++link) {
      offer(link);
    }
    for (auto link = calls.last[state]; link != kNone; link = calls.previous[link]) offer(link);
  };
  for (const Chart::Link& link : chart_.links) {
    if (link.is_call() && !std::exchange(within_[link.entry].is_known, true)) settle(link.entry);
  }
  while (!queue.empty()) {
    const auto [weight, state, link] = queue.top();
    queue.pop();
    if (within_[state].is_known) continue;
    within_[state] = {weight, link, true};
    settle(state);
  }
}

bool Routes::takes(std::uint32_t state, std::uint32_t end) const {
  unsigned known = 0;
  bool is_new_kind = true;
  for (auto at = last_route_[state]; at != kNone; at = routes_[at].sibling, ++known) {
    const End& other = ends_[routes_[at].end];
    if (other.origin == ends_[end].origin) return false;
    is_new_kind = is_new_kind && other.kind != ends_[end].kind;
  }
  return known < (is_new_kind ? 2 * kMaxSources : kMaxSources);
}

// From all sources at once, so that each state hears of the nearest ones first.
void Routes::find_routes() {
  LightestFirst<Weight, std::uint32_t, std::uint32_t, std::uint32_t> queue;
  for (std::uint32_t end = 0; end < ends_.size(); ++end) {
    queue.emplace(ends_[end].weight, end, kNone, kNone);
  }
  while (!queue.empty()) {
    const auto [total, end, first, rest] = queue.top();
    queue.pop();
    const std::uint32_t state = first == kNone ? ends_[end].state : from_[first];
    if (!takes(state, end)) continue;
    const auto number = static_cast<std::uint32_t>(routes_.size());
    routes_.push_back({total, end, first, rest, std::exchange(last_route_[state], number)});
    for (auto link = into_.last[state]; link != kNone; link = into_.previous[link]) {
      if (is_sound(link) && takes(from_[link], end)) {
        queue.emplace(weight(link).then(total), end, link, number);
      }
    }
  }
}

std::vector<const Routes::Route*> Routes::from(std::uint32_t state) const {
  std::vector<const Route*> found;
  for (auto at = last_route_[state]; at != kNone; at = routes_[at].sibling) {
    found.push_back(&routes_[at]);
  }
  std::ranges::reverse(found);
  return found;
}

void Routes::append(std::uint32_t link, Steps& steps) const {
  struct Pending {
    std::uint32_t link;
    bool is_leaving;
  };
  for (std::vector<Pending> pending{{link, false}}; !pending.empty();) {
    const Pending next = pending.back();
    pending.pop_back();
    if (steps.size() == kMaxSteps) {
      throw Error(ErrorKind::Limit, "a flow has more than a million steps");
    }
    const Chart::Link& taken = chart_.links[next.link];
    if (taken.edge != kNone) steps.push_back({next.is_leaving ? taken.leave : taken.edge});
    if (next.is_leaving || !taken.is_call()) continue;
    pending.push_back({next.link, true});
    for (auto inner = within_[taken.parameter].link; inner != kNone;
         inner = within_[from_[inner]].link) {
      pending.push_back({inner, false});
    }
  }
}

void Routes::append(const Route& route, Steps& steps) const {
  for (const Route* at = &route; at->link != kNone; at = &routes_[at->rest])
    append(at->link, steps);
}

// Sixty-four origins at a time, as the bits of one word for each state.
std::vector<std::size_t> Routes::count_origins(
    std::span<const std::vector<std::uint32_t>> sets) const {
  constexpr std::uint32_t kBits = 64;
  std::uint32_t origins = 0;
  for (const End& end : ends_) origins = std::max(origins, end.origin + 1);
  std::vector<std::size_t> counts(sets.size());
  std::vector<bool> is_queued(chart_.size());
  for (std::uint32_t base = 0; base < origins && !sets.empty(); base += kBits) {
    std::vector<std::uint64_t> bits(chart_.size());
    std::queue<std::uint32_t> queue;
    const auto add = [&](std::uint32_t state, std::uint64_t more) {
      if ((more & ~bits[state]) == 0) return;
      bits[state] |= more;
      if (!is_queued[state]) queue.push(state);
      is_queued[state] = true;
    };
    for (const End& end : ends_) {
      if (end.origin - base < kBits) add(end.state, std::uint64_t{1} << (end.origin - base));
    }
    for (; !queue.empty(); queue.pop()) {
      const std::uint32_t state = queue.front();
      is_queued[state] = false;
      for (auto link = into_.last[state]; link != kNone; link = into_.previous[link]) {
        if (is_sound(link)) add(from_[link], bits[state]);
      }
    }
    for (std::size_t set = 0; set < sets.size(); ++set) {
      std::uint64_t all = 0;
      for (const std::uint32_t state : sets[set]) all |= bits[state];
      counts[set] += static_cast<std::size_t>(std::popcount(all));
    }
  }
  return counts;
}

}  // namespace cocoa::analyser
