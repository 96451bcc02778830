#include "analyser/tabulation.h"

#include <utility>

namespace cocoa::analyser {
namespace {

using flow::Action;

constexpr std::uint32_t kRoot = 0;

bool changes_demand(Action action) {
  using enum Action::Kind;
  const Action::Kind kind = action.kind();
  return kind != Copy && kind != Pass && kind != Share;
}

}  // namespace

Tabulation::Tabulation(const OpenedGraph& graph, const Spread& spread, const Roles& roles)
    : graph_(graph), spread_(spread), has_role_(graph.size()) {
  for (const auto& [tag, role] : roles) {
    if (const auto node = graph.find(tag)) {
      roles_.emplace(*node, &role);
      has_role_[*node] = true;
    }
  }
}

std::uint32_t Tabulation::intern(const flow::Demand& demand) {
  const auto [entry, is_new] =
      demand_ids_.try_emplace(demand, static_cast<std::uint32_t>(demands_.size()));
  if (is_new) demands_.push_back(demand);
  return entry->second;
}

std::optional<Tabulation::Arrival> Tabulation::arrive(Node node, const flow::Demand& demand,
                                                      std::uint32_t id) {
  const std::optional<std::uint32_t> distance = spread_.distance(node, demand.path());
  if (!distance) return std::nullopt;
  if (!has_role_[node]) return Arrival{id == kNone ? intern(demand) : id, *distance};
  const std::optional<flow::Demand> admitted = roles_.at(node)->admit(demand);
  if (!admitted) return std::nullopt;
  return Arrival{intern(*admitted), *distance};
}

ItemId Tabulation::reach(std::uint32_t context, Node node, const Arrival& arrival) {
  const auto [entry, is_new] =
      item_ids_.try_emplace({context, node, arrival.demand}, static_cast<ItemId>(items_.size()));
  if (is_new) items_.push_back({context, node, arrival.demand, arrival.distance});
  return entry->second;
}

void Tabulation::add_link(ItemLink link) {
  const auto number = static_cast<std::uint32_t>(links_.size());
  link.next_from = std::exchange(items_[link.from].last_from, number);
  link.next_into = std::exchange(items_[link.to].last_into, number);
  links_.push_back(link);
}

ItemId Tabulation::start(Node node, flow::Language language) {
  const auto arrival = arrive(node, flow::Demand(language), kNone);
  return arrival ? reach(kRoot, node, *arrival) : kNone;
}

std::uint32_t Tabulation::source_of(ItemId id) const {
  if (!has_role_[items_[id].node]) return kNone;
  const NodeRole& role = *roles_.at(items_[id].node);
  return role.source && role.meets(demand_of(id)) ? *role.source : kNone;
}

void Tabulation::expand(ItemId id) {
  const Item item = items_[id];
  if (has_role_[item.node] && roles_.at(item.node)->passes) {
    const std::vector<flow::Handle>& arguments = *roles_.at(item.node)->passes;
    for (std::uint32_t position = 0; position < arguments.size(); ++position) {
      if (const auto argument = graph_.find(arguments[position])) {
        follow(id, {Action(Action::Kind::Flatten), *argument, position});
      }
    }
    return;
  }
  for (const Edge& edge : graph_.backward.inner(item.node)) {
    if (edge.action.kind() == Action::Kind::Return) {
      enter(id, edge);
    } else if (edge.position != kNone) {
      follow(id, edge);
    }
  }
  const std::span<const Edge> callers = graph_.backward.leaving(item.node);
  if (item.context == kRoot) {
    for (const Edge& edge : callers) follow(id, edge);
  } else if (!callers.empty()) {
    contexts_[item.context].parameters.push_back(id);
    for (const Call& call : contexts_[item.context].calls) leave(call, id);
  }
}

void Tabulation::widen(ItemId id) {
  ++work_;
  const Item item = items_[id];
  if (const auto arrival = arrive(item.node, demand_of(id).cut(0), kNone)) {
    add_link({ItemLink::Kind::Widen, id, reach(item.context, item.node, *arrival)});
  }
}

void Tabulation::follow(ItemId from, const Edge& edge) {
  if (!spread_.reaches(edge.to)) return;
  ++work_;
  const Item item = items_[from];
  std::optional<Arrival> arrival;
  if (!changes_demand(edge.action)) {
    arrival = arrive(edge.to, demands_[item.demand], item.demand);
  } else if (auto next = demands_[item.demand].across(edge.action)) {
    if (!next->is_exact() && next->path().depth() > 0) {
      next = next->cut(0);
    }
    arrival = arrive(edge.to, *next, *next == demands_[item.demand] ? item.demand : kNone);
  }
  if (!arrival) return;
  using enum ItemLink::Kind;
  const bool is_shared = edge.action.kind() == Action::Kind::Share;
  const ItemLink::Kind within = edge.action.kind() == Action::Kind::Pass ? Caller : Step;
  add_link({is_shared ? Away : within, from,
            reach(is_shared ? kRoot : item.context, edge.to, *arrival), edge.position});
}

void Tabulation::enter(ItemId from, const Edge& edge) {
  const auto arrival = arrive(edge.to, demand_of(from), items_[from].demand);
  if (!arrival) return;
  ++work_;
  const auto [entry, is_new] = context_ids_.try_emplace(
      {edge.to, arrival->demand}, static_cast<std::uint32_t>(contexts_.size()));
  const std::uint32_t id = entry->second;
  if (is_new) contexts_.push_back({reach(id, edge.to, *arrival)});

  Context& context = contexts_[id];
  const Call call{from, edge.action.number(), edge.position};
  add_link({ItemLink::Kind::Away, from, context.entry, edge.position});
  context.calls.push_back(call);
  for (const ItemId parameter : context.parameters) leave(call, parameter);
}

void Tabulation::leave(const Call& call, ItemId parameter) {
  ++work_;
  const Item item = items_[parameter];
  for (const Edge& edge : graph_.backward.leaving(item.node, call.site)) {
    ++work_;
    if (const auto arrival = arrive(edge.to, demands_[item.demand], item.demand)) {
      add_link({ItemLink::Kind::Call, call.item,
                reach(items_[call.item].context, edge.to, *arrival), call.edge, parameter,
                edge.position});
    }
  }
}

}  // namespace cocoa::analyser
