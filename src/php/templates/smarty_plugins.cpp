// Smarty's modifiers and function tags. A call in the namespace `smarty` has a model in
// rules/php/templates/smarty.yaml, or else passes on all that it is given.
#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "php/ascii.h"
#include "php/templates/smarty_expressions.h"

namespace cocoa::php::templates {
namespace {

struct SmartyModifier {
  std::string_view name;
  std::string_view php;  ///< {0} is the value, and {1} and {2} are the first two arguments.
};

constexpr std::array<SmartyModifier, 27> kSmartyModifiers{{
    {"capitalize", R"(\ucwords({0}))"},
    {"count_characters", R"(\strlen({0}))"},
    {"count_paragraphs", R"(\strlen({0}))"},
    {"count_sentences", R"(\strlen({0}))"},
    {"count_words", R"(\strlen({0}))"},
    {"date_format", R"(\smarty\date_format({0}, {1}))"},
    {"default", "({0} ?: {1})"},
    {"empty", R"(\template\unknown({0}))"},
    {"from_charset", "{0}"},
    {"indent", "{0}"},
    {"isset", R"(\template\unknown({0}))"},
    {"join", R"(\smarty\join({0}, {1}))"},
    {"lower", R"(\strtolower({0}))"},
    {"noprint", R"(\template\unknown({0}))"},
    {"raw", "{0}"},
    {"regex_replace", R"(\preg_replace({1}, {2}, {0}))"},
    {"replace", R"(\str_replace({1}, {2}, {0}))"},
    {"smarty", "{0}"},
    {"spacify", "{0}"},
    {"split", R"(\explode({1}, {0}))"},
    {"string_format", R"(\sprintf({1}, {0}))"},
    {"strip", "{0}"},
    {"strip_tags", R"(\strip_tags({0}))"},
    {"to_charset", "{0}"},
    {"truncate", R"(\smarty\truncate({0}))"},
    {"unescape", R"(\html_entity_decode({0}))"},
    {"upper", R"(\strtoupper({0}))"},
}};

}  // namespace

std::string SmartyExpressions::modifier(std::string_view name, const std::string& value,
                                        const std::vector<std::string>& given) {
  const auto argument = [&](std::size_t index) {
    return index < given.size() ? given[index] : "''";
  };
  // Smarty 2 spells it `smarty:nodefaults`, anywhere among the modifiers.
  is_raw = is_raw || name == "raw" || name == "smarty";
  const std::string all = fmt::format("({}, {})", value, fmt::join(given, ", "));
  const Plugin* own = setup_.plugin(Plugin::Kind::SmartyModifier, name, path_);
  if (own != nullptr && !own->callee.empty()) return own->callee + all;
  if (name == "escape") {
    // A kind that is computed is most likely the default.
    const std::string kind = name_in_literal(argument(0));
    return fmt::format(R"(\smarty\escape_{}({}))", kind.empty() ? "html" : identifier(kind), value);
  }
  if (name == "cat")
    return fmt::format("({} . {})", value,
                       given.empty() ? "''" : fmt::to_string(fmt::join(given, " . ")));
  const auto* known = std::find_if(kSmartyModifiers.begin(), kSmartyModifiers.end(),
                                   [&](const SmartyModifier& each) { return each.name == name; });
  if (known != kSmartyModifiers.end())
    return fmt::format(fmt::runtime(known->php), value, argument(0), argument(1));
  // Any function of PHP or of the program is a modifier too.
  return '\\' + std::string(name) + all;
}

std::string SmartyExpressions::function_tag(std::string_view name, const SmartyAttributes& given) {
  for (const Plugin::Kind kind : {Plugin::Kind::SmartyFunction, Plugin::Kind::SmartyBlock}) {
    const Plugin* own = setup_.plugin(kind, name, path_);
    if (own == nullptr || own->callee.empty()) continue;
    // A block's content is printed where it stands, so the plugin is given none.
    const bool is_block = kind == Plugin::Kind::SmartyBlock;
    return is_block ? fmt::format(R"({}({}, {}, \smarty\engine(), $__repeat))", own->callee,
                                  given.array(), kUnknown)
                    : fmt::format(R"({}({}, \smarty\engine()))", own->callee, given.array());
  }
  if (name == "ldelim") return literal(delimiters_.left);
  if (name == "rdelim") return literal(delimiters_.right);
  if (name == "cycle") return fmt::format(R"(\smarty\join({}))", given.value("values", "''"));
  if (name == "fetch") return fmt::format(R"(\file_get_contents({}))", given.main("file"));
  if (name == "eval") return fmt::format(R"(\smarty\evaluate({}))", given.main("var"));
  if (name == "mailto")
    return fmt::format(R"(\smarty\join({}))", given.value("text", given.value("address", "''")));
  // These two leave one attribute as it is.
  if (name == "html_options" || name == "html_image") {
    return fmt::format(R"(('<a name="' . {} . '">'))",
                       given.value(name == "html_image" ? "file" : "name", "''"));
  }
  // These escape what they print, or print numbers or nothing.
  if (name.starts_with("html_") ||
      is_any_word(name, "counter", "math", "config_load", "debug", "textformat", "popup_init")) {
    if (name != "html_table") return std::string(kUnknown);
  }
  const std::string called = name == "call" ? given.main("name") : literal(name);
  return fmt::format(R"(\template\function_tag({}, {}, {}))", called, script_.context(),
                     given.array());
}

}  // namespace cocoa::php::templates
