// Methods that run the functions which they are given: those of streams, and a template's queries.
#include "java/dialect/behaviours.h"

namespace cocoa::java::dialect {
namespace {

// On a stream or an Optional: predicate. What passes holds only what the predicate lets through.
Value filter(CallContext& call) {
  Value element = call.values.identified(some_element(call.world, call.receiver()));
  element.fact = call.facts.blurred(element.fact);
  Call inner{call.given.place};
  inner.add(element);
  for (const Narrowing& shown : call.values.test(call.call_back(inner)).if_true) {
    if (shown.identity == element.identity)
      return call.values.store(clean(), {}, call.values.filtered(element, {shown.keeps}));
  }
  return {call.receiver().node, call.facts.blurred(call.receiver().fact)};
}

// On a stream: [start,] function. Without a start the result is an Optional.
Value reduce(CallContext& call) {
  const Value element = some_element(call.world, call.receiver());
  const bool has_start = call.count() > 1;
  Call inner{call.given.place};
  inner.add(
      {call.values.either(element.node, has_start ? call.argument(0).node : kClean), kUnknown});
  inner.add({element.node, kUnknown});
  Value result{inner.arguments[0].value.node, kUnknown};
  const Value function = operand(call, has_start ? 2 : 1);
  call.frame.perhaps([&] {
    const NodeId combined = call.calls.call_value(function, inner).node;
    result.node = call.values.either(combined, has_start ? call.argument(0).node : element.node);
  });
  return has_start ? result : call.values.store(clean(), {}, result);
}

// On a stream: collector. Those that gather in another way than these three may put any part
// anywhere.
Value collect(CallContext& call) {
  const Value collector = call.argument(0);
  const Value element = some_element(call.world, call.receiver());
  if (is_instance(call.world, collector, "cocoa.ListCollector"))
    return call.values.store(clean(), {}, element);
  if (!is_instance(call.world, collector, "cocoa.TextCollector"))
    return call.values.flattened({call.values.either(element.node, collector.node)});
  const Value prefix{collector.node,
                     call.facts.member(collector.fact, call.world.field("#prefix"))};
  const Value joined = call.values.concatenated(std::array{prefix, Value{element.node, kUnknown}});
  return {joined.node,
          call.facts.outline(call.facts.effect(prefix.fact).then(flow::TextEffect::unknown()))};
}

// [glue, [prefix, suffix]]
Value text_collector(CallContext& call) {
  const Member prefix{call.world.field("#prefix"),
                      call.count() > 1 ? call.argument(1).fact : call.world.text("").fact};
  const NodeId given = call.values.either(
      call.argument(0).node, call.values.either(call.argument(1).node, call.argument(2).node));
  return {given, call.facts.make({Fact::Kind::Object, true, call.result_class()}, {&prefix, 1})};
}

// statement, argument...: runs those that are functions, which find the statement in their
// first parameter. The model's `channel` gets the statement's text.
Value run_query(CallContext& call) {
  Value rows = clean();
  for (int index = 0; index < call.count(); ++index) {
    const Value each = call.argument(index);
    const Fact fact = call.facts[each.fact];
    const bool is_function = fact.kind == Fact::Kind::Closure ||
                             (fact.kind == Fact::Kind::Object &&
                              call.world.classes.player(fact.subject, itl::Role::Invoke));
    if (index == 0 && !is_function) post(call, call.option("channel"), each);
    if (!is_function) continue;
    Call inner{call.given.place};
    inner.add(index == 0 || call.facts.is(call.argument(0).fact, Fact::Kind::Closure)
                  ? clean()
                  : call.argument(0));
    inner.add(clean(kSomeNumber));
    call.frame.perhaps(
        [&] { rows = call.values.either(rows, call.calls.call_value(each, inner)); });
    call.values.at = call.given.place.position;
  }
  // One row or a list of them.
  return {call.values.store({rows.node, kUnknown}, {}, rows).node, kUnknown};
}

}  // namespace

std::vector<Behaviour> stream_behaviours() {
  return {
      {"filter", filter},       {"reduce", reduce},
      {"collect", collect},     {"text-collector", text_collector},
      {"run-query", run_query},
  };
}

}  // namespace cocoa::java::dialect
