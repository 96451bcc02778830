// What the program's files, and the libraries that we know, declare.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "java/syntax/tree.h"

namespace cocoa::java {

struct Class;
struct File;

/// A table whose keys outlive it.
template <typename Value>
using ByName = absl::flat_hash_map<std::string_view, Value, std::hash<std::string_view>>;

/// What the values of a class are to the analysis.
enum class Nature : std::uint8_t {
  Object,
  String,
  Text,       ///< It stands for its text, as a File or a URL does, and has no identity.
  Character,  ///< Text too: programs copy and test text one character at a time.
  // These hold no text.
  Whole,
  Fraction,
  Boolean,
  Value,  ///< A date, a UUID, an enum's constant, or nothing.
};

struct Type {
  const Class* of = nullptr;  ///< Null if it is not known. For a type variable, its bound.
  unsigned dimensions = 0;
  std::string_view variable;  ///< The name, if it is a type variable.
  std::vector<Type> arguments;

  [[nodiscard]] bool is_known() const { return of != nullptr; }
  [[nodiscard]] Nature nature() const;
  [[nodiscard]] bool is(Nature wanted) const { return nature() == wanted; }
  [[nodiscard]] bool is_textless() const { return nature() >= Nature::Whole; }
  [[nodiscard]] bool is_a(std::string_view class_name) const;
  [[nodiscard]] Type argument(std::size_t index) const {
    return index < arguments.size() ? arguments[index] : Type();
  }
};

/// The value of a constant expression.
struct Constant {
  Nature nature = Nature::String;  ///< Or Character, Whole or Boolean.
  std::string text;                ///< As concatenation would spell it.
  std::int64_t number = 0;
};

struct Annotation {
  struct Setting {
    std::string_view name;  ///< "value" if it is not named.
    std::string value;      ///< A constant, or else the last name of what was written.
    bool is_constant = false;
    std::uint32_t line = 0;
  };

  const Class* of = nullptr;
  const Syntax* syntax = nullptr;  ///< Gone once its file is lowered.
  std::uint32_t line = 0;
  std::vector<Setting> settings;  ///< One for each element of an array.

  [[nodiscard]] const Setting* setting(std::string_view name) const;
  [[nodiscard]] std::string_view value(std::string_view name = "value") const {
    const Setting* found = setting(name);
    return found == nullptr ? std::string_view() : found->value;
  }
};

struct Modifiers {
  bool is_static = false;
  bool is_final = false;
  bool is_private = false;
  bool is_public = false;
  bool is_abstract = false;
  bool is_transient = false;
  std::vector<Annotation> annotations;

  /// The annotation with this simple name, or the one that an annotation of the program's carries.
  [[nodiscard]] const Annotation* annotation(std::string_view name) const;
};

/// A field or a parameter.
struct Variable : Modifiers {
  std::string_view name;
  Type type;
  const Class* owner = nullptr;
  const Syntax* syntax = &kAbsent;  ///< Gone once its file is lowered.
  bool has_value = false;
  /// Its initialiser makes something that never changes and holds no input, such as a Pattern.
  bool is_fixed = false;
  bool is_hidden = false;  ///< It holds the enclosing object, or a captured variable.
  enum class Folding : std::uint8_t { NotYet, Running, Done } folding = Folding::NotYet;
  std::optional<Constant> constant;
};

struct Method : Modifiers {
  /// Where its body comes from.
  enum class Body : std::uint8_t {
    Written,
    Getter,       ///< Returns `field`.
    Setter,       ///< Sets `field`, and returns the object.
    Adder,        ///< Adds to the collection in `field`, and returns the object.
    Wither,       ///< Returns a copy with `field` set.
    Fields,       ///< A constructor that sets the fields named by its parameters.
    Forwarding,   ///< An anonymous class's constructor, which hands its arguments to the parent.
    NewBuilder,   ///< Returns a new object of its result's class.
    ToBuilder,    ///< The same, with this object's fields.
    Build,        ///< Calls `target` with the fields named by that one's parameters.
    Description,  ///< A toString() that lists the fields.
  };

  std::string_view name;  ///< Empty for a constructor.
  const Class* owner = nullptr;
  const Syntax* syntax = &kAbsent;  ///< Gone once its file is lowered.
  std::vector<Type> type_parameters;
  std::vector<Variable> parameters;
  Type result;
  bool is_variadic = false;
  bool has_body = false;
  Body body = Body::Written;
  const Variable* field = nullptr;
  const Method* target = nullptr;
  /// Its names in the ITL, which tell overloads apart: one for each name that it overrides.
  absl::InlinedVector<std::string, 1> slots;
};

/// What we know of a library's method or field. See signatures.txt for the type variables.
struct Signature {
  Type result;
  std::vector<Type> callback;  ///< The parameters of a lambda that it is given.
  bool is_static = false;
};

struct Class : Modifiers {
  enum class Linking : std::uint8_t { NotYet, Running, Done };

  std::string name;  ///< Qualified, with dots only.
  std::string_view simple_name;
  Kind kind = Kind::Class;
  Nature nature = Nature::Object;
  File* file = nullptr;             ///< Null for a library's.
  const Syntax* syntax = &kAbsent;  ///< Gone once its file is lowered.
  const Class* outer = nullptr;
  bool has_outer_object = false;
  bool is_anonymous = false;
  bool holds_no_input = false;    ///< Nor do its subclasses; see find_classes_without_input.
  bool is_described = false;      ///< A library's class that the rules or the signatures name.
  bool spells_constants = false;  ///< Its constants are named for their text, as media types are.

  std::vector<Type> type_parameters;
  Type parent;
  std::vector<Type> interfaces;
  Linking linking = Linking::NotYet;
  std::vector<const Class*> lineage;  ///< Itself, its parents, then all of their interfaces.

  std::vector<Class*> nested;
  std::vector<Variable> fields;  ///< Complete before any method points to one.
  std::deque<Method> methods;
  ByName<absl::InlinedVector<const Method*, 1>> methods_by_name;
  ByName<Signature> signatures;

  [[nodiscard]] bool is_program() const { return file != nullptr; }
  [[nodiscard]] bool is_interface() const {
    return kind == Kind::Interface || kind == Kind::AnnotationType;
  }
  [[nodiscard]] bool is_a(const Class* ancestor) const;
  [[nodiscard]] bool is_a(std::string_view ancestor) const;
  /// Whether it may have members and ancestors that we cannot see.
  [[nodiscard]] bool has_library_ancestor() const;
  /// These three search the lineage.
  [[nodiscard]] const Variable* field(std::string_view wanted) const;
  [[nodiscard]] const Class* member_class(std::string_view wanted) const;
  [[nodiscard]] const Signature* signature(std::string_view wanted) const;
  Method& add(Method method);
};

/// One thread works on a file at a time. Others read only its classes.
struct File {
  struct Import {
    std::string name;  ///< Without the star.
    bool is_static = false;
    bool is_wildcard = false;
  };

  std::string_view path;
  Tree tree;
  std::string package;
  std::vector<Import> imports;
  std::deque<Class> classes;        ///< Outer ones first.
  std::deque<Class> local_classes;  ///< Found while it is lowered, and those that it only guesses.
  /// The simple names of the classes that its local and anonymous classes extend.
  std::vector<std::string_view> extended_locally;
  std::deque<std::string> names;  ///< Of generated members.

  ByName<const Class*> resolved;  ///< What simple names mean outside all classes.
  /// The local classes and the methods' type variables in scope, innermost last.
  std::vector<std::pair<std::string_view, Type>> local_types;

  [[nodiscard]] std::string_view text(const Syntax& node) const { return tree.text_of(node); }
};

}  // namespace cocoa::java
