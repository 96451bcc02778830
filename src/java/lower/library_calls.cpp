// Calls of methods that the program does not declare. The rules say what they do, and
// signatures.txt which types they have.
#include <algorithm>

#include "java/lower/lowering.h"

namespace cocoa::java {
namespace {

/// The library's class, among those of the object's lineage, whose type arguments $1 and $2 are.
Type seen_by_library(const Type& object) {
  if (!object.is_known() || object.dimensions > 0) return {};
  const auto library = std::ranges::find_if_not(object.of->lineage, &Class::is_program);
  return library == object.of->lineage.end() ? Type() : as_ancestor(object, **library);
}

/// Whether a method holds on to its last argument, as a collection does.
bool keeps_number(std::string_view method) {
  return method == "add" || method == "put" || method == "set" || method == "addElement" ||
         method == "writeObject" || method == "valueOf";
}

/// Whether a method's number is one that it reads, and not a length or a count.
bool reads_number(std::string_view method) {
  return method.starts_with("parse") || method.ends_with("Value") || method == "valueOf" ||
         method == "decode" || method.ends_with("Int") || method.ends_with("Long");
}

}  // namespace

Lowering::Expr Lowering::invoke_library(const Callee& callee, Operands operands) {
  // Where a chain of calls has lost its type, a stream shows by its methods.
  if (callee.owner == nullptr && callee.object) {
    const bool takes_function = operands.size() == 1 && operands[0].function != nullptr;
    const Class* likely =
        universe_.named(takes_function ? "java.util.stream.Stream" : "java.util.Collection");
    if ((takes_function || callee.name == "stream") && callee.name != "forEach" &&
        likely->signature(callee.name) != nullptr)
      return invoke_library({likely, callee.name, callee.object, callee.op}, std::move(operands));
  }
  const Signature* signature =
      callee.owner == nullptr ? nullptr : callee.owner->signature(callee.name);
  if (signature == nullptr) {
    if (auto special = enum_method(callee, operands)) return std::move(*special);
    if (auto special = universal_method(callee, operands)) return std::move(*special);
    if (callee.owner == nullptr) signature = string_.of->signature(callee.name);
    if (signature == nullptr)
      signature = universe_.named("java.lang.Object")->signature(callee.name);
  }
  if (auto special = mapper_call(callee, operands)) return std::move(*special);
  if (callee.name == "abs" && operands.size() == 1 && operands[0].value.type.is(Nature::Whole))
    return {add(Op::Cast, {operands[0].value.node}, vocabulary::kMagnitude),
            operands[0].value.type};

  const Type object = callee.object ? callee.object->type : Type();
  const Type seen = seen_by_library(object);
  Bindings bindings;
  bindings.bind("$this", object);
  bindings.bind("$1", seen.argument(0));
  bindings.bind("$2", seen.argument(1));
  if (!operands.empty()) {
    bindings.bind("$first", operands[0].value.type);
    bindings.bind("$element", element_of(operands[0].value.type));
    bindings.bind("$last", operands.back().value.type);
  }
  const itl::Position place = at_;
  std::vector<NodeId> arguments;
  for (Operand& each : operands) {
    if (each.value.type.is_a("java.lang.Class"))
      bindings.bind("$class", each.value.type.argument(0));
    if (each.function != nullptr) {
      Shape shape{{seen.argument(0), seen.argument(seen.arguments.size() > 1 ? 1 : 0)}};
      if (signature != nullptr && !signature->callback.empty()) {
        shape = {.is_known = true};
        for (const Type& given : signature->callback)
          shape.parameters.push_back(bindings.applied_to(given));
      }
      each.value = function(*each.function, shape);
      bindings.bind("$returned", each.value.type);
      bindings.bind("$inner", element_of(each.value.type));
    }
    const bool is_kept =
        &each == &operands.back() && keeps_number(callee.name) && callee.owner != string_.of;
    arguments.push_back(is_kept || each.function != nullptr ? each.value.node
                                                            : without_range(each.value));
  }
  at_ = place;
  NodeId node = call_node(callee, slot_for(callee.name, arguments.size()), arguments);
  if (!arguments.empty() && unit_.nodes[arguments[0]].op == Op::String &&
      (callee.name == "getProperty" || callee.name == "getRequiredProperty")) {
    const std::string key(unit_.text(unit_.nodes[arguments[0]].text));
    // Where no file sets it, it has its default.
    if (!resources_.settings.contains(key) && arguments.size() == 2 &&
        unit_.nodes[arguments[1]].op == Op::String)
      return {add(Op::Call, {node, arguments[1]}, vocabulary::kConfigured), string_};
    node = configured(node, key);
  }

  if (callee.name == "hasErrors" && !routine_->validation.empty()) {
    std::vector<NodeId> checked = routine_->validation;
    checked.push_back(add(Op::False));
    return {add(Op::Or, {node, add_all(Op::Block, checked)}), boolean_};
  }
  if (signature == nullptr || callee.name.empty()) return {node};
  Type result = bindings.applied_to(signature->result);
  if (callee.name == "collect" && result.is_a("java.util.Collection"))
    result.arguments = seen.arguments;
  if (result.is(Nature::Whole) && signature->result.variable.empty() && !reads_number(callee.name))
    return {add(Op::Cast, {node}, vocabulary::kValue), std::move(result)};
  // Models tell a stream from a text or a path by its class, and an object read from JSON has the
  // fields of its own.
  if (result.is_a("java.io.InputStream") || result.is_a("java.io.Reader") ||
      (result.is(Nature::Object) && result.dimensions == 0 && result.is_known() &&
       result.of->is_program() && signature->result.variable == "$class"))
    return {add(Op::Cast, {node}, result.of->name), result};
  return typed(node, std::move(result));
}

NodeId Lowering::configured(NodeId value, std::string_view key) {
  const auto found = resources_.settings.find(std::string(key));
  if (found == resources_.settings.end()) return value;
  std::vector<NodeId> arguments{value};
  for (const std::string& each : found->second) arguments.push_back(string(each));
  return add_all(Op::Call, arguments, vocabulary::kConfigured);
}

/// The methods of Object, for a class that has not overridden them.
std::optional<Lowering::Expr> Lowering::universal_method(const Callee& callee,
                                                         const Operands& operands) {
  // `super.toString()` has no object of its own.
  const auto object = [&] { return callee.object ? *callee.object : self(); };
  if (callee.name == "equals" && operands.size() == 1 && callee.object &&
      operands[0].function == nullptr)
    return Expr{equality(*callee.object, operands[0].value), boolean_};
  if (!operands.empty()) return std::nullopt;
  if (callee.name == "getClass") {
    return Expr{add(Op::Cast, {object().node}, vocabulary::kClassOf),
                universe_.type("java.lang.Class")};
  }
  const bool may_be_overridden = callee.owner != nullptr && callee.owner->is_program() &&
                                 (callee.owner->is_interface() || callee.owner->is_abstract);
  if (callee.name == "clone") {
    const Expr original = object();
    return Expr{add(Op::Clone, {original.node}), original.type};
  }
  if (callee.name == "toString" && callee.object && !may_be_overridden)
    return Expr{add(Op::Cast, {without_range(*callee.object)}, vocabulary::kText), string_};
  return std::nullopt;
}

std::optional<Lowering::Expr> Lowering::enum_method(const Callee& callee,
                                                    const Operands& operands) {
  if (callee.owner == nullptr || callee.owner->kind != Kind::Enum) return std::nullopt;
  if (callee.name == "name" && callee.object)
    return Expr{typed(callee.object->node, {callee.owner}).node, string_};
  if (callee.name == "valueOf" && operands.size() == 1 && operands[0].function == nullptr) {
    const Callee library{universe_.named("java.lang.Enum"), callee.name};
    return typed(call_node(library, slot_for(callee.name, 1), {&operands[0].value.node, 1}),
                 {callee.owner});
  }
  if (callee.name != "values" || !operands.empty()) return std::nullopt;
  return Expr{add(Op::Cast, {unknown()}, vocabulary::kArray), {callee.owner, 1}};
}

}  // namespace cocoa::java
