// Where paths meet: the phis of branches and of loops.
#include <algorithm>

#include "dcfg/state/frame.h"

namespace cocoa::dcfg {

// A flag that is false on every path that failed a check vouches for the check when it is true.
std::uint32_t Frame::phi_test(Value a, const State& in_a, Value b, const State& in_b) {
  const std::optional<bool> truth_a = facts_.truth(a.fact);
  const std::optional<bool> truth_b = facts_.truth(b.fact);
  if (a.test == 0 && b.test == 0 && (truth_a == truth_b || in_a.narrowings == in_b.narrowings))
    return 0;

  const auto given = [&](Value value, std::optional<bool> truth, const State& in,
                         bool outcome) -> std::optional<Narrowings> {
    const Test& test = values_.test(value);
    if (truth == !outcome || !(outcome ? test.can_be_true : test.can_be_false)) return std::nullopt;
    Narrowings all = in.narrowings;
    if (outcome || !test.is_position) {
      for (const Narrowing& each : outcome ? test.if_true : test.if_false)
        values_.narrow(all, each);
    }
    return all;
  };
  Test joined;
  for (const bool outcome : {true, false}) {
    const auto first = given(a, truth_a, in_a, outcome);
    const auto second = given(b, truth_b, in_b, outcome);
    (outcome ? joined.can_be_true : joined.can_be_false) = first || second;
    (outcome ? joined.if_true : joined.if_false) =
        first && second ? values_.common(*first, *second)
                        : first.value_or(second.value_or(Narrowings()));
  }
  return joined.if_true.empty() && joined.if_false.empty() ? 0
                                                           : values_.tested(std::move(joined)).test;
}

bool Frame::is_empty(Value value, const State& in) {
  return value.node != kClean && value.fact == kUnknown &&
         std::any_of(in.narrowings.begin(), in.narrowings.end(), [&](const Narrowing& each) {
           return each.identity == value.identity && each.keeps == 0 && each.allowed == kClean;
         });
}

Value Frame::phi(Value a, const State& in_a, Value b, const State& in_b) {
  if (a == b) return a;
  Value joined{values_.either(guarded(a, in_a).node, guarded(b, in_b).node),
               facts_.join(a.fact, b.fact), 0, phi_test(a, in_a, b, in_b)};
  if (a.identity == b.identity) {
    joined.identity = a.identity;
  } else if (const bool first = is_empty(a, in_b);
             first != is_empty(b, in_a) && !facts_.is(joined.fact, Fact::Kind::Object)) {
    // In `isset(x) ? x : fallback`, a guard on the result is a guard on x.
    const bool is_harmless = !values_.is_from_outside(first ? b : a);
    joined.identity =
        values_.new_identity({.stands_for = first ? a.identity : b.identity,
                              .derivation = is_harmless ? Derivation::Default : Derivation::Same});
  } else if (a.identity != 0 && b.identity != 0 && facts_.is(a.fact, Fact::Kind::Object) &&
             facts_.is(b.fact, Fact::Kind::Object)) {
    joined.identity = values_.new_identity({});
    hold({joined.identity, kAnyField, a.identity});
    hold({joined.identity, kAnyField, b.identity});
  } else if (facts_.is(joined.fact, Fact::Kind::Object)) {
    // Of two objects, changes are shown to the older, which others are more likely to hold.
    joined.identity = a.identity == 0 || b.identity == 0 ? a.identity + b.identity
                                                         : std::min(a.identity, b.identity);
  }
  return joined;
}

void Frame::merge(State& into, State from) {
  Value none;
  merge(into, none, std::move(from), none);
}

void Frame::merge(State& into, Value& value, State from, Value from_value) {
  if (!from.live) return;
  if (!into.live) {
    into = std::move(from);
    value = from_value;
    return;
  }
  value = phi(value, into, from_value, from);
  const std::size_t count = std::max(into.slots.size(), from.slots.size());
  into.slots.resize(count);
  from.slots.resize(count);
  const bool has_literals = into.literals != from.literals;
  absl::InlinedVector<Arms, 4> arms;
  const auto join = [&](Slot slot) {
    if (into.slots[slot] == from.slots[slot]) return;
    Value first = get(slot, into);
    Value second = get(slot, from);
    // One of the two may take in the other already.
    const SlotInfo& info = slots_[slot];
    if (std::minmax(first.node, second.node) == std::minmax(info.unsynchronised, info.synchronised))
      first.node = second.node = info.synchronised;
    const std::size_t earlier_nodes = draft_.nodes.size();
    Value joined = phi(first, into, second, from);
    if (has_literals && info.is_named && first.node != second.node && joined.node != kClean) {
      // The phi must be a node of its own, which no other variable shares.
      if (joined.node < earlier_nodes || draft_.is_union[joined.node] == 0)
        joined.node = values_.derive(joined.node, {});
      arms.push_back({joined.node, guarded(first, into).node, guarded(second, from).node});
    }
    into.slots[slot] = needs_identity(joined) ? values_.identified(joined) : joined;
  };
  // Unassigned variables are read from the extracted ones, so those are joined last.
  for (Slot slot = 0; slot < count; ++slot) {
    if (slot != extracted_) join(slot);
  }
  if (extracted_ && *extracted_ < count) join(*extracted_);
  if (has_literals || into.lemmas != from.lemmas) merge_lemmas(into, from, arms);
  into.narrowings = values_.common(into.narrowings, from.narrowings);
  into.buffers = std::min(into.buffers, from.buffers);
  const State& usual = into.is_unusual ? from : into;
  if (into.is_unusual != from.is_unusual && usual.spot == flow::HtmlSpot::Inert) {
    into.spot = usual.spot;
  } else if (into.spot == flow::HtmlSpot::Inert || from.spot == flow::HtmlSpot::Text) {
    into.spot = from.spot;
  }
  into.is_unusual = into.is_unusual && from.is_unusual;
}

Frame::LoopHead Frame::open_loop(std::span<const Slot> assigned, std::span<const Slot> passed,
                                 bool has_effects) {
  enum Use : std::uint8_t { kNone, kPassed, kAssigned };
  std::vector<Use> changes(slots_.size());
  for (const Slot slot : passed) changes[slot] = kPassed;
  for (const Slot slot : assigned) changes[slot] = kAssigned;

  ++open_loops_;
  LoopHead head{{}, static_cast<Slot>(slots_.size())};
  for (Slot slot = 0; slot < changes.size(); ++slot) {
    const Variable variable = slots_[slot].variable;
    if (changes[slot] == kNone) {
      if (!has_effects || variable.kind == Variable::Kind::Included) continue;
      const Value held = is_set(slot) ? state.slots[slot] : slots_[slot].entry;
      const Fact::Kind kind = facts_[held.fact].kind;
      const bool is_text_or_number = kind >= Fact::Kind::Null && kind <= Fact::Kind::Outline;
      const bool is_reachable =
          shared_.is_visible(variable) || variable.kind == Variable::Kind::Buffer;
      if (held == Value() || (is_text_or_number && !is_reachable)) continue;
    }
    Value value = get(slot);
    if (changes[slot] == kAssigned) {
      value = guarded(value);
      value = {value.node, facts_.blurred(value.fact),
               facts_.is(value.fact, Fact::Kind::Object) ? value.identity : 0};
    } else if (changes[slot] == kPassed || variable.kind != Variable::Kind::Local ||
               !facts_.is(value.fact, Fact::Kind::Array)) {
      value.fact = facts_.softened(value.fact);
    }
    const NodeId before = std::exchange(value.node, values_.fresh());
    draft_.add_edge(value.node, before);
    initialise(slot, values_.identified(value));
    head.phis.emplace_back(slot, value.node);
    if (changes[slot] == kAssigned && facts_.is(value.fact, Fact::Kind::Array))
      growing_.insert(value.node);
  }
  return head;
}

void Frame::close_loop(const LoopHead& head, const State& back, State& exit) {
  for (const auto& [slot, node] : head.phis) growing_.erase(node);
  if (open_loops_ > 0) --open_loops_;
  if (!back.live) return;
  // A round that writes to the request undoes the checks that were made of it before the loop.
  const auto is_rewritten = [&](Slot slot) {
    return is_set(slot, back) && (!is_set(slot, exit) || exit.slots[slot] != back.slots[slot]);
  };
  if (std::ranges::any_of(ambient_slots_, is_rewritten)) {
    std::erase_if(exit.narrowings, [&](const Narrowing& each) {
      return values_.origin(values_.root(each.identity)).is_ambient &&
             std::ranges::count(back.narrowings, each.identity, &Narrowing::identity) == 0;
    });
  }
  for (const auto& [slot, node] : head.phis) {
    if (!is_set(slot, back) || back.slots[slot].node == node) continue;
    const Value last = guarded(back.slots[slot], back);
    draft_.add_edge(node, last.node);
    if (is_set(slot, exit) && exit.slots[slot].node == node) {
      exit.slots[slot].fact = facts_.join(exit.slots[slot].fact, facts_.blurred(last.fact));
    }
  }
  // A variable that only a call or an include inside the loop brought to light has no phi.
  for (Slot slot = head.first_unseen; slot < back.slots.size(); ++slot) {
    if (!is_set(slot, back)) continue;
    const NodeId entry = slots_[slot].entry.node;
    if (entry != kClean) draft_.add_edge(entry, back.slots[slot].node);
    if (!exit.live) continue;
    const Value joined = phi(get(slot, exit), exit, back.slots[slot], back);
    exit.slots.resize(slots_.size());
    exit.slots[slot] = values_.identified(joined);
  }
}

}  // namespace cocoa::dcfg
