#include "dcfg/program/classes.h"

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
      const auto* model =
          lookup(each.library->methods, program_.dialect.plain_name(program_.symbols[name]));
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
      if (function.role == itl::Role::Plain && (function.is_public || are_related(caller, id)) &&
          callable.size() <= most && fits(program_.symbols[outline], program_.symbols[entry.first]))
        callable.insert(entry);
    }
  }
  return program_.names.fitting(outline, callable, most);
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

const Subject& Classes::method_subject(ClassId id, Symbol name) {
  const auto [entry, is_new] = method_subjects_.try_emplace({id, name});
  Subject& subject = entry->second;
  if (!is_new) return subject;
  const auto spelled = [&](std::string_view owner) {
    return program_.symbols.intern(
        flow::term::method(owner, program_.dialect.plain_name(program_.symbols[name])));
  };
  subject.name =
      spelled(id == 0 ? program_.knowledge.unknown_class : program_.symbols[classes_[id].name]);
  for (const ClassId ancestor : classes_[id].lineage) {
    if (ancestor != id)
      subject.broader.push_back(spelled(program_.symbols[classes_[ancestor].name]));
  }
  const std::vector<ClassId>& lineage = classes_[id].lineage;
  if (!method(id, name) && std::any_of(lineage.begin(), lineage.end(),
                                       [&](ClassId each) { return classes_[each].is_unknown(); })) {
    subject.broader.push_back(spelled(program_.knowledge.unknown_class));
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
