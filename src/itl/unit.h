// The intermediate token language: one source file as a tree of language-neutral operations.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "itl/op.h"

namespace cocoa::itl {

using NodeId = std::uint32_t;  ///< Index into Unit::nodes. Node 0 is None.
using TextId = std::uint32_t;  ///< One of a unit's strings, each stored once. Text 0 is empty.

inline constexpr std::uint32_t kNoClass = ~0U;

/// No tree is deeper than this, so that readers may recurse.
inline constexpr unsigned kMaxDepth = 2000;

struct Node {
  Op op = Op::None;
  std::uint8_t flags = 0;
  std::uint16_t column = 0;  ///< From 1, saturating.
  std::uint32_t line = 0;    ///< From 1: where the construct starts; for a method call, its name.
  TextId text = 0;
  std::uint32_t first_child = 0;  ///< Index into Unit::children.
  std::uint32_t child_count = 0;

  [[nodiscard]] bool has(std::uint8_t flag) const { return (flags & flag) != 0; }
};

/// A declared type, reduced to what matters for data flow. Null is left out.
struct Type {
  bool declared = false;
  bool textless = false;        ///< Only numbers, booleans, void or never.
  bool never = false;           ///< A function of this type does not return.
  bool is_string = false;       ///< Exactly a string, so objects are converted.
  std::vector<TextId> classes;  ///< "self" and "static" stand for themselves.
};

/// A constant among an attribute's arguments: `value` in `#[Route(argument: [key => value])]`.
struct Setting {
  TextId argument = 0;  ///< Empty if it is passed by position.
  TextId key = 0;
  TextId value = 0;  ///< A text, or the last name of a constant.
  bool is_text = false;
};

/// An annotation with the constants that it is given: `@RequestParam(name = "id")`.
struct Annotation {
  TextId name = 0;  ///< Its class.
  std::uint32_t line = 0;
  std::vector<Setting> settings;
};

struct Parameter {
  TextId name = 0;
  Type type;
  NodeId fallback = 0;
  bool by_reference = false;
  bool variadic = false;
  std::vector<Annotation> annotations;
};

struct Capture {
  TextId name = 0;
  bool by_reference = false;
};

/// What the runtime calls a method for, besides by its name.
enum class Role : std::uint8_t {
  Plain,
  Constructor,
  ToString,
  Invoke,
  ReadMissingField,     ///< (name)
  WriteMissingField,    ///< (name, value)
  TestMissingField,     ///< (name)
  RemoveMissingField,   ///< (name)
  MissingMethod,        ///< (name, arguments)
  MissingStaticMethod,  ///< (name, arguments)
  ReadIndex,            ///< (key)
  WriteIndex,           ///< (key, value)
  Iterate,              ///< Returns what a loop over the object runs through.
  Current,              ///< Returns the element that a loop over the object is at.
  ReadField,            ///< The accessor of Function::field.
  WriteField,           ///< (value), likewise
  Destructor,
};

struct Function {
  TextId name = 0;  ///< Empty for a closure.
  std::uint32_t line = 0;
  std::uint32_t owner = kNoClass;  ///< The class it is written in, for closures too.
  Role role = Role::Plain;
  TextId field = 0;
  bool is_method = false;
  bool is_static = false;
  bool is_public = true;
  bool is_generator = false;
  bool is_entry = false;  ///< A request starts here: a framework calls it, with no arguments.
  std::vector<Parameter> parameters;
  std::vector<Capture> captures;        ///< Implicit captures are listed too.
  std::vector<TextId> attributes;       ///< Class names.
  std::vector<Setting> settings;        ///< Of all its attributes.
  std::vector<Annotation> annotations;  ///< Each with its own settings, where a language needs it.
  Type result;
  NodeId body = 0;  ///< None if abstract. Promoted parameters are assignments at its start.
};

struct Member {
  TextId name = 0;
  Type type;
  NodeId value = 0;
  bool is_static = false;
  bool is_public = true;
  bool is_final = false;  ///< Assigned once, by `value` or by a constructor.
  std::vector<Annotation> annotations;
};

/// `use T { T::method as alias; }`. With no alias, T's method wins over other traits'.
struct TraitRule {
  TextId trait = 0;  ///< Empty if not named.
  TextId method = 0;
  TextId alias = 0;
};

struct Class {
  enum class Kind : std::uint8_t { Class, Interface, Trait, Enum };

  TextId name = 0;  ///< An anonymous class gets a name that is unique in the program.
  std::uint32_t line = 0;
  Kind kind = Kind::Class;
  bool is_abstract = false;
  TextId parent = 0;
  std::vector<TextId> interfaces;
  std::vector<TextId> traits;
  std::vector<TraitRule> trait_rules;
  std::vector<Member> fields;          ///< Promoted parameters included.
  std::vector<Member> virtual_fields;  ///< Only documented: accessors or other code provide them.
  std::vector<Member> constants;       ///< Enum cases included.
  std::vector<std::uint32_t> methods;  ///< Indexes into Unit::functions.
  std::vector<Annotation> annotations;
};

/// A comment that waives findings on one line.
struct Suppression {
  std::uint32_t line = 0;          ///< The line it applies to.
  std::vector<std::string> tasks;  ///< Empty: every task.
  std::string reason;
};

/// Something in the file that was not understood, or not fully.
struct Problem {
  std::uint32_t line = 0;
  std::string message;
};

/// One source file. Declarations are hoisted out of the tree, wherever they stood.
struct Unit {
  std::string path;              ///< Relative to the root of the program, with '/'.
  std::string language = "php";  ///< Whose dialect and rules give the code its meaning.
  NodeId body = 0;               ///< The code outside all functions.
  bool is_test = false;          ///< It is a test of the program, and no part of it.
  std::vector<Function> functions;
  std::vector<Class> classes;

  std::vector<Node> nodes;
  std::vector<NodeId> children;
  std::string characters;
  std::vector<std::uint32_t> text_offsets;  ///< Text i is characters[offsets[i], offsets[i + 1]).

  std::vector<Suppression> suppressions;
  std::vector<Problem> problems;

  [[nodiscard]] std::string_view text(TextId id) const {
    return {characters.data() + text_offsets[id], text_offsets[id + 1] - text_offsets[id]};
  }
  [[nodiscard]] std::span<const NodeId> children_of(const Node& node) const {
    return {children.data() + node.first_child, node.child_count};
  }
  [[nodiscard]] const Node& child(const Node& node, std::size_t index) const {
    return nodes[children[node.first_child + index]];
  }
};

}  // namespace cocoa::itl
