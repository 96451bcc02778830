// From a syntax tree to the ITL. One class, with a source file for each group of constructs.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "frontend/lines.h"
#include "itl/builder.h"
#include "php/comments.h"
#include "php/lexer.h"
#include "php/names.h"
#include "php/syntax.h"

namespace cocoa::php {

using itl::NodeId;
using itl::Op;
using itl::TextId;

/// Statements and expressions inside one another, beyond which the inner part is left out.
inline constexpr unsigned kMaxNesting = 900;

/// A chain of calls or operators longer than this is lowered in pieces, to keep the tree low.
inline constexpr std::size_t kLongChain = 64;

struct ParsedFile {
  std::string_view text;
  std::vector<Token> terminals;
  SyntaxTree tree;
  Lexed lexed;
};

class Lowering {
 public:
  Lowering(const ParsedFile& file, itl::Unit& unit)
      : file_(file), tree_(file.tree), unit_(unit), build_(unit), lines_(file.text) {}

  void run();

 private:
  /// What is gathered while one function's body is lowered.
  struct Scope {
    std::uint32_t owner = itl::kNoClass;
    std::string_view name;  ///< As written. Empty outside functions.
    bool is_method = false;
    bool is_arrow = false;
    bool yields = false;
    bool sees_globals = false;  ///< It is the outermost, or has bound one of the runtime's.
    std::vector<TextId> used;   ///< Variables, for an arrow function to capture.
  };

  /// Counts one level of recursion for as long as it lives.
  class Level {
   public:
    explicit Level(unsigned& depth) : depth_(++depth) {}
    ~Level() { --depth_; }
    Level(const Level&) = delete;
    Level& operator=(const Level&) = delete;

   private:
    unsigned& depth_;
  };

  /// The parts of a Concat so far, and literal text that may yet grow.
  struct Parts {
    std::size_t mark = 0;
    std::string literal;
    itl::Position position;
  };

  [[nodiscard]] const Token& terminal(std::size_t index) const {
    return file_.terminals[std::min(index, file_.terminals.size() - 1)];
  }
  [[nodiscard]] Kind kind_at(std::size_t index) const { return terminal(index).kind; }
  [[nodiscard]] std::string_view written(std::size_t index) const {
    return file_.text.substr(terminal(index).offset, terminal(index).length);
  }
  [[nodiscard]] bool is_name(const Syntax& node) const {
    return node.rule == Rule::Atom && kind_at(node.begin) == Kind::Name;
  }
  /// The terminal that follows a node's first child.
  [[nodiscard]] Kind operator_of(const Syntax& node) const {
    return kind_at(tree_.child(node, 0).end);
  }
  [[nodiscard]] const itl::Node& lowered(NodeId id) const { return unit_.nodes[id]; }
  itl::Position at(const Syntax& node) { return lines_.position(terminal(node.begin).offset); }

  // lower.cpp
  NodeId too_deep(const Syntax& node);
  NodeId string(itl::Position position, std::string_view value);
  NodeId call_of(std::string_view function, itl::Position position,
                 std::initializer_list<NodeId> arguments);
  void suppressions();

  // lower_statements.cpp
  NodeId block(const Syntax& node, std::span<const Syntax> statements);
  NodeId body(const Syntax& node);
  void statement(const Syntax& node);
  void salvage(const Syntax& node);
  void expressions(const Syntax& node);
  NodeId sequence(const Syntax& node);
  NodeId if_chain(const Syntax& node);
  void for_loop(const Syntax& node);
  NodeId foreach_loop(const Syntax& node);
  NodeId switch_cases(const Syntax& node);
  NodeId try_catch(const Syntax& node);
  NodeId jump(Op op, const Syntax& node);
  void bind_globals(const Syntax& node);
  void enter_namespace(const Syntax& node);
  void imports(const Syntax& node);

  // lower_expressions.cpp
  NodeId expression(const Syntax& node);
  NodeId value(const Syntax& node);
  NodeId optional(const Syntax& node) { return node.rule == Rule::Absent ? 0 : expression(node); }
  [[nodiscard]] const Syntax& unwrapped(const Syntax& node) const;
  NodeId atom(const Syntax& node);
  NodeId constant(const Syntax& node);
  NodeId magic_constant(const Syntax& node);
  NodeId variable(itl::Position position, std::string_view name, bool is_outermost);
  NodeId dynamic_variable(itl::Position position, const Syntax& name, bool is_outermost);
  NodeId subscript(const Syntax& node);
  NodeId member_name(const Syntax& name, bool is_method);
  NodeId class_reference(const Syntax& node);
  NodeId class_constant(const Syntax& node);
  NodeId item(const Syntax& node);
  NodeId yield(const Syntax& node);
  NodeId match(const Syntax& node);

  // lower_calls.cpp
  NodeId call(const Syntax& node);
  NodeId construct(const Syntax& node);
  NodeId member_call(const Syntax& node);
  NodeId instantiate(const Syntax& node);
  NodeId pipe(const Syntax& node);
  NodeId with_arguments(itl::Head head, std::size_t mark, const Syntax& arguments);

  // lower_operators.cpp
  NodeId unary(const Syntax& node);
  NodeId prefixed(Kind kind, const Syntax& node, NodeId operand);
  NodeId binary(const Syntax& node);
  NodeId assignment(const Syntax& node);
  NodeId alias(const Syntax& node);
  NodeId update(const Syntax& node);
  NodeId assignable(const Syntax& node, NodeId target, bool may_be_pattern);
  NodeId shared_target(const Syntax& node);

  // lower_chains.cpp
  [[nodiscard]] std::vector<const Syntax*> operands(const Syntax& node, Op op) const;
  NodeId flat(Op op, const Syntax& node);
  NodeId concat(itl::Position position, NodeId first, const Syntax& rest);
  void add_parts(Parts& parts, const Syntax& node);
  void end_literal(Parts& parts);
  NodeId coalesce(const Syntax& node);
  NodeId balanced(std::span<const NodeId> values);
  NodeId conditional(const Syntax& node);
  NodeId in_pieces(const Syntax& node);
  NodeId temporary(itl::Position position);

  // lower_functions.cpp
  std::uint32_t function(const Syntax& node, itl::Function declared, std::string_view name);
  NodeId closure(const Syntax& node);
  void parameters(const Syntax& node, const Docblock& docs, itl::Function& function);
  void promote(const Syntax& node, const itl::Parameter& parameter);
  void captures(const Syntax& node, Scope& inner, itl::Function& function);
  itl::Type type_of(const Syntax& node, const Docblock& docs, Docblock::Tag tag,
                    std::string_view variable);
  TextId type_name(std::string_view name);
  [[nodiscard]] Docblock docblock(const Syntax& node) const;
  void settings(const Syntax& attribute, itl::Function& function);
  [[nodiscard]] std::uint32_t after_attributes(const Syntax& node) const;
  [[nodiscard]] std::uint16_t modifiers(const Syntax& node) const;

  // lower_classes.cpp
  Scope open_class(std::string_view name, itl::Position position);
  TextId declare_class(const Syntax& node);
  void member(const Syntax& node);
  void method(const Syntax& node);
  void properties(const Syntax& node);
  void hooks(const Syntax& node, TextId field);
  void use_traits(const Syntax& node);
  void assign_roles(const itl::Class& declared);
  void stray_members(const Syntax& node);
  TextId class_name(std::string_view name);
  itl::Class& own_class() { return unit_.classes[scope_.owner]; }

  const ParsedFile& file_;
  const SyntaxTree& tree_;
  itl::Unit& unit_;
  itl::Builder build_;
  frontend::Lines lines_;
  Names names_;
  Scope scope_;
  std::vector<std::string_view> class_names_;  ///< As written, for each of the unit's classes.
  std::map<const Syntax*, NodeId> pieces_;     ///< Links of a long chain that are already lowered.
  std::string buffer_;
  unsigned depth_ = 0;
  unsigned shared_depth_ = 0;
  unsigned temporaries_ = 0;
};

}  // namespace cocoa::php
