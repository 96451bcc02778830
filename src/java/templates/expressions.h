// The expressions of JSP and of Thymeleaf, as Java. They differ little: both read properties of
// beans and maps, and only what reaches the result matters here.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "frontend/cursor.h"
#include "java/templates/page.h"

namespace cocoa::java::templates {

class Expressions {
 public:
  enum class Syntax : std::uint8_t {
    Jsp,        ///< Inside `${ }` in a JSP page.
    Spring,     ///< Inside `${ }` in a Thymeleaf template.
    Selection,  ///< Inside `*{ }`, where a name is a property of `selected`.
    Thymeleaf,  ///< The value of an attribute, where a bare word is a text.
  };

  Expressions(frontend::Cursor& cursor, const Page& page, Syntax syntax,
              std::string_view selected = "null")
      : cursor_(cursor), page_(page), syntax_(syntax), selected_(selected) {}

  std::string expression();

  /// A list in parentheses. A name that is given is in the first of a pair.
  std::vector<std::pair<std::string, std::string>> arguments();

 private:
  // expressions.cpp
  std::string operation();
  std::string sum();
  std::string unary();
  std::string postfix(std::string java);
  std::string primary();
  std::string listed();
  std::string text();

  // expression_names.cpp
  std::string named(std::string_view name);
  std::string key();
  std::string function(std::string_view name);
  std::string utility(std::string_view name);
  std::string braced(char kind);
  std::string link();
  std::string substitution();

  frontend::Cursor& cursor_;
  const Page& page_;
  Syntax syntax_;
  std::string_view selected_;
};

/// What a path such as `address.city` or `lines[0].name` leads to from `java`.
std::string property_at(std::string java, std::string_view path);

}  // namespace cocoa::java::templates
