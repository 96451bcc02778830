#include "php/ascii.h"
#include "php/literals.h"
#include "php/lowering.h"

namespace cocoa::php {
namespace {

std::string_view cast_target(std::string_view type) {
  if (is_any_word(type, "int", "integer")) return "int";
  if (is_any_word(type, "float", "double", "real")) return "float";
  if (is_any_word(type, "bool", "boolean")) return "bool";
  if (is_any_word(type, "string", "binary")) return "string";
  if (is_word(type, "array")) return "array";
  return is_word(type, "object") ? "object" : "null";
}

bool is_place(Op op) { return op >= Op::Variable && op <= Op::StaticField; }

}  // namespace

NodeId Lowering::unary(const Syntax& node) {
  const Kind kind = kind_at(node.begin);
  const Syntax& operand = tree_.child(node, 0);
  if (kind == Kind::Minus && operand.rule == Rule::Atom && kind_at(operand.begin) == Kind::Number) {
    return build_.add(
        {Op::Number, at(node), build_.text('-' + number_value(written(operand.begin)))});
  }
  // In PHP, only `!` binds less tightly than `instanceof`.
  if (kind != Kind::Bang && operand.rule == Rule::Binary &&
      operator_of(operand) == Kind::InstanceOf) {
    return build_.add({Op::InstanceOf, at(node)},
                      {prefixed(kind, node, expression(tree_.child(operand, 0))),
                       class_reference(tree_.child(operand, 1))});
  }
  return prefixed(kind, node, expression(operand));
}

NodeId Lowering::prefixed(Kind kind, const Syntax& node, NodeId operand) {
  switch (kind) {
    case Kind::Bang: return build_.add({Op::Not, at(node)}, {operand});
    case Kind::Clone: return build_.add({Op::Clone, at(node)}, {operand});
    case Kind::Cast: {
      const Token& cast = terminal(node.begin);
      return build_.add({Op::Cast, lines_.position(cast.offset - cast.detail),
                         build_.text(cast_target(written(node.begin)))},
                        {operand});
    }
    default:
      return build_.add({Op::Arithmetic, at(node), build_.text(written(node.begin))}, {operand});
  }
}

NodeId Lowering::binary(const Syntax& node) {
  const Syntax& left = tree_.child(node, 0);
  const Syntax& right = tree_.child(node, 1);
  const Kind kind = operator_of(node);
  const auto both = [&](Op op, TextId text, std::uint8_t flags) {
    return build_.add({op, at(node), text, flags}, {expression(left), expression(right)});
  };
  switch (kind) {
    case Kind::Dot: return concat(at(node), 0, node);
    case Kind::Plus: return flat(Op::Add, node);
    case Kind::And:
    case Kind::BothAmpersands: return flat(Op::And, node);
    case Kind::Or:
    case Kind::BothBars: return flat(Op::Or, node);
    case Kind::Coalesce: return coalesce(node);
    case Kind::Pipe: return pipe(node);
    case Kind::InstanceOf:
      return build_.add({Op::InstanceOf, at(node)}, {expression(left), class_reference(right)});
    case Kind::Equal: return both(Op::Equal, 0, 0);
    case Kind::Identical: return both(Op::Equal, 0, itl::kStrict);
    case Kind::NotEqual:
    case Kind::Unequal: return build_.add({Op::Not, at(node)}, {both(Op::Equal, 0, 0)});
    case Kind::NotIdentical:
      return build_.add({Op::Not, at(node)}, {both(Op::Equal, 0, itl::kStrict)});
    case Kind::Less:
    case Kind::LessEqual:
    case Kind::Greater:
    case Kind::GreaterEqual:
    case Kind::Xor: return both(Op::Compare, build_.text(spelling(kind)), 0);
    default: return flat(Op::Arithmetic, node);
  }
}

/// A node that will have two parents. Readers visit it once for each, so nesting doubles their
/// work.
NodeId Lowering::shared_target(const Syntax& node) {
  constexpr unsigned kMaxSharing = 4;
  const Level level(shared_depth_);
  if (shared_depth_ <= kMaxSharing) return expression(node);
  build_.problem(at(node).line,
                 "compound assignments are nested in each other's targets more than "
                 "4 deep: this part was not analysed");
  return temporary(at(node));
}

/// The grammar also takes a call, or in a `foreach` anything, as a target.
NodeId Lowering::assignable(const Syntax& node, NodeId target, bool may_be_pattern) {
  const Op op = lowered(target).op;
  if (is_place(op) || (may_be_pattern && op == Op::Array)) return target;
  build_.problem(at(node).line, "syntax error: an assignment to something that is not a variable");
  return temporary(at(node));
}

NodeId Lowering::assignment(const Syntax& node) {
  const Syntax& left = tree_.child(node, 0);
  const Syntax& right = tree_.child(node, 1);
  const itl::Position position = at(node);
  if (left.rule == Rule::Variable && kind_at(left.begin) == Kind::Print) {
    return build_.add({Op::Output, position}, {expression(right)});
  }
  if (left.rule == Rule::Variable && kind_at(left.begin) == Kind::YieldFrom) {
    scope_.yields = true;
    return build_.add({Op::Yield, position, 0, itl::kSpread}, {0, expression(right)});
  }

  const Kind kind = operator_of(node);
  const bool is_plain = kind == Kind::Assign;
  const NodeId target =
      assignable(node, is_plain ? expression(left) : shared_target(left), is_plain);
  const auto combined = [&](Op op, std::string_view text) {
    return build_.add({op, position, build_.text(text)}, {target, expression(right)});
  };
  const std::string_view sign = written(left.end);
  const NodeId assigned = kind == Kind::Assign       ? expression(right)
                          : kind == Kind::DotAssign  ? concat(position, target, right)
                          : kind == Kind::PlusAssign ? combined(Op::Add, "")
                          : kind == Kind::CoalesceAssign
                              ? combined(Op::Coalesce, "")
                              : combined(Op::Arithmetic, sign.substr(0, sign.size() - 1));
  return build_.add({Op::Assign, position}, {target, assigned});
}

NodeId Lowering::alias(const Syntax& node) {
  const NodeId target = assignable(node, expression(tree_.child(node, 0)), true);
  const auto bind = [&](NodeId source) {
    // A call may return a reference. Any other result is no place, so it is simply assigned.
    const Op from = lowered(source).op;
    const bool is_call = from == Op::Call || from == Op::CallMethod || from == Op::CallStatic;
    const bool joins = is_call ? lowered(target).op == Op::Variable
                               : is_place(from) && is_place(lowered(target).op);
    return build_.add({joins ? Op::Alias : Op::Assign, at(node)}, {target, source});
  };

  // The grammar gives `$a = &$b && $c` all of its right side, but PHP gives it only the `$b`.
  const Syntax& right = tree_.child(node, 1);
  const Syntax* first = &right;
  while (first->rule == Rule::Binary || first->rule == Rule::Conditional)
    first = &tree_.child(*first, 0);
  if (first == &right || first->rule == Rule::Absent) return bind(expression(right));
  const NodeId bound = bind(expression(*first));
  pieces_[&unwrapped(*first)] = bound;
  return expression(right);
}

NodeId Lowering::update(const Syntax& node) {
  const Syntax& operand = tree_.child(node, 0);
  const NodeId target = assignable(node, shared_target(operand), false);
  const std::string_view sign = written(operand.begin == node.begin ? operand.end : node.begin);
  const NodeId stepped = build_.add({Op::Arithmetic, at(node), build_.text(sign)}, {target});
  return build_.add({Op::Assign, at(node)}, {target, stepped});
}

}  // namespace cocoa::php
