// Switches, patterns, and the jumps that leave them.
#include <algorithm>

#include "java/lower/lowering.h"

namespace cocoa::java {
namespace {

bool is_pattern(const Syntax& node) {
  return node.kind == Kind::TypePattern || node.kind == Kind::RecordPattern;
}

}  // namespace

NodeId Lowering::jump(const Syntax& node) {
  const std::string_view label = text(node.first());
  const bool breaks = node.kind == Kind::Break;
  const auto& jumps = routine_->jumps;
  const auto target = std::find_if(jumps.rbegin(), jumps.rend(), [&](const Jump& each) {
    if (!label.empty()) return each.label == label;
    return each.kind == Jump::Kind::Loop || (breaks && each.kind == Jump::Kind::Switch);
  });
  if (target == jumps.rend()) return add(Op::Block);
  const auto levels = static_cast<TextId>(target - jumps.rbegin() + 1);
  return build_.add({breaks ? Op::Break : Op::Continue, at_, levels});
}

// A labelled statement that is no loop becomes a switch with one case, for `break` to leave.
NodeId Lowering::labelled(const Syntax& node) {
  const std::string_view label = text(node.first());
  const Syntax& body = node.count() > 1 ? node.last() : kAbsent;
  if (body.kind >= Kind::While && body.kind <= Kind::ForEach) return statement_of_kind(body, label);
  routine_->jumps.push_back({Jump::Kind::Block, label});
  const NodeId only = add(Op::Case, {block(body)});
  routine_->jumps.pop_back();
  return add(Op::Switch, {add(Op::True), only});
}

NodeId Lowering::yield(const Syntax& value) {
  const Expr result = expression(value);
  auto& jumps = routine_->jumps;
  const auto target = std::find_if(jumps.rbegin(), jumps.rend(),
                                   [](const Jump& each) { return each.kind == Jump::Kind::Value; });
  if (target == jumps.rend()) return result.node;
  target->type = target->type ? either(*target->type, result.type) : result.type;
  const auto levels = static_cast<TextId>(target - jumps.rbegin() + 1);
  return add(Op::Block,
             {assign(variable(target->result), result.node), build_.add({Op::Break, at_, levels})});
}

// A switch over patterns or characters becomes one over `true`, whose labels are tests.
Lowering::Expr Lowering::switch_of(const Syntax& node, bool has_value) {
  Expr subject = expression(node[Part::Condition]);
  const Syntax& cases = node[Part::Body];
  bool by_tests = subject.type.is(Nature::Character);
  for (const Syntax& each : cases) by_tests |= is_pattern(each[Kind::CaseLabel].first());
  stand_at(node);
  std::vector<NodeId> statements;
  if (by_tests && unit_.nodes[subject.node].op != Op::Variable) {
    const NodeId copy = variable(temporary());
    statements.push_back(assign(copy, subject.node));
    subject.node = copy;
  }

  const std::size_t outer_locals = routine_->locals.size();
  routine_->jumps.push_back(
      {has_value ? Jump::Kind::Value : Jump::Kind::Switch, {}, has_value ? temporary() : 0});
  std::vector<NodeId> parts{by_tests ? add(Op::True) : subject.node};
  for (const Syntax& each : cases) parts.push_back(case_of(each, subject, by_tests));
  const Jump own = std::move(routine_->jumps.back());
  routine_->jumps.pop_back();
  routine_->locals.resize(outer_locals);

  stand_at(node);
  statements.push_back(add_all(Op::Switch, parts));
  if (has_value) statements.push_back(variable(own.result));
  return {add_all(Op::Block, statements), own.type.value_or(Type())};
}

NodeId Lowering::case_of(const Syntax& node, const Expr& subject, bool by_tests) {
  const bool yields =
      node.kind == Kind::CaseRule && routine_->jumps.back().kind == Jump::Kind::Value;
  std::vector<NodeId> parts(1);
  std::vector<NodeId> body;
  bool is_default = false;
  for (const Syntax& each : node) {
    stand_at(each);
    if (each.kind != Kind::CaseLabel) {
      const bool is_value = each.kind >= Kind::Name || each.kind == Kind::Switch;
      body.push_back(yields && is_value ? yield(each) : statement(each));
      continue;
    }
    is_default = is_default || text(each).ends_with("default");
    for (const Syntax& label : each) {
      if (label.kind != Kind::Guard) {
        parts.push_back(case_label(label, subject, by_tests));
      } else if (parts.size() > 1) {
        parts.back() = add(Op::And, {parts.back(), expression(label.first()).node});
      }
    }
  }
  stand_at(node);
  if (node.kind == Kind::CaseRule) body.push_back(build_.add({Op::Break, at_, 1}));
  parts[0] = add_all(Op::Block, body);
  if (is_default) parts.resize(1);
  return add_all(Op::Case, parts);
}

NodeId Lowering::case_label(const Syntax& label, const Expr& subject, bool by_tests) {
  if (is_pattern(label)) return pattern(label, subject);
  // An enum's constant is named without its class.
  std::optional<Expr> value;
  if (label.kind == Kind::Name && !subject.type.is(Nature::Value))
    value = simple_name(text(label)).value;
  if (!value) value = label.kind == Kind::Name ? Expr{string(text(label))} : expression(label);
  return by_tests ? equality(subject, *value) : value->node;
}

/// Assigns the pattern's variables, and gives its test.
NodeId Lowering::pattern(const Syntax& node, const Expr& subject) {
  std::vector<NodeId> statements;
  Type type;
  for (const Syntax& each : node) {
    const bool is_variable = each.kind == Kind::Name && node.kind == Kind::TypePattern;
    if (is_variable) {
      if (!type.is_known()) type = subject.type;
      const NodeId value = converted(subject, type);
      statements.push_back(assign(variable(declare(text(each), type)), value));
    } else if (each.kind != Kind::Modifiers && each.kind != Kind::Components) {
      type = scope().type(each);
    }
  }
  std::size_t index = 0;
  for (const Syntax& each : node[Kind::Components]) {
    const bool is_declared = type.is_known() && index < type.of->fields.size();
    // The components of a library's record are not known by name.
    const Expr component = is_declared ? read_field({subject.node, type}, type.of->fields[index++])
                                       : Expr{add(Op::Field, {subject.node, unknown()})};
    if (++depth_ < kMaxNesting) statements.push_back(pattern(each, component));
    --depth_;
  }
  statements.push_back(unknown());
  return add_all(Op::Block, statements);
}

Lowering::Expr Lowering::instance_of(const Syntax& node) {
  Expr subject = expression(node[Part::Left]);
  const Type type = scope().type(node[Part::Right]);
  stand_at(node);
  if (const Syntax& record = node[Part::Pattern]) {
    const NodeId copy = variable(temporary());
    const NodeId copied = assign(copy, std::exchange(subject.node, copy));
    return {add(Op::Block, {copied, pattern(record, subject)}), boolean_};
  }
  if (const Syntax& name = node[Part::Name]) {
    const NodeId value = converted(subject, type);
    subject.node = assign(variable(declare(text(name), type)), value);
  }
  const itl::Type tested = reduced(type);
  const NodeId wanted =
      tested.classes.empty() ? unknown() : build_.add({Op::ClassName, at_, tested.classes[0]});
  return {add(Op::InstanceOf, {subject.node, wanted}), boolean_};
}

}  // namespace cocoa::java
