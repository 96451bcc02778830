#include "dcfg/calls/resolver.h"

#include "flow/term.h"

namespace cocoa::dcfg {
namespace {

template <typename Target>
Resolution<Target> limited(Resolution<Target> rivals) {
  if (rivals.targets.size() <= kMaxOverrides) return rivals;
  return {{rivals.targets[0]}, Incomplete::TooManyDeclarations};
}

}  // namespace

std::string_view explain(Incomplete why) {
  switch (why) {
    case Incomplete::UnknownClass: return "the class of this method's object is not known";
    case Incomplete::UnknownName: return "which method this calls is not known";
    case Incomplete::TooManyOverrides:
      return "too many classes implement this method to follow them all";
    case Incomplete::TooManyDeclarations:
      return "too many files declare this name to follow them all";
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
  Resolution<Method> found;
  for (const RoutineId body : world_.page.rivals(
           bodies, from, program.files, [&](RoutineId id) { return program.routine(id).unit; }))
    found.targets.push_back({body});
  return limited(std::move(found));
}

Resolution<Method> Resolver::method(ClassId id, bool exact, Symbol name) {
  Resolution<Method> found;
  const std::optional<Method> declared = classes_.method(id, name);
  if (declared) found.targets.push_back(*declared);
  if (exact || (declared && declared->model != nullptr)) return found;
  const auto overrides = classes_.overrides(id, name);
  if (overrides.size() <= kMaxOverrides) {
    found.targets.insert(found.targets.end(), overrides.begin(), overrides.end());
  } else {
    found.incomplete = Incomplete::TooManyOverrides;
  }
  return found;
}

Resolution<Method> Resolver::namesakes(ClassId id, Symbol name) {
  Resolution<Method> found;
  const auto owners = classes_.declaring(name);
  // A call that would fail on a class of the program shows that the object may be of another.
  const auto is_declared = [&](ClassId each) { return classes_[each].syntax != nullptr; };
  const bool is_guessable =
      std::all_of(classes_[id].lineage.begin(), classes_[id].lineage.end(), is_declared) &&
      classes_[id].descendants.empty();
  for (const ClassId owner :
       is_guessable&& owners.size() <= kMaxNamesakes ? owners : std::span<const ClassId>()) {
    // A request that validates itself is only ever handed to code that names its class.
    if (classes_.method(owner, world_.symbols.borrow(flow::term::kOnInjection))) continue;
    if (const auto method = classes_.method(owner, name)) found.targets.push_back(*method);
  }
  if (!found.targets.empty()) return found;
  const bool is_outside = owners.empty() || (id != 0 && classes_[id].syntax == nullptr &&
                                             classes_[id].descendants.empty());
  return {{}, is_outside ? Incomplete::OutsideProgram : Incomplete::UnknownClass};
}

FactId Resolver::some_object(FactId name) {
  const Symbol outline =
      world_.program.canonical(facts_.outline_of(facts_.is_partly_known(name) ? name : kUnknown));
  const Member family{world_.field("#family"), facts_.outline({}, outline)};
  return facts_.make({Fact::Kind::Object}, {&family, 1});
}

Resolution<Method> Resolver::in_family(FactId object, Symbol name) {
  const FactId family = facts_.member(object, world_.field("#family"));
  if (family == kUnknown) return {{}, Incomplete::UnknownClass};
  const std::string_view outline = facts_.outline_of(family);
  Resolution<Method> found;
  for (const ClassId owner : classes_.declaring(name)) {
    const auto is_member = [&](ClassId each) {
      return fits(outline, world_.symbols[classes_[each].name]);
    };
    const std::vector<ClassId>& heirs = classes_[owner].descendants;
    if (!is_member(owner) && std::none_of(heirs.begin(), heirs.end(), is_member)) continue;
    if (const auto method = classes_.method(owner, name); method && method->model == nullptr)
      found.targets.push_back(*method);
  }
  if (found.targets.size() > (outline.size() > 1 ? kLargestFamily : kLargestUnnamedFamily))
    return {{}, Incomplete::UnknownClass};
  return found;
}

// Any method whose name fits could be meant.
Resolution<NamedMethod> Resolver::computed(FactId objects, Value name, ClassId caller,
                                           std::size_t most) {
  const bool is_outlined = facts_.is_partly_known(name.fact);
  const Symbol outline =
      world_.program.canonical(facts_.outline_of(is_outlined ? name.fact : kUnknown));
  Resolution<NamedMethod> found;
  bool is_complete = true;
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

Resolution<ClassId> Resolver::classes_named(Symbol name, UnitId from) {
  return limited<ClassId>({classes_.all_named(name, from)});
}

Resolution<ClassId> Resolver::classes(FactId fact, UnitId from) {
  Resolution<ClassId> found;
  for (const FactId option : facts_.options(fact)) {
    const std::size_t before = found.targets.size();
    const std::string_view name = facts_.outline_of(option);
    if (facts_.is(option, Fact::Kind::Object)) {
      if (facts_[option].subject != 0) found.targets.push_back(facts_[option].subject);
    } else if (!name.empty() && !has_hole(name)) {
      for (const ClassId each : classes_named(world_.program.canonical(name), from).targets)
        found.targets.push_back(each);
    } else if (facts_.is_partly_known(option)) {
      for (const Symbol each : classes_.fitting(world_.program.canonical(name), kMaxFitting))
        found.targets.push_back(classes_.named(each, from));
    }
    const bool is_placeholder = option == kNull || option == kFalse || name.empty();
    if (found.targets.size() == before && !is_placeholder)
      found.incomplete = Incomplete::UnknownClass;
  }
  return found;
}

}  // namespace cocoa::dcfg
