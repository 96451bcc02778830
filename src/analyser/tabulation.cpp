#include "analyser/tabulation.h"

#include <algorithm>

#include "analyser/crowding.h"

namespace cocoa::analyser {
namespace {

using Kind = flow::Action::Kind;

constexpr std::uint32_t kRoot = 0;

constexpr Crowding kVisits{.nested = 256, .fields = 1024};
/// The triples that one task may make before it coarsens. Where the forward pass rules out little,
/// more of them decide hardly any more sinks.
constexpr std::size_t kTriples = 600'000;
constexpr std::size_t kTriplesIfCoarse = 100'000;
/// How long a search goes on once it has a source.
constexpr std::uint32_t kStepsForMoreSources = 200;
/// Set in the rank of a triple that could still lead to a source exactly.
constexpr std::uint32_t kExactRank = 1U << 31U;

}  // namespace

Tabulation::Tabulation(const OpenedGraph& graph, const Spread& spread, const Roles& roles)
    : graph_(graph), spread_(spread), has_role_(graph.size()), visits_(graph.size()) {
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

std::optional<Tabulation::Arrival> Tabulation::arrive(Node node, std::uint32_t demand,
                                                      bool may_widen) {
  const flow::FieldPath& path = demands_[demand].path();
  const std::optional<std::uint32_t> distance = spread_.distance(node, path);
  if (!distance) return std::nullopt;
  const bool is_spent = items_.size() > (spread_.is_coarse() ? kTriplesIfCoarse : kTriples);
  const bool widens = may_widen && path.depth() > 0 &&
                      visits_[node] >= (is_spent ? kLeastRoom : kVisits).room(path);
  if (widens) demand = intern(demands_[demand].widened());
  if (has_role_[node]) {
    const auto admitted = roles_.at(node)->admit(demands_[demand]);
    if (!admitted) return std::nullopt;
    demand = intern(*admitted);
  }
  return Arrival{demand, widens, *distance};
}

ItemId Tabulation::reach(std::uint32_t context, Node node, const Arrival& arrival,
                         std::uint32_t found_by) {
  const auto [entry, is_new] =
      item_ids_.try_emplace({context, node, arrival.demand}, static_cast<ItemId>(items_.size()));
  if (is_new) {
    items_.push_back({context, node, arrival.demand, found_by, arrival.distance});
    ++visits_[node];
  }
  return entry->second;
}

void Tabulation::add_link(ItemLink link) {
  link.sibling =
      std::exchange(items_[link.from].last_link, static_cast<std::uint32_t>(links_.size()));
  links_.push_back(link);
  if (items_[link.from].search == search_) meet(link.to, link.from);
}

void Tabulation::meet(ItemId id, ItemId from) {
  Item& item = items_[id];
  if (item.search == search_ || item.status == Item::Status::Barren) return;
  item.search = search_;
  item.met_from = from;
  met_.push_back(id);
  if (item.status == Item::Status::Fruitful && fruit_ == kNone) fruit_ = id;
  const bool may_be_exact =
      item.status <= Item::Status::Fruitful && demands_[item.demand].is_exact();
  const std::uint32_t distance = item.status == Item::Status::Doubtful ? 0 : item.distance;
  frontier_.emplace_back((may_be_exact ? kExactRank : 0) | (kExactRank - 1 - distance), id);
  std::push_heap(frontier_.begin(), frontier_.end());
}

ItemId Tabulation::search(Node node, flow::Language language) {
  const auto arrival = arrive(node, intern(flow::Demand(language)), false);
  if (!arrival) return kNone;
  const ItemId start = reach(kRoot, node, *arrival, kNone);
  ++search_;
  met_.clear();
  frontier_.clear();
  fruit_ = doubt_ = kNone;
  meet(start, kNone);

  for (std::uint32_t extra = 0; !frontier_.empty() && extra < kStepsForMoreSources;) {
    std::pop_heap(frontier_.begin(), frontier_.end());
    const auto [rank, id] = frontier_.back();
    frontier_.pop_back();
    if (fruit_ != kNone && rank < kExactRank) break;
    visit(id);
    if (fruit_ != kNone || doubt_ != kNone) ++extra;
  }
  conclude();
  return fruit_ == kNone && doubt_ == kNone ? kNone : start;
}

void Tabulation::visit(ItemId id) {
  for (auto link = items_[id].last_link; link != kNone; link = links_[link].sibling)
    meet(links_[link].to, id);
  if (items_[id].status == Item::Status::New) {
    items_[id].status = Item::Status::Expanded;
    expand(id);
  }
  if (items_[id].status == Item::Status::Fruitful && fruit_ == kNone) fruit_ = id;
  if (items_[id].status == Item::Status::Doubtful && doubt_ == kNone) doubt_ = id;
}

// Records what this search has shown, for those that follow.
void Tabulation::conclude() {
  using enum Item::Status;
  const auto mark_way_to = [&](ItemId end, Item::Status status) {
    for (ItemId id = end; id != kNone; id = items_[id].met_from) items_[id].status = status;
  };
  if (fruit_ != kNone) return mark_way_to(fruit_, Fruitful);
  for (const ItemId id : met_) {
    Item& item = items_[id];
    if (doubt_ == kNone) item.status = Barren;
    if (item.status == Expanded) item.status = Exhausted;
  }
  mark_way_to(doubt_, Doubtful);
}

void Tabulation::expand(ItemId id) {
  const Item item = items_[id];
  if (has_role_[item.node]) {
    const NodeRole& role = *roles_.at(item.node);
    if (role.source && role.meets(demands_[item.demand])) {
      const bool is_exact = demands_[item.demand].is_exact();
      hits_.push_back({id, *role.source, is_exact});
      items_[id].status = is_exact ? Item::Status::Fruitful : Item::Status::Doubtful;
      return;
    }
    if (role.passes) {
      std::uint32_t position = 0;
      for (const flow::Handle& argument : *role.passes) {
        follow(id, item.context,
               {flow::Action(Kind::Flatten), item.node, graph_.node(argument), position++});
      }
      return;
    }
  }
  for (const Edge& edge : graph_.backward.inner(item.node)) {
    if (edge.action.kind() == Kind::Return) {
      enter(id, edge);
    } else {
      follow(id, edge.action.kind() == Kind::Share ? kRoot : item.context, edge);
    }
  }
  if (item.context == kRoot) {
    for (const Edge& edge : graph_.backward.leaving(item.node)) follow(id, kRoot, edge);
  } else if (!graph_.backward.leaving(item.node).empty()) {
    contexts_[item.context].parameters.push_back(id);
    for (const Call& call : contexts_[item.context].calls) leave(call, id);
  }
}

void Tabulation::follow(ItemId from, std::uint32_t context, const Edge& edge) {
  if (!spread_.reaches(edge.to)) return;
  std::uint32_t demand = items_[from].demand;
  const auto next = demands_[demand].across(edge.action);
  if (!next) return;
  if (*next != demands_[demand]) demand = intern(*next);
  const auto arrival = arrive(edge.to, demand);
  if (!arrival) return;
  const auto link = static_cast<std::uint32_t>(links_.size());
  add_link({from, reach(context, edge.to, *arrival, link), {edge.position, arrival->widened}});
}

void Tabulation::enter(ItemId from, const Edge& edge) {
  const auto arrival = arrive(edge.to, items_[from].demand);
  if (!arrival) return;
  const auto [entry, is_new] = context_ids_.try_emplace(
      {edge.to, arrival->demand}, static_cast<std::uint32_t>(contexts_.size()));
  const std::uint32_t id = entry->second;
  if (is_new) contexts_.push_back({reach(id, edge.to, *arrival, kNone)});

  Context& context = contexts_[id];
  const Call call{from, edge.action.number(), {edge.position, arrival->widened}};
  add_link({from, context.entry, call.step});
  context.calls.push_back(call);
  for (const ItemId parameter : context.parameters) leave(call, parameter);
}

void Tabulation::leave(const Call& call, ItemId parameter) {
  const Item item = items_[parameter];
  for (const Edge& edge : graph_.backward.leaving(item.node, call.site)) {
    const auto arrival = arrive(edge.to, item.demand);
    if (!arrival) continue;
    const auto link = static_cast<std::uint32_t>(links_.size());
    const ItemId to = reach(items_[call.item].context, edge.to, *arrival, link);
    add_link({call.item, to, call.step, parameter, {edge.position, arrival->widened}});
  }
}

}  // namespace cocoa::analyser
