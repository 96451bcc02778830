// Conditions, and what each outcome shows about the values that were tested.
#include "dcfg/interpreter.h"

namespace cocoa::dcfg {
namespace {

bool may_be_number(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789.eE+- \t\n") == std::string_view::npos;
}

}  // namespace

using itl::Op;

Interpreter::Branches Interpreter::split(Value condition) {
  const std::optional<bool> truth = facts_.truth(condition.fact);
  const Test& test = values_.test(condition);
  Branches outcome;
  if (!frame_.state.live) return outcome;
  unsent_.reset();
  State before = truth ? State() : frame_.state;
  if (truth != false) {
    frame_.assume(test.if_true);
    frame_.state.is_unusual |= test.is_seldom_true;
    if (!truth) frame_.learn({condition.identity, true});
    outcome.yes = std::exchange(frame_.state, std::move(before));
  }
  if (truth != true) {
    if (!test.is_position) frame_.assume(test.if_false);
    if (condition.node != kClean) values_.narrow(frame_.state.narrowings, condition.identity, 0);
    if (!truth) frame_.learn({condition.identity, false});
    outcome.no = take(frame_.state);
  }
  return outcome;
}

Interpreter::Branches Interpreter::branch(const Node& condition) {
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
  Branches outcome = split(eval(condition));
  if (condition.op == Op::InstanceOf && child(condition, 0).op == Op::Variable &&
      child(condition, 1).op == Op::ClassName && outcome.yes.live) {
    const Location variable = locate_variable(symbol(child(condition, 0).text));
    const ClassId id = classes_of(child(condition, 1))[0];
    if (variable.slot && variable.path.empty() && *variable.slot < outcome.yes.slots.size()) {
      Value& held = outcome.yes.slots[*variable.slot];
      const bool known = facts_.is(held.fact, Fact::Kind::Object) &&
                         world_.classes.is_a(facts_[held.fact].subject, id);
      if (!known && held != Value()) held.fact = world_.classes.instance(id);
    }
  }
  return outcome;
}

Value Interpreter::eval_logical(const Node& node) {
  Branches outcome = branch(node);
  Pending result{std::move(outcome.yes), clean(kTrue)};
  frame_.merge(result.state, result.value, std::move(outcome.no), clean(kFalse));
  return resume(result);
}

Value Interpreter::eval_conditional(const Node& node) {
  const bool keeps_condition = child(node, 1).op == Op::None;
  const Value condition = keeps_condition ? eval(child(node, 0)) : Value();
  Branches outcome = keeps_condition ? split(condition) : branch(child(node, 0));
  Pending result;
  frame_.state = std::move(outcome.yes);
  arrive(result, keeps_condition ? condition : eval(child(node, 1)));
  frame_.state = std::move(outcome.no);
  const Value otherwise = eval(child(node, 2));
  stand_at(node);
  arrive(result, otherwise);
  return resume(result);
}

Value Interpreter::eval_coalesce(const Node& node) {
  const Value value = eval(child(node, 0));
  if (value.fact == kNull) return eval(child(node, 1));
  if (value.node == kClean && facts_.truth(value.fact)) return value;
  Pending result{frame_.state, value};
  const Value fallback = eval(child(node, 1));
  // `table[key] ?? throw` leaves only the keys of the table.
  if (!frame_.state.live) {
    resume(result);
    frame_.assume(values_.test(value).if_true);
    return value;
  }
  stand_at(node);
  arrive(result, fallback);
  Value either = resume(result);
  // With a harmless fallback, a guard on the result is a guard on the value.
  if (fallback.node == kClean && value.identity != 0 && either.identity == 0) {
    either.identity = values_.new_identity({.stands_for = value.identity});
  }
  return either;
}

// In a large program too many values seem to hold input for the doubt to be worth having.
NodeId Interpreter::doubted(Value allowed) const {
  return world_.budget.is_thorough && !facts_.is_scalar_constant(allowed.fact) ? allowed.node
                                                                               : kClean;
}

Value Interpreter::negated(Value value) {
  if (const auto truth = facts_.truth(value.fact)) return clean(*truth ? kFalse : kTrue);
  const Test& test = values_.test(value);
  if (value.test == 0) return clean(kSomeNumber);
  return values_.tested({test.is_position ? Narrowings() : test.if_false, test.if_true});
}

Value Interpreter::equal(Value left, Value right, bool strict) {
  if (facts_.is_scalar_constant(left.fact) && left.node == kClean) std::swap(left, right);
  const Fact first = facts_[left.fact];
  const Fact second = facts_[right.fact];
  if (first.is_label && second.is_label && first.kind == second.kind)
    return clean(first.subject == second.subject ? kTrue : kFalse);
  if (first.exact && second.exact && facts_.is_scalar_constant(left.fact) &&
      facts_.is_scalar_constant(right.fact)) {
    const bool same = first.kind == second.kind && first.subject == second.subject;
    const bool are_words = first.kind == Fact::Kind::Text && second.kind == Fact::Kind::Text &&
                           !(may_be_number(facts_.outline_of(left.fact)) &&
                             may_be_number(facts_.outline_of(right.fact)));
    if (same || strict || are_words) return clean(same ? kTrue : kFalse);
    const auto truth = facts_.truth(left.fact);
    if (truth && (first.kind == Fact::Kind::Bool || second.kind == Fact::Kind::Bool)) {
      return clean(truth == facts_.truth(right.fact) ? kTrue : kFalse);
    }
  }

  Test test;
  const Test& inner = values_.test(left);
  const std::optional<bool> truth = facts_.truth(right.fact);
  const bool is_number = inner.range != Test::Range::NoNumber;
  if (is_number && strict && !facts_.is(right.fact, Fact::Kind::Number)) {
    test = {};
  } else if (truth == true) {
    test.if_true = inner.if_true;
    if (right.fact == kTrue ||
        (facts_.integer(right.fact) == 1 && inner.range <= Test::Range::ZeroOrOne))
      test.if_false = inner.if_false;
  } else if (truth == false && !inner.is_position) {
    test = {inner.if_false, inner.if_true};
  } else if (truth == false && strict) {
    test.if_true = right.fact == kFalse ? inner.if_false : inner.if_zero;
  }
  // Equal to something of the program's choosing, a value is of its choosing. Anything == true.
  const auto pins = [&](Value other, Value value) {
    if (value.node == kClean || (!strict && other.fact == kTrue)) return false;
    return other.node == kClean || facts_.is_scalar_constant(other.fact) ||
           (values_.is_from_outside(value) && !values_.is_from_outside(other));
  };
  if (pins(right, left)) values_.narrow(test.if_true, left.identity, 0, doubted(right));
  if (pins(left, right)) values_.narrow(test.if_true, right.identity, 0, doubted(left));
  values_.narrow_by_equality(test.if_true, left, right);
  values_.narrow_by_equality(test.if_true, right, left);
  Value outcome = test.if_true.empty() && test.if_false.empty() ? clean(kSomeNumber)
                                                                : values_.tested(std::move(test));
  // The same comparison has the same outcome, wherever it is made.
  if (world_.budget.is_thorough && facts_.constant(right.fact))
    outcome.identity =
        values_.below(left.identity, {kKeyField}, second.subject * 2 + (strict ? 2 : 3));
  return outcome;
}

Value Interpreter::eval_compare(const Node& node) {
  const Value left = eval(child(node, 0));
  const auto bound = facts_.integer(eval(child(node, 1)).fact);
  const std::string_view relation = body_.code->text(node.text);
  // A count of matches or of errors, compared with nothing.
  if (left.test != 0 && !values_.test(left).is_position &&
      values_.test(left).range != Test::Range::Signed) {
    if ((relation == ">" && bound == 0) || (relation == ">=" && bound == 1))
      return {kClean, kUnknown, 0, left.test};
    if ((relation == "<" && bound == 1) || (relation == "<=" && bound == 0)) return negated(left);
  }
  return clean(kSomeNumber);
}

Value Interpreter::eval_is_set(const Node& node) {
  Test test;
  for (const itl::NodeId place : children(node)) {
    tell_of_missing_field(node_at(place), itl::Role::TestMissingField);
    const Value value = eval(node_at(place));
    if (node.child_count == 1) {
      if (value.fact == kNull) return clean(kFalse);
      if (value.node != kClean) values_.narrow(test.if_false, value.identity, 0);
    }
    if (node_at(place).op != Op::Index) continue;
    for (const Narrowing& each : values_.test(value).if_true) values_.narrow(test.if_true, each);
  }
  return test.if_true.empty() && test.if_false.empty() ? clean(kSomeNumber)
                                                       : values_.tested(std::move(test));
}

Interpreter::Branches Interpreter::match_case(const Node& label, Value subject, bool strict) {
  return subject.fact == kTrue ? branch(label) : split(equal(subject, eval(label), strict));
}

}  // namespace cocoa::dcfg
