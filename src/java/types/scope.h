// What the names of types mean at some place in a file (JLS 6.5.5).
#pragma once

#include "java/types/universe.h"

namespace cocoa::java {

struct Scope {
  const Universe& universe;
  File& file;
  const Class* inside = nullptr;

  /// Not known for `var`, or for what is no type.
  [[nodiscard]] Type type(const Syntax& written) const;
  /// The same, with the brackets that follow a declared name.
  [[nodiscard]] Type type(const Syntax& written, const Syntax& declarator) const;

  /// Null unless the program or a library that we know has it, or the file imports it by name.
  [[nodiscard]] const Class* find(std::string_view simple_name) const;
  /// Any simple or qualified name gives a class.
  [[nodiscard]] const Class* resolve(std::string_view name) const;
  [[nodiscard]] const Class* member(const Class& outer, std::string_view simple_name) const;

  /// The classes from which the file may import a static member of this name, the likeliest first.
  [[nodiscard]] std::vector<const Class*> static_imports(std::string_view name) const;

 private:
  [[nodiscard]] Type type(const Syntax& written, unsigned depth) const;
  [[nodiscard]] std::optional<Type> enclosing(std::string_view simple_name) const;
  [[nodiscard]] const Class* imported(std::string_view simple_name) const;
  [[nodiscard]] const Class* qualified(std::string_view name) const;
  [[nodiscard]] const Class* guess(std::string_view simple_name) const;
};

/// By convention. It is all that tells a library's class from a package or a field.
bool looks_like_class(std::string_view simple_name);

}  // namespace cocoa::java
