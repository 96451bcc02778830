// Which code a call could run. A resolver reads declarations and facts, and draws nothing.
#pragma once

#include <absl/container/inlined_vector.h>

#include <span>
#include <string_view>
#include <vector>

#include "dcfg/state/world.h"

namespace cocoa::dcfg {

/// Why a call could also run code that is not among its targets.
enum class Incomplete : std::uint8_t {
  No,
  OutsideProgram,  ///< A library that has no model.
  UnknownClass,    ///< A method of the program, on an object whose class is not known.
  UnknownName,     ///< A method of the program, by a computed name.
  TooManyOverrides,
  TooManyDeclarations,
};

/// The cause, in the words of a report. Empty if the code is not the program's own.
std::string_view explain(Incomplete why);

template <typename Target>
struct Resolution {
  absl::InlinedVector<Target, 2> targets;
  Incomplete incomplete = Incomplete::No;
};

/// A method's name, on an object with this fact.
struct NamedMethod {
  FactId object = kUnknown;
  Symbol name = 0;
};

class Resolver {
 public:
  explicit Resolver(World& world) : world_(world), facts_(world.facts), classes_(world.classes) {}

  /// With `or_global`, a name that is not declared loses its qualifier.
  Resolution<Method> function(Symbol& name, bool or_global, UnitId from);
  /// On an object of class `id` or, unless `exact`, of a subclass.
  Resolution<Method> method(ClassId id, bool exact, Symbol name);
  /// A guess from the name alone, where `id` is 0 or has no such method.
  Resolution<Method> namesakes(ClassId id, Symbol name);
  /// On an object whose class was named at run time; see `some_object`.
  Resolution<Method> in_family(FactId object, Symbol name);
  /// An object of any class whose name could be the text with this fact.
  FactId some_object(FactId name);
  /// For a name that is partly known or comes from the request, in code of class `caller`. It
  /// gives up on a class in which more than `most` methods fit.
  Resolution<NamedMethod> computed(FactId objects, Value name, ClassId caller, std::size_t most);
  /// The declarations of a class that could be meant.
  Resolution<ClassId> classes_named(Symbol name, UnitId from);
  /// The classes that a value is an object of, or names.
  Resolution<ClassId> classes(FactId fact, UnitId from);

 private:
  World& world_;
  Facts& facts_;
  Classes& classes_;
};

}  // namespace cocoa::dcfg
