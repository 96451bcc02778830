// Calls of methods: by the receiver's class where it is known, and else by the method's name.
#include <algorithm>

#include "dcfg/calls/calls.h"

namespace cocoa::dcfg {

Value Calls::call_method(Symbol name, Call& call) {
  if (!frame_.state.live) return clean();
  if (const auto result = world_.program.dialect.call_built_in(run_, name, call)) return *result;
  auto options = facts_.options(call.receiver->fact);
  const ClassId declared = std::exchange(call.declared_class, 0);
  if (std::count(options.begin(), options.end(), kUnknown) != 0 && options.size() > 1)
    call.is_guess = true;
  // A closure stands for an object of an interface, and is the one method that has no body.
  const bool calls_closures = declared != 0 && !world_.classes.method(declared, name);
  const auto is_ruled_out = [&](FactId fact) {
    if (facts_.is(fact, Fact::Kind::Closure)) return !calls_closures;
    return !facts_.is(fact, Fact::Kind::Object) ||
           (declared != 0 && !world_.classes.is_a(facts_[fact].subject, declared));
  };
  options.erase(std::remove_if(options.begin(), options.end(), is_ruled_out), options.end());
  if (options.empty())
    return declared != 0 ? call_on_class(declared, false, name, call)
                         : call_on_unknown(0, name, call);
  return frame_.any_of(options.size(), [&](std::size_t i) {
    Call own = call;
    own.receiver->fact = options[i];
    if (facts_.is(options[i], Fact::Kind::Closure))
      return call_value(*std::exchange(own.receiver, {}), own);
    return call_on_class(facts_[options[i]].subject, facts_[options[i]].exact, name, own);
  });
}

Value Calls::call_computed(Value name, Call& call) {
  const bool is_router = std::ranges::any_of(
      call.arguments, [&](const Argument& each) { return values_.is_from_outside(each.value); });
  const auto found = resolver_.computed(call.receiver->fact, name, run_.self,
                                        is_router ? kLargestFamily : kMaxFitting);
  report(found.incomplete, call);
  // A name of which nothing is known is tried as every method only where data could be lost.
  const bool is_worth_trying =
      facts_.is_partly_known(name.fact) || values_.is_from_outside(name) || call.has_data();
  if (found.targets.empty() || !is_worth_trying) return call_unresolved(call);
  return frame_.any_of(found.targets.size(), [&](std::size_t i) {
    Call own = call;
    own.receiver->fact = found.targets[i].object;
    own.is_guess = !facts_.is_partly_known(name.fact) && !values_.is_from_outside(name);
    return call_method(found.targets[i].name, own);
  });
}

Value Calls::call_on_class(ClassId id, bool exact, Symbol name, Call& call) {
  Classes& classes = world_.classes;
  const Subject& subject = classes.method_subject(id, name);
  if (const auto declared = classes.method(id, name); declared && declared->model != nullptr)
    return evaluator_.apply_model(*declared->model, call, &subject);
  const auto found = resolver_.method(id, exact, name);
  report(found.incomplete, call);
  call.is_guess = call.is_guess || found.incomplete != Incomplete::No;
  if (!found.targets.empty()) return name_call(subject, call, call_bodies(found.targets, call));
  if (found.incomplete == Incomplete::TooManyOverrides)
    return name_call(subject, call, call_unresolved(call));
  if (classes[id].is_enum()) {
    // Only the value of one of its cases gives a case.
    Test is_case;
    if (call.at(0) != nullptr) values_.narrow(is_case.if_true, call.at(0)->value.identity, 0);
    if (world_.program.dialect.demands_case(world_.symbols[name])) frame_.assume(is_case.if_true);
    return values_.tested(std::move(is_case), classes.instance(id));
  }

  for (const itl::Role role : {itl::Role::MissingMethod, itl::Role::MissingStaticMethod}) {
    if (!classes.player(id, role) || (call.is_on_class && role == itl::Role::MissingMethod))
      continue;
    absl::InlinedVector<Value, 4> arguments;
    for (const Argument& argument : call.arguments) arguments.push_back(argument.value);
    State before = frame_.state;
    const auto result =
        call_role(*call.receiver, role, {clean(facts_.text(name)), values_.list(arguments)});
    if (result && frame_.state.live) return name_call(subject, call, *result);
    // No program counts on a call that always fails, so the object may be of another class.
    if (!frame_.state.live) frame_.state = std::move(before);
  }
  return call_on_unknown(id, name, call);
}

Value Calls::call_on_unknown(ClassId id, Symbol name, Call& call) {
  Classes& classes = world_.classes;
  const Subject& subject = classes.method_subject(id, name);
  if (id == 0 && call.has_data() && call.receiver &&
      facts_.is(call.receiver->fact, Fact::Kind::Object)) {
    // Where all that is known of the object is a name that libraries use too, their model decides.
    const bool is_modelled =
        lookup(world_.program.knowledge.unknown_receiver, world_.symbols[name]) != nullptr;
    const auto family = resolver_.in_family(call.receiver->fact, name);
    if (!family.targets.empty() && (!is_modelled || family.targets.size() > kLargestUnnamedFamily))
      return name_call(subject, call, call_bodies(family.targets, call));
  }
  auto found = resolver_.namesakes(id, name);
  // A guess that needs more arguments than the call has is wrong.
  const auto is_too_demanding = [&](const Method& method) {
    if (method.model != nullptr || call.has_names()) return false;
    const auto& parameters = world_.program.routine(method.routine).function->parameters;
    const auto needed = std::count_if(
        parameters.begin(), parameters.end(),
        [](const itl::Parameter& each) { return each.fallback == 0 && !each.variadic; });
    return needed > std::ssize(call.arguments) && call.at(call.arguments.size()) == nullptr;
  };
  const bool had_guesses = !found.targets.empty();
  found.targets.erase(std::remove_if(found.targets.begin(), found.targets.end(), is_too_demanding),
                      found.targets.end());
  if (had_guesses && found.targets.empty()) found.incomplete = Incomplete::OutsideProgram;
  if (!found.targets.empty()) {
    call.is_guess = found.targets.size() > 1 ||
                    facts_.is(call.receiver.value_or(clean()).fact, Fact::Kind::Object);
    Value result = call_bodies(found.targets, call);
    // The rules may know the method by its class.
    for (const ClassId owner : classes.declaring(name))
      result = name_call(classes.method_subject(owner, name), call, result);
    return name_call(subject, call, result);
  }
  if (const auto* model =
          world_.program.frameworks.guess(world_.symbols[world_.program.plain_name(name)]))
    return evaluator_.apply_model(*model, call, &subject);
  if (const auto result = world_.program.dialect.call_unmodelled(run_, id, name, call))
    return name_call(subject, call, *result);
  report(found.incomplete, call);
  return name_call(
      subject, call,
      found.incomplete == Incomplete::OutsideProgram ? call_unknown(call) : call_unresolved(call));
}

Value Calls::call_bodies(std::span<const Method> methods, Call& call) {
  const std::optional<Value> object = call.receiver;
  const bool is_guess = !object || !facts_.is(object->fact, Fact::Kind::Object) ||
                        facts_[object->fact].subject == 0 || call.is_guess;
  const State before = is_guess ? frame_.state : State();
  const Value result = frame_.any_of(methods.size(), [&](std::size_t i) {
    call.receiver = object;
    if (methods[i].model != nullptr)
      return evaluator_.apply_model(*methods[i].model, call, nullptr);
    return invoke({methods[i].routine, methods[i].self}, call);
  });
  // A guess at the callee must not end the path.
  if (is_guess && !frame_.state.live) frame_.state = before;
  return result;
}

}  // namespace cocoa::dcfg
