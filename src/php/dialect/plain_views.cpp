// Frameworks whose templates are plain PHP. The templates' own echoes are the sinks.
//
// Options: `this` is the class of $this in a template; with `as-fields`, the variables are its
// fields too; `ending` is what an action's name ends with.
#include <algorithm>

#include "php/dialect/libraries.h"
#include "php/dialect/view_folders.h"
#include "rules/yaml/node.h"

namespace cocoa::php::dialect {
namespace {

void run_plain_views(CallContext& call, std::span<const UnitId> units, Value variables) {
  Values& values = call.values;
  if (variables == Value()) variables = clean();
  const ClassId view = call.option("this").empty()
                           ? 0
                           : call.world.classes.named(
                                 call.world.program.canonical(call.option("this")), values.at.unit);
  Value object = clean(call.world.classes.instance(view));
  for (const Member& each :
       call.option("as-fields").empty() ? Members() : call.facts.members(variables.fact)) {
    object.node = values
                      .store({object.node, kUnknown}, {each.field, {}, true},
                             values.load(variables, each.field), true)
                      .node;
  }
  for (const UnitId unit : units) {
    call.frame.perhaps([&] {
      if (view == 0) {
        call.calls.render(unit, variables, call.given.place);
      } else {
        Call inner{call.given.place, {}, object};
        call.calls.invoke({call.world.program.file_routine(unit), view, variables}, inner);
      }
    });
    values.at = call.given.place.position;
  }
}

std::string_view without_ending(std::string_view name, std::string_view ending) {
  if (name.ends_with(ending)) name.remove_suffix(ending.size());
  return name;
}

/// The folder of the running controller's templates or, in a template, its own.
std::string_view own_folder(CallContext& call) {
  const Class& self = call.world.classes[call.run.self];
  if (self.syntax == nullptr)
    return ViewFolders::folder_of(call.world.program.units[call.run.unit].path);
  return without_ending(call.world.program.dialect.unqualified(call.world.symbols[self.name]),
                        "controller");
}

std::vector<UnitId> plain_views_in(CallContext& call, std::string_view folder,
                                   std::string_view name) {
  return call.world.part<ViewFolders>().find(call.world.program, folder, name);
}

// path, and by the options `variant`, `ending` and `variables`: "part", "wide" and ".php" run
// part-wide.php or part.php. With `called`, the variables come as one array of that name.
Value run_file(CallContext& call) {
  Facts& facts = call.facts;
  const bool is_list = facts.is(call.argument(0).fact, Fact::Kind::Array);
  const Value variant = argument_named_by(call, "variant");
  std::vector<UnitId> units;
  const auto add = [&](const std::string& path) {
    for (const UnitId unit : call.world.program.files.find(
             (has_hole(path.substr(0, 1)) ? "" : std::string{kHole, '/'}) + path +
                 std::string(call.option("ending")),
             call.values.at.unit, call.values.at.unit)) {
      if (std::find(units.begin(), units.end(), unit) == units.end()) units.push_back(unit);
    }
  };
  for (const Member& each :
       is_list ? facts.members(call.argument(0).fact) : Members{{0, call.argument(0).fact}}) {
    const std::string path(facts.outline_of(each.fact));
    if (path.empty() || path.back() == kHole) continue;
    if (facts.truth(variant.fact) != false && variant != Value())
      add(path + '-' + std::string(facts.outline_of(variant.fact)));
    if (units.empty() || !facts.constant(variant.fact)) add(path);
  }
  Value variables = argument_named_by(call, "variables");
  // Without variables a template is as good as a page, and runs as one.
  if (variables.node == kClean) return clean();
  if (!call.option("called").empty())
    variables =
        call.values.store(clean(kEmptyArray), {call.world.field(call.option("called"))}, variables);
  run_plain_views(call, units, variables);
  return clean();
}

// name, variables. The option `folder` lists where to look, in place of the caller's folder. With
// `inherits`, the template sees its caller's variables too.
Value named_view(CallContext& call) {
  const std::string_view name = call.text(0).value_or("");
  if (name.empty()) return clean();
  Value variables = call.argument(1) == Value() ? clean(kEmptyArray) : call.argument(1);
  if (!call.option("inherits").empty())
    variables = call.values.merged(call.run.scope.defined_variables(), variables);
  for (const std::string_view folder : yaml::split_words(call.option("folder", own_folder(call))))
    run_plain_views(call, plain_views_in(call, folder, name), variables);
  return clean();
}

/// The templates that the running action may end with: its own, and those that it names to one of
/// the methods of the option `named-by`. Any other method of a controller serves all its templates.
std::vector<UnitId> templates_of_action(CallContext& call) {
  const itl::Function* function = call.run.function();
  if (function == nullptr || call.run.self == 0) return {};
  const itl::Unit& unit =
      call.world.program.units[call.world.program.routine(call.run.routine).unit];
  const std::string_view action = unit.text(function->name);
  const std::string_view folder = own_folder(call);
  if (!function->is_public || action.empty() || action.starts_with('_') ||
      action.starts_with("before"))
    return plain_views_in(call, folder, "");
  std::vector<UnitId> units =
      plain_views_in(call, folder, without_ending(action, call.option("ending")));
  walk(unit, unit.nodes[function->body], [&](const itl::Node& node) {
    if (node.op != itl::Op::CallMethod || node.child_count < 3 ||
        unit.child(node, 2).op != itl::Op::String || unit.child(node, 2).text == 0 ||
        !lists_word(call.option("named-by"), unit.text(unit.child(node, 1).text)))
      return;
    for (const UnitId each : plain_views_in(call, folder, unit.text(unit.child(node, 2).text))) {
      if (std::find(units.begin(), units.end(), each) == units.end()) units.push_back(each);
    }
  });
  return units;
}

// name, value (or an array of both): variables for the templates of the running action
Value view_variable(CallContext& call) {
  Value variables = call.argument(0);
  if (call.argument(1) != Value() && !call.facts.is(variables.fact, Fact::Kind::Array))
    variables = call.values.store(clean(kEmptyArray), call.values.key(variables), call.argument(1));
  run_plain_views(call, templates_of_action(call), variables);
  return clean();
}

// For a handler: an array that the action returns holds the variables of its template.
Value returned_view(CallContext& call) {
  const auto action = call.facts.constant(
      call.facts.member(call.argument(0).fact, call.values.key(clean(call.facts.number(1))).field));
  if (action && !call.facts.is(call.callback_result.fact, Fact::Kind::Object)) {
    run_plain_views(
        call,
        plain_views_in(call, own_folder(call), without_ending(*action, call.option("ending"))),
        call.callback_result);
  }
  return clean();
}

// The templates in the folder that is named as that of the running view's class, with it as $this.
Value own_templates(CallContext& call) {
  const Class& self = call.world.classes[call.run.self];
  if (self.syntax == nullptr) return clean();
  const std::string_view folder = ViewFolders::folder_of(call.world.program.units[self.unit].path);
  run_plain_views(call, plain_views_in(call, folder, ""), clean());
  return clean();
}

}  // namespace

std::vector<Behaviour> plain_view_behaviours() {
  return {
      {"run-file", run_file, Behaviour::kTakesKey},
      {"named-view", named_view, Behaviour::kTakesKey},
      {"view-variable", view_variable},
      {"returned-view", returned_view, Behaviour::kFollowsCallback},
      {"own-templates", own_templates},
  };
}

}  // namespace cocoa::php::dialect
