// Reflection, where the names are constants. A Class stands for its name, and a Method or a Field
// remembers its class and its own name.
#include <absl/strings/ascii.h>

#include "flow/term.h"
#include "java/dialect/behaviours.h"

namespace cocoa::java::dialect {
namespace {

Symbol slot_named(World& world, std::string_view name, std::size_t arity) {
  return world.symbols.intern(std::string(name) + '(' + std::to_string(arity) + ')');
}

/// A call with the operands from `first` on. Nothing if their number is not known.
std::optional<Call> call_with_operands(CallContext& call, int first) {
  const auto listed = listed_operands(call, first);
  if (!listed) return std::nullopt;
  Call inner{call.given.place};
  for (const Value each : *listed) inner.add(each);
  return inner;
}

Value unresolved(CallContext& call) {
  if (call.given.has_data()) call.world.gap("what this call of reflection runs is not known");
  return call.calls.call_unresolved(call.given);
}

// class, argument...
Value new_instance(CallContext& call) {
  const std::optional<std::string_view> name = likely_text(call.facts, operand(call, 0).fact);
  std::optional<Call> inner = call_with_operands(call, 1);
  if (!name || !inner) return unresolved(call);
  Value object = call.calls.construct(
      class_named(call.world, call.world.symbols[call.world.program.canonical(*name)]), *inner,
      slot_named(call.world, flow::term::kConstructor, inner->arguments.size()));
  // The name may only be likely, as that of a subclass's object is.
  if (!call.facts[operand(call, 0).fact].exact)
    object.fact = call.world.classes.instance(call.facts[object.fact].subject);
  return object;
}

// class, name
Value find_member(CallContext& call) {
  const std::array members{Member{call.world.field("#class"), operand(call, 0).fact},
                           Member{call.world.field("#name"), operand(call, 1).fact}};
  return clean(call.facts.make({Fact::Kind::Object, true, call.result_class()}, members));
}

FactId remembered(CallContext& call, std::string_view member) {
  return call.facts.member(call.receiver().fact, call.world.field(member));
}

// On a Method: object, argument...
Value invoke(CallContext& call) {
  const std::optional<std::string_view> name = likely_text(call.facts, remembered(call, "#name"));
  std::optional<Call> inner = call_with_operands(call, 2);
  if (!name || !inner) return unresolved(call);
  inner->receiver = operand(call, 1);
  if (const auto owner = likely_text(call.facts, remembered(call, "#class")))
    inner->declared_class =
        call.world.classes.named(call.world.program.canonical(*owner), call.run.unit);
  return call.calls.call_method(slot_named(call.world, *name, inner->arguments.size()), *inner);
}

// On a Field: object, [value]
Value access_field(CallContext& call) {
  const std::optional<std::string_view> name = likely_text(call.facts, remembered(call, "#name"));
  const Key key = call.values.property(name ? call.world.text(*name) : clean());
  const Value object = operand(call, 1);
  if (call.count() == 1) return call.values.load(object, key);
  call.frame.mutate(object.identity, call.values.store(object, key, operand(call, 2)));
  return {};
}

// bean or map, name: as an expression language reads it
Value property(CallContext& call) {
  const Value holder = operand(call, 0);
  const std::optional<std::string_view> name = likely_text(call.facts, operand(call, 1).fact);
  const bool is_bean = call.facts.is(holder.fact, Fact::Kind::Object) &&
                       call.world.classes[call.facts[holder.fact].subject].syntax != nullptr;
  if (name && !name->empty() && is_bean) {
    const std::string capitalised =
        absl::ascii_toupper(static_cast<unsigned char>((*name)[0])) + std::string(name->substr(1));
    for (const std::string& getter :
         {"get" + capitalised, "is" + capitalised, std::string(*name)}) {
      if (const auto result =
              call.calls.call_own(holder, call.world.symbols[slot_named(call.world, getter, 0)]))
        return *result;
    }
  }
  const Value element = call.values.load(holder, call.values.key(operand(call, 1)));
  return element == Value() ? clean() : element;
}

}  // namespace

std::vector<Behaviour> reflection_behaviours() {
  return {
      {"new-instance", new_instance}, {"find-member", find_member}, {"invoke", invoke},
      {"access-field", access_field}, {"property", property},
  };
}

}  // namespace cocoa::java::dialect
