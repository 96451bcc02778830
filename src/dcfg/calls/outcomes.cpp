// What a call leaves in its caller: results, changed arguments, and what the callee has checked.
#include <algorithm>

#include "dcfg/calls/calls.h"

namespace cocoa::dcfg {
namespace {

/// Renames what a callee knows by the identities of its ports to the caller's identities.
class Translation {
 public:
  Translation(Values& values, const RequestReads& reads) : values_(values), reads_(reads) {}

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
    for (const Narrowing& each : narrowings) {
      // A guard on a part of the request that the callee never reads came from some other caller.
      if (values_.origin(values_.root(each.identity)).is_ambient &&
          !reads_.concern(values_, each.identity))
        continue;
      values_.narrow(translated, {(*this)(each.identity), each.keeps, kClean, each.fact});
    }
    return translated;
  }

 private:
  Values& values_;
  const RequestReads& reads_;
  absl::InlinedVector<std::pair<Identity, Identity>, 8> roots_;
};

void learn_from(const Instance& callee, Translation& translate, Values& values, Frame& frame) {
  for (const Literal each : callee.literals) frame.learn({translate(each.identity), true, true});
  for (const Lemma& each : callee.lemmas)
    frame.add_lemma({{translate(each.given.identity), false, true}, translate(each.guards)});
  for (const Containment& each : callee.containments) {
    if (each.object != callee.result.identity || !is_named(each.field) ||
        translate(each.object) != 0)
      continue;
    const Identity field = values.below(translate(each.holder), {each.field, {}, true});
    if (field != 0)
      translate.add(each.object,
                    each.is_element ? values.below(field, {}, values.new_identity({})) : field);
  }
  if (!callee.containments.empty() && translate(callee.result.identity) == 0)
    translate.add(callee.result.identity, values.new_identity({}));
  for (const Containment& each : callee.containments)
    frame.hold({translate(each.holder), each.field, translate(each.object), each.is_element});
}

}  // namespace

Value Linker::take_back(const Instance& callee, std::uint32_t site, std::span<const Value> actual,
                        std::span<const NodeId> handed, Call& call) {
  const bool given_outside = has_input(actual);
  const auto returned = [&](Value out) {
    const NodeId node = values_.derive(out.node, flow::Action(flow::Action::Kind::Return, site));
    if (node != kClean && given_outside) world_.draft.from_outside[node] = 1;
    return Value{node, out.fact == kUnset ? kUnknown : out.fact};
  };
  // The value that a port is left with, and the part of it that is new.
  const auto outcome = [&](const Port& port, NodeId given) {
    Value out = returned({port.change ? port.change->added : port.out.node, port.out.fact});
    const NodeId added = out.node;
    if (port.change) {
      for (const flow::Action erasure : port.change->erased) given = values_.derive(given, erasure);
      out.node = values_.either(given, added);
    }
    return std::pair(out, added);
  };
  take_back_globals(returned({callee.exported, kUnknown}), call);
  Translation translate(values_, callee.request_reads);
  absl::InlinedVector<Identity, 4> changed;
  for (std::size_t index = 0; index < actual.size(); ++index) {
    const Port& port = callee.ports[index];
    translate.add(port.in.identity, actual[index].identity);
    if (port.out == Value()) continue;
    auto [out, added] = outcome(port, actual[index].node);
    if (port.by_reference) {
      if (port.out.identity == port.in.identity) out.identity = actual[index].identity;
      const Argument* argument = call.at(index - kFirstParameterPort);
      if (argument != nullptr && argument->syntax != nullptr)
        evaluator_.assign(*argument->syntax, out);
      if (argument != nullptr && argument->referent != nullptr) *argument->referent = out;
      values_.at = call.place.position;
      continue;
    }
    // An object that is passed twice takes the changes of both ports.
    if (std::count(changed.begin(), changed.end(), actual[index].identity) != 0)
      out = values_.either(out, frame_.current(actual[index].identity).value_or(out));
    changed.push_back(actual[index].identity);
    out = {out.node, facts_.overlaid(actual[index].fact, out.fact), actual[index].identity};
    frame_.mutate(out.identity, out, added, port.depth);
    if (index == kReceiverPort) call.receiver = out;
  }
  for (std::size_t index = 0; index < callee.shared.size(); ++index) {
    const auto& [variable, port, is_for_guess] = callee.shared[index];
    const Slot slot = frame_.slot_for_callee(variable);
    if (port.in != Value()) translate.add(port.in.identity, frame_.get(slot).identity);
    if (port.out == Value()) continue;
    auto [out, added] = outcome(port, handed[index]);
    if (port.in != Value() && port.out.identity == port.in.identity) {
      out.fact = facts_.overlaid(frame_.get(slot).fact, out.fact);
      frame_.mutate(frame_.get(slot).identity, out, added, port.depth);
      out.identity = frame_.get(slot).identity;
    }
    frame_.set(slot, out);
    translate.add(port.out.identity, frame_.get(slot).identity);
  }
  take_back_request(callee, site, actual);
  frame_.assume(translate(callee.guards));
  learn_from(callee, translate, values_, frame_);

  if (callee.signature.buffered) calls_.output(returned(callee.output), call.place);
  if (callee.signature.spot == frame_.state.spot || callee.end_spot == flow::HtmlSpot::Inert) {
    frame_.state.spot = callee.end_spot;
  }

  const bool returns_receiver = callee.result.identity != 0 &&
                                callee.result.identity == callee.ports[kReceiverPort].in.identity &&
                                call.receiver;
  Value result =
      returns_receiver ? Value{call.receiver->node, call.receiver->fact} : returned(callee.result);
  const Fact::Kind kind = facts_[result.fact].kind;
  if (kind >= Fact::Kind::Null && kind <= Fact::Kind::Number) result.node = kClean;
  result.identity = translate(callee.result.identity);
  if (const Values::Origin origin = values_.origin(callee.result.identity);
      result.identity == 0 && origin.derivation <= Derivation::Default) {
    // The callee's default may be an argument.
    const auto is_clean = [](Value each) { return each.node == kClean; };
    const bool has_no_data =
        std::all_of(actual.begin() + kFirstParameterPort, actual.end(), is_clean);
    result.identity = values_.bind(0, has_no_data ? origin.derivation : Derivation::Same,
                                   translate(origin.stands_for));
  }

  // An accessor may have been followed for a caller that had left the request as it came.
  const Values::Origin origin = values_.origin(result.identity);
  const Identity part =
      origin.derivation == Derivation::Default ? origin.stands_for : result.identity;
  if (result.node != kClean && callee.request_ports.empty() &&
      values_.origin(values_.origin(part).parent).is_ambient) {
    if (const auto replaced = run_.ambients.replacement(part)) result.node = replaced->node;
  }
  if (callee.result.test != 0) {
    Test test = values_.test(callee.result);
    for (Narrowings* each : {&test.if_true, &test.if_false, &test.if_zero})
      *each = translate(*each);
    result.test = values_.tested(std::move(test)).test;
  }
  return result;
}

void Linker::take_back_request(const Instance& callee, std::uint32_t site,
                               std::span<const Value> actual) {
  for (const bool is_whole : {true, false}) {
    for (const auto& [variable, value] : callee.ambient_writes) {
      if ((variable.detail == Variable::kWhole) != is_whole) continue;
      const auto stored = std::ranges::find(callee.ports, value.node,
                                            [](const Port& port) { return port.in.node; });
      const Value written =
          stored != callee.ports.end()
              ? actual[stored - callee.ports.begin()]
              : Value{values_.derive(value.node, flow::Action(flow::Action::Kind::Return, site)),
                      value.fact};
      // A setter may be handed what the request holds already.
      if (is_named(variable.detail) && written.identity == run_.ambients.identity_of(variable))
        continue;
      if (stored == callee.ports.end() && written.node != kClean)
        world_.draft.from_outside[written.node] |= has_input(actual) ? 1 : 0;
      run_.ambients.write(frame_.slot(variable),
                          {written.node, written.fact == kUnset ? kUnknown : written.fact});
    }
  }
}

bool Linker::has_input(std::span<const Value> actual) const {
  return std::ranges::any_of(actual, [&](Value each) { return values_.is_from_outside(each); });
}

// A helper that is given names, as in `import('page', 'sort')`, makes the globals of those names.
void Linker::take_back_globals(Value made, const Call& call) {
  if (made.node == kClean) return;
  Members names;
  for (const Argument& each : call.arguments) {
    const Members given = facts_.is_list_of_texts(each.value.fact) ? facts_.members(each.value.fact)
                                                                   : Members{{0, each.value.fact}};
    names.insert(names.end(), given.begin(), given.end());
  }
  const auto is_name = [&](const Member& each) { return facts_.is(each.fact, Fact::Kind::Text); };
  if (names.empty() || !std::all_of(names.begin(), names.end(), is_name))
    return run_.scope.export_globals(made);
  for (const Member& each : names) {
    const Symbol name = facts_[each.fact].subject;
    const Slot slot = frame_.slot({Variable::Kind::Global, name});
    frame_.set(slot, {values_.either(frame_.guarded(frame_.get(slot)).node,
                                     values_.load(made, field_named(name)).node),
                      kUnknown});
  }
}

void Linker::take_back_thrown(const Instance& callee, std::uint32_t site,
                              std::span<const Value> actual, const Call& call) {
  if (!run_.exceptions.is_observed()) return;
  State returning = frame_.state;
  const auto left = [&](const Port& port, FactId fact) {
    return Value{values_.derive(port.at_throw, flow::Action(flow::Action::Kind::Return, site)),
                 facts_.blurred(fact)};
  };
  for (std::size_t index = 0; index < actual.size(); ++index) {
    const Port& port = callee.ports[index];
    if (port.at_throw == kClean) continue;
    if (!port.by_reference) {
      frame_.mutate(actual[index].identity, left(port, actual[index].fact));
    } else if (const Argument* argument = call.at(index - kFirstParameterPort);
               argument != nullptr && argument->syntax != nullptr) {
      evaluator_.assign(*argument->syntax, left(port, actual[index].fact));
      values_.at = call.place.position;
    }
  }
  for (const auto& [variable, port, is_for_guess] : callee.shared) {
    if (port.at_throw != kClean) frame_.set(frame_.slot_for_callee(variable), left(port, kUnknown));
  }
  run_.exceptions.leave_by_throw();
  frame_.state = std::move(returning);
}

// A test such as `is_remote()` that takes nothing and changes nothing has the same outcome each
// time, so the branches that depend on it are taken together.
Value Linker::asked_again(const Instance& callee, Value result) {
  if (result.node != kClean || facts_[result.fact].kind > Fact::Kind::Number ||
      result.identity != 0 || !callee.request_reads.empty() || callee.cell_writes)
    return result;
  std::vector<Identity> question{callee.signature.routine};
  for (const Instance::SharedPort& each : callee.shared) {
    if (each.port.out != Value()) return result;
    question.push_back(frame_.get(frame_.slot_for_callee(each.variable)).identity);
  }
  const auto [known, is_new] = verdicts_.try_emplace(std::move(question));
  if (is_new) known->second = values_.new_identity({});
  result.identity = known->second;
  return result;
}

// Asking an accessor twice for one key gives one value, so a guard on the first answer holds for
// the second, until some accessor is given that key with something to store.
Value Linker::looked_up(RoutineId routine, std::span<const Value> actual, Value result) {
  const auto arguments = actual.subspan(kFirstParameterPort);
  if (arguments.empty() || !facts_.is(arguments[0].fact, Fact::Kind::Text) ||
      (world_.steering.of(routine).keys & 1U) == 0) {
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
    if (const Values::Origin origin = values_.origin(result.identity);
        origin.derivation == Derivation::Default)
      result.node = frame_.guarded_itself({result.node, result.fact, origin.stands_for}).node;
    return frame_.guarded_itself(result);
  }
  return result;
}

}  // namespace cocoa::dcfg
