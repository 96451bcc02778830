// Statements other than switches and jumps.
#include "java/lower/lowering.h"
#include "java/types/declare.h"

namespace cocoa::java {

NodeId Lowering::statement(const Syntax& node) {
  if (depth_ >= kMaxNesting) return too_deep(node).node;
  ++depth_;
  const NodeId lowered = statement_of_kind(node, {});
  --depth_;
  return lowered;
}

NodeId Lowering::statement_of_kind(const Syntax& node, std::string_view label) {
  if (node) stand_at(node);
  switch (node.kind) {
    case Kind::Absent:
    case Kind::Error:
    case Kind::Block:
    case Kind::Synchronized: return block(node);
    case Kind::Field:
    case Kind::Locals: return locals(node);
    case Kind::If: return if_chain(node);
    case Kind::While:
    case Kind::DoWhile:
    case Kind::For: return loop(node, label);
    case Kind::ForEach: return for_each(node, label);
    case Kind::Labelled: return labelled(node);
    case Kind::Break:
    case Kind::Continue: return jump(node);
    case Kind::Return: return node.first() ? return_value(node.first()) : add(Op::Return, {0});
    case Kind::Yield: return yield(node.first());
    case Kind::Throw: {
      const NodeId thrown = expression(node.first()).node;
      stand_at(node);
      return add(Op::Throw, {thrown});
    }
    case Kind::Try: return try_statement(node);
    // Assertions are off unless the runtime is told otherwise, so they guard nothing.
    case Kind::Assert: return expression(node.first()).node;
    case Kind::Delegation: return delegation(node);
    case Kind::Switch: return switch_of(node, false).node;
    case Kind::Update: return update(node, false).node;
    default:
      if (!declares_class(node.kind)) return bare(expression(node).node);
      local_class(node);
      return add(Op::Block);
  }
}

/// Any statement may stand for a block of one, as the body of a loop does.
NodeId Lowering::block(const Syntax& node) {
  const std::size_t outer_locals = routine_->locals.size();
  const std::size_t outer_types = file_.local_types.size();
  std::vector<NodeId> statements;
  if (node.kind <= Kind::Error || node.kind == Kind::Block || node.kind == Kind::Synchronized) {
    for (const Syntax& each : node) statements.push_back(statement(each));
  } else {
    statements.push_back(statement(node));
  }
  // What a broken statement declares is still in scope after it.
  if (node.kind != Kind::Error) routine_->locals.resize(outer_locals);
  file_.local_types.resize(outer_types);
  if (node) stand_at(node);
  return add_all(Op::Block, statements);
}

NodeId Lowering::locals(const Syntax& node) {
  std::vector<NodeId> statements;
  for (const Syntax& each : node) {
    if (each.kind != Kind::Declarator) continue;
    if (const NodeId assigned = initialised(each, scope().type(node[Part::Type], each)))
      statements.push_back(assigned);
  }
  return statements.size() == 1 ? statements[0] : add_all(Op::Block, statements);
}

/// Declares a variable. Gives its assignment, or None if it has no value yet.
NodeId Lowering::initialised(const Syntax& declarator, Type type) {
  const std::string_view name = text(declarator[Part::Name]);
  if (!declarator[Part::Value]) {
    declare(name, std::move(type));
    return 0;
  }
  const Expr value = expression(declarator[Part::Value], type);
  stand_at(declarator);
  const NodeId assigned = converted(value, type);
  if (!type.is_known() && type.variable.empty()) type = value.type;
  return assign(variable(declare(name, std::move(type))), assigned);
}

NodeId Lowering::if_chain(const Syntax& node) {
  std::vector<NodeId> parts;
  const Syntax* link = &node;
  for (; link->kind == Kind::If; link = &(*link)[Part::Alternative]) {
    parts.push_back(expression((*link)[Part::Condition]).node);
    parts.push_back(block((*link)[Part::Consequence]));
  }
  parts.push_back(*link ? block(*link) : 0);
  stand_at(node);
  return add_all(Op::If, parts);
}

NodeId Lowering::loop(const Syntax& node, std::string_view label) {
  const std::size_t outer_locals = routine_->locals.size();
  std::vector<NodeId> before;
  std::vector<NodeId> steps;
  for (const Syntax& each : node) {
    if (each.part == Part::Init) before.push_back(statement(each));
  }
  const NodeId condition = node[Part::Condition] ? expression(node[Part::Condition]).node : 0;
  routine_->jumps.push_back({Jump::Kind::Loop, label});
  const NodeId body = block(node[Part::Body]);
  routine_->jumps.pop_back();
  for (const Syntax& each : node) {
    if (each.part == Part::Update) steps.push_back(statement(each));
  }
  routine_->locals.resize(outer_locals);
  stand_at(node);
  before.push_back(add(Op::Loop, {condition, body, steps.empty() ? 0 : add_all(Op::Block, steps)},
                       {}, node.kind == Kind::DoWhile ? itl::kBodyFirst : 0));
  return before.size() == 1 ? before[0] : add_all(Op::Block, before);
}

NodeId Lowering::for_each(const Syntax& node, std::string_view label) {
  const Expr subject = expression(node[Part::Value]);
  Type type = scope().type(node[Part::Type], node);
  if (!type.is_known()) type = element_of(subject.type);
  stand_at(node);
  const NodeId all = add(Op::Cast, {subject.node}, vocabulary::kElements);
  const NodeId element = variable(declare(text(node[Part::Name]), type));
  const std::size_t outer_locals = routine_->locals.size() - 1;
  routine_->jumps.push_back({Jump::Kind::Loop, label});
  NodeId body = block(node[Part::Body]);
  routine_->jumps.pop_back();
  routine_->locals.resize(outer_locals);
  stand_at(node);
  if (type.is_textless()) body = add(Op::Block, {assign(element, typed(element, type).node), body});
  return add(Op::Each, {all, 0, element, body});
}

NodeId Lowering::try_statement(const Syntax& node) {
  const std::size_t outer_locals = routine_->locals.size();
  std::vector<NodeId> body;
  for (const Syntax& each : node) {
    if (each.kind == Kind::Resource && each[Part::Value])
      body.push_back(initialised(each, scope().type(each[Part::Type], each)));
  }
  body.push_back(block(node[Part::Body]));
  routine_->locals.resize(outer_locals);

  const Syntax& finally = node[Kind::Finally];
  std::vector<NodeId> parts{add_all(Op::Block, body), finally ? block(finally[Kind::Block]) : 0};
  for (const Syntax& each : node) {
    if (each.kind == Kind::Catch) parts.push_back(catch_clause(each));
  }
  stand_at(node);
  return add_all(Op::Try, parts);
}

NodeId Lowering::catch_clause(const Syntax& node) {
  const Syntax& parameter = node[Kind::CatchParameter];
  stand_at(node);
  std::vector<NodeId> parts(2);
  Type caught;
  for (const Syntax& each : parameter[Kind::CatchTypes]) {
    const Type type = scope().type(each);
    if (!type.is_known()) continue;
    caught = parts.size() == 2 ? type : universe_.type("java.lang.Exception");
    parts.push_back(class_name(*type.of));
  }
  const std::size_t outer_locals = routine_->locals.size();
  parts[0] = variable(declare(text(parameter[Part::Name]), caught));
  parts[1] = block(node[Part::Body]);
  routine_->locals.resize(outer_locals);
  return add_all(Op::Catch, parts);
}

NodeId Lowering::return_value(const Syntax& value) {
  const itl::Position start = at_;
  const Expr result = expression(value, routine_->result);
  at_ = start;
  routine_->returned = routine_->returned ? either(*routine_->returned, result.type) : result.type;
  return add(Op::Return, {routine_->endpoint ? answer(result) : result.node});
}

}  // namespace cocoa::java
