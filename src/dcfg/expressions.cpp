// Expressions that compute a value from their operands.
#include <algorithm>

#include "base/error.h"
#include "dcfg/interpreter.h"

namespace cocoa::dcfg {

using itl::Op;

Value Interpreter::eval(const Node& node) {
  if (!frame_.state.live) return clean();
  ++steps_;
  if (++world_.steps > world_.budget.steps) {
    throw Error(
        ErrorKind::Limit,
        body_.code->path + ": following its code takes far more work than its size explains");
  }
  ++world_.depth;
  Value value = eval_operation(node);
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
      if (watched_.first == &node) watched_.second = value;
      assign(child(node, 0), value);
      return value;
    }
    case Op::Alias: alias(child(node, 0), child(node, 1)); return eval(child(node, 0));
    case Op::Add: return eval_add(node);
    case Op::Arithmetic: return eval_arithmetic(node);
    case Op::Equal: {
      const Value left = eval(child(node, 0));
      const Value right = eval(child(node, 1));
      // Where the code itself compares two constants, one of them is a setting.
      const bool tests_setting = is_named_constant(*body_.code, child(node, 0)) &&
                                 is_named_constant(*body_.code, child(node, 1));
      return equal(tests_setting ? Value{left.node, facts_.softened(left.fact)} : left, right,
                   node.has(itl::kStrict));
    }
    case Op::Compare: return eval_compare(node);
    case Op::Not:
    case Op::And:
    case Op::Or: return eval_logical(node);
    case Op::Coalesce: return eval_coalesce(node);
    case Op::Conditional: return eval_conditional(node);
    case Op::Match: return exec_switch(node);
    case Op::Cast: return eval_cast(node);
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

Value Interpreter::as_text(Value value) {
  if (!facts_.is(value.fact, Fact::Kind::Object)) return value;
  if (const auto text = call_role(value, itl::Role::ToString, {})) return *text;
  // A library's object may print anything that it holds.
  for (const ClassId ancestor : world_.classes[facts_[value.fact].subject].lineage) {
    if (world_.classes[ancestor].syntax == nullptr) return values_.flattened(value);
  }
  return value;
}

Value Interpreter::eval_concat(const Node& node) {
  absl::InlinedVector<Value, 8> parts;
  for (const itl::NodeId part : children(node)) parts.push_back(as_text(eval(node_at(part))));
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
  const bool is_record = !elements.empty() && elements.size() <= Facts::kMaxMembers && !is_list &&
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
  // A list of names is too long for a choice, but still says which keys a loop over it writes.
  if (elements.size() > world_.budget.facts.options && array == kClean) {
    std::vector<FactId> constants;
    for (const Element& each : elements) constants.push_back(each.value.fact);
    if (const FactId listed = facts_.one_of(constants); listed != kUnknown) fact.element = listed;
  }
  Value result{array, facts_.make(fact, members)};
  for (const Value more : unpacked) result = merged_arrays(result, more);
  return result;
}

Value Interpreter::merged_arrays(Value first, Value second) {
  // A list's elements get new positions; elements under names keep them.
  const Fact fact = facts_[second.fact];
  if (fact.kind == Fact::Kind::Array && fact.exact) {
    return values_.store({first.node, facts_.blurred(first.fact)}, {}, values_.any_element(second));
  }
  const FactId both = facts_.join(facts_.blurred(first.fact), facts_.blurred(second.fact));
  return {values_.either(first.node, second.node), both};
}

// In a union, the first array's elements win.
std::optional<Value> Interpreter::united_records(Value first, Value second) {
  if ((first.fact != kEmptyArray && !facts_.is_record(first.fact)) ||
      !facts_.is_record(second.fact))
    return std::nullopt;
  const FactId own = first.fact;
  for (const Member& member : facts_.members(second.fact)) {
    if (facts_.lacks(own, member.field))
      first = values_.store(first, {member.field}, values_.load(second, member.field));
  }
  return first;
}

Value Interpreter::eval_add(const Node& node) {
  Value sum = clean();
  bool has_array = false;
  bool has_scalar = node.child_count < 2;
  for (const itl::NodeId id : children(node)) {
    const Value operand = eval(node_at(id));
    const Fact::Kind kind = facts_[operand.fact].kind;
    has_array = has_array || kind == Fact::Kind::Array;
    has_scalar = has_scalar || (kind >= Fact::Kind::Bool && kind <= Fact::Kind::Outline);
    const auto united = united_records(sum, operand);
    sum = id == children(node)[0] ? operand : united ? *united : values_.either(sum, operand);
  }
  stand_at(node);
  if (has_array)
    return {sum.node, facts_.is_record(sum.fact) ? sum.fact : facts_.blurred(sum.fact)};
  if (has_scalar) return clean(kSomeNumber);
  // Either a number, which holds no text, or a union, which holds it only in its elements.
  return {values_.store(clean(), {}, values_.any_element(sum)).node, kUnknown};
}

Value Interpreter::eval_arithmetic(const Node& node) {
  std::optional<std::int64_t> flags;
  // Stepping a string that is not a number leaves nearly all of it as it was.
  if (const std::string_view sign = body_.code->text(node.text); sign == "++" || sign == "--") {
    const Value stepped = eval(child(node, 0));
    return values_.is_from_outside(stepped) ? Value{stepped.node, kUnknown} : clean(kSomeNumber);
  }
  if (body_.code->text(node.text) == "|") flags = 0;
  for (const itl::NodeId id : children(node)) {
    const auto operand = facts_.integer(eval(node_at(id)).fact);
    flags = flags && operand ? std::optional(*flags | *operand) : std::nullopt;
  }
  return clean(flags ? facts_.softened(facts_.number(*flags)) : kSomeNumber);
}

Value Interpreter::eval_cast(const Node& node) {
  const Value value = eval(child(node, 0));
  const std::string_view type = body_.code->text(node.text);
  stand_at(node);
  if (type == "string") return as_text(value);
  if (type == "bool") return negated(negated(value));
  if (type == "object") {
    // Named elements are fields as they are; those under unknown keys have to be moved.
    const bool has_names = facts_[value.fact].member_count > 0;
    const Value moved =
        has_names ? value
                  : values_.store(value, values_.property(clean()), values_.any_element(value));
    return {moved.node, kUnknown};
  }
  if (type != "array") return clean(kSomeNumber);
  if (facts_.is(value.fact, Fact::Kind::Array)) return value;
  const bool is_object = facts_.is(value.fact, Fact::Kind::Object);
  return {values_.store({value.node, kUnknown}, {}, is_object ? values_.any_element(value) : value)
              .node,
          kUnknown};
}

// A closure is an object whose fields are its captures, its receiver and the class it was made in.
Value Interpreter::eval_closure(const Node& node) {
  const RoutineId routine = world_.program.function_routine(body_.unit, node.text);
  stand_at(node);
  Value closure = clean(facts_.make({Fact::Kind::Closure, true, routine}));
  const auto hold = [&](Symbol name, Value value) {
    closure =
        values_.store(closure, {field_named(name)}, frame_.with_future(frame_.guarded(value)));
  };
  if (self_ != 0) {
    hold(world_.symbols.borrow("#self"), clean(world_.classes.instance(self_)));
    hold(world_.symbols.borrow("#this"), receiver());
  }
  for (const itl::Capture& capture : body_.code->functions[node.text].captures) {
    if (!capture.by_reference)
      hold(symbol(capture.name), read(locate_variable(symbol(capture.name))));
  }
  closures_.push_back(closure);
  return closure;
}

}  // namespace cocoa::dcfg
