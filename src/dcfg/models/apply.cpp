// The order in which the parts of a model act, and what its result is known to be.
#include "dcfg/models/flows.h"
#include "flow/term.h"

namespace cocoa::dcfg {
namespace {

Value run_model(CallContext& call) {
  Facts& facts = call.facts;
  call.values.at = call.given.place.position;
  if (call.given.arguments.size() > 1) call.calls.soften_placeholders(call.given);
  const Behaviour* behaviour = call.world.program.library.behaviour_of(call.model);
  const unsigned traits =
      behaviour == nullptr ? unsigned{Behaviour::kFollowsCallback} : behaviour->traits;
  if (call.model.callback != 0 && (traits & Behaviour::kFollowsCallback) != 0) run_callback(call);
  for (std::size_t i = (traits & Behaviour::kOwnsFirstFlow) != 0 ? 1 : 0;
       i < call.model.flows.size(); ++i) {
    if (call.model.flows[i].to.kind != rules::Port::Kind::Callback)
      run_flow(call, call.model.flows[i]);
  }
  const Value computed = behaviour == nullptr ? Value() : behaviour->run(call);
  if (call.model.asserts) call.frame.state = call.run.conditions.split(computed).yes;
  Value result{call.flowed.node,
               call.model.result_class.empty() ? facts.blurred(call.flowed.fact) : kUnknown};
  if (facts.is(result.fact, Fact::Kind::Object)) result.identity = call.flowed.identity;
  if (computed != Value()) {
    result = {call.values.either(result.node, computed.node), computed.fact, computed.identity,
              computed.test};
  }
  // A function that prints to a stream is given that first.
  const auto stream = call.world.program.dialect.response_stream();
  if (call.model.prints && (call.model.first == 1 || (stream && call.text(-1) == stream)))
    call.calls.output(std::exchange(result, clean(kSomeNumber)), call.given.place);
  for (const auto& [index, value] : call.written)
    call.write_argument(index, {value.node, facts.blurred(value.fact)});
  if (call.model.never_returns) call.run.end_request();
  return finish(call, result);
}

}  // namespace

Value finish(CallContext& call, Value result) {
  Facts& facts = call.facts;
  Values& values = call.values;
  if (call.model.guard) {
    const Argument* subject =
        call.given.at(static_cast<std::size_t>(call.model.guard->argument - 1));
    using enum rules::Guard::Outcome;
    const auto [argument, keeps, when] = *call.model.guard;
    const Value test = subject == nullptr ? clean()
                       : when == False    ? call.guard(subject->value, flow::chars::kAll, keeps)
                                          : call.guard(subject->value, keeps);
    if (when == Returns) {
      call.frame.assume(values.test(test).if_true);
    } else {
      result.test = test.test;
    }
  }
  const bool is_known = facts.is(result.fact, Fact::Kind::Bool) || values.test(result).is_position;
  if (call.model.textless)
    return {kClean, is_known ? result.fact : kSomeNumber, result.identity, result.test};
  if (call.model.result_class == "static" && call.given.receiver) {
    return {values.either(result.node, call.given.receiver->node), call.given.receiver->fact,
            call.given.receiver->identity};
  }
  if (!call.model.result_class.empty() && !facts.is(result.fact, Fact::Kind::Object)) {
    result.fact = call.world.classes.instance(call.result_class());
  }
  if (call.model.transparent && (call.given.at(0) != nullptr || call.given.receiver)) {
    const Value subject =
        call.given.at(0) != nullptr ? call.given.at(0)->value : *call.given.receiver;
    if (subject.identity != 0)
      result.identity = values.new_identity({.stands_for = subject.identity});
    if (facts.constant(subject.fact)) result.fact = facts.softened(subject.fact);
  }
  if (call.flowed_chars != 0 && call.flowed_chars != flow::chars::kAll && result.identity == 0 &&
      !call.given.receiver)
    result.identity =
        values.bind(0, Derivation::Copy, call.argument(0).identity, call.flowed_chars);
  // Asking an object twice for one key gives one value, so a guard on the first answer holds.
  const bool has_only_key =
      call.given.arguments.size() == 1 ||
      (call.given.arguments.size() == 2 && call.given.arguments[1].value.node == kClean);
  if (call.given.receiver && result.identity == 0 && has_only_key &&
      facts.constant(call.given.arguments[0].value.fact)) {
    result.identity = call.answer_to(call.given.receiver->identity, call.method_name(),
                                     facts[call.given.arguments[0].value.fact].subject);
  }
  if (facts[result.fact].kind <= Fact::Kind::Number) result.fact = kUnknown;
  return result;
}

Value apply_model(CallContext& call) {
  if (call.callee == nullptr) return run_model(call);
  if (call.given.receiver && !call.model.inert) {
    call.world.terms.add_input(
        call.world.terms.call(*call.callee, flow::term::kReceiver, call.selector),
        call.given.receiver->node, call.given.place);
  }
  const Value result = run_model(call);
  return call.frame.guarded_itself(
      call.calls.name_call(*call.callee, call.given, result, call.selector, call.model.inert));
}

}  // namespace cocoa::dcfg
