// Frameworks that run a file of PHP or Blade by its dotted name. The file's echoes are the sinks.
#include "php/dialect/views.h"

#include <algorithm>

namespace cocoa::php::dialect {
namespace {

/// Returns whether the name fits any file.
bool run_views(CallContext& call, const Templates::Found& found, Value variables) {
  // Every view would get a copy of whatever reaches this call, so a name must rule most out.
  if (found.templates.size() > kMaxIncluded) {
    if (variables.node != kClean) call.world.gap("this could name too many templates to follow");
    return true;
  }
  const Value all = with_globals(call, Engine::View, variables);
  for (const Template* each : found.templates) {
    call.frame.perhaps([&] {
      Call inner{call.given.place};
      inner.is_guess = found.is_guess;
      if (call.run.self != 0) inner.receiver = call.run.receiver();
      call.calls.invoke({call.world.program.file_routine(each->unit), call.run.self, all}, inner);
    });
  }
  call.values.at = call.given.place.position;
  return !found.templates.empty();
}

void run_view(CallContext& call, Value name, Value variables) {
  if (variables == Value()) variables = clean(kEmptyArray);
  run_views(call, find_templates(call, Engine::View, name, variables), variables);
}

/// A template that another includes sees that one's variables too.
Value inherited(CallContext& call, Value variables) {
  if (call.run.function() != nullptr) return variables;
  return with_variables(call, call.run.scope.defined_variables(), variables);
}

// dotted name, variables. The result remembers only the name, for add_to_view.
Value show_view(CallContext& call) {
  run_view(call, call.argument(0), inherited(call, call.argument(1)));
  return template_object(call, call.argument(0).fact);
}

// dotted name, variables
Value insert_view(CallContext& call) {
  run_view(call, call.argument(0),
           call.option("alone") == "true" ? call.argument(1) : inherited(call, call.argument(1)));
  return clean();
}

// name, value (or an array), for every view
Value share_with_views(CallContext& call) {
  Templates::of(call.world).add_globals(call.world, Engine::View, named_variables(call));
  return clean();
}

// name, value (or an array), on what show_view returned. `withTitle(x)` is `with('title', x)`.
Value add_to_view(CallContext& call) {
  constexpr std::string_view kWith = "with";
  if (call.method_name() == "share") return share_with_views(call);
  if (!call.method_name().starts_with(kWith)) return clean();
  const std::string_view suffix = call.method_name().substr(kWith.size());
  const Value variables =
      suffix.empty()
          ? named_variables(call)
          : call.values.store(clean(kEmptyArray), {field_named(call.world.symbols.intern(suffix))},
                              call.argument(0));
  const FactId name = name_in_object(call, call.receiver());
  // A composer is given a view whose name it does not know.
  if (call.facts[name].kind <= Fact::Kind::Unknown) {
    Templates::of(call.world).add_globals(call.world, Engine::View, variables);
  } else {
    run_view(call, clean(name), variables);
  }
  return clean();
}

// dotted name, list, name of the variable for each element, dotted name for an empty list
Value show_each(CallContext& call) {
  Values& values = call.values;
  Value variables = values.store(clean(kEmptyArray), values.key(call.argument(2)),
                                 values.any_element(call.argument(1)));
  variables =
      values.store(variables, {call.world.field("key")}, values.load(call.argument(1), kKeyField));
  run_view(call, call.argument(0), variables);
  return clean();
}

/// Constructs a component with its attributes, and gives its public fields to the view it returns.
void run_class_component(CallContext& call, ClassId id, Value attributes) {
  Values& values = call.values;
  Call making{call.given.place};
  call.calls.spread(making, attributes);
  const Value component = call.calls.construct(id, making);
  const auto view = call.calls.call_own(component, "render");
  if (!view) return;
  std::set<Symbol> fields;
  for (const ClassId ancestor : call.world.classes[id].lineage) {
    for (const auto& [name, declared] : call.world.classes[ancestor].fields) {
      if (declared.member->is_public) fields.insert(name);
    }
  }
  Value variables = clean(kEmptyArray);
  for (const Symbol name : fields)
    variables = values.store(
        variables, {field_named(name)},
        call.evaluator.read_field(component, values.property(clean(call.facts.text(name)))));
  run_view(call, clean(name_in_object(call, *view)), variables);
}

// name, attributes: `<x-forms.input>` is the class Components\Forms\Input, or else a view.
Value show_component(CallContext& call) {
  std::string name(call.facts.outline_of(call.argument(0).fact));
  if (const std::size_t joint = name.find("::"); joint != std::string::npos)
    name.erase(0, joint + 2);
  std::string class_name = kHole + ("\\components\\" + name);
  std::erase(class_name, '-');
  std::replace(class_name.begin(), class_name.end(), '.', '\\');
  const Names classes =
      call.world.classes.fitting(call.world.program.canonical(class_name), kMaxIncluded);
  for (const Symbol each : classes) {
    call.frame.perhaps([&] {
      run_class_component(call, call.world.classes.named(each, call.run.unit), call.argument(1));
    });
  }
  if (!classes.empty() && call.text(0)) return clean();
  const std::string view = "components." + name;
  for (const std::string& spelled :
       {view + ".index", view + '.' + name.substr(name.rfind('.') + 1)}) {
    if (run_views(
            call,
            Templates::of(call.world).find(call.world, Engine::View, call.world.text(spelled).fact),
            call.argument(1)))
      return clean();
  }
  run_view(call, call.world.text(view), call.argument(1));
  return clean();
}

}  // namespace

std::vector<Behaviour> view_behaviours() {
  std::vector<Behaviour> all{
      {"template", show_view, Behaviour::kTakesKey},
      {"template-variable", add_to_view},
      {"view-insert", insert_view},
      {"view-share", share_with_views},
      {"view-each", show_each},
      {"view-component", show_component},
  };
  for (const auto& group :
       {running_behaviours(), inheritance_behaviours(), twig_behaviours(), smarty_behaviours()})
    all.insert(all.end(), group.begin(), group.end());
  return all;
}

}  // namespace cocoa::php::dialect
