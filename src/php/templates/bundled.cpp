#include "php/templates/bundled.h"

#include <algorithm>

#include "php/ascii.h"

namespace cocoa::php::templates {
namespace {

/// The plugins that Smarty 2 to 4 ship, after "smarty_function_" and the like.
constexpr std::string_view kStockPlugins =
    " assign assign_debug_info capitalize cat config_load count count_characters count_paragraphs"
    " count_sentences count_words counter cycle date_format debug debug_print_var default escape "
    "eval"
    " explode fetch html_checkboxes html_image html_options html_radios html_select_date"
    " html_select_time html_table htmlspecialchars indent lower mailto math mb_wordwrap nl2br"
    " number_format popup popup_init regex_replace replace spacify string_format strip strip_tags"
    " textformat trimwhitespace truncate upper wordwrap escape_special_chars ";

template <typename... Prefixes>
bool starts_with_any(std::string_view name, const Prefixes&... prefixes) {
  return (name.starts_with(prefixes) || ...);
}

bool is_engines_class(std::string_view name) {
  return is_any_word(name, "smarty", "smartybc", "config_file", "smartyexception",
                     "smartycompilerexception", "tpc_yystackentry", "tp_yystackentry") ||
         starts_with_any(name, "smarty_", "smarty\\", "twig_", "twig\\");
}

bool is_engines_function(std::string_view name) {
  if (starts_with_any(name, "twig_", "_twig_", "twig\\", "smarty_core_", "smarty_modifiercompiler_",
                      "smarty_mb_", "smarty_make_", "smarty_literal_", "smarty_ucfirst_")) {
    return true;
  }
  constexpr std::string_view kPrefix = "smarty_";
  if (!name.starts_with(kPrefix)) return false;
  const std::string plugin(name.substr(name.find('_', kPrefix.size()) + 1));
  return kStockPlugins.find(' ' + plugin + ' ') != std::string_view::npos;
}

/// A file goes by the first thing that it declares.
bool is_engines_file(const itl::Unit& unit) {
  if (!unit.classes.empty()) return is_engines_class(unit.text(unit.classes[0].name));
  const auto named = std::find_if(unit.functions.begin(), unit.functions.end(),
                                  [](const itl::Function& function) { return function.name != 0; });
  return named != unit.functions.end() && is_engines_function(unit.text(named->name));
}

bool has_method(const itl::Unit& unit, const itl::Class& declared, std::string_view name) {
  return std::any_of(declared.methods.begin(), declared.methods.end(), [&](std::uint32_t method) {
    return unit.text(unit.functions[method].name) == name;
  });
}

/// Whether the unit declares an engine's main class. One that only shares the name lacks the
/// methods that deal with compiled templates.
bool declares_engine(const itl::Unit& unit, Setup& setup) {
  for (const itl::Class& declared : unit.classes) {
    const std::string_view name = unit.text(declared.name);
    const auto has = [&](std::string_view method) { return has_method(unit, declared, method); };
    if (is_any_word(name, "smarty", "smarty\\smarty") &&
        (has("_compile_resource") || has("setcompiledir"))) {
      setup.uses_smarty = true;
      setup.has_spaced_tags = setup.has_spaced_tags || has("_compile_resource");
      return true;
    }
    if (is_any_word(name, "twig\\environment", "twig_environment") && has("compilesource")) {
      setup.uses_twig = true;
      return true;
    }
  }
  return false;
}

}  // namespace

void set_engines_aside(std::span<frontend::File> files, Setup& setup) {
  std::vector<std::string_view> homes;
  for (const frontend::File& file : files) {
    if (!file.unit || !declares_engine(*file.unit, setup)) continue;
    std::string_view home = std::string_view(file.path).substr(0, file.path.rfind('/') + 1);
    // Twig 1 and 2 keep their classes' old names in lib/, beside src/.
    if (home.ends_with("src/")) home.remove_suffix(std::string_view("src/").size());
    homes.push_back(home);
  }
  for (frontend::File& file : files) {
    const auto holds = [&](std::string_view home) { return file.path.starts_with(home); };
    if (std::none_of(homes.begin(), homes.end(), holds)) continue;
    if (file.unit ? is_engines_file(*file.unit) : file.path.ends_with("/debug.tpl"))
      file.unit = frontend::empty_unit(file.path);
  }
}

}  // namespace cocoa::php::templates
