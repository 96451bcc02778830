// Names that are bound at run time: references, and variables whose names are computed.
#include <algorithm>

#include "dcfg/interpreter.h"

namespace cocoa::dcfg {
namespace {

/// A reference that is moved deeper and deeper, as a cursor is, stops at this depth.
constexpr std::size_t kMaxReferenceDepth = 8;

}  // namespace

using itl::Op;

// A returned reference is known by its identity, which says of which variable it is a part.
Interpreter::Location Interpreter::locate_returned(Value result) {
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

void Interpreter::alias(const Node& target, const Node& source) {
  const Node* name = &target;
  const Node* place = &source;
  if (target.op != Op::Variable) {
    assign(target, eval(source));
    std::swap(name, place);
  }
  if (name->op != Op::Variable) return;
  Location location = locate(*place);
  if (!location.slot && location.path.empty() &&
      !facts_.is(location.object.fact, Fact::Kind::Object))
    location = locate_returned(location.object);
  if (location.path.size() > kMaxReferenceDepth) location.path.resize(kMaxReferenceDepth);
  if (location.slot || !location.path.empty()) {
    bindings_[symbol(name->text)] = std::move(location);
  } else {
    assign(*name, location.object);
  }
}

// A computed name that is one of a few known ones, as in a loop over a list, reaches only those.
bool Interpreter::assign_one_of(const Node& variable, Value value) {
  if (child(variable, 0).op != Op::Variable) return false;
  const auto names = facts_.options(eval(child(variable, 0)).fact);
  const auto is_known = [&](FactId name) { return !has_hole(facts_.outline_of(name)); };
  if (names.size() < 2 || !std::all_of(names.begin(), names.end(), is_known)) return false;
  for (const FactId option : names) {
    const Symbol name = facts_[option].subject;
    const Location location = variable.has(itl::kOutermost)
                                  ? Location{frame_.slot({Variable::Kind::Global, name})}
                                  : locate_variable(name);
    write(location, values_.either(frame_.guarded(read(location)), value));
  }
  return true;
}

Value Interpreter::defined_variables() {
  Value all = clean(kEmptyArray);
  if (const auto extracted = frame_.find({Variable::Kind::Extracted}))
    all.node = frame_.get(*extracted).node;
  for (Slot slot = 0; slot < frame_.state.slots.size(); ++slot) {
    const Variable variable = frame_.slots()[slot].variable;
    if (variable != variable_named(variable.name) || !frame_.is_set(slot)) continue;
    all = values_.store(all, {field_named(variable.name)}, frame_.guarded(frame_.get(slot)));
  }
  return all;
}

void Interpreter::extract(Value variables, bool overwrites) {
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
  const Slot extracted = frame_.slot({Variable::Kind::Extracted});
  frame_.set(extracted, frame_.is_set(extracted) ? values_.either(frame_.get(extracted), variables)
                                                 : variables);
}

}  // namespace cocoa::dcfg
