// From syntax to declarations. The steps stand in their order: each needs the one before it to be
// complete for every file, or for a local class, for that class.
#pragma once

#include "java/types/scope.h"

namespace cocoa::java {

/// Reads a file's package and imports, and gives it its classes, which have only names so far.
void declare_classes(File& file);
/// The same for a class in a method. It is anonymous if `syntax` is a `new` or an enum's constant.
Class& declare_local_class(File& file, const Syntax& syntax, const Class& outer);

/// Finds a class's parent and interfaces, and theirs.
void link_class(const Universe& universe, Class& linked);

/// Declares its fields and methods, with those that a record has unwritten.
void declare_members(const Universe& universe, Class& owner);

/// For the enclosing object or a captured variable. Constructors take these after their parameters.
void add_hidden_field(Class& owner, std::string_view name, Type type);
/// The name of the hidden field that holds the enclosing object.
std::string outer_field(const Class& inner);

/// Evaluates its constant fields, and any others that they use.
void fold_constants(const Universe& universe, Class& owner);

/// Reads the settings of all its annotations.
void read_settings(const Universe& universe, Class& owner);

/// Adds the members that Lombok would, and the constructor of a class that has none. A builder
/// that it makes is added to `made`.
void generate_members(const Universe& universe, Class& owner, std::deque<Class>& made);

/// Marks the classes whose objects can hold nothing that a request chooses, such as a typed UUID.
/// Programs pass these everywhere as keys, so leaving them out keeps unrelated flows apart.
void find_classes_without_input(std::deque<File>& files);

/// Gives its methods their names in the ITL.
void assign_slots(Class& owner);

/// The value of a library's constant that is named for it: "text-html" for MediaType.TEXT_HTML.
std::optional<Constant> spelled_constant(const Class& owner, std::string_view name);

/// The body of a class's declaration. That of an implicit class is the whole file.
const Syntax& members_of(const Class& owner);

/// Calls `visit` for each member, those that a syntax error has swallowed included.
template <typename Visit>
void for_each_member(const Syntax& members, const Visit& visit) {
  // The members of a nested error follow it in the array, so this needs no recursion.
  for (const Syntax* at = &members + 1; at < &members + members.size;) {
    if (at->kind != Kind::Error) visit(*at);
    at += at->kind == Kind::Error ? 1 : at->size;
  }
}

inline bool declares_class(Kind kind) {
  return kind >= Kind::Class && kind <= Kind::AnnotationType;
}

}  // namespace cocoa::java
