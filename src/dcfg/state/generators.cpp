#include "dcfg/state/generators.h"

namespace cocoa::dcfg {
namespace {

Variable mailbox_of(RoutineId generator) { return {Variable::Kind::Static, 0, generator}; }

Key returned_key(World& world) { return {world.field("#returned"), {}, true}; }

void add_yielded(Activation& run, Value elements) {
  run.world.draft.add_edge(run.instance->result.node, elements.node);
  run.instance->result.fact = run.world.facts.blurred(elements.fact);
}

}  // namespace

Value yield_element(Activation& run, Value key, Value element) {
  const Value sent{run.world.shared.cells.take(Cell::Sent, mailbox_of(run.routine)), kUnknown};
  add_yielded(run, run.world.values.store(clean(kEmptyArray), {kAnyField, key}, element));
  return sent;
}

Value yield_all(Activation& run, Value elements) {
  Values& values = run.world.values;
  const Key returned = returned_key(run.world);
  const Value result = values.load(elements, returned);
  add_yielded(run, {values.derive(elements.node, returned.action(flow::Action::Kind::Erase)),
                    elements.fact});
  return result;
}

void finish_generator(Activation& run, Value returned) {
  Facts& facts = run.world.facts;
  Value& generator = run.instance->result;
  run.world.draft.add_edge(generator.node, returned.node,
                           returned_key(run.world).action(flow::Action::Kind::Store));
  const FactId element =
      facts.is(generator.fact, Fact::Kind::Array) ? facts[generator.fact].element : kUnknown;
  const Member maker{run.world.field("#generator"),
                     facts.make({Fact::Kind::Closure, true, run.routine})};
  generator.fact = facts.make({Fact::Kind::Array, false, 0, element}, {&maker, 1});
}

std::optional<RoutineId> generator_of(World& world, Value value) {
  if (world.facts.is(value.fact, Fact::Kind::Object)) return std::nullopt;
  const Field maker = world.field("#generator");
  const Members members = world.facts.members(value.fact);
  if (members.empty() || members[0].field != maker) return std::nullopt;
  return world.facts[members[0].fact].subject;
}

void send_to_generator(World& world, RoutineId generator, Value sent) {
  world.shared.cells.put(Cell::Sent, mailbox_of(generator), sent.node);
}

Value returned_by_generator(World& world, Value generator) {
  return world.values.load({generator.node, kUnknown}, returned_key(world));
}

}  // namespace cocoa::dcfg
