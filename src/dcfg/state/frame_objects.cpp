// Showing a change to an object to all who hold it.
#include <algorithm>

#include "dcfg/state/frame.h"

namespace cocoa::dcfg {

std::optional<Slot> Frame::holding(Identity identity) const {
  for (Slot slot = 0; slot < slots_.size(); ++slot) {
    if ((is_set(slot) ? state.slots[slot] : slots_[slot].entry).identity == identity) return slot;
  }
  return std::nullopt;
}

std::optional<Value> Frame::current(Identity identity) {
  if (identity == 0) return std::nullopt;
  if (const auto slot = holding(identity))
    return is_set(*slot) ? state.slots[*slot] : slots_[*slot].entry;
  const Values::Origin origin = values_.origin(identity);
  const std::optional<Value> parent = current(origin.parent);
  if (!parent) return std::nullopt;
  Value value = values_.load(*parent, origin.key());
  value.identity = identity;
  return value;
}

void Frame::mutate(Identity identity, Value changed, NodeId added, WriteDepth depth) {
  if (identity == 0) return;
  forget_below(identity);
  for (;; ++depth) {
    changed = {changed.node, changed.fact, identity};
    for (Slot slot = 0; slot < slots_.size(); ++slot) {
      if ((is_set(slot) ? state.slots[slot] : slots_[slot].entry).identity == identity)
        set(slot, changed);
    }
    if (const auto future = futures_.find(identity); future != futures_.end()) {
      draft_.add_edge(future->second, added);
    }
    show_to_held(identity, added, depth);
    const Values::Origin origin = values_.origin(identity);
    if (origin.parent == 0) mutated_[identity] = std::max(mutated_[identity], depth);
    const std::optional<Value> holder = current(origin.parent);
    if (!holder) return;
    // The holder may have been given another object since, so it keeps what it has.
    const Value addition =
        values_.store(clean(holder->fact), origin.key(), {added, changed.fact}, true);
    added = addition.node;
    changed = {values_.either(holder->node, added), addition.fact};
    if (!facts_.is(changed.fact, facts_[holder->fact].kind)) changed.fact = holder->fact;
    identity = origin.parent;
  }
}

void Frame::hold(Containment containment) {
  if (containment.holder == 0 || containment.object == 0 ||
      std::find(containments_.begin(), containments_.end(), containment) != containments_.end()) {
    return;
  }
  if (containments_.size() == kMaxContainments) containments_.erase(containments_.begin());
  containments_.push_back(containment);
}

void Frame::show_to_held(Identity holder, NodeId added, WriteDepth depth) {
  if (containments_.empty() || shown_.size() >= kMaxShown) return;
  const bool is_first = shown_.empty();
  shown_.push_back(holder);
  for (const Containment& each : std::vector(containments_)) {
    if (each.holder != holder ||
        std::find(shown_.begin(), shown_.end(), each.object) != shown_.end())
      continue;
    const bool is_alias = each.field == kAnyField;
    const WriteDepth own = is_alias ? 0 : each.is_element ? 2 : 1;
    if (depth <= own) continue;
    NodeId part = is_alias ? added : values_.load({added, kUnknown}, {each.field, {}, true}).node;
    if (each.is_element) part = values_.load({part, kUnknown}, kAnyField).node;
    if (!is_alias && part == kClean) continue;
    const Value object = guarded(current(each.object).value_or(clean()));
    mutate(each.object, {values_.either(object.node, part), facts_.softened(object.fact)}, part,
           depth - own);
  }
  if (is_first) shown_.clear();
}

Value Frame::with_future(Value object) {
  if (object.identity == 0 || !facts_.is(object.fact, Fact::Kind::Object)) return object;
  const auto [entry, is_new] = futures_.try_emplace(object.identity);
  if (is_new) entry->second = values_.fresh();
  draft_.add_edge(entry->second, object.node);
  return {entry->second, facts_.softened(object.fact), object.identity};
}

}  // namespace cocoa::dcfg
