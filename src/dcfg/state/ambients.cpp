#include "dcfg/state/ambients.h"

namespace cocoa::dcfg {

// A file's own code may run while the framework is still loading, before it has done this.
NodeId Ambients::prepared(Symbol name, Value value, bool is_whole) {
  if (frame_.kind() == Frame::Kind::Page) return value.node;
  const flow::Chars keeps =
      world_.program.frameworks.prepared(world_.symbols[name], values_.at.unit);
  if (keeps == flow::chars::kAll) return value.node;
  const Value filtered = values_.filtered(value, {keeps});
  if (!is_whole) return filtered.node;
  return values_
      .store(filtered, {kAnyField, values_.load({value.node, kUnknown}, kKeyField)}, clean())
      .node;
}

Value Ambients::read(Symbol name, const Key& key) {
  const auto written = [&](Field field) {
    const auto slot = frame_.find({Variable::Kind::Ambient, name, field});
    return slot && frame_.is_set(*slot) ? std::optional(frame_.get(*slot)) : std::nullopt;
  };
  const bool whole = key.field == Variable::kWhole;
  world_.shared.note_read(name, key.field);
  Value value;
  if (const auto own = is_named(key.field) ? written(key.field) : std::nullopt) {
    value = world_.shared.as_read_of(name, key.field, *own);
  } else if (const auto all = written(Variable::kWhole)) {
    value = world_.shared.as_read_of(name, key.field,
                                     whole ? *all : values_.load(frame_.guarded_itself(*all), key));
  } else {
    value = world_.shared.read_ambient(name, key);
    value.node = prepared(name, value, whole);
    const Value variable{value.node, kUnknown, world_.shared.ambient_identity(name)};
    if (!whole) value.node = frame_.guarded_itself(variable).node;
  }
  if (const auto anywhere = written(kAnyField)) {
    value.node = whole ? values_.store(value, {}, *anywhere).node
                       : values_.either(value.node, anywhere->node);
  }
  for (Slot slot = 0; whole && slot < frame_.slots().size(); ++slot) {
    const Variable each = frame_.slots()[slot].variable;
    if (each.kind == Variable::Kind::Ambient && each.name == name && is_named(each.detail) &&
        frame_.is_set(slot)) {
      value.node = values_.store(value, {each.detail}, frame_.guarded(frame_.get(slot))).node;
    }
  }
  return value;
}

bool Ambients::crosses_calls(Slot slot) const {
  return frame_.is_set(slot) && is_handed_on(frame_.slots()[slot].variable);
}

bool Ambients::is_handed_on(Variable part) const {
  const auto* known = lookup(world_.program.knowledge.ambients, world_.symbols[part.name]);
  return known == nullptr ||
         (!known->persists && (is_named(part.detail) ||
                               (known->standard_keys.empty() && known->record_fields.empty())));
}

Identity Ambients::identity_of(Variable part) {
  const Identity whole = world_.shared.ambient_identity(part.name);
  return is_named(part.detail) ? values_.below(whole, {part.detail}) : whole;
}

std::optional<Value> Ambients::replacement(Identity part) {
  for (const Slot slot : frame_.ambient_slots()) {
    const Variable variable = frame_.slots()[slot].variable;
    if (is_named(variable.detail) && crosses_calls(slot) && identity_of(variable) == part)
      return frame_.guarded(frame_.get(slot));
  }
  return std::nullopt;
}

RequestView Ambients::view() {
  RequestView view;
  for (const Narrowing& each : frame_.state.narrowings) {
    if (each.keeps != flow::chars::kAll && values_.origin(values_.root(each.identity)).is_ambient)
      view.guards.push_back({each.identity, each.keeps});
  }
  for (const Slot slot : frame_.ambient_slots()) {
    if (view.replaced.size() == kMaxRequestPorts || !crosses_calls(slot) ||
        frame_.get(slot).node == kClean)
      continue;
    const Variable variable = frame_.slots()[slot].variable;
    view.replaced.push_back({variable, identity_of(variable)});
  }
  return view;
}

void Ambients::write(Slot slot, Value value, NodeId added) {
  const Variable variable = frame_.slots()[slot].variable;
  world_.shared.write_ambient(variable.name, {variable.detail},
                              {added, value.fact, value.identity});
  if (variable.detail == kAnyField) {
    if (value.node != kClean) frame_.forget_below(world_.shared.ambient_identity(variable.name));
    value = values_.either(frame_.get(slot), value);
  }
  for (Slot other = 0; variable.detail == Variable::kWhole && other < frame_.state.slots.size();
       ++other) {
    const Variable each = frame_.slots()[other].variable;
    if (each.kind == Variable::Kind::Ambient && each.name == variable.name)
      frame_.state.slots[other] = {};
  }
  // The new value takes over the part's identity, by which callers and callees know it. They learn
  // of a harmless write as a guard.
  const bool is_harmless = value.node == kClean && is_named(variable.detail);
  if (is_harmless || (variable.detail != kAnyField && is_handed_on(variable) &&
                      !world_.facts.is(value.fact, Fact::Kind::Object))) {
    const Identity identity = identity_of(variable);
    frame_.forget(identity);
    if (is_harmless) values_.narrow(frame_.state.narrowings, identity, 0);
    if (!is_harmless) value.identity = identity;
  }
  frame_.set(slot, value);
}

// Only for a variable that persists, whose reads take in all that was ever written to it.
void Ambients::write_outlined(Symbol name, Field outline, Value value) {
  world_.shared.write_ambient(name, {outline}, value);
  for (Slot slot = 0; slot < frame_.state.slots.size(); ++slot) {
    const Variable each = frame_.slots()[slot].variable;
    if (each.kind != Variable::Kind::Ambient || each.name != name || each.detail == kAnyField)
      continue;
    if (!is_named(each.detail) ||
        fits(world_.symbols[name_of(outline)], world_.symbols[name_of(each.detail)]))
      frame_.state.slots[slot] = {};
  }
  frame_.forget_below(world_.shared.ambient_identity(name));
}

}  // namespace cocoa::dcfg
