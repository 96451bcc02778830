// Chains of operators or calls. Generated code makes them any length, so nothing here recurses
// along one, and what comes out is a low tree.
#include <algorithm>

#include "php/literals.h"
#include "php/lowering.h"

namespace cocoa::php {
namespace {

/// `and` and `&&` differ in precedence alone.
Kind plain_operator(Kind kind) {
  return kind == Kind::BothAmpersands ? Kind::And : kind == Kind::BothBars ? Kind::Or : kind;
}

bool is_flattened(Kind kind) {
  return !is_any(kind, Kind::Pipe, Kind::InstanceOf, Kind::Equal, Kind::Identical, Kind::NotEqual,
                 Kind::Unequal, Kind::NotIdentical, Kind::Less, Kind::LessEqual, Kind::Greater,
                 Kind::GreaterEqual, Kind::Xor);
}

}  // namespace

/// The operands of all the operators in `node` that are the same as its own, from left to right.
std::vector<const Syntax*> Lowering::operands(const Syntax& node, Op op) const {
  const Kind kind = plain_operator(operator_of(node));
  std::vector<const Syntax*> found;
  std::vector<const Syntax*> pending = {&tree_.child(node, 1), &tree_.child(node, 0)};
  while (!pending.empty()) {
    const Syntax& next = op == Op::Arithmetic ? *pending.back() : unwrapped(*pending.back());
    pending.pop_back();
    if (next.rule == Rule::Binary && plain_operator(operator_of(next)) == kind &&
        !pieces_.contains(&next)) {
      pending.push_back(&tree_.child(next, 1));
      pending.push_back(&tree_.child(next, 0));
    } else {
      found.push_back(&next);
    }
  }
  return found;
}

NodeId Lowering::flat(Op op, const Syntax& node) {
  const std::size_t mark = build_.mark();
  for (const Syntax* operand : operands(node, op)) build_.push(expression(*operand));
  const TextId sign = op == Op::Arithmetic ? build_.text(written(tree_.child(node, 0).end)) : 0;
  return build_.close({op, at(node), sign}, mark);
}

/// `first`, unless it is 0, joined to `rest`.
NodeId Lowering::concat(itl::Position position, NodeId first, const Syntax& rest) {
  Parts parts{build_.mark()};
  if (first != 0) build_.push(first);
  const auto add_arguments = [&](const Syntax& quoted) {
    for (const Syntax& part : tree_.children(tree_.child(quoted, 1)))
      add_parts(parts, tree_.last_child(part));
  };
  if (rest.rule == Rule::Call && kind_at(rest.begin) == Kind::Backtick && first == 0) {
    add_arguments(rest);
  } else {
    add_parts(parts, rest);
  }
  if (build_.mark() == parts.mark) return string(position, parts.literal);
  end_literal(parts);
  return build_.close({Op::Concat, position}, parts.mark);
}

void Lowering::add_parts(Parts& parts, const Syntax& node) {
  const Syntax& part = unwrapped(node);
  const Level level(depth_);
  const bool is_open = depth_ <= kMaxNesting && !pieces_.contains(&part);
  if (is_open && part.rule == Rule::Binary && operator_of(part) == Kind::Dot) {
    for (const Syntax* operand : operands(part, Op::Concat)) add_parts(parts, *operand);
  } else if (is_open && part.rule == Rule::Call && kind_at(part.begin) == Kind::Template &&
             tree_.child(part, 0).rule == Rule::Atom) {
    for (const Syntax& each : tree_.children(tree_.child(part, 1)))
      add_parts(parts, tree_.last_child(each));
  } else if (part.rule == Rule::Atom && is_text(kind_at(part.begin))) {
    if (parts.literal.empty()) parts.position = at(part);
    append_text(parts.literal, file_.text, terminal(part.begin));
  } else if (const NodeId id = expression(part); lowered(id).op == Op::String) {
    if (parts.literal.empty()) parts.position = at(part);
    parts.literal += unit_.text(lowered(id).text);
  } else {
    end_literal(parts);
    build_.push(id);
  }
}

void Lowering::end_literal(Parts& parts) {
  if (!parts.literal.empty()) build_.push(string(parts.position, parts.literal));
  parts.literal.clear();
}

NodeId Lowering::coalesce(const Syntax& node) {
  std::vector<NodeId> values;
  for (const Syntax* operand : operands(node, Op::Coalesce)) values.push_back(expression(*operand));
  return balanced(values);
}

/// `??` is associative, so a long chain can be halved.
NodeId Lowering::balanced(std::span<const NodeId> values) {
  if (values.size() == 1) return values[0];
  const std::size_t half = values.size() < 8 ? 1 : values.size() / 2;
  const itl::Position position{lowered(values[0]).line, lowered(values[0]).column};
  return build_.add({Op::Coalesce, position},
                    {balanced(values.first(half)), balanced(values.subspan(half))});
}

NodeId Lowering::conditional(const Syntax& node) {
  const auto next = [&](const Syntax& link) -> const Syntax& {
    return unwrapped(tree_.last_child(link));
  };
  std::size_t length = 0;
  for (const Syntax* link = &node; link->rule == Rule::Conditional && length < kLongChain;
       link = &next(*link)) {
    ++length;
  }
  if (length < kLongChain) {
    return build_.add({Op::Conditional, at(node)},
                      {expression(tree_.child(node, 0)),
                       node.child_count == 3 ? expression(tree_.child(node, 1)) : 0,
                       expression(tree_.last_child(node))});
  }

  // a ? b : (c ? d : ...) becomes one If that leaves its value in a variable.
  const NodeId result = temporary(at(node));
  const auto store = [&](const Syntax& chosen) {
    return build_.add({Op::Assign, at(chosen)}, {result, expression(chosen)});
  };
  const std::size_t mark = build_.mark();
  const Syntax* link = &node;
  for (; link->rule == Rule::Conditional; link = &next(*link)) {
    const bool is_short = link->child_count < 3;
    build_.push(is_short ? store(tree_.child(*link, 0)) : expression(tree_.child(*link, 0)));
    build_.push(is_short ? build_.add({Op::Block, at(*link)}) : store(tree_.child(*link, 1)));
  }
  build_.push(store(*link));
  return build_.add({Op::Block, at(node)}, {build_.close({Op::If, at(node)}, mark), result});
}

/// Lowers a tall expression. If its height comes from a chain that leans left, like
/// `$a->b()->c()...`, every so many links are computed into a variable first.
NodeId Lowering::in_pieces(const Syntax& node) {
  std::vector<const Syntax*> cuts;
  std::size_t length = 0;
  for (const Syntax* link = &node; !pieces_.contains(link);) {
    const Syntax& inner = unwrapped(tree_.child(*link, 0));
    const bool is_value = link->rule == Rule::Binary || link->rule == Rule::Conditional ||
                          link->rule == Rule::MethodCall || link->rule == Rule::Call;
    if (!is_value && link->rule != Rule::Subscript && link->rule != Rule::Field) break;
    if (is_value && length >= kLongChain) {
      cuts.push_back(link);
      length = 0;
    }
    const bool is_one_node = link->rule == Rule::Binary && inner.rule == Rule::Binary &&
                             is_flattened(operator_of(*link)) &&
                             operator_of(*link) == operator_of(inner);
    if (!is_one_node) ++length;
    if (length > kMaxNesting) break;
    link = &inner;
  }
  if (cuts.empty()) return value(node);

  const std::size_t mark = build_.mark();
  for (; !cuts.empty(); cuts.pop_back()) {
    const Syntax& link = *cuts.back();
    const NodeId result = temporary(at(link));
    build_.push(build_.add({Op::Assign, at(link)}, {result, value(link)}));
    pieces_[&link] = result;
  }
  build_.push(value(node));
  return build_.close({Op::Block, at(node)}, mark);
}

/// A variable that no code can name.
NodeId Lowering::temporary(itl::Position position) {
  return build_.add({Op::Variable, position, build_.text('#' + std::to_string(++temporaries_))});
}

}  // namespace cocoa::php
