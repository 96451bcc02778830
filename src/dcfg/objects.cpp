// Making objects, and the methods that the runtime calls on them unasked.
#include <algorithm>

#include "dcfg/interpreter.h"
#include "flow/term.h"

namespace cocoa::dcfg {

absl::InlinedVector<ClassId, 2> Interpreter::classes_of(const Node& node, Value* computed) {
  absl::InlinedVector<ClassId, 2> found;
  if (node.op == itl::Op::ClassName) {
    found.push_back(world_.classes.named(symbol(node.text), body_.unit));
  } else if (node.op == itl::Op::OwnClass || node.op == itl::Op::BaseClass) {
    const ClassId id = node.op == itl::Op::OwnClass ? self_ : world_.classes[self_].parent;
    if (id != 0) found.push_back(id);
  } else {
    const Value value = node.op == itl::Op::LateClass ? receiver() : eval(node);
    if (computed != nullptr) *computed = value;
    for (const FactId option : facts_.options(value.fact)) {
      const std::string_view name = facts_.outline_of(option);
      if (facts_.is(option, Fact::Kind::Object)) {
        found.push_back(facts_[option].subject);
      } else if (!name.empty() && !has_hole(name)) {
        found.push_back(world_.classes.named(world_.program.canonical(name), body_.unit));
      } else if (facts_.is_partly_known(option)) {
        for (const Symbol each :
             world_.classes.fitting(world_.program.canonical(name), 2 * world_.budget.namesakes))
          found.push_back(world_.classes.named(each, body_.unit));
      }
    }
  }
  return found;
}

Key Interpreter::property_key(const Node& name) {
  const Key key = values_.property(eval(name));
  const itl::Function* function = world_.program.routine(routine_).function;
  const itl::Role role = function == nullptr ? itl::Role::Plain : function->role;
  // These accessors are called only for fields that the class does not declare.
  if (is_named(key.field) ||
      (role != itl::Role::ReadMissingField && role != itl::Role::WriteMissingField))
    return key;
  return values_.property(clean(facts_.text(world_.symbols.borrow("#undeclared"))));
}

Value Interpreter::receiver() {
  const Slot slot = frame_.slot({Variable::Kind::Receiver});
  return frame_.is_set(slot) ? frame_.get(slot) : clean(world_.classes.instance(self_));
}

std::optional<Value> Interpreter::call_role(Value object, itl::Role role,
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
  if (is_accessor && method && method->model == nullptr && method->routine == routine_)
    return std::nullopt;
  Call call{{values_.at}, {}, object};
  for (const Value argument : arguments) call.add(argument == Value() ? clean() : argument);
  return call_method(*name, call);
}

std::optional<Value> Interpreter::call_own(Value object, std::string_view name) {
  if (!facts_.is(object.fact, Fact::Kind::Object)) return std::nullopt;
  const auto method =
      world_.classes.method(facts_[object.fact].subject, world_.symbols.borrow(name));
  if (!method || method->model != nullptr) return std::nullopt;
  Call call{{values_.at}, {}, object};
  return call_method(world_.symbols.borrow(name), call);
}

// In a large program an accessor may not know which field it was called for, so it is passed by.
const Declared* Interpreter::visible_field(ClassId id, Symbol name, itl::Role accessor) const {
  const Declared* declared = world_.classes.field(id, name);
  const bool is_hidden =
      declared != nullptr && !declared->member->is_public && !world_.classes.are_related(self_, id);
  return is_hidden && world_.budget.is_thorough && world_.classes.player(id, accessor) ? nullptr
                                                                                       : declared;
}

Value Interpreter::read_field(Value object, const Key& key, bool from_inside) {
  if (!facts_.is(object.fact, Fact::Kind::Object)) return values_.load(object, key);
  const ClassId id = facts_[object.fact].subject;
  if (world_.classes[id].is_enum()) return clean();
  const Symbol name = is_named(key.field) ? name_of(key.field) : 0;
  const Declared* declared = visible_field(id, name, itl::Role::ReadMissingField);
  const auto accessed = declared != nullptr
                            ? call_role(object, itl::Role::ReadField, {}, name)
                            : call_role(object, itl::Role::ReadMissingField,
                                        {name != 0 ? clean(facts_.text(name)) : key.value});
  if (accessed && declared != nullptr) return *accessed;
  if (declared != nullptr && declared->member->type.textless) return clean(kSomeNumber);

  // A field that no class declares may have been made by an assignment, or not exist.
  Value value = values_.load(object, key);
  if (accessed && world_.classes.field(id, name) != nullptr) value.node = kClean;
  if (accessed)
    value = {values_.either(value.node, accessed->node), accessed->fact, value.identity};
  if (name == 0) return value;
  if (facts_[value.fact].kind <= Fact::Kind::Null) {
    const FactId known = world_.classes.field_fact(id, name);
    if (known != kUnknown) value.fact = known;
  }
  if (!from_inside || declared == nullptr) {
    const NodeId inner = std::exchange(value.node, values_.fresh());
    world_.draft.add_edge(value.node, inner);
    world_.terms.add_output(world_.terms.spelled(world_.classes.field_subject(id, name)),
                            value.node);
  }
  return value;
}

bool Interpreter::write_through_accessor(Value object, const Key& key, Value value) {
  if (!facts_.is(object.fact, Fact::Kind::Object)) return false;
  const Symbol name = is_named(key.field) ? name_of(key.field) : 0;
  if (visible_field(facts_[object.fact].subject, name, itl::Role::WriteMissingField) != nullptr) {
    return call_role(object, itl::Role::WriteField, {value}, name).has_value();
  }
  return call_role(object, itl::Role::WriteMissingField,
                   {name != 0 ? clean(facts_.text(name)) : key.value, value})
      .has_value();
}

void Interpreter::tell_of_missing_field(const Node& place, itl::Role role) {
  // Anything more would be evaluated twice.
  if (place.op != itl::Op::Field || child(place, 0).op != itl::Op::Variable ||
      child(place, 1).op != itl::Op::String)
    return;
  const Value object = eval(child(place, 0));
  const Symbol name = symbol(child(place, 1).text);
  if (facts_.is(object.fact, Fact::Kind::Object) &&
      visible_field(facts_[object.fact].subject, name, role) == nullptr)
    call_role(object, role, {clean(facts_.text(name))});
}

void Interpreter::note_field_write(Identity object, std::span<const Key> path, Value value) {
  if (!is_named(path[0].field)) return;
  const std::span<const Port> ports =
      instance_ != nullptr ? instance_->ports : std::span<const Port>();
  const Identity field = values_.below(object, path[0]);
  frame_.note_write(field, path.size() > 1 ? kTrue : value.fact);
  // A constructor often stores its arguments first, and checks them afterwards.
  const auto earlier = std::find_if(ports.begin(), ports.end(), [&](const Port& port) {
    return field != 0 && values_.origin(port.in.identity).stands_for == field;
  });
  if (earlier != ports.end()) values_.unbind(earlier->in.identity);
  if (facts_.is(value.fact, Fact::Kind::Object))
    return frame_.hold({object, path[0].field, value.identity, path.size() > 1});
  if (path.size() > 1) return;
  const itl::Function* function = world_.program.routine(routine_).function;
  const bool is_argument = std::any_of(ports.begin(), ports.end(), [&](const Port& port) {
    return port.in.identity == value.identity;
  });
  if (function != nullptr && function->role == itl::Role::Constructor && is_argument)
    values_.bind(value.identity, Bond::Same, field);
}

FactId Interpreter::new_object(ClassId id) {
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
      const FactId fact = initial_value({each.unit, field.value}, ancestor).fact;
      if (facts_[fact].kind > Fact::Kind::Null) defaults.push_back({field_named(name), fact});
    }
  }
  // Room is left for the objects that its constructor will store.
  defaults.resize(std::min(defaults.size(), Facts::kMaxMembers / 2));
  return world_.new_objects[id] = facts_.make({Fact::Kind::Object, true, id}, defaults);
}

Value Interpreter::construct(ClassId id, Call& call) {
  const FactId fact = new_object(id);
  call.receiver = values_.identified(clean(fact));
  call.result_unused = true;
  for (Argument& argument : call.arguments) argument.value = frame_.with_future(argument.value);

  const Symbol constructor = world_.symbols.borrow(flow::term::kConstructor);
  const auto method = world_.classes.method(
      id, world_.classes.player(id, itl::Role::Constructor).value_or(constructor));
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
      world_.shared.put(Cell::Instances, {Variable::Kind::Receiver, 0, ancestor}, later);
    }
  }
  return object;
}

}  // namespace cocoa::dcfg
