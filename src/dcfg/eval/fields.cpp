// Fields of objects, and the accessors that stand in for them.
#include <algorithm>

#include "dcfg/eval/interpreter.h"

namespace cocoa::dcfg {

Resolution<ClassId> Interpreter::resolve_class(const Node& node, Value* computed) {
  if (node.op == itl::Op::ClassName)
    return Resolver(world_).classes_named(symbol(node.text), run_.unit);
  if (node.op == itl::Op::OwnClass || node.op == itl::Op::BaseClass) {
    const ClassId id = node.op == itl::Op::OwnClass ? run_.self : world_.classes[run_.self].parent;
    if (id != 0) return {{id}};
    return {{}, Incomplete::UnknownClass};
  }
  const Value value = node.op == itl::Op::LateClass ? run_.receiver() : eval(node);
  if (computed != nullptr) *computed = value;
  return Resolver(world_).classes(value.fact, run_.unit);
}

Key Interpreter::property_key(const Node& name) {
  const Key key = values_.property(eval(name));
  const itl::Function* function = run_.function();
  const itl::Role role = function == nullptr ? itl::Role::Plain : function->role;
  // These accessors are called only for fields that the class does not declare.
  if (is_named(key.field) ||
      (role != itl::Role::ReadMissingField && role != itl::Role::WriteMissingField))
    return key;
  return values_.property(clean(facts_.text(world_.symbols.borrow("#undeclared"))));
}

const Declared* Interpreter::visible_field(ClassId id, Symbol name, itl::Role accessor) const {
  const Declared* declared = world_.classes.field(id, name);
  const bool is_hidden = declared != nullptr && !declared->member->is_public &&
                         !world_.classes.are_related(run_.self, id);
  return is_hidden && world_.classes.player(id, accessor) ? nullptr : declared;
}

Value Interpreter::read_field(Value object, const Key& key, bool from_inside) {
  if (!facts_.is(object.fact, Fact::Kind::Object) || facts_[object.fact].subject == 0) {
    Value value = values_.load(object, key);
    if (from_inside && run_.self == 0 && is_named(key.field) && value.fact == kUnknown)
      value.fact = world_.classes.template_field_fact(name_of(key.field));
    return value;
  }
  const ClassId id = facts_[object.fact].subject;
  if (world_.classes[id].is_enum()) return clean();
  const Symbol name = is_named(key.field) ? name_of(key.field) : 0;
  const Declared* declared = visible_field(id, name, itl::Role::ReadMissingField);
  const auto accessed = declared != nullptr
                            ? calls_.call_role(object, itl::Role::ReadField, {}, name)
                            : calls_.call_role(object, itl::Role::ReadMissingField,
                                               {name != 0 ? clean(facts_.text(name)) : key.value});
  if (accessed && declared != nullptr) return *accessed;
  if (declared != nullptr && declared->member->type.textless) return clean(kSomeNumber);

  // A field that no class declares may have been made by an assignment, or not exist.
  Value value = values_.load(object, key);
  if (accessed && world_.classes.field(id, name) != nullptr) value.node = kClean;
  if (accessed)
    value = {values_.either(value.node, accessed->node), accessed->fact, value.identity};
  if (name == 0) return value;
  const bool has_no_class = facts_.is(facts_.options(value.fact)[0], Fact::Kind::Object) &&
                            facts_[facts_.options(value.fact)[0]].subject == 0;
  if (facts_[value.fact].kind <= Fact::Kind::Null || (accessed && has_no_class)) {
    const FactId known = world_.classes.field_fact(id, name);
    if (known != kUnknown) value.fact = known;
  }
  value = storage_.note_read(world_, object, name, value);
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
    return calls_.call_role(object, itl::Role::WriteField, {value}, name).has_value();
  }
  return calls_
      .call_role(object, itl::Role::WriteMissingField,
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
    calls_.call_role(object, role, {clean(facts_.text(name))});
}

void Interpreter::note_field_write(Identity object, std::span<const Key> path, Value value) {
  if (!is_named(path[0].field)) return;
  const std::span<const Port> ports =
      run_.instance != nullptr ? run_.instance->ports : std::span<const Port>();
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
  const itl::Function* function = run_.function();
  const bool is_argument = std::any_of(ports.begin(), ports.end(), [&](const Port& port) {
    return port.in.identity == value.identity;
  });
  if (function != nullptr && function->role == itl::Role::Constructor && is_argument)
    values_.bind(value.identity, Derivation::Same, field);
}

}  // namespace cocoa::dcfg
