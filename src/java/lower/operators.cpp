// Operators, whose meaning depends on the types of their operands.
#include <algorithm>

#include "java/lower/lowering.h"

namespace cocoa::java {
namespace {

bool is_number(const Type& type) {
  return type.is(Nature::Whole) || type.is(Nature::Fraction) || type.is(Nature::Character);
}

}  // namespace

// A chain such as a + b + c leans left and may be thousands long, so it is walked, not recursed.
Lowering::Expr Lowering::binary(const Syntax& node) {
  const std::string_view sign = text(node[Part::Operator]);
  const bool chains = sign == "+" || sign == "&&" || sign == "||";
  std::vector<const Syntax*> written{&node[Part::Right]};
  const Syntax* left = &node[Part::Left];
  for (; chains && left->kind == Kind::Binary && text((*left)[Part::Operator]) == sign;
       left = &(*left)[Part::Left])
    written.push_back(&(*left)[Part::Right]);
  written.push_back(left);

  std::vector<Expr> operands;
  for (auto each = written.rbegin(); each != written.rend(); ++each)
    operands.push_back(expression(**each));
  stand_at(node);
  if (sign == "+") return sum(operands);
  if (!chains) return operation(sign, operands[0], operands[1]);
  std::vector<NodeId> conditions;
  conditions.reserve(operands.size());
  for (const Expr& each : operands) conditions.push_back(each.node);
  return {add_all(sign == "&&" ? Op::And : Op::Or, conditions), boolean_};
}

// Numbers are added up to the first operand that may be text. From there on, all is joined.
Lowering::Expr Lowering::sum(std::span<const Expr> operands) {
  Expr first = operands[0];
  for (operands = operands.subspan(1);
       !operands.empty() && is_number(first.type) && is_number(operands[0].type);
       operands = operands.subspan(1))
    first = arithmetic("+", first, operands[0]);
  if (operands.empty()) return first;

  std::vector<NodeId> parts;
  std::string pending;
  const auto flush = [&] {
    if (!pending.empty()) parts.push_back(string(std::exchange(pending, {})));
  };
  bool is_string = false;
  const auto append = [&](const Expr& part) {
    const itl::Node lowered = unit_.nodes[part.node];
    is_string = is_string || (part.type.is_known() && !is_number(part.type));
    if (lowered.op == Op::String) {
      pending += unit_.text(lowered.text);
      return;
    }
    flush();
    const bool is_object = part.type.is_known() && part.type.is(Nature::Object);
    parts.push_back(is_object ? add(Op::Cast, {part.node}, vocabulary::kText)
                              : without_range(part));
  };
  append(first);
  for (const Expr& each : operands) append(each);
  flush();
  if (parts.empty()) return {string(""), string_};
  // With an operand whose type is not known it may be a sum after all, of no constant value.
  if (!is_string) parts.push_back(unknown());
  return {joined(parts), is_string ? string_ : Type()};
}

Lowering::Expr Lowering::operation(std::string_view sign, const Expr& left, const Expr& right) {
  if (sign == "+") return sum(std::array{left, right});
  if (const std::optional<NodeId> test = search_test(sign, left, right)) return {*test, boolean_};
  if (sign == "==") return {equality(left, right), boolean_};
  if (sign == "!=") return {add(Op::Not, {equality(left, right)}), boolean_};
  if (sign == "<" || sign == "<=" || sign == ">" || sign == ">=")
    return {add(Op::Compare, {left.node, right.node}, sign), boolean_};
  if (!left.type.is(Nature::Boolean) && !right.type.is(Nature::Boolean))
    return arithmetic(sign, left, right);
  if (sign != "&" && sign != "|")
    return {add(Op::Compare, {left.node, right.node}, "xor"), boolean_};
  // These evaluate both sides, whatever the first gives.
  const NodeId second = variable(temporary());
  return {add(Op::Block, {assign(second, right.node),
                          add(sign == "&" ? Op::And : Op::Or, {left.node, second})}),
          boolean_};
}

/// `text.indexOf(x) >= 0` and its kin, as the calls that say the same.
std::optional<NodeId> Lowering::search_test(std::string_view sign, const Expr& left,
                                            const Expr& right) {
  const itl::Node search = unit_.nodes[bare(left.node)];
  const itl::Node bound = unit_.nodes[right.node];
  if (search.op != Op::CallMethod || bound.op != Op::Number || search.text == 0 ||
      unit_.text(unit_.child(search, 1).text) != "indexOf(1)")
    return std::nullopt;
  const std::string test = std::string(sign) + std::string(unit_.text(bound.text));
  const bool is_found = test == ">=0" || test == ">-1" || test == "!=-1";
  const bool is_missing = test == "<0" || test == "<=-1" || test == "==-1";
  if (!is_found && !is_missing) return std::nullopt;
  const NodeId object = unit_.children_of(search)[0];
  const NodeId needle = unit_.children_of(search)[2];
  const NodeId name = string("contains(1)");
  const NodeId contains = build_.add({Op::CallMethod, at_, search.text}, {object, name, needle});
  return is_found ? contains : add(Op::Not, {contains});
}

/// All of Java's arithmetic passes through here, with the types of its operands.
Lowering::Expr Lowering::arithmetic(std::string_view sign, const Expr& left, const Expr& right) {
  const auto is_long = [](const Type& type) {
    return type.is(Nature::Whole) &&
           (type.of->simple_name == "long" || type.of->simple_name == "Long");
  };
  Type type = is_long(left.type) || is_long(right.type) ? universe_.type("long") : int_;
  if (left.type.is(Nature::Fraction) || right.type.is(Nature::Fraction)) {
    type = universe_.type("double");
    sign = vocabulary::kInexact;
  }
  std::string operation(sign);
  const bool can_overflow = sign == "+" || sign == "-" || sign == "*";
  // A constant has no say: `b + 1` fits an int for any byte.
  const auto fills = [&](const Expr& each) {
    return unit_.nodes[each.node].op != Op::Number &&
           (!each.type.is_known() || bits_of(each.type) == bits_of(type));
  };
  const auto operand = [&](const Expr& each) { return converted(each, int_); };
  if (can_overflow && (fills(left) || fills(right)))
    operation += std::string(vocabulary::kIn) + type.of->name;
  return {add(Op::Arithmetic, {operand(left), operand(right)}, operation), std::move(type)};
}

NodeId Lowering::equality(const Expr& left, const Expr& right) {
  if (left.type.is(Nature::Character) || right.type.is(Nature::Character))
    return add(Op::Compare, {left.node, right.node}, vocabulary::kIsCharacter);
  return add(Op::Equal, {left.node, right.node}, {}, itl::kStrict);
}

Lowering::Expr Lowering::unary(const Syntax& node) {
  const std::string_view sign = text(node[Part::Operator]);
  Expr operand = expression(node[Part::Operand]);
  stand_at(node);
  if (sign == "!") return {add(Op::Not, {operand.node}), boolean_};
  if (sign == "+") return operand;
  if (const itl::Node number = unit_.nodes[operand.node]; sign == "-" && number.op == Op::Number) {
    const std::string digits(unit_.text(number.text));
    if (digits[0] != '-' && digits != "0") return {add(Op::Number, {}, '-' + digits), operand.type};
  }
  return arithmetic("-", {add(Op::Number, {}, sign == "~" ? "-1" : "0"), int_}, operand);
}

Lowering::Expr Lowering::store(const Expr& target, const Expr& value) {
  NodeId place = bare(target.node);
  if (const itl::Node read = unit_.nodes[place];
      read.op == Op::Call && unit_.text(read.text) == vocabulary::kConfigured)
    place = unit_.children_of(read)[0];
  const Op op = unit_.nodes[place].op;
  NodeId stored = converted(value, target.type);
  // `b++` and `b += 1` narrow their result unasked.
  if (unit_.nodes[stored].op == Op::Arithmetic && bits_of(target.type) != 0 &&
      bits_of(target.type) < bits_of(value.type))
    stored = narrowed(stored, target.type);
  const bool is_place = op == Op::Variable || (op >= Op::Index && op <= Op::StaticField);
  return {is_place ? assign(place, stored) : stored, target.type};
}

Lowering::Expr Lowering::assignment(const Syntax& node) {
  const Expr target = expression(node[Part::Left]);
  Expr value = expression(node[Part::Right], target.type);
  stand_at(node);
  const std::string_view sign = text(node[Part::Operator]);
  if (sign.size() > 1) value = operation(sign.substr(0, sign.size() - 1), target, value);
  return store(target, value);
}

Lowering::Expr Lowering::update(const Syntax& node, bool is_used) {
  const bool is_prefix = node.first().kind == Kind::Token;
  const bool adds = text(node[Kind::Token]) == "++";
  const Expr target = expression(is_prefix ? node.last() : node.first());
  const Expr one{add(Op::Number, {}, "1"), int_};
  if (is_prefix || !is_used) return store(target, arithmetic(adds ? "+" : "-", target, one));
  const Expr before{variable(temporary()), target.type};
  return {
      add(Op::Block, {assign(before.node, target.node),
                      store(target, arithmetic(adds ? "+" : "-", before, one)).node, before.node}),
      target.type};
}

}  // namespace cocoa::java
