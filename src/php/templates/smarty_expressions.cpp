#include "php/templates/smarty_expressions.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "php/ascii.h"

namespace cocoa::php::templates {
namespace {

struct SmartyOperator {
  std::string_view sign;
  int precedence = 0;
  std::string_view php;
};

/// A sign stands before those that it starts with.
constexpr std::array<SmartyOperator, 33> kSmartyOperators{{
    {"||", 1, "||"},        {"or", 1, "||"},   {"xor", 1, "xor"}, {"&&", 2, "&&"},
    {"and", 2, "&&"},       {"===", 3, "==="}, {"!==", 3, "!=="}, {"==", 3, "=="},
    {"!=", 3, "!="},        {"<>", 3, "!="},   {"<=", 3, "<="},   {">=", 3, ">="},
    {"<", 3, "<"},          {">", 3, ">"},     {"eq", 3, "=="},   {"ne", 3, "!="},
    {"neq", 3, "!="},       {"lt", 3, "<"},    {"gt", 3, ">"},    {"le", 3, "<="},
    {"lte", 3, "<="},       {"ge", 3, ">="},   {"gte", 3, ">="},  {"is", 3, ""},
    {"instanceof", 3, "<"}, {"??", 4, "??"},   {"&", 4, "&"},     {"+", 5, "+"},
    {"-", 5, "-"},          {"*", 6, "*"},     {"/", 6, "/"},     {"%", 6, "%"},
    {"mod", 6, "%"},
}};

constexpr std::array<std::pair<std::string_view, std::string_view>, 7> kSuperglobals{{
    {"get", "$_GET"},
    {"post", "$_POST"},
    {"request", "$_REQUEST"},
    {"cookies", "$_COOKIE"},
    {"server", "$_SERVER"},
    {"session", "$_SESSION"},
    {"env", "$_ENV"},
}};

}  // namespace

const std::string& SmartyAttributes::main(std::string_view name) const {
  if (const auto found = named.find(name); found != named.end()) return found->second;
  if (bare.empty()) throw frontend::SyntaxError("'" + std::string(name) + "' is missing");
  return bare[0];
}

std::string SmartyAttributes::value(std::string_view name, std::string_view otherwise) const {
  const auto found = named.find(name);
  return found == named.end() ? std::string(otherwise) : found->second;
}

bool SmartyAttributes::has_flag(std::string_view name) const {
  return value(name) == "(true)" ||
         std::find(bare.begin(), bare.end(), literal(name)) != bare.end();
}

std::string SmartyAttributes::array() const {
  std::string php = "[";
  for (const auto& [name, given] : named) php += fmt::format("{} => {}, ", literal(name), given);
  return php + ']';
}

std::string name_in_literal(std::string_view php) {
  const bool is_literal = php.size() > 2 && php[0] == '\'' && php.find('\'', 1) == php.size() - 1;
  return std::string(is_literal ? php.substr(1, php.size() - 2) : "");
}

bool SmartyExpressions::sees_tag_end() {
  return cursor_.sees(delimiters_.right) || cursor_.at_end();
}

bool SmartyExpressions::sees_attribute() {
  const std::size_t start = cursor_.offset();
  const bool has_name = !cursor_.word().empty();
  while (has_name && cursor_.eat_here("-")) cursor_.word_here();
  const bool is_named = has_name && cursor_.sees("=") && !cursor_.sees("==") && !cursor_.sees("=>");
  cursor_.move_to(start);
  return is_named;
}

std::string SmartyExpressions::expression() {
  const frontend::Cursor::Level level(cursor_);
  std::string condition = binary(0);
  if (sees_tag_end() || !cursor_.eat("?")) return condition;
  const std::string then = cursor_.sees(":") ? "" : expression();
  cursor_.expect(":");
  return fmt::format("({} ? {} : {})", condition, then, expression());
}

std::string SmartyExpressions::binary(int weakest) {
  const frontend::Cursor::Level level(cursor_);
  std::string left = unary();
  for (unsigned links = 0; !sees_tag_end() && !sees_attribute(); frontend::count_link(links)) {
    const std::size_t before = cursor_.offset();
    const std::string spelled = fold_case(cursor_.word());
    const auto* found = std::find_if(
        kSmartyOperators.begin(), kSmartyOperators.end(), [&](const SmartyOperator& each) {
          return spelled.empty() ? cursor_.eat(each.sign) : spelled == each.sign;
        });
    if (found == kSmartyOperators.end() || found->precedence < weakest) {
      cursor_.move_to(before);
      break;
    }
    if (found->sign != "is") {
      left = fmt::format("({} {} {})", left, found->php, binary(found->precedence + 1));
      continue;
    }
    // is [not] even, odd or div [by n]; is [not] in list
    const std::string_view negation = cursor_.eat_word("not") ? "!" : "";
    if (cursor_.name() == "in") {
      left = fmt::format(R"(({}\in_array({}, {})))", negation, left, unary());
    } else {
      if (cursor_.eat_word("by")) binary(found->precedence + 1);
      left = kUnknown;
    }
  }
  return left;
}

std::string SmartyExpressions::unary() {
  const frontend::Cursor::Level level(cursor_);
  if (cursor_.eat("!") || cursor_.eat_word("not") || cursor_.eat_word("NOT"))
    return "(!" + unary() + ')';
  if (cursor_.eat("@")) return unary();
  for (const std::string_view cast : {"(int)", "(float)", "(bool)", "(string)", "(array)"}) {
    if (cursor_.eat(cast)) return fmt::format("({} {})", cast, unary());
  }
  return modified(operand());
}

std::string SmartyExpressions::modified(std::string php) {
  for (unsigned links = 0; cursor_.sees("|") && !cursor_.sees("||") && !sees_tag_end();
       frontend::count_link(links)) {
    cursor_.advance();
    cursor_.eat("@");
    const std::string_view name = cursor_.name();
    std::vector<std::string> given;
    // After a space, a colon is that of `a ? b|m : c`, unless a value follows it at once.
    while (cursor_.here() == ':' || (cursor_.sees(":") && !is_space(cursor_.here(1)))) {
      cursor_.advance();
      given.push_back(cursor_.eat("!") ? "(!" + operand() + ')' : operand());
    }
    php = modifier(name, php, given);
  }
  return php;
}

std::string SmartyExpressions::operand() {
  const frontend::Cursor::Level level(cursor_);
  const char first = cursor_.next();
  if (cursor_.eat(delimiters_.left)) return inner_tag();
  if (first == '$') return accessed(variable());
  if (first == '\'') return literal(cursor_.quoted_here());
  if (first == '"') return text();
  if (is_digit(first)) return '(' + cursor_.number_here() + ')';
  if (cursor_.eat("-") || cursor_.eat("+")) return "(-" + operand() + ')';
  if (cursor_.eat("[")) return array();
  if (cursor_.eat("#")) {
    if (cursor_.here() == '$') variable();
    cursor_.word_here();
    cursor_.expect("#");
    return std::string(kUnknown);
  }
  for (const auto& [open, close] : {std::pair("(", ")"), std::pair("`", "`")}) {
    if (!cursor_.eat(open)) continue;
    std::string inner = expression();
    cursor_.expect(close);
    return inner;
  }
  return word();
}

/// A function, a class's member, a constant, or a text without quotes.
std::string SmartyExpressions::word() {
  cursor_.eat("\\");
  std::string name(cursor_.name());
  while (cursor_.eat_here("\\")) name += '\\' + std::string(cursor_.name());
  if (is_any_word(name, "true", "false", "null")) return '(' + fold_case(name) + ')';
  if (cursor_.eat_here("::")) {
    name += cursor_.eat_here("$") ? "::$" : "::";
    name += cursor_.name();
    return accessed('\\' + name + (cursor_.here() == '(' ? arguments() : ""));
  }
  if (cursor_.here() != '(' && !(is_any_word(name, "isset", "empty") && cursor_.sees("(")))
    return literal(name);
  if (is_any_word(name, "isset", "empty"))
    return fmt::format(R"(\template\unknown{})", arguments());
  if (is_word(name, "array")) {
    const std::string list = arguments();
    return '[' + list.substr(1, list.size() - 2) + ']';
  }
  // Smarty 5 lets a modifier be called as a function.
  const Plugin* own = setup_.plugin(Plugin::Kind::SmartyModifier, name, path_);
  return accessed((own != nullptr && !own->callee.empty() ? own->callee : '\\' + name) +
                  arguments());
}

std::string SmartyExpressions::variable() {
  cursor_.expect("$");
  const std::string_view name = cursor_.word_here();
  if (name.empty() || cursor_.rest().starts_with(delimiters_.left)) {
    // The name is computed: $$a, or $row_{$i}.
    const std::string part = operand();
    return fmt::format("{}[{} . {} . {}]", script_.context(), literal(name), part,
                       literal(cursor_.word_here()));
  }
  if (name == "smarty" && cursor_.eat_here(".")) return reserved();
  if (name == "SCRIPT_NAME") return "$_SERVER['SCRIPT_NAME']";
  if (!cursor_.eat_here("@")) return script_.variable(name);
  return cursor_.name() == "key" ? script_.variable(std::string(name) + "@key")
                                 : std::string(kUnknown);
}

std::string SmartyExpressions::reserved() {
  const std::string name = fold_case(cursor_.name());
  for (const auto& [spelled, php] : kSuperglobals) {
    if (name == spelled) return std::string(php);
  }
  if (name == "const" && cursor_.eat_here("."))
    return cursor_.here() == '$' ? R"(\constant()" + variable() + ')'
                                 : "(\\" + std::string(cursor_.name()) + ')';
  if (name == "capture") return script_.variable("@capture");
  if (name == "block" && cursor_.eat_word(".parent")) {
    return fmt::format(R"(\template\parent_block({}, $__context, {}, {}))",
                       literal(script_.block()), script_.locals(), kLineage);
  }
  // The block that a child puts in this one's place is run by the caller, and so must this one be.
  if (name == "block" && cursor_.eat_word(".child") && !script_.block().empty())
    script_.add_after_function(
        fmt::format(" block_{}($__context, {});", identifier(script_.block()), kLineage));
  return std::string(kUnknown);
}

std::string SmartyExpressions::accessed(std::string php) {
  for (unsigned links = 0; !cursor_.rest().starts_with(delimiters_.right);
       frontend::count_link(links)) {
    if (cursor_.here() == '.' && cursor_.here(1) != '.') {
      cursor_.advance();
      const std::string_view key = cursor_.word_here();
      php += '[' +
             (!key.empty()            ? literal(key)
              : cursor_.here() == '$' ? variable()
                                      : operand()) +
             ']';
    } else if (cursor_.eat_here("[")) {
      // A bare word is the name of a section, and stands for its position.
      const bool is_section = starts_name(cursor_.next());
      const std::string key = cursor_.sees("]") ? "" : expression();
      if (is_section && cursor_.eat(".")) cursor_.name();
      cursor_.expect("]");
      php += '[' + (is_section && key.starts_with('\'') ? std::string(kUnknown) : key) + ']';
    } else if (cursor_.eat_here("->")) {
      const std::string_view member = cursor_.word();
      php +=
          "->" + (!member.empty() ? std::string(member)
                                  : '{' + (cursor_.here() == '$' ? variable() : operand()) + '}');
      if (cursor_.here() == '(') php += arguments();
    } else if (cursor_.eat_here("::")) {
      cursor_.eat_here("$");
      php += "->" + std::string(cursor_.name());
      if (cursor_.here() == '(') php += arguments();
    } else {
      break;
    }
  }
  return php;
}

std::string SmartyExpressions::text() {
  std::string php;
  std::string part;
  for (cursor_.advance(); !cursor_.eat_here("\"");) {
    if (cursor_.at_end()) throw frontend::SyntaxError("a quote is not closed");
    const std::size_t width = delimiters_.left.size();
    const bool starts_tag = cursor_.rest().starts_with(delimiters_.left) &&
                            (cursor_.here(width) == '$' || starts_name(cursor_.here(width)));
    const bool starts_variable = cursor_.here() == '$' && starts_name(cursor_.here(1));
    if (starts_tag || starts_variable || cursor_.rest().starts_with("`$")) {
      if (starts_variable) cursor_.advance();
      php += fmt::format("{} . {} . ", literal(std::exchange(part, "")),
                         starts_variable ? script_.variable(cursor_.word_here()) : operand());
      continue;
    }
    part += cursor_.eat_here("\\") ? frontend::unescaped(cursor_.here()) : cursor_.here();
    cursor_.advance();
  }
  return php.empty() ? literal(part) : '(' + php + literal(part) + ')';
}

/// A tag inside another, or inside a quoted text. There, `{if}` and its like only choose between
/// parts, and all the parts are kept.
std::string SmartyExpressions::inner_tag() {
  const std::size_t start = cursor_.offset();
  cursor_.eat("/");
  const std::string_view name = cursor_.word();
  std::string php;
  if (is_any_word(name, "if", "elseif", "else", "foreach", "literal")) {
    cursor_.skip_past(delimiters_.right);
    return "''";
  }
  if (name.empty() || cursor_.here() == '(' || cursor_.here() == ':' || cursor_.here() == '|' ||
      is_digit(name[0])) {
    cursor_.move_to(start);
    php = expression();
    attributes();
  } else {
    php = function_tag(name, attributes());
  }
  cursor_.expect(delimiters_.right);
  return php;
}

std::string SmartyExpressions::array() {
  std::string php = "[";
  while (!cursor_.eat("]")) {
    php += expression();
    if (cursor_.eat("=>")) php += " => " + expression();
    php += ", ";
    if (!cursor_.sees("]")) cursor_.expect(",");
  }
  return php + ']';
}

std::string SmartyExpressions::arguments() {
  std::string php = "(";
  for (cursor_.expect("("); !cursor_.eat(")");) {
    php += expression() + ", ";
    if (!cursor_.sees(")")) cursor_.expect(",");
  }
  return php + ')';
}

/// Smarty 2 takes anything up to the next space for a text, as in `file=admin/menu.tpl`.
std::string SmartyExpressions::attribute_value() {
  if (starts_name(cursor_.next()) || is_digit(cursor_.here()) || cursor_.here() == '.' ||
      cursor_.here() == '/') {
    const std::size_t start = cursor_.offset();
    while (!cursor_.at_end() && !is_space(cursor_.here()) &&
           !cursor_.rest().starts_with(delimiters_.right))
      cursor_.advance();
    const std::string_view bare = cursor_.text().substr(start, cursor_.offset() - start);
    const bool is_text = bare.find_first_of("($|'\"") == std::string_view::npos &&
                         bare.find("::") == std::string_view::npos &&
                         bare.find_first_of("./:-%") != std::string_view::npos;
    if (is_text) return literal(bare);
    cursor_.move_to(start);
  }
  return expression();
}

SmartyAttributes SmartyExpressions::attributes() {
  SmartyAttributes found;
  while (!sees_tag_end()) {
    if (cursor_.eat(",")) continue;
    if (!sees_attribute()) {
      found.bare.push_back(attribute_value());
      continue;
    }
    cursor_.skip_space();
    const std::size_t start = cursor_.offset();
    const std::string name(trim(cursor_.text().substr(start, cursor_.skip_past("=") - start)));
    found.named[name] = attribute_value();
  }
  return found;
}

}  // namespace cocoa::php::templates
