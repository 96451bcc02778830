// Methods and constructors, written or generated.
#include <algorithm>

#include "java/lower/lowering.h"

namespace cocoa::java {
namespace {

itl::Role role_of(const Method& method) {
  const Class& owner = *method.owner;
  if (method.name.empty()) return itl::Role::Constructor;
  if (method.parameters.empty()) {
    if (method.name == "toString") return itl::Role::ToString;
    if (method.name == "iterator" && owner.is_a("java.lang.Iterable")) return itl::Role::Iterate;
    if (method.name == "next" && owner.is_a("java.util.Iterator")) return itl::Role::Current;
  }
  // A library calls such an object as it would a lambda.
  const Signature* functional = owner.signature("()");
  const bool is_called = functional != nullptr
                             ? owner.signature(method.name) != nullptr
                             : owner.is_anonymous && &method == &owner.methods.front();
  return is_called && method.is_public ? itl::Role::Invoke : itl::Role::Plain;
}

}  // namespace

void Lowering::lower_method(const Method& method) {
  const Syntax& header = *method.syntax ? *method.syntax : *class_->syntax;
  const Syntax& name = header[Part::Name] ? header[Part::Name] : header;
  stand_at(method.field != nullptr && *method.field->syntax ? *method.field->syntax : name);
  Routine own{method.is_static, method.result};
  routine_ = &own;
  const std::size_t outer_types = file_.local_types.size();
  for (const Type& each : method.type_parameters)
    file_.local_types.emplace_back(each.variable, each);

  itl::Function lowered{0, at_.line, class_index_, role_of(method)};
  lowered.is_method = true;
  lowered.is_static = method.is_static;
  lowered.is_public = !method.is_private;
  lowered.result = reduced(method.result);
  lowered.annotations = annotations(method);
  for (const itl::Annotation& each : lowered.annotations) lowered.attributes.push_back(each.name);
  for (const Variable& each : method.parameters) {
    lowered.parameters.push_back({declare(each.name, each.type), reduced(each.type)});
    lowered.parameters.back().annotations = annotations(each);
  }

  std::vector<NodeId> statements;
  for (const Variable& each : method.name.empty() ? class_->fields : std::span<const Variable>()) {
    if (!each.is_hidden) continue;
    lowered.parameters.push_back({temporary(each.name), reduced(each.type)});
    statements.push_back(
        assign(field(add(Op::This), each.name), variable(lowered.parameters.back().name)));
  }
  own.endpoint = endpoint_of(method);
  lowered.is_entry = own.endpoint.has_value();
  if (own.endpoint) bind_request(method, statements);
  if (method.name == "main" && method.has_body && own.locals.size() == 1 &&
      own.locals[0].type.dimensions == 1) {
    const NodeId words =
        add(Op::Cast, {add(Op::Call, {}, vocabulary::kCommandLine)}, vocabulary::kArray);
    const NodeId given = variable(own.locals[0].spelled);
    statements.push_back(assign(given, add(Op::Conditional, {unknown(), given, words})));
  }

  NodeId body = 0;
  if (method.name.empty()) {
    body = constructor_body(method);
  } else if (method.body != Method::Body::Written) {
    body = add(Op::Block, {generated_body(method)});
  } else {
    body = method.has_body ? block(header[Part::Body]) : mapper_body(method);
  }
  if (body != 0) statements.push_back(body);
  lowered.body = body == 0 || statements.size() == 1 ? body : add_all(Op::Block, statements);

  for (const std::string& slot : method.slots) {
    lowered.name = build_.text(slot);
    unit_.classes[class_index_].methods.push_back(
        static_cast<std::uint32_t>(unit_.functions.size()));
    unit_.functions.push_back(lowered);
    lowered.is_entry = false;
  }
  file_.local_types.resize(outer_types);
  routine_ = nullptr;
}

NodeId Lowering::constructor_body(const Method& method) {
  const Syntax& written = (*method.syntax)[Part::Body];
  std::vector<NodeId> statements;
  if (!written[Kind::Delegation]) {
    Operands forwarded;
    for (const Local& each :
         method.body == Method::Body::Forwarding ? routine_->locals : std::span<const Local>())
      forwarded.push_back({{variable(each.spelled), each.type}});
    statements.push_back(call_parent_constructor(std::move(forwarded)));
  }
  if (written) statements.push_back(block(written));
  if (method.body == Method::Body::Fields || method.syntax->kind == Kind::CompactConstructor) {
    for (const Variable& each : method.parameters)
      statements.push_back(
          assign(field(add(Op::This), each.name), variable(build_.text(each.name))));
  }
  return add_all(Op::Block, statements);
}

NodeId Lowering::delegation(const Syntax& node) {
  const NodeId outer = node[Part::Object] ? expression(node[Part::Object]).node : 0;
  Operands given = operands(node[Part::Arguments]);
  stand_at(node);
  if (node[Part::Constructor].kind == Kind::Super)
    return call_parent_constructor(std::move(given), outer);
  return invoke({.owner = class_, .hidden = hidden_arguments(*class_)}, std::move(given)).node;
}

/// The class's own initialisers follow it.
NodeId Lowering::call_parent_constructor(Operands operands, NodeId outer) {
  std::vector<NodeId> statements;
  const Class* parent = class_->parent.of;
  if (parent != nullptr && (parent->is_program() || !operands.empty())) {
    const Callee callee{.owner = parent, .hidden = hidden_arguments(*parent, outer)};
    statements.push_back(invoke(callee, std::move(operands)).node);
  }
  if (initialisers_ != 0) statements.push_back(initialisers_);
  return add_all(Op::Block, statements);
}

NodeId Lowering::generated_body(const Method& method) {
  using enum Method::Body;
  const auto own = [&](const Variable& each) {
    return each.owner != nullptr ? read_field(self(), each)
                                 : Expr{field(add(Op::This), each.name), each.type};
  };
  const auto given = [&] {
    return Expr{variable(routine_->locals[0].spelled), method.field->type};
  };
  switch (method.body) {
    case Getter: return add(Op::Return, {own(*method.field).node});
    case Setter:
      return add(Op::Block,
                 {store(own(*method.field), given()).node, add(Op::Return, {self().node})});
    case Adder: {
      const NodeId end = add(Op::Index, {own(*method.field).node, 0});
      return add(Op::Block, {assign(end, given().node), add(Op::Return, {self().node})});
    }
    case NewBuilder: return add(Op::Return, {construct(method.result, {}).node});
    case Build: {
      Operands parts;
      for (const Variable& each : method.target->parameters) parts.push_back({own(each)});
      const Callee target{method.target->owner, method.target->name};
      return add(Op::Return, {target.name.empty() ? construct({target.owner}, parts).node
                                                  : invoke(target, parts).node});
    }
    case Description: {
      std::vector<Expr> parts{{string(class_->simple_name), string_}};
      for (const Variable& each : class_->fields) {
        if (!each.is_static && !each.is_hidden && !each.type.is_textless() &&
            each.annotation("Exclude") == nullptr)
          parts.push_back({field(add(Op::This), each.name), string_});
      }
      return add(Op::Return, {sum(parts).node});
    }
    default: return generated_copy(method);
  }
}

/// For a method that returns the object's fields in another object.
NodeId Lowering::generated_copy(const Method& method) {
  const NodeId copy = variable(temporary());
  std::vector<NodeId> statements;
  if (method.body == Method::Body::Wither) {
    statements = {assign(copy, add(Op::Clone, {add(Op::This)})),
                  assign(field(copy, method.field->name), variable(routine_->locals[0].spelled))};
  } else {
    statements = {assign(copy, construct(method.result, {}).node)};
    for (const Variable& each : class_->fields) {
      if (!each.is_static && !each.type.is_textless())
        statements.push_back(assign(field(copy, each.name), field(add(Op::This), each.name)));
    }
  }
  statements.push_back(add(Op::Return, {copy}));
  return add_all(Op::Block, statements);
}

}  // namespace cocoa::java
