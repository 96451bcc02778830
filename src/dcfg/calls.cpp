// Finding what a call of a function or of a value runs, and giving the call its terms.
#include <algorithm>

#include "dcfg/interpreter.h"
#include "dcfg/library_call.h"
#include "flow/term.h"

namespace cocoa::dcfg {
namespace {

std::optional<std::string_view> spelled(const Facts& facts, FactId text) {
  const std::string_view name = facts.outline_of(text);
  if (name.empty() || has_hole(name)) return std::nullopt;
  return name;
}

}  // namespace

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

Value Interpreter::call_value(Value callee, Call& call) {
  auto options = facts_.options(callee.fact);
  const auto is_vague = [&](FactId fact) { return facts_[fact].kind < Fact::Kind::Text; };
  if (!std::all_of(options.begin(), options.end(), is_vague)) {
    options.erase(std::remove_if(options.begin(), options.end(), is_vague), options.end());
  }
  if (world_.depth > 2 * kMaxDepth) return call_unknown(call);
  world_.depth += 4;
  const Value result = any_of(options.size(), [&](std::size_t i) {
    Call own = call;
    return call_one(callee, options[i], own);
  });
  world_.depth -= 4;
  return result;
}

Value Interpreter::call_one(Value callee, FactId fact, Call& call) {
  callee.fact = fact;
  const auto part = [&](std::string_view name) {
    return values_.load(callee, field_named(world_.symbols.borrow(name)));
  };

  if (facts_.is(fact, Fact::Kind::Closure)) {
    const RoutineId routine = facts_[fact].subject;
    const Routine& code = world_.program.routine(routine);
    const FactId made_in = part("#self").fact;
    const ClassId self = facts_.is(made_in, Fact::Kind::Object)
                             ? facts_[made_in].subject
                             : world_.classes.declared_at(code.unit, code.function->owner);
    const bool is_own = std::any_of(closures_.begin(), closures_.end(), [&](const Value& each) {
      return facts_[each.fact].subject == routine;
    });
    if (self != 0) call.receiver = is_own ? receiver() : part("#this");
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
        world_.program.canonical(facts_.outline_of(fact)), 2 * world_.budget.namesakes);
    const auto call_each = [&](std::size_t i) {
      Call own = call;
      return call_function(names[i], false, own);
    };
    if (!names.empty()) return any_of(names.size(), call_each);
  } else if (const Value methods = part("1"); spelled(facts_, facts_.options(methods.fact)[0])) {
    return call_pair(part("0"), methods.fact, call);
  } else if (facts_.is(fact, Fact::Kind::Array)) {
    call.receiver = part("0");
    return call_computed(methods, call);
  }
  if (call.has_data()) {
    world_.gap("what this call runs is not known");
  }
  return call_unresolved(call);
}

// Routers also take "Class@method", relative to a namespace, and the name of a callable class.
Value Interpreter::call_spelled(std::string_view name, Call& call) {
  const auto text = [&](std::string_view piece) {
    return facts_.text(world_.symbols.intern(piece));
  };
  const std::size_t separator = std::min(name.find("::"), name.find('@'));
  Symbol owner = world_.program.canonical(name.substr(0, separator));
  if (separator == std::string_view::npos) {
    const ClassId id =
        world_.classes.is_declared(owner) && world_.program.functions_named(owner).empty()
            ? world_.classes.named(owner, body_.unit)
            : 0;
    if (!world_.classes.player(id, itl::Role::Invoke)) return call_function(owner, false, call);
    return call_value(clean(world_.classes.instance(id, true)), call);
  }
  if (name[separator] == '@' && !world_.classes.is_declared(owner)) {
    const Names within = world_.classes.fitting(
        world_.symbols.intern(kHole + ('\\' + std::string(world_.symbols[owner]))), 1);
    if (!within.empty()) owner = within[0];
  }
  return call_pair(clean(facts_.text(owner)),
                   text(name.substr(separator + (name[separator] == '@' ? 1 : 2))), call);
}

// In a table of routes, classes and methods are each a choice. Only the pairs that exist are run.
Value Interpreter::call_pair(Value objects, FactId methods, Call& call) {
  absl::InlinedVector<std::pair<Value, Symbol>, 2> pairs;
  const bool is_table =
      facts_.is(objects.fact, Fact::Kind::Choice) || facts_.is(methods, Fact::Kind::Choice);
  for (const FactId option : facts_.options(objects.fact)) {
    Value object{objects.node, option, objects.identity};
    if (const auto owner = spelled(facts_, option)) {
      const ClassId id = owner == "self" || owner == "static"
                             ? self_
                             : world_.classes.named(world_.program.canonical(*owner), body_.unit);
      object = clean(world_.classes.instance(id, true));
    }
    for (const FactId method : facts_.options(methods)) {
      const Symbol name = world_.program.canonical(facts_.outline_of(method));
      if (!is_table || !facts_.is(object.fact, Fact::Kind::Object) ||
          world_.classes.method(facts_[object.fact].subject, name)) {
        pairs.emplace_back(object, name);
      }
    }
  }
  if (pairs.empty()) return call_unresolved(call);
  return any_of(pairs.size(), [&](std::size_t i) {
    Call own = call;
    own.receiver = pairs[i].first;
    return call_method(pairs[i].second, own);
  });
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
