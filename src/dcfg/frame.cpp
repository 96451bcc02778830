#include "dcfg/frame.h"

#include <algorithm>

namespace cocoa::dcfg {
namespace {

constexpr std::size_t kMaxRememberedParts = 16;
constexpr std::size_t kMaxHoldings = 32;
/// Of strings in strings, and of objects in objects.
constexpr unsigned kMaxDepthFollowed = 3;

}  // namespace

Slot Frame::slot(Variable variable) {
  const auto [entry, is_new] = by_variable_.try_emplace(variable, static_cast<Slot>(slots_.size()));
  if (is_new) slots_.push_back({variable});
  if (variable.kind == Variable::Kind::Extracted) extracted_ = entry->second;
  return entry->second;
}

std::optional<Slot> Frame::find(Variable variable) const {
  const auto found = by_variable_.find(variable);
  return found == by_variable_.end() ? std::nullopt : std::optional(found->second);
}

Value Frame::entry_value(Slot slot) {
  SlotInfo& info = slots_[slot];
  if (info.entry != Value()) return info.entry;
  Value entry{kClean, shared_.hint(info.variable)};
  if (kind_ == Kind::Function) {
    entry.node = values_.fresh();
  } else if (shared_.is_visible(info.variable)) {
    entry.node = shared_.take(Cell::Late, info.variable);
    if (kind_ == Kind::Detached) {
      entry.node = values_.either(entry.node, shared_.take(Cell::Published, info.variable));
    }
  }
  return info.entry = values_.identified(entry);
}

Value Frame::get(Slot slot, const State& in) {
  if (is_set(slot, in)) return in.slots[slot];
  const Variable variable = slots_[slot].variable;
  if (variable.kind == Variable::Kind::Ambient) {
    return variable.detail == kAnyField ? Value()
                                        : shared_.read_ambient(variable.name, {variable.detail});
  }
  Value value = variable.is_shared() ? entry_value(slot) : Value();
  if (variable.kind <= Variable::Kind::Global && extracted_ && is_set(*extracted_, in) &&
      !facts_.is(value.fact, Fact::Kind::Object)) {
    const Value made = values_.load(in.slots[*extracted_], field_named(variable.name));
    value = {values_.either(value.node, made.node), value.fact > kUnknown ? value.fact : made.fact,
             made.identity};
  }
  return value;
}

void Frame::initialise(Slot slot, Value value) {
  if (slot >= state.slots.size()) state.slots.resize(slots_.size());
  if (value.fact == kUnset) value.fact = kUnknown;
  state.slots[slot] = value;
}

bool Frame::needs_identity(Value value) const {
  const bool may_be_tested_twice =
      is_thorough_ && (value.fact == kUnknown || value.fact == kSomeNumber);
  return value.node != kClean || facts_[value.fact].kind >= Fact::Kind::Array ||
         may_be_tested_twice;
}

void Frame::set(Slot slot, Value value) {
  // A closure that unknown code runs can change what it captured.
  if (slots_[slot].variable.kind == Variable::Kind::Static &&
      facts_[value.fact].kind < Fact::Kind::Array)
    value.fact = facts_.softened(value.fact);
  initialise(slot, needs_identity(value) ? values_.identified(value) : value);
  SlotInfo& info = slots_[slot];
  info.written = true;
  if (shared_.is_visible(info.variable)) shared_.remember(info.variable, value.fact);
}

Value Frame::guarded_itself(Value value, const State& in) {
  if (value.node == kClean || !values_.origin(value.identity).is_guarded) return value;
  for (const Narrowing& each : in.narrowings) {
    if (each.identity != value.identity) continue;
    const Value keys =
        (each.keeps & Narrowing::kKeysUnchecked) != 0 ? values_.load(value, kKeyField) : clean();
    value.node =
        values_.either(values_.filtered(value, {each.keeps & flow::chars::kAll}).node, each.like);
    if (keys.node != kClean)
      value.node = values_.store({value.node, kUnknown}, {kAnyField, keys}, clean()).node;
  }
  return value;
}

Value Frame::concatenated(std::span<const Value> parts) {
  const Value text = values_.concatenated(parts);
  const bool may_be_guarded = std::any_of(parts.begin(), parts.end(), [&](const Value& part) {
    return part.node != kClean && part.identity != 0 && !values_.origin(part.identity).is_guarded;
  });
  if (may_be_guarded && parts.size() <= kMaxRememberedParts && text.node != parts[0].node) {
    for (Value& part : parts_[text.node] = {parts.begin(), parts.end()}) {
      if (values_.origin(part.identity).is_guarded) part.identity = 0;
    }
  }
  return text;
}

NodeId Frame::with_guarded_parts(NodeId text, const State& in, unsigned depth) {
  const auto known = parts_.find(text);
  if (known == parts_.end() || depth == kMaxDepthFollowed) return text;
  absl::InlinedVector<Value, kMaxRememberedParts> parts(known->second.begin(), known->second.end());
  bool changed = false;
  for (Value& part : parts) {
    if (part.node == kClean) continue;
    const NodeId before = part.node;
    if (facts_.is(part.fact, Fact::Kind::Outline))
      part.node = with_guarded_parts(before, in, depth + 1);
    part = guarded_itself(part, in);
    changed = changed || part.node != before;
  }
  return changed ? values_.concatenated(parts).node : text;
}

Value Frame::guarded(Value value, const State& in) {
  if (in.narrowings.empty()) return value;
  if (value.node != kClean && facts_.is(value.fact, Fact::Kind::Outline))
    value.node = with_guarded_parts(value.node, in, 0);
  value = guarded_itself(value, in);
  if (value.node == kClean || !values_.origin(value.identity).is_guarded) return value;
  absl::InlinedVector<Field, 4> done;
  for (const Narrowing& each : in.narrowings) {
    if (!values_.is_below(each.identity, value.identity)) continue;
    Identity child = each.identity;
    while (values_.origin(child).parent != value.identity) child = values_.origin(child).parent;
    const Key key = values_.origin(child).key();
    const Field field = key.field;
    if (!is_named(field) || std::find(done.begin(), done.end(), field) != done.end()) continue;
    done.push_back(field);
    const Value element = guarded(values_.load(value, key), in);
    value.node = values_.store({value.node, kUnknown}, key, {element.node, kUnknown}).node;
  }
  return value;
}

void Frame::assume(const Narrowings& narrowings) {
  for (const Narrowing& each : narrowings) {
    values_.narrow(state.narrowings, each);
    // A callee says in this way that a field is empty.
    const auto awaits = [&](const auto& lemma) {
      return lemma->given == Literal{each.identity, false, true};
    };
    if (each.keeps == 0 && std::any_of(state.lemmas.begin(), state.lemmas.end(), awaits))
      learn({each.identity, false});
  }
}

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

void Frame::forget(Identity identity) {
  parts_.clear();
  for (Value& held : state.slots) {
    if (held.identity != identity && values_.origin(held.identity).stands_for != identity) continue;
    held = guarded(held);
    held.identity = values_.new_identity({});
  }
  forget_below(identity);
}

void Frame::forget_below(Identity identity) {
  forget_lemmas(identity);
  for (auto& [text, parts] : parts_) {
    for (Value& part : parts) {
      if (values_.is_below(part.identity, identity)) part.identity = 0;
    }
  }
  for (Value& held : state.slots) {
    if (!values_.is_below(held.identity, identity) || facts_.is(held.fact, Fact::Kind::Object))
      continue;
    held = guarded(held);
    held.identity = values_.new_identity({});
  }
  Narrowings& list = state.narrowings;
  list.erase(std::remove_if(list.begin(), list.end(),
                            [&](const Narrowing& each) {
                              return each.identity == identity ||
                                     values_.is_below(each.identity, identity);
                            }),
             list.end());
}

void Frame::mutate(Identity identity, Value changed, NodeId added) {
  if (identity == 0) return;
  forget_below(identity);
  for (;;) {
    changed = {changed.node, changed.fact, identity};
    for (Slot slot = 0; slot < slots_.size(); ++slot) {
      if ((is_set(slot) ? state.slots[slot] : slots_[slot].entry).identity == identity)
        set(slot, changed);
    }
    if (const auto future = futures_.find(identity); future != futures_.end()) {
      draft_.add_edge(future->second, added);
    }
    show_to_held(identity, added);
    const Values::Origin origin = values_.origin(identity);
    if (origin.parent == 0) mutated_.insert(identity);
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

void Frame::hold(Holding holding) {
  if (!is_thorough_ || holding.holder == 0 || holding.object == 0 ||
      std::find(holdings_.begin(), holdings_.end(), holding) != holdings_.end()) {
    return;
  }
  if (holdings_.size() == kMaxHoldings) holdings_.erase(holdings_.begin());
  holdings_.push_back(holding);
}

void Frame::show_to_held(Identity holder, NodeId added) {
  if (holdings_.empty() || shown_.size() == kMaxDepthFollowed) return;
  shown_.push_back(holder);
  for (const Holding& each : std::vector(holdings_)) {
    if (each.holder != holder ||
        std::find(shown_.begin(), shown_.end(), each.object) != shown_.end())
      continue;
    const bool is_alias = each.field == kAnyField;
    const NodeId part =
        is_alias ? added : values_.load({added, kUnknown}, {each.field, {}, true}).node;
    if (!is_alias && part == kClean) continue;
    const Value object = guarded(current(each.object).value_or(clean()));
    mutate(each.object, {values_.either(object.node, part), facts_.softened(object.fact)}, part);
  }
  shown_.pop_back();
}

Value Frame::with_future(Value object) {
  if (object.identity == 0 || !facts_.is(object.fact, Fact::Kind::Object)) return object;
  const auto [entry, is_new] = futures_.try_emplace(object.identity);
  if (is_new) entry->second = values_.fresh();
  draft_.add_edge(entry->second, object.node);
  return {entry->second, facts_.softened(object.fact), object.identity};
}

void Frame::publish(Cell cell) {
  for (Slot slot = 0; slot < state.slots.size(); ++slot) {
    SlotInfo& info = slots_[slot];
    const NodeId node = state.slots[slot].node;
    if (!info.written || node == kClean || !info.variable.is_shared()) continue;
    if (cell == Cell::Published && (node == info.published || node == info.synchronised)) continue;
    if (!shared_.is_visible(info.variable)) continue;
    info.published = node;
    if (cell == Cell::Late) shared_.written_by_callbacks.add(info.variable);
    shared_.put(cell, info.variable, guarded(state.slots[slot]).node);
  }
}

void Frame::synchronise(const VariableFilter& written) {
  publish(Cell::Published);
  for (Slot slot = 0; slot < state.slots.size(); ++slot) {
    SlotInfo& info = slots_[slot];
    Value& held = state.slots[slot];
    if (!info.variable.is_shared() || !is_set(slot)) continue;
    if (!written.may_hold(info.variable) && !shared_.written_by_callbacks.may_hold(info.variable))
      continue;
    if ((held.node != kClean && held.node == info.synchronised) ||
        !shared_.is_visible(info.variable))
      continue;
    if (info.synchronised == kClean || held.node != info.unsynchronised) {
      info.unsynchronised = held.node;
      info.synchronised = values_.either(held.node, shared_.take(Cell::Late, info.variable));
    }
    held = {info.synchronised, facts_.blurred(held.fact), held.identity};
  }
}

}  // namespace cocoa::dcfg
