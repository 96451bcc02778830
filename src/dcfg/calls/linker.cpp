#include "dcfg/calls/linker.h"

#include <algorithm>

#include "dcfg/calls/calls.h"

namespace cocoa::dcfg {

absl::InlinedVector<Value, 8> Linker::actual_values(const Target& target, Call& call) {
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
      actual.push_back(
          clean(evaluator_.initial_value({code.unit, parameter.fallback}, target.self).fact));
    } else if (argument->repeats == Argument::Repeats::WhereUntyped &&
               !parameter.type.classes.empty()) {
      // A framework injects services, and fills objects that are nothing but fields.
      const ClassId id = world_.classes.named(
          world_.program.symbol(code.unit, parameter.type.classes[0]), code.unit);
      const NodeId service =
          world_.classes[id].is_unknown()
              ? kClean
              : world_.shared.cells.take(Cell::Services, {Variable::Kind::Receiver, 0, id});
      actual.push_back(values_.either(
          {service, kUnknown}, world_.classes[id].is_plain_data() ? argument->value : clean()));
    } else {
      actual.push_back(parameter.type.is_string ? calls_.as_text(argument->value)
                                                : argument->value);
    }
  }
  return actual;
}

Signature Linker::signature_for(const Target& target, const Call& call,
                                std::span<const Value> actual) {
  Signature wanted{target.routine, target.self, target.outermost, frame_.state.buffers > 0,
                   frame_.state.spot};
  wanted.prints = call.result_is_output && world_.program.survey_of(target.routine).returns_output;
  for (const Value& value : actual) {
    // The callee does not know that two of its objects are one.
    const bool is_passed_twice = facts_.is(value.fact, Fact::Kind::Object) && value.identity != 0 &&
                                 std::count_if(actual.begin(), actual.end(), [&](Value each) {
                                   return each.identity == value.identity;
                                 }) > 1;
    wanted.ports.push_back(is_passed_twice ? facts_.blurred(value.fact) : value.fact);
  }
  for (std::size_t port = 0; port < std::min<std::size_t>(actual.size(), 64); ++port) {
    if (values_.is_from_outside(actual[port]) && !facts_.is(actual[port].fact, Fact::Kind::Object))
      wanted.from_outside |= std::uint64_t{1} << port;
  }
  wanted.repeats_file = target.repeats_file;
  if (world_.program.routine(target.routine).function == nullptr)
    wanted.page_marks = world_.page_marks();
  return wanted;
}

void Linker::pair_key_with_element(Signature& wanted, std::span<Value> actual) {
  const std::size_t end = std::min<std::size_t>(actual.size(), 64);
  for (std::size_t key = kFirstParameterPort; key + 1 < end; ++key) {
    if (actual[key].node == kClean || facts_[actual[key].fact].kind > Fact::Kind::Unknown) continue;
    const std::size_t element = key + 1;
    const NodeId array = values_.container_of(actual[element], actual[key]);
    if (array == kClean || facts_[actual[element].fact].kind > Fact::Kind::Outline ||
        (world_.steering.of(wanted.routine).keys >> (key - kFirstParameterPort) & 1U) == 0 ||
        world_.program.routine(wanted.routine)
            .function->parameters[element - kFirstParameterPort]
            .by_reference)
      continue;
    wanted.key_port = static_cast<std::uint8_t>(key);
    wanted.element_port = static_cast<std::uint8_t>(element);
    wanted.ports[element] = kUnknown;
    actual[element] = {array, kUnknown};
    return;
  }
}

Value Linker::invoke(const Target& target, Call& call) {
  if (!frame_.state.live) return clean();

  const Routine& code = world_.program.routine(target.routine);
  const bool called_back = frame_.kind() == Frame::Kind::Detached && target.self != 0 &&
                           call.receiver && (code.function == nullptr || !code.function->is_static);
  if (!called_back) return link(target, call);
  const Cells& cells = world_.shared.cells;
  if (cells.is_serving() ||
      !cells.is_used(Cell::Served, {Variable::Kind::Receiver, 0, target.self}))
    return call_back(target, call, Cell::Instances);
  // It may run before a handler or after one, but takes nothing from one handler to another.
  return frame_.any_of(2, [&](std::size_t is_after) {
    Call own = call;
    return call_back(target, own, is_after != 0 ? Cell::Served : Cell::Instances);
  });
}

Value Linker::call_back(const Target& target, Call& call, Cell shared) {
  Cells& cells = world_.shared.cells;
  const Variable objects{Variable::Kind::Receiver, 0, target.self};
  const NodeId earlier = values_.fresh();
  call.receiver = {values_.either(call.receiver->node, earlier),
                   facts_.blurred(call.receiver->fact)};
  const Value result = link(target, call);
  // If it put back all that it was given, it would tie the class's methods into one cycle.
  if (!call.is_idle && frame_.state.live)
    cells.put(cells.is_serving() ? Cell::Served : shared, objects,
              cells.added_since(earlier, call.receiver->node));
  values_.at = call.place.position;
  world_.draft.add_edge(earlier, cells.take(shared, objects));
  if (!call.is_idle && shared == Cell::Instances)
    world_.draft.add_edge(earlier, cells.take(Cell::Constructed, objects));
  return result;
}

Value Linker::link(const Target& target, Call& call) {
  const Routine& code = world_.program.routine(target.routine);
  auto actual = actual_values(target, call);
  Signature wanted = signature_for(target, call, actual);
  pair_key_with_element(wanted, {actual.data(), actual.size()});
  Instance& callee = instances_.select(wanted, run_.ambients.view());
  if (run_.instance != nullptr) callee.request_reads.add_to(world_.shared.request_reads);
  world_.shared.cells.note_call(callee.party);
  if (call.reached != nullptr) call.reached->push_back(&callee);
  world_.page.decided = world_.page.decided || callee.decided_by_page != 0;
  for (const UnitId unit : callee.loads) world_.page.load(unit);

  values_.at = call.place.position;
  const std::uint32_t site = world_.draft.add_site(remarked(
      call.place.position, Remark::Subject::Function,
      code.function == nullptr
          ? 0
          : world_.program.plain_name(world_.program.symbol(code.unit, code.function->name)),
      call.is_guess ? Remark::Doubt::GuessedCallee : Remark::Doubt::None));
  const flow::Action pass(flow::Action::Kind::Pass, site);
  for (std::size_t port = 0; port < actual.size(); ++port) {
    // An object that the callee keeps may yet be changed here.
    const Value in = callee.ports[port].in;
    values_.transcript.add_passing(facts_, {site, in.node, {actual[port].node, actual[port].fact}});
    const bool is_kept = std::any_of(
        callee.containments.begin(), callee.containments.end(),
        [&](Containment each) { return each.object == in.identity && is_named(each.field); });
    world_.draft.add_edge(
        in.node, is_kept ? frame_.with_future(actual[port]).node : actual[port].node, pass);
  }
  for (const auto& [variable, port] : callee.request_ports) {
    const Value replaced = frame_.guarded(frame_.get(frame_.slot(variable)));
    world_.draft.add_edge(port, replaced.node, pass);
  }
  if (callee.cell_writes) {
    run_.use_cells().add(*callee.cell_writes);
    frame_.synchronise(*callee.cell_writes);
  }
  absl::InlinedVector<NodeId, 8> handed;
  for (const auto& [variable, port, is_for_guess] : callee.shared) {
    handed.push_back(kClean);
    if (port.in.node == kClean) continue;
    // A global that the program assigns somewhere is taken to get its value there, and not from a
    // variable of the request that happens to have its name.
    const bool is_declared = !target.outermost && world_.program.is_assigned(variable.name);
    const Slot slot = frame_.slot_for_callee(variable);
    const bool was_in_guess = std::exchange(frame_.is_in_guess, frame_.is_in_guess || is_for_guess);
    handed.back() = frame_.guarded(is_declared ? frame_.get_declared(slot) : frame_.get(slot)).node;
    frame_.is_in_guess = was_in_guess;
    world_.draft.add_edge(port.in.node, handed.back(), pass);
  }
  for (const Value& thrown : std::vector(callee.thrown)) {
    run_.exceptions.raise(
        {values_.derive(thrown.node, flow::Action(flow::Action::Kind::Return, site)), thrown.fact});
  }
  if (callee.changes_before_throw) take_back_thrown(callee, site, actual, call);
  if (callee.never_returns) {
    run_.end_request();
    return clean();
  }
  Value result = looked_up(target.routine, actual, take_back(callee, site, actual, handed, call));
  if (actual.size() == kFirstParameterPort && actual[kReceiverPort].identity == 0)
    result = asked_again(callee, result);

  return result;
}

}  // namespace cocoa::dcfg
