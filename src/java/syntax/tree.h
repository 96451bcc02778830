// A Java file's syntax, in one flat array. It is a small fraction of the size of tree-sitter's
// tree, so the syntax of every file can wait in memory until all declarations are known.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "itl/unit.h"

namespace cocoa::java {

// clang-format off
/// The grammar's rules, some merged. A rule that is not here leaves its children to its parent.
enum class Kind : std::uint8_t {
  Absent, Error, Token, Comment,

  // Declarations.
  Package, Import, Module, Class, Interface, Enum, Record, AnnotationType, Members, Extends,
  Implements, Permits, EnumConstant, Field, Method, Constructor, CompactConstructor,
  StaticInitialiser, Modifiers, Modifier, Annotation, Pair, Parameters, Parameter, SpreadParameter,
  ReceiverParameter, Throws, Declarator, TypeParameters, TypeParameter,

  // Types.
  Primitive, TypeName, ScopedType, GenericType, ArrayType, AnnotatedType, TypeArguments, Wildcard,
  Dimensions, Length,

  // Statements.
  Block, Locals, If, While, DoWhile, For, ForEach, Labelled, Break, Continue, Return, Yield, Throw,
  Try, Resource, Catch, CatchParameter, CatchTypes, Finally, Synchronized, Assert, Delegation,
  Switch, CaseGroup, CaseRule, CaseLabel, Guard, TypePattern, RecordPattern, Components,

  // Expressions.
  Name, This, Super, Null, True, False, Integer, Float, Character, String, ClassLiteral,
  FieldAccess, ArrayAccess, Call, New, NewArray, Elements, Arguments, Lambda, MethodReference,
  Assignment, Binary, Unary, Update, Conditional, Cast, InstanceOf, Template,
};

/// What a node is to its parent: the grammar's fields.
enum class Part : std::uint8_t {
  None, Alternative, Arguments, Array, Body, Condition, Consequence, Constructor, Dimensions,
  Element, Field, Index, Init, Key, Left, Name, Object, Operand, Operator, Parameters, Pattern,
  Right, Type, Update, Value,
};
// clang-format on

/// A node, which all of its descendants follow in the array. Broken code may lack any child, and
/// every way of asking for one then gives an Absent node.
struct Syntax {
  class Iterator {
   public:
    explicit Iterator(const Syntax* at) : at_(at) {}
    const Syntax& operator*() const { return *at_; }
    void operator++() { at_ += at_->size; }
    bool operator==(const Iterator&) const = default;

   private:
    const Syntax* at_;
  };

  Kind kind = Kind::Absent;
  Part part = Part::None;
  std::uint16_t column = 1;
  std::uint32_t line = 1;
  std::uint32_t from = 0;  ///< Its text is the bytes [from, to).
  std::uint32_t to = 0;
  std::uint32_t size = 1;  ///< Itself and its descendants.

  explicit operator bool() const { return kind != Kind::Absent; }

  /// The children.
  [[nodiscard]] Iterator begin() const { return Iterator(this + 1); }
  [[nodiscard]] Iterator end() const { return Iterator(this + size); }
  [[nodiscard]] std::span<const Syntax> subtree() const { return {this, size}; }

  const Syntax& operator[](Part wanted) const;
  const Syntax& operator[](Kind wanted) const;
  [[nodiscard]] const Syntax& first() const;
  [[nodiscard]] const Syntax& last() const;
  [[nodiscard]] std::size_t count() const;
};

inline constexpr Syntax kAbsent;

/// Deeper code is not analysed, so that whatever reads a tree may recurse.
inline constexpr unsigned kMaxNesting = 600;

struct Tree {
  std::string_view text;  ///< With the \u escapes read.
  std::vector<Syntax> nodes;
  unsigned height = 0;
  std::vector<itl::Problem> problems;
  std::vector<itl::Suppression> suppressions;
  std::vector<char> unescaped;  ///< Holds `text`, if there were escapes.

  [[nodiscard]] const Syntax& root() const { return nodes.front(); }
  [[nodiscard]] std::string_view text_of(const Syntax& node) const {
    return text.substr(node.from, node.to - node.from);
  }
};

/// Any text gives a tree, which refers to that text. If `lines` is not empty, the text was made
/// from a template, and `lines[i]` is the template's line for line i + 1.
Tree parse(std::string_view text, std::span<const std::uint32_t> lines = {});

}  // namespace cocoa::java
