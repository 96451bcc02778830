#include "dcfg/models/call_context.h"

namespace cocoa::dcfg {

CallContext::CallContext(Activation& running, Calls& caller, Evaluator& interpreter,
                         const rules::Model& applied, Call& made, const Subject* named)
    : run(running),
      world(run.world),
      facts(world.facts),
      values(world.values),
      frame(run.frame),
      calls(caller),
      evaluator(interpreter),
      model(applied),
      given(made),
      callee(named),
      first_edge(world.draft.edges.size()) {
  for (std::size_t index = 0; index < model.parameters.size() && given.has_names(); ++index)
    given.position(world.symbols.borrow(model.parameters[index]), index);
  // Without their parameters' names, arguments are taken in the order written.
  for (Argument& each : given.arguments) each.name = 0;
  if (callee != nullptr && model.selector != 0)
    selector = spelling({rules::Port::Kind::Argument, model.selector});
}

std::string_view CallContext::option(std::string_view name, std::string_view otherwise) const {
  for (const auto& [key, value] : model.options) {
    if (key == name) return value;
  }
  return otherwise;
}

Value CallContext::argument(int offset) const {
  const int index = model.first - 1 + offset;
  const Argument* found = given.at(static_cast<std::size_t>(index));
  return found == nullptr ? Value() : found->value;
}

std::string_view CallContext::method_name() const {
  const std::string_view called = callee == nullptr ? "" : world.symbols[callee->name];
  return called.substr(called.rfind(':') + 1);
}

absl::InlinedVector<Value, 2> CallContext::read_port(const rules::Port& port) {
  absl::InlinedVector<Value, 2> found;
  const auto index = static_cast<std::size_t>(port.index - 1);
  if (port.kind == rules::Port::Kind::Argument) {
    if (const Argument* first = given.at(index)) found.push_back(first->value);
    for (std::size_t later = index + 1; port.onward && later < given.arguments.size(); ++later) {
      found.push_back(given.arguments[later].value);
    }
  } else if (port.kind == rules::Port::Kind::Receiver) {
    found.push_back(receiver());
  } else if (port.kind == rules::Port::Kind::Callback) {
    found.push_back(callback_result);
  } else if (port.kind == rules::Port::Kind::State) {
    found.push_back(
        {frame.get(frame.slot({Variable::Kind::Static, world.symbols.borrow(port.name)})).node,
         kUnknown});
  } else if (port.kind == rules::Port::Kind::Channel) {
    found.push_back({values.fresh(), kUnknown});
    world.draft.from_outside[found[0].node] = 1;
    world.terms.add_output(world.terms.channel(port.name), found[0].node);
  }
  for (Value& value : found) {
    for (const std::string& step : port.path) {
      value = step == rules::Port::kElement
                  ? values.any_element(value)
                  : values.load(value, step == rules::Port::kKey ? kKeyField : world.field(step));
    }
  }
  return found;
}

Symbol CallContext::spelling(const rules::Port& port) {
  const Argument* passed = given.at(static_cast<std::size_t>(port.index - 1));
  if (passed == nullptr) return world.symbols.borrow("-");
  if (port.path.size() == 1 && facts.lacks(passed->value.fact, world.field(port.path[0])))
    return world.symbols.borrow("-");
  const FactId fact = read_port(port).front().fact;
  if (facts.is(fact, Fact::Kind::Text) && facts[fact].subject != 0) return facts[fact].subject;
  if (fact == kTrue || fact == kFalse)
    return world.symbols.borrow(fact == kTrue ? "true" : "false");
  if (port.path.empty() && passed->syntax != nullptr && passed->syntax->op == itl::Op::Constant) {
    return world.symbols.borrow(world.program.dialect.unqualified(
        world.program.units[run.unit].text(passed->syntax->text)));
  }
  return world.symbols.borrow("?");
}

void CallContext::write_argument(int index, Value value) {
  const Argument* target = given.at(static_cast<std::size_t>(index - 1));
  if (target == nullptr || target->syntax == nullptr) return;
  if (callee != nullptr) {
    const NodeId inner = std::exchange(value.node, values.fresh());
    world.draft.add_edge(value.node, inner);
    world.terms.add_output(world.terms.call(*callee, index, selector), value.node);
  }
  evaluator.assign(*target->syntax, value);
  values.at = given.place.position;
}

Value CallContext::guard(Value subject, flow::Chars if_true, flow::Chars if_false) {
  if (subject.node == kClean || subject.identity == 0) return clean(kSomeNumber);
  Test test;
  values.narrow(test.if_true, subject.identity, if_true);
  values.narrow(test.if_false, subject.identity, if_false);
  return values.tested(std::move(test), kSomeNumber);
}

Value CallContext::bound(Derivation derivation, int offset, flow::Chars chars) {
  return {kClean, facts.blurred(flowed.fact),
          values.bind(0, derivation, argument(offset).identity, chars)};
}

Identity CallContext::answer_to(Identity object, std::string_view method, Symbol key) {
  return values.below(values.below(object, {}, ~key), {}, ~world.symbols.intern(method));
}

Value CallContext::call_back(Call inner) {
  const Argument* callback = given.at(static_cast<std::size_t>(model.callback) - 1);
  if (callback == nullptr || callback->value.fact == kNull) return inner.arguments[0].value;
  Value result;
  frame.perhaps([&] { result = calls.call_value(callback->value, inner); });
  values.at = given.place.position;
  return result;
}

}  // namespace cocoa::dcfg
