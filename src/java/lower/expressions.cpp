// Literals, arrays, casts and conditionals, and the way to all other expressions.
#include <algorithm>

#include "java/lower/lowering.h"
#include "java/syntax/literals.h"

namespace cocoa::java {

Lowering::Expr Lowering::expression(const Syntax& node, const Type& expected) {
  if (depth_ >= kMaxNesting) return too_deep(node);
  ++depth_;
  if (node) stand_at(node);
  Expr lowered = expression_of_kind(node, expected);
  --depth_;
  return lowered;
}

Lowering::Expr Lowering::expression_of_kind(const Syntax& node, const Type& expected) {
  switch (node.kind) {
    case Kind::Name:
    case Kind::Super:
    case Kind::FieldAccess: return value_of(meaning(node));
    case Kind::This: return self();
    case Kind::Null: return {add(Op::Null)};
    case Kind::True: return {add(Op::True), boolean_};
    case Kind::False: return {add(Op::False), boolean_};
    case Kind::Integer: {
      const std::optional<std::int64_t> number = integer_of_literal(text(node));
      const bool is_long = text(node).ends_with('L') || text(node).ends_with('l');
      return {number ? add(Op::Number, {}, std::to_string(*number)) : unknown(),
              is_long ? universe_.type("long") : int_};
    }
    case Kind::Float: return {unknown(), universe_.type("double")};
    case Kind::Character: return {string(text_of_literal(text(node))), universe_.type("char")};
    case Kind::String: return {string(text_of_literal(text(node))), string_};
    case Kind::ClassLiteral: {
      Type named = scope().type(node.first());
      const NodeId name = named.is_known() ? class_name(*named.of) : unknown();
      return {name, {universe_.named("java.lang.Class"), 0, {}, {std::move(named)}}};
    }
    case Kind::ArrayAccess: {
      const Expr base = expression(node[Part::Array]);
      const NodeId index = without_range(expression(node[Part::Index]));
      stand_at(node);
      const NodeId element = add(Op::Index, {base.node, index});
      // Bytes are copied one by one, as characters are.
      if (base.type.is(Nature::Text)) return {element, universe_.type("char")};
      return typed(element, base.type.dimensions > 0 ? element_of(base.type) : Type());
    }
    case Kind::Call: return call(node);
    case Kind::New: return creation(node);
    case Kind::NewArray: return new_array(node);
    case Kind::Elements: return elements(node, expected);
    case Kind::Lambda:
    case Kind::MethodReference: return {function(node, shape_of(expected)).node, expected};
    case Kind::Assignment: return assignment(node);
    case Kind::Binary: return binary(node);
    case Kind::Unary: return unary(node);
    case Kind::Update: return update(node, true);
    case Kind::Conditional: return conditional(node, expected);
    case Kind::Cast: return cast(node);
    case Kind::InstanceOf: return instance_of(node);
    case Kind::Switch: return switch_of(node, true);
    case Kind::Error: return {block(node)};
    case Kind::Template:
      build_.problem(node.line, "string templates were withdrawn from Java: this was not analysed");
      return {unknown()};
    // Only a syntax error, which is reported, puts anything else here.
    default: return {unknown()};
  }
}

Lowering::Expr Lowering::elements(const Syntax& node, const Type& type) {
  const Type element = type.dimensions > 0 ? element_of(type) : Type();
  std::vector<NodeId> values;
  for (const Syntax& each : node) values.push_back(converted(expression(each, element), element));
  stand_at(node);
  return {array(values), type};
}

Lowering::Expr Lowering::new_array(const Syntax& node) {
  Type type = scope().type(node[Part::Type]);
  std::vector<NodeId> steps;
  for (const Syntax& each : node) {
    if (each.kind == Kind::Length) steps.push_back(expression(each.last()).node);
    if (each.kind == Kind::Length) ++type.dimensions;
    if (each.kind == Kind::Dimensions)
      type.dimensions += static_cast<unsigned>(std::ranges::count(text(each), '['));
  }
  if (node[Part::Value]) return elements(node[Part::Value], type);
  stand_at(node);
  steps.push_back(add(Op::Cast, {unknown()}, vocabulary::kArray));
  return {add_all(Op::Block, steps), std::move(type)};
}

/// The type of a value that has one of these two. It holds text if either does.
Type Lowering::either(const Type& a, const Type& b) {
  if (a.is_textless() != b.is_textless()) return a.is_textless() ? b : a;
  return !a.is_known() || (b.is_known() && a.of->is_a(b.of) && a.of != b.of) ? b : a;
}

Lowering::Expr Lowering::conditional(const Syntax& node, const Type& expected) {
  const NodeId condition = expression(node[Part::Condition]).node;
  const Expr yes = expression(node[Part::Consequence], expected);
  const Expr no = expression(node[Part::Alternative], expected);
  stand_at(node);
  const auto is_null = [&](const Expr& each) { return unit_.nodes[each.node].op == Op::Null; };
  Type type = either(yes.type, no.type);
  if (is_null(yes) != is_null(no)) type = is_null(yes) ? no.type : yes.type;
  return {add(Op::Conditional, {condition, yes.node, no.node}), std::move(type)};
}

Lowering::Expr Lowering::cast(const Syntax& node) {
  Type type = scope().type(node[Part::Type]);
  const Expr value = expression(node[Part::Value], type);
  stand_at(node);
  if (const int from = bits_of(value.type), to = bits_of(type); from != 0 && to != 0 && from != to)
    return {
        to < from ? narrowed(value.node, type) : add(Op::Cast, {value.node}, vocabulary::kWidened),
        type};
  if (type.is_textless()) return typed(value.node, std::move(type));
  return {value.node, std::move(type)};
}

}  // namespace cocoa::java
