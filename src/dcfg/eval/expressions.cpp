// Expressions that compute a value from their operands.
#include <algorithm>

#include "base/error.h"
#include "dcfg/eval/interpreter.h"
#include "dcfg/state/generators.h"

namespace cocoa::dcfg {

using itl::Op;

Value Interpreter::eval(const Node& node) {
  if (!frame_.state.live) return clean();
  ++steps_;
  if (++world_.steps > kBaseSteps + kStepsForEachNode * world_.program.size()) {
    throw Error(
        ErrorKind::Limit,
        body_.code->path + ": following its code takes far more work than its size explains");
  }
  ++world_.depth;
  const bool branches =
      (node.op >= Op::And && node.op <= Op::Match) || (node.op >= Op::If && node.op <= Op::Try);
  branching_ += branches ? 1 : 0;
  Value value = eval_operation(node);
  branching_ -= branches ? 1 : 0;
  --world_.depth;
  if (value == Value()) value.identity = values_.new_identity({});
  return value;
}

Value Interpreter::eval_operation(const Node& node) {
  switch (node.op) {
    case Op::None:
    case Op::Null: return clean(kNull);
    case Op::True: return clean(kTrue);
    case Op::False: return clean(kFalse);
    case Op::Number: return clean(facts_.number_spelled(symbol(node.text)));
    case Op::String:
    case Op::ClassName: return clean(facts_.text(symbol(node.text)));
    case Op::OwnClass:
    case Op::BaseClass:
    case Op::LateClass: {
      const auto named = classes_of(node);
      return named.empty() ? clean()
                           : clean(facts_.softened(facts_.text(world_.classes[named[0]].name)));
    }
    case Op::FilePath:
      return clean(facts_.text(world_.symbols.intern(std::string(kRootFolder) + body_.code->path)));

    case Op::Variable:
    case Op::Global:
    case Op::Ambient:
    case Op::DynamicVariable:
    case Op::This:
    case Op::Index:
    case Op::Field:
    case Op::StaticField: return frame_.guarded(read_place(node));

    case Op::Constant:
      stand_at(node);
      return named_constant(symbol(node.text), node.has(itl::kOrGlobal));
    case Op::ClassConstant: return class_constant(node);
    case Op::Concat: return eval_concat(node);
    case Op::Array: return eval_array(node);
    case Op::Assign: {
      Value value = eval(child(node, 1));
      if (value.node != kClean) value = values_.identified(value);
      name_after(child(node, 0), value.node);

      assign(child(node, 0), value);
      return value;
    }
    case Op::Alias: alias(child(node, 0), child(node, 1)); return eval(child(node, 0));
    case Op::Add:
    case Op::Arithmetic:
    case Op::Cast: return eval_operator(node);
    case Op::Equal: {
      const Value left = eval(child(node, 0));
      const Value right = eval(child(node, 1));
      if (const auto outcome = world_.program.dialect.compare(run_, "==", left, right))
        return *outcome;
      // Where the code itself compares two constants, one of them is a setting.
      const bool tests_setting = is_named_constant(*body_.code, child(node, 0)) &&
                                 is_named_constant(*body_.code, child(node, 1));
      return run_.conditions.equal(
          tests_setting ? Value{left.node, facts_.softened(left.fact)} : left, right,
          node.has(itl::kStrict));
    }
    case Op::Compare: return eval_compare(node);
    case Op::Not:
    case Op::And:
    case Op::Or: return eval_logical(node);
    case Op::Coalesce: return eval_coalesce(node);
    case Op::Conditional: return eval_conditional(node);
    case Op::Match: return exec_switch(node);

    case Op::InstanceOf: eval(child(node, 0)); return clean(kSomeNumber);
    case Op::IsSet: return eval_is_set(node);
    case Op::Clone: {
      const Value original = eval(child(node, 0));
      return values_.identified({original.node, original.fact});
    }
    case Op::Closure: return eval_closure(node);
    case Op::Call:
    case Op::CallValue:
    case Op::New: return eval_call(node);
    case Op::CallMethod: return eval_method_call(node);
    case Op::CallStatic: return eval_static_call(node);
    case Op::Yield: return eval_yield(node);
    case Op::Include: return eval_include(node);
    default: return exec(node);
  }
}

// A copy draws nothing, so a variable lends its name to the step that made its value.
void Interpreter::name_after(const Node& target, NodeId value) {
  Position& made = world_.draft.nodes[value];
  if (target.op != Op::Variable || made.unit != run_.unit || made.line < target.line) return;
  if (made.remark == 0) made = remarked(made, Remark::Subject::Variable, symbol(target.text));
  if (made.remark == remarked(made, Remark::Subject::Statement, 0).remark)
    made = remarked(made, Remark::Subject::Statement, symbol(target.text));
}

Value Interpreter::eval_operator(const Node& node) {
  const auto operand = [&](std::size_t index) { return eval(child(node, index)); };
  const auto to_text = [&](Value value) { return calls_.as_text(value); };
  return world_.program.dialect.operate(run_, {node.op, body_.code->text(node.text), place_of(node),
                                               node.child_count, operand, to_text});
}

Value Interpreter::eval_concat(const Node& node) {
  absl::InlinedVector<Value, 8> parts;
  for (const itl::NodeId part : children(node))
    parts.push_back(calls_.as_text(eval(node_at(part))));
  // "$x" is $x, so that a guard on one holds for the other.
  if (parts.size() == 1) return parts[0];
  stand_at(node);
  return frame_.concatenated(parts);
}

Value Interpreter::eval_array(const Node& node) {
  if (node.child_count == 0) return clean(kEmptyArray);
  struct Element {
    Key key;
    Value value;
  };
  absl::InlinedVector<Element, 8> elements;
  absl::InlinedVector<Value, 1> unpacked;
  std::int64_t next = 0;  // Negative once the next position is not known.
  bool is_list = true;
  for (const itl::NodeId id : children(node)) {
    const Node& item = node_at(id);
    Key key;
    if (child(item, 0).op != Op::None) {
      key = values_.key(eval(child(item, 0)));
      is_list = false;
      next = -1;
    }
    const Value value = frame_.with_future(eval(child(item, 1)));
    if (item.has(itl::kSpread)) {
      unpacked.push_back(value);
      is_list = false;
      next = -1;
      continue;
    }
    if (next >= 0) key = values_.key(clean(facts_.number(next++)));
    elements.push_back({key, value});
  }

  stand_at(node);
  Fact fact{Fact::Kind::Array, is_list, static_cast<std::uint32_t>(elements.size())};
  if (!is_list) fact.subject = elements.empty() ? 0 : 1;
  const auto has_name = [&](const Element& each) {
    return is_named(each.key.field) && !facts_.integer(facts_.text(name_of(each.key.field)));
  };
  const bool is_record = !elements.empty() && elements.size() <= kMaxMembers && !is_list &&
                         unpacked.empty() &&
                         std::all_of(elements.begin(), elements.end(), has_name);
  if (is_record) fact.subject = kRecord;
  Members members;
  NodeId array = kClean;
  for (const auto& [key, value] : elements) {
    if (is_named(key.field) && (is_record || value.fact != kUnknown))
      members.push_back({key.field, value.fact});
    if (fact.element != kUnknown) fact.element = facts_.join_elements(fact.element, value.fact);
    if (value.node == kClean && key.value.node == kClean) continue;
    if (array == kClean) array = values_.fresh();
    world_.draft.add_edge(array, value.node, key.action(flow::Action::Kind::Store));
    world_.draft.add_edge(array, key.value.node,
                          flow::Action(flow::Action::Kind::Store, kKeyField));
  }
  if (array != kClean) world_.draft.seal(array);
  // A list of names is too long for a choice, but still says which keys a loop over it writes.
  if (elements.size() > kMaxOptions && array == kClean) {
    std::vector<FactId> constants;
    for (const Element& each : elements) constants.push_back(each.value.fact);
    if (const FactId listed = facts_.one_of(constants); listed != kUnknown) fact.element = listed;
  }
  Value result{array, facts_.make(fact, members)};
  for (const Value more : unpacked) result = values_.merged(result, more);
  return result;
}

// A closure is an object whose fields are its captures, its receiver and the class it was made in.
Value Interpreter::eval_closure(const Node& node) {
  const RoutineId routine = world_.program.function_routine(run_.unit, node.text);
  stand_at(node);
  Value closure = clean(facts_.make({Fact::Kind::Closure, true, routine}));
  const auto hold = [&](Symbol name, Value value) {
    closure =
        values_.store(closure, {field_named(name)}, frame_.with_future(frame_.guarded(value)));
  };
  if (run_.self != 0) {
    hold(world_.symbols.borrow("#self"), clean(world_.classes.instance(run_.self)));
    hold(world_.symbols.borrow("#this"), run_.receiver());
  }
  for (const itl::Capture& capture : body_.code->functions[node.text].captures) {
    if (!capture.by_reference)
      hold(symbol(capture.name), run_.scope.read(run_.scope.locate(symbol(capture.name))));
  }
  run_.closures.push_back(closure);
  return closure;
}

Value Interpreter::eval_yield(const Node& node) {
  const Value key = eval(child(node, 0));
  const Value yielded = eval(child(node, 1));
  stand_at(node);
  if (run_.instance == nullptr) return clean();
  return node.has(itl::kSpread) ? yield_all(run_, yielded) : yield_element(run_, key, yielded);
}

}  // namespace cocoa::dcfg
