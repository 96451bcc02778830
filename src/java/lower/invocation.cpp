// Calls of the program's own methods: the overload, the types of lambdas, and the result's type.
#include <algorithm>

#include "java/lower/lowering.h"

namespace cocoa::java {
namespace {

const Type& declared_type(const Method& method, std::size_t index) {
  static const Type none;
  if (method.parameters.empty()) return none;
  return method.parameters[std::min(index, method.parameters.size() - 1)].type;
}

}  // namespace

Lowering::Expr Lowering::invoke(const Callee& callee, Operands operands) {
  if (callee.owner == nullptr || !callee.owner->is_program())
    return invoke_library(callee, std::move(operands));
  std::vector<Actual> actuals;
  for (const Operand& each : operands) {
    Actual& actual = actuals.emplace_back(Actual{
        each.value.type, unit_.nodes[each.value.node].op == Op::Null, each.function != nullptr});
    if (each.function == nullptr || each.function->kind != Kind::Lambda) continue;
    const Syntax& parameters = (*each.function)[Part::Parameters];
    actual.arity = parameters.kind == Kind::Name ? 1 : parameters.count();
  }
  const Methods methods = choose_overload(*callee.owner, callee.name, actuals);
  if (methods.empty()) return invoke_library(callee, std::move(operands));
  return invoke_declared(callee, methods, std::move(operands), actuals);
}

Lowering::Expr Lowering::invoke_declared(const Callee& callee, const Methods& methods,
                                         Operands operands, std::span<const Actual> actuals) {
  const Method& first = *methods[0];
  const itl::Position place = at_;
  const auto parameter = [&](const Method& method, std::size_t index) {
    const bool is_listed = index + 1 >= method.parameters.size() && lists_last(method, actuals);
    return is_listed ? element_of(declared_type(method, index)) : declared_type(method, index);
  };
  Bindings bindings;
  if (callee.object && !first.is_static) bindings = Bindings(callee.object->type, *first.owner);
  for (std::size_t index = 0; index < operands.size() && !first.type_parameters.empty(); ++index)
    bindings.infer(parameter(first, index), operands[index].value.type);
  for (std::size_t index = 0; index < operands.size(); ++index) {
    if (operands[index].function == nullptr) continue;
    Shape shape = shape_of(parameter(first, index));
    const Type result = std::exchange(shape.result, {});
    for (Type& each : shape.parameters) each = bindings.applied_to(each);
    const Expr lowered = function(*operands[index].function, shape);
    bindings.infer(result, lowered.type);
    operands[index].value.node = lowered.node;
  }
  at_ = place;

  // Where the overload is not decided, any of them may run, on operands that are evaluated once.
  Callee shared = callee;
  std::vector<NodeId> steps;
  const auto keep = [&](NodeId& node) {
    const NodeId copy = variable(temporary());
    steps.push_back(assign(copy, std::exchange(node, copy)));
  };
  if (methods.size() > 1 && shared.object) keep(shared.object->node);
  for (Operand& each : methods.size() > 1 ? std::span(operands) : std::span<Operand>())
    keep(each.value.node);

  NodeId any = 0;
  Type result = bindings.applied_to(first.result);
  for (const Method* method : methods) {
    std::vector<NodeId> arguments;
    for (const Operand& each : operands) arguments.push_back(each.value.node);
    if (const std::size_t fixed = method->parameters.size() - 1;
        lists_last(*method, actuals) && fixed <= arguments.size()) {
      const NodeId listed = array(std::span(arguments).subspan(fixed));
      arguments.resize(fixed);
      arguments.push_back(listed);
    }
    Callee own = shared;
    if (method->is_static) own = {method->owner, method->name};
    const NodeId one = call_node(own, method->slots[0], arguments);
    any = any == 0 ? one : add(Op::Conditional, {unknown(), any, one});
    if (method->result.of != first.result.of) result = {};
  }
  if (!steps.empty()) {
    steps.push_back(any);
    any = add_all(Op::Block, steps);
  }
  // The builder holds a body to the type that it declares.
  if (first.has_body && first.result.is_textless()) return {any, std::move(result)};
  return typed(any, std::move(result));
}

NodeId Lowering::call_node(const Callee& callee, std::string_view slot,
                           std::span<const NodeId> arguments) {
  const bool is_typed = callee.owner != nullptr && callee.owner->name != "java.lang.Object";
  std::vector<NodeId> parts;
  if (callee.op == Op::CallMethod) {
    parts.push_back(callee.object->node);
  } else {
    parts.push_back(callee.owner == nullptr ? unknown() : class_name(*callee.owner));
    // `this(...)` goes on with the same object.
    if (callee.op == Op::CallStatic && callee.name.empty() && callee.owner == class_)
      parts[0] = add(Op::OwnClass);
  }
  if (callee.op != Op::New) parts.push_back(string(slot));
  parts.insert(parts.end(), arguments.begin(), arguments.end());
  parts.insert(parts.end(), callee.hidden.begin(), callee.hidden.end());
  if (callee.op == Op::New) return add_all(Op::New, parts, slot);
  return add_all(
      callee.op, parts,
      callee.op == Op::CallMethod && is_typed ? std::string_view(callee.owner->name) : "");
}

}  // namespace cocoa::java
