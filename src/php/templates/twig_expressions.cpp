#include "php/templates/twig_expressions.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "php/ascii.h"

namespace cocoa::php::templates {
namespace {

using frontend::Cursor;

struct TwigOperator {
  std::string_view sign;
  int precedence = 0;
  std::string_view php;  ///< {0} and {1} are the operands.
};

/// A sign stands before those that it starts with.
constexpr std::array<TwigOperator, 33> kTwigOperators{{
    {"or", 10, "({0} || {1})"},
    {"xor", 12, "({0} xor {1})"},
    {"and", 15, "({0} && {1})"},
    {"b-or", 16, "({0} | {1})"},
    {"b-xor", 17, "({0} ^ {1})"},
    {"b-and", 18, "({0} & {1})"},
    {"===", 20, "({0} === {1})"},
    {"!==", 20, "({0} !== {1})"},
    {"==", 20, "({0} == {1})"},
    {"!=", 20, "({0} != {1})"},
    {"<=>", 20, "({0} <=> {1})"},
    {"<=", 20, "({0} <= {1})"},
    {">=", 20, "({0} >= {1})"},
    {"<", 20, "({0} < {1})"},
    {">", 20, "({0} > {1})"},
    {"not in", 20, R"((!\in_array({0}, {1})))"},
    {"in", 20, R"(\in_array({0}, {1}))"},
    {"matches", 20, R"(\preg_match({1}, {0}))"},
    {"starts with", 20, R"(\str_starts_with({0}, {1}))"},
    {"ends with", 20, R"(\str_ends_with({0}, {1}))"},
    {"has some", 20, R"(\count(\array_filter({0}, {1})))"},
    {"has every", 20, R"(\count(\array_filter({0}, {1})))"},
    {"..", 25, R"(\range({0}, {1}))"},
    {"+", 30, "((float) {0} + (float) {1})"},
    {"-", 30, "({0} - {1})"},
    {"~", 40, "({0} . {1})"},
    {"**", 200, "({0} ** {1})"},
    {"*", 60, "({0} * {1})"},
    {"//", 60, "({0} / {1})"},
    {"/", 60, "({0} / {1})"},
    {"%", 60, "({0} % {1})"},
    {"??", 300, "({0} ?? {1})"},
    {"is", 100, ""},
}};

constexpr int kTwigNot = 50;

}  // namespace

bool TwigExpressions::sees_tag_end() {
  const char first = cursor_.next();
  const std::string_view rest = cursor_.rest().substr(first == '-' || first == '~' ? 1 : 0);
  return rest.starts_with("}}") || rest.starts_with("%}");
}

std::string TwigExpressions::printed(const TwigValue& value) const {
  if (value.printed) return *value.printed;
  if (strategy == "html") return fmt::format(R"(\twig\autoescape({}))", value.php);
  return strategy.empty() ? value.php : fmt::format(R"(\twig\escape_{}({}))", strategy, value.php);
}

// Twig escapes each arm of a choice by itself, so `a ? b|raw : c` prints b as it is.
TwigValue TwigExpressions::expression() {
  const Cursor::Level level(cursor_);
  if (auto function = arrow()) return {*function};
  TwigValue condition = binary(0);
  if (!cursor_.eat("?")) return condition;
  if (cursor_.eat(":")) {
    const TwigValue otherwise = expression();
    TwigValue either{fmt::format("({} ?: {})", condition.php, otherwise.php)};
    if (condition.printed || otherwise.printed)
      either.printed = fmt::format("({} ?: {})", printed(condition), printed(otherwise));
    return either;
  }
  const TwigValue then = expression();
  const TwigValue otherwise = cursor_.eat(":") ? expression() : TwigValue::safe("''");
  return {fmt::format("({} ? {} : {})", condition.php, then.php, otherwise.php),
          fmt::format("({} ? {} : {})", condition.php, printed(then), printed(otherwise))};
}

TwigValue TwigExpressions::binary(int weakest) {
  const Cursor::Level level(cursor_);
  TwigValue left = unary();
  for (unsigned links = 0; !sees_tag_end(); frontend::count_link(links)) {
    const std::size_t before = cursor_.offset();
    const auto* found =
        std::find_if(kTwigOperators.begin(), kTwigOperators.end(), [&](const TwigOperator& each) {
          return is_lower(each.sign[0]) ? cursor_.eat_word(each.sign) : cursor_.eat(each.sign);
        });
    if (found == kTwigOperators.end() || found->precedence < weakest) {
      cursor_.move_to(before);
      break;
    }
    if (found->sign == "is") {
      left = test(left, cursor_.eat_word("not"));
      continue;
    }
    const auto function = found->sign.starts_with("has") ? arrow() : std::nullopt;
    const TwigValue right = function ? TwigValue{*function} : binary(found->precedence + 1);
    TwigValue both{fmt::format(fmt::runtime(found->php), left.php, right.php)};
    if (found->sign == "??" && (left.printed || right.printed))
      both.printed = fmt::format("({} ?? {})", printed(left), printed(right));
    left = std::move(both);
  }
  return left;
}

TwigValue TwigExpressions::test(const TwigValue& subject, bool is_negated) {
  const bool is_same = cursor_.eat_word("same as") || cursor_.eat_word("sameas");
  const std::string_view name = is_same                            ? "same"
                                : cursor_.eat_word("divisible by") ? "divisible"
                                                                   : cursor_.name();
  std::string other(kUnknown);
  if (cursor_.sees("(")) {
    const Arguments given = arguments();
    if (!given.empty()) other = given[0].php;
  } else if (is_same || name == "divisible") {
    other = unary().php;
  }
  std::string php = fmt::format(R"(\template\unknown({}))", subject.php);
  if (is_same) php = fmt::format("({} === {})", subject.php, other);
  if (is_any_word(name, "null", "none")) php = fmt::format("({} === null)", subject.php);
  if (name == "numeric") php = fmt::format(R"(\is_numeric({}))", subject.php);
  return {is_negated ? "(!" + php + ')' : php};
}

TwigValue TwigExpressions::unary() {
  const Cursor::Level level(cursor_);
  if (cursor_.eat_word("not")) return {"(!" + binary(kTwigNot).php + ')'};
  if (cursor_.eat("-") || cursor_.eat("+")) return {"(-" + unary().php + ')'};
  return postfix(primary());
}

TwigValue TwigExpressions::postfix(TwigValue value) {
  for (unsigned links = 0;; frontend::count_link(links)) {
    if (cursor_.eat("|")) {
      value = filtered(value);
    } else if (cursor_.eat("[")) {
      value = subscript(value);
    } else if (!cursor_.sees("..") && (cursor_.eat(".") || cursor_.eat("?."))) {
      const std::string name = cursor_.sees("(") ? primary().php : literal(cursor_.name());
      value = {cursor_.sees("(") ? fmt::format(R"(\twig\method({}, {}, {}))", value.php, name,
                                               listed(arguments()))
                                 : fmt::format(R"(\twig\attribute({}, {}))", value.php, name)};
    } else {
      return value;
    }
  }
}

TwigValue TwigExpressions::subscript(const TwigValue& value) {
  const std::string key = cursor_.sees(":") ? "0" : expression().php;
  const bool is_slice = cursor_.eat(":");
  if (is_slice && !cursor_.sees("]")) expression();
  cursor_.expect("]");
  return {is_slice ? fmt::format(R"(\twig\slice({}))", value.php)
                   : fmt::format("{}[{}]", value.php, key)};
}

TwigValue TwigExpressions::primary() {
  const char first = cursor_.next();
  if (first == '\'' || first == '"') return text();
  if (Cursor::is_digit(first)) return TwigValue::safe('(' + cursor_.number_here() + ')');
  if (cursor_.eat("[")) return {collection("]")};
  if (cursor_.eat("{")) return {collection("}")};
  if (!cursor_.eat("(")) return named(cursor_.name());
  TwigValue inner = expression();
  cursor_.expect(")");
  return inner;
}

TwigValue TwigExpressions::named(std::string_view name) {
  if (is_any_word(name, "true", "false", "null"))
    return TwigValue::safe('(' + std::string(name) + ')');
  if (is_word(name, "none")) return TwigValue::safe("(null)");
  if (cursor_.sees("(")) return function(name, arguments());
  const auto imported = imports.find(name);
  if ((name == "_self" || imported != imports.end()) && cursor_.eat(".")) {
    const std::string_view called = cursor_.name();
    return macro(imported != imports.end() ? imported->second : "''", called,
                 cursor_.sees("(") ? arguments() : Arguments());
  }
  if (name == "_self") return {"''"};
  if (name == "_context") return {script_.context()};
  if (name == "loop") return {std::string(kUnknown)};
  if (std::find(arrow_parameters_.begin(), arrow_parameters_.end(), name) !=
      arrow_parameters_.end())
    return {"$__" + std::string(name)};
  // Symfony gives every template the request.
  if (name == "app" && cursor_.eat_word(".request")) return {R"(\twig\request())"};
  if (name == "app" && cursor_.eat_word(".session")) return {R"(\twig\session())"};
  return {script_.variable(name)};
}

TwigValue TwigExpressions::text() {
  if (cursor_.here() == '\'') return TwigValue::safe(literal(cursor_.quoted_here()));
  std::string php;
  std::string part;
  for (cursor_.advance(); !cursor_.eat_here("\"");) {
    if (cursor_.at_end()) throw frontend::SyntaxError("a quote is not closed");
    if (cursor_.eat_here("#{")) {
      php += fmt::format("{} . {} . ", literal(std::exchange(part, "")), expression().php);
      cursor_.expect("}");
      continue;
    }
    part += cursor_.eat_here("\\") ? frontend::unescaped(cursor_.here()) : cursor_.here();
    cursor_.advance();
  }
  return php.empty() ? TwigValue::safe(literal(part)) : TwigValue{'(' + php + literal(part) + ')'};
}

std::string TwigExpressions::collection(std::string_view closer) {
  std::string php = "[";
  while (!cursor_.eat(closer)) {
    if (cursor_.eat("...")) {
      php += "..." + expression().php;
    } else if (closer == "]") {
      php += expression().php;
    } else {
      const std::string_view word = cursor_.word();
      php += (word.empty() ? primary().php : literal(word)) + " => ";
      php += cursor_.eat(":") || word.empty() ? expression().php : script_.variable(word);
    }
    php += ", ";
    if (!cursor_.sees(closer)) cursor_.expect(",");
  }
  return php + ']';
}

std::optional<std::string> TwigExpressions::arrow() {
  const std::size_t start = cursor_.offset();
  const bool is_listed = cursor_.eat("(");
  std::vector<std::string> names{std::string(cursor_.word())};
  while (is_listed && !names.back().empty() && cursor_.eat(",")) names.emplace_back(cursor_.word());
  if (names.back().empty() || (is_listed && !cursor_.eat(")")) || !cursor_.eat("=>")) {
    cursor_.move_to(start);
    return std::nullopt;
  }
  std::string list;
  for (const std::string& name : names) list += "$__" + name + " = null, ";
  const std::size_t outer = arrow_parameters_.size();
  arrow_parameters_.insert(arrow_parameters_.end(), names.begin(), names.end());
  const std::string body = expression().php;
  arrow_parameters_.resize(outer);
  return fmt::format("(fn({}) => {})", list, body);
}

TwigExpressions::Arguments TwigExpressions::arguments() {
  Arguments given;
  for (cursor_.expect("("); !cursor_.eat(")");) {
    const std::size_t start = cursor_.offset();
    std::string_view name = cursor_.word();
    if (name.empty() || cursor_.sees("==") || cursor_.sees("=>") ||
        (!cursor_.eat("=") && !cursor_.eat(":"))) {
      cursor_.move_to(start);
      name = "";
    }
    cursor_.eat("...");
    given.push_back({std::string(name), expression().php});
    if (!cursor_.sees(")")) cursor_.expect(",");
  }
  return given;
}

}  // namespace cocoa::php::templates
