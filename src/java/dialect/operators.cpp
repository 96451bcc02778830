// Java's operators and casts, on abstract values.
#include "java/dialect/behaviours.h"
#include "java/types/arithmetic.h"
#include "java/vocabulary.h"

namespace cocoa::java::dialect {
namespace {

Value truth(bool holds) { return clean(holds ? kTrue : kFalse); }

/// A constant stays what it is.
Value without_text(const Facts& facts, Value value) {
  const bool is_known =
      facts.is_scalar_constant(value.fact) || facts.is(value.fact, Fact::Kind::Choice);
  return {kClean, is_known ? value.fact : kSomeNumber, value.node == kClean ? value.identity : 0,
          value.test};
}

Value cast(Activation& run, const Operation& operation) {
  World& world = run.world;
  const Value value = operation.operand(0);
  const std::string_view type = operation.sign;
  world.values.at = operation.place.position;
  const bool is_object = world.facts.is(value.fact, Fact::Kind::Object);
  if (type == vocabulary::kText) return text_of(world, value, operation.as_text);
  if (type == vocabulary::kWithoutInput) return {kClean, value.fact, value.identity};
  if (type == vocabulary::kElements) return as_elements(world, value);
  if (type == vocabulary::kArray) return as_reference(world, value);
  if (type == vocabulary::kClassOf) {
    if (!is_object) return clean();
    return clean(world.facts.softened(
        world.facts.text(world.classes[world.facts[value.fact].subject].name)));
  }
  if (type == "double") return clean(kSomeNumber);
  if (type == "boolean" || type == vocabulary::kValue) return without_text(world.facts, value);
  if (type == "int" || type == "long" || type == "short" || type == "byte" ||
      type == vocabulary::kWidened || type == vocabulary::kMagnitude ||
      type.starts_with(vocabulary::kNarrowed))
    return cast_number(world, type, value, operation.place);
  return {value.node, is_object ? value.fact : world.classes.instance(class_named(world, type)),
          value.identity};
}

/// What a library can make of `given`. It may parse a text into anything, but it knows no field of
/// the program's objects: those it hands back whole, alone or in a collection, or shows as text.
Value made_from(Values& values, NodeId given) {
  const NodeId whole = values.either(given, values.load({given, kUnknown}, kAnyField).node);
  const NodeId collected = values.store(clean(), {}, {whole, kUnknown}).node;
  const NodeId parsed = values.flattened({values.plain(given)}).node;
  const NodeId shown = values.plain(values.spliced(values.flattened({given}), {}).node);
  return values.doubted(
      values.either(values.either(whole, collected), values.either(parsed, shown)),
      dcfg::Remark::Doubt::Library);
}

}  // namespace

std::optional<std::int64_t> certain_number(const Facts& facts, FactId fact) {
  if (!facts[fact].exact) return std::nullopt;
  if (facts.is(fact, Fact::Kind::Number)) return facts.integer(fact);
  const std::string_view text = facts.constant(fact).value_or("");
  if (text.size() != 1) return std::nullopt;
  return text[0];
}

// A test of one character against a constant shows which characters it can be, either way.
Value compare_in_order(World& world, std::string_view relation, Value left, Value right) {
  const std::optional<std::int64_t> a = certain_number(world.facts, left.fact);
  const std::optional<std::int64_t> b = certain_number(world.facts, right.fact);
  const auto holds = [&](std::int64_t first, std::int64_t second) {
    return relation == vocabulary::kIsCharacter ? first == second
                                                : is_in_order(relation, first, second);
  };
  if (a && b) return truth(holds(*a, *b));
  const Value subject = a ? right : left;
  const bool is_character = relation == vocabulary::kIsCharacter ||
                            world.facts.is((a ? left : right).fact, Fact::Kind::Text);
  if (!is_character) return compare_numbers(world, relation, left, right);
  if ((!a && !b) || subject.node == kClean) return clean(kSomeNumber);
  flow::ByteSet passing;
  for (std::size_t byte = 0; byte < passing.size(); ++byte) {
    const auto code = static_cast<std::int64_t>(byte);
    passing[byte] = a ? holds(*a, code) : holds(code, *b);
  }
  Test test;
  // A character that equals a constant is of the program's choosing.
  world.values.narrow(test.if_true, subject.identity,
                      passing.count() == 1 ? 0 : flow::spelled_with(passing));
  std::string excluded;
  for (std::size_t byte = 0; byte < passing.size(); ++byte) {
    if (passing[byte]) excluded += static_cast<char>(byte);
  }
  world.values.narrow(test.if_false, subject.identity, flow::without_bytes(excluded));
  return world.values.tested(std::move(test), kSomeNumber);
}

// It may return any part of what it is given. Called for its effect, it keeps its arguments.
Value call_library(Activation& run, Call& call) {
  Values& values = run.world.values;
  NodeId given = kClean;
  for (const Argument& each : call.arguments) {
    // What a lambda has captured is not handed to the library.
    if (!run.world.facts.is(each.value.fact, Fact::Kind::Closure))
      given = values.either(given, each.value.node);
  }
  if (!call.receiver) return made_from(values, given);
  if (call.result_unused && given != kClean) {
    const Key kept{run.world.field("#kept"), {}, true};
    call.receiver->node = values.store(*call.receiver, kept, made_from(values, given), true).node;
    run.frame.mutate(call.receiver->identity, *call.receiver);
  }
  // The fields that the program gives its own subclass are not the library's to return.
  const Fact object = run.world.facts[call.receiver->fact];
  const bool is_own =
      object.kind == Fact::Kind::Object && run.world.classes[object.subject].syntax != nullptr &&
      run.world.classes[object.subject].parent != 0 && !values.is_from_outside(*call.receiver);
  const NodeId held =
      is_own ? values.load(*call.receiver, Key{run.world.field("#kept"), {}, true}).node
             : call.receiver->node;
  return made_from(values, values.either(given, held));
}

Value apply_operator(Activation& run, const Operation& operation) {
  if (operation.op == itl::Op::Cast) return cast(run, operation);
  const Value left = operation.operand(0);
  const Value right = operation.operand(1);
  return combine_numbers(run.world, operation, left, right);
}

}  // namespace cocoa::java::dialect
