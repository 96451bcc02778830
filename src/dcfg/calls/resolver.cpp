#include "dcfg/calls/resolver.h"

#include "flow/term.h"

namespace cocoa::dcfg {

std::string_view explain(Incomplete why) {
  switch (why) {
    case Incomplete::UnknownClass: return "the class of this method's object is not known";
    case Incomplete::UnknownName: return "which method this calls is not known";
    case Incomplete::TooManyOverrides:
      return "too many classes implement this method to follow them all";
    default: return "";
  }
}

Resolution<Method> Resolver::function(Symbol& name, bool or_global, UnitId from) {
  Program& program = world_.program;
  auto bodies = program.functions_named(name);
  if (bodies.empty() && or_global) {
    name = program.unqualified(name);
    bodies = program.functions_named(name);
  }
  const auto* model = lookup(program.knowledge.functions, world_.symbols[name]);
  if (model != nullptr && (bodies.empty() || !world_.yields(**model)))
    return {{Method{.model = *model}}};
  if (bodies.empty()) return {{}, Incomplete::OutsideProgram};
  return {{Method{world_.page.choose(bodies, from, program.files,
                                     [&](RoutineId id) { return program.routine(id).unit; })}}};
}

Resolution<Method> Resolver::method(ClassId id, bool exact, Symbol name) {
  Resolution<Method> found;
  const std::optional<Method> declared = classes_.method(id, name);
  if (declared) found.targets.push_back(*declared);
  if (exact || (declared && declared->model != nullptr)) return found;
  const auto overrides = classes_.overrides(id, name);
  if (overrides.size() <= 2 * world_.budget.namesakes) {
    found.targets.insert(found.targets.end(), overrides.begin(), overrides.end());
  } else {
    found.incomplete = Incomplete::TooManyOverrides;
  }
  return found;
}

Resolution<Method> Resolver::namesakes(ClassId id, Symbol name) {
  Resolution<Method> found;
  const auto owners = classes_.declaring(name);
  for (const ClassId owner :
       id == 0 && owners.size() <= world_.budget.namesakes ? owners : std::span<const ClassId>()) {
    // A request that validates itself is only ever handed to code that names its class.
    if (classes_.method(owner, world_.symbols.borrow(flow::term::kOnInjection))) continue;
    if (const auto method = classes_.method(owner, name)) found.targets.push_back(*method);
  }
  if (!found.targets.empty()) return found;
  const bool is_outside = owners.empty() || (id != 0 && classes_[id].syntax == nullptr &&
                                             classes_[id].descendants.empty());
  return {{}, is_outside ? Incomplete::OutsideProgram : Incomplete::UnknownClass};
}

// A router calls any method whose name fits, and so does a request that spells the whole name.
Resolution<NamedMethod> Resolver::computed(FactId objects, Value name, ClassId caller) {
  const bool is_outlined = facts_.is_partly_known(name.fact);
  const Symbol outline =
      world_.program.canonical(facts_.outline_of(is_outlined ? name.fact : kUnknown));
  const std::size_t most = 2 * world_.budget.namesakes;
  Resolution<NamedMethod> found;
  bool is_complete = is_outlined || world_.values.is_from_outside(name);
  for (const FactId object : facts_.options(objects)) {
    if (!is_complete || !facts_.is(object, Fact::Kind::Object)) continue;
    const Names fitting = classes_.methods_fitting(facts_[object].subject, outline, caller, most);
    for (const Symbol method : fitting) found.targets.push_back({object, method});
    is_complete = !fitting.empty();
  }
  if (!is_complete || found.targets.empty() || found.targets.size() > 2 * most)
    return {{}, Incomplete::UnknownName};
  return found;
}

Resolution<ClassId> Resolver::classes(FactId fact, UnitId from) {
  Resolution<ClassId> found;
  for (const FactId option : facts_.options(fact)) {
    const std::size_t before = found.targets.size();
    const std::string_view name = facts_.outline_of(option);
    if (facts_.is(option, Fact::Kind::Object)) {
      found.targets.push_back(facts_[option].subject);
    } else if (!name.empty() && !has_hole(name)) {
      found.targets.push_back(classes_.named(world_.program.canonical(name), from));
    } else if (facts_.is_partly_known(option)) {
      for (const Symbol each :
           classes_.fitting(world_.program.canonical(name), 2 * world_.budget.namesakes))
        found.targets.push_back(classes_.named(each, from));
    }
    if (found.targets.size() == before) found.incomplete = Incomplete::UnknownClass;
  }
  return found;
}

}  // namespace cocoa::dcfg
