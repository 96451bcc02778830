// Making objects, and the methods that the runtime calls on them unasked.
#include <algorithm>

#include "dcfg/calls/calls.h"
#include "flow/term.h"

namespace cocoa::dcfg {

FactId Calls::new_object(ClassId id) {
  const auto [entry, is_new] =
      world_.new_objects.try_emplace(id, world_.classes.instance(id, true));
  if (!is_new) return entry->second;
  Members defaults;
  for (const ClassId ancestor : world_.classes[id].lineage) {
    const Class& each = world_.classes[ancestor];
    if (each.syntax == nullptr) continue;
    for (const itl::Member& field : each.syntax->fields) {
      const Symbol name = world_.program.symbol(each.unit, field.name);
      if (field.is_static || field.value == 0 || world_.classes.field(id, name)->member != &field)
        continue;
      const FactId fact = evaluator_.initial_value({each.unit, field.value}, ancestor).fact;
      if (facts_[fact].kind > Fact::Kind::Null) defaults.push_back({field_named(name), fact});
    }
  }
  // Room is left for the objects that its constructor will store.
  defaults.resize(std::min(defaults.size(), kMaxMembers / 2));
  return world_.new_objects[id] = facts_.make({Fact::Kind::Object, true, id}, defaults);
}

Value Calls::construct(ClassId id, Call& call, Symbol overload) {
  const FactId fact = new_object(id);
  call.receiver = values_.identified(clean(fact));
  call.result_unused = true;
  for (Argument& argument : call.arguments) argument.value = frame_.with_future(argument.value);

  const Symbol constructor = world_.symbols.borrow(flow::term::kConstructor);
  const auto method = world_.classes.method(
      id, overload != 0 ? overload
                        : world_.classes.player(id, itl::Role::Constructor).value_or(constructor));
  if (method) {
    call_bodies({&*method, 1}, call);
  } else {
    call_unknown(call);
  }
  Value object = *call.receiver;
  if (!facts_.is(object.fact, Fact::Kind::Object)) object.fact = fact;
  object = name_call(world_.classes.method_subject(id, constructor), call, object);
  // A destructor sees the object as it ends up.
  const bool is_destroyed = world_.classes.player(id, itl::Role::Destructor).has_value();
  const NodeId later = is_destroyed ? frame_.with_future(object).node : object.node;
  for (const ClassId ancestor : world_.classes[id].lineage) {
    if (world_.classes[ancestor].syntax != nullptr) {
      world_.shared.cells.put(Cell::Constructed, {Variable::Kind::Receiver, 0, ancestor}, later);
    }
  }
  return object;
}

std::optional<Value> Calls::call_role(Value object, itl::Role role,
                                      std::initializer_list<Value> arguments, Symbol field) {
  if (!facts_.is(object.fact, Fact::Kind::Object)) return std::nullopt;
  const ClassId id = facts_[object.fact].subject;
  std::optional<Symbol> name = world_.classes.player(id, role, field);
  if (!name && role == itl::Role::ReadIndex) {
    const Symbol modelled = world_.symbols.borrow(flow::term::kReadIndex);
    if (world_.classes.method(id, modelled)) name = modelled;
  }
  if (!name) return std::nullopt;
  // Inside an accessor, the same access goes to the field itself.
  const bool is_accessor = role != itl::Role::ToString && role != itl::Role::Iterate;
  const auto method = world_.classes.method(id, *name);
  if (is_accessor && method && method->model == nullptr && method->routine == run_.routine)
    return std::nullopt;
  Call call{{values_.at}, {}, object};
  for (const Value argument : arguments) call.add(argument == Value() ? clean() : argument);
  return call_method(*name, call);
}

std::optional<Value> Calls::call_own(Value object, std::string_view name) {
  if (!facts_.is(object.fact, Fact::Kind::Object)) return std::nullopt;
  const auto method =
      world_.classes.method(facts_[object.fact].subject, world_.symbols.borrow(name));
  if (!method || method->model != nullptr) return std::nullopt;
  Call call{{values_.at}, {}, object};
  return call_method(world_.symbols.borrow(name), call);
}

Value Calls::as_text(Value value) {
  if (!facts_.is(value.fact, Fact::Kind::Object)) return value;
  if (const auto text = call_role(value, itl::Role::ToString, {})) return *text;
  // A library's object may print anything that it holds.
  for (const ClassId ancestor : world_.classes[facts_[value.fact].subject].lineage) {
    if (world_.classes[ancestor].syntax == nullptr) return values_.flattened(value);
  }
  return value;
}

void Calls::output(Value value, Place place) {
  values_.at = place.position;
  run_.response.write(as_text(value), place);
}

}  // namespace cocoa::dcfg
