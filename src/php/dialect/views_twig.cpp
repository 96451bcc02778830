// Twig's environment, and what `a.b` means in its templates.
#include "php/dialect/views.h"

namespace cocoa::php::dialect {
namespace {

Value variables_at(CallContext& call, int offset) {
  return call.argument(offset) == Value() ? clean(kEmptyArray) : call.argument(offset);
}

/// A name, or what `load` has made of one.
Value twig_name(CallContext& call, Value given) {
  return call.facts.is(given.fact, Fact::Kind::Object) ? clean(name_in_object(call, given)) : given;
}

// name, variables
Value render_twig(CallContext& call) {
  return render_for_caller(call, Engine::Twig, twig_name(call, call.argument(0)),
                           variables_at(call, 1));
}

// The same on an object of unknown class, which is Twig's if the name is one of its templates'.
Value render_if_twig(CallContext& call) {
  const Templates::Found found =
      Templates::of(call.world).find(call.world, Engine::Twig, call.argument(0).fact);
  const bool is_twig = call.facts.outline_of(call.argument(0).fact).ends_with(".twig") ||
                       (!found.templates.empty() && !found.is_guess);
  return is_twig ? render_twig(call) : call.calls.call_unknown(call.given);
}

// variables, on what load_twig returned
Value render_loaded(CallContext& call) {
  return render_for_caller(call, Engine::Twig, twig_name(call, call.receiver()),
                           variables_at(call, 0));
}

// block, variables, on what load_twig returned or, from the second argument on, after a name
Value render_twig_block(CallContext& call) {
  const Value name = twig_name(call, call.model.first == 1 ? call.receiver() : call.argument(-1));
  const std::string part =
      call.text(0) ? "block_" + call.world.program.dialect.canonical(*call.text(0)) : "template";
  return render_for_caller(call, Engine::Twig, name, variables_at(call, 1), part);
}

// name
Value load_twig(CallContext& call) {
  return template_object(call, twig_name(call, call.argument(0)).fact);
}

// name, value
Value add_twig_global(CallContext& call) {
  Templates::of(call.world).add_globals(call.world, Engine::Twig, named_variables(call));
  return clean();
}

Value twig_globals(CallContext& call) {
  return with_globals(call, Engine::Twig, clean(kEmptyArray));
}

/// The method that Twig takes `name` for: itself, or a getter.
std::optional<Symbol> twig_method(CallContext& call, ClassId id, std::string_view name,
                                  bool takes_models) {
  for (const std::string_view prefix : {"", "get", "is", "has"}) {
    const Symbol method = call.world.program.canonical(std::string(prefix) + std::string(name));
    const auto found = call.world.classes.method(id, method);
    if (found && (takes_models || found->model == nullptr)) return method;
  }
  return std::nullopt;
}

Value call_twig_method(CallContext& call, Value object, Symbol method) {
  Call inner{call.given.place, {}, object};
  for (int i = 2; i < call.count(); ++i) inner.add(call.argument(i));
  return call.calls.call_method(method, inner);
}

// value, name: an element, a public field, or what a method returns, in that order
Value read_attribute(CallContext& call) {
  Facts& facts = call.facts;
  Values& values = call.values;
  Classes& classes = call.world.classes;
  const Value base = call.argument(0);
  const Key property = values.property(call.argument(1));
  if (!facts.is(base.fact, Fact::Kind::Object)) {
    Value element = values.load(base, values.key(call.argument(1)));
    // A getter of an object of unknown class most likely returns the field of its name.
    if (!facts.is(base.fact, Fact::Kind::Array))
      element.node = values.either(element.node, values.load(base, property).node);
    return element;
  }
  const ClassId id = facts[base.fact].subject;
  const std::string_view name = call.text(1).value_or("");
  const Symbol symbol = call.world.symbols.intern(name);
  const Declared* field = classes.field(id, symbol);
  if (name.empty() ||
      (field != nullptr ? field->member->is_public : classes.field_fact(id, symbol) != kUnknown))
    return call.evaluator.read_field(base, property);
  if (const auto method = twig_method(call, id, name, false))
    return call_twig_method(call, base, *method);
  Value result = call.evaluator.read_field(base, property);
  if (const auto element = call.calls.call_role(base, itl::Role::ReadIndex, {call.argument(1)}))
    result = values.either(result, *element);
  // A library's class may answer to any method, so only its getter is tried.
  const Symbol getter = call.world.program.canonical("get" + std::string(name));
  return classes.method(id, getter)
             ? Value{values.either(result.node, call_twig_method(call, base, getter).node),
                     result.fact}
             : result;
}

// value, name, arguments...
Value call_attribute(CallContext& call) {
  const Value base = call.argument(0);
  if (!call.text(1)) return call.calls.call_unresolved(call.given);
  const auto method = call.facts.is(base.fact, Fact::Kind::Object)
                          ? twig_method(call, call.facts[base.fact].subject, *call.text(1), true)
                          : std::nullopt;
  return call_twig_method(call, base, method.value_or(call.world.program.canonical(*call.text(1))));
}

}  // namespace

std::vector<Behaviour> twig_behaviours() {
  constexpr unsigned kRenders = Behaviour::kWritesOutput;
  return {
      {"twig-render", render_twig, kRenders | Behaviour::kTakesKey},
      {"twig-render-if-named", render_if_twig, Behaviour::kTakesKey},
      {"twig-render-loaded", render_loaded, kRenders},
      {"twig-render-block", render_twig_block, kRenders},
      {"twig-load", load_twig, Behaviour::kTakesKey},
      {"twig-add-global", add_twig_global},
      {"twig-globals", twig_globals},
      {"twig-attribute", read_attribute},
      {"twig-method", call_attribute},
  };
}

}  // namespace cocoa::php::dialect
