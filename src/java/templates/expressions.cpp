#include "java/templates/expressions.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace cocoa::java::templates {
namespace {

/// The operators whose result is a number or a truth value. A sign stands before those it starts
/// with.
constexpr std::array<std::string_view, 28> kTextlessOperators{
    "==", "!=",  "<=",  ">=",  "&&",  "||",      "<",          ">",  "-",  "*",
    "/",  "%",   "^",   "and", "or",  "eq",      "ne",         "lt", "gt", "le",
    "ge", "div", "mod", "neq", "AND", "matches", "instanceof", "OR"};

std::string property_of(std::string_view java, std::string_view key) {
  return fmt::format("cocoa.Runtime.property({}, {})", java, key);
}

}  // namespace

std::string property_at(std::string java, std::string_view path) {
  unsigned links = 0;
  for (frontend::Cursor cursor(path); !cursor.at_end(); cursor.advance()) {
    frontend::count_link(links);
    if (const std::string_view name = cursor.word(); !name.empty())
      java = property_of(java, in_quotes(name));
  }
  return java;
}

std::string Expressions::expression() {
  const frontend::Cursor::Level level(cursor_);
  std::string condition = operation();
  if (cursor_.eat("?:")) return fmt::format("cocoa.Page.either({}, {})", condition, expression());
  if (!cursor_.eat("?")) return condition;
  const std::string then = expression();
  return fmt::format("cocoa.Page.either({}, {})", then, cursor_.eat(":") ? expression() : "null");
}

/// One operator that gives no text makes the whole give none, whichever binds most tightly: a sum
/// beside it is then an operand of it, or a sum of numbers. Only `+` can join texts to a product.
std::string Expressions::operation() {
  std::string java = sum();
  for (unsigned links = 0;; frontend::count_link(links)) {
    const auto* found = std::find_if(
        kTextlessOperators.begin(), kTextlessOperators.end(), [&](std::string_view sign) {
          return frontend::Cursor::is_word_byte(sign[0]) ? cursor_.eat_word(sign)
                                                         : cursor_.eat(sign);
        });
    if (found == kTextlessOperators.end()) return java;
    const bool is_arithmetic = found->size() == 1 && *found != "<" && *found != ">";
    const std::string right = sum();
    const bool keeps_text = is_arithmetic && syntax_ != Syntax::Jsp &&
                            (java.starts_with("(\"\" +") || right.starts_with("(\"\" +"));
    java = keeps_text ? fmt::format(R"(("" + {} + {}))", java, right) : std::string(kMaybe);
  }
}

std::string Expressions::sum() {
  std::string java = unary();
  for (unsigned links = 0; cursor_.eat("+"); frontend::count_link(links)) {
    const bool joins = cursor_.eat_here("=") || syntax_ != Syntax::Jsp;
    const std::string right = unary();
    java = joins ? fmt::format(R"(("" + {} + {}))", java, right) : std::string(kMaybe);
  }
  return java;
}

std::string Expressions::unary() {
  const frontend::Cursor::Level level(cursor_);
  if (cursor_.eat("!") || cursor_.eat("-") || cursor_.eat_word("not") ||
      (syntax_ == Syntax::Jsp && cursor_.eat_word("empty"))) {
    unary();
    return std::string(kMaybe);
  }
  return syntax_ == Syntax::Thymeleaf ? primary() : postfix(primary());
}

std::string Expressions::postfix(std::string java) {
  for (unsigned links = 0;; frontend::count_link(links)) {
    if (cursor_.eat("[")) {
      java = property_of(java, expression());
      cursor_.expect("]");
    } else if (!cursor_.eat(".") && !cursor_.eat("?.")) {
      return java;
    } else if (cursor_.eat("?[") || cursor_.eat("![") || cursor_.eat("^[") || cursor_.eat("$[")) {
      // A selection or projection gives some part of the collection.
      expression();
      cursor_.expect("]");
      java = fmt::format("cocoa.Page.mix({})", java);
    } else if (const std::string_view name = cursor_.name(); !cursor_.sees("(")) {
      java = property_of(java, in_quotes(name));
    } else if (const std::string given = listed(); name == "get" && !given.empty()) {
      java = property_of(java, given);
    } else if (given.empty() && name.size() > 3 && name.starts_with("get")) {
      std::string property(name.substr(3));
      if (property[0] >= 'A' && property[0] <= 'Z')
        property[0] = static_cast<char>(property[0] - 'A' + 'a');
      java = property_of(java, in_quotes(property));
    } else {
      java = fmt::format("{}.{}({})", java, name, given);
    }
  }
}

std::string Expressions::primary() {
  const char first = cursor_.next();
  if (first == '\'' || first == '"') return text();
  if (frontend::Cursor::is_digit(first)) {
    cursor_.number_here();
    return "0";
  }
  if (syntax_ == Syntax::Thymeleaf && cursor_.eat("|")) return substitution();
  if (cursor_.here(1) == '{' && std::string_view("$*#@~").find(first) != std::string_view::npos) {
    cursor_.advance(2);
    return braced(first);
  }
  if (cursor_.eat("#")) return utility(cursor_.name());
  if (cursor_.eat("@")) return cursor_.name().empty() ? "null" : "cocoa.Page.mix()";
  for (const auto& [open, close] :
       {std::pair("(", ")"), std::pair("[", "]"), std::pair("{", "}")}) {
    if (!cursor_.eat(open)) continue;
    std::vector<std::string> parts;
    while (!cursor_.eat(close)) {
      parts.push_back(expression());
      if (!cursor_.eat(":") && !cursor_.sees(close)) cursor_.expect(",");
    }
    return first == '(' && parts.size() == 1
               ? parts[0]
               : fmt::format("cocoa.Page.mix({})", fmt::join(parts, ", "));
  }
  return named(cursor_.name());
}

/// In Spring's language, two quotes stand for one.
std::string Expressions::text() {
  const char quote = cursor_.here();
  std::string value = cursor_.quoted_here();
  while (cursor_.here() == quote) value += quote + cursor_.quoted_here();
  return in_quotes(value);
}

std::vector<std::pair<std::string, std::string>> Expressions::arguments() {
  std::vector<std::pair<std::string, std::string>> given;
  for (cursor_.expect("("); !cursor_.eat(")");) {
    const std::size_t start = cursor_.offset();
    std::string_view name = cursor_.word();
    if (name.empty() || cursor_.sees("==") || (!cursor_.eat("=") && !cursor_.eat("->"))) {
      cursor_.move_to(start);
      name = "";
    }
    given.emplace_back(name, expression());
    if (!cursor_.sees(")")) cursor_.expect(",");
  }
  return given;
}

std::string Expressions::listed() {
  std::string list;
  for (const auto& [name, java] : arguments()) list += (list.empty() ? "" : ", ") + java;
  return list;
}

}  // namespace cocoa::java::templates
