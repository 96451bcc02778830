#include "dcfg/calls/calls.h"

#include "flow/term.h"

namespace cocoa::dcfg {

Value Calls::call_function(Symbol name, bool or_global, Call& call) {
  if (!frame_.state.live) return clean();
  const auto found = resolver_.function(name, or_global, run_.unit);
  const Subject callee{name};
  if (found.targets.empty()) return name_call(callee, call, call_unknown(call));
  const Method& target = found.targets[0];
  if (target.model != nullptr) return evaluator_.apply_model(*target.model, call, &callee);
  report(found.incomplete, call);
  return name_call(callee, call, frame_.any_of(found.targets.size(), [&](std::size_t i) {
    return invoke({found.targets[i].routine}, call);
  }));
}

void Calls::report(Incomplete why, const Call& call) {
  const bool passes_data = call.receiver.value_or(Value()).node != kClean || call.has_data();
  if (why == Incomplete::UnknownClass && call.has_data() && run_.instance != nullptr)
    run_.instance->lacks_classes = true;
  if (passes_data && !explain(why).empty()) world_.gap(explain(why));
}

Value Calls::render(UnitId unit, Value variables, Place place) {
  Call call{place};
  if (run_.self != 0) call.receiver = run_.receiver();
  return invoke({world_.program.file_routine(unit), run_.self, variables}, call);
}

void Calls::spread(Call& call, Value array) {
  const Fact fact = facts_[array.fact];
  if (facts_.is_record(array.fact)) {
    for (const Member& member : facts_.members(array.fact)) {
      call.arguments.push_back({values_.load(array, member.field), nullptr, name_of(member.field)});
    }
    return;
  }
  if (fact.kind != Fact::Kind::Array || !fact.exact || fact.subject > kMaxMembers) {
    const Value element = values_.any_element(array);
    call.arguments.push_back(
        {{element.node, facts_.blurred(element.fact)}, nullptr, 0, Argument::Repeats::Yes});
    return;
  }
  for (std::uint32_t index = 0; index < fact.subject; ++index) {
    call.add(values_.load(array, values_.key(clean(facts_.number(index)))));
  }
}

// The program's own code, though it is not known which. Its methods return one field or none, and
// its objects keep an argument in one field or none, so "any field" would nearly always be wrong.
// For the same reason it gives back an array as it is or as text, and not under other keys.
Value Calls::call_unresolved(Call& call) {
  NodeId given = kClean;
  for (const Argument& argument : call.arguments)
    given = values_.either(given, argument.value.node);
  given = values_.plain(given);
  const NodeId text = values_.spliced(values_.flattened({given}), {}).node;
  return values_.doubted(values_.plain(values_.either(given, text)), Remark::Doubt::GuessedCallee);
}

// Unknown code may return anything that it was given. If nobody wants its result, it was called
// for its effect, so its receiver keeps the arguments.
Value Calls::call_unknown(Call& call) {
  soften_placeholders(call);
  NodeId given = kClean;
  for (const Argument& argument : call.arguments)
    given = values_.either(given, argument.value.node);
  if (call.receiver && call.result_unused && given != kClean) {
    const Key kept = values_.property(clean(facts_.text(world_.symbols.borrow("#kept"))));
    const Value held = values_.doubted(values_.flattened({given}).node, Remark::Doubt::Library);
    call.receiver->node = values_.store(*call.receiver, kept, held, true).node;
    frame_.mutate(call.receiver->identity, *call.receiver);
  }
  given = values_.either(given, call.receiver.value_or(Value()).node);
  return values_.doubted(values_.flattened({given}).node, Remark::Doubt::Library);
}

// Code that is not followed may take a variable by reference, to leave a count or a status in it.
void Calls::soften_placeholders(const Call& call) {
  for (const Argument& each : call.arguments) {
    if (each.syntax == nullptr || each.syntax->op != itl::Op::Variable ||
        facts_.truth(each.value.fact) != false)
      continue;
    const Location variable =
        run_.scope.locate(world_.program.symbol(run_.unit, each.syntax->text));
    if (!variable.slot || !variable.path.empty() || !frame_.is_set(*variable.slot)) continue;
    FactId& fact = frame_.state.slots[*variable.slot].fact;
    fact = facts_.softened(fact);
  }
}

Value Calls::name_call(const Subject& callee, const Call& call, Value result, Symbol selector,
                       bool inert) {
  values_.at = call.place.position;
  const bool is_textless = result.node == kClean && facts_[result.fact].kind >= Fact::Kind::Null &&
                           facts_[result.fact].kind <= Fact::Kind::Number;
  if (!is_textless && frame_.state.live) {
    const NodeId inner = std::exchange(result.node, values_.fresh());
    world_.draft.add_edge(result.node, inner);
    world_.terms.add_output(world_.terms.call(callee, flow::term::kResult, selector), result.node);
  }
  for (std::size_t index = 0; index < call.arguments.size() && !inert; ++index) {
    const NodeId value = call.arguments[index].value.node;
    if (value == kClean) continue;
    world_.terms.add_input(world_.terms.call(callee, static_cast<int>(index + 1), selector), value,
                           call.place, result.node);
  }
  if (frame_.state.live) evaluator_.note_call(callee, call, result);
  if (!world_.program.tags.empty() && frame_.state.live) {
    post_tags(callee.name, call, result.node);
    for (const Symbol name : callee.broader) post_tags(name, call, result.node);
  }
  return result;
}

void Calls::post_tags(Symbol callee, const Call& call, NodeId result) {
  const auto found = world_.program.tags.find(callee);
  if (found == world_.program.tags.end()) return;
  for (const Tag& tag : found->second) {
    const Terms::Id channel = world_.terms.channel(tag.channel);
    if (!tag.argument) {
      if (result != kClean) world_.terms.add_output(channel, result);
      continue;
    }
    const std::size_t end = tag.is_variadic ? call.arguments.size() : *tag.argument + 1;
    for (std::size_t index = *tag.argument; index < end; ++index) {
      if (const Argument* given = call.at(index))
        world_.terms.add_input(channel, given->value.node, call.place);
    }
  }
}

}  // namespace cocoa::dcfg
