// The class of a field or a global whose value the running code has not seen.
#include "dcfg/program/classes.h"

namespace cocoa::dcfg {

FactId Classes::field_fact(ClassId id, Symbol name) {
  if (const auto known = field_facts_.find(Key(id, name)); known != field_facts_.end())
    return known->second;
  FactId fact = kUnknown;
  if (const Declared* declared = field(id, name)) {
    fact = fact_of(declared->member->type, declared->unit, declared->owner);
    if (fact == kUnknown) fact = named_defence(*declared);
  }
  for (const ClassId ancestor : classes_[id].lineage) {
    if (fact != kUnknown) break;
    const rules::LibraryClass* library = classes_[ancestor].library;
    const auto* type =
        library == nullptr ? nullptr : lookup(library->field_classes, program_.symbols[name]);
    fact = type != nullptr ? instance(named(program_.symbols.borrow(*type), classes_[id].unit))
                           : assigned_fact(ancestor, name);
    if (fact == kUnknown && library != nullptr && field(id, name) == nullptr)
      fact = suffixed_fact(name, library->field_suffix, classes_[id].unit);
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

// A field that starts out as the name of an escaper is taken to keep naming one like it.
FactId Classes::named_defence(const Declared& field) {
  const itl::Node& value = program_.units[field.unit].nodes[field.member->value];
  if (value.op != itl::Op::String) return kUnknown;
  const Symbol name = program_.symbol(field.unit, value.text);
  const auto* model = lookup(program_.knowledge.functions, program_.symbols[name]);
  if (model == nullptr || (*model)->yields_to_program) return kUnknown;
  const auto removes_quotes = [](const rules::Flow& flow) {
    return (flow.filter.keeps & flow::chars::kUnescapedSingle) == 0 &&
           (flow.filter.keeps & flow::chars::kSpace) != 0;
  };
  const bool defends = program_.library.has(*model, Behaviour::kDefends) ||
                       std::ranges::any_of((*model)->flows, removes_quotes);
  return defends ? facts_.softened(facts_.text(name)) : kUnknown;
}

FactId Classes::suffixed_fact(Symbol name, std::string_view suffix, UnitId from) {
  if (suffix.empty()) return kUnknown;
  const Symbol suffixed = program_.canonical(std::string(program_.symbols[name]).append(suffix));
  return is_declared(suffixed) ? instance(named(suffixed, from), true) : kUnknown;
}

FactId Classes::template_field_fact(Symbol name) {
  if (!field_suffixes_) {
    field_suffixes_.emplace();
    for (const auto& each : program_.knowledge.classes)
      field_suffixes_->insert(each.second.field_suffix);
  }
  for (const std::string_view suffix : *field_suffixes_) {
    if (const FactId fact = suffixed_fact(name, suffix, page_.unit); fact != kUnknown) return fact;
  }
  return kUnknown;
}

FactId Classes::evident_class(UnitId home, ClassId self, std::span<const itl::Parameter> parameters,
                              const itl::Node& value) {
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
      if (const rules::Model* model = program_.library.model_of(unit, value);
          model != nullptr && !model->result_class.empty() && !model->yields_to_program)
        return instance(named(program_.symbols.borrow(model->result_class), home));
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
      for (const itl::Parameter& parameter : parameters) {
        if (parameter.name == value.text && !parameter.type.classes.empty())
          return fact_of(parameter.type, home, self);
      }
      if (const auto* type = lookup(program_.knowledge.global_classes, unit.text(value.text)))
        return instance(named(program_.symbols.borrow(*type), home));
      return kUnknown;
    default: return kUnknown;
  }
}

void Classes::note_globals(RoutineId routine) {
  const Routine& code = program_.routine(routine);
  const itl::Unit& unit = program_.units[code.unit];
  if (unit.is_test) return;
  std::vector<itl::TextId> bound;
  walk(unit, unit.nodes[code.function != nullptr ? code.function->body : unit.body],
       [&](const itl::Node& node) {
         if (node.op == itl::Op::BindGlobal) bound.push_back(node.text);
         if (node.op != itl::Op::Assign && node.op != itl::Op::Alias) return;
         const itl::Node& target = unit.child(node, 0);
         const itl::Op source = unit.child(node, 1).op;
         const bool is_global =
             target.op == itl::Op::Global ||
             (target.op == itl::Op::Variable &&
              (code.function == nullptr || std::ranges::count(bound, target.text) > 0));
         if (!is_global || source < itl::Op::Call || source > itl::Op::New) return;
         const FactId fact = evident_class(code.unit, 0, {}, unit.child(node, 1));
         if (fact == kUnknown) return;
         const auto [known, is_first] =
             global_facts_->emplace(program_.symbol(code.unit, target.text), fact);
         if (!is_first) known->second = facts_.join(known->second, fact);
       });
}

FactId Classes::global_fact(Symbol name) {
  if (!global_facts_) {
    global_facts_.emplace();
    const bool was_decided = page_.decided;
    for (RoutineId routine = 0; routine < program_.routine_count(); ++routine)
      note_globals(routine);
    page_.decided = was_decided;
  }
  const auto found = global_facts_->find(name);
  return found == global_facts_->end() ? kUnknown : found->second;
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
      const FactId fact = evident_class(own.unit, id, function.parameters, value);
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
