// PHP's operators and casts. `+` also unites arrays.
#include "php/dialect/behaviours.h"

namespace cocoa::php::dialect {
namespace {

// In a union, the first array's elements win.
std::optional<Value> united_records(Activation& run, Value first, Value second) {
  Facts& facts = run.world.facts;
  Values& values = run.world.values;
  if ((first.fact != kEmptyArray && !facts.is_record(first.fact)) || !facts.is_record(second.fact))
    return std::nullopt;
  const FactId own = first.fact;
  for (const Member& member : facts.members(second.fact)) {
    if (facts.lacks(own, member.field))
      first = values.store(first, {member.field}, values.load(second, member.field));
  }
  return first;
}

/// As in `strrpos($name, '.') + 1`, for a constant name. Value{} for any other sum.
Value moved_position(Activation& run, Value position, Value step) {
  Facts& facts = run.world.facts;
  const std::optional<std::int64_t> at = facts.integer(position.fact);
  const std::int64_t by = facts.integer(step.fact).value_or(-1);
  if (!run.world.values.test(position).is_position || !at || by < 0 ||
      std::cmp_greater(by, kMaxConstantBytes))
    return {};
  return {kClean, facts.softened(facts.number(*at + by)), 0, position.test};
}

Value add(Activation& run, const Operation& operation) {
  Facts& facts = run.world.facts;
  Values& values = run.world.values;
  Value sum = clean();
  bool has_array = false;
  bool is_sure = false;
  bool has_scalar = operation.count < 2;
  Value moved;
  for (std::size_t i = 0; i < operation.count; ++i) {
    const Value operand = operation.operand(i);
    const Fact::Kind kind = facts[operand.fact].kind;
    has_array = has_array || kind == Fact::Kind::Array;
    is_sure = is_sure || facts.is_surely_array(operand.fact);
    has_scalar = has_scalar || (kind >= Fact::Kind::Bool && kind <= Fact::Kind::Outline);
    if (i == 1 && operation.count == 2) moved = moved_position(run, sum, operand);
    const auto united = united_records(run, sum, operand);
    sum = i == 0 ? operand : united ? *united : values.either(sum, operand);
  }
  values.at = operation.place.position;
  if (has_array && facts.is_record(sum.fact)) return {sum.node, sum.fact};
  if (has_array)
    return {sum.node, is_sure ? facts.as_array(facts.blurred(sum.fact)) : facts.blurred(sum.fact)};
  if (has_scalar) return moved != Value() ? moved : clean(kSomeNumber);
  // Either a number, which holds no text, or a union, which holds it only in its elements.
  return {values.store(clean(), {}, values.any_element(sum)).node, kUnknown};
}

Value arithmetic(Activation& run, const Operation& operation) {
  Facts& facts = run.world.facts;
  Values& values = run.world.values;
  std::optional<std::int64_t> flags;
  // Stepping a string that is not a number leaves nearly all of it as it was.
  if (operation.sign == "++" || operation.sign == "--") {
    const Value stepped = operation.operand(0);
    return values.is_from_outside(stepped) ? Value{stepped.node, kUnknown} : clean(kSomeNumber);
  }
  if (operation.sign == "|") flags = 0;
  for (std::size_t i = 0; i < operation.count; ++i) {
    const auto operand = facts.integer(operation.operand(i).fact);
    flags = flags && operand ? std::optional(*flags | *operand) : std::nullopt;
  }
  return clean(flags ? facts.softened(facts.number(*flags)) : kSomeNumber);
}

Value cast(Activation& run, const Operation& operation) {
  Facts& facts = run.world.facts;
  Values& values = run.world.values;
  const Value value = operation.operand(0);
  const std::string_view type = operation.sign;
  values.at = operation.place.position;
  if (type == "string") return operation.as_text(value);
  if (type == "bool") return run.conditions.negated(run.conditions.negated(value));
  if (type == "object") {
    // Named elements are fields as they are; those under unknown keys have to be moved.
    const bool has_names = facts[value.fact].member_count > 0;
    const Value moved =
        has_names ? value
                  : values.store(value, values.property(clean()), values.any_element(value));
    return {moved.node, kUnknown};
  }
  if (type != "array") return clean(kSomeNumber);
  if (facts.is(value.fact, Fact::Kind::Array))
    return {value.node, facts.as_array(value.fact), value.identity};
  const bool is_object = facts.is(value.fact, Fact::Kind::Object);
  return {
      values.store({value.node, kUnknown}, {}, is_object ? values.any_element(value) : value).node,
      kUnknown};
}

}  // namespace

Value apply_operator(Activation& run, const Operation& operation) {
  if (operation.op == itl::Op::Add) return add(run, operation);
  return operation.op == itl::Op::Cast ? cast(run, operation) : arithmetic(run, operation);
}

}  // namespace cocoa::php::dialect
