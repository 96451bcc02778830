// How a program sets up its template engines, as far as that shows without running it.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "itl/unit.h"

namespace cocoa::php::templates {

/// A filter, function or tag that the program adds to an engine.
struct Plugin {
  enum class Kind : std::uint8_t {
    TwigFilter,
    TwigFunction,
    SmartyModifier,
    SmartyFunction,
    SmartyBlock,
  };

  std::string path;      ///< Of the file that adds it.
  std::string callee;    ///< PHP that calls it when arguments follow. Empty if that is not known.
  bool is_safe = false;  ///< Twig does not escape its result.
  bool pre_escapes = false;
  bool needs_environment = false;
  bool needs_context = false;
};

/// What one file says about escaping.
struct Escaping {
  enum class Says : std::uint8_t { Creates, On, Off, ByName };

  std::string path;
  Says says = Says::Creates;  ///< Creates: it makes an engine, which starts with the default.
};

struct Setup {
  /// Takes in what a unit of PHP does.
  void read(const itl::Unit& unit);
  /// The same for Symfony's twig.yaml. Returns whether it says anything about escaping.
  bool read_twig_settings(std::string_view path, std::string_view text);

  // A tree may hold several applications, so a template goes by the files that are nearest to it.

  [[nodiscard]] const Plugin* plugin(Plugin::Kind kind, std::string_view name,
                                     std::string_view path) const;
  /// "html", "js", "css", or nothing. Where the nearest files disagree, the least safe counts.
  [[nodiscard]] std::string_view twig_strategy(std::string_view path) const;
  [[nodiscard]] bool smarty_escapes(std::string_view path) const;

  bool uses_twig = false;
  bool uses_smarty = false;
  bool has_spaced_tags = false;       ///< `{ $a }` is a tag, as in Smarty 2.
  bool has_scoped_variables = false;  ///< Some template assigns variables for its includer.
  std::set<std::string> left_delimiters;
  std::set<std::string> right_delimiters;
  std::vector<Escaping> twig_escaping;
  std::vector<Escaping> smarty_escaping;
  std::map<std::pair<Plugin::Kind, std::string>, std::vector<Plugin>> plugins;
};

/// The part of a Twig template's name that says what it makes: "html" for "a.html.twig".
std::string twig_format(std::string_view path);

// plugins.cpp

/// Adds the plugins that a unit declares by the name or attribute of a function.
void read_declared_plugins(const itl::Unit& unit, Setup& setup);
/// Adds the plugin that a `new` or a call of a method registers, if it does.
void read_registration(const itl::Unit& unit, const itl::Node& call, Setup& setup);

/// The value under a constant key of an array literal, or null.
const itl::Node* option_in(const itl::Unit& unit, const itl::Node& array, std::string_view key);

}  // namespace cocoa::php::templates
