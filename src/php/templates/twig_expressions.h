// Twig's expressions, as PHP.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "frontend/cursor.h"
#include "php/templates/script.h"
#include "php/templates/setup.h"

namespace cocoa::php::templates {

struct TwigValue {
  std::string php;
  /// What `{{ }}` prints, where that is not simply `php` with the escaping in force.
  std::optional<std::string> printed;

  static TwigValue safe(const std::string& php) { return {php, php}; }
};

class TwigExpressions {
 public:
  TwigExpressions(frontend::Cursor& cursor, Script& script, const Setup& setup,
                  std::string_view path)
      : strategy(setup.twig_strategy(path)),
        cursor_(cursor),
        script_(script),
        setup_(setup),
        path_(path) {}

  TwigValue expression();
  /// Applies the filter whose name is at the cursor.
  TwigValue filtered(const TwigValue& value);
  [[nodiscard]] std::string printed(const TwigValue& value) const;
  bool sees_tag_end();

  /// The escaping in force, such as "html", or nothing.
  std::string strategy;
  /// By the name that `import` gave it: a template's name, as PHP.
  std::map<std::string, std::string, std::less<>> imports;
  /// By the name that `from` gave it: a template's name, as PHP, and a macro of that template.
  std::map<std::string, std::pair<std::string, std::string>, std::less<>> macros;

 private:
  struct Argument {
    std::string name;
    std::string php;
  };
  using Arguments = std::vector<Argument>;

  // twig_expressions.cpp
  TwigValue binary(int weakest);
  TwigValue test(const TwigValue& subject, bool is_negated);
  TwigValue unary();
  TwigValue postfix(TwigValue value);
  TwigValue subscript(const TwigValue& value);
  TwigValue primary();
  TwigValue named(std::string_view name);
  TwigValue text();
  std::string collection(std::string_view closer);
  std::optional<std::string> arrow();
  Arguments arguments();

  // twig_calls.cpp
  TwigValue function(std::string_view name, const Arguments& given);
  TwigValue plugin(const Plugin& called, std::string_view name, const Arguments& given);
  static TwigValue macro(std::string_view file, std::string_view name, const Arguments& given);
  [[nodiscard]] TwigValue escaped(const TwigValue& value, const Arguments& given) const;
  static std::string listed(const Arguments& given, bool with_names = false);

  frontend::Cursor& cursor_;
  Script& script_;
  const Setup& setup_;
  std::string_view path_;
  std::vector<std::string> arrow_parameters_;
};

}  // namespace cocoa::php::templates
