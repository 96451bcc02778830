// A syntax tree in flat arrays, with only the nodes that lowering looks at.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace cocoa::php {

// clang-format off
/// The grammar's rules, some merged. A rule that is not here leaves its children to its parent.
enum class Rule : std::uint8_t {
  Absent,
  Error,

  // Statements.
  Block, Empty, Echo, If, ElseIf, Else, While, DoWhile, For, Foreach, Pair, Switch, Case, Try,
  Catch, Finally, Break, Continue, Return, Goto, Label, Global, Static, Namespace, Imports,

  // Declarations.
  Constants, Binding, Function, Class, Members, Extends, Implements, Method, Properties, Hook,
  EnumCase, UseTraits, TraitRule, Parameters, Parameter, Captures, Type, Attribute,

  // Expressions.
  Atom, Variable, DynamicVariable, Subscript, Field, StaticField, ClassConstant, Call, MethodCall,
  StaticCall, New, Arguments, Argument, Placeholder, Spread, Reference, Array, Item, Assign,
  Alias, Update, Unary, Binary, Conditional, Match, MatchArm, Parenthesised, Sequence, Closure,
  Yield, Throw, Include,
};
// clang-format on

/// The Rule for one of the grammar's symbols, or else Absent.
Rule rule_named(std::string_view symbol);

struct Syntax {
  Rule rule = Rule::Absent;
  std::uint16_t height = 0;  ///< Saturating.
  std::uint32_t begin = 0;   ///< Its terminals are [begin, end).
  std::uint32_t end = 0;
  std::uint32_t first_child = 0;  ///< Children lie side by side.
  std::uint32_t child_count = 0;
};

/// Built from the leaves up: a node takes as its children those finished since a mark.
class SyntaxTree {
 public:
  [[nodiscard]] std::uint32_t mark() const { return static_cast<std::uint32_t>(pending_.size()); }
  void finish(Rule rule, std::uint32_t begin, std::uint32_t end, std::uint32_t mark);
  void reset(std::size_t terminals);

  /// Takes the last finished node away, and puts it back, to give it another parent.
  Syntax lift();
  void place(const Syntax& node) { pending_.push_back(node); }

  /// The last finished node.
  [[nodiscard]] const Syntax& root() const { return pending_.back(); }
  [[nodiscard]] std::span<const Syntax> children(const Syntax& node) const {
    return {nodes_.data() + node.first_child, node.child_count};
  }
  /// Broken code may lack any child: then it is an Absent node.
  [[nodiscard]] const Syntax& child(const Syntax& node, std::size_t index) const {
    return index < node.child_count ? nodes_[node.first_child + index] : kAbsent;
  }
  [[nodiscard]] const Syntax& last_child(const Syntax& node) const {
    return child(node, std::size_t{node.child_count} - 1);
  }
  /// The first child of that rule, or an Absent node.
  [[nodiscard]] const Syntax& find(const Syntax& node, Rule rule) const;

 private:
  static constexpr Syntax kAbsent{};

  std::vector<Syntax> nodes_;
  std::vector<Syntax> pending_;
};

}  // namespace cocoa::php
