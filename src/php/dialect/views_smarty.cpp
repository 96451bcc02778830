// Smarty's variables. Applications reach their one engine through globals, fields and references,
// so the variables of all engines are kept in one array that outlives calls, and not in the object.
#include "php/dialect/views.h"

namespace cocoa::php::dialect {
namespace {

/// What the array's own fact cannot keep: it would differ on every page, and so would the
/// templates.
class Assignments : public World::Part {
 public:
  using Run = std::pair<RoutineId, std::uint32_t>;  ///< The running code, and the page.

  struct Reference {
    Run run;
    Field name = 0;
    Symbol variable = 0;
    bool is_global = false;
  };

  std::map<Field, FactId> classes;         ///< Of all that was assigned to each receiver.
  std::map<Field, FactId> from_functions;  ///< What functions assign to each naming variable.
  std::map<Field, std::pair<Run, Identity>> engines;  ///< Which object each name was last given to.
  std::vector<Reference> references;
};

Assignments::Run run_of(const CallContext& call) {
  return {call.run.routine, call.world.page.number};
}

void add_smarty_variables(CallContext& call, Value more) {
  change_smarty_variables(call,
                          [&](Value before) { return call.values.either(before.node, more.node); });
}

/// A request may name any variable, but which of them a template then shows is a guess.
Value under_any_names(Values& values, Value request) {
  const flow::Action elements(flow::Action::Kind::Erase, kKeyField);
  return values.doubted(values.derive(request.node, elements), dcfg::Remark::Doubt::UnknownKey);
}

/// Holds the fact of a variable from which a template's name is made, for the running code alone.
Variable naming_slot(CallContext& call, Field name) {
  return {Variable::Kind::Local, call.world.symbols.borrow("#smarty"), name};
}

void note_fact(CallContext& call, Field name, FactId fact) {
  const Templates& templates = Templates::of(call.world);
  auto& assignments = call.world.part<Assignments>();
  const auto add_to = [&](std::map<Field, FactId>& known, FactId added) {
    const auto [entry, is_new] = known.emplace(name, added);
    if (!is_new) entry->second = call.facts.join(entry->second, added);
  };
  const std::string_view spelled = call.world.symbols[name_of(name)];
  if (templates.receivers.contains(spelled) && call.facts.truth(fact) != false) {
    const bool is_object = call.facts.is(fact, Fact::Kind::Object);
    add_to(assignments.classes,
           is_object ? call.world.classes.instance(call.facts[fact].subject) : kUnknown);
  }
  if (!templates.naming_variables.contains(spelled)) return;
  call.frame.set(call.frame.slot(naming_slot(call, name)), clean(fact));
  if (call.frame.kind() != Frame::Kind::Page) add_to(assignments.from_functions, fact);
}

void assign_one(CallContext& call, const Key& key, Value value) {
  bool is_weak = false;
  if (is_named(key.field)) {
    note_fact(call, key.field, value.fact);
    // What a second engine is given takes nothing from the first.
    const std::pair now(run_of(call), call.receiver().identity);
    const auto before = std::exchange(call.world.part<Assignments>().engines[key.field], now);
    is_weak = before.first == now.first && before.second != now.second;
  }
  change_smarty_variables(
      call, [&](Value before) { return call.values.store(before, key, value, is_weak).node; });
}

// name, value; or an array of them
Value assign_variable(CallContext& call) {
  const Value first = call.argument(0);
  if (!Templates::of(call.world).has_any(Engine::Smarty) && call.option("unsure") == "true")
    return call.calls.call_unknown(call.given);
  if (call.facts.is_record(first.fact)) {
    for (const Member& member : call.facts.members(first.fact))
      assign_one(call, {member.field}, call.values.load(first, member.field));
  } else if (call.argument(1) == Value() || call.facts.is(first.fact, Fact::Kind::Array)) {
    add_smarty_variables(
        call, call.values.is_from_outside(first) ? under_any_names(call.values, first) : first);
  } else {
    assign_one(call, call.values.key(first), call.argument(1));
  }
  return call.option("unsure") == "true" ? call.calls.call_unknown(call.given) : Value();
}

// name, &variable
Value assign_reference(CallContext& call) {
  const Key key = call.values.key(call.argument(0));
  const Argument* given = call.given.at(1);
  if (is_named(key.field) && given != nullptr && given->syntax != nullptr &&
      given->syntax->op == itl::Op::Variable) {
    std::vector<Assignments::Reference>& references = call.world.part<Assignments>().references;
    std::erase_if(references, [&](const Assignments::Reference& each) {
      return each.run.second != call.world.page.number;
    });
    references.push_back({run_of(call), key.field,
                          call.world.program.symbol(call.run.unit, given->syntax->text),
                          call.frame.is_outermost});
  }
  return assign_variable(call);
}

// name, value: one more element of that variable
Value append_variable(CallContext& call) {
  Values& values = call.values;
  const Value given = named_variables(call);
  const Key key = call.argument(1) == Value() ? Key{} : values.key(call.argument(0));
  // With `merge`, the value's own elements are added.
  Value list = values.store(clean(), {}, values.load(given, key));
  if (call.argument(2) != Value()) list = values.either(list, call.argument(1));
  add_smarty_variables(call, values.store(clean(), key, list));
  return {};
}

Value assigned_variables(CallContext& call) {
  Frame& frame = call.frame;
  const auto& assignments = call.world.part<Assignments>();
  Value variables = smarty_variables(call);
  for (const Assignments::Reference& each : assignments.references) {
    const bool is_visible =
        each.run == run_of(call) || (each.is_global && each.run.second == call.world.page.number);
    if (!is_visible) continue;
    const Value now = each.is_global
                          ? frame.get(frame.slot({Variable::Kind::Global, each.variable}))
                          : call.run.scope.read(call.run.scope.locate(each.variable));
    variables.node = call.values.store(variables, {each.name}, frame.guarded(now), true).node;
  }

  FactId fact = call.facts.make({Fact::Kind::Array, false, 0, kUnknown});
  for (const std::string_view spelled : Templates::of(call.world).naming_variables) {
    const Field name = call.world.field(spelled);
    const auto slot = frame.find(naming_slot(call, name));
    if (!slot || !frame.is_set(*slot)) continue;
    const auto others = assignments.from_functions.find(name);
    const FactId own = frame.get(*slot).fact;
    const bool is_alone =
        others == assignments.from_functions.end() || frame.kind() != Frame::Kind::Page;
    fact = call.facts.with_member(
        fact, name, call.facts.softened(is_alone ? own : call.facts.join(own, others->second)),
        false);
  }
  for (const auto& [name, object] : assignments.classes) {
    if (object != kUnknown) fact = call.facts.with_member(fact, name, object, false);
  }
  return {variables.node, fact};
}

// name, and perhaps more variables. On a template object, the name is the object's.
Value render_smarty(CallContext& call) {
  Value name = call.argument(0);
  if (name == Value() || call.facts.is(name.fact, Fact::Kind::Null)) name = call.receiver();
  if (call.facts.is(name.fact, Fact::Kind::Object)) name = clean(name_in_object(call, name));
  const std::string_view outline = call.facts.outline_of(name.fact);
  if (call.option("unsure") == "true") {
    const Templates::Found found =
        Templates::of(call.world).find(call.world, Engine::Smarty, name.fact);
    if (outline.ends_with(".twig"))
      return render_for_caller(call, Engine::Twig, name, call.argument(1));
    if (found.templates.empty() || (found.is_guess && !outline.ends_with(".tpl")))
      return call.calls.call_unknown(call.given);
  }
  // With these resources the name is the template's own text.
  const bool is_source = outline.starts_with("string:") || outline.starts_with("eval:");
  Call handed{call.given.place};
  handed.add(name);
  const Value text = call.calls.call_function(
      call.world.symbols.borrow(is_source ? "smarty\\evaluate" : "smarty\\open"), false, handed);
  if (is_source) return text;
  Value variables = assigned_variables(call);
  if (call.facts.is(call.argument(1).fact, Fact::Kind::Array))
    variables = with_variables(call, variables, call.argument(1));
  return render_for_caller(call, Engine::Smarty, name, variables);
}

// name, and perhaps variables
Value create_smarty_template(CallContext& call) {
  if (call.facts.is(call.argument(1).fact, Fact::Kind::Array))
    add_smarty_variables(call, call.argument(1));
  return template_object(call, call.argument(0).fact);
}

// name, or nothing for all
Value read_smarty_variable(CallContext& call) {
  const Value all = smarty_variables(call);
  return call.argument(0) == Value()
             ? all
             : Value{call.values.load(all, call.values.key(call.argument(0))).node, kUnknown};
}

// a template's variables, after code that may have assigned more
Value refresh_variables(CallContext& call) {
  const Value before = call.argument(0);
  return {call.values.either(before.node, smarty_variables(call).node), before.fact};
}

}  // namespace

std::vector<Behaviour> smarty_behaviours() {
  return {
      {"smarty-assign", assign_variable, Behaviour::kTakesKey},
      {"smarty-assign-reference", assign_reference, Behaviour::kTakesKey},
      {"smarty-append", append_variable, Behaviour::kTakesKey},
      {"smarty-render", render_smarty, Behaviour::kWritesOutput | Behaviour::kTakesKey},
      {"smarty-create", create_smarty_template, Behaviour::kTakesKey},
      {"smarty-read", read_smarty_variable, Behaviour::kTakesKey},
      {"smarty-refresh", refresh_variables},
  };
}

}  // namespace cocoa::php::dialect
