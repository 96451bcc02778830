#include "dcfg/classes.h"

#include <algorithm>

#include "flow/term.h"

namespace cocoa::dcfg {

bool Classes::is_a(ClassId id, ClassId ancestor) const {
  const std::vector<ClassId>& lineage = classes_[id].lineage;
  return std::find(lineage.begin(), lineage.end(), ancestor) != lineage.end();
}

bool Classes::may_be(ClassId id, ClassId ancestor) const {
  const std::vector<ClassId>& lineage = classes_[id].lineage;
  return is_a(id, ancestor) || (classes_[ancestor].syntax == nullptr &&
                                std::any_of(lineage.begin(), lineage.end(), [&](ClassId each) {
                                  return classes_[each].is_unknown();
                                }));
}

FactId Classes::instance(ClassId id, bool exact) {
  return id == 0 ? kUnknown : facts_.object(id, exact || classes_[id].descendants.empty());
}

FactId Classes::fact_of(const itl::Type& type, UnitId unit, ClassId self) {
  if (type.textless) return kSomeNumber;
  std::optional<FactId> fact;
  for (const itl::TextId text : type.classes) {
    const std::string_view name = program_.units[unit].text(text);
    const bool is_own = name == "self" || name == "static";
    const FactId one = instance(is_own ? self : named(program_.symbol(unit, text), unit));
    fact = fact ? facts_.join(*fact, one) : one;
  }
  return facts_.projected(fact.value_or(kUnknown), Detail::Classes);
}

std::optional<Method> Classes::method(ClassId id, Symbol name) {
  const auto [entry, is_new] = methods_.try_emplace({id, name});
  if (!is_new) return entry->second;
  const rules::Model* fallback = nullptr;
  // From the first class that rules describe, the code is a library's, and its models come first.
  bool in_library = false;
  std::optional<Method> library_body;
  for (const ClassId ancestor : classes_[id].lineage) {
    const Class& each = classes_[ancestor];
    const auto body = each.methods.find(name);
    const bool has_body = body != each.methods.end();
    if (each.library != nullptr) {
      const auto* model = lookup(each.library->methods, program_.symbols[name]);
      if (model != nullptr) {
        const bool yields = has_body && (*model)->yields_to_program;
        return entry->second =
                   yields ? Method{body->second, ancestor} : Method{0, ancestor, *model};
      }
      in_library = true;
      if (fallback == nullptr) fallback = each.library->other_methods;
    }
    if (!has_body) continue;
    if (!in_library) return entry->second = Method{body->second, ancestor};
    if (!library_body) library_body = Method{body->second, ancestor};
  }
  return entry->second = fallback != nullptr ? Method{0, id, fallback} : library_body;
}

Names Classes::methods_fitting(ClassId id, Symbol outline, ClassId caller, std::size_t most) const {
  absl::flat_hash_map<Symbol, RoutineId> callable;
  for (const ClassId ancestor : classes_[id].lineage) {
    for (const auto& entry : classes_[ancestor].methods) {
      const itl::Function& function = *program_.routine(entry.second).function;
      if (function.role == itl::Role::Plain && (function.is_public || are_related(caller, id)))
        callable.insert(entry);
    }
  }
  return names_fitting(program_.symbols[outline], callable, program_.symbols, most);
}

std::span<const Method> Classes::overrides(ClassId id, Symbol name) {
  const auto [entry, is_new] = overrides_.try_emplace({id, name});
  std::vector<Method>& found = entry->second;
  if (!is_new) return found;
  const std::optional<Method> inherited = method(id, name);
  for (const ClassId descendant : classes_[id].descendants) {
    const std::optional<Method> own = method(descendant, name);
    if (own && own != inherited && std::find(found.begin(), found.end(), *own) == found.end())
      found.push_back(*own);
  }
  return found;
}

std::optional<Symbol> Classes::player(ClassId id, itl::Role role, Symbol field) const {
  for (const ClassId ancestor : classes_[id].lineage) {
    const Class& each = classes_[ancestor];
    for (const auto& [played, name] : each.roles) {
      const auto body = each.methods.find(name);
      if (played != role || body == each.methods.end()) continue;
      const Routine& routine = program_.routine(body->second);
      if (program_.symbol(routine.unit, routine.function->field) == field) return name;
    }
  }
  return std::nullopt;
}

std::span<const ClassId> Classes::declaring(Symbol method) const {
  const auto found = declaring_.find(method);
  return found == declaring_.end() ? std::span<const ClassId>() : found->second;
}

const Declared* Classes::find(ClassId id, Symbol name,
                              absl::flat_hash_map<Symbol, Declared> Class::*table) const {
  for (const ClassId ancestor : classes_[id].lineage) {
    const auto& members = classes_[ancestor].*table;
    if (const auto found = members.find(name); found != members.end()) return &found->second;
  }
  return nullptr;
}

const Declared* Classes::field_seen_from(ClassId caller, ClassId id, Symbol name,
                                         itl::Role accessor) const {
  const Declared* declared = field(id, name);
  const bool is_hidden =
      declared != nullptr && !declared->member->is_public && !are_related(caller, id);
  return is_hidden && player(id, accessor) ? nullptr : declared;
}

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

const Subject& Classes::method_subject(ClassId id, Symbol name) {
  const auto [entry, is_new] = method_subjects_.try_emplace({id, name});
  Subject& subject = entry->second;
  if (!is_new) return subject;
  const auto spelled = [&](std::string_view owner) {
    return program_.symbols.intern(flow::term::method(owner, program_.symbols[name]));
  };
  subject.name = spelled(id == 0 ? flow::term::kUnknownClass : program_.symbols[classes_[id].name]);
  for (const ClassId ancestor : classes_[id].lineage) {
    if (ancestor != id)
      subject.broader.push_back(spelled(program_.symbols[classes_[ancestor].name]));
  }
  const std::vector<ClassId>& lineage = classes_[id].lineage;
  if (!method(id, name) && std::any_of(lineage.begin(), lineage.end(),
                                       [&](ClassId each) { return classes_[each].is_unknown(); })) {
    subject.broader.push_back(spelled(flow::term::kUnknownClass));
  }
  subject.broader.push_back(spelled(flow::term::kAnyClass));
  return subject;
}

const Subject& Classes::field_subject(ClassId id, Symbol name) {
  const auto [entry, is_new] = field_subjects_.try_emplace({id, name});
  Subject& subject = entry->second;
  if (!is_new) return subject;
  const bool is_declared = field(id, name) != nullptr || field_fact(id, name) != kUnknown;
  for (const ClassId ancestor : classes_[id].lineage) {
    const std::string_view owner = program_.symbols[classes_[ancestor].name];
    const Symbol spelled =
        program_.symbols.intern(flow::term::field(owner, program_.symbols[name]));
    if (ancestor == id) {
      subject.name = spelled;
    } else {
      subject.broader.push_back(spelled);
    }
    if (!is_declared)
      subject.broader.push_back(program_.symbols.intern(flow::term::field(owner, "*")));
  }
  return subject;
}

}  // namespace cocoa::dcfg
