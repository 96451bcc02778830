// Smarty's expressions and attributes, from version 2 to 5, as PHP.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "frontend/cursor.h"
#include "php/templates/script.h"
#include "php/templates/setup.h"

namespace cocoa::php::templates {

struct SmartyDelimiters {
  std::string_view left = "{";
  std::string_view right = "}";
};

/// What follows a tag's name.
struct SmartyAttributes {
  std::map<std::string, std::string, std::less<>> named;
  std::vector<std::string> bare;  ///< Values without a name. A flag such as `nofilter` is a text.

  /// The value with this name or, without one, the first bare value. Throws if there is neither.
  [[nodiscard]] const std::string& main(std::string_view name) const;
  /// The value with this name, or `otherwise`.
  [[nodiscard]] std::string value(std::string_view name, std::string_view otherwise = "") const;
  [[nodiscard]] bool has_flag(std::string_view name) const;
  /// The named values, as an array.
  [[nodiscard]] std::string array() const;
};

/// The text of a PHP string that holds only a name, or nothing.
std::string name_in_literal(std::string_view php);

class SmartyExpressions {
 public:
  SmartyExpressions(frontend::Cursor& cursor, Script& script, const Setup& setup,
                    std::string_view path, SmartyDelimiters delimiters)
      : cursor_(cursor), script_(script), setup_(setup), path_(path), delimiters_(delimiters) {}

  std::string expression();
  /// A value without modifiers or operators.
  std::string operand();
  /// Applies the modifiers at the cursor, if there are any.
  std::string modified(std::string php);
  SmartyAttributes attributes();
  /// What a function tag, whose name has been read, returns.
  std::string function_tag(std::string_view name, const SmartyAttributes& given);
  bool sees_tag_end();

  /// Whether the latest modifier keeps the default escaping off.
  bool is_raw = false;

 private:
  // smarty_expressions.cpp
  std::string binary(int weakest);
  std::string unary();
  std::string variable();
  std::string reserved();
  std::string accessed(std::string php);
  std::string word();
  std::string text();
  std::string array();
  std::string arguments();
  std::string inner_tag();
  std::string attribute_value();
  bool sees_attribute();

  // smarty_plugins.cpp
  std::string modifier(std::string_view name, const std::string& value,
                       const std::vector<std::string>& given);

  frontend::Cursor& cursor_;
  Script& script_;
  const Setup& setup_;
  std::string_view path_;
  SmartyDelimiters delimiters_;
};

}  // namespace cocoa::php::templates
