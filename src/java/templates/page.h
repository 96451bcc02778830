// The Java that a JSP page or a Thymeleaf template stands for: a class with one method, `_render`,
// which takes the view's model and prints. The static methods of `cocoa.Page` that it calls are
// described in rules/java/templates.yaml.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "frontend/transcript.h"

namespace cocoa::java::templates {

/// A condition that cannot be known.
inline constexpr std::string_view kMaybe = "cocoa.Page.test()";

/// A Java string with these bytes.
std::string in_quotes(std::string_view text);
/// The class of the template at `path`.
std::string class_of(std::string_view path);
/// "getTitle" for the prefix "get" and the property "title".
std::string accessor(std::string_view prefix, std::string_view property);

struct Translation {
  frontend::Transcript code;
  frontend::Remarks remarks;
};

class Page {
 public:
  Page(std::string_view path, std::string_view text);

  /// The offset in the template that the next code stands for.
  std::size_t at = 0;
  frontend::Transcript imports;
  frontend::Transcript members;
  frontend::Transcript prologue;  ///< Declarations that the whole body can see.
  frontend::Transcript body;
  frontend::Remarks remarks;
  /// The Java variables that stand for the template's own, by name.
  std::map<std::string, std::string, std::less<>> bound;

  void write(std::string_view code) { body.write(at, code); }
  void print(std::string_view value);
  void print_text(std::size_t origin, std::string_view text);

  /// From now on, what is printed is added to a string. Returns that string's variable.
  std::string start_capture();
  void end_capture() { captures_.pop_back(); }

  /// The value of a variable of the template, or else of an attribute of that name.
  [[nodiscard]] std::string lookup(std::string_view name) const;
  /// A name for a new local variable.
  std::string fresh();
  /// Runs another template. It is given this one's model, and `added` by their names. The result is
  /// the variable of that map, into which the other may put more.
  std::string render(std::string_view path,
                     const std::map<std::string, std::string, std::less<>>& added);

  Translation finish() &&;

 private:
  std::string_view path_;
  std::string_view text_;
  bool sets_attributes_;
  std::vector<std::string> captures_;
  unsigned locals_ = 0;
};

}  // namespace cocoa::java::templates
