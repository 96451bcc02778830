// What the behaviours for templates share. php/templates/script.h says what a template becomes.
#pragma once

#include <map>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "php/dialect/behaviours.h"

namespace cocoa::php::dialect {

/// View: a file of PHP or Blade that a framework runs by its name.
enum class Engine : std::uint8_t { View, Twig, Smarty };

struct Template {
  UnitId unit = 0;
  Engine engine = Engine::View;
  std::string path;  ///< With a '/' before it.
  /// By the name without its namespace: "template", "block_content", "macro_input".
  std::multimap<std::string, RoutineId, std::less<>> functions;
  bool extends = false;
  bool is_part = false;  ///< Another template includes or extends it by a constant name.
};

/// The program's templates, and which of them a name can mean.
class Templates : public World::Part {
 public:
  struct Found {
    std::vector<const Template*> templates;
    bool is_guess = false;
    bool is_unknown = false;  ///< The name rules out next to nothing.
  };

  static Templates& of(World& world);

  /// `name` is a text, perhaps partly known, or a list of them. Templates are looked up in folders
  /// that are set when the program runs, so every file whose path ends in the name counts.
  Found find(World& world, Engine engine, FactId name);
  /// Null for a unit that is no template.
  [[nodiscard]] const Template* at(UnitId unit) const;
  [[nodiscard]] std::span<const Template> all() const { return templates_; }
  [[nodiscard]] bool has_any(Engine engine) const { return engines_.contains(engine); }

  /// The variables that all of an engine's templates are given, as an array.
  Value globals(World& world, Engine engine);
  void add_globals(World& world, Engine engine, Value variables);

  /// The variables from which some template makes the name of another, or whose methods it calls.
  std::set<std::string_view> naming_variables;
  std::set<std::string_view> receivers;
  /// Where the page had got to, before each piece of output that is put aside.
  std::vector<flow::HtmlSpot> interrupted;

 private:
  void index(World& world);
  void read_references(const itl::Unit& unit, Template& referrer);
  const Found& spelled(Engine engine, std::string_view outline);
  [[nodiscard]] std::vector<const Template*> ending_in(Engine engine,
                                                       const std::string& ending) const;
  void drop_nested(std::vector<const Template*>& found, std::string_view name, UnitId from) const;

  bool is_indexed_ = false;
  std::vector<Template> templates_;  ///< By unit.
  std::set<Engine> engines_;
  std::multimap<std::string_view, const Template*> by_name_;
  std::set<std::string_view> spelled_folders_;  ///< Such as "templates/mobile", in the code.
  std::map<std::pair<Engine, std::string>, Found> known_;
  std::map<Engine, NodeId> globals_;
};

// views_running.cpp

/// `base` with the elements of `added` in place of its own.
Value with_variables(CallContext& call, Value base, Value added);
/// The same array, which may also hold variables that its fact does not list.
Value with_globals(CallContext& call, Engine engine, Value variables);
/// Arguments 0 and 1 as an array of variables: a name and a value, or an array alone.
Value named_variables(CallContext& call);
/// The templates that `name` can mean. If there are none and data would be lost, that is reported.
Templates::Found find_templates(CallContext& call, Engine engine, Value name, Value variables);
/// Runs the function `part` of each, with `arguments`. Returns the text that they do not print.
/// `handed` are those of the variables that were given for this call alone.
Value run_templates(CallContext& call, const Templates::Found& found, std::string_view part,
                    std::span<const Value> arguments, Value handed = clean());
/// Renders for PHP. What a template prints counts as sent from its own lines, whatever the caller
/// does with the text, unless the template makes no page.
Value render_for_caller(CallContext& call, Engine engine, Value name, Value variables,
                        std::string_view part = "template");
/// An object of the class that the model returns, which remembers a template's name.
Value template_object(CallContext& call, FactId name);
FactId name_in_object(CallContext& call, Value object);

// views_guessing.cpp

/// All that has been assigned to Smarty, as an array.
Value smarty_variables(CallContext& call);
/// `change` is given an array of variables, and returns the node of the new one.
void change_smarty_variables(CallContext& call, absl::FunctionRef<NodeId(Value)> change);
/// Those of `all` that a template is given if its name is not known.
Value variables_for_guess(CallContext& call, const Template& guessed, Value all, Value handed);

std::vector<Behaviour> running_behaviours();
std::vector<Behaviour> inheritance_behaviours();
std::vector<Behaviour> twig_behaviours();
std::vector<Behaviour> smarty_behaviours();

}  // namespace cocoa::php::dialect
