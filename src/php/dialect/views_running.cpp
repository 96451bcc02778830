// Running the templates of Twig and Smarty, from PHP and from each other.
#include <algorithm>

#include "php/dialect/views.h"

namespace cocoa::php::dialect {
namespace {

/// The last arguments of a template that extends nothing yet: see views_inheritance.cpp.
std::array<Value, 3> with_no_heirs(CallContext& call, Value variables) {
  return {variables, call.world.text(""), clean(kEmptyArray)};
}

Engine running_engine(CallContext& call) {
  const Template* running = Templates::of(call.world).at(call.run.unit);
  return running == nullptr ? Engine::View : running->engine;
}

// variables, more variables
Value add_variables(CallContext& call) {
  return with_variables(call, call.argument(0), call.argument(1));
}

// name, variables, and perhaps more variables
Value insert_template(CallContext& call) {
  const Value variables = with_variables(call, call.argument(1), call.argument(2));
  return run_templates(call,
                       find_templates(call, running_engine(call), call.argument(0), variables),
                       "template", with_no_heirs(call, variables), call.argument(2));
}

// template (or "" for the running one), macro, arguments...
Value call_macro(CallContext& call) {
  Templates& templates = Templates::of(call.world);
  const Template* running = templates.at(call.run.unit);
  if (running == nullptr) return clean();
  const std::string part = "macro_" + std::string(call.text(1).value_or(""));
  Templates::Found found = call.text(0) == ""
                               ? Templates::Found{{running}}
                               : templates.find(call.world, Engine::Twig, call.argument(0).fact);
  std::vector<RoutineId> macros;
  for (const Template* each : found.templates) {
    if (const auto macro = each->functions.find(part); macro != each->functions.end())
      macros.push_back(macro->second);
  }
  Call inner{
      call.given.place,
      {call.given.arguments.begin() + std::min<std::ptrdiff_t>(2, std::ssize(call.given.arguments)),
       call.given.arguments.end()}};
  if (macros.empty()) {
    if (inner.has_data()) call.world.gap("this names no macro of the program");
    return clean();
  }
  call.frame.any_of(macros.size(), [&](std::size_t i) {
    Call own = inner;
    return call.calls.invoke({macros[i]}, own);
  });
  return clean();
}

// name, variables, attributes. A tag that no template defines is a plugin that was not found.
Value call_function_tag(CallContext& call) {
  const std::string part =
      "function_" + call.world.program.dialect.canonical(call.text(0).value_or(""));
  Templates::Found found;
  for (const Template& each : Templates::of(call.world).all()) {
    if (each.functions.contains(part)) found.templates.push_back(&each);
  }
  if (found.templates.empty()) return call.values.flattened(call.argument(2));
  return run_templates(
      call, found, part,
      with_no_heirs(call, with_variables(call, call.argument(1), call.argument(2))));
}

// path, index: the closure with that index in that file
Value closure_at(CallContext& call) {
  const auto units = call.world.program.units;
  const auto unit = std::find_if(units.begin(), units.end(),
                                 [&](const itl::Unit& each) { return each.path == call.text(0); });
  const auto index = static_cast<std::size_t>(call.integer(1).value_or(-1));
  if (unit == units.end() || index >= unit->functions.size()) return clean();
  const auto id = static_cast<UnitId>(unit - units.begin());
  if (!call.world.program.owns(id)) return clean();
  const RoutineId routine =
      call.world.program.function_routine(id, static_cast<std::uint32_t>(index));
  return clean(call.facts.make({Fact::Kind::Closure, true, routine}));
}

// What is printed from here on is a piece of markup for later use, and starts outside any tag.
Value put_output_aside(CallContext& call) {
  Templates::of(call.world)
      .interrupted.push_back(std::exchange(call.frame.state.spot, flow::HtmlSpot::Text));
  return clean();
}

Value resume_output(CallContext& call) {
  std::vector<flow::HtmlSpot>& interrupted = Templates::of(call.world).interrupted;
  if (interrupted.empty()) return clean();
  call.frame.state.spot = interrupted.back();
  interrupted.pop_back();
  return clean();
}

// value. An object of the class that the option `markup` names vouches for its own text.
Value escape_unless_markup(CallContext& call) {
  Classes& classes = call.world.classes;
  const ClassId markup =
      classes.named(call.world.program.canonical(call.option("markup")), call.run.unit);
  const Value value = call.argument(0) == Value() ? clean() : call.argument(0);
  for (const FactId option : call.facts.options(value.fact)) {
    if (!call.facts.is(option, Fact::Kind::Object) ||
        !classes.is_a(call.facts[option].subject, markup))
      continue;
    const Value object{value.node, option, value.identity};
    return {call.calls.call_own(object, "tohtml").value_or(call.calls.as_text(object)).node,
            kUnknown};
  }
  return call.values.filtered(call.calls.as_text(value), {flow::without_bytes("<>'\"")});
}

}  // namespace

Value with_variables(CallContext& call, Value base, Value added) {
  if (added == Value() || added.fact == kEmptyArray) return base;
  if (!call.facts.is_record(added.fact))
    return {call.values.either(base.node, added.node), call.facts.blurred(base.fact)};
  for (const Member& member : call.facts.members(added.fact))
    base = call.values.store(base, {member.field}, call.values.load(added, member.field));
  return base;
}

Value with_globals(CallContext& call, Engine engine, Value variables) {
  const bool is_array = call.facts.is(variables.fact, Fact::Kind::Array);
  const Members members = is_array ? call.facts.members(variables.fact) : Members();
  return {call.values.either(variables.node,
                             Templates::of(call.world).globals(call.world, engine).node),
          call.facts.make({Fact::Kind::Array, false, 0, kUnknown}, members)};
}

Value named_variables(CallContext& call) {
  if (call.argument(1) == Value() || call.facts.is(call.argument(0).fact, Fact::Kind::Array))
    return call.argument(0) == Value() ? clean(kEmptyArray) : call.argument(0);
  return call.values.store(clean(kEmptyArray), call.values.key(call.argument(0)), call.argument(1));
}

Templates::Found find_templates(CallContext& call, Engine engine, Value name, Value variables) {
  Templates::Found found = Templates::of(call.world).find(call.world, engine, name.fact);
  if (found.templates.empty() && variables.node != kClean && call.facts.truth(name.fact) != false)
    call.world.gap("this names no template of the program");
  return found;
}

Value run_templates(CallContext& call, const Templates::Found& found, std::string_view part,
                    std::span<const Value> arguments, Value handed) {
  std::vector<std::pair<const Template*, RoutineId>> routines;
  for (const Template* each : found.templates) {
    for (auto [function, end] = each->functions.equal_range(part); function != end; ++function)
      routines.emplace_back(each, function->second);
  }
  if (routines.empty() || !call.frame.state.live) return clean();
  const State before = call.frame.state;
  const Value text = call.frame.any_of(routines.size(), [&](std::size_t i) {
    Call inner{call.given.place};
    inner.is_guess = found.is_guess;
    for (const Value argument : arguments) inner.add(argument);
    const auto [owner, routine] = routines[i];
    call.values.at = call.given.place.position;
    if (found.is_unknown && owner->engine == Engine::Smarty)
      inner.arguments[0].value = variables_for_guess(call, *owner, arguments[0], handed);
    return call.calls.invoke({routine}, inner);
  });
  // A template that never ends, such as one that includes itself, must not end its caller's page.
  if (!call.frame.state.live) call.frame.state = before;
  call.values.at = call.given.place.position;
  return {text.node, kUnknown};
}

Value render_for_caller(CallContext& call, Engine engine, Value name, Value variables,
                        std::string_view part) {
  const Templates::Found found = find_templates(call, engine, name, variables);
  State& state = call.frame.state;
  const bool has_own = call.facts.is(call.argument(1).fact, Fact::Kind::Array);
  const bool prints = call.option("prints") == "true";
  const flow::HtmlSpot spot = prints ? state.spot : std::exchange(state.spot, flow::HtmlSpot::Text);
  const std::uint8_t buffers = std::exchange(state.buffers, 0);
  const Value text =
      run_templates(call, found, part, with_no_heirs(call, with_globals(call, engine, variables)),
                    has_own ? call.argument(1) : clean());
  state.buffers = buffers;
  // Where a guess at the template leaves the page is anybody's guess.
  if (!prints || found.is_guess) state.spot = spot;
  if (prints && text.node != kClean) call.calls.output(text, call.given.place);
  return prints ? clean() : text;
}

Value template_object(CallContext& call, FactId name) {
  const Member remembered{call.world.field("#template"), name};
  return clean(call.facts.make({Fact::Kind::Object, true, call.result_class()}, {&remembered, 1}));
}

FactId name_in_object(CallContext& call, Value object) {
  return call.facts.member(object.fact, call.world.field("#template"));
}

std::vector<Behaviour> running_behaviours() {
  return {
      {"template-with", add_variables},
      {"template-insert", insert_template, Behaviour::kWritesOutput},
      {"template-macro", call_macro, Behaviour::kWritesOutput},
      {"template-function-tag", call_function_tag, Behaviour::kWritesOutput},
      {"template-closure", closure_at},
      {"template-aside", put_output_aside},
      {"template-resume", resume_output},
      {"escape-unless-markup", escape_unless_markup, Behaviour::kDefends},
  };
}

}  // namespace cocoa::php::dialect
