// Which method a call means (JLS 15.12), and which methods a method overrides (JLS 8.4.8).
#pragma once

#include <span>

#include "java/types/declarations.h"

namespace cocoa::java {

struct Actual {
  Type type;
  bool is_null = false;
  bool is_function = false;  ///< A lambda or a method reference, whose type the callee gives.
  std::optional<std::size_t> arity;  ///< A lambda's.
};

using Methods = absl::InlinedVector<const Method*, 2>;

/// The most specific of the program's methods that the arguments fit, or of the constructors if
/// `name` is empty. There are several only where the type of an argument is not known.
Methods choose_overload(const Class& owner, std::string_view name, std::span<const Actual> actuals);

/// Whether the call lists the elements of the method's last parameter, instead of passing an array.
bool lists_last(const Method& method, std::span<const Actual> actuals);

/// The program's methods that `method` overrides, the nearest first.
Methods overridden_by(const Method& method);

/// The one abstract method of an interface of the program's, or null.
const Method* functional_method(const Class& type);

/// The name in the ITL of a method that has no overload with as many parameters.
std::string slot_for(std::string_view name, std::size_t arity);

}  // namespace cocoa::java
