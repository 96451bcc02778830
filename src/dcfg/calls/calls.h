// Makes the calls of one running routine: asks the resolver what each could run, links it to each
// body or applies each model, and posts it under the terms by which a task can name it.
#pragma once

#include "dcfg/calls/linker.h"
#include "dcfg/calls/resolver.h"

namespace cocoa::dcfg {

class Calls {
 public:
  Calls(Activation& run, Instances& instances, Evaluator& evaluator)
      : run_(run),
        world_(run.world),
        facts_(world_.facts),
        values_(world_.values),
        frame_(run.frame),
        evaluator_(evaluator),
        resolver_(run.world),
        linker_(run, instances, evaluator, *this) {}

  // calls.cpp: functions, and code that is not known.
  Value invoke(const Target& target, Call& call) { return linker_.invoke(target, call); }
  Value call_function(Symbol name, bool or_global, Call& call);
  /// Runs a file's own code as a function, whose variables are the elements of `variables`.
  Value render(UnitId unit, Value variables, Place place);
  /// For code outside the program that has no model.
  Value call_unknown(Call& call);
  /// For code of the program that could not be found.
  Value call_unresolved(Call& call);
  /// Adds the elements of `array` to the arguments.
  void spread(Call& call, Value array);
  void soften_placeholders(const Call& call);
  /// Posts a call's arguments and its result under the callee's terms.
  Value name_call(const Subject& callee, const Call& call, Value result, Symbol selector = 0,
                  bool inert = false);

  // callables.cpp: closures, objects and names that are called.
  Value call_value(Value callee, Call& call);

  // methods.cpp
  Value call_method(Symbol name, Call& call);
  Value call_computed(Value name, Call& call);
  Value call_on_class(ClassId id, bool exact, Symbol name, Call& call);
  Value call_on_unknown(ClassId id, Symbol name, Call& call);

  // objects.cpp: constructors, and the methods that the runtime calls unasked.
  /// `overload` names the constructor, where a class can have several.
  Value construct(ClassId id, Call& call, Symbol overload = 0);
  /// Nothing, if the object has no method that plays `role`.
  std::optional<Value> call_role(Value object, itl::Role role,
                                 std::initializer_list<Value> arguments, Symbol field = 0);
  /// Calls a method without arguments, if the program gives the object one of that name.
  std::optional<Value> call_own(Value object, std::string_view name);
  Value as_text(Value value);
  /// Writes a value to the response, as text.
  void output(Value value, Place place);

 private:
  Value call_one(Value callee, FactId fact, Call& call);
  Value call_spelled(std::string_view name, Call& call);
  Value object_named(Value given);
  Value call_pair(Value objects, FactId methods, Call& call);
  Value call_bodies(std::span<const Method> methods, Call& call);
  /// Lists the call among the gaps, if data could be lost in it.
  void report(Incomplete why, const Call& call);
  void post_tags(Symbol callee, const Call& call, NodeId result);
  FactId new_object(ClassId id);

  Activation& run_;
  World& world_;
  Facts& facts_;
  Values& values_;
  Frame& frame_;
  Evaluator& evaluator_;
  Resolver resolver_;
  Linker linker_;
};

}  // namespace cocoa::dcfg
