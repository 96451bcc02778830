// Calls of a value: a closure, an object, a name, or a pair of an object and a name.
#include <algorithm>

#include "dcfg/calls/calls.h"

namespace cocoa::dcfg {
namespace {

std::optional<std::string_view> spelled(const Facts& facts, FactId text) {
  const std::string_view name = facts.outline_of(text);
  if (name.empty() || has_hole(name)) return std::nullopt;
  return name;
}

}  // namespace

Value Calls::call_value(Value callee, Call& call) {
  auto options = facts_.options(callee.fact);
  // Null and the like only stand in until there is a callee. An unknown value may be one.
  const auto is_vague = [&](FactId fact) {
    return facts_[fact].kind < Fact::Kind::Text && fact != kUnknown;
  };
  if (!std::all_of(options.begin(), options.end(), is_vague)) {
    options.erase(std::remove_if(options.begin(), options.end(), is_vague), options.end());
  }
  if (world_.depth > 2 * kMaxDepth) return call_unknown(call);
  world_.depth += 4;
  const Value result = frame_.any_of(options.size(), [&](std::size_t i) {
    Call own = call;
    return call_one(callee, options[i], own);
  });
  world_.depth -= 4;
  return result;
}

Value Calls::call_one(Value callee, FactId fact, Call& call) {
  callee.fact = fact;
  const auto part = [&](std::string_view name) { return values_.load(callee, world_.field(name)); };

  if (facts_.is(fact, Fact::Kind::Closure)) {
    const RoutineId routine = facts_[fact].subject;
    const Routine& code = world_.program.routine(routine);
    const FactId made_in = part("#self").fact;
    const ClassId self = facts_.is(made_in, Fact::Kind::Object)
                             ? facts_[made_in].subject
                             : world_.classes.declared_at(code.unit, code.function->owner);
    const bool is_own =
        std::any_of(run_.closures.begin(), run_.closures.end(),
                    [&](const Value& each) { return facts_[each.fact].subject == routine; });
    if (self != 0) call.receiver = is_own ? run_.receiver() : part("#this");
    return invoke({routine, self, callee}, call);
  }
  if (facts_.is(fact, Fact::Kind::Object)) {
    call.receiver = callee;
    if (const auto name = world_.classes.player(facts_[fact].subject, itl::Role::Invoke))
      return call_method(*name, call);
  } else if (const auto name = spelled(facts_, fact)) {
    return call_spelled(*name, call);
  } else if (facts_.is_partly_known(fact)) {
    const Names names = world_.program.functions_fitting(
        world_.program.canonical(facts_.outline_of(fact)), kMaxFitting);
    const auto call_each = [&](std::size_t i) {
      Call own = call;
      return call_function(names[i], false, own);
    };
    if (!names.empty()) return frame_.any_of(names.size(), call_each);
  } else if (const Value methods = part("1"); spelled(facts_, facts_.options(methods.fact)[0])) {
    return call_pair(part("0"), methods.fact, call);
  } else if (facts_.is(fact, Fact::Kind::Array)) {
    call.receiver = object_named(part("0"));
    return call_computed(methods, call);
  }
  if (call.has_data()) {
    world_.gap("what this call runs is not known");
  }
  return call_unresolved(call);
}

Value Calls::call_spelled(std::string_view name, Call& call) {
  const SpelledCallee callee = world_.program.dialect.callee(name);
  Symbol owner = world_.program.canonical(callee.owner);
  if (!callee.method) {
    // A router also takes the name of a class whose objects can be called.
    const ClassId id =
        world_.classes.is_declared(owner) && world_.program.functions_named(owner).empty()
            ? world_.classes.named(owner, run_.unit)
            : 0;
    if (!world_.classes.player(id, itl::Role::Invoke)) return call_function(owner, false, call);
    return call_value(clean(world_.classes.instance(id, true)), call);
  }
  if (!callee.separator.empty() && !world_.classes.is_declared(owner)) {
    const std::string ending =
        kHole + std::string(callee.separator) + std::string(world_.symbols[owner]);
    const Names within = world_.classes.fitting(world_.symbols.intern(ending), 1);
    if (!within.empty()) owner = within[0];
  }
  const FactId method = world_.text(*callee.method).fact;
  return call_pair(clean(facts_.text(owner)), method, call);
}

// A callable may have the name of a class in the place of an object.
Value Calls::object_named(Value given) {
  const auto owner = spelled(facts_, given.fact);
  if (!owner) return given;
  const ClassId id = owner == "self" || owner == "static"
                         ? run_.self
                         : world_.classes.named(world_.program.canonical(*owner), run_.unit);
  return clean(world_.classes.instance(id, true));
}

// In a table of routes, classes and methods are each a choice. Only the pairs that exist are run.
Value Calls::call_pair(Value objects, FactId methods, Call& call) {
  absl::InlinedVector<std::pair<Value, Symbol>, 2> pairs;
  const bool is_table =
      facts_.is(objects.fact, Fact::Kind::Choice) || facts_.is(methods, Fact::Kind::Choice);
  for (const FactId option : facts_.options(objects.fact)) {
    const Value object = object_named({objects.node, option, objects.identity});
    for (const FactId method : facts_.options(methods)) {
      const Symbol name = world_.program.canonical(facts_.outline_of(method));
      if (!is_table || !facts_.is(object.fact, Fact::Kind::Object) ||
          world_.classes.method(facts_[object.fact].subject, name)) {
        pairs.emplace_back(object, name);
      }
    }
  }
  if (pairs.empty()) return call_unresolved(call);
  return frame_.any_of(pairs.size(), [&](std::size_t i) {
    Call own = call;
    own.receiver = pairs[i].first;
    return call_method(pairs[i].second, own);
  });
}

}  // namespace cocoa::dcfg
