#include "dcfg/state/scope.h"

namespace cocoa::dcfg {

Location Scope::locate(Symbol name) {
  if (const auto bound = bindings_.find(name); bound != bindings_.end()) return bound->second;
  return {frame_.slot(variable_named(name))};
}

// A returned reference is known by its identity, which says of which variable it is a part.
Location Scope::locate_returned(Value result) {
  std::vector<Key> path;
  for (Identity each = result.identity; each != 0; each = values_.origin(each).parent) {
    const auto slot = frame_.holding(each);
    if (slot && facts_.is(frame_.get(*slot).fact, Fact::Kind::Object))
      return {std::nullopt, frame_.get(*slot), path};
    if (slot) return {slot, {}, path};
    path.insert(path.begin(), values_.origin(each).key());
  }
  return {std::nullopt, result};
}

Value Scope::read(const Location& location) {
  Value value = location.object;
  if (location.slot) {
    const Variable variable = frame_.slots()[*location.slot].variable;
    value = variable.kind == Variable::Kind::Ambient
                ? ambients_.read(variable.name, {variable.detail})
                : frame_.get(*location.slot);
  } else if (const auto latest = frame_.current(value.identity)) {
    value = *latest;
  }
  for (const Key& key : location.path) value = values_.load(frame_.guarded_itself(value), key);
  return value;
}

Value Scope::defined_variables(std::span<const Symbol> except) {
  Value all = clean(kEmptyArray);
  if (const auto extracted = frame_.find({Variable::Kind::Extracted}))
    all.node = frame_.get(*extracted).node;
  for (Slot slot = 0; slot < frame_.state.slots.size(); ++slot) {
    const Variable variable = frame_.slots()[slot].variable;
    if (variable != variable_named(variable.name) || !frame_.is_set(slot)) continue;
    if (std::find(except.begin(), except.end(), variable.name) != except.end()) continue;
    all = values_.store(all, {field_named(variable.name)}, frame_.guarded(frame_.get(slot)));
  }
  return all;
}

void Scope::export_globals(Value variables) {
  if (variables.node == kClean) return;
  if (frame_.is_outermost) return extract(variables, false);
  const Slot exported = frame_.slot({Variable::Kind::Exported});
  frame_.set(exported, {values_.either(frame_.get(exported).node, variables.node), kUnknown});
}

void Scope::extract(Value variables, bool overwrites) {
  for (Slot slot = 0; overwrites && slot < frame_.state.slots.size(); ++slot) {
    const Variable variable = frame_.slots()[slot].variable;
    if (variable != variable_named(variable.name) || !frame_.is_set(slot)) continue;
    const Value held = frame_.guarded(frame_.get(slot));
    const Value made = values_.load(variables, field_named(variable.name));
    if (made.fact != kUnknown && facts_.is(variables.fact, Fact::Kind::Array)) {
      frame_.set(slot, values_.either(held, made));
    } else {
      frame_.set(slot, {values_.either(held.node, made.node), facts_.softened(held.fact),
                        facts_.is(held.fact, Fact::Kind::Object) ? held.identity : 0});
    }
  }
  frame_.extraction_overwrites |= overwrites;
  const Slot extracted = frame_.slot({Variable::Kind::Extracted});
  frame_.set(extracted, frame_.is_set(extracted) ? values_.either(frame_.get(extracted), variables)
                                                 : variables);
}

}  // namespace cocoa::dcfg
