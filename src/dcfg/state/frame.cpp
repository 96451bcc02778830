#include "dcfg/state/frame.h"

namespace cocoa::dcfg {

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
    entry.node = draft_.add_node(remarked(values_.at, Remark::Subject::Global, info.variable.name));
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
