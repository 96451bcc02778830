#include "dcfg/state/frame.h"

namespace cocoa::dcfg {

Slot Frame::slot(Variable variable) {
  const Slot found = slot_for_callee(variable);
  slots_[found].is_named = true;
  return found;
}

Slot Frame::slot_for_callee(Variable variable) {
  const auto [entry, is_new] = by_variable_.try_emplace(variable, static_cast<Slot>(slots_.size()));
  if (!is_new) return entry->second;
  slots_.push_back({variable});
  if (variable.kind == Variable::Kind::Ambient) ambient_slots_.push_back(entry->second);
  if (variable.is_shared()) {
    slots_.back().number = shared_.number_of(variable);
    slots_.back().is_setting = shared_.is_setting(variable);
    shared_slots_.push_back(entry->second);
  }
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
  if (kind_ == Kind::Function && info.is_setting && !is_outermost) {
    entry.node = shared_.cells.take(Cell::Spilled, info.variable);
  } else if (kind_ == Kind::Function) {
    const auto subject = is_outermost ? Remark::Subject::Included : Remark::Subject::Global;
    entry.node = draft_.add_node(remarked(values_.at, subject, info.variable.name));
    shared_.cells.note_entry(info.variable, entry.node);
  } else if (shared_.is_visible(info.variable)) {
    entry.node =
        shared_.cells.take(kind_ == Kind::Page ? Cell::Late : Cell::Spilled, info.variable);
    if (kind_ == Kind::Detached) {
      entry.node = values_.either(entry.node, shared_.cells.take(Cell::Published, info.variable));
    }
  }
  return info.entry = values_.identified(entry);
}

// A file that expects a global which this page has not set was guessed wrongly: it belongs to the
// page that does set it. So it does not take that global from the request.
bool Frame::may_be_extracted(Variable variable, const State& in) const {
  if (variable.kind != (is_outermost ? Variable::Kind::Global : Variable::Kind::Local) ||
      !extracted_ || !is_set(*extracted_, in))
    return false;
  // A callee has set it, though through its cell.
  if (!extraction_overwrites && variable.is_shared() && spilled_.holds(shared_.number_of(variable)))
    return false;
  return !(is_outermost && is_in_guess && values_.is_from_outside(in.slots[*extracted_]) &&
           shared_.is_assigned(variable));
}

Value Frame::get(Slot slot, const State& in) {
  if (is_set(slot, in)) return in.slots[slot];
  const Variable variable = slots_[slot].variable;
  if (variable.kind == Variable::Kind::Ambient) {
    return variable.detail == kAnyField ? Value()
                                        : shared_.read_ambient(variable.name, {variable.detail});
  }
  if (variable.kind == Variable::Kind::Keyed) return shared_.read_ambient(variable.name, {});
  slots_[slot].is_read_for_sure |= !is_in_guess;
  Value value = variable.is_shared() ? entry_value(slot) : Value();
  if (SlotInfo& info = slots_[slot];
      variable.is_shared() && spilled_.holds(info.number) && kind_ != Kind::Detached) {
    if (info.spilled_entry == kClean)
      info.spilled_entry = values_.either(value.node, shared_.cells.take(Cell::Spilled, variable));
    value.node = info.spilled_entry;
  }
  if (extracted_ && !facts_.is(value.fact, Fact::Kind::Object) && may_be_extracted(variable, in)) {
    const Value made = values_.load(in.slots[*extracted_], field_named(variable.name));
    value = {values_.either(value.node, made.node), value.fact > kUnknown ? value.fact : made.fact,
             made.identity};
  }
  return value;
}

Value Frame::get_declared(Slot slot) {
  const std::optional<Slot> extracted = std::exchange(extracted_, std::nullopt);
  const Value value = get(slot);
  extracted_ = extracted;
  return value;
}

void Frame::initialise(Slot slot, Value value) {
  if (slot >= state.slots.size()) state.slots.resize(slots_.size());
  if (value.fact == kUnset) value.fact = kUnknown;
  state.slots[slot] = value;
}

bool Frame::needs_identity(Value value) const {
  const bool may_be_tested_twice = value.fact == kUnknown || value.fact == kSomeNumber;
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
  if (info.is_setting && values_.is_from_outside(value) && shared_.is_visible(info.variable))
    shared_.cells.put(Cell::Spilled, info.variable, value.node);
  if (shared_.is_visible(info.variable)) shared_.remember(info.variable, value.fact);
}

bool Frame::has_written_shared() const {
  return std::any_of(shared_slots_.begin(), shared_slots_.end(), [&](Slot slot) {
    return slots_[slot].written && is_set(slot) && state.slots[slot].node != kClean;
  });
}

void Frame::publish(Cell cell) {
  for (const Slot slot : shared_slots_) {
    if (slot >= state.slots.size()) break;
    SlotInfo& info = slots_[slot];
    const NodeId node = state.slots[slot].node;
    if (!info.written || node == kClean) continue;
    if (cell == Cell::Published && (node == info.published || node == info.synchronised)) continue;
    if (!shared_.is_visible(info.variable)) continue;
    info.published = node;
    if (cell == Cell::Late) shared_.written_by_callbacks.add(info.number);
    shared_.cells.put(cell, info.variable, guarded(state.slots[slot]).node);
  }
}

void Frame::synchronise(const VariableSet& written) {
  publish(Cell::Published);
  spilled_.add(written);
  for (const Slot slot : shared_slots_) {
    SlotInfo& info = slots_[slot];
    if (!written.holds(info.number) && !shared_.written_by_callbacks.holds(info.number)) continue;
    if (!is_set(slot)) {
      // An earlier read in this loop sees the write in the next round.
      if (open_loops_ > 0 && info.entry.node != kClean && info.spilled_entry == kClean) {
        info.spilled_entry = info.entry.node;
        draft_.add_edge(info.entry.node, shared_.cells.take(Cell::Spilled, info.variable));
      }
      spilled_.add(info.number);
      continue;
    }
    Value& held = state.slots[slot];
    if ((held.node != kClean && held.node == info.synchronised) ||
        !shared_.is_visible(info.variable))
      continue;
    if (info.synchronised == kClean || held.node != info.unsynchronised) {
      info.unsynchronised = held.node;
      info.synchronised =
          values_.either(held.node, shared_.cells.take(Cell::Spilled, info.variable));
    }
    held = {info.synchronised, facts_.blurred(held.fact), held.identity};
  }
}

}  // namespace cocoa::dcfg
