// Small tools for Java's behaviours.
#include <absl/strings/ascii.h>

#include <algorithm>

#include "java/dialect/behaviours.h"

namespace cocoa::java::dialect {
namespace {

/// A constructor's object is not made yet, so it is no operand.
int objects_in(const CallContext& call) {
  return call.given.receiver && !call.given.is_on_class && !call.method_name().starts_with("__") &&
                 call.callee != nullptr
             ? 1
             : 0;
}

}  // namespace

Value operand(const CallContext& call, int index) {
  index -= objects_in(call);
  const Value value = index < 0 ? call.receiver() : call.argument(index);
  return value == Value() ? clean() : value;
}

int operand_count(const CallContext& call) { return call.count() + objects_in(call); }

Value run_common(CallContext& call, std::string_view name, std::span<const Value> arguments) {
  static const std::vector<Behaviour> common = common_behaviours();
  Call inner{call.given.place};
  for (const Value each : arguments) inner.add(each == Value() ? clean() : each);
  CallContext context(call.run, call.calls, call.evaluator, call.model, inner, nullptr);
  return std::ranges::find(common, name, &Behaviour::name)->run(context);
}

void post(CallContext& call, std::string_view channel, Value value) {
  call.world.terms.add_input(call.world.terms.channel(channel), value.node, call.given.place);
}

Value standing_for(World& world, Value value) {
  const FactId fact = world.facts.is(value.fact, Fact::Kind::Object) ? kUnknown : value.fact;
  return {value.node, fact, world.values.bind(0, Derivation::Same, value.identity)};
}

ClassId class_named(World& world, std::string_view name) {
  return world.classes.named(world.symbols.intern(name), world.values.at.unit);
}

bool is_instance(World& world, Value value, std::string_view class_name) {
  return std::ranges::any_of(world.facts.options(value.fact), [&](FactId each) {
    return world.facts.is(each, Fact::Kind::Object) &&
           world.classes.is_a(world.facts[each].subject, class_named(world, class_name));
  });
}

std::optional<std::string_view> likely_text(const Facts& facts, FactId fact) {
  const std::string_view outline = facts.outline_of(fact);
  return has_hole(outline) ? std::nullopt : std::optional(outline);
}

std::string lowered_outline(const Facts& facts, Value value) {
  return absl::AsciiStrToLower(std::string(facts.outline_of(value.fact)));
}

Value receiver_object(CallContext& call) {
  Value object = call.receiver();
  if (!call.facts.is(object.fact, Fact::Kind::Object) && call.callee != nullptr) {
    const std::string_view called = call.world.symbols[call.callee->name];
    object.fact =
        call.world.classes.instance(class_named(call.world, called.substr(0, called.find(':'))));
  }
  return object;
}

Value change_receiver(CallContext& call, Value changed) {
  changed.identity = call.receiver().identity;
  call.given.receiver = changed;
  call.frame.mutate(changed.identity, changed);
  return changed;
}

}  // namespace cocoa::java::dialect
