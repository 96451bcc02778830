// Type arguments, as far as they say which class an expression has. Nothing is checked, and what
// cannot be inferred simply is not known.
#pragma once

#include "java/types/declarations.h"

namespace cocoa::java {

/// What type variables stand for.
class Bindings {
 public:
  Bindings() = default;
  /// Those of the class `owner`, for an object of type `object`.
  Bindings(const Type& object, const Class& owner);

  /// The first type that a variable is given holds.
  void bind(std::string_view variable, Type type);
  /// Binds the variables in `declared` to the parts of `actual` that stand in their places.
  void infer(const Type& declared, const Type& actual);
  /// A variable that is not bound becomes its bound.
  [[nodiscard]] Type applied_to(const Type& type) const;

 private:
  absl::InlinedVector<std::pair<std::string_view, Type>, 2> bound_;
};

/// `type` as its ancestor sees it. A library's class hands its arguments to its parents as they
/// are, which holds for the collections.
Type as_ancestor(const Type& type, const Class& ancestor);

/// What a loop over an array, a collection or a stream of this type runs through.
Type element_of(const Type& type);

}  // namespace cocoa::java
