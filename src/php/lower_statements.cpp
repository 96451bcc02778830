#include <charconv>

#include "php/ascii.h"
#include "php/lowering.h"

namespace cocoa::php {

NodeId Lowering::block(const Syntax& node, std::span<const Syntax> statements) {
  const std::size_t mark = build_.mark();
  for (const Syntax& each : statements) statement(each);
  return build_.close({Op::Block, at(node)}, mark);
}

/// Always a Block, with or without braces.
NodeId Lowering::body(const Syntax& node) { return block(node, {&node, 1}); }

/// Pushes any number of nodes.
void Lowering::statement(const Syntax& node) {
  // Braces are free, since each stands under a statement that is counted, or under other braces.
  const bool is_free =
      node.rule == Rule::Block && tree_.find(node, Rule::Block).rule == Rule::Absent;
  unsigned uncounted = 0;
  const Level level(is_free ? uncounted : depth_);
  if (depth_ > kMaxNesting) return build_.push(too_deep(node));

  const Syntax& first = tree_.child(node, 0);
  const Syntax& second = tree_.child(node, 1);
  switch (node.rule) {
    case Rule::Absent:
    case Rule::Empty: return;
    case Rule::Error: return salvage(node);
    case Rule::Block:
      for (const Syntax& each : tree_.children(node)) statement(each);
      return;
    case Rule::Echo: {
      const std::size_t mark = build_.mark();
      expressions(first);
      return build_.push(build_.close({Op::Output, at(node)}, mark));
    }
    case Rule::If: return build_.push(if_chain(node));
    case Rule::While:
      return build_.push(build_.add({Op::Loop, at(node)}, {expression(first), body(second), 0}));
    case Rule::DoWhile: {
      const NodeId loop_body = body(first);
      return build_.push(
          build_.add({Op::Loop, at(node), 0, itl::kBodyFirst}, {expression(second), loop_body, 0}));
    }
    case Rule::For: return for_loop(node);
    case Rule::Foreach: return build_.push(foreach_loop(node));
    case Rule::Switch: return build_.push(switch_cases(node));
    case Rule::Try: return build_.push(try_catch(node));
    case Rule::Break: return build_.push(jump(Op::Break, node));
    case Rule::Continue: return build_.push(jump(Op::Continue, node));
    case Rule::Return: return build_.push(build_.add({Op::Return, at(node)}, {optional(first)}));
    case Rule::Goto:
    case Rule::Label: {
      const Op op = node.rule == Rule::Goto ? Op::Goto : Op::Label;
      return build_.push(build_.add({op, at(node), build_.text(written(first.begin))}));
    }
    case Rule::Global: return bind_globals(node);
    case Rule::Static:
      for (const Syntax& binding : tree_.children(node)) {
        build_.push(
            build_.add({Op::BindStatic, at(binding), build_.text(written(binding.begin + 1))},
                       {optional(tree_.child(binding, 1))}));
      }
      return;
    case Rule::Constants:
      for (const Syntax& binding : tree_.children(node)) {
        if (binding.rule != Rule::Binding) continue;
        const TextId name =
            build_.text(names_.declare(Names::Of::Constant, written(binding.begin)));
        build_.push(
            build_.add({Op::Define, at(binding), name}, {expression(tree_.child(binding, 1))}));
      }
      return;
    case Rule::Namespace: return enter_namespace(node);
    case Rule::Imports: return imports(node);
    case Rule::Function: {
      const std::string_view name = written(tree_.find(node, Rule::Atom).begin);
      function(node, {build_.text(names_.declare(Names::Of::Function, name))}, name);
      return;
    }
    case Rule::Class: declare_class(node); return;
    default: build_.push(expression(node));
  }
}

/// Keeps whatever is whole among the pieces that the parser could not put together.
void Lowering::salvage(const Syntax& node) {
  stray_members(node);
  for (const Syntax& piece : tree_.children(node)) {
    const Kind before = piece.begin > 0 ? kind_at(piece.begin - 1) : Kind::End;
    switch (piece.rule) {
      case Rule::Atom: break;
      case Rule::Case:
      case Rule::ElseIf:
      case Rule::Else:
      case Rule::Catch:
      case Rule::Finally:
      case Rule::Arguments:
      case Rule::Argument:
      case Rule::Item:
      case Rule::Sequence: {
        const Level level(depth_);
        if (depth_ <= kMaxNesting) salvage(piece);
        break;
      }
      default:
        if (piece.rule >= Rule::Atom && is_any(before, Kind::Echo, Kind::Return)) {
          const Op op = before == Kind::Echo ? Op::Output : Op::Return;
          build_.push(build_.add({op, lines_.position(terminal(piece.begin - 1).offset)},
                                 {expression(piece)}));
        } else if (piece.rule >= Rule::Atom || piece.rule <= Rule::Class) {
          statement(piece);
        }
    }
  }
}

/// Pushes each of `a, b, c`.
void Lowering::expressions(const Syntax& node) {
  const Syntax* rest = &node;
  for (; rest->rule == Rule::Sequence; rest = &tree_.child(*rest, 1)) {
    build_.push(expression(tree_.child(*rest, 0)));
  }
  build_.push(expression(*rest));
}

NodeId Lowering::sequence(const Syntax& node) {
  if (node.rule != Rule::Sequence) return optional(node);
  const std::size_t mark = build_.mark();
  expressions(node);
  return build_.close({Op::Block, at(node)}, mark);
}

NodeId Lowering::if_chain(const Syntax& node) {
  const std::size_t mark = build_.mark();
  const auto branch = [&](const Syntax& clause) {
    build_.push(expression(tree_.child(clause, 0)));
    build_.push(body(tree_.child(clause, 1)));
  };
  const Syntax* rest = &node;
  while (rest->rule == Rule::If) {
    branch(*rest);
    for (const Syntax& clause : tree_.children(*rest)) {
      if (clause.rule == Rule::ElseIf) branch(clause);
    }
    rest = &tree_.child(tree_.find(*rest, Rule::Else), 0);
  }
  build_.push(rest->rule == Rule::Absent ? 0 : body(*rest));
  return build_.close({Op::If, at(node)}, mark);
}

void Lowering::for_loop(const Syntax& node) {
  // Any of the three clauses may be empty, so they are told apart by where they start.
  std::span<const Syntax> rest = tree_.children(node);
  std::uint32_t start = node.begin + 2;
  const auto clause = [&]() -> const Syntax& {
    const bool is_there = !rest.empty() && rest[0].begin == start;
    const Syntax& found =
        tree_.child(node, is_there ? node.child_count - rest.size() : node.child_count);
    start = (is_there ? found.end : start) + 1;
    rest = rest.subspan(is_there ? 1 : 0);
    return found;
  };
  if (const Syntax& initial = clause(); initial.rule != Rule::Absent) expressions(initial);
  const NodeId condition = sequence(clause());
  const NodeId step = sequence(clause());
  build_.push(build_.add({Op::Loop, at(node)}, {condition, block(node, rest), step}));
}

NodeId Lowering::foreach_loop(const Syntax& node) {
  const NodeId subject = expression(tree_.child(node, 0));
  const Syntax* target = &tree_.child(node, 1);
  NodeId key = 0;
  if (target->rule == Rule::Pair) {
    key = assignable(node, expression(tree_.child(*target, 0)), false);
    target = &tree_.child(*target, 1);
  }
  const std::uint8_t flags = target->rule == Rule::Reference ? itl::kByReference : 0;
  return build_.add(
      {Op::Each, at(node), 0, flags},
      {subject, key, assignable(node, expression(*target), true), body(tree_.child(node, 2))});
}

NodeId Lowering::switch_cases(const Syntax& node) {
  const std::size_t mark = build_.mark();
  build_.push(expression(tree_.child(node, 0)));
  for (const Syntax& clause : tree_.children(node)) {
    if (clause.rule != Rule::Case) continue;
    const auto parts = tree_.children(clause);
    if (kind_at(clause.begin) == Kind::Default || parts.empty()) {
      build_.push(build_.add({Op::Case, at(clause)}, {block(clause, parts)}));
    } else {
      const NodeId label = expression(parts[0]);
      build_.push(build_.add({Op::Case, at(clause)}, {block(clause, parts.subspan(1)), label}));
    }
  }
  return build_.close({Op::Switch, at(node)}, mark);
}

NodeId Lowering::try_catch(const Syntax& node) {
  const std::size_t mark = build_.mark();
  build_.push(body(tree_.child(node, 0)));
  const Syntax& finally = tree_.find(node, Rule::Finally);
  build_.push(finally.rule == Rule::Absent ? 0 : body(tree_.child(finally, 0)));
  for (const Syntax& clause : tree_.children(node)) {
    if (clause.rule != Rule::Catch) continue;
    const std::size_t parts = build_.mark();
    const Syntax& name = tree_.find(clause, Rule::Variable);
    build_.push(name.rule == Rule::Absent ? 0 : assignable(name, expression(name), false));
    build_.push(body(tree_.find(clause, Rule::Block)));
    for (const Syntax& type : tree_.children(clause)) {
      if (type.rule == Rule::Type) {
        build_.push(build_.add({Op::ClassName, at(type), class_name(written(type.begin))}));
      }
    }
    build_.push(build_.close({Op::Catch, at(clause)}, parts));
  }
  return build_.close({Op::Try, at(node)}, mark);
}

NodeId Lowering::jump(Op op, const Syntax& node) {
  const Syntax& count = unwrapped(tree_.child(node, 0));
  std::uint32_t levels = 1;
  if (count.rule == Rule::Atom) {
    const std::string_view digits = written(count.begin);
    std::from_chars(digits.data(), digits.data() + digits.size(), levels);
  }
  return build_.add({op, at(node), std::max(levels, 1U)});
}

void Lowering::bind_globals(const Syntax& node) {
  for (const Syntax& name : tree_.children(node)) {
    if (name.rule == Rule::Variable) {
      const std::string_view text = written(name.begin + 1);
      if (text == "argv") scope_.sees_globals = true;
      build_.push(build_.add({Op::BindGlobal, at(name), build_.text(text)}));
    } else {
      const NodeId computed = shared_target(tree_.child(name, 0));
      build_.push(build_.add(
          {Op::Alias, at(name)},
          {build_.add({Op::DynamicVariable, at(name)}, {computed}),
           build_.add({Op::DynamicVariable, at(name), 0, itl::kOutermost}, {computed})}));
    }
  }
}

void Lowering::enter_namespace(const Syntax& node) {
  names_.enter(kind_at(node.begin + 1) == Kind::Name ? written(node.begin + 1) : "");
  statement(tree_.find(node, Rule::Block));
}

void Lowering::imports(const Syntax& node) {
  std::uint32_t index = node.begin + 1;
  const auto take_kind = [&](Names::Of otherwise) {
    if (!is_any(kind_at(index), Kind::Function, Kind::Const)) return otherwise;
    return kind_at(index++) == Kind::Function ? Names::Of::Function : Names::Of::Constant;
  };
  const Names::Of common = take_kind(Names::Of::Class);
  std::string prefix;
  if (kind_at(index + 1) == Kind::LeftBrace) {
    prefix = std::string(written(index)) + '\\';
    index += 2;
  }
  for (; index < node.end; ++index) {
    const Names::Of kind = take_kind(common);
    const std::string name = prefix + std::string(written(index++));
    const bool has_alias = kind_at(index) == Kind::As;
    names_.import(kind, name, has_alias ? written(index + 1) : "");
    if (has_alias) index += 2;
  }
}

}  // namespace cocoa::php
