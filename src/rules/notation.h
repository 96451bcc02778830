// How each programming language spells the names in rules. Its built-in rules are the files under
// rules/<language>/.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <utility>

namespace cocoa::rules {

struct Notation {
  std::string_view language;  ///< As in itl::Unit::language.
  std::string_view title;     ///< For messages.
  char separator = '.';       ///< Between the parts of a qualified name.
  std::string_view signs;     ///< What a name may hold besides letters, digits and '_'.
  bool folds_case = false;
  bool has_functions = false;    ///< Whether code can be called that belongs to no class.
  std::string_view constructor;  ///< What rules may write for flow::term::kConstructor.
  /// Stands for the class in the term of a call whose receiver is not known. Each language has its
  /// own, so that a guess which is safe in one does not fire in another.
  std::string_view unknown_class;
  /// A start of names that the front end spells in another way, since both mean the same classes.
  std::pair<std::string_view, std::string_view> renamed;
  std::span<const std::string_view> variables;  ///< Those that the runtime supplies.

  /// Whether this language could have a function, class or member called `name`.
  [[nodiscard]] bool admits(std::string_view name) const;
  /// `name` as the ITL and terms spell it.
  [[nodiscard]] std::string canonical(std::string_view name) const;
  [[nodiscard]] std::string canonical_method(std::string_view name) const;
};

/// The first is the language of whatever a user's file does not assign to another.
std::span<const Notation> notations();
/// Null if there is no such language.
const Notation* notation_of(std::string_view language);

/// The last part of a qualified name, in any language.
std::string_view last_part(std::string_view name);

}  // namespace cocoa::rules
