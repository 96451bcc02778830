#include "php/templates/setup.h"

#include <algorithm>

#include "php/ascii.h"
#include "source/selection.h"

namespace cocoa::php::templates {
namespace {

using itl::Op;
using Says = Escaping::Says;

bool is_smarty_class(std::string_view name) {
  return is_any_word(name, "smarty", "smartybc", "smarty\\smarty");
}

bool is_twig_class(std::string_view name) {
  return is_any_word(name, "twig\\environment", "twig_environment");
}

std::size_t shared_folders(std::string_view a, std::string_view b) {
  const auto end = std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first;
  return static_cast<std::size_t>(std::count(a.begin(), end, '/'));
}

/// What the files that are nearest to `path` say.
std::multiset<Says> nearest(const std::vector<Escaping>& all, std::string_view path) {
  std::size_t best = 0;
  for (const Escaping& each : all) best = std::max(best, shared_folders(each.path, path));
  std::multiset<Says> said;
  for (const Escaping& each : all) {
    if (shared_folders(each.path, path) == best) said.insert(each.says);
  }
  return said;
}

bool names_escaping(const itl::Unit& unit, const itl::Node& value) {
  if (value.op == Op::String) {
    const std::string_view text = unit.text(value.text);
    return text.starts_with("escape") || text.starts_with("@escape") ||
           text.starts_with("htmlspecialchars") || text.starts_with("htmlentities");
  }
  const auto parts = unit.children_of(value);
  return (value.op == Op::Array || value.op == Op::Item) &&
         std::any_of(parts.begin(), parts.end(),
                     [&](itl::NodeId part) { return names_escaping(unit, unit.nodes[part]); });
}

/// Smarty has a field and a setter for each setting. `name` is either, in lower case.
void read_smarty_setting(const itl::Unit& unit, std::string_view name, const itl::Node& value,
                         Setup& setup) {
  const bool is_true =
      value.op == Op::True || (value.op == Op::Number && unit.text(value.text) != "0");
  const std::string_view text = value.op == Op::String ? unit.text(value.text) : "";
  if (is_any_word(name, "left_delimiter", "setleftdelimiter") && !text.empty()) {
    setup.left_delimiters.emplace(text);
  } else if (is_any_word(name, "right_delimiter", "setrightdelimiter") && !text.empty()) {
    setup.right_delimiters.emplace(text);
  } else if (is_any_word(name, "auto_literal", "setautoliteral")) {
    setup.has_spaced_tags = setup.has_spaced_tags || !is_true;
  } else if (is_any_word(name, "escape_html", "setescapehtml")) {
    setup.smarty_escaping.push_back({unit.path, is_true ? Says::On : Says::Off});
  } else if (is_any_word(name, "default_modifiers", "setdefaultmodifiers", "adddefaultmodifiers") &&
             names_escaping(unit, value)) {
    setup.smarty_escaping.push_back({unit.path, Says::On});
  }
}

/// A strategy that is computed may be any, so it counts as none.
Says twig_says(const itl::Unit& unit, const itl::Node& value) {
  if (value.op == Op::String) return unit.text(value.text) == "name" ? Says::ByName : Says::On;
  return value.op == Op::True ? Says::On : Says::Off;
}

void read_method_call(const itl::Unit& unit, const itl::Node& call, Setup& setup) {
  if (call.child_count < 3 || unit.child(call, 1).op != Op::String) return;
  const std::string_view name = unit.text(unit.child(call, 1).text);
  const itl::Node& first = unit.child(call, 2);
  read_smarty_setting(unit, name, first, setup);
  read_registration(unit, call, setup);
  if (name == "setdefaultstrategy")
    setup.twig_escaping.push_back({unit.path, twig_says(unit, first)});
  if (is_any_word(name, "loadfilter", "registerfilter") && call.child_count > 3 &&
      first.op == Op::String && unit.text(first.text) == "variable" &&
      names_escaping(unit, unit.child(call, 3))) {
    setup.smarty_escaping.push_back({unit.path, Says::On});
  }
}

void read_assignment(const itl::Unit& unit, const itl::Node& assignment, Setup& setup) {
  const itl::Node* target = &unit.child(assignment, 0);
  if (target->op == Op::Index && unit.child(*target, 1).op == Op::None)
    target = &unit.child(*target, 0);
  if (target->op == Op::Field && unit.child(*target, 1).op == Op::String)
    read_smarty_setting(unit, unit.text(unit.child(*target, 1).text), unit.child(assignment, 1),
                        setup);
}

}  // namespace

const itl::Node* option_in(const itl::Unit& unit, const itl::Node& array, std::string_view key) {
  if (array.op == Op::Argument) return option_in(unit, unit.child(array, 0), key);
  if (array.op != Op::Array) return nullptr;
  for (const itl::NodeId id : unit.children_of(array)) {
    const itl::Node& name = unit.child(unit.nodes[id], 0);
    if (name.op == Op::String && unit.text(name.text) == key) return &unit.child(unit.nodes[id], 1);
  }
  return nullptr;
}

void Setup::read(const itl::Unit& unit) {
  bool names_twig = false;
  std::vector<Says> autoescape;
  for (const itl::Node& node : unit.nodes) {
    if (node.op == Op::ClassName) {
      const std::string_view name = unit.text(node.text);
      uses_smarty = uses_smarty || is_smarty_class(name);
      names_twig = names_twig || name.starts_with("twig") || name.ends_with("\\twig");
    } else if (node.op == Op::New && unit.child(node, 0).op == Op::ClassName) {
      const std::string_view name = unit.text(unit.child(node, 0).text);
      if (is_smarty_class(name)) smarty_escaping.push_back({unit.path, Says::Creates});
      if (is_twig_class(name)) twig_escaping.push_back({unit.path, Says::Creates});
      read_registration(unit, node, *this);
    } else if (node.op == Op::CallMethod) {
      read_method_call(unit, node, *this);
    } else if (node.op == Op::Assign) {
      read_assignment(unit, node, *this);
    } else if (node.op == Op::Array) {
      if (const itl::Node* value = option_in(unit, node, "autoescape"))
        autoescape.push_back(twig_says(unit, *value));
    }
  }
  uses_twig = uses_twig || names_twig;
  // Options are often kept in a file of settings, far from the code that makes the engine.
  for (const Says says : autoescape) twig_escaping.push_back({unit.path, says});

  for (const itl::Class& declared : unit.classes) {
    if (!is_smarty_class(unit.text(declared.parent))) continue;
    uses_smarty = true;
    for (const itl::Member& field : declared.fields)
      read_smarty_setting(unit, unit.text(field.name), unit.nodes[field.value], *this);
  }
  read_declared_plugins(unit, *this);
}

bool Setup::read_twig_settings(std::string_view path, std::string_view text) {
  constexpr std::string_view kKey = "autoescape:";
  bool says_something = false;
  for (std::size_t at = text.find(kKey); at != std::string_view::npos;
       at = text.find(kKey, at + 1)) {
    const std::size_t line = text.rfind('\n', at) + 1;
    if (!trim(text.substr(line, at - line)).empty()) continue;
    const std::string_view value = trim(text.substr(at + kKey.size()));
    const bool is_off = value.starts_with("false");
    const bool is_html = value.substr(0, 6).find("html") != std::string_view::npos;
    twig_escaping.push_back({std::string(path), is_off    ? Says::Off
                                                : is_html ? Says::On
                                                          : Says::ByName});
    says_something = true;
  }
  return says_something;
}

const Plugin* Setup::plugin(Plugin::Kind kind, std::string_view name, std::string_view path) const {
  const auto found = plugins.find({kind, fold_case(name)});
  if (found == plugins.end()) return nullptr;
  return &*std::max_element(found->second.begin(), found->second.end(),
                            [&](const Plugin& a, const Plugin& b) {
                              return shared_folders(a.path, path) < shared_folders(b.path, path);
                            });
}

std::string_view Setup::twig_strategy(std::string_view path) const {
  const std::multiset<Says> said = nearest(twig_escaping, path);
  if (said.contains(Says::Off)) return "";
  // Where the program makes no engine a framework does, and Symfony goes by the name.
  if (!said.empty() && !said.contains(Says::ByName)) return "html";
  const std::string format = twig_format(path);
  return format == "txt" ? "" : format == "js" ? "js" : format == "css" ? "css" : "html";
}

bool Setup::smarty_escapes(std::string_view path) const {
  const std::multiset<Says> said = nearest(smarty_escaping, path);
  return said.contains(Says::On) && !said.contains(Says::Off) &&
         said.count(Says::Creates) <= said.count(Says::On);
}

std::string twig_format(std::string_view path) {
  if (source::extension_of(path) == "twig") path.remove_suffix(std::string_view(".twig").size());
  return source::extension_of(path);
}

}  // namespace cocoa::php::templates
