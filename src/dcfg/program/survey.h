// Quick looks at a piece of the ITL before it is interpreted.
#pragma once

#include <cstdint>
#include <vector>

#include "dcfg/program/library.h"
#include "itl/unit.h"

namespace cocoa::dcfg {

/// Calls `visit` for every node of a tree, parents first. A compound assignment's target is
/// visited once, though it stands in the tree twice.
template <typename Visit>
void walk(const itl::Unit& unit, const itl::Node& node, const Visit& visit, itl::NodeId skip = 0) {
  visit(node);
  itl::NodeId target = 0;
  for (const itl::NodeId child : unit.children_of(node)) {
    if (child != 0 && child != skip) walk(unit, unit.nodes[child], visit, target);
    if (node.op == itl::Op::Assign) target = child;
  }
}

bool same_tree(const itl::Unit& unit, const itl::Node& a, const itl::Node& b);

/// Whether `node` names one constant, whichever class it runs in.
inline bool is_named_constant(const itl::Unit& unit, const itl::Node& node) {
  return node.op == itl::Op::Constant ||
         (node.op == itl::Op::ClassConstant && unit.child(node, 0).op != itl::Op::LateClass);
}

/// The text that a path visibly ends in, as in `folder . "a.php"` or `path_of("a.php")`, or "".
std::string_view written_ending(const itl::Unit& unit, const itl::Node& path);

/// Bit i if `name` is parameter i, or else 0.
std::uint64_t parameter_bit(std::span<const itl::Parameter> parameters, itl::TextId name);

/// What decides whether a routine is worth a copy for one caller.
struct Survey {
  std::uint32_t size = 1;
  /// Bit i: a constant in parameter i could choose a branch, a key, a file or a callee.
  std::uint64_t steering = 0;
  std::uint64_t called = 0;                        ///< Bit i: parameter i is called.
  std::vector<itl::TextId> captured_by_reference;  ///< By the closures that it makes.
  bool includes = false;
  bool writes_output = false;
  bool captures_output = false;
  bool closes_output = false;
  bool returns_output = false;  ///< It does nothing with what it captured but return it.
  bool keeps_table = false;     ///< It has a static variable, or writes to an element of a field.
  std::vector<itl::TextId> memo_tables;       ///< See memo_tables.h.
  std::vector<itl::TextId> constant_statics;  ///< See constant_statics.h.
  bool reads_all_arguments = false;

  bool uses_class = false;  ///< It asks for the class that it was called on, or hands that on.
};

Survey survey(const itl::Unit& unit, itl::NodeId body, std::span<const itl::Parameter> parameters,
              const Library& library);

/// What a loop may change from one round to the next.
struct LoopSurvey {
  std::vector<const itl::Node*> assigned;  ///< The variables at the root of its assignments.
  std::vector<const itl::Node*> passed;    ///< Those that a callee could take by reference.
  std::size_t size = 0;
  bool includes = false;
  bool has_effects = false;  ///< It calls, includes or writes to an object.
};

LoopSurvey survey_loop(const itl::Unit& unit, const itl::Node& loop);

}  // namespace cocoa::dcfg
