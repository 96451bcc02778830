// Lambdas and method references, which both become closures.
#include <algorithm>
#include <array>

#include "java/lower/lowering.h"

namespace cocoa::java {
namespace {

/// Whether a method's name says that it leaves its object as it is.
bool only_reads(std::string_view method) {
  constexpr std::array<std::string_view, 14> kStarts{
      "get",  "is",     "has",     "to",   "find",   "contains", "equals",
      "size", "stream", "matcher", "test", "length", "indexOf",  "apply"};
  return std::ranges::any_of(kStarts,
                             [&](std::string_view each) { return method.starts_with(each); });
}

/// For a reference such as `Type::name`, the program's method that is likeliest to be meant.
const Method* referenced(const Class* owner, std::string_view name,
                         std::optional<std::size_t> arity) {
  const Method* found = nullptr;
  for (const Class* ancestor :
       owner == nullptr ? std::span<const Class* const>() : owner->lineage) {
    const auto methods = ancestor->methods_by_name.find(name);
    if (methods == ancestor->methods_by_name.end()) continue;
    for (const Method* each : methods->second) {
      if (found == nullptr) found = each;
      if (each->parameters.size() == arity.value_or(1)) return each;
    }
    if (name.empty()) break;
  }
  return found;
}

}  // namespace

Lowering::Shape Lowering::shape_of(const Type& type) {
  if (!type.is_known() || type.dimensions > 0) return {};
  Shape shape{.is_known = true};
  if (const Method* called = functional_method(*type.of)) {
    const Bindings bindings(type, *called->owner);
    for (const Variable& each : called->parameters)
      shape.parameters.push_back(bindings.applied_to(each.type));
    shape.result = bindings.applied_to(called->result);
    return shape;
  }
  const Signature* signature = type.of->signature("()");
  if (signature == nullptr) return {};
  Bindings bindings;
  bindings.bind("$1", type.argument(0));
  bindings.bind("$2", type.argument(1));
  bindings.bind("$3", type.argument(2));
  for (const Type& each : signature->callback)
    shape.parameters.push_back(bindings.applied_to(each));
  shape.result = bindings.applied_to(signature->result);
  return shape;
}

/// Whether the lambda may change the object in the variable `name`.
bool Lowering::changes(const Syntax& lambda, std::string_view name) const {
  const auto is_it = [&](const Syntax& node) {
    return node.kind == Kind::Name && text(node) == name;
  };
  return std::ranges::any_of(lambda.subtree(), [&](const Syntax& node) {
    if (node.kind == Kind::Assignment) return is_it(node.first().first());
    if (node.kind == Kind::MethodReference)
      return text(node.first()) == name && !only_reads(text(node.last()));
    if (node.kind != Kind::Call || only_reads(text(node[Part::Name]))) return false;
    // The program's own methods often fill a collection or a builder that they are given.
    if (node[Part::Object]) return is_it(node[Part::Object]);
    bool is_given = false;
    for (const Syntax& argument : node[Part::Arguments]) is_given = is_given || is_it(argument);
    return is_given;
  });
}

Lowering::Expr Lowering::function(const Syntax& node, const Shape& shape) {
  if (depth_ >= kMaxNesting) return too_deep(node);
  ++depth_;
  stand_at(node);
  Routine own{routine_->is_static, shape.result};
  own.enclosing = std::exchange(routine_, &own);
  own.syntax = &node;
  itl::Function lowered{0, node.line, class_index_};
  lowered.body = node.kind == Kind::Lambda ? lambda_body(node, shape, lowered)
                                           : reference_body(node, shape, lowered);
  lowered.captures = std::move(own.captures);
  routine_ = own.enclosing;
  --depth_;

  stand_at(node);
  own.copies.push_back(build_.add({Op::Closure, at_, static_cast<TextId>(unit_.functions.size())}));
  unit_.functions.push_back(std::move(lowered));
  return {own.copies.size() == 1 ? own.copies[0] : add_all(Op::Block, own.copies),
          own.returned.value_or(Type())};
}

NodeId Lowering::lambda_body(const Syntax& node, const Shape& shape, itl::Function& lowered) {
  const auto add_parameter = [&](const Syntax& written) {
    const std::size_t index = lowered.parameters.size();
    Type type = scope().type(written[Part::Type], written);
    if (!type.is_known() && index < shape.parameters.size()) type = shape.parameters[index];
    const Syntax& name = written.kind == Kind::Name ? written : written[Part::Name];
    lowered.parameters.push_back({declare(text(name), type), reduced(type)});
  };
  const Syntax& parameters = node[Part::Parameters];
  if (parameters.kind == Kind::Name) add_parameter(parameters);
  for (const Syntax& each : parameters) add_parameter(each);
  const Syntax& body = node[Part::Body];
  return body.kind == Kind::Block ? block(body) : add(Op::Block, {return_value(body)});
}

NodeId Lowering::reference_body(const Syntax& node, const Shape& shape, itl::Function& lowered) {
  const bool constructs = text(node).ends_with("new") && node.last().to != node.to;
  Callee callee = qualified(node.first(), constructs ? "" : text(node.last()));
  stand_at(node);
  const bool names_type = !callee.object && node.first().kind != Kind::Super;
  std::optional<std::size_t> arity;
  if (shape.is_known) arity = shape.parameters.size();

  // `Type::name` takes its object as the first argument, unless the method is static.
  bool takes_object = false;
  if (const Method* method = referenced(callee.owner, callee.name, arity)) {
    takes_object = names_type && !constructs && !method->is_static;
    if (!arity) arity = method->parameters.size() + (takes_object ? 1 : 0);
  } else if (names_type && !constructs && callee.owner != nullptr && arity != 0) {
    const Signature* known = callee.owner->signature(callee.name);
    const bool fits = !shape.parameters.empty() && shape.parameters[0].is_known() &&
                      shape.parameters[0].of->is_a(callee.owner);
    takes_object = known != nullptr ? !known->is_static
                                    : callee.name != "valueOf" && (fits || only_reads(callee.name));
  }

  Operands given;
  for (std::size_t index = 0; index < arity.value_or(1); ++index) {
    Type type = index < shape.parameters.size() ? shape.parameters[index] : Type();
    if (takes_object && index == 0 && !(type.is_known() && type.of->is_a(callee.owner)))
      type = {callee.owner};
    lowered.parameters.push_back({temporary(), reduced(type)});
    Expr value{variable(lowered.parameters.back().name), std::move(type)};
    if (takes_object && index == 0) {
      callee = {callee.owner, callee.name, std::move(value), Op::CallMethod};
    } else {
      given.push_back({std::move(value)});
    }
  }
  const Expr result = constructs ? construct(scope().type(node.first()), std::move(given))
                                 : invoke(callee, std::move(given));
  routine_->returned = result.type;
  return add(Op::Block, {add(Op::Return, {result.node})});
}

}  // namespace cocoa::java
