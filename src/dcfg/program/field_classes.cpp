// The class of a field whose value the running code has not seen.
#include "dcfg/program/classes.h"

namespace cocoa::dcfg {

FactId Classes::field_fact(ClassId id, Symbol name) {
  if (const auto known = field_facts_.find(Key(id, name)); known != field_facts_.end())
    return known->second;
  FactId fact = kUnknown;
  if (const Declared* declared = field(id, name)) {
    fact = fact_of(declared->member->type, declared->unit, declared->owner);
  }
  for (const ClassId ancestor : classes_[id].lineage) {
    if (fact != kUnknown) break;
    const rules::LibraryClass* library = classes_[ancestor].library;
    const auto* type =
        library == nullptr ? nullptr : lookup(library->field_classes, program_.symbols[name]);
    fact = type != nullptr ? instance(named(program_.symbols.borrow(*type), classes_[id].unit))
                           : assigned_fact(ancestor, name);
  }
  // Frameworks put a model in a field that is not declared, and is named for the model's class.
  if (fact == kUnknown && field(id, name) == nullptr && classes_[id].parent != 0) {
    const auto namesakes = by_name_.find(program_.canonical(program_.symbols[name]));
    if (namesakes != by_name_.end() && namesakes->second.size() == 1 &&
        classes_[namesakes->second[0]].parent != 0)
      fact = instance(namesakes->second[0]);
  }
  return field_facts_[{id, name}] = fact;
}

FactId Classes::evident_class(ClassId self, const itl::Function& function, const itl::Node& value) {
  const UnitId home = classes_[self].unit;
  const itl::Unit& unit = program_.units[home];
  const auto class_in = [&](const itl::Node& node) {
    if (node.op == itl::Op::ClassName) return named(program_.symbol(home, node.text), home);
    return node.op == itl::Op::OwnClass || node.op == itl::Op::LateClass || node.op == itl::Op::This
               ? self
               : 0;
  };
  const auto result_of = [&](RoutineId id, ClassId owner) {
    const Routine& callee = program_.routine(id);
    return callee.function->result.classes.empty()
               ? kUnknown
               : fact_of(callee.function->result, callee.unit, owner);
  };
  switch (value.op) {
    case itl::Op::New: return instance(class_in(unit.child(value, 0)));
    case itl::Op::Call: {
      const auto bodies = program_.functions_named(program_.symbol(home, value.text));
      return bodies.size() == 1 ? result_of(bodies[0], 0) : kUnknown;
    }
    case itl::Op::CallMethod:
    case itl::Op::CallStatic: {
      const ClassId owner = class_in(unit.child(value, 0));
      if (owner == 0 || unit.child(value, 1).op != itl::Op::String) return kUnknown;
      const auto callee = method(owner, program_.symbol(home, unit.child(value, 1).text));
      return callee && callee->model == nullptr ? result_of(callee->routine, owner) : kUnknown;
    }
    case itl::Op::Variable:
      for (const itl::Parameter& parameter : function.parameters) {
        if (parameter.name == value.text && !parameter.type.classes.empty())
          return fact_of(parameter.type, home, self);
      }
      if (const auto* type = lookup(program_.knowledge.global_classes, unit.text(value.text)))
        return instance(named(program_.symbols.borrow(*type), home));
      return kUnknown;
    default: return kUnknown;
  }
}

FactId Classes::assigned_fact(ClassId id, Symbol name) {
  const Class& own = classes_[id];
  if (own.syntax == nullptr) return kUnknown;
  const auto [entry, is_new] = assigned_.try_emplace(id);
  auto& assigned = entry->second;
  const itl::Unit& unit = program_.units[own.unit];
  for (const itl::Member& each :
       is_new ? std::span(own.syntax->virtual_fields) : std::span<const itl::Member>())
    assigned.emplace(program_.symbol(own.unit, each.name), fact_of(each.type, own.unit, id));
  for (const std::uint32_t index :
       is_new ? std::span(own.syntax->methods) : std::span<const std::uint32_t>()) {
    const itl::Function& function = unit.functions[index];
    walk(unit, unit.nodes[function.body], [&](const itl::Node& node) {
      if (node.op != itl::Op::Assign) return;
      const itl::Node& target = unit.child(node, 0);
      const itl::Node& value = unit.child(node, 1);
      const bool is_own =
          target.op == itl::Op::StaticField ||
          (target.op == itl::Op::Field && unit.child(target, 0).op == itl::Op::This);
      if (!is_own || unit.child(target, 1).op != itl::Op::String) return;
      const FactId fact = evident_class(id, function, value);
      if (fact == kUnknown) return;
      const auto [known, is_first] =
          assigned.emplace(program_.symbol(own.unit, unit.child(target, 1).text), fact);
      if (!is_first) known->second = facts_.join(known->second, fact);
    });
  }
  const auto found = assigned.find(name);
  return found == assigned.end() ? kUnknown : found->second;
}

}  // namespace cocoa::dcfg
