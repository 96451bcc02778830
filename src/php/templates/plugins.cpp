// The filters, functions and tags that a program gives to Twig and Smarty.
#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "php/ascii.h"
#include "php/templates/script.h"
#include "php/templates/setup.h"

namespace cocoa::php::templates {
namespace {

using itl::Op;

bool is_qualified_name(std::string_view name) {
  return !name.empty() && starts_name(name[0]) && !name.ends_with('\\') &&
         std::all_of(name.begin(), name.end(),
                     [](char c) { return continues_name(c) || c == '\\'; });
}

std::string_view string_in(const itl::Unit& unit, const itl::Node& node) {
  if (node.op == Op::Argument) return string_in(unit, unit.child(node, 0));
  return node.op == Op::String ? unit.text(node.text) : "";
}

/// `owner` is empty where the object's class is not known.
std::string method_callee(std::string_view owner, std::string_view method) {
  if (owner.starts_with('\\')) owner.remove_prefix(1);
  if (!is_qualified_name(method)) return "";
  if (!is_qualified_name(owner)) return fmt::format("$__object->{}", identifier(method));
  return fmt::format(R"(\template\service(\{}::class)->{})", owner, identifier(method));
}

std::string function_callee(std::string_view name) {
  if (const std::size_t joint = name.find("::"); joint != std::string_view::npos)
    return method_callee(name.substr(0, joint), name.substr(joint + 2));
  if (name.starts_with('\\')) name.remove_prefix(1);
  return is_qualified_name(name) ? '\\' + std::string(name) : "";
}

std::string_view class_in(const itl::Unit& unit, const itl::Node& node) {
  if (node.op == Op::ClassName || node.op == Op::String) return unit.text(node.text);
  if (node.op == Op::New) return class_in(unit, unit.child(node, 0));
  std::string_view enclosing;
  for (const itl::Class& declared : unit.classes) {
    if (declared.line <= node.line) enclosing = unit.text(declared.name);
  }
  return node.op == Op::This || node.op == Op::OwnClass || node.op == Op::LateClass ? enclosing
                                                                                    : "";
}

std::string callee_in(const itl::Unit& unit, const itl::Node& node) {
  switch (node.op) {
    case Op::Argument: return callee_in(unit, unit.child(node, 0));
    case Op::String: return function_callee(unit.text(node.text));
    case Op::Closure:
      return fmt::format(R"(\template\closure({}, {}))", literal(unit.path), node.text);
    case Op::Call: return node.has(itl::kNoCall) ? function_callee(unit.text(node.text)) : "";
    case Op::CallMethod:
    case Op::CallStatic:
      if (!node.has(itl::kNoCall)) return "";
      return method_callee(class_in(unit, unit.child(node, 0)),
                           string_in(unit, unit.child(node, 1)));
    case Op::Array:
      if (node.child_count != 2) return "";
      return method_callee(class_in(unit, unit.child(unit.child(node, 0), 1)),
                           string_in(unit, unit.child(unit.child(node, 1), 1)));
    default: return "";
  }
}

void add_plugin(Setup& setup, Plugin::Kind kind, std::string_view name, Plugin plugin) {
  if (!name.empty()) setup.plugins[{kind, fold_case(name)}].push_back(std::move(plugin));
}

/// new TwigFilter(name, callable, options)
void read_twig_plugin(const itl::Unit& unit, const itl::Node& made, Setup& setup) {
  const std::string_view name = unit.text(unit.child(made, 0).text);
  const bool is_filter = is_any_word(name, "twig\\twigfilter", "twig_simplefilter", "twig_filter");
  if (made.child_count < 3 ||
      (!is_filter &&
       !is_any_word(name, "twig\\twigfunction", "twig_simplefunction", "twig_function"))) {
    return;
  }
  const auto has = [&](std::string_view option) {
    const itl::Node* value =
        made.child_count > 3 ? option_in(unit, unit.child(made, 3), option) : nullptr;
    return value != nullptr && value->op != Op::False && value->op != Op::Null &&
           (value->op != Op::Array || value->child_count > 0);
  };
  add_plugin(
      setup, is_filter ? Plugin::Kind::TwigFilter : Plugin::Kind::TwigFunction,
      string_in(unit, unit.child(made, 1)),
      {unit.path, callee_in(unit, unit.child(made, 2)), has("is_safe") || has("is_safe_callback"),
       has("pre_escape"), has("needs_environment"), has("needs_context")});
}

/// The kind of plugin that Smarty calls `type`.
std::optional<Plugin::Kind> smarty_kind(std::string_view type) {
  if (type == "modifier") return Plugin::Kind::SmartyModifier;
  if (type == "function") return Plugin::Kind::SmartyFunction;
  if (type == "block") return Plugin::Kind::SmartyBlock;
  return std::nullopt;
}

/// registerPlugin(type, name, callable), or Smarty 2's register_TYPE(name, callable)
void read_smarty_plugin(const itl::Unit& unit, const itl::Node& call, Setup& setup) {
  constexpr std::string_view kOld = "register_";
  constexpr std::string_view kConstant = "plugin_";
  const std::string_view method = unit.text(unit.child(call, 1).text);
  const bool is_old = method.starts_with(kOld);
  const std::size_t first = is_old ? 2 : 3;
  if ((!is_old && method != "registerplugin") || call.child_count < first + 2) return;
  const itl::Node& given = unit.child(call, 2);
  std::string type(is_old ? method.substr(kOld.size()) : string_in(unit, given));
  if (!is_old && given.op == Op::ClassConstant) type = fold_case(unit.text(given.text));
  if (type.starts_with(kConstant)) type.erase(0, kConstant.size());
  if (const auto kind = smarty_kind(type)) {
    add_plugin(setup, *kind, string_in(unit, unit.child(call, first)),
               {unit.path, callee_in(unit, unit.child(call, first + 1))});
  }
}

/// #[AsTwigFilter(name, isSafe: [...])] on a method.
void read_twig_attribute(const itl::Unit& unit, const itl::Function& method, Plugin::Kind kind,
                         Setup& setup) {
  Plugin plugin{unit.path,
                method_callee(unit.text(unit.classes[method.owner].name), unit.text(method.name))};
  std::string_view name;
  for (const itl::Setting& setting : method.settings) {
    const std::string_view argument = unit.text(setting.argument);
    if (name.empty() && (argument.empty() || argument == "name")) name = unit.text(setting.value);
    plugin.is_safe = plugin.is_safe || argument == "isSafe";
    plugin.pre_escapes = plugin.pre_escapes || argument == "preEscape";
  }
  add_plugin(setup, kind, name, std::move(plugin));
}

}  // namespace

void read_registration(const itl::Unit& unit, const itl::Node& call, Setup& setup) {
  if (call.op == Op::New) {
    read_twig_plugin(unit, call, setup);
  } else {
    read_smarty_plugin(unit, call, setup);
  }
}

void read_declared_plugins(const itl::Unit& unit, Setup& setup) {
  constexpr std::string_view kPrefix = "smarty_";
  for (const itl::Function& function : unit.functions) {
    const std::string_view name = unit.text(function.name);
    if (!function.is_method && name.starts_with(kPrefix)) {
      const std::string_view rest = name.substr(kPrefix.size());
      const std::size_t joint = rest.find('_');
      const auto kind = smarty_kind(rest.substr(0, joint));
      if (kind && joint != std::string_view::npos)
        add_plugin(setup, *kind, rest.substr(joint + 1), {unit.path, function_callee(name)});
    }
    for (const itl::TextId attribute :
         function.is_method ? function.attributes : std::vector<itl::TextId>()) {
      if (unit.text(attribute) == "twig\\attribute\\astwigfilter")
        read_twig_attribute(unit, function, Plugin::Kind::TwigFilter, setup);
      if (unit.text(attribute) == "twig\\attribute\\astwigfunction")
        read_twig_attribute(unit, function, Plugin::Kind::TwigFunction, setup);
    }
  }
}

}  // namespace cocoa::php::templates
