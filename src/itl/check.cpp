#include "itl/check.h"

#include <fmt/format.h>

#include <algorithm>
#include <string_view>

namespace cocoa::itl {
namespace {

/// A letter for each child, and `*` for any number of the one before it: `x` is any node but None,
/// `?` any node, `p` a place or a pattern, `q` that or None, `i` an Item, `c` a Case, `h` a Catch,
/// and `n` a ClassName.
std::string_view shape_of(Op op) {
  switch (op) {
    case Op::DynamicVariable:
    case Op::ClassConstant:
    case Op::Not:
    case Op::Cast:
    case Op::Clone:
    case Op::Argument:
    case Op::Throw:
    case Op::Include:
    case Op::Define: return "x";
    case Op::Field:
    case Op::StaticField:
    case Op::Equal:
    case Op::Compare:
    case Op::Coalesce:
    case Op::InstanceOf: return "xx";
    case Op::Assign:
    case Op::Alias: return "px";
    case Op::Index: return "x?";
    case Op::Exit:
    case Op::Return:
    case Op::BindStatic: return "?";
    case Op::Item:
    case Op::Yield: return "??";
    case Op::IsSet:
    case Op::Unset:
    case Op::Call:
    case Op::Block: return "x*";
    case Op::Concat:
    case Op::Add:
    case Op::Arithmetic:
    case Op::And:
    case Op::Or:
    case Op::CallValue:
    case Op::New:
    case Op::Output:
    case Op::Case: return "xx*";
    case Op::CallMethod:
    case Op::CallStatic: return "xxx*";
    case Op::Array: return "i*";
    case Op::Conditional: return "x?x";
    case Op::Match:
    case Op::Switch: return "xc*";
    case Op::If: return "xx??*";
    case Op::Loop: return "?x?";
    case Op::Each: return "xqpx";
    case Op::Try: return "x?h*";
    case Op::Catch: return "qxn*";
    default: return "";
  }
}

bool fits(char letter, Op op) {
  const bool is_target = (op >= Op::Variable && op <= Op::StaticField) || op == Op::Array;
  switch (letter) {
    case 'x': return op != Op::None && op != Op::Item && op != Op::Case && op != Op::Catch;
    case 'p': return is_target;
    case 'q': return is_target || op == Op::None;
    case 'i': return op == Op::Item;
    case 'c': return op == Op::Case;
    case 'h': return op == Op::Catch;
    case 'n': return op == Op::ClassName;
    default: return true;
  }
}

bool has_its_shape(const Unit& unit, const Node& node) {
  const std::string_view shape = shape_of(node.op);
  const bool repeats = shape.ends_with('*');
  const std::size_t fixed = shape.size() - (repeats ? 2 : 0);
  if (node.child_count < fixed || (!repeats && node.child_count > fixed)) return false;
  for (std::size_t index = 0; index < node.child_count; ++index) {
    if (!fits(shape[std::min(index, fixed)], unit.child(node, index).op)) return false;
  }
  return node.op != Op::If || node.child_count % 2 == 1;
}

bool has_its_text(const Unit& unit, const Node& node) {
  if (node.op == Op::Closure) return node.text < unit.functions.size();
  if (node.op == Op::Break || node.op == Op::Continue) return node.text > 0;
  return node.text + 1 < unit.text_offsets.size();
}

}  // namespace

std::string find_defect(const Unit& unit) {
  std::vector<unsigned> heights(unit.nodes.size());
  for (NodeId id = 1; id < unit.nodes.size(); ++id) {
    const Node& node = unit.nodes[id];
    const auto defect = [&](std::string_view what) {
      return fmt::format("node {} (op {}) on line {} {}", id, static_cast<int>(node.op), node.line,
                         what);
    };
    for (const NodeId child : unit.children_of(node)) {
      if (child >= id) return defect("comes before its child");
      heights[id] = std::max(heights[id], heights[child]);
    }
    if (++heights[id] > kMaxDepth) return defect("is too deep");
    if (node.line == 0 || node.column == 0) return defect("has no position");
    if (!has_its_shape(unit, node)) return defect("has the wrong children");
    if (!has_its_text(unit, node)) return defect("has the wrong text");
  }
  for (const Function& function : unit.functions) {
    const bool has_owner = function.owner < unit.classes.size();
    if (!has_owner && (function.is_method || function.owner != kNoClass)) {
      return fmt::format("the function on line {} has no class", function.line);
    }
  }
  return "";
}

}  // namespace cocoa::itl
