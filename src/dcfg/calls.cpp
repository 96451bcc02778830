// Finding what a call of a function runs, and giving the call its terms.
#include <algorithm>

#include "dcfg/interpreter.h"
#include "dcfg/library_call.h"
#include "flow/term.h"

namespace cocoa::dcfg {

using itl::Op;

Call Interpreter::gather(const Node& node, std::size_t first_argument) {
  Call call{place_of(node)};
  call.result_unused = unused_ == &node;
  for (const itl::NodeId id : children(node).subspan(first_argument)) {
    const Node& written = node_at(id);
    const Node& expression = written.op == Op::Argument ? child(written, 0) : written;
    const Value value = eval(expression);
    if (written.op == Op::Argument && written.has(itl::kSpread)) {
      spread(call, value);
    } else {
      call.arguments.push_back(
          {value, &expression, written.op == Op::Argument ? symbol(written.text) : 0});
    }
  }
  stand_at(node);
  may_throw();
  return call;
}

void Interpreter::spread(Call& call, Value array) {
  const Fact fact = facts_[array.fact];
  if (facts_.is_record(array.fact)) {
    for (const Member& member : facts_.members(array.fact)) {
      call.arguments.push_back({values_.load(array, member.field), nullptr, name_of(member.field)});
    }
    return;
  }
  if (fact.kind != Fact::Kind::Array || !fact.exact || fact.subject > Facts::kMaxMembers) {
    const Value element = values_.any_element(array);
    call.arguments.push_back(
        {{element.node, facts_.blurred(element.fact)}, nullptr, 0, Argument::Repeats::Yes});
    return;
  }
  for (std::uint32_t index = 0; index < fact.subject; ++index) {
    call.add(values_.load(array, values_.key(clean(facts_.number(index)))));
  }
}

Value Interpreter::eval_call(const Node& node) {
  if (node.op == Op::Call) {
    const Symbol name = symbol(node.text);
    if (node.has(itl::kNoCall)) {
      const bool is_global =
          node.has(itl::kOrGlobal) && world_.program.functions_named(name).empty();
      return clean(
          facts_.text(is_global ? world_.symbols.borrow(unqualified(world_.symbols[name])) : name));
    }
    Call call = gather(node, 0);
    return call_function(name, node.has(itl::kOrGlobal), call);
  }
  if (node.op == Op::New) {
    Value name;
    const auto classes = classes_of(child(node, 0), &name);
    Call call = gather(node, 1);
    if (classes.empty()) {
      // Text around the name confines it to a family of classes, as in a router.
      if (name.fact == kUnknown) post_called_name(name, call.place);
      world_.gap("the class of this new object is not known");
      call.receiver = clean();
      call.result_unused = true;
      call_unknown(call);
      return *call.receiver;
    }
    return any_of(classes.size(), [&](std::size_t i) { return construct(classes[i], call); });
  }
  const Value callee = eval(child(node, 0));
  if (node.has(itl::kNoCall)) return callee;
  Call call = gather(node, 1);
  if (!facts_.is(callee.fact, Fact::Kind::Closure)) post_called_name(callee, call.place);
  return call_value(callee, call);
}

void Interpreter::post_called_name(Value name, Place place) {
  const Symbol term = world_.symbols.intern(flow::term::channel(flow::term::kCalledName));
  world_.terms.add_input(world_.terms.spelled({term}), name.node, place);
}

Value Interpreter::call_function(Symbol name, bool or_global, Call& call) {
  if (!frame_.state.live) return clean();
  auto bodies = world_.program.functions_named(name);
  if (bodies.empty() && or_global) {
    name = world_.symbols.borrow(unqualified(world_.symbols[name]));
    bodies = world_.program.functions_named(name);
  }
  const auto* model = lookup(world_.program.knowledge.functions, world_.symbols[name]);
  if (model != nullptr && (bodies.empty() || !world_.yields(**model))) {
    return LibraryCall(*this, **model, call).apply_as({name});
  }
  if (bodies.empty()) return name_call({name}, call, call_unknown(call));
  const RoutineId routine =
      world_.page.choose(bodies, body_.unit, world_.program.files,
                         [&](RoutineId id) { return world_.program.routine(id).unit; });
  return name_call({name}, call, invoke({routine}, call));
}

// The program's own code, though it is not known which. Its methods return one field or none, and
// its objects keep an argument in one field or none, so "any field" would nearly always be wrong.
Value Interpreter::call_unresolved(Call& call) {
  NodeId given = kClean;
  for (const Argument& argument : call.arguments)
    given = values_.either(given, argument.value.node);
  return {values_.plain(values_.flattened({values_.plain(given)}).node), kUnknown};
}

// Unknown code may return anything that it was given. If nobody wants its result, it was called
// for its effect, so its receiver keeps the arguments.
Value Interpreter::call_unknown(Call& call) {
  doubt_placeholders(call);
  NodeId given = kClean;
  for (const Argument& argument : call.arguments)
    given = values_.either(given, argument.value.node);
  if (call.receiver && call.result_unused && given != kClean) {
    const Key kept = values_.property(clean(facts_.text(world_.symbols.borrow("#kept"))));
    call.receiver->node =
        values_.store(*call.receiver, kept, values_.flattened({given}), true).node;
    frame_.mutate(call.receiver->identity, *call.receiver);
  }
  return values_.flattened({values_.either(given, call.receiver.value_or(Value()).node)});
}

// Code that is not followed may take a variable by reference, to leave a count or a status in it.
void Interpreter::doubt_placeholders(const Call& call) {
  for (const Argument& each : call.arguments) {
    if (each.syntax == nullptr || each.syntax->op != Op::Variable ||
        facts_.truth(each.value.fact) != false)
      continue;
    const Location variable = locate_variable(symbol(each.syntax->text));
    if (!variable.slot || !variable.path.empty() || !frame_.is_set(*variable.slot)) continue;
    FactId& fact = frame_.state.slots[*variable.slot].fact;
    fact = facts_.softened(fact);
  }
}

Value Interpreter::name_call(const Subject& callee, const Call& call, Value result, Symbol selector,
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
  return result;
}

}  // namespace cocoa::dcfg
