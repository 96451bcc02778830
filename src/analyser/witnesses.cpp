#include "analyser/witnesses.h"

#include <variant>

#include "base/error.h"

namespace cocoa::analyser {
namespace {

/// Calls nested in calls can double a path at each level.
constexpr std::size_t kMaxWitnessSteps = 1U << 20U;

}  // namespace

Witnesses::Witnesses(const Tabulation& table)
    : table_(table), latest_route_(table.items().size(), kNone) {
  const std::vector<ItemLink>& links = table.links();
  std::vector<std::uint32_t> first_into(table.items().size(), kNone);
  std::vector<std::uint32_t> next_into(links.size());
  for (auto link = static_cast<std::uint32_t>(links.size()); link-- > 0;) {
    next_into[link] = std::exchange(first_into[links[link].to], link);
  }

  // Breadth first from all sources at once, so each triple hears of the nearest ones first.
  std::uint32_t at = 0;
  for (const bool is_exact : {true, false}) {
    for (std::uint32_t hit = 0; hit < table.hits().size(); ++hit) {
      if (table.hits()[hit].is_exact == is_exact) offer({table.hits()[hit].item, hit});
    }
    for (; at < routes_.size(); ++at) {
      const Route route = routes_[at];
      for (std::uint32_t link = first_into[route.item]; link != kNone; link = next_into[link])
        offer({links[link].from, route.hit, link, at});
    }
  }
}

void Witnesses::offer(Route route) {
  const Node source = table_.items()[table_.hits()[route.hit].item].node;
  unsigned known = 0;
  for (auto at = latest_route_[route.item]; at != kNone; at = routes_[at].sibling) {
    if (++known == kMaxSources || source_node(at) == source) return;
  }
  route.sibling =
      std::exchange(latest_route_[route.item], static_cast<std::uint32_t>(routes_.size()));
  routes_.push_back(route);
}

std::vector<std::uint32_t> Witnesses::routes_from(ItemId item) const {
  std::vector<std::uint32_t> found;
  for (auto at = latest_route_[item]; at != kNone; at = routes_[at].sibling) found.push_back(at);
  return found;
}

std::vector<flow::Witness::Step> Witnesses::steps(std::uint32_t route) const {
  std::vector<flow::Witness::Step> path;
  std::vector<std::variant<const ItemLink*, flow::Witness::Step>> pending;
  for (; routes_[route].link != kNone; route = routes_[route].rest) {
    pending.emplace_back(&table_.links()[routes_[route].link]);
    while (!pending.empty()) {
      const auto next = pending.back();
      pending.pop_back();
      if (path.size() == kMaxWitnessSteps) {
        throw Error(ErrorKind::Limit, "a flow has more than a million steps");
      }
      if (const auto* step = std::get_if<flow::Witness::Step>(&next)) {
        path.push_back(*step);
        continue;
      }
      const ItemLink& link = *std::get<const ItemLink*>(next);
      path.push_back(link.step);
      if (link.parameter == kNone) continue;
      pending.emplace_back(link.leave);
      for (auto inner = table_.items()[link.parameter].found_by; inner != kNone;
           inner = table_.items()[table_.links()[inner].from].found_by) {
        pending.emplace_back(&table_.links()[inner]);
      }
    }
  }
  return path;
}

}  // namespace cocoa::analyser
