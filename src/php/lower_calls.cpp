#include "php/ascii.h"
#include "php/lowering.h"

namespace cocoa::php {

NodeId Lowering::with_arguments(itl::Head head, std::size_t mark, const Syntax& arguments) {
  for (const Syntax& argument : tree_.children(arguments)) {
    const Syntax& passed = tree_.last_child(argument);
    if (argument.rule == Rule::Placeholder) {
      head.flags |= itl::kNoCall;
    } else if (passed.rule == Rule::Spread) {
      build_.push(build_.add({Op::Argument, at(argument), 0, itl::kSpread},
                             {expression(tree_.child(passed, 0))}));
    } else if (argument.child_count > 1) {
      build_.push(build_.add({Op::Argument, at(argument), build_.text(written(argument.begin))},
                             {expression(passed)}));
    } else {
      build_.push(expression(passed));
    }
  }
  if ((head.flags & itl::kNoCall) != 0 && head.op == Op::New) head.flags = 0;
  return build_.close(head, mark);
}

NodeId Lowering::call(const Syntax& node) {
  const Syntax& callee = tree_.child(node, 0);
  const Syntax& arguments = tree_.child(node, 1);
  if (const NodeId built_in = callee.rule == Rule::Atom ? construct(node) : 0; built_in != 0)
    return built_in;

  const std::size_t mark = build_.mark();
  if (!is_name(callee)) {
    build_.push(expression(callee));
    return with_arguments({Op::CallValue, at(node)}, mark, arguments);
  }
  const Names::Resolved resolved = names_.resolve(Names::Of::Function, written(callee.begin));
  const std::uint8_t flags = resolved.or_global ? itl::kOrGlobal : 0;
  return with_arguments({Op::Call, at(node), build_.text(resolved.name), flags}, mark, arguments);
}

/// What the grammar was shown as a call, but is none. Otherwise 0.
NodeId Lowering::construct(const Syntax& node) {
  const Syntax& arguments = tree_.child(node, 1);
  const Syntax& only = tree_.last_child(tree_.child(arguments, 0));
  const auto all = [&](Op op) {
    const std::size_t mark = build_.mark();
    for (const Syntax& argument : tree_.children(arguments))
      build_.push(expression(tree_.last_child(argument)));
    return build_.close({op, at(node)}, mark);
  };
  const auto global = [&](std::string_view name) {
    return with_arguments({Op::Call, at(node), build_.text(name)}, build_.mark(), arguments);
  };
  switch (kind_at(node.begin)) {
    case Kind::Template: return concat(at(node), 0, node);
    case Kind::Backtick: return call_of("shell_exec", at(node), {concat(at(node), 0, node)});
    case Kind::Name: break;
    default: return 0;
  }

  const std::string_view name = written(node.begin);
  if (is_word(name, "isset")) return all(Op::IsSet);
  if (is_word(name, "unset")) return all(Op::Unset);
  if (is_word(name, "empty")) return build_.add({Op::Not, at(node)}, {expression(only)});
  if (is_word(name, "eval")) return global("eval");
  if (is_any_word(name, "exit", "die", "\\exit", "\\die") &&
      tree_.child(arguments, 0).rule != Rule::Placeholder) {
    return build_.add({Op::Exit, at(node)}, {optional(only)});
  }
  return 0;
}

NodeId Lowering::member_call(const Syntax& node) {
  const bool is_static = node.rule == Rule::StaticCall;
  const Syntax& name = tree_.child(node, 1);
  const std::size_t mark = build_.mark();
  build_.push(is_static ? class_reference(tree_.child(node, 0)) : expression(tree_.child(node, 0)));
  build_.push(member_name(name, true));
  return with_arguments(
      {is_static ? Op::CallStatic : Op::CallMethod, at(name.rule == Rule::Absent ? node : name)},
      mark, tree_.find(node, Rule::Arguments));
}

NodeId Lowering::instantiate(const Syntax& node) {
  const Syntax& what = tree_.child(node, 0);
  const bool is_anonymous = what.rule == Rule::Class;
  const std::size_t mark = build_.mark();
  build_.push(is_anonymous ? build_.add({Op::ClassName, at(what), declare_class(what)})
                           : class_reference(what));
  return with_arguments({Op::New, at(node)}, mark,
                        tree_.find(is_anonymous ? what : node, Rule::Arguments));
}

/// `a |> f(...)` is `f(a)`.
NodeId Lowering::pipe(const Syntax& node) {
  const NodeId argument = expression(tree_.child(node, 0));
  const NodeId callable = expression(tree_.child(node, 1));
  const itl::Node known = lowered(callable);
  if (!known.has(itl::kNoCall)) {
    return build_.add({Op::CallValue, at(tree_.child(node, 1))}, {callable, argument});
  }
  const std::size_t mark = build_.mark();
  for (const NodeId part : unit_.children_of(known)) build_.push(part);
  build_.push(argument);
  const auto flags = static_cast<std::uint8_t>(known.flags & ~itl::kNoCall);
  return build_.close({known.op, {known.line, known.column}, known.text, flags}, mark);
}

}  // namespace cocoa::php
