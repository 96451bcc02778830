// Arrays and lists are objects whose elements lie under their positions.
#include "dcfg/limits.h"
#include "java/dialect/behaviours.h"
#include "java/vocabulary.h"

namespace cocoa::java::dialect {
namespace {

constexpr std::string_view kLengthMember = "#length";
/// A fact has room for this many positions beside the length.
constexpr std::int64_t kLongestList = kMaxMembers - 2;

Key key_at(World& world, std::int64_t position) {
  return world.values.key(clean(world.facts.number(position)));
}

FactId with_length(World& world, FactId list, std::int64_t length) {
  return world.facts.with_member(list, world.field(kLengthMember), world.facts.number(length),
                                 false);
}

}  // namespace

std::optional<std::int64_t> length_of(World& world, Value list) {
  const Fact fact = world.facts[list.fact];
  if (fact.kind != Fact::Kind::Object) return std::nullopt;
  const FactId length = world.facts.member(list.fact, world.field(kLengthMember));
  return world.facts[length].exact ? world.facts.integer(length) : std::nullopt;
}

Value element_at(World& world, Value list, std::int64_t position) {
  return world.values.load(list, key_at(world, position));
}

Value some_element(World& world, Value collection) {
  return world.values.load(collection, Key{kAnyField, world.values.identified(clean())});
}

Value empty_list(World& world, ClassId id) {
  return clean(with_length(world, world.classes.instance(id, true), 0));
}

Value with_element(World& world, Value list, Value element) {
  const std::optional<std::int64_t> length = length_of(world, list);
  if (!length || *length >= kLongestList) return world.values.store(list, {}, element);
  const Key key = key_at(world, *length);
  return {world.values.store({list.node, kUnknown}, key, {element.node, kUnknown}, true).node,
          with_length(world, world.facts.with_member(list.fact, key.field, element.fact, false),
                      *length + 1)};
}

std::optional<absl::InlinedVector<Value, 8>> listed_operands(CallContext& call, int first) {
  absl::InlinedVector<Value, 8> all;
  const Value only = operand(call, first);
  const bool is_list = call.facts.is(only.fact, Fact::Kind::Array) ||
                       is_instance(call.world, only, "java.lang.Iterable");
  if (operand_count(call) != first + 1 || !is_list) {
    for (int index = first; index < operand_count(call); ++index)
      all.push_back(operand(call, index));
    return all;
  }
  const std::optional<std::int64_t> length = length_of(call.world, only);
  if (!length) return std::nullopt;
  for (std::int64_t at = 0; at < *length; ++at) all.push_back(element_at(call.world, only, at));
  return all;
}

Value as_reference(World& world, Value array) {
  const Fact fact = world.facts[array.fact];
  if (fact.kind == Fact::Kind::Object) return array;
  const ClassId id = class_named(world, vocabulary::kArray);
  if (fact.kind != Fact::Kind::Array || !fact.exact || fact.subject > kLongestList)
    return {array.node, world.classes.instance(id, true), array.identity};
  Members members = world.facts.members(array.fact);
  members.push_back({world.field(kLengthMember), world.facts.number(fact.subject)});
  return {array.node, world.facts.make({Fact::Kind::Object, true, id}, members), array.identity};
}

Value as_elements(World& world, Value collection) {
  const Fact fact = world.facts[collection.fact];
  // An object of the program's may have an iterator() of its own.
  if (fact.kind != Fact::Kind::Object || world.classes.player(fact.subject, itl::Role::Iterate))
    return collection;
  Fact array{Fact::Kind::Array, false, 0, kUnknown};
  Members members;
  if (const std::optional<std::int64_t> length = length_of(world, collection); length > 0) {
    array = {Fact::Kind::Array, true, static_cast<std::uint32_t>(*length)};
    for (std::int64_t at = 0; at < *length; ++at) {
      const Field field = key_at(world, at).field;
      members.push_back({field, world.facts.member(collection.fact, field)});
      array.element = world.facts.join_elements(array.element, members.back().fact);
    }
  }
  return {collection.node, world.facts.make(array, members), collection.identity};
}

}  // namespace cocoa::java::dialect
