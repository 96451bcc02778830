// The class hierarchy: the program's classes, the library's, and those that are only named.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/node_hash_map.h>

#include <deque>
#include <optional>
#include <set>
#include <vector>

#include "dcfg/graph/terms.h"
#include "dcfg/program/program.h"

namespace cocoa::dcfg {

/// A body in the program, or a model in its place.
struct Method {
  RoutineId routine = 0;
  ClassId self = 0;  ///< The class that the body counts as written in.
  const rules::Model* model = nullptr;

  bool operator==(const Method&) const = default;
};

/// A field or a constant, with the class whose code declares it.
struct Declared {
  ClassId owner = 0;
  UnitId unit = 0;
  const itl::Member* member = nullptr;
};

struct Class {
  Symbol name = 0;
  UnitId unit = 0;
  const itl::Class* syntax = nullptr;
  const rules::LibraryClass* library = nullptr;
  ClassId parent = 0;
  std::vector<ClassId> lineage;  ///< Itself, its parents, then its interfaces and traits.
  std::vector<ClassId> descendants;
  absl::flat_hash_map<Symbol, RoutineId> methods;  ///< Its own and its traits'.
  std::vector<std::pair<itl::Role, Symbol>> roles;
  absl::flat_hash_map<Symbol, Declared> fields;
  absl::flat_hash_map<Symbol, Declared> constants;
  bool is_linked = false;

  [[nodiscard]] bool is_unknown() const { return syntax == nullptr && library == nullptr; }
  [[nodiscard]] bool is_plain_data() const {
    return syntax != nullptr && parent == 0 && !fields.empty() && methods.size() == roles.size();
  }
  [[nodiscard]] bool is_enum() const {
    return syntax != nullptr && syntax->kind == itl::Class::Kind::Enum;
  }
};

class Classes {
 public:
  Classes(Program& program, Facts& facts, Page& page);

  [[nodiscard]] const Class& operator[](ClassId id) const { return classes_[id]; }
  /// Any name gives a class, though perhaps one of which nothing is known.
  ClassId named(Symbol name, UnitId from);
  /// The same, and the other declarations of that name that could as well be meant.
  absl::InlinedVector<ClassId, 2> all_named(Symbol name, UnitId from);
  [[nodiscard]] bool is_declared(Symbol name) const;
  [[nodiscard]] Names fitting(Symbol outline, std::size_t most) const {
    return program_.names.fitting(outline, by_name_, most);
  }
  [[nodiscard]] ClassId declared_at(UnitId unit, std::uint32_t index) const {
    return index == itl::kNoClass ? 0 : first_class_[unit] + index;
  }
  [[nodiscard]] bool is_a(ClassId id, ClassId ancestor) const;
  /// The same, or possibly so, because one of its ancestors is not known.
  [[nodiscard]] bool may_be(ClassId id, ClassId ancestor) const;

  /// Whether the code of one may see the hidden members of the other.
  [[nodiscard]] bool are_related(ClassId a, ClassId b) const { return is_a(a, b) || is_a(b, a); }

  /// An object of this class or, unless `exact`, of a subclass.
  FactId instance(ClassId id, bool exact = false);
  /// What a declared type says; `self` is the class that it is written in.
  FactId fact_of(const itl::Type& type, UnitId unit, ClassId self);

  std::optional<Method> method(ClassId id, Symbol name);
  /// The ordinary methods of a class that a computed name could call from inside `caller`.
  [[nodiscard]] Names methods_fitting(ClassId id, Symbol outline, ClassId caller,
                                      std::size_t most) const;
  /// The other bodies that the class's descendants have for a method.
  std::span<const Method> overrides(ClassId id, Symbol name);
  /// The name of the method that plays `role`, for the field `field` if it is an accessor.
  [[nodiscard]] std::optional<Symbol> player(ClassId id, itl::Role role, Symbol field = 0) const;
  /// The classes that declare a method of this name.
  [[nodiscard]] std::span<const ClassId> declaring(Symbol method) const;
  [[nodiscard]] const Declared* field(ClassId id, Symbol name) const {
    return find(id, name, &Class::fields);
  }
  [[nodiscard]] const Declared* constant(ClassId id, Symbol name) const {
    return find(id, name, &Class::constants);
  }
  /// From the field's type, or else from the class's documentation and what its methods assign.
  FactId field_fact(ClassId id, Symbol name);

  /// What `this.name` is in a template whose class is not known; see LibraryClass::field_suffix.
  FactId template_field_fact(Symbol name);
  /// The class that the program's text gives a global, for code that runs before any assignment.
  FactId global_fact(Symbol name);

  /// For class 0, the subject of a call on an object of unknown class.
  const Subject& method_subject(ClassId id, Symbol name);
  const Subject& field_subject(ClassId id, Symbol name);

 private:
  using Key = std::pair<ClassId, Symbol>;

  void link(ClassId id, unsigned depth);
  [[nodiscard]] bool is_test(ClassId id) const {
    return classes_[id].syntax != nullptr && program_.units[classes_[id].unit].is_test;
  }
  void declare_members(ClassId id);
  void use_trait(ClassId id, ClassId trait);
  /// What an expression in code of class `self` gives, if that shows without running it.
  FactId evident_class(UnitId home, ClassId self, std::span<const itl::Parameter> parameters,
                       const itl::Node& value);
  FactId assigned_fact(ClassId id, Symbol name);
  FactId named_defence(const Declared& field);
  FactId suffixed_fact(Symbol name, std::string_view suffix, UnitId from);
  void note_globals(RoutineId routine);
  [[nodiscard]] const Declared* find(ClassId id, Symbol name,
                                     absl::flat_hash_map<Symbol, Declared> Class::*table) const;
  absl::InlinedVector<ClassId, 2> find_or_add(Symbol name, UnitId from);

  Program& program_;
  Facts& facts_;
  Page& page_;
  std::deque<Class> classes_{1};
  std::optional<std::set<std::string_view>> field_suffixes_;
  std::vector<ClassId> first_class_;
  absl::flat_hash_map<Symbol, std::vector<ClassId>> by_name_;
  absl::flat_hash_map<Symbol, std::vector<ClassId>> declaring_;
  absl::flat_hash_map<Key, std::optional<Method>> methods_;
  absl::node_hash_map<Key, std::vector<Method>> overrides_;
  absl::flat_hash_map<Key, FactId> field_facts_;
  std::optional<absl::flat_hash_map<Symbol, FactId>> global_facts_;
  absl::node_hash_map<ClassId, absl::flat_hash_map<Symbol, FactId>> assigned_;
  absl::node_hash_map<Key, Subject> method_subjects_;
  absl::node_hash_map<Key, Subject> field_subjects_;
};

}  // namespace cocoa::dcfg
