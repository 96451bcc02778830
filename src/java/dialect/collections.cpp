// Collections and maps. They are references, so a change shows through every alias.
#include "java/dialect/behaviours.h"

namespace cocoa::java::dialect {
namespace {

/// What all the lambdas in a collection have in common, so that a table of them can be called.
constexpr std::string_view kFunctionsMember = "#functions";

Value element_argument(CallContext& call, int offset) {
  const Value given = call.argument(offset);
  return given == Value() ? clean() : call.frame.with_future(given);
}

Value noting_function(CallContext& call, Value collection, Value element) {
  if (!call.facts.is(element.fact, Fact::Kind::Closure)) return collection;
  return {collection.node,
          call.facts.with_member(collection.fact, call.world.field(kFunctionsMember), element.fact,
                                 true)};
}

/// The same elements, at positions that are not known.
Value unordered(CallContext& call, Value collection) {
  const Value empty = clean(call.world.classes.instance(call.facts[collection.fact].subject));
  return call.values.store(empty, {}, some_element(call.world, collection));
}

Value with_all(CallContext& call, Value list, Value more) {
  const std::optional<std::int64_t> length = length_of(call.world, more);
  if (!length || !length_of(call.world, list))
    return call.values.store(list, {}, some_element(call.world, more));
  for (std::int64_t at = 0; at < *length; ++at)
    list = with_element(call.world, list, element_at(call.world, more, at));
  return list;
}

// A constructor: [collection or capacity]
Value new_list(CallContext& call) {
  const Value given = operand(call, 0);
  Value list = call.receiver();
  // The object of a subclass may have fields already.
  if (call.world.classes[call.facts[list.fact].subject].syntax == nullptr)
    list = empty_list(call.world, call.facts[list.fact].subject);
  const bool copies = call.count() > 0 && !call.facts.is(given.fact, Fact::Kind::Number);
  change_receiver(call, copies ? with_all(call, list, given) : list);
  return {};
}

// element...; or one array
Value list_of(CallContext& call) {
  Value list = empty_list(call.world, call.result_class());
  const Value only = operand(call, 0);
  if (call.count() == 1 && is_instance(call.world, only, "java.lang.Array"))
    return with_all(call, list, only);
  // What is not known may be an array, whose elements these methods take.
  if (call.count() == 1 && call.facts[only.fact].kind == Fact::Kind::Unknown &&
      call.method_name().starts_with("asList"))
    return call.values.store(list, {}, call.values.either(only, some_element(call.world, only)));
  for (int index = 0; index < call.count(); ++index) {
    const Value element = element_argument(call, index);
    list = noting_function(call, with_element(call.world, list, element), element);
  }
  return list;
}

// key, value, key, value...
Value map_of(CallContext& call) {
  Value map = clean(call.world.classes.instance(call.result_class(), true));
  for (int index = 0; index + 1 < call.count(); index += 2) {
    const Value element = element_argument(call, index + 1);
    map = noting_function(
        call, call.values.store(map, call.values.key(call.argument(index)), element), element);
  }
  return map;
}

// element; or position, element. With `at: any` the position is not kept.
Value add(CallContext& call) {
  const Value element = element_argument(call, call.count() - 1);
  Value list = receiver_object(call);
  if (call.count() > 1 || call.option("at") == "any") {
    list = call.values.store(
        call.count() > 1 || length_of(call.world, list) > 0 ? unordered(call, list) : list, {},
        element);
  } else {
    list = with_element(call.world, list, element);
  }
  change_receiver(call, noting_function(call, list, element));
  return clean(kSomeNumber);
}

// [position,] collection
Value add_all(CallContext& call) {
  const Value list =
      call.count() > 1 ? unordered(call, receiver_object(call)) : receiver_object(call);
  change_receiver(call, with_all(call, list, call.argument(call.count() - 1)));
  return clean(kSomeNumber);
}

// key or position, [fallback]
Value get(CallContext& call) {
  const Value holder = call.receiver();
  Value element = call.values.load(holder, call.values.key(call.argument(0)));
  if (element.fact == kUnknown)
    element.fact = call.facts.member(holder.fact, call.world.field(kFunctionsMember));
  // An entry may have been put there on one path only.
  if (!length_of(call.world, holder)) element.fact = call.facts.softened(element.fact);
  if (call.count() > 1)
    element = {call.values.either(element.node, call.argument(1).node),
               call.facts.blurred(element.fact), element.identity};
  return call.frame.guarded(element);
}

// key or position, value. With `keeps: old`, what was there may stay.
Value put(CallContext& call) {
  const Value holder = receiver_object(call);
  // A model names a lone value for its class.
  const Key key = call.count() > 1 ? call.values.key(call.argument(0)) : Key();
  const Value element = element_argument(call, call.count() > 1 ? 1 : 0);
  const Value before = call.given.result_unused ? clean() : call.values.load(holder, key);
  const Value changed = change_receiver(
      call,
      noting_function(call, call.values.store(holder, key, element, call.option("keeps") == "old"),
                      element));
  return call.model.result_class.empty() ? Value{before.node, kUnknown} : changed;
}

// map
Value put_all(CallContext& call) {
  const Value holder = receiver_object(call);
  return change_receiver(
      call, {call.values.either(holder.node, operand(call, operand_count(call) - 1).node),
             call.facts.blurred(holder.fact)});
}

// key, function: what is there, or else what the function gives
Value compute(CallContext& call) {
  const Key key = call.values.key(call.argument(0));
  Call inner{call.given.place};
  const Value old = call.values.load(call.receiver(), key);
  // A cache's `get` may be given no function, or a class.
  if (call.count() < 2 || (call.count() == 2 && call.text(1))) return {old.node, kUnknown};
  if (call.count() == 3) {
    inner.add(old);
    inner.add(call.argument(1));
  } else {
    inner.add(call.argument(0));
    if (!call.method_name().starts_with("computeIfAbsent")) inner.add(old);
  }
  Value made = call.call_back(inner);
  if (call.count() == 3) made = call.values.either(made, call.argument(1));
  const Value map =
      change_receiver(call, call.values.store(receiver_object(call), key, made, true));
  Value element = call.values.load(map, key);
  if (element.identity == 0) element.identity = some_element(call.world, map).identity;
  return element;
}

// position or element: the later elements move up
Value remove_from_list(CallContext& call) {
  const Value list = receiver_object(call);
  const std::optional<std::int64_t> length = length_of(call.world, list);
  const Value given = call.argument(0);
  const bool is_position =
      call.facts.is(given.fact, Fact::Kind::Number) && call.facts[given.fact].exact;
  const std::int64_t position = is_position ? call.integer(0).value_or(-1) : -1;
  if (!length || position < 0 || position >= *length) {
    change_receiver(call, unordered(call, list));
    return {some_element(call.world, list).node, kUnknown};
  }
  Value rest = empty_list(call.world, call.facts[list.fact].subject);
  for (std::int64_t at = 0; at < *length; ++at) {
    if (at != position) rest = with_element(call.world, rest, element_at(call.world, list, at));
  }
  const Value removed = call.frame.guarded(element_at(call.world, list, position));
  change_receiver(call, rest);
  return {removed.node, removed.fact};
}

// key
Value remove_from_map(CallContext& call) {
  const Value map = receiver_object(call);
  const Key key = call.values.key(call.argument(0));
  const Value removed = call.values.load(map, key);
  if (is_named(key.field) && call.count() == 1)
    change_receiver(call, call.values.store(map, key, clean()));
  return {removed.node, kUnknown};
}

Value clear(CallContext& call) {
  const Value old = receiver_object(call);
  if (!call.facts.is(old.fact, Fact::Kind::Object) ||
      call.world.classes[call.facts[old.fact].subject].syntax != nullptr)
    return clean(kSomeNumber);
  change_receiver(call, empty_list(call.world, call.facts[old.fact].subject));
  return clean(kSomeNumber);
}

// collection, element...: it is put in another order, and gets these
Value reorder(CallContext& call) {
  const Value list = operand(call, 0);
  if (!call.facts.is(list.fact, Fact::Kind::Object)) return {};
  Value changed = unordered(call, list);
  for (int index = 1; index < operand_count(call) && call.option("adds") == "true"; ++index) {
    const Value each = operand(call, index);
    changed =
        call.values.store(changed, {}, call.values.either(each, some_element(call.world, each)));
  }
  call.frame.mutate(list.identity, changed);
  return {};
}

// collection, element: a guard, if the collection is of the program's choosing
Value has_element(CallContext& call) {
  return run_common(call, "in-list", {operand(call, 1), operand(call, 0)});
}

Value has_key(CallContext& call) {
  return run_common(call, "has-key", {operand(call, 1), operand(call, 0)});
}

}  // namespace

std::vector<Behaviour> collection_behaviours() {
  return {
      {"new-list", new_list},
      {"list-of", list_of},
      {"map-of", map_of},
      {"add", add},
      {"add-all", add_all},
      {"get", get, Behaviour::kTakesKey},
      {"put", put, Behaviour::kTakesKey},
      {"put-all", put_all},
      {"compute", compute},
      {"remove-from-list", remove_from_list},
      {"remove-from-map", remove_from_map},
      {"clear", clear},
      {"reorder", reorder},
      {"has-element", has_element},
      {"has-key", has_key},
  };
}

}  // namespace cocoa::java::dialect
