// Linking one call to one instance: Pass edges in, Return edges out, both marked with the site.
#include <algorithm>

#include "dcfg/interpreter.h"

namespace cocoa::dcfg {
namespace {

/// Renames what a callee knows by the identities of its ports to the caller's identities.
class Translation {
 public:
  explicit Translation(Values& values) : values_(values) {}

  void add(Identity callee, Identity caller) {
    if (callee != 0) roots_.emplace_back(callee, caller);
  }

  Identity operator()(Identity identity) {
    if (identity == 0) return 0;
    for (const auto& [callee, caller] : roots_) {
      if (callee == identity) return caller;
    }
    const Values::Origin origin = values_.origin(identity);
    if (origin.is_ambient) return identity;
    return is_named(origin.field) ? values_.below((*this)(origin.parent), origin.key()) : 0;
  }

  Narrowings operator()(const Narrowings& narrowings) {
    Narrowings translated;
    for (const Narrowing& each : narrowings)
      values_.narrow(translated, (*this)(each.identity), each.keeps);
    return translated;
  }

 private:
  Values& values_;
  absl::InlinedVector<std::pair<Identity, Identity>, 8> roots_;
};

}  // namespace

absl::InlinedVector<Value, 8> Interpreter::actual_values(const Target& target, Call& call) {
  const Routine& code = world_.program.routine(target.routine);
  absl::InlinedVector<Value, 8> actual{call.receiver.value_or(clean()), target.captures, clean()};
  if (code.function == nullptr) return actual;
  const auto& parameters = code.function->parameters;
  for (std::size_t index = 0; index < parameters.size() && call.has_names(); ++index) {
    call.position(world_.program.symbol(code.unit, parameters[index].name), index);
  }
  const auto gathered = [&](std::size_t first) {
    Value rest = clean(kEmptyArray);
    for (std::size_t index = std::min(first, call.arguments.size() - 1);
         index < call.arguments.size(); ++index) {
      const Argument& argument = call.arguments[index];
      if (argument.repeats != Argument::Repeats::No || argument.name != 0) {
        rest = values_.store(rest, {}, argument.value);
      } else if (index >= first) {
        rest = values_.append(rest, argument.value);
      }
    }
    return rest;
  };
  if (world_.program.survey_of(target.routine).reads_all_arguments)
    actual[kAllArgumentsPort] = gathered(0);

  for (std::size_t index = 0; index < parameters.size(); ++index) {
    const itl::Parameter& parameter = parameters[index];
    const Argument* argument = call.at(index);
    if (parameter.variadic) {
      actual.push_back(gathered(index));
    } else if (argument == nullptr) {
      actual.push_back(clean(initial_value({code.unit, parameter.fallback}, target.self).fact));
    } else if (argument->repeats == Argument::Repeats::WhereUntyped &&
               !parameter.type.classes.empty()) {
      // A framework injects services, and fills objects that are nothing but fields.
      const ClassId id = world_.classes.named(
          world_.program.symbol(code.unit, parameter.type.classes[0]), code.unit);
      actual.push_back(world_.classes[id].is_plain_data() ? argument->value : clean());
    } else {
      actual.push_back(parameter.type.is_string ? as_text(argument->value) : argument->value);
    }
  }
  return actual;
}

Value Interpreter::invoke(const Target& target, Call& call) {
  if (!frame_.state.live) return clean();
  // An object that a framework calls back has been through its other callbacks too.
  const Variable instances{Variable::Kind::Receiver, 0, target.self};
  const bool called_back =
      frame_.kind() == Frame::Kind::Detached && target.self != 0 && call.receiver;
  if (called_back) {
    call.receiver = {
        values_.either(call.receiver->node, world_.shared.take(Cell::Instances, instances)),
        facts_.blurred(call.receiver->fact)};
  }
  const auto actual = actual_values(target, call);

  Signature wanted{target.routine, target.self, target.outermost, frame_.state.buffers > 0,
                   frame_.state.spot};
  wanted.prints = call.result_is_output && world_.program.survey_of(target.routine).returns_output;
  for (const Value& value : actual) wanted.ports.push_back(value.fact);
  for (std::size_t port = 0;
       world_.budget.is_thorough && port < std::min<std::size_t>(actual.size(), 64); ++port) {
    if (values_.is_from_outside(actual[port]) && !facts_.is(actual[port].fact, Fact::Kind::Object))
      wanted.from_outside |= std::uint64_t{1} << port;
  }
  for (const Narrowing& each : frame_.state.narrowings) {
    if (values_.origin(values_.root(each.identity)).is_ambient)
      wanted.ambient_guards.push_back(each);
  }
  const bool has_data =
      std::any_of(actual.begin(), actual.end(), [](Value each) { return each.node != kClean; });
  // Storing what is harmless can mix nothing up, whatever its key.
  const bool is_harmless = call.result_unused && !call.has_data() &&
                           !world_.program.survey_of(target.routine).reads_ambient;
  Instance& callee = world_.instances.select(
      wanted, {.keys = !is_harmless, .privacy = !call.result_unused && has_data});
  if (call.reached != nullptr) call.reached->push_back(&callee);
  world_.page.decided = world_.page.decided || callee.decided_by_page != 0;
  for (const UnitId unit : callee.loads) world_.page.load(unit);

  values_.at = call.place.position;
  const std::uint32_t site = world_.draft.add_site(call.place.position);
  const flow::Action pass(flow::Action::Kind::Pass, site);
  for (std::size_t port = 0; port < actual.size(); ++port) {
    world_.draft.add_edge(callee.ports[port].in.node, actual[port].node, pass);
  }
  if (callee.cell_writes) {
    cell_writes().add(*callee.cell_writes);
    frame_.synchronise(*callee.cell_writes);
  }
  for (const auto& [variable, port] : callee.shared) {
    if (port.in.node != kClean)
      world_.draft.add_edge(port.in.node, frame_.guarded(frame_.get(frame_.slot(variable))).node,
                            pass);
  }
  for (const Value& thrown : std::vector(callee.thrown)) {
    raise(
        {values_.derive(thrown.node, flow::Action(flow::Action::Kind::Return, site)), thrown.fact});
  }
  if (callee.changes_before_throw) take_back_thrown(callee, site, actual);
  if (callee.never_returns) {
    end_request();
    return clean();
  }
  const Value result = looked_up(target.routine, actual, take_back(callee, site, actual, call));
  if (called_back) world_.shared.put(Cell::Instances, instances, call.receiver->node);
  return result;
}

void Interpreter::take_back_thrown(const Instance& callee, std::uint32_t site,
                                   std::span<const Value> actual) {
  if (handlers_.empty() && instance_ == nullptr) return;
  State returning = frame_.state;
  const auto left = [&](const Port& port, FactId fact) {
    return Value{values_.derive(port.at_throw, flow::Action(flow::Action::Kind::Return, site)),
                 facts_.blurred(fact)};
  };
  for (std::size_t index = 0; index < actual.size(); ++index) {
    if (callee.ports[index].at_throw != kClean)
      frame_.mutate(actual[index].identity, left(callee.ports[index], actual[index].fact));
  }
  for (const auto& [variable, port] : callee.shared) {
    if (port.at_throw != kClean) frame_.set(frame_.slot(variable), left(port, kUnknown));
  }
  leave_by_throw();
  frame_.state = std::move(returning);
}

// Asking an accessor twice for one key gives one value, so a guard on the first answer holds for
// the second, until some accessor is given that key with something to store.
Value Interpreter::looked_up(RoutineId routine, std::span<const Value> actual, Value result) {
  const auto arguments = actual.subspan(kFirstParameterPort);
  if (arguments.empty() || !facts_.is(arguments[0].fact, Fact::Kind::Text) ||
      (world_.accessors.key_parameters(routine) & 1U) == 0) {
    return result;
  }
  auto& answers = answers_[facts_[arguments[0].fact].subject];
  if (std::any_of(arguments.begin(), arguments.end(),
                  [](Value each) { return each.node != kClean; })) {
    answers.clear();
  } else if (result.node != kClean && !facts_.is(result.fact, Fact::Kind::Object)) {
    if (result.identity == 0) {
      std::vector<FactId> question{routine};
      for (std::size_t i = 1; i < std::min<std::size_t>(arguments.size(), 64); ++i) {
        if ((world_.program.survey_of(routine).steering >> i & 1U) != 0)
          question.push_back(facts_.projected(arguments[i].fact, Detail::Constants));
      }
      const auto [known, is_new] = answers.try_emplace(std::move(question));
      if (is_new) known->second = values_.new_identity({});
      // An object's answers lie below it, and so are forgotten when it changes.
      const Identity object = actual[kReceiverPort].identity;
      result.identity = object == 0 ? known->second : values_.below(object, {}, known->second);
    }
    return frame_.guarded_itself(result);
  }
  return result;
}

Value Interpreter::take_back(const Instance& callee, std::uint32_t site,
                             std::span<const Value> actual, Call& call) {
  const bool given_outside = std::any_of(actual.begin(), actual.end(),
                                         [&](Value each) { return values_.is_from_outside(each); });
  const auto returned = [&](Value out) {
    const NodeId node = values_.derive(out.node, flow::Action(flow::Action::Kind::Return, site));
    if (node != kClean && given_outside) world_.draft.from_outside[node] = 1;
    return Value{node, out.fact == kUnset ? kUnknown : out.fact};
  };
  Translation translate(values_);
  for (std::size_t index = 0; index < actual.size(); ++index) {
    const Port& port = callee.ports[index];
    translate.add(port.in.identity, actual[index].identity);
    if (port.out == Value()) continue;
    Value out = returned(port.out);
    if (port.by_reference) {
      const Argument* argument = call.at(index - kFirstParameterPort);
      if (argument != nullptr && argument->syntax != nullptr) assign(*argument->syntax, out);
      if (argument != nullptr && argument->referent != nullptr) *argument->referent = out;
      values_.at = call.place.position;
      continue;
    }
    out = {out.node, facts_.overlaid(actual[index].fact, out.fact), actual[index].identity};
    frame_.mutate(out.identity, out);
    if (index == kReceiverPort) call.receiver = out;
  }
  for (const auto& [variable, port] : callee.shared) {
    const Slot slot = frame_.slot(variable);
    if (port.in != Value()) translate.add(port.in.identity, frame_.get(slot).identity);
    if (port.out == Value()) continue;
    Value out = returned(port.out);
    if (port.out.identity == port.in.identity) {
      out.fact = facts_.overlaid(frame_.get(slot).fact, out.fact);
      frame_.mutate(frame_.get(slot).identity, out);
      out.identity = frame_.get(slot).identity;
    }
    frame_.set(slot, out);
    translate.add(port.out.identity, frame_.get(slot).identity);
  }
  for (const bool is_whole : {true, false}) {
    for (const auto& [variable, value] : callee.ambient_writes) {
      if ((variable.detail == Variable::kWhole) == is_whole)
        write_ambient(frame_.slot(variable), returned(value));
    }
  }
  frame_.assume(translate(callee.guards));
  for (const Literal each : callee.literals) frame_.learn({translate(each.identity), true, true});
  for (const Lemma& each : callee.lemmas)
    frame_.add_lemma({{translate(each.given.identity), false, true}, translate(each.guards)});
  if (!callee.holdings.empty() && translate(callee.result.identity) == 0)
    translate.add(callee.result.identity, values_.new_identity({}));
  for (const Holding& each : callee.holdings)
    frame_.hold({translate(each.holder), each.field, translate(each.object)});

  if (callee.signature.buffered) output(returned(callee.output), call.place);
  if (callee.signature.spot == frame_.state.spot || callee.end_spot == flow::HtmlSpot::Inert) {
    frame_.state.spot = callee.end_spot;
  }

  Value result = returned(callee.result);
  const Fact::Kind kind = facts_[result.fact].kind;
  if (kind >= Fact::Kind::Null && kind <= Fact::Kind::Number) result.node = kClean;
  result.identity = translate(callee.result.identity);
  if (callee.result.identity != 0 &&
      callee.result.identity == callee.ports[kReceiverPort].in.identity && call.receiver) {
    result.fact = call.receiver->fact;
  }
  if (callee.result.test != 0) {
    const Test& test = values_.test(callee.result);
    result.test = values_
                      .tested({translate(test.if_true), translate(test.if_false),
                               translate(test.if_zero), test.is_position})
                      .test;
  }
  return result;
}

}  // namespace cocoa::dcfg
