#include "dcfg/storage/wiring.h"

#include <algorithm>

namespace cocoa::dcfg::storage {
namespace {

using flow::Action;

std::optional<Action> as_it_is(const Spot& /*spot*/, const Draft::Edge& edge) {
  return edge.action;
}

std::optional<Action> without_quotes(const Spot& spot, const Draft::Edge& edge) {
  if (edge.action.kind() != Action::Kind::Splice) return edge.action;
  return spot.trail.is_inside() ? std::nullopt : std::optional(Action());
}

bool starts_with_load(const Trail& trail, Field field) {
  return !trail.moves().empty() && trail.moves()[0].kind() == Action::Kind::Load &&
         (trail.moves()[0].number() & ~Action::kProperty) == field;
}

}  // namespace

NodeId Wiring::outermost(Located value, const Trail& trail, Quotes quotes) {
  if (value.value.node == kClean || value.stack == kNowhere) return kClean;
  Values& values = world_.values;
  std::vector<Spot> ends;
  const auto visit = [&](const Spot& spot) {
    const auto edges = walker_.edges(Direction::Backward, spot.node);
    const bool goes_on = !edges.empty() && spot.stack != kNowhere &&
                         (spot.stack != kOutermost ||
                          (spot.trail.is_seeking() &&
                           std::none_of(edges.begin(), edges.end(), [&](std::uint32_t each) {
                             const Action::Kind kind = walker_.edge(each).action.kind();
                             return kind == Action::Kind::Pass || kind == Action::Kind::Return ||
                                    kind == Action::Kind::Share;
                           })));
    if (!goes_on) ends.push_back(spot);
    return goes_on;
  };
  if (!walker_.walk(Direction::Backward, {value.value.node, value.stack, trail}, visit,
                    quotes == Quotes::Stored ? as_it_is : without_quotes)) {
    // The solver can find the way instead: the value leaves each call as one more result.
    NodeId node = trail.draw(values, value.value.node);
    for (Stack stack = value.stack; walker_.stacks.depth(stack) > 0;
         stack = walker_.stacks.pop(stack))
      node = values.derive(node, Action(Action::Kind::Return, walker_.stacks.top(stack)));
    return node;
  }
  NodeId all = kClean;
  for (const Spot& end : ends) all = values.either(all, end.trail.draw(values, end.node));
  return all;
}

std::vector<Spot> Wiring::arrays_of_keys(Located keys) {
  std::vector<Spot> arrays;
  if (keys.value.node == kClean) return arrays;
  const auto visit = [&](const Spot& spot) {
    const bool is_found = spot.stack == kOutermost && starts_with_load(spot.trail, kKeyField);
    if (is_found) arrays.push_back({spot.node, spot.stack, spot.trail.rest()});
    return !is_found && spot.stack != kNowhere;
  };
  const auto judge = [](const Spot& spot, const Draft::Edge& edge) {
    return edge.action.kind() == Action::Kind::Filter ? Action() : without_quotes(spot, edge);
  };
  walker_.walk(Direction::Backward, {keys.value.node, keys.stack, Trail(Direction::Backward)},
               visit, judge);

  // An array that was filled key by key from another has its elements under unknown keys, so the
  // other one is better. What was done to the elements in between lies on their way.
  std::vector<Spot> originals;
  for (const Spot& array : arrays) {
    const std::size_t before = originals.size();
    const auto to_original = [&](const Spot& spot,
                                 const Draft::Edge& edge) -> std::optional<Action> {
      if (edge.action != Action(Action::Kind::Load, kKeyField)) return judge(spot, edge);
      if (spot.stack == kOutermost && spot.trail.moves().empty())
        originals.push_back({edge.definition, kOutermost, spot.trail});
      return std::nullopt;
    };
    if (array.trail.moves().empty() && keys_of({{array.node}}).named.empty()) {
      walker_.walk(
          Direction::Backward, {array.node, kOutermost, Trail::to_element(kKeyField)},
          [](const Spot& spot) { return spot.stack != kNowhere; }, to_original);
    }
    if (originals.size() == before) originals.push_back(array);
  }
  return originals;
}

NodeId Wiring::elements_on_way(const Spot& array, Located value, const Trail& trail) {
  NodeId all = kClean;
  if (value.value.node == kClean) return all;
  const auto visit = [&](const Spot& spot) {
    const bool is_found = spot.node == array.node && spot.stack == kOutermost &&
                          starts_with_load(spot.trail, kAnyField);
    if (is_found) all = world_.values.either(all, spot.trail.rest().draw(world_.values, spot.node));
    return !is_found && spot.stack != kNowhere;
  };
  walker_.walk(Direction::Backward, {value.value.node, value.stack, trail}, visit, without_quotes);
  return all;
}

Wiring::Keys Wiring::keys_of(Located array) {
  Keys keys;
  const auto visit = [&](const Spot& spot) {
    keys.has_others = keys.has_others || walker_.edges(Direction::Backward, spot.node).empty() ||
                      (spot.stack == kOutermost && walker_.is_parameter(spot.node));
    return true;
  };
  const auto judge = [&](const Spot& /*spot*/, const Draft::Edge& edge) -> std::optional<Action> {
    const Field field = edge.action.number() & ~Action::kProperty;
    switch (edge.action.kind()) {
      case Action::Kind::Store:
        if (is_named(field) && !has_hole(world_.symbols[name_of(field)])) {
          keys.named.push_back(name_of(field));
        } else if (field != kKeyField) {
          keys.has_others = true;
        }
        [[fallthrough]];
      case Action::Kind::Splice: return std::nullopt;
      case Action::Kind::Load:
      case Action::Kind::Flatten:
      case Action::Kind::Share: keys.has_others = true; return std::nullopt;
      case Action::Kind::Filter: return Action();
      default: return edge.action;
    }
  };
  if (!walker_.walk(Direction::Backward,
                    {array.value.node, array.stack, Trail(Direction::Backward)}, visit, judge))
    keys.has_others = true;
  std::sort(keys.named.begin(), keys.named.end());
  keys.named.erase(std::unique(keys.named.begin(), keys.named.end()), keys.named.end());
  return keys;
}

void Wiring::deliver(NodeId read, NodeId result, const Chain& chain) {
  if (read == kClean) return;
  Stacks& stacks = walker_.stacks;
  Stack outside = chain.stack;
  for (unsigned i = 0; i < chain.wrappers; ++i) outside = stacks.pop(outside);
  std::vector<Spot> ends;
  const auto visit = [&](const Spot& spot) {
    if (spot.stack == outside) ends.push_back(spot);
    return spot.stack != outside;
  };
  // A wrapper's cache hands the rows only to callers who would otherwise get the same.
  const auto judge = [](const Spot& /*spot*/, const Draft::Edge& edge) {
    return edge.action.kind() == Action::Kind::Share ? std::nullopt : std::optional(edge.action);
  };
  const Spot start{result, chain.stack, Trail(Direction::Forward)};
  walker_.walk(Direction::Forward, start, visit, judge);
  if (ends.empty()) ends = {start};

  // It enters the calls that are left as one more argument, so the solver tells the callers apart.
  for (const Spot& end : ends) {
    NodeId node = end.node;
    for (Stack stack = end.stack; stack != kOutermost; stack = stacks.pop(stack)) {
      const NodeId argument = world_.values.fresh();
      world_.draft.add_edge(std::exchange(node, argument), argument,
                            Action(Action::Kind::Pass, stacks.top(stack)));
    }
    world_.draft.add_edge(node, end.trail.draw(world_.values, read));
  }
}

NodeId Wiring::crossing(NodeId value, Position position, std::string_view place,
                        Remark::Doubt doubt) {
  world_.values.at = position;
  if (value == kClean) return kClean;
  const NodeId node = world_.draft.add_node(
      remarked(position, Remark::Subject::Storage, world_.symbols.intern(place), doubt));
  world_.draft.add_edge(node, value, Action(Action::Kind::Share));
  return node;
}

}  // namespace cocoa::dcfg::storage
