#include "dcfg/state/conditions.h"

namespace cocoa::dcfg {
namespace {

/// The Narrowing::allowed of a value that was found equal to `allowed`.
NodeId node_of(const Facts& facts, Value allowed) {
  return facts.is_scalar_constant(allowed.fact) ? kClean : allowed.node;
}

}  // namespace

Branches Conditions::split(Value condition) {
  const std::optional<bool> truth = facts_.truth(condition.fact);
  const Test& test = values_.test(condition);
  Branches outcome;
  if (!frame_.state.live) return outcome;
  response_.commit_body();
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

// The value is input only if both the needle and the list are, which no edge can say. The list
// speaks for both, unless the needle is some caller's and the list is not. Then most needles are
// constants, and a stored list would make input of them all.
NodeId Conditions::allowed_node(Value needle, Value list, Field part) {
  const auto is_given = [&](Value value) {
    return instance_ != nullptr && std::ranges::any_of(instance_->ports, [&](const Port& port) {
             return port.in.identity == values_.root(value.identity);
           });
  };
  const bool is_moot = !values_.is_from_outside(needle) && is_given(needle) && !is_given(list);
  return is_moot ? kClean : node_of(facts_, values_.load(list, part));
}

Value Conditions::negated(Value value) {
  if (const auto truth = facts_.truth(value.fact)) return clean(*truth ? kFalse : kTrue);
  const Test& test = values_.test(value);
  if (value.test == 0) return clean(kSomeNumber);
  return values_.tested({test.is_position ? Narrowings() : test.if_false, test.if_true});
}

std::optional<bool> Conditions::settled(FactId left, FactId right, bool strict) const {
  const Fact first = facts_[left];
  const Fact second = facts_[right];
  const bool same = first.kind == second.kind && first.subject == second.subject;
  if (first.is_label && second.is_label && first.kind == second.kind) return same;
  if (strict && second.exact && facts_.is_scalar_constant(right) && facts_.is_surely_array(left))
    return false;
  if (!first.exact || !second.exact || !facts_.is_scalar_constant(left) ||
      !facts_.is_scalar_constant(right))
    return std::nullopt;
  return same || strict ? same : world_.program.dialect.loosely_equal(facts_, left, right);
}

Value Conditions::equal(Value left, Value right, bool strict) {
  if (facts_.is_scalar_constant(left.fact) && left.node == kClean) std::swap(left, right);
  if (const auto same = settled(left.fact, right.fact, strict))
    return clean(*same ? kTrue : kFalse);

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
  if (pins(right, left)) values_.narrow(test.if_true, left.identity, 0, node_of(facts_, right));
  if (pins(left, right)) values_.narrow(test.if_true, right.identity, 0, node_of(facts_, left));
  if (pins(right, left)) values_.pin(test.if_true, left.identity, right.fact);
  values_.narrow_by_equality(test.if_true, left, right);
  values_.narrow_by_equality(test.if_true, right, left);
  Value outcome = test.if_true.empty() && test.if_false.empty() ? clean(kSomeNumber)
                                                                : values_.tested(std::move(test));
  // The same comparison has the same outcome, wherever it is made.
  if (facts_.constant(right.fact))
    outcome.identity = values_.below(left.identity, {kKeyField},
                                     facts_[right.fact].subject * 2 + (strict ? 2 : 3));
  return outcome;
}

}  // namespace cocoa::dcfg
