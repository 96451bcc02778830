#include "analyser/needs.h"

#include <absl/container/inlined_vector.h>

#include <algorithm>
#include <optional>

#include "analyser/limits.h"

namespace cocoa::analyser {
namespace {

using flow::Action;
using flow::Extent;

/// As flow::Demand::across, without the characters.
std::optional<Need::Path> behind(Need::Path part, Action action) {
  const auto only_if = [&](bool holds) { return holds ? std::optional(part) : std::nullopt; };
  switch (action.kind()) {
    case Action::Kind::Flatten: return Need::Path(Extent::Everything);
    case Action::Kind::Splice:
      return only_if(
          Need::Path(Extent::Nothing).can_supply(std::exchange(part, Need::Path(Extent::Nothing))));
    case Action::Kind::Load: part.push(action.number()); return part;
    case Action::Kind::Store: return only_if(part.pop(action.number()));
    case Action::Kind::Erase: return only_if(!part.starts_with(action.number()));
    case Action::Kind::Plain: return only_if(part.drop_objects());
    default: return part;
  }
}

/// Adds what one wave asks of a node to what is known of it, and widens it all if there is no room.
void admit(absl::InlinedVector<Need::Path, 1>& known, std::span<Need> asked) {
  const auto is_whole = [](const Need& each) {
    return each.path == Need::Path(Extent::Everything);
  };
  const bool needs_all = std::ranges::any_of(asked, is_whole);
  if (!needs_all && known.size() + asked.size() > kMostNestedNeeds) {
    for (Need& each : asked) {
      if (each.path.depth() > 1) each.path.cut(1);
    }
    std::ranges::sort(asked);
  }
  for (const Need& each : asked) {
    if (known.empty() || known.back() != each.path) known.push_back(each.path);
  }
  if (!needs_all && known.size() <= kMostNeeds) return;
  known = {Need::Path(Extent::Everything)};
  for (Need& each : asked) each.path = known[0];
}

}  // namespace

// In waves, and each node judges all that one wave asks of it as a set.
std::vector<bool> needed_nodes(const OpenedGraph& graph, std::vector<Need> sinks,
                               const std::vector<bool>& allowed, const Spread& spread) {
  std::vector<absl::InlinedVector<Need::Path, 1>> known(graph.size());
  std::vector<Need> next;
  // Most edges lead to a node that has no more to give, which one bit tells without a cache miss.
  std::vector<bool> has_more = allowed;
  const auto ask = [&](Node node, const Need::Path& path) {
    const auto covers = [&](const Need::Path& each) { return each.covers(path); };
    if (has_more[node] && std::ranges::none_of(known[node], covers) && spread.distance(node, path))
      next.push_back({node, path});
  };
  for (const Need& sink : sinks) ask(sink.node, sink.path);
  std::vector<Need> wave = std::move(sinks);
  while (!next.empty()) {
    wave.clear();
    std::swap(wave, next);
    std::ranges::sort(wave);
    wave.erase(std::unique(wave.begin(), wave.end()), wave.end());
    for (auto first = wave.begin(), end = first; first != wave.end(); first = end) {
      end = std::find_if(first, wave.end(),
                         [&](const Need& each) { return each.node != first->node; });
      admit(known[first->node], {first, end});
      has_more[first->node] = first->path != Need::Path(Extent::Everything);
    }
    wave.erase(std::unique(wave.begin(), wave.end()), wave.end());
    for (const Need& need : wave) {
      for (const Edge& edge : graph.backward.all(need.node)) {
        if (!has_more[edge.to]) continue;
        if (const auto path = behind(need.path, edge.action)) ask(edge.to, *path);
      }
    }
  }
  std::vector<bool> needed(graph.size());
  for (Node node = 0; node < graph.size(); ++node) needed[node] = !known[node].empty();
  return needed;
}

}  // namespace cocoa::analyser
