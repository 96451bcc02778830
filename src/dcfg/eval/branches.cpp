// Expressions that choose between paths.
#include "dcfg/eval/interpreter.h"

namespace cocoa::dcfg {

using itl::Op;

Branches Interpreter::branch(const Node& condition) {
  if (condition.op == Op::Not) {
    Branches outcome = branch(child(condition, 0));
    return {std::move(outcome.no), std::move(outcome.yes)};
  }
  if (condition.op == Op::And || condition.op == Op::Or) {
    const bool all = condition.op == Op::And;
    State decided;
    for (const itl::NodeId operand : children(condition)) {
      Branches outcome = branch(node_at(operand));
      frame_.merge(decided, take(all ? outcome.no : outcome.yes));
      frame_.state = take(all ? outcome.yes : outcome.no);
    }
    return all ? Branches{take(frame_.state), std::move(decided)}
               : Branches{std::move(decided), take(frame_.state)};
  }
  Branches outcome = run_.conditions.split(eval(condition));
  if (outcome.yes.live && condition.child_count > 0 && child(condition, 0).op == Op::Variable)
    learn_type(condition, outcome.yes);
  return outcome;
}

void Interpreter::learn_type(const Node& test, State& passed) {
  const Library& library = world_.program.library;
  const bool tests_class = test.op == Op::InstanceOf && child(test, 1).op == Op::ClassName;
  if (!tests_class && (test.op != Op::Call ||
                       !library.has(library.model_of(*body_.code, test), Behaviour::kTestsShape)))
    return;
  const Location variable = run_.scope.locate(symbol(child(test, 0).text));
  if (!variable.slot || !variable.path.empty() || *variable.slot >= passed.slots.size()) return;
  Value& held = passed.slots[*variable.slot];
  if (held == Value()) return;
  if (!tests_class) {
    if (held.fact == kUnknown || facts_.is(held.fact, Fact::Kind::Array))
      held.fact = facts_.as_array(held.fact);
    return;
  }
  const ClassId id = classes_of(child(test, 1))[0];
  if (!facts_.is(held.fact, Fact::Kind::Object) ||
      !world_.classes.is_a(facts_[held.fact].subject, id))
    held.fact = world_.classes.instance(id);
}

Value Interpreter::eval_logical(const Node& node) {
  Branches outcome = branch(node);
  Pending result{std::move(outcome.yes), clean(kTrue)};
  frame_.merge(result.state, result.value, std::move(outcome.no), clean(kFalse));
  return frame_.resume(result);
}

Value Interpreter::eval_conditional(const Node& node) {
  const bool keeps_condition = child(node, 1).op == Op::None;
  const Value condition = keeps_condition ? eval(child(node, 0)) : Value();
  Branches outcome = keeps_condition ? run_.conditions.split(condition) : branch(child(node, 0));
  Pending result;
  frame_.state = std::move(outcome.yes);
  frame_.arrive(result, keeps_condition ? condition : eval(child(node, 1)));
  frame_.state = std::move(outcome.no);
  const Value otherwise = eval(child(node, 2));
  stand_at(node);
  frame_.arrive(result, otherwise);
  return frame_.resume(result);
}

Value Interpreter::eval_coalesce(const Node& node) {
  const Value value = eval(child(node, 0));
  if (value.fact == kNull) return eval(child(node, 1));
  if (value.node == kClean && facts_.truth(value.fact)) return value;
  Pending result{frame_.state, value};
  const Value fallback = eval(child(node, 1));
  // `table[key] ?? throw` leaves only the keys of the table.
  if (!frame_.state.live) {
    frame_.resume(result);
    frame_.assume(values_.test(value).if_true);
    return value;
  }
  stand_at(node);
  frame_.arrive(result, fallback);
  Value either = frame_.resume(result);
  // With a harmless fallback, a guard on the result is a guard on the value.
  if (fallback.node == kClean && value.identity != 0 && either.identity == 0) {
    either.identity = values_.new_identity({.stands_for = value.identity});
  }
  return either;
}

Value Interpreter::eval_compare(const Node& node) {
  const Value left = eval(child(node, 0));
  const Value right = eval(child(node, 1));
  const std::string_view relation = body_.code->text(node.text);
  if (const auto outcome = world_.program.dialect.compare(run_, relation, left, right))
    return *outcome;
  const auto bound = facts_.integer(right.fact);
  // A count of matches or of errors, compared with nothing.
  if (left.test != 0 && !values_.test(left).is_position &&
      values_.test(left).range != Test::Range::Signed) {
    if ((relation == ">" && bound == 0) || (relation == ">=" && bound == 1))
      return {kClean, kUnknown, 0, left.test};
    if ((relation == "<" && bound == 1) || (relation == "<=" && bound == 0))
      return run_.conditions.negated(left);
  }
  return clean(kSomeNumber);
}

Value Interpreter::eval_is_set(const Node& node) {
  Test test;
  for (const itl::NodeId place : children(node)) {
    tell_of_missing_field(node_at(place), itl::Role::TestMissingField);
    const Value value = eval(node_at(place));
    // The request may have what a cache of it lacks.
    const bool is_in_cache = node_at(place).op == Op::Index &&
                             child(node_at(place), 0).op != Op::Ambient &&
                             ambient_of(child(node_at(place), 0)) != 0;
    if (node.child_count == 1 && !is_in_cache) {
      if (value.fact == kNull) return clean(kFalse);
      if (value.node != kClean) values_.narrow(test.if_false, value.identity, 0);
    }
    if (node_at(place).op != Op::Index) continue;
    for (const Narrowing& each : values_.test(value).if_true) values_.narrow(test.if_true, each);
  }
  return test.if_true.empty() && test.if_false.empty() ? clean(kSomeNumber)
                                                       : values_.tested(std::move(test));
}

Branches Interpreter::match_case(const Node& label, Value subject, bool strict) {
  return subject.fact == kTrue
             ? branch(label)
             : run_.conditions.split(run_.conditions.equal(subject, eval(label), strict));
}

}  // namespace cocoa::dcfg
