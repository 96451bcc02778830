// Twig's filters and functions. Those that are not named here become calls in the namespace `twig`,
// which have a model in rules/php/templates/twig.yaml or else pass on all that they are given.
#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "php/ascii.h"
#include "php/templates/twig_expressions.h"

namespace cocoa::php::templates {
namespace {

struct TwigFilter {
  std::string_view name;
  std::string_view php;  ///< {0} is the value, {1} the first argument and {2} all the arguments.
  std::string_view otherwise = "null";  ///< For a first argument that is left out.
};

constexpr std::array<TwigFilter, 21> kTwigFilters{{
    {"capitalize", R"(\ucfirst({0}))"},
    {"column", R"(\array_column({0}, {1}))"},
    {"default", "({0} ?: {1})", "''"},
    {"filter", R"(\array_filter({0}, {1}))"},
    {"format", R"(\sprintf({0}, {2}))"},
    {"join", R"(\implode({1}, {0}))", "''"},
    {"json_encode", R"(\json_encode({0}, {1}))", "0"},
    {"keys", R"(\array_keys({0}))"},
    {"length", R"(\count({0}))"},
    {"lower", R"(\strtolower({0}))"},
    {"map", R"(\array_map({1}, {0}))"},
    {"merge", R"(\array_merge({0}, {1}))"},
    {"number_format", R"(\number_format({0}))"},
    {"reduce", R"(\array_reduce({0}, {2}))"},
    {"replace", R"(\strtr({0}, {1}))"},
    {"split", R"(\explode({1}, {0}))"},
    {"striptags", R"(\strip_tags({0}, {2}))"},
    {"title", R"(\ucwords({0}))"},
    {"trim", R"(\trim({0}))"},
    {"upper", R"(\strtoupper({0}))"},
    {"url_encode", R"(\rawurlencode({0}))"},
}};

/// Filters of Twig and of its extras whose result is not escaped.
bool is_safe_filter(std::string_view name) {
  return is_any_word(name, "spaceless", "markdown_to_html", "markdown", "inline_css",
                     "inky_to_html", "sanitize_html");
}

}  // namespace

std::string TwigExpressions::listed(const Arguments& given, bool with_names) {
  std::string list;
  for (const Argument& argument : given)
    list +=
        (with_names && !argument.name.empty() ? argument.name + ": " : "") + argument.php + ", ";
  return list;
}

// A value that is escaped for one place is escaped again where another strategy is in force.
TwigValue TwigExpressions::escaped(const TwigValue& value, const Arguments& given) const {
  std::string_view chosen = "html";
  if (!given.empty()) {
    const std::string& php = given[0].php;
    chosen = php.starts_with('\'') ? std::string_view(php).substr(1, php.size() - 2) : "html";
  }
  TwigValue result{fmt::format(R"(\twig\escape_{}({}))", identifier(chosen), value.php)};
  if (chosen == strategy || (chosen == "html_attr" && strategy == "html"))
    result.printed = result.php;
  return result;
}

TwigValue TwigExpressions::filtered(const TwigValue& value) {
  const std::string_view name = cursor_.name();
  Arguments given = cursor_.sees("(") ? arguments() : Arguments();
  if (name == "raw") return TwigValue::safe(value.php);
  if (name == "e" || name == "escape") return escaped(value, given);
  if (const Plugin* own = setup_.plugin(Plugin::Kind::TwigFilter, name, path_)) {
    given.insert(given.begin(), {"", own->pre_escapes ? printed(value) : value.php});
    return plugin(*own, name, given);
  }
  if (name == "nl2br") return TwigValue::safe(fmt::format(R"(\nl2br({}))", printed(value)));
  const auto* known = std::find_if(kTwigFilters.begin(), kTwigFilters.end(),
                                   [&](const TwigFilter& each) { return each.name == name; });
  if (known != kTwigFilters.end()) {
    return {fmt::format(fmt::runtime(known->php), value.php,
                        given.empty() ? known->otherwise : given[0].php, listed(given))};
  }
  const std::string php =
      fmt::format(R"(\twig\{}({}, {}))", identifier(name), value.php, listed(given));
  return is_safe_filter(name) ? TwigValue::safe(php) : TwigValue{php};
}

TwigValue TwigExpressions::plugin(const Plugin& called, std::string_view name,
                                  const Arguments& given) {
  std::string php = called.callee.empty() ? "\\twig\\" + identifier(name) : called.callee;
  php += called.needs_environment ? R"((\twig\environment(), )" : "(";
  if (called.needs_context) php += script_.context() + ", ";
  php += listed(given) + ')';
  return called.is_safe ? TwigValue::safe(php) : TwigValue{php};
}

TwigValue TwigExpressions::macro(std::string_view file, std::string_view name,
                                 const Arguments& given) {
  return TwigValue::safe(fmt::format(R"(\template\macro({}, {}, {}))", file,
                                     literal(fold_case(name)), listed(given, true)));
}

TwigValue TwigExpressions::function(std::string_view name, const Arguments& given) {
  if (const auto imported = macros.find(name); imported != macros.end())
    return macro(imported->second.first, imported->second.second, given);
  const auto argument = [&](std::size_t index, std::string_view called,
                            std::string_view otherwise) {
    for (const Argument& each : given) {
      if (each.name == called) return each.php;
    }
    return index < given.size() && given[index].name.empty() ? given[index].php
                                                             : std::string(otherwise);
  };
  const std::string first = given.empty() ? "null" : given[0].php;
  if (name == "include") {
    const bool is_alone = argument(2, "with_context", "") == "(false)";
    return TwigValue::safe(fmt::format(R"(\template\insert({}, \template\with({}, {})))", first,
                                       is_alone ? R"(\twig\globals())" : script_.context(),
                                       argument(1, "variables", "[]")));
  }
  if (name == "block" || name == "parent") {
    return TwigValue::safe(fmt::format(
        R"(\template\{}({}, $__context, {}, {}))", name == "block" ? "block" : "parent_block",
        name == "block" ? first : literal(script_.block()), script_.locals(), kLineage));
  }
  if (name == "attribute") {
    return {fmt::format(R"(\twig\attribute({}, {}))", first, argument(1, "attribute", "null"))};
  }
  if (const Plugin* own = setup_.plugin(Plugin::Kind::TwigFunction, name, path_))
    return plugin(*own, name, given);
  if (is_any_word(name, "range", "max", "min", "constant"))
    return {fmt::format(R"(\{}({}))", name, listed(given))};
  return {fmt::format(R"(\twig\{}({}))", identifier(name), listed(given))};
}

}  // namespace cocoa::php::templates
